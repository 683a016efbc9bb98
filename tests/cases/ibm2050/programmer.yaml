# The programmer's registers are views of local storage and of the parts of the PSW.
machine: ibm2050
origin: model-labelled from the architecture's PSW and the manual's map of local storage
cases:
  - name: the PSW is set in its parts
    given: {PSW: 0xA5C9FFFF6B923457}
    steps: 0
    expect:
      {SM: 0xA5, KEY: 0xC, ASCII_MODE: 1, MCM: 0, WAIT: 0, PROB: 1, CC: 2, PM: 0xB, IA: 0x923457,
       SYSTEM_MASK: 0xA5, PROTECTION_KEY: 0xC, AMWP: 9, IAR: 0x923457, WORK7: 0xA5C90000}
    then:
      - {given: {PSW: 0x0005000000000000}, steps: 0, expect: {ASCII_MODE: 0, MCM: 1, WAIT: 0, PROB: 1}}
      - {given: {PSW: 0x0003000000000000}, steps: 0, expect: {ASCII_MODE: 0, MCM: 0, WAIT: 1, PROB: 1}}
      - {given: {PSW: 0x0002000000000000}, steps: 0, expect: {WAIT: 1, PROB: 0, EXCEPTION: 1}}
  - name: the PSW is read from its parts, with no interruption code or length code
    given: {SM: 0xA5, KEY: 0xC, ASCII_MODE: 1, PROB: 1, ILC: 3, CC: 2, PM: 0xB, IA: 0x923457}
    steps: 0
    expect: {PSW: 0xA5C900002B923457}
  - name: the floating-point registers are pairs of words in the third sector
    source: WS FIELD
    given: {F0: 0x1111111122222222, F2: 0x3333333344444444, F4: 0x5555555566666666, F6: 0x7777777788888888}
    steps: 0
    expect: {F0: 0x1111111122222222, F2: 0x3333333344444444, F4: 0x5555555566666666, F6: 0x7777777788888888, WORK15: 0, R0: 0}
