# Chapter 3: the transfer instructions.
version: 1
labelled_by: model
with: any state

definitions:
  index_registers_with:
    about: B0 to B7, had that one been given that value.
    takes: {number: u3, value: address}
    returns: u120
    do: |
      let mut all = index_registers();
      if number != 0 { all.part(15, number) = value; }
      all
  index_registers:
    returns: u120
    do: cat(B7, B6, B5, B4, B3, B2, B1, B0)

patterns:
  - name: register of Enter Bj
    at: 403-409@dph7vdq
    match: &register 'j = (?<j>\d): B-register (?<register>\d)'
    claim:
      given: {j: $j}
      states: 24
      then: index_registers() == old(index_registers_with($register, operand().lower))
  - name: register of Store Bj
    at: 503-509@r6qq6dq
    match: *register
    claim:
      given: {j: $j, k: 3}
      states: 24
      then: mem[at] == B$register as word

claims:
  - at: 309@cb7hxzz 318@d6s9y8p
    of: ENT.Q
    then: [Q == old(operand()), cells_changed() == 0]
    keeps: [A, P, bystanders()]
  - at: 359@9vmn60t 365.1@w5rh3c5
    then: [A == old(operand()), cells_changed() == 0]
    keeps: [Q, P, bystanders()]
  - at: 375.2@c03pbd4
    given: {k: 7}
    keeps: [A]
  - at: 257@xbet1py 388@8ed7m7j 398.1@04jp5ah
    of: ENT.B
    given: {j: {from: 1, to: 7}}
    then: ["B[j] == old(operand().lower)", cells_changed() == 0]
    keeps: [A, Q, P]
  - at: 402@k90bjk2
    then: cells_changed() == 0
    keeps: [A, Q, P, B0, bystanders()]
  - at: 309@cb7hxzz 418@pmr7em4 449@31v8pys
    of: [STR.Q, STR.A]
    given: {k: [1, 2, 3, 5, 6, 7]}
    then:
      - {when: k == 3, then: "mem[at] == to_be_stored()"}
      - cells_changed() == (mem[at] != old(mem[at])) as u32
    keeps: [A, Q, P, bystanders()]
  - at: 422.2@1f4w75a
    given: {k: 0}
    then: ["Q == !old(Q)", cells_changed() == 0]
    keeps: [A]
  - at: 424.1@ah9fmgw
    given: {k: 1}
    then: mem[at] == cat(old(mem[at].upper), Q.lower)
  - at: 461.2@jp1xsem
    given: {k: 4}
    then: ["A == !old(A)", cells_changed() == 0]
    keeps: [Q]
  - at: 480@qq6neab
    given: {j: {from: 1, to: 7}}
    then:
      - {when: k == 3, then: "mem[at] == B[j] as word"}
      - {when: k != 0, then: Q == old(Q)}
      - {when: k != 4, then: A == old(A)}
      - {when: k == 0 || k == 4, then: cells_changed() == 0}
    keeps: [P, bystanders()]
  - at: 498.3@9qxtmf1
    given: {j: {from: 1, to: 7}, k: 7}
    then: "mem[at].upper == if B[j][14] { 0 } else { 0o77777 }"
  - at: 502@xzp4nn4
    name: store of B0
    given: {k: 3}
    then: mem[at] == old(mem[at])
    keeps: [A, Q, P]

not_behaviour:
  headings: 307@ggha70j 311@khsdccm 352@69cmkgz 381@15x16x2 411@1js29ka 442@jtgmsj6 473@gtegt9j
