# Addresses are octal.
machine: univac1108
origin: model-labelled from section 4, Main Storage, and appendix C of the UNIVAC 1108 manual UP-4053
with: {storage: 48K}
cases:
  - name: beyond storage a store is lost and a read gives zero
    # SA A0,137777; SA A0,140000; LA A1,140000
    given: {A0: 5, A1: 7, P: 0o1000, mem: {0o1000: [0o010000137777, 0o010000140000, 0o100020140000]}}
    steps: 3
    expect: {A1: 0, P: 0o1003, mem: {0: [0], 0o137777: [5]}}
  - name: in guard mode an address beyond storage interrupts, though it is within the limits
    # LA A1,137777; LA A1,140000
    given: {D2: 1, SLR: 0o777000777000, P: 0o1000, mem: {0o243: [0o742400203000], 0o1000: [0o100020137777, 0o100020140000], 0o137777: [5]}}
    steps: 3
    expect: {A1: 5, P: 0o3000}
  - name: the parity fault of module 1 goes to the last address less one
    given: {P: 0o1000, mem: {0o137776: [0o742400203000]}}
    press: [storage_parity, 1]
    expect: {P: 0o3000}
  - name: the printer as unit 3 of channel 9
    with: {printer.address: 0o113}
    given:
      A0: 0o1002000
      A1: 0o1002100
      P: 0o1000
      mem:
        0o1000: [0o754220000014, 0o755220001001, 0o752220000015, 0o742000001003]  # LFC 9,A0; JFC 9,$; LOC 9,A1; J $
        0o2000: [0o020300000000]
        0o2100: [0o060710616263]
    time: 100000
    prints: "ABC123\n"
