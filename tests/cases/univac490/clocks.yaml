machine: univac490
origin: model-labelled from the manual's chapter 1, and from the readings in the errata
# The Real-Time Clock is at 00036 and the Increment Clock at 00037. The program is JP.1000.STOP, and the clocks go on after it.
cases:
  - name: both clocks count 1,024 times in a second
    source: Input-Output Priority Structure
    power_on: true
    given: {P: 0o1000, mem: {0o36: [5, 0o100], 0o1000: [0o6140001000]}}
    time: 1000000
    expect: {mem: {0o35: [0, 0o2005, 0o2100, 0]}}
  - name: the 1,024th count does not come early
    source: Input-Output Priority Structure
    power_on: true
    given: {P: 0o1000, mem: {0o1000: [0o6140001000]}}
    time: 999999
    expect: {mem: {0o36: [0o1777, 0o1777]}}
  - name: a fault of the Increment Clock waits for the end of a repeat
    source: Repeat
    # 00000 JP.2000.STOP; 01000 RPT.1750; ADD.A.1
    power_on: true
    given: {P: 0o1000, mem: {0: [0o6140002000], 0o37: [0o7777777777], 0o1000: [0o7000001750, 0o2000000001]}}
    time: 10000
    halts: true
    expect: {P: 0o2000, A: 0o1750, B7: 0}
  - name: each clock has its own switch
    source: Maintenance Panel
    power_on: true
    given: {P: 0o1000, INCREMENT_CLOCK_OFF: true, mem: {0o1000: [0o6140001000]}}
    time: 2500
    expect: {mem: {0o36: [2, 0]}}
    then:
      - {given: {INCREMENT_CLOCK_OFF: false, REAL_TIME_CLOCK_OFF: true}, time: 1000, expect: {mem: {0o36: [2, 1]}}}
  - name: the Increment Clock faults when it passes from all ones to zero, and the Real-Time Clock does not
    source: Wired Memory
    # 00000 JP.2000.STOP; 01000 JP.1000
    power_on: true
    given: {P: 0o1000, mem: {0: [0o6140002000], 0o36: [0o7777777777, 0o7777777776], 0o1000: [0o6100001000]}}
    time: 1500
    halts: false
    expect: {mem: {0o36: [0, 0o7777777777]}}
    then:
      - {time: 1000, halts: true, expect: {P: 0o2000, mem: {0o36: [1, 0]}}}
