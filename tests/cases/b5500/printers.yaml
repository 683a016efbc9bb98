# The line printers. Each frees its channel at once, and interrupts again when its line is done: after 60,000 microseconds,
# and 10 a character.
# The program at 100 is LITC 200, IIO, and then the idle loop ITI, LITC 3, BBW. It initiates the descriptor at 200, and after six steps
# is at cell 27, with the result in cell 14. That takes 18 microseconds, 100 for the channel, and the unit's time.
# The manual describes only the operators. Addresses are octal, and unit numbers and counts decimal.
machine: b5500
origin: model-labelled from the descriptor layouts in channels.yaml, which are those of sims and retro-b5500, and from our estimates of times
cases:
  - name: printer A stays busy until it interrupts at cell 25
    source: "7.91"
    # Order: unit 22, count 1, counted, single space, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 22, counted, address 1001
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540010104001000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, UNITS_BUSY: 0x00000800, CCI: 0, mem: {0o14: [0o0540000100001001]}}
    elapsed: 118
    prints: "ONE~\n"
    then:
      # Back to the idle loop.
      - {given: {C: 0o100, L: 2}, steps: 4, expect: {C: 0o25, UNITS_BUSY: 0, CCI: 0}, elapsed: 60080}

  - name: printer B interrupts at cell 26
    source: "7.91"
    # Order: unit 26, count 2, counted, double space, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 26, counted, address 1002
    media: {lpb: {}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0640020102001000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, UNITS_BUSY: 0x00000400, mem: {0o14: [0o0640000100001002]}}
    written: {lpb: {text: "ONE~    TWO\n\n"}}
    then:
      # Back to the idle loop.
      - {given: {C: 0o100, L: 2}, steps: 4, expect: {C: 0o26, UNITS_BUSY: 0, CCI: 0}}

  - name: a busy printer prints nothing
    source: "7.91"
    # Order: unit 22, count 1, counted, single space, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 22, counted, address 1001
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540010104001000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0540000100001001]}}
    then:
      # Order: unit 22, count 1, counted, single space, address 1000
      # Result: unit 22, count 1, counted, busy, address 1000
      - given: {mem: {0o200: [0o0540010104001000]}}
        start: 0o100
        steps: 6
        expect: {C: 0o27, UNITS_BUSY: 0x00000800, mem: {0o14: [0o0540010100101000]}}
        elapsed: 118
        prints: ""

  - name: a line is fifteen words if the count is not to be obeyed
    source: "7.91"
    # Order: unit 22, count 2, single space, address 1000
    # At 1000: FIRST
    # At 1016: 15TH    NOT THIS
    # Result: unit 22, count 2, address 1017
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540020004001000], 0o1000: [0o2631516263606060], 0o1016: [0o0105633060606060, 0o4546636063303162]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0540020000001017]}}
    prints: "FIRST   0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000015TH\n"

  - name: a line is fifteen words if the count is zero
    source: "7.91"
    # Order: unit 22, counted, single space, address 1000
    # At 1000: FIRST
    # At 1016: 15TH    NOT THIS
    # Result: unit 22, counted, address 1017
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540000104001000], 0o1000: [0o2631516263606060], 0o1016: [0o0105633060606060, 0o4546636063303162]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0540000100001017]}}
    prints: "FIRST   0000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000015TH\n"

  - name: without an order to space, the paper stays
    source: "7.91"
    # Order: unit 22, count 1, counted, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 22, counted, address 1001
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540010100001000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0540000100001001]}}
    prints: "ONE~"

  - name: double spacing wins against single
    source: "7.91"
    # Order: unit 22, count 1, counted, single space, double space, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 22, counted, address 1001
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540010106001000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0540000100001001]}}
    prints: "ONE~\n\n"

  - name: a skip to channel 1 begins a page, and wins against spacing
    source: "7.91"
    # Order: unit 22, count 1, counted, double space, skip 1, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 22, counted, address 1001
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540010102101000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0540000100001001]}}
    prints: "ONE~\n\f\n"

  - name: an inhibited order only moves the paper
    source: "7.91"
    # Order: unit 22, inhibit, single space, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 22, inhibit, address 1000
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540004004001000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0540004000001000]}}
    prints: "\n"

  - name: a printer cannot be read
    source: "7.91"
    # Order: unit 22, read, single space, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 22, read, not ready, address 1000
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540000044001000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, UNITS_BUSY: 0, mem: {0o14: [0o0540000040401000]}}
    elapsed: 118
    prints: ""

  - name: a listing that cannot be written is reported as a tape without a ring is
    source: "7.91"
    # Order: unit 22, count 1, counted, address 1000
    # At 1000: ONE~    TWO
    # Result: unit 22, counted, address error, read error, address 1001
    media: {lpa: {read_only: true}}
    given: {mem: {0o100: [0o1000441102110014, 0o4131005500550055], 0o200: [0o0540010100001000], 0o1000: [0o4645253760606060, 0o6366466060606060]}}
    start: 0o100
    steps: 6
    expect: {C: 0o27, mem: {0o14: [0o0540000112001001]}}
