# Codes 62 to 74: shifts, and half-word instructions between registers.
version: 1
labelled_by: model
with: two accumulators

setups:
  shift:
    with: registers
    given: {m: {from: 0, to: 127}}
    prepare: |
      let source = m[3..=1];
      if one_in(2) { A[source][5..=0] = between(0, 63); }
      let places = if !m[6] { m[5..=0] } else if m[5] { A[source][5..=0] } else { count_in(source)[5..=0] };

definitions:
  places_to_normalize:
    about: For a value at the left of 64 bits; `most` if its bits are all alike.
    takes: {value: u64, most: u8}
    returns: u8
    do: |
      let size = if value[63] { !value } else { value };
      (size.leading_zeros() - 1).min(most)

claims:
  - at: 1900@5y17gz1
    of: HLC
    with: shift
    then:
      - A[a] == old(A[a].rotate_left(places % 32))
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 822.1@8r7jx9s 1907@r88dmrc 2425-2429@6wrqz1w
    of: HDLC
    with: shift
    then:
      - pair(a) == old(pair(a).rotate_left(places))
      - cells_changed() == 0
    keeps: all_but(Aa | Anext)
  - at: 1911@xdvpyxk
    of: HRZ
    with: shift
    then:
      - A[a] == old(A[a].unsigned() >> places)
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1915@kv7pzrp
    of: HDRZ
    with: shift
    then:
      - pair(a) == old(pair(a).unsigned() >> places)
      - cells_changed() == 0
    keeps: all_but(Aa | Anext)
  - at: 1919@crcyre5
    of: HRS
    with: shift
    then:
      - A[a] == old(A[a].signed() >> places) as word
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1923@gs05m47
    of: HDRS
    with: shift
    then:
      - pair(a) == old(pair(a).signed() >> places) as double
      - cells_changed() == 0
    keeps: all_but(Aa | Anext)
  - at: 1927@p8m4ahj 2275@xjvzkc0
    of: HSF
    prepare: |
      A[a] = A[a] >> up_to(31);
      let places = places_to_normalize(cat(A[a], A[a]) as u64, 0o37);
    then:
      - A[a] == old(A[a].rotate_left(places))
      - {when: a != b, then: "A[b] == places as word"}
    keeps: all_but(Aa | Ab)
  - at: 1931@anrphx6 2276@7cytat5
    of: HDSF
    prepare: |
      if one_in(2) { A[next] = A[a] >> 31; }
      if one_in(8) { A[a] = A[next] >> 31; A[next] = A[a]; }
      let places = places_to_normalize(pair(a) as u64, 0o77);
    then:
      - pair(a) == old(pair(a).rotate_left(places))
      - {when: a != b && next != b, then: "A[b] == places as word"}
    keeps: all_but(Aa | Anext | Ab)
  - at: 1935@swe5tc3
    of: HCP
    states: 48
    then: A[a] == !old(A[a])
    keeps: all_but(Aa)
  - at: 1939@zcseetv
    of: HDCP
    states: 48
    then: pair(a) == !old(pair(a))
    keeps: all_but(Aa | Anext)
  - at: 1943@0s3xq87
    of: HOR
    states: 48
    then: A[a] == old(A[a] | A[b])
    keeps: all_but(Aa)
  - at: 1947@nwbycpw
    of: HA
    then:
      - A[a] == old(A[a] + A[b])
      - OVERFLOW == old(OVERFLOW || sum_overflows(A[a], A[b]))
    keeps: all_but(Aa | OD)
  - at: 1951@2zx3p6a
    of: HAN
    then:
      - A[a] == old(A[a] - A[b])
      - OVERFLOW == old(OVERFLOW || difference_overflows(A[a], A[b]))
      - {when: a == b, then: "A[a] == 0"}
    keeps: all_but(Aa | OD)
  - at: 1955@crvdwq1
    of: HXOR
    states: 48
    then: A[a] == old(A[a] ^ A[b])
    keeps: all_but(Aa)
  - at: 1959@9z614wv
    of: HAND
    states: 48
    then: A[a] == old(A[a] & A[b])
    keeps: all_but(Aa)
  - at: 1963@r9mc3yg
    of: HM
    then: pair(a) == old(product(A[a], A[b]))
    keeps: all_but(Aa | Anext)
  - at: 1968@e6v8j6f 621@84rzkpm
    of: HD
    prepare: choose_dividend(a, A[b]);
    then:
      - {when: "quotient_fits(pair(a), A[b])", then: "pair(a) == old(remainder_and_quotient(pair(a), A[b]))"}
      - ASR[3] == old(OVERFLOW || !quotient_fits(pair(a), A[b]))
    keeps: all_but(Aa | Anext | OD)
  - at: 1973@96n3akk 621@84rzkpm
    of: HRT
    prepare: |
      if one_in(2) { A[next] = (A[next].unsigned() >> (up_to(31) + 1)) as word; }
      let square = pair(a) as u64;
      let fits = square < 1 << 62;
    do: |
      run();
      let root = A[b].unsigned() as u64;
      let residue = A[b + 1].unsigned() as u64;
    then:
      - {when: fits, then: "root * root + residue == square && residue <= 2 * root"}
      - ASR[3] == (old(OVERFLOW) || !fits)
    keeps: all_but(Ab | 1u32 << (b + 1) | OD)
  - at: 621@84rzkpm
    of: [HA, HAN]
    states: 48
    then: ASR[3] == old(OVERFLOW || if f4 == 1 { sum_overflows(A[a], A[b]) } else { difference_overflows(A[a], A[b]) })
  - at: 1977@5eh8115
    of: HLB
    then: B[a] == old(counted(a, count_in(b) as u16))
    keeps: all_but(Ba)
  - at: 1981@fkm3p5a 1991@xkpmcds
    of: HC
    then:
      - ASR[2] == old(A[a] == A[b])
      - ASR[1] == old(A[a] >= A[b])
    keeps: all_but(ORDER)
  - at: 1993-1995@hem7478
    of: HCL
    prepare: if one_in(2) { A[next] = A[b] + up_to(2) as word - 1; }
    then:
      - ASR[0] == !(A[next] > A[b] && A[b] >= A[a])
      - elapsed() == 1750
    keeps: all_but(LIMITS)
  - at: 2005@yb0bnv0 2012@xkpmcds
    of: HCM
    then:
      - ASR[2] == old((A[next] & A[a]) == A[b])
      - ASR[1] == old((A[next] & A[a]) >= A[b])
    keeps: all_but(ORDER)
  - at: 2016@pnhxpdn 2023@xkpmcds
    of: HCB
    then:
      - ASR[2] == old(count_in(b) as u16 == count_in(a) as u16)
      - ASR[1] == old(count_in(b) as u16 >= count_in(a) as u16)
    keeps: all_but(ORDER)

not_behaviour:
  a caption, and the head of a table: 1903@tjyaw8f 2422-2424@k4tpv9e
