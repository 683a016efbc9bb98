# The I/O instructions and the I/O interruption, which the shared channel serves. Most cases sense the console, 01F,
# whose one byte of zeros takes 400 µs to come.
machine: ibm2050
origin: model-labelled from the architecture and docs/chained-channels.md
cases:
  - name: Start I/O that starts the device stores no status
    given: {IA: 0x400, CC: 3, mem: {0x40: "FFFFFFFF FFFFFFFF 00000500", 0x400: "9C00001F", 0x500: "04000600 00000001"}}
    expect: {IA: 0x404, CC: 0, CHANNELS_WORKING: 1, mem: {0x40: "FFFFFFFF FFFFFFFF"}}
  - name: Start I/O stores the status bytes alone for a command word off its boundary
    given: {IA: 0x400, mem: {0x40: "FFFFFFFF FFFFFFFF 00000504", 0x400: "9C00001F"}}
    expect: {CC: 1, mem: {0x40: "FFFFFFFF 0020FFFF"}}
  - name: bits 16-31 of the address name the device
    given: {IA: 0x400, R2: 0x01001F, mem: {0x400: "9D002000"}}    # TIO 0(2)
    expect: {CC: 0}
    then:
      - {given: {IA: 0x400, R2: 0x801F}, expect: {CC: 3}}
  - name: Halt I/O of an idle device stores the status bytes alone
    given: {IA: 0x400, mem: {0x40: "FFFFFFFF FFFFFFFF", 0x400: "9E00001F"}}
    expect: {IA: 0x404, CC: 1, mem: {0x40: "FFFFFFFF 0000FFFF"}}
  - name: Test I/O of an idle device stores nothing
    given: {IA: 0x400, CC: 2, mem: {0x40: "FFFFFFFF FFFFFFFF", 0x400: "9D00001F"}}
    expect: {IA: 0x404, CC: 0, mem: {0x40: "FFFFFFFF FFFFFFFF"}}
  - name: Test I/O finds the device busy, and later takes its whole status
    given:
      IA: 0x400
      mem:
        0x40: "FFFFFFFF FFFFFFFF 00000510"
        0x400: "9C00001F 9D00001F 82000508 9D00001F"    # SIO 01F, TIO 01F, LPSW 508, TIO 01F
        0x508: "00020000 00000000  04000600 00000001"
    steps: 2
    expect: {CC: 2, mem: {0x40: "FFFFFFFF FFFFFFFF"}}
    then:
      - {steps: 9, halts: true}
      - {given: {WAIT: 0}, start: 0x40C, expect: {CC: 1, mem: {0x40: "00000518 0C000000 00000510"}}}
  - name: Test Channel of a channel that is not installed
    given: {IA: 0x400, mem: {0x400: "9F000600"}}
    expect: {IA: 0x404, CC: 3}
  - name: each of the four is privileged
    source: AB FIELD, order 36
    given: {PSW: 0x0001000000000400, mem: {0x68: "00010000 00000404", 0x400: "9C00001F 9D00001F 9E00001F 9F00001F"}}
    expect: {mem: {0x28: "00010002 80000404"}}
    then:
      - {given: {IA: 0x404}, expect: {mem: {0x28: "00010002 80000408"}}}
      - {given: {IA: 0x408}, expect: {mem: {0x28: "00010002 8000040C"}}}
      - {given: {IA: 0x40C}, expect: {mem: {0x28: "00010002 80000410"}}}
  - name: the end of an operation interrupts a wait, with the device's address and its status
    source: AB FIELD, order 58
    given:
      IA: 0x400
      mem:
        0x38: "FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFF 00000510"
        0x78: "00520000 1A000ABC"
        0x400: "9C00001F 82000508"    # SIO 01F, LPSW 508
        0x508: "80330000 25123456  04000600 00000001"
    steps: 9
    halts: true
    expect: {PSW: 0x005200001A000ABC, PROTECTION_KEY: 5, mem: {0x38: "8033001F 25123456 00000518 0C000000 00000510"}}
  - name: the request key gives attention, which waits for the channel's mask bit
    given: {PSW: 0x7F00000000000400, mem: {0x78: "00000000 00000900", 0x400: "0700"}}    # BCR 0,0
    press: request
    expect: {IA: 0x402}
    then:
      - {given: {SM: 0x80}, expect: {IA: 0x900, mem: {0x38: "8000001F 00000402", 0x44: "8000"}}}
  - name: a line typed on the console ends its read
    given:
      IA: 0x400
      mem: {0x48: "00000510", 0x78: "00020000 00000900", 0x400: "9C00001F 82000508", 0x508: "80020000 00000000  0A000600 00000002"}
    time: 2000                      # SIO 01F, LPSW 508, and the wait
    halts: false
    then:
      - {keys: "AB\n", time: 2000, halts: true, expect: {IA: 0x900, mem: {0x44: "0C000000", 0x600: "C1C2"}}}
  - name: Test I/O that takes a status leaves nothing to interrupt
    given: {IA: 0x400, mem: {0x400: "9D00001F 82000508", 0x508: "80000000 00000600", 0x600: "1812"}}    # TIO 01F, LPSW 508, LR 1,2
    press: request
    steps: 3
    expect: {IA: 0x602, mem: {0x38: "00000000 00000000", 0x44: "8000"}}
  - name: the end of a write interrupts a running program
    media: {tape0: {}}
    given:
      PSW: 0x4000000000000400
      mem: {0x48: "00000510", 0x78: "00020000 00000900", 0x400: "9C000180 47F00404", 0x510: "01000600 00000001"}    # SIO 180, B *
    time: 1000
    halts: true
    written: {tape0: {records: ["00"]}}
    expect: {IA: 0x900, mem: {0x38: "40000180 00000404 00000518 0C000000"}}
  - name: a request that has gone interrupts nothing, and the protection key is restored
    given: {PSW: 0x8030000000000400, PROTECTION_KEY: 0, ROAR: 0x18D, mem: {0x78: "00000000 00000900"}}
    expect: {PSW: 0x8030000000000400, PROTECTION_KEY: 3, ROAR: 0x197, mem: {0x38: "00000000 00000000"}}
