# yaml-language-server: $schema=../spec.schema.json
# Section 7: instruction sequence control by tests and repeated searches.
# Words compare as signed numbers, with minus zero below plus zero.
constants:
  ALL_BITS: 0o777777777777

functions:
  skip_if:
    takes: {condition: bool}
    do: |
      if condition {
        P += 1;
        elapse(STORAGE_CYCLE);
      }

  is_within:
    takes: {number: word, low: word, high: word}
    returns: bool
    do: |
      low < number && number <= high

format: partial
instructions:
  - manual: Instruction Sequence Control
    time: 0.875
    do: |
      skip_if(condition);
    family:
      - name: Test Even Parity
        syntax: TEP
        match: {f: 0o44}
        time: 1.25
        with: {condition: "(A[a] & operand).count_ones() % 2 == 0"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o123456543210, P: 0o3401, mem: {0o2000: [0o000000777777]}}
            expect: {A4: 0o123456543210, P: 0o3401}
          - {given: {j: 0o16, u: 7, A0: 0o15}, expect: {P: 1}, elapsed: 2}
      - name: Test Odd Parity
        syntax: TOP
        match: {f: 0o45}
        time: 1.25
        with: {condition: "(A[a] & operand).count_ones() % 2 == 1"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o123456543210, P: 0o3401, mem: {0o2000: [0o000000777777]}}
            expect: {A4: 0o123456543210, P: 0o3402}
      - name: Test for Zero
        syntax: TZ
        operands: partial
        match: {f: 0o50}
        with: {condition: operand.is_zero()}
        examples:
          - given: {u: 0o2000, P: 0o3401, mem: {0o2000: [0o000000777000]}}
            expect: {P: 0o3401}
      - name: Test for Non Zero
        syntax: TNZ
        operands: partial
        match: {f: 0o51}
        with: {condition: "!operand.is_zero()"}
        examples:
          - given: {u: 0o2000, P: 0o3401, mem: {0o2000: [0o000000777000]}}
            expect: {P: 0o3402}
      - name: Test for Equal
        syntax: TE
        match: {f: 0o52}
        with: {condition: "operand == A[a]"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000000003642, P: 0o3401, mem: {0o2000: [0o000012003642]}}
            expect: {A4: 0o000000003642, P: 0o3401}
      - name: Test for Not Equal
        syntax: TNE
        match: {f: 0o53}
        with: {condition: "operand != A[a]"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000000003642, P: 0o3401, mem: {0o2000: [0o000012003642]}}
            expect: {A4: 0o000000003642, P: 0o3402}
      - name: Test for Less or Equal
        syntax: [TLE, TNG]
        match: {f: 0o54}
        with: {condition: "operand <= A[a]"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000000003567, P: 0o3401, mem: {0o2000: [0o000062003567]}}
            expect: {A4: 0o000000003567, P: 0o3401}
      - name: Test for Greater
        syntax: TG
        match: {f: 0o55}
        with: {condition: "operand > A[a]"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000000003567, P: 0o3401, mem: {0o2000: [0o000062003567]}}
            expect: {A4: 0o000000003567, P: 0o3402}
      - name: Test for Within Range
        syntax: TW
        match: {f: 0o56}
        time: 1.0
        with: {condition: "is_within(operand, A[a], A_PLUS_1[a])"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o777777776543, A5: 0o000000003456, P: 0o3401, mem: {0o2000: [0o777537123456]}}
            expect: {A4: 0o777777776543, A5: 0o000000003456, P: 0o3401}
      - name: Test for Not Within Range
        syntax: TNW
        match: {f: 0o57}
        time: 1.0
        with: {condition: "!is_within(operand, A[a], A_PLUS_1[a])"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000000001262, A5: 0o000000002253, P: 0o3401, mem: {0o2000: [0o000122531262]}}
            expect: {A4: 0o000000001262, A5: 0o000000002253, P: 0o3402}
      - name: Test for Positive
        syntax: TP
        operands: partial
        match: {f: 0o60}
        time: 0.75
        with: {condition: "!operand.is_negative()"}
        examples:
          - given: {u: 0o2000, P: 0o3401, mem: {0o2000: [0o300000007777]}}
            expect: {P: 0o3402}
      - name: Test for Negative
        syntax: TN
        operands: partial
        match: {f: 0o61}
        time: 0.75
        with: {condition: operand.is_negative()}
        examples:
          - given: {u: 0o2000, P: 0o3401, mem: {0o2000: [0o465432004000]}}
            expect: {P: 0o3402}

  - name: Test Less or Equal to Modifier
    syntax: [TLEM, TNGM]
    format: basic
    operands: x_partial
    match: {f: 0o47}
    manual: Instruction Sequence Control
    time: 1.0
    do: |
      let operand = if j == UPPER_HALF { read(effective_address(), LOWER_HALF, true) } else { partial_operand(true) };
      skip_if(operand.lower as half <= X[a].lower);
      increment_modifier(a);
    examples:
      - given: {a: 4, u: 0o2000, X4: 0o000002061234, P: 0o3401, mem: {0o2000: [0o000135001234]}}
        expect: {X4: 0o000002061236, P: 0o3402}
      - {given: {j: 2, a: 1, u: 0o2000, X1: 0o1000005, mem: {0o2000: [0o6000005]}}, expect: {P: 1, X1: 0o1000006}, elapsed: 2.5}
      - {given: {j: 4, a: 1, u: 0o2000, X1: 0o1000005, mem: {0o2000: [0o6000005]}}, expect: {P: 0, X1: 0o1000006}, elapsed: 1.75}

  - name: Double Precision Test Equal
    syntax: DTE
    format: double_length
    match: {f: 0o71, j: 0o17}
    manual: Instruction Sequence Control
    time: 1.625
    do: |
      skip_if(operand == A_PAIR[a]);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o444555000000, A5: 0o123456000000, P: 0o3401, mem: {0o2000: [0o123456000000, 0o112233445566]}}
        expect: {A4: 0o444555000000, A5: 0o123456000000, P: 0o3401}

  - manual: Instruction Sequence Control
    format: basic
    time: 2.25
    do: |
      // R1 and the index register have already moved on when a word is found.
      let masked = f == 0o71;
      let mask = if masked { R[2] } else { ALL_BITS };
      let low = A[a] & mask;
      let high = A_PLUS_1[a] & mask;
      let count = R[1].lower;
      for done in 0..count {
        if done != 0 && event_due() { go_on_next_step(REPEAT, instruction as word); }
        let operand = mask & if masked { read(effective_address(), WHOLE_WORD, done == 0) } else { partial_operand(done == 0) };
        R[1].lower = count - done - 1;
        elapse(STORAGE_CYCLE);
        if found {
          P += 1;
          break;
        }
      }
    family:
      - name: Search for Equal
        syntax: SE
        operands: a_partial
        match: {f: 0o62}
        with: {found: operand == low}
        examples:
          - given: {x: 1, h: 1, u: 0o2000, A0: 3, X1: 0o1000000, R1: 0o7000005, mem: {0o2000: [1, 2, 3]}}
            expect: {P: 1, X1: 0o1000003, R1: 0o7000002}
            elapsed: 5.25
          - {given: {u: 0o2000, A0: 1, R1: 1}, expect: {P: 0, R1: 0}, elapsed: 3.75}
      - name: Search for Not Equal
        syntax: SNE
        operands: a_partial
        match: {f: 0o63}
        with: {found: operand != low}
        examples:
          - {given: {j: 0o16, x: 1, h: 1, u: 4, A0: 4, X1: 0o1000000, R1: 5}, expect: {P: 1, X1: 0o1000002, R1: 3}}
      - name: Search for Less or Equal
        syntax: [SLE, SNG]
        operands: a_partial
        match: {f: 0o64}
        with: {found: operand <= low}
        examples:
          - {given: {j: 0o16, x: 1, h: 1, u: 6, A0: 4, X1: 0o777776000000, R1: 5}, expect: {P: 1, R1: 2}}
      - name: Search for Greater
        syntax: SG
        operands: a_partial
        match: {f: 0o65}
        with: {found: operand > low}
        examples:
          - {given: {j: 0o16, x: 1, h: 1, u: 3, A0: 4, X1: 0o1000000, R1: 5}, expect: {P: 1, R1: 2}}
      - name: Search for Within Range
        syntax: SW
        operands: a_partial
        match: {f: 0o66}
        with: {found: "is_within(operand, low, high)"}
        examples:
          - {given: {j: 0o16, x: 1, h: 1, u: 3, A0: 4, A1: 5, X1: 0o1000000, R1: 5}, expect: {P: 1, R1: 2}}
      - name: Search for Not Within Range
        syntax: SNW
        operands: a_partial
        match: {f: 0o67}
        with: {found: "!is_within(operand, low, high)"}
        examples:
          - {given: {j: 0o16, x: 1, h: 1, u: 4, A0: 3, A1: 5, X1: 0o1000000, R1: 5}, expect: {P: 1, R1: 2}}
      - name: Masked Search for Equal
        syntax: MSE
        match: {f: 0o71, j: 0o00}
        with: {found: operand == low}
        examples:
          - given: {a: 4, u: 0o2000, R1: 1, R2: 0o777000000001, A4: 0o253012333403, P: 0o3401, mem: {0o2000: [0o253444123457]}}
            expect: {A4: 0o253012333403, R1: 0, R2: 0o777000000001, P: 0o3402}
          - {given: {u: 0o2000, A0: 1, R1: 2, R2: 1}, expect: {P: 0, R1: 0}, elapsed: 4.5}
          - {given: {u: 0o2000, A0: 1, R1: 1, R2: 1}, expect: {P: 0, R1: 0}, elapsed: 3.75}
      - name: Masked Search for Not Equal
        syntax: MSNE
        match: {f: 0o71, j: 0o01}
        with: {found: operand != low}
        examples:
          - given: {a: 4, u: 0o2000, R1: 1, R2: 0o777000000001, A4: 0o253012333403, P: 0o3401, mem: {0o2000: [0o253444123457]}}
            expect: {A4: 0o253012333403, R1: 0, R2: 0o777000000001, P: 0o3401}
      - name: Masked Search for Less or Equal
        syntax: [MSLE, MSNG]
        match: {f: 0o71, j: 0o02}
        with: {found: operand <= low}
        examples:
          - given: {a: 4, u: 0o2000, R1: 1, R2: 0o000000000077, A4: 0o123456012345, P: 0o3401, mem: {0o2000: [0o044444012034]}}
            expect: {A4: 0o123456012345, R1: 0, R2: 0o000000000077, P: 0o3402}
      - name: Masked Search for Greater
        syntax: MSG
        match: {f: 0o71, j: 0o03}
        with: {found: operand > low}
        examples:
          - given: {a: 4, u: 0o2000, R1: 1, R2: 0o000000000077, A4: 0o123456012345, P: 0o3401, mem: {0o2000: [0o044444012034]}}
            expect: {A4: 0o123456012345, R1: 0, R2: 0o000000000077, P: 0o3401}
      - name: Masked Search for Within Range
        syntax: MSW
        match: {f: 0o71, j: 0o04}
        with: {found: "is_within(operand, low, high)"}
        examples:
          - {given: {u: 0o16, A0: 0o71, A1: 0o12, A2: 0o42, R1: 1, R2: 7}, expect: {P: 1}}
      - name: Masked Search for Not Within Range
        syntax: MSNW
        match: {f: 0o71, j: 0o05}
        with: {found: "!is_within(operand, low, high)"}
        examples:
          - {given: {u: 0o16, A0: 0o01, A1: 0o72, A2: 0o43, R1: 1, R2: 7}, expect: {P: 1}}
      - name: Masked Alphanumeric Search for Less or Equal
        syntax: MASL
        match: {f: 0o71, j: 0o06}
        with: {found: operand.unsigned() <= low.unsigned()}
        examples:
          - {given: {u: 0o16, A0: 0o400000000000, A2: 1, R1: 1, R2: 0o400000000001}, expect: {P: 1}}
      - name: Masked Alphanumeric Search for Greater
        syntax: MASG
        match: {f: 0o71, j: 0o07}
        with: {found: operand.unsigned() > low.unsigned()}
        examples:
          - {given: {u: 0o16, A0: 1, A2: 0o400000000000, R1: 1, R2: 0o400000000001}, expect: {P: 1}}
