# The wait state, and the word at 150 that holds it.
machine: ibm2050
origin: model-labelled from the architecture and docs/machines/ibm2050.md
cases:
  - name: a wait with every interruption masked stops the machine
    source: AB FIELD, note on the exception trigger
    given: {PSW: 0x0002000000000400}
    ros: [0x197, 0x14B, 0x18C, 0x150]
    halts: true
  - name: a wait that an interruption could end does not
    given: {PSW: 0x0102000000000400}
    steps: 3
    elapsed: 2
    halts: false
  - name: a masked wait lets the channel finish before the machine stops
    given:
      IA: 0x400
      mem: {0x48: "00000510", 0x400: "9C00001F 82000508", 0x508: "00020000 00000BAD  04000600 00000001", 0x600: "FF"}
    steps: 3                        # SIO 01F, which senses, LPSW 508, and the wait
    halts: false
    expect: {CHANNELS_WORKING: 1, mem: {0x600: "FF"}}
    then:
      - {steps: 9, halts: true, expect: {IA: 0xBAD, CHANNELS_WORKING: 0, mem: {0x38: "00000000", 0x600: "00"}}}
  - name: the wait loop holds no program that is not waiting
    given: {IA: 0x400, ROAR: 0x150, R2: 7, mem: {0x400: "1812"}}    # LR 1,2
    halts: false
    expect: {IA: 0x402, R1: 7}
  - name: a signal that comes on the way to the wait loop is served at once
    given: {PSW: 0x0102000000000400, ROAR: 0x150, XTR: 0x40, mem: {0x58: "00000000 00000900"}}
    expect: {IA: 0x900, mem: {0x18: "01020040"}}
