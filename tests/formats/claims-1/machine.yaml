# The machine that manual.txt describes.
version: 1
name: toy
title: A toy computer with a clock
radix: 8
bit_order: right
program_counter: P

types: {word: u18}
constants: {CLOCK_ENTRANCE: 0o20, KEY_ENTRANCE: 0o21}
registers: {A: word, Q: word, P: u9, CARRY: bool, ENABLED: bool}
memories:
  mem: {type: word, size: 512}
decoders:
  execute: {width: 18, next: "mem[P]"}
formats:
  basic: {width: 18, fields: {f: 17-12, j: 11-9, y: 8-0}}
functions:
  operand: {returns: word, do: "mem[y]"}
cycle: |
  let word = mem[P];
  P += 1;
  execute(word);
attention: |
  let level = interrupt_next(0, 1);
  if !ENABLED || level == NO_INTERRUPT { return false; }
  interrupt_clear(level);
  ENABLED = false;
  mem[0] = P as word;
  P = if level == 0 { CLOCK_ENTRANCE } else { KEY_ENTRANCE };
  true
power_on: schedule(tick, 100000);
events:
  tick: {do: "interrupt_request(0); schedule(tick, 100000);"}
buttons:
  key: {about: Requests an interrupt., do: interrupt_request(1);}

instructions:
  - name: Add
    syntax: ADD
    match: {f: 0o20}
    time: 12
    do: |
      CARRY = A.add_overflows(operand());
      A += operand();
  - name: Store
    syntax: STO
    match: {f: 0o21}
    time: 12
    do: mem[y] = A;
  - name: Skip
    syntax: SKP
    match: {f: 0o30}
    time: 6
    do: |
      if match j { 1 => A == 0, 2 => A[17], 3 => CARRY, _ => false } { P += 1; }
