# What the claim files about the AN/UYK-7's manual share. Each claim is written from its passage alone. See docs/claims.md.
# Where the manual is silent, as on minus zero, the claims take the readings of errata.yaml.
version: 1
labelled_by: model

setups:
  registers:
    about: Any registers, in either state, with storage unprotected. The names are sets of registers, for all_but.
    given: {STATE: [0, 1], MLO_DISABLE: true, INTERRUPT_AB: any, INTERRUPT_S: any, P: any, a: any, b: any}
    prepare: |
      fill_registers();
      let next = a + 1;
      let Aa = 1u32 << a;
      let Anext = 1u32 << next;
      let Ba = 0x100u32 << a;
      let LIMITS = 0x10000u32;
      let ORDER = 0x60000u32;
      let EQUALITY = 0x40000u32;
      let OD = 0x80000u32;
      let JUMP_ADDRESS = 0x100000u32;
  whole word:
    about: A directly addressed word, at Y.
    with: registers
    given: {s: any, y: any, i: 0}
    prepare: |
      let displacement = indexed(y as u16, b);
      let Y = based(displacement, s);
      let Bb = 0x100u32 << b;
      mem[Y] = any();
      mem[Y + 1] = any();
      if one_in(6) { mem[Y] = A[a]; }
      let stored = mem[Y];
  operand:
    about: Format I, with any k.
    with: whole word
    given: {k: any}
    prepare: |
      let operand = if k == 0 { indexed(cat(s, y), b).signed() as word } else { part_of(stored, k) };
  part:
    about: Format I, with a k that may be stored.
    with: operand
    given: {k: {from: 1, to: 7}}
  two accumulators:
    about: Format IV-A.
    with: registers
    prepare: |
      let Ab = 1u32 << b;
      if one_in(6) { A[b] = A[a]; }
  program:
    about: >-
      Idle words from P on, in the task state with nothing locked out. Every base is zero, every segment allows everything, and
      each class of interrupt has its own entrance. K is any controller, C a channel of it that has no device,
      and M any memory module but the first.
    given: {P: {from: 0o1000, to: 0o1700}, MLO_DISABLE: true, SPARE_BITS: any, OVERFLOW: any, EQUAL: any,
            GREATER_OR_EQUAL: any, OUTSIDE_LIMITS: any}
    prepare: |
      let start = P as address;
      for n in 0..12 { mem[start + n as address] = idle_word(); }
      for n in 0u3..=7 { SPR[n] = 0o7577777; }
      ICW1 = between(0o10000, 0o10700);
      ICW2 = between(0o11000, 0o11700);
      ICW3 = between(0o12000, 0o12700);
      ICW4 = between(0o13000, 0o13700);
      let K: u2 = between(0, 3);
      let C: u4 = between(3 * (K == 0) as u4, 15);
      let M: u4 = between(1, 15);
  executive:
    about: The same in state IV, where privileged instructions are allowed.
    with: program
    given: {STATE: 1}

  any instruction:
    about: For claims about instructions of several formats. An operand is the whole word at 2000.
    with: executive
    given: {k: 3, y: 0o2000}

