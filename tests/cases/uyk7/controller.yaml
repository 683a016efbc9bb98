# Chains and buffers of the input-output controller. The processor starts a chain at 0o100, and then loops.
machine: uyk7
origin: "model-labelled: worked out from the AN/UYK-7 Technical Description and the readings in specs/uyk7/errata.yaml"
cases:
  - name: a chain runs until a command has no chain flag
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xAC600201    # J 01001
        0o100:
          - 0x54040080    # IBS 0,0200,1
          - 0x54100080    # IBS 1,0200,0
          - 0x54200080    # IBS 2,0200,0
    steps: 20
    expect: {CAR0: 0o102, CARS_ACTIVE: 0, mem: {0o200: [3]}}

  - name: the controller works beside the processor, at its own times
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0x20B00080    # LA 1,0200,3
          - 0x20B00080    # LA 1,0200,3
          - 0x20B00080    # LA 1,0200,3
        0o100:
          - 0x54040080    # IBS 0,0200,1
          - 0x54140080    # IBS 1,0200,1
          - 0x54240080    # IBS 2,0200,1
          - 0x54300080    # IBS 3,0200,0
    steps: 4
    expect: {A1: 1}

  - name: a chain that loops does not hold up the processor
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1DC00040    # IO 3,0100
          - 0x30800001    # AA 1,1
          - 0xAC600201    # J 01001
        0o100: [0x40040040]    # JIO 0100,1
    steps: 101
    expect: {A1: 50, CARS_ACTIVE: 0x1000}

  - name: a chain waits for a bit that the processor sets
    given:
      P: 0o1000
      ASR: 0o211000
      B1: 20
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xA8A00201    # JBNZ 1,01001
          - 0x20B00081    # LA 1,0201,3
          - 0x6C500080    # BS 5,0200
          - 0xAC600204    # J 01004
        0o100:
          - 0x3C5C0080    # TBS 5,0200,1
          - 0x40040040    # JIO 0100,1
          - 0x54000081    # IBS 0,0201,0
    steps: 50
    expect: {A1: 0, CARS_ACTIVE: 0, mem: {0o201: [1]}}

  - name: a second Initiate I/O waits for the first chain
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0x1C400044    # IO 0,0104
          - 0xAC600202    # J 01002
        0o100:
          - 0x54040080    # IBS 0,0200,1
          - 0x54140080    # IBS 1,0200,1
          - 0x54240080    # IBS 2,0200,1
          - 0x54300080    # IBS 3,0200,0
          - 0x54400080    # IBS 4,0200,0
    steps: 30
    expect: {P: 0o1002, mem: {0o200: [31]}}

  - name: a processor's chain comes before a channel's, and a higher channel before a lower
    source: "Table 15"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xAC600201    # J 01001
        0o100:
          - 0x38140048    # AIC 1,0110,1
          - 0x38240050    # AIC 2,0120,1
          - 0x5C000080    # ITSF 0200,0
        0o110:
          - 0x5C040081    # ITSF 0201,1
          - 0x54100082    # IBS 1,0202,0
        0o120:
          - 0x5C040080    # ITSF 0200,1
          - 0x5C000081    # ITSF 0201,0
    steps: 40
    expect: {CHAINS_ACTIVE0: 0, mem: {0o200: [0x80000000, 0x80000000, 2]}}

  - name: an illegal command in a processor's chain
    source: "Table 10"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW3: 0o2000
      mem:
        0o1000:
          - 0x1D400040    # IO 2,0100
          - 0xAC600201    # J 01001
        0o2000: [0xAC600400]    # J 02000
        0o100: [0x44040000]
    steps: 10
    expect: {DSW3_CODE: 0b1000000000, CARS_ACTIVE: 0, ILLEGAL_CARS: 0}

  - name: an illegal command in a channel's chain
    source: "Table 10"
    given:
      P: 0o1000
      ASR: 0o201000
      ICW3: 0o2000
      mem:
        0o1000:
          - 0x1CC00040    # IO 1,0100
          - 0xAC600201    # J 01001
        0o2000: [0xAC600400]    # J 02000
        0o100: [0x3A500048]    # AFC 5,0110,0
        0o110: [0x56040080]    # IBS 040,0200,1
    steps: 10
    expect: {DSW3_CODE: 0b0101010101, CHAINS_ACTIVE1: 0}

  - name: a chain in a module that does not answer
    source: "Table 10"
    given:
      P: 0o1000
      ASR: 0o201000
      MODULES_OFF: 0o10
      ndro: {0: [0o400], 0o400: [0xAC600100]}
      mem:
        0o1000:
          - 0x1CC00040    # IO 1,0100
          - 0xAC600201    # J 01001
        0o100: [0x4004C000]    # JIO 0140000,1
    steps: 10
    expect: {DSW1_CODE: 0b0100111010, CARS_ACTIVE: 0, SILENT_MODULES1: 0}

  - name: a buffer in a module that does not answer
    given:
      P: 0o1000
      ASR: 0o211000
      MODULES_OFF: 0o10
      ndro: {0: [0o400], 0o400: [0xAC600100]}
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xAC600201    # J 01001
        0o100: [0x2A280080]    # FB 2,0200,2,0,1
        0o200: [0x0004C000]    # BCW 0140000,0140001
    steps: 200
    expect: {DSW1_CODE: 0b0000111010, MONITORS0: 0, SILENT_MODULES0: 0}

  - name: a function buffer sends every word, then its chain goes on
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xAC600201    # J 01001
        0o100:
          - 0x2A2C0080    # FB 2,0200,2,1,1
          - 0x52200081    # SICM 042,0201,0
        0o200: [0x030800C0]    # BCW 0300,0302
    steps: 500
    expect: {MONITORS0: 0x400000000, mem: {0o201: [0x030800C3]}}

  - name: a function buffer with k=1 sends one word
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xAC600201    # J 01001
        0o100:
          - 0x29240080    # FB 2,0200,1,1,0
          - 0x52200081    # SICM 042,0201,0
        0o200: [0x030800C0]    # BCW 0300,0302
    steps: 500
    expect: {MONITORS0: 0, mem: {0o201: [0x030800C1]}}

  - name: the final address is compared in its low 14 bits
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xAC600201    # J 01001
        0o100:
          - 0x2A240080    # FB 2,0200,2,1,0
          - 0x52200081    # SICM 042,0201,0
        0o200: [0x00003FFF]    # BCW 037777,040000
    steps: 500
    expect: {mem: {0o201: [0x00004001]}}

  - name: a function word that is not forced waits on a channel with no device
    source: "Table 14; Table 15"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xAC600201    # J 01001
        0o100: [0x29580080]    # FB 5,0200,1,0,1
        0o200: [0x030800C0]    # BCW 0300,0302
    steps: 100
    expect: {MONITORS0: 0, ioc_memory: {0o45: [0x1054030800C0]}}

  - name: ten function words take more than 50 microseconds
    source: "Optional Electrical Interface"
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0xAC600201    # J 01001
        0o100: [0x2A280080]    # FB 2,0200,2,0,1
        0o200: [0x032400C0]    # BCW 0300,0311
    steps: 33
    expect: {MONITORS0: 0}

  - name: the rank of a Class III interrupt counts before the number of its controller
    source: "Table 10"
    given:
      P: 0o1000
      ASR: 0o211000
      ICW3: 0o2000
      CHANNELS_ALLOWED0: 1
      MONITORS0: 1
      mem:
        0o1000:
          - 0x1CB00000    # LIM 1,0
          - 0xFC50F030    # HAI and HNO
        0o2000: [0xAC600400]    # J 02000
    steps: 5
    expect: {DSW3_CODE: 0o413, MONITORS0: 1}

  - name: terminating an active buffer ends its chain and suppresses its monitor
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0x1C400048    # IO 0,0110
          - 0xAC600202    # J 01002
        0o100:
          - 0x2A5C0080    # FB 5,0200,2,1,1
          - 0x54000081    # IBS 0,0201,0
        0o110:
          - 0x325C0000    # TFB 5,1,1
          - 0x54100081    # IBS 1,0201,0
        0o200: [0x038000C0]    # BCW 0300,0340
    steps: 2000
    expect: {MONITORS0: 0, mem: {0o201: [2]}}

  - name: terminating an active buffer keeps a monitor that was already queued
    given:
      P: 0o1000
      ASR: 0o211000
      MONITORS0: 0x20
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0x1C400048    # IO 0,0110
          - 0xAC600202    # J 01002
        0o100: [0x235C0080]    # IB 5,0200,3,1,1
        0o110: [0x30500000]    # TIB 5,0,0
    steps: 30
    expect: {MONITORS0: 0x20}

  - name: a chain that terminates its own active buffer ends
    given:
      P: 0o1000
      ASR: 0o211000
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0x1C400048    # IO 0,0110
          - 0xAC600202    # J 01002
        0o100: [0x23500080]    # IB 5,0200,3,0,0
        0o110: [0x38500050]    # AIC 5,0120,0
        0o120:
          - 0x30540000    # TIB 5,1,0
          - 0x54000081    # IBS 0,0201,0
    steps: 30
    expect: {CHAINS_ACTIVE0: 0, mem: {0o201: [0]}}

  - name: a tape unit without a tape answers a function with an external interrupt
    given:
      P: 0o1000
      ASR: 0o201000
      ICW3: 0o2000
      CHANNELS_ALLOWED0: 0b100
      mem:
        0o1000:
          - 0x1C400040    # IO 0,0100
          - 0x1C400048    # IO 0,0110
          - 0xFC61F030    # HWFI and HNO
        0o2000: [0xAC600400]    # J 02000
        0o100: [0x2F280080]    # XB 2,0200,3,0,1
        0o110: [0x28200081]    # FB 2,0201,0,0,0
        0o200:
          - 0x030000C0    # BCW 0300,0300
          - 0x030400C1    # BCW 0301,0301
        0o301: [0o205]
    steps: 30
    expect: {DSW3_CODE: 0b0000101100, mem: {0o300: [0o201]}}

  - name: an intercomputer channel times out
    given:
      P: 0o1000
      ASR: 0o201000
      INTERCOMPUTER_CHANNELS: 0x200000
      ndro: {0: [0o400], 0o400: [0xFC12FC60]}
      mem:
        0o1000:
          - 0x1CC00040    # IO 1,0100
          - 0xFC61F030    # HWFI and HNO
        0o100: [0x27500080]    # OB 5,0200,3,0,0
    steps: 100
    expect: {DSW1_CODE: 0b0101011011, IA1: 256}
