machine: univac490
origin: model-labelled from chapter 9 of the manual, and from the readings in the errata
# The function word is at 00200, and the control words of the input and output buffers follow it. The program stops while the
# subsystem works. Started again, it takes any interrupt, so 00300 then holds the interrupt code or else zero.
#   00025  STR.C5.W(300)
#   01000  CL.W(300)  EX.FCT.C5.W(200)  IN.C5.W(201)  OUT.C5.W(202)  JP.1005.STOP  RIL  JP.1000.STOP
cases:
  - name: a card is read five columns to a word, until the hopper is empty
    source: Function Codes
    media: {reader: {text: "HELLO WORLD\n2\n"}}
    given:
      mem:
        0o25: [0o1727000300]
        0o200: [0o5200000000, 0o0050200500, 0o0040000400]
        0o1000: &program [0o1603000300, 0o1327000200, 0o7327000201, 0o7427000202, 0o6140001005, 0o6000000000, 0o6140001000]
    start: 0o1000
    time: 62000
    expect: {mem: {0o500: [0o1512212124, 0o0534242721, 0o1105050505]}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - given: {mem: {0o200: [0o4200000000]}}
        start: 0o1000
        time: 62000
        expect: {mem: {0o500: [0o6205050505, 0o0505050505, 0o0505050505]}}
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
      - {given: {mem: {0o200: [0o4200000000]}}, start: 0o1000, time: 62000}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o5400000000]}}}
  - name: a card is punched five columns from a word
    source: Function Codes
    media: {punch: {}}
    given:
      mem:
        0o25: [0o1727000300]
        0o200: [0o1200000000, 0o0050200500, 0o0040100400]
        0o400: [0o0607100561, 0o6263050575]
        0o1000: *program
    start: 0o1000
    time: 202000
    written: {punch: {text: "ABC 123  .\n"}}
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
