machine: ibm2050
origin: model-labelled from the architecture's rules for addressing
with: {storage: 384K}
cases:
  - name: with 384K, the microcode loads from 20000 and from 5FFFC
    # L 1,0(2); L 3,0(4)
    given: {IA: 0x400, R2: 0x20000, R4: 0x5FFFC, mem: {0x400: "58102000 58304000", 0x20000: "11223344", 0x5FFFC: "55667788"}}
    steps: 2
    expect: {R1: 0x11223344, R3: 0x55667788}
  - name: with 64K, 10000 does not exist
    with: {storage: 64K}
    given: {IA: 0x400, R2: 0x10000, mem: {0x400: "58102000"}}
    expect: {mem: {0x28: "00000005"}}
