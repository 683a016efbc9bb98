# yaml-language-server: $schema=../spec.schema.json
# Starting the machine, the operator's buttons, and "Power Tolerance Interrupt".
constants:
  # State IV on the task registers, without memory lockout, and with Class III locked out.
  STARTING_ASR: 0o211000
  # State I with every lockout, on the interrupt registers.
  BOOTSTRAP_ASR: 0o2077200
  LAST_NDRO_ADDRESS: 0o777

  POWER_NORMAL: 0
  POWER_LOW: 1
  POWER_OFF: 2
  RESIDUAL_POWER: 250000  # nanoseconds

registers:
  POWER: {type: u2, hidden: true, shared: true}
  CLEARED_PROCESSORS: {type: u3, hidden: true, shared: true, about: Bit n is set from a power failure until processor n has dealt with it}

aliases:
  MASTER_CLEARED: {type: bool, hidden: true, is: "CLEARED_PROCESSORS[processor()]"}

# P reaches 65,536 words from its base, so an entry point beyond them is reached through S7.
start: |
  MASTER_CLEARED = false;
  ASR = STARTING_ASR;
  P = pointer { d: address as u16 };
  if address > 0o177777 {
    S7 = address as u18 & 0o600000;
    P.s = 7;
  }

buttons:
  load:
    about: Clears processor 0 and the controllers, and runs the bootstrap that the BOOTSTRAP switch selects.
    do: |
      master_clear_controllers();
      master_clear_processor();
      MASTER_CLEARED = false;
      ASR = BOOTSTRAP_ASR;
      enter_ndro(BOOTSTRAP.min(2) + 1);
      start_processor(0);
  start:
    about: Lets that processor go on from where it stopped.
    takes: {number: u2}
    do: |
      if number < PROCESSORS { start_processor(number); }
  power_dip:
    about: Takes primary power below tolerance for that many microseconds. After 250 it fails.
    takes: {microseconds: u32}
    do: |
      if POWER != POWER_NORMAL { return; }
      POWER = POWER_LOW;
      for number in 0..PROCESSORS {
        if is_running(number) { interrupt_request(POWER_LINE + number as u8); }
      }
      schedule(power_returns, microseconds as u64 * 1000);
      schedule(power_fails, RESIDUAL_POWER);

events:
  power_fails:
    do: |
      POWER = POWER_OFF;
      master_clear_controllers();
      // Each processor clears itself at its next step, even if it had stopped or power is back by then.
      CLEARED_PROCESSORS = 0b111;
      for number in 0..PROCESSORS { start_processor(number); }
  power_returns:
    do: |
      POWER = POWER_NORMAL;
      cancel(power_fails);

functions:
  master_clear_processor:
    about: Control memory keeps its contents.
    rare: true
    do: |
      ASR[19..=0] = 0;
      P = 0;
      WAITING = false;
      REMOTE = false;
      MATCH_CODE = 0;
      CHARACTER_USED = false;
      end_repeat();
      MONITOR_CLOCK = !0;
      for ioc in 0..4 { CHANNELS_ALLOWED[ioc] = 0; }
      interrupt_clear(POWER_LINE + processor());
      interrupt_clear(INTERPROCESSOR_LINE + processor());
      interrupt_clear(MONITOR_CLOCK_LINE + processor());
  await_power:
    about: A step of a processor after a failure of power. Processor 0 waits for its return, and the others come to rest at once.
    manual: Power Tolerance Interrupt
    rare: true
    do: |
      master_clear_processor();
      MASTER_CLEARED = processor() == 0 && POWER == POWER_OFF;
      if MASTER_CLEARED {
        wait();
      } else if processor() != 0 {
        HAS_STOPPED[processor()] = false;
        halt();
      } else if AUTO_START {
        ASR = BOOTSTRAP_ASR;
        P = LAST_NDRO_ADDRESS;
      } else {
        stop();
      }
