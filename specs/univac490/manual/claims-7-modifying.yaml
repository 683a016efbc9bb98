# Chapter 7: the modifying instructions.
version: 1
labelled_by: model
with: any state

setups:
  repeating:
    about: A Repeat of a few executions is at P. The word after it is to address base + (B1), which is first.
    given:
      {j: any, k: 0, b: 0, y: {from: 1, to: 6}, A: any, Q: any, B1: {from: 1, to: 3}, B6: {from: 0o100, to: 0o700}, B7: any,
       P: {from: 0o20000, to: 0o77700}}
    prepare: |
      let base: address = between(0o2000, 0o3000);
      let first = base + B1;
      for offset in 0..32 { mem[base - 8 + offset as address] = any(); }
      mem[P] = instruction as word;

definitions:
  run_repeat:
    about: Steps through the Repeat at P and all that it repeats.
    do: |
      step(1);
      for execution in 0..20 { if REPEATING { step(1); } }
  sum_of:
    about: A, after that many words are added to it.
    takes: {first: address, stride: address, count: address}
    returns: word
    do: |
      let mut sum = A;
      for number in 0..count { sum = plus(sum, mem[first + number * stride]); }
      sum
  counted_down:
    takes: {number: u3}
    returns: u120
    do: index_registers_with(number, B[number] - (B[number] != 0) as address)

patterns:
  - name: repeat modes
    at: 2201-2207@ejks4er
    match: '^For all .*?(?<change>does not cause any modification|increased by 1|decreased by 1|y \+ M × \(B\)j)'
    context: ['^j ?= ?(?<j>\d) or (?<also_j>\d)']
    words:
      change: {does not cause any modification: "0", increased by 1: "1", decreased by 1: "0o77777", y + M × (B)j: B1}
    claim:
      of: RPT
      with: repeating
      states: 64
      given: {j: [$j, $also_j]}
      prepare: |
        let replaces: bool = any();
        mem[P + 1] = word { upper: if replaces { 0o24031 } else { 0o20031 }, lower: base };
      do: run_repeat();
      then: A == old(sum_of(first, $change, y))
  - name: repeated replace instructions
    at: 2201-2207@ejks4er
    match: '^j ?= ?(?<j>\d) or (?<also_j>\d): If .* replaced at address ȳ \+ \(B\)_(?<register>\d)'
    claim:
      of: RPT
      with: repeating
      states: 64
      given: {j: [$j, $also_j]}
      prepare: |
        let code: u6 = match from_to(0, 12) {
          0 => 0o24, 1 => 0o25, 2 => 0o34, 3 => 0o35, 4 => 0o36, 5 => 0o37, 6 => 0o44, 7 => 0o45, 8 => 0o46, 9 => 0o54,
          10 => 0o55, 11 => 0o56, _ => 0o57,
        };
        mem[P + 1] = cat(code, 0o031u9, base) as word;
        let last = first + (y - 1) * match j & 3 { 0 => 0, 1 => 1, 2 => 0o77777, _ => B1 };
      do: run_repeat();
      then: mem[last + B$register] == A
      keeps: ["mem[first]", "mem[last]"]
  - name: register of B Skip
    at: 2240-2247@ked37vv
    match: &register 'j = (?<j>\d): B-register (?<register>\d)'
    claim:
      given: {j: $j, k: 3}
      states: 24
      when: B$register != mem[at].lower && B$register != 0o77777
      then: index_registers() == old(index_registers_with($register, B$register + 1))
  - name: register of B Jump
    at: 2273-2280@0syv3xj
    match: *register
    claim:
      given: {j: $j, k: 0}
      states: 24
      then: index_registers() == old(counted_down($register))

