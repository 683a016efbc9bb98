# yaml-language-server: $schema=../spec.schema.json
# Character mode: comparisons and tests, which set the True/False Flip-flop (7.46, 7.74 to 7.76).
format: string_operator
functions:
  compare_fields:
    about: >-
      Passes over that many characters of both strings, and gives the first pair that differs, source first, or else an equal pair.
      It gives their numeric bits or their places in the collating sequence. No word is loaded after a difference.
    manual: "7.46"
    takes: {characters: u6, numeric: bool}
    returns: [u8, u8]
    do: |
      align_source();
      align_destination();
      let mut source = 0u8;
      let mut destination = 0u8;
      for i in 0..characters {
        if source == destination {
          let z = destination_character();
          let y = source_character();
          source = if numeric { y.numeric as u8 } else { collated(y) };
          destination = if numeric { z.numeric as u8 } else { collated(z) };
        }
        move_destination(1);
        move_source(1);
        elapse(CHARACTER_TIME);
      }
      (source, destination)

instructions:
  - manual: "7.46"
    operands: count
    time: 6
    do: |
      let (source, destination) = if n == 0 && V == 0 { (0u8, 0u8) } else { compare_fields(n, false) };
      TFFF = holds;
    family:
      - name: Compare Equal
        syntax: [CEQ, SEQL]
        match: {op: 0o60}
        with: {holds: source == destination}
        examples:
          - {given: {n: 2, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 0}}
          - {given: {n: 1, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 1}}
          - {given: {n: 3, M: 0o600, S: 0o700}, expect: {TFFF: 1}, elapsed: 12}
          - {given: {n: 0, G: 2, H: 1}, expect: {TFFF: 1, G: 2, H: 1}}
      - name: Compare Equal or Less
        syntax: [CEL, SLEL]
        match: {op: 0o70}
        with: {holds: source <= destination}
        examples:
          - {given: {n: 2, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 0}}
          - {given: {n: 1, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 1}}
      - name: Compare Greater
        syntax: [CGR, SGTL]
        match: {op: 0o63}
        with: {holds: source > destination}
        examples:
          - {given: {n: 2, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 1}}
          - {given: {n: 1, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 0}}
      - name: Compare Greater or Equal
        syntax: [CEG, SGEL]
        match: {op: 0o62}
        with: {holds: source >= destination}
        examples:
          - {given: {n: 2, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 1}}
          - {given: {n: 1, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 1}}
      - name: Compare Less
        syntax: [CLS, SLTL]
        match: {op: 0o71}
        with: {holds: source < destination}
        examples:
          - {given: {n: 2, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 0}}
          - {given: {n: 1, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 0}}
      - name: Compare Not Equal
        syntax: [CNE, SNEL]
        match: {op: 0o61}
        with: {holds: source != destination}
        examples:
          - {given: {n: 2, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 1}}
          - {given: {n: 1, A: 0o2101, B: 0o2131, G: 6, K: 6, AROF: 1, BROF: 1}, expect: {TFFF: 0}}

  - name: Test Bit
    syntax: [BIT, TEBL]
    operands: count
    match: {op: 0o37}
    manual: "7.74"
    time: 4
    do: |
      TFFF = source_character()[H] == n[5];
    examples:
      - {given: {n: 1, A: 0o10, AROF: 1, G: 7, H: 2}, expect: {TFFF: 1}}
      - {given: {n: 1, A: 0o10, AROF: 1, G: 7, H: 3}, expect: {TFFF: 0}}

  - operands: character
    manual: "7.76"
    about: The repeat field is a character. The source is not passed.
    time: 4
    do: |
      align_source();
      let y = source_character();
      let source = collated(y);
      let given = collated(n);
      TFFF = holds;
    family:
      - name: Test for Alphanumeric
        syntax: [TAN, TANL]
        match: {op: 0o36}
        manual: "7.75"
        with: {holds: source >= given && y != MULTIPLY_SIGN && y != NOT_EQUAL_SIGN}
        examples:
          - {given: {n: 0o21, A: 0o21, AROF: 1, G: 7}, expect: {TFFF: 1}}
          - {given: {n: 0o21, A: 0o40, AROF: 1, G: 7}, expect: {TFFF: 0}}
          - {given: {n: 0o21, A: 0o74, AROF: 1, G: 7}, expect: {TFFF: 0}}
      - name: Test for Equal
        syntax: [TEQ, TEQL]
        match: {op: 0o24}
        with: {holds: source == given}
        examples:
          - {given: {n: 0o21, A: 0o60, AROF: 1, G: 7}, expect: {TFFF: 0}}
          - {given: {n: 0o21, A: 0o21, AROF: 1, G: 7}, expect: {TFFF: 1}}
      - name: Test for Equal or Less
        syntax: [TEL, TLEL]
        match: {op: 0o34}
        with: {holds: source <= given}
        examples:
          - {given: {n: 0o21, A: 0o60, AROF: 1, G: 7}, expect: {TFFF: 1}}
          - {given: {n: 0o21, A: 0o21, AROF: 1, G: 7}, expect: {TFFF: 1}}
      - name: Test for Greater
        syntax: [TGR, TGTL]
        match: {op: 0o27}
        with: {holds: source > given}
        examples:
          - {given: {n: 0o21, A: 0o60, AROF: 1, G: 7}, expect: {TFFF: 0}}
          - {given: {n: 0o21, A: 0o21, AROF: 1, G: 7}, expect: {TFFF: 0}}
      - name: Test for Greater or Equal
        syntax: [TEG, TGEL]
        match: {op: 0o26}
        with: {holds: source >= given}
        examples:
          - {given: {n: 0o21, A: 0o60, AROF: 1, G: 7}, expect: {TFFF: 0}}
          - {given: {n: 0o21, A: 0o21, AROF: 1, G: 7}, expect: {TFFF: 1}}
      - name: Test for Less
        syntax: [TLS, TLTL]
        match: {op: 0o35}
        with: {holds: source < given}
        examples:
          - {given: {n: 0o21, A: 0o60, AROF: 1, G: 7}, expect: {TFFF: 1}}
          - {given: {n: 0o21, A: 0o21, AROF: 1, G: 7}, expect: {TFFF: 0}}
      - name: Test for Not Equal
        syntax: [TNE, TNEL]
        match: {op: 0o25}
        with: {holds: source != given}
        examples:
          - {given: {n: 0o21, A: 0o60, AROF: 1, G: 7}, expect: {TFFF: 1}}
          - {given: {n: 0o21, A: 0o21, AROF: 1, G: 7}, expect: {TFFF: 0}}
