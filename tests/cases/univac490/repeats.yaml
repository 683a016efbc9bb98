machine: univac490
origin: model-labelled from the manual, and from the readings in the errata
cases:
  - name: a skip ends a repeat
    given: {P: 0o1000, mem: {0o1000: [0o7010000005, 0o1143000500, 0o6140003000, 0o6140002000], 0o500: [1, 0, 1]}}
    steps: 10
    expect: {P: 0o2000, B7: 3}
    halts: true
  - name: a replace after a repeat does not add B6
    given: {P: 0o1000, B6: 2, mem: {0o1000: [0o7000000001, 0o1100000000, 0o3603000500], 0o500: [4]}}
    steps: 3
    expect: {mem: {0o500: [5, 0, 0]}}
  - name: an interrupt waits for the end of a repeat, and no longer
    given: {P: 0o1000, mem: {0o64: [0o6140002000], 0o200: [0o0040100400], 0o1000: [0o7623000200, 0o7000000500, 0o2000000001, 0o6140003000]}}
    steps: 400
    expect: {P: 0o2000, A: 0o500, B7: 0}
    halts: true
  - name: a repeated instruction is indexed only by the register that it names
    source: Repeat
    # RPT.2.ADV; ADD.A.W(500+B2)
    given: {P: 0o1000, B1: 4, B2: 1, mem: {0o1000: [0o7010000002, 0o2003200500], 0o500: [1, 2, 4, 0o10, 0o20, 0o40, 0o100]}}
    steps: 3
    expect: {A: 6, P: 0o1002}
