# yaml-language-server: $schema=../../specs/spec.schema.json
# Not a computer: each instruction tries a part of the behaviour language. Some names are chosen to trouble the emitter.
version: 1
name: language
title: "*/ \" #[doc] fn main() {}"
radix: 16
bit_order: left
program_counter: P

types:
  pair: {is: u16, fields: {high: 0-7, low: 8-15}}
constants: {EIGHT: FOUR * 2, FOUR: 4}
tables:
  SQUARES: {type: u16, values: [0, 1, 4, 9]}
registers:
  P: u11
  X: pair
  Y: pair
  L: u64
  M: u64
  R: {type: u16, count: 3}
  FLAG: bool
  TRAPPED: {type: bool, hidden: true}
  TICKS: u32
aliases:
  LM: {type: u128, is: "cat(L, M)"}
  BYTE: {type: u8, count: 2, is: "X.part(8, n)"}
  TWICE: {type: u16, get: X * 2, set: X = value / 2;}
memories:
  mem: {type: u16, size: 2048}
  bytes: {type: u8, size: 40}

decoders:
  execute: {width: 16, undefined: ""}
formats:
  basic:
    fields: {spare: 0-2, op: 3-7, k: 8-9, y: 10-15}
    specialize: [k]
    time: 1.5
cycle: |
  P += 1;
  execute(mem[P - 1]);
power_on: schedule(tick, 1_000_000);
events:
  tick:
    do: |
      TICKS += 1;
      schedule(tick, 1_000_000);

functions:
  pick:
    takes: {first: u16, second: u16}
    returns: u16
    do: if first == 5 { 0x55 } else { 0x11 }
  pick_twice:
    do: |
      let mut instruction = X;
      X = pick(instruction, { instruction = 5; 0 });
      Y = pick(instruction, { instruction = 0; 0 });
  serve:
    takes: {s: u16, turns: u16}
    returns: [u16, u16]
    do: |
      if turns == 0 { return (0, s); }
      (s / turns, s % turns)
  bump:
    returns: u16
    do: |
      X += 1;
      X
  trap:
    rare: true
    do: |
      FLAG = true;
      abandon();
  by_k:
    returns: u16
    do: |
      match k { 0 => trap(), 1 | 2 => y as u16, _ => 7 }

