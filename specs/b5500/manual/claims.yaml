# Claims about the B 5281 Processor's manual, each written from its passage alone. See docs/claims.md.
# The manual numbers a word's bits from 48 on the left to 1, and the spec from 0 on the left to 47.
version: 1
labelled_by: model
definitions:
  stacked:
    about: The nth word of the stack from the top, wherever it is held.
    takes: {n: address}
    returns: word
    do: |
      let held = AROF as address + BROF as address;
      if n >= held { mem[S + held - n] } else if n == 0 && AROF { A } else { B }
setups:
  stack:
    given: {A: any, B: any, AROF: any, BROF: any, S: {from: 0o2000, to: 0o7000}, R: {from: 8, to: 15}}
    prepare: for n in 0..4 { mem[S - n as address] = any(); }
with: stack

claims:
  - at: 1197@dr6yjpq 1201@8frer2b 1203@cq28z50
    then: [AROF, "A == old(stacked(0)) ^ 0o3777777777777777", stacked(1) == old(stacked(1))]
  - at: 2657.1@2x7jvg0
    given: {NCSF: false}
    then: [cells_changed() == 0, I == 0]
    keeps: [stacked(0)]
  - at: 2657.2-2657.6@pfrhgqn
    given: {NCSF: true}
    then: ["mem[R as address * 64 + 9] == old(stacked(0))", I != 0]

patterns:
  - name: fixed field transfers
    at: 1819-1822@cc4f394
    match: '\((?<operator>\w+)\)\.\nThe contents of bits (?<from>\d+) → (?<to>\d+) of the "A" register are transferred to bits (?<into>\d+) → (?<end>\d+) of the "B"'
    claim:
      of: $operator
      prepare: |
        let mut result = stacked(1);
        result[48 - $into..=48 - $end] = stacked(0)[48 - $from..=48 - $to];
      then: B == result
