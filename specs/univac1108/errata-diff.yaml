# yaml-language-server: $schema=../spec.schema.json
# The differences that `corewright diff` finds between this spec and the text of its manual.
errata:
  - subject: Signs that the scan has made illegible
    manual: Appendix B has debris in the place of most signs of comparison, division and logic. Reports show it as ⍰.
    reading: The sign that the instruction's name calls for.
    reason: The name stands in the same row, and section 7 describes each in words.
    explains:
      - {of: DI, in: appendix B, aspect: formula,
         manual: "(A,A+1) ⍰ (U)→A, remainder → A+ 1",
         spec: "(A,A+1) ÷(U)→A, remainder → A+ 1"}
      - {of: OR, in: appendix B, aspect: formula, manual: "(A) ⍰ (U) → A+ 1", spec: "(A) ⊕ (U) → A+ 1"}
      - {of: XOR, in: appendix B, aspect: formula, manual: "(A) ⍰ (U) → A+ 1", spec: "(A) ⊕̄ (U) → A+ 1"}
      - {of: AND, in: appendix B, aspect: formula, manual: "(A) ⍰ (U)→ A+ 1", spec: "(A) ⊙ (U)→ A+ 1"}
      - {of: TEP, in: appendix B, aspect: formula, manual: "if even((A) ⍰ (U)) then skip", spec: "if even((A) ⊙ (U)) then skip"}
      - {of: TOP, in: appendix B, aspect: formula, manual: "if odd((A) ⍰ (U)) then skip", spec: "if odd((A) ⊙ (U)) then skip"}
      - {of: TNZ, in: appendix B, aspect: formula, manual: "if (U) ⍰ ±0 then skip", spec: "if (U) ≠ ±0 then skip"}
      - {of: TNE, in: appendix B, aspect: formula, manual: "if (A) ⍰ (U) then skip", spec: "if (A) ≠ (U) then skip"}
      - {of: TLE, in: appendix B, aspect: formula, manual: "if (U) ⍰ (A) then skip", spec: "if (U) ≤ (A) then skip"}
      - {of: TG, in: appendix B, aspect: formula, manual: "if (U) ⍰ (A) then skip", spec: "if (U) > (A) then skip"}
      - {of: TW, in: appendix B, aspect: formula,
         manual: "if (A)< (U) ⍰ (A+ 1) then skip",
         spec: "if (A)< (U) ≤ (A+ 1) then skip"}
      - {of: TNW, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (A) or (U) ⍰ (A+ 1) then skip",
         spec: "if (U) ≤ (A) or (U) > (A+ 1) then skip"}
      - {of: SLE, in: appendix B, aspect: formula, manual: "if (U) ⍰ (A) then skip", spec: "if (U) ≤ (A) then skip"}
      - {of: SG, in: appendix B, aspect: formula, manual: "if (U) ⍰ (A) then skip", spec: "if (U) > (A) then skip"}
      - {of: SW, in: appendix B, aspect: formula,
         manual: "if (A)< (U) ⍰ (A+1) then skip",
         spec: "if (A)< (U) ≤ (A+1) then skip"}
      - {of: SNW, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (A) or (U) ⍰ (A+1) then skip",
         spec: "if (U) ≤ (A) or (U) >(A+1) then skip"}
      - {of: JGD, in: appendix B, aspect: formula,
         manual: "if (JA) ⍰ 0 then U → P; (JA) - 1 →JA",
         spec: "if (JA) > 0 then U → P; (JA) - 1 →JA"}
      - {of: MSE, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (M)=(A) ⍰ (M) then skip",
         spec: "if (U) ⊙ (M)=(A) ⊙ (M) then skip"}
      - {of: MSNE, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (M) ⍰ (A) ⍰ (M) then skip",
         spec: "if (U) ⊙ (M) ≠ (A) ⊙ (M) then skip"}
      - {of: MSLE, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (M) ⍰ (A) ⍰ (M) then skip",
         spec: "if (U)⊙ (M) ≤ (A) ⊙ (M) then skip"}
      - {of: MSG, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (M) ⍰ (A) ⍰ (M) then skip",
         spec: "if (U) ⊙ (M) > (A) ⊙ (M) then skip"}
      - {of: MSW, in: appendix B, aspect: formula,
         manual: "if (A) ⍰ (M)< (U) ⍰ (M) ⍰ (A+ 1) ⍰ (M) then skip",
         spec: "if (A) ⊙ (M)< (U) ⊙ (M) ≤ (A+ 1) ⊙ (M) then skip"}
      - {of: MSNW, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (M) ⍰ (A) ⍰ (M) or (U) ⍰ (M) ⍰ (A+ 1) ⍰ (M) then skip",
         spec: "if (U) ⊙ (M) ≤ (A) ⊙ (M) or (U) ⊙ (M) > (A+ 1) ⊙ (M) then skip"}
      - {of: MASL, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (M) ⍰ (A) ⍰ (M) then skip",
         spec: "if (U)⊙ (M) ≤ (A)⊙ (M) then skip"}
      - {of: MASG, in: appendix B, aspect: formula,
         manual: "if (U) ⍰ (M) ⍰ (A) ⍰ (M) then skip",
         spec: "if (U) ⊙ (M) > (A) ⊙ (M) then skip"}
  - subject: The formulas of fractional arithmetic
    manual: Appendix B gives them the formulas of integer arithmetic.
    reading: >-
      The product moves left one place, and a quotient right one place. Divide Single Fractional divides A followed by
      copies of its sign.
    reason: Section 7 says so, and its examples agree.
    explains:
      - {of: MF, in: appendix B, aspect: formula, manual: "(A)·(U) → A, A+1", spec: "rotateleft((A)·(U), 1) → A, A+1"}
      - {of: DF, in: appendix B, aspect: formula,
         manual: "(A,A+ 1) ⍰ (U)→ A, remainder →A+ 1",
         spec: "shiftsigned((A,A+1) ÷ (U), 1) → A, remainder → A+1"}
      - {of: DSF, in: appendix B, aspect: formula,
         manual: "(A) ⍰ (U)→A+1",
         spec: "shiftsigned(((A), shiftsigned((A), 35)) ÷ (U), 1) → A+1"}
  - subject: Minus zero in Jump on Non Zero
    manual: Appendix B jumps unless A is plus zero.
    reading: It jumps unless A is either zero.
    reason: Section 7 says so, and Jump on Zero takes both.
    explains:
      - {of: JNZ, in: appendix B, aspect: formula, manual: "if (A) ⍰ 0 then U → P", spec: "if (A) ≠ ±0 then U → P"}
  - subject: The increment of Jump Modifier Greater and Increment
    manual: The formula of appendix B leaves it out.
    reading: The increment is added to the modifier, whether or not it jumps.
    reason: The name and section 7 say so.
    explains:
      - {of: JMGI, in: appendix B, aspect: formula,
         manual: "if (Xa)_{17-0}> 0 then U → P",
         spec: "if modifier > 0 then U → P; modifier + increment → modifier"}
  - subject: Times that appendix B has lost
    manual: Its rows have none.
    reading: The times of section 7, or for the shift that of the other plain shifts.
    reason: Wherever both parts give a time it is the same, but for Floating Divide.
    explains:
      - {of: DF, in: appendix B, aspect: time, manual: "none", spec: "10.125"}
      - {of: LDSL, in: appendix B, aspect: time, manual: "none", spec: "0.75"}
      - {of: HJ, in: appendix B, aspect: time, manual: "none", spec: "0.75"}
  - subject: The time of Floating Divide in appendix B
    manual: 8.00 or 8.25 microseconds.
    reading: 8.25 or 8.50, as in section 7.
    reason: Section 7's time for the same bank agrees with its own.
    explains:
      - {of: FD, in: appendix B, aspect: time, manual: "8/8.25", spec: "8.25"}
  - subject: The order of two times of a jump
    manual: Appendix B has the shorter time first, though its footnote gives the first to the jump.
    reading: The jump takes the longer, as in section 7.
    reason: Section 7 labels each time, and the other jumps agree with it.
    explains:
      - {of: JNC, in: appendix B, aspect: time, manual: "0.75/1.5", spec: "1.5/0.75"}
