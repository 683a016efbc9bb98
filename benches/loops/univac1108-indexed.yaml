# The same loop as a user's program would have it: relocated, under guard mode, and with indexed operands.
machine: univac1108
origin: own loop (AA SA SSC LA J), whose operands are indexed by X1; model-labelled from the closed form
cases:
  - name: indexed add and store loop
    given:
      PSR: 0o004010007020       # guard mode; the I area is based on 10000, and from 10000 up the D area on 20000
      SLR: 0o017010037020
      P: 0o13400
      X1: 0o10000
      mem: {0o13400: [0o140001002000, 0o010001002001, 0o730020000001, 0o100021002001, 0o742000003400], 0o32000: [3]}
    steps: 200000000
    expect: {P: 0o13400, A0: 120000000, A1: 120000000, mem: {0o32001: [120000000]}}
