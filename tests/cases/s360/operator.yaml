# The operator's keys. A PSW that begins 0002 is a wait that nothing ends, so the machine halts on taking it.
# Each `source` names a subject of the architecture. The Principles of Operation was not at hand.
machine: s360
origin: Model-labelled from the architecture's rules for the system control panel, and from docs/chained-channels.md
cases:
  - name: Load reads a PSW and two command words, follows them, and puts the device's address in the PSW
    source: Initial Program Loading
    # The first record is a wait PSW, and a command that reads the second to 800.
    media: {tape1: {records: ["00020000 00000ABC 02000800 00000003 00000000 00000000", "C1C2C3"]}}
    press: [load, 0x181]
    steps: 0
    expect: {LOADING: 1, LOAD_UNIT: 0x181}
    then:
      - {time: 2000, halts: true, expect: {LOADING: 0, IA: 0xABC, mem: {0: "00020181 00000ABC", 0x800: "C1C2C3 00"}}}
  - name: no instruction runs while a program is being loaded
    source: Initial Program Loading
    # 400: LA 1,7
    media: {tape0: {records: ["00020000 00000ABC 03000000 20000001 00000000 00000000"]}}
    given: {IA: 0x400, mem: {0x400: "41100007"}}
    press: [load, 0x180]
    time: 2000
    halts: true
    expect: {R1: 0, IA: 0xABC}
  - name: Load drops a pending external interruption
    source: System Reset
    # The loaded PSW enables external interruptions. 400: B 400
    media: {tape0: {records: ["01000000 00000400 03000000 20000001 00000000 00000000"]}}
    given: {mem: {0x58: "00020000 00000EEE", 0x400: "47F00400"}}
    press: interrupt
    steps: 0
    then:
      - {press: [load, 0x180], time: 400, halts: false, expect: {LOADING: 0, SM: 1, mem: {0x18: "00000000 00000000"}}}
  - name: Load ends the channel programs that were running
    source: System Reset
    # 400: SIO 01F, a sense to 200
    media: {tape0: {records: ["00020000 00000ABC 03000000 20000001 00000000 00000000"]}}
    given: {IA: 0x400, mem: {0x48: "00000100", 0x100: "04000200 00000001", 0x200: "FF", 0x400: "9C00001F"}}
    then:
      - {press: [load, 0x180], time: 2000, halts: true, expect: {IA: 0xABC, mem: {0x200: "FF"}}}
  - name: Load from an address that no device has stops the machine at once
    source: Initial Program Loading
    press: [load, 0x0FF]
    steps: 0
    faults: true
    expect: {LOADING: 0}
  - name: Load from a tape unit without a reel stops the machine at once
    source: Initial Program Loading
    press: [load, 0x180]
    steps: 0
    faults: true
    expect: {LOADING: 0}
  - name: Reset gives up a load
    source: System Reset
    # 400: B 400
    media: {tape0: {records: ["00020000 00000ABC 03000000 20000001 00000000 00000000"]}}
    given: {IA: 0x400, mem: {0x400: "47F00400"}}
    press: [load, 0x180]
    steps: 0
    then:
      - {press: reset, time: 400, halts: false, expect: {LOADING: 0, mem: {0: "00000000 00000000"}}}
  - name: Reset drops a pending external interruption, and keeps the PSW
    source: System Reset
    # 400: LA 1,7
    given: {PSW: 0x0100000000000400, mem: {0x58: "00020000 00000EEE", 0x400: "41100007"}}
    press: interrupt
    steps: 0
    then:
      - {press: reset, expect: {R1: 7, SM: 1, IA: 0x404}}
  - name: Restart takes the PSW at location 0, and drops what was pending
    source: System Reset
    # That PSW enables channel 0 and external interruptions. 400: LA 1,7. 500: B 500
    given:
      IA: 0x500
      mem: {0: "81000000 00000400", 0x58: "00020000 00000EEE", 0x78: "00020000 00000AAA", 0x400: "41100007", 0x500: "47F00500"}
    press: interrupt
    request: true
    then:
      - {press: restart, expect: {R1: 7, SM: 0x81, IA: 0x404}}
  - name: the interrupt key ends a wait with the external code 40
    source: External Interruption
    given: {PSW: 0x0102000000000400, mem: {0x58: "00020000 00000EEE"}}
    press: interrupt
    time: 200
    halts: true
    expect: {IA: 0xEEE, mem: {0x18: "01020040"}}
  - name: the console's request key gives attention
    source: Input/Output Interruptions
    given: {PSW: 0x8002000000000400, mem: {0x78: "00020000 00000AAA"}}
    press: request
    time: 200
    halts: true
    expect: {IA: 0xAAA, mem: {0x38: "8002001F", 0x44: "8000"}}
  - name: a line that is typed ends the console's read
    source: Input/Output Interruptions
    # 400: SIO 01F, a read of two bytes to 200; LPSW 108, a wait for channel 0
    given:
      IA: 0x400
      mem: {0x48: "00000100", 0x78: "00020000 00000AAA", 0x100: "0A000200 00000002 80020000 00000500", 0x400: "9C00001F 82000108"}
    time: 1000
    halts: false
    then:
      - {keys: "OK\n", time: 1000, halts: true, expect: {IA: 0xAAA, mem: {0x40: "00000108 0C000000", 0x200: "D6D2"}}}
