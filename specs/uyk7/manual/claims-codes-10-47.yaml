# Codes 10 to 47: loads, stores, arithmetic and comparisons under k.
version: 1
labelled_by: model
with: operand

definitions:
  product:
    takes: {left: word, right: word}
    returns: double
    do: |
      let size = (absolute(left).unsigned() as u64 * absolute(right).unsigned() as u64) as double;
      if left[31] != right[31] { !size } else { size }
  choose_dividend:
    about: Mostly one whose quotient fits, and sometimes one at the edge.
    takes: {low: u3, divisor: word}
    do: |
      let mut dividend = pair(low) >> up_to(40);
      if one_in(5) {
        dividend = (((absolute(divisor).unsigned() as u64) << 31) + up_to(2) as u64 - 1) as double;
        if one_in(2) { dividend = !dividend; }
      }
      A[low] = dividend[31..=0] as word;
      A[low + 1] = dividend[63..=32] as word;
  quotient_fits:
    takes: {dividend: double, divisor: word}
    returns: bool
    do: (dividend.magnitude() as u64) < (absolute(divisor).unsigned() as u64) << 31
  remainder_and_quotient:
    takes: {dividend: double, divisor: word}
    returns: double
    do: |
      let size = dividend.magnitude() as u64;
      let by = absolute(divisor).unsigned() as u64;
      let quotient = (size / by) as u32;
      let remainder = (size % by) as u32;
      cat(if dividend[63] { !remainder } else { remainder }, if dividend[63] != divisor[31] { !quotient } else { quotient }) as double
  counted:
    about: An index register with another d field. There is no B0.
    takes: {register: u3, count: u16}
    returns: u20
    do: if register == 0 { 0 } else { pointing(B[register][19..=17], count) }
  count_in:
    takes: {register: u3}
    returns: ones_sub16
    do: if register == 0 { 0 } else { B[register][15..=0] as ones_sub16 }

