# INTERVENED marks the steps that s360 cannot follow, so that lockstep hands it their results.
machine: ibm2050
origin: model-labelled from the rules of lockstep in docs/microcode.md
cases:
  - name: an ordinary instruction is compared
    given: {IA: 0x400, mem: {0x400: "1812"}}    # LR 1,2
    expect: {INTERVENED: 0}
  - name: an I/O instruction is not
    given: {IA: 0x400, mem: {0x400: "9F000000"}}    # TCH 0
    expect: {INTERVENED: 1}
  - name: an instruction that follows a timer update is not
    given: {IA: 0x400, TIMER_UPDATE: 1, mem: {0x50: "00001000", 0x400: "1812"}}
    expect: {INTERVENED: 1}
  - name: a wait is not
    given: {PSW: 0x0102000000000400}
    expect: {INTERVENED: 1}
  - name: a step of a load is not
    media: {tape0: {records: ["00020000 00000ABC"]}}
    press: [load, 0x180]
    expect: {INTERVENED: 1}
  - name: the instruction before which the timer makes up its updates is not
    power_on: true
    given: {PSW: 0x8002000000000400, mem: {0x400: "1812"}}
    then:
      - {given: {WAIT: 0, INTERVENED: 0}, expect: {IA: 0x402, INTERVENED: 1}}
      - {given: {IA: 0x400, INTERVENED: 0}, expect: {IA: 0x402, INTERVENED: 0}}
