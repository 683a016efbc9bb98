# The layout of words, operands under k, indirect and character addressing, and Repeat.
version: 1
labelled_by: model
with: operand

setups:
  indirect:
    about: Y holds an indirect word with random fields, which ends the cascade.
    with: whole word
    given: {i: 1, k: 3}
    prepare: |
      let mut control: u32 = up_to(0xFFFFFFFF);
      control[16] = false;
  character:
    about: The indirect word defines a character at `place`, which is `width` bits from bit `position` up.
    with: indirect
    prepare: |
      let width: u5 = between(1, 31);
      let position: u5 = between(0, 31 - width + 1);
      control[30] = true;
      control[29..=25] = width;
      control[24..=20] = position;
      let place = normal_address(control);
      let mask = (((1u32 << width) - 1) << position) as word;
      let whole: word = any();
      mem[place] = whole;
      mem[Y] = control as word;
  repeat:
    about: Repeat is followed by the instruction, which addresses four words at 2000 through B1, and then by a stop.
    with: executive
    given: {a: any, k: 3, b: 1, y: 0o2000, A0-A7: any, B7: 2}
    prepare: |
      for n in 0u18..4 { mem[0o2000 + n] = any(); }
      mem[start] = order(0o07, 4, 6, 1);
      mem[start + 1] = instruction as word;
      mem[start + 2] = stop_word();
  half word:
    with: program
    given: {a: any, b: any, m: any, A0-A7: any, B1-B3: {from: 0, to: 0xFFFF}}

groups:
  results in Aa: [OR, SC, XOR, LLP, CNT, ROR, RSC, RXOR, LA, ANA, AA, LNA, LM, RI, RD, SA]
  comparisons: [BC, CXI, C, CL, CM, CG]

definitions:
  normal_address:
    takes: {control: u32}
    returns: u18
    do: based(indexed(control[12..=0] as u16, control[19..=17]), control[15..=13])
  special_address:
    takes: {control: u32}
    returns: u18
    do: based(control[15..=0], control[19..=17])
  special_indexed_address:
    takes: {control: u32}
    returns: u18
    do: based(indexed(control[15..=0], control[19..=17]), B[control[19..=17]][19..=17])
  tested:
    about: The accumulator that takes the result of the instruction, and whether that is written into memory.
    returns: [word, bool]
    do: |
      let code = instruction[31..=26];
      let second = instruction[22..=20];
      let is_next = match code {
        1 => second == 2 || second == 4 || second >= 6,
        2 => second == 5 || second == 6,
        3 => second == 2 || second >= 4,
        0o12 | 0o15 | 0o34 | 0o36 => true,
        _ => false,
      };
      (A[a + is_next as u3], code == 3 || code == 2 && second >= 4 || code >= 0o24 && code <= 0o37)

words:
  fill: {SE: .signed(), ZE: .unsigned(), "": ""}
  ending:
    (A) ≠ 0: value != 0
    (A) = 0: value == 0
    (A) ≥ 0: "!value[31]"
    (A) < 0: value[31]
    A ≠ 0: value != 0
    A = 0: value == 0
    A ≥ 0: "!value[31]"
    A < 0: value[31]
    Do not terminate: "false"
    (A) is even parity on write into memory: is_written && !value.count_ones()[0]
    (A) is odd parity on write into memory: is_written && value.count_ones()[0]
  designator:
    ≠: "!ASR[2]"
    "=": ASR[2]
    ">": ASR[1] && !ASR[2]
    ≥: ASR[1]
    <: "!ASR[1]"
    ≤: "!ASR[1] || ASR[2]"
    Outside Limits: ASR[0]
    Within Limits: "!ASR[0]"
    outside limit: ASR[0]
    within limit: "!ASR[0]"
  formed:
    sy + (S_b): special_address(control)
    d + (S_b): special_address(control)
    sy + (B_b) + (S) as designated by (B_b)_{19-17}: special_indexed_address(control)
    d + (B_b) + (S) as specified by (B_b)_{19-17}: special_indexed_address(control)
    y + (B_b) + (S_s): normal_address(control)
  bit: {"0": "false", "1": "true", X: one_in(2)}

