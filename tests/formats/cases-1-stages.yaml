version: 1
machine: univac490
origin: model-labelled; a sample of the keys for media, the operator and stages
cases:
  - name: media are left as they were by a program that stops
    power_on: true
    media:
      tape0: {records: ["01 02 77", [3, 4], mark], format: simh, read_only: true}
      drum: {at: 2, records: ["0102030405"]}
      reader: {text: "A CARD\n"}
      paper_reader: {bytes: "01 7F"}
      printer: {}
    processor: 0
    given: {mem: {0o1000: [0o6140001001, 0o1100000011]}}
    start: 0o1000
    keys: "a\n"
    time: 1000
    halts: true
    elapsed: 1000
    prints: ""
    written:
      tape0: {records: ["010277", "0304", mark]}
      drum: {bytes: "0000000000 0000000000 0102030405"}
      printer: {text: ""}
    then:
      - {press: start, request: false, steps: 1, expect: {A: 9, mem: {0o36: [1]}}}
