# Magnetic tape. An operation takes 5,000 microseconds, and 16 a character. On alpha tape, characters are in Burroughs Common Language.
# The program at 100 is LITC 200, IIO, and then the idle loop ITI, LITC 3, BBW. It initiates the descriptor at 200, and after six steps
# is at cell 27, with the result in cell 14. That takes 18 microseconds, 100 for the channel, and the unit's time.
# The manual describes only the operators. Addresses are octal, and unit numbers and counts decimal.
machine: b5500
origin: model-labelled from the descriptor layouts in channels.yaml, which are those of sims and retro-b5500, and from our estimates of times
cases:
  - name: a unit without a reel is not ready
    source: "7.91"
    # Order: unit 1, address 1000
    # Result: unit 1, not ready, address 1000
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000000001000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000000401000]}}
    elapsed: 118
    then:
      # Order: unit 1, count 2, counted, read, address 1000
      # Result: unit 1, count 2, counted, read, not ready, address 1000
      - given: {mem: {0o200: [0o0020020140001000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020020140401000]}}
        elapsed: 118

  - name: an alpha block ends at a group mark, and has even parity
    source: "7.91"
    # Order: unit 1, address 1000
    # At 1000: TAPE 10 ABC~DEFG
    # Result: unit 1, address 1002
    media: {mta: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000000001000], 0o1000: [0o6321472560010060, 0o2122233724252627]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000000001002]}}
    elapsed: 5294
    written: {mta: {bytes: "D3 71 27 35 50 41 0A 50 71 72 33"}}

  - name: an alpha block also ends with its count
    source: "7.91"
    # Order: unit 1, count 1, counted, address 1000
    # At 1000: TAPE 10 ABC~DEFG
    # Result: unit 1, counted, address 1001
    media: {mta: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020010100001000], 0o1000: [0o6321472560010060, 0o2122233724252627]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000100001001]}}
    written: {mta: {bytes: "D3 71 27 35 50 41 0A 50"}}

  - name: a binary block goes past a group mark, and has odd parity
    source: "7.91"
    # Order: unit 1, count 2, binary, counted, address 1000
    # At 1000: TAPE 10 ABC~DEFG
    # Result: unit 1, binary, counted, address 1002
    media: {mta: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020020500001000], 0o1000: [0o6321472560010060, 0o2122233724252627]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000500001002]}}
    elapsed: 5374
    written: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27"]}}

  - name: a write leaves no count, even if a group mark came first
    source: "7.91"
    # Order: unit 1, count 5, counted, address 1000
    # At 1000: TAPE 10 ABC~DEFG
    # Result: unit 1, counted, address 1002
    media: {mta: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020050100001000], 0o1000: [0o6321472560010060, 0o2122233724252627]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000100001002]}}

  - name: unit 31 is the last tape
    source: "7.91"
    # Order: unit 31, count 2, binary, counted, address 1000
    # At 1000: TAPE 10 ABC~DEFG
    # Result: unit 31, binary, counted, address 1002
    media: {mtt: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0760020500001000], 0o1000: [0o6321472560010060, 0o2122233724252627]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0760000500001002]}}
    written: {mtt: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27"]}}

  - name: an alpha block of the one character 17 is a tape mark
    source: "7.91"
    # Order: unit 1, address 1000
    # At 1000: }~ABCDEF
    # Result: unit 1, address 1001
    media: {mta: {format: simh}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000000001000], 0o1000: [0o1737212223242526]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000000001001]}}
    elapsed: 5118
    written: {mta: {records: [mark], format: simh}}

  - name: a longer block that begins with character 17 is no tape mark
    source: "7.91"
    # Order: unit 1, address 1000
    # At 1000: }<~
    # Result: unit 1, address 1001
    media: {mta: {format: simh}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000000001000], 0o1000: [0o1736370000000000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000000001001]}}
    written: {mta: {records: ["17 76"], format: simh}}

  - name: a block of any other one character is no tape mark
    source: "7.91"
    # Order: unit 1, address 1000
    # At 1000: {~
    # Result: unit 1, address 1001
    media: {mta: {format: simh}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000000001000], 0o1000: [0o5737000000000000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000000001001]}}
    written: {mta: {records: ["57"], format: simh}}

  - name: writing backward rewinds
    source: "7.91"
    # Order: unit 1, binary, read, address 2000
    # Result: unit 1, binary, read, address 2002
    media: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27", "01"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000440002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000440002002]}}
    then:
      # Order: unit 1, backward, address 1000
      # Result: unit 1, backward, address 1000
      - given: {mem: {0o200: [0o0020000200001000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020000200001000]}}
        elapsed: 5118
      # Order: unit 1, binary, read, address 1000
      # Result: unit 1, binary, read, address 1002
      # Expected at 1000: TAPE 10 ABC~DEFG
      - given: {mem: {0o200: [0o0020000440001000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020000440001002], 0o1000: [0o6321472560010060, 0o2122233724252627]}}

  - name: an inhibited write erases, and moves no words
    source: "7.91"
    # Order: unit 1, binary, read, address 2000
    # Result: unit 1, binary, read, address 2002
    media: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27", "01"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000440002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000440002002]}}
    then:
      # Order: unit 1, inhibit, address 1000
      # Result: unit 1, inhibit, address 1000
      - given: {mem: {0o200: [0o0020004000001000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020004000001000]}}
        elapsed: 5118
        written: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27"]}}

  - name: a write of no words asks whether there is a write ring
    source: "7.91"
    # Order: unit 1, counted, address 1000
    # Result: unit 1, counted, address 1000
    media: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000100001000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000100001000]}}
    elapsed: 118
    written: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27"]}}
    then:
      # Order: unit 1, counted, address 1000
      # Result: unit 1, counted, address error, read error, address 1000
      - media: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27"], read_only: true}}
        given: {mem: {0o200: [0o0020000100001000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020000112001000]}}
        elapsed: 118

  - name: a reel without a ring is not written
    source: "7.91"
    # Order: unit 1, address 1000
    # At 1000: TAPE 10 ABC~DEFG
    # Result: unit 1, address error, read error, address 1002
    media: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27"], read_only: true}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000000001000], 0o1000: [0o6321472560010060, 0o2122233724252627]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000012001002]}}
    written: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23 37 24 25 26 27"]}}

  - name: a short last word of alpha is counted, and closed with a group mark
    source: "7.91"
    # Order: unit 1, read, address 2000
    # Result: unit 1, last characters 3, read, address 2002
    # Expected at 2000: TAPE 10 ABC~
    media: {mta: {records: ["23 61 47 65 20 01 12 20 61 62 63"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000040002000], 0o2000: [7, 7, 7]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020030040002002], 0o2000: [0o6321472560010060, 0o2122233700000000], 0o2002: [7]}}
    elapsed: 5294

  - name: a last word of one character is closed too
    source: "7.91"
    # Order: unit 1, read, address 2000
    # Result: unit 1, last characters 1, read, address 2001
    # Expected at 2000: A~
    media: {mta: {records: ["61"], format: p7b}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000040002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020010040002001], 0o2000: [0o2137000000000000]}}

  - name: whole words of alpha get no group mark
    source: "7.91"
    # Order: unit 1, read, address 2000
    # Result: unit 1, read, address 2001
    # Expected at 2000: TAPE 10
    media: {mta: {records: ["23 61 47 65 20 01 12 20"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000040002000], 0o2001: [7]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000040002001], 0o2000: [0o6321472560010060], 0o2001: [7]}}

  - name: a short last word of binary is filled with zeros
    source: "7.91"
    # Order: unit 1, binary, read, address 2000
    # Result: unit 1, last characters 3, binary, read, address 2002
    # Expected at 2000: TAPE 10 ABC
    media: {mta: {records: ["63 21 47 25 60 01 00 60 21 22 23"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000440002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020030440002002], 0o2000: [0o6321472560010060, 0o2122230000000000]}}

  - name: the count cuts a block short
    source: "7.91"
    # Order: unit 1, count 1, counted, read, address 2000
    # Result: unit 1, counted, read, address 2001
    # Expected at 2000: TAPE 10
    media: {mta: {records: ["23 61 47 65 20 01 12 20 61 62 63"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020010140002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000140002001], 0o2000: [0o6321472560010060], 0o2001: [0]}}

  - name: a count that is longer than the block gives way to the count of last characters
    source: "7.91"
    # Order: unit 1, count 9, counted, read, address 2000
    # Result: unit 1, last characters 3, counted, read, address 2002
    media: {mta: {records: ["23 61 47 65 20 01 12 20 61 62 63"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020110140002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020030140002002]}}

  - name: a count of zero spaces over a block
    source: "7.91"
    # Order: unit 1, counted, read, address 2000
    # Result: unit 1, counted, read, address 2000
    media: {mta: {records: ["23 61 47 65 20 01 12 20 61 62 63", "45 65 27 23"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000140002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000140002000], 0o2000: [0]}}
    then:
      # Order: unit 1, read, address 2000
      # Result: unit 1, last characters 4, read, address 2001
      # Expected at 2000: NEXT~
      - given: {mem: {0o200: [0o0020000040002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020040040002001], 0o2000: [0o4525676337000000]}}

  - name: a tape mark is an end of file either way, and blank tape follows the last
    source: "7.91"
    # Order: unit 1, count 5, counted, read, address 2000
    # Result: unit 1, counted, read, end of file, address 2000
    media: {mta: {records: [mark]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020050140002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000144002000]}}
    elapsed: 5118
    then:
      # Order: unit 1, read, address 2000
      # Result: unit 1, extended, blank tape, read, invalid character, address 2000
      - given: {mem: {0o200: [0o0020000040002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o1020400041002000]}}
        elapsed: 5118
      # Order: unit 1, backward, read, address 2000
      # Result: unit 1, backward, read, end of file, address 2000
      - given: {mem: {0o200: [0o0020000240002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020000244002000]}}

  - name: reading backward at the load point says so
    source: "7.91"
    # Order: unit 1, backward, read, address 2000
    # Result: unit 1, extended, load point, backward, read, invalid character, address 2000
    media: {mta: {records: ["23 61 47 65 20 01 12 20 61 62 63"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000240002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o1020200241002000]}}
    elapsed: 5118

  - name: reading backward fills storage downward, with no group mark
    source: "7.91"
    # Order: unit 1, counted, read, address 2000
    # Result: unit 1, counted, read, address 2000
    media: {mta: {records: ["23 61 47 65 20 01 12 20 61 62 63"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000140002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000140002000]}}
    then:
      # Order: unit 1, backward, read, address 2001
      # Result: unit 1, last characters 3, backward, read, address 1777
      # Expected at 2000: 00000TAPE 10 ABC
      - given: {mem: {0o200: [0o0020000240002001]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020030240001777], 0o1777: [0], 0o2000: [0o632147, 0o2560010060212223]}}

  - name: reading backward past the first word of storage is an address error
    source: "7.91"
    # Order: unit 1, counted, read, address 2000
    # Result: unit 1, counted, read, address 2000
    media: {mta: {records: ["43 46 22 23 20 71 23 20 63 65 43 43 20 12 20 20 63 65 43 43 20 01 20 20"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000140002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020000140002000]}}
    then:
      # Order: unit 1, backward, read, address 1
      # Result: unit 1, backward, read, address error, address 77777
      # Expected at 0: CELL 0  CELL 1
      - given: {mem: {0o200: [0o0020000240000001]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0020000250077777], 0: [0o2325434360006060, 0o2325434360016060], 0o77777: [0]}}

  - name: a flagged block is stored, and is a read error
    source: "7.91"
    # A block of two frames, flagged as bad.
    # Order: unit 1, binary, read, address 2000
    # Result: unit 1, last characters 2, binary, read, read error, address 2001
    media: {mta: {bytes: "02000080 0102 02000080", format: simh}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0020000440002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0020020442002001], 0o2000: [0o0102000000000000]}}
