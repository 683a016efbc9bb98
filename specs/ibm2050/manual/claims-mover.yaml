# The mover (WM, UL and UR), the counters (UP, MD, LB, MB and DG) and the emit field.
version: 1
labelled_by: model
with: word
definitions:
  recoded_for_ascii:
    takes: {emit: u4}
    returns: u4
    do: cat(!emit[0] || !emit[2], emit[2] || !emit[1], !emit[2], emit[3])
  moved:
    takes: {function: u3, left: u8, right: u8}
    returns: u8
    do: |
      match function {
        0 => left.rotate_left(4),
        1 => left | right,
        2 => left & right,
        3 => left ^ right,
        4 => left,
        5 => left & 0xF0 | right & 0x0F,
        _ => right & 0xF0 | left & 0x0F,
      }

patterns:
  - name: counter functions
    at: 254-257@dpsmcme
    match: '\t(?<order>UP\d)\t(?<function>[^\t]+)\t'
    words:
      function:
        SET SELECTED COUNTERS TO ZERO.: "* 0"
        SET SELECTED COUNTERS TO THREE.: "* 0 + 3"
        DECREMENT SELECTED COUNTERS BY ONE. IF UNDERFLOW, SET TO ALL ONES.: "- 1"
        INCREMENT SELECTED COUNTERS BY ONE. IF OVERFLOW, SET TO ALL ZEROS.: "+ 1"
    claim:
      of: $order
      given: {COUNT_MD: any, COUNT_LB: any, COUNT_MB: any}
      then:
        - MD == old(if COUNT_MD { MD $function } else { MD })
        - LB == old(if COUNT_LB { LB $function } else { LB })
        - MB == old(if COUNT_MB { MB $function } else { MB })
  - name: counter selection
    match: '\t(?<order>[A-Z]{2}1)\tSELECT (?<counter>[A-Z]{2}) COUNTER FOR OPERATION SPECIFIED BY UP FIELD\.'
    claim:
      of: $order
      given: {UP: any}
      then: $counter == match UP { 0 => 0, 1 => 3, 2 => old($counter) - 1, _ => old($counter) + 1 }
  - name: one length counter
    match: '\t(?<order>DG\d)\tDECREMENT LENGTH COUNTER (?<counter>G\d) BY ONE\. IF UNDERFLOW, SET (?<sign>G\d) SIGN TO MINUS AND COUNTER TO ALL ONES\.'
    words:
      sign: {G1: G1_SIGN, G2: G2_SIGN}
      other: {G1: "cat(G2, G2_SIGN)", G2: "cat(G1, G1_SIGN)"}
    claim:
      of: $order
      then: [$counter == old($counter) - 1, $sign == old($sign || $counter == 0), T == 0]
      keeps: [$counter@other]

claims:
  - at: 235@wncfh3z
    of: WM7
    with: R in the mover
    then: CHANNEL_CONTROL == R[24..=31]
  - at: 236@a29qaff
    name: bump address
    of: WM8
    with: R in the mover
    states: 48
    prepare: |
      let contents: u32 = any();
      for address in 0..1024 { bump[address] = contents; }
    then:
      - SAR[14..=15] == R[24..=25]
      - SAR[24..=29] == R[26..=31]
      - SAR[16..=17] == CE[2..=3]
      - SDR == contents
  - at: 240@nv6m0fj
    about: The scan has 1 for the not sign and 0 for the or sign.
    of: WM12
    with: R in the mover
    given: {UL: [0, 1], UR: [0, 1], ASCII_MODE: any}
    states: 320
    prepare: |
      let emit = if ASCII_MODE { recoded_for_ascii(CE) } else { CE };
      let mut expected = M;
      expected.part(8, MB) = cat(if UL == 0 { emit } else { R[24..=27] }, if UR == 0 { emit } else { R[28..=31] });
    then: M == expected
  - at: 297@6zcrx7t 312@atnwg1d 316@wc8qkev
    about: No other order recodes the emit field.
    of: [WM0, WM1]
    given: {UL: 0, UR: 0, ASCII_MODE: any}
    then: W == cat(CE, CE)

  - at: 277@qgjhrwe
    of: DG1
    with: sum of L and M
    then: T == L + M + CSTAT as u32
    keeps: [CSTAT, G, G1_SIGN, G2_SIGN]
  - at: 278@bwgp0mn
    of: DG2
    with: sum of L and M
    then: T == L + M + 1
    keeps: [CSTAT, G, G1_SIGN, G2_SIGN]
  - at: 280@782qp5g 282@6bftv1r
    of: [DG4, DG6]
    with: sum of L and M
    states: 160
    then:
      - G == old(G) - 1
      - G2_SIGN == old(G2_SIGN || G2 == 0)
      - G1_SIGN == old(G1_SIGN || G == 0)
      - T == L + M + (DG == 4) as u32
  - at: 283@d30wbbz
    of: DG7
    then:
      - G1 == old(G1) - 1
      - G2 == old(G2) - 1
      - G1_SIGN == old(G1_SIGN || G1 == 0)
      - G2_SIGN == old(G2_SIGN || G2 == 0)
      - T == 0

  - at: 300@mec9av6
    of: UL3
    given: {LU: 2, MV: 1, WFN: {from: 0, to: 6}}
    then: W == cat(moved(WFN, R[24..=31], M.part(8, LB))[0..=3], R[28..=31])
  - at: 319@n948pze
    of: UR3
    given: {LU: 2, MV: 1, WFN: {from: 0, to: 6}}
    then: W == cat(R[24..=27], moved(WFN, R[24..=31], M.part(8, LB))[4..=7])
  - at: 309@d5g7nxp 328@qhgxx62
    name: undefined mover function
    of: [UL3, UR3]
    given: {WFN: 7}
    then: faulted()
