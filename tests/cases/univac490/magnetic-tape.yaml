machine: univac490
origin: model-labelled from chapter 9 of the manual, and from the readings in the errata
# The function word is at 00200, and the control words of the input and output buffers follow it. The program stops while the
# subsystem works. Started again, it takes any interrupt, so 00300 then holds the interrupt code or else zero.
#   00026  STR.C6.W(300)
#   01000  CL.W(300)  EX.FCT.C6.W(200)  IN.C6.W(201)  OUT.C6.W(202)  JP.1005.STOP  RIL  JP.1000.STOP
# A search begins at 01100 instead, with its identifier at 00203.
#   01100  CL.W(300)  EX.FCT.C6.W(200)  EX.FCT.C6.W(203)  JP.1002
# A block of three words passes in 5.6 milliseconds.
cases:
  - name: each write makes a block of its buffer, and only those of the 10 series interrupt
    source: Function Codes
    media: {tape1: {}}
    given:
      mem:
        0o26: [0o1733000300]
        0o200: [0o1100000001, 0o0050200500, 0o0040200400]
        0o400: [0o0102030405, 2, 0o1112131415]
        0o1000: &program [0o1603000300, 0o1333000200, 0o7333000201, 0o7433000202, 0o6140001005, 0o6000000000, 0o6140001000]
    start: 0o1000
    time: 7000
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o1200000001], 0o400: [4, 5, 6]}}, start: 0o1000, time: 7000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - given: {mem: {0o200: [0o0200000001], 0o400: [7, 0o10, 0o11]}}
        start: 0o1000
        time: 7000
        written: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006", "0000000007 0000000010 0000000011"]}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: a read takes the next block at any gain, and blank tape interrupts unasked
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006", "0000000007 0000000010 0000000011"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o5100000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 7000
    expect: {mem: {0o500: [0o0102030405, 2, 0o1112131415]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o5200000001]}}, start: 0o1000, time: 7000, expect: {mem: {0o500: [4, 5, 6]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o5300000001]}}, start: 0o1000, time: 7000, expect: {mem: {0o500: [7, 0o10, 0o11]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o4200000001]}}, start: 0o1000, time: 7000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o5400000000]}}}
  - name: a backward read gives the last word first, and ends at the load point
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006", "0000000007 0000000010 0000000011"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o4200000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 7000
    then:
      - {given: {mem: {0o200: [0o4200000001]}}, start: 0o1000, time: 7000}
      - {given: {mem: {0o200: [0o4200000001]}}, start: 0o1000, time: 7000}
      - {given: {mem: {0o200: [0o7100000001]}}, start: 0o1000, time: 7000, expect: {mem: {0o500: [0o11, 0o10, 7]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o7200000001]}}, start: 0o1000, time: 7000, expect: {mem: {0o500: [6, 5, 4]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o7300000001]}}, start: 0o1000, time: 7000, expect: {mem: {0o500: [0o1112131415, 2, 0o0102030405]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o6100000001]}}, start: 0o1000, time: 7000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o6000000000]}}}
  - name: a buffer that is shorter than the block loses the rest of it
    source: Input-Output Buffers
    media: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o5200000001, 0o0050000500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 7000
    expect: {mem: {0o500: [0o0102030405, 0]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o5200000001]}}, start: 0o1000, time: 7000, expect: {mem: {0o500: [4, 0]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: bits 12 to 23 of the function word do not select the unit
    source: Magnetic Tape
    media: {tape3: {records: ["0102030405 0000000002 1112131415"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o5277770003, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 7000
    expect: {mem: {0o500: [0o0102030405, 2, 0o1112131415]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: a tape mark ends a read
    source: External Interrupt
    media: {tape0: {records: [mark]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o4200000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 7000
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o3400000000]}}}
  - name: a damaged block is a parity error
    source: External Interrupt
    # The top bit of each length marks the block as bad.
    media: {tape0: {format: simh, bytes: "05000080 010203040500 05000080"}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o4200000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 7000
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o6400000000]}}}
  - name: a read-only reel is not written
    source: External Interrupt
    media: {tape0: {records: [mark], read_only: true}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o0200000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 7000
    written: {tape0: {records: [mark]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o7000000000]}}}
  - name: a search reads the block that begins with the identifier
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006", "0000000007 0000000010 0000000011"]}}
    given:
      mem:
        0o26: [0o1733000300]
        0o200: [0o5500000001, 0o0050200500, 0o0040000400]
        0o203: [4]
        0o1000: *program
        0o1100: &search [0o1603000300, 0o1333000200, 0o1333000203, 0o6100001002]
    start: 0o1100
    time: 12000
    expect: {mem: {0o500: [4, 5, 6]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o5700000001], 0o203: [7]}}, start: 0o1100, time: 7000, expect: {mem: {0o500: [7, 0o10, 0o11]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: a search looks at no other word of a block
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o4600000001, 0o0050200500, 0o0040000400], 0o203: [5], 0o1000: *program, 0o1100: *search}}
    start: 0o1100
    time: 14000
    expect: {mem: {0o500: [0, 0, 0]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o5400000000]}}}
  - name: a backward search reads the block that ends with the identifier
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006", "0000000007 0000000010 0000000011"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o4200000001, 0o0050200500, 0o0040000400], 0o1000: *program, 0o1100: *search}}
    start: 0o1000
    time: 7000
    then:
      - {given: {mem: {0o200: [0o4200000001]}}, start: 0o1000, time: 7000}
      - {given: {mem: {0o200: [0o4200000001]}}, start: 0o1000, time: 7000}
      - given: {mem: {0o200: [0o7500000001], 0o203: [0o1112131415]}}
        start: 0o1100
        time: 21000
        expect: {mem: {0o500: [0o1112131415, 2, 0o0102030405]}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: a backward search that finds nothing ends at the load point
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o4200000001, 0o0050200500, 0o0040000400], 0o1000: *program, 0o1100: *search}}
    start: 0o1000
    time: 7000
    then:
      - {given: {mem: {0o200: [0o6700000001], 0o203: [0o0102030405]}}, start: 0o1100, time: 14000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o6000000000]}}}
  - name: a search takes the time of the blocks that it passes
    source: Function Codes
    # Two blocks pass in 11.2 milliseconds, and the first word of the third comes 5 later.
    media: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006", "0000000007 0000000010 0000000011"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o5600000001, 0o0050200500, 0o0040000400], 0o203: [7], 0o1000: *program, 0o1100: *search}}
    start: 0o1100
    time: 16000
    expect: {mem: {0o500: [0, 0, 0]}}
  - name: a rewind ends at the load point
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415", "0000000004 0000000005 0000000006"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o4200000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 7000
    then:
      - {given: {mem: {0o200: [0o3000000001]}}, start: 0o1000, time: 101000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o5200000001]}}, start: 0o1000, time: 7000, expect: {mem: {0o500: [0o0102030405, 2, 0o1112131415]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: a rewind takes a tenth of a second
    source: Function Codes
    # The function word is sent after 24 microseconds.
    media: {tape1: {records: ["0102030405 0000000002 1112131415"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o3000000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 100023
    then:
      - {press: start, steps: 1, expect: {mem: {0o300: [0]}}}
  - name: a rewind is over after a tenth of a second
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o3000000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 100024
    then:
      - {press: start, steps: 1, expect: {mem: {0o300: [0o4000000000]}}}
  - name: a rewind of the 20 series does not interrupt
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o2000000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 101000
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: after a rewind with interlock the unit is not ready
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o3100000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 101000
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o4200000001]}}, start: 0o1000, time: 7000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o7400000000]}}}
  - name: Terminate takes the place of a rewind, whose end then does not interrupt
    source: Function Codes
    media: {tape1: {records: ["0102030405 0000000002 1112131415"]}}
    given: {mem: {0o26: [0o1733000300], 0o200: [0o3000000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 1000
    then:
      - {given: {mem: {0o200: [0o3300000001]}}, start: 0o1000, time: 1000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o300: [0]}}, time: 101000}
      - {start: 0o1005, steps: 3, expect: {mem: {0o300: [0]}}}
