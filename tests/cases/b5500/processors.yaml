# Processor 2. Processor 1 begins with an Initiate Control Word in A. Processor 2's control words are from 1500 on, its program at 1000
# and its Program Reference Table at 2000. In character mode, its caller's mark and return words are at 1470. Addresses are octal.
machine: b5500
origin: model-labelled from the B 5281 manual, and from the errata where it is silent
cases:
  - name: processor 2 runs in normal state until it is interrupted, and processor 1 serves the request
    source: "7.92"
    # At 100: IP2, ITI, LITC 3, BBW
    # At 1000: LITC 5, COM, LITC 6
    # At 44: ZP1
    given: {A: 0o6000000000001501, AROF: 1, mem: {0o100: [0o4211021100144131], 0o1000: [0o0024101100300055], 0o1500: [0o6002000000000000, 0o6000000000001000], 0o44: [0o2411005500550055]}}
    start: 0o100
    time: 1000
    expect: {C: 0o44, P2BF: 0, P2_I: 0, P1_I: 0, mem: {0o1500: [0o6002000000000000, 0o6002000000001000], 0o2010: [0o6000000000001501, 5]}}
    halts: true
    then:
      - {processor: 1, steps: 0, expect: {NCSF: 0, R: 0, C: 0o1000, L: 2}}

  - name: processor 2 runs on until Halt P2, which ends once its registers are stored
    source: "7.90"
    # It is in character mode, in a loop of one syllable.
    # At 100: IP2, LITC 2, BBW, NOP, HP2, ZP1
    # At 1000: JRV 1
    given: {A: 0o6000000000101502, AROF: 1, mem: {0o100: [0o4211001041310055, 0o2211241100550055], 0o1000: [0o0157005500550055], 0o1470: [0o6002000000000000, 0o6000000147000000], 0o1500: [0o6000000170000000, 0o6000000000000000, 0o6000000147101000]}}
    start: 0o100
    time: 100
    expect: {P2BF: 1, HP2F: 0, mem: {0o2010: [0]}}
    then:
      - {processor: 1, steps: 0, expect: {NCSF: 1, CWMF: 1, C: 0o1000, S: 0o1700}}
      - start: 0o101
        time: 200
        expect: {C: 0o101, L: 2, P2BF: 0, HP2F: 0, P2_I: 0, mem: {0o2010: [0o6000000000101502]}}
        halts: true

  - name: processor 2's request interrupts processor 1 in normal state
    source: "7.89"
    # At 100: IP2, OPDC 200, IP1
    # At 1000: LITC 7, LITC 3, DIV, COM
    # At 44: ZP1
    # At 3000: LITC 2, BBW
    given: {A: 0o6000000000001501, AROF: 1, mem: {0o100: [0o4211100241110055], 0o1000: [0o0034001410011011], 0o1500: [0o6002000000000000, 0o6000000000001000], 0o44: [0o2411005500550055], 0o200: [0o6000000000003501], 0o3000: [0o0010413100550055], 0o3500: [0o6004000000000000, 0o6000000000003000]}}
    start: 0o100
    time: 1000
    expect: {C: 0o44, NCSF: 0, P2BF: 0, P2_I: 0}
    halts: true

  - name: a request of Central Control does not interrupt processor 2
    source: "7.89"
    # At 100: IP2, LITC 2, BBW
    # At 1000: JRV 1
    given: {CCI: 0b10000000000000, A: 0o6000000000101502, AROF: 1, mem: {0o100: [0o4211001041310055], 0o1000: [0o0157005500550055], 0o1470: [0o6002000000000000, 0o6000000147000000], 0o1500: [0o6000000170000000, 0o6000000000000000, 0o6000000147101000]}}
    start: 0o100
    time: 100
    expect: {P2BF: 1, CCI: 0b10000000000000}

  - name: Store For Test idles processor 2
    source: "7.100"
    # At 100: IP2, ZP1
    # At 1000: SFT
    given: {A: 0o6000000000001501, AROF: 1, mem: {0o100: [0o4211241100550055], 0o1000: [0o3411005500550055], 0o1500: [0o6002000000000000, 0o6000000000001000], 0: [0o200]}}
    start: 0o100
    time: 1000
    expect: {P2BF: 0, mem: {0o2010: [0o6000000000001503]}}
    halts: true
    then:
      - {processor: 1, steps: 0, expect: {C: 0, NCSF: 0}}

  - name: processor 2 is initiated from control state, whatever Load left in it
    source: "7.92"
    processor: 1
    given: {NCSF: 1, AROF: 1, BROF: 1, A: 7, B: 7}
    steps: 0
    then:
      # These control words lie below 1000, where normal state could not read them.
      # At 100: IP2, LITC 2, BBW
      # At 1000: ZP1
      - given: {A: 0o6000000000000501, AROF: 1, mem: {0o100: [0o4211001041310055], 0o500: [0o6002000000000000, 0o6000000000001000], 0o1000: [0o2411005500550055]}}
        start: 0o100
        time: 100
        expect: {P2BF: 1, P2_I: 0}
      - {processor: 1, steps: 0, expect: {NCSF: 1, R: 0o20, C: 0o1000, L: 1, AROF: 0, BROF: 0}}

  - name: initiating processor 2 is a step of its own
    source: "7.92"
    # Two steps are processor 1's.
    # At 100: IP2, ZP1
    # At 1000: LITC 5
    given: {A: 0o6000000000001501, AROF: 1, mem: {0o100: [0o4211241100550055], 0o1000: [0o0024005500550055], 0o1500: [0o6002000000000000, 0o6000000000001000]}}
    start: 0o100
    steps: 3
    then:
      - {processor: 1, steps: 0, expect: {NCSF: 1, C: 0o1000, L: 0}}
      - {processor: 1, expect: {C: 0o1000, L: 1, A: 5}}

  - name: processor 2 takes the top of its stack into X in character mode
    source: "7.92"
    # At 100: IP2, LITC 2, BBW
    # At 1000: JRV 1
    given: {A: 0o6000000000101502, AROF: 1, mem: {0o100: [0o4211001041310055], 0o1000: [0o0157005500550055], 0o1470: [0o6002000000000000, 0o6000000147000000], 0o1500: [0o6000000170000000, 0o6000000000000000, 0o6000000147101000]}}
    start: 0o100
    time: 100
    then:
      - {processor: 1, steps: 0, expect: {AROF: 0, BROF: 0, X: 0o147700000}}
