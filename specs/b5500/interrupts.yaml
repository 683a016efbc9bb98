# yaml-language-server: $schema=../spec.schema.json
# Interrupt requests, their priority, and the interval timer. Each processor has an I register, and Central Control has the rest.
# Only processor 1 serves them.
types:
  central_requests:       # in order of priority
    is: u14
    fields:
      timer: 0
      no_channel: 1
      keyboard: 2
      channels: 3-6
      printers: 7-8
      p2_busy: 9
      inquiry: 10
      special: 11
      read_checks: 12-13

tables:
  CENTRAL_CELLS:
    type: address
    values: [0o22, 0o23, 0o24, 0o27, 0o30, 0o31, 0o32, 0o25, 0o26, 0o33, 0o34, 0o35, 0o36, 0o37]

constants:
  P1: 0
  P2: 1
  P1_CELLS: 0o60
  P2_CELLS: 0o40
  # The codes of an I register. Each is also its cell's distance from the processor's first.
  COMMUNICATE: 0o4
  PROGRAM_RELEASE: 0o5
  CONTINUITY: 0o6
  PRESENCE: 0o7
  FLAG_BIT: 0o10
  INVALID_INDEX: 0o11
  EXPONENT_UNDERFLOW: 0o12
  EXPONENT_OVERFLOW: 0o13
  INTEGER_OVERFLOW: 0o14
  DIVIDE_BY_ZERO: 0o15
  TIMER_TICK: 16666667    # nanoseconds: 60 a second
  TIMER_PERIOD: "64 * TIMER_TICK"

registers:
  INTERRUPTS: {type: interrupt_register, count: 2, names: [P1_I, P2_I], shared: true, about: The I register of each processor}
  CCI: {type: central_requests, shared: true, about: The requests that Central Control holds}
  TIMER_ZERO: {type: u64, shared: true, hidden: true, about: The guest time at which the timer was cleared}

aliases:
  I: {type: interrupt_register, is: "INTERRUPTS[processor()]"}

functions:
  interrupt:
    about: A syllable-dependent request, which control state does not make.
    rare: true
    takes: {cause: u4}
    do: |
      if NCSF {
        I.code = cause;
        attention();
      }
  invalid_address:
    rare: true
    do: |
      I.invalid_address = 1;
      attention();
  stack_overflow:
    rare: true
    do: |
      I.stack_overflow = 1;
      attention();

  p2_has_request:
    about: Processor 1 sees it only once processor 2 has stored its registers.
    returns: bool
    do: |
      INTERRUPTS[P2] != 0 && !P2BF
  is_request_pending:
    returns: bool
    do: |
      INTERRUPTS[P1] != 0 || CCI != 0 || p2_has_request()
  take_processor_request:
    about: Clears the first request of an I register, and gives its cell.
    takes: {which: u1, first_cell: address}
    returns: address
    do: |
      let requests = INTERRUPTS[which];
      if requests.parity {
        INTERRUPTS[which].parity = 0;
        first_cell
      } else if requests.invalid_address {
        INTERRUPTS[which].invalid_address = 0;
        first_cell + 1
      } else if requests.stack_overflow {
        INTERRUPTS[which].stack_overflow = 0;
        first_cell + 2
      } else {
        INTERRUPTS[which].code = 0;
        first_cell + requests.code as address
      }
  take_central_request:
    about: A channel stays taken until its request is served.
    returns: address
    do: |
      let first = CCI.leading_zeros();
      let finished = CCI.channels;
      CCI[first] = 0;
      CHANNELS_TAKEN &= !(finished ^ CCI.channels);
      CENTRAL_CELLS[first]
  interrogate_interrupt:
    about: Goes to the cell of the first request, if there is one.
    manual: "7.94"
    rare: true
    do: |
      if !is_request_pending() { return; }
      let own = INTERRUPTS[P1];
      let cell = if own.parity || own.invalid_address || (own != 0 && CCI == 0) {
        take_processor_request(P1, P1_CELLS)
      } else if CCI != 0 {
        take_central_request()
      } else {
        take_processor_request(P2, P2_CELLS)
      };
      go_to_word(cell);
      S = 0o100;

  start_timer:
    do: |
      TIMER_ZERO = now();
      cancel(timer_overflow);
      schedule(timer_overflow, TIMER_PERIOD);

attention: |
  if !CWMF { clear_inner_registers(); }
  if processor() == P2 {
    if !P2BF {
      // Load has cleared Central Control.
      halt();
      return true;
    }
    if P2_INITIATING {
      P2_INITIATING = false;
      NCSF = false;
      initiate(P2_INITIATE_WORD, false);
      return true;
    }
    if I == 0 && !HP2F { return false; }
  } else if !NCSF || !is_request_pending() {
    return false;
  }
  // 7.89: Store For Interrupt takes the place of the next syllable.
  NCSF = false;
  elapse(FORCED_STORE_TIME);
  store_for_interrupt();
  true

power_on: |
  start_timer();

events:
  timer_overflow:
    do: |
      CCI.timer = 1;
      schedule(timer_overflow, TIMER_PERIOD);