patterns:
  - name: Format I
    at: 2345-2346@w0286hd
    match: '^(?<f1>\d+)\t(?<f0>\d+)\t(?<a1>\d+)\t(?<a0>\d+)\t(?<k1>\d+)\t(?<k0>\d+)\t(?<b1>\d+)\t(?<b0>\d+)\t(?<i0>\d+)\t(?<s1>\d+)\t(?<s0>\d+)\t(?<y1>\d+)\t(?<y0>\d+)\n(?<f>\w)\t(?<a>\w)\t(?<k>\w)\t(?<b>\w)\t(?<i>\w)\t(?<s>\w)\t(?<y>\w)$'
    claim: &whole-word-layout
      of: LA
      with: []
      given: {a: any, k: any, b: any, i: any, s: any, y: any}
      states: 32
      do: A0 = instruction as word;
      then: >-
        cat(A0[$f1..=$f0], A0[$a1..=$a0], A0[$k1..=$k0], A0[$b1..=$b0], A0[$i0], A0[$s1..=$s0], A0[$y1..=$y0])
        == cat($f, $a, $k, $b, $i, $s, $y)
  - name: Format II
    at: 2350-2351@3ftbddm
    match: '^(?<f1>\d+)\t(?<f0>\d+)\t(?<a1>\d+)\t(?<a0>\d+)\t(?<k1>\d+)\t(?<k0>\d+)\t(?<b1>\d+)\t(?<b0>\d+)\t(?<i0>\d+)\t(?<s1>\d+)\t(?<s0>\d+)\t(?<y1>\d+)\t(?<y0>\d+)\n(?<f>\w)\t(?<a>\w)\tf_(?<k>\d)\t(?<b>\w)\t(?<i>\w)\t(?<s>\w)\t(?<y>\w)$'
    claim:
      of: [SC, XOR, NLP]
      with: []
      given: {a: any, b: any, i: any, s: any, y: any}
      states: 16
      do: A0 = instruction as word;
      then: >-
        cat(A0[$f1..=$f0], A0[$a1..=$a0], A0[$k1..=$k0], A0[$b1..=$b0], A0[$i0], A0[$s1..=$s0], A0[$y1..=$y0])
        == cat($f, $a, f$k, $b, $i, $s, $y)
  - name: k of a read
    at: 905-911@acnzk01 2457-2463@ze39036
    match: '^(?<k>\d)\t\(Y_\{(?<high>\d+)-(?<low>\d+)\}\) → A_\{(?<top>\d+)-0\} ?(?<fill>\w*)\t'
    claim:
      of: LA
      given: {k: $k}
      states: 24
      then:
        - A[a] == mem[Y][$high..=$low]$fill as word
        - A[a][$top..=0] == mem[Y][$high..=$low]
  - name: k of a store
    at: 905-911@acnzk01 2457-2463@ze39036
    match: '^(?<k>\d)\t.*\t\(A_\{(?<top>\d+)-0\}\) → Y_\{(?<high>\d+)-(?<low>\d+)\}'
    claim:
      of: SA
      given: {k: $k}
      states: 24
      prepare: let mut expected = stored; expected[$high..=$low] = A[a][$top..=0];
      then: only_stored(Y, stored, expected)
  - name: the next indirect word
    at: 972-978@11rvb4b
    match: '^(?<first>[01])(?<second>[01])(?<third>[01X])\t1\tThe next indirect word address (?:is )?Y = (?<formed>.+)$'
    claim:
      of: LA
      with: indirect
      states: 32
      prepare: |
        control[31..=29] = cat($first@bit, $second@bit, $third@bit);
        control[16] = true;
        let place = $formed;
        let last = based(0o1234, 5);
        mem[Y] = control as word;
        mem[place] = cat(0b10u2, 0u14, 5u3, 0o1234u13) as word;
        mem[last] = any();
      when: place != Y && last != Y && last != place
      then: ["A[a] == mem[last]", cells_changed() == 0]
  - name: the operand of an indirect word
    at: 974-979@jscywy7
    match: '^(?<first>[01])(?<second>[01])(?<third>[01X])\t0\tThe operand\* address Y = (?<formed>.+)$'
    claim:
      of: [LA, SA]
      with: indirect
      given: {k: {from: 1, to: 7}}
      prepare: |
        control[31..=29] = cat($first@bit, $second@bit, $third@bit);
        let place = $formed;
        let whole: word = any();
        mem[place] = whole;
        mem[Y] = control as word;
      when: place != Y
      then: if f == 0o10 { A[a] == part_of(whole, k) } else { only_stored(place, whole, with_part(whole, k, A[a])) }
  - name: special indirect words
    at: 2394-2396@h86ydr5
    match: '^(?<third>[01])— Y = (?<formed>.+)$'
    claim:
      of: LA
      with: indirect
      states: 32
      prepare: |
        control[31..=29] = $third;
        let place = $formed;
        mem[place] = any();
        mem[Y] = control as word;
      then: A[a] == mem[place]
  - name: kinds of indirect word
    at: 2400-2406@k4z8q2h
    match: '^(?<c>[01]{2})—(?<kind>.+)$'
    words:
      kind:
        Indirect Special: A[a] == mem[special_address(control)] && mem[Y] == control as word
        Indirect Normal: A[a] == whole && mem[Y] == control as word
        Single Character: A[a] == ((whole & mask).unsigned() >> position) as word && mem[Y] == control as word
        Sequential Character: A[a] == ((whole & mask).unsigned() >> position) as word && mem[Y] != control as word
    claim:
      of: LA
      with: character
      states: 32
      prepare: |
        control[31..=30] = $c@binary;
        if $c@binary == 0u2 { control[29] = false; mem[special_address(control)] = any(); }
        mem[Y] = control as word;
      when: place != Y
      then: $kind
  - name: the end of a repeat
    at: 1552-1559@7y2espy
    match: '^(?<condition>\d)\t(?:If )?(?<ending>[^\t]+)\t'
    claim:
      of: [results in Aa, MS, ALP, NLP, LLPN, SSUM, SDIF, RMS, RALP, RLP, RNLP, LDIF, LSUM, RA, RAN]
      with: repeat
      states: 6
      prepare: mem[start][25..=23] = $condition;
      do: |
        step(2);
        let (value, is_written) = tested();
        run_to_stop();
      then: B7 == ($ending) as u20 && B1 + B7 == 2
  - name: the end of a repeat, on the card
    at: 2434-2441@fbbqchg
    match: '^(?<condition>\d)\t(?:Terminate if )?(?<ending>.+)$'
    claim:
      of: [LA, RXOR]
      with: repeat
      states: 24
      prepare: mem[start][25..=23] = $condition;
      do: |
        step(2);
        let (value, is_written) = tested();
        run_to_stop();
      then: B7 == ($ending) as u20
  - name: the end of a repeated comparison
    at: 1552-1559@7y2espy 2444-2451@3xpz3kz
    match: '^(?<condition>\d)\t(?:.*\tIf|Terminate if) CD set to (?<designator>.+)$'
    claim:
      of: comparisons
      with: repeat
      given: {a: [0, 2, 3]}
      states: 8
      prepare: |
        mem[start][25..=23] = $condition;
        if one_in(3) { mem[0o2000] = A[a]; }
      do: |
        step(2);
        let is_met = $designator;
        run_to_stop();
      then: B7 == is_met as u20

