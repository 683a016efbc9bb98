machine: univac490
origin: model-labelled from chapter 9 of the manual, and from the readings in the errata
# A word that begins 6140 stops the computer with P at its address.
cases:
  - name: the manual's five-word buffer ends with its lower half past the last address
    source: Input-Output Buffers
    given: {P: 0o2000, mem: {0o200: [0o0100401000, 0o4200000000], 0o1000: [1, 1, 1, 1, 1, 1], 0o2000: [0o7313000200, 0o1313000201, 0o6210002002, 0o6140003000]}}
    steps: 4000
    expect: {P: 0o3000, mem: {0o102: [0o0100401005], 0o1000: [0, 0, 0, 0, 0, 1]}}
  - name: what is written on the drum is read back, with an input monitor interrupt
    given:
      P: 0o1000
      mem:
        0o42: [0o6140002000]
        0o200: [0o0030100300, 0o0200000005, 0o0040200400, 0o4200000004]
        0o300: [0o1234567012, 0o7654321076]
        0o400: [7]
        0o1000: [0o7413000200, 0o1313000201, 0o6310001002, 0o7513000202, 0o1313000203, 0o6100001005]
    steps: 8000
    expect: {P: 0o2000, LOCKOUT: 1, mem: {0o400: [0, 0o1234567012, 0o7654321076]}}
  - name: a buffer without monitor does not interrupt
    given: {P: 0o1000, mem: {0o64: [0o6140002000], 0o200: [0o0030000300], 0o1000: [0o7423000200, 0o6100001001]}}
    steps: 10
    expect: {P: 0o1001, mem: {0o124: [0o0030000301]}}
  - name: terminating a buffer cancels its monitor interrupt
    source: Terminate Output Buffer
    given: {P: 0o1000, mem: {0o64: [0o6140002000], 0o200: [0o0030100300], 0o1000: [0o7623000200, 0o6720000000, 0o6100001002]}}
    steps: 400
    expect: {P: 0o1002, mem: {0o124: [0o0030100301]}}
  - name: an external interrupt on a low channel comes before an output monitor on a high one
    source: Input-Output Priority Structure
    given:
      P: 0o1000
      LOCKOUT: 1
      mem: {0o22: [0o6140002000], 0o64: [0o6140003000], 0o200: [0o0030000300, 0o7700000000], 0o1000: [0o7623000200, 0o1313000201, 0o6010001003]}
    steps: 4
    expect: {P: 0o2000}
  - name: the higher channel interrupts first
    source: Input-Output Priority Structure
    given:
      P: 0o1000
      LOCKOUT: 1
      mem: {0o22: [0o6140002000], 0o27: [0o6140003000], 0o201: [0o7700000000], 0o1000: [0o1313000201, 0o1337000201, 0o6010001003]}
    steps: 4
    expect: {P: 0o3000}
  - name: a function waits until the code of the last interrupt is stored
    source: Input-Output Priority Structure
    given:
      P: 0o1000
      LOCKOUT: 1
      mem: {0o200: [0o7700000000, 0o3300000000], 0o1000: [0o1313000200, 0o1313000201, 0o1713000300, 0o1713000301]}
    steps: 4
    expect: {mem: {0o300: [0o5000000000, 0o4000000000]}}
  - name: storing the code drops the interrupt signal
    source: Store C Channel
    given:
      P: 0o1000
      LOCKOUT: 1
      mem: {0o22: [0o6140002000], 0o200: [0o7700000000], 0o1000: [0o1313000200, 0o1713000300, 0o6010001003, 0o6140003000]}
    steps: 4
    expect: {P: 0o3000}
  - name: a tape unit without a reel is not ready
    given: {P: 0o1000, mem: {0o26: [0o1733000300], 0o200: [0o4200000003], 0o1000: [0o1333000200, 0o6100001001]}}
    steps: 5
    expect: {mem: {0o300: [0o7400000000]}}
  - name: a search of the drum gives the address of its find
    given: {P: 0o1000, mem: {0o22: [0o1713000300], 0o200: [0o4500000123, 0], 0o1000: [0o1313000200, 0o1313000201, 0o6100001002]}}
    steps: 4000
    expect: {mem: {0o300: [0o0500000123]}}
  - name: automatic recovery loads from the drum and leaves the wired memory
    source: Wired Memory
    given:
      P: 0o1000
      AUTOMATIC_RECOVERY: 1
      mem:
        0o12: [5]
        0o300: [0o1103000012, 0o6140002000]
        0o400: [0o0030100300, 0o0200000000]
        0o1000: [0o7413000400, 0o1313000401, 0o6310001002, 0o7700000000]
    steps: 20000
    expect: {A: 5, P: 0o2000, BOOTSTRAP: 0, LOCKOUT: 1, mem: {0o102: [0o1017710200]}}
  - name: a monitor interrupt is taken once
    source: Internal Interrupt
    # 00064 ADD.A.1; 01000 OUT.C4.W(200).MONITOR; RILJP.1001
    given: {P: 0o1000, mem: {0o64: [0o2000000001], 0o200: [0o0030000300], 0o1000: [0o7623000200, 0o6010001001]}}
    steps: 10
    expect: {A: 1, LOCKOUT: 0}
