# The card readers and the punch. A card takes 60,000 microseconds to read or 200,000 to punch, and 10 a character.
# The program at 100 is LITC 200, IIO, and then the idle loop ITI, LITC 3, BBW. It initiates the descriptor at 200, and after six steps
# is at cell 27, with the result in cell 14. That takes 18 microseconds, 100 for the channel, and the unit's time.
# The manual describes only the operators. Addresses are octal, and unit numbers and counts decimal.
machine: b5500
origin: model-labelled from the descriptor layouts in channels.yaml, which are those of sims and retro-b5500, and from our estimates of times
cases:
  - name: an alpha card is ten words
    source: "7.91"
    # Order: unit 10, read, address 2000
    # Result: unit 10, read, address 2012
    # Expected at 2000: FIRST CARD                                                              00000010
    media: {cra: {text: "FIRST CARD                                                              00000010\n"}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240000040002000], 0o2012: [7]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000040002012], 0o2000: [0o2631516263602321, 0o5124606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o100], 0o2012: [7]}}
    elapsed: 60918

  - name: a question mark in column 1, and only there, is an invalid character
    source: "7.91"
    # Order: unit 10, read, address 2000
    # Result: unit 10, read, invalid character, address 2012
    # Expected at 2000: ?END
    media: {cra: {text: "?END\nA?\n"}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240000040002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000041002012], 0o2000: [0o1425452460606060]}}
    then:
      # Order: unit 10, read, address 2000
      # Result: unit 10, read, address 2012
      # Expected at 2000: A?
      - given: {mem: {0o200: [0o0240000040002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0240000040002012], 0o2000: [0o2114606060606060]}}

  - name: a binary card is twenty words, and has no invalid character
    source: "7.91"
    # Order: unit 10, binary, read, address 2000
    # Result: unit 10, binary, read, address 2024
    # Expected at 2000: ?BCDEFGH
    # Expected at 2023: STUVWXYZ
    media: {cra: {text: "?BCDEFGH123456781234567812345678123456781234567812345678123456781234567812345678123456781234567812345678123456781234567812345678123456781234567812345678STUVWXYZ\n"}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240000440002000], 0o2024: [7]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000440002024], 0o2000: [0o1422232425262730], 0o2023: [0o6263646566677071], 0o2024: [7]}}
    elapsed: 61718

  - name: a binary card read as alpha is a read error, and stores nothing
    source: "7.91"
    # Order: unit 10, read, address 2000
    # At 2000: ?OLD
    # Result: unit 10, read, read error, address 2000
    # Expected at 2000: ?OLD
    media: {cra: {text: "ABCDEFGH123456781234567812345678123456781234567812345678123456781234567812345678123456781234567812345678123456781234567812345678123456781234567812345678STUVWXYZ\n"}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240000040002000], 0o2000: [0o1446432400000000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000042002000], 0o2000: [0o1446432400000000]}}

  - name: an inhibited read passes over a card
    source: "7.91"
    # Order: unit 10, inhibit, read, address 2000
    # Result: unit 10, inhibit, read, address 2000
    media: {cra: {text: "ONE\nTWO\n"}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240004040002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240004040002000], 0o2000: [0]}}
    then:
      # Order: unit 10, read, address 2000
      # Result: unit 10, read, address 2012
      # Expected at 2000: TWO
      - given: {mem: {0o200: [0o0240000040002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0240000040002012], 0o2000: [0o6366466060606060]}}

  - name: a count does not shorten a card, and is counted down no further than zero
    source: "7.91"
    # Order: unit 10, count 3, counted, read, address 2000
    # Result: unit 10, counted, read, address 2012
    media: {cra: {text: "ONE\nTWO\nTHREE\n"}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240030140002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000140002012]}}
    then:
      # Order: unit 10, count 13, counted, read, address 2000
      # Result: unit 10, count 3, counted, read, address 2012
      - given: {mem: {0o200: [0o0240150140002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0240030140002012]}}
      # Order: unit 10, count 13, read, address 2000
      # Result: unit 10, count 13, read, address 2012
      - given: {mem: {0o200: [0o0240150040002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0240150040002012]}}

  - name: a reader whose hopper is empty is not ready
    source: "7.91"
    # Order: unit 10, read, address 2000
    # Result: unit 10, read, address 2012
    media: {cra: {text: "LAST\n"}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240000040002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000040002012]}}
    then:
      # Order: unit 10, read, address 2000
      # Result: unit 10, read, not ready, address 2000
      - given: {mem: {0o200: [0o0240000040002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0240000040402000]}}
        elapsed: 118

  - name: unit 14 is reader B, which cannot be written to
    source: "7.91"
    # Order: unit 14, address 2000
    # Result: unit 14, not ready, address 2000
    media: {crb: {text: "READER B\n"}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0340000000002000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0340000000402000]}}
    elapsed: 118
    then:
      # Order: unit 14, read, address 2000
      # Result: unit 14, read, address 2012
      # Expected at 2000: READER B
      - given: {mem: {0o200: [0o0340000040002000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0340000040002012], 0o2000: [0o5125212425516022]}}

  - name: writing to unit 10 punches ten words, group marks and all
    source: "7.91"
    # Order: unit 10, address 1000
    # At 1000: A~B                                                                     00000010NOT THIS
    # Result: unit 10, address 1012
    media: {cpa: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240000000001000], 0o1000: [0o2137226060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o6060606060606060, 0o100, 0o4546636063303162]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000000001012]}}
    elapsed: 200918
    written: {cpa: {text: "A~B                                                                     00000010\n"}}

  - name: a card may end with the last word of storage, but not after it
    source: "7.91"
    # Order: unit 10, address 77766
    # Result: unit 10, address 0
    media: {cpa: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240000000077766]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000000000000]}}
    then:
      # Order: unit 10, address 77767
      # Result: unit 10, address error, address 0
      - given: {mem: {0o200: [0o0240000000077767]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0240000010000000]}}

  - name: a punch without cards is not ready
    source: "7.91"
    # Order: unit 10, address 1000
    # Result: unit 10, not ready, address 1012
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0240000000001000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0240000000401012]}}
