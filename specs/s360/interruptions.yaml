# yaml-language-server: $schema=../spec.schema.json
# The five classes of interruption, the wait state, the interval timer and the operator's keys.
constants:
  # Interruption codes of the program exceptions.
  OPERATION: 1
  PRIVILEGED_OPERATION: 2
  EXECUTE: 3
  PROTECTION: 4
  ADDRESSING: 5
  SPECIFICATION: 6
  DATA: 7
  FIXED_OVERFLOW: 8
  FIXED_DIVIDE: 9
  DECIMAL_OVERFLOW: 10
  DECIMAL_DIVIDE: 11
  EXPONENT_OVERFLOW: 12
  EXPONENT_UNDERFLOW: 13
  SIGNIFICANCE: 14
  FLOATING_DIVIDE: 15
  # Bits of the external interruption code.
  TIMER_EXPIRED: 0x80
  INTERRUPT_KEY: 0x40

registers:
  EXTERNAL: {type: u8, about: The pending causes of an external interruption}
  MALFUNCTION: {type: bool, hidden: true, about: A machine check is pending}
  TIMER_DUE: {type: u64, hidden: true, about: The time of the first tick that the timer has yet to count}
  TIMER_RESTING: {type: bool, hidden: true, about: The timer's ticks are left uncounted until the wait ends}

attention: |
  if TIMER_RESTING { count_ticks(); }
  if LOADING {
    if !load_finished() { return keep_waiting(); }
    PSW = mem.span(0, 8);
  }
  if MALFUNCTION {
    MALFUNCTION = false;
    if MCM {
      interrupt(MACHINE_CHECK_OLD_PSW, 0, 0);
      return true;
    }
  }
  if SM[EXTERNAL_MASK] && EXTERNAL != 0 {
    interrupt(EXTERNAL_OLD_PSW, EXTERNAL as u16, 0);
    EXTERNAL = 0;
    return true;
  }
  if io_interruption_pending(SM) {
    interrupt(IO_OLD_PSW, accept_io_interruption(SM), 0);
    return true;
  }
  WAIT && keep_waiting()

power_on: |
  TIMER_DUE = now() + TIMER_TICK;
  schedule(tick, TIMER_TICK);

events:
  tick:
    do: |
      count_ticks();

buttons:
  load:
    about: Resets the system and loads a program from the device with this address.
    takes: {unit: u16}
    do: |
      reset_processor();
      begin_load(unit);
  reset:
    about: Resets the channels and drops every pending interruption.
    do: |
      reset_processor();
      reset_channels();
  restart:
    about: Resets the system and takes the PSW from location 0.
    do: |
      reset_processor();
      reset_channels();
      PSW = mem.span(0, 8);
  interrupt:
    about: Requests an external interruption.
    do: |
      EXTERNAL |= INTERRUPT_KEY;
  machine_check:
    about: Reports a malfunction, which the emulated hardware never has by itself.
    do: |
      MALFUNCTION = true;

functions:
  interrupt:
    about: Stores the current PSW as an old PSW, and takes the new PSW of the same class.
    rare: true
    takes: {old_location: u24, code: u16, halfwords: u2}
    do: |
      let mut old = PSW;
      old.interruption_code = code;
      old.length_code = halfwords;
      mem.span(old_location, 8) = old;
      PSW = mem.span(old_location + NEW_PSW_OFFSET, 8);
      EXECUTING = false;
  exception:
    about: Ends the instruction with a program interruption.
    takes: {code: u16}
    do: |
      interrupt(PROGRAM_OLD_PSW, code, current_length_code());
      abandon();
  keep_waiting:
    about: Spends a step in the wait state. A wait that nothing can end stops the machine.
    returns: bool
    do: |
      rest_timer();
      if SM == 0 && !LOADING && !channels_working() { halt(); } else { wait(); }
      attention();
      true
  reset_processor:
    do: |
      if TIMER_RESTING { count_ticks(); }
      EXTERNAL = 0;
      MALFUNCTION = false;
      EXECUTING = false;

  count_ticks:
    about: Counts the timer down for every tick that is due. Passing from positive to negative asks for an interruption.
    do: |
      if now() >= TIMER_DUE {
        let ticks = (now() - TIMER_DUE) / TIMER_TICK + 1;
        TIMER_DUE += ticks * TIMER_TICK;
        if !TIMER_OFF && !LOADING {
          let timer = mem.span(TIMER_WORD, 4) as u64;
          if ticks * TIMER_STEP > timer { EXTERNAL |= TIMER_EXPIRED; }
          mem.span(TIMER_WORD, 4) = (timer - ticks * TIMER_STEP) as u32;
        }
      }
      TIMER_RESTING = false;
      cancel(tick);
      schedule(tick, TIMER_DUE - now());
  rest_timer:
    about: Nothing reads the timer during a wait, so the only tick kept is one that would end it.
    do: |
      if !is_scheduled(tick) { return; }
      cancel(tick);
      TIMER_RESTING = true;
      let timer = mem.span(TIMER_WORD, 4);
      if SM[EXTERNAL_MASK] && !TIMER_OFF && !LOADING && !timer.is_negative() {
        let expiry = TIMER_DUE + (timer / TIMER_STEP) as u64 * TIMER_TICK;
        schedule(tick, expiry.max(now()) - now());
      }
