# Power falls below tolerance, and fails if it is not back within 250 microseconds. POWER is 1 below tolerance and 2 after a failure.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: a dip interrupts through ICW1, whatever is locked out
    source: "Power Tolerance Interrupt; Table 10"
    given: {P: 0o1000, ASR: 0o271000, ICW1: 0o2000}
    press: [power_dip, 100]
    elapsed: 1.5
    expect: {P: 0o2000, ASR: 0o2277000, DSW1_ASR: 0o271000, DSW1_CODE: 0b1111, DSW1_P: 0o1000}

  - name: a manual jump waits out a short dip, and the program then goes on
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      MONITOR_CLOCK: 5
      mem:
        0o1000: [0x20800005, 0xFC61F030]    # LA 1,5; HWFI
        0o2000: [0xAC600401, 0x1C500000]    # J 02001; IR
    press: [power_dip, 20]
    time: 19
    expect: {P: 0o2000, A1: 0}
    then:
      - {time: 500, halts: false, expect: {P: 0o1001, A1: 5, WAITING: 1, POWER: 0}}

  - name: below tolerance a manual jump with a stop neither jumps nor stops
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      mem: {0o2000: [0xAE600600]}    # JSC 4,03000
    press: [power_dip, 20]
    time: 15
    halts: false
    expect: {P: 0o2000}
    then:
      - {time: 15, halts: true, expect: {P: 0o3000}}

  - name: power fails after 250 microseconds and clears the machine, which stops when it returns
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o211000
      ICW1: 0o2000
      MONITORS2: 1
      mem: {0o2000: [0xF040FC61]}    # HC 0,0 and HWFI
    press: [power_dip, 1000]
    time: 249
    expect: {POWER: 1, MONITORS2: 1}
    then:
      - {given: {ASR: 0o2277007}, time: 1, expect: {POWER: 2, MONITORS2: 0}}
      - {time: 250, halts: false, expect: {P: 0, ASR: 0}}
      - {steps: 10, halts: true, elapsed: 500, expect: {P: 0, ASR: 0, POWER: 0}}

  - name: a second dip during the first changes nothing
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      mem: {0o2000: [0xFC61F030]}    # HWFI
    press: [power_dip, 200]
    time: 50
    then:
      - {press: [power_dip, 10], time: 50, expect: {POWER: 1, DSW1_P: 0o1000}}

  - name: with AUTO_START, processor 0 runs the last word of NDRO when power returns
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      AUTO_START: 1
      ndro: {0o777: [0xAE600053]}    # JSC 4,0123
      mem: {0o2000: [0xFC61F030]}    # HWFI
    press: [power_dip, 1000]
    steps: 20
    halts: true
    elapsed: 1002.25
    expect: {P: 0o123, ASR: 0o2077200}

  - name: a dip interrupts every processor that is running
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      mem:
        0o1000: [0xFC61F030]    # HWFI
        0o2000: [0xFC61F030]    # HWFI
    steps: 0
    then:
      - {processor: 2, given: {P: 0o1000, ASR: 0o201000, ICW1: 0o2000}, press: [start, 2], time: 50}
      - {press: [power_dip, 100], time: 200, expect: {P: 0o2000, DSW1_CODE: 0b1111}}
      - {processor: 2, steps: 0, expect: {P: 0o2000, DSW1_CODE: 0b1111}}
      - {processor: 1, given: {P: 0o1000, ASR: 0o201000}, press: [start, 1], time: 50, expect: {P: 0o1000, DSW1_CODE: 0}}

  - name: a failure drops the interrupts that were queued for a processor
    source: "Power Tolerance Interrupt; Load CMR Task, note"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      mem:
        0o1000: [0xF020F020, 0x1C800002, 0xFC61F030]    # HRT 0,0 and HRT 0,0; IPI 2; HWFI
        0o2000: [0xFC61F030]    # HWFI
        # Processor 1 has Class II locked out, and its repeat holds off the Power Tolerance interrupt.
        0o1100: [0xB4800040, 0xFC61F030]    # LCI 010,0100; HWFI
        0o1200: [0x1E600000, 0xB8000041]    # RP 4,0; SCT 0,0101
        0o1300: [0x20800005, 0xFC60F030]    # LA 1,5; HALT
    steps: 0
    then:
      - {processor: 1, given: {P: 0o1100, ASR: 0o221000}, press: [start, 1], time: 1000}
      - {processor: 1, given: {P: 0o1200, ASR: 0o221000, B7: 1000, WAITING: 0}, time: 10}
      - {processor: 1, press: [power_dip, 300], steps: 300, halts: true, expect: {P: 0, DSW1_CODE: 0}}
      - processor: 1
        given: {P: 0o1300, ASR: 0o201000}
        press: [start, 1]
        time: 20
        expect: {A1: 5, DSW1_CODE: 0, DSW2_P: 0}

  - name: after a failure the other processors are at rest, and an interprocessor interrupt starts them
    source: "Power Tolerance Interrupt; Interprocessor Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      AUTO_START: 1
      ndro: {0o777: [0xAC600040], 0o100: [0x1C800002, 0xFC60F030]}    # J 0100; IPI 2; HALT
      mem:
        0o1000: [0xFC61F030]    # HWFI
        0o1100: [0xFC60FC61]    # HALT and HWFI
        0o2000: [0xFC61F030]    # HWFI
        0o3000: [0x20800005, 0xFC60F030]    # LA 1,5; HALT
    steps: 0
    then:
      - {processor: 1, given: {P: 0o1100, ASR: 0o201000, ICW1: 0o2000, ICW2: 0o3000}, press: [start, 1], time: 50}
      - {press: [start, 1], time: 50}
      - {processor: 1, press: [power_dip, 300], steps: 50, halts: true, expect: {P: 0o3001, IA1: 5, DSW2_ASR: 0, DSW2_P: 0}}

  - name: a failure clears a processor that has stopped
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      AUTO_START: 1
      ndro: {0o777: [0xAC600040], 0o100: [0x1C800004, 0xFC60F030]}    # J 0100; IPI 4; HALT
      mem:
        0o1000: [0xFC61F030]    # HWFI
        0o1100: [0xFC60F030]    # HALT
        0o2000: [0xFC61F030]    # HWFI
        0o3000: [0x20800005, 0xFC60F030]    # LA 1,5; HALT
    steps: 0
    then:
      - {processor: 2, given: {P: 0o1100, ASR: 0o201000, ICW2: 0o3000}, press: [start, 2], time: 50}
      - {processor: 2, press: [power_dip, 300], steps: 50, halts: true, expect: {P: 0o3001, IA1: 5, DSW2_ASR: 0, DSW2_P: 0}}

  - name: AUTO_START restarts processor 0 though it stopped before the failure
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      AUTO_START: 1
      ndro: {0o777: [0xAE600053]}    # JSC 4,0123
      mem: {0o2000: [0xFC60F030]}    # HALT
    press: [power_dip, 300]
    time: 400
    then:
      - {steps: 10, halts: true, expect: {P: 0o123, ASR: 0o2077200}}

  - name: a failure that is over within one instruction still clears the processor
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      mem: {0o2000: [0x43800014, 0x1E600000, 0x84000001, 0xFC61F030]}    # LB 7,20; RP 4,0; D 0,1; HWFI
    press: [power_dip, 251]    # a division runs from 237 to 251.5
    steps: 30
    halts: true
    expect: {P: 0, ASR: 0}

  - name: after a failure while the machine was stopped, load runs the bootstrap
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      ndro: {1: [0o200], 0o200: [0xAE600053]}    # JSC 4,0123
      mem: {0o2000: [0xFC60F030]}    # HALT
    press: [power_dip, 300]
    time: 400
    then:
      - {press: load, steps: 10, halts: true, expect: {P: 0o123, ASR: 0o2077200}}

  - name: after a failure while the machine was stopped, a program can be started
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW1: 0o2000
      mem:
        0o2000: [0xFC60F030]    # HALT
        0o3000: [0x20800005, 0xFC60F030]    # LA 1,5; HALT
    press: [power_dip, 300]
    time: 400
    then:
      - {start: 0o3000, steps: 10, halts: true, expect: {P: 0o3001, A1: 5}}
