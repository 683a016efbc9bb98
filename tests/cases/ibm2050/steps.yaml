# Where a step begins and ends. The cases put their own words in the control store; a word with no remark only names the next.
machine: ibm2050
origin: model-labelled from the addresses that docs/machines/ibm2050.md asks a microprogram to keep
cases:
  - name: a step ends on reaching any entry to instruction fetch
    source: sheets QT100, QT105 and QT110
    given: {ROAR: 0x188, ros: {0x188: 0x00196013800201602041080}}
    ros: [0x188]
    expect: {ROAR: 0x197}
    then:
      - {given: {ROAR: 0x188, ros: {0x188: 0x20146013800201602040000}}, ros: [0x188], expect: {ROAR: 0x144}}
      - {given: {ROAR: 0x188, ros: {0x188: 0x20146013800201602041080}}, ros: [0x188], expect: {ROAR: 0x147}}
      - {given: {ROAR: 0x188, ros: {0x188: 0x2014A013800201602040000}}, ros: [0x188], expect: {ROAR: 0x148}}
      - {given: {ROAR: 0x188, ros: {0x188: 0x2014A013800201602041080}}, ros: [0x188], expect: {ROAR: 0x14B}}
      - {given: {ROAR: 0x188, ros: {0x188: 0x20192013800201402040080}}, ros: [0x188], expect: {ROAR: 0x191}}
      - {given: {ROAR: 0x188, ros: {0x188: 0x201CE013800201602040000}}, ros: [0x188], expect: {ROAR: 0x1CC}}
      - {given: {ROAR: 0x188, ros: {0x188: 0x201CE013800201402041000}}, ros: [0x188], expect: {ROAR: 0x1CE}}
      - {given: {ROAR: 0x188, ros: {0x188: 0x201CE013800201602041080}}, ros: [0x188], expect: {ROAR: 0x1CF}}
  - name: any of four words begins a step
    given: {ROAR: 0x187, ros: {0x187: 0x00196013800201602041080}}
    ros: [0x187]
    expect: {ROAR: 0x197}
    then:
      - {given: {ROAR: 0x188, ros: {0x188: 0x00196013800201602041080}}, ros: [0x188], expect: {ROAR: 0x197}}
      - {given: {ROAR: 0x19B, ros: {0x19B: 0x00196013800201602041080}}, ros: [0x19B], expect: {ROAR: 0x197}}
      - {given: {ROAR: 0x19C, ros: {0x19C: 0x00196013800201602041080}}, ros: [0x19C], expect: {ROAR: 0x197}}
  - name: the neighbours of the entries end no step
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00142013800201602041080
        0x143: 0x0014E013800201602040000
        0x14C: 0x20192013800201602040000
        0x190: 0x00196013800201402041000
        0x196: 0x201CE013800201402040080
        0x1CD: 0x00196013800201602041080
    ros: [0x188, 0x143, 0x14C, 0x190, 0x196, 0x1CD]
  - name: an entry ends no step that has yet to begin
    given:
      ROAR: 0x186
      ros:
        0x186: 0x2018A013800201402040080
        0x189: 0x0019A013800201402041000
        0x19A: 0x2019E013800201402040080
        0x19D: 0x20146013800201602040000
        0x144: 0x2018A013800201602040000
        0x188: 0x00196013800201602041080
    ros: [0x186, 0x189, 0x19A, 0x19D, 0x144, 0x188]
  - name: a trap takes the place of the entry, and the step goes on
    source: TR FIELD
    given:
      ROAR: 0x188
      R: 0x602
      ros:
        0x188: 0x00196293800201402441080    # A R→R,AW, and then 197
        0x1C2: 0x00196013800201602041080
    ros: [0x188, 0x1C2]
  - name: setting the instruction address drops the instruction under way and the buffer
    source: sheet QT100
    given: {ROAR: 0xA00, BEGUN: 1, REFETCH: 0, IA: 0x402, R2: 7, mem: {0x402: "1812"}}    # LR 1,2
    steps: 0
    expect: {ROAR: 0x197, IAR: 0x402, REFETCH: 1}
    then:
      - expect: {IA: 0x404, R1: 7}
  - name: a word with an undefined adder function stops the machine
    source: AD FIELD
    given: {ROAR: 0x188, ros: {0x188: 0x001960138002014020C1080}}    # AD3
    faults: true
  - name: an operation code with no routine stops the machine
    given: {IA: 0x400, mem: {0x400: "1C24"}}    # MR 2,4
    faults: true
  - name: entering I/O mode stops the machine before the next word
    source: SS FIELD
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F0201380020160204003A    # C 1→IOMODE
        0xF00: 0x2019605380020161A041080    # A 4→R
    faults: true
    expect: {ROAR: 0xF00, R: 0}