claims:
  - at: 156.2@gsmc7hm 2176@fj332ek 2185-2187.1@f02a8fn 2187.6-2187.7@v4b5jc6 2211@mkg531f
    of: RPT
    with: repeating
    given: {j: 1}
    prepare: |
      mem[P + 1] = word { upper: 0o20031, lower: base };
    do: run_repeat();
    then: ["A == old(sum_of(first, 1, y))", B7 == 0, P == old(P) + 2, cells_changed() == 0]
    keeps: [Q, B1, B6, LOCKOUT]
  - at: 2187.2-2187.5@rfftvp8
    given: {j: any}
    then: [B7 == old(operand().lower), P == old(P) + (B7 == 0) as address, REPEATING == (B7 != 0)]
    keeps: [A, Q, B1, B2, B3, B4, B5, B6]
  - at: 2207.2@ttc5tpn
    name: the Mth modification
    about: Enter A takes its own address as operand, with any B-register but the counter.
    of: RPT
    with: repeating
    given: {j: [3, 7], B1-B6: any}
    prepare: |
      let index: u3 = between(0, 6);
      mem[P + 1] = cat(0o1100u12, index, base) as word;
      let mut last = base;
      for execution in 0..y { last = end_around_sum(last, B[index]); }
    do: run_repeat();
    then: A == last as word
  - at: 2187.2@bs4r0gy
    name: the longest repeat
    of: RPT
    with: repeating
    given: {j: 0, y: 0o77777, A: 0}
    states: 1
    prepare: |
      mem[P + 1] = word { upper: 0o20000, lower: 1 };
      mem[P + 2] = jump_to(P + 2);
    do: step(32800);
    then: [A == 32767, B7 == 0]
  - at: 2201.2@xs2zjv1 2211.1@mjczrqb
    name: only a repeated replace uses B6
    about: A store is repeated, and a replace follows it.
    of: RPT
    with: repeating
    given: {j: [0, 4]}
    prepare: |
      mem[P + 1] = word { upper: 0o14030, lower: base };
      mem[P + 2] = word { upper: 0o36030, lower: first };
    do: run_repeat(); step(1);
    then: ["mem[base] == Q", "mem[first] == old(plus(mem[first], 1))", P == old(P) + 3]
    keeps: ["mem[base + B6]", "mem[first + B6]"]
  - at: 2187.8@ccgc5x6
    name: no interrupt during a repeat
    of: RPT
    with: [interruptible, repeating]
    given: {j: 0, y: {from: 2, to: 6}}
    prepare: |
      mem[P + 1] = word { upper: 0o20030, lower: base };
      set_entrance(0);
      mem[0o37] = 0o7777777777;
      let cause: u2 = between(0, 3);
    do: |
      step(from_to(1, 2));
      match cause { 0 => raise_external(3), 1 => raise_output(3), 2 => raise_input(3), _ => fire_clock_tick() }
      step(12);
    then:
      - A == old(sum_of(base, 0, y))
      - "entrance_taken() == match cause { 0 => 0o23, 1 => 0o63, 2 => 0o43, _ => 0 }"
  - at: 2212@jrbgc03
    name: a skip ends a repeat
    about: Enter A steps through the words, and skips at the one that is zero.
    of: RPT
    with: repeating
    given: {j: [1, 5]}
    prepare: |
      let M: address = between(1, y);
      for offset in 0..M { mem[first + offset] = (M - 1 - offset) as word; }
      mem[P + 1] = word { upper: 0o11431, lower: base };
    do: run_repeat();
    then: [B7 == y - M, A == 0, P == old(P) + 3]
  - at: 2213@vt961f9
    name: a repeated jump
    of: RPT
    with: repeating
    given: {j: 1}
    prepare: mem[P + 1] = jump_to(base);
    do: run_repeat();
    then: [P == base + y - 1, B7 == 0]

  - at: 2177@bw742x1 2225@jk817dj
    of: BSK.B
    given: {j: {from: 1, to: 7}, b: 0}
    prepare: |
      let Y = operand().lower;
      if one_in(2) { B[j] = Y; }
    when: B[j] != 0o77777 || Y == 0o77777
    then:
      - {when: "B[j] == Y", then: "B[j] == 0 && P == old(P) + 1"}
      - {when: "B[j] != Y", then: "B[j] == old(B[j]) + 1 && P == old(P)"}
      - cells_changed() == 0
    keeps: [A, Q]
  - at: 2239@h3gcbm3
    then: P == old(P + (operand().lower == 0) as address)
    keeps: [index_registers()]
  - at: 2178@zsys8hh 2259@yapqwzf
    of: BJP.B
    given: {j: any}
    then:
      - {when: "j == 0 || B[j] == 0", then: P == old(P) && index_registers() == old(index_registers())}
      - {when: "j != 0 && B[j] != 0", then: "P == old(operand().lower) && B[j] == old(B[j]) - 1"}
      - cells_changed() == 0
    keeps: [A, Q]

not_behaviour:
  headings, and words that introduce a list: 2172-2174@g4av9nt 2180@pbbms7y 2209@b8y0t2n 2215@c2a7xkm 2249@v05035k
