# Codes 50 to 53: the jumps.
version: 1
labelled_by: model
with: jump

setups:
  jump:
    with: whole word
    given: {JUMP1-JUMP3: any, STOP5-STOP7: any, z: 0}
    prepare: |
      if one_in(2) { A[a] = if one_in(2) { 0 } else { !0 }; }
      if one_in(3) { A[next] = A[a]; }
      let destination = pointing(s, displacement);
      let after_destination = pointing(s, (displacement as ones_sub16 + 1) as u16);
      let is_selected = match a { 1 => JUMP1, 2 => JUMP2, 3 => JUMP3, 4 => true, 5 => STOP5, 6 => STOP6, 7 => STOP7, _ => true };

patterns:
  - name: jumps on an accumulator
    at: 1681-1716@rzn21gx
    match: '^If (?<condition>[^,]+), execute the next instruction; otherwise, transfer Y to the P-register for a program jump\.$'
    words:
      condition:
        the count of one bits in the result is ODD: (A[a] & A[next]).count_ones()[0]
        the count of ones in the result is EVEN: "!(A[a] & A[next]).count_ones()[0]"
        the operand is not zero: pair(a) != 0
        the operand is zero: pair(a) == 0
        (A_a) are negative: A[a][31]
        (A_a) are positive (zero included): "!A[a][31]"
        it is not zero: A[a] != 0
        it is zero: A[a] == 0
    claim:
      then: P == if $condition { old(P) } else { destination }
      keeps: all_but(JUMP_ADDRESS)

