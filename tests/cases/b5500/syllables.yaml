# Codes that the shared cases lack: those that are no operator, and some of character mode. Addresses are octal.
machine: b5500
origin: model-labelled from the B 5281 manual, with the codes of sims and retro-b5500, and from the errata where it is silent
cases:
  - name: a word-mode syllable that is no operator only takes a microsecond
    source: "7.89"
    # At 100: SYL 7701
    given: {CWMF: 0, A: 5, AROF: 1, C: 0o100, mem: {0o100: [0o7701005500550055]}}
    expect: {CWMF: 0, A: 5, AROF: 1, C: 0o100, L: 1}
    elapsed: 1

  - name: a character-mode syllable that is no operator only takes a microsecond
    source: "7.89"
    # At 100: SYL 0001
    given: {CWMF: 1, A: 5, AROF: 1, C: 0o100, mem: {0o100: [0o0001005500550055]}}
    expect: {CWMF: 1, A: 5, AROF: 1, C: 0o100, L: 1}
    elapsed: 1

  - name: Conditional Halt keeps its code in character mode
    source: "7.86"
    # At 100: ZP1
    given: {CWMF: 1, STOP_OPERATOR: 1, C: 0o100, mem: {0o100: [0o2411005500550055]}}
    halts: true

  - name: Store For Interrupt keeps its code in character mode
    source: "7.99"
    # At 100: SFI
    given: {CWMF: 1, X: 0o147700000, C: 0o100, mem: {0o100: [0o3011005500550055]}}
    expect: {CWMF: 0, S: 0o1502, C: 0o100, L: 1}

  - name: Store For Test keeps its code in character mode
    source: "7.100"
    # At 100: SFT
    given: {CWMF: 1, X: 0o147700000, C: 0o100, mem: {0: [0o200], 0o100: [0o3411005500550055]}}
    expect: {CWMF: 0, S: 0o1504, C: 0, L: 0}

  - name: code 33 adds fields
    source: "7.50"
    # At 100: SYL 0133
    given: {CWMF: 1, M: 0o600, G: 7, S: 0o700, K: 7, C: 0o100, mem: {0o100: [0o0133005500550055], 0o600: [2], 0o700: [5]}}
    expect: {mem: {0o700: [7]}}

  - name: code 32 subtracts fields
    source: "7.50"
    # At 100: SYL 0132
    given: {CWMF: 1, M: 0o600, G: 7, S: 0o700, K: 7, C: 0o100, mem: {0o100: [0o0132005500550055], 0o600: [2], 0o700: [5]}}
    expect: {mem: {0o700: [3]}}
