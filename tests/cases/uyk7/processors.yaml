# Several processors. A stage of no steps sets up one of them, and the start button sets it going.
# Two square roots take 30 microseconds, which lets the others reach their waits.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: an interprocessor interrupt starts processor 1, which knows its number
    source: "Interprocessor Interrupt; Table 5"
    given:
      P: 0o1000
      ASR: 0o201000
      mem:
        0o1000: [0x1C800002, 0xFC60F030]    # IPI 2; HALT
        0o0: [0xFC60F030]    # HALT
    steps: 20
    halts: true
    expect: {ASR: 0o301000}
    then:
      - {processor: 1, steps: 0, expect: {ASR: 0o5137000, DSW2_ASR: 0, DSW2_CODE: 0}}
      - {processor: 2, steps: 0, expect: {ASR: 0}}

  - name: a monitor clock interrupts its own processor alone
    source: "Processor Monitor Clock"
    given:
      P: 0o1000
      ASR: 0o201000
      mem:
        0o1000: [0xFC61F030]    # HWFI
        0o1100: [0xB4800040, 0xFC61F030]    # LCI 010,0100; HWFI
        0o2000: [0xFC60F030]    # HALT
        0o100: [1]
    steps: 0
    then:
      - {processor: 2, given: {P: 0o1100, ASR: 0o201000, ICW2: 0o2000}, press: [start, 2], time: 3000, expect: {P: 0o2000, DSW2_CODE: 0b1111}}
      - {steps: 0, expect: {WAITING: 1, DSW2_CODE: 0}}

  - name: zero in a controller's monitor clock interrupts processor 2 from processor 0
    source: "Load IOC Monitor Clock"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000: [0xF020F020, 0x1CB00000, 0xFC60F030]    # HRT 0,0 and HRT 0,0; LIM 1,0; HALT
        0o1100: [0xFC61F030]    # HWFI
        0o3000: [0xFC60F030]    # HALT
    steps: 0
    then:
      - processor: 2
        given: {P: 0o1100, ASR: 0o201000, ICW3: 0o3000}
        press: [start, 2]
        steps: 20
        halts: true
        expect: {P: 0o3000, DSW3_CODE: 0b0100001011}

  - name: zero in a controller's monitor clock interrupts processor 0 from processor 1
    source: "Load IOC Monitor Clock"
    given:
      P: 0o1100
      ASR: 0o201000
      ICW3: 0o3000
      mem:
        0o1000: [0xF020F020, 0x1CB00000, 0xFC60F030]    # HRT 0,0 and HRT 0,0; LIM 1,0; HALT
        0o1100: [0xFC61F030]    # HWFI
        0o3000: [0xFC60F030]    # HALT
    steps: 0
    then:
      - {processor: 1, given: {P: 0o1000, ASR: 0o211000}, press: [start, 1], steps: 20, halts: true}
      - {steps: 0, expect: {P: 0o3000, DSW3_CODE: 0b0100001011}}
