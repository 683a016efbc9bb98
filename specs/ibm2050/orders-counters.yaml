# yaml-language-server: $schema=../spec.schema.json
# The byte counters LB and MB, the MD counter, the length counters G1 and G2, and carry insertion.
micro_orders:
  UP:
    idle: 2
    orders:
      - code: 0
        syntax: "0→"
        manual: UP FIELD
        about: ALD page DS311.
        do: |
          if MD_SELECTED { MD = 0; }
          if LB_SELECTED { LB = 0; }
          if MB_SELECTED { MB = 0; }
        examples:
          - {given: {COUNT_MD: 1, COUNT_LB: 1, COUNT_MB: 1, MD: 9, LB: 1, MB: 2}, expect: {MD: 0, LB: 0, MB: 0}}
          - {given: {MD: 9, LB: 1, MB: 2}, expect: {MD: 9, LB: 1, MB: 2}}
          - {given: {COUNT_LB: 1, MD: 9, LB: 1, MB: 2}, expect: {MD: 9, LB: 0, MB: 2}}
      - code: 1
        syntax: "3→"
        manual: UP FIELD
        about: ALD page DS311.
        do: |
          if MD_SELECTED { MD = 3; }
          if LB_SELECTED { LB = 3; }
          if MB_SELECTED { MB = 3; }
        examples:
          - {given: {COUNT_MD: 1, COUNT_LB: 1, COUNT_MB: 1, MD: 9, LB: 1, MB: 2}, expect: {MD: 3, LB: 3, MB: 3}}
          - {given: {MD: 9, LB: 1, MB: 2}, expect: {MD: 9, LB: 1, MB: 2}}
          - {given: {COUNT_LB: 1, MD: 9, LB: 1, MB: 2}, expect: {MD: 9, LB: 3, MB: 2}}
      - code: 2
        syntax: "-1"
        manual: UP FIELD
        about: ALD page DS311.
        do: |
          if MD_SELECTED { MD -= 1; }
          if LB_SELECTED { LB -= 1; }
          if MB_SELECTED { MB -= 1; }
        examples:
          - {given: {COUNT_MD: 1, COUNT_LB: 1, COUNT_MB: 1, MD: 0, LB: 0, MB: 2}, expect: {MD: 0xF, LB: 3, MB: 1}}
          - {given: {MD: 9, LB: 1, MB: 2}, expect: {MD: 9, LB: 1, MB: 2}}
      - code: 3
        syntax: "+1"
        manual: UP FIELD
        about: ALD page DS311.
        do: |
          if MD_SELECTED { MD += 1; }
          if LB_SELECTED { LB += 1; }
          if MB_SELECTED { MB += 1; }
        examples:
          - {given: {COUNT_MD: 1, COUNT_LB: 1, COUNT_MB: 1, MD: 0xF, LB: 3, MB: 1}, expect: {MD: 0, LB: 0, MB: 2}}
          - {given: {MD: 9, LB: 1, MB: 2}, expect: {MD: 9, LB: 1, MB: 2}}
          - {given: {COUNT_LB: 1, MD: 9, LB: 1, MB: 2}, expect: {MD: 9, LB: 2, MB: 2}}

  MD:
    field: COUNT_MD
    orders:
      - code: 0
        manual: MD FIELD
        do: ""
        examples:
          - {given: {MD: 5}, expect: {MD: 5}}
      - code: 1
        syntax: MD
        manual: MD FIELD
        about: ALD page DS311.
        do: |
          MD_SELECTED = true;
        examples:
          - {given: {MD: 5}, expect: {MD: 4, LB: 0, MB: 0}}

  LB:
    field: COUNT_LB
    orders:
      - code: 0
        manual: LB FIELD
        do: ""
        examples:
          - {given: {LB: 2}, expect: {LB: 2}}
      - code: 1
        syntax: LB
        manual: LB FIELD
        about: ALD page DS311.
        do: |
          LB_SELECTED = true;
        examples:
          - {given: {LB: 2}, expect: {MD: 0, LB: 1, MB: 0}}

  MB:
    field: COUNT_MB
    orders:
      - code: 0
        manual: MB FIELD
        do: ""
        examples:
          - {given: {MB: 2}, expect: {MB: 2}}
      - code: 1
        syntax: MB
        manual: MB FIELD
        about: ALD page DS311.
        do: |
          MB_SELECTED = true;
        examples:
          - {given: {MB: 2}, expect: {MD: 0, LB: 0, MB: 1}}

  DG:
    orders:
      - code: 0
        manual: DG FIELD
        do: ""
        examples:
          - {given: {G: 0x11, CSTAT: 1}, expect: {G: 0x11, T: 0}}
      - code: 1
        syntax: CSTAT→ADDER
        manual: DG FIELD
        about: ALD page DS301.
        phases:
          carry: |
            CARRY_IN = CSTAT;
        do: ""
        examples:
          - {given: {CSTAT: 1}, expect: {T: 1}}
          - {given: {CSTAT: 0}, expect: {T: 0}}
      - code: 2
        syntax: HOT1→ADDER
        manual: DG FIELD
        about: ALD page DS301.
        phases:
          carry: |
            CARRY_IN = true;
        do: ""
        examples:
          - {given: {RY: 4, H: 0x9ABCDEF1}, expect: {T: 0x9ABCDEF2}}
      - code: 3
        syntax: G1-1
        manual: DG FIELD
        about: ALD page DS302.
        do: |
          count_g1();
        examples:
          - {given: {G: 0x15}, expect: {G: 0x05, G1_SIGN: 0}}
          - {given: {G: 0x05}, expect: {G: 0xF5, G1_SIGN: 1, G2_SIGN: 0}}
          - {given: {G: 0xF5, G1_SIGN: 1}, expect: {G: 0xE5, G1_SIGN: 1}}
      - code: 4
        syntax: HOT1,G-1
        manual: DG FIELD
        about: ALD page DS301.
        phases:
          carry: |
            CARRY_IN = true;
        do: |
          count_g();
        examples:
          - {given: {G: 0x10}, expect: {G: 0x0F, G1_SIGN: 0, G2_SIGN: 1, T: 1}}
      - code: 5
        syntax: G2-1
        manual: DG FIELD
        about: ALD page DS302.
        do: |
          count_g2();
        examples:
          - {given: {G: 0x51}, expect: {G: 0x50, G2_SIGN: 0}}
          - {given: {G: 0x50}, expect: {G: 0x5F, G1_SIGN: 0, G2_SIGN: 1}}
          - {given: {G: 0x5F, G2_SIGN: 1}, expect: {G: 0x5E, G2_SIGN: 1}}
      - code: 6
        syntax: G-1
        manual: DG FIELD
        about: ALD page DS302.
        do: |
          count_g();
        examples:
          - {given: {G: 0x01}, expect: {G: 0x00, G1_SIGN: 0, G2_SIGN: 0, T: 0}}
          - {given: {G: 0x00}, expect: {G: 0xFF, G1_SIGN: 1, G2_SIGN: 1}}
      - code: 7
        syntax: G1,2-1
        manual: DG FIELD
        about: ALD page DS302.
        do: |
          count_g1();
          count_g2();
        examples:
          - {given: {G: 0x03}, expect: {G: 0xF2, G1_SIGN: 1, G2_SIGN: 0}}
