# Rules that the manual states only in sentences. Addresses are octal. FC61F030 is HWFI and HNO, and FC60F030 is HALT and HNO.
machine: uyk7
origin: model-labelled from the manual, the AN/UYK-7 Technical Description; line numbers are those of its text
cases:
  - name: a function word that is not forced waits for the device's request
    source: lines 1161-1163 and 1183
    # IO 0,0100; HWFI. The chain is FB 5,0200,1 with monitor, on a channel with no device.
    given: {P: 0o1000, ASR: 0o211000, mem: {0o100: [0x29580080], 0o200: [0x030000C0], 0o1000: [0x1C400040, 0xFC61F030]}}
    time: 1000
    expect: {MONITORS0: 0}

  - name: a channel moves at most 167,000 words a second, so 100 function words take more than 500 microseconds
    source: line 329
    # IO 0,0100; J $. The chain is FB 2,0200,2 with monitor; each word is order 0 for tape 0.
    given: {P: 0o1000, ASR: 0o211000, mem: {0o100: [0x2A280080], 0o200: [0x198C0600], 0o1000: [0x1C400040, 0xAC600201]}}
    time: 500
    expect: {MONITORS0: 0}

  - name: an illegal command in controller 1 ranks before an input monitor in controller 0
    source: lines 999 and 1040-1047, the column of the processor's priority within the class
    # IO 0,0100; IO 1,0101; two square roots to pass the time; HAI and HNO. The chains are IMIR 0, and code 00.
    given:
      P: 0o1000
      ASR: 0o211000
      ICW3: 0o2000
      CHANNELS_ALLOWED0: 1
      mem: {0o100: [0x34000000, 0], 0o1000: [0x1C400040, 0x1CC00041, 0xF020F020, 0xFC50F030], 0o2000: [0xFC60F030]}
    steps: 20
    halts: true
    expect: {DSW3_CODE: 0b0100000000}
