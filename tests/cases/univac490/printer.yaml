machine: univac490
origin: model-labelled from chapter 9 of the manual, and from the readings in the errata
# The function word is at 00200, and the control words of the input and output buffers follow it. The program stops while the
# subsystem works. Started again, it takes any interrupt, so 00300 then holds the interrupt code or else zero.
#   00027  STR.C7.W(300)
#   01000  CL.W(300)  EX.FCT.C7.W(200)  IN.C7.W(201)  OUT.C7.W(202)  JP.1005.STOP  RIL  JP.1000.STOP
cases:
  - name: the printer spaces, and then prints
    source: High-Speed Printer
    given:
      mem:
        0o27: [0o1737000300]
        0o200: [0o1202000000, 0o0050200500, 0o0040100400]
        0o400: [0o0607100503, 0o0505050561]
        0o1000: &program [0o1603000300, 0o1337000200, 0o7337000201, 0o7437000202, 0o6140001005, 0o6000000000, 0o6140001000]
    start: 0o1000
    time: 62000
    prints: "\n\nABC #    1"
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o4000000000]}}}
      - given: {mem: {0o200: [0o0301000000], 0o400: [0o3705050505, 0o0505050562]}}
        start: 0o1000
        time: 62000
        prints: "\nZ        2"
      - {press: start, steps: 3, expect: {mem: {0o300: [0]}}}
  - name: a function that is refused moves no paper
    source: High-Speed Printer
    given: {mem: {0o27: [0o1737000300], 0o200: [0o0202000001, 0o0050200500, 0o0040000400], 0o1000: *program}}
    start: 0o1000
    time: 62000
    prints: ""
    then:
      - {press: start, steps: 3, expect: {mem: {0o300: [0o7400000000]}}}
      - {given: {mem: {0o200: [0o0402000000]}}, start: 0o1000, time: 62000, prints: ""}
      - {press: start, steps: 3, expect: {mem: {0o300: [0o5000000000]}}}
