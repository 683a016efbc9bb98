# Memory lockout, with the worked examples of Table 16.
version: 1
labelled_by: model
with: segment

setups:
  segment:
    about: A task whose segment 3 has any rights and any size. The displacement is at its edge, or anywhere.
    with: program
    given: {MLO_DISABLE: false, S3: {from: 0o40000, to: 0o400000}}
    prepare: |
      let rights = up_to(15) as u4;
      let limit: u16 = if one_in(4) { 0xFFFC } else { between(2, 0xFFFC) };
      SPR3 = cat(rights, 0u1, limit);
      let displacement: u16 = if one_in(4) { between(0, 0xFFFD) } else { limit + up_to(2) as u16 - 1 };
      let is_within = displacement <= limit;
      let place = S3 + displacement as u18;
      B1 = displacement as u20;
      A1 = 0o77;
      mem[place] = 0o1234;
  reference:
    about: An instruction whose operand is at that displacement.
    with: segment
    given: {a: 0, k: 3, b: 1, s: 3}
  example:
    about: What Table 16 assumes.
    with: program
    given: {MLO_DISABLE: false, S3: 0o15000, SPR3: 0o6004000, B2: 0o3000}

words:
  interrupt:
    None: STATE == 0
    Instruction limit: trapped(14)
    Operand limit: trapped(10)
    Operand read or indirect addressing: trapped(6)
    Operand Write: trapped(9)
  answer: {"Yes": "true", "No": "false"}

patterns:
  - name: examples of instructions in a segment
    at: 1442-1443@6ddecqx
    match: '^Instruction, P_s =(?<s>\d), P_d =(?<d>\d+)\t(?<place>\d+)\t\w+\t\w+ I =(?<right>\d)\t(?<answer>\w+)\t(?<interrupt>.+)$'
    claim:
      with: example
      states: 4
      prepare: SPR3[20] = $right; P = pointing($s, $d@octal); mem[$place@octal] = order(0o10, 1, 0, 5);
      do: step(1);
      then: ["(A1 == 5) == $answer", $interrupt]
  - name: examples of operands in a segment
    at: 1444-1447@fp49v6j
    match: '^Operand (?<use>\w+) s =(?<s>\d), b =(?<b>\d), i =(?<i>\d), y =(?<y>\d+)\t(?<place>\d+)\t\w+\t\w+ (?<right>\w+) =(?<value>\d)\t(?<answer>\w+)\t(?<interrupt>.+)$'
    words:
      use: {Read: "0o10", Write: "0o24"}
      right: {OR: "19", OW: "18", IA: "17"}
    claim:
      with: example
      states: 4
      prepare: |
        SPR3[$right] = $value;
        mem[$place@octal] = 5;
        mem[start] = through(order($use, 1, 3, $y@octal), $b, $i, $s);
      do: step(1);
      then: ["if $answer { A1 == mem[$place@octal] } else { A1 == 0 && mem[$place@octal] == 5 }", $interrupt]

