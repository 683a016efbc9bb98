# yaml-language-server: $schema=../spec.schema.json
# Storage accesses, relative addresses, and the stack adjustment with which most word-mode operators begin.
functions:
  is_invalid:
    about: Normal state may not touch the first 512 words, nor either state a word that is not fitted.
    takes: {place: address}
    returns: bool
    do: |
      (STORAGE_SIZE < 1 << 15 && place > STORAGE_SIZE - 1) || (place < FIRST_NORMAL_ADDRESS && NCSF)
  read:
    about: An invalid address withdraws the request, and the operator goes on.
    manual: "7.89"
    takes: {place: address}
    returns: word
    do: |
      if is_invalid(place) { invalid_address(); 0 } else { mem[place] }
  write:
    manual: "7.89"
    takes: {place: address, contents: word}
    do: |
      if is_invalid(place) { invalid_address(); } else { mem[place] = contents; }

  push:
    about: The stack lies below the Program Reference Table, and overflows when it reaches it.
    takes: {contents: word}
    do: |
      S += 1;
      write(S, contents);
      if NCSF && S[0..=8] == R { stack_overflow(); }
  pop:
    returns: word
    do: |
      let top = read(S);
      S -= 1;
      top
  empty_b:
    do: |
      if BROF {
        push(B);
        BROF = false;
      }
  empty_a:
    do: |
      if AROF {
        if BROF { push(B); }
        B = A;
        BROF = true;
        AROF = false;
      }
  empty_both:
    do: |
      empty_a();
      empty_b();
  fill_a:
    do: |
      if !AROF {
        if BROF {
          A = B;
          BROF = false;
        } else {
          A = pop();
        }
        AROF = true;
      }
  fill_b:
    do: |
      if !BROF {
        B = pop();
        BROF = true;
      }
  fill_both:
    do: |
      fill_a();
      fill_b();
  take_a:
    about: Removes the top word of the stack.
    returns: word
    do: |
      fill_a();
      AROF = false;
      A
  take_a_over_b:
    about: Removes the top word of the stack, and leaves the second in B.
    returns: word
    do: |
      fill_both();
      AROF = false;
      A
  place_in_a:
    about: Puts a new word on top of the stack.
    takes: {contents: word}
    do: |
      empty_a();
      A = contents;
      AROF = true;
  exchange:
    do: |
      fill_both();
      let top = A;
      A = B;
      B = top;

  table_cell:
    about: A cell of the Program Reference Table.
    takes: {offset: address}
    returns: address
    do: |
      cat(R, 0u6) + offset
  frame:
    about: The running subroutine's F, which is kept at R+7 while the stack is marked for another call.
    manual: "7.87"
    returns: address
    do: |
      if MSFF { read(table_cell(OUTER_MARK_CELL)).f } else { F }
  relative_address:
    about: The storage address that ten bits stand for. Only a read may be relative to the program.
    manual: "7.87"
    takes: {offset: u10, reading: bool}
    returns: address
    do: |
      let place = if !SALF || !offset[0] {
        table_cell(offset as address)
      } else if !offset[1] {
        frame() + offset[2..=9] as address
      } else if offset[2] {
        frame() - offset[3..=9] as address
      } else if reading {
        current_word() + offset[3..=9] as address
      } else {
        table_cell(offset[3..=9] as address)
      };
      if VARF {
        SALF = true;
        VARF = false;
      }
      place
  is_absent:
    about: Whether the word is a descriptor of something that is not in storage. If so, asks for the Presence interrupt.
    takes: {item: word}
    returns: bool
    do: |
      let absent = item.flag && !item.present;
      if absent { interrupt(PRESENCE); }
      absent
  address_in_a:
    about: The address that A gives, as a descriptor or as a relative address.
    manual: "7.18"
    takes: {reading: bool}
    returns: address
    do: |
      if A.flag { A.core } else { relative_address(A.relative, reading) }
  descriptor_of:
    about: A present data descriptor of one word.
    takes: {place: address}
    returns: word
    do: |
      word { flag: 1, present: 1, core: place }
