# The Load button, and the start of an assembled program. Addresses are octal.
machine: b5500
origin: model-labelled from the B 5281 manual, and from sims and retro-b5500 for what is read
cases:
  - name: a binary card is stored from 20 on, and is run without an interrupt
    source: "7.92"
    # The card begins LITC 5. Channel 1 is left with a binary read that has reached 44.
    # Expected at 43: LASTWORD
    media: {cra: {text: "0D0)0)0)000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000LASTWORD\n"}}
    given: {mem: {0o44: [7]}}
    press: load_cards
    expect: {A: 5, C: 0o20, L: 1, D1: 0o440000044, CCI: 0, CHANNELS_TAKEN: 0, mem: {0o14: [0], 0o43: [0o4321626366465124], 0o44: [7]}}

  - name: segments 1 to 63 of the disk are stored from 20 on, as alpha
    source: "7.92"
    # 1,890 words, of which the last is at 3561. Blank disk reads as question marks.
    # Expected at 20: SEGMENT1
    # Expected at 3561: ????????
    media: {dka0: {records: ["22 65 67 44 65 45 23 12", "22 65 67 44 65 45 23 01"]}}
    given: {CCI: 0b00000000000001, mem: {0o3562: [7]}}
    press: load_disk
    steps: 0
    expect: {C: 0o20, L: 0, CCI: 0, mem: {0o20: [0o6225274425456301], 0o3561: [0o1414141414141414], 0o3562: [7]}}

  - name: without a card, the system is cleared and stops
    source: "7.92"
    given: {C: 0o100}
    press: load_cards
    steps: 0
    expect: {C: 0}
    faults: true

  - name: without a disk, it stops too
    source: "7.92"
    press: load_disk
    steps: 0
    faults: true

  - name: Load clears the processor, Central Control and the channels
    source: "7.92"
    media: {cra: {text: "0)0)0)0)000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000LASTWORD\n"}}
    given: {AROF: 1, BROF: 1, S: 0o3000, F: 0o3000, R: 5, M: 5, N: 5, X: 5, G: 1, H: 2, K: 3, V: 4, MSFF: 1, SALF: 1, VARF: 1, CWMF: 1, NCSF: 1, P1_I: 0o100, P2_I: 0o100, CCI: 0b11111111111111, P2BF: 1, HP2F: 1, P2_INITIATING: 1, CHANNELS_TAKEN: 0b1111, UNITS_BUSY: 0xFFFFFFFF, L: 3}
    press: load_cards
    steps: 0
    expect: {AROF: 0, BROF: 0, S: 0, F: 0, R: 0, M: 0, N: 0, X: 0, G: 0, H: 0, K: 0, V: 0, MSFF: 0, SALF: 0, VARF: 0, CWMF: 0, NCSF: 0, P1_I: 0, P2_I: 0, CCI: 0, P2BF: 0, HP2F: 0, P2_INITIATING: 0, CHANNELS_TAKEN: 0, UNITS_BUSY: 0, C: 0o20, L: 0}

  - name: Load abandons what the channels and units were doing
    source: "7.92"
    # At 100: LITC 200, IIO, LITC 201, IIO, LITC 202, IIO, LITC 203, IIO
    # Order: unit 1, read, address 1000
    # Order: unit 22, inhibit, address 1000
    # Order: unit 6, inhibit, read, segments 1, address 1000
    # Order: unit 2, address 1000
    media: {mta: {}, dka0: {}, cra: {text: "D90)0)0)000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000LASTWORD\n"}}
    given: {mem: {0o100: [0o1000441110044411, 0o1010441110144411], 0o200: [0o0020000040001000], 0o201: [0o0540004000001000], 0o202: [0o0140004040101000], 0o203: [0o0040000000001000]}}
    start: 0o100
    steps: 8
    expect: {CHANNELS_TAKEN: 0b1111}
    then:
      # The card is ZP1.
      - {press: load_cards, halts: true}
      # Units that are taken anew are not released by the old orders.
      - {given: {UNITS_BUSY: 0xFFFFFFFF}, time: 100000, expect: {CCI: 0, UNITS_BUSY: 0xFFFFFFFF, mem: {0o14: [0, 0, 0, 0]}}}

  - name: Load gives up a read from the keyboard
    source: "7.92"
    # At 100: LITC 200, IIO
    # Order: unit 30, read, address 1000
    media: {cra: {text: "290?JI0)000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000LASTWORD\n"}}
    given: {mem: {0o100: [0o1000441100550055], 0o200: [0o0740000040001000]}}
    start: 0o100
    steps: 2
    then:
      # The card is the idle loop ITI, LITC 3, BBW.
      - {press: load_cards, keys: "LATE\n", time: 100000, expect: {C: 0o20, CCI: 0, mem: {0o14: [0], 0o1000: [0]}}, prints: ""}

  - name: Load starts the timer afresh
    source: "7.98"
    # At 100: ITI, LITC 3, BBW
    power_on: true
    media: {cra: {text: "49290?JI000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000LASTWORD\n"}}
    given: {mem: {0o100: [0o0211001441310055]}}
    start: 0o100
    time: 500000
    then:
      # The card is RTR, and the idle loop.
      - {press: load_cards, steps: 5, expect: {B: 0, BROF: 1, C: 0o22}, elapsed: 1066676.688}

  - name: Load stops processor 2
    source: "7.92"
    # Processor 2 is initiated at 1000.
    # At 100: IP2, LITC 2, BBW
    # At 1000: LITC 2, BBW
    media: {cra: {text: "D90)0)0)000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000LASTWORD\n"}}
    given: {A: 0o6000000000001501, AROF: 1, mem: {0o100: [0o4211001041310055], 0o1000: [0o0010413100550055], 0o1500: [0o6002000000000000, 0o6000000000001000]}}
    start: 0o100
    time: 100
    expect: {P2BF: 1}
    then:
      # The card is ZP1. Processor 2 runs no syllable more, and stores nothing.
      # At 1000: SFI, SFI, SFI
      - given: {mem: {0o1000: [0o3011301130110055]}}
        press: load_cards
        time: 100
        expect: {P2BF: 0, mem: {0o2010: [0]}}
        halts: true

  - name: an assembled program stops at Conditional Halt
    source: "7.86"
    # At 1000: ZP1
    given: {L: 3, mem: {0o1000: [0o2411005500550055]}}
    start: 0o1000
    expect: {C: 0o1000, L: 1, STOP_OPERATOR: 1}
    halts: true
