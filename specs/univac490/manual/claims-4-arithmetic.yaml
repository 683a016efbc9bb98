# Chapter 4: the arithmetic instructions.
version: 1
labelled_by: model
with: any state

setups:
  product:
    about: The most significant bit of the multiplicand is n, and that of the multiplier m.
    with: whole word
    prepare: |
      let n: u6 = between(1, 28);
      let m: u6 = between(0, 28);
      Q = with_top_bit(n) as word;
      mem[at] = with_top_bit(m) as word;
  quotient:
    about: Any signs, and in half of the states a dividend that is short enough.
    with: whole word
    given: {j: [0, 2, 3, 4, 5, 6, 7]}
    prepare: |
      if one_in(2) { AQ = AQ >> from_to(20, 50); }
      let Y = mem[at];

definitions:
  with_top_bit:
    about: A number of either sign whose most significant bit is there.
    takes: {position: u6}
    returns: u60
    do: |
      let size: u60 = 1 << position | any() & (1 << position) - 1;
      if one_in(2) { size } else { !size }
  has_product_in_q:
    returns: bool
    do: A == if Q[29] { 0o7777777777 } else { 0 }
  replaced:
    about: That word after a replace instruction has stored A in it.
    takes: {before: word}
    returns: u30
    do: match k { 1 | 5 => cat(before.upper, A.lower), 2 | 6 => cat(A.lower, before.lower), _ => A.unsigned() }
  in_order:
    about: -Y, -0, +0 or +Y.
    takes: {place: u2, size: u30}
    returns: word
    do: (match place { 0 => !size, 1 => 0o7777777777, 2 => 0, _ => size }) as word
  skips_on:
    about: The conditions of Multiply and Divide, for these contents of A and Q.
    takes: {a: word, q: word}
    returns: address
    do: |
      (match j { 0 => false, 1 => true, 2 => !q[29], 3 => q[29], 4 => a == 0, 5 => a != 0, 6 => !a[29], _ => a[29] }) as address

words:
  is: {positive: "false", negative: "true"}
  zero: {positive: "0", negative: "0o7777777777"}

patterns:
  - name: signs of sums and differences
    at: 525-526@tehm0sr 554-555@z2c2d0a
    match: 'If a (?<operand>\w+) number is (?<verb>subtracted from|added to) a (?<register>\w+) number, the \w+ will be a (?<result>\w+)'
    words:
      verb: &verb {subtracted from: SUB.A, added to: ADD.A}
    claim:
      of: $verb
      with: whole word
      when: A[29] == $register@is && mem[at][29] == $operand@is && positive(A) + positive(mem[at]) < 1 << 29
      then: A[29] == $result@is
  - name: sums and differences of zeros
    at: 530-532@v97d2ht 558-560@5watk8c
    match: 'If (?<operand>\w+) 0 is (?<verb>subtracted from|added to) (?<register>\w+) 0, the \w+ will be (?<result>\w+) 0'
    words: {verb: *verb}
    claim:
      of: $verb
      with: whole word
      states: 8
      given: {A: $register@zero}
      prepare: mem[at] = $operand@zero;
      then: A == $result@zero
  - name: signs of products and quotients
    at: 1024-1025@40fc5hp 1100-1101@k73asdy
    match: >-
      If a (?<first>\w+) number is (?<verb>\w+) by a (?<second>\w+) number or a (?<third>\w+) number by a (?<fourth>\w+) number, the .* will be (?<result>\w+)
    words:
      verb: {multiplied: MUL, divided: DIV}
      signs: {multiplied: "A[29] == $result@is", divided: "A[29] == $result@is && Q[29] == $result@is"}
    claim:
      of: $verb
      with: whole word
      prepare: |
        AQ = Q as ones_sub60;
        let signs = cat(Q[29], mem[at][29]);
      when: positive(mem[at]) != 0 && (signs == cat($first@is, $second@is) || signs == cat($third@is, $fourth@is))
      then: $verb@signs
  - name: products of zeros
    at: 1026-1027@h18qpfd
    match: 'If (?<first>\w+) 0 is multiplied by (?<second>\w+) 0 or (?<third>\w+) 0 by (?<fourth>\w+) 0, the product will be (?<result>\w+)'
    claim:
      of: MUL
      with: whole word
      states: 16
      prepare: |
        Q = $first@zero;
        mem[at] = $second@zero;
        if one_in(2) { Q = $third@zero; mem[at] = $fourth@zero; }
      then: [A == $result@zero, Q == $result@zero]
  - name: division by zero
    at: 1134-1140@e3rhejr
    match: >-
      If a (?<dividend>\w+) number is divided by (?<divisor>\w+) 0, the quotient .* a (?<quotient>\w+) 0 and the remainder .* will be the (?<remainder>complement of the )?initial contents of the Q-register.\nAt the time .*?(?:(?<same>same) as the final|will contain a (?<early_q>\w+) 0 and the A-register will contain the (?<early_a>complement of the )?initial)
    words:
      of_q: {"": old(Q), complement of the: "!old(Q)"}
      same: {same: "skips_on(A, Q)", "": "skips_on($early_a@of_q, $early_q@zero)"}
    claim:
      of: DIV
      with: whole word
      given: {j: any}
      prepare: |
        A[29] = $dividend@is;
        mem[at] = $divisor@zero;
      then: [Q == $quotient@zero, A == $remainder@of_q, P == old(P) + $same]
  - name: skips of Compare
    at: 1335@skdr45t
    match: 'j = (?<j>\d): (?<skip>[^.]+)\.'
    words:
      skip:
        no skip: "false"
        skip NI: "true"
        skip NI if Y ≤ (Q): Y <= rank(Q)
        skip NI if Y > (Q): Y > rank(Q)
        skip NI if (A) < Y ≤ (Q): rank(A) < Y && Y <= rank(Q)
        skip NI if Y > (Q) or if Y ≤ (A): Y > rank(Q) || Y <= rank(A)
        skip NI if Y ≤ (A): Y <= rank(A)
    claim:
      with: often zero
      given: {j: $j}
      prepare: let Y = rank(operand());
      then: P == old(P) + ($skip) as address

