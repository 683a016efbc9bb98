# What the claims about the B 5281 Processor's manual share. Each is written from its passage alone. See docs/claims.md.
#
# The manual numbers a word's bits from 48 on the left to 1, and so do the claims, through `bit`, `bits` and `placed`.
# A claim sees the machine between syllables. It covers a step by what the step leaves, and not by the path that a value takes.
version: 1
labelled_by: model

definitions:
  bit:
    takes: {value: word, number: u8}
    returns: bool
    do: (value >> (number - 1)) as bool
  bits:
    takes: {value: word, high: u8, low: u8}
    returns: word
    do: (value << (48 - high)) >> (47 - high + low)
  placed:
    about: The word with its bits from high to low replaced.
    takes: {value: word, high: u8, low: u8, field: word}
    returns: word
    do: value ^ (bits((value >> (low - 1)) ^ field, high - low + 1, 1) << (low - 1))
  core_field: {takes: {value: word}, returns: address, do: "bits(value, 15, 1) as address"}
  f_field: {takes: {value: word}, returns: address, do: "bits(value, 30, 16) as address"}
  repeat_field: {returns: u32, do: (instruction >> 6) as u32}
  prt: {about: The address of a cell of the Program Reference Table., takes: {cell: address}, returns: address, do: R as address * 64 + cell}
  somewhere:
    about: An address in one of eight parts of storage, clear of its ends, so that the areas of a claim never meet.
    takes: {part: u3}
    returns: address
    do: |
      let within: u12 = between(0o1400, 0o3400);
      cat(part, within)
  one_in:
    takes: {chances: u8}
    returns: bool
    do: |
      let draw: u8 = between(1, chances);
      draw == 1
  any_operand: {returns: word, do: "placed(any(), 48, 48, 0)"}
  descriptor:
    about: Any word with the flag, this presence bit and this address.
    takes: {is_present: bool, core: address}
    returns: word
    do: placed(placed(placed(any(), 48, 48, 1), 46, 46, is_present as word), 15, 1, core as word)
  put_syllable:
    takes: {place: u17, syllable: u12}
    do: mem[(place >> 2) as address].part(12, place & 3) = syllable;

  depth: {about: "Where the top of the stack would be, were A and B stored.", returns: address, do: S + AROF as address + BROF as address}
  stacked:
    about: The nth word of the stack from the top, wherever it is held.
    takes: {nth: address}
    returns: word
    do: |
      let held = AROF as address + BROF as address;
      if nth >= held { mem[S + held - nth] } else if nth == 0 && AROF { A } else { B }
  set_stacked:
    takes: {nth: address, value: word}
    do: |
      let held = AROF as address + BROF as address;
      if nth >= held { mem[S + held - nth] = value; } else if nth == 0 && AROF { A = value; } else { B = value; }
  exchanged:
    about: So many words were taken from the stack and so many left, and those beneath are as they were.
    takes: {taken: address, left: address}
    returns: bool
    do: |
      depth() == old(depth()) - taken + left && stacked(left) == old(stacked(taken)) && stacked(left + 1) == old(stacked(taken + 1))
  result_in_a: {returns: bool, do: "AROF && !BROF && exchanged(2, 1)"}
  result_in_b: {returns: bool, do: "!AROF && BROF && exchanged(2, 1)"}

  pointers: {returns: u12, do: "cat(G, H, K, V)"}
  level: {returns: u2, do: "cat(SALF, VARF)"}
  frame: {returns: u27, do: "cat(F, R, MSFF, CWMF, NCSF)"}
  surroundings: {returns: u58, do: "cat(pointers(), level(), frame(), CL)"}

  # The manual names the interrupts and does not number them. These are in the order of their cells, 64 to 75.
  communicate_interrupt: {returns: u8, do: "0x40"}
  program_release_interrupt: {returns: u8, do: "0x50"}
  continuity_interrupt: {returns: u8, do: "0x60"}
  presence_interrupt: {returns: u8, do: "0x70"}
  flag_interrupt: {returns: u8, do: "0x80"}
  index_interrupt: {returns: u8, do: "0x90"}
  underflow_interrupt: {returns: u8, do: "0xA0"}
  overflow_interrupt: {returns: u8, do: "0xB0"}
  integer_interrupt: {returns: u8, do: "0xC0"}
  zero_divide_interrupt: {returns: u8, do: "0xD0"}

setups:
  registers:
    given:
      A: any
      B: any
      AROF: any
      BROF: any
      G: {from: 0, to: 7}
      H: {from: 0, to: 5}
      K: {from: 0, to: 7}
      V: {from: 0, to: 5}
      L: {from: 0, to: 3}
      MSFF: any
      SALF: any
      NCSF: true
    prepare: |
      let area: u3 = between(0, 7);
      S = somewhere(area);
      F = somewhere(area + 1);
      C = somewhere(area + 2);
      R = (somewhere(area + 3) >> 6) as u9;
      let elsewhere = somewhere(area + 4);
  stack:
    with: registers
    prepare: for below in 0..6 { mem[S - below as address] = any(); }

not_behaviour:
  title pages and contents: 1-163@24fn238
  maintenance, tools, adjustments and cabling: 167-685@sem7t30
