# The console typewriter, which takes 1,000 microseconds a character.
# The program at 100 is LITC 200, IIO, and then the idle loop ITI, LITC 3, BBW. It initiates the descriptor at 200, and after six steps
# is at cell 27, with the result in cell 14. That takes 18 microseconds, 100 for the channel, and the unit's time.
# The manual describes only the operators. Addresses are octal, and unit numbers and counts decimal.
machine: b5500
origin: model-labelled from the descriptor layouts in channels.yaml, which are those of sims and retro-b5500, and from our estimates of times
cases:
  - name: output ends at a group mark, and is followed by a new line
    source: "7.91"
    # Order: unit 30, address 1000
    # At 1000: HELLO, WORLD~NOT THIS
    # Result: unit 30, address 1002
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000000001000], 0o1000: [0o3025434346726066, 0o4651432437454663, 0o6063303162000000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, CHANNELS_TAKEN: 0, UNITS_BUSY: 0, mem: {0o14: [0o0740000000001002]}}
    elapsed: 12118
    prints: "HELLO, WORLD\n"

  - name: output that runs off the end of storage is an address error
    source: "7.91"
    # Order: unit 30, address 77776
    # At 77776: THE LAST 2 WORDS
    # Result: unit 30, address error, address 0
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000000077776], 0o77776: [0o6330256043216263, 0o6002606646512462]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000010000000]}}
    prints: "THE LAST 2 WORDS\n"

  - name: a group mark in the last word of storage is no error
    source: "7.91"
    # Order: unit 30, address 77777
    # At 77777: THE END~
    # Result: unit 30, address 0
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000000077777], 0o77777: [0o6330256025452437]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000000000000]}}
    prints: "THE END\n"

  - name: input is closed with a group mark
    source: "7.91"
    # Order: unit 30, read, address 2000
    # Result: unit 30, read, address 2002
    # Expected at 2000: DT 9/4/84~
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000040002000], 0o2000: [7, 7, 7]}}
    start: 0o100
    keys: "DT 9/4/84\n"
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000040002002], 0o2000: [0o2463601161046110, 0o0437000000000000], 0o2002: [7]}}
    elapsed: 9118

  - name: after a whole word of input, the group mark takes another
    source: "7.91"
    # Order: unit 30, read, address 2000
    # Result: unit 30, read, address 2002
    # Expected at 2000: 12345678~
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000040002000]}}
    start: 0o100
    keys: "12345678\n"
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000040002002], 0o2000: [0o0102030405060710, 0o3700000000000000]}}

  - name: an empty line is a group mark alone
    source: "7.91"
    # Order: unit 30, read, address 2000
    # Result: unit 30, read, address 2001
    # Expected at 2000: ~
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000040002000]}}
    start: 0o100
    keys: "\n"
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000040002001], 0o2000: [0o3700000000000000]}}

  - name: input goes upward even if the backward bit is set
    source: "7.91"
    # Order: unit 30, read, backward, address 2000
    # Result: unit 30, read, backward, address 2001
    # Expected at 2000: OK~
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000240002000]}}
    start: 0o100
    keys: "OK\n"
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000240002001], 0o2000: [0o4642370000000000]}}

  - name: input that runs off the end of storage is an address error
    source: "7.91"
    # Order: unit 30, read, address 77777
    # Result: unit 30, read, address error, address 0
    # Expected at 77777: TOO LONG
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000040077777]}}
    start: 0o100
    keys: "TOO LONG A LINE\n"
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000050000000], 0o77777: [0o6346466043464527], 0: [0]}}

  - name: input that just fills the last word of storage is no error
    source: "7.91"
    # Order: unit 30, read, address 77777
    # Result: unit 30, read, address 0
    # Expected at 77777: IT FITS~
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000040077777]}}
    start: 0o100
    keys: "IT FITS\n"
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740000040000000], 0o77777: [0o3163602631636237]}}

  - name: output does not repeat what an inhibited read left
    source: "7.91"
    # Order: unit 30, read, inhibit, address 2000
    # Result: unit 30, read, inhibit, address 2000
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740004040002000]}}
    start: 0o100
    keys: "LOST\n"
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0740004040002000], 0o2000: [0]}}
    then:
      # Order: unit 30, address 1000
      # At 1000: ~
      # Result: unit 30, address 1001
      - given: {mem: {0o200: [0o0740000000001000], 0o1000: [0o3700000000000000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0740000000001001]}}
        prints: "\n"

  - name: a read holds its channel, here the third, until a line is typed
    source: "7.91"
    # Order: unit 30, read, address 2000
    given: {CHANNELS_TAKEN: 0b1100, mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0740000040002000]}}
    start: 0o100
    time: 500000
    expect: {CHANNELS_TAKEN: 0b1110, CCI: 0, UNITS_BUSY: 0x00000040, mem: {0o16: [0]}}
    then:
      # Result: unit 30, read, address 2001
      # Expected at 2000: OK~
      - keys: "OK\n"
        steps: 6
        expect: {CHANNELS_TAKEN: 0b1100, UNITS_BUSY: 0, mem: {0o16: [0o0740000040002001], 0o2000: [0o4642370000000000]}}

  - name: the request key asks for the keyboard interrupt
    source: "7.94"
    # At 100: NOP, ITI
    given: {C: 0o100, mem: {0o100: [0o0055021100550055]}}
    request: true
    expect: {CCI: 0b00100000000000, CHANNELS_TAKEN: 0}
    prints: ""
    then:
      - {expect: {C: 0o24, CCI: 0}}
