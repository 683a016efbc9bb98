# Section 5, Relative Addressing.
version: 1
labelled_by: model
setups:
  relocated:
    with: registers
    about: U is often in a block next to BS, or has bit 16 set. S is the absolute address.
    given: {BS: any, BI: {from: 0o10, to: 0o377}, BD: {from: 0o10, to: 0o377}, x: 1, u: {from: 0o200, to: 0o777}}
    prepare: |
      let block: u8 = if any() { any() } else { cat(any() as u1, BS + between(0, 2) - 1) };
      X[1] = cat(block, 0u9) as word;
      let U = u as u18 + cat(block, 0u9) as u18;
      let base = cat(if !U[16] && U[15..=9] <= BS { BI } else { BD }, 0u9);
      let S = U + base;
with: relocated

claims:
  - at: 149-152@08qbnsw 188-197@hc8ypja 1393@cexkcfw 1873-1882@33z7f1f 1921@w2x3jtp 1961-1988@vp0m3c5 2059-2068@7vjbfr8 2088-2090@rym877e 2196-2205@vks1h7n 2222-2235@27nes9w 2243-2244@vgg86he 1997@35y7yah 2008@d3bmpx9 2018@rsqcmza 2034@mh89rra 2043@frbpkjh 2054@6rqp49b 2308@1s3t6gk 2335@9wdnfz7 2502-2503@mkhtq5h
    name: the choice of a base
    of: [LA, SA]
    states: 150
    prepare: mem[S] = !A[a];
    then: A[a] == mem[S]
  - at: 2409-2411@m1gxzf2
    name: a relocated jump
    of: [J, JP, AAIJ]
    given: {a: 0, "A[a]": 0}
    prepare: A[a] = 0;
    then: P == S
  - at: 1215.2-1217@w7zbf45 13737@nwwp79m
    name: base register suppression
    of: LA
    given: {D7: true, i: any}
    prepare: mem[U] = any(); mem[S] = any();
    then: A[a] == (if i { mem[U] } else { mem[S] })
  - at: 1183.2-1185@qx3dv0x 2168-2170@9s70y63 2606-2609@v6cgj15 2615-2618@fa5m5ne
    name: 1107 addresses
    of: [LA, J]
    given: {D4: true, a: 0}
    prepare: |
      X[1][17] = any();
      let effective = u as u18 as half + X[1].lower as half;
      let based = u as u18 + cat(if effective[15..=9] <= BS { BI } else { BD }, 0u9);
      let place = (based as half + X[1].lower as half) as u18 & 0o177777;
      mem[place] = !A[a];
    then: if instruction[35..=30] == 0o74 { P == place } else { A[a] == mem[place] }
  - at: 2253-2268@a3c15hq 2407@8dkgfde 2412@9vjxe12 9163@pv9fcdy
    name: load modifier and jump captures a relative address
    of: J
    given: {a: 0}
    prepare: mem[S] = order(0o74, 0o06, 0, 0); mem[S + 1] = order(0o74, 0o13, 5, 0o200); X[5] = any();
    do: run(); step(2);
    then: ["X[5].lower == U + 2", "P == cat(BI, 0o200u9)"]
    keeps: ["X[5].upper"]
  - at: 2253-2257@fc2rsdv 2284-2286@27z7f5q 2407@8dkgfde 2412@9vjxe12 8963@kewy4cg
    name: store location and jump captures a relative address
    of: J
    given: {a: 0}
    prepare: mem[S] = order(0o72, 0o01, 0, 0o200);
    do: run(); step(1);
    then: ["mem[cat(BI, 0o200u9)].lower == U + 1", "P == cat(BI, 0o201u9)"]
  - at: 2416-2422@acb0dax
    name: the example of a captured address
    with: running
    given: {BI: 0o10, BD: 0o100}
    states: 4
    prepare: mem[0o10507] = order(0o74, 0o13, 2, 0o600); for place in 0o10500..0o10507 { mem[place as u18] = order(0o74, 0o06, 0, 0); }
    do: obey(0o74, 0o04, 0, 0o500); let target = P; step(8);
    then: [target == 0o10500, X2 == 0o510]
  - at: 2275@4vdv8ay 2289@24pj4jw 2296@t6sahjr
    name: the bases after an interrupt
    with: running
    given: {BI: {from: 1, to: 0o77}, BD: {from: 1, to: 0o77}}
    states: 8
    prepare: mem[0o232] = order(0o74, 0o13, 2, 0o1000);
    do: press_synchronous(0); step(1);
    then: P == 0o1000
  - at: 1946@2pr6ej8 2270-2274@77hp2y0 2276@ah6tj4x 2429@83yhk96 2437-2454@axhsf1q 2585-2601@yv3czre
    name: an interrupt and its return by load modifier and jump
    about: The instructions of the executive have i set, as appendix C asks.
    with: running
    given: {BI: {from: 1, to: 0o77}, BD: {from: 1, to: 0o77}, BS: any, D2: any, SLR: 0o777000777000, CARRY: any}
    states: 24
    prepare: |
      let is_requested: bool = any();
      mem[P] = if is_requested { order(0o72, 0o11, 0, 0) } else { order(0o74, 0o06, 0, 0) };
      mem[if is_requested { 0o242 } else { 0o232 }] = basic { f: 0o74, j: 0o13, a: 2, i: 1, u: 0o1000 } as word;
      mem[0o1000] = order(0o72, 0o15, 0, 0);
      mem[0o1001] = basic { f: 0o74, j: 0o07, x: 2, i: 1 } as word;
    do: |
      step(1);
      if !is_requested { press_synchronous(0); }
      step(1);
      let entry = P;
      step(2);
    then: [entry == 0o1000, EX2.lower == old(P) + 1, P == old(P) + 1]
    keeps: [PSR]
  - at: 2291-2294@40ybk1j 2457-2465@gn19sd5 2481-2489@ywwz9vc
    name: an interrupt and its return by store location and jump
    with: running
    given: {P: {from: 0o200000, to: 0o700000}, BI: {from: 1, to: 0o77}, BD: {from: 1, to: 0o77}}
    states: 16
    prepare: |
      mem[0o232] = basic { f: 0o72, j: 0o01, i: 1, u: 0o1000 } as word;
      mem[0o1001] = basic { f: 0o26, a: 2, i: 1, u: 0o1000 } as word;
      mem[0o1002] = order(0o72, 0o15, 0, 0);
      mem[0o1003] = basic { f: 0o74, j: 0o07, x: 2, i: 1 } as word;
    do: press_synchronous(0); step(1); let entry = P; step(3);
    then: [entry == 0o1001, "mem[0o1000].lower == old(P)"]
    keeps: [P, PSR]
  - at: 14571@xv8fcz5 2565-2567@e3tqet5 2572-2574@31hxz9z 2577@gyhwfrh 2576@nhk1j85 11947@awf4n8f 11952@xd90nhf 13437@avqxv5k 14572-14574@t25scy3
    name: executive return
    of: f=72 j=11
    with: trapped
    given: {x: 1, h: any, i: any, u: {from: 0o1000, to: 0o7777}, D2: any, SLR: 0o777000777000}
    states: 24
    prepare: "X1 = 0o000002000010; X2 = 0o000003000000; mem[u + 0o10] = basic { x: 2, h: 1 } as word;"
    do: run(); let location = interrupt_taken();
    then: [location == 0o242, captured() == old(P), X1.lower == 0o10 + 2 * h as u18, X2.lower == 3 * i as u18]
  - at: 1884-1887@8km8e54 2076-2078@a34hzsj 2088@fehc1hh
    name: every address is relocated
    of: [DL, DS, SE, BT, EX, AH]
    given: {a: 2}
    states: 24
    when: U[8..=0] != 0o777
    prepare: |
      R[1] = 1;
      X[2] = X[1] + 1;
      mem[S] = order(0o10, 0o16, 2, 0o1234);
      mem[S + 1] = any();
      if instruction[35..=30] == 0o62 { A[2] = mem[S]; } else if instruction[35..=26] == 0o1644 { A[2] = 0; }
    then: |
      match instruction[35..=26] {
        0o1632 | 0o1633 => A[2] == mem[S] && A[3] == mem[S + 1],
        0o1440 => P == old(P) + 1,
        0o0440 => mem[S + 1] == old(mem[S]),
        0o1650 => A[2] == 0o1234,
        _ => A[2] == mem[S],
      }
  - at: 2088@fehc1hh 2502-2503@mkhtq5h
    name: a relocated indirect word
    of: LA
    given: {i: 1}
    states: 40
    prepare: mem[S] = 0o177; CONTROL[0o177] = any();
    then: A[a] == CONTROL[0o177]

patterns:
  - name: P at an interrupt
    at: 2634-2645@yrg958k 2652-2653@ygx5m3p 2655-2663@rysv0ba 2665-2676@1ajck0k 2683-2684@tjdd0b7 2687-2691@348m29x
    match: '^(?<cause>Characteristic.*\n.*|Divide.*\n.*|[A-Z][a-z].*)$'
    columns: '^[Pp] ?\+ ?(?<ahead>[12l])$'
    claim:
      about: The instruction that is interrupted stands just before P.
      with: trapped
      states: 2
      prepare: let next = P; $cause
      do: let location = interrupt_taken();
      then: [location != 0, captured() == next - 1 + $ahead@decimal]
