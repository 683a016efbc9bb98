# Section 4: the adder, the control registers, the processor state and guard mode.
version: 1
labelled_by: model
with: one word
setups:
  limited:
    with: [registers, trapped]
    about: S is the absolute address, which is in, just outside or far from the limits of its own area.
    given: {D2: any, D3: any, BS: {from: 4, to: 0o20}, BI: {from: 0o200, to: 0o277}, BD: {from: 0o400, to: 0o677}, u: {from: 0o1000, to: 0o30000}}
    prepare: |
      let is_i_area = u[15..=9] <= BS;
      let S = u as u18 + cat(if is_i_area { BI } else { BD }, 0u9);
      let block = S[17..=9];
      SLR = any();
      let upper: u9 = block + between(0, 4) - 1;
      let lower: u9 = block + 1 - between(0, 4);
      if is_i_area { SLR[35..=18] = cat(upper, lower); } else { SLR[17..=0] = cat(upper, lower); }
      let is_inside = lower <= block && block <= upper;
      mem[S] = any();
  guarded:
    with: trapped
    given: {D2: true, D3: any, SLR: 0o777000777000, u: 0o1000}

claims:
  - at: 682-683@jg0cg2r 686-709@c1er6q7
    name: the subtractive adder
    of: AA
    prepare: if any() { A[a] = 6; mem[u] = 2; } else if any() { mem[u] = !A[a]; }
    then: A[a].unsigned() == old(A[a] as u36 - !mem[u] as u36 - (A[a].unsigned() < !mem[u].unsigned()) as u36)
  - at: 1751-1752@p732and 1770@shnz5nx 1776@pwg53jn
    name: overflow and carry
    of: AA
    then: flags_follow(old(A[a][35]), mem[u][35], A[a][35])
  - at: 1796-1800@hfee0rr
    name: special cases for carry
    of: AA
    states: 40
    prepare: mem[u] = if any() { !A[a] } else { 0o777777777777 };
    then: CARRY
  - at: 1806-1840@rbqdqr1
    name: what conditions the designators
    of: additions
    given: {CARRY: true, OVERFLOW: true}
    states: 4
    prepare: |
      A[a] = 0; A_PLUS_1[a] = 0; X[a] = 0; mem[u + 1] = 1;
      mem[u] = 1;
    then: ["!CARRY", "!OVERFLOW"]
  - at: 175-176@dhqtyxk 1147-1148@cnq74y5 2156@ngyfh2j
    name: the bits of carry and overflow
    of: AA
    prepare: "let is_carry: bool = any(); A[a] = if is_carry { 0o777777777776 } else { 0o377777777777 }; mem[u] = 2;"
    states: 8
    then: PSR[28..=27] == (if is_carry { 0b01 } else { 0b10 })
  - at: 1770@shnz5nx 1777@e9vj9bs
    name: the bits of overflow and carry in their definitions
    of: AA
    states: 4
    given: {"A[a]": 0o377777777777, "mem[u]": 1}
    then: PSR[27] && !PSR[28]

  - at: 142@mt5w19y 481-482@15p26z1 677@k45b93x 777-779@48z8km9 947-949@ms7t7z3 1202.2-1204@3qnwq6x 1213@q3amtp1
    name: the A registers
    of: LA
    then: CONTROL[(if D6 { 0o154 } else { 0o14 }) + a as u7] == mem[u]
    keeps: ["CONTROL[(if D6 { 0o14 } else { 0o154 }) + a as u7]"]
  - at: 794@nzenj47
    name: the registers beyond the last A
    of: DFU
    given: {a: {from: 13, to: 15}}
    states: 40
    prepare: mem[u] = 0o200312345670; mem[u + 1] = any(); let first = (if D6 { 0o154 } else { 0o14 }) + a as u7;
    then: ["CONTROL[first] == 0o2003", "CONTROL[first + 1] == 0o12345670", "CONTROL[first + 2] == mem[u + 1]"]
  - at: 143@d4kktzf 488-489@qj984mw 737@sre4ttd 941-944@3dzbfx9 1204@7pj1vre 1213@q3amtp1
    name: the X registers
    of: LX
    given: {a: {from: 1, to: 15}}
    then: CONTROL[(if D6 { 0o140 } else { 0 }) + a as u7] == mem[u]
    keeps: ["CONTROL[(if D6 { 0 } else { 0o140 }) + a as u7]"]
  - at: 144@m0d6h8j 495-496@6vnzvkf 1207@28s3egp 1213@q3amtp1
    name: the R registers
    of: LR
    then: CONTROL[(if D6 { 0o120 } else { 0o100 }) + a as u7] == mem[u]
    keeps: ["CONTROL[(if D6 { 0o100 } else { 0o120 }) + a as u7]"]
  - at: 783-785@hxy12sy 1008@5g813s0 1204@7pj1vre
    name: an A register as an index
    with: running
    given: {D6: any}
    states: 40
    prepare: "let register: u4 = between(0, 3); mem[0o1234] = any();"
    do: |
      obey(0o10, 0o16, register, 0o234);
      execute(basic { f: 0o10, a: 9, x: 12 + register, u: 0o1000 } as u36);
    then: A[9] == mem[0o1234]
  - at: 895@kngf573 909@wbka14g 921-925@vg88vyh 929-933@5hh0kfh 986@9emr6qw 988@1amxxaw 992-1000@xmzsxnx
    name: the repeat count and the mask
    of: MSE
    states: 40
    prepare: |
      let first: u7 = if D6 { 0o120 } else { 0o100 };
      CONTROL[first + 1] = 5; CONTROL[first + 2] = 0o77;
      CONTROL[(first ^ 0o20) + 2] = 0o7700;
      mem[u] = A[a] ^ 0o7700;
    then: ["CONTROL[first + 1] == 4", P == old(P) + 1]
  - at: 917@v49cxcx 936@cdy082g 952@a0z3n7a 981@8nwpy2e 989@gq1w87r 991@wf6r1tt 1001@zy9w5nh 1006@smgs84e
    name: unassigned registers
    of: SA
    given: {u: [0o34, 0o37, 0o103, 0o117, 0o120, 0o123, 0o137, 0o174, 0o177]}
    states: 24
    do: power_on(); run(); idle_for(500_000);
    then: CONTROL[u as u7] == old(A[a])
  - at: 897-900@121kj1r
    name: the width of the repeat count
    of: SE
    states: 24
    prepare: "R[1].upper = any(); let count: u18 = if any() { 0 } else { 1 << between(0, 16) as u5 }; R[1].lower = count; mem[u] = A[a];"
    then: ["P == old(P) + (count != 0) as u18", "R[1].lower == count - count.min(1)"]
  - at: 905@503gjgy 13980@xycgwp8
    name: an interrupted repeat
    of: [SE, BT]
    with: trapped
    given: {a: 2, x: 1, h: 1, u: 0o1000}
    states: 3
    prepare: |
      power_on();
      CONTROL[0o100] = 1;
      R1 = 1000; X1 = 0o1000000; X2 = 0o1010000; A2 = 1;
      mem[P] = instruction as word;
      mem[P + 1] = order(0o74, 0o05, 0, 0o30000);
      mem[0o631] = order(0o72, 0o15, 0, 0);
      mem[0o632] = basic { f: 0o74, j: 0o07, x: 11 } as word;
    do: run_for(3_000_000);
    then: [captured() == old(P), R1 == 0, X1.lower == 1000, P == 0o30000]
  - at: 882-888@jmhzjqh 985@3na8tf6 14257-14258@4p0a43p
    name: the rate of the clock
    with: running
    states: 24
    prepare: "power_on(); let ticks: u18 = between(1, 5000); CONTROL[0o100] = cat(any() as u18, 6000u18) as word;"
    do: idle_for(ticks as u64 * 200_000 + 1000); obey(0o10, 0, 0, 0o100);
    then: ["A0.lower == 6000 - ticks", "A0.upper == old(CONTROL[0o100].upper)"]
  - at: 890-891@te1x1f8 14255@hgq3q6a
    name: the clock interrupts as it passes zero
    with: trapped
    states: 24
    prepare: "power_on(); let count: u18 = if any() { 5000 } else { between(0, 20) }; CONTROL[0o100] = count as word;"
    do: |
      idle_for(count as u64 * 200_000 + 1000);
      let early = interrupt_taken();
      idle_for(200_000);
      let late = interrupt_taken();
    then: [early == 0, late == 0o231]
  - at: 14256@pv3zja9
    name: the clock's switch
    with: trapped
    states: 8
    prepare: power_on(); CONTROL[0o100] = 2; REAL_TIME_CLOCK = any();
    do: idle_for(1_000_000); let location = interrupt_taken();
    then: ["location == (if REAL_TIME_CLOCK { 0o231 } else { 0 })", "(CONTROL[0o100] == 2) == !REAL_TIME_CLOCK"]

  - at: 177-186@p35h9ta 1129-1143@rq2d4yj 1149.1@hvywbyf 1158.1@pny9f2v 1183.1@s6gx1dd 1189.1@pfa3c1y 1202.1@ba4nq3z 1215.1@2zkp3v4 1224.1@jb9kvyd 1927-1934@ztxt2pm 2099-2101@y17gn97 2145-2152@3yq8vpw 2180-2182@5qcx9wp 2237@3pm30nx 2240@kza3mpm 12058@48bdz92 13444@ff56j4b
    name: the processor state register
    of: LPS
    prepare: mem[P] = order(0o74, 0o06, 0, 0);
    do: run(); step(1);
    then:
      - cat(D8, D7, D6, D5, D4, D3, D2, OVERFLOW, CARRY) == mem[u][35..=27]
      - BI == mem[u][26..=18]
      - BS == mem[u][15..=9]
      - BD == mem[u][8..=0]
      - PSR == mem[u] as u36 & 0o777777177777
    keeps: [SLR]
  - at: 2102@bw74m3f
    name: a processor state from a control register
    of: LPS
    given: {u: [0, 0o104]}
    states: 24
    prepare: mem[P] = order(0o74, 0o06, 0, 0); CONTROL[u as u7] = any();
    do: run(); step(1);
    then: PSR == CONTROL[u as u7] as u36 & 0o777777177777
  - at: 2450@75zaygk 2484@vqqepxf 12067@s9rea41
    name: the delay of a new processor state
    with: running
    states: 16
    prepare: |
      mem[0o777] = 0o100;
      mem[0o2000] = any(); mem[0o102000] = any();
      mem[P] = order(0o72, 0o15, 0, 0o777);
      mem[P + 1] = order(0o10, 0, 0, 0o2000);
      mem[P + 2] = order(0o10, 0, 1, 0o2000);
    do: step(3);
    then: ["A0 == mem[0o2000]", "A1 == mem[0o102000]"]
  - at: 1066-1067@r6y44en 1099-1105@8ngpk2j 1120@wanwgg3 2531-2536@mde8ve7 12076@q7v6d93 12121@pfj7ept 13446-13447@mqwzfef
    name: load storage limits
    of: f=72 j=16
    then: SLR == mem[u] as u36
    keeps: [P, PSR]
  - at: 1122-1123@js8jpvx 1285@f8bdh7t 1896@x6mb49m 2085@h94djk4 1902-1904@9q1md96 2537@azqdsxv
    name: entering guard mode
    with: trapped
    states: 4
    prepare: |
      mem[0o777] = 1 << 29;
      SLR = 0o777000777000;
      mem[P] = order(0o72, 0o15, 0, 0o777);
    do: |
      step(1);
      let first = interrupt_taken();
      obey(0o72, 0o15, 0, 0o776);
      let second = interrupt_taken();
    then: [first == 0, second == 0o243]
  - at: 728@gmjn5qe 1231-1235@z2c2emf 1908-1910@zna4dnr 1940-1943@pqwm9sw 2104@frkjpp3 2163@dyrek1k 2188@w46s56t 2539-2541@30zdr2m 2570-2571@shh78z3 11953-11954@mqw0a85 13430-13433@wy0bk2j 13731-13735@t0m46r8 974@ha4yk7j
    name: the processor state at an interrupt
    with: trapped
    prepare: |
      PSR = any();
      SLR = any();
      mem[0o232] = order(0o74, 0o06, 0, 0); mem[0o241] = mem[0o232]; mem[0o242] = mem[0o232];
    do: |
      let cause: u2 = between(0, 2);
      match cause { 0 => press_synchronous(0), 1 => obey(0, 0, 0, 0), _ => obey(0o72, 0o11, 0, 0) }
      step(1);
    then: ["CONTROL[0] == old(PSR) as word", "PSR[35..=27] == 0o300", "PSR[26..=0] == old(PSR[26..=0])"]
    keeps: [SLR]

  - at: 199-209@r80y4gd 1068-1079@rmh9kh5 1084-1087@cdh934e 1095-1096@enrs8fd 1109-1118@4s7cpka 1149.2@g05txrp 1155@ym5v10m 1158.2-1163@ve997jr 1168-1180@qw70je5 2160-2166@dvydafc 2070@4ydsgf1 2493-2498@yr71z31 2504-2524@jm73ayr 2527@y9esb7q 2546-2548@9706090 12123-12127@xsa40tf 14518@1xjzday 14525@h2x6nx6
    name: a store beyond the limits
    of: SA
    with: limited
    states: 300
    do: let value = A[a]; run(); let location = interrupt_taken();
    then:
      - {when: is_inside || !D2 && !D3, then: "location == 0 && mem[S] == value"}
      - {when: "!is_inside && (D2 || D3)", then: "location == 0o243 && mem[S] == old(mem[S])"}
  - at: 1072@ry4pp1w 1149.2@g05txrp 1168-1180@qw70je5 2165-2166@t2rs6e3 2546@v5r2z6w 14518@1xjzday
    name: a read beyond the limits
    of: [LA, DL, LR, AA, TE, FA, LSC]
    with: limited
    states: 40
    when: u[8..=0] != 0o777 && a != 0
    do: run();
    then: (FAULT == 0o243) == (!is_inside && D2 && !D3)
  - at: 1072@ry4pp1w 1149.2@g05txrp 1168-1180@qw70je5 2546@v5r2z6w 2554@7jr8tfb
    name: a jump beyond the limits
    of: [J, LMJ, AAIJ, JNZ]
    with: limited
    given: {a: 0}
    states: 40
    prepare: A[a] = 1;
    then:
      - {when: is_inside || !D2 || D3, then: FAULT == 0 && P == S}
      - {when: "!is_inside && D2 && !D3", then: FAULT == 0o243 && P == old(P)}
  - at: 14518@1xjzday
    name: other stores beyond the limits
    of: [SNA, SMA, SZ, SR, SX, DS, SLJ, SCN]
    with: limited
    when: u[8..=0] != 0o777 && !is_inside
    then: ["(FAULT == 0o243) == (D2 || D3)", "FAULT == 0 || cells_changed() == 0"]
  - at: 1245-1253@6qy775p 2554@7jr8tfb
    name: P is not checked
    with: trapped
    given: {D2: true, SLR: 0o001001001001}
    states: 8
    prepare: mem[P] = order(0o10, 0o16, 0, 5); mem[P + 1] = order(0o60, 0o16, 0, 0);
    do: step(2); let location = interrupt_taken();
    then: [A0 == 5, location == 0, P == old(P) + 4]
  - at: 1159@q8xh45f 1275@90jpe32 14514-14515@5ka9q43
    name: guarded control registers
    of: [SA, SZ]
    with: guarded
    given: {D2: any, D4: any, D6: false, u: [0, 0o37, 0o40, 0o57, 0o77, 0o100, 0o101, 0o117, 0o120, 0o150, 0o177]}
    states: 120
    prepare: CONTROL[u as u7] = any();
    then:
      - (FAULT == 0o243) == ((D2 || D3) && !D4 && (u >= 0o40 && u <= 0o100 || u >= 0o120))
      - FAULT == 0 || CONTROL[u as u7] == old(CONTROL[u as u7])
  - at: 1153@a63123m 1264-1266@vay5m8t 1274@3ksfcbr 14189@0bc42e9 14504@an1wtr7 14513@7ym6872 14530@f1ezk2r
    name: guarded input and output
    of: [LIC, LICM, JIC, DIC, LOC, LOCM, JOC, DOC, LFC, LFCM, JFC, AACI, PACI]
    with: guarded
    given: {D2: any, "mem[u]": 0o5002000}
    states: 8
    do: run(); let location = interrupt_taken();
    then: ["location == (if old(D2) { 0o243 } else { 0 })", "location == 0 || captured() == old(P)"]
  - at: 1287@m91bmjq
    name: the location of the guard mode interrupt
    of: LSL
    with: guarded
    states: 4
    do: run(); let location = interrupt_taken();
    then: location == 0o242
  - at: 1276-1278@s1c2vwz 9041@gs44z0z 14523@550thw9
    name: the limit on a lockout
    of: PAIJ
    with: guarded
    given: {D2: any, D3: false}
    states: 12
    prepare: "let is_ended: bool = any();"
    do: |
      run();
      idle_for(98_000);
      let early = interrupt_taken();
      if is_ended { allow_interrupts(); }
      idle_for(3_000);
      let late = interrupt_taken();
    then: [early == 0, "late == (if old(D2) && !is_ended { 0o243 } else { 0 })"]
  - at: 13992-13995@djbb81g
    name: a waiting interrupt in guard mode
    with: guarded
    given: {D2: false, D3: false}
    states: 4
    do: |
      prevent_interrupts();
      D2 = true;
      press_synchronous(0);
      let first = interrupt_taken();
      idle_for(97_000);
      let early = interrupt_taken();
      idle_for(3_000);
      let late = interrupt_taken();
    then: [first + early == 0, late == 0o243]
  - at: 1159@q8xh45f 1275@90jpe32 14514-14515@5ka9q43
    name: other writes to guarded control registers
    of: [LR, JGD, DS]
    with: guarded
    given: {D2: any, a: [0, 1], j: [0, 4], u: [0o37, 0o101, 0o117]}
    states: 40
    prepare: |
      let code = instruction[35..=30];
      let is_guarded = if code == 0o23 { a == 0 } else if code == 0o70 { instruction[28] && a == 0 } else { u != 0o101 };
    then: (FAULT == 0o243) == ((D2 || D3) && is_guarded)
  - at: 1149.2@g05txrp 2495@drqx8me 14518@1xjzday
    name: repeated and remote references beyond the limits
    of: [SE, EX, BT]
    with: limited
    given: {a: 1, x: 2, D3: false}
    states: 40
    prepare: R[1] = 1; X[1] = 0; X[2] = 0; mem[S] = order(0o74, 0o06, 0, 0);
    then: (FAULT == 0o243) == (!is_inside && D2)
  - at: 1149.2@g05txrp 2495@drqx8me 14518@1xjzday
    name: an indirect word beyond the limits
    of: LA
    with: limited
    given: {i: 1}
    states: 60
    prepare: mem[S] = 0o104;
    then: (FAULT == 0o243) == (!is_inside && D2 && !D3)
  - at: 1159@q8xh45f 2495@drqx8me 14518@1xjzday
    name: a second word beyond the limits
    of: [DS, DL]
    with: guarded
    given: {D3: false, SLR: 0o000000001001, u: [0o777, 0o1000, 0o1776, 0o1777]}
    states: 16
    then: (FAULT == 0o243) == (u == 0o1777)
  - at: 1159@q8xh45f 14518@1xjzday 14525@h2x6nx6
    name: a block transfer to beyond the limits
    of: BT
    with: guarded
    given: {D2: any, SLR: 0o000000002001, a: 1, x: 2, X1: [0o1000, 0o2000], R1: 1, "mem[0o1000]": 5}
    states: 24
    then: ["(FAULT == 0o243) == ((D2 || D3) && X1 == 0o2000)", "cells_changed() == (FAULT == 0) as u32"]

