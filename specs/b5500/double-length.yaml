# yaml-language-server: $schema=../spec.schema.json
# 7.6 to 7.8: double-length arithmetic. An operand's upper word is nearer the top of the stack, and its lower word adds
# 13 digits on the right. The operand in storage is worked on by the one in A and B, which hold the result.
format: operator
functions:
  take_double:
    about: Removes an operand from the stack, and gives its upper word and its 26 digits. A and B still show it.
    returns: [word, u128]
    do: |
      fill_both();
      AROF = false;
      BROF = false;
      (A, cat(A.mantissa, B.mantissa) as u128)
  place_double:
    about: Normalizes 26 digits into A and B.
    takes: {negative: bool, exponent: i16, mantissa: u128}
    do: |
      let (final_exponent, digits) = normalize(exponent, mantissa, DOUBLE_BITS);
      A = if mantissa == 0 { 0 } else { pack(negative, final_exponent, digits >> MANTISSA_BITS) };
      B = word { mantissa: digits as u39 };
      AROF = true;
      BROF = true;
  scale_double:
    about: >-
      Shifts 26 digits right, and tells whether the last to go was 4 or more.
      It stops early once the upper half is zero and the lower has been shifted out.
    manual: "7.6"
    takes: {mantissa: u128, gap: i16}
    returns: [u128, bool]
    do: |
      let digits = gap.min((26 - leading_zero_digits(mantissa, DOUBLE_BITS)).max(14));
      (mantissa >> (digits * DIGIT), (mantissa << 1 >> (digits * DIGIT)) as u1)
  add_double:
    manual: "7.6"
    rare: true
    takes: {subtracting: bool}
    do: |
      let (top, top_digits) = take_double();
      let (under, under_digits) = take_double();
      let top_leads = exponent_of(top) > exponent_of(under);
      let (exponent, aligned, gap) = align(
        exponent_of(top).max(exponent_of(under)),
        exponent_of(top).min(exponent_of(under)),
        if top_leads { top_digits } else { under_digits },
        DOUBLE_BITS,
      );
      let (scaled, round) = scale_double(if top_leads { under_digits } else { top_digits }, gap);
      let augend = if top_leads { scaled } else { aligned };
      // The rounding toggle is the adder's carry, so it goes with the addend whichever was scaled.
      let addend = (if top_leads { aligned } else { scaled }) + round as u128;
      if under.sign != (top.sign != subtracting) {
        place_double(under.sign != (addend > augend), exponent, augend.max(addend) - augend.min(addend));
      } else if (augend + addend) >> DOUBLE_BITS != 0 {
        place_double(under.sign, exponent + 1, (augend + addend) >> DIGIT);
      } else {
        place_double(under.sign, exponent, augend + addend);
      }

instructions:
  - manual: "7.6"
    time: 40
    do: |
      add_double(subtract);
    family:
      - name: Double Length Add
        syntax: [DLA, AD2L]
        match: {code: 0o0105}
        with: {subtract: "false"}
        examples:
          - given: {A: 1, B: 0o4000000000001, AROF: 1, BROF: 1, S: 0o101, mem: {0o100: [0o4000000000000, 2]}}
            expect: {A: 0o1144000000000000, B: 0o1000000000000, AROF: 1, BROF: 1, S: 0o77}
          # Scaling stops after 14 digits, the last of which rounds.
          - given: {A: 0o0171000000000000, B: 0, AROF: 1, BROF: 1, S: 0o101, mem: {0o100: [0, 4]}}
            expect: {A: 0o0171000000000000, B: 1}
      - name: Double Length Subtract
        syntax: [DLS, SU2L]
        match: {code: 0o0305}
        with: {subtract: "true"}
        examples:
          - given: {A: 2, B: 1, AROF: 1, BROF: 1, S: 0o101, mem: {0o100: [0, 2]}}
            expect: {A: 0o3311000000000000, B: 0, AROF: 1, BROF: 1, S: 0o77}

  - name: Double Length Divide
    syntax: [DLD, DV2L]
    match: {code: 0o1005}
    manual: "7.7"
    time: 300
    do: |
      let (top, top_digits) = take_double();
      if top_digits == 0 {
        interrupt(DIVIDE_BY_ZERO);
        fill_both();
        A.flag = 0;
        B = B.mantissa as word;
        if A.mantissa == 0 && B == 0 { A = 0; }
        return;
      }
      let (under, under_digits) = take_double();
      let (exponent_a, divisor) = normalize(exponent_of(top), top_digits, DOUBLE_BITS);
      let (exponent_b, dividend) = normalize(exponent_of(under), under_digits, DOUBLE_BITS);
      let shifts = full_quotient_shifts(dividend, divisor);
      let shifted = dividend << (shifts * DIGIT);
      let upper = shifted / divisor;
      let lower = ((shifted % divisor) << MANTISSA_BITS) / divisor;
      place_double(top.sign != under.sign, exponent_b - exponent_a - shifts, (upper << MANTISSA_BITS) + lower);
    examples:
      - given: {A: 3, AROF: 1, BROF: 1, S: 0o101, mem: {0o100: [0, 0o2000000000000001]}}
        expect: {A: 0o3152525252525252, B: 0o5252525252525, AROF: 1, BROF: 1, S: 0o77}
      - given: {AROF: 1, BROF: 1, NCSF: 1, S: 0o1101, mem: {0o1100: [5, 6]}}
        expect: {A: 6, B: 5, AROF: 1, BROF: 1, S: 0o1077, I: 0o320}
      - given: {AROF: 1, BROF: 1, NCSF: 1, S: 0o1101, mem: {0o1100: [0, 0o2010000000000000]}}
        expect: {A: 0, B: 0, I: 0o320}
      - given: {AROF: 1, BROF: 1, S: 0o1101, mem: {0o1100: [0o7770000000000005, 0o6010000000000006]}}
        expect: {A: 0o2010000000000006, B: 5}

  - name: Double Length Multiply
    syntax: [DLM, MU2L]
    match: {code: 0o0405}
    manual: "7.8"
    about: The product of the two lower halves is never formed.
    time: 130
    do: |
      let (top, top_digits) = take_double();
      let (under, under_digits) = take_double();
      let (exponent_a, multiplier) = normalize(exponent_of(top), top_digits, DOUBLE_BITS);
      let (exponent_b, multiplicand) = normalize(exponent_of(under), under_digits, DOUBLE_BITS);
      let partial_products = multiplicand * (multiplier >> MANTISSA_BITS)
        + (multiplicand >> MANTISSA_BITS) * (multiplier & LARGEST_MANTISSA);
      let (exponent, digits) = normalize(exponent_a + exponent_b + 13, partial_products, 3 * MANTISSA_BITS);
      place_double(top.sign != under.sign, exponent, digits >> MANTISSA_BITS);
    examples:
      - given: {A: 0o2000000000000003, B: 0o4000000000000, AROF: 1, BROF: 1, S: 0o101, mem: {0o100: [1, 2]}}
        expect: {A: 0o3147000000000000, B: 0o3400000000000, AROF: 1, BROF: 1, S: 0o77}
