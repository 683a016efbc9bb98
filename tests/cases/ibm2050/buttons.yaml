# The operator's buttons. A load reads 24 bytes to location 0: a PSW, and command words that go on from there.
machine: ibm2050
origin: model-labelled from the architecture and docs/chained-channels.md
cases:
  - name: load follows the command words that it reads, stores the device's address and takes the PSW
    media: {tape1: {records: ["0002FFFF 2A000ABC  02000800 00000003  00000000 00000000", "C1C2C3"]}}
    press: [load, 0x181]
    steps: 9
    halts: true
    expect: {LOADING: 0, LOAD_UNIT: 0x181, PSW: 0x000200002A000ABC, mem: {0: "00020181 2A000ABC", 0x800: "C1C2C300"}}
  - name: no instruction runs and no update is counted while the load light is on
    power_on: true
    media: {tape0: {records: ["00020000 00000ABC  02000800 00000001  00000000 00000000", "C1"]}}
    given: {IA: 0x400, R2: 7, mem: {0x400: "1812"}}    # LR 1,2
    press: [load, 0x180]
    elapsed: 0
    expect: {LOADING: 1, TIMER_RESTING: 1, IA: 0x400, R1: 0}
    then:
      - {time: 100, elapsed: 100, expect: {LOADING: 1, IA: 0x400, R1: 0}}
      - {time: 1000, halts: true, expect: {LOADING: 0, IA: 0xABC, R1: 0}}
  - name: load drops the signals and the status that were pending
    media: {tape0: {records: ["81000000 00000800  02000800 00000004  00000000 00000000", "47F00800"]}}    # B *
    press: request
    steps: 0
    then:
      - given: {XTR: 0x40, TIMER_UPDATE: 1}
        press: [load, 0x180]
        steps: 9
        expect: {PSW: 0x8100000000000800, mem: {0x18: "00000000", 0x38: "00000000", 0x50: "00000000"}}
  - name: a load may ask for a program-controlled interruption
    media: {tape0: {records: ["00020000 00000ABC  02000800 08000001  00000000 00000000", "C1"]}}
    press: [load, 0x180]
    steps: 9
    halts: true
    expect: {IA: 0xABC, mem: {0x800: "C1"}}
  - name: a load that ends with incorrect length stops the machine
    media: {tape0: {records: ["00020000 00000ABC  02000800 00000002  00000000 00000000", "C1"]}}
    press: [load, 0x180]
    steps: 9
    faults: true
    expect: {LOADING: 0, IA: 0, mem: {0: "00020000"}}
  - name: a load from an address with no device does not begin
    press: [load, 0x077]
    steps: 0
    faults: true
    expect: {LOADING: 0}
  - name: a load from an empty reader does not begin
    press: [load, 0x00A]
    steps: 0
    faults: true
    expect: {LOADING: 0}

  - name: reset drops the pending signals, I/O mode and the instruction under way
    given: {PSW: 0x0100000000000400, ROAR: 0xA00, XTR: 0xC0, TIMER_UPDATE: 1, IO_MODE: 1, R2: 7, mem: {0x400: "1812"}}    # LR 1,2
    press: reset
    expect: {IA: 0x402, R1: 7, XTR: 0, IO_MODE: 0, mem: {0x18: "00000000", 0x50: "00000000"}}
  - name: reset drops the channels' status
    given: {PSW: 0x8000000000000400, mem: {0x400: "1812"}}    # LR 1,2
    press: request
    steps: 0
    then:
      - {press: reset, expect: {IA: 0x402, mem: {0x38: "00000000"}}}
  - name: reset ends a load
    media: {tape0: {records: ["00020000 00000ABC  02000800 00000001  00000000 00000000", "C1"]}}
    given: {IA: 0x400, mem: {0x400: "1812"}}    # LR 1,2
    press: [load, 0x180]
    then:
      - {press: reset, expect: {LOADING: 0, CHANNELS_WORKING: 0, IA: 0x402}}
  - name: restart resets, and takes the PSW from location 0
    given: {XTR: 0x40, R2: 7, mem: {0: "81510000 23000400", 0x400: "1812"}}    # LR 1,2
    press: request
    steps: 0
    then:
      - press: restart
        expect: {PSW: 0x8151000023000402, PROTECTION_KEY: 5, R1: 7, XTR: 0, mem: {0x18: "00000000", 0x38: "00000000"}}
  - name: the interrupt key joins a signal of the timer
    source: LU FIELD, order 4
    given: {PSW: 0x0100000000000400, XTR: 0x80, mem: {0x58: "00000000 00000900"}}
    press: interrupt
    expect: {IA: 0x900, XTR: 0, mem: {0x18: "010000C0"}}
