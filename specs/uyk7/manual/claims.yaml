# Claims about the AN/UYK-7's manual, each written from its passage alone. See docs/claims.md.
version: 1
labelled_by: model
setups:
  word at y:
    about: The operand is at y, and the interrupt state leaves storage unprotected.
    given: {a: any, y: {from: 0o1000, to: 0o7777}, STATE: 1, MLO_DISABLE: true, P: 0o10000}
    prepare: A[a] = any(); mem[y] = any();
with: word at y

claims:
  - at: 632.4@kf2nf68
    name: the monitor clock interrupts
    with: []
    prepare: |
      let count: u6 = between(2, 20);
      let entrance: u15 = between(0o20000, 0o30000);
      MONITOR_CLOCK = count as u16;
      CMR[0o144] = entrance as word;
    do: |
      idle_for((count as u64 + 1) * 976_563);
      step(1);
    then: P == entrance as pointer

patterns:
  - name: k of a read
    at: 905-911@acnzk01
    match: '^(?<k>\d)\t\(Y_\{(?<high>\d+)-(?<low>\d+)\}\) → A_\{(?<top>\d+)-0\} ?(?<fill>\w*)\t'
    words:
      fill: {SE: .signed(), ZE: .unsigned(), "": ""}
    claim:
      of: LA
      given: {k: $k}
      then:
        - A[a] == mem[y][$high..=$low]$fill as word
        - A[a][$top..=0] == mem[y][$high..=$low]
  - name: k of a store
    at: 905-911@acnzk01
    match: '^(?<k>\d)\t.*\t\(A_\{(?<top>\d+)-0\}\) → Y_\{(?<high>\d+)-(?<low>\d+)\}'
    claim:
      of: SA
      given: {k: $k}
      prepare: let mut stored = mem[y]; stored[$high..=$low] = A[a][$top..=0];
      then: mem[y] == stored
