# The sentences that recur under the instructions of chapters 3 to 8: their class, and their lists of k and j.
version: 1
labelled_by: model

definitions:
  aim_at:
    about: Makes the outcome depend on every bit of the operand. A comparison shows it only by skipping, with j = 4.
    takes: {Y: word}
    do: |
      if k == 7 { return; }
      if f == 0o04 {
        Q = Y;
        A = (Y.unsigned() - 1) as word;
      }
      if f == 0o43 { A = Y & Q; }
      if f == 0o23 { AQ = Q as ones_sub60; }
  outcome:
    about: A, Q and P afterwards, if the operand is Y.
    takes: {Y: word}
    returns: u75
    do: |
      let skips = match f {
        0o04 => rank(A) < rank(Y) && rank(Y) <= rank(Q),
        0o43 => minus(A, Y & Q) == 0,
        _ => false,
      };
      cat(formed(Y), P + skips as address)
  short_outcome:
    about: P, B1 and B7 after an instruction with j = 1, if its 15-bit operand is Y.
    takes: {Y: address}
    returns: u45
    do: |
      match f {
        0o12 => cat(P, Y, B7),
        0o70 => cat(P + (Y == 0) as address, B1, Y),
        0o71 => if B1 == Y { cat(P + 1, 0u15, B7) } else { cat(P, B1 + 1, B7) },
        0o72 => if B1 == 0 { cat(P, B1, B7) } else { cat(Y, B1 - 1, B7) },
        0o64 | 0o65 => cat(Y + 1, B1, B7),
        _ => cat(Y, B1, B7),
      }
  to_be_stored:
    about: What a store instruction stores, by its description.
    returns: word
    do: |
      match f {
        0o14 => Q,
        0o15 => A,
        0o16 => B[j] as word,
        0o32 => plus(A, Q),
        0o33 => minus(A, Q),
        _ => A & Q,
      }

words:
  # The second and third of "k = 1, 3, or 5".
  also: {"": $k, "3": "3", "4": "4", "5": "5", "6": "6"}
  compare: {"": "0", COM: "4"}
  order: {low: lower, lower: lower, high: upper}
  half: {lower: lower, upper: upper}
  source:
    instruction word: at
    storage: mem[at].$order
    A-register: A.$order
  symbol:
    ȳ: at as word
    Y_L: mem[at].lower as word
    Y_U: mem[at].upper as word
    Y: mem[at]
    Xȳ: extended(at)
    XY_L: extended(mem[at].lower)
    XY_U: extended(mem[at].upper)
    (A): A
    A_L: A.lower as word
  fill: {"0": "0", "1": "0o77777", ones: "0o77777"}

