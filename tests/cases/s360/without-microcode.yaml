# What the Model 50 does not share: the 60 Hz timer, machine checks, and the register of pending external causes.
# A PSW that begins 0002 is a wait that nothing ends, so the machine halts on taking it.
# Each `source` names a subject of the architecture. The Principles of Operation was not at hand.
machine: s360
origin: Model-labelled from the architecture's rules for the timer and for interruptions
cases:
  - name: the timer loses five counts of bit 23 each sixtieth of a second
    source: Timer Feature
    # 400: LPSW 100
    power_on: true
    given: {IA: 0x400, mem: {0x50: "00000A00", 0x58: "00020000 00000EEE", 0x100: "01020000 00000500", 0x400: "82000100"}}
    time: 60000
    steps: 3
    elapsed: 50000.001
    expect: {IA: 0xEEE, mem: {0x18: "01020080 00000500", 0x50: "FFFFFB00"}}
  - name: a running program sees each tick once
    source: Timer Feature
    # 400: TR 800(256),800; B 400
    power_on: true
    given: {IA: 0x400, mem: {0x50: "00000F00", 0x400: "DCFF08000800 47F00400"}}
    time: 15000
    expect: {mem: {0x50: "00000F00"}}
    then:
      - {time: 3000, expect: {mem: {0x50: "00000A00"}}}
  - name: a key that ends a wait leaves the timer up to date
    source: Timer Feature
    # The timer would end the wait after 50 milliseconds. 400: LPSW 100. 600: TR 800(256),800; B 600
    power_on: true
    given:
      IA: 0x400
      mem: {0x50: "00000A00", 0x58: "00000000 00000600", 0x100: "01020000 00000500", 0x400: "82000100", 0x600: "DCFF08000800 47F00600"}
    time: 20000
    then:
      - {press: interrupt, time: 100, expect: {mem: {0x18: "01020040", 0x50: "00000500"}}}
  - name: the interrupt key joins the causes that are pending
    source: External Interruption
    given: {EXTERNAL: 0x80}
    press: interrupt
    steps: 0
    expect: {EXTERNAL: 0xC0}
  - name: a machine check interrupts when its mask is on
    source: Machine-Check Interruption
    given: {PSW: 0x0004000000000400, mem: {0x70: "00020000 00000CCC"}}
    press: machine_check
    expect: {IA: 0xCCC, mem: {0x30: "00040000 00000400"}}
  - name: the timer stands still during a load
    source: Initial Program Loading
    # The load takes 400 microseconds, and so spans the tick at 16,667.
    power_on: true
    media: {tape0: {records: ["00020000 00000ABC 03000000 20000001 00000000 00000000"]}}
    given: {PSW: 0x0102000000000400, mem: {0x50: "00000A00"}}
    time: 16500
    then:
      - {given: {mem: {0x50: "00000000"}}, press: [load, 0x180], time: 2000, halts: true, expect: {IA: 0xABC, EXTERNAL: 0, mem: {0x50: "00000000"}}}
  - name: the ticks of a wait that Load ends are counted
    source: Initial Program Loading
    power_on: true
    media: {tape0: {records: ["00020000 00000ABC 03000000 20000001 00000000 00000000"]}}
    given: {PSW: 0x0102000000000400, mem: {0x50: "00000A00"}}
    time: 20000
    then:
      - {press: [load, 0x180], time: 2000, halts: true, expect: {IA: 0xABC, mem: {0x50: "00000500"}}}
  - name: Reset drops the signal of a timer that ran out in a masked wait
    source: System Reset
    # The wait is for four writes to tape, of 12.7 milliseconds each. 400: SIO 180; LPSW 508
    power_on: true
    media: {tape0: {}}
    given:
      IA: 0x400
      mem:
        0x48: "00000510"
        0x400: "9C000180 82000508"
        0x508: "40020000 00000408  01000000 8000C350 01000000 8000C350 01000000 8000C350 01000000 0000C350"
    time: 20000
    then:
      - {press: reset, time: 10, expect: {EXTERNAL: 0, mem: {0x50: "FFFFFB00"}}}
  - name: Reset drops a pending machine check, and leaves the timer's switch alone
    source: System Reset
    # 400: BALR 2,0
    given: {PSW: 0x0004000000000400, TIMER_OFF: true, mem: {0x70: "00020000 00000CCC", 0x400: "0520"}}
    press: machine_check
    steps: 0
    then:
      - {press: reset, expect: {IA: 0x402, R2: 0x40000402, TIMER_OFF: true}}
