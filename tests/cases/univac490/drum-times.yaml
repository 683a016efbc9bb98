machine: univac490
origin: model-labelled from chapter 9 of the manual, and from the drum's speed in docs/machines/univac490.md
# The function word is at 00200, and the control words of the input and output buffers follow it. The program stops while the
# subsystem works. Started again, it takes any interrupt, so 00300 then holds the interrupt code or else zero.
#   00022  STR.C2.W(300)
#   01000  CL.W(300)  EX.FCT.C2.W(200)  IN.C2.W(201)  OUT.C2.W(202)  JP.1005.STOP  RIL  JP.1000.STOP
# A search begins at 01100 instead, with its identifier at 00203.
#   01100  CL.W(300)  EX.FCT.C2.W(200)  EX.FCT.C2.W(203)  JP.1002
# The identifier is sent after 36 microseconds.
cases:
  - name: a search finds the last word of its first track after half a revolution
    source: Drum
    media: {drum: {at: 0o3777, records: ["0000000011"]}}
    given:
      mem:
        0o22: [0o1713000300]
        0o200: [0o4500000000, 0o0050200500, 0o0040000400]
        0o203: [0o11]
        0o1000: &program [0o1603000300, 0o1313000200, 0o7313000201, 0o7413000202, 0o6140001005, 0o6000000000, 0o6140001000]
        0o1100: &search [0o1603000300, 0o1313000200, 0o1313000203, 0o6100001002]
    start: 0o1100
    time: 17036
    then:
      - {press: start, steps: 1, expect: {mem: {0o300: [0o0500003777]}}}
  - name: a search does not find the last word of its first track sooner
    source: Drum
    media: {drum: {at: 0o3777, records: ["0000000011"]}}
    given:
      mem:
        0o22: [0o1713000300]
        0o200: [0o4500000000, 0o0050200500, 0o0040000400]
        0o203: [0o11]
        0o1000: *program
        0o1100: *search
    start: 0o1100
    time: 17035
    then:
      - {press: start, steps: 1, expect: {mem: {0o300: [0]}}}
  - name: a search finds the first word of its second track after a revolution and a half
    source: Drum
    media: {drum: {at: 0o4000, records: ["0000000011"]}}
    given:
      mem:
        0o22: [0o1713000300]
        0o200: [0o4500000000, 0o0050200500, 0o0040000400]
        0o203: [0o11]
        0o1000: *program
        0o1100: *search
    start: 0o1100
    time: 51036
    then:
      - {press: start, steps: 1, expect: {mem: {0o300: [0o0500004000]}}}
  - name: a search does not find the first word of its second track sooner
    source: Drum
    media: {drum: {at: 0o4000, records: ["0000000011"]}}
    given:
      mem:
        0o22: [0o1713000300]
        0o200: [0o4500000000, 0o0050200500, 0o0040000400]
        0o203: [0o11]
        0o1000: *program
        0o1100: *search
    start: 0o1100
    time: 51035
    then:
      - {press: start, steps: 1, expect: {mem: {0o300: [0]}}}
