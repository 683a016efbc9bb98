# Clocks, channels and their interrupts. Programs start at 1000 and end in a jump to itself, which waits.
# An interrupt location holds LMJ X11,3000, and 3000 another such jump.
machine: univac1108
origin: model-labelled from the UNIVAC 1108 manual UP-4053, and our own function and status words
cases:
  - name: the clock interrupts on the tick after zero
    given: {REAL_TIME_CLOCK: 1, P: 0o1000, mem: {0o231: [0o745660003000], 0o1000: [0o237000000002, 0o742000001001]}}
    steps: 3
    expect: {P: 0o3000, EX11: 0o1001, R0: 0o777776}
    elapsed: 600.75
  - name: a clock that is switched off keeps its count
    given: {R1: 400, A0: 1, P: 0o1000, mem: {0o1000: [0o237000000001, 0o620000002000, 0o100020000100]}}
    steps: 3
    expect: {A1: 1, P: 0o1003}
  - name: a running clock counts during a search
    given: {REAL_TIME_CLOCK: 1, R1: 600, A0: 1, P: 0o1000, mem: {0o1000: [0o237000000011, 0o620000002000, 0o040000000015]}}
    steps: 3
    expect: {A1: 7, P: 0o1003}
  - name: an interrupted search captures its own address
    given: {REAL_TIME_CLOCK: 1, R1: 1000, A0: 1, X1: 0o1000000, P: 0o1000, mem: {0o231: [0o745660003000], 0o1000: [0o237000000000, 0o620001402000]}}
    steps: 3
    expect: {P: 0o3000, EX11: 0o1001, R1: 738, X1: 0o1000406, UNFINISHED: 0}
  - name: an interrupted block transfer captures its own address
    given: {REAL_TIME_CLOCK: 1, R1: 1000, X1: 0o1000000, X2: 0o1010000, P: 0o1000, mem: {0o231: [0o745660003000], 0o1000: [0o237000000000, 0o220041402000]}}
    steps: 3
    expect: {P: 0o3000, EX11: 0o1001, R1: 868, X2: 0o1010204}
  - name: a search goes on after an event while interrupts are locked out
    given: {REAL_TIME_CLOCK: 1, LOCKOUT: 1, R1: 1000, A0: 1, X1: 0o1000000, P: 0o1000, mem: {0o1000: [0o237000000000, 0o620001402000]}}
    steps: 3
    expect: {P: 0o1002, R1: 0, X1: 0o1001750}
  - name: the day clock counts at 216 and interrupts on every tenth count
    given: {DAY_CLOCK: 1, DAY_COUNT: 8, P: 0o1000, mem: {0o217: [0o745660003000], 0o1000: [0o742000001000]}}
    steps: 3
    expect: {P: 0o3000, DAY_CLOCK: 1, mem: {0o216: [10]}}
    elapsed: 1200000.75
  - name: PAIJ in guard mode faults after 100 microseconds
    given: {PSR: 0o004000000000, SLR: 0o777000777000, P: 0o1000, mem: {0o243: [0o745660003000], 0o1000: [0o725400001001, 0o742000001001]}}
    steps: 3
    expect: {P: 0o3000, EX11: 0o1001}
    elapsed: 101.5

  # LFCM 7, LOCM 7 and LICM 6 with counts of zero, AAIJ; the handler's LMJ is followed by AAIJ.
  - name: monitor interrupts wait for AAIJ, and input comes first
    given:
      LOCKOUT: 1
      P: 0o1000
      mem:
        0o220: [0o745420003000, 0o745440003000, 0o745460003000]
        0o1000: [0o754560002000, 0o752560002000, 0o750540002000, 0o743400001004]
        0o3000: [0o743400004000]
    steps: 7
    expect: {EX1: 0o1004, EX2: 0o4000, EX3: 0, INTERRUPT_CHANNEL: 7}
  - name: no interrupt comes between LPS and the next instruction
    given: {LOCKOUT: 1, A0: 0o040000000000, P: 0o1000, mem: {0o220: [0o745660003000], 0o1000: [0o750540002000, 0o726400000014, 0o743400004000]}}
    steps: 4
    expect: {EX11: 0o4000, X0: 0o040000000000, P: 0o3000}

  - name: an unknown function gives an external interrupt with its status
    given: {A0: 0o1002000, P: 0o1000, mem: {0o223: [0o745660003000], 0o1000: [0o754020000014, 0o742000001001], 0o2000: [0o670200000000], 0o3000: [0o742000003000]}}
    steps: 6
    expect: {P: 0o3000, INTERRUPT_CHANNEL: 1, OACR1: 0o2001, mem: {0o230: [0o500200000000]}}
  - name: a unit that is not there is not ready
    given: {A0: 0o1002000, P: 0o1000, mem: {0o223: [0o745660003000], 0o1000: [0o754120000014, 0o742000001001], 0o2000: [0o420000000000], 0o3000: [0o742000003000]}}
    steps: 6
    expect: {P: 0o3000, INTERRUPT_CHANNEL: 5, mem: {0o230: [0o740000000000]}}
  - name: PACI holds an external interrupt back
    given: {EXTERNAL_LOCKOUT: 1, A0: 0o1002000, P: 0o1000, mem: {0o223: [0o745660003000], 0o1000: [0o754020000014, 0o742000001001], 0o2000: [0o670200000000]}}
    steps: 6
    expect: {P: 0o1001, mem: {0o230: [0]}}
  # No line interrupts, but a tape unit with no tape does.
  - name: an ESI channel has its own external interrupt
    given: {ESI1: 1, A0: 0o1002000, P: 0o1000, mem: {0o227: [0o745660003000], 0o1000: [0o754020000014, 0o742000001001], 0o2000: [0o21], 0o3000: [0o742000003000]}}
    steps: 8
    expect: {P: 0o3000, INTERRUPT_CHANNEL: 1, mem: {0o230: [0o740100000000]}}

  # LFC write, JFC, LOCM upward; the monitor's handler does LICM downward, and LFC read.
  - name: words written to the drum are read back through a decrementing buffer
    given:
      P: 0o1000
      mem:
        0o220: [0o745660003000, 0o742000001004]
        0o1000: [0o754000002000, 0o755000001001, 0o752400002001, 0o742000001003, 0o750400002002, 0o754000002003, 0o743400001003]
        0o2000: [0o1002004, 0o3002006, 0o400002002021, 0o1002005, 0o020000000100, 0o420000000101, 1, 2, 3]
        0o3000: [0o742000003000]
    steps: 60
    expect: {P: 0o3000, OACR0: 0o2006, IACR0: 0o400000002017, mem: {0o2017: [0, 3, 2]}}
  # LOCM 8, and LFC 8 to start line 2.
  - name: an ESI line takes half words under its own access control word
    given:
      ESI8: 1
      A0: 0o1004000
      P: 0o1000
      mem:
        0o225: [0o745660003000]
        0o1000: [0o752600000000, 0o754200000014, 0o742000001002]
        0o2002: [0o3004001]
        0o3000: [0o742000003000]
        0o4000: [0o21, 0o102000101, 0o103]
    steps: 30
    expect: {P: 0o3000, INTERRUPT_CHANNEL: 8, IACR8: 0o2002, mem: {0o2002: [0o100000004002]}}
