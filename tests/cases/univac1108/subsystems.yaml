# The function and status words of the peripherals. Addresses in comments are octal, and channels decimal.
# A0 is the access control word of the function words at 2000, and A1 that of the data at 2100.
# An external interrupt stores its status at 230. The instruction at 223 then halts, or goes to count it in EA2.
machine: univac1108
origin: model-labelled from the UNIVAC 1108 manual UP-4053, and our own function and status words in docs/machines/univac1108.md
cases:
  - name: a tape takes a block and a tape mark, and is rewound
    source: section 6, Programming an ISI Output Data Transfer
    media: {tape1: {}}
    given:
      A0: 0o1002000
      A1: 0o2002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o754020000014, 0o755020001001, 0o752020000015, 0o742000001003]  # LFC 1,A0; JFC 1,$; LOC 1,A1; J $
        0o1010: [0o754020000014, 0o742000001011]  # LFC 1,A0; J $
        0o1020: [0o750020000015, 0o754020000014, 0o742000001022]  # LIC 1,A1; LFC 1,A0; J $
        0o2000: [0o120100000000]
        0o2100: [0o010203040506, 0o717273747576]
    time: 10000
    halts: true
    expect: {INTERRUPT_CHANNEL: 1, OACR1: 0o2102, mem: {0o230: [0o400100000000]}}
    written: {tape1: {records: ["01 02 03 04 05 06 71 72 73 74 75 76"]}}
    then:
      # The tape mark takes milliseconds.
      - {given: {LOCKOUT: 0, mem: {0o230: [0], 0o2000: [0o130100000000]}}, start: 0o1010, time: 1000, halts: false}
      - time: 100000
        halts: true
        expect: {mem: {0o230: [0o400100000000]}}
        written: {tape1: {records: ["01 02 03 04 05 06 71 72 73 74 75 76", mark]}}
      - given: {LOCKOUT: 0, mem: {0o230: [0], 0o2000: [0o300100000000]}}
        start: 0o1010
        time: 1000000
        expect: {mem: {0o230: [0o400100000000]}}
      - given: {LOCKOUT: 0, mem: {0o230: [0], 0o2000: [0o520100000000], 0o2100: [0, 0]}}
        start: 0o1020
        time: 10000
        expect: {mem: {0o230: [0o400100000000], 0o2100: [0o010203040506, 0o717273747576]}}

  - name: a tape read forward gives its block, the tape mark and the end of the tape
    source: section 6, Programming an ISI Input Data Transfer
    media: {tape2: {records: ["01 02 03 04 05 06 71 72", mark]}}
    given:
      A0: 0o1002000
      A1: 0o5002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o750020000015, 0o754020000014, 0o742000001002]  # LIC 1,A1; LFC 1,A0; J $
        0o2000: [0o520200000000]
    time: 10000
    expect: {IACR1: 0o3002102, mem: {0o230: [0o400200000000], 0o2100: [0o010203040506, 0o717200000000]}}
    then:
      # These two ends interrupt though the function does not ask for it.
      - {given: {LOCKOUT: 0, mem: {0o2000: [0o420200000000]}}, start: 0o1000, time: 10000, expect: {mem: {0o230: [0o040200000000]}}}
      - {given: {LOCKOUT: 0}, start: 0o1000, time: 10000, expect: {mem: {0o230: [0o340200000000]}}}

  - name: a tape read backward gives the last word first, and then the load point
    source: section 6, Programming an ISI Input Data Transfer
    media: {tape3: {records: ["01 02 03 04 05 06 71 72 73 74 75 76"]}}
    given:
      A0: 0o1002000
      A1: 0o5002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o750020000015, 0o754020000014, 0o742000001002]  # LIC 1,A1; LFC 1,A0; J $
        0o2000: [0o420300000000]
    time: 10000
    halts: false
    expect: {mem: {0o230: [0], 0o2100: [0o010203040506, 0o717273747576]}}
    then:
      - given: {mem: {0o2000: [0o510300000000]}}
        start: 0o1000
        time: 10000
        expect: {mem: {0o230: [0o400300000000], 0o2100: [0o717273747576, 0o010203040506]}}
      - {given: {LOCKOUT: 0}, start: 0o1000, time: 10000, expect: {mem: {0o230: [0o600300000000]}}}

  - name: a read-only tape takes neither a block nor a tape mark
    source: appendix C, External Interrupts
    media: {tape0: {records: ["01"], read_only: true}}
    given:
      A0: 0o1002000
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o754020000014, 0o742000001001]  # LFC 1,A0; J $
        0o2000: [0o020000000000]
    time: 10000
    expect: {mem: {0o230: [0o540000000000]}}
    then:
      - given: {LOCKOUT: 0, mem: {0o230: [0], 0o2000: [0o030000000000]}}
        start: 0o1000
        time: 10000
        expect: {mem: {0o230: [0o540000000000]}}
        written: {tape0: {records: ["01"]}}

  - name: a unit with no tape is not ready to read or rewind
    source: appendix C, External Interrupts
    given:
      A0: 0o1002000
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o754020000014, 0o742000001001]  # LFC 1,A0; J $
        0o2000: [0o420100000000]
    time: 10000
    expect: {mem: {0o230: [0o740100000000]}}
    then:
      - given: {LOCKOUT: 0, mem: {0o2000: [0o200200000000]}}
        start: 0o1000
        time: 10000
        expect: {mem: {0o230: [0o740200000000]}}

  - name: terminate ends a read before its first word, and interrupts once
    source: appendix C, External Interrupts
    media: {tape0: {records: ["01 02 03 04 05 06"]}}
    given:
      A0: 0o2002000
      A1: 0o5002100
      P: 0o1000
      mem:
        0o223: [0o743400003000]  # AAIJ 3000
        0o1000: [0o750020000015, 0o754020000014, 0o742000001002]  # LIC 1,A1; LFC 1,A0; J $
        0o2000: [0o420000000000, 0o330000000000]
        0o3000: [0o147040000001, 0o742000003001]  # AA,U A2,1; J $
    time: 20000
    expect: {EA2: 1, IACR1: 0o5002100, mem: {0o230: [0o400000000000], 0o2100: [0]}}

  - name: terminate after a tape mark interrupts once
    source: appendix C, External Interrupts
    media: {tape0: {}}
    given:
      A0: 0o2002000
      P: 0o1000
      mem:
        0o223: [0o743400003000]  # AAIJ 3000
        0o1000: [0o754020000014, 0o742000001001]  # LFC 1,A0; J $
        0o2000: [0o030000000000, 0o330000000000]
        0o3000: [0o147040000001, 0o742000003001]  # AA,U A2,1; J $
    time: 100000
    expect: {EA2: 1, mem: {0o230: [0o400000000000]}}

  - name: an illegal function interrupts once, though it asks for an interrupt at its end
    source: appendix C, External Interrupts
    media: {tape0: {records: ["01 02 03 04 05 06"]}}
    given:
      A0: 0o1002000
      A1: 0o5002100
      P: 0o1000
      mem:
        0o223: [0o743400003000]  # AAIJ 3000
        0o1000: [0o750020000015, 0o754020000014, 0o742000001002]  # LIC 1,A1; LFC 1,A0; J $
        0o2000: [0o770000000000]
        0o3000: [0o147040000001, 0o742000003001]  # AA,U A2,1; J $
    time: 20000
    expect: {EA2: 1, mem: {0o230: [0o500000000000]}}

  # The read has no buffer, so it never ends.
  - name: a new function takes the place of a tape mark that has yet to report its end
    source: appendix C, External Interrupts
    media: {tape0: {}}
    given:
      A0: 0o2002000
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o754020000014, 0o742000001001]  # LFC 1,A0; J $
        0o2000: [0o130000000000, 0o520000000000]
    time: 100000
    halts: false
    written: {tape0: {records: [mark]}}

  - name: the drum is read from the address in the function word
    source: section 6, Programming an ISI Input Data Transfer
    media: {drum: {at: 0o1234, records: ["01 02 03 04 05 06 71 72 73 74 75 76"]}}
    given:
      A0: 0o1002000
      A1: 0o1002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o750000000015, 0o754000000014, 0o742000001002]  # LIC 0,A1; LFC 0,A0; J $
        0o2000: [0o520000001235]
    time: 10000
    expect: {mem: {0o230: [0o400000000000], 0o2100: [0o717273747576, 0]}}

  - name: an address beyond the drum interrupts once, and moves no data
    source: appendix C, External Interrupts
    given:
      A0: 0o1002000
      A1: 0o1002100
      P: 0o1000
      mem:
        0o223: [0o743400003000]  # AAIJ 3000
        0o1000: [0o750000000015, 0o754000000014, 0o742000001002]  # LIC 0,A1; LFC 0,A0; J $
        0o2000: [0o420002000000]
        0o2100: [7]
        0o3000: [0o147040000001, 0o742000003001]  # AA,U A2,1; J $
    time: 10000
    expect: {EA2: 1, IACR0: 0o1002100, mem: {0o230: [0o340000000000], 0o2100: [7]}}

  # In Fieldata a blank is 05, A is 06 and 1 is 61.
  - name: a card is 14 words of Fieldata, and then the reader is empty
    source: appendix A
    media: {reader: {text: "AB1\n"}}
    given:
      A0: 0o1002000
      A1: 0o20002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o750040000015, 0o754040000014, 0o742000001002]  # LIC 2,A1; LFC 2,A0; J $
        0o2000: [0o520000000000]
    time: 100000
    expect: {INTERRUPT_CHANNEL: 2, IACR2: 0o2002116, mem: {0o230: [0o400000000000], 0o2100: [0o060761050505], 0o2115: [0o050500000000]}}
    then:
      - {given: {LOCKOUT: 0}, start: 0o1000, time: 100000, expect: {mem: {0o230: [0o340000000000]}}}

  # A line of more than 80 characters is a binary card, with two characters to a column.
  - name: a binary card is 27 words
    source: section 6, Programming an ISI Input Data Transfer
    media: {reader: {text: "AB1999999999999999999999999999999999999999999999999999999999999999999999999999999999\n"}}
    given:
      A0: 0o1002000
      A1: 0o40002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o750040000015, 0o754040000014, 0o742000001002]  # LIC 2,A1; LFC 2,A0; J $
        0o2000: [0o530000000000]
    time: 100000
    expect: {IACR2: 0o5002133, mem: {0o230: [0o400000000000], 0o2100: [0o060761717171]}}

  - name: a binary card read as text is a data error
    source: appendix C, External Interrupts
    media: {reader: {text: "999999999999999999999999999999999999999999999999999999999999999999999999999999999999\n"}}
    given:
      A0: 0o1002000
      A1: 0o20002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o750040000015, 0o754040000014, 0o742000001002]  # LIC 2,A1; LFC 2,A0; J $
        0o2000: [0o420000000000]
    time: 100000
    expect: {mem: {0o230: [0o640000000000]}}

  - name: the punch makes a card of its buffer
    source: section 6, Programming an ISI Output Data Transfer
    media: {punch: {text: ""}}
    given:
      A0: 0o1002000
      A1: 0o1002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o754060000014, 0o755060001001, 0o752060000015, 0o742000001003]  # LFC 3,A0; JFC 3,$; LOC 3,A1; J $
        0o2000: [0o120000000000]
        0o2100: [0o060710616263]
    time: 300000
    expect: {INTERRUPT_CHANNEL: 3, mem: {0o230: [0o400000000000]}}
    written: {punch: {text: "ABC123\n"}}

  - name: the printer prints a line, spaces by the argument and begins a page
    source: section 6, Programming an ISI Output Data Transfer
    given:
      A0: 0o1002000
      A1: 0o1002100
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o754100000014, 0o755100001001, 0o752100000015, 0o742000001003]  # LFC 4,A0; JFC 4,$; LOC 4,A1; J $
        0o1010: [0o754100000014, 0o742000001011]  # LFC 4,A0; J $
        0o2000: [0o120000000000]
        0o2100: [0o060710616263]
    time: 100000
    halts: true
    prints: "ABC123\n"
    then:
      - {given: {LOCKOUT: 0, mem: {0o2000: [0o140000000003]}}, start: 0o1010, time: 1000000, halts: true, prints: "\n\n\n"}
      - given: {LOCKOUT: 0, mem: {0o230: [0], 0o2000: [0o150000000000]}}
        start: 0o1010
        time: 1000000
        prints: "\f\n"
        expect: {mem: {0o230: [0o400000000000]}}

  - name: the console prints and reads with no function word
    source: section 6, ISI Data Word Format
    given:
      A1: 0o3002100
      A2: 0o3002200
      P: 0o1000
      mem:
        0o220: [0o742400003000]  # HJ 3000
        0o1000: [0o752360000015, 0o750760000016, 0o742000001002]  # LOC 15,A1; LICM 15,A2; J $
        0o2100: [0o24, 0o20, 0o77]
    time: 10000
    prints: "OK\n"
    then:
      - {keys: "A1\n", time: 10000, halts: true, expect: {INTERRUPT_CHANNEL: 15, IACR15: 0o2203, mem: {0o2200: [0o06, 0o61, 0o77]}}}

  - name: the console refuses a function, and goes on printing
    source: appendix C, External Interrupts
    given:
      A0: 0o1002000
      A1: 0o1002100
      P: 0o1000
      mem:
        0o223: [0o742000003000]  # J 3000
        0o1000: [0o754360000014, 0o742000001001]  # LFC 15,A0; J $
        0o2000: [0o230000000000]
        0o2100: [0o06]
        0o3000: [0o752360000015, 0o742000003001]  # LOC 15,A1; J $
    time: 10000
    prints: A
    expect: {INTERRUPT_CHANNEL: 15, mem: {0o230: [0o500000000000]}}

  - name: the first key after the console's button interrupts, but no other key does, nor mounting a tape
    source: appendix C, Console Initiated External Interrupt
    given:
      P: 0o1000
      mem:
        0o223: [0o742400003000]  # HJ 3000
        0o1000: [0o742000001000]  # J $
    then:
      - {media: {tape1: {}}, time: 1000, halts: false}
      - {keys: A, time: 1000, halts: false}
      - {request: true, time: 1000, halts: false}
      - {keys: B, time: 1000, halts: true, expect: {INTERRUPT_CHANNEL: 15, mem: {0o230: [0o010000000000]}}}
      - {given: {LOCKOUT: 0}, start: 0o1000, keys: C, time: 1000, halts: false}

  - name: three status words that wait on one channel are stored in order
    source: section 6, Programming Considerations for I/O Interrupts
    given:
      A0: 0o3002000
      EX1: 0o1000000
      LOCKOUT: 1
      P: 0o1000
      mem:
        0o223: [0o742000003000]  # J 3000
        0o1000: [0o754020000014, 0o755020001001, 0o743400001003, 0o742000001003]  # LFC 1,A0; JFC 1,$; AAIJ $+1; J $
        0o2000: [0o770100000000, 0o770200000000, 0o770300000000]
        0o3000: [0o100000000230, 0o010001404000, 0o743400001003]  # LA A0,230; SA A0,4000,*X1; AAIJ 1003
    time: 1000
    expect: {mem: {0o4000: [0o500100000000, 0o500200000000, 0o500300000000, 0]}}

  # The columns are 12-5-8, 0-8-2, 11-0 and 9.
  - name: holes are read as characters by the card code of appendix A
    source: appendix A
    media: {reader: {text: "~raw4022120230000001\n"}}
    given:
      A0: 0o1002000
      A1: 0o1002100
      P: 0o1000
      mem:
        0o1000: [0o750040000015, 0o754040000014, 0o742000001002]  # LIC 2,A1; LFC 2,A0; J $
        0o2000: [0o420000000000]
    time: 100000
    expect: {mem: {0o2100: [0o017755710505]}}
