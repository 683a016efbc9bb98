# Codes 01 to 05: logical, double-length and remote instructions.
version: 1
labelled_by: model
with: whole word

claims:
  - at: 1286@mnqwj04
    of: OR
    then:
      - A[a] == old(A[a] | stored)
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1290@pf0nd2k
    of: SC
    then:
      - A[a] == old(A[a] & !stored)
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1294@83mf5ta
    of: MS
    then:
      - A[next] == old(A[next] & !A[a] | stored & A[a])
      - cells_changed() == 0
    keeps: all_but(Anext)
  - at: 1298@cyayyc5
    of: XOR
    then:
      - A[a] == old(A[a] ^ stored)
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1302@g8cv2dq
    of: ALP
    then:
      - A[next] == old(A[next] + (A[a] & stored))
      - OVERFLOW == old(OVERFLOW || sum_overflows(A[next], A[a] & stored))
      - cells_changed() == 0
    keeps: all_but(Anext | OD)
  - at: 1306@gja0t3y
    of: LLP
    then:
      - A[a] == old(A[a] & stored)
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1310@3r9t8ja
    of: NLP
    then:
      - A[next] == old(A[next] - (A[a] & stored))
      - OVERFLOW == old(OVERFLOW || difference_overflows(A[next], A[a] & stored))
      - cells_changed() == 0
    keeps: all_but(Anext | OD)
  - at: 1314@vc1wcq0
    of: LLPN
    then:
      - A[next] == old(A[a] & stored)
      - cells_changed() == 0
    keeps: all_but(Anext)
  - at: 1318@425fknd
    of: CNT
    then:
      - A[a] == old(stored.count_ones() as word)
      - cells_changed() == 0
    keeps: all_but(Aa)
  - at: 1322-1323@w3nvt1g 2160@sbac58w
    name: a whole word, remotely
    of: XR
    with: program
    given: {a: 0, y: 0o2000}
    prepare: |
      mem[start] = instruction as word;
      mem[0o2000] = order(0o10, 0, 3, 0o2001);
      mem[0o2001] = any();
    do: step(1);
    then:
      - A[a] == old(mem[0o2001])
      - P == old(P) + 1
      - elapsed() == 1500 + 1500
  - at: 1322-1323@w3nvt1g 2160@sbac58w
    name: an upper half, remotely
    of: XR
    with: program
    given: {y: 0o2000, A1-A2: any}
    prepare: |
      mem[start] = instruction as word;
      mem[start + 1] = order(0o10, 3, 0, 5);
      mem[0o2000] = cat(half(0o70, 1, 2, 0, false), half(0o70, 2, 2, 0, false)) as word;
    do: step(2);
    then:
      - A1 == !old(A1)
      - A2 == old(A2)
      - A3 == 5
      - P == old(P) + 2
  - at: 1324-1325@7vq8cg4 2161@ye3g0ga
    of: XRL
    with: program
    given: {y: 0o2000, A1-A2: any}
    prepare: |
      mem[start] = instruction as word;
      mem[start + 1] = order(0o10, 3, 0, 5);
      mem[0o2000] = cat(half(0o70, 1, 2, 0, false), half(0o70, 2, 2, 0, false)) as word;
    do: step(2);
    then:
      - A1 == old(A1)
      - A2 == !old(A2)
      - A3 == 5
      - P == old(P) + 2
      - elapsed() == 1500 + 1100 + 1500
  - at: 1327@3r97ey4
    of: SLP
    then: only_stored(Y, stored, old(A[a] & A[next]))
    keeps: all_but(0)
  - at: 1329@wv0bs8w
    of: SSUM
    then:
      - A[next] == old(A[a] + A[next])
      - OVERFLOW == old(OVERFLOW || sum_overflows(A[a], A[next]))
      - only_stored(Y, stored, A[next])
    keeps: all_but(Anext | OD)
  - at: 1331@wrsz9tg
    of: SDIF
    then:
      - A[next] == old(A[next] - A[a])
      - OVERFLOW == old(OVERFLOW || difference_overflows(A[next], A[a]))
      - only_stored(Y, stored, A[next])
    keeps: all_but(Anext | OD)
  - at: 1333@m02mjvk
    of: DS
    then:
      - pair_at(Y) == old(pair(a))
      - cells_changed() == (mem[Y] != stored) as u32 + (mem[Y + 1] != old(mem[Y + 1])) as u32
    keeps: all_but(0)
  - at: 1335@hn3pf85
    of: ROR
    then:
      - A[a] == old(A[a] | stored)
      - only_stored(Y, stored, A[a])
    keeps: all_but(Aa)
  - at: 1337@6ctvngx
    of: RSC
    then:
      - A[a] == old(A[a] & !stored)
      - only_stored(Y, stored, A[a])
    keeps: all_but(Aa)
  - at: 1339@hgxdqtm
    of: RMS
    then:
      - A[next] == old(A[next] & !A[a] | stored & A[a])
      - only_stored(Y, stored, A[next])
    keeps: all_but(Anext)
  - at: 1341@8rhdbrq
    of: RXOR
    then:
      - A[a] == old(A[a] ^ stored)
      - only_stored(Y, stored, A[a])
    keeps: all_but(Aa)
  - at: 1343@w65h7wm
    of: RALP
    then:
      - A[next] == old(A[next] + (A[a] & stored))
      - OVERFLOW == old(OVERFLOW || sum_overflows(A[next], A[a] & stored))
      - only_stored(Y, stored, A[next])
    keeps: all_but(Anext | OD)
  - at: 1347@nfshbjn
    of: RLP
    then:
      - A[next] == old(A[a] & stored)
      - only_stored(Y, stored, A[next])
    keeps: all_but(Anext)
  - at: 1351@x55cm5t
    of: RNLP
    then:
      - A[next] == old(A[next] - (A[a] & stored))
      - OVERFLOW == old(OVERFLOW || difference_overflows(A[next], A[a] & stored))
      - only_stored(Y, stored, A[next])
    keeps: all_but(Anext | OD)
  - at: 1357@3tgmgp0
    of: TSF
    then:
      - ASR[2] == !stored[31]
      - only_stored(Y, stored, stored | 0x80000000)
    keeps: all_but(EQUALITY)
  - at: 1361@tc5axwq
    of: DL
    then:
      - pair(a) == old(pair_at(Y))
      - cells_changed() == 0
    keeps: all_but(Aa | Anext)
  - at: 1365@1asqt0y
    of: DA
    then:
      - pair(a) == old(pair(a) + pair_at(Y))
      - OVERFLOW == (old(OVERFLOW) || old(A[next][31] == mem[Y + 1][31]) && A[next][31] != old(A[next][31]))
      - cells_changed() == 0
    keeps: all_but(Aa | Anext | OD)
  - at: 1369@jze19wz
    of: DAN
    then:
      - pair(a) == old(pair(a) - pair_at(Y))
      - OVERFLOW == (old(OVERFLOW) || old(A[next][31] != mem[Y + 1][31]) && A[next][31] != old(A[next][31]))
      - cells_changed() == 0
    keeps: all_but(Aa | Anext | OD)
  - at: 1373@pvwvkyp 1383@5mbtgcw
    of: DC
    prepare: if one_in(2) { mem[Y + 1] = A[next]; }
    then:
      - ASR[2] == old(pair(a) == pair_at(Y))
      - ASR[1] == old(pair(a) >= pair_at(Y))
      - cells_changed() == 0
    keeps: all_but(ORDER)
  - at: 1390@8a45x5n 651@dnxwd67 656@ezc07df 658.2@gesn4hj
    of: LBMP
    given: {STATE: 1}
    when: "!displacement[0]"
    then:
      - BASES[a] == stored[17..=0]
      - SPR[a] == mem[Y + 1][20..=0]
      - SIR[a] == pointing(s, displacement) as u21
      - cells_changed() == 0
    keeps: [P, ASR, IS0, IS7, "BASES[next]", "SPR[next]", "SIR[next]", "A[a]"]
  - at: 1392.1@rrn71ak
    of: LBMP
    with: executive
    given: {a: 2, b: 1, B1: [2, 3], y: {from: 0o2000, to: 0o2100}}
    prepare: |
      mem[start] = instruction as word;
      mem[y as u18 + B1 as u18] = 0o1234;
    do: await_interrupt();
    states: 24
    then:
      - trapped(2) == (y[0] != B1[0])
      - (S2 == 0o1234) == (y[0] == B1[0])
  - at: 1392.2-1396@8eq2d45 613@q3cdczg 2616@gt0x7n2
    of: LBMP
    with: program
    given: {a: [1, 3, 6, 7], s: [7, 7, 7, 7, 0, 3, 5, 6], y: 0o2000}
    prepare: |
      ASR[8] = !one_in(4);
      mem[start] = instruction as word;
      mem[0o2000] = 0o1234;
      let allowed = ASR[8] && s == 7 && a != 7;
    do: await_interrupt();
    states: 80
    then:
      - trapped(3) == !allowed
      - (BASES[a] == 0o1234) == allowed

not_behaviour:
  a reference to a table: 1398@bv1eeng
