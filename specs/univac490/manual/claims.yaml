# Claims about the UNIVAC 490's manual, each written from its passage alone. See docs/claims.md.
version: 1
labelled_by: model
setups:
  whole word:
    about: The operand is the word at y, and there is no skip.
    given: {k: 3, y: {from: 0o1000, to: 0o17777}, A: any, Q: any, P: {from: 0o20000, to: 0o77770}}
    prepare: mem[y] = any();
with: whole word

claims:
  - at: 1026-1027@h18qpfd
    name: sign of a zero product
    of: MUL
    given: {Q: [0, 0o7777777777], "mem[y]": [0, 0o7777777777]}
    then:
      - {when: "Q == mem[y]", then: AQ == 0}
      - {when: "Q != mem[y]", then: "!AQ == 0"}

patterns:
  - name: skips of Enter Q
    at: 340-350@rtjaxr9
    match: 'j = (?<j>\d): (?<skip>.+?)\.?$'
    words:
      # The scan has lost each minus sign.
      skip:
        no skip: "false"
        skip NI: "true"
        skip NI if (Q)_f is + or + 0: "!Q[29]"
        skip NI if (Q)_f is or 0: Q[29]
        skip NI if (A) is + 0: A == 0
        skip NI if (A) is not + 0: A != 0
        skip N\dot{I} if (A) is + or + 0: "!A[29]"
        skip NI if (A) is or 0: A[29]
    claim:
      of: ENT.Q
      given: {j: $j}
      then: P == old(P) + ($skip) as address
  - name: internal interrupt entrances
    at: 2810.3@c6t350c
    match: '(?<buffer>input|output) internal interrupt entrance registers are located at addresses (?<first>\d+)'
    words:
      buffer: {input: f=75, output: f=76}
      transfer:
        input: fire_channel_input(channel, 0);
        output: fire_channel_output(channel);
    claim:
      of: $buffer
      given: {channel: {from: 0, to: 13}, k_hat: 3}
      prepare: |
        mem[y] = word { upper: 0o500, lower: 0o500 };
        mem[$first@octal + channel as address] = basic { f: 0o61, y: 0o700 } as word;
      do: run(); $buffer@transfer step(1);
      then: P == 0o700
