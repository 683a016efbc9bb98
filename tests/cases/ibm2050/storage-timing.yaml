# How long a word is held off by main storage. A clock is 0.5 µs; SDR is ready two clocks after a request, and storage
# is free after four. The cases put their own words in the control store; a word with no remark only names the next.
machine: ibm2050
origin: model-labelled from the erratum on storage timing
cases:
  - name: a request straight after another waits three clocks
    source: TR FIELD, order 15
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F023D3800201602040000    # A 0→A
        0xF00: 0x001963D3800201602041080    # A 0→A
    elapsed: 2.5
  - name: a request two words after another waits two clocks
    source: TR FIELD, order 15
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F023D3800201602040000    # A 0→A
        0xF00: 0x00F02013800201402040080
        0xF01: 0x001963D3800201602041080    # A 0→A
    elapsed: 2.5
  - name: a request three words after another waits one clock
    source: TR FIELD, order 15
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F023D3800201602040000    # A 0→A
        0xF00: 0x00F02013800201402040080
        0xF01: 0x00F02013800201402041000
        0xF02: 0x001963D3800201602041080    # A 0→A
    elapsed: 2.5
  - name: a request four words after another does not wait
    source: TR FIELD, order 15
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F023D3800201602040000    # A 0→A
        0xF00: 0x00F02013800201402040080
        0xF01: 0x00F02013800201402041000
        0xF02: 0x00F02013800201602041080
        0xF03: 0x001963D3800201602041080    # A 0→A
    elapsed: 2.5
  - name: a read straight after the request waits one clock
    source: AL FIELD, order 30
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F023D3800201602040000    # A 0→A
        0xF00: 0x201961D3878201602041080    # D D→L
    elapsed: 1.5
  - name: a read two words after the request does not wait
    source: AL FIELD, order 30
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F023D3800201602040000    # A 0→A
        0xF00: 0x00F02013800201402040080
        0xF01: 0x201961D3878201602041080    # D D→L
    elapsed: 1.5
  - name: the wait for data counts toward the storage cycle
    source: AL FIELD, order 30
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F023D3800201602040000    # A 0→A
        0xF00: 0x20F021D3878201402040080    # D D→L
        0xF01: 0x001963D3800201602041080    # A 0→A
    elapsed: 2.5
  - name: a store straight after the request waits one clock
    source: TR FIELD, order 4
    given:
      ROAR: 0x188
      ros:
        0x188: 0x00F023D3800201602040000    # A 0→A
        0xF00: 0x20196113800201602041080    # A 0→D
    elapsed: 1.5
