# Appendix A, the illegal codes of appendix B, and appendix C.
version: 1
labelled_by: model
with: trapped
definitions:
  print_code:
    about: Sends one character to the console. The card codes of appendix A are not implemented.
    takes: {code: word}
    do: mem[0o1000] = code; start_channel(0o04, 15, control_word(0, 1, 0o1000)); idle_for(500_000_000);

claims:
  - at: 13127@q3nwa1b 13130@j2wfjga 13140@nhw0x48 13148@nvw9g2r 13155@m3t1yyt 13159-13160@rr6bg7h
    name: characters that the scan misreads
    about: B, O, the left parenthesis, the comma, the apostrophe, the stroke and the full stop.
    states: 1
    do: |
      print_code(0o07); print_code(0o24); print_code(0o51); print_code(0o56); print_code(0o72); print_code(0o74); print_code(0o75);
    then: [printed(0) == 66, printed(1) == 79, printed(2) == 40, printed(3) == 44, printed(4) == 39, printed(5) == 47, printed(6) == 46]
  - at: 438-439@w637tgz 14491-14495@44zfr39
    name: an illegal instruction
    given: {D2: any}
    states: 16
    do: mem[P] = order(if any() { 0o77 } else { 0o72 }, 0, any(), any()); step(1); let location = interrupt_taken();
    then: [location == 0o241, captured() == old(P) + 1]
  - at: 13636-13639@pj9vtf4
    name: illegal codes of input and output
    given: {D2: any}
    states: 16
    do: obey(0o75, between(0o16, 0o17), 0, 0); let location = interrupt_taken();
    then: location == (if old(D2) { 0o243 } else { 0o241 })
  - at: 13722-13725@c5rs0tj 13739@pqh4398 13754-13757@hkc0b6j
    name: an interrupt leaves P alone
    states: 8
    prepare: mem[0o232] = order(0o10, 0o16, 0, 0o1234);
    do: press_synchronous(0); step(1);
    then: EA0 == 0o1234
    keeps: [P]
  - at: 13758-13764@az0t77j 13770@w8s8qkx 13978@6r08s7a
    name: an interrupt captures P
    given: {D2: any, SLR: 0o777000777000}
    states: 8
    do: interrupt_taken(); press_synchronous(0); let location = interrupt_taken();
    then: [location == 0o232, captured() == old(P) + 1, "!D2"]
  - at: 9116@4g6sj6z 13788-13790@pt9w1vs 13982-13985@t7jsc6r 14364@r0v7851
    name: an interrupt locks out input and output
    states: 24
    do: |
      let cause: u2 = any();
      match cause { 0 => end_input(0o01, 2), 1 => obey(0, 0, 0, 0), 2 => obey(0o72, 0o11, 0, 0), _ => press_power_loss() }
      interrupt_taken();
      press_synchronous(1);
      let held = interrupt_taken();
      allow_interrupts();
      let location = interrupt_taken();
    then: [held == 0, location == 0o233]
  - at: 13791-13792@tzhahnz 14360-14361@k2sysdd 14364@r0v7851 14484@bm9xf86
    name: faults are never locked out
    states: 24
    prepare: |
      if any() { prevent_interrupts(); } else { obey(0o72, 0o11, 0, 0); interrupt_taken(); }
      let is_return: bool = any();
    do: obey(0o72, if is_return { 0o11 } else { 0 }, 0, 0); let location = interrupt_taken();
    then: location == (if is_return { 0o242 } else { 0o241 })
  - at: 14055@ram316t 2803@nd3h2bg
    name: the lowest channel first
    states: 40
    prepare: |
      let first: u4 = between(0, 14);
      let second: u4 = between(0, 14);
      let cause: u2 = between(0, 2);
      for turn in 0..2 {
        let number = if turn == 0 { first } else { second };
        match cause { 0 => end_input(0o01, number), 1 => end_output(0o05, number), _ => fail_on(number) }
      }
    do: interrupt_taken(); obey(0o72, 0o14, 0, 0o104);
    then: CONTROL[0o104] == first.min(second) as word
  - at: 12767@09e1vmb 12775@9mhs5xy 12812@b6zhb15 12858@s67j3a1 13630-13634@jkss7ap 13959-13962@42e054m 14182-14184@rmx9sbg 14193-14195@ner9q7t 14199@vkh66a5
    name: preventing and allowing external interrupts
    states: 24
    prepare: |
      let cause: u3 = between(0, 4);
      obey(0o75, 0o15, 0, 0);
      match cause {
        0 => ask_for_status(0), 1 => press_synchronous(0), 2 => press_synchronous(1), 3 => pass_six_seconds(),
        _ => { ESI9 = true; fail_on(9); }
      }
    do: |
      allow_interrupts();
      let held = interrupt_taken();
      obey(0o75, 0o14, 0, 0);
      let location = interrupt_taken();
    then: [held == 0, "location == (match cause { 0 => 0o223, 1 => 0o232, 2 => 0o233, 3 => 0o217, _ => 0o227 })"]
  - at: 13967-13968@gq8fm97 14246-14251@mkpttdp
    name: interrupts that are not external
    states: 16
    prepare: |
      let cause: u2 = any();
      obey(0o75, 0o15, 0, 0);
      match cause { 0 => pass_zero(), 1 => press_power_loss(), 2 => end_input(0o01, 2), _ => end_esi_input() }
    do: let location = interrupt_taken();
    then: location == (match cause { 0 => 0o231, 1 => 0o210, 2 => 0o220, _ => 0o224 })
  - at: 14212@270ysfy
    name: the ESI external interrupt
    given: {ESI9: true}
    states: 2
    do: fail_on(9); let location = interrupt_taken();
    then: location == 0o227
  - at: 13828@e7kmcfz 13869@ftepmsp 14165@py59bvv 14217-14220@wbr0g6b
    name: the day clock
    states: 24
    prepare: "let periods: u8 = between(1, 10); let is_on: bool = any(); mem[0o216] = 0; DAY_CLOCK = is_on;"
    do: |
      idle_for(periods as u64 * 600_000_000 - 10_000);
      let before = mem[0o216];
      let early = interrupt_taken();
      idle_for(20_000);
      let late = interrupt_taken();
    then:
      - {when: is_on, then: "before == periods as word - 1 && mem[0o216] == periods as word"}
      - {when: "!is_on", then: "mem[0o216] == 0"}
      - early == 0
      - late == (if is_on && periods == 10 { 0o217 } else { 0 })
  - at: 14219-14220@bd6seef
    name: the day clock goes on
    states: 2
    prepare: pass_six_seconds(); interrupt_taken(); allow_interrupts();
    do: idle_for(5_990_000_000); let early = interrupt_taken(); idle_for(10_000_000); let late = interrupt_taken();
    then: [early == 0, late == 0o217, "mem[0o216] == 20"]
  - at: 13838@h9x4q94 13879@ybv81wm
    name: the location of the status word
    states: 2
    do: ask_for_status(0); interrupt_taken();
    then: mem[0o230] == 0o400000000000
  - at: 14167@215qexd 14225-14226@96yp8c3
    name: the synchronous lines
    states: 8
    prepare: "let line: u1 = any();"
    do: if line { press_synchronous(1); } else { press_synchronous(0); } let location = interrupt_taken();
    then: location == 0o232 + line as u18
  - at: 14265@0epnnrs
    name: power loss
    states: 2
    do: press_power_loss(); let location = interrupt_taken();
    then: location == 0o210
  - at: 14281-14283@wnr7n5f 14293-14296@6xxnar4 14302-14304@xegrrnp 14315-14317@jgdmnr1 14326-14328@vqe4abn
    name: a parity error on a channel
    about: A second error, on another channel, is not held.
    with: a channel
    states: 40
    prepare: "let kind: u2 = between(0, 2); ESI[channel] = kind == 0; prevent_interrupts();"
    do: |
      press_io_parity(channel as u64, (kind == 2) as u64);
      press_io_parity(15, 1);
      let held = interrupt_taken();
      allow_interrupts();
      let location = interrupt_taken();
      obey(0o72, 0o14, 0, 0o104);
      press_synchronous(0);
      let next = interrupt_taken();
    then: [held + next == 0, location == 0o211 + kind as u18, "CONTROL[0o104] == channel as word"]
  - at: 14305@b4n7qq1 14322@h1490cm 14333@f6cb433
    name: a channel after a parity error
    with: a channel
    states: 24
    prepare: "let kind: u2 = between(0, 2); ESI[channel] = kind == 0; start_channel(0o01, channel, control_word(0, 1, buffer));"
    do: press_io_parity(channel as u64, (kind == 2) as u64); interrupt_taken(); allow_interrupts(); let next = interrupt_taken();
    then: ["buffer_active(channel, input_mode()) == (kind != 1)", next == 0]
  - at: 14374@072d0z3 14381-14391@8g2mqfp 14395-14401@z2ykk8h
    name: parity faults of storage
    states: 24
    prepare: "let module: u3 = between(0, 4); prevent_interrupts();"
    when: module != 1
    do: press_storage_parity(module as u64); let location = interrupt_taken();
    then: location == (if module == 0 { 0o240 } else { 0o233 + module as u18 })
  - at: 14433@y5fmmhb
    name: a parity fault of the first module
    states: 2
    prepare: mem[0o377776] = mem[0o240];
    do: mem[0o240] = 0; press_storage_parity(1); let location = interrupt_taken();
    then: location == 0o240
  - at: 14486@skwr1nm 14539.2-14540@9af9ewz 14552@1h43sg1 14564-14565@zekcdpg
    name: arithmetic faults
    states: 12
    prepare: "let kind: u2 = between(0, 2); A0 = if kind == 0 { 0o001400000000 } else { 0o377400000000 };"
    do: |
      mem[P] = if kind == 2 { order(0o34, 0, 0, 0o1000) } else { order(0o76, 0o02, 0, 0o14) };
      step(1);
      let location = interrupt_taken();
    then: [location == 0o245 + kind as u18, captured() == old(P) + 2]

