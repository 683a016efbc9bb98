# Which instructions Repeat repeats, and what ends it. B7 is the count, and RP a,n adds n to the index after each execution.
# The first step is the Repeat itself.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  # The R column of the repertoire card.
  - name: Inclusive OR is repeated
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, B7: 2, mem: {0o100: [1, 4], 0o1000: [0x1E600001, 0x04820040]}}    # RP 4,1; OR 1,0100,1
    steps: 3
    expect: {A1: 5, B1: 2, B7: 0}

  - name: Count Ones is repeated
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, B7: 2, mem: {0o100: [1, 7], 0o1000: [0x1E600001, 0x08820040]}}    # RP 4,1; CNT 1,0100,1
    steps: 3
    expect: {A1: 3, B1: 2, B7: 0}

  - name: a load of the top quarter is repeated
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, B7: 2, mem: {0o100: [0x11000000, 0x22000000], 0o1000: [0x1E600001, 0x20F20040]}}    # RP 4,1; LA 1,0100,7,1
    steps: 3
    expect: {A1: 0x22, B7: 0}

  - name: a store to the top quarter is repeated
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, A1: 5, B7: 2, mem: {0o1000: [0x1E600001, 0x50F20040]}}    # RP 4,1; SA 1,0100,7,1
    steps: 3
    expect: {B7: 0, mem: {0o100: [0x05000000, 0x05000000]}}

  - name: Store Magnitude to the top quarter is repeated
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, A1: 0xFFFFFFFA, B7: 2, mem: {0o1000: [0x1E600001, 0x5CF20040]}}    # RP 4,1; SM 1,0100,7,1
    steps: 3
    expect: {B7: 0, mem: {0o100: [0x05000000, 0x05000000]}}

  - name: a store with k=0 is repeated, and stores nothing
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, B7: 2, mem: {0o1000: [0x1E600001, 0x58820040]}}    # RP 4,1; SNA 1,0100,0,1
    steps: 3
    expect: {B1: 2, B7: 0, mem: {0o100: [0, 0]}}

  - name: Clear Bit is repeated, on the same bit of each word
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, B7: 2, mem: {0o100: [3, 7], 0o1000: [0x1E600001, 0x68020040]}}    # RP 4,1; BZ 0,0100,1
    steps: 3
    expect: {B7: 0, mem: {0o100: [2, 6]}}

  - name: Double Store is executed once
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, A1: 5, A2: 7, B7: 2, mem: {0o1000: [0x1E600001, 0x08F20040]}}    # RP 4,1; DS 1,0100,1
    steps: 2
    expect: {P: 0o1002, B1: 0, B7: 2, mem: {0o100: [5, 7, 0]}}

  - name: an illegal code is not taken up by Repeat
    source: "Repeat Mode"
    given: {P: 0o1000, ASR: 0o201000, B7: 2, mem: {0o1000: [0x1E600001, 0x08100000]}}    # RP 4,1; code 02 1
    expect: {P: 0o1001, REPEATING: 0}
    then:
      - expect: {DSW2_CODE: 0b0010, DSW2_P: 0o1002, B7: 2}

  - name: a repeated Load CMR Task steps through control memory
    source: "Load CMR Task, note"
    given: {P: 0o1000, ASR: 0o201000, B7: 2, mem: {0o100: [5, 7], 0o1000: [0x1E600001, 0xB0220040]}}    # RP 4,1; LCT 2,0100,1
    steps: 3
    expect: {A2: 5, A3: 7, B7: 0}

  # The count.
  - name: a count of zero skips one instruction, and the next is executed once
    source: "Repeat"
    given: {P: 0o1000, ASR: 0o201000, B7: 0, mem: {0o1000: [0x1E600001, 0x20800005, 0x31020007]}}    # RP 4,1; LA 1,5; AA 2,7,0,1
    steps: 2
    expect: {P: 0o1003, A1: 0, A2: 7, B1: 0}

  - name: on the interrupt set the count is in the interrupt B7
    source: "Table 7; Repeat"
    given: {P: 0o1000, ASR: 0o207000, IB7: 2, mem: {0o1000: [0x1E600001, 0x30800005, 0x21000007]}}    # RP 4,1; AA 1,5; LA 2,7
    steps: 4
    expect: {P: 0o1003, IA1: 10, IA2: 7, IB7: 0, B7: 0}

  # Compare instructions end on the designators.
  - name: Compare Bit ends at the first bit that is zero
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A0: 1, B7: 5, mem: {0o100: [1, 2], 0o1000: [0x1CE00001, 0x88020040]}}    # RP 1,1; BC 0,0100,1
    steps: 3
    expect: {B1: 2, B7: 3, REPEATING: 0}

  - name: Compare Gated on the top quarter ends at the first equal distance
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 5, A2: 2, B7: 5, mem: {0o100: [0x06000000, 0x07000000], 0o1000: [0x1CE00001, 0x9CF20040]}}    # RP 1,1; CG 1,0100,7,1
    steps: 3
    expect: {B1: 2, B7: 3, REPEATING: 0}

  # Stores end on parity. Each of these ends at its first execution.
  - name: Store Logical Product ends on the parity of A(a)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 1, A2: 3, B7: 5, mem: {0o1000: [0x1F600001, 0x08C20040]}}    # RP 6,1; SLP 1,0100,1
    steps: 2
    expect: {B7: 4, REPEATING: 0, mem: {0o100: [1]}}

  - name: Replace Decrement of the top quarter ends on parity
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, B7: 5, mem: {0o100: [0x04000000], 0o1000: [0x1EE00001, 0x7CF20040]}}    # RP 5,1; RD 1,0100,7,1
    steps: 2
    expect: {B7: 4, REPEATING: 0, mem: {0o100: [0x03000000]}}

  - name: Store CMR Task ends on parity
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A0: 3, B7: 5, mem: {0o1000: [0x1EE00001, 0xB8020040]}}    # RP 5,1; SCT 0,0100,1
    steps: 2
    expect: {B7: 4, REPEATING: 0, mem: {0o100: [3]}}

  - name: Store CMR ends on the A(a) of the execution just made, before ak is increased
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A0: 3, A1: 1, B7: 5, mem: {0o1000: [0x1EE00001, 0xB8720040]}}    # RP 5,1; SCT 7,0100,1
    steps: 2
    expect: {B7: 4, REPEATING: 0}

  - name: Store CMR Interrupt of the last address ends on parity
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A0: 1, A7: 3, SIR7: 3, B7: 5, mem: {0o1000: [0x1EE00001, 0xBFF20040]}}    # RP 5,1; SCI 077,0100,1
    steps: 2
    expect: {B7: 4, REPEATING: 0, mem: {0o100: [3]}}

  # The accumulator that is tested is the one that takes the result. Each result is zero at once, and A1 is not.
  - name: MS ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 3, B7: 5, mem: {0o1000: [0x1CE00000, 0x04A00040]}}    # RP 1,0; MS 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: ALP ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 0xFFFFFFFD, B7: 5, mem: {0o100: [2], 0o1000: [0x1CE00000, 0x04C00040]}}    # RP 1,0; ALP 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: NLP ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 2, B7: 5, mem: {0o100: [2], 0o1000: [0x1CE00000, 0x04E00040]}}    # RP 1,0; NLP 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: LLPN ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 2, B7: 5, mem: {0o100: [4], 0o1000: [0x1CE00000, 0x04F00040]}}    # RP 1,0; LLPN 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: SSUM ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 0xFFFFFFFC, B7: 5, mem: {0o1000: [0x1CE00000, 0x08D00040]}}    # RP 1,0; SSUM 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: SDIF ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 3, B7: 5, mem: {0o1000: [0x1CE00000, 0x08E00040]}}    # RP 1,0; SDIF 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: RMS ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 3, B7: 5, mem: {0o1000: [0x1CE00000, 0x0CA00040]}}    # RP 1,0; RMS 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: RALP ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 0xFFFFFFFD, B7: 5, mem: {0o100: [2], 0o1000: [0x1CE00000, 0x0CC00040]}}    # RP 1,0; RALP 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: RLP ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 2, B7: 5, mem: {0o100: [4], 0o1000: [0x1CE00000, 0x0CD00040]}}    # RP 1,0; RLP 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: RNLP ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 2, B7: 5, mem: {0o100: [2], 0o1000: [0x1CE00000, 0x0CE00040]}}    # RP 1,0; RNLP 1,0100
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: LDIF of a literal ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 2, B7: 5, mem: {0o1000: [0x1CE00000, 0x28800003]}}    # RP 1,0; LDIF 1,3
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: LDIF of the top quarter ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 2, B7: 5, mem: {0o100: [0x03000000], 0o1000: [0x1CE00000, 0x28F00040]}}    # RP 1,0; LDIF 1,0100,7
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: LSUM of a literal ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 0xFFFFFFFC, A2: 2, B7: 5, mem: {0o1000: [0x1CE00000, 0x34800003]}}    # RP 1,0; LSUM 1,3
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: LSUM of the top quarter ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 0xFFFFFFFC, A2: 2, B7: 5, mem: {0o100: [0x03000000], 0o1000: [0x1CE00000, 0x34F00040]}}    # RP 1,0; LSUM 1,0100,7
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: RA of a literal ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 0xFFFFFFFC, A2: 2, B7: 5, mem: {0o1000: [0x1CE00000, 0x70800003]}}    # RP 1,0; RA 1,3
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: RA of the top quarter ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 0xFFFFFFFC, A2: 2, B7: 5, mem: {0o100: [0x03000000], 0o1000: [0x1CE00000, 0x70F00040]}}    # RP 1,0; RA 1,0100,7
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: RAN of a literal ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 2, B7: 5, mem: {0o1000: [0x1CE00000, 0x78800003]}}    # RP 1,0; RAN 1,3
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  - name: RAN of the top quarter ends on A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o201000, A1: 3, A2: 2, B7: 5, mem: {0o100: [0x03000000], 0o1000: [0x1CE00000, 0x78F00040]}}    # RP 1,0; RAN 1,0100,7
    steps: 2
    expect: {A2: 0, B7: 4, REPEATING: 0}

  # The same on the interrupt set, where a result other than zero ends it.
  - name: a load ends on the interrupt A(a)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o207000, IB7: 5, mem: {0o100: [0, 9], 0o1000: [0x1C600001, 0x20B20040]}}    # RP 0,1; LA 1,0100,3,1
    steps: 3
    expect: {IA1: 9, IB7: 3, REPEATING: 0}

  - name: Load Sum ends on the interrupt A(a+1)
    source: "Terminate Repeat Conditions"
    given: {P: 0o1000, ASR: 0o207000, IB7: 5, mem: {0o100: [0, 9], 0o1000: [0x1C600001, 0x34B20040]}}    # RP 0,1; LSUM 1,0100,3,1
    steps: 3
    expect: {IA2: 9, IB7: 3, REPEATING: 0}

  # Indirect words, and what follows a repeat.
  - name: a repeated format II instruction keeps a sequential character in place, and advances it once
    source: "Repeat Mode, Character Addressing"
    given:
      P: 0o1000
      ASR: 0o201000
      B7: 2
      mem:
        0o1000: [0x1E600001, 0x04810040]    # RP 4,1; OR 1,*0100
        0o100: [0xD1820080]    # IWCI 0200,8,24,1
        0o200: [0x01100000, 0x02200000]
    steps: 3
    expect:
      A1: 3
      mem: {0o100: [0xD1020080]}    # IWCI 0200,8,16,1

  - name: an instruction after a repeat follows its own indirect word
    source: "Repeat Mode, Indirect Addressing"
    given:
      P: 0o1000
      ASR: 0o201000
      B7: 1
      mem:
        0o1000: [0x1E600000, 0x20B10040, 0x21310041]    # RP 4,0; LA 1,*0100,3; LA 2,*0101,3
        0o100: [0x80000080, 0x80000081]    # IW 0200; IW 0201
        0o200: [5, 7]
    steps: 3
    expect: {A1: 5, A2: 7}

  - name: an instruction that must wait after a repeat does not go back to the repeated one
    source: "Power Tolerance Interrupt"
    given:
      P: 0o1000
      ASR: 0o201000
      POWER: 1
      B7: 1
      mem:
        0o1000: [0x1E600000, 0x30800005, 0xAC600040]    # RP 4,0; AA 1,5; J 0100
    steps: 3
    expect: {P: 0o1002, A1: 5}

  - name: the routine that interrupts a repeat runs its own instructions
    source: "Repeat Mode"
    given:
      P: 0o1000
      ASR: 0o201000
      B7: 5
      ICW3: 0o3000
      mem:
        0o1000: [0x1E600000, 0x30800005]    # RP 4,0; AA 1,5
        0o3000: [0x21000007]    # LA 2,7
    steps: 2
    then:
      - {given: {CLOCK_ZEROED: 1}, steps: 2, expect: {P: 0o3001, DSW3_P: 0o1000, A1: 5, B7: 4, IA1: 0, IA2: 7}}

  - name: an interrupt that a repeat held off is taken when a locked-out trap ends the repeat
    source: "Load CMR Task, note; Interrupt Processing"
    given:
      P: 0o1000
      ASR: 0o21000    # the task state, with Class II locked out
      B7: 5
      ICW3: 0o3000
      mem:
        0o1000: [0x1E600000, 0xB0100040, 0x21000007]    # RP 4,0; LCT 1,0100; LA 2,7
    then:
      - {given: {CLOCK_ZEROED: 1}, steps: 2, expect: {P: 0o3000, DSW3_P: 0o1002, A2: 0}}
