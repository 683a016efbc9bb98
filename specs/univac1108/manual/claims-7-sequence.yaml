# Section 7, Instruction Sequence Control: jumps, tests and searches.
version: 1
labelled_by: model
with: indexed
setups:
  test:
    with: partial operand
    prepare: A[a] = near(operand); A_PLUS_1[a] = near(operand);
  search:
    with: registers
    about: At most three words are searched. They are often close to A or A+1, and low and high are those two under the mask.
    given: {x: [1, 7], h: [1, 1, 1, 0], u: {from: 0o1000, to: 0o17777}, j: [0, 0, 0, 0, 1, 2, 3, 4, 5, 9]}
    prepare: |
      let count: u18 = between(0, 3);
      R[1] = count as word;
      R[2] = if any() { any() } else { 0o777777777777 };
      X[x].upper = if any() { between(1, 3) } else { 0o777776 };
      X[x].lower = between(0o100, 0o777);
      let index: word = if h { X[x] } else { X[x].lower.unsigned() as word };
      let start = u as u18 + index.lower.unsigned();
      let part: u4 = if instruction[35..=30] == 0o71 { 0 } else { instruction[29..=26] };
      let mask: word = if instruction[35..=30] == 0o71 { R[2] } else { 0o777777777777 };
      A[a] = part_of(A[a], part);
      if any() { A_PLUS_1[a] = near(A[a] + 1); }
      for turn in 0..3 { mem[stepped(start, index, turn as u18)] = with_part(any(), part, near(if any() { A[a] } else { A_PLUS_1[a] })); }
      let one = part_of(mem[start], part) & mask;
      let two = part_of(mem[stepped(start, index, 1)], part) & mask;
      let three = part_of(mem[stepped(start, index, 2)], part) & mask;
      let low = A[a] & mask;
      let high = A_PLUS_1[a] & mask;
      let next = P;
  long search:
    with: registers
    about: The examples search from 6250. One word there, or none, is made the only find.
    given: {x: 1, h: 1, u: 0o6250}
    prepare: "let is_there: bool = any();"
definitions:
  searched:
    about: Whether the search skipped, counted and indexed as it should, given which of its words are finds. With no count it reads no bank.
    takes: {count: u18, index: word, next: u18, first: bool, second: bool, third_word: bool}
    returns: bool
    do: |
      let find: u18 = if first { 1 } else if second { 2 } else if third_word { 3 } else { 4 };
      let turns = find.min(count);
      P == next + (find <= count) as u18 && R[1] == (count - turns) as word
        && X[x].lower == stepped(index.lower as u18, index, turns) && elapsed() == (if count == 0 { 2250 } else { 3000 + 750 * turns as u64 })
  fill:
    takes: {value: word}
    do: for place in 0o6250..0o6416 { mem[place as u18] = value; }

