# Sections 2 and 3, and the parts of section 4 that say how an operand is found.
version: 1
labelled_by: model
with: registers

claims:
  - at: 85-86@zsxhp6f 104-113@5ws9c23 233@6qef82w 231@qdbh42w 375-396@fwxdqrp 435@t9ryxj4 1304@0rzrzc1 3801-3807@9zjrd4y
    name: the fields of the word
    about: Load A, with every field put in place by its bit numbers.
    with: running
    prepare: |
      let part: u4 = between(0, 13);
      let register: u4 = any();
      let index: u4 = between(1, 11);
      let increments: bool = any();
      let is_indirect: bool = any();
      let place: u16 = between(0o1000, 0o177777);
      X[index] = 0o000003000020;
      mem[place as u18 + 0o20] = any();
      if is_indirect { mem[place as u18 + 0o20][21..=0] = 0o777; mem[0o777] = any(); }
      let source = if is_indirect { mem[0o777] } else { mem[place as u18 + 0o20] };
    do: execute(cat(0o10u6, part, register, index, increments, is_indirect, place));
    then: ["A[register] == part_of(source, part)", "X[index].lower == (if increments { 0o23 } else { 0o20 })"]
  - at: 445@tk6na97 451-465@3ddys1j 1438@vegtssz 1458-1460@536jvwc
    name: partial words that are read
    of: LA
    with: one word
    given: {j: {from: 0, to: 13}}
    states: 300
    then: A[a] == part_of(mem[u], j)
  - at: 445@tk6na97 454@jnxrvh5 466@svqwn58
    name: partial words that are written
    of: SA
    with: one word
    given: {j: {from: 0, to: 13}}
    states: 300
    then: mem[u] == with_part(old(mem[u]), j, A[a])
  - at: 469-470@9nr56rf 1389@mpawjrq 2349@2e049b3 1485-1487@thp7bcy 1658@g2n8ard 1670-1678@m5w3mfq 1957@4g4yxsc 2214@j37jx3p 2318@btdmfcv
    name: an immediate operand
    of: LA
    given: {j: [0o16, 0o17], h: any, i: any, u: any, BI: any, BD: any}
    then: A[a] == immediate(cat(h, i, u), j)
  - at: 469-470@9nr56rf 773@xya8j9w 1381@2mb330b 1390@gqr8wwh 2353@pkx0tsq 1492-1500@88qqv20 1658@g2n8ard 1675-1678@je3ff47 1958@3n1vncc 2215@7sh0pf4
    name: an indexed immediate operand
    of: LA
    given: {j: [0o16, 0o17], x: {from: 1, to: 11}, h: any, u: any, BI: any, BD: any}
    prepare: X[x] = any();
    then:
      - A[a] == immediate((u as u18 as half + old(X[x].lower) as half) as u18, j)
      - X[x].lower == old(if h { X[x].lower as half + X[x].upper as half } else { X[x].lower as half })
  - at: 471@bp8x61r 1504-1505@zcje7k6 1667-1669@emaad4p
    name: no store of an immediate operand
    of: stores
    given: {j: [0o16, 0o17], u: [0o20, 0o104, 0o1000]}
    prepare: mem[u] = any(); CONTROL[u as u7] = any(); X[a] = any();
    then: cells_changed() == 0
    keeps: ["CONTROL[u as u7]"]
  - at: 475@ejv31m8 598@at0869n 1049@gm83a19 1388@5hrjkbh 1463@rsp7sna 1956@4zgdtg3 2213@mn2eafz
    name: reading a control register
    of: LA
    given: {j: {from: 0, to: 13}, u: {from: 0, to: 0o177}, BI: any, BD: any}
    prepare: CONTROL[u as u7] = any(); mem[u] = any();
    then: A[a] == old(CONTROL[u as u7])
  - at: 16@b968k7z 475@ejv31m8 723-724@a0nraed 1210@31j1ekm 1463@rsp7sna
    name: writing a control register
    of: SA
    given: {j: {from: 0, to: 13}, u: {from: 0, to: 0o177}}
    then: ["CONTROL[u as u7] == old(A[a])", cells_changed() == 0]
  - at: 1388@5hrjkbh
    name: the first word of storage that u reaches
    of: LA
    given: {u: [0o177, 0o200]}
    states: 24
    prepare: CONTROL[0o177] = any(); CONTROL[0] = any(); mem[u] = any();
    then: A[a] == (if u == 0o200 { mem[0o200] } else { CONTROL[0o177] })
  - at: 146-147@120qap1 235-236@hgwfky4 523-536@jq6c7zp 560@hapnw17 740-750@ws644mj 752-763@ck3s53f 765.3-770@sw2tqs1 773@xya8j9w 1310@c6bgf3x 1377-1381@0djn6tp 1403-1405@rnn0hg3 1428-1429@smbc76h 1872@htfv420
    name: indexing
    of: LA
    given: {x: {from: 1, to: 15}, h: any, u: any}
    prepare: |
      X[x] = any();
      let U = (u as u18 as half + X[x].lower as half) as u18;
      mem[U] = any();
    when: U >= 0o200 && a as u5 + 12 != x as u5
    then:
      - A[a] == mem[U]
      - X[x].lower == old(if h { X[x].lower as half + X[x].upper as half } else { X[x].lower as half })
      - elapsed() == (if U < 0o100000 { 1500 } else { 750 })
    keeps: ["X[x].upper"]
  - at: 542@30qmk8g 1310@c6bgf3x 1377@xs7j3tb
    name: no indexing
    of: LA
    with: one word
    given: {h: any}
    prepare: X[0] = any();
    then: A[a] == mem[u]
    keeps: ["X[0]"]
  - at: 541@kt4x1yk 543-549@jfyycz9 1400@b9wf0p6 1685-1689@5z9gcq5 1696@a4fqexe
    name: indirect addressing
    of: LA
    given: {j: {from: 0, to: 13}, x: 1, h: any, i: 1, u: {from: 0o1000, to: 0o1777}}
    prepare: |
      X[1] = 0o000001000100; X[2] = 0o000002000200; X[3] = 0o000003000300;
      let is_cascaded: bool = any();
      let increments: bool = any();
      mem[u as u18 + 0o100] = cat(any() as u14, 2u4, increments, is_cascaded, 0o3000u16) as word;
      mem[0o3200] = any();
      if is_cascaded { mem[0o3200][21..=0] = cat(3u4, 1u1, 0u1, 0o5000u16); mem[0o5300] = any(); }
    then:
      - A[a] == part_of(if is_cascaded { mem[0o5300] } else { mem[0o3200] }, j)
      - X[1].lower == 0o100 + h as u18
      - X[2].lower == 0o200 + 2 * increments as u18
      - X[3].lower == 0o300 + 3 * is_cascaded as u18
  - at: 550-553@sbcvc7e 1681@16d0g85
    name: an indirect immediate operand
    of: LA
    given: {j: [0o16, 0o17], x: 1, i: 1, u: {from: 0o1000, to: 0o1777}}
    prepare: |
      X[1] = 0o100; X[2] = 0o200;
      let bits: u18 = any();
      let is_indexed: bool = any();
      mem[u as u18 + 0o100] = (if is_indexed { cat(2u4, 0u2, bits as u16) } else { cat(0u4, bits) }) as word;
    then: A[a] == immediate(if is_indexed { bits as u16 as u18 + 0o200 } else { bits }, j)
  - at: 1049-1050@ydecdk0 1092@fdqkbzk 1692@q00gz77
    name: an indirect word below 200
    of: LA
    given: {i: 1, u: {from: 0, to: 0o177}}
    states: 40
    prepare: mem[u] = 0o1000; mem[0o1000] = any(); CONTROL[u as u7] = 0o2000;
    then: A[a] == mem[0o1000]
  - at: 1050@ds693hq 1092@fdqkbzk
    name: an instruction below 200
    of: J
    given: {a: 0, u: {from: 0o20, to: 0o77}}
    states: 24
    prepare: mem[u] = order(0o10, 0o16, 0, 0o1234);
    do: run(); step(1);
    then: ["A[0] == 0o1234", P == u as u18 + 1]
  - at: 590-591@5bj1e5e 616-619@whhdev0 1442-1444@vc8ptfk 13749@5a5xacg
    name: the program counter
    of: LA
    with: one word
    given: {P: {from: 0o20000, to: 0o777770}}
    states: 40
    do: mem[P] = instruction as word; mem[P + 1] = order(0o01, 0, a, 0o777); step(2);
    then: ["mem[0o777] == mem[u]", P == old(P) + 2]
  - at: 17@bmzg42z 599-602@26rekz2 1016@80j4ce2 1028@vvgsyhb 1037@krq531d 1034@064vhvg 1454-1455@6hw3xcb 1919@bfryba2 13702@cfw5z8t
    name: overlapped storage modules
    of: [LA, SA, AA, OR]
    given: {P: {from: 0o1000, to: 0o777776}, x: 1}
    prepare: |
      let U: u18 = if any() { between(0o200, 0o777776) } else { (P ^ 1 << between(13, 17) as u5) | 0o200 };
      X[1] = U as word;
    when: P[14..=0] != 0 && U != 0o777777
    then: elapsed() == (if U >> 15 == P >> 15 { 1500 } else { 750 })
  - at: 13707@41q23c5
    name: the time of a partial store
    of: stores
    with: one word
    given: {j: {from: 0, to: 13}, P: 0o140000}
    then: elapsed() == (if j >= 5 { 1125 } else { 750 })
  - at: 1455@77amjw6 13702@cfw5z8t 13707@41q23c5
    name: operands that are not in storage
    of: [LA, SA]
    given: {j: [0, 5, 8, 0o16, 0o17], u: [0o104, 0o1000]}
    states: 40
    when: j >= 0o16 || u < 0o200
    then: elapsed() == 750
  - at: 533-536@15sb134 1237@et0166e 1286@z8g1bcc 2184@8zs7fh7
    name: what every instruction does and leaves alone
    of: unrepeated
    given: {a: 4, x: 11, h: any, u: 0o1000, SLR: any, D5: any, D8: any, BI: any, BS: 0o77}
    states: 6
    prepare: X[11] = cat(any() as u18, 0o100u18) as word; X[10] = any(); A[3] = any(); A[7] = any(); mem[cat(BI + 1, 0o100u9)] = any();
    when: BI < 0o777
    then: X[11].lower == old(if h { X[11].lower as half + X[11].upper as half } else { X[11].lower as half })
    keeps: [SLR, "PSR[35..=29]", "PSR[26..=0]", "X[10]", "A[3]", "A[7]"]
  - at: 731@a49yr2r 2184@8zs7fh7
    name: the processor state has no address
    of: SA
    given: {u: {from: 0, to: 0o177}, D5: any, BI: any}
    then: CONTROL[u as u7] == old(A[a])
    keeps: [PSR]
  - at: 561@b8gdf5d 608@50jrdcn 2574.2@a6wdwzz
    name: other uses of an indirect address
    of: [SA, DL, AH, J, SLJ]
    given: {a: 0, i: 1, u: {from: 0o1000, to: 0o1777}}
    states: 8
    prepare: mem[u] = 0o3000; A[0] = 0; mem[0o3000] = 0o000005000006; mem[0o3001] = any();
    then: |
      match instruction[35..=26] {
        0o020 => mem[0o3000] == 0,
        0o1704 => P == 0o3000,
        0o1641 => P == 0o3001,
        _ => A[0] == 0o000005000006,
      }

patterns:
  - name: the bit numbers under each instruction
    at: 3807-12860@k88pt6c
    match: '^(?<f1>\d\d) (?<f0>\d\d) (?<j1>\d\d) (?<j0>\d\d) (?<a1>\d\d) (?<a0>\d\d) (?<x1>\d\d) (?<x0>\d\d) (?<h>\d\d) (?<i>\d\d) (?<u1>\d\d) (?<u0>00)$'
    claim:
      about: Load A from the upper half of a word, with indexing and incrementation.
      with: running
      states: 1
      prepare: |
        let mut bits: u36 = 0;
        bits[$f1@decimal..=$f0@decimal] = 0o10; bits[$j1@decimal..=$j0@decimal] = 2; bits[$a1@decimal..=$a0@decimal] = 9;
        bits[$x1@decimal..=$x0@decimal] = 11; bits[$h@decimal] = true; bits[$i@decimal] = false; bits[$u1@decimal..=$u0@decimal] = 0o101001;
        X11 = 0o000001000002;
        mem[0o101003] = 0o123456654321;
      do: execute(bits);
      then: A9 == 0o123456 && X11.lower == 3
