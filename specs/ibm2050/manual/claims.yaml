# Claims about the 2050's control field specification, each written from its passage alone. See docs/claims.md.
version: 1
labelled_by: model
setups:
  counters:
    given: {ZP: 1, LB: any, MB: any, MD: any, G1: any, G2: any, G1_SIGN: any, G2_SIGN: any}
with: counters

claims:
  - at: 255@45pc005
    of: UP1
    given: {COUNT_MD: any, COUNT_LB: any, COUNT_MB: any}
    then:
      - MD == if COUNT_MD { 3 } else { old(MD) }
      - LB == if COUNT_LB { 3 } else { old(LB) }
      - MB == if COUNT_MB { 3 } else { old(MB) }
  - at: 279@r7534xp
    of: DG3
    then: [G1 == old(G1) - 1, G1_SIGN == old(G1_SIGN || G1 == 0)]
    keeps: [G2, G2_SIGN]
  - at: 262@25f960d
    of: MD1
    orders: UP3
    then: MD == old(MD) + 1
    keeps: [LB, MB]
  - at: 80@231j474
    of: TR8
    given: {CE: [2, 10], SDR: any}
    prepare: mem.span(0x80, 4) = any();
    then: SDR == old(SDR | mem.span(0x80, 4))
  - at: 370@5je5rze
    of: RY5
    orders: SS8
    given: {CE: any, SDR: any}
    prepare: |
      let mut parities = 0u4;
      for byte in 0..4 { parities[byte] = SDR.part(8, byte).count_ones() % 2 == 0; }
    then: S03 == CE | parities

patterns:
  - name: scan controls
    at: 561-572@cx45c62
    match: '^\t(?<emit>[01]{4})\tTURN (?<state>ON|OFF) (?<stat>[^.]+)\.$'
    words:
      state: {"ON": "true", "OFF": "false"}
      stat:
        SCAN TEST STAT: SCAN_TEST
        IGNORE I/O ERROR TRIGGER: IGNORE_IO_ERROR
        LOG/SCAN STAT: LOG_SCAN
    claim:
      of: SS4
      given: {CE: $emit@binary, $stat: any}
      then: $stat == $state
