# Chapter 5: the shift instructions.
version: 1
labelled_by: model
with: counted

setups:
  counted:
    about: The shift count is y.
    with: any state
    given: {k: 0, b: 0, y: {from: 0, to: 59}}

claims:
  - at: 174.1@1e9xb17 1354@mdppb7w 1366.1-1366.2@nbzjmsv 1397.1-1397.2@4spkfpz 1432.1-1432.3@tdwek8x 1452.1-1452.2@p5t8a73 1488.1-1488.2@hwvjqjh 1521.1-1521.2@xed58x2 1529.1@ntdakg5 1531.1@t3n6fzj
    of: shifts
    with: any state
    states: 160
    when: is_described()
    then: ["cat(A, Q) == old(formed(operand()))", cells_changed() == 0]
    keeps: [P, bystanders()]
  - at: 1366.4@1yzw2zd
    given: {y: {from: 29, to: 59}}
    then: "Q == if old(Q[29]) { 0o7777777777 } else { 0 }"
  - at: 1397.4@hxxb3xw 1432.5@4kan7hy
    given: {y: {from: 29, to: 59}}
    then: "A == if old(A[29]) { 0o7777777777 } else { 0 }"
  - at: 1432.6@cpwzjdk
    given: {y: 59}
    then: "AQ == if old(A[29]) { !0 } else { 0 }"
  - at: 1452.4@75w6gk3 1488.4@py0bxtf
    of: [LSH.Q, LSH.A]
    given: {y: 30}
    keeps: [A, Q]
  - at: 1521.4@41g6w4a
    given: {y: 30}
    then: [A == old(Q), Q == old(A)]

not_behaviour:
  headings: 1352@8yfecw3 1356@4sqfh6a 1382@cpm02gr 1390@m2y5m1m 1425@mzg6py3 1448.1@t1vfjvy 1472@2jdnm9x 1481@q5f8bdq 1511@eanjty9 1545-1547@pasz1ng 1551@8ht5b44
unchecked:
  it does not say in what way the shift is incorrect: 1366.3@90nxzex 1397.3@9z2msvw 1432.4@byt3mhq 1452.3@byt3mhq 1488.3@8hx84nh 1521.3@9wd551s
  the scan has lost or added digits of the example: 1388@9mkvwa2 1448.2-1448.3@4es9x22 1474-1479@rgzqb3x 1548-1550@7af63n5 1552-1554@re6zrpk
