# yaml-language-server: $schema=../spec.schema.json
# Floating-point operands and the steps that the instructions share. A short operand is handled as a long one whose right half is zero.
# An intermediate fraction has 16 hexadecimal digits: one for a carry, 14, and a guard digit.
options:
  floating_point: {constant: HAS_FLOATING_POINT, values: {on: 1, off: 0}, about: The floating-point feature}

constants:
  HAS_FLOATING_POINT: 1
  BIAS: 64

formats:
  RR_long:
    like: RR
    before: |
      IA += 2;
      check_float_register(r1 | r2);
      let long = true;
      let operand = float_register(r2, long);
  RR_short:
    like: RR
    before: |
      IA += 2;
      check_float_register(r1 | r2);
      let long = false;
      let operand = float_register(r2, long);
  RX_long:
    like: RX
    before: |
      IA += 4;
      check_float_register(r1);
      let long = true;
      let operand = doubleword_at(indexed_address(x2, b2, d2)) as float;
  RX_short:
    like: RX
    before: |
      IA += 4;
      check_float_register(r1);
      let long = false;
      let operand = cat(word_at(indexed_address(x2, b2, d2)), 0u32) as float;

functions:
  check_float_register:
    about: Every floating-point instruction begins with this. The registers are 0, 2, 4 and 6, if the feature is fitted.
    takes: {number: u4}
    do: |
      if HAS_FLOATING_POINT == 0 { exception(OPERATION); }
      if number & 0b1001 != 0 { exception(SPECIFICATION); }
  float_register:
    takes: {number: u4, long: bool}
    returns: float
    do: |
      if long { F[number[1..=2]] } else { cat(F[number[1..=2]][0..=31], 0u32) as float }
  set_float:
    about: A short result leaves the right half of the first operand's register as it was.
    takes: {result: float, long: bool}
    do: |
      if long { F[r1[1..=2]] = result; } else { F[r1[1..=2]][0..=31] = result[0..=31]; }
  float_code:
    takes: {result: float}
    returns: u2
    do: |
      if result.fraction == 0 { 0 } else { cat(!result.sign, result.sign) }

  aligned:
    about: A signed intermediate fraction, shifted right to suit a characteristic. One guard digit is kept.
    takes: {number: float, characteristic: u7, long: bool}
    returns: i64
    do: |
      let mut digits = ((number.fraction as u64) << 4) >> (4 * (characteristic - number.characteristic) as u16);
      if !long { digits[32..=63] = 0; }
      if number.sign { -digits.signed() } else { digits.signed() }
  intermediate_sum:
    takes: {augend: float, addend: float, subtracting: bool, long: bool}
    returns: [i16, i64]
    do: |
      let characteristic = augend.characteristic.max(addend.characteristic);
      let left = aligned(augend, characteristic, long);
      let right = aligned(addend, characteristic, long);
      (characteristic as i16, if subtracting { left - right } else { left + right })
  normalized:
    about: Shifts an intermediate fraction that is not zero until its first digit follows the carry digit.
    takes: {characteristic: i16, digits: u64}
    returns: [i16, u64]
    do: |
      let zeros = digits.leading_zeros() / 4;
      (characteristic + 1 - zeros as i16, (digits << (4 * zeros)) >> 4)
  prenormalized:
    takes: {number: float}
    returns: [i16, u64]
    do: |
      normalized(number.characteristic as i16, (number.fraction as u64) << 4)
  deliver:
    about: >
      Drops the guard digit and sets the register. A characteristic out of range wraps round and interrupts,
      except that an underflow which is masked off gives a true zero.
    takes: {minus: bool, characteristic: i16, digits: u64, long: bool, sets_code: bool}
    do: |
      let vanishes = characteristic < 0 && !PM[UNDERFLOW_MASK];
      let result = if vanishes { 0 as float } else { cat(minus, characteristic as u7, digits[4..=59]) as float };
      set_float(result, long);
      if sets_code { CC = float_code(result); }
      if characteristic > 127 { exception(EXPONENT_OVERFLOW); }
      if characteristic < 0 && !vanishes { exception(EXPONENT_UNDERFLOW); }
  deliver_normalized:
    about: Delivers a product, quotient or half. A zero fraction gives a true zero.
    takes: {minus: bool, characteristic: i16, digits: u64, long: bool}
    do: |
      if digits == 0 {
        set_float(0, long);
      } else {
        let (adjusted, shifted) = normalized(characteristic, digits);
        deliver(minus, adjusted, shifted, long, false);
      }
  add_float:
    about: An unnormalized sum is shifted only for a carry, and its guard digit does not count as significant.
    takes: {operand: float, subtracting: bool, normalizing: bool, long: bool}
    do: |
      let (characteristic, sum) = intermediate_sum(float_register(r1, long), operand, subtracting, long);
      let digits = sum.magnitude();
      let significant = if normalizing { digits } else if long { digits >> 4 } else { digits >> 36 };
      if significant == 0 {
        CC = 0;
        if PM[SIGNIFICANCE_MASK] {
          set_float(float { characteristic: characteristic as u7 }, long);
          exception(SIGNIFICANCE);
        }
        set_float(0, long);
      } else if normalizing || digits[0..=3] != 0 {
        let (adjusted, shifted) = normalized(characteristic, digits);
        deliver(sum < 0, adjusted, shifted, long, true);
      } else {
        deliver(sum < 0, characteristic, digits, long, true);
      }
