# Addresses are octal. A Class I code has the controller in bits 9-8, the module in bits 7-4, and then the cause.
machine: uyk7
origin: model-labelled from the AN/UYK-7 Technical Description, Table 10 and Interleaved Addressing
cases:
  - name: of three modules, the third answers and the fourth does not
    with: {modules: 3}
    # LA 1,0,3,0,1
    given: {P: 0o1000, ASR: 0o1000, S1: 0o137777, ndro: {0: [0o123]}, mem: {0o1000: [0x20B02000, 0x20B02000], 0o137777: [5]}}
    expect: {A1: 5, DSW1_CODE: 0}
    then:
      - {given: {S1: 0o140000}, expect: {P: 0o123, DSW1_CODE: 0b0000110000}}
  - name: a controller's chain ends at a module that is not fitted
    with: {modules: 3}
    # IO 1,0100; J $. The chain is JIO 0140000,1
    given: {P: 0o1000, ASR: 0o211000, ndro: {0: [0o400], 0o400: [0xAC600100]}, mem: {0o100: [0x4004C000], 0o1000: [0x1CC00040, 0xAC600201]}}
    steps: 10
    expect: {DSW1_CODE: 0b0100111010, CARS_ACTIVE: 0}
  - name: interleaved, module 3 has the odd addresses from 100000 to 177777
    with: {interleaved: on}
    # LA 1,0,3,0,1
    given: {P: 0o1000, ASR: 0o1000, MODULES_OFF: 0b1000, S1: 0o177776, ndro: {0: [0o123]}, mem: {0o1000: [0x20B02000, 0x20B02000], 0o177776: [5]}}
    expect: {A1: 5, DSW1_CODE: 0}
    then:
      - {given: {S1: 0o100001}, expect: {P: 0o123, DSW1_CODE: 0b0000110000}}
  - name: a module without a partner keeps its odd addresses
    with: {interleaved: on, modules: 3}
    given: {P: 0o1000, ASR: 0o1000, S1: 0o100001, mem: {0o1000: [0x20B02000], 0o100001: [5]}}
    expect: {A1: 5, DSW1_CODE: 0}
  - name: a controller that is not fitted does not answer
    with: {controllers: 1}
    # IO 1,0100
    given: {P: 0o1000, ASR: 0o211000, ndro: {0: [0o123]}, mem: {0o1000: [0x1CC00040]}}
    expect: {P: 0o123, DSW1_CODE: 0b0100000001, CARS_ACTIVE: 0}
  - name: the second of two processors goes on from a stop, and there is no third
    with: {processors: 2}
    # LA 2,7; HALT and HNO
    processor: 1
    given: {P: 0o1000, ASR: 0o211000, mem: {0: [0xFC60F030], 0o1000: [0x21000007, 0xFC60F030]}}
    press: [start, 2]
    time: 100
    expect: {A2: 0}
    then:
      - {processor: 1, press: [start, 1], time: 100, expect: {A2: 7}}
  - name: the console prints on another channel
    with: {console.address: 0o320}
    # IO 0,0100; J $. The chain is OB 5,0200,3
    given: {P: 0o1000, ASR: 0o211000, mem: {0o100: [0x27500080], 0o200: [0x030000C0], 0o300: [0x41], 0o1000: [0x1C400040, 0xAC600201]}}
    time: 10000
    prints: A
