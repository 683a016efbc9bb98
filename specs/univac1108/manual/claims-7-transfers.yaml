# Section 7: Data Transfer, Shifting, Index Register Transfer and Logical Operations.
version: 1
labelled_by: model
with: partial operand
setups:
  shifting:
    with: registers
    given: {x: [0, 0, 3], u: {from: 0, to: 72}, BI: any, BD: any}
    prepare: |
      if x != 0 { X[x].lower = between(0, 72 - u as u18); }
      let places: u18 = if x == 0 { u as u18 } else { u as u18 + X[x].lower.unsigned() };
  block:
    with: running
    about: Xx gives the source and Xa the destination, as appendix B says.
    given: {a: [1, 4, 15], x: [2, 9], h: 1, u: {from: 0o1000, to: 0o7777}, D6: any}
    prepare: |
      let count: u18 = between(0, 4);
      R[1] = count as word;
      X[x].upper = between(0, 3);
      X[x].lower = between(0o100, 0o777);
      X[a].upper = if any() { between(1, 3) } else { 0o777776 };
      X[a].lower = between(0o10000, 0o20000);
      let source = u as u18 + X[x].lower.unsigned();
      let target = u as u18 + X[a].lower.unsigned();
      for offset in 0..13 { mem[source + offset as u18] = any(); }
definitions:
  stepped:
    about: An address after that many increments.
    takes: {start: u18, index: word, times: u18}
    returns: u18
    do: start + (index.upper as half).value() as u18 * times

