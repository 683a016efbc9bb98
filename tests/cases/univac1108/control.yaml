# Protection, relative addressing and the unfinished instruction, at their edges.
machine: univac1108
origin: model-labelled from the UNIVAC 1108 manual UP-4053 and the readings in the spec's errata
cases:
  # BI is 10, BS 1 and BD 20; blocks 10 to 11 and 22 to 23 are open.
  - name: the last word of the I area's upper block is open
    given: {PSR: 0o004010001020, SLR: 0o011010023022, P: 0o10000, mem: {0o10000: [0o100000001777], 0o11777: [5]}}
    expect: {A0: 5, FAULT: 0}
  - name: the last word of the D area's upper block is open
    given: {PSR: 0o004010001020, SLR: 0o011010023022, P: 0o10000, mem: {0o10000: [0o100000003777], 0o23777: [5]}}
    expect: {A0: 5, FAULT: 0}
  - name: the next word is closed, and the fault captures K+1
    given: {PSR: 0o004010001020, SLR: 0o011010023022, P: 0o10000, mem: {0o243: [0o745660200430], 0o10000: [0o100000004000], 0o24000: [5]}}
    steps: 2
    expect: {A0: 0, EX11: 0o10001, P: 0o430, PSR: 0o300010001020}
  - name: an address in the D area is not checked against the I limits
    given: {PSR: 0o004010001006, SLR: 0o011010023022, P: 0o10000, mem: {0o10000: [0o100000002000]}}
    expect: {FAULT: 0o243}
  - name: an indirect word is protected
    given: {PSR: 0o004010001020, SLR: 0o011010023022, P: 0o10000, mem: {0o10000: [0o100000204000], 0o24000: [0o15]}, A1: 5}
    expect: {A0: 0, FAULT: 0o243}
  - name: the target of Execute is protected
    given: {PSR: 0o004010001020, SLR: 0o011010023022, P: 0o10000, mem: {0o10000: [0o724000004000], 0o24000: [0o107000000005]}}
    expect: {A0: 0, FAULT: 0o243}
  - name: a jump that is not taken is not checked
    given: {PSR: 0o004010001020, SLR: 0o011010023022, P: 0o10000, mem: {0o10000: [0o740400004000]}}
    expect: {P: 0o10001, FAULT: 0}
  - name: a block transfer stops at the limit
    given: {PSR: 0o004010001020, SLR: 0o011010023022, P: 0o10000, A0: 7, R1: 5, X1: 0o14, X2: 0o1003776, mem: {0o10000: [0o220041400000]}}
    expect: {R1: 3, FAULT: 0o243, mem: {0o23776: [7, 7, 0]}}
  - name: an absolute address is still checked
    given: {PSR: 0o204010001020, SLR: 0o011010023022, P: 0o10000, mem: {0o10000: [0o100000202000]}}
    expect: {FAULT: 0o243}

  - name: a guarded program may write registers 37, 101 and 117
    given: {PSR: 0o004000000000, A0: 5, P: 0o1000, mem: {0o1000: [0o010000000037, 0o010000000101, 0o010000000117]}}
    steps: 3
    expect: {A19: 5, R1: 5, R15: 5, FAULT: 0}
  - name: a guarded program may not write register 40
    given: {PSR: 0o004000000000, A0: 5, P: 0o1000, mem: {0o1000: [0o010000000040]}}
    expect: {IACR0: 0, FAULT: 0o243}
  - name: write-only protection covers register 120
    given: {PSR: 0o010000000000, A0: 5, P: 0o1000, mem: {0o1000: [0o010000000120]}}
    expect: {ER0: 0, FAULT: 0o243}
  - name: an 1107 program may write register 120
    given: {PSR: 0o024000000000, A0: 5, P: 0o1000, mem: {0o1000: [0o010000000120]}}
    expect: {ER0: 5, FAULT: 0}
  - name: a guarded program may read the executive's registers
    given: {PSR: 0o004000000000, EA0: 5, P: 0o1000, mem: {0o1000: [0o100000000154]}}
    expect: {A0: 5, FAULT: 0}
  - name: write-only protection allows executive instructions
    given: {PSR: 0o010000000000, A0: 5, P: 0o1000, mem: {0o1000: [0o727000000014]}}
    expect: {SLR: 5, FAULT: 0}
  - name: an illegal input/output code is guarded
    given: {PSR: 0o004000000000, P: 0o1000, mem: {0o1000: [0o757400000000]}}
    expect: {FAULT: 0o243}
  - name: another illegal code is illegal in guard mode too
    given: {PSR: 0o004000000000, P: 0o1000, mem: {0o1000: [0o737400000000]}}
    expect: {FAULT: 0o241}

  - name: 1107 mode ignores bit 16 in choosing the base
    given: {PSR: 0o020010001020, X1: 0o200000, P: 0o10000, mem: {0o10000: [0o100001001000], 0o11000: [5]}}
    expect: {A0: 5}
  - name: 1107 mode cuts the address after the base is added
    given: {PSR: 0o020610001020, P: 0o1000, mem: {0o1000: [0o100000001000], 0o11000: [5]}}
    expect: {A0: 5}
  - name: an absolute address below 200 is storage
    given: {PSR: 0o200000000000, A1: 6, P: 0o1000, mem: {0o15: [5], 0o1000: [0o100000200015]}}
    expect: {A0: 5}

  # The executive returns by LPS and AAIJ, and the program then calls with LMJ X1.
  - name: a program resumed in its I area captures a relative P
    given: {PSR: 0o300010001020, X0: 0o000010001020, P: 0o1000, mem: {0o1000: [0o726400000000, 0o743400211500], 0o11500: [0o745420000600]}}
    steps: 3
    expect: {X1: 0o1501, P: 0o10600}
  - name: a program resumed in its D area captures a relative P
    given: {PSR: 0o300010001020, X0: 0o000010001020, P: 0o1000, mem: {0o1000: [0o726400000000, 0o743400222500], 0o22500: [0o745420000600]}}
    steps: 3
    expect: {X1: 0o2501, P: 0o10600}
  - name: so does one resumed by an executive that has no bases
    given: {PSR: 0o100000000000, X0: 0o000010001020, P: 0o1000, mem: {0o1000: [0o726400000000, 0o743400010500], 0o10500: [0o745420000600]}}
    steps: 3
    expect: {X1: 0o501}
  - name: the limits tell the areas apart when the D area follows a short I area
    given: {PSR: 0o004010177002, SLR: 0o010010020011, P: 0o11500, mem: {0o11500: [0o745420000600]}}
    expect: {X1: 0o7501}
  - name: a D area below the I area
    given: {PSR: 0o000700177002, P: 0o11500, mem: {0o11500: [0o745420000600]}}
    expect: {X1: 0o7501}

  - name: a fault in the instruction after LPS saves the new state
    given: {A0: 0o040000000000, P: 0o1000, mem: {0o242: [0o742000002000], 0o1000: [0o726400000014, 0o724400000000], 0o2000: [0o743000000000]}}
    steps: 4
    expect: {X0: 0o040000000000, PSR: 0o300000000000, P: 0o2001}
  - name: each of two LPS instructions takes effect one instruction late
    given: {A0: 0o100000000000, A1: 0o040000000000, P: 0o1000, mem: {0o1000: [0o726400000014, 0o726400000015, 0o107040000005, 0o107040000006]}}
    steps: 4
    expect: {EA2: 5, A2: 6, PSR: 0o040000000000}

  - name: an endless indirect chain takes 64 levels a step
    given: {P: 0o1000, mem: {0o1000: [0o100000202000], 0o2000: [0o202000]}}
    steps: 3
    expect: {P: 0o1001, UNFINISHED: 1}
    elapsed: 146.25
  - name: a search of any length is one step
    given: {A0: 1, X1: 0o1000000, R1: 0o377777, P: 0o1000, mem: {0o1000: [0o620001402000], 0o302000: [1]}}
    expect: {P: 0o1002, X1: 0o1300001, R1: 0o77776}
  - name: the executive's searches use its own count and mask
    given: {PSR: 0o100000000000, EA0: 0o17, ER1: 1, ER2: 7, R1: 9, R2: 0o77, P: 0o1000, mem: {0o1000: [0o710000002000], 0o2000: [7]}}
    expect: {P: 0o1002, ER1: 0, R1: 9}
