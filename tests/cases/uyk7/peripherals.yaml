# Function words, interrupt words and the end of buffers. The peripherals are ours, as docs/machines/uyk7.md describes them.
# The external_interrupt button stands in for a device on channel 5.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: each output buffer is a printed line, order 6 leaves a blank one, and order 7 begins a page
    source: "Initiate EF Buffer On C_j"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000: [0x1C400040, 0xFC61F030]    # IO 0,0100; HWFI
        0o100:
          - 0x25140080    # OB 1,0200,1,1
          - 0x29140081    # FB 1,0201,1,1
          - 0x25140080    # OB 1,0200,1,1
          - 0x29140082    # FB 1,0202,1,1
          - 0x25100080    # OB 1,0200,1
        0o200: [0x030000C0, 0x030400C1, 0x030800C2]    # BCW 0300,0300; BCW 0301,0301; BCW 0302,0302
        0o300: [0x55594B37, 6, 7]
    time: 500000
    prints: "UYK7\n\nUYK7\n\f\nUYK7\n"    # a listing has the form feed on a line of its own

  - name: an interrupt word that was waiting goes to the first buffer, and not to the second too
    source: "Table 15; Initiate EI Buffer On C_j"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000: [0x1C400040, 0xFC61F030]    # IO 0,0100; HWFI
        0o100: [0x2F540080, 0x2F500081]    # XB 5,0200,3,1; XB 5,0201,3
        0o200: [0x030000C0, 0x030400C1]    # BCW 0300,0300; BCW 0301,0301
    press: [external_interrupt, 5, 0x12345678]
    time: 50
    expect: {mem: {0o300: [0x12345678, 0]}}
    then:
      - {press: [external_interrupt, 5, 7], time: 50, expect: {mem: {0o300: [0x12345678, 7]}}}

  - name: a function word for a unit that is not there leaves a waiting interrupt word alone
    source: "Initiate EF Buffer On C_j"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000: [0x1C400040, 0xFC61F030]    # IO 0,0100; HWFI
        0o100: [0x28540080, 0x2F500081]    # FB 5,0200,0,1; XB 5,0201,3
        0o200: [0x030000C0, 0x030400C1]    # BCW 0300,0300; BCW 0301,0301
        0o300: [5]
    press: [external_interrupt, 5, 0x12345678]
    time: 50
    expect: {mem: {0o301: [0x12345678]}}

  - name: an input buffer ends when its module does not answer
    source: "IOC Interrupts"
    given:
      P: 0o1000
      ASR: 0o271000
      MODULES_OFF: 0b10
      mem:
        0o1000: [0x1C400040, 0xFC61F030]    # IO 0,0100; HWFI
        0o100: [0x2F500080]    # XB 5,0200,3
        0o200: [0x001C4000]    # BCW 040000,040007
    press: [external_interrupt, 5, 6]
    time: 50
    expect: {SILENT_MODULES0: 0b10}
    then:
      - {given: {MODULES_OFF: 0}, press: [external_interrupt, 5, 7], time: 50, expect: {mem: {0o40000: [0, 0]}}}

  - name: a forced function word on an ESA channel comes from the address of unit 0
    source: "Externally Specified Address (ESA) Word Transfers; Table 14"
    given:
      P: 0o1000
      ASR: 0o211000
      ESA_CHANNELS: 0b100
      mem:
        0o1000: [0x1C400040, 0xFC61F030]    # IO 0,0100; HWFI
        0o100: [0x28240080, 0x2F200080]    # FB 2,0200,0,1; XB 2,0200,3
        0o242: [0o305]    # rewind unit 3
    time: 50000
    expect: {mem: {0o257: [0x00C000AF]}}

  - name: ESI subchannels take turns until one fills, which ends the transfer and leaves its index
    source: "Externally Specified Index (ESI) Buffer Transfers; Figure 19"
    given:
      P: 0o1000
      ASR: 0o211000
      ESI_CHANNELS: 0b100000
      mem:
        0o1000: [0x1C400040, 0xFC61F030]    # IO 0,0100; HWFI
        0o100: [0x2C580080]    # XB 5,0200,0,0,1
        0o200: [0x77770000]
        0o400: [0x45000140, 0x861C0180]    # ESIW 0500,0500,2; ESIW 0600,0607,4
    time: 50
    then:
      - {press: [external_interrupt, 5, 0xAAAA0100], time: 10}
      - {press: [external_interrupt, 5, 0xCCCC0101], time: 10, expect: {MONITORS0: 0}}
      - {press: [external_interrupt, 5, 0xBBBB0100], time: 10, expect: {MONITORS0: 0x20000000000000}}
      - press: [external_interrupt, 5, 0xDDDD0101]
        time: 10
        expect: {mem: {0o200: [0x77770100], 0o500: [0xAAAABBBB], 0o600: [0xCCCC, 0]}}

  - name: terminating an active buffer ends a chain that was activated for it
    source: "Terminate Input Buffer On C_j"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000: [0x1C400040, 0x1C400041, 0xFC61F030]    # IO 0,0100; IO 0,0101; HWFI
        0o100: [0x23500080, 0x38540048, 0x30500000]    # IB 5,0200,3; AIC 5,0110,1; TIB 5
        0o110: [0x540000C0]    # IBS 0,0300
    time: 50
    expect: {mem: {0o300: [0]}}

  - name: a channel's chain goes on after it terminates another channel's buffer
    source: "Terminate Input Buffer On C_j"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000: [0x1C400040, 0x1C400041, 0xFC61F030]    # IO 0,0100; IO 0,0101; HWFI
        0o100: [0x23500080, 0x38600048]    # IB 5,0200,3; AIC 6,0110
        0o110: [0x30540000, 0x540000C0]    # TIB 5,1; IBS 0,0300
    time: 50
    expect: {mem: {0o300: [1]}}

  - name: the chain of processor 0 goes on after it terminates the input buffer of channel 0
    source: "Terminate Input Buffer On C_j"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000: [0x1C400040, 0x1C400041, 0xAC600202]    # IO 0,0100; IO 0,0101; J 01002
        0o100: [0x23000080, 0x30040000, 0x540000C0]    # IB 0,0200,3; TIB 0,1; IBS 0,0300
    time: 30
    expect: {mem: {0o300: [1]}}