claims:
  - at: 818.1@jn5pg8b 820.1@nfd1f6j 828-829@vzw8dbw 847@4tq81d1 851@rmt6qnp 854-857@mjmwe8v
    name: Format I in Figure 14
    of: LA
    with: []
    given: {a: any, k: any, b: any, i: any, s: any, y: any}
    states: 32
    do: A0 = instruction as word;
    then: A0 == cat(f as u6, a as u3, k as u3, b as u3, i as u1, s as u3, y as u13) as word
  - at: 830@yta03nx 848@vehysz3
    name: Format II in Figure 14
    of: [SC, XOR, NLP]
    with: []
    given: {a: any, b: any, i: any, s: any, y: any}
    states: 16
    do: A0 = instruction as word;
    then: A0 == cat(f as u6, a as u3, f2 as u3, b as u3, i as u1, s as u3, y as u13) as word
  - at: 831@9kzjvde 849@hmej3eh 2355-2356@5et5kc6
    name: Format III
    of: [JN, JZ]
    with: []
    given: {a: any, z: any, b: any, i: any, s: any, y: any}
    states: 16
    do: A0 = instruction as word;
    then: A0 == cat(f as u6, a as u3, f3 as u2, z as u1, b as u3, i as u1, s as u3, y as u13) as word
  - at: 833-835@9zbx1r4 850@dpacpzy 2360-2362@akwtegz
    name: Format IV-A
    of: [HA, HAN, HAND]
    with: []
    given: {a: any, b: any, i: any}
    states: 16
    do: A0 = instruction as word;
    then: A0[31..=16] == cat(f as u6, a as u3, f4 as u3, b as u3, i as u1)
  - at: 836@msf3n67 2366-2368@egx9w5d
    name: Format IV-B
    of: HLC
    with: []
    given: {a: any, m: any}
    states: 32
    do: A0 = instruction as word;
    then: A0[31..=16] == cat(f as u6, a as u3, m as u7)
  - at: 812.2@sp6wjh3 834@2s5q1gy 2361@6gebcqq 2367@jwt8hzf
    name: a half word does the same in either half
    of: [HLC, HDRS, HSF, HA, HM, HLB, HC]
    with: half word
    states: 6
    prepare: |
      mem[start] = cat(instruction[31..=16], half(0o74, 0, 3, 0, false)) as word;
      mem[start + 1] = cat(half(0o74, 0, 3, 0, false), instruction[31..=16]) as word;
      let before = cat(pair(0), pair(2));
      let more = cat(pair(4), pair(6));
      let rest = cat(B1, B2, B3, B4, B5);
    do: |
      step(2);
      mem.span(0o2000, 4) = cat(pair(0) ^ pair(2) ^ pair(4) ^ pair(6), B1, B2, B3, ASR[3..=0]);
      cat(A1, A0, A3, A2) = before;
      cat(A5, A4, A7, A6) = more;
      cat(B1, B2, B3, B4, B5) = rest;
      B6 = 0; B7 = 0;
      step(2);
    then: ["cat(pair(0) ^ pair(2) ^ pair(4) ^ pair(6), B1, B2, B3, ASR[3..=0]) == mem.span(0o2000, 4)"]
  - at: 904@dj11dbg 2456@850r6yw
    name: a literal
    of: LA
    given: {k: 0}
    then: A[a] == indexed(cat(s, y), b).signed() as word
  - at: 640.2@g89bnsd
    name: a literal is extended with zeros
    of: LA
    given: {k: 0}
    then: A[a] == indexed(cat(s, y), b) as word
  - at: 640.1@2jfq8w2
    name: the index adder carries end-around
    of: LXB
    given: {b: {from: 1, to: 7}, k: 3, y: {from: 1, to: 0o17777}}
    states: 16
    prepare: B[b] = 0xFFFE; mem[based(y as u16 - 1, s)] = any();
    then: ["A[a] == mem[based(y as u16 - 1, s)]", "B[b] == 0"]
  - at: 904@dj11dbg 914@6x7wp97 2456@850r6yw
    name: k = 0 stores nothing
    of: [SA, RA, RI]
    given: {k: 0}
    states: 16
    then: cells_changed() == 0
  - at: 889-896@z0h96e5
    name: a designator is the register's number
    of: LA
    with: []
    given: {a: any, b: any, s: any, k: 3, y: 0o100, MLO_DISABLE: true, B1: 1, B2: 2, B3: 3, B4: 4, B5: 5, B6: 6, B7: 7,
            S0: 0, S1: 0o1000, S2: 0o2000, S3: 0o3000, S4: 0o4000, S5: 0o5000, S6: 0o6000, S7: 0o7000}
    prepare: mem[cat(s, 0o10u6, b)] = 1;
    then: cat(A7[0], A6[0], A5[0], A4[0], A3[0], A2[0], A1[0], A0[0]) == 1 << a

  - at: 272@a5z8ham 279@2rz0b3z 481.1@mhhpsnp 804.1-804.2@123b8sz 822.1@8r7jx9s 927.1@kg66v5y 929.1@t1jqbzh 929.3-931.3@jscse6v 840-842@mr6ms7f 858-859@vns7tar 862@mw43rzz 2372-2378@c6zwrht 2416@13rf2kh
    name: a cascade of indirect words
    of: LA
    with: indirect
    prepare: |
      let mut place = Y;
      let mut is_sound = true;
      let links = up_to(4);
      for n in 0..5 {
        if n <= links {
          let mut link = up_to(0xFFFFFFFF);
          link[16] = n < links;
          link[24] = true;
          if n == links { link[30] = false; }
          is_sound = is_sound && (n == 0 || mem[place] == 0);
          mem[place] = link as word;
          place = match link[31..=29] { 0 => special_address(link), 1 => special_indexed_address(link), _ => normal_address(link) };
        }
      }
      if mem[place] == 0 { mem[place] = any(); }
    when: is_sound
    then: ["A[a] == mem[place]", cells_changed() == 0, elapsed() == 1500 * (links as u64 + 2)]
    keeps: all_but(Aa)
  - at: 927.2@jz8nw7c 983@kcngat2
    name: every operand can be indirect
    of: [OR, CNT, SLP, DS, RXOR, TSF, DL, DA, DC, AA, LB, SB, SM, BS, RI, M, C, SCT, RJ]
    with: indirect
    given: {a: [0, 1], STATE: 1}
    states: 6
    prepare: |
      control[31..=30] = 2;
      let place = normal_address(control);
      let whole: word = any();
      mem[place] = whole;
      mem[place + 1] = 5;
      mem[Y] = control as word;
      let saved = cat(pair(a), B[1], P, ASR[3..=0]);
    when: place != Y && place + 1 != Y
    do: |
      execute(cat(instruction[31..=20], control[19..=0]));
      let direct = cat(all_but(0), pair_at(place));
      cat(A[next], A[a], B[1], P, ASR[3..=0]) = saved;
      mem[place] = whole;
      mem[place + 1] = 5;
      run();
    then: cat(all_but(0), pair_at(place)) == direct
  - at: 919.3@b65phby 1674-1676.2@t6dwbhs
    name: an indirect jump
    of: [J, LBJ, JL]
    with: indirect
    given: {a: 0}
    prepare: |
      control[30] = false;
      mem[Y] = control as word;
      let place = match control[31..=29] { 0 => special_address(control), 1 => special_indexed_address(control), _ => normal_address(control) };
    then: based(P[15..=0], P[19..=17]) == place
  - at: 280@9rchbmv 841@qt6mxk2 861@8b5hcfe 933@k2b4dbm 935.1@6brbe5y 980@dtvn5t9 2372-2373@wcd2tw3
    name: reading a character
    of: LA
    with: character
    when: place != Y
    then: A[a] == ((whole & mask).unsigned() >> position) as word
  - at: 935.2@96z0sk8
    name: storing a character
    of: SA
    with: character
    when: place != Y
    then: mem[place] == whole & !mask | A[a] << position & mask
  - at: 935.1-935.2@fjqc7s6 1274@4cqxbpn
    name: a character takes the place of the operand
    of: [OR, SC, MS, XOR, ALP, LLP, NLP, LLPN, CNT, SLP, SSUM, SDIF, ROR, RSC, RMS, RALP, RLP, RNLP, LDIF, ANA, AA, LSUM, LNA, LM,
         SB, SNA, SM, RA, RI, RAN, RD, M, C, CL, CM, CG]
    with: character
    states: 4
    prepare: let saved = cat(pair(a), ASR[3..=0]);
    when: place != Y
    do: |
      mem[place] = ((whole & mask).unsigned() >> position) as word;
      execute(cat(instruction[31..=20], control[19..=0]));
      let direct = cat(pair(a), ASR[3..=0], whole & !mask | mem[place] << position & mask);
      cat(A[next], A[a], ASR[3..=0]) = saved;
      mem[place] = whole;
      run();
    then: cat(pair(a), ASR[3..=0], mem[place]) == direct
  - at: 935.3-935.4@04q2kdq 981@djpawt3
    name: the next character
    of: [LA, SA, RI]
    with: character
    prepare: |
      control[31] = true;
      mem[Y] = control as word;
      let mut updated = control;
      if position >= width { updated[24..=20] = position - width; } else { updated[24..=20] = 0 - width; updated[12..=0] += 1; }
    when: place != Y
    states: 64
    then: mem[Y] == updated as word

  - at: 939.1@zb4qy24 1547@n2yfccy 1561.1@hq25apk 1564@yekv0sy 2194@kcx16fn
    name: a repeat steps through storage
    of: AA
    with: executive
    given: {a: 1, k: 3, b: 2, s: 3, y: 0o100, B7: {from: 0, to: 5}, B2: 0o1000, S3: 0o2000}
    states: 64
    prepare: |
      let stride = up_to(8) as ones_sub16 - 4;
      let mut total: word = 0;
      let mut last: ones_sub16 = 0o1000;
      for n in 0u20..5 {
        if n < B7 { let place = 0o2100 + last as u16 as u18; mem[place] = place as word; total += mem[place]; last += stride; }
      }
      mem[start] = cat(0o07u6, 4u3, 6u3, 0u4, stride) as word;
      mem[start + 1] = instruction as word;
      mem[start + 2] = stop_word();
    do: run_to_stop();
    then: [A1 == total, B7 == 0, B2 == last as u16 as u20, STATE == 1, elapsed() == 1500 + 1500 * old(B7) as u64 + 2250]
  - at: 1547@n2yfccy
    name: a task may repeat
    of: RP
    with: program
    given: {a: 4, B7: {from: 1, to: 9}}
    states: 8
    prepare: mem[start] = instruction as word; mem[start + 1] = order(0o14, 1, 0, 1);
    do: step(B7 as u32 + 1);
    then: [A1 == old(B7) as word, P == old(P) + 2]
  - at: 1564-1565@x2nf757 2469.2@fc4t07q
    name: a repeated replace may store through S6
    of: [RI, RXOR, RA, BS, SA]
    with: repeat
    given: {a: 0, s: 3, S3: 0o10000, S5: 0o30000, S6: 0o20000, B7: 1, A0: 0o50, A1: 0}
    states: 12
    prepare: |
      let special: u3 = if one_in(2) { 0 } else { between(1, 7) };
      mem[start][19..=17] = special;
      mem[0o12000] = 0o100;
      let result: word = match f { 0o35 => 0o101, 0o33 => 0o110, 0o24 => 0o50, _ => 0o150 };
    do: run_to_stop();
    then:
      - if special != 0 && f != 0o24 { only_stored(0o22000, 0, result) } else { only_stored(0o12000, 0o100, result) }
      - B1 == 1
  - at: 941@qfm9hw0 945-956@xe8yt73 959-964@c5p90w8
    name: some instructions are not repeated
    of: [JZ, JNE, HA, HLC, DL, DA, DAN, DC, DS, FA, FM, LBMP, XR, XRL, IO, XS, AEI, PEI, IPI, LIM, LXB, SXB]
    with: repeat
    given: {B7: 5, EQUAL: true, A1: 1}
    states: 3
    prepare: for n in 0u18..4 { mem[0o2000 + n] = 0; }
    do: step(2);
    then: "!REPEATING"
  - at: 985.1-985.2@gacg72q 987.1-987.2@q81r8ee 989@qaax40v
    name: a repeat follows its indirect word once
    of: AA
    with: executive
    given: {a: 1, k: 3, i: 1, y: 0o2100, B7: 3}
    states: 48
    prepare: |
      let kind: u2 = between(1, 3);
      let position: u5 = up_to(3) as u5 * 8;
      let control = cat(kind, 8u5, position, 2u3, 0u4, 0o2000u13) as word;
      let mut total: word = 0;
      for n in 0u18..3 {
        mem[0o2000 + n] = up_to(0x1FFFFFFF) as word;
        total += if kind == 2 { mem[0o2000 + n] } else { mem[0o2000 + n] >> position & 0xFF };
      }
      let mut updated = control;
      if kind == 3 { updated[24..=20] = position - 8; updated[12..=0] += (position == 0) as u13; }
      mem[0o2100] = control;
      mem[start] = order(0o07, 4, 6, 1);
      mem[start + 1] = instruction as word;
      mem[start + 2] = stop_word();
    do: run_to_stop();
    then: [A1 == total, B2 == 3, "mem[0o2100] == updated", elapsed() == 1500 + 4 * 1500 + 2250]
  - at: 985.3@94m40b6 987.3@pz0vfm6 989.2@vmp0gd5
    name: an interrupted repeat follows it again
    of: AA
    with: executive
    given: {a: 1, k: 3, i: 1, y: 0o2100, B7: 3}
    states: 24
    prepare: |
      let kind: u2 = between(1, 3);
      for n in 0u18..3 { mem[0o2000 + n] = 0x100; mem[0o2010 + n] = 0x3020; }
      mem[0o2100] = cat(kind, 8u5, 8u5, 2u3, 0u4, 0o2000u13) as word;
      mem[start] = order(0o07, 4, 6, 1);
      mem[start + 1] = instruction as word;
      mem[start + 2] = stop_word();
      mem[ICW3 as u18] = order(0o07, 0, 5, 0);
    do: |
      step(2);
      request_monitor(0, 5, 0);
      await_interrupt();
      let position = mem[0o2100][24..=20];
      mem[0o2100][12..=0] = 0o2010;
      run_to_stop();
    then:
      - position == if kind == 3 { 0 } else { 8 }
      - A1 == match kind { 1 => 1 + 2 * 0x30, 2 => 0x100 + 2 * 0x3020, _ => 1 + 2 * 0x20 }

