# Section 7, Fixed Point Arithmetic.
version: 1
labelled_by: model
with: partial operand
definitions:
  product:
    takes: {first: word, second: word}
    returns: double
    do: |
      let size = (absolute(first) as u72 * absolute(second) as u72) as double;
      if first[35] != second[35] { !size } else { size }
  size_of_quotient:
    about: All ones for a divisor of zero.
    takes: {dividend: double, divisor: word}
    returns: u72
    do: dividend.magnitude() as u72 / absolute(divisor) as u72
  quotient:
    takes: {dividend: double, divisor: word, places: u1}
    returns: word
    do: |
      let size = (size_of_quotient(dividend, divisor) >> places) as word;
      if dividend[71] != divisor[35] { !size } else { size }
  remainder:
    takes: {dividend: double, divisor: word}
    returns: word
    do: |
      let size = (dividend.magnitude() as u72 % absolute(divisor) as u72) as word;
      if dividend[71] { !size } else { size }
setups:
  division:
    with: partial operand
    about: The dividend is often short enough, or only just too long, for the divisor.
    prepare: |
      let places: u7 = between(0, 71);
      if any() { A_PAIR[a] = A_PAIR[a] >> places; } else if any() { A[a] = near(operand >> (places & 1)); }
      let dividend = A_PAIR[a];