instructions:
  - name: "Ones' complement, adding\n// \" */"
    match: {op: 1}
    do: (X, Y) = (X as ones_add16 + Y, X as ones_add16 * Y);
    examples: [{given: {X: 3, Y: 0xFFFC}, expect: {X: 0xFFFF, Y: 0xFFF6}}]
  - name: Ones' complement, subtracting
    match: {op: 2}
    do: (X, Y) = (X as ones_sub16 + Y, X as ones_sub16 / Y - X as ones_sub16 % Y);
    examples: [{given: {X: 3, Y: 0xFFFC}, expect: {X: 0, Y: 0xFFFE}}]
  - name: Sign and magnitude
    match: {op: 3}
    do: |
      let (a, b) = (X as sign_magnitude16, Y as sign_magnitude16);
      FLAG = a < b;
      L = (a - b) as sign_magnitude64;
      X = sign_magnitude16::from_value(a.value() * -1);
      Y = -(a >> 1);
    examples: [{given: {X: 0x8005, Y: 2}, expect: {FLAG: 1, L: 0x8000000000000007, X: 5, Y: 2}}]
  - name: Two's complement
    match: {op: 4}
    do: |
      FLAG = X.signed() < -2;
      L = (X.signed() / Y) as i64;
      M = (X.signed() >> y) as i64;
      X = X.signed().magnitude().min(Y);
    examples: [{given: {X: 0xFFF9, Y: 2, y: 20}, expect: {FLAG: 1, L: 0xFFFFFFFFFFFFFFFD, M: 0xFFFFFFFFFFFFFFFF, X: 2}}]
  - name: Overflow
    match: {op: 5}
    do: |
      R0 = cat(X.add_overflows(Y), X.sub_overflows(Y), X.signed().add_overflows(Y), X.signed().sub_overflows(Y)) as u16;
      R1 = cat((X as ones_sub16).add_overflows(Y), (X as sign_magnitude16).sub_overflows(Y)) as u16;
    examples:
      - {given: {X: 0x7FFF, Y: 1}, expect: {R0: 0b0010, R1: 0b10}}
      - {given: {X: 0x7FFF, Y: 0xFFFF}, expect: {R0: 0b1101, R1: 0b01}}
  - name: Wide words
    match: {op: 6}
    do: |
      LM = (L as u128 * M as u128).rotate_right(y) + 1;
      X = cat(LM.leading_zeros(), LM.trailing_zeros());
      Y = (LM >> LM.count_ones()) as u16;
    examples: [{given: {L: 0x8000000000000000, M: 4, y: 1}, expect: {L: 1, M: 1, X: 0x3F00, Y: 0}}]
  - name: Bits
    match: {op: 7}
    do: |
      X[0..=3] = Y[12..=15];
      X[y] = true;
      L.part(EIGHT, k) = Y.high;
      BYTE[k[1]] += 1;
      Y = pair { low: X.high, high: 1 };
    examples: [{given: {Y: 0xAB0C, y: 15, k: 1}, expect: {X: 0xC002, L: 0x00AB000000000000, Y: 0x01C0}}]
  - name: Past the end
    match: {op: 8}
    do: |
      R[k] = 5;
      X = R[k] + SQUARES[y] + mem[Y];
    examples:
      - {given: {k: 3, y: 4, Y: 2048}, expect: {X: 0, R0: 0, FLAG: 0}}
      - {given: {k: 2, y: 3}, expect: {X: 14, R2: 5}}
  - name: Spans
    match: {op: 9}
    do: |
      bytes.span(y, 3) = L as u24;
      bytes.copy(y + 3, y, k);
      LM = bytes.span(y, 11) as u128;
      X = bytes.mismatch(y, y + 3, 4) as u16;
      mem.span(Y, 2) = cat(X, X + 1);
    examples: [{given: {L: 0x010203, y: 35, k: 3, Y: 9}, expect: {L: 0x010203, M: 0x0102000000000000, X: 2, mem: {9: [2, 3]}}}]
  - name: Order of evaluation
    match: {op: 10}
    do: |
      Y = X + bump() + X;
      R[X[14..=15]] += bump();
      TWICE += 2;
    examples: [{expect: {Y: 2, R2: 2, X: 3}}]
  - name: Loops
    match: {op: 11}
    do: |
      let mut total: u16 = 0;
      for i in (1..y).rev() {
          if i == 2 { continue; }
          total = total * 2 + i as u16;
      }
      for i in 0..=k { total += 0x100; }
      let mut left = X;
      while left != 0 {
          if left == 1 { break; }
          left >>= 1;
          total += 0x1000;
      }
      Y = total;
    examples:
      - {given: {y: 5, k: 3, X: 4}, expect: {Y: 0x2417}}
      - {given: {y: 0}, expect: {Y: 0x100}}
  - name: Several results
    match: {op: 12}
    do: |
      let (quotient, mut rest) = if FLAG { (X, Y) } else { serve(X, Y) };
      rest += 1;
      (R0, R1) = (quotient, rest);
    examples:
      - {given: {X: 7, Y: 2}, expect: {R0: 3, R1: 2}}
      - {given: {X: 7}, expect: {R0: 0, R1: 8}}
  - name: Abandon
    match: {op: 13}
    do: |
      X = by_k() + 1;
    examples:
      - {given: {k: 0, X: 9}, expect: {X: 9, FLAG: 1}}
      - {given: {k: 3}, expect: {X: 8, FLAG: 0}}
  - name: Try
    match: {op: 14}
    do: |
      let mut stage: u16 = 1;
      let finished = try { stage = 2; Y = by_k(); stage = 3; };
      X = if finished { stage } else { stage + 0x10 };
    examples:
      - {given: {k: 0}, expect: {X: 0x12}}
      - {given: {k: 1, y: 6}, expect: {X: 3, Y: 6}}
  - name: Known registers
    match: {op: 15}
    do: |
      X = 1;
      if FLAG { bump(); }
      R1 = 4;
      R[k] = 6;
      Y = X + R1;
    examples: [{given: {FLAG: 1, k: 1, y: 1}, expect: {Y: 8}}]
  - name: Zero operand
    match: {op: 15, y: [0, 0x3F]}
    overrides: Known registers
    do: fault("{} is {}", y, X);
    examples: [{faults: true}]
  - name: A local named as the word
    match: {op: 0x1C}
    do: pick_twice();
    examples: [{expect: {X: 0x11, Y: 0x55}}]
  - name: Jump
    match: {op: 0x1D}
    do: P = y as u11;
    examples: [{given: {y: 9}, expect: {P: 9}}]
  - name: Endless loop
    match: {op: 0x1E}
    do: while TRAPPED {}
    examples: [{expect: {P: 0}}]
  - name: Execute
    match: {op: 0x1F}
    do: if TRAPPED || k == 1 { execute(mem[y]); }
    examples: [{given: {k: 1, y: 5, mem: {5: [0x1D07]}}, expect: {P: 7}}]
