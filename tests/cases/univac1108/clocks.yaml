# The real-time clock, which ticks every 200 microseconds, and the day clock. Addresses in comments are octal.
machine: univac1108
origin: model-labelled from the UNIVAC 1108 manual UP-4053 and the readings in the spec's errata
cases:
  - name: the clock counts from power on, but does not interrupt until it has been loaded
    source: section 4, Real-Time Clock
    power_on: true
    given:
      P: 0o1000
      mem:
        0o231: [0o742400003000]  # HJ 3000
        0o1000: [0o740000001000]  # JZ A0,$
    time: 700
    halts: false
    expect: {REAL_TIME_CLOCK: 1, DAY_CLOCK: 0, R0: 0o777774}

  # Loaded at 500, it is zero after the ticks at 600 and 800, and interrupts at 1000.
  - name: loading the clock does not move its ticks, and its upper half does not count
    source: appendix C, Real-Time Clock Interrupt
    given:
      REAL_TIME_CLOCK: 1
      R0: 3
      P: 0o1000
      mem:
        0o231: [0o742400003000]  # HJ 3000
        0o1000: [0o742000001000]  # J $
    time: 500
    expect: {R0: 1}
    then:
      - {given: {R0: 0o123456000002}, time: 400, halts: false, expect: {R0: 0o123456000000}}
      - {steps: 5, halts: true, elapsed: 100.75, expect: {R0: 0o123456777776}}

  - name: the clock comes round again after 262,143 ticks
    source: appendix C, Real-Time Clock Interrupt
    given:
      REAL_TIME_CLOCK: 1
      R0: 0
      P: 0o1000
      mem:
        0o231: [0o742400003000]  # HJ 3000
        0o1000: [0o742000001000]  # J $
    steps: 5
    halts: true
    elapsed: 200.75
    then:
      - {given: {LOCKOUT: 0}, start: 0o1000, steps: 5, halts: true, elapsed: 52428600, expect: {R0: 0o777776}}

  - name: a count of minus zero reads as it was loaded, and interrupts on the next tick
    source: appendix C, Real-Time Clock Interrupt
    given:
      REAL_TIME_CLOCK: 1
      R0: 0o777777
      P: 0o1000
      mem:
        0o231: [0o742400003000]  # HJ 3000
        0o1000: [0o040000000014, 0o742000001001]  # SR R0,A0; J $
    steps: 5
    halts: true
    elapsed: 200.75
    expect: {A0: 0o777777, R0: 0o777776}

  - name: the switch stops the count where it is, and starts it from there
    source: appendix C, Real-Time Clock Interrupt
    given:
      REAL_TIME_CLOCK: 1
      R0: 3
      P: 0o1000
      mem:
        0o231: [0o742400003000]  # HJ 3000
        0o1000: [0o740000001000]  # JZ A0,$
    time: 500
    then:
      - {given: {REAL_TIME_CLOCK: 0}, time: 1000, halts: false, expect: {REAL_TIME_CLOCK: 0, R0: 1}}
      - {given: {REAL_TIME_CLOCK: 1}, time: 200, halts: false, expect: {R0: 0}}
      - {time: 200, halts: true}

  - name: the day clock counts every 600 milliseconds in the module that SIL chose, until it is switched off
    source: appendix C, Day-Clock External Interrupt
    given: {DAY_CLOCK: 1, MSR: 1, P: 0o1000, mem: {0o1000: [0o742000001000]}}  # J $
    time: 1300000
    expect: {DAY_COUNT: 2, LOCKOUT: 0, mem: {0o216: [0], 0o100216: [2]}}
    then:
      - {given: {DAY_CLOCK: 0}, time: 1300000, expect: {DAY_CLOCK: 0, DAY_COUNT: 2}}