claims:
  - at: 8899@y2edhca 8960-8961.1@5e7c24g 13395@sn6mzqf
    of: SLJ
    prepare: mem[U] = any();
    then: ["mem[U].lower == old(P)", P == U + 1]
    keeps: [PSR, "mem[U].upper", "A[a]"]
  - at: 8988@0f79ybh 8998@bbc4xda 9029-9030@r7nfwew 9034-9036@te0ma86 9042@dcxjgbm 13439-13440@mfjc9dg 14198@z33p5rd
    name: prevent all interrupts and jump
    of: f=72 j=13
    with: [indexed, trapped]
    states: 24
    do: |
      if any() { press_synchronous(0); } else { end_input(0o01, 2); }
      run();
      let target = P;
      let location = interrupt_taken();
    then: [target == U, location == 0]
  - at: 9104@b5vm8vt 9109-9111@j5ad3jn 13553-13554@bexsg1n
    of: f=74 j=07
    name: allow all interrupts and jump
    with: [indexed, trapped]
    states: 24
    prepare: prevent_interrupts(); end_input(0o01, 2);
    do: run(); let target = P; let location = interrupt_taken();
    then: [target == U, location == 0o220]
  - at: 9164-9167@rzpt83q 13564@em612ah
    of: LMJ
    given: {x: 0}
    prepare: X[a] = any();
    then: ["X[a].lower == old(P)", P == U]
    keeps: [PSR, "X[a].upper"]
  - at: 409@hs1h3sf 448@hb7d5k8 518@ghey70g 9202@8sd7adz 9217-9219@n07mrnz 9224-9225@51brkxv 13407@abz02he
    name: jump on greater and decrement
    of: f=70
    given: {j: any, x: 0}
    prepare: |
      let register = cat(j, a) as u7;
      CONTROL[register] = near(0);
    then: ["P == (if old(!CONTROL[register][35] && CONTROL[register] != 0) { U } else { old(P) })", "CONTROL[register] == old(CONTROL[register]) - 1"]
    keeps: [PSR]
  - at: 9264-9265@qpp8y8z
    of: DJZ
    prepare: if any() { A[a] = if any() { 0 } else { 0o777777777777 }; A_PLUS_1[a] = near(A[a]); }
    then: P == (if A_PAIR[a].is_zero() { U } else { old(P) })
    keeps: [PSR, "A_PAIR[a]"]
  - at: 9286@5v7axct 9301@2jy8ps4 9330-9331@acv8q23
    name: jump on positive and shift
    of: f=72 j=02
    then: ["P == (if old(A[a][35]) { old(P) } else { U })", "A[a] == old(A[a]).rotate_left(1)"]
    keeps: [PSR, "A_PLUS_1[a]"]
  - at: 9355@5v7axct 9370@2pyre6h 9399-9400@40g24ma
    name: jump on negative and shift
    of: f=72 j=03
    then: ["P == (if old(A[a][35]) { U } else { old(P) })", "A[a] == old(A[a]).rotate_left(1)"]
    keeps: [PSR, "A_PLUS_1[a]"]
  - at: 9336-9341@h2kernn
    of: JPS
    with: registers
    states: 4
    given: {u: 0o50000, "A[a]": 0o345670111222}
    then: ["A[a] == 0o713560222444", P == 0o50000]
  - at: 8902-8905@k49a58w 9452-9453@y23bsd9
    of: JZ
    then: P == (if A[a].is_zero() { U } else { old(P) })
    keeps: [PSR, "A[a]"]
  - at: 9466@6n15ynf 9481@9jen1n0 9511-9512@2bppfc2
    name: jump on non zero
    of: f=74 j=01
    then: P == (if A[a].is_zero() { old(P) } else { U })
    keeps: [PSR, "A[a]"]
  - at: 9565@mtp8382
    of: JP
    then: P == (if A[a][35] { old(P) } else { U })
    keeps: [PSR, "A[a]"]
  - at: 9609@mj7kjaz
    of: JN
    then: P == (if A[a][35] { U } else { old(P) })
    keeps: [PSR, "A[a]"]
  - at: 508@t6dhb2v 622@0qyjdy5 9628@japp817 9634@e9d9bdn 9668-9670@p3c3168 9675-9677@vshpah6 13544-13546@csmxpag 13753@v525n8g
    name: jump on keys
    of: f=74 j=04
    given: {KEY1-KEY15: any}
    then: P == (if a == 0 || KEY[a - 1] { U } else { old(P) })
    keeps: [PSR, "A[a]"]
  - at: 513@r1v02a2 9739-9746@bby2spt 9752-9755@3svqa37 13548-13549@vswfh8w
    of: HJ
    given: {STOP_KEYS: any}
    then: [halted() == (a == 0 || a & STOP_KEYS != 0), P == U]
    keeps: [PSR]
  - at: 9747@27hcryr
    name: starting after a stop
    of: HJ
    given: {a: 0}
    states: 8
    prepare: mem[U] = order(0o74, 0o06, 0, 0);
    do: run(); resume(); step(1);
    then: P == U + 1
  - at: 9788@7k37m00 9794@kkm8wra
    of: JNB
    then: P == (if A[a][0] { old(P) } else { U })
    keeps: [PSR, "A[a]"]
  - at: 9827-9828@7pezhzg
    of: JB
    then: P == (if A[a][0] { U } else { old(P) })
    keeps: [PSR, "A[a]"]
  - at: 1802-1803@m74hck2 9861-9862@nk7qxdz 9872@6jcc2jg
    of: JO
    then: P == (if OVERFLOW { U } else { old(P) })
    keeps: [PSR]
  - at: 1802@bcx3v44 9887@2zkakx7 9902@qdp673s 9916-9917@10h8kbz
    name: jump on no overflow
    of: f=74 j=15
    then: P == (if OVERFLOW { old(P) } else { U })
    keeps: [PSR]
  - at: 1802@bcx3v44 9956-9957@p2maq7f
    of: JC
    then: P == (if CARRY { U } else { old(P) })
    keeps: [PSR]
  - at: 1802@bcx3v44 9992@h4g364b 10007@wh5kv13 10036-10037@xhdq9qk
    name: jump on no carry
    of: f=74 j=17
    then: P == (if CARRY { old(P) } else { U })
    keeps: [PSR]
  - at: 9866-9869@gwdjec5 9961-9962@ym4t886 9968-9982@hj6fv5r
    name: the notes on overflow and carry
    of: AA
    with: one word
    then: flags_follow(old(A[a][35]), mem[u][35], A[a][35])

  - at: 10237@b4j4c5t 10255@n81vj0e
    of: TEP
    with: partial operand
    then: P == old(P) + ((A[a] & operand).count_ones() % 2 == 0) as u18
    keeps: [PSR, "A_PAIR[a]", "mem[U]"]
  - at: 10288@pataqhr 10304@cqjv3e5 10322@n81vj0e
    name: test odd parity
    of: f=45
    with: partial operand
    then: P == old(P) + ((A[a] & operand).count_ones() % 2 == 1) as u18
    keeps: [PSR, "A_PAIR[a]", "mem[U]"]
  - at: 10242-10250@y8w0154 10309-10317@2wsn3zv
    of: [TEP, TOP]
    with: one word
    states: 4
    given: {"A[a]": 0o123456543210, "mem[u]": 0o777777}
    then: P == old(P) + (instruction[35..=30] == 0o45) as u18
  - at: 10333@be0gtae 10376-10377@vcw0ah6 10392@b3p93a5 13276-13277@djjhdra
    name: test less or equal to modifier
    of: f=47
    with: partial operand
    given: {x: 0, j: [0, 0, 1, 3, 8, 10, 13, 14]}
    prepare: X[a].upper = any(); X[a].lower = near(operand).lower;
    then:
      - P == old(P) + (operand.lower as half <= old(X[a].lower) as half) as u18
      - X[a].lower == old(X[a].lower as half + X[a].upper as half)
    keeps: [PSR, "X[a].upper"]
  - at: 10393@cfjfvt9
    name: the half that a modifier is tested against
    of: TLEM
    with: one word
    given: {j: [0, 1, 2]}
    prepare: mem[u] &= 0o377777377777; X[a] = near(mem[u]) & 0o377777;
    then: P == old(P) + (mem[u].lower as half <= old(X[a].lower) as half) as u18
  - at: 10399@m6kccvn 10439@wf6bgqb 10451@rrbxaf4 13284@zj078n1
    name: test for zero
    of: f=50
    with: partial operand
    then: P == old(P) + operand.is_zero() as u18
    keeps: [PSR, "A[a]"]
  - at: 10492@psrzdrm 10503@rrbxaf4
    of: TNZ
    with: partial operand
    then: P == old(P) + (!operand.is_zero()) as u18
    keeps: [PSR, "A[a]"]
  - at: 8907-8909@72f5xys 10512@96znhk3 10558@n2xtd98
    name: test for equal
    of: f=52
    with: test
    then: P == old(P) + (operand == A[a]) as u18
    keeps: [PSR, "A[a]"]
  - at: 10576@79ar205 10623@0j5qa01
    name: test for not equal
    of: f=53
    with: test
    then: P == old(P) + (operand != A[a]) as u18
    keeps: [PSR, "A[a]"]
  - at: 10687@nwf5v12
    of: TLE
    with: test
    then: P == old(P) + (operand <= A[a]) as u18
    keeps: [PSR, "A[a]"]
  - at: 10710@vdjrvng 10755@010xa4v
    name: test for greater
    of: f=55
    with: test
    then: P == old(P) + (operand > A[a]) as u18
    keeps: [PSR, "A[a]"]
  - at: 10777@qcdbcjq 10824-10825@f9qtfma
    name: test for within range
    of: f=56
    with: test
    then: P == old(P) + (operand > A[a] && operand <= A_PLUS_1[a]) as u18
    keeps: [PSR, "A_PAIR[a]"]
  - at: 10875-10876@934zdr2
    of: TNW
    with: test
    then: P == old(P) + (operand <= A[a] || operand > A_PLUS_1[a]) as u18
    keeps: [PSR, "A_PAIR[a]"]
  - at: 10933@5v7kq33 10944@rrbxaf4
    name: test for positive
    of: TP
    with: partial operand
    then: P == old(P) + (!operand[35]) as u18
    keeps: [PSR, "A[a]"]
  - at: 10990@7ce21px 11001@rrbxaf4
    name: test for negative
    of: TN
    with: partial operand
    then: P == old(P) + operand[35] as u18
    keeps: [PSR, "A[a]"]
  - at: 11048@k5tdvgj
    of: DTE
    with: whole operand
    prepare: if any() { A[a] = operand; } else { A[a] = near(operand); } A_PLUS_1[a] = near(mem[U + 1]);
    then: P == old(P) + (pair == A_PAIR[a]) as u18
    keeps: [PSR, "A_PAIR[a]"]

  - at: 897-903@z7s1hz3 921.2-925@2gcpkkd 8912@68p2h60 8914-8918@195wzsh 11101@3j4btwf 13308@jwjrrb9 13713-13715@fn6x54e
    of: SE
    with: search
    then: searched(count, index, next, one == low, two == low, three == low)
    keeps: [PSR, "A_PAIR[a]"]
  - at: 11160@1vvh3pm 13308@jwjrrb9
    of: SNE
    with: search
    then: searched(count, index, next, one != low, two != low, three != low)
    keeps: [PSR, "A_PAIR[a]"]
  - at: 11222@a23a5qs 13308@jwjrrb9
    of: SLE
    with: search
    then: searched(count, index, next, one <= low, two <= low, three <= low)
    keeps: [PSR, "A_PAIR[a]"]
  - at: 11279@43p0bs0 11284-11285@a23cr96
    of: SG
    with: search
    then: searched(count, index, next, one > low, two > low, three > low)
    keeps: [PSR, "A_PAIR[a]"]
  - at: 11331@erhycwv
    of: SW
    with: search
    then: searched(count, index, next, one > low && one <= high, two > low && two <= high, three > low && three <= high)
    keeps: [PSR, "A_PAIR[a]"]
  - at: 11358@4m612zn 11398@ampkfxc
    name: search for not within range
    of: f=67
    with: search
    then: searched(count, index, next, one <= low || one > high, two <= low || two > high, three <= low || three > high)
    keeps: [PSR, "A_PAIR[a]"]
  - at: 909@wbka14g 929.2-933@r9731q0 8913@3w91rtr 11456-11459@7wdf5v9
    of: MSE
    with: search
    then: searched(count, index, next, one == low, two == low, three == low)
    keeps: [PSR, "A_PAIR[a]", "R[2]"]
  - at: 11483@7vevx2b 11493@7dkvyce 11524-11527@1dk19ky
    name: masked search for not equal
    of: f=71 j=01
    with: search
    then: searched(count, index, next, one != low, two != low, three != low)
    keeps: [PSR, "A_PAIR[a]", "R[2]"]
  - at: 11603-11606@qwmbh6s
    of: MSLE
    with: search
    then: searched(count, index, next, one <= low, two <= low, three <= low)
    keeps: [PSR, "A_PAIR[a]", "R[2]"]
  - at: 11662-11665@de2enjh
    of: MSG
    with: search
    then: searched(count, index, next, one > low, two > low, three > low)
    keeps: [PSR, "A_PAIR[a]", "R[2]"]
  - at: 11725-11729@bbqq6hr 11734@1v5x9w5
    of: MSW
    with: search
    then: searched(count, index, next, one > low && one <= high, two > low && two <= high, three > low && three <= high)
    keeps: [PSR, "A_PAIR[a]", "R[2]"]
  - at: 11771-11775@cwt9gs7 11780@yjn1xpc
    of: MSNW
    with: search
    then: searched(count, index, next, one <= low || one > high, two <= low || two > high, three <= low || three > high)
    keeps: [PSR, "A_PAIR[a]", "R[2]"]
  - at: 11830-11833@s53txkf 11838@td6ajv9
    of: MASL
    with: search
    then: searched(count, index, next, one.unsigned() <= low.unsigned(), two.unsigned() <= low.unsigned(), three.unsigned() <= low.unsigned())
    keeps: [PSR, "A_PAIR[a]", "R[2]"]
  - at: 11883-11886@90686se 11891@m65qwk7
    of: MASG
    with: search
    then: searched(count, index, next, one.unsigned() > low.unsigned(), two.unsigned() > low.unsigned(), three.unsigned() > low.unsigned())
    keeps: [PSR, "A_PAIR[a]", "R[2]"]

  # Worked examples that the scan has broken up.
  - at: 8967-8979@b32bqmn
    of: SLJ
    with: running
    states: 2
    given: {P: 0o1000, x: 1, X1: 0o200000, "mem[0o200000]": 0o740400065432}
    then: ["mem[0o200000] == 0o740400001000", P == 0o200001]
  - at: 9171-9178@z7wryhn
    of: LMJ
    with: running
    states: 2
    given: {P: 0o100, a: 3, u: 0o3000, X3: 0o123456222333}
    then: [X3 == 0o123456000100, P == 0o3000]
  - at: 9270-9275@224ce3r
    of: DJZ
    with: running
    states: 2
    given: {u: 0o1000}
    then: P == 0o1000
  - at: 9405-9414@fwh3026
    of: JNS
    with: running
    states: 2
    given: {u: 0o355, A0: 0o500000000000}
    then: [A0 == 0o200000000001, P == 0o355]
  - at: 9516-9519@3wmstgt
    of: JNZ
    with: running
    states: 2
    given: {u: 0o5000, A0: 0o321321432432}
    then: P == 0o5000
  - at: 9683-9686@8j87yy3
    of: J
    with: running
    states: 2
    given: {a: 3, u: 0o400, KEY3: true}
    then: P == 0o400
  - at: 10692-10698@qewzkzk
    of: TLE
    with: one word
    states: 2
    given: {"mem[u]": 0o000062003567, "A[a]": 0o3567}
    then: P == old(P)
  - at: 10830-10834@kyz4rpf
    of: TW
    with: one word
    states: 2
    given: {"mem[u]": 0o777537123456, "A[a]": 0o777777776543, "A_PLUS_1[a]": 0o3456}
    then: P == old(P)

  # The examples of searches. Their last address, 6414, is where the index stops: 144 words from 6250 end at 6413.
  - at: 11106-11114@b3jfjx9
    of: SE
    with: long search
    states: 8
    prepare: A[a] = 0o62454; X[x] = 0o1000000; R[1] = 0o144; if is_there { mem[0o6413] = 0o62454; }
    then: [P == old(P) + is_there as u18, "X[x].lower as u16 + u == 0o6414"]
  - at: 11165-11172@jyc2cd5
    of: SNE
    with: long search
    states: 8
    prepare: A[a] = 0o6000; X[x] = 0o2000000; R[1] = 0o62; fill(0o6000); mem[0o6251] = 0; if is_there { mem[0o6412] = 0; }
    then: [P == old(P) + is_there as u18, "X[x].lower as u16 + u == 0o6414"]
  - at: 11173@2p2vj3n
    of: SNE
    with: long search
    states: 4
    prepare: A[a] = 0; X[x] = 0o2000000; R[1] = 0o62;
    then: P == old(P)
  - at: 11227-11234@2knr9jm
    name: the example of search for less or equal
    of: SLE
    with: long search
    states: 8
    prepare: A[a] = 0o537; X[x] = 0o777776000144; R[1] = 0o144; fill(0o540); if is_there { mem[0o6251] = 0o537; }
    then: [P == old(P) + (!is_there) as u18, "X[x].lower as u16 + u == 0o6250"]
  - at: 11337-11347@563a5em
    of: SW
    with: long search
    states: 8
    prepare: A[a] = 0o10000; A_PLUS_1[a] = 0o20000; X[x] = 0o1000000; R[1] = 0o144; fill(0o10000); if is_there { mem[0o6413] = 0o20000; }
    then: [P == old(P) + is_there as u18, "X[x].lower as u16 + u == 0o6414"]
  - at: 11404-11414@ghykaek
    of: SNW
    with: long search
    states: 8
    prepare: A[a] = 0o10000; A_PLUS_1[a] = 0o20000; X[x] = 0o1000000; R[1] = 0o144; fill(0o20000); if is_there { mem[0o6413] = 0o10000; }
    then: [P == old(P) + is_there as u18, "X[x].lower as u16 + u == 0o6414"]
  - at: 11464-11472@3fd1qrm 11531-11553@51rf92d
    of: [MSE, MSNE]
    with: one word
    states: 4
    given: {"R[1]": 1, "A[a]": 0o253012333403, "mem[u]": 0o253444123457, "R[2]": 0o777000000001}
    then: ["P == old(P) + (instruction[29..=26] == 0) as u18", "R[1] == 0"]
  - at: 11611-11619@gkvxm8y 11670-11678@9bqsw6c
    of: [MSLE, MSG]
    with: one word
    states: 4
    given: {"R[1]": 1, "A[a]": 0o123456012345, "mem[u]": 0o044444012034, "R[2]": 0o77}
    then: ["P == old(P) + (instruction[29..=26] == 2) as u18", "R[1] == 0"]

patterns:
  - name: examples of jumps
    at: 9457-9460@5s0ejc8 9570-9573@svar6f0 9614-9617@641bae9 9799-9802@461nedh 9833-9836@7k4dwgm
    match: 'U = (?<u>\d{3} ?\d{3})\n\(A\) = (?<upper>\d{6}) (?<lower>\d{6})\n.*(?<outcome>transferred|executed)'
    words:
      outcome: {transferred: u as u18, executed: old(P)}
    claim:
      with: registers
      states: 2
      given: {u: $u@octal}
      prepare: A[a] = cat($upper@octal as u18, $lower@octal as u18) as word;
      then: P == $outcome