claims:
  - at: 513@mp46hqw 517.1-517.2@dtbhbyf 527-529@ny1qm02 620@ajxwsag
    of: SUB.A
    then: ["A == old(minus(A, operand()))", cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 533@qg7wf61 638.3@qkmjwqj
    of: SUB.A
    given: {k: [3, 7]}
    prepare: mem[at] = A;
    then: A == 0
  - at: 535@jysta5d 563@767knth
    name: overflow
    of: [ADD.A, SUB.A]
    with: whole word
    when: (A[29] == mem[at][29]) == (f == 0o20)
    then: (A[29] != old(A[29])) == old(positive(A) + positive(mem[at]) > (1 << 29) - 1)
  - at: 543-546.1@eda0dj5
    name: the second example of overflow
    of: SUB.A
    with: whole word
    given: {A: 0b100011010001000110101100011010}
    prepare: mem[at] = 0b010011100101110111001010011100;
    then: A == 0b001111101011001011100001111110
  - at: 550@ppwbgpz 556-557@y0j44eh 574@2sxharv
    of: ADD.A
    then: ["A == old(minus(A, !operand()))", cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 561@ysppar1
    of: ADD.A
    with: whole word
    prepare: mem[at] = !A;
    then: A == 0
  - at: 651@skrkwva 667.1@9ewq99p
    then: ["Q == old(plus(Q, operand()))", cells_changed() == 0]
    keeps: [A, P, bystanders()]
  - at: 680@qqf279q
    then: ["Q == old(minus(Q, operand()))", cells_changed() == 0]
    keeps: [A, P, bystanders()]
  - at: 725@qpn3k2r
    then: ["A == old(plus(Q, operand()))", cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 756@axt6006
    then: ["A == old(minus(operand(), Q))", cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 787@dc7gksh 791.3@4x99nxs 829@pe6vb49 831.1@zrv066y 831.3@zp61c7h 843.1@3rd88se
    name: stored sums and differences
    then:
      - A == old(to_be_stored())
      - "Q == if k == 0 { A } else { old(Q) }"
      - {when: k == 3, then: "mem[at] == A"}
      - {when: k == 6, then: "mem[at] == cat(!A.lower, old(mem[at].lower))"}
      - {when: k == 0 || k == 4, then: cells_changed() == 0}
    keeps: [P, bystanders()]
  - at: 858@xb5wv16 891@5d1sfq8 916@3g55037 939@xdk0kn6 973@nfq6j58 1000@85b57hy 1006.2-1006.3@4wf59q5 1010.1@2gqf171
    name: replaced sums and differences
    about: The operand and the half that is replaced follow the lists of k; line 1006 misprints k = 1.
    states: 64
    when: is_described()
    then:
      - cat(A, Q) == old(formed(operand()))
      - mem[at] == replaced(old(mem[at]))
      - cells_changed() == (mem[at] != old(mem[at])) as u32
    keeps: [P, bystanders()]
  - at: 928.2-928.3@v9vrm4b
    given: {k: 6}
    when: "!mem[at][29]"
    then: A == old(plus(Q, mem[at].upper as word))

  - at: 1020@mtckxnf 1057.1@xj4kpqp 1073.1@00z601f 1075.3-1075.4@kw314b8
    of: MUL
    then: [AQ == old(corrected(operand())), cells_changed() == 0]
    keeps: [P, bystanders()]
  - at: 1031@xzvxca9 1037@6fxks1e
    of: MUL
    with: product
    when: m + n < 28
    then: has_product_in_q()
  - at: 1032@5gt8bgx 1039@z74km99
    of: MUL
    with: product
    prepare: mem[at] = with_top_bit(28 - n) as word;
    then: has_product_in_q() == old(positive(Q) * positive(mem[at]) < 1 << 29)
  - at: 1033@ejjjd03 1044@s3thhz8
    of: MUL
    with: product
    when: m + n >= 29
    then: "!has_product_in_q()"
  - at: 1057.2@gdzkea7 1082@gmq4t8f 1084.2@hy1q9e9 1086.2-1086.4@fy1azw3 1088.2-1088.3@jyaevma 1090.2@1jg9a2k 1092.2@kva6vmx
    name: what a skip of Multiply indicates
    with: product
    given: {j: {from: 2, to: 7}}
    states: 300
    prepare: let size = positive(Q) * positive(mem[at]);
    then:
      - {when: j == 2, then: "P == old(P) + !size[29] as address"}
      - {when: j == 3, then: "P == old(P) + size[29] as address"}
      - {when: j == 4, then: P == old(P) + (size >> 30 == 0) as address}
      - {when: j == 5, then: P == old(P) + (size >> 30 != 0) as address}
      - {when: j == 6, then: P == old(P) + 1}
      - {when: j == 7, then: P == old(P)}

  - at: 1096@yph0rmz 1267.1@k6k9pvd 1279.1@rw5vjcq 1281.1@mh6kjzy
    of: DIV
    states: 400
    prepare: AQ = AQ >> from_to(15, 50);
    when: is_described() && !overflows(operand())
    then: [AQ == old(corrected(operand())), cells_changed() == 0]
    keeps: [P, bystanders()]
  - at: 1105.1@fnznbrm 1107-1109.1@5x7xbpg
    of: DIV
    with: quotient
    prepare: |
      let size: u30 = between(1, 0o3777777777);
      AQ = (positive(Y) * size as u60) as ones_sub60;
      if !Y[29] { AQ = !AQ; }
    when: positive(Y) != 0
    then: ["Q == !size", A == 0o7777777777, "P == old(P) + skips_on(0, size as word)"]
  - at: 1117-1119.1@ydytjnm
    of: DIV
    with: quotient
    prepare: |
      AQ = Q as ones_sub60;
      let size = positive(Q) as word;
    when: A[29] != Y[29] && size != 0 && positive(Y) > positive(Q)
    then: [Q == 0o7777777777, "A == !size", "P == old(P) + skips_on(size, 0)"]
  - at: 1177-1179.1@js9brzq
    of: DIV
    with: quotient
    prepare: AQ = if Y[29] { 0 } else { !0 };
    when: positive(Y) != 0
    then: [Q == 0o7777777777, A == 0o7777777777, "P == old(P) + skips_on(0, 0)"]
  - at: 1200@nfp1tg6 1249.2-1255@zhnaskq 1267.2@c3x2t98
    name: divide overflow
    of: DIV
    with: quotient
    states: 400
    prepare: |
      let sum = (positive_dividend() + positive(Y)) as word;
      let is_unlike = A[29] != Y[29];
    when: positive(Y) != 0 && overflows(Y)
    then:
      - "Q == if is_unlike { 0 } else { 0o7777777777 }"
      - "A == if is_unlike { !sum } else { sum }"
      - P == old(P) + skips_on(sum, 0o7777777777)
  - at: 1204-1206@345jdev 1290.2@qvyn0e2 1292.2@egm90ry
    name: where a divide overflows
    of: DIV
    with: whole word
    given: {j: [2, 3]}
    states: 300
    prepare: |
      let n: u6 = between(0, 28);
      let top: u6 = n + between(28, 30);
      mem[at] = with_top_bit(n) as word;
      AQ = with_top_bit(top) as ones_sub60;
    then:
      - {when: top == n + 28, then: P == old(P) + (j == 2) as address}
      - {when: top == n + 30, then: P == old(P) + (j == 3) as address}
      - {when: top == n + 29, then: "P == old(P + (overflows(mem[at]) == (j == 3)) as address)"}
  - at: 1294.2@fk3v452 1296.2@6msx6a6
    with: quotient
    given: {j: [4, 5]}
    prepare: if one_in(2) { AQ = (positive(Y) * between(0, 999)) as ones_sub60; }
    when: "!overflows(Y)"
    then: P == old(P + ((positive_dividend() % positive(Y) == 0) == (j == 4)) as address)
  - at: 1298.2@13ghpfr 1300.2@egm90ry
    name: a faulty divide and j = 6 or 7
    with: quotient
    given: {j: [6, 7]}
    then: P == old(P + (overflows(Y) == (j == 7)) as address)

  - at: 1307-1309@3d1fjpn
    with: often zero
    given: {j: [2, 6]}
    then:
      - P == old(P + (rank(operand()) <= rank(if j == 2 { Q } else { A })) as address)
      - cells_changed() == 0
    keeps: [A, Q, bystanders()]
  - at: 1342@r2kcw0f 1344-1345@xtrzbe1 1348@wc63j6e
    name: order of the zeros
    of: COM
    with: whole word
    given: {j: 2}
    prepare: |
      let size: u30 = between(1, 0o3777777777) >> from_to(0, 28) | 1;
      let left: u2 = between(0, 3);
      let right: u2 = between(0, 3);
      mem[at] = in_order(left, size);
      Q = in_order(right, size);
    then: P == old(P) + (left <= right) as address

not_behaviour:
  headings, and words that introduce a list or example: >-
    511@jnjb0hn 515@24bnnyx 517.3@78pyrgg 523@6axhqyz 548@mtb95sm 552@2q5eccc 567@cre5r7q 608-612@sq1cb6b 644@wykyydg 673@v6ejm99 715@3kkzsx5 749@sx3wkvc 780@ty0hrvy 818@xctdnyf 851@1xz70nv 880@yfj267f 909@9jwc3ka 966@v2pfkyc 993@3c26d85 1018@6nhkb76 1022@g4fr1q0 1029@g12m3d3 1035@0eayvge 1050@jv1d1et 1094@mn5m392 1098@nq3swh3 1103@6tz58xx
    1105.2@h73qdjb 1109.2@exn1wtp 1119.2@exn1wtp 1130-1132@ed8ec7j 1144@b19rvvx 1153@8375f3r 1161@bxry121 1169@7qe48nm 1179.2@rqzy2f8 1198@45v7nsq 1202@m6jza47 1208-1210@4ew043g 1219@spf3hm4 1229@f9425wt 1257@0fz3vhs 1302@j1q91e2 1337-1339@q0a3mzz
  advice to the programmer: 546.2@25wwngs 565@rw96hb0 1249.1@cgmhar2 1249.3@0s7zhmn
  scraps of the scan, and mnemonics: 576@net1m5x 682@3m12912 824-825@169kzfp 955@trv92f1 964@trv92f1 1048@3qvwqcc 1311@pkhgqky 1341@86h7ex0 1343@pkjsez9 1350@n66g71x
unchecked:
  the scan has ruined the digits of the example: >-
    519-521@deqms3m 537-541@vtrmwg9 1041-1042@s5xfa8d 1046-1047@9apxcf3 1111-1115@ek9m5bb 1121-1128@z11msgr 1146-1151@ksme5js 1155-1159@jcd5g4h 1163-1167@fa165zk 1171-1175@t5g7n77 1181-1196@1k7q80w 1212-1217@daybzn6
    1221-1227@j92st3w 1231-1247@axwensb
  it says nothing of Y = -1, and the summary after it does: 1346@va4sj26
