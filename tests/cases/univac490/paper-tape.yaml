machine: univac490
origin: model-labelled from chapter 9 of the manual, and from the readings in the errata
# The function word is at 00200, and the control words of the input and output buffers follow it. The program stops while the
# subsystem works. Started again, it takes any interrupt, so 00300 then holds the interrupt code or else zero.
#   00023  STR.C3.W(300)
#   01000  CL.W(300)  EX.FCT.C3.W(200)  IN.C3.W(201)  OUT.C3.W(202)  JP.1005.STOP  RIL  JP.1000.STOP
# The third and fourth digits of a function word give the levels: 06 or 10. Parity is odd.
cases:
  - name: six levels are punched from the low six bits of each word
    source: Paper Tape
    media: {paper_punch: {}}
    given:
      mem:
        0o23: [0o1717000300]
        0o200: [0o1106000000, 0o0050200500, 0o0040300400]
        0o400: [0o301, 0o103, 2, 0o376]
        0o1000: &program [0o1603000300, 0o1317000200, 0o7317000201, 0o7417000202, 0o6140001005, 0o6000000000, 0o6140001000]
    start: 0o1000
    time: 38000
    written: {paper_punch: {bytes: [1, 3, 2, 0o76]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: eight levels are punched from the low eight bits
    source: Paper Tape
    media: {paper_punch: {}}
    given:
      mem:
        0o23: [0o1717000300]
        0o200: [0o1110000000, 0o0050200500, 0o0040300400]
        0o400: [0o301, 0o103, 2, 0o376]
        0o1000: *program
    start: 0o1000
    time: 38000
    written: {paper_punch: {bytes: [0o301, 0o103, 2, 0o376]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: with six levels the seventh is punched for parity
    source: Paper Tape
    media: {paper_punch: {}}
    given:
      mem:
        0o23: [0o1717000300]
        0o200: [0o1206000000, 0o0050200500, 0o0040300400]
        0o400: [0o301, 0o103, 2, 0o376]
        0o1000: *program
    start: 0o1000
    time: 38000
    written: {paper_punch: {bytes: [1, 0o103, 2, 0o76]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: with eight levels the eighth is punched for parity
    source: Paper Tape
    media: {paper_punch: {}}
    given:
      mem:
        0o23: [0o1717000300]
        0o200: [0o1210000000, 0o0050200500, 0o0040300400]
        0o400: [0o101, 0o303, 0o202, 0o176]
        0o1000: *program
    start: 0o1000
    time: 38000
    written: {paper_punch: {bytes: [0o301, 0o103, 2, 0o376]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: six levels are read without the two above them
    source: Paper Tape
    media: {paper_reader: {bytes: [0o103, 0o377, 0o200, 1]}}
    given: {mem: {0o23: [0o1717000300], 0o200: [0o5106000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 9000
    expect: {mem: {0o500: [3, 0o77, 0]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: eight levels are read whole, blank frames too
    source: Paper Tape
    media: {paper_reader: {bytes: [0, 0o377, 0o101, 1]}}
    given: {mem: {0o23: [0o1717000300], 0o200: [0o5110000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 9000
    expect: {mem: {0o500: [0, 0o377, 0o101]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: a read of six levels with parity drops the seventh
    source: Paper Tape
    media: {paper_reader: {bytes: [0o141, 0o177, 0o61, 1]}}
    given: {mem: {0o23: [0o1717000300], 0o200: [0o5206000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 9000
    expect: {mem: {0o500: [0o41, 0o77, 0o61]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: a read of eight levels with parity drops the eighth
    source: Paper Tape
    media: {paper_reader: {bytes: [0o103, 0o302, 0o241, 1]}}
    given: {mem: {0o23: [0o1717000300], 0o200: [0o5210000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 9000
    expect: {mem: {0o500: [0o103, 0o102, 0o41]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: a frame of even parity ends the read, and is not stored
    source: Function Codes
    media: {paper_reader: {bytes: [0o103, 0o101, 1, 1]}}
    given: {mem: {0o23: [0o1717000300], 0o200: [0o4210000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 9000
    expect: {mem: {0o500: [0o103, 0, 0]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o6400000000]}}}
  - name: a backward read gives the frames in reverse, with or without parity
    source: Function Codes
    media: {paper_reader: {bytes: [0o103, 0o302, 0o241, 0o101, 2, 3]}}
    given: {mem: {0o23: [0o1717000300], 0o200: [0o4110000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 9000
    expect: {mem: {0o500: [0o103, 0o302, 0o241]}}
    then:
      - {given: {mem: {0o200: [0o4110000000]}}, start: 0o1000, time: 9000, expect: {mem: {0o500: [0o101, 2, 3]}}}
      - {given: {mem: {0o200: [0o7110000000]}}, start: 0o1000, time: 9000, expect: {mem: {0o500: [3, 2, 0o101]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - {given: {mem: {0o200: [0o7210000000]}}, start: 0o1000, time: 9000, expect: {mem: {0o500: [0o41, 0o102, 0o103]}}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: the end of the tape interrupts unasked
    source: External Interrupt
    media: {paper_reader: {bytes: [5]}}
    given: {mem: {0o23: [0o1717000300], 0o200: [0o4106000000, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 9000
    expect: {mem: {0o500: [5, 0, 0]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o5400000000]}}}
  - name: there is one reader and one punch
    source: Paper Tape
    media: {paper_reader: {bytes: [5]}, paper_punch: {}}
    given: {mem: {0o23: [0o1717000300], 0o200: [0o4106000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 9000
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o7400000000]}}}
      - {given: {mem: {0o200: [0o6106000001]}}, start: 0o1000, time: 9000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o7400000000]}}}
      - {given: {mem: {0o200: [0o0106000001]}}, start: 0o1000, time: 9000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o7400000000]}}}
