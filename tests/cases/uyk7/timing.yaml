# Exact times. A clock counts every 976.5625 microseconds; an indirect word and an entry to an interrupt each take 1.5.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: an indirect word adds a memory cycle to the instruction
    source: "Load A"
    given:
      P: 0o1000
      ASR: 0o201000
      mem:
        0o1000: [0x20B10040]    # LA 1,*0100,3
        0o100: [0x80000041, 5]    # IW 0101
    elapsed: 3
    expect: {A1: 5}

  - name: a monitor clock loaded with 1,023 passes zero after one second
    source: "Processor Monitor Clock"
    given:
      P: 0o1000
      ASR: 0o201000
      MONITOR_CLOCK: 1023
      ICW2: 0o2000
      mem:
        0o1000: [0xFC61F030]    # HWFI
        0o2000: [0xFC60F030]    # HALT
    steps: 10
    halts: true
    elapsed: 1000003.75    # with the entry and the HALT
    expect: {DSW2_CODE: 0b1111, RTC0: 1024}

  - name: a monitor clock loaded with zero passes zero at the first count, and not before
    source: "Processor Monitor Clock"
    given:
      P: 0o1000
      ASR: 0o201000
      MONITOR_CLOCK: 0
      ICW2: 0o2000
      mem:
        0o1000: [0xFC61F030]    # HWFI
        0o2000: [0xFC60F030]    # HALT
    steps: 10
    halts: true
    elapsed: 980.313    # 976.5625 up to a whole nanosecond, the entry and the HALT
    expect: {DSW2_CODE: 0b1111, RTC0: 1}

  - name: the real-time clock goes on from the value that is loaded, whenever that is
    source: "Real-Time Clock; Load Real-Time Clock"
    given:
      P: 0o1000
      ASR: 0o201000
      MONITOR_CLOCK: 2
      IOC_MONITOR_CLOCK0: 4
      ICW2: 0o2000
      mem:
        0o1000: [0xFC61F030]    # HWFI
        0o2000: [0x1CC00040, 0xFC61F030]    # IO 1,0100; HWFI
        0o100: [0x4C000041, 100]    # ILTC 0101
    time: 3000    # loaded just after the third count
    expect: {RTC0: 3, RTC1: 100}
    then:
      - {time: 1000, expect: {RTC0: 4, RTC1: 101}}

  - name: an intercomputer channel times out 250 milliseconds after its command
    source: "IOC Interrupts; Table 10"
    given:
      P: 0o1000
      ASR: 0o211000
      INTERCOMPUTER_CHANNELS: 0x20
      ndro: {0: [0o100], 0o100: [0xFC60F030]}    # HALT
      mem:
        0o1000: [0x1C400040, 0xFC61F030]    # IO 0,0100; HWFI
        0o100: [0x27500080]    # OB 5,0200,3
    steps: 20
    halts: true
    elapsed: 250010.5    # with IO 3.5, OB 3.25, the entry 1.5 and HALT 2.25
    expect: {DSW1_CODE: 0b0001011011}
