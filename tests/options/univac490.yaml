# Addresses are octal.
machine: univac490
origin: model-labelled from the UNIVAC 490 Real-Time Computer manual, and the readings in the spec's errata
cases:
  - name: with 16,384 words, 37777 is the last, and a store at 40000 is lost
    with: {storage: 16K}
    # STR.A.W(37777)  STR.A.W(40000)  ENT.Q.W(40000)
    given: {A: 5, Q: 7, P: 0o1000, mem: {0o1000: [0o1503037777, 0o1503040000, 0o1003040000]}}
    steps: 3
    expect: {Q: 0, mem: {0: [0], 0o37777: [5]}}
  - name: the bootstrap follows the tape to another channel
    with: {tape_channel: 12}
    # The block is JP.777.STOP
    media: {tape0: {records: ["61 40 00 07 77"]}}
    press: bootstrap
    time: 100000
    halts: true
    expect: {P: 0o777, mem: {0o114: [0o1017700201]}}
  - name: the console prints on another channel with no function word
    with: {console_channel: 9}
    # OUT.C11.W(200)  JP.1001
    given: {P: 0o1000, mem: {0o200: [0o0030100300], 0o300: [0o24, 0o20], 0o1000: [0o7447000200, 0o6100001001]}}
    time: 10000
    prints: OK
  - name: two subsystems may change places
    with: {drum_channel: 7, printer_channel: 2}
    # EX.FCT.C7.W(201)  OUT.C7.W(200)  JP.1002
    given: {P: 0o1000, mem: {0o200: [0o0030000300, 0o0200000000], 0o300: [0o0102030405], 0o1000: [0o1337000201, 0o7437000200, 0o6100001002]}}
    time: 100000
    written: {drum: {records: ["01 02 03 04 05"]}}
