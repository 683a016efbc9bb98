machine: univac490
origin: model-labelled from the manual's chapter 1, and from the wired program that the errata describe
# The program on each medium is ENT.A.133 and JP.200.STOP.
cases:
  - name: the bootstrap loads the first block of tape unit 0, with interrupts locked out
    source: Wired Memory
    media: {tape0: {records: ["1100000133 6140000200", "0000000007"]}}
    given: {P: 0o1000}
    press: bootstrap
    steps: 0
    expect: {P: 0, BOOTSTRAP: 1, LOCKOUT: 1}
    then:
      - {time: 7000, halts: true, expect: {A: 0o133, BOOTSTRAP: 0, LOCKOUT: 1, mem: {0o200: [0o1100000133, 0o6140000200, 0]}}}
  - name: a second bootstrap rewinds the tape
    source: Wired Memory
    media: {tape0: {records: ["1100000133 6140000200", "0000000007"]}}
    press: bootstrap
    time: 7000
    then:
      - {given: {A: 0}, press: bootstrap, time: 7000, halts: true, expect: {A: 0o133}}
  - name: the bootstrap ends a repeat
    source: Wired Memory
    # RPT.5; ADD.A.1
    given: {P: 0o1000, mem: {0o1000: [0o7000000005, 0o2000000001]}}
    steps: 2
    then:
      - {press: bootstrap, steps: 2, expect: {P: 2, A: 1, B7: 4}}
  - name: from paper tape, the blank leader is passed and the low six levels of five frames make a word
    source: Wired Memory
    media: {paper_reader: {bytes: [0, 0, 0o111, 0, 0, 0o201, 0o33, 0o61, 0o40, 0, 2, 0]}}
    given: {JUMP2: true}
    press: bootstrap
    time: 31000
    halts: true
    expect: {A: 0o133, mem: {0o200: [0o1100000133, 0o6140000200, 0]}}
  - name: one word of paper tape is enough
    source: Wired Memory
    media: {paper_reader: {bytes: [0o61, 0o40, 0, 2, 0]}}
    given: {JUMP2: true}
    press: bootstrap
    time: 14000
    halts: true
    expect: {P: 0o200}
  - name: less than a word of paper tape stops the machine with a message
    source: Wired Memory
    media: {paper_reader: {bytes: [1, 2, 3, 4]}}
    given: {JUMP2: true}
    press: bootstrap
    time: 14000
    faults: true
    expect: {BOOTSTRAP: 1, mem: {0o200: [0]}}
  - name: a load from paper tape does not hide the lack of a reel in the next
    source: Wired Memory
    media: {paper_reader: {bytes: [0o61, 0o40, 0, 2, 0]}}
    given: {JUMP2: true}
    press: bootstrap
    time: 14000
    then:
      - {given: {JUMP2: false}, press: bootstrap, time: 1000, faults: true}