claims:
  - at: 247-250@2xdqad5 4733-4735@5jjsgqb
    of: AA
    then: ["A[a] == old(A[a]) + operand", "flags_follow(old(A[a][35]), operand[35], A[a][35])"]
    keeps: [P, "A_PLUS_1[a]", "mem[U]"]
  - at: 4753@ea9rm7b 4791-4794@ejtb65x
    name: add negative to A
    of: f=15
    then: ["A[a] == old(A[a]) - operand", "flags_follow(old(A[a][35]), !operand[35], A[a][35])"]
    keeps: [P, "A_PLUS_1[a]", "mem[U]"]
  - at: 4848-4851@vk5xyht
    of: AMA
    then: ["A[a] == old(A[a]) + absolute(operand)", "flags_follow(old(A[a][35]), false, A[a][35])"]
    keeps: [P, "A_PLUS_1[a]", "mem[U]"]
  - at: 4876@gjeh5ht 4914-4917@h3bw8fe
    name: add negative magnitude to A
    of: f=17
    then: ["A[a] == old(A[a]) - absolute(operand)", "flags_follow(old(A[a][35]), true, A[a][35])"]
    keeps: [P, "A_PLUS_1[a]", "mem[U]"]
  - at: 4970-4974@89z5hry
    of: AU
    then: ["A_PLUS_1[a] == old(A[a]) + operand", "flags_follow(old(A[a][35]), operand[35], A_PLUS_1[a][35])"]
    keeps: [P, "A[a]", "mem[U]"]
  - at: 4992@hqz8t2t 5032-5036@2hd72gj
    name: add negative upper
    of: f=21
    then: ["A_PLUS_1[a] == old(A[a]) - operand", "flags_follow(old(A[a][35]), !operand[35], A_PLUS_1[a][35])"]
    keeps: [P, "A[a]", "mem[U]"]
  - at: 5103-5106@1gajppx
    of: AX
    given: {x: 0}
    prepare: X[a] = any();
    then: ["X[a] == old(X[a]) + operand", "flags_follow(old(X[a][35]), operand[35], X[a][35])"]
    keeps: [P, "mem[U]"]
  - at: 5123@9d18rfj 5166-5171@anbr2e7
    name: add negative to X
    of: f=25
    given: {x: 0}
    prepare: X[a] = any();
    then: ["X[a] == old(X[a]) - operand", "flags_follow(old(X[a][35]), !operand[35], X[a][35])"]
    keeps: [P, "mem[U]"]
  - at: 5197-5198@mjych2n
    of: MI
    then: A_PAIR[a] == product(old(A[a]), operand)
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 329-330@tcdcgyc 5218@atz55en 5251-5253@nsdvk2z
    name: multiply single integer
    of: f=31
    then: A[a] == product(old(A[a]), operand) as word
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 272-278@9zvtqfq 5298-5300@d3f2711
    of: MF
    then: A_PAIR[a] == product(old(A[a]), operand).rotate_left(1)
    keeps: [P, PSR, "A_PLUS_2[a]"]
  - at: 260-266@zpa8avd
    name: the two signs of a product
    of: MI
    then: ["A[a][35] == (old(A[a][35]) != operand[35])", "A[a][34] == A[a][35]"]
  - at: 5346-5347@1q181zh 14559-14560@pnpk9yh
    of: DI
    with: division
    then:
      - when: size_of_quotient(dividend, operand) >> 35 == 0
        then: A[a] == quotient(dividend, operand, 0) && A_PLUS_1[a] == remainder(dividend, operand) && FAULT == 0 && P == old(P)
      - when: size_of_quotient(dividend, operand) >> 35 != 0
        then: FAULT == 0o247 && A_PAIR[a] == dividend
    keeps: [PSR]
  - at: 5387-5388@msjzwrz
    name: divide single fractional
    of: DSF
    with: division
    when: absolute(A[a]) < absolute(operand)
    then: ["A_PLUS_1[a] == quotient(dividend, operand, 1)", FAULT == 0]
    keeps: [P, PSR, "A[a]"]
  - at: 14559-14560@pnpk9yh
    of: DSF
    with: division
    when: absolute(A[a]) >= absolute(operand)
    then: [FAULT == 0o247, "A_PAIR[a] == dividend"]
  - at: 5409@7e15cdg 5446-5448@sb0m0f4 14559-14560@pnpk9yh
    name: divide fractional
    of: f=36
    with: division
    then:
      - when: size_of_quotient(dividend, operand) >> 36 == 0
        then: A[a] == quotient(dividend, operand, 1) && A_PLUS_1[a] == remainder(dividend, operand) && FAULT == 0 && P == old(P)
      - when: size_of_quotient(dividend, operand) >> 36 != 0
        then: FAULT == 0o247 && A_PAIR[a] == dividend
    keeps: [PSR]
  - at: 252-258@gf9ka0q 5492-5495@ycty19p
    of: DA
    with: whole operand
    then: ["A_PAIR[a] == old(A_PAIR[a]) + pair", "flags_follow(old(A[a][35]), operand[35], A[a][35])"]
    keeps: [P, "A_PLUS_2[a]"]
  - at: 5510@bfqhy3r 5520@mcwzebp 5545-5548@xkasq0s
    name: double add negative
    of: f=71 j=11
    with: whole operand
    then: ["A_PAIR[a] == old(A_PAIR[a]) - pair", "flags_follow(old(A[a][35]), !operand[35], A[a][35])"]
    keeps: [P, "A_PLUS_2[a]"]
  - at: 307@epzt2p3 332@rebzzjf 5596-5598@nm4je3j 13403-13405@y3epmfa
    of: f=72 j=04
    name: add halves
    with: whole operand
    then: ["A[a].upper == old(A[a].upper) as half + operand.upper as half", "A[a].lower == old(A[a].lower) as half + operand.lower as half"]
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 5660-5662@dnamb2w 13414-13416@eefs6gd
    of: f=72 j=05
    name: add negative halves
    with: whole operand
    then: ["A[a].upper == old(A[a].upper) as half - operand.upper as half", "A[a].lower == old(A[a].lower) as half - operand.lower as half"]
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 311@aehacpc 334@2abnvyz 5717-5718@r67v7d7 13418-13421@pc9b5wa
    of: f=72 j=06
    name: add thirds
    with: whole operand
    then:
      - A[a][35..=24] == old(A[a][35..=24]) as third + operand[35..=24] as third
      - A[a][23..=12] == old(A[a][23..=12]) as third + operand[23..=12] as third
      - A[a][11..=0] == old(A[a][11..=0]) as third + operand[11..=0] as third
    keeps: [P, PSR, "A_PLUS_1[a]"]
  - at: 5773-5774@skp2c24 13423-13426@r7ehej3
    of: f=72 j=07
    name: add negative thirds
    with: whole operand
    then:
      - A[a][35..=24] == old(A[a][35..=24]) as third - operand[35..=24] as third
      - A[a][23..=12] == old(A[a][23..=12]) as third - operand[23..=12] as third
      - A[a][11..=0] == old(A[a][11..=0]) as third - operand[11..=0] as third
    keeps: [P, PSR, "A_PLUS_1[a]"]

  # Worked examples that the scan has broken up.
  - at: 4855-4868@dc9e9dm
    of: AMA
    with: one word
    states: 8
    given: {"A[a]": 0o000032123456, "mem[u]": [0o002244663311, 0o775533114466]}
    then: A[a] == 0o002277006767
  - at: 4931@sgj732n
    of: ANMA
    with: one word
    states: 4
    given: {"A[a]": 0o000002572043, "mem[u]": 0o777777372551}
    then: A[a] == 0o000002164615
  - at: 5203-5210@n9n37v0
    of: MI
    with: one word
    states: 4
    given: {"A[a]": 0o520331, "mem[u]": 0o32}
    then: A_PAIR[a] == 0o000021053012
  - at: 5393-5401@nttnqh7
    of: DSF
    with: one word
    states: 4
    given: {"A[a]": 0o14, "A_PLUS_1[a]": 0, "mem[u]": 0o132}
    then: A_PLUS_1[a] == 0o042104210421
  - at: 5667-5678@62j4xz1
    of: ANH
    with: one word
    states: 4
    given: {"A[a]": 0o000123555123, "mem[u]": 0o000001223000}
    then: A[a] == 0o000122332123
