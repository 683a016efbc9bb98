# Code 06: floating point. A mantissa is a fraction, and an intermediate result has 32 more bits below it.
version: 1
labelled_by: model
with: floating

setups:
  floating:
    about: Two normalized numbers, whose characteristics are mostly near each other.
    with: whole word
    prepare: |
      let left_power: i32 = (up_to(16000) - 8000).signed();
      let spread: u32 = if one_in(2) { 2 } else { 70 };
      let right_power = left_power + (up_to(140) % (2 * spread + 1) - spread).signed();
      A[a] = word::from_value(left_power);
      A[next] = any_mantissa();
      mem[Y] = word::from_value(right_power);
      mem[Y + 1] = any_mantissa();
      let left = A[next];
      let right = mem[Y + 1];

definitions:
  any_mantissa:
    returns: word
    do: |
      let fraction: u30 = any();
      let size = cat(1u2, fraction) as word;
      if one_in(2) { !size } else { size }
  normalized:
    about: The mantissa and characteristic for a magnitude whose point follows bit 63.
    takes: {is_negative: bool, magnitude: u64, characteristic: i32, is_rounded: bool}
    returns: double
    do: |
      if magnitude == 0 { return 0; }
      let zeros = magnitude.leading_zeros();
      let size = if zeros == 0 { magnitude >> 1 } else { magnitude << (zeros - 1) };
      let mut power = characteristic + 1 - zeros as i32;
      let mut mantissa = size[63..=32] + (is_rounded && size[31]) as u32;
      if mantissa[31] { mantissa = mantissa >> 1; power += 1; }
      cat(if is_negative { !mantissa } else { mantissa }, word::from_value(power)) as double
  floating_sum:
    takes: {left: word, left_power: i32, right: word, right_power: i32, is_rounded: bool}
    returns: double
    do: |
      let power = left_power.max(right_power);
      let first = cat(absolute(left), 0u32) as u64 >> (power - left_power).unsigned();
      let second = cat(absolute(right), 0u32) as u64 >> (power - right_power).unsigned();
      if left[31] == right[31] { normalized(left[31], first + second, power, is_rounded) }
      else if first >= second { normalized(left[31], first - second, power, is_rounded) }
      else { normalized(right[31], second - first, power, is_rounded) }
  floating_product:
    takes: {left: word, right: word, power: i32, is_rounded: bool}
    returns: double
    do: normalized(left[31] != right[31], product(absolute(left), absolute(right)) as u64 * 2, power, is_rounded)
  floating_quotient:
    takes: {left: word, right: word, characteristic: i32, is_rounded: bool}
    returns: double
    do: |
      let dividend = (absolute(left).unsigned() as u64) << 31;
      let divisor = absolute(right).unsigned() as u64;
      let mut mantissa = (dividend / divisor) as u32;
      let mut power = characteristic;
      if mantissa[31] {
        mantissa = (mantissa >> 1) + (is_rounded && mantissa[0]) as u32;
        power += 1;
      } else if is_rounded && 2 * (dividend % divisor) >= divisor {
        mantissa += 1;
      }
      cat(if left[31] != right[31] { !mantissa } else { mantissa }, word::from_value(power)) as double

claims:
  - at: 295@sj7j7sh 1405.2-1405.3@20vj0yr 2179@6wqm1ys 2335-2339@0ja2vs5
    of: FA
    then: ["pair(a) == floating_sum(left, left_power, right, right_power, false)", cells_changed() == 0]
    keeps: all_but(Aa | Anext)
  - at: 1409.2-1409.3@mmrhmnv 2180@7yjrjjr
    of: FAN
    then: pair(a) == floating_sum(left, left_power, !right, right_power, false)
    keeps: all_but(Aa | Anext)
  - at: 1453.2-1453.3@3rbctvz 2181@zwwq1td
    of: FM
    then: pair(a) == floating_product(left, right, left_power + right_power, false)
    keeps: all_but(Aa | Anext)
  - at: 1459.2-1459.3@5t3zq3s 2182@6ww7qsv
    of: FD
    then: pair(a) == floating_quotient(left, right, left_power - right_power, false)
    keeps: all_but(Aa | Anext)
  - at: 1463-1468@cd46a2h 1483.2-1483.3@f5p1a1g 2183@tn4fhhz
    of: FAR
    states: 400
    then: pair(a) == floating_sum(left, left_power, right, right_power, true)
    keeps: all_but(Aa | Anext)
  - at: 1463-1468@cd46a2h 1489.2-1489.3@3fs9r58 2184@hdwneae
    of: FANR
    then: pair(a) == floating_sum(left, left_power, !right, right_power, true)
    keeps: all_but(Aa | Anext)
  - at: 1468@7cegt6p
    name: rounding overflows
    of: FAR
    states: 16
    prepare: |
      A[next] = if one_in(2) { 0x7FFFFFFF } else { 0x80000000 };
      mem[Y] = word::from_value(left_power - 31);
      mem[Y + 1] = A[next];
    then: ["A[next] == old(if A[next][31] { 0xBFFFFFFFu32 } else { 0x40000000 })", "A[a].value() == left_power + 1"]
  - at: 1470-1472@vg0ymv5 1495.2-1495.3@v8zbz8e 2185@tc2c4bc
    of: FMR
    then: pair(a) == floating_product(left, right, left_power + right_power, true)
    keeps: all_but(Aa | Anext)
  - at: 1474-1477@nk0rhhv 1499.2-1499.3@1wp6zdm 2186@fyxscgg
    of: FDR
    then: pair(a) == floating_quotient(left, right, left_power - right_power, true)
    keeps: all_but(Aa | Anext)
  - at: 2336-2337@sx5b7n3
    name: a characteristic has 15 bits and a sign
    of: FM
    with: program
    given: {a: 0, y: 0o2000, A1: 0x7FFFFFFF}
    states: 32
    prepare: |
      let is_negative: bool = any();
      let more: word = between(1, 4);
      A0 = if is_negative { !32765 } else { 32765 };
      mem[0o2000] = if is_negative { !more } else { more };
      mem[0o2001] = 0x7FFFFFFF;
      mem[start] = instruction as word;
    do: await_interrupt();
    then: trapped(1) == (more > 2)

not_behaviour:
  a caption and a heading: 1401@qvt56vv 1461@9r9522x
unchecked:
  a rule for the programmer, which does not say what happens otherwise: 1405.1@b80vh6c 1409.1@b80vh6c 1453.1@kzy82kk 1459.1@kzy82kk 1483.1@2md3kce 1489.1@2md3kce 1495.1@2md3kce 1499.1@2md3kce
