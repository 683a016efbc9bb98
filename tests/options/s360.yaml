# Addresses are hexadecimal. A program interruption stores its code at 2A.
machine: s360
origin: model-labelled from the architecture's rules for addressing and operation exceptions
cases:
  - name: with 384K, every address below 60000 exists and has a key
    with: {storage: 384K}
    # L 1,0(2); L 3,0(4); SSK 5,4
    given: {IA: 0x400, R2: 0x20000, R4: 0x5FFF0, R5: 0x70, mem: {0x400: "58102000 58304000 0854", 0x20000: "11223344", 0x5FFF0: "55667788"}}
    steps: 3
    expect: {R1: 0x11223344, R3: 0x55667788, keys: {0x5F800: 7}, mem: {0x28: "00000000"}}
  - name: with 384K, 60000 does not exist
    with: {storage: 384K}
    given: {IA: 0x400, R2: 0x60000, mem: {0x400: "58102000"}}
    expect: {mem: {0x28: "00000005"}}
  - name: alignment is judged before the end of storage
    with: {storage: 384K}
    given: {IA: 0x400, R2: 0x60002, mem: {0x400: "58102000"}}
    expect: {mem: {0x28: "00000006"}}
  - name: with 8K, a field may not cross 2000
    with: {storage: 8K}
    # MVC 0(2,2),0(0)
    given: {IA: 0x400, R2: 0x1FFF, mem: {0x400: "D2012000 0000"}}
    expect: {mem: {0x28: "00000005"}}

  - name: without the decimal feature, AP and ED are unknown but PACK is not
    with: {decimal: off}
    given: {IA: 0x400, mem: {0x400: "FA000500 0501 DE000500 0501 F2000502 0503", 0x500: "1C2C00F7"}}
    expect: {mem: {0x28: "00000001 C0000406", 0x500: "1C"}}
    then:
      - {start: 0x406, expect: {mem: {0x28: "00000001 C000040C"}}}
      - {start: 0x40C, expect: {mem: {0x502: "7F"}}}
  - name: without the floating-point feature, its codes are unknown before their registers are judged
    with: {floating_point: off}
    # LDR 1,2; STE 0,500
    given: {IA: 0x400, mem: {0x400: "2812 70000500"}}
    expect: {mem: {0x28: "00000001 40000402"}}
    then:
      - {start: 0x402, expect: {mem: {0x28: "00000001 80000406"}}}

  - name: a device answers at its new address, and not at the old
    with: {printer.address: 0x20E}
    # TIO 00B; TIO 20E
    given: {IA: 0x400, mem: {0x400: "9D00000B 9D00020E"}}
    expect: {CC: 3}
    then:
      - {expect: {CC: 0}}
