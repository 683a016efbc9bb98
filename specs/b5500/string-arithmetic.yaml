# yaml-language-server: $schema=../spec.schema.json
# Character mode: decimal arithmetic and conversion (7.50, 7.52, 7.56). A field's sign is the zone of its last character.
format: string_operator
functions:
  add_fields:
    about: Compares the fields to learn the sign of the result, then adds from their last digits back.
    manual: "7.50"
    rare: true
    takes: {digits: u6, subtracting: bool}
    do: |
      let (source, destination) = compare_fields(digits, true);
      TFFF = false;
      if digits == 0 { return; }
      let mut unlike = false;
      let mut carry = false;
      for i in 0..digits {
        move_destination(-1);
        move_source(-1);
        let z = destination_character();
        let y = source_character();
        let mut negative = false;
        if i == 0 {
          negative = z.zone == MINUS_ZONE;
          unlike = negative != ((y.zone == MINUS_ZONE) != subtracting);
          if unlike { negative = source != destination && negative == (destination > source); }
          carry = unlike;
        }
        // With unlike signs, the nines' complement of the lesser field is added.
        let total = carry as u6 + if !unlike {
          y.numeric as u6 + z.numeric as u6
        } else if source > destination {
          y.numeric as u6 + 9 - z.numeric as u6
        } else {
          z.numeric as u6 + 9 - y.numeric as u6
        };
        carry = total > 9;
        let digit = if carry { total - 10 } else { total };
        B.part(6, K) = character { zone: if negative { MINUS_ZONE } else { 0 }, numeric: digit as u4 };
        elapse(CHARACTER_TIME);
      }
      TFFF = carry != unlike;
      release_destination();
      AROF = false;
      move_destination(digits as i18);
      move_source(digits as i18);
  converted_digits:
    about: A conversion heeds the last three bits of its repeat field, in which 0 stands for 8.
    takes: {repeat: u6}
    returns: u8
    do: |
      (repeat - 1) as u3 as u8 + 1

instructions:
  - manual: "7.50"
    operands: count
    about: The destination is worked on by the source. The True/False Flip-flop shows an overflow.
    time: 10
    do: |
      add_fields(n, subtract);
    family:
      - name: Field Add
        syntax: [FAD, FADL]
        match: {op: 0o73}
        with: {subtract: "false"}
        examples:
          - given: {n: 2, M: 0o600, G: 6, S: 0o700, K: 6, mem: {0o600: [0o1107], 0o700: [0o0105]}}
            expect: {TFFF: 1, M: 0o601, S: 0o701, G: 0, K: 0, mem: {0o700: [0o0102]}}
          - given: {n: 1, M: 0o600, G: 7, S: 0o700, K: 7, mem: {0o600: [0o40], 0o700: [0o40]}}
            expect: {TFFF: 0, mem: {0o700: [0o40]}}
          - {given: {n: 3, M: 0o600, S: 0o700}, expect: {G: 3, K: 3}, elapsed: 22}
      - name: Field Subtract
        syntax: [FSU, FSUL]
        match: {op: 0o72}
        with: {subtract: "true"}
        examples:
          - given: {n: 2, M: 0o600, G: 6, S: 0o700, K: 6, mem: {0o600: [0o1102], 0o700: [0o0105]}}
            expect: {TFFF: 0, mem: {0o700: [0o0747]}}
      - name: Field Add Aux.
        syntax: [FAX, FAXL]
        match: {op: 0o33}
        with: {subtract: "false"}
        examples:
          - {given: {n: 1, M: 0o600, G: 7, S: 0o700, K: 7, mem: {0o600: [2], 0o700: [5]}}, expect: {mem: {0o700: [7]}}}
      - name: Field Subtract Aux.
        syntax: [FSX, FSXL]
        match: {op: 0o32}
        with: {subtract: "true"}
        examples:
          - {given: {n: 1, M: 0o600, G: 7, S: 0o700, K: 7, mem: {0o600: [2], 0o700: [5]}}, expect: {mem: {0o700: [3]}}}

  - name: Input Convert
    syntax: [ICV, ICOL]
    operands: count
    match: {op: 0o67}
    manual: "7.52"
    time: 50
    do: |
      align_source();
      align_destination_word();
      if n == 0 { return; }
      let mut size = 0u27;
      let mut negative = false;
      for i in 0..converted_digits(n) {
        let y = take_character();
        size = size * 10 + y.numeric as u27;
        negative = y.zone == MINUS_ZONE;
      }
      write(S, word { sign: negative && size != 0, mantissa: size as u39 });
      S += 1;
      AROF = false;
    examples:
      - given: {n: 3, M: 0o600, G: 5, S: 0o700, K: 1, mem: {0o600: [0o010243]}}
        expect: {M: 0o601, G: 0, S: 0o702, K: 0, mem: {0o701: [0o2000000000000173]}}
      # Minus one keeps its sign, and minus zero does not.
      - {given: {n: 1, M: 0o600, G: 7, S: 0o700, mem: {0o600: [0o41]}}, expect: {mem: {0o700: [0o2000000000000001]}}}
      - {given: {n: 1, M: 0o600, G: 7, S: 0o700, mem: {0o600: [0o40], 0o700: [7]}}, expect: {mem: {0o700: [0]}}}

  - name: Output Convert
    syntax: [OCV, OCOL]
    operands: count
    match: {op: 0o66}
    manual: "7.56"
    about: The exponent is ignored. The True/False Flip-flop is left on if the number fits.
    time: 50
    do: |
      align_destination();
      if BROF { write(S, B); }
      align_source_word();
      TFFF = true;
      if n == 0 { return; }
      load_source();
      move_source(8);
      let mut rest = A.mantissa;
      let mut digits = 0u48;
      let first = 8 - converted_digits(n);
      for i in (first..8).rev() {
        digits.part(6, i) = (rest % 10) as u6;
        rest /= 10;
      }
      TFFF = rest == 0;
      if A.sign && A.mantissa != 0 { digits[42..=43] = MINUS_ZONE; }
      for i in first..8 { put_character(digits.part(6, i)); }
    examples:
      - given: {n: 4, M: 0o600, S: 0o700, mem: {0o600: [0o2000000000000173]}}
        expect: {B: 0o0001024300000000, BROF: 1, K: 4, M: 0o601, TFFF: 1}
      - given: {n: 2, M: 0o600, S: 0o700, mem: {0o600: [123]}}
        expect: {B: 0o0203000000000000, TFFF: 0}