claims:
  - at: 1681.1@r4412k7 1686.1@r4412k7
    of: [JEP, JOP]
    states: 32
    then:
      - P == old(if (A[a] & A[next]).count_ones()[0] == f3[0] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1691.1@f2zgmdf 1696.1@f2zgmdf
    of: [DJZ, DJNZ]
    states: 32
    then:
      - P == old(if (pair(a) != 0) == f3[0] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1701.1@qqwb16x 1706.1@qqwb16x
    of: [JP, JN]
    states: 32
    then:
      - P == old(if A[a][31] == f3[0] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1711.1@y831qz8 1716.1@y831qz8
    of: [JZ, JNZ]
    states: 32
    then:
      - P == old(if (A[a] != 0) == f3[0] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1720.1@f2tdy36 871.2-871.3@exq2qzh 875@d1z2v76
    of: LBJ
    then:
      - P == destination
      - B[a] == if a == 0 { 0 } else { old(P) }
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS | Ba)
  - at: 1726.1-1726.2@v5wts04
    of: JBNZ
    then:
      - P == old(if count_in(a) != 0 { destination } else { P })
      - B[a] == old(if count_in(a) == 0 { B[a] } else { counted(a, (count_in(a) - 1) as u16) })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS | Ba)
  - at: 1731-1733@z7et0wd
    of: JS
    then:
      - P == old(pointing(B[b][19..=17], indexed(cat(s, y), b)))
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1739@tqgg465 1741.1@q9595z9 2240@jqm64p6
    of: JL
    with: program
    given: {y: {from: 0o2000, to: 0o7000}, A1-A2: any}
    prepare: |
      mem[start] = instruction as word;
      mem[y as u18] = cat(half(0o70, 1, 2, 0, false), half(0o70, 2, 2, 0, false)) as word;
    do: step(2);
    states: 16
    then:
      - A1 == old(A1)
      - A2 == !old(A2)
      - P == y as u20 + 1
      - elapsed() == 1500 + 1100
  - at: 1739@tqgg465
    of: JL
    states: 32
    then: P == destination
    keeps: all_but(JUMP_ADDRESS)
  - at: 1747.1-1747.2@jge4p9p 576@8e9vmx0
    of: JNF
    states: 32
    then:
      - P == old(if !ASR[3] { destination } else { P })
      - "!ASR[3]"
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS | OD)
  - at: 1753.1-1753.2@nn86yk9 577@ahr8vw4 2619@k2ctbgw
    of: JOF
    states: 32
    then:
      - P == old(if ASR[3] { destination } else { P })
      - "!ASR[3]"
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS | OD)
  - at: 1759.1-1759.2@syxs7ey
    of: JNE
    states: 32
    then:
      - P == old(if !ASR[2] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1765.1-1765.2@bsv9eh1
    of: JE
    states: 32
    then:
      - P == old(if ASR[2] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1770.1-1770.2@ygt70he
    of: JG
    states: 32
    then:
      - P == old(if ASR[1] && !ASR[2] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1775.1-1775.2@xt0fzrp
    of: JGE
    states: 32
    then:
      - P == old(if ASR[1] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1780.1-1780.2@grr06c2
    of: JLT
    states: 32
    then:
      - P == old(if !ASR[1] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1785.1-1785.2@x33a3eg
    of: JLE
    states: 32
    then:
      - P == old(if ASR[2] || !ASR[1] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1790.1-1790.2@wt8y94s
    name: jump outside limits
    of: JNW
    states: 32
    then:
      - P == old(if !ASR[0] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1795.1-1795.2@rb6tr6r
    name: jump within limits
    of: JW
    states: 32
    then:
      - P == old(if ASR[0] { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1800.1-1800.2@zck1ek9
    of: RJ
    then:
      - only_stored(Y, stored, old(P) as word)
      - P == after_destination
    keeps: all_but(JUMP_ADDRESS)
  - at: 1805.1-1805.3@vmnhqym
    of: RJC
    then:
      - only_stored(Y, stored, if is_selected { old(P) as word } else { stored })
      - P == if is_selected { after_destination } else { old(P) }
    keeps: all_but(JUMP_ADDRESS)
  - at: 1810.1@m9jsywx
    of: RJSC
    given: {STATE: 1}
    then:
      - only_stored(Y, stored, old(P) as word)
      - P == after_destination
      - halted() == is_selected
    keeps: all_but(JUMP_ADDRESS)
  - at: 1672@v5sffhr 628.1@r363z7y 820.2@0wartqn
    of: J
    then:
      - P == old(if a == 0 { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1820.1@7hcct4w
    of: JC
    then:
      - P == old(if is_selected { destination } else { P })
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1815.1@5046saj 1820.2@a383yra 804.3@c18q3ry
    of: [J, JC]
    with: program
    given: {y: {from: 0o2000, to: 0o7000}, A1-A2: any, JUMP1-JUMP3: true}
    prepare: |
      mem[start] = instruction as word;
      mem[y as u18] = cat(half(0o70, 1, 2, 0, false), half(0o70, 2, 2, 0, false)) as word;
    do: step(2);
    states: 12
    then:
      - A1 == !old(A1)
      - A2 == old(A2)
  - at: 1825.1@ezpgt5a
    of: JSC
    given: {STATE: 1}
    then:
      - P == destination
      - halted() == is_selected
      - cells_changed() == 0
    keeps: all_but(JUMP_ADDRESS)
  - at: 1810.2@ya5fzqw 1825.2@ya5fzqw
    of: [RJSC, JSC]
    with: executive
    given: {y: 0o2000, STOP5-STOP7: true}
    prepare: |
      mem[start] = instruction as word;
      mem[if f3 == 2 { 0o2001u18 } else { 0o2000 }] = order(0o10, 1, 0, 5);
    do: |
      step(1);
      let has_stopped = halted() && A1 == 0;
      press_start(0);
      step(1);
    states: 8
    then:
      - has_stopped
      - A1 == 5
  - at: 1670@w4vcxqx
    of: J
    given: {z: 1}
    states: 16
    then: P == destination

not_behaviour:
  a heading, a remark, and references to the box on jumps: >-
    1668@1xgj8fs 1676.4@e5789np 1681.3@hwx8ztv 1686.3@hwx8ztv 1691.3@hwx8ztv 1696.3@hwx8ztv 1701.3@hwx8ztv 1706.3@hwx8ztv 1711.3@hwx8ztv 1716.3@hwx8ztv 1720.2@hwx8ztv 1726.3@hwx8ztv 1741.2@hwx8ztv 1747.3@hwx8ztv 1753.3@hwx8ztv 1759.3@hwx8ztv 1765.3@hwx8ztv 1770.3@hwx8ztv
    1775.3@hwx8ztv 1780.3@hwx8ztv 1785.3@hwx8ztv 1790.3@hwx8ztv 1795.3@hwx8ztv 1800.3@hwx8ztv 1805.4@hwx8ztv 1810.3@hwx8ztv 1815.2@hwx8ztv 1820.3@hwx8ztv 1825.3@hwx8ztv
