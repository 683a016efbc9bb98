# yaml-language-server: $schema=../spec.schema.json
# Repertoire, codes 01 to 05: logical, replace and double-length instructions.
# In the examples, ASR 0o1000 is the task state with memory lockout off.
format: II
instructions:
  - name: Inclusive OR
    syntax: OR
    match: {f: 0o01, f2: 0}
    manual: Inclusive OR
    time: 1.5
    do: |
      A[a] |= contents(Y);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, mem: {0o100: [0b1010]}}
        expect: {A1: 0b1110}

  - name: Selective Clear
    syntax: SC
    match: {f: 0o01, f2: 1}
    manual: Selective Clear
    time: 1.5
    do: |
      A[a] &= !contents(Y);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, mem: {0o100: [0b1010]}}
        expect: {A1: 0b0100}

  - name: Selective Substitute
    syntax: MS
    match: {f: 0o01, f2: 2}
    manual: Selective Substitute
    time: 1.5
    do: |
      A[a + 1] = substituted(A[a + 1], contents(Y), A[a]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b11110000, A2: 0b11001100, mem: {0o100: [0b10101010]}}
        expect: {A1: 0b11110000, A2: 0b10101100}

  - name: Exclusive OR
    syntax: XOR
    match: {f: 0o01, f2: 3}
    manual: Exclusive OR
    time: 1.5
    do: |
      A[a] ^= contents(Y);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, mem: {0o100: [0b1010]}}
        expect: {A1: 0b0110}

  - name: Add Logical Product
    syntax: ALP
    match: {f: 0o01, f2: 4}
    manual: Add Logical Product
    time: 1.5
    do: |
      A[a + 1] = add(A[a + 1], contents(Y) & A[a]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, A2: 25, mem: {0o100: [0b1010]}}
        expect: {A1: 0b1100, A2: 33}

  - name: Load Logical Product
    syntax: LLP
    match: {f: 0o01, f2: 5}
    manual: Load Logical Product
    time: 1.5
    do: |
      A[a] &= contents(Y);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, mem: {0o100: [0b1010]}}
        expect: {A1: 0b1000}

  - name: Subtract Logical Product
    syntax: NLP
    match: {f: 0o01, f2: 6}
    manual: Subtract Logical Product
    time: 1.5
    do: |
      A[a + 1] = subtract(A[a + 1], contents(Y) & A[a]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, A2: 21, mem: {0o100: [0b1010]}}
        expect: {A1: 0b1100, A2: 13}

  - name: Load Logical Product Next
    syntax: LLPN
    match: {f: 0o01, f2: 7}
    manual: Load Logical Product Next
    time: 1.5
    do: |
      A[a + 1] = contents(Y) & A[a];
    examples:
      - given: {a: 7, y: 0o100, ASR: 0o1000, A7: 0b1100, A0: 1, mem: {0o100: [0b1010]}}
        expect: {A7: 0b1100, A0: 0b1000}

  - name: Count Ones
    syntax: CNT
    match: {f: 0o02, f2: 0}
    manual: Count Ones
    time: 7.5
    do: |
      A[a] = contents(Y).count_ones() as word;
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, mem: {0o100: [0x80000107]}}
        expect: {A1: 5}

  - name: Execute Remote
    syntax: XR
    operands: uf8
    match: {f: 0o02, f2: 2}
    manual: Execute Remote
    about: When the remote instruction is itself an Execute Remote it takes the next step, so an endless chain can be stopped.
    time: 1.5
    do: |
      let remote = mem[locate(Y, EXECUTE)] as instruction_word;
      if remote.f == 0o02 && (remote.f2 == 2 || remote.f2 == 3) {
        U = remote;
        REMOTE = true;
        attention();
      } else {
        execute(remote);
      }
    examples:
      - given: {y: 0o100, P: 0o501, ASR: 0o1000, mem: {0o100: [0x20800005]}}                  # LA 1,5
        expect: {P: 0o501, A1: 5}
      - given: {y: 0o100, P: 0o501, ASR: 0o1000, mem: {0o100: [0xE0A0E120]}}                  # HCP 1 and HCP 2
        expect: {P: 0o501, ASR: 0o1000, A1: 0xFFFFFFFF, A2: 0}
      - given: {y: 0o100, P: 0o501, ASR: 0o1000, mem: {0o100: [0x08200041, 0x20800005]}}      # XR 0101; LA 1,5
        expect: {REMOTE: 1, A1: 0}
      - given: {y: 0o100, P: 0o501, ASR: 0o1000, mem: {0o100: [0x08300041, 0xE0A0E120]}}      # XRL 0101
        steps: 1
        expect: {P: 0o501, REMOTE: 0, A1: 0, A2: 0xFFFFFFFF}
      - given: {y: 0o100, SPR0: 0o2177777, mem: {0o100: [0x20800005]}}                        # may be read, but not executed
        expect: {DSW2_CODE: 0b1101, IA1: 0, A1: 0}

  - name: Execute Remote Lower
    syntax: XRL
    operands: uf8
    match: {f: 0o02, f2: 3}
    manual: Execute Remote Lower
    time: 1.5
    do: |
      execute(lower_half(mem[locate(Y, EXECUTE)] as instruction_word));
    examples:
      - given: {y: 0o100, P: 0o501, ASR: 0o1000, mem: {0o100: [0xE0A0E120]}}                  # HCP 1 and HCP 2
        expect: {P: 0o501, ASR: 0o1000, A1: 0, A2: 0xFFFFFFFF}
      - given: {y: 0o100, ASR: 0o1000, mem: {0o100: [0xE0A02080]}}                            # a whole-word code below
        expect: {DSW2_CODE: 0b0010}

  - name: Store Logical Product
    syntax: SLP
    match: {f: 0o02, f2: 4}
    manual: Store Logical Product
    time: 1.5
    do: |
      store(Y, A[a] & A[a + 1]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, A2: 0b1010}
        expect: {A1: 0b1100, A2: 0b1010, mem: {0o100: [0b1000]}}

  - name: Store Sum
    syntax: SSUM
    match: {f: 0o02, f2: 5}
    manual: Store Sum
    about: The store comes first, so that a refused one changes neither the accumulator nor overflow.
    time: 2.0
    do: |
      store(Y, A[a] + A[a + 1]);
      A[a + 1] = add(A[a], A[a + 1]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 5, A2: 7}
        expect: {A1: 5, A2: 12, mem: {0o100: [12]}}

  - name: Store Difference
    syntax: SDIF
    match: {f: 0o02, f2: 6}
    manual: Store Difference
    time: 2.0
    do: |
      store(Y, A[a + 1] - A[a]);
      A[a + 1] = subtract(A[a + 1], A[a]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 5, A2: 8}
        expect: {A1: 5, A2: 3, mem: {0o100: [3]}}

  - name: Double Store A
    syntax: DS
    match: {f: 0o02, f2: 7}
    manual: Double Store A
    time: 3.0
    do: |
      let low = locate(Y, WRITE);
      let high = locate(following(Y), WRITE);
      mem[low] = A[a];
      mem[high] = A[a + 1];
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 5, A2: 7}
        expect: {mem: {0o100: [5, 7]}}
      - given: {a: 1, y: 0o100, SPR0: 0o1000100, A1: 5, A2: 7}        # Y+1 is past the limit
        expect: {DSW2_CODE: 0b1010, mem: {0o100: [0, 0]}}

  - name: Replace Inclusive OR
    syntax: ROR
    match: {f: 0o03, f2: 0}
    manual: Replace Inclusive OR
    time: 2.5
    do: |
      A[a] |= contents_to_replace(Y);
      replace(Y, A[a]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, mem: {0o100: [0b1010]}}
        expect: {A1: 0b1110, mem: {0o100: [0b1110]}}
      - given: {a: 1, y: 0o100, SPR0: 0o2177777, A1: 0b1100, mem: {0o100: [0b1010]}}      # may be read, but not written
        expect: {DSW2_CODE: 0b1001, A1: 0b1100, mem: {0o100: [0b1010]}}

  - name: Replace Selective Clear
    syntax: RSC
    match: {f: 0o03, f2: 1}
    manual: Replace Selective Clear
    time: 2.5
    do: |
      A[a] &= !contents_to_replace(Y);
      replace(Y, A[a]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, mem: {0o100: [0b1010]}}
        expect: {A1: 0b0100, mem: {0o100: [0b0100]}}

  - name: Replace Selective Substitute
    syntax: RMS
    match: {f: 0o03, f2: 2}
    manual: Replace Selective Substitute
    time: 2.5
    do: |
      A[a + 1] = substituted(A[a + 1], contents_to_replace(Y), A[a]);
      replace(Y, A[a + 1]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b11110000, A2: 0b11001100, mem: {0o100: [0b10101010]}}
        expect: {A1: 0b11110000, A2: 0b10101100, mem: {0o100: [0b10101100]}}

  - name: Replace Exclusive OR
    syntax: RXOR
    match: {f: 0o03, f2: 3}
    manual: Replace Exclusive OR
    time: 2.5
    do: |
      A[a] ^= contents_to_replace(Y);
      replace(Y, A[a]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, mem: {0o100: [0b1010]}}
        expect: {A1: 0b0110, mem: {0o100: [0b0110]}}
      - given: {a: 1, i: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, mem: {0o100: [0x48400041, 0xFAF]}}     # bits 7-4 of the next word
        expect: {A1: 0b0110, mem: {0o101: [0xF6F]}}

  - name: Replace A + Logical Product
    syntax: RALP
    match: {f: 0o03, f2: 4}
    manual: Replace A + Logical Product
    time: 2.5
    do: |
      A[a + 1] = add(A[a + 1], contents_to_replace(Y) & A[a]);
      replace(Y, A[a + 1]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, A2: 25, mem: {0o100: [0b1010]}}
        expect: {A1: 0b1100, A2: 33, mem: {0o100: [33]}}

  - name: Replace Logical Product
    syntax: RLP
    match: {f: 0o03, f2: 5}
    manual: Replace Logical Product
    time: 2.5
    do: |
      A[a + 1] = contents_to_replace(Y) & A[a];
      replace(Y, A[a + 1]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, A2: 1, mem: {0o100: [0b1010]}}
        expect: {A1: 0b1100, A2: 0b1000, mem: {0o100: [0b1000]}}

  - name: Replace A - Logical Product
    syntax: RNLP
    match: {f: 0o03, f2: 6}
    manual: Replace A - Logical Product
    time: 2.5
    do: |
      A[a + 1] = subtract(A[a + 1], contents_to_replace(Y) & A[a]);
      replace(Y, A[a + 1]);
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0b1100, A2: 21, mem: {0o100: [0b1010]}}
        expect: {A1: 0b1100, A2: 13, mem: {0o100: [13]}}

  - name: Test and Set Flag
    syntax: TSF
    operands: uf8
    match: {f: 0o03, f2: 7}
    manual: Test and Set Flag
    time: 2.5
    do: |
      EQUAL = !replace_bit(Y, 31, true);
    examples:
      - given: {y: 0o100, ASR: 0o1000, mem: {0o100: [5]}}
        expect: {ASR: 0o1004, mem: {0o100: [0x80000005]}}
      - given: {y: 0o100, ASR: 0o1006, mem: {0o100: [0x80000005]}}
        expect: {ASR: 0o1002, mem: {0o100: [0x80000005]}}

  - name: Double Load A
    syntax: DL
    match: {f: 0o05, f2: 0}
    manual: Double Load A
    time: 3.0
    do: |
      A_PAIR[a] = read_double(Y);
    examples:
      - given: {a: 7, y: 0o100, ASR: 0o1000, mem: {0o100: [5, 7]}}
        expect: {A7: 5, A0: 7}
      - given: {b: 1, ASR: 0o1000, B1: 0o177776, mem: {0o177776: [5, 7]}}    # Y+1 does not carry end-around
        expect: {A0: 5, A1: 7}

  - name: Double Add A
    syntax: DA
    match: {f: 0o05, f2: 1}
    manual: Double Add A
    time: 3.0
    do: |
      let addend = read_double(Y);
      if A_PAIR[a].add_overflows(addend) { OVERFLOW = true; }
      A_PAIR[a] += addend;
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 0xFFFFFFFF, A2: 1, mem: {0o100: [3, 4]}}
        expect: {A1: 2, A2: 6, ASR: 0o1000}
      - given: {a: 1, y: 0o100, ASR: 0o1000, A2: 0x7FFFFFFF, mem: {0o100: [0, 1]}}
        expect: {A1: 0, A2: 0x80000000, ASR: 0o1010}

  - name: Double Subtract A
    syntax: DAN
    match: {f: 0o05, f2: 2}
    manual: Double Subtract A
    time: 3.0
    do: |
      let subtrahend = read_double(Y);
      if A_PAIR[a].sub_overflows(subtrahend) { OVERFLOW = true; }
      A_PAIR[a] -= subtrahend;
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 2, A2: 6, mem: {0o100: [3, 4]}}
        expect: {A1: 0xFFFFFFFF, A2: 1, ASR: 0o1000}
      - given: {a: 1, y: 0o100, ASR: 0o1000, A2: 0x80000000, mem: {0o100: [0, 1]}}
        expect: {A1: 0, A2: 0x7FFFFFFF, ASR: 0o1010}

  - name: Double Compare
    syntax: DC
    match: {f: 0o05, f2: 3}
    manual: Double Compare
    time: 3.0
    do: |
      let other = read_double(Y);
      EQUAL = A_PAIR[a] == other;
      GREATER_OR_EQUAL = A_PAIR[a] >= other;
    examples:
      - given: {a: 1, y: 0o100, ASR: 0o1000, A1: 3, A2: 4, mem: {0o100: [3, 4]}}
        expect: {ASR: 0o1006}
      - given: {a: 1, y: 0o100, ASR: 0o1006, A1: 9, A2: 3, mem: {0o100: [3, 4]}}
        expect: {ASR: 0o1000}

  - name: Load Base and Memory Protection
    syntax: LBMP
    match: {f: 0o05, f2: 4}
    manual: Load Base and Memory Protection
    about: Privileged unless Load Base Enable is set, s is 7 and a is not. It always loads a task base register.
    time: 5.75
    do: |
      if Y.d[0] { trap(ILLEGAL_INSTRUCTION); }
      if !LOAD_BASE_ENABLE || Y.s != 7 || a == 7 { require_interrupt_state(); }
      let base = read(Y);
      SPR[a] = read(following(Y)) as protection;
      BASES[a] = base as address;
      SIR[a] = pointer { s: Y.s, d: Y.d } as u21;
    examples:
      - given: {a: 2, b: 1, s: 7, y: 0o100, ASR: 0o1400, B1: 2, S7: 0o1000, mem: {0o1102: [0o15000, 0o6004000]}}
        expect: {S2: 0o15000, SPR2: 0o6004000, SIR2: 0o3400102}
      - given: {a: 7, y: 0o100, ASR: 0o207000, mem: {0o100: [0o15000, 0o6004000]}}
        expect: {S7: 0o15000, IS7: 0, SPR7: 0o6004000, SIR7: 0o100}
      - {given: {a: 2, s: 7, y: 0o100, ASR: 0o1000}, expect: {DSW2_CODE: 0b0011}}
      - {given: {a: 2, s: 6, y: 0o100, ASR: 0o1400}, expect: {DSW2_CODE: 0b0011}}
      - {given: {a: 7, s: 7, y: 0o100, ASR: 0o1400}, expect: {DSW2_CODE: 0b0011}}
      - {given: {a: 2, s: 7, y: 0o101, ASR: 0o1400}, expect: {DSW2_CODE: 0b0010}}
