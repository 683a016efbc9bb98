# ASR bit 10 selects the interrupt set of accumulators and index registers, and bit 11 that of the bases.
# ASR 0o207000 has both. The task set is left at zero, so an instruction that used it would give another result.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: OR uses the interrupt set
    source: "Table 7; Inclusive OR"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x04800040]}}    # OR 1,0100
    expect: {IA1: 14}

  - name: SC uses the interrupt set
    source: "Table 7; Selective Clear"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x04900040]}}    # SC 1,0100
    expect: {IA1: 4}

  - name: MS uses the interrupt set
    source: "Table 7; Selective Substitute"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o100: [10], 0o1000: [0x04A00040]}}    # MS 1,0100
    expect: {IA2: 27}

  - name: XOR uses the interrupt set
    source: "Table 7; Exclusive OR"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x04B00040]}}    # XOR 1,0100
    expect: {IA1: 6}

  - name: ALP uses the interrupt set
    source: "Table 7; Add Logical Product"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o100: [10], 0o1000: [0x04C00040]}}    # ALP 1,0100
    expect: {IA2: 31}

  - name: LLP uses the interrupt set
    source: "Table 7; Load Logical Product"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x04D00040]}}    # LLP 1,0100
    expect: {IA1: 8}

  - name: NLP uses the interrupt set
    source: "Table 7; Subtract Logical Product"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o100: [10], 0o1000: [0x04E00040]}}    # NLP 1,0100
    expect: {IA2: 15}

  - name: LLPN uses the interrupt set
    source: "Table 7; Load Logical Product Next"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x04F00040]}}    # LLPN 1,0100
    expect: {IA2: 8}

  - name: CNT uses the interrupt set
    source: "Table 7; Count Ones"
    given: {P: 0o1000, ASR: 0o207000, mem: {0o100: [10], 0o1000: [0x08800040]}}    # CNT 1,0100
    expect: {IA1: 2}

  - name: SLP uses the interrupt set
    source: "Table 7; Store Logical Product"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o1000: [0x08C00040]}}    # SLP 1,0100
    expect: {mem: {0o100: [4]}}

  - name: SSUM uses the interrupt set
    source: "Table 7; Store Sum"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o1000: [0x08D00040]}}    # SSUM 1,0100
    expect: {IA2: 35, mem: {0o100: [35]}}

  - name: SDIF uses the interrupt set
    source: "Table 7; Store Difference"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o1000: [0x08E00040]}}    # SDIF 1,0100
    expect: {IA2: 11, mem: {0o100: [11]}}

  - name: DS uses the interrupt set
    source: "Table 7; Double Store A"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o1000: [0x08F00040]}}    # DS 1,0100
    expect: {mem: {0o100: [12, 23]}}

  - name: ROR uses the interrupt set
    source: "Table 7; Replace Inclusive OR"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x0C800040]}}    # ROR 1,0100
    expect: {IA1: 14, mem: {0o100: [14]}}

  - name: RSC uses the interrupt set
    source: "Table 7; Replace Selective Clear"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x0C900040]}}    # RSC 1,0100
    expect: {IA1: 4, mem: {0o100: [4]}}

  - name: RMS uses the interrupt set
    source: "Table 7; Replace Selective Substitute"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o100: [10], 0o1000: [0x0CA00040]}}    # RMS 1,0100
    expect: {IA2: 27, mem: {0o100: [27]}}

  - name: RXOR uses the interrupt set
    source: "Table 7; Replace Exclusive OR"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x0CB00040]}}    # RXOR 1,0100
    expect: {IA1: 6, mem: {0o100: [6]}}

  - name: RALP uses the interrupt set
    source: "Table 7; Replace A + Logical Product"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o100: [10], 0o1000: [0x0CC00040]}}    # RALP 1,0100
    expect: {IA2: 31, mem: {0o100: [31]}}

  - name: RLP uses the interrupt set
    source: "Table 7; Replace Logical Product"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x0CD00040]}}    # RLP 1,0100
    expect: {IA2: 8, mem: {0o100: [8]}}

  - name: RNLP uses the interrupt set
    source: "Table 7; Replace A - Logical Product"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o100: [10], 0o1000: [0x0CE00040]}}    # RNLP 1,0100
    expect: {IA2: 15, mem: {0o100: [15]}}

  - name: DL uses the interrupt set
    source: "Table 7; Double Load A"
    given: {P: 0o1000, ASR: 0o207000, mem: {0o100: [5, 7], 0o1000: [0x14800040]}}    # DL 1,0100
    expect: {IA1: 5, IA2: 7}

  - name: LXB uses the interrupt set
    source: "Table 7; Load A and Index B"
    given: {P: 0o1000, ASR: 0o207000, IB1: 1, mem: {0o100: [0, 10], 0o1000: [0x24B20040]}}    # LXB 1,0100,3,1
    expect: {IA1: 10, IB1: 2}

  - name: LDIF uses the interrupt set
    source: "Table 7; Load Difference"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [15], 0o1000: [0x28B00040]}}    # LDIF 1,0100,3
    expect: {IA2: 3}

  - name: ANA uses the interrupt set
    source: "Table 7; Subtract A"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x2CB00040]}}    # ANA 1,0100,3
    expect: {IA1: 2}

  - name: AA uses the interrupt set
    source: "Table 7; Add A"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x30B00040]}}    # AA 1,0100,3
    expect: {IA1: 22}

  - name: LSUM uses the interrupt set
    source: "Table 7; Load Sum"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x34B00040]}}    # LSUM 1,0100,3
    expect: {IA2: 22}

  - name: LNA uses the interrupt set
    source: "Table 7; Load Negative"
    given: {P: 0o1000, ASR: 0o207000, mem: {0o100: [10], 0o1000: [0x38B00040]}}    # LNA 1,0100,3
    expect: {IA1: 0xFFFFFFF5}

  - name: LM uses the interrupt set
    source: "Table 7; Load Magnitude"
    given: {P: 0o1000, ASR: 0o207000, mem: {0o100: [0xFFFFFFF5], 0o1000: [0x3CB00040]}}    # LM 1,0100,3
    expect: {IA1: 10}

  - name: ANB uses the interrupt set
    source: "Table 7; Subtract B"
    given: {P: 0o1000, ASR: 0o207000, IB1: 12, mem: {0o100: [10], 0o1000: [0x48B00040]}}    # ANB 1,0100,3
    expect: {IB1: 2}

  - name: SB uses the interrupt set
    source: "Table 7; Store B"
    given: {P: 0o1000, ASR: 0o207000, IB1: 12, mem: {0o1000: [0x4CB00040]}}    # SB 1,0100,3
    expect: {mem: {0o100: [12]}}

  - name: SA uses the interrupt set
    source: "Table 7; Store A"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0x50B00040]}}    # SA 1,0100,3
    expect: {mem: {0o100: [12]}}

  - name: SXB uses the interrupt set
    source: "Table 7; Store A and Index B"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IB1: 1, mem: {0o1000: [0x54B20040]}}    # SXB 1,0100,3,1
    expect: {IB1: 2, mem: {0o100: [0, 12]}}

  - name: SNA uses the interrupt set
    source: "Table 7; Store Negative"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0x58B00040]}}    # SNA 1,0100,3
    expect: {mem: {0o100: [0xFFFFFFF3]}}

  - name: SM uses the interrupt set
    source: "Table 7; Store Magnitude"
    given: {P: 0o1000, ASR: 0o207000, IA1: 0xFFFFFFF3, mem: {0o1000: [0x5CB00040]}}    # SM 1,0100,3
    expect: {mem: {0o100: [12]}}

  - name: RA uses the interrupt set
    source: "Table 7; Replace Add"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [10], 0o1000: [0x70B00040]}}    # RA 1,0100,3
    expect: {IA2: 22, mem: {0o100: [22]}}

  - name: RAN uses the interrupt set
    source: "Table 7; Replace Subtract"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o100: [15], 0o1000: [0x78B00040]}}    # RAN 1,0100,3
    expect: {IA2: 3, mem: {0o100: [3]}}

  - name: RD uses the interrupt set
    source: "Table 7; Replace Decrement"
    given: {P: 0o1000, ASR: 0o207000, mem: {0o100: [10], 0o1000: [0x7CB00040]}}    # RD 1,0100,3
    expect: {IA1: 9, mem: {0o100: [9]}}

  - name: M uses the interrupt set
    source: "Table 7; Multiply A"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o100: [10], 0o1000: [0x80B00040]}}    # M 1,0100,3
    expect: {IA1: 120, IA2: 0}

  - name: CXI below the limit uses the interrupt set
    source: "Table 7; Compare Index Increment"
    given: {P: 0o1000, ASR: 0o207000, IB1: 5, mem: {0o1000: [0x8C80000A]}}    # CXI 1,10
    expect: {IB1: 6, ASR: 0o207000}

  - name: CXI at the limit uses the interrupt set
    source: "Table 7; Compare Index Increment"
    given: {P: 0o1000, ASR: 0o207000, IB1: 10, mem: {0o1000: [0x8C80000A]}}    # CXI 1,10
    expect: {IB1: 0, ASR: 0o207001}

  - name: C uses the interrupt set
    source: "Table 7; Compare"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0x9080000C]}}    # C 1,12
    expect: {ASR: 0o207006}

  - name: CL within limits uses the interrupt set
    source: "Table 7; Compare Limits"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o1000: [0x9480000F]}}    # CL 1,15
    expect: {ASR: 0o207000}

  - name: CL below the lower limit uses the interrupt set
    source: "Table 7; Compare Limits"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o1000: [0x9480000A]}}    # CL 1,10
    expect: {ASR: 0o207001}

  - name: CM uses the interrupt set
    source: "Table 7; Compare Masked"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 8, mem: {0o1000: [0x9880000A]}}    # CM 1,10
    expect: {ASR: 0o207006}

  - name: CG uses the interrupt set
    source: "Table 7; Compare Gated"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 2, mem: {0o1000: [0x9C80000A]}}    # CG 1,10
    expect: {ASR: 0o207006}

  - name: JEP uses the interrupt set
    source: "Table 7; Jump on Even Parity"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o1000: [0xA0800040]}}    # JEP 1,0100
    expect: {P: 0o1001}

  - name: JOP uses the interrupt set
    source: "Table 7; Jump on Odd Parity"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, mem: {0o1000: [0xA0A00040]}}    # JOP 1,0100
    expect: {P: 0o100}

  - name: JP uses the interrupt set
    source: "Table 7; Jump A Positive"
    given: {P: 0o1000, ASR: 0o207000, IA1: 0xFFFFFFF3, mem: {0o1000: [0xA4800040]}}    # JP 1,0100
    expect: {P: 0o1001}

  - name: JN uses the interrupt set
    source: "Table 7; Jump A Negative"
    given: {P: 0o1000, ASR: 0o207000, IA1: 0xFFFFFFF3, mem: {0o1000: [0xA4A00040]}}    # JN 1,0100
    expect: {P: 0o100}

  - name: JZ uses the interrupt set
    source: "Table 7; Jump A Zero"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0xA4C00040]}}    # JZ 1,0100
    expect: {P: 0o1001}

  - name: JNZ uses the interrupt set
    source: "Table 7; Jump A Not Zero"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0xA4E00040]}}    # JNZ 1,0100
    expect: {P: 0o100}

  - name: JBNZ uses the interrupt set
    source: "Table 7; Index Jump B"
    given: {P: 0o1000, ASR: 0o207000, IB1: 12, mem: {0o1000: [0xA8A00040]}}    # JBNZ 1,0100
    expect: {P: 0o100, IB1: 11}

  - name: HLCT, loading a task index, uses the interrupt set
    source: "Table 7; Load CMR from A"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0xC492F030]}}    # HLCT 011,1
    expect: {B1: 12, IB1: 0}

  - name: HLC by an accumulator uses the interrupt set
    source: "Table 7; Shift Left Circular"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 2, mem: {0o1000: [0xC8E6F030]}}    # HLC 1,3,2
    expect: {IA1: 48}

  - name: HRZ by an index uses the interrupt set
    source: "Table 7; Shift Right Fill Zeros"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IB3: 2, mem: {0o1000: [0xD0C6F030]}}    # HRZ 1,3,1
    expect: {IA1: 3}

  - name: HRS uses the interrupt set
    source: "Table 7; Shift Right Sign Fill"
    given: {P: 0o1000, ASR: 0o207000, IA1: 0x80000000, mem: {0o1000: [0xD882F030]}}    # HRS 1,2
    expect: {IA1: 0xE0000000}

  - name: HSF uses the interrupt set
    source: "Table 7; Scale Factor"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0xE086F030]}}    # HSF 1,3
    expect: {IA1: 0x60000000, IA3: 27}

  - name: HDSF uses the interrupt set
    source: "Table 7; Double Scale Factor"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0xE096F030]}}    # HDSF 1,3
    expect: {IA1: 0, IA2: 0x60000000, IA3: 59}

  - name: HCP uses the interrupt set
    source: "Table 7; Complement A"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, mem: {0o1000: [0xE0A0F030]}}    # HCP 1
    expect: {IA1: 0xFFFFFFF3}

  - name: HOR uses the interrupt set
    source: "Table 7; Logical Sum"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 10, mem: {0o1000: [0xE486F030]}}    # HOR 1,3
    expect: {IA1: 14}

  - name: HA uses the interrupt set
    source: "Table 7; Sum"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 10, mem: {0o1000: [0xE496F030]}}    # HA 1,3
    expect: {IA1: 22}

  - name: HAN uses the interrupt set
    source: "Table 7; Difference"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 10, mem: {0o1000: [0xE4A6F030]}}    # HAN 1,3
    expect: {IA1: 2}

  - name: HXOR uses the interrupt set
    source: "Table 7; Logical Difference"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 10, mem: {0o1000: [0xE4B6F030]}}    # HXOR 1,3
    expect: {IA1: 6}

  - name: HAND uses the interrupt set
    source: "Table 7; And"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 10, mem: {0o1000: [0xE4D6F030]}}    # HAND 1,3
    expect: {IA1: 8}

  - name: HM uses the interrupt set
    source: "Table 7; Multiply Register"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 10, mem: {0o1000: [0xF086F030]}}    # HM 1,3
    expect: {IA1: 120, IA2: 0}

  - name: HD uses the interrupt set
    source: "Table 7; Divide Register"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 10, mem: {0o1000: [0xF096F030]}}    # HD 1,3
    expect: {IA1: 1, IA2: 2}

  - name: HRT uses the interrupt set
    source: "Table 7; Square Root"
    given: {P: 0o1000, ASR: 0o207000, IA1: 53, mem: {0o1000: [0xF0A6F030]}}    # HRT 1,3
    expect: {IA3: 7, IA4: 4}

  - name: HLB uses the interrupt set
    source: "Table 7; Load B_a with B_b"
    given: {P: 0o1000, ASR: 0o207000, IB3: 10, mem: {0o1000: [0xF0B6F030]}}    # HLB 1,3
    expect: {IB1: 10}

  - name: HC uses the interrupt set
    source: "Table 7; Compare, Register"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA3: 12, mem: {0o1000: [0xF0C6F030]}}    # HC 1,3
    expect: {ASR: 0o307006}

  - name: HCL within limits uses the interrupt set
    source: "Table 7; Compare Limits, Register"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, IA3: 15, mem: {0o1000: [0xF0D6F030]}}    # HCL 1,3
    expect: {ASR: 0o307000}

  - name: HCL below the lower limit uses the interrupt set
    source: "Table 7; Compare Limits, Register"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, IA3: 10, mem: {0o1000: [0xF0D6F030]}}    # HCL 1,3
    expect: {ASR: 0o307001}

  - name: HCM uses the interrupt set
    source: "Table 7; Compare Masked, Register"
    given: {P: 0o1000, ASR: 0o207000, IA1: 12, IA2: 23, IA3: 4, mem: {0o1000: [0xF0E6F030]}}    # HCM 1,3
    expect: {ASR: 0o307006}

  - name: HCB uses the interrupt set
    source: "Table 7; Compare B_b with B_a"
    given: {P: 0o1000, ASR: 0o207000, IB1: 12, IB3: 12, mem: {0o1000: [0xF0F6F030]}}    # HCB 1,3
    expect: {ASR: 0o307006}

  - name: bit 11 alone selects the interrupt bases with the task accumulators and indexes
    source: "Table 5"
    given: {P: 0o1000, ASR: 0o205000, B1: 1, IS2: 0o100, mem: {0o100: [5, 7], 0o1000: [0x20B24000]}}    # LA 1,0,3,1,2
    expect: {A1: 7, IA1: 0}

  - name: bit 10 alone selects the interrupt accumulators and indexes with the task bases
    source: "Table 5"
    given: {P: 0o1000, ASR: 0o203000, IB1: 1, S2: 0o100, mem: {0o100: [5, 7], 0o1000: [0x20B24000]}}    # LA 1,0,3,1,2
    expect: {A1: 0, IA1: 7}

  - name: Initiate I/O takes its base from the set that bit 11 selects
    source: "Table 5; Initiate I/O"
    given: {P: 0o1000, ASR: 0o205000, S2: 0o200, IS2: 0o100, mem: {0o1000: [0x1C404005]}}    # IO 0,5,0,2
    expect: {CAR0: 0o105}