claims:
  - at: 154.5@pw66316 586.2@4apat5z 647.1-647.2@j6w0m22 649@cm4cff2 651-654@c777b59 660-663@tr5kfwj 667-668@fhksj6m 1415-1417.1@gdhpxrq 1421@qc5fxmz
    name: reading
    prepare: mem[start] = through(order(0o10, 1, 3, 0), 1, false, 3);
    do: step(1);
    then:
      - A1 == if SPR3[19] && is_within { 0o1234 } else { 0o77 }
      - {when: "!SPR3[19]", then: trapped(6)}
      - {when: "SPR3[19] && !is_within", then: trapped(10)}
  - at: 664@fqh3fhe 668@ttxw7pv 1420@yjm78sa
    name: storing
    prepare: mem[start] = through(order(0o24, 1, 3, 0), 1, false, 3);
    do: step(1);
    then:
      - only_stored(place, 0o1234, if SPR3[18] && is_within { 0o77 } else { 0o1234 })
      - {when: "!SPR3[18]", then: trapped(9)}
      - {when: "SPR3[18] && !is_within", then: trapped(10)}
  - at: 663-664@dbtndwt 668@ttxw7pv
    name: every kind of reference is checked
    of: [OR, CNT, SLP, SSUM, DS, ROR, TSF, DL, DC, FA, LB, SB, BZ, RI, RA, M, BC, CL, LCT, SCT, RJ]
    with: reference
    states: 14
    prepare: |
      mem[start] = instruction as word;
      let second = instruction[22..=20];
      let is_store = f == 2 && second >= 4 || f == 0o23 || f == 0o53 || f == 0o56;
      let is_replace = f == 3 || f >= 0o32 && f <= 0o37;
      let is_double = f == 5 || f == 6 || f == 2 && second == 7;
      let allowed = (is_store || SPR3[19]) && (!is_store && !is_replace || SPR3[18]) && displacement + is_double as u16 <= limit;
    do: step(1);
    then:
      - (STATE == 0) == allowed
      - {when: "!allowed", then: "cells_changed() == 0 && A0 == 0 && A1 == 0o77"}
  - at: 663@xm9hybc 904@dj11dbg
    name: a literal is no reference
    prepare: mem[start] = through(order(0o10, 1, 0, 5), 0, false, 3);
    states: 16
    do: step(1);
    then: A1 == 0o60005
  - at: 665@60dbhdw 669@pgjcmse 1422@8aczxwm
    name: executing
    prepare: P = pointing(3, displacement); mem[place] = order(0o10, 1, 0, 5);
    do: step(1);
    then:
      - A1 == if SPR3[20] && is_within { 5 } else { 0o77 }
      - {when: "!SPR3[20]", then: trapped(13)}
      - {when: "SPR3[20] && !is_within", then: trapped(14)}
  - at: 665@60dbhdw 669@pgjcmse
    name: executing remotely
    of: [XR, XRL]
    given: {b: 1, s: 3}
    states: 24
    prepare: |
      mem[start] = instruction as word;
      mem[place] = cat(half(0o70, 1, 2, 0, false), half(0o70, 1, 2, 0, false)) as word;
    do: step(1);
    then: (A1 != 0o77) == (SPR3[20] && is_within)
  - at: 666@n9wgjzf 1419@s0n2ze4
    name: indirect addressing
    prepare: |
      mem[start] = through(order(0o10, 1, 3, 0), 1, true, 3);
      mem[place] = 0x80000000 | 0o2000;
      mem[0o2000] = 5;
    do: step(1);
    then:
      - A1 == if SPR3[17] && is_within { 5 } else { 0o77 }
      - {when: "!SPR3[17]", then: trapped(6)}
      - {when: "SPR3[17] && !is_within", then: trapped(10)}
  - at: 670@1fwrcng 1417.2@8hgmypm
    name: an indirect word may use the interrupt set
    with: program
    given: {MLO_DISABLE: false, S3: 0o40000, S4: 0o50000, IS4: 0o60000, B2: 1, IB2: 2}
    states: 48
    prepare: |
      SPR3[16] = any();
      let kind: u3 = match up_to(2) { 0 => 0, 1 => 1, _ => 4 };
      B2[19..=17] = 4;
      IB2[19..=17] = 4;
      mem[start] = through(order(0o10, 1, 3, 0), 0, true, 3);
      mem[0o40000] = match kind { 0 => cat(kind, 0u9, 4u3, 0u17), 1 => cat(kind, 0u9, 2u3, 0u17), _ => cat(kind, 0u9, 2u3, 0u1, 4u3, 0u13) } as word;
      let place: u18 = if SPR3[16] { 0o60000 + 2 * (kind != 0) as u18 } else { 0o50000 + (kind != 0) as u18 };
      mem[place] = 5;
    do: step(1);
    then: A1 == 5
  - at: 1424-1439@3c9qhcg
    name: the limits of the example
    with: example
    given: {B1: [0, 1, 0o3777, 0o4000, 0o4001]}
    states: 24
    prepare: |
      mem[start] = through(order(0o10, 1, 3, 0), 1, false, 3);
      mem[0o15000 + B1 as u18] = 5;
    do: step(1);
    then: (A1 == 5) == (0o15000 + B1 <= 0o21000)
  - at: 612@1vmavn8 647.3@gddv8yy 713@bnn0k07 2615@d0gcc12
    name: an interrupt lifts the lockout
    states: 16
    prepare: |
      mem[start] = order(0o07, 0, 0, 0);
      IS3 = S3;
      IA1 = 0o77;
      mem[ICW4 as u18] = through(order(0o34, 1, 3, 0), 1, false, 3);
      IB1 = B1;
    do: await_interrupt(); step(1);
    then: ["mem[place] == 0o1234 + 0o77", "ASR[9]"]
  - at: 647.4@8kh0akf 674@e8sax2n
    name: another processor is not locked out
    with: executive
    given: {SPR0: 0o4001777}
    states: 4
    prepare: |
      mem[0] = order(0o35, 1, 3, 0o2000);
      mem[1] = stop_word();
      mem[start] = order(0o53, 0, 6, start as u13);
    do: |
      execute(order(0o07, 1, 0, 2) as u32);
      STATE = 0;
      MLO_DISABLE = false;
      run_for(100_000);
    then: mem[0o2000] == 1 && STATE == 0
  - at: 675@df7jj4h
    name: a controller is not locked out
    with: program
    given: {MLO_DISABLE: true, SPR0: 0o4001777}
    states: 4
    prepare: mem[0o3000] = io_order(0o25, 0, 0, false, false, 0o2000);
    do: |
      as_executive(order(0o07, K as u3, 4, 0o3000));
      MLO_DISABLE = false;
      idle_for(30_000);
    then: mem[0o2000] == 1

not_behaviour:
  headings, advice, and a reference: 645@bdphhzd 658.1@4fys95h 672@2jkjnv7 1413@gbces7v 1441@thez705
