# yaml-language-server: $schema=../spec.schema.json
# Character mode: loops, jumps, the tally and exits (7.43 to 7.45, 7.47 to 7.49, 7.51, 7.53 to 7.55, 7.57, 7.64, 7.70, 7.73).
# Several of these use A on the way, and so leave it empty.
format: string_operator
functions:
  leave_loop:
    about: Brings back the Loop Control Word that Begin Loop pushed.
    do: |
      X = read(X.f).mantissa;
      AROF = false;

instructions:
  - name: Begin Loop
    syntax: [BNS, BELL]
    operands: count
    match: {op: 0o52}
    manual: "7.43"
    about: The syllables up to End Loop run n times, and once if n is 0.
    time: 8
    do: |
      let top = X.f + 1;
      write(top, loop_word { kind: CONTROL_WORD, x: X });
      X = loop_state { l: L, passes: n.max(1) - 1, f: top, c: C };
      AROF = false;
    examples:
      - given: {n: 3, X: 0o50000000, C: 0o100, L: 2}
        expect: {X: 0o2020050100100, mem: {0o501: [0o6000000050000000]}}

  - name: Call Repeat Field
    syntax: [CRF, CIRL]
    operands: count
    match: {op: 0o43}
    manual: "7.44"
    about: Runs the next syllable within the same step, since no control word could hold its repeat field over an interrupt.
    time: 8
    do: |
      let repeat = read(parameter(n)) as u6;
      let next = read(C).part(12, L);
      CL += 1;
      AROF = false;
      if repeat == 0 { CL += next[0..=5] as u17; } else { character_mode(cat(repeat, next[6..=11])); }
    examples:
      - given: {n: 2, F: 0o502, C: 0o100, mem: {0o100: [0o0742000000000000], 0o500: [0o105]}}
        expect: {R: 5, C: 0o100, L: 1}
      - given: {n: 2, F: 0o502, C: 0o100, mem: {0o100: [0o0742000000000000], 0o500: [0o100]}}
        expect: {R: 0, C: 0o102, L: 0}
      - {given: {n: 2, F: 0o502, C: 0o100, mem: {0o100: [0o4042000000000000]}}, expect: {C: 0o110, L: 1}}

  - name: Character Mode No-Op
    syntax: [NOP, NOCL]
    match: {n: 0, op: 0o40}
    overrides: [Increase Tally]
    manual: "7.45"
    time: 1
    do: ""
    examples:
      - {given: {R: 0o105}, expect: {R: 0o105}}

  - name: End Loop
    syntax: [ENS, ENLL]
    operands: count
    match: {op: 0o51}
    manual: "7.47"
    time: 8
    do: |
      if X.passes == 0 {
        leave_loop();
      } else {
        X.passes -= 1;
        CL = cat(X.c, X.l);
        AROF = false;
      }
    examples:
      - {given: {X: 0o2020050100100}, expect: {X: 0o2010050100100, C: 0o100, L: 2}}
      - {given: {X: 0o2000050100100, mem: {0o501: [0o6000000050000000]}}, expect: {X: 0o50000000, C: 0}}

  - time: 16
    do: |
      release_destination();
      AROF = false;
      if !load_return_word(F) { return; }
      if in_line { restore_pointers(B); } else { resume_at(B); }
      unmark(B.f);
      clear_inner_registers();
      CWMF = false;
    family:
      - name: Exit Character Mode
        syntax: [EXC, RECL]
        operands: count
        match: {op: 0o00}
        manual: "7.48"
        with: {in_line: "false"}
        examples:
          - given: {CWMF: 1, B: 7, BROF: 1, S: 0o700, M: 0o600, X: 0o50100000, F: 0o501, mem: {0o500: [0o6001200047000000, 0o6002000050000100]}}
            expect: {CWMF: 0, BROF: 0, S: 0o477, F: 0o470, R: 0o12, C: 0o100, L: 2, M: 0, X: 0, mem: {0o700: [7]}}
      - name: In Line Exit Character Mode
        syntax: [CMX, ILEL]
        match: {n: 1, op: 0o00}
        overrides: [Exit Character Mode]
        manual: "7.49"
        with: {in_line: "true"}
        examples:
          - given: {CWMF: 1, F: 0o501, C: 0o200, mem: {0o500: [0o6001200047000000, 0o6002340050000100]}}
            expect: {CWMF: 0, S: 0o477, F: 0o470, R: 0o12, C: 0o200, L: 0, G: 3, K: 4}

  - name: Increase Tally
    syntax: [INC, INTL]
    operands: count
    match: {op: 0o40}
    manual: "7.51"
    time: 2
    do: |
      R = (R as u6 + n) as u9;
    examples:
      - {given: {n: 5, R: 0o76}, expect: {R: 3}}

  - manual: "7.53"
    operands: forward
    time: 4
    do: |
      if jumping { CL += n as u17; }
    family:
      - name: Jump Forward Conditional
        syntax: [JFC, CFJL]
        match: {op: 0o45}
        with: {jumping: "!TFFF"}
        examples:
          - {given: {n: 5, C: 0o100}, expect: {C: 0o101, L: 1}}
          - {given: {n: 5, C: 0o100, TFFF: 1}, expect: {C: 0o100, L: 0}}
      - name: Jump Forward Unconditional
        syntax: [JFW, FWJL]
        match: {op: 0o47}
        with: {jumping: "true"}
        examples:
          - {given: {n: 5, C: 0o100, TFFF: 1}, expect: {C: 0o101, L: 1}}

  - manual: "7.54"
    operands: forward
    time: 8
    do: |
      if jumping {
        leave_loop();
        CL += n as u17;
      }
    family:
      - name: Jump Out of Loop
        syntax: [JNS, JOLL]
        match: {op: 0o46}
        with: {jumping: "true"}
        examples:
          - given: {n: 5, C: 0o100, TFFF: 1, X: 0o2020050100100, mem: {0o501: [0o6000000050000000]}}
            expect: {C: 0o101, L: 1, X: 0o50000000}
      - name: Jump Out of Loop Conditional
        syntax: [JNC, CJOL]
        match: {op: 0o44}
        with: {jumping: "!TFFF"}
        examples:
          - {given: {n: 5, C: 0o100, TFFF: 1, X: 0o2020050100100}, expect: {C: 0o100, L: 0, X: 0o2020050100100}}

  - manual: "7.55"
    operands: backward
    time: 4
    do: |
      if jumping { CL -= n as u17; }
    family:
      - name: Jump Reverse Conditional
        syntax: [JRC, CRJL]
        match: {op: 0o55}
        with: {jumping: "!TFFF"}
        examples:
          - {given: {n: 5, C: 0o100}, expect: {C: 0o76, L: 3}}
          - {given: {n: 5, C: 0o100, TFFF: 1}, expect: {C: 0o100, L: 0}}
      - name: Jump Reverse Unconditional
        syntax: [JRV, REJL]
        match: {op: 0o57}
        with: {jumping: "true"}
        examples:
          - {given: {n: 5, C: 0o100, TFFF: 1}, expect: {C: 0o76, L: 3}}

  - name: Recall Control Address
    syntax: [RCA, RPAL]
    operands: count
    match: {op: 0o50}
    manual: "7.57"
    about: A stored address is resumed one syllable on, past the jump that follows Store Control Address.
    time: 10
    do: |
      let control = read(parameter(n)) as return_word;
      AROF = false;
      if !(control as word).flag {
        CL = cat(control.c, control.l) + 1;
      } else if !is_absent(control) {
        go_to_word(control.c);
      }
    examples:
      - {given: {n: 2, F: 0o502, mem: {0o500: [0o3000000000100]}}, expect: {C: 0o101, L: 0}}

  - name: Set Tally
    syntax: [SEC, SETL]
    operands: count
    match: {op: 0o42}
    manual: "7.64"
    time: 1
    do: |
      R = n as u9;
    examples:
      - {given: {n: 5, R: 0o777}, expect: {R: 5}}

  - name: Store Control Address
    syntax: [SCA, STPL]
    operands: count
    match: {op: 0o54}
    manual: "7.70"
    time: 8
    do: |
      write(parameter(n), return_word { l: L, f: F, c: C });
      AROF = false;
    examples:
      - {given: {n: 2, F: 0o502, C: 0o100, L: 3}, expect: {mem: {0o500: [0o3000050200100]}}}

  - name: Store Tally
    syntax: [STC, STAL]
    operands: count
    match: {op: 0o41}
    manual: "7.73"
    time: 8
    do: |
      release_destination();
      write(parameter(n), R as word);
      AROF = false;
    examples:
      - {given: {n: 2, F: 0o502, R: 0o77}, expect: {mem: {0o500: [0o77]}}}
