# The first and last addresses of each group of Table 4. Load and Store CMR Interrupt add 100 to the address that they name.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: the last task base, the last breakpoint address and the last ASR address can be stored
    source: "Table 4"
    given:
      P: 0o1000
      ASR: 0o201005
      S7: 0o1234
      BREAKPOINT: 0o4321
      mem:
        0o1000: [0xB9700040, 0xBB700041, 0xBBF00042]    # SCT 027,0100; SCT 067,0101; SCT 077,0102
    steps: 3
    expect: {mem: {0o100: [0o1234, 0o4321, 0o201005]}}

  - name: the first interrupt base, the first initial condition word and the last SIR can be stored
    source: "Table 4"
    given:
      P: 0o1000
      ASR: 0o201000
      IS0: 0o1234
      ICW1: 0o4321
      SIR7: 0o7000001
      mem:
        0o1000: [0xBD000040, 0xBE000041, 0xBFF00042]    # SCI 020,0100; SCI 040,0101; SCI 077,0102
    steps: 3
    expect: {mem: {0o100: [0o1234, 0o4321, 0o7000001]}}

  - name: the first breakpoint address, the first interrupt base, the last SPR and the first SIR can be loaded
    source: "Table 4"
    given:
      P: 0o1000
      ASR: 0o201000
      mem:
        0o1000: [0xB3000040, 0xB5000041, 0xB7700042, 0xB7800043]    # LCT 060,0100; LCI 020,0101; LCI 067,0102; LCI 070,0103
        0o100: [0o11, 0o22, 0o33, 0o44]
    steps: 4
    expect: {BREAKPOINT: 0o11, IS0: 0o22, SPR7: 0o33, SIR0: 0o44}

  - name: address 110 is not an index register, so a half-word transfer moves all 19 bits
    source: "Table 4; Store CMR in A; Load CMR from A"
    given:
      P: 0o1000
      ASR: 0o201000
      A1: 0o3500005
      mem:
        0o1000: [0xC483C085]    # HLCI 010,1 and HSCI 010,2
    steps: 2
    expect: {A2: 0o3500005, MONITOR_CLOCK: 0o100005}
