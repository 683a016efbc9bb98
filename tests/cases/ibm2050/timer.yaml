# The interval timer at 50 loses 600 (hexadecimal) every 20 ms. Times in the comments count from power on.
machine: ibm2050
origin: model-labelled from the architecture, the 50 Hz timer of docs/machines/ibm2050.md and the times of the devices
cases:
  - name: the timer is updated every 20 ms of a wait that it can end
    source: AB FIELD, orders 37 and 58
    power_on: true
    given: {PSW: 0x0102000000000400, mem: {0x50: "40001800"}}
    time: 19999
    elapsed: 19999
    expect: {mem: {0x50: "40001800"}}
    then:
      - {time: 101, expect: {mem: {0x50: "40001200"}}}
      - {time: 19899, expect: {mem: {0x50: "40001200"}}}
      - {time: 101, expect: {IA: 0x400, WAIT: 1, mem: {0x50: "40000C00"}}}
  - name: the timer ends a wait when it passes below zero
    source: SS FIELD, order 54
    power_on: true
    given: {PSW: 0x0102000000000400, mem: {0x50: "00000600", 0x58: "00020000 00000900"}}
    time: 39999
    halts: false
    expect: {IA: 0x400, mem: {0x50: "00000000"}}
    then:
      - {time: 101, halts: true, expect: {IA: 0x900, mem: {0x18: "01020080", 0x50: "FFFFFA00"}}}
  - name: the timer counts while a program runs, unless it is switched off
    power_on: true
    given: {IA: 0x400, R2: 0x400, mem: {0x50: "00001800", 0x400: "07F2"}}    # BR 2
    time: 20100
    expect: {mem: {0x50: "00001200"}}
    then:
      - {given: {TIMER_OFF: true}, time: 20000, expect: {mem: {0x50: "00001200"}}}
      - {given: {TIMER_OFF: false}, time: 20000, expect: {mem: {0x50: "00000C00"}}}

  # Four words lead to the wait: 197, 14B, 18C and 150. With no update to come, no more time passes.
  - name: a wait with the timer masked leaves the machine idle
    power_on: true
    given: {PSW: 0xFE02000000000400, mem: {0x50: "00001800"}}
    time: 50000
    elapsed: 2
    halts: false
  - name: a wait with the timer switched off leaves the machine idle
    power_on: true
    given: {PSW: 0x0102000000000400, TIMER_OFF: true, mem: {0x50: "00001800"}}
    time: 50000
    elapsed: 2
    halts: false
  - name: a wait with the timer already negative leaves the machine idle
    power_on: true
    given: {PSW: 0x0102000000000400, mem: {0x50: "80001800"}}
    time: 50000
    elapsed: 2
    halts: false

  # SIO 180 and LPSW 508 wait, with the timer masked, for a block of 200,000 bytes, which takes the tape a little over 50 ms.
  - name: the updates of a masked wait are made up when it ends, and the next comes on time
    power_on: true
    media: {tape0: {}}
    given:
      IA: 0x400
      mem:
        0x48: "00000510 00000000 00000C00"
        0x78: "01020000 00000900"
        0x400: "9C000180 82000508"
        0x508: "40020000 00000408  01000000 8000C350 01000000 8000C350 01000000 8000C350 01000000 0000C350"
    time: 59999
    expect: {IA: 0x900, XTR: 0, mem: {0x50: "00000000"}}
    then:
      - {given: {mem: {0x50: "00001800"}}, time: 101, expect: {mem: {0x50: "00001200"}}}
      - {time: 19899, expect: {mem: {0x50: "00001200"}}}
      - {time: 101, expect: {mem: {0x50: "00000C00"}}}
  - name: a timer that runs out in a masked wait joins the pending signals
    power_on: true
    media: {tape0: {}}
    given:
      IA: 0x400
      XTR: 0x40
      mem:
        0x48: "00000510 00000000 00000BFF"
        0x78: "00020000 00000900"
        0x400: "9C000180 82000508"
        0x508: "40020000 00000408  01000000 8000C350 01000000 8000C350 01000000 8000C350 01000000 0000C350"
    time: 59999
    halts: true
    expect: {IA: 0x900, XTR: 0xC0, mem: {0x50: "FFFFFFFF"}}
  - name: the timer stands still during a load
    # The load takes 400 microseconds, and so spans the update at 20 ms.
    power_on: true
    media: {tape0: {records: ["00020000 00000ABC 03000000 20000001 00000000 00000000"]}}
    given: {PSW: 0x0102000000000400, mem: {0x50: "00000A00"}}
    time: 19800
    then:
      - {given: {mem: {0x50: "00000000"}}, press: [load, 0x180], time: 2000, halts: true, expect: {IA: 0xABC, XTR: 0, mem: {0x50: "00000000"}}}
  - name: Load and Reset count the updates of a masked wait, and drop their signal
    # The wait is for four writes to tape, of 12.7 ms each. 400: SIO 180; LPSW 508
    power_on: true
    media: {tape0: {}, tape1: {records: ["00020000 00000ABC 03000000 20000001 00000000 00000000"]}}
    given:
      IA: 0x400
      mem:
        0x48: "00000510"
        0x400: "9C000180 82000508"
        0x508: "40020000 00000408  01000000 8000C350 01000000 8000C350 01000000 8000C350 01000000 0000C350"
    time: 22000
    then:
      - {press: reset, time: 10, expect: {XTR: 0, mem: {0x50: "FFFFFA00"}}}
      - {given: {PSW: 0x400}, time: 20000}
      - {press: [load, 0x181], time: 2000, halts: true, expect: {IA: 0xABC, XTR: 0, mem: {0x50: "FFFFF400"}}}
  - name: a timer that is switched off has no updates to make up
    power_on: true
    media: {tape0: {}}
    given:
      IA: 0x400
      TIMER_OFF: true
      mem:
        0x48: "00000510 00000000 00000BFF"
        0x78: "00020000 00000900"
        0x400: "9C000180 82000508"
        0x508: "40020000 00000408  01000000 8000C350 01000000 8000C350 01000000 8000C350 01000000 0000C350"
    time: 59999
    halts: true
    expect: {IA: 0x900, XTR: 0, mem: {0x50: "00000BFF"}}
  - name: a masked wait after an update makes up only the later ones
    power_on: true
    media: {tape0: {}}
    given: {PSW: 0x0102000000000400, mem: {0x50: "00003000"}}
    time: 25000
    expect: {mem: {0x50: "00002A00"}}
    then:
      - given:                      # the tape runs from 25 ms to 75 ms, past the updates of 40 and 60
          PSW: 0x0000000000000400
          mem:
            0x48: "00000510"
            0x78: "00020000 00000900"
            0x400: "9C000180 82000508"
            0x508: "40020000 00000408  01000000 8000C350 01000000 8000C350 01000000 8000C350 01000000 0000C350"
        time: 54000
        halts: true
        expect: {IA: 0x900, mem: {0x50: "00001E00"}}
