# yaml-language-server: $schema=../spec.schema.json
# The claims that this spec does not meet as the manual words them, and what holds instead.
errata:
  - subject: A write at a hardware address
    instructions: TR8
    manual: Emit values X000 and X100 write in storage. Nothing says what is written.
    reading: They begin the storage cycle, which a later order that loads SDR completes.
    reason: The order takes the TR field, so its own word cannot load SDR. Every other store is made in the same two steps.
    explains:
      - {of: hardware addresses, aspect: claim,
         when: 'address=80 counter= emit=000 function=WRITE IN',
         manual: word_at(SAR) == old(SDR) && SDR == old(SDR), spec: SDR == word_at(0x80) && cells_changed() == 0}
      - {of: hardware addresses, aspect: claim,
         when: 'address=84 counter=SET IAR TO emit=100 function=WRITE IN value=84',
         manual: word_at(SAR) == old(SDR) && SDR == old(SDR), spec: SDR == word_at(0x84) && cells_changed() == 0}
  - subject: Where AD12 inserts its carry
    manual: Position 1.
    reading: Position 31.
    reason: AD9 and AD10 say 31, and sums of several words need it there.
    explains:
      - {of: decimal add of selected bytes, aspect: claim,
         manual: T == old(L + M + ((S1 as u32) << 30)), spec: T == old(L + M + S1 as u32)}
      - {of: decimal add of selected bytes, aspect: claim,
         manual: "S1 == old(carries_of(L, M, (S1 as u32) << 30)[position])",
         spec: "S1 == old(carries_of(L, M, S1 as u32)[position])"}
      - {of: decimal add of selected bytes, aspect: claim,
         manual: "L == old(sixes_without_carry(carries_of(L, M, (S1 as u32) << 30)))",
         spec: "L == old(sixes_without_carry(carries_of(L, M, S1 as u32)))"}
  - subject: Undefined scan controls
    instructions: SS4
    manual: Emit values 1001 to 1011 and 1101 to 1111 are undefined.
    reading: They do nothing, where an undefined order stops the machine.
    reason: The order itself is defined, and these values select none of its functions.
    explains:
      - {of: undefined scan controls, aspect: claim, manual: faulted(), spec: scan_stats() == old(scan_stats())}
  - subject: The conditions of SS27
    manual: Two clauses for stat 4 both need a carry, and stat 6 tests a four-bit register for being less than 16.
    reading: >-
      Stat 4 follows the right input if there is no carry, and stat 6 tests the true difference of the exponents.
      The left input is taken before it is complemented.
    reason: As printed, stat 4 is never on for a sum without a carry, and stat 6 is always on.
    explains:
      - {of: floating signs, aspect: claim,
         manual: "S4 == if is_addition { carry && (M[0] || left[0] != S1) } else { left[0] != M[0] }",
         spec: "S4 == if !is_addition { L[0] != M[0] } else if carry { L[0] != S1 } else { M[0] }"}
      - {of: floating signs, aspect: claim, manual: "S5 == !(left[0] ^ M[0] ^ S1)", spec: "S5 == !(L[0] ^ M[0] ^ S1)"}
      - {of: exponent difference, aspect: claim, manual: S6 == ((ED as u8) < 16),
         spec: "S6 == (L[1..=7] as u8 + 15 - M[1..=7] as u8 <= 30)"}

  - subject: The address of LTR's box
    manual: 028B.
    reading: "288."
    reason: A function branch reaches it with both branch bits zero, and IBM's listing has it there.
    explains:
      - {of: boxes, aspect: claim,
         when: 'a=\* address=028B b=\* emit= line1= line10=R I-FETCH line2= line3= line4=A L→T line5=L FN,MD→LSA line6=L L→LS line7=S IA+0/2→A line8=S SMIF line9=C SETCRALG test=',
         manual: "orders_of(ros[ROAR]) == orders_of(drawn as u90)", spec: "orders_of(ros[ROAR - 3]) == orders_of(drawn as u90)"}
      - {of: boxes, aspect: claim,
         when: 'a=\* address=028B b=\* emit= line1= line10=R I-FETCH line2= line3= line4=A L→T line5=L FN,MD→LSA line6=L L→LS line7=S IA+0/2→A line8=S SMIF line9=C SETCRALG test=',
         manual: "tests_fit(ros[ROAR], drawn, 3, 3)", spec: "tests_fit(ros[ROAR - 3], drawn, 3, 3)"}
  - subject: The emit field of boxes 0280 and 028C
    manual: Each has an emit value, and no line that uses it.
    reading: Both have E→WR.
    reason: IBM's listing has the order.
    explains:
      - {of: boxes, aspect: claim,
         when: 'a=0 address=0280 b=\* bits=1000 emit=E line1= line10=R L(0) line2= line3= line4= line5=A L→R line6=B W→MMB line7=L FN,MD→LSA line8=L R→LS line9=C SETCRALG test=',
         manual: "orders_of(ros[ROAR]) == orders_of(drawn as u90)",
         spec: "orders_of(ros[ROAR]) == orders_of(drawn as u90 & !(cpu_word { UR: 3 } as u90))"}
      - {of: boxes, aspect: claim,
         when: 'a=0 address=028C b=\* bits=1000 emit=E line1= line10=R O (CAR) line2= line3=A —L→R line4=A BCYC line5=B W→MMB line6=D HOT1→ADDER line7=L FN,MD→LSA line8=L R→LS line9=C SETCRALG test=',
         manual: "orders_of(ros[ROAR]) == orders_of(drawn as u90)",
         spec: "orders_of(ros[ROAR]) == orders_of(drawn as u90 & !(cpu_word { UR: 3 } as u90))"}
  - subject: The foot of box 0280
    manual: 0*, so that B varies.
    reading: "*0."
    reason: Its test, L(0), is an order of the AB field, and its legs are 00 and 10.
    explains:
      - {of: boxes, aspect: claim,
         when: 'a=0 address=0280 b=\* bits=1000 emit=E line1= line10=R L(0) line2= line3= line4= line5=A L→R line6=B W→MMB line7=L FN,MD→LSA line8=L R→LS line9=C SETCRALG test=',
         manual: "tests_fit(ros[ROAR], drawn, 0, 3)", spec: "tests_fit(ros[ROAR], drawn, 3, 0)"}
  - subject: The test printed in box 063E
    manual: It tests MD=0.
    reading: That line is the foot of box N5, which branches to 063E. The next line is its own foot, and has no test.
    reason: 063E and 063F are the two legs of that test.
    explains:
      - {of: boxes, aspect: claim,
         when: 'a=X address=063E b=\* emit= line1= line10=A M→D←BS line2= line3= line4= line5= line6= line7= line8= line9= test=MD=0',
         manual: "tests_fit(ros[ROAR], drawn, 2, 3)",
         spec: "tests_fit(ros[0x68D], drawn, 2, 3) && tests_fit(ros[ROAR], null_word(), 2, 2)"}
  - subject: The stat order of box 06B4
    manual: S03←E, which would be SS8.
    reading: S03.¬E, which is SS16 and turns stat 0 off.
    reason: The scan has lost the not sign, and IBM's listing has SS16.
    explains:
      - {of: boxes, aspect: claim,
         when: 'a=\* address=06B4 b=0 bits=1000 emit=E line1= line10=R CSTAT 0 line2= line3= line4= line5= line6= line7= line8=D D→M line9=C S03←E test=',
         manual: "orders_of(ros[ROAR]) == orders_of(drawn as u90)",
         spec: "orders_of(ros[ROAR]) == orders_of(drawn as u90 & !(cpu_word { SS: 63 } as u90) | cpu_word { SS: 16 } as u90)"}
