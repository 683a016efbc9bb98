# yaml-language-server: $schema=../spec.schema.json
# Section 7: fixed point arithmetic.
functions:
  add:
    manual: Definition of Carry
    about: The adder subtracts the complement, so a carry is the absence of a borrow.
    takes: {augend: word, addend: word}
    returns: word
    do: |
      CARRY = augend.unsigned() >= (!addend).unsigned();
      OVERFLOW = augend.add_overflows(addend);
      augend + addend

  add_double:
    manual: Definition of Carry
    takes: {augend: double, addend: double}
    returns: double
    do: |
      CARRY = augend.unsigned() >= (!addend).unsigned();
      OVERFLOW = augend.add_overflows(addend);
      augend + addend

  with_sign:
    takes: {negative: bool, magnitude: u36}
    returns: word
    do: |
      if negative { !magnitude } else { magnitude }

  absolute:
    takes: {number: word}
    returns: word
    do: |
      number.magnitude() as word

  multiply:
    about: Factors of unlike sign give a negative product, even when it is zero.
    takes: {multiplier: word, multiplicand: word}
    returns: double
    do: |
      let product = multiplier.magnitude() as u72 * multiplicand.magnitude() as u72;
      if multiplier.is_negative() != multiplicand.is_negative() { !product } else { product }

  divide:
    manual: DIVIDE FAULT INTERRUPT
    about: The quotient, shifted right some places, and the remainder. A fault changes no register.
    takes: {dividend: double, divisor: word, places: u1}
    returns: [word, word]
    do: |
      if divisor.is_zero() { fault_interrupt(DIVIDE_FAULT); }
      let quotient = (dividend.magnitude() as u72 / divisor.magnitude() as u72) >> places;
      let remainder = dividend.magnitude() as u72 % divisor.magnitude() as u72;
      if quotient[71..=35] != 0 { fault_interrupt(DIVIDE_FAULT); }
      let negative = dividend.is_negative() != divisor.is_negative();
      (with_sign(negative, quotient as u36), with_sign(dividend.is_negative(), remainder as u36))

