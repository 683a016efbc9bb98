# Chapter 8: the jump instructions.
version: 1
labelled_by: model
with: any keys

setups:
  any keys:
    with: often zero
    given: {JUMP1: any, JUMP2: any, JUMP3: any, STOP5: any, STOP6: any, STOP7: any}
    prepare: |
      let Y = operand().lower;
      if Y != at { mem[Y] = any(); }
      let is_return_jump = f >= 0o64;

patterns:
  - name: jump conditions
    at: 2308-2315@58dskvn 2339-2348@09bdk37 2373-2380@5mx2j6m 2404-2418@jyae37n
    match: >-
      j = (?<j>\d): (?<verb>Do not|Execute) (?:execute )?(?<return>return )?jump(?<stop> and stop)?(?: if (?:\((?<register>[AQ])\) is (?<sign>.*0)|JUMP (?<key>\d) key is set))?(?: regardless of key settings)?(?:; (?<clear>clear) bootstrap and interrupt modes)?\.(?:\nStop if STOP (?<stop_key>\d) key is set|\n(?<lock>Set) interrupt lockout)?
    words:
      verb: {Do not: "false", Execute: $sign}
      sign:
        "": $key
        + or + 0: "!$register[29]"
        + 0: $register == 0
        not + 0: $register != 0
        or 0: $register[29]         # the scan has lost both minus signs
      key: {"": "true", "1": JUMP1, "2": JUMP2, "3": JUMP3}
      stop: {and stop: "true", "": $stop_key}
      stop_key: {"": "false", "5": STOP5, "6": STOP6, "7": STOP7}
      clear: {clear: "false", "": $lock}
      lock: {Set: "true", "": old(LOCKOUT)}
      return: {"": "false", return: "true"}
    claim:
      given: {j: $j}
      states: 64
      prepare: let jumps = $verb;
      then:
        - "P == if jumps { Y + $return as address } else { old(P) }"
        - "mem[Y] == old(if jumps && $return { word { upper: mem[Y].upper, lower: P } } else { mem[Y] })"
        - halted() == $stop
        - LOCKOUT == $clear

claims:
  - at: 2308-2309@6djcdbt
    name: leaving the bootstrap mode
    given: {j: any, k: 0, b: 0, y: {from: 1, to: 0o17}, P: {from: 1, to: 0o16}, BOOTSTRAP: true}
    then: BOOTSTRAP == (j > 1)
  - at: 2284@wn1haf7 2296@m2k03xm 2359@egf55gg
    of: [f=60, f=64]
    given: {j: {from: 2, to: 7}}
    prepare: let jumps = skips_on(A, Q) == 1;
    then:
      - "P == if jumps { Y + is_return_jump as address } else { old(P) }"
      - "mem[Y].lower == old(if jumps && is_return_jump { P } else { mem[Y].lower })"
      - cells_changed() == (mem[Y] != old(mem[Y])) as u32
    keeps: [A, Q, bystanders()]
  - at: 2325@c9avrrb 2392@vf64gej
    given: {j: any}
    states: 160
    prepare: |
      let jumps = match j { 1 => JUMP1, 2 => JUMP2, 3 => JUMP3, _ => true };
      let stops = match j { 4 => true, 5 => STOP5, 6 => STOP6, 7 => STOP7, _ => false };
    then:
      - "P == if jumps { Y + is_return_jump as address } else { old(P) }"
      - "mem[Y].lower == old(if jumps && is_return_jump { P } else { mem[Y].lower })"
      - halted() == stops
    keeps: [A, Q, index_registers()]
  - at: 2325.4@05pzta0 2392.4@7z3z3wy
    name: starting after a stop
    given: {j: 4, k: 0, b: 0, y: {from: 0o2000, to: 0o17000}}
    prepare: |
      mem[y + is_return_jump as address] = word { upper: 0o11000, lower: 0o1234 };
    do: run(); resume(); step(1);
    then: [A == 0o1234, P == y + 1 + is_return_jump as address]
  - at: 2373-2374@1v9qm3j
    name: a return jump locks interrupts out
    with: interruptible
    given: {j: [0, 1, 4], A: 0}
    prepare: mem[1] = jump_to(1);
    do: run(); raise(between(0, 2), 9); step(2);
    then: "(P == 1 || P == old(P)) == (j <= 1)"
  - at: 2423.1-2423.2@an48n7c 2438@4ksymd4 2444@0m47ta5 2448@j4ajhha 2450-2451@rjgrqx2
    name: a subroutine
    about: The call is 64100, since 64000 does not jump.
    with: idling
    prepare: |
      let S: address = between(0o2000, 0o17000);
      mem[P] = word { upper: 0o20000, lower: 1 };
      mem[P + 1] = word { upper: 0o20000, lower: 2 };
      mem[P + 2] = word { upper: 0o64100, lower: S };
      mem[S + 1] = word { upper: 0o20000, lower: 4 };
      mem[S + 2] = word { upper: 0o61010, lower: S };
    do: step(2); let at_call = P; step(3);
    then: [at_call == old(P) + 2, A == 7, P == old(P) + 3, "mem[S] == P as word"]
  - at: 2431@nrf1xxq 2449@gryea9x
    name: the call 64000
    with: idling
    prepare: |
      let S: address = between(0o2000, 0o17000);
      mem[P] = word { upper: 0o64000, lower: S };
    do: step(1);
    then: cat(P, mem[S].lower) == cat(S + 1, old(P) + 1)

not_behaviour:
  headings: 2282@1f2byxv 2286@tvm918k 2317@ykmvr3f 2351@zj1bex1 2382-2384@dfa5c25 2421@ams1g58 2423.3-2427@mv9g7q9 2434-2436@mp8he1a 2446@cqc00r6
  rows of the example that stand for any instruction: 2429-2430@64v667h 2432@5qfq5ae 2439-2443@wywj5mh
