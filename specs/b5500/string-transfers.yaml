# yaml-language-server: $schema=../spec.schema.json
# Character mode: operators that write bits, characters and words to the destination (7.60, 7.61, 7.78 to 7.80, 7.82 to 7.84).
format: string_operator
constants:
  WORD_TIME: 12000        # nanoseconds
instructions:
  - operands: count
    time: 4
    do: |
      for i in 0..n {
        load_destination();
        B[bit_position(K, V)] = setting;
        skip_destination_bits(1);
      }
    family:
      - name: Reset Bit
        syntax: [BIR, REBL]
        match: {op: 0o65}
        manual: "7.60"
        with: {setting: "0"}
        examples:
          - {given: {n: 4, B: 0o7777, BROF: 1, K: 6, V: 3}, expect: {B: 0o7037, K: 7, V: 1}}
      - name: Set Bit
        syntax: [BIS, SEBL]
        match: {op: 0o64}
        manual: "7.61"
        with: {setting: "1"}
        examples:
          - {given: {n: 4, K: 6, V: 3}, expect: {B: 0o0740, BROF: 1, K: 7, V: 1}}

  - name: Transfer Numerics
    syntax: [TRN, TNDL]
    operands: count
    match: {op: 0o75}
    manual: "7.78"
    about: Leaves the True/False Flip-flop on if the field was negative.
    time: 4
    do: |
      align_source();
      align_destination();
      TFFF = false;
      for i in 0..n {
        let y = take_character();
        put_character(character { numeric: y.numeric });
        TFFF = y.zone == MINUS_ZONE;
      }
    examples:
      - {given: {n: 2, A: 0o2142, AROF: 1, G: 6, B: 0o7777777777777777, BROF: 1}, expect: {B: 0o0102777777777777, K: 2, TFFF: 1}}

  - name: Transfer Blanks for Non-Numerics
    syntax: [TBN, TBZL]
    operands: count
    match: {op: 0o12}
    manual: "7.79"
    about: Stops at a digit from 1 to 9, and leaves the True/False Flip-flop on if there was none.
    time: 4
    do: |
      align_destination();
      TFFF = true;
      for i in 0..n {
        let z = destination_character();
        if z >= 1 && z <= 9 {
          TFFF = false;
          return;
        }
        put_character(BLANK);
      }
    examples:
      - {given: {n: 5, B: 0o0012110000000000, BROF: 1}, expect: {B: 0o6060110000000000, K: 2, TFFF: 0}}

  - name: Transfer Program Characters
    syntax: [TRP, TDPL]
    operands: count
    match: {op: 0o74}
    manual: "7.80"
    about: The characters follow, two to a syllable. With an odd count, the first half of the first is unused.
    time: 4
    do: |
      align_destination();
      for left in (1..=n).rev() {
        let second_half = left[5];
        put_character(read(C).part(6, cat(L, second_half)));
        if second_half { CL += 1; }
      }
    examples:
      - given: {n: 3, C: 0o100, L: 3, mem: {0o100: [0o7721, 0o2223777777777777]}}
        expect: {B: 0o2122230000000000, BROF: 1, K: 3, C: 0o101, L: 1}

  - name: Transfer Source Characters
    syntax: [TRS, TSDL]
    operands: count
    match: {op: 0o77}
    manual: "7.82"
    time: 4
    do: |
      if n == 0 && V == 0 { return; }
      align_source();
      align_destination();
      for i in 0..n { put_character(take_character()); }
    examples:
      - given: {n: 3, M: 0o600, G: 6, S: 0o700, K: 7, mem: {0o600: [0o2122, 0o2300000000000000]}}
        expect: {M: 0o601, G: 1, S: 0o701, K: 2, B: 0o2223000000000000, mem: {0o700: [0o21]}}
      - {given: {n: 3, M: 0o600, S: 0o700}, expect: {G: 3, K: 3}, elapsed: 10}

  - name: Transfer Words
    syntax: [TRW, TWDL]
    operands: count
    match: {op: 0o05}
    manual: "7.83"
    time: 4
    do: |
      align_destination_word();
      align_source_word();
      for i in 0..n {
        load_source();
        write(S, A);
        move_source(8);
        S += 1;
        elapse(WORD_TIME);
      }
      AROF = false;
    examples:
      - given: {n: 2, M: 0o600, H: 1, S: 0o700, mem: {0o600: [1, 2, 3]}}
        expect: {M: 0o603, G: 0, H: 0, S: 0o702, mem: {0o700: [2, 3, 0]}}
      - {given: {n: 3, M: 0o600, S: 0o700}, expect: {M: 0o603, S: 0o703}, elapsed: 40}

  - name: Transfer Source Zone
    syntax: [TRZ, TZDL]
    operands: count
    match: {op: 0o76}
    manual: "7.84"
    time: 4
    do: |
      align_source();
      align_destination();
      for i in 0..n { put_character(cat(take_character().zone, destination_character().numeric)); }
    examples:
      - {given: {n: 2, A: 0o2142, AROF: 1, G: 6, B: 0o7777777777777777, BROF: 1}, expect: {B: 0o3757777777777777, K: 2}}
