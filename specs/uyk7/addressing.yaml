# yaml-language-server: $schema=../spec.schema.json
# Operand addresses and operands: "Indexing", "Addressing", and Tables 8 and 9.
types:
  index: ones_sub16
  # An address before its base is added: base register s and displacement d, which index register b helped to form.
  # With `interrupt_set`, both registers are of the interrupt set whatever the state.
  reference: {is: u23, fields: {b: 22-20, s: 19-17, interrupt_set: 16, d: 15-0}}
  indirect_word:
    is: u32
    fields: {c: 31-30, c1: 29, w: 29-25, p: 24-20, b: 19-17, i: 16, s: 15-13, y: 12-0, d: 15-0}

constants:
  SPECIAL: 0b00
  SINGLE_CHARACTER: 0b01
  SEQUENTIAL_CHARACTER: 0b11

registers:
  IW: {type: indirect_word, about: The last indirect control word}
  IW_ADDRESS: {type: address, hidden: true}
  IW_INTERRUPT_SET: {type: bool, hidden: true, about: IW came from a segment whose IR bit is set}
  CHARACTER_USED: {type: bool, hidden: true, about: This instruction has used the character that IW defines}

functions:
  index_sum:
    about: The 16-bit one's-complement index adder.
    manual: Control Section Adders
    takes: {augend: u16, addend: u16}
    returns: u16
    do: |
      (augend as index + addend as index).unsigned()
  index_register:
    takes: {Y: reference}
    returns: pointer
    do: |
      INDEXES[cat(INTERRUPT_AB || Y.interrupt_set, Y.b)]
  indexed:
    about: A displacement plus the index register of Y, if Y has one.
    takes: {displacement: u16, Y: reference}
    returns: u16
    do: |
      if Y.b == 0 { displacement } else { index_sum(displacement, index_register(Y).d) }
  step_index:
    about: Adds to the index register that Y was formed with.
    takes: {Y: reference, increment: u16}
    do: |
      if Y.b != 0 { INDEXES[cat(INTERRUPT_AB || Y.interrupt_set, Y.b)].d = indexed(increment, Y); }

  effective_address:
    manual: Addressing
    takes: {index_number: u3, indirect: bool, base_number: u3, displacement: u13}
    returns: reference
    do: |
      let mut Y = reference { b: index_number, s: base_number };
      Y.d = indexed(displacement as u16, Y);
      if indirect { follow_indirect_words(Y) } else { Y }
  follow_indirect_words:
    about: >-
      Leaves the last indirect control word in IW, and yields its address. A cascade that comes back to a word it has passed
      would never end, so the step ends there and the instruction begins again at the next.
    manual: TABLE 9. INDIRECT WORD ADDRESS GENERATION
    rare: true
    takes: {first: reference}
    returns: reference
    do: |
      if REPEATING && REPEAT_BEGUN { return address_in_indirect_word(); }
      let mut Y = first;
      let mut passed = first;
      let mut links = 0u32;
      loop {
        IW_ADDRESS = locate(Y, INDIRECT);
        IW = mem[IW_ADDRESS] as indirect_word;
        IW_INTERRUPT_SET = is_protected(Y) && SPR[Y.s].IR;
        elapse(MEMORY_CYCLE);
        Y = address_in_indirect_word();
        if !IW.i { break; }
        if Y == passed { start_over(); abandon(); }
        links += 1;
        if links.count_ones() == 1 { passed = Y; }
      }
      Y
  address_in_indirect_word:
    manual: TABLE 9. INDIRECT WORD ADDRESS GENERATION
    returns: reference
    do: |
      let mut Y = reference { interrupt_set: IW_INTERRUPT_SET };
      if IW.c != SPECIAL {
        Y.b = IW.b;
        Y.s = IW.s;
        Y.d = indexed(IW.y as u16, Y);
      } else if IW.c1 {
        Y.b = IW.b;
        Y.s = index_register(Y).s;
        Y.d = indexed(IW.d, Y);
      } else {
        Y.s = IW.b;
        Y.d = IW.d;
      }
      Y
  following:
    about: Y + 1, for the high-order half of a double-length operand.
    takes: {Y: reference}
    returns: reference
    do: |
      let mut next = Y;
      next.d += 1;
      next
  sy:
    about: The s and y fields as one number, from the instruction or from its last indirect word.
    returns: u16
    do: |
      if i { IW.d } else { cat(s, y) }

  # Format I operands: the manual's underlined Y.
  operand:
    manual: TABLE 8. FORMAT I INSTRUCTION k-FIELD INTERPRETATION
    takes: {Y: reference}
    returns: word
    do: |
      if names_character() { return read_character(Y); }
      match k {
        0 => indexed(sy(), Y).signed() as word,
        1 => read(Y).lower.signed() as word,
        2 => read(Y).upper.signed() as word,
        3 => read(Y),
        4..=7 => read(Y).part(8, k - 4) as word,
      }
  store_operand:
    manual: TABLE 8. FORMAT I INSTRUCTION k-FIELD INTERPRETATION
    takes: {Y: reference, result: word}
    do: |
      if names_character() { write_character(Y, result); return; }
      if k == 0 { return; }
      let at = locate(Y, WRITE);
      match k {
        1 => { mem[at].lower = result.lower; }
        2 => { mem[at].upper = result.lower; }
        3 => { mem[at] = result; }
        _ => { mem[at].part(8, k - 4) = result as u8; }
      }
  operand_to_replace:
    takes: {Y: reference}
    returns: word
    do: |
      if k != 0 || names_character() { check_replace(Y); }
      operand(Y)
  replace_operand:
    takes: {Y: reference, result: word}
    do: |
      store_operand(replace_address(Y), result);

  # Format II operands: the manual's (Y), which may be a character.
  contents:
    takes: {Y: reference}
    returns: word
    do: |
      if names_character() { read_character(Y) } else { read(Y) }
  store:
    takes: {Y: reference, result: word}
    do: |
      if names_character() { write_character(Y, result); } else { write(Y, result); }
  contents_to_replace:
    takes: {Y: reference}
    returns: word
    do: |
      check_replace(Y);
      contents(Y)
  replace:
    takes: {Y: reference, result: word}
    do: |
      store(replace_address(Y), result);
  read_double:
    about: (Y+1, Y).
    takes: {Y: reference}
    returns: double
    do: |
      let low = read(Y);
      cat(read(following(Y)), low) as double
  replace_bit:
    about: Changes one bit of a whole word, and yields what it was.
    takes: {Y: reference, position: u5, bit: bool}
    returns: bool
    do: |
      check_replace(Y);
      let mut whole = read(Y);
      let old = whole[position];
      whole[position] = bit;
      write(replace_address(Y), whole);
      old

  names_character:
    returns: bool
    do: |
      i && (IW.c == SINGLE_CHARACTER || IW.c == SEQUENTIAL_CHARACTER)
  character_mask:
    returns: u32
    do: |
      ((1u32 << IW.w) - 1) << IW.p
  read_character:
    rare: true
    takes: {Y: reference}
    returns: word
    do: |
      let character = (read(Y).unsigned() & character_mask()) >> IW.p;
      CHARACTER_USED = true;
      character as word
  write_character:
    rare: true
    takes: {Y: reference, result: word}
    do: |
      let at = locate(Y, WRITE);
      mem[at] = (mem[at] & !character_mask()) | ((result << IW.p) & character_mask());
      CHARACTER_USED = true;
  advance_character:
    about: Makes a sequential indirect word in memory select the next character.
    manual: TABLE 9. INDIRECT WORD ADDRESS GENERATION
    do: |
      if CHARACTER_USED && IW.c == SEQUENTIAL_CHARACTER {
        if IW.p >= IW.w {
          IW.p -= IW.w;
        } else {
          IW.p = (32 - IW.w as u6) as u5;
          IW.y += 1;
        }
        mem[IW_ADDRESS] = IW as word;
      }
      CHARACTER_USED = false;
