# yaml-language-server: $schema=../spec.schema.json
# 7.40, 7.85, 7.86 and 7.90 to 7.100: control state, and the operators by which a program reaches it.
# A privileged operator does nothing in normal state.
format: control_operator
constants:
  INITIATE_ADDRESS_CELL: 0o10   # where Initiate I/O and Initiate P2 leave their word
  FORCED_STORE_TIME: 30000      # nanoseconds
  IDLE_LOOP: 0o00144131         # LITC 3, BBW

registers:
  P2BF: {type: bool, shared: true, about: Processor 2 is busy}
  HP2F: {type: bool, shared: true, about: Processor 2 has been told to halt}
  P2_INITIATING: {type: bool, shared: true, hidden: true, about: Processor 2 has yet to distribute its Initiate Control Word}
  P2_INITIATE_WORD: {type: word, shared: true, hidden: true}
  ONE_PROCESSOR: {type: bool, switch: true, shared: true, about: Processor 2 is absent}

functions:
  exchange_s_with_x:
    about: In character mode, swaps the destination address and the top of the stack.
    do: |
      let other = X.f;
      X.f = S;
      S = other;
  store_registers:
    about: Pushes all that Initiate needs, and leaves the Initiate Control Word at R+10. For a test, A and B are pushed even if empty.
    manual: "7.99"
    rare: true
    takes: {for_test: bool}
    do: |
      if CWMF {
        exchange_s_with_x();
        if AROF || for_test { push(A); }
        if BROF || for_test { push(B); }
        push(loop_word { kind: CONTROL_WORD, held: AROF, x: X });
      } else {
        if BROF || for_test { push(B); }
        if AROF || for_test { push(A); }
      }
      push(mark_word { kind: CONTROL_WORD, r: R, msff: MSFF, salf: SALF, varf: VARF, n: N, m: M });
      push(return_point() | return_word { held: BROF });
      // The tally has displaced R, which the caller's mark word still has.
      if CWMF { R = (read(read(F).f) as mark_word).r; }
      write(table_cell(INITIATE_CELL), initiate_word { kind: CONTROL_WORD, cwmf: CWMF, s: S });
      clear_program_state();
  clear_program_state:
    do: |
      AROF = false;
      BROF = false;
      R = 0;
      clear_inner_registers();
      MSFF = false;
      SALF = false;
      VARF = false;
      CWMF = false;
  idle_p2:
    do: |
      P2BF = false;
      HP2F = false;
      attention_of(P1);
      halt();
  store_for_interrupt:
    do: |
      store_registers(false);
      if processor() == P2 { idle_p2(); } else if !NCSF { interrogate_interrupt(); }
  store_for_test:
    about: Goes on in control state, with the first syllable of cell 0.
    do: |
      NCSF = false;
      store_registers(true);
      resume_at(0);
      if processor() == P2 { idle_p2(); }
  initiate:
    about: Undoes Store For Interrupt. In word mode, the old A and B stay in the stack until they are wanted.
    manual: "7.92"
    rare: true
    takes: {control: initiate_word, for_test: bool}
    do: |
      S = control.s;
      CWMF = control.cwmf;
      let point = pop() as return_word;
      resume_at(point);
      F = point.f;
      let level = pop() as mark_word;
      restore_level(level);
      VARF = level.varf;
      AROF = false;
      BROF = false;
      if CWMF {
        M = level.m;
        N = level.n;
        let innermost = pop() as loop_word;
        X = innermost.x;
        AROF = innermost.held;
        BROF = point.held;
        if BROF || for_test { B = pop(); }
        if AROF || for_test { A = pop(); }
        exchange_s_with_x();
      }
      NCSF = true;
      attention();
  conditional_halt:
    do: |
      if STOP_OPERATOR { halt(); }
  syllable_at:
    takes: {place: u17}
    returns: u12
    do: |
      mem[place[0..=14]].part(12, place[15..=16])

