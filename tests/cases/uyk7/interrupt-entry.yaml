# What each lockout holds back, and where an interrupt enters. NDRO words 0 to 3 hold the entrances of Table 10.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: Class IV leaves bootstrap mode as it is
    source: "Table 10"
    given:
      P: 0o100
      ASR: 0o1377
      ICW4: 0o200
      ndro: {0o100: [0x1C000005]}    # XS 5
    expect: {P: 0o200, ASR: 0o207200, DSW4_CODE: 5}

  - name: automatic recovery takes bootstrap 2 when the switch is past its last position
    source: "Table 10"
    given: {P: 0o1000, ASR: 0o201000, AUTO_REC: 1, BOOTSTRAP: 3, ndro: {0: [0o100, 0o200, 0o300, 0o400]}}    # code 00 is illegal
    expect: {P: 0o400, DSW2_CODE: 0b0010}

  - name: the Class II lockout does not hold back a controller's hardware fault
    source: "Table 5; Table 10"
    given: {P: 0o1000, ASR: 0o231000, SILENT_MODULES1: 0b100, ndro: {0: [0o100, 0o200]}}
    expect: {P: 0o100, DSW1_CODE: 0b0100101010, DSW1_P: 0o1000}

  - name: the Class II lockout does not hide a controller that sends no status code
    source: "Table 5; Table 10"
    given: {P: 0o1000, ASR: 0o221000, CLOCK_ZEROED: 0b100, IOCS_OFF: 0b100, ndro: {0: [0o100, 0o200]}}
    expect: {P: 0o100, DSW1_CODE: 0b1000000011, DSW1_P: 0o1000}

  - name: an instruction that a locked-out hardware fault abandons does not reach its breakpoint
    source: "Breakpoint Register; Interrupt Processing"
    given:
      P: 0o1000
      ASR: 0o241000    # Class I alone is locked out
      BREAKPOINT: 0o1001000
      MODULES_OFF: 0b10
      S1: 0o40000
      mem:
        0o1000: [0x20B02000, 0x21000007]    # LA 1,0,3,0,1; LA 2,7
    steps: 2
    expect: {P: 0o1002, A2: 7, DSW2_CODE: 0}

  - name: an operand match ranks before an instruction match that follows it
    source: "Breakpoint Register; Table 10"
    given:
      P: 0o1000
      ASR: 0o201000
      BREAKPOINT: 0o3000100
      mem:
        0o1000: [0x08210040]    # XR *0100
        # As an indirect word, this points to itself.
        0o100: [0x20800040]    # LA 1,0100
    steps: 2
    expect: {A1: 0o100, DSW2_CODE: 0b0101, DSW2_P: 0o1001}
