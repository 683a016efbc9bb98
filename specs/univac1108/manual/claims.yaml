# Claims about the UNIVAC 1108's manual, each written from its passage alone. See docs/claims.md.
version: 1
labelled_by: model
setups:
  running:
    given: {P: {from: 0o20000, to: 0o77770}}
  whole word:
    with: running
    about: The operand is the word at u, with no indexing or relocation.
    given:
      a: any
      u: {from: 0o1000, to: 0o17777}
      CARRY: any
      OVERFLOW: any
    prepare: A[a] = any(); mem[u] = any();
with: whole word

claims:
  - at: 9866-9869@gwdjec5
    name: overflow of an addition
    of: AA
    then: OVERFLOW == (old(A[a][35] == mem[u][35]) && A[a][35] != old(A[a][35]))
  - at: 890@69cf8t2
    name: the clock interrupts as it passes zero
    with: running
    prepare: |
      power_on();
      let count: u6 = between(2, 20);
      CONTROL[0o100] = count as word;
      mem[0o231] = basic { f: 0o74, j: 0o04, u: 0o700 } as word;
      mem[P] = basic { f: 0o74, j: 0o04, u: P as u16 } as word;
    do: |
      idle_for((count as u64 - 1) * 200_000);
      step(1);
      let is_early = P != old(P);
      idle_for(400_000);
      step(1);
    then: ["!is_early", P == 0o700]

patterns:
  - name: interrupt locations
    at: 13823-13904@phhevaz
    match: '^(?<cause>Not used|[A-Zl].* (?:Interrupt(?: #\d)?|Count|Word)|.*(?:Parity|Fault)\n.*Interrupt)$'
    columns: '^(?<location>\d{3})(?:-\d+)?$'
    words:
      cause:
        Power Loss Interrupt: press_power_loss();
        I/O Data Parity Interrupt: press_io_parity(0, 1);
        "External Synchronous Interrupt #1": press_synchronous(0);
        "External Synchronous Interrupt #2": press_synchronous(1);
        Memory 2 Instruction Parity Fault Interrupt: press_storage_parity(2);
        ICR Instruction Parity Fault Interrupt: press_storage_parity(0);
    claim:
      with: running
      prepare: "mem[$location@octal] = basic { f: 0o74, j: 0o04, u: 0o700 } as word;"
      do: $cause step(1);
      then: P == 0o700
