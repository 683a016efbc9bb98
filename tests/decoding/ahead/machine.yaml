# yaml-language-server: $schema=../../../specs/spec.schema.json
# Not a computer: its instructions do all that could spoil what was decoded ahead. Storage is so small that random programs
# loop, and store into themselves.
version: 1
name: ahead
title: Decoded ahead
radix: 16
bit_order: left
program_counter: R3

registers:
  R: {type: u8, count: 4, about: R3 is the program counter}
  ODD: {type: bool, about: "The fetch changes it, so it is part of the position"}
  BANK: {type: bool, about: "The fetch reads it, so it is steady"}
  BASE: {type: u8, count: 3, steady: true}
  LIMIT: {type: u8, steady: true, initial: 0xF0}
  SHORT: {type: u8, count: 3}
  SUM: u64
  TRAPS: u16
memories:
  mem: {type: u8, size: 256}

decoders:
  execute:
    width: 24
    undefined: R3 += 1;
formats:
  short:
    width: 8
    fields: {op: 0-3, a: 4-5, b: 6-7}
    time: 1
    before: R3 += 1;
  long:
    width: 16
    fields: {op: 0-3, a: 4-5, b: 6-7, y: 8-15}
    specialize: [b]
    usual: [{a: 0, y: 0}, {a: 1}]
    time: 2.5
    before: R3 += 2;

cycle: |
  if R3 == 0xFF { trap(); }
  ODD = !ODD;
  if ODD { elapse(250); }
  execute(mem.span(if BANK { R3 ^ 0x80 } else { R3 }, 3));
power_on: schedule(tick, 70_000);
events:
  tick:
    do: |
      mem[TRAPS as u8] += 0x11;
      R2 += 1;
      if now() < 10_000_000 { schedule(tick, 70_000); }

functions:
  count:
    rare: true
    do: TRAPS += 1;
  trap:
    rare: true
    do: |
      count();
      R3 = R0 & 0x7F;
      abandon();
  relocated:
    returns: u8
    do: |
      if b == 3 { return y; }
      let at = BASE[b] + y + if a == 0 { 0 } else { R[a] };
      if at > LIMIT { trap(); }
      at
  halves:
    takes: {whole: u8}
    returns: [u4, u4]
    do: |
      if whole == 0 { return (1, 2); }
      (whole[0..=3], whole[4..=7])
  scramble:
    do: |
      for n in 0..3 { SHORT[n] += R3; }
      if SHORT[0] == 7 { R3 += 1; }
      if SHORT[1] == 9 { LIMIT += 1; }
  rebase:
    do: |
      for n in 0..3 { if R[n] == 0 { BASE[n] += 1; } }

instructions:
  - {name: Add, format: short, match: {op: 0}, do: "R[a] += R[b] + 1;"}
  - {name: Short arrays, format: short, match: {op: 1}, do: "SHORT[a] = SHORT[b] + R0; R1 = if a == 0 { 0 } else { SHORT[b] };"}
  - {name: Skip, format: short, match: {op: 2}, do: "if R[a][7] { R3 += 1; } SUM += cat(R3, ODD) as u64;"}
  - {name: Spend, format: short, match: {op: 3}, do: "elapse(if R0 == 0x55 && b == 0 { SUM << 40 >> 62 << 39 } else { R1 as u64 }); if R2 == 3 { trap(); }"}
  - {name: Time, format: short, match: {op: 4}, do: "SUM ^= now(); if a == 0 { attention(); }"}
  - {name: Loops, format: short, match: {op: 5}, do: "if a == 0 { rebase(); } else { scramble(); } R0 += LIMIT + BASE[b] + R3;"}
  - name: Attempt
    format: short
    match: {op: 6}
    do: |
      if !try { if R[a] == 0 { trap(); } execute(cat(1u4, a, b, 0u16)); } { SUM += 1; }
  - name: Load
    format: long
    match: {op: 7}
    do: |
      let (high, low) = halves(mem[relocated()]);
      let (left, right) = halves(y);
      R0 = cat(low ^ left, high ^ right);
  - {name: Store, format: long, match: {op: 8}, do: "mem[relocated()] = R0; if R1 == 1 { count(); } R1 += R3;"}
  - {name: Store into the next, format: long, match: {op: 9}, do: "if a == 0 { mem.span(R3, 2) = cat(R0, R1); } else { mem[R3 + 1] = y; }"}
  - {name: Copy, format: long, match: {op: 10}, do: "mem.copy(R[a], y, b);"}
  - {name: Jump, format: long, match: {op: 11}, do: "R3 = y & 0x3F;"}
  - {name: Jump back, format: long, match: {op: 12}, do: "R2 -= 1; if R2 != 0 { R3 -= y & 0x1F; }"}
  - name: Set a steady register
    format: long
    match: {op: 13}
    do: |
      match b { 0 => BASE[a] = y & 3, 1 => LIMIT = R0 | 0xE0, 2 => BANK = y[7], 3 => ODD = y[7] }
      R1 = BASE[a] + LIMIT;
  - {name: Rare, format: long, match: {op: 14}, do: "R0 += 1; if y < BASE[0] + 0x20 { count(); } if y == 0xFF { trap(); }"}