patterns:
  - name: character codes
    at: 13117-13162@ycp9kk3
    match: '(?<code>[0-7]{2}) (?:\(6 lank\)|[\d.-]+(?: -8)?) (?<character>\(Space\)|[@\[\]#)+<=>&*%:?!\\;-])(?: |$)'
    words:
      character:
        {"@": 64, "[": 91, "]": 93, "#": 35, (Space): 32, ")": 41, "-": 45, "+": 43, "<": 60, "=": 61, ">": 62, "&": 38, "*": 42,
         "%": 37, ":": 58, "?": 63, "!": 33, '\': 92, ";": 59}
    claim:
      states: 1
      do: print_code($code@octal);
      then: printed(0) == $character
  - name: codes of letters
    at: 13117-13162@ycp9kk3
    match: '^(?<code>[0-3][0-7]) \d+-\d (?<letter>[A-Z]) '
    claim:
      states: 1
      do: print_code($code@octal);
      then: printed(0) == $letter@character
  - name: codes of digits
    at: 13144-13154@jfs72rt
    match: ' (?<code>[67][0-7]) \d (?<digit>\d)$'
    claim:
      states: 1
      do: print_code($code@octal);
      then: printed(0) == $digit@character
  - name: illegal codes
    at: 13172-13700@vhk1pht
    match: '^(?<f>[0-7]{2}) (?:- -|0-17|(?<j>1[237]|00)) I[Il]{2}ega ?[Il] Code(?:$| -| location)'
    words:
      j: {"": any(), "00": 0, "12": 0o12, "13": 0o13, "17": 0o17}
    claim:
      states: 8
      do: obey($f@octal, $j, any(), 0o1000); let location = interrupt_taken();
      then: [location == 0o241, captured() == old(P)]
  - name: interrupt locations
    at: 13823-13904@phhevaz
    match: '^(?<cause>Not used|[A-Zl].* (?:Interrupt(?: #\d)?|Count|Word)|.*(?:Parity|Fault)\n.*Interrupt)$'
    columns: '^(?<location>\d{3})(?:-\d+)?$'
    claim:
      states: 2
      prepare: $cause
      do: let location = interrupt_taken();
      then: location == $location@octal
  - name: the captured P
    at: 13864-13867@61w21rq 13870-13876@480xzzy 13878@kd4xkwk 13880-13882@vy02vcz 13884-13896@03sdjbr 13898-13946@z2yhyfp
    match: '^(?<cause>[A-Zl].* Interrupt(?: #\d)?|.*(?:Parity|Fault)\n.*Interrupt)$'
    columns: '^K\+(?<ahead>[1l2])(?: ?or K\+(?<later>2).*)?$'
    words:
      later: {"": "false", "2": captured() == next + 1}
    claim:
      about: K is the address just before P.
      states: 2
      prepare: let next = P; $cause
      do: let location = interrupt_taken();
      then: [location != 0, captured() == next - 1 + $ahead@decimal || $later]
  - name: locations of channel parity interrupts
    at: 14287-14291@zftqjrc
    match: '^(?<location>\d{3}) ?8 (?<cause>.*)$'
    claim:
      states: 2
      prepare: $cause
      do: let location = interrupt_taken();
      then: location == $location@octal
  - name: priority schedule
    at: 14028-14052@m5jbn64
    match: '^\d+\. (?<cause>.*)$'
    claim:
      about: The cause above this one wins, whichever came first.
      states: 4
      prepare: |
        $previous_cause
        let higher = interrupt_taken();
        allow_interrupts();
        if any() { $cause $previous_cause } else { $previous_cause $cause }
      do: |
        let first = interrupt_taken();
        allow_interrupts();
        let second = interrupt_taken();
      then: [first == higher, second != 0]
