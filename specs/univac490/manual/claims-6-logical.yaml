# Chapter 6: the logical instructions.
version: 1
labelled_by: model
with: any state

patterns:
  - name: truth tables
    at: 1564-1602@p0mja5b
    match: >-
      ^(?<register>[AQ])_\S+ = (?<r1>\d) (?<r2>\d) (?<r3>\d) (?<r4>\d)\nY_\S+ = \D*(?<y1>\d) (?<y2>\d) (?<y3>\d) (?<y4>\d).*bit of (?<operation>.+) = (?<a1>\d) (?<a2>\d) (?<a3>\d) (?<a4>\d)$
    words:
      operation: {"L[Y(0)]": ENT.LP, (A) v Y: SEL.SET, (A) ∧ Y: SEL.CL, (A)(+) Y: SEL.CP}
    claim:
      of: $operation
      with: whole word
      states: 32
      prepare: |
        let n: u6 = between(0, 26);
        $register = ((0b$r1$r2$r3$r4 as u30) << n) as word;
        mem[at] = ((0b$y1$y2$y3$y4 as u30) << n) as word;
      then: A == (0b$a1$a2$a3$a4 as u30) << n

claims:
  - at: 1558.2@4dmwkc5 1562.2-1562.4@6143gvy 1634@vkwwfyv
    of: ENT.LP
    then: [A == old(operand() & Q), cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 1669@1kd95ba
    then: ["A == old(plus(A, operand() & Q))", cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 1701@heac9ap
    of: SUB.LP
    then: ["A == old(minus(A, operand() & Q))", cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 1575.1-1575.3@amgwcdm 1730@e8jm4dk
    of: SEL.SET
    when: k != 7
    then: [A == old(A | operand()), cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 1598.1-1598.2@02gts2h 1759@s4zv5rp 1777.3@w4pjyf8
    of: SEL.CP
    then: [A == old(A ^ operand()), cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 1585.1-1585.2@4p010s6 1594@ebppap4 1802@c0g8480 1816.1@ejnqs77 1818.1-1818.2@90prgba
    of: SEL.CL
    when: k != 7
    then: ["A == old(A & !operand())", cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 1610.1-1610.2@v5adbqm 1831@js27tjj
    of: SEL.SU
    when: k != 7
    then: ["A & Q == old(operand() & Q)", "A & !Q == old(A & !Q)", cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 1869@3evetqb 1902@8r8xjbp 1933@774tze9 2004@mwdphh6 2016.1@8p8z83e 2039@c466wz4 2065@t82hz73 2077.1@2bdr08p 2099@zeezqmx 2113.1@h518767
    name: replaced logical results
    states: 64
    when: is_described()
    then:
      - cat(A, Q) == old(formed(operand()))
      - mem[at] == replaced(old(mem[at]))
      - cells_changed() == (mem[at] != old(mem[at])) as u32
    keeps: [P, bystanders()]
  - at: 1958-1960@4fzgqgq
    given: {j: 2, k: 3}
    then: P == old(P) + !Q[29] as address
  - at: 1975@e681hs5 1977.3@33f0j5h 1985.3@80sszva
    then:
      - {when: k == 3, then: "mem[at] == A & Q"}
      - "Q == old(if k == 0 { A & Q } else { Q })"
      - "A == old(if k == 4 { A & Q } else { A })"
      - {when: k == 0 || k == 4, then: cells_changed() == 0}
    keeps: [P, bystanders()]
  - at: 2090@a5vhbpz
    about: The scan has ruined both minus signs.
    with: often zero
    given: {j: 7, k: 3}
    then: P == old(P) + A[29] as address
  - at: 2113.2@5rj52z3
    name: operand of Replace Selective Substitute with k = 6
    given: {k: 6}
    then: A & Q == old(extended(mem[at].lower) & Q)
  - at: 2141-2143@72fjttr
    with: often zero
    given: {j: [4, 7]}
    prepare: let D = minus(A, operand() & Q);
    then: ["P == old(P) + (if j == 4 { D == 0 } else { D[29] }) as address", cells_changed() == 0]
    keeps: [A, Q, bystanders()]

not_behaviour:
  headings, and words that introduce a table or example: >-
    1556-1558.1@vfzndfk 1560-1562.1@pa4tbxv 1562.5@swz72ky 1569-1571@a35hxf9 1575.4@5tdeqe4 1581-1583@b6q4zh8 1585.3@zfv5rns 1592@ax5dyc4 1596@bs8ym8y 1598.3@ft1bw5d 1606-1608@zs11cda 1610.3-1616@v28dtne 1621@pwv1x9e 1627@qyxb7x8 1662@jdyxb11 1695.6@18fnrzh
    1723@w3h2dwm 1752@3vbdy6z 1795@s2k5fp3 1824@fkvh1dg 1862@egem6r3 1895@jyhwqb2 1926@ywvhm2j 1968@3xvrmyr 1997@8w1a5vx 2032@e4j4z64 2058@crm6pbw 2092@6ek3brm 2136@tth94wy
  scraps of the scan: 1573@45s8q27 1671@qqnw69m 1781-1783@9zbqkjr 1920@za5fmnr 1951@t4eyv28 1956@csj0g8w
unchecked:
  the scan has ruined the digits of the example: 1618-1620@s5vwv1p 1623-1625@9f6ev3q
  the text is lost: 1991@qbvb95b
