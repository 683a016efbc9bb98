# Starting a program, and the load button. The manual leaves these to the installation, so they follow docs/machines/uyk7.md.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: a program starts in state IV on the task registers, with Class III locked out
    source: "Table 5"
    given: {ASR: 0o7, P: 0o400000}
    start: 0o177777
    steps: 0
    expect: {ASR: 0o211000, P: 0o177777, S7: 0}

  - name: an entry point beyond 65,536 words is reached through S7
    source: "Instruction Address Generation"
    given:
      mem: {0o401001: [0x20800005]}    # LA 1,5
    start: 0o401001
    expect: {P: 0o3401002, S7: 0o400000, A1: 5}

  - name: load enters the bootstrap that the switch selects, in state I with every lockout
    source: "Interrupt Processing; Table 10"
    given: {ndro: {0: [0o100, 0o200, 0o300, 0o400]}}
    press: load
    steps: 0
    expect: {P: 0o200, ASR: 0o2077200}
    then:
      - {given: {BOOTSTRAP: 1}, press: load, steps: 0, expect: {P: 0o300}}
      - {given: {BOOTSTRAP: 2}, press: load, steps: 0, expect: {P: 0o400}}
      - {given: {BOOTSTRAP: 3}, press: load, steps: 0, expect: {P: 0o400}}

  - name: the bootstrap reads the first block of its tape to address 0, and enters it
    source: "Non-Destructive Read-Out (NDRO) Memory"
    media:
      tape1: {records: ["040 200 000 005  374 140 360 060"]}    # LA 1,5; HALT
    given: {BOOTSTRAP: 1}
    press: load
    steps: 100000
    halts: true
    expect: {P: 1, ASR: 0o311000, A1: 5}

  - name: load starts processor 0 while another runs, and leaves that one alone
    source: "Non-Destructive Read-Out (NDRO) Memory"
    given:
      P: 0o1000
      ASR: 0o201000
      ndro: {1: [0o200], 0o200: [0x20800005, 0xFC60F030]}    # LA 1,5; HALT
      mem:
        0o1000: [0xFC60F030]    # HALT
        0o1100: [0xFC61F030]    # HWFI
    steps: 0
    then:
      - {processor: 1, given: {P: 0o1100, ASR: 0o201000}, press: [start, 1], time: 50}
      - {press: load, time: 50, expect: {P: 0o201, IA1: 5}}
      - {processor: 1, steps: 0, expect: {P: 0o1100, WAITING: 1}}

  - name: load ends a wait, and clears the channel enables and the monitor clock
    source: "Power Tolerance Interrupt"
    given: {WAITING: 1, CHANNELS_ALLOWED0: 1, MONITOR_CLOCK: 5, A1: 7}
    press: load
    steps: 0
    expect: {WAITING: 0, CHANNELS_ALLOWED0: 0, MONITOR_CLOCK: 0o177777, A1: 7}

  - name: load in the middle of a repeat forgets its sequential character
    source: "Repeat Mode, Character Addressing"
    given:
      P: 0o1000
      ASR: 0o201000
      B7: 5
      mem:
        0o1000: [0x1E600000, 0x20B10040]    # RP 4,0; LA 1,*0100,3
        0o100: [0xD1800080]    # IWCI 0200,8,24
    steps: 2
    then:
      - press: load
        steps: 0
        expect:
          REPEATING: 0
          mem: {0o100: [0xD1800080]}    # IWCI 0200,8,24

  - name: load ends every chain, stops the controllers' monitor clocks and empties their queues
    source: "Power Tolerance Interrupt"
    given: {CARS_ACTIVE: 0x1001, CHAINS_ACTIVE0: 6, CHAINS_ACTIVE3: 6, IOC_MONITOR_CLOCK0: 5, IOC_MONITOR_CLOCK3: 5,
            MONITORS0: 6, MONITORS3: 6, ILLEGAL_CHAINS0: 6, ILLEGAL_CHAINS3: 6, ILLEGAL_CARS: 6, CLOCK_EXPIRED: 6, CLOCK_ZEROED: 6,
            SILENT_MODULES0: 6, SILENT_MODULES3: 6, TIMED_OUT_CHANNELS0: 6, TIMED_OUT_CHANNELS3: 6, INTERRUPT_REQUESTS: 6}
    press: load
    steps: 0
    expect: {CARS_ACTIVE: 0, CHAINS_ACTIVE0: 0, CHAINS_ACTIVE3: 0, IOC_MONITOR_CLOCK0: 0o177777, IOC_MONITOR_CLOCK3: 0o177777,
             MONITORS0: 0, MONITORS3: 0, ILLEGAL_CHAINS0: 0, ILLEGAL_CHAINS3: 0, ILLEGAL_CARS: 0, CLOCK_EXPIRED: 0, CLOCK_ZEROED: 0,
             SILENT_MODULES0: 0, SILENT_MODULES3: 0, TIMED_OUT_CHANNELS0: 0, TIMED_OUT_CHANNELS3: 0, INTERRUPT_REQUESTS: 0}

  - name: load ends an active buffer
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o211000
      ndro: {1: [0o200], 0o200: [0xFC61F030]}    # HWFI
      mem:
        0o1000: [0x1C400040, 0xFC61F030]    # IO 0,0100; HWFI
        0o100: [0x23000041, 0x021C0080]    # IB 0,0101,3; BCW 0200,0207
    keys: A
    time: 5000
    expect: {mem: {0o200: [0x41, 0]}}
    then:
      - {press: load, keys: B, time: 5000, expect: {mem: {0o200: [0x41, 0]}}}
