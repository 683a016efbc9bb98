# Interrupts, the idle loop and the interval timer, which counts every 16,666.667 microseconds and interrupts at each 64th count.
# Addresses are octal.
machine: b5500
origin: model-labelled from the B 5281 manual, and from the errata and our estimates of times where it is silent
cases:
  - name: the timer interrupts at cell 22 at every 64th count
    source: "7.98"
    # The idle loop waits for it, and then takes 10 microseconds to come round.
    # At 100: ITI, LITC 3, BBW
    # At 22: ITI, LITC 3, BBW
    power_on: true
    given: {mem: {0o100: [0o0211001441310055], 0o22: [0o0211001441310055]}}
    start: 0o100
    steps: 4
    expect: {C: 0o22, L: 0, CCI: 0}
    elapsed: 1066676.688
    then:
      - {steps: 4, expect: {C: 0o22, L: 0, CCI: 0}, elapsed: 1066666.688}

  - name: Read Timer gives the count, and 100 more while the interrupt waits
    source: "7.98"
    # At 100: ITI, LITC 3, BBW
    # At 101: RTR
    power_on: true
    given: {mem: {0o100: [0o0211001441310055], 0o101: [0o0411005500550055]}}
    start: 0o100
    time: 505000
    then:
      - {start: 0o101, expect: {A: 0o36}}
      # At 102: ZP1
      - {given: {mem: {0o102: [0o2411005500550055]}}, start: 0o102, time: 600000, halts: true}
      # 1.105 seconds are 66 counts, and the counter has six bits.
      - {start: 0o101, expect: {A: 0o102}}

  - name: the first count comes after a sixtieth of a second
    source: "7.98"
    # Read Timer itself takes 2 microseconds.
    # At 100: ITI, LITC 3, BBW
    # At 101: RTR, RTR
    power_on: true
    given: {mem: {0o100: [0o0211001441310055], 0o101: [0o0411041100550055]}}
    start: 0o100
    time: 16664.666
    then:
      - {start: 0o101, expect: {A: 0}}
      - {expect: {A: 1}}

  - name: Interrogate Interrupt does not wait unless it is all that its loop does
    source: "7.94"
    # At 100: ITI, LITC 4, BBW
    power_on: true
    given: {mem: {0o100: [0o0211002041310055]}}
    start: 0o100
    steps: 2
    expect: {C: 0o100, L: 2}
    elapsed: 4

  - name: the idle loop does not wait while processor 2 is busy
    source: "7.94"
    # At 100: ITI, LITC 3, BBW
    power_on: true
    given: {P2BF: 1, mem: {0o100: [0o0211001441310055]}}
    start: 0o100
    steps: 2
    expect: {C: 0o100, L: 2}
    elapsed: 4

  - name: an idle loop may lie across two words, anywhere in storage
    source: "7.94"
    # At 70000: NOP, NOP, ITI, LITC 3, BBW
    power_on: true
    given: {C: 0o70000, L: 2, mem: {0o70000: [0o0055005502110014, 0o4131005500550055]}}
    steps: 4
    expect: {C: 0o22}

  - name: requests are served one at a time, in order of priority
    source: "7.94"
    # At 100: ITI
    given: {P1_I: 0o107, P2_I: 0o327, CCI: 0b11111111111111, mem: {0o100: [0o0211005500550055]}}
    start: 0o100
    expect: {C: 0o60}
    then:
      - {start: 0o100, expect: {C: 0o61}}
      - {start: 0o100, expect: {C: 0o22}}
      - {start: 0o100, expect: {C: 0o23}}
      - {start: 0o100, expect: {C: 0o24}}
      - {start: 0o100, expect: {C: 0o27}}
      - {start: 0o100, expect: {C: 0o30}}
      - {start: 0o100, expect: {C: 0o31}}
      - {start: 0o100, expect: {C: 0o32}}
      - {start: 0o100, expect: {C: 0o25}}
      - {start: 0o100, expect: {C: 0o26}}
      - {start: 0o100, expect: {C: 0o33}}
      - {start: 0o100, expect: {C: 0o34}}
      - {start: 0o100, expect: {C: 0o35}}
      - {start: 0o100, expect: {C: 0o36}}
      - {start: 0o100, expect: {C: 0o37}}
      - {start: 0o100, expect: {C: 0o62}}
      - {start: 0o100, expect: {C: 0o64}}
      - {start: 0o100, expect: {C: 0o40}}
      - {start: 0o100, expect: {C: 0o41}}
      - {start: 0o100, expect: {C: 0o42}}
      - {start: 0o100, expect: {C: 0o55}}
      - {start: 0o100, expect: {C: 0o100, L: 1, P1_I: 0, P2_I: 0, CCI: 0}}

  - name: a request of Central Control forces Store For Interrupt in place of the next syllable
    source: "7.89"
    # At 1000: LITC 5
    given: {NCSF: 1, R: 0o20, S: 0o1477, F: 0o1470, C: 0o1000, CCI: 0b10000000000000, mem: {0o1000: [0o0024005500550055]}}
    expect: {NCSF: 0, C: 0o22, S: 0o100, R: 0, AROF: 0, mem: {0o1500: [0o6002000000000000, 0o6000000147001000], 0o2010: [0o6000000000001501]}}
    elapsed: 30

  - name: control state is not interrupted
    source: "7.89"
    # At 1000: LITC 5
    given: {C: 0o1000, CCI: 0b10000000000000, mem: {0o1000: [0o0024005500550055]}}
    expect: {C: 0o1000, L: 1, A: 5, CCI: 0b10000000000000}

  - name: a syllable's interrupt is taken at the next step
    source: "7.89"
    # At 1000: LITC 5, COM, LITC 6
    given: {NCSF: 1, R: 0o20, S: 0o1477, F: 0o1470, C: 0o1000, mem: {0o1000: [0o0024101100300055]}}
    steps: 3
    expect: {NCSF: 0, C: 0o64, I: 0, mem: {0o1501: [0o6002000147001000], 0o2011: [5]}}

  - name: a syllable below 1000 is not run in normal state, and interrupts at cell 61
    source: "7.89"
    # At 777: NOP, NOP, NOP, LITC 5
    given: {NCSF: 1, R: 0o20, S: 0o1477, F: 0o1470, C: 0o777, L: 3, mem: {0o777: [0o0055005500550024]}}
    steps: 2
    expect: {NCSF: 0, C: 0o61, mem: {0o1501: [0o6003000147000777]}}

  - name: a push into the Program Reference Table is stored, and interrupts at cell 62
    source: "7.89"
    # At 1000: LITC 5
    given: {NCSF: 1, R: 0o20, S: 0o1777, F: 0o1470, C: 0o1000, A: 1, B: 2, AROF: 1, BROF: 1, mem: {0o1000: [0o0024005500550055]}}
    steps: 2
    expect: {NCSF: 0, C: 0o62, mem: {0o2000: [2, 1, 5]}}

  - name: a request that is waiting interrupts a program as soon as it is initiated
    source: "7.92"
    # At 100: IP1
    # At 1000: LITC 5
    given: {C: 0o100, A: 0o6000000000001501, AROF: 1, CCI: 0b00100000000000, mem: {0o100: [0o4111005500550055], 0o1000: [0o0024005500550055], 0o1500: [0o6002000000000000, 0o6000000000001000]}}
    steps: 2
    expect: {NCSF: 0, C: 0o24, mem: {0o2010: [0o6000000000001501]}}
