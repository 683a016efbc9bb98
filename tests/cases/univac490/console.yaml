machine: univac490
origin: model-labelled from the readings in the errata, since the manual gives the console no protocol
# The function word is at 00200, and the control words of the input and output buffers follow it. The program stops while the
# subsystem works. Started again, it takes any interrupt, so 00300 then holds the interrupt code or else zero.
#   00024  STR.C4.W(300)
#   01000  CL.W(300)  EX.FCT.C4.W(200)  IN.C4.W(201)  OUT.C4.W(202)  JP.1005.STOP  RIL  JP.1000.STOP
# With function code 00, the enabling bits are 1 output, 2 printer, 4 punch, 10 input, 20 keyboard and 40 reader.
cases:
  - name: function 52 reads keys, of which Return is 04, and prints nothing
    source: Function Codes
    given:
      mem:
        0o24: [0o1723000300]
        0o200: [0o5200000000, 0o0050200500, 0o0040000400]
        0o400: [6]
        0o1000: &program [0o1603000300, 0o1323000200, 0o7323000201, 0o7423000202, 0o6140001005, 0o6000000000, 0o6140001000]
    start: 0o1000
    keys: "x1\n"
    time: 5000
    expect: {mem: {0o500: [0o35, 0o61, 4]}}
    prints: ""
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: function 12 prints the low six bits of each word, and reads nothing
    source: Function Codes
    given: {mem: {0o24: [0o1723000300], 0o200: [0o1200000000, 0o0050200500, 0o0040200400], 0o400: [0o106, 4, 3], 0o1000: *program}}
    start: 0o1000
    keys: "x"
    time: 5000
    expect: {mem: {0o500: [0]}}
    prints: "A\n"
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
  - name: function 02 both prints and reads
    source: Function Codes
    given: {mem: {0o24: [0o1723000300], 0o200: [0o0200000000, 0o0050200500, 0o0040200400], 0o400: [6, 7, 0o10], 0o1000: *program}}
    start: 0o1000
    keys: "a2\n"
    time: 5000
    expect: {mem: {0o500: [6, 0o62, 4]}}
    prints: "ABC"
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: function 42 both prints and reads
    source: Function Codes
    given: {mem: {0o24: [0o1723000300], 0o200: [0o4200000000, 0o0050200500, 0o0040200400], 0o400: [6, 7, 0o10], 0o1000: *program}}
    start: 0o1000
    keys: "a2\n"
    time: 5000
    expect: {mem: {0o500: [6, 0o62, 4]}}
    prints: "ABC"
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: the printer bit prints without punching
    source: Operator's Console
    media: {paper_reader: {bytes: [0o61, 0o62, 0o63]}, paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [3, 0o0050200500, 0o0040100400], 0o400: [0o106, 7], 0o1000: *program}}
    start: 0o1000
    keys: "xyz"
    time: 20000
    expect: {mem: {0o500: [0, 0, 0]}}
    prints: "AB"
    written: {paper_punch: {}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: the punch bit punches without printing
    source: Operator's Console
    media: {paper_reader: {bytes: [0o61, 0o62, 0o63]}, paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [5, 0o0050200500, 0o0040100400], 0o400: [0o106, 7], 0o1000: *program}}
    start: 0o1000
    keys: "xyz"
    time: 20000
    expect: {mem: {0o500: [0, 0, 0]}}
    prints: ""
    written: {paper_punch: {bytes: [6, 7]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: the printer and punch bits do both
    source: Operator's Console
    media: {paper_reader: {bytes: [0o61, 0o62, 0o63]}, paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [7, 0o0050200500, 0o0040100400], 0o400: [0o106, 7], 0o1000: *program}}
    start: 0o1000
    keys: "xyz"
    time: 20000
    expect: {mem: {0o500: [0, 0, 0]}}
    prints: "AB"
    written: {paper_punch: {bytes: [6, 7]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: the keyboard bit reads keys
    source: Operator's Console
    media: {paper_reader: {bytes: [0o61, 0o62, 0o63]}, paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [0o30, 0o0050200500, 0o0040100400], 0o400: [0o106, 7], 0o1000: *program}}
    start: 0o1000
    keys: "xyz"
    time: 20000
    expect: {mem: {0o500: [0o35, 0o36, 0o37]}}
    prints: ""
    written: {paper_punch: {}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: the reader bit reads paper tape
    source: Operator's Console
    media: {paper_reader: {bytes: [0o61, 0o62, 0o63]}, paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [0o50, 0o0050200500, 0o0040100400], 0o400: [0o106, 7], 0o1000: *program}}
    start: 0o1000
    keys: "xyz"
    time: 20000
    expect: {mem: {0o500: [0o61, 0o62, 0o63]}}
    prints: ""
    written: {paper_punch: {}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: the keyboard comes before the reader
    source: Operator's Console
    media: {paper_reader: {bytes: [0o61, 0o62, 0o63]}, paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [0o70, 0o0050200500, 0o0040100400], 0o400: [0o106, 7], 0o1000: *program}}
    start: 0o1000
    keys: "xyz"
    time: 20000
    expect: {mem: {0o500: [0o35, 0o36, 0o37]}}
    prints: ""
    written: {paper_punch: {}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: without the input and output bits no unit works
    source: Operator's Console
    media: {paper_reader: {bytes: [0o61, 0o62, 0o63]}, paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [0o66, 0o0050200500, 0o0040100400], 0o400: [0o106, 7], 0o1000: *program}}
    start: 0o1000
    keys: "xyz"
    time: 20000
    expect: {mem: {0o500: [0, 0, 0]}}
    prints: ""
    written: {paper_punch: {}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: the input and output bits alone choose no unit
    source: Operator's Console
    media: {paper_reader: {bytes: [0o61, 0o62, 0o63]}, paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [0o11, 0o0050200500, 0o0040100400], 0o400: [0o106, 7], 0o1000: *program}}
    start: 0o1000
    keys: "xyz"
    time: 20000
    expect: {mem: {0o500: [0, 0, 0]}}
    prints: ""
    written: {paper_punch: {}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: with a function code, the enabling bits do not start the punch
    source: Operator's Console
    media: {paper_punch: {}}
    given: {mem: {0o24: [0o1723000300], 0o200: [0o0200000007, 0o0050200500, 0o0040100400], 0o400: [6, 7], 0o1000: *program}}
    start: 0o1000
    time: 5000
    prints: "AB"
    written: {paper_punch: {}}