definitions:
  up_to:
    takes: {most: u32}
    returns: u32
    do: between(0, most)
  one_in:
    takes: {odds: u32}
    returns: bool
    do: up_to(odds - 1) == 0

  # Addresses and operands.
  indexed:
    takes: {value: u16, register: u3}
    returns: u16
    do: |
      if register == 0 { value } else { (value as ones_sub16 + B[register][15..=0] as ones_sub16) as u16 }
  based:
    takes: {relative: u16, register: u3}
    returns: u18
    do: relative as u18 + S[register] as u18
  pointing:
    about: A value laid out as P is.
    takes: {register: u3, relative: u16}
    returns: u20
    do: cat(register, 0u1, relative)
  part_of:
    takes: {whole: word, designator: u3}
    returns: word
    do: |
      match designator {
        1 => whole[15..=0].signed() as word,
        2 => whole[31..=16].signed() as word,
        4..=7 => whole.part(8, designator - 4).unsigned() as word,
        _ => whole,
      }
  with_part:
    takes: {whole: word, designator: u3, value: word}
    returns: word
    do: |
      let mut result = whole;
      match designator {
        1 => { result[15..=0] = value[15..=0]; }
        2 => { result[31..=16] = value[15..=0]; }
        4..=7 => { result.part(8, designator - 4) = value[7..=0]; }
        _ => { result = value; }
      }
      result
  pair:
    takes: {low: u3}
    returns: double
    do: cat(A[low + 1], A[low]) as double
  pair_at:
    takes: {low: u18}
    returns: double
    do: cat(mem[low + 1], mem[low]) as double
  absolute:
    takes: {value: word}
    returns: word
    do: if value[31] { !value } else { value }
  sum_overflows:
    takes: {left: word, right: word}
    returns: bool
    do: left[31] == right[31] && (left + right)[31] != left[31]
  difference_overflows:
    takes: {left: word, right: word}
    returns: bool
    do: left[31] != right[31] && (left - right)[31] != left[31]

  # What an instruction leaves alone.
  fill_registers:
    do: |
      for n in 0u4..=15 { ACCUMULATORS[n] = any(); BASES[n] = any(); }
      for n in 0u4..14 { INDEX_REGISTERS[n] = pointing(any(), any()); }
      P[16] = false;
      OVERFLOW = any(); EQUAL = any(); GREATER_OR_EQUAL = any(); OUTSIDE_LIMITS = any();
  all_but:
    about: >-
      A checksum of both sets of registers, P and the ASR. It leaves out the accumulators (bits 7-0) and index registers (15-9) of
      the set in use, the ASR's bits 3-0 (19-16) and P (20) where those bits are set.
    takes: {changed: u32}
    returns: u64
    do: |
      let accumulators = (changed[7..=0] as u16) << (INTERRUPT_AB as u8 * 8);
      let indexes = ((changed[15..=8] & 0xFE) as u16) << (INTERRUPT_AB as u8 * 8);
      let mut sum = (ASR & !(0x8000 | changed[19..=16] as u23)) as u64;
      if !changed[20] { sum = sum * 1000003 + P as u64; }
      for n in 0u4..=15 {
        sum = sum * 1000003 + BASES[n] as u64;
        if !accumulators[n] { sum = sum * 1000003 + ACCUMULATORS[n].unsigned() as u64; }
        if !indexes[n] { sum = sum * 1000003 + INDEXES[n] as u64; }
      }
      sum
  only_stored:
    about: Whether that word of storage, which held `before`, now holds `value`, and no other has changed.
    takes: {place: u18, before: word, value: word}
    returns: bool
    do: mem[place] == value && cells_changed() == (value != before) as u32

  # Words for small programs.
  order:
    about: A word of Format I or II with direct addressing through S0.
    takes: {code: u6, first: u3, second: u3, operand: u13}
    returns: word
    do: cat(code, first, second, 0u7, operand) as word
  through:
    about: That word with other b, i and s fields.
    takes: {direct: word, index_register: u3, indirect: bool, base: u3}
    returns: word
    do: cat(direct[31..=20], index_register, indirect, base, direct[12..=0]) as word
  half:
    about: A half word of Format IV-A.
    takes: {code: u6, first: u3, second: u3, third: u3, last: bool}
    returns: u16
    do: cat(code, first, second, third, last)
  idle_word:
    returns: word
    do: order(0o20, 0, 0, 0)
  stop_word:
    returns: word
    do: cat(half(0o77, 0, 6, 0, false), half(0o74, 0, 3, 0, false)) as word
  as_executive:
    about: Executes a word in the interrupt state.
    takes: {privileged_word: word}
    do: |
      let state = STATE;
      STATE = 1;
      execute(privileged_word as u32);
      STATE = state;
  run_to_stop:
    do: |
      for n in 0..40 { if !halted() { step(1); } }
  await_interrupt:
    about: Steps until the state changes, or four times.
    do: |
      let state = STATE;
      for n in 0..4 { if STATE == state && !halted() { step(1); } }
  trapped:
    about: Whether a Class II interrupt with that status code has just been entered.
    takes: {code: u20}
    returns: bool
    do: ASR[18] && P == ICW2 && DSW2_CODE == code

  # Commands for a controller. The manual's drawing of the word is lost, so its layout is the spec's.
  io_order:
    takes: {code: u6, kind: u2, channel: u4, monitor: bool, chain: bool, place: u18}
    returns: word
    do: |
      IOC { f: code, k: kind, j: channel, m: monitor, c: chain, y: place } as word
  start_chain:
    about: Initiates I/O, and waits for as long as a few commands take.
    takes: {controller: u2, place: u13}
    do: |
      as_executive(order(0o07, controller as u3, 4, place));
      idle_for(30_000);
  io_do:
    about: Has a controller execute one command.
    takes: {controller: u2, command_word: word}
    do: |
      mem[0o3000] = command_word;
      start_chain(controller, 0o3000);
  allow_monitors:
    takes: {controller: u2, channels: u16}
    do: as_executive(cat(0o07u6, controller as u3, 1u3, 0u4, channels) as word);
  request_monitor:
    takes: {controller: u2, channel: u4, function: u2}
    do: |
      allow_monitors(controller, 1 << channel);
      io_do(controller, io_order(0o15, function, channel, false, false, 0));
