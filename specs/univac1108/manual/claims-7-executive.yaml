# Section 7: Executive Control and Special Purpose.
version: 1
labelled_by: model
with: one word

claims:
  - at: 11997@pk889kz 12009@9y5yxwr 13442@76g6wgh 13487-13489@aq3vntz 14078@y72pehd
    name: store channel number
    of: f=72 j=14
    with: [one word, a channel]
    given: {u: [0o104, 0o1000]}
    prepare: |
      CONTROL[0o104] = any();
      let cause: u2 = between(0, 2);
      match cause { 0 => end_input(0o01, channel), 1 => end_output(0o05, channel), _ => fail_on(channel) }
      interrupt_taken();
    states: 60
    then:
      - {when: u == 0o104, then: "CONTROL[0o104] == channel as word"}
      - {when: u == 0o1000, then: "mem[u] == with_part(old(mem[u]), 1, channel as word)"}
  - at: 12002-12006@xsqp0q9
    name: the rest of the word with a channel number
    of: SCN
    with: [one word, a channel]
    given: {u: [0o104, 0o1000]}
    prepare: CONTROL[0o104] = any(); end_input(0o01, channel); interrupt_taken();
    states: 24
    then:
      - {when: u == 0o104, then: "CONTROL[0o104] == cat(old(CONTROL[0o104][35..=4]), channel) as word"}
      - {when: u == 0o1000, then: "mem[u] == channel as word"}
  - at: 12165-12167@zzdmyf8 12171@mfmc0ed 13512-13513@dzvywb3 14230@c7mrd02
    name: initiate interprocessor interrupt
    of: f=73 j=14
    with: running
    given: {a: [0, 1, 0o10]}
    states: 24
    then: ["SYNCHRONOUS_SENT == (match a { 0 => 1, 1 => 2, _ => 0 })", ALARM == (a == 0o10)]
    keeps: [P, PSR]
  - at: 12186@t2jgpdj 12208@mq8w7r7 13517-13531@kfgf37g
    name: select interrupt location
    of: f=73 j=15
    with: running
    given: {a: {from: 0, to: 3}}
    states: 24
    prepare: set_traps(a as u18 * 0o100000);
    do: |
      run();
      if any() { obey(0o72, 0o11, 0, 0); } else { ask_for_status(0); }
      let location = interrupt_taken();
    then: location == 0o242 || location == 0o223 && mem[a as u18 * 0o100000 + 0o230] == 0o400000000000
  - at: 12280@gykmdah 13534@v727pgb
    of: LCR
    given: {CSR: any}
    then: CSR == mem[u][3..=0]
    keeps: [P, PSR]
  - at: 12331-12335@pwzp3qy
    of: NOP
    with: indexed
    then:
      - elapsed() == 750
      - X[x].lower == old(if h && x != 0 { X[x].lower as half + X[x].upper as half } else { X[x].lower as half })
      - cells_changed() == 0
    keeps: [P, PSR, "A[a]"]
  - at: 12372@pde7qw4 13428@7qbhkzk
    name: execute
    of: f=72 j=10
    with: indexed
    prepare: mem[U] = order(0o10, 0o16, a, 0o1234); if any() { mem[0o700] = mem[U]; mem[U] = order(0o72, 0o10, 0, 0o700); }
    do: mem[P] = instruction as word; step(1);
    then: ["A[a] == 0o1234", P == old(P) + 1]
  - at: 12378@qs4p1nt
    name: executing a skip or a jump
    of: EX
    with: indexed
    states: 24
    prepare: "let is_jump: bool = any(); mem[U] = if is_jump { order(0o74, 0o04, 0, 0o700) } else { order(0o50, 0o16, 0, 0) };"
    then: P == (if is_jump { 0o700 } else { old(P) + 1 })

patterns:
  - name: the modules of the interrupt locations
    at: 12214-12232@sqffytt
    match: '^(?<a>[01]{2}) ?2 \d$'
    columns: '^(?<first>\d+)-\d+$'
    claim:
      of: SIL
      with: running
      given: {a: $a@binary}
      states: 2
      prepare: set_traps($first@octal - 0o200);
      do: run(); press_power_loss(); let location = interrupt_taken();
      then: location == 0o210