claims:
  - at: 1569@tzhyxqb 588.2-588.3@9kqgh9r 590.4@jbvw4mh 641@dsdhz9x 643@ttek4y8 877.1@tjs99ck 923@htx4ms9 925.2-925.3@h0yn0ky 929.2@d532m6q 1273@0mj6x5w 2491@xr408by
    of: LA
    then:
      - A[a] == operand
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1573@7h8nvfg
    of: LXB
    then:
      - A[a] == operand
      - B[b] == old(counted(b, (count_in(b) + 1) as u16))
      - cells_changed() == 0
    keeps: all_but(Aa | Bb)
  - at: 1577@7706mcm
    of: LDIF
    then:
      - A[next] == old(operand - A[a])
      - OVERFLOW == old(OVERFLOW || difference_overflows(operand, A[a]))
      - cells_changed() == 0
    keeps: all_but(Anext | OD)
  - at: 1581@6s2afg0
    of: ANA
    then:
      - A[a] == old(A[a] - operand)
      - OVERFLOW == old(OVERFLOW || difference_overflows(A[a], operand))
      - cells_changed() == 0
    keeps: all_but(Aa | OD)
  - at: 1585@t241am8
    of: AA
    then:
      - A[a] == old(A[a] + operand)
      - OVERFLOW == old(OVERFLOW || sum_overflows(A[a], operand))
      - cells_changed() == 0
    keeps: all_but(Aa | OD)
  - at: 1589@n7n9mcc
    of: LSUM
    then:
      - A[next] == old(A[a] + operand)
      - OVERFLOW == old(OVERFLOW || sum_overflows(A[a], operand))
      - cells_changed() == 0
    keeps: all_but(Anext | OD)
  - at: 1593@qvqtcxz
    of: LNA
    then:
      - A[a] == !operand
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1596@yqz0fh9
    of: LM
    then:
      - A[a] == absolute(operand)
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1598@43jr2vz
    of: LB
    then:
      - B[a] == old(counted(a, operand[15..=0]))
      - cells_changed() == 0
    keeps: all_but(Ba)
  - at: 1600@5wp87pv 2586-2587@pwhknnk
    of: AB
    then:
      - B[a] == old(counted(a, (count_in(a).unsigned() as word + operand)[15..=0]))
      - cells_changed() == 0
    keeps: all_but(Ba)
  - at: 1602@3g80gat
    of: ANB
    then:
      - B[a] == old(counted(a, (count_in(a).unsigned() as word - operand)[15..=0]))
      - cells_changed() == 0
    keeps: all_but(Ba)
  - at: 1604@xvkeh3f
    of: SB
    with: part
    then: only_stored(Y, stored, with_part(stored, k, old(count_in(a).unsigned() as word)))
    keeps: all_but(0)
  - at: 1606@3wq90rf
    of: SA
    with: part
    then: only_stored(Y, stored, with_part(stored, k, A[a]))
    keeps: all_but(0)
  - at: 1608@4m9keh4
    of: SXB
    with: part
    then:
      - only_stored(Y, stored, with_part(stored, k, A[a]))
      - B[b] == old(counted(b, (count_in(b) + 1) as u16))
    keeps: all_but(Bb)
  - at: 1610@eav0006
    of: SNA
    with: part
    then: only_stored(Y, stored, with_part(stored, k, !A[a]))
    keeps: all_but(0)
  - at: 1612@4hshvrm
    of: SM
    with: part
    then: only_stored(Y, stored, with_part(stored, k, absolute(A[a])))
    keeps: all_but(0)
  - at: 1614@qa29zaz 1231@5tmtcpf
    of: BZ
    given: {a: {from: 0, to: 3}}
    then: only_stored(Y, stored, stored & !(1u32 << cat(a, k)))
    keeps: all_but(0)
  - at: 1616@wm9k1ya
    of: BS
    given: {a: {from: 0, to: 3}}
    then: only_stored(Y, stored, stored | 1u32 << cat(a, k))
    keeps: all_but(0)
  - at: 1618@g93cdfb 915-916@2zb2j09 2467@s43q463 2469.1@2d83mex
    of: RA
    with: part
    then:
      - A[next] == old(A[a] + operand)
      - OVERFLOW == old(OVERFLOW || sum_overflows(A[a], operand))
      - only_stored(Y, stored, with_part(stored, k, A[next]))
    keeps: all_but(Anext | OD)
  - at: 1621@eydyp93
    of: RI
    with: part
    then:
      - A[a] == operand + 1
      - OVERFLOW == old(OVERFLOW || sum_overflows(operand, 1))
      - only_stored(Y, stored, with_part(stored, k, A[a]))
    keeps: all_but(Aa | OD)
  - at: 1623@ybxycs4
    of: RAN
    with: part
    then:
      - A[next] == old(operand - A[a])
      - OVERFLOW == old(OVERFLOW || difference_overflows(operand, A[a]))
      - only_stored(Y, stored, with_part(stored, k, A[next]))
    keeps: all_but(Anext | OD)
  - at: 1625@b6e6tsq
    of: RD
    with: part
    then:
      - A[a] == operand - 1
      - OVERFLOW == old(OVERFLOW || difference_overflows(operand, 1))
      - only_stored(Y, stored, with_part(stored, k, A[a]))
    keeps: all_but(Aa | OD)
  - at: 1627@17a6fpx 584.3@7m029kg
    of: M
    then:
      - pair(a) == old(product(A[a], operand))
      - cells_changed() == 0
    keeps: all_but(Aa | Anext)
  - at: 1629@m7h4m8n
    of: D
    prepare: choose_dividend(a, operand);
    then:
      - {when: "quotient_fits(pair(a), operand)", then: "pair(a) == old(remainder_and_quotient(pair(a), operand))"}
      - ASR[3] == old(OVERFLOW || !quotient_fits(pair(a), operand))
      - cells_changed() == 0
    keeps: all_but(Aa | Anext | OD)
  - at: 1631@s415xsw
    of: BC
    given: {a: {from: 0, to: 3}}
    then:
      - ASR[2] == !stored[cat(a, k)]
      - cells_changed() == 0
    keeps: all_but(EQUALITY)
  - at: 1633@nnrwf19 877.2@1d0jc1j
    of: CXI
    prepare: |
      if a != 0 && a != b && one_in(2) { B[a] = counted(a, operand[15..=0] + up_to(2) as u16 - 1); }
      let is_outside = count_in(a) as u16 >= operand[15..=0];
    then:
      - ASR[0] == is_outside
      - B[a] == old(counted(a, if is_outside { 0 } else { (count_in(a) + 1) as u16 }))
      - cells_changed() == 0
    keeps: all_but(Ba | LIMITS)
  - at: 1635@y9xpjt3 622-623@fcbk1rc 2620-2621@w6e8143
    of: C
    prepare: if one_in(4) { A[a] = operand; }
    then:
      - ASR[2] == old(A[a] == operand)
      - ASR[1] == old(A[a] >= operand)
      - cells_changed() == 0
    keeps: all_but(ORDER)
  - at: 1639-1644@3bsbt78 624@9yjrqhv 2622@sztqbtr
    of: CL
    prepare: |
      if one_in(2) { A[a] = operand + up_to(2) as word - 1; }
      if one_in(2) { A[next] = operand + up_to(2) as word - 1; }
    then:
      - ASR[0] == !(A[next] > operand && operand >= A[a])
      - cells_changed() == 0
      - elapsed() == 1500
    keeps: all_but(LIMITS)
  - at: 1648@3w24e0q 1655@9nk6qnp
    of: CM
    prepare: if one_in(4) { A[next] = A[a] & operand; }
    then:
      - ASR[2] == old(A[next] == (A[a] & operand))
      - ASR[1] == old(A[next] >= (A[a] & operand))
      - cells_changed() == 0
    keeps: all_but(ORDER)
  - at: 1659@t0dangf 1666@9nk6qnp
    of: CG
    prepare: if one_in(4) { A[next] = absolute(operand - A[a]); }
    then:
      - ASR[2] == old(absolute(operand - A[a]) == A[next])
      - ASR[1] == old(absolute(operand - A[a]) >= A[next])
      - cells_changed() == 0
    keeps: all_but(ORDER)
