# yaml-language-server: $schema=../spec.schema.json
# Section 7: floating point arithmetic. A negative number is the complement of the whole positive one,
# so each operation works on magnitudes and puts the sign back at the end.
types:
  single_float:
    is: u36
    fields: {characteristic: 34-27, fraction: 26-0}
  double_float:
    is: u72
    fields: {characteristic: 70-60, fraction: 59-0}
  # A characteristic before it is known to fit.
  exponent: i16

constants:
  SINGLE_BIAS: 0o200
  DOUBLE_BIAS: 0o2000
  SINGLE_PLACES: 27
  DOUBLE_PLACES: 60
  LONGER_DIVISION: 250   # nanoseconds

functions:
  unpack:
    about: The sign, characteristic and fraction.
    takes: {number: word}
    returns: [bool, exponent, u27]
    do: |
      let positive = number.magnitude() as single_float;
      (number.is_negative(), positive.characteristic as exponent, positive.fraction)

  unpack_double:
    takes: {number: double}
    returns: [bool, exponent, u60]
    do: |
      let positive = number.magnitude() as double_float;
      (number.is_negative(), positive.characteristic as exponent, positive.fraction)

  characteristic_of:
    takes: {number: word}
    returns: word
    do: |
      (number.magnitude() as single_float).characteristic as word

  pack_unchecked:
    about: A second word, or a zero. If its characteristic is out of range it is cleared, with no interrupt.
    takes: {negative: bool, characteristic: exponent, fraction: u27}
    returns: word
    do: |
      if characteristic < 0 || characteristic >= 2 * SINGLE_BIAS { return 0; }
      with_sign(negative, single_float { characteristic: characteristic as u8, fraction: fraction })

  pack:
    about: The first word of a result. A fault leaves the registers as they were.
    takes: {negative: bool, characteristic: exponent, fraction: u27}
    returns: word
    do: |
      if fraction == 0 {
        if !D8 { return 0; }
      } else if characteristic < 0 {
        fault_interrupt(CHARACTERISTIC_UNDERFLOW);
      } else if characteristic >= 2 * SINGLE_BIAS {
        fault_interrupt(CHARACTERISTIC_OVERFLOW);
      }
      pack_unchecked(negative, characteristic, fraction)

  pack_double:
    takes: {negative: bool, characteristic: exponent, fraction: u60}
    returns: double
    do: |
      if fraction == 0 || (characteristic < 0 && D5) { return 0; }
      if characteristic < 0 { fault_interrupt(CHARACTERISTIC_UNDERFLOW); }
      if characteristic >= 2 * DOUBLE_BIAS { fault_interrupt(CHARACTERISTIC_OVERFLOW); }
      let positive = double_float { characteristic: characteristic as u11, fraction: fraction };
      if negative { !positive } else { positive }

  normalize:
    about: Shifts a signed number to make a fraction of 27 bits, and packs it. Bits shifted out are lost.
    takes: {number: word, characteristic: exponent}
    returns: word
    do: |
      let magnitude = number.magnitude() as u36;
      let zeros = magnitude.leading_zeros();
      let length = 36 - zeros as exponent;
      pack(number.is_negative(), characteristic + length - SINGLE_PLACES, (magnitude << zeros)[35..=9])

  normalize_double:
    takes: {number: double, characteristic: exponent}
    returns: double
    do: |
      let magnitude = number.magnitude() as u72;
      let zeros = magnitude.leading_zeros();
      let length = 72 - zeros as exponent;
      pack_double(number.is_negative(), characteristic + length - DOUBLE_PLACES, (magnitude << zeros)[71..=12])

  floating_add:
    about: The sum, and the residue that was shifted out of the smaller operand, which keeps that operand's sign.
    takes: {augend: word, addend: word}
    returns: double
    do: |
      let addend_is_larger = characteristic_of(addend) > characteristic_of(augend);
      let (negative, characteristic, fraction) = unpack(if addend_is_larger { addend } else { augend });
      let (s_negative, s_characteristic, s_fraction) = unpack(if addend_is_larger { augend } else { addend });
      let s_and_q = cat(s_fraction, 0u27) >> (characteristic - s_characteristic).unsigned();
      let sum = with_sign(negative, fraction as u36) + with_sign(s_negative, s_and_q[53..=27] as u36);
      let residue = if absolute(sum)[27] {
        pack_unchecked(s_negative, characteristic + 1 - SINGLE_PLACES, cat(absolute(sum)[0], s_and_q[26..=1]))
      } else {
        pack_unchecked(s_negative, characteristic - SINGLE_PLACES, s_and_q[26..=0])
      };
      cat(normalize(sum, characteristic), residue)

  floating_add_double:
    takes: {augend: double, addend: double}
    returns: double
    do: |
      let (a_negative, a_characteristic, a_fraction) = unpack_double(augend);
      let (u_negative, u_characteristic, u_fraction) = unpack_double(addend);
      let characteristic = a_characteristic.max(u_characteristic);
      let a_aligned = (a_fraction >> (characteristic - a_characteristic).unsigned()) as double;
      let u_aligned = (u_fraction >> (characteristic - u_characteristic).unsigned()) as double;
      let sum = (if a_negative { !a_aligned } else { a_aligned }) + (if u_negative { !u_aligned } else { u_aligned });
      normalize_double(sum, characteristic)

