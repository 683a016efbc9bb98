# Rules that chapter 7 states only in sentences. Addresses are octal. The manual prints almost no codes, so those are the spec's.
machine: b5500
origin: model-labelled from the manual, the Burroughs B 5281 Processor Technical Manual; line numbers are those of its text
cases:
  - name: zero divided by zero clears B and interrupts
    source: 7.2, line 717
    # DIV
    given: {C: 0o1100, NCSF: 1, A: 0, B: 0o2050000000000000, AROF: 1, BROF: 1, mem: {0o1100: [0o1001005500550055]}}
    expect: {B: 0, AROF: 0, BROF: 1, I: 0o320}

  - name: Store for Test goes on with the syllables in cell 0
    source: 7.100, line 2968
    # SFT
    given: {C: 0o1100, CWMF: 1, F: 0o1477, X: 0o147700000, mem: {0: [0o0055005500550055], 0o1100: [0o3411005500550055]}}
    expect: {C: 0, L: 0}

  # The manual as it stands gives S = 1504: see the erratum "Store for Test in word mode".
  - name: Store for Test in word mode builds no loop word
    source: 7.100, line 2968; 7.99, line 2948
    # SFT. A and B are full, and S and the F field of X are equal, so that exchanging them changes nothing.
    given: {C: 0o1100, A: 5, B: 5, AROF: 1, BROF: 1, S: 0o1477, X: 0o147700000, mem: {0o1100: [0o3411005500550055]}}
    expect: {S: 0o1503}

  # The manual as it stands gives L = 2: see the erratum "Where Recall Control Address resumes".
  - name: Recall Control Address goes on a syllable after the C and L in the word
    source: 7.57, lines 2136-2138
    # RCA 1
    given: {C: 0o100, CWMF: 1, F: 0o1501, mem: {0o100: [0o0150005500550055], 0o1500: [0o0002000000000200]}}
    expect: {C: 0o200, L: 3}

  # The manual may leave TFFF off: see the erratum "The True/False Flip-flop after comparing no characters".
  - name: a comparison of no characters exits at once, and finds them equal
    source: 7.46, line 1923
    # CEQ 0
    given: {C: 0o100, CWMF: 1, M: 0o1600, G: 2, H: 3, S: 0o1700, mem: {0o100: [0o0060005500550055]}}
    expect: {G: 2, H: 3, TFFF: 1}

  - name: the end of a word-mode syllable clears N, X and M
    source: 7.89, lines 2760 and 2764
    # NOP
    given: {C: 0o1100, NCSF: 1, N: 2, X: 5, M: 7, mem: {0o1100: [0o0055005500550055]}}
    expect: {N: 0, X: 0, M: 0}

  # The manual as it stands sets the presence bit: see the erratum "I/O Release in normal state".
  - name: I/O Release does nothing in normal state
    source: 7.95, lines 2887-2891
    # IOR
    given: {C: 0o1100, NCSF: 1, R: 0o20, A: 5, AROF: 1, mem: {0o1100: [0o2111005500550055], 0o2005: [0o4000000000003000]}}
    expect: {mem: {0o2005: [0o4000000000003000]}}