not_behaviour:
  headings, captions, the heads of tables, and references: >-
    802@amp6jxc 804.4@85eee91 806@04747vg 810@t0d41j7 822.2-824@5tys3sv 838@5q5dvcb 844-846@4xz98vh 864-867@qv0r92h 869.2@hr5tjem 873@dtesf0e 882-888@2rmrz8p 901-903@ezvk19z 913@fwmyx6y 917@dscn7fp 921@fat4cc5 925.1@hr8ae8b 931.4@9w4zjav 935.5@yp4rdvd 937@z8e2qqs 939.2@wkpa5zs 943@ms6gm91 967-971@r0c6d08
    1549-1551@w9fg780 1561.2-1563@sjt29de 2341-2343@knq6w47 2348@4vbkerx 2353@9b29rkr 2358@wx405z8 2364@st412fq 2370@yt1ehr2 2375@7sb9pr7 2431-2433@pp2bbwa 2443@ep73nrh 2453-2455@gqw27zb 2465@szdh4md 2471@cczjxm5
  the processor's inner registers: 808@cebyyt5
  the names of fields, and what a field is for in general: 812.1@ty92njm 814-816@30pa553 818.2-818.3@2mjsahj 852@w0tjedj 2380-2392@de5q28t 2398@kjqz7q2 2408-2414@a5k83s9 2418@gkk84qh
unchecked:
  the manual allows any result: 957@6a5yd4m
  a rule for the programmer, which does not say what happens otherwise: 1676.3@h2kszpg 2420@39ghgf0
  the figure's drawing has another width, which an erratum takes: 853@81np066 860@922m2dv