format: whole
instructions:
  - name: Floating Add
    syntax: FA
    match: {f: 0o76, j: 0o00}
    manual: FLOATING POINT ARITHMETIC
    time: 1.75
    do: |
      A_PAIR[a] = floating_add(A[a], operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o264423456722, mem: {0o2000: [0o250663543211]}}
        expect: {A4: 0o264423545276, A5: 0o231321100000}
      # 1 - 1, with and without D8.
      - {given: {u: 0o16, A0: 0o201400000000, A2: 0o576377777777}, expect: {A0: 0, A1: 0o631777777777}}
      - {given: {u: 0o16, A0: 0o201400000000, A2: 0o576377777777, D8: 1}, expect: {A0: 0o146000000000}}
      # The smallest characteristic that leaves room for a residue, and the one below it.
      - {given: {u: 0o16, A0: 0o033400000000, A2: 0o032400000001}, expect: {A0: 0o033600000000, A1: 0o000400000000}}
      - {given: {u: 0o16, A0: 0o032400000000, A2: 0o031400000001}, expect: {A0: 0o032600000000, A1: 0}}

  - name: Floating Add Negative
    syntax: FAN
    match: {f: 0o76, j: 0o01}
    manual: FLOATING POINT ARITHMETIC
    time: 1.75
    do: |
      A_PAIR[a] = floating_add(A[a], !operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o275660000011, mem: {0o2000: [0o250420000002]}}
        expect: {A4: 0o275657777747, A5: 0o535777777577}

  - name: Double Precision Floating Add
    syntax: DFA
    format: double_length
    match: {f: 0o76, j: 0o10}
    manual: FLOATING POINT ARITHMETIC
    time: 2.625
    do: |
      A_PAIR[a] = floating_add_double(A_PAIR[a], operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o200232164567, A5: 0o767234567012, mem: {0o2000: [0o600043245761, 0o102345321134]}}
        expect: {A4: 0o200155222754, A5: 0o177162642254}

  - name: Double Precision Floating Add Negative
    syntax: DFAN
    format: double_length
    match: {f: 0o76, j: 0o11}
    manual: FLOATING POINT ARITHMETIC
    time: 2.625
    do: |
      A_PAIR[a] = floating_add_double(A_PAIR[a], !operand);
    examples:
      # 3 - 1.
      - {given: {u: 0o16, A0: 0o200260000000, A2: 0o200140000000}, expect: {A0: 0o200240000000, A1: 0}}

  - name: Floating Multiply
    syntax: FM
    match: {f: 0o76, j: 0o02}
    manual: FLOATING POINT ARITHMETIC
    time: 2.625
    do: |
      let (a_negative, a_characteristic, a_fraction) = unpack(A[a]);
      let (u_negative, u_characteristic, u_fraction) = unpack(operand);
      let negative = a_negative != u_negative;
      let mut characteristic = a_characteristic + u_characteristic - SINGLE_BIAS;
      let mut product = a_fraction as u54 * u_fraction as u54;
      if !product[53] {
        product <<= 1;
        characteristic -= 1;
      }
      A[a] = pack(negative, characteristic, product[53..=27]);
      A_PLUS_1[a] = pack_unchecked(negative, characteristic - SINGLE_PLACES, product[26..=0]);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o211654321001, mem: {0o2000: [0o172650454045]}}
        expect: {A4: 0o203543210122, A5: 0o150177541045}
      # The largest characteristic and the smallest, times one and then one step too far.
      - {given: {u: 0o16, A0: 0o377400000000, A2: 0o201400000000}, expect: {A0: 0o377400000000, FAULT: 0}}
      - {given: {u: 0o16, A0: 0o377400000000, A2: 0o202400000000}, expect: {A0: 0o377400000000, FAULT: 0o246}}
      - {given: {u: 0o16, A0: 0o000400000000, A2: 0o201400000000}, expect: {A0: 0o000400000000, FAULT: 0}}
      - {given: {u: 0o16, A0: 0o000400000000, A2: 0o200400000000, D5: 1}, expect: {A0: 0o000400000000, FAULT: 0o245}}
      - {given: {u: 0o16, A0: 0o377000000000, A2: 0o202400000000, D8: 1}, expect: {A0: 0, FAULT: 0}}
      - {given: {u: 0o16, A0: 0o377000000000, A2: 0o203400000000, D8: 1}, expect: {A0: 0, FAULT: 0}}

  - name: Double Precision Floating Multiply
    syntax: DFM
    format: double_length
    match: {f: 0o76, j: 0o12}
    manual: FLOATING POINT ARITHMETIC
    time: 4.25
    do: |
      let (a_negative, a_characteristic, a_fraction) = unpack_double(A_PAIR[a]);
      let (u_negative, u_characteristic, u_fraction) = unpack_double(operand);
      let mut characteristic = a_characteristic + u_characteristic - DOUBLE_BIAS;
      let mut product = (a_fraction as u120 * u_fraction as u120)[119..=60];
      if !product[59] {
        product <<= 1;
        characteristic -= 1;
      }
      A_PAIR[a] = pack_double(a_negative != u_negative, characteristic, product);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o203244444444, A5: 0o444444444444, mem: {0o2000: [0o175466666666, 0o666666666666]}}
        expect: {A4: 0o200576543207, A5: 0o654320765430}
      - {given: {u: 0o16, A0: 0o377740000000, A2: 0o200140000000}, expect: {A0: 0o377740000000, FAULT: 0}}
      - {given: {u: 0o16, A0: 0o377740000000, A2: 0o200240000000, D5: 1}, expect: {A0: 0o377740000000, FAULT: 0o246}}
      - {given: {u: 0o16, A0: 0o000040000000, A2: 0o200140000000, D5: 1}, expect: {A0: 0o000040000000, FAULT: 0}}
      - {given: {u: 0o16, A0: 0o000040000000, A2: 0o200040000000}, expect: {A0: 0o000040000000, FAULT: 0o245}}

  - name: Floating Divide
    syntax: FD
    match: {f: 0o76, j: 0o03}
    manual: FLOATING POINT ARITHMETIC
    time: 8.25
    do: |
      let (a_negative, a_characteristic, a_fraction) = unpack(A[a]);
      let (u_negative, u_characteristic, u_fraction) = unpack(operand);
      if u_fraction == 0 { fault_interrupt(DIVIDE_FAULT); }
      if a_fraction > u_fraction { elapse(LONGER_DIVISION); }
      // A dividend that is not the smaller moves right one place, so that the quotient is a fraction.
      let moved = a_fraction >= u_fraction;
      let dividend = cat(a_fraction, 0u27) >> moved;
      let characteristic = a_characteristic + moved as exponent;
      let quotient = dividend / u_fraction as u54;
      if quotient[53..=27] != 0 { fault_interrupt(DIVIDE_FAULT); }
      A[a] = pack(a_negative != u_negative, characteristic - u_characteristic + SINGLE_BIAS, quotient as u27);
      A_PLUS_1[a] = pack_unchecked(a_negative, characteristic - SINGLE_PLACES, (dividend % u_fraction as u54) as u27);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o203543210123, mem: {0o2000: [0o211654321011]}}
        expect: {A4: 0o172650454035, A5: 0o150636706373}
      # 7 / 5 leaves 3 in the last place of the quotient, which is 2 to the power -26.
      - {given: {u: 0o16, A0: 0o203700000000, A2: 0o203500000000}, expect: {A0: 0o201546314631, A1: 0o151300000000}, elapsed: 8.5}
      - {given: {u: 0o16, A0: 0o203500000000, A2: 0o203500000000}, expect: {A0: 0o201400000000}, elapsed: 8.25}
      - {given: {u: 0o16, A0: 0o203400000000, A2: 0o203200000000}, expect: {A0: 0o203400000000, FAULT: 0o247}}
      # A divisor need not be normalized, so long as the quotient fits.
      - {given: {u: 0o16, A0: 0o203000000001, A2: 0o203000000001}, expect: {A0: 0o201400000000, FAULT: 0}}

  - name: Double Precision Floating Divide
    syntax: DFD
    format: double_length
    match: {f: 0o76, j: 0o13}
    manual: FLOATING POINT ARITHMETIC
    time: 17.25
    do: |
      let (a_negative, a_characteristic, a_fraction) = unpack_double(A_PAIR[a]);
      let (u_negative, u_characteristic, u_fraction) = unpack_double(operand);
      if u_fraction == 0 { fault_interrupt(DIVIDE_FAULT); }
      if a_fraction > u_fraction { elapse(LONGER_DIVISION); }
      let moved = a_fraction >= u_fraction;
      let quotient = (cat(a_fraction, 0u60) >> moved) / u_fraction as u120;
      if quotient[119..=60] != 0 { fault_interrupt(DIVIDE_FAULT); }
      let characteristic = a_characteristic + moved as exponent - u_characteristic + DOUBLE_BIAS;
      A_PAIR[a] = pack_double(a_negative != u_negative, characteristic, quotient as u60);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o200442220000, A5: 0, mem: {0o2000: [0o200053300000, 0]}}
        expect: {A4: 0o200462452032}
      - {given: {u: 0o16, A0: 0o200370000000, A2: 0o200350000000}, expect: {A0: 0o200154631463, A1: 0o146314631463}, elapsed: 17.5}
      - {given: {u: 0o16, A0: 0o200350000000, A2: 0o200350000000}, expect: {A0: 0o200140000000, A1: 0}, elapsed: 17.25}
      - {given: {u: 0o16, A0: 0o200340000000, A2: 0o200320000000}, expect: {A0: 0o200340000000, FAULT: 0o247}}
      - {given: {u: 0o16, A0: 0o200300000000, A1: 1, A2: 0o200300000000, A3: 1}, expect: {A0: 0o200140000000, A1: 0, FAULT: 0}}
      # The quotient is cut short, even with the largest remainder.
      - given: {u: 0o16, A0: 0o200077777777, A1: 0o777777777776, A2: 0o200077777777, A3: 0o777777777777}
        expect: {A0: 0o200077777777, A1: 0o777777777776}

  - name: Load and Unpack Floating
    syntax: LUF
    match: {f: 0o76, j: 0o04}
    manual: FLOATING POINT ARITHMETIC
    do: |
      A[a] = characteristic_of(operand);
      A_PLUS_1[a] = cat(operand[35], operand[26..=0]).signed() as word;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o264423456722]}}
        expect: {A4: 0o000000000264, A5: 0o000423456722}

  - name: Double Load and Unpack Floating
    syntax: DFU
    format: double_length
    match: {f: 0o76, j: 0o14}
    manual: FLOATING POINT ARITHMETIC
    time: 1.5
    do: |
      A[a] = (operand.magnitude() as double_float).characteristic as word;
      cat(A_PLUS_1[a], A_PLUS_2[a]) = cat(operand[71], operand[59..=0]).signed() as double;
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o216363456742, 0o641147534415]}}
        expect: {A4: 0o000000002163, A5: 0o000063456742, A6: 0o641147534415}

  - name: Load and Convert to Floating
    syntax: LCF
    match: {f: 0o76, j: 0o05}
    manual: FLOATING POINT ARITHMETIC
    time: 1.125
    do: |
      A_PLUS_1[a] = normalize(operand, A[a][7..=0] as exponent);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000000000256, mem: {0o2000: [0o000056217704]}}
        expect: {A4: 0o000000000256, A5: 0o253562177040}
      - {given: {u: 0o16, A0: 0o777777777633, A2: 1}, expect: {A1: 0o201400000000}}

  - name: Double Load and Convert to Floating
    syntax: DLCF
    format: double_length
    match: {f: 0o76, j: 0o15}
    manual: FLOATING POINT ARITHMETIC
    time: 2.125
    do: |
      cat(A_PLUS_1[a], A_PLUS_2[a]) = normalize_double(operand, A[a][10..=0] as exponent);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o000000002101, mem: {0o2000: [0o000543212345, 0o671122334455]}}
        expect: {A4: 0o000000002101, A5: 0o210454321234, A6: 0o567112233445}
      - {given: {u: 0o20, A0: 0o777777776074, A5: 1}, expect: {A1: 0o200140000000, A2: 0}}

  - name: Floating Expand and Load
    syntax: FEL
    match: {f: 0o76, j: 0o16}
    manual: FLOATING POINT ARITHMETIC
    time: 1.0
    do: |
      let (negative, characteristic, fraction) = unpack(operand);
      A_PAIR[a] = pack_double(negative, characteristic - SINGLE_BIAS + DOUBLE_BIAS, cat(fraction, 0u33));
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o264423456722]}}
        expect: {A4: 0o206442345672, A5: 0o200000000000}

  - name: Floating Compress and Load
    syntax: FCL
    format: double_length
    match: {f: 0o76, j: 0o17}
    manual: FLOATING POINT ARITHMETIC
    time: 1.625
    do: |
      let (negative, characteristic, fraction) = unpack_double(operand);
      A[a] = pack(negative, characteristic - DOUBLE_BIAS + SINGLE_BIAS, fraction[59..=33]);
    examples:
      - given: {a: 4, u: 0o2000, mem: {0o2000: [0o205163456711, 0o456712345677]}}
        expect: {A4: 0o251634567114}

  - name: Magnitude of Characteristic Difference to Upper
    syntax: MCDU
    match: {f: 0o76, j: 0o06}
    manual: FLOATING POINT ARITHMETIC
    do: |
      A_PLUS_1[a] = absolute(characteristic_of(A[a]) - characteristic_of(operand));
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o610327365000, mem: {0o2000: [0o205532475022]}}
        expect: {A4: 0o610327365000, A5: 0o000000000016}

  - name: Characteristic Difference to Upper
    syntax: CDU
    match: {f: 0o76, j: 0o07}
    manual: FLOATING POINT ARITHMETIC
    do: |
      A_PLUS_1[a] = characteristic_of(A[a]) - characteristic_of(operand);
    examples:
      - given: {a: 4, u: 0o2000, A4: 0o257532475022, mem: {0o2000: [0o245427365000]}}
        expect: {A4: 0o257532475022, A5: 0o000000000012}
      - {given: {u: 0o16, A0: 0o201400000000, A2: 0o203400000000}, expect: {A1: 0o777777777775}}