instructions:
  - name: Interrogate Peripheral Status
    syntax: [TUS, IPSL]
    match: {code: 0o2431}
    manual: "7.40"
    time: 2
    do: |
      place_in_a(ready_units());
    examples:
      - {given: {A: 5, AROF: 1}, expect: {B: 5, AROF: 1, BROF: 1}}

  - name: Interrogate I/O Channel
    syntax: [TIO, TIOL]
    match: {code: 0o6431}
    manual: "7.40"
    time: 2
    do: |
      place_in_a(if no_channel_is_free() { 0 } else { free_channel() as word + 1 });
    examples:
      - {given: {CHANNELS_TAKEN: 0b1101}, expect: {A: 3, AROF: 1}}
      - {given: {CHANNELS_TAKEN: 0b1111, A: 7}, expect: {A: 0, AROF: 1}}

  - name: Communicate
    syntax: [COM, COML]
    match: {code: 0o1011}
    manual: "7.85"
    time: 6
    do: |
      if !NCSF { return; }
      write(table_cell(COMMUNICATE_CELL), take_a());
      interrupt(COMMUNICATE);
    examples:
      - given: {A: 7, AROF: 1, NCSF: 1, R: 0o20}
        expect: {AROF: 0, I: 0o100, mem: {0o2011: [7]}}

  - manual: "7.86"
    time: 1
    do: |
      conditional_halt();
    family:
      - name: Conditional Halt
        syntax: [ZP1, CHPL]
        match: {code: 0o2411}
        examples:
          - {given: {STOP_OPERATOR: 1, C: 0o100}, expect: {C: 0o100}, halts: true}
          - {given: {C: 0o100}, expect: {C: 0o100}}
      - name: Conditional Halt in Character Mode
        syntax: [ZP1, CHPL]
        format: string_operator
        match: {n: 0o24, op: 0o11}
        examples:
          - {given: {STOP_OPERATOR: 1, CWMF: 1}, expect: {CWMF: 1}, halts: true}

  - name: Halt P2
    syntax: [HP2, HP2L]
    match: {code: 0o2211}
    manual: "7.90"
    about: Is repeated until processor 2 has stored its registers.
    privileged: true
    time: 2
    do: |
      if !P2BF { return; }
      HP2F = true;
      attention_of(P2);
      CL -= 1;
    examples:
      - {given: {P2BF: 1, C: 0o100, L: 1}, expect: {HP2F: 1, C: 0o100, L: 0}}
      - {given: {C: 0o100, L: 1}, expect: {HP2F: 0, C: 0o100, L: 1}}

  - name: Initiate I/O
    syntax: [IIO, UCMIL]
    match: {code: 0o4411}
    manual: "7.91"
    privileged: true
    time: 6
    do: |
      mem[INITIATE_ADDRESS_CELL] = take_a();
      if no_channel_is_free() { CCI.no_channel = 1; } else { initiate_channel(free_channel()); }
    examples:
      - given: {A: 0o300, AROF: 1, CHANNELS_TAKEN: 0b1001}
        expect: {AROF: 0, CHANNELS_TAKEN: 0b1101, CCI: 0, mem: {0o10: [0o300]}}
      - given: {A: 0o300, AROF: 1, CHANNELS_TAKEN: 0b1111}
        expect: {CCI: 0b01000000000000}

  - name: Initiate P2
    syntax: [IP2, PTOL]
    match: {code: 0o4211}
    manual: "7.91"
    privileged: true
    time: 6
    do: |
      let control = take_a();
      mem[INITIATE_ADDRESS_CELL] = control;
      if P2BF || ONE_PROCESSOR || PROCESSORS == 1 {
        CCI.p2_busy = 1;
        return;
      }
      P2BF = true;
      P2_INITIATING = true;
      P2_INITIATE_WORD = control;
      start_processor(P2);
    examples:
      - given: {A: 0o6000000000001501, AROF: 1}
        expect: {AROF: 0, P2BF: 1, CCI: 0, mem: {0o10: [0o6000000000001501]}}
      - given: {A: 0o6000000000001501, AROF: 1, ONE_PROCESSOR: 1}
        expect: {P2BF: 0, CCI: 0b00000000010000}
      - given: {A: 0o6000000000001501, AROF: 1, P2BF: 1}
        expect: {P2_INITIATING: 0, CCI: 0b00000000010000}

  - name: Initiate P1
    syntax: [IP1, INIL]
    match: {code: 0o4111}
    manual: "7.92"
    privileged: true
    time: 20
    do: |
      initiate(take_a(), false);
    examples:
      - given: {A: 0o6000000000001501, AROF: 1, mem: {0o1500: [0o6002030100000000, 0o6002340147001100]}}
        expect: {NCSF: 1, S: 0o1477, F: 0o1470, R: 0o20, MSFF: 1, SALF: 1, VARF: 1, C: 0o1100, L: 2, G: 3, K: 4, AROF: 0}
      # In character mode, with A full and B empty.
      - given: {A: 0o6000000000101503, AROF: 1, mem: {0o1500: [5, 0o7000000170000000, 0o6000000000201600, 0o6000000147001100]}}
        expect: {CWMF: 1, A: 5, AROF: 1, BROF: 0, S: 0o1700, M: 0o1600, N: 2, X: 0o147700000}

  - name: Initiate for Test
    syntax: [IFT, IFTL]
    match: {code: 0o5111}
    manual: "7.93"
    privileged: true
    time: 20
    do: |
      let control = take_a() as initiate_word;
      if control.test != 0 { fault("Initiate for Test cannot start within an operator, as control word {} asks", control); }
      initiate(control, true);
    examples:
      - given: {A: 0o6000000000101504, AROF: 1, mem: {0o1500: [5, 6, 0o7000000170000000, 0o6000000000001600, 0o6000000147001100]}}
        expect: {NCSF: 1, CWMF: 1, A: 5, AROF: 1, BROF: 0, S: 0o1700, M: 0o1600, X: 0o147700000}
      - {given: {A: 0o6000000000201504, AROF: 1}, expect: {NCSF: 0}, faults: true}

  - name: Interrogate Interrupt
    syntax: [ITI, IINL]
    match: {code: 0o0211}
    manual: "7.94"
    about: The machine has no wait. A loop of this operator alone can only end with an event, so time moves on to the next.
    privileged: true
    time: 2
    do: |
      if is_request_pending() {
        interrogate_interrupt();
      } else if !P2BF && cat(syllable_at(CL), syllable_at(CL + 1)) == IDLE_LOOP {
        wait();
      }
    examples:
      - {given: {I: 0o247, CCI: 1}, expect: {C: 0o60, L: 0, S: 0o100, I: 0o246}}
      - {given: {I: 0o246, CCI: 1}, expect: {C: 0o61, I: 0o244}}
      - {given: {I: 0o244, CCI: 1}, expect: {C: 0o37, I: 0o244, CCI: 0}}
      - {given: {I: 0o244, P2_I: 1}, expect: {C: 0o62, I: 0o240}}
      - {given: {I: 0o240, P2_I: 1}, expect: {C: 0o72, I: 0}}
      - {given: {P2_I: 0o100}, expect: {C: 0o44, P2_I: 0}}
      - {given: {P2_I: 0o100, P2BF: 1, C: 0o300}, expect: {C: 0o300, P2_I: 0o100}}
      - given: {CCI: 0b00001101100000, CHANNELS_TAKEN: 0b1111}
        expect: {C: 0o30, CCI: 0b00000101100000, CHANNELS_TAKEN: 0b1011}

  - name: I/O Release
    syntax: [IOR, IORL]
    match: {code: 0o2111}
    manual: "7.95"
    privileged: true
    time: 12
    do: |
      fill_a();
      if is_absent(A) { return; }
      mem[address_in_a(false)].present = 1;
      AROF = false;
    examples:
      - given: {A: 5, AROF: 1, R: 0o20, mem: {0o2005: [0o4000000000003000]}}
        expect: {AROF: 0, mem: {0o2005: [0o5000000000003000]}}

  - name: Program Release
    syntax: [PRL, PREL]
    match: {code: 0o0111}
    manual: "7.97"
    time: 12
    do: |
      fill_a();
      if is_absent(A) { return; }
      let place = address_in_a(false);
      AROF = false;
      if NCSF {
        interrupt(if read(place).continuity { CONTINUITY } else { PROGRAM_RELEASE });
        write(table_cell(COMMUNICATE_CELL), place as word);
      } else {
        mem[place].present = 0;
      }
    examples:
      - given: {A: 5, AROF: 1, R: 0o20, mem: {0o2005: [0o5000000000003000]}}
        expect: {AROF: 0, mem: {0o2005: [0o4000000000003000]}}
      - given: {A: 5, AROF: 1, R: 0o20, NCSF: 1, mem: {0o2005: [0o5000001000003000]}}
        expect: {I: 0o140, mem: {0o2011: [0o2005]}}

  - name: Read Timer
    syntax: [RTR, RDTL]
    match: {code: 0o0411}
    manual: "7.98"
    privileged: true
    time: 2
    do: |
      place_in_a(cat(CCI.timer, ((now() - TIMER_ZERO) / TIMER_TICK) as u6) as word);
    examples:
      - {given: {CCI: 0b10000000000000, TIMER_ZERO: 0xFFFFFFFFFA000000}, expect: {A: 0o106, AROF: 1}}

  - manual: "7.99"
    about: As a syllable of the program, it does not enter control state.
    time: 30
    do: |
      store_for_interrupt();
    family:
      - name: Store for Interrupt
        syntax: [SFI, SFIL]
        match: {code: 0o3011}
        examples:
          - given: {A: 5, AROF: 1, S: 0o1477, F: 0o1470, R: 0o20, VARF: 1, C: 0o1100, L: 2, I: 0o100}
            expect: {C: 0o64, S: 0o100, R: 0, VARF: 0, AROF: 0, mem: {0o1500: [5, 0o6002000100000000, 0o6002000147001100], 0o2010: [0o6000000000001502]}}
          # In normal state it does not go on to interrogate.
          - {given: {NCSF: 1, S: 0o1477, R: 0o20, C: 0o1100, CCI: 1}, expect: {NCSF: 1, C: 0o1100, S: 0o1501, CCI: 1}}
      - name: Store for Interrupt in Character Mode
        syntax: [SFI, SFIL]
        format: string_operator
        match: {n: 0o30, op: 0o11}
        examples:
          - given: {CWMF: 1, A: 5, B: 6, AROF: 1, BROF: 1, S: 0o1700, M: 0o1600, N: 2, X: 0o147700000, F: 0o1477, R: 7, mem: {0o1476: [0o6002000000000000, 0o6000000147600000]}}
            expect: {CWMF: 0, S: 0o1504, M: 0, N: 0, X: 0, mem: {0o1500: [5, 6, 0o7000000170000000, 0o6000700000201600, 0o7000000147700000], 0o2010: [0o6000000000101504]}}
          - given: {CWMF: 1, A: 5, B: 6, AROF: 1, S: 0o1700, X: 0o147700000}
            expect: {S: 0o1503, mem: {0o1500: [5, 0o7000000170000000]}}

  - manual: "7.100"
    time: 30
    do: |
      store_for_test();
    family:
      - name: Store for Test
        syntax: [SFT, SFTL]
        match: {code: 0o3411}
        examples:
          - given: {A: 5, B: 6, NCSF: 1, S: 0o1477, R: 0o20, G: 3, mem: {0: [0o200]}}
            expect: {NCSF: 0, C: 0, G: 0, S: 0o1503, mem: {0o1500: [6, 5]}}
      - name: Store for Test in Character Mode
        syntax: [SFT, SFTL]
        format: string_operator
        match: {n: 0o34, op: 0o11}
        examples:
          - given: {CWMF: 1, A: 5, B: 6, X: 0o147700000, mem: {0: [0o200]}}
            expect: {CWMF: 0, C: 0, S: 0o1504, mem: {0o1500: [5, 6, 0o6000000000000000]}}
