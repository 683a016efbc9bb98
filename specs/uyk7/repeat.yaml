# yaml-language-server: $schema=../spec.schema.json
# "Repeat Mode". Repeat is one step, and each execution of the repeated instruction one more.
registers:
  REPEATING: {type: bool, about: U is being repeated}
  REPEAT_BEGUN: {type: bool, hidden: true, about: "U has been executed, so its indirect words have been followed"}
  REPEAT_CONDITION: {type: u3, hidden: true}
  REPEAT_INCREMENT: {type: u16, hidden: true}
  REPEAT_THROUGH_S6: {type: bool, hidden: true}

functions:
  count_repetition:
    about: What follows each execution of U.
    manual: Repeat Mode
    rare: true
    do: |
      REPEAT_BEGUN = true;
      step_index(if U.i { address_in_indirect_word() } else { reference { b: U.b } }, REPEAT_INCREMENT);
      if B[7].d != 0 { B[7].d -= 1; }
      if B[7].d == 0 || repeat_condition_is_met() { end_repeat(); }
      if moves_control_memory() { U.ak += 1; }
  end_repeat:
    do: |
      advance_character();
      REPEATING = false;
      REPEAT_THROUGH_S6 = false;
  replace_address:
    about: Where a replace instruction stores.
    takes: {Y: reference}
    returns: reference
    do: |
      let mut destination = Y;
      if REPEAT_THROUGH_S6 { destination.s = 6; }
      destination
  repeat_holds_off_interrupts:
    about: The first execution always takes place, so that a repeat gains ground however often it is interrupted.
    returns: bool
    do: |
      REPEATING && (!REPEAT_BEGUN || moves_control_memory())
  repeat_condition_is_met:
    manual: TERMINATE REPEAT CONDITIONS
    returns: bool
    do: |
      if is_compare() { return comparison_shows(REPEAT_CONDITION); }
      let result = if result_is_in_next_accumulator() { A[U.a + 1] } else { A[U.a] };
      match REPEAT_CONDITION {
        0 => result != 0,
        1 => result == 0,
        2 => !result.is_negative(),
        3 => result.is_negative(),
        5 => writes_memory() && !has_odd_parity(result),
        6 => writes_memory() && has_odd_parity(result),
        _ => false,
      }

  # Kinds of instruction, by the f and f2 of U: 0o037 is code 03 7, and 0o100..=0o107 is code 10.
  code_in_u:
    returns: u9
    do: |
      cat(U.f, U.f2)
  is_repeatable:
    about: The R column of the repertoire card.
    returns: bool
    do: |
      match code_in_u() {
        0o010..=0o020 | 0o024..=0o026 | 0o030..=0o037 => true,
        0o100..=0o107 | 0o120..=0o247 | 0o260..=0o277 | 0o320..=0o477 | 0o540..=0o577 => true,
        _ => false,
      }
  is_compare:
    returns: bool
    do: |
      match code_in_u() { 0o037 | 0o420..=0o477 => true, _ => false }
  writes_memory:
    returns: bool
    do: |
      match code_in_u() { 0o024..=0o036 | 0o230..=0o377 | 0o560..=0o577 => true, _ => false }
  result_is_in_next_accumulator:
    returns: bool
    do: |
      match code_in_u() {
        0o012 | 0o014 | 0o016 | 0o017 | 0o025 | 0o026 | 0o032 | 0o034..=0o036 => true,
        0o120..=0o127 | 0o150..=0o157 | 0o340..=0o347 | 0o360..=0o367 => true,
        _ => false,
      }
  moves_control_memory:
    returns: bool
    do: |
      U.f >= 0o54
