# Rules that the manual states only in sentences. Addresses are octal.
machine: univac490
origin: model-labelled from the manual, the UNIVAC 490 Real-Time Computer manual (1961); line numbers are those of its text
cases:
  - name: a fault of the Increment Clock waits for the end of a repeat
    source: line 2187, all interrupts are locked out in repeat mode; line 2814 excepts error interrupts only from the other lockout
    # RPT.1750  ADD.A.1  JP.1002; 00000 stops
    power_on: true
    given: {P: 0o1000, mem: {0: [0o6140002000], 0o37: [0o7777777777], 0o1000: [0o7000001750, 0o2000000001, 0o6100001002]}}
    time: 10000
    halts: true
    expect: {A: 1000, B7: 0}

  - name: function 01 writes at 12.5 kc, so a block of 500 frames is still going after 35 milliseconds
    source: lines 2761 and 2763
    # EX.FCT.C6.W(201)  OUT.C6.W(200)  JP.1002.C6ACTIVEOUT  JP.2000.STOP
    media: {tape0: {}}
    given:
      P: 0o1000
      mem:
        0o200: [0o0314303000, 0o0100000000]
        0o1000: [0o1333000201, 0o7433000200, 0o6330001002, 0o6140002000]
    time: 35000
    halts: false
    expect: {P: 0o1002}

  - name: an update of the Increment Clock takes one memory cycle
    source: lines 85 and 2856
    power_on: true
    given: {P: 0o1000, REAL_TIME_CLOCK_OFF: true, mem: {0o1000: [0o6100001000]}}
    steps: 200
    elapsed: 1206
    expect: {mem: {0o37: [1]}}