patterns:
  - name: overflow by signs
    at: 1758-1768@3g0wqkv
    match: '\(A\) (?<first>pos|neg)\. &\n\( ?U\) (?<second>pos|neg)\. (?<positive>set|clear) (?<negative>set|clear)'
    words:
      sign: {pos: "false", neg: "true"}
      state: {set: "true", clear: "false"}
    claim:
      of: AA
      states: 40
      prepare: A[a][35] = $first@sign; mem[u][35] = $second@sign;
      then: OVERFLOW == (if A[a][35] { $negative@state } else { $positive@state })
  - name: carry by signs
    at: 1783-1793@xc7fd4r
    match: '\(A\) (?<first>pos|neg)\. &\n\( ?U\) (?<second>pos|neg)\. (?<positive>set|clear) (?<negative>set|clear)'
    words:
      sign: {pos: "false", neg: "true"}
      state: {set: "true", clear: "false"}
    claim:
      of: AA
      states: 40
      prepare: A[a][35] = $first@sign; mem[u][35] = $second@sign;
      then: CARRY == (if A[a][35] { $negative@state } else { $positive@state })
  - name: guarded instructions
    at: 1269-1273@nprk6vx 14508-14512@ns3ky7m
    match: '(?<f>7\d)[-~](?<j>\d\d)'
    claim:
      with: guarded
      given: {D2: any}
      states: 12
      do: obey($f@octal, $j@octal, 0, 0o1000); let location = interrupt_taken();
      then: location == (if old(D2) { 0o243 } else { 0 })
  - name: addresses of control registers
    at: 976-977@3wtyhrp 982-983@y7pmj32 1003-1004@ckq1w9g
    match: '(?<first>\d+ ?\d+)\W*(?:to|t6|~0) \S+ (?<count>1\d) (?<kind>[^\n]*?(?:\n.*)??(?:Index|Accumulator|Input|Output))'
    words:
      first: {"001": 0o1, "14": 0o14, "040": 0o40, "060": 0o60, "140": 0o140, "154": 0o154}
      kind:
        Index: obey(0o27, 0, number + 1, 0o1000);
        Accumulator: obey(0o10, 0, number, 0o1000);
        Input: obey(0o75, 0, number, 0o1000);
        Output: obey(0o75, 4, number, 0o1000);
        EX,ec. Index: D6 = true; obey(0o27, 0, number, 0o1000);
        Exec. Accumulator: D6 = true; obey(0o10, 0, number, 0o1000);
    claim:
      with: running
      states: 24
      prepare: "let number: u4 = between(0, $count@decimal - 1); mem[0o1000] = any();"
      do: $kind
      then: CONTROL[$first + number as u7] == mem[0o1000]
