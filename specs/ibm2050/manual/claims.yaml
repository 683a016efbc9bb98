# Claims about the 2050's control field specification, each written from its passage alone. See docs/claims.md.
# This file has what the others share, and what the tables of all fields have in common.
version: 1
labelled_by: model
setups:
  registers:
    given:
      {L: any, R: any, M: any, H: any, T: any, W: any, F: any, Q: any, J: any, MD: any, FN: any, WFN: any, LB: any, MB: any,
       G1: any, G2: any, G1_SIGN: any, G2_SIGN: any, ED: any, S03: any, S47: any, BS: any, CSTAT: any, L_SIGN: any, R_SIGN: any,
       ONE_SYLLABLE: any, REFETCH: any, ILC: any, CR: any, PM: any, SDR: any,
       IAR: {from: 0x200, to: 0xFFF}, SAR: {from: 0x1000, to: 0x1FFF}}
  # A word whose next address is 040, unless it branches or traps.
  word:
    with: registers
    given: {ZP: 1, CE: any}
  sum of L and M:
    with: word
    given: {LX: 1, RY: 2}
  H in the latch:
    with: word
    given: {RY: 4}
  R in the mover:
    with: word
    given: {LU: 2}
with: word

definitions:
  null_word:
    returns: cpu_word
    do: "cpu_word { ZN: 4, WS: 4, SF: 7, UP: 2, UL: 1, UR: 1, TC: 1, AD: 1 }"
  run_box:
    takes: {address: u12}
    do: ROAR = address; cycles(1);
  # Bit n is the carry out of position n.
  carries_of:
    takes: {left: u32, right: u32, inserted: u32}
    returns: u33
    do: (left as u33 + right as u33 + inserted as u33) ^ (left ^ right ^ inserted) as u33
  selected_bytes:
    takes: {stats: u4}
    returns: u32
    do: |
      let mut mask = 0u32;
      for byte in 0..4 { if stats[byte] { mask.part(8, byte) = 0xFF; } }
      mask
  word_at:
    takes: {address: u32}
    returns: u32
    do: mem.span(address & 0x3FFFC, 4)

words:
  field:
    {LU: LU, MV: MV, ZP: ZP, ZF: ZF, ZN: ZN, TR: TR, WS: WS, SF: SF, IV: IV, AL: AL, WM: WM, UP: UP, MD: COUNT_MD, LB: COUNT_LB,
     MB: COUNT_MB, DG: DG, UL: UL, UR: UR, CE: CE, LX: LX, TC: TC, RY: RY, AD: AD, AB: AB, BB: BB, SS: SS}
  state: {"ON": "true", "OFF": "false"}

patterns:
  - name: places of the fields
    match: '^(?<field>[A-Z]{2}) FIELD\sROSDR (?<first>\d+)-(?<last>\d+)'
    claim:
      with: []
      prepare: "let bits: u90 = any();"
      do: L = (bits as cpu_word).$field as u32;
      then: L == bits[$first@decimal..=$last@decimal] as u32
  - name: places of the one-bit fields
    match: '^(?<field>[A-Z]{2}) FIELD\sROSDR (?<bit>\d+)\s'
    claim:
      with: []
      prepare: "let bits: u90 = any();"
      do: L = (bits as cpu_word).$field as u32;
      then: L == bits[$bit@decimal] as u32
  - name: null values
    match: '\(NULL VALUE: (?<field>[A-Z]{2})(?<code>\d)\)'
    claim: {of: SS0, do: L = $field as u32;, then: L == $code@decimal}
  - name: undefined orders
    match: '^\t(?<code>[01]+)\t(?<field>[A-Z]{2})\d+\tUNDEFINED$'
    words:
      decoding: {ZF: 0, MV: 4, TR: 4, WS: 4, SF: 4, RY: 4, AD: 4, AB: 4, BB: 4, SS: 4}
    claim:
      of: MD0
      states: 8
      given: {ZN: $field@decoding, $field: $code@binary}
      then: faulted()

not_behaviour:
  labels of a figure, and remarks in the margin that say nothing whole: 4@e4f77qh 9-10@vgv9mzm 172@890qy3z 501-503@spdh04m
  headings of tables: 13@dkyy5e4 24@qka6p5h 34@wwpf781 46@jnr4k8b 65@esak384 77@67xgba1 100-102@f1qb1a1 127@02khq9h 138@wpf2vyp 149@9gxwx41 175@s4mympj 199-200@atdvwzs 227@evgw8cy 253@xj1hdxw 260@74fvs1c 265@gk289p6 270@9d9nw5t 275@hzhx4cd 296@h35nsnh 301@pnn4z81 315@d691g8a 320@am3rank 345@m24be49 358@zv31esy 364@2908y8y 378@ejvw1km 412@wht4kb9 440-441@0mp1dwf 470-472@0mp1dwf 511@pfh1x2g 539-540@fnxbdsn 554@e32ewr4 560@fz5psx1 583-584@5pb6415 593@edswtbw 621-623@wacxdqr 626@s86fckz 654@664ezja 659-661@wacxdqr 664@664ezja
  dates and title blocks: 56-57@crrnr7b 116-124@jkkwpez 159-167@8tzvx2g 214-224@sqm75q2 285-293@qdqhd1m 336-337@pr0r7ka 399-407@rwwag17 467-468@nwsxapm 550-551@4fyfrsa 611-619@c0tevmc 690-700@np65twb
  how orders are written on the microprogram pages: 59-62@bfeak53 66@cn571xw 98@s0wq7rf 169-170@a5kqkja 197@xxbx5pc 245-250@1prh7y6 330-334@qwd79hj 339-341@57jaend
  a cross-reference: 374.2@pdvd53b
