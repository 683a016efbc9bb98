# Disks and drums. A disk takes 20,000 microseconds and 10 a character, and a drum 17,000 and 3. The first word of a disk transfer
# holds the storage unit and the segment in its last seven characters.
# The program at 100 is LITC 200, IIO, and then the idle loop ITI, LITC 3, BBW. It initiates the descriptor at 200, and after six steps
# is at cell 27, with the result in cell 14. That takes 18 microseconds, 100 for the channel, and the unit's time.
# The manual describes only the operators. Addresses are octal, and unit numbers and counts decimal.
machine: b5500
origin: model-labelled from the descriptor layouts in channels.yaml, which are those of sims and retro-b5500, and from our estimates of times
cases:
  - name: a binary write of one word fills out its segments with zeros
    source: "7.91"
    # Order: unit 6, count 1, binary, counted, segments 2, address 1000
    # At 1000: 00000012DISK~10 NOT THIS
    # Result: unit 6, binary, counted, address 1002
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140010500201000], 0o1000: [0o102, 0o2431624237010060, 0o4546636063303162]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000500001002]}}
    elapsed: 24918
    written: {dka0: {at: 12, records: ["24 31 62 42 37 01 00 60", "00"]}}

  - name: an alpha write is in Burroughs Common Language, and so are the zeros that fill it out
    source: "7.91"
    # Order: unit 6, count 1, counted, segments 1, address 1000
    # At 1000: 00000003DISK 10 NOT THIS
    # Result: unit 6, counted, address 1002
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140010100101000], 0o1000: [3, 0o2431624260010060, 0o4546636063303162]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000100001002]}}
    then:
      # Order: unit 6, binary, read, segments 1, address 2000
      # At 2000: 00000003
      # Result: unit 6, binary, read, address 2037
      - given: {mem: {0o200: [0o0140000440102000], 0o2000: [3]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0140000440002037], 0o2001: [0o6471224220011220, 0o1212121212121212], 0o2036: [0o1212121212121212]}}

  - name: without a count, a segment is thirty words
    source: "7.91"
    # Order: unit 6, binary, segments 1, address 1000
    # At 1000: 00000001FIRST
    # At 1036: LAST    NOT THIS
    # Result: unit 6, binary, address 1037
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140000400101000], 0o1000: [1, 0o2631516263000000], 0o1036: [0o4321626360606060, 0o4546636063303162]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000400001037]}}
    elapsed: 22518
    then:
      # Order: unit 6, binary, read, segments 2, address 2000
      # At 2000: 00000001
      # Result: unit 6, binary, read, address 2075
      # Expected at 2001: FIRST
      # Expected at 2036: LAST    00000000
      - given: {mem: {0o200: [0o0140000440202000], 0o2000: [1]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0140000440002075], 0o2001: [0o2631516263000000], 0o2036: [0o4321626360606060, 0]}}
        elapsed: 24918

  - name: an alpha read translates, and obeys the count
    source: "7.91"
    # Order: unit 6, count 1, counted, read, segments 1, address 2000
    # At 2000: 00000012
    # Result: unit 6, counted, read, address 2002
    # Expected at 2001: DISK 10
    media: {dka0: {at: 12, records: ["64 71 22 42 20 01 12 20 45 46 23 20 23 70 71 22"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140010140102000], 0o2000: [0o102]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000140002002], 0o2001: [0o2431624260010060], 0o2002: [0]}}

  - name: a count beyond the segments leaves a remainder
    source: "7.91"
    # Order: unit 6, count 33, binary, counted, read, segments 1, address 2000
    # Result: unit 6, count 3, binary, counted, read, address 2037
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140410540102000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140030540002037]}}

  - name: the address is decimal, and its zones and first character are ignored
    source: "7.91"
    # Order: unit 6, count 1, binary, counted, read, segments 1, address 2000
    # At 2000: 9+00A|K3
    # Result: unit 6, binary, counted, read, address 2002
    # Expected at 2001: 1023
    media: {dka0: {at: 1023, records: ["01 00 02 03"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140010540102000], 0o2000: [0o1120000021404203]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000540002002], 0o2001: [0o0100020300000000]}}

  - name: the last segment is 199,999
    source: "7.91"
    # Order: unit 6, counted, read, segments 1, address 2000
    # At 2000: 00199999
    # Result: unit 6, counted, read, address 2001
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140000140102000], 0o2000: [0o0000011111111111]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000140002001]}}
    elapsed: 118
    then:
      # Order: unit 6, counted, read, segments 1, address 2000
      # At 2000: 00200000
      # Result: unit 6, counted, read, end of file, address 2001
      - given: {mem: {0o200: [0o0140000140102000], 0o2000: [0o0000020000000000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0140000144002001]}}
        elapsed: 118

  - name: a read that runs past the last segment is out of range
    source: "7.91"
    # Order: unit 6, read, segments 2, address 2000
    # At 2000: 00199999
    # Result: unit 6, read, end of file, address 2001
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140000040202000], 0o2000: [0o0000011111111111]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000044002001]}}

  - name: unit 6 with storage unit 1 is dka1
    source: "7.91"
    # Order: unit 6, count 1, binary, counted, read, segments 1, address 2000
    # At 2000: 01000002
    # Result: unit 6, binary, counted, read, address 2002
    # Expected at 2001: DKA1
    media: {dka1: {at: 2, records: ["24 42 21 01"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140010540102000], 0o2000: [0o0001000000000002]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000540002002], 0o2001: [0o2442210100000000]}}

  - name: unit 12 with storage unit 0 is dkb0
    source: "7.91"
    # Order: unit 12, count 1, binary, counted, read, segments 1, address 2000
    # At 2000: 00000002
    # Result: unit 12, binary, counted, read, address 2002
    # Expected at 2001: DKB0
    media: {dkb0: {at: 2, records: ["24 42 22 00"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0300010540102000], 0o2000: [2]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0300000540002002], 0o2001: [0o2442220000000000]}}

  - name: unit 12 with storage unit 1 is dkb1
    source: "7.91"
    # Order: unit 12, count 1, binary, counted, read, segments 1, address 2000
    # At 2000: 01000002
    # Result: unit 12, binary, counted, read, address 2002
    # Expected at 2001: DKB1
    media: {dkb1: {at: 2, records: ["24 42 22 01"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0300010540102000], 0o2000: [0o0001000000000002]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0300000540002002], 0o2001: [0o2442220100000000]}}

  - name: a storage unit that is absent is not ready
    source: "7.91"
    # Order: unit 6, read, segments 1, address 2000
    # At 2000: 01000000
    # Result: unit 6, read, not ready, address 2001
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140000040102000], 0o2000: [0o0001000000000000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000040402001]}}
    elapsed: 118

  - name: a read check on control A frees the channel, and later interrupts at cell 36
    source: "7.91"
    # Order: unit 6, inhibit, read, segments 2, address 2000
    # Result: unit 6, inhibit, read, address 2001
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140004040202000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, UNITS_BUSY: 0x00002000, mem: {0o14: [0o0140004040002001]}}
    elapsed: 118
    then:
      # Back to the idle loop.
      - {given: {C: 0o100, L: 2}, steps: 4, expect: {C: 0o36, UNITS_BUSY: 0, CCI: 0}, elapsed: 24800}

  - name: a read check on control B interrupts at cell 37, also when it is out of range
    source: "7.91"
    # Order: unit 12, inhibit, read, segments 2, address 2000
    # At 2000: 00199999
    # Result: unit 12, inhibit, read, end of file, address 2001
    media: {dkb0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0300004040202000], 0o2000: [0o0000011111111111]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0300004044002001]}}
    then:
      # Back to the idle loop.
      - {given: {C: 0o100, L: 2}, steps: 4, expect: {C: 0o37, UNITS_BUSY: 0, CCI: 0}}

  - name: a write of no words asks whether the disk is locked
    source: "7.91"
    # Order: unit 6, counted, segments 1, address 1000
    # Result: unit 6, counted, address 1001
    media: {dka0: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0140000100101000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0140000100001001]}}
    elapsed: 118
    written: {dka0: {}}
    then:
      # Order: unit 6, counted, segments 1, address 1000
      # Result: unit 6, counted, address error, read error, address 1001
      - media: {dka0: {read_only: true}}
        given: {mem: {0o200: [0o0140000100101000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0140000112001001]}}
      # Order: unit 6, counted, read, segments 1, address 1000
      # Result: unit 6, counted, read, address 1001
      - given: {mem: {0o200: [0o0140000140101000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, mem: {0o14: [0o0140000140001001]}}

  - name: a drum that is absent is not ready
    source: "7.91"
    # Order: unit 4, count 2, drum address 40001, address 1000
    # Result: unit 4, count 2, counted, not ready, address 1000
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0100024000101000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0100020100401000]}}
    elapsed: 118

  - name: drum A is written by its count, untranslated and past a group mark
    source: "7.91"
    # Order: unit 4, count 2, drum address 5, address 1000
    # At 1000: DRUM~10 2ND WORDNOT THIS
    # Result: unit 4, counted, address 1002
    media: {dra: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0100020000501000], 0o1000: [0o2451644437010060, 0o0245246066465124, 0o4546636063303162]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0100000100001002]}}
    elapsed: 17166
    written: {dra: {at: 5, records: ["24 51 64 44 37 01 00 60 02 45 24 60 66 46 51 24"]}}

  - name: drum B is read, whatever other units would make of the drum address
    source: "7.91"
    # Order: unit 8, drum read, count 2, drum address 47401, address 2000
    # Result: unit 8, counted, address 2002
    # Expected at 2000: DRUM 10 2ND WORD
    media: {drb: {at: 20225, records: ["24 51 64 44 60 01 00 60 02 45 24 60 66 46 51 24 45 46 63 60 63 30 31 62"]}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o1200024740102000]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0200000100002002], 0o2000: [0o2451644460010060, 0o0245246066465124], 0o2002: [0]}}
    elapsed: 17166
