# The four channels, and the operators that ask about them and their units.
# The program at 100 is LITC 200, IIO, and then the idle loop ITI, LITC 3, BBW. It initiates the descriptor at 200, and after six steps
# is at cell 27, with the result in cell 14. That takes 18 microseconds, 100 for the channel, and the unit's time.
# The manual describes only the operators. Addresses are octal, and unit numbers and counts decimal.
machine: b5500
origin: model-labelled from the descriptor layouts in channels.yaml, which are those of sims and retro-b5500, and from our estimates of times
cases:
  - name: a result keeps neither the first three bits of its order nor any in the place of the result bits
    source: "7.91"
    # Order: unit 30, kind 7, results 377, address 1000
    # At 1000: ~
    # Result: unit 30, address 1001
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o7740000037701000], 0o1000: [0o3700000000000000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000000001001]}}

  - name: a number that is no unit is not ready
    source: "7.91"
    # Order: unit 2, address 1000
    # Result: unit 2, not ready, address 1000
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0040000000001000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, UNITS_BUSY: 0, mem: {0o14: [0o0040000000401000]}}
    elapsed: 118
    then:
      # Order: unit 0, address 1000
      # Result: unit 0, not ready, address 1000
      - {given: {mem: {0o200: [0o1000]}}, start: 0o100, steps: 6, expect: {C: 0o27, mem: {0o14: [0o401000]}}}

  - name: a channel that has read stores nothing at its next order
    source: "7.91"
    # Order: unit 1, count 1, binary, counted, read, address 2000
    # Result: unit 1, binary, counted, read, address 2001
    media: {mta: {records: ["63 66 46 60 66 46 51 24 62"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020010540002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000540002001]}}
    then:
      # Order: unit 1, counted, address 1000
      # Result: unit 1, counted, address 1000
      - given: {mem: {0o200: [0o0020000100001000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020000100001000], 0o1000: [0]}}
      # Order: unit 30, address 1000
      # At 1000: ~
      # Result: unit 30, address 1001
      - given: {mem: {0o200: [0o0740000000001000], 0o1000: [0o3700000000000000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0740000000001001], 0o1001: [0]}}

  - name: a number that is no unit is never busy
    source: "7.91"
    # At 100: LITC 200, IIO, LITC 200, IIO, ZP1
    # Order: unit 2, address 1000
    # Result, twice: unit 2, not ready, address 1000
    given: {mem: {0o100: [0o1000441110004411, 0o2411005500550055], 0o200: [0o0040000000001000]}}
    start: 0o100
    time: 10000
    expect: {UNITS_BUSY: 0, mem: {0o14: [0o0040000000401000, 0o0040000000401000]}}

  - name: of five orders at once for one unit, three find it busy and the last finds no channel
    source: "7.91"
    # At 100: LITC 200, IIO, LITC 200, IIO, LITC 200, IIO, LITC 200, IIO, LITC 200, IIO, ZP1
    # At 110: ITI
    # Order: unit 30, address 1000
    # At 1000: ONCE~
    # Result: unit 30, address 1001
    # Result: unit 30, busy, address 1000
    given: {mem: {0o100: [0o1000441110004411, 0o1000441110004411, 0o1000441124110055], 0o110: [0o0211005500550055], 0o200: [0o0740000000001000], 0o1000: [0o4645232537000000]}}
    start: 0o100
    time: 10000
    expect: {CHANNELS_TAKEN: 0b1111, CCI: 0b01011110000000, UNITS_BUSY: 0, mem: {0o14: [0o0740000000001001], 0o15: [0o0740000000101000], 0o16: [0o0740000000101000], 0o17: [0o0740000000101000]}}
    prints: "ONCE\n"
    halts: true
    then:
      - {start: 0o110, expect: {C: 0o23, CHANNELS_TAKEN: 0b1111}}
      - {start: 0o110, expect: {C: 0o27, CHANNELS_TAKEN: 0b0111}}
      - {start: 0o110, expect: {C: 0o30, CHANNELS_TAKEN: 0b0011}}
      - {start: 0o110, expect: {C: 0o31, CHANNELS_TAKEN: 0b0001}}
      - {start: 0o110, expect: {C: 0o32, CHANNELS_TAKEN: 0}}

  - name: two units work at once, and the quicker ends first
    source: "7.91"
    # At 100: LITC 200, IIO, LITC 201, IIO, ZP1
    # Order: unit 10, read, address 1000
    # Order: unit 1, binary, read, address 2000
    # Result: unit 1, last characters 4, binary, read, address 2001
    # Expected at 2000: TAPE
    media: {cra: {text: "CARD\n"}, mta: {records: ["63 21 47 25"]}}
    given: {mem: {0o100: [0o1000441110044411, 0o2411005500550055], 0o200: [0o0240000040001000], 0o201: [0o0020000440002000]}}
    start: 0o100
    time: 10000
    expect: {CCI: 0b00001000000000, UNITS_BUSY: 0x00000100, mem: {0o15: [0o0020040440002001], 0o1000: [0], 0o2000: [0o6321472500000000]}}
    then:
      # Result: unit 10, read, address 1012
      # Expected at 1000: CARD
      - time: 100000
        expect: {CCI: 0b00011000000000, UNITS_BUSY: 0, mem: {0o14: [0o0240000040001012], 0o1000: [0o2321512460606060]}}

  - name: the status word has a bit for each unit that is ready
    source: "7.40"
    # The printers, in bits 20 and 21 from the right, and the typewriter in bit 25 are always ready.
    # At 100: TUS, TUS
    given: {mem: {0o100: [0o2431243100550055]}}
    start: 0o100
    expect: {A: 0o214000000, AROF: 1}
    then:
      # Bits 0, 15, 16, 19, 22 and 24.
      - {media: {mta: {}, mtt: {}, dra: {}, dkb0: {}, cpa: {}, crb: {text: "CARD\n"}}, expect: {A: 0o336300001}}