format: partial
instructions:
  - name: Add to A
    syntax: AA
    match: {f: 0o14}
    manual: FIXED POINT ARITHMETIC
    do: |
      A[a] = add(A[a], operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000003564115, mem: {0o2000: [0o000001412310]}}
        expect: {A4: 0o000005176425, CARRY: 0, OVERFLOW: 0}
      - {given: {u: 0o100000, A0: 0o377777777777, mem: {0o100000: [1]}}, expect: {A0: 0o400000000000, CARRY: 0, OVERFLOW: 1}, elapsed: 0.75}
      - {given: {u: 0o77777, A0: 5, mem: {0o77777: [0o777777777772]}}, expect: {A0: 0, CARRY: 1, OVERFLOW: 0}, elapsed: 1.5}

  - name: Add Negative to A
    syntax: ANA
    match: {f: 0o15}
    manual: FIXED POINT ARITHMETIC
    do: |
      A[a] = add(A[a], !operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000003564115, mem: {0o2000: [0o000001412310]}}
        expect: {A4: 0o000002151605, CARRY: 1, OVERFLOW: 0}

  - name: Add Magnitude to A
    syntax: [AMA, AM]
    match: {f: 0o16}
    manual: FIXED POINT ARITHMETIC
    do: |
      A[a] = add(A[a], absolute(operand));
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000032123456, mem: {0o2000: [0o002244663311]}}
        expect: {A4: 0o002277006767, CARRY: 0, OVERFLOW: 0}

  - name: Add Negative Magnitude to A
    syntax: [ANMA, ANM]
    match: {f: 0o17}
    manual: FIXED POINT ARITHMETIC
    do: |
      A[a] = add(A[a], !absolute(operand));
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000002572043, mem: {0o2000: [0o000000405226]}}
        expect: {A4: 0o000002164615, CARRY: 1, OVERFLOW: 0}

  - name: Add Upper
    syntax: AU
    match: {f: 0o20}
    manual: FIXED POINT ARITHMETIC
    do: |
      A_PLUS_1[a] = add(A[a], operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000026653211, mem: {0o2000: [0o000000327654]}}
        expect: {A4: 0o000026653211, A5: 0o000027203065, CARRY: 0, OVERFLOW: 0}

  - name: Add Negative Upper
    syntax: ANU
    match: {f: 0o21}
    manual: FIXED POINT ARITHMETIC
    do: |
      A_PLUS_1[a] = add(A[a], !operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000003564115, mem: {0o2000: [0o000001412310]}}
        expect: {A4: 0o000003564115, A5: 0o000002151605, CARRY: 1, OVERFLOW: 0}

  - name: Add to X
    syntax: AX
    operands: x_partial
    match: {f: 0o24}
    manual: FIXED POINT ARITHMETIC
    do: |
      X[a] = add(X[a], operand);
    examples:
      - given: {a: 4, u: 0o2000, X4: 0o000001034444, mem: {0o2000: [0o000001000200]}}
        expect: {X4: 0o000002034644, CARRY: 0, OVERFLOW: 0}

  - name: Add Negative to X
    syntax: ANX
    operands: x_partial
    match: {f: 0o25}
    manual: FIXED POINT ARITHMETIC
    do: |
      X[a] = add(X[a], !operand);
    examples:
      - given: {a: 4, u: 0o2000, X4: 0o000001005236, mem: {0o2000: [0o000000000625]}}
        expect: {X4: 0o000001004411, CARRY: 1, OVERFLOW: 0}

  - name: Multiply Integer
    syntax: MI
    match: {f: 0o30}
    manual: FIXED POINT ARITHMETIC
    time: 2.375
    do: |
      A_PAIR[a] = multiply(A[a], operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000000520331, mem: {0o2000: [0o000000000032]}}
        expect: {A4: 0, A5: 0o000021053012}
      - {given: {j: 0o16, A0: 0o777777777776}, expect: {A0: 0o777777777777, A1: 0o777777777777}}

  - name: Multiply Single Integer
    syntax: MSI
    match: {f: 0o31}
    manual: FIXED POINT ARITHMETIC
    time: 2.375
    do: |
      A[a] = multiply(A[a], operand) as word;
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000000520331, mem: {0o2000: [0o000000000032]}}
        expect: {A4: 0o000021053012}

  - name: Multiply Fractional
    syntax: MF
    match: {f: 0o32}
    manual: FIXED POINT ARITHMETIC
    time: 2.375
    do: |
      A_PAIR[a] = multiply(A[a], operand).rotate_left(1);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o312000000000, mem: {0o2000: [0o000000004444]}}
        expect: {A4: 0o000000003466, A5: 0o320000000000}

  - name: Divide Integer
    syntax: DI
    match: {f: 0o34}
    manual: FIXED POINT ARITHMETIC
    time: 10.125
    do: |
      let (quotient, remainder) = divide(A_PAIR[a], operand, 0);
      A_PAIR[a] = cat(quotient, remainder);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0, A5: 0o000061026335, mem: {0o2000: [0o000000001300]}}
        expect: {A4: 0o000000043526, A5: 0o000000000135}
      - {given: {j: 0o16, u: 2, A0: 1, P: 0o1001}, expect: {A0: 1, A1: 0, FAULT: 0o247, P: 0o1002}}

  - name: Divide Single Fractional
    syntax: DSF
    match: {f: 0o35}
    manual: FIXED POINT ARITHMETIC
    time: 10.125
    do: |
      let sign_fill = A[a] >> 35;
      let (quotient, remainder) = divide(cat(A[a], sign_fill), operand, 1);
      A_PLUS_1[a] = quotient;
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000000000014, A5: 0, mem: {0o2000: [0o000000000132]}}
        expect: {A4: 0o000000000014, A5: 0o042104210421}
      - {given: {j: 0o16, u: 2, A0: 0o777777777776, A1: 0o123}, expect: {A0: 0o777777777776, A1: 0o577777777777}}

  - name: Divide Fractional
    syntax: DF
    match: {f: 0o36}
    manual: FIXED POINT ARITHMETIC
    time: 10.125
    do: |
      let (quotient, remainder) = divide(A_PAIR[a], operand, 1);
      A_PAIR[a] = cat(quotient, remainder);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0, A5: 0o000061026335, mem: {0o2000: [0o000000001300]}}
        expect: {A4: 0o000000021653}
      - {given: {j: 0o16, u: 0o1300, A1: 0o61026335}, expect: {A0: 0o21653, A1: 0o135}}

  - name: Double Precision Fixed Point Add
    syntax: DA
    format: double_length
    match: {f: 0o71, j: 0o10}
    manual: FIXED POINT ARITHMETIC
    time: 1.625
    do: |
      A_PAIR[a] = add_double(A_PAIR[a], operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o123001230121, A5: 0o400002321021, mem: {0o2000: [0o000011112431, 0o456321000105]}}
        expect: {A4: 0o123012342553, A5: 0o056323321126, CARRY: 0, OVERFLOW: 0}

  - name: Double Precision Fixed Point Add Negative
    syntax: DAN
    format: double_length
    match: {f: 0o71, j: 0o11}
    manual: FIXED POINT ARITHMETIC
    time: 1.625
    do: |
      A_PAIR[a] = add_double(A_PAIR[a], !operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000000543210, A5: 0o210056523004, mem: {0o2000: [0o000000430100, 0o000042110002]}}
        expect: {A4: 0o000000113110, A5: 0o210014413002, CARRY: 1, OVERFLOW: 0}

  - manual: FIXED POINT ARITHMETIC
    format: whole
    do: |
      A[a].upper = A[a].upper as half + addend.upper;
      A[a].lower = A[a].lower as half + addend.lower;
    family:
      - name: Add Halves
        syntax: AH
        match: {f: 0o72, j: 0o04}
        with: {addend: operand}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000123555123, mem: {0o2000: [0o000001223000]}}
            expect: {A4: 0o000124000124}
            elapsed: 1.5
      - name: Add Negative Halves
        syntax: ANH
        match: {f: 0o72, j: 0o05}
        with: {addend: "!operand"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000123555123, mem: {0o2000: [0o000001223000]}}
            expect: {A4: 0o000122332123}

  - manual: FIXED POINT ARITHMETIC
    format: whole
    do: |
      for n in 0..3 {
        A[a].part(12, n) = A[a].part(12, n) as third + addend.part(12, n);
      }
    family:
      - name: Add Thirds
        syntax: AT
        match: {f: 0o72, j: 0o06}
        with: {addend: operand}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000123555123, mem: {0o2000: [0o000001223000]}}
            expect: {A4: 0o000124770124}
      - name: Add Negative Thirds
        syntax: ANT
        match: {f: 0o72, j: 0o07}
        with: {addend: "!operand"}
        examples:
          - given: {a: 4, u: 0o2000, A4: 0o000123555123, mem: {0o2000: [0o000001223000]}}
            expect: {A4: 0o000122332123}