claims:
  - at: 7198@3q85hh1 7237@nagpj7h
    of: LA
    then: A[a] == operand
    keeps: [P, PSR, "A_PLUS_1[a]", "mem[U]"]
  - at: 7267@0p9w5k0
    of: LNA
    then: A[a] == !operand
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 7315@te6314n
    of: LMA
    then: A[a] == absolute(operand)
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 7328@q2dx9cz 7368@213xf7j
    name: load negative magnitude
    of: f=13
    then: A[a] == !absolute(operand)
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 7191-7195@8zc5qbp 7394@zr5k87e 7400@6pr962y
    name: double store
    of: f=71 j=12
    with: whole operand
    then: ["mem[U] == A[a]", "mem[U + 1] == A_PLUS_1[a]", cells_changed() <= 2]
    keeps: [P, PSR, "A_PAIR[a]"]
  - at: 7191-7195@8zc5qbp 7434@e8jefhz
    of: DL
    with: whole operand
    then: ["A[a] == mem[U]", "A_PLUS_1[a] == mem[U + 1]"]
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 7458@cpz9dfs 7468@xtvf6sb 7478@9y505kt
    name: double load negative
    of: f=71 j=14
    with: whole operand
    then: A_PAIR[a] == !pair
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 7524@gdy7sxr
    of: DLM
    with: whole operand
    then: A_PAIR[a] == (if pair[71] { !pair } else { pair })
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 7568@hd23arx 7585-7586@q6hysgg
    of: SA
    then: ["mem[U] == with_part(old(mem[U]), j, A[a])", cells_changed() <= 1]
    keeps: [P, PSR, "A[a]"]
  - at: 7621@d1d4w6r 7629-7630@st4hjpd
    of: SNA
    then: mem[U] == with_part(old(mem[U]), j, !A[a])
    keeps: [P, PSR, "A[a]"]
  - at: 7641@7psaft4 7666@fbm5rsk 7675-7676@tads35b
    name: store magnitude
    of: f=03
    then: mem[U] == with_part(old(mem[U]), j, absolute(A[a]))
    keeps: [P, PSR, "A[a]"]
  - at: 7720@qwcn7en 7733-7736@axtpj8j
    of: SZ
    then: mem[U] == with_part(old(mem[U]), j, 0)
    keeps: [P, PSR, "A[a]"]
  - at: 7724-7729@1dtascz
    of: SZ
    with: one word
    states: 2
    given: {"mem[u]": 0o111222333444}
    then: mem[u] == 0
  - at: 7774@2wm1et6 7783-7784@38f3qq9
    of: SR
    given: {a: {from: 1, to: 15}}
    prepare: R[a] = any();
    then: mem[U] == with_part(old(mem[U]), j, R[a])
    keeps: [P, PSR, "R[a]"]
  - at: 7828@e64v3kj
    of: LR
    then: R[a] == operand
    keeps: [P, PSR, "A[a]"]
  - at: 902-903@y5qdzxb 7842@3vsvyv7 7878@dmrg1jm 7880@f7q3e3r 13218@47k140c
    name: block transfer
    of: f=22
    with: block
    then:
      - {when: count > 0, then: "mem[target] == mem[source]"}
      - when: count > 1
        then: mem[stepped(target, old(X[a]), count - 1)] == mem[stepped(source, old(X[x]), count - 1)]
      - cells_changed() <= count as u32
      - R[1] == 0
      - X[a].lower == stepped(old(X[a].lower) as u18, old(X[a]), count)
      - X[x].lower == stepped(old(X[x].lower) as u18, old(X[x]), count)
      - elapsed() == (if count == 0 { 1500 } else { 2250 + 1500 * count as u64 })
    keeps: [P, PSR, "X[a].upper", "X[x].upper"]
  - at: 7877@trh6qmm 7879@65aynv8
    name: the direction of a block transfer
    of: BT
    with: block
    given: {j: {from: 0, to: 13}}
    prepare: R[1] = 1; mem[target] = any();
    then: mem[source] == with_part(old(mem[source]), j, part_of(old(mem[target]), j))

  - at: 437@fcc6dmq 447@dxf8t3q 1391@xweg76n 1959@fkcj560 2212@g1vvk7d 7887@ra5fvje 7893@zdvq4z7 7913@10fq3kz 7923@5k9r4m9 7951-7952@h8k1s7x
    name: single shift circular
    of: f=73 j=00
    with: shifting
    then: A[a] == old(A[a]).rotate_right(places % 36)
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 8006-8007@1hgq29f
    of: DSC
    with: shifting
    then: A_PAIR[a] == old(A_PAIR[a]).rotate_right(places % 72)
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 8024@xqp8qxv 8034@8954xnm 8064-8065@4dpqhzm
    name: single shift logical
    of: f=73 j=02
    with: shifting
    then: A[a].unsigned() == old(A[a]).unsigned() >> places
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 8125-8126@wb9k5rd
    of: DSL
    with: shifting
    then: A_PAIR[a].unsigned() == old(A_PAIR[a]).unsigned() >> places
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 8145@g0ec9zb 8155@395722q 8183-8184@x4jr0yf
    name: single shift algebraic
    of: f=73 j=04
    with: shifting
    then: A[a] == old(A[a]) >> places
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 8239-8240@6z525tk
    of: DSA
    with: shifting
    then: A_PAIR[a] == old(A_PAIR[a]) >> places
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 7903-7904@c1fwd45 8260@fyqj9db 8270@x38xzqv 8297@a0xs1rh 8302-8307@r51gjhk 13469-13475@1z9ak0a
    name: load shift and count
    of: f=73 j=06
    with: whole operand
    prepare: |
      let mut scaled = operand;
      let mut count: word = 0;
      while scaled[35] == scaled[34] && count < 35 { scaled = scaled.rotate_left(1); count += 1; }
    then: ["A[a] == scaled", "A_PLUS_1[a] == count"]
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 8352-8353@a6nqyq9 8357-8360@86ywyvd 13479-13483@1gvkek1
    of: DLSC
    with: whole operand
    prepare: |
      let mut scaled = pair;
      let mut count: word = 0;
      while scaled[71] == scaled[70] && count < 71 { scaled = scaled.rotate_left(1); count += 1; }
    then: ["A_PAIR[a] == scaled", "A_PLUS_2[a] == count"]
    keeps: [P, PSR]
  - at: 8409@44pchqd
    of: LSSC
    with: shifting
    then: A[a] == old(A[a]).rotate_left(places % 36)
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 8485@47vnf41
    of: LDSC
    with: shifting
    then: A_PAIR[a] == old(A_PAIR[a]).rotate_left(places % 72)
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 8501@nm1w1ey 8511@17rf8ze 8541-8542@w44nqm8
    name: left single shift logical
    of: f=73 j=12
    with: shifting
    then: A[a].unsigned() == old(A[a]).unsigned() << places
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 8588-8589@1w5veyf
    of: LDSL
    with: shifting
    then: A_PAIR[a].unsigned() == old(A_PAIR[a]).unsigned() << places
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 7895@bw500gf
    name: an indirect shift count
    of: SSC
    with: one word
    given: {i: 1}
    states: 24
    prepare: mem[u] = between(0, 35);
    then: A[a] == old(A[a]).rotate_right(mem[u] as u6)
  - at: 7956-7961@6mkhgk9
    of: SSC
    with: registers
    states: 4
    given: {"A[a]": 0o12345, u: 0o14}
    then: A[a] == 0o234500000001
  - at: 8132-8137@xh041xe
    of: DSL
    with: registers
    states: 4
    given: {"A[a]": 0o777666555444, "A_PLUS_1[a]": 0o333222112345, u: 0o11}
    then: A_PAIR[a] == 0o000777666555444333222112
  - at: 8311-8314@vvey923
    of: LSC
    with: one word
    states: 4
    given: {"mem[u]": 0o000062730521}
    then: ["A[a] == 0o313542504000", "A_PLUS_1[a] == 11"]

  - at: 738@npfv2t8 8608@wqtaptm 8618@tsczqrq 8654-8655@h858gjk
    name: load X modifier
    of: f=26
    given: {x: 0}
    prepare: X[a] = any();
    then: X[a].lower == operand.lower
    keeps: [P, PSR, "X[a].upper"]
  - at: 738@npfv2t8 8696@r00agvc
    of: LX
    given: {x: 0}
    then: X[a] == operand
    keeps: [P, PSR]
  - at: 738@npfv2t8 8724@a43gvkx 8756-8757@pkhna1b 8772@68pkc7q 13273@pvzxt60
    name: load X increment
    of: f=46
    given: {x: 0}
    prepare: X[a] = any();
    then: X[a].upper == operand.lower
    keeps: [P, PSR, "X[a].lower"]
  - at: 8763-8768@0n9ys02
    of: LXI
    with: one word
    states: 2
    given: {"mem[u]": 0o333444222111, "X[a]": 0o123456234567}
    then: X[a] == 0o222111234567
  - at: 8810@61td407 8819-8820@3k7zeg3
    of: SX
    given: {x: 0}
    prepare: X[a] = any();
    then: mem[U] == with_part(old(mem[U]), j, X[a])
    keeps: [P, PSR, "X[a]"]
  - at: 8864-8865@1a9qfgx 8879-8880@pe46vgv
    of: JMGI
    with: indexed
    given: {x: 0}
    prepare: X[a] = any(); if any() { X[a].lower = near(0).lower; }
    then:
      - P == (if old(!X[a][17] && X[a].lower != 0) { U } else { old(P) })
      - X[a].lower == old(X[a].lower as half + X[a].upper as half)
    keeps: [PSR, "X[a].upper"]
  - at: 8872-8874@ng62cd7
    name: the example of a loop
    of: JMGI
    with: indexed
    given: {x: 0, "X[a]": 0o777776000012}
    states: 4
    do: |
      let mut jumps: u8 = 0;
      for pass in 0..11 { P = 0o40000; run(); if P == U { jumps += 1; } }
    then: [jumps == 10, "X[a] == 0o777776777776", P == 0o40000]

  - at: 12870@b19kgyv 12908-12909@4w0a3vv
    of: OR
    then: A_PLUS_1[a] == A[a] | operand
    keeps: [P, PSR, "A[a]", "mem[U]"]
  - at: 12870@b19kgyv 12966-12967@sttk6w4
    of: XOR
    then: A_PLUS_1[a] == A[a] ^ operand
    keeps: [P, PSR, "A[a]", "mem[U]"]
  - at: 12870@b19kgyv 13039-13041@7as7kw0
    of: AND
    then: A_PLUS_1[a] == A[a] & operand
    keeps: [P, PSR, "A[a]", "mem[U]"]
  - at: 12870@b19kgyv 13063@3j0w02w 13093-13094@g9hqe4y 13263@0f8bc1n
    name: masked load upper
    of: f=43
    prepare: R[2] = any();
    then: A_PLUS_1[a] == operand & R[2] | A[a] & !R[2]
    keeps: [P, PSR, "A[a]", "mem[U]", "R[2]"]
  - at: 12995-12998@3rj1t0q
    of: XOR
    with: one word
    states: 4
    given: {"A[a]": 0o252525252525, "mem[u]": 0o000077630077}
    then: A_PLUS_1[a] == 0o252552462552
  - at: 13099-13107@tnmx5q4
    of: MLU
    with: one word
    states: 4
    given: {"A[a]": 0o525206625252, "mem[u]": 0o147142174312, "R[2]": 0o777700007777}
    then: A_PLUS_1[a] == 0o147106624312

patterns:
  - name: truth tables
    at: 12923-12926@gynt6kb 12975-12978@45r98j1 13054-13057@q2wezrj
    match: '^(?<first>[01I]) \S+ (?<second>[01])\.? = (?<result>[01])$'
    claim:
      with: one word
      states: 4
      given: {"A[a]": $first@binary, "mem[u]": $second@binary}
      then: A_PLUS_1[a] == $result@binary
