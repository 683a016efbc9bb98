# Rules that the manual states only in sentences. Addresses are octal, and channels decimal. Function words are the spec's own.
machine: univac1108
origin: model-labelled from the manual, the UNIVAC 1108 Processor and Storage manual (UP-4053); line numbers are those of its text
cases:
  - name: power goes down about 40 milliseconds after the power loss interrupt
    source: lines 14270-14275
    # J $; 210 jumps to another J $
    given: {P: 0o1000, mem: {0o210: [0o742000202000], 0o1000: [0o742000001000], 0o2000: [0o742000202000]}}
    press: power_loss
    time: 100000
    halts: true

  - name: the console's interrupt button does nothing until a character is keyed
    source: lines 14238-14240 and 14203-14205
    given: {P: 0o1000, mem: {0o223: [0o742400203000], 0o1000: [0o742000001000]}}
    request: true
    time: 100000
    halts: false
    expect: {P: 0o1000}

  - name: a channel moves at most a word in 2.25 microseconds, so 100 function words take more than 200
    source: lines 2822-2826
    # LFC 0,A0; JFC 0,$; HJ 3000. G holds the address, so the word is always Terminate.
    given: {A0: 0o200144002000, P: 0o1000, mem: {0o1000: [0o754000000014, 0o755000001001, 0o742400003000], 0o2000: [0o230000000000]}}
    time: 200
    halts: false

  - name: a status word that waits under the lockout is delayed, and not lost to the next on its channel
    source: lines 3731-3734
    # PAIJ; LFC 1,A0; JFC 1,$; LFC 1,A1; JFC 1,$; AAIJ $. The two functions are illegal, for units 1 and 2.
    given:
      A0: 0o000001002000
      A1: 0o000001002001
      P: 0o1000
      mem:
        0o223: [0o742400203000]
        0o1000: [0o725400001001, 0o754020000014, 0o755020001002, 0o754020000015, 0o755020001004, 0o743400001005]
        0o2000: [0o070100000000, 0o070200000000]
    time: 1000
    expect: {mem: {0o230: [0o500100000000]}}

  - name: the communications equipment sends no external interrupt
    source: lines 3776-3778
    # LFC 8,A0; J $. The function is for line 12 (octal), which the manual's controller has.
    given: {ESI8: 1, A0: 0o000001002000, P: 0o1000, mem: {0o227: [0o742400203000], 0o1000: [0o754200000014, 0o742000001001], 0o2000: [0o121]}}
    time: 1000
    halts: false
    expect: {mem: {0o230: [0]}}

  - name: a card read in binary shows the punches of appendix A
    source: lines 13110-13159; A is 12-1, plus is 12, and the ampersand 2-8
    # LIC 2,A1; LFC 2,A0; J $. A column is two frames, rows 12 to 3 and rows 4 to 9.
    media: {reader: {text: "A+&\n"}}
    given: {A0: 0o000001002000, A1: 0o000001004000, P: 0o1000, mem: {0o1000: [0o750040000015, 0o754040000014, 0o742000001002], 0o2000: [0o430000000000]}}
    time: 200000
    expect: {mem: {0o4000: [0o440040000202]}}

  - name: an illegal instruction outside guard mode sounds the alarm
    source: lines 14498-14500
    given: {P: 0o1000, mem: {0o241: [0o742400203000]}}
    steps: 2
    expect: {P: 0o3000, ALARM: 1}
