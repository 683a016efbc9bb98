# yaml-language-server: $schema=../spec.schema.json
# Section 7: data transfer, and index register transfer.
constants:
  TRANSFER_TIME: 1500   # nanoseconds for each word of a block

format: partial
instructions:
  - name: Load A
    syntax: LA
    match: {f: 0o10}
    manual: Data-Transfer
    do: |
      A[a] = operand;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o013246753135]}}
        expect: {A4: 0o013246753135}
      # Two levels of indirect address, each a storage cycle; the second word is indexed and increments.
      - given: {i: 1, u: 0o20, X1: 0o000002000005, mem: {0o20: [0o200021], 0o21: [0o1402000], 0o2005: [7]}}
        expect: {A0: 7, X1: 0o000002000007}
        elapsed: 3
      # An indexed immediate operand may be indirect. The chain ends at a word with no index, whose h and i are then data.
      - {given: {j: 0o16, x: 1, i: 1, u: 0o20, X1: 1, mem: {0o21: [0o1200021], 0o22: [0o600005]}}, expect: {A0: 0o600005}, elapsed: 2.25}

  - name: Load Negative A
    syntax: [LNA, LN]
    match: {f: 0o11}
    manual: Data-Transfer
    do: |
      A[a] = !operand;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o013246753135]}}
        expect: {A4: 0o764531024642}

  - name: Load Magnitude A
    syntax: [LMA, LM]
    match: {f: 0o12}
    manual: Data-Transfer
    do: |
      A[a] = absolute(operand);
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o457626353660]}}
        expect: {A4: 0o320151424117}

  - name: Load Negative Magnitude A
    syntax: LNMA
    match: {f: 0o13}
    manual: Data-Transfer
    do: |
      A[a] = !absolute(operand);
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o357626353660]}}
        expect: {A4: 0o420151424117}

  - name: Double Store A
    syntax: DS
    format: addressed
    match: {f: 0o71, j: 0o12}
    manual: Data-Transfer
    time: 1.5
    do: |
      let pair = A_PAIR[a];
      // Neither word is stored if the second is protected.
      if is_control_register(U + 1) { check_register_write((U + 1) as u7); } else { writable(U + 1); }
      write(U, WHOLE_WORD, pair[71..=36], true);
      write(U + 1, WHOLE_WORD, pair[35..=0], false);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o123456002460, A5: 0o431021065432}
        expect: {A4: 0o123456002460, A5: 0o431021065432, mem: {0o2000: [0o123456002460, 0o431021065432]}}
      - {given: {u: 0o1777, A0: 1, A1: 2, D3: 1, BS: 7, SLR: 0o001001000000}, expect: {FAULT: 0o243, mem: {0o1777: [0, 0]}}}
      - {given: {u: 0o37, A0: 1, A1: 2, D2: 1}, expect: {FAULT: 0o243, A19: 0, IACR0: 0}}
      - {given: {u: 0o15, A0: 1, A1: 2}, expect: {A1: 1, A2: 2}, elapsed: 1.5}
      - {given: {u: 0o2000}, elapsed: 2.25}
      # An 1107 program may write register 177, but the second word is storage outside the limits.
      - {given: {u: 0o177, A0: 1, A1: 2, D3: 1, D4: 1, SLR: 0o001001001001}, expect: {FAULT: 0o243, EA19: 0, mem: {0o200: [0]}}}

  - name: Double Load A
    syntax: DL
    format: double_length
    match: {f: 0o71, j: 0o13}
    manual: Data-Transfer
    time: 1.5
    do: |
      A_PAIR[a] = operand;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o432010123456, 0o000123456700]}}
        expect: {A4: 0o432010123456, A5: 0o000123456700}
      - {given: {u: 0o177, EA19: 1, mem: {0o200: [2]}}, expect: {A0: 1, A1: 2}, elapsed: 1.5}
      - {given: {u: 0o2000}, elapsed: 2.25}

  - name: Double Load Negative A
    syntax: DLN
    format: double_length
    match: {f: 0o71, j: 0o14}
    manual: Data-Transfer
    time: 1.5
    do: |
      A_PAIR[a] = !operand;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o432010123456, 0o000123456700]}}
        expect: {A4: 0o345767654321, A5: 0o777654321077}

  - name: Double Load Magnitude A
    syntax: DLM
    format: double_length
    match: {f: 0o71, j: 0o15}
    manual: Data-Transfer
    time: 1.5
    do: |
      A_PAIR[a] = operand.magnitude() as double;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o432100765123, 0o456701332104]}}
        expect: {A4: 0o345677012654, A5: 0o321076445673}

  - name: Store A
    syntax: SA
    format: store
    match: {f: 0o01}
    manual: Data-Transfer
    do: |
      write(U, j, A[a], true);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o001133445566}
        expect: {A4: 0o001133445566, mem: {0o2000: [0o001133445566]}}
      - {given: {j: 0o15, u: 0o2000, A0: 0o1234}, expect: {mem: {0o2000: [0o340000000000]}}, elapsed: 1.875}
      - {given: {j: 5, u: 0o100000, A0: 0o71234}, expect: {mem: {0o100000: [0o1234]}}, elapsed: 1.125}
      - {given: {j: 0o16, x: 1, h: 1, u: 0o2000, A0: 1, X1: 0o1000000}, expect: {mem: {0o2000: [0]}, X1: 0o1000001}}
      - {given: {j: 0o17, x: 1, u: 0o15, A0: 1}, expect: {A1: 0}, elapsed: 0.75}

  - name: Store Negative A
    syntax: [SNA, SN]
    format: store
    match: {f: 0o02}
    manual: Data-Transfer
    do: |
      write(U, j, !A[a], true);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o001133445566}
        expect: {A4: 0o001133445566, mem: {0o2000: [0o776644332211]}}
        elapsed: 1.5

  - name: Store Magnitude A
    syntax: [SMA, SM]
    format: store
    match: {f: 0o03}
    manual: Data-Transfer
    do: |
      write(U, j, absolute(A[a]), true);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o654321012345}
        expect: {A4: 0o654321012345, mem: {0o2000: [0o123456765432]}}
        elapsed: 1.5

  - name: Store Zero
    syntax: SZ
    format: store
    operands: partial
    match: {f: 0o05}
    manual: Data-Transfer
    do: |
      write(U, j, 0, true);
    examples:
      - given: {u: 0o2000, mem: {0o2000: [0o111222333444]}}
        expect: {mem: {0o2000: [0]}}
        elapsed: 1.5

  - name: Store R
    syntax: SR
    format: store
    operands: r_partial
    match: {f: 0o04}
    manual: Data-Transfer
    do: |
      write(U, j, R[a], true);
    examples:
      - given: {a: 4, u: 0o2000, R4: 0o123123456456}
        expect: {R4: 0o123123456456, mem: {0o2000: [0o123123456456]}}
        elapsed: 1.5

  - name: Load R
    syntax: LR
    operands: r_partial
    match: {f: 0o23}
    manual: Data-Transfer
    do: |
      if a == 0 && !D6 { check_register_write(FIRST_R); }
      R[a] = operand;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o112233445566]}}
        expect: {R4: 0o112233445566}
      - {given: {j: 0o16, u: 5, D2: 1}, expect: {R0: 0, FAULT: 0o243}}
      - {given: {j: 0o16, u: 5, a: 1, D2: 1}, expect: {R1: 5, FAULT: 0}}
      - {given: {j: 0o16, u: 5, D2: 1, D6: 1}, expect: {R0: 0, ER0: 5, FAULT: 0}}

  - name: Block Transfer
    syntax: BT
    format: basic
    operands: x_partial
    match: {f: 0o22}
    manual: Data-Transfer
    time: 1.5
    do: |
      let count = R[1].lower;
      for done in 0..count {
        if done != 0 && event_due() { go_on_next_step(REPEAT, instruction as word); }
        let formed = if is_indirect() { cascade(false) } else { instruction as basic };
        let contents = read(indexed(formed.x, formed.h, formed.u), j, done == 0);
        write(indexed(a, formed.h, formed.u), j, contents, false);
        R[1].lower = count - done - 1;
        elapse(TRANSFER_TIME);
      }
    examples:
      - given: {a: 2, x: 1, h: 1, u: 0o2000, X1: 0o1000000, X2: 0o1000010, R1: 0o7000002, mem: {0o2000: [1, 2, 3]}}
        expect: {X1: 0o1000002, X2: 0o1000012, R1: 0o7000000, mem: {0o2010: [1, 2, 0]}}
        elapsed: 5.25
      - given: {j: 2, a: 2, i: 1, u: 0o3000, X2: 1, R1: 1, mem: {0o2000: [0o111111222222, 0o333333444444], 0o3000: [0o2000]}}
        expect: {X2: 1, mem: {0o2001: [0o111111444444]}}
        elapsed: 4.5
      - {given: {a: 2, i: 1, u: 0o3000, X2: 1, R1: 1, mem: {0o2000: [7], 0o3000: [0o203001, 0o2000]}}, expect: {mem: {0o2001: [7]}}}

  - name: Load X Modifier
    syntax: LXM
    operands: x_partial
    match: {f: 0o26}
    manual: Index Register Transfer
    time: 0.875
    do: |
      X[a].lower = operand.lower;
    examples:
      - given: {a: 4, u: 0o2000, X4: 0o123456234567, mem: {0o2000: [0o333444222111]}}
        expect: {X4: 0o123456222111}

  - name: Load X
    syntax: LX
    operands: x_partial
    match: {f: 0o27}
    manual: Index Register Transfer
    do: |
      X[a] = operand;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o054321066113]}}
        expect: {X4: 0o054321066113}

  - name: Load X Increment
    syntax: LXI
    operands: x_partial
    match: {f: 0o46}
    manual: Index Register Transfer
    time: 1.0
    do: |
      X[a].upper = operand.lower;
    examples:
      - given: {a: 4, u: 0o2000, X4: 0o123456234567, mem: {0o2000: [0o333444222111]}}
        expect: {X4: 0o222111234567}

  - name: Store X
    syntax: SX
    format: store
    operands: x_partial
    match: {f: 0o06}
    manual: Index Register Transfer
    do: |
      write(U, j, X[a], true);
    examples:
      - given: {a: 4, u: 0o2000, X4: 0o002255663311}
        expect: {X4: 0o002255663311, mem: {0o2000: [0o002255663311]}}
        elapsed: 1.5

  - name: Jump Modifier Greater and Increment
    syntax: JMGI
    format: addressed
    operands: x_address
    match: {f: 0o74, j: 0o12}
    manual: Index Register Transfer
    do: |
      if X[a].lower as half > 0 {
        jump(U);
        elapse(875);
      }
      increment_modifier(a);
    examples:
      - {given: {a: 4, u: 0o2000, X4: 0o777776000001}, expect: {X4: 0o777776000000, P: 0o2000}, elapsed: 1.625}
      - {given: {a: 4, u: 0o2000, X4: 0o777776000000}, expect: {X4: 0o777776777776, P: 0}, elapsed: 0.75}
