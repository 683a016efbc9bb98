# yaml-language-server: $schema=../spec.schema.json
# 7.25 to 7.27 and 7.88: marking the stack, and entering and leaving subroutines.
format: operator
functions:
  mark:
    about: Pushes a Mark Stack Control Word, and points F at it.
    manual: "7.25"
    returns: word
    do: |
      let control = mark_word { kind: CONTROL_WORD, r: R, msff: MSFF, salf: SALF, f: F };
      push(control);
      F = S;
      control
  restore_level:
    takes: {control: mark_word}
    do: |
      R = control.r;
      MSFF = control.msff;
      SALF = control.salf;
  unmark:
    about: Distributes the mark word at that address, and cuts the stack back to the word below it.
    takes: {place: address}
    do: |
      let control = read(place);
      restore_level(control);
      F = control.f;
      S = place - 1;
      BROF = false;
  return_point:
    about: A Return Control Word for the next syllable.
    returns: return_word
    do: |
      return_word { kind: CONTROL_WORD, h: H, v: V, l: L, g: G, k: K, f: F, c: C }
  restore_pointers:
    takes: {control: return_word}
    do: |
      G = control.g;
      H = control.h;
      K = control.k;
      V = control.v;
  resume_at:
    takes: {control: return_word}
    do: |
      restore_pointers(control);
      CL = cat(control.c, control.l);
  begin_character_mode:
    about: S is about to address the destination, so X keeps the top of the stack.
    do: |
      CWMF = true;
      R = 0;
      X = loop_state { f: S };

  enter_subroutine:
    about: Enters by the program descriptor in A, which came from that address, unless it wants arguments that are not there.
    manual: "7.87"
    rare: true
    takes: {place: address, by_descriptor_call: bool}
    do: |
      if (A.arguments && !MSFF) || (!A.arguments && A.character_mode) { return; }
      empty_b();
      if !A.arguments { mark(); }
      push(return_point() | return_word { descriptor_call: by_descriptor_call });
      F = if A.arguments { S } else { A.f };
      go_to_word(A.core);
      AROF = false;
      SALF = true;
      MSFF = false;
      if A.character_mode {
        begin_character_mode();
        S = 0;
        M = place;
      }
  load_return_word:
    about: Loads B from that address, and tells whether it is flagged, as a Return Control Word is.
    takes: {place: address}
    returns: bool
    do: |
      S = place;
      B = read(S);
      BROF = true;
      if !B.flag { interrupt(FLAG_BIT); }
      B.flag
  leave_subroutine:
    about: Returns by the word in B. If the caller had marked the stack, its first mark goes back to R+7.
    manual: "7.88"
    do: |
      resume_at(B);
      unmark(B.f);
      if MSFF && SALF {
        let mut outer = read(F) as mark_word;
        while outer.msff { outer = read(outer.f); }
        write(table_cell(OUTER_MARK_CELL), outer);
      }

instructions:
  - name: Mark Stack
    syntax: [MKS, MSOL]
    match: {code: 0o0441}
    manual: "7.25"
    time: 8
    do: |
      empty_both();
      let control = mark();
      if SALF && !MSFF { write(table_cell(OUTER_MARK_CELL), control); }
      MSFF = true;
    examples:
      - given: {A: 5, AROF: 1, S: 0o500, F: 0o470, R: 0o12, SALF: 1}
        expect: {AROF: 0, BROF: 0, S: 0o502, F: 0o502, MSFF: 1, mem: {0o501: [5, 0o6001210047000000], 0o1207: [0o6001210047000000]}}

  - name: Enter Character Mode
    syntax: [CMN, ECML]
    match: {code: 0o4441}
    manual: "7.26"
    about: The top word stays in the stack, and gives the destination.
    time: 14
    do: |
      empty_both();
      let destination = read(S);
      push(return_point());
      F = S;
      SALF = true;
      MSFF = false;
      begin_character_mode();
      recall_destination(destination);
    examples:
      - given: {A: 0o300700, AROF: 1, S: 0o500, F: 0o500, R: 0o12, MSFF: 1, C: 0o100, L: 2, V: 1}
        expect: {CWMF: 1, SALF: 1, TFFF: 0, R: 0, F: 0o502, X: 0o50200000, S: 0o700, K: 3, V: 0, mem: {0o501: [0o300700, 0o6006000050000100]}}

  - manual: "7.27"
    about: The top word is the result, on which the call that entered the subroutine then goes to work.
    time: 18
    do: |
      fill_a();
      if is_absent(A) || !load_return_word(place) { return; }
      let control = B as return_word;
      leave_subroutine();
      if control.descriptor_call { finish_descriptor_call(0); } else { finish_operand_call(0); }
    family:
      - name: Return Normal
        syntax: [RTN, RNML]
        match: {code: 0o0235}
        with: {place: F}
        examples:
          - given: {A: 7, AROF: 1, S: 0o505, F: 0o502, mem: {0o500: [0o6001200047000000, 0, 0o6002000050000100]}}
            expect: {A: 7, AROF: 1, BROF: 0, S: 0o477, F: 0o470, R: 0o12, C: 0o100, L: 2}
          # A result that is a character-mode program descriptor is entered, and is taken to have come from address 0.
          - given: {A: 0o7700000000000200, AROF: 1, F: 0o501, M: 7, mem: {0o500: [0o6001220047000000, 0o6002000050000100]}}
            expect: {CWMF: 1, C: 0o200, F: 0o500, M: 0}
      - name: Return Special
        syntax: [RTS, RSPL]
        match: {code: 0o1235}
        with: {place: S}
        examples:
          - given: {A: 7, AROF: 1, S: 0o501, F: 0o400, mem: {0o500: [0o6001200047000000, 0o6002000050000100]}}
            expect: {A: 7, AROF: 1, BROF: 0, S: 0o477, F: 0o470, R: 0o12, C: 0o100, L: 2}

  - name: Exit
    syntax: [XIT, REWL]
    match: {code: 0o0435}
    manual: "7.88"
    time: 16
    do: |
      AROF = false;
      if load_return_word(F) { leave_subroutine(); }
    examples:
      - given: {A: 7, AROF: 1, S: 0o505, F: 0o501, mem: {0o470: [0o6001210046000000], 0o500: [0o6001230047000000, 0o6002000050000100]}}
        expect: {AROF: 0, BROF: 0, S: 0o477, F: 0o470, MSFF: 1, SALF: 1, C: 0o100, L: 2, mem: {0o1207: [0o6001210046000000]}}
      # R+7 is left alone unless the mark word has both MSFF and SALF.
      - given: {F: 0o501, mem: {0o500: [0o6001210047000000, 0o6002000050000100], 0o1207: [7]}}
        expect: {MSFF: 0, SALF: 1, mem: {0o1207: [7]}}
      - given: {F: 0o501, mem: {0o500: [0o6001220047000000, 0o6002000050000100], 0o1207: [7]}}
        expect: {MSFF: 1, SALF: 0, mem: {0o1207: [7]}}