patterns:
  - name: classes
    at: 311-2419@zxbfw53
    match: '^(?:CLASS:?|CI\tLASS:)\s(?:Read )?(?<class>Read|Store|Replace|REPLACE)$'
    words:
      class: {Read: "old(mem[at])", Store: old(to_be_stored()), Replace: A}
    claim:
      with: whole word
      states: 8
      given: {j: 1}
      when: is_described() && mem[at].lower != at
      then: mem[at] == $class

  - name: half-word operands
    at: 322-375@cz8jpa1 580-1004@q5b95f2 1008-1012@z2q1q42 1061-1075@6s81jdb 1271-1281@vz65en4 1315-1331@7b5sdwp 1638-2111@5h2yrw6 2147-2159@tctvkvg
    match: >-
      ^The lower[- ]?half of the (?:.*? )??(?<order>low|lower|high)[- ]?order (?:15 )?bits (?:are )?contained in (?:the )?(?<source>instruction word|storage).*?[;,.]\s[Tt]he upper(?:\\_|[- ])?half (?:i[sn] (?<upper>all 0's|(?:an )+extension of the sign)|of the operand will be)
    context: &k_and_compare
      - &k '\bk ?= ?(?<k>\d)(?:,? (?:o[rf] )?(?<second>\d))?(?:, o[rf] (?<third>\d))?'
      - '^MNEMONIC\s?:\s(?<compare>COM)?'
    words:
      upper:
        all 0's: $source as word
        an extension of the sign: extended($source)
        an an extension of the sign: extended($source)
        "": extended($source)
    claim:
      with: any state
      states: 16
      given: {k: $k, j: $compare}
      prepare: |
        let Y = $upper;
        aim_at(Y);
      then: cat(A, Q, P) == old(outcome(Y))
  - name: extensions of the sign
    at: 322-375@cz8jpa1 580-926@a3re59w 951-1012@jf2812m 1061-1075@6s81jdb 1271-1281@vz65en4 1315-1331@7b5sdwp 1638-2159@pfjcpat
    match: >-
      upper[- ]?half of the \w+ will be (?:all )?(?<clear>\d)'s if bit (?<bit>\d+) (?:of|in) (?:the )?(?<of>ȳ|y|storage location) is (?:a )?0,? or it will be all (?<set>\d|ones)(?:'s)? (?:if )?bit \d+ is a 1
    context: *k_and_compare
    words:
      of: {ȳ: (at as word), y: (at as word), storage location: "mem[at]"}
    claim:
      with: any state
      states: 16
      given: {k: $k, j: $compare}
      prepare: |
        let Y = word { upper: if $of[$bit] { $set@fill } else { $clear@fill }, lower: operand().lower };
        aim_at(Y);
      then: cat(A, Q, P) == old(outcome(Y))
  - name: whole-word operands
    at: 322-375@cz8jpa1 580-1012@g0mhfw7 1061-1075@6s81jdb 1271-1281@vz65en4 1315-1331@7b5sdwp 1638-2159@pfjcpat
    match: '^The (?:30-bit operand is|\w+ is the 30[- ]?bits) contained in the (?<place>storage location|A-register)'
    context: *k_and_compare
    words:
      place: {storage location: "mem[at]", A-register: A}
    claim:
      with: any state
      states: 16
      given: {k: $k, j: $compare}
      prepare: |
        let Y = $place;
        aim_at(Y);
      then: cat(A, Q, P) == old(outcome(Y))
  - name: operands of the comparisons
    at: 1315-1331@7b5sdwp 2147-2159@tctvkvg
    match: '\bk = (?<k>\d): (?:Y = |\(A\) - ?L\[)(?<symbol>\S+?)(?:\(Q\)\] = D)? ?\.$'
    context: *k_and_compare
    claim:
      with: any state
      states: 16
      given: {k: $k, j: $compare}
      prepare: |
        let Y = $symbol;
        aim_at(Y);
      then: cat(A, Q, P) == old(outcome(Y))

  - name: shift counts
    at: 1370-1531@3pe38bc
    match: >-
      ^The (?:shift count is the )?low-?order (?<bits>\d)[- ]bits (?:of ȳ.*)?contained in the (?:(?<half>lower|upper) half of the )?(?<place>instruction word|storage|A-register)
    context: [*k]
    words:
      place: {instruction word: at, storage: "mem[at].$half", A-register: A}
    claim:
      with: any state
      states: 24
      given: {k: [$k, $second@also, $third@also]}
      when: is_described()
      then: cat(A, Q) == old(formed($place as u$bits as word))
  - name: shift counts in symbols
    at: 1370-1527@9asd60e
    match: '^k = .*: [XY] = (?<symbol>\S+) \.$'
    context: [*k]
    claim:
      with: any state
      states: 24
      given: {k: [$k, $second@also, $third@also]}
      when: is_described()
      then: cat(A, Q) == old(formed($symbol))

  - name: 15-bit operands
    at: 392-398@0dx5pzz 2191-2400@685v654
    match: >-
      ^The (?:operand|repeat counter|address) i[sn] (?:ȳ . )?the (?<order>low|high)-?order 15[- ]bits contained in (?:the )?(?<source>instruction word|storage|A-register)
    context: [*k]
    claim:
      with: any state
      states: 24
      given: &short {k: [$k, $second@also, $third@also], j: 1, b: [0, 2, 3, 4, 5, 6, 7], JUMP1: true}
      prepare: |
        let Y = $source;
        if f == 0o71 && one_in(2) { B1 = Y; }
      then: cat(P, B1, B7) == old(short_outcome(Y))
  - name: 15-bit operands in symbols
    at: 2191-2400@685v654
    match: '\bk = \d[^:\n]*: Y = (?<symbol>\S+) \.$'
    context: [*k]
    claim:
      with: any state
      states: 24
      given: *short
      prepare: |
        let Y = ($symbol).lower;
        if f == 0o71 && one_in(2) { B1 = Y; }
      then: cat(P, B1, B7) == old(short_outcome(Y))

  - name: stored halves
    at: &stores 422-498@1wes1r1 791-845@8ne2cmd 1977-1989@4qxfh5c
    match: >-
      ^The (?:low-?order 15[- ]bits of the )?(?<complement>complement of the )?(?:low-?order 15[- ]bits of the |contents of the )?(?<what>[AQB]-?register|sum|difference|logical product) (?:is|are) (?:stored in|transferred to) the (?<half>lower|upper)[- ]half of (?:the )?(?<place>storage|[AQ]-register).*?; the (?<other>lower|upper)[- ]half of .*?is (?<rest>undisturbed|all 0's|an extension)
    context: [*k]
    words:
      complement: &complement {"": "", complement of the: "!"}
      what: &what
        A-register: A
        Aregister: A
        Q-register: Q
        B-register: (B[j] as word)
        sum: plus(A, Q)
        difference: minus(A, Q)
        logical product: (A & Q)
      place: &place {storage: "mem[at]", A-register: A, Q-register: Q}
      rest:
        undisturbed: old($place.$other@half)
        all 0's: "0"
        an extension: extended(stored.lower).upper
    claim:
      with: any state
      states: 16
      given: {k: $k, j: {from: 1, to: 7}}
      prepare: let stored = $complement$what;
      then: [$place.$half == stored.lower, $place.$other@half == $rest]
  - name: stored words
    at: *stores
    match: >-
      ^The (?<complement>complement of the )?(?:contents of the )?(?<what>[AQ]-register|sum|difference|logical product) (?:is|are) stored in the (?<place>storage|[AQ]-register)
    context: [*k]
    words: {complement: *complement, what: *what, place: *place}
    claim:
      with: any state
      states: 16
      given: {k: $k}
      then: $place == old($complement$what)
  - name: replaced halves
    at: 864-1004@6xffmvt 1008-1012@z2q1q42 1873-2113@v884ks0
    match: >-
      After the .*?(?<order>low)-?order 15 bits .*?stored in (?:the )?(?:in the )?(?<half>lower|upper)[- ]?half of the storage location(?:.*[;,] the (?<other>lower|upper)[- ]?half)?
    context: [*k]
    words:
      other: {"": Q, lower: "mem[at].lower", upper: "mem[at].upper"}
    claim:
      with: any state
      states: 12
      given: {k: $k}
      then: ["cat(A, Q) == old(formed(operand()))", "mem[at].$half == A.$order"]
      keeps: [$other]
  - name: replaced words
    at: 864-1012@zrrqz8z 1873-2113@v884ks0
    match: 'After the .*?(?<result>it|the result) is stored in the storage location from which'
    context: [*k]
    claim:
      with: any state
      states: 12
      given: {k: $k}
      then: ["cat(A, Q) == old(formed(operand()))", "mem[at] == A"]

  - name: skip conditions
    at: 340-1016@fx91kcy 1079-1092@t7b3qeg 1287-1300@x7bwasw 1380-2170@cc54kkw
    match: >-
      \b[ij] ?= ?(?<j>[0-7])\s?[:.]\s(?<skip>no skip|skip N(?:I|\\dot\{I\}))(?: i[fs] \(?(?<register>[AQD])\S* (?:i[sf] )?(?<sign>contains an \w+|[^.\d\n]*0)(?<time> prior to final sign correction)?)?
    words:
      skip: {no skip: "false", skip NI: $sign, 'skip N\dot{I}': $sign}
      sign:
        "": "true"
        + or + 0: "!$time[29]"
        "- or - 0": $time[29]
        + 0: $time == 0
        not + 0: $time != 0
        contains an even: $time.count_ones() % 2 == 0
        contains an odd: $time.count_ones() % 2 == 1
        # The scan has lost or misread signs in these.
        or 0: $time[29]
        or - 0: $time[29]
        or = 0: $time[29]
        "- or = 0": $time[29]
        not 0: $time != 0
      time: {"": $register@final, prior to final sign correction: $register@uncorrected}
      final: {A: A, Q: Q, D: "old(minus(A, operand() & Q))"}
      uncorrected: {A: "old(uncorrected(operand())).part(30, 1)", Q: "old(uncorrected(operand())).part(30, 0)"}
    claim:
      with: often zero
      states: 48
      given: {j: $j}
      when: is_described()
      then: P == old(P) + ($skip) as address

not_behaviour:
  a mnemonic, which is a name for the assembler: >-
    315@nvaza73 356@wwz4sch 385@wyb9szw 415@cyextsa 446@gfttdn6 477@g1x5f8k 571@94ets8e 616@tnm84ga 648@pvn694y 677@7yn9a7s 721@az0y3t8 753@c57p8q1 784@86payy3 855@zgbrzam 887@k3asmfz 913@nqhxvp2 936@04sc7n8 970@1qgkx18 997@8mexr26 1054@zjq761d 1263@fwvaf0g 1306@cj9z6fe 1362@zc8qwpe 1394@tvv0ztb 1429@kknynkr 1485@gzqd9yq 1517@fthbs86 1631@33nmt4m
    1666@n0m52tv 1698@mey7p2w 1727@k2ww0xg 1756@kvh0weg 1799@3sdm7rp 1828@zpmpc1j 1866@d8dydf6 1899@fbnr2d5 1930@zj07065 1972@sw386st 2001@20h1s92 2036@k76t5q7 2062@de11b4c 2096@vn7m27d 2140@cdchfse 2184@p5dkhfe 2221@8tnekcr 2255@tkyss3q 2292@pkz46wy 2321@2bt1er2 2355@bz4p1em 2388@aspgvjm 2539@1t8f594 2561@dm6a8sh
    2586@1mpb2td 2609@vr31dw5 2633@j5h3n9h 2657@kyry4rf 2679@fkhjnbm 2694@rh7sp24 2826@gvee54a 2841@5e4few5
  it only introduces a list: >-
    320@z8h941g 338@atk5rsp 361@eheewy1 377@w2yq97f 390@622688n 400@3hsx16f 420@7hck3ps 438@nec49px 451@krd348m 469@qa8eas3 482@vyp4c7b 500@ha1qnrr 578@20wjx27 622@xkcqb1w 640@gj225w7 653@pztnwnf 684@f1pyprf 702@rwtck61 727@5ce8sky 745@rwtck61 758@0ekna6g 776@rwtck61 789@y4vr32d 807@8416pf0 847@scsy7qm 860@yw83xah 876@scsy7qm 893@4j3bwxb 918@kcf0y1y 930@nvk5cj9
    941@dn4z5cq 953@scsy7qm 975@8pvyfsj 991@scsy7qm 1002@nqk6m32 1014@scsy7qm 1059@rp1rd8x 1077@fydb25n 1269@j05jvag 1285@hc0a04v 1313@x2zxpn4 1333@kpqrpmk 1368@717fnmv 1378@vwac6sn 1399@gpn4d29 1409@7dwk14z 1434@qwvawrv 1444@2jmdae0 1454@qwvawrv 1464@2jmdae0 1490@ga329az 1500@k4g4a6g 1523@8s35pjd 1533@qczn8wy 1636@s3ymkmf
    1652@e6z02e6 1673@gy4kabt 1693@50ek1qd 1703@gy4kabt 1719@50ek1qd 1732@d7yq98w 1750@t67vds3 1761@f85zd16 1779@e79ct5s 1804@pfbfvyc 1822@288tsdm 1833@g8cgy5c 1851@b392q4q 1883@yhwhgmw 1904@6wmb60n 1918@yhwhgmw 1935@738rgm8 1949@c8rxrw0 1993@tkbcwa2 2006@jn76vw5 2020@mr402es 2041@cv40sr2 2053@tzt7tzz 2067@r2tczw0
    2081@67dgpcy 2101@j9xsx0m 2115@jgk74ey 2145@b9qf67t 2161@8qg7bmv 2189@vad5jx8 2199@74c6sxp 2227@pmy697f 2237@r5tjvew 2261@kjmyjj5 2271@m0r68vf 2298@06yevft 2306@gbd113j 2327@5w84gxv 2337@fptznwt 2361@a75xxvm 2371@vwaf66f 2394@7xa2y63 2402@1y39hqm 2544@afpktgn 2568@b1ww9vy 2591@26b6s2h 2613.3@kvw3b6d 2639@fegvbm2
    2663@71t7d20
unchecked:
  it does not say what happens if these values of k are used: >-
    862@dj82ytj 895@dj82ytj 920@1bp3e9c 943@1bp3e9c 977@1bp3e9c 1004@dj82ytj 1283@ym00drz 1748@d0rt652 1820@g7khvan 1849@dvbzvb2 1871@ayzyk20 1906@ayzyk20 1937@rqtxg7k 2008@7h8tck5 2043@nn0dqpn 2069@0xc4mn3 2103@9x47c3s 2550@z8tj4gf 2574@sw897j3 2597@qnvgpbv 2619@6qrnap1
