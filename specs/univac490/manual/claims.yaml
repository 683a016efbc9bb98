# What the claims about the UNIVAC 490's manual share. Each was written from its passage alone. See docs/claims.md.
version: 1
labelled_by: model

setups:
  any state:
    about: Any registers and any operand, with j = 0.
    given:
      {j: 0, k: any, b: any, y: any, A: any, Q: any, B1-B7: any, LOCKOUT: any, P: {from: 0o20000, to: 0o77700}}
    prepare: |
      let at = y_bar();
      mem[at] = any();
  whole word:
    with: any state
    given: {k: 3}
  often zero:
    about: Half of the states have values that cancel, so that results are often one zero or the other.
    with: any state
    prepare: |
      if one_in(2) {
        A = near_zero();
        Q = near_zero();
        mem[at] = near_zero();
      }
      if f == 0o23 && !one_in(4) { AQ = Q as ones_sub60; }

groups:
  shifts: [RSH.Q, RSH.A, RSH.AQ, LSH.Q, LSH.A, LSH.AQ]
  reads: [ENT.Q, ENT.A, ADD.A, SUB.A, ADD.Q, SUB.Q, ENT.Y+Q, ENT.Y-Q, MUL, DIV, COM, ENT.LP, ADD.LP, SUB.LP, SEL.SET, SEL.CP,
    SEL.CL, SEL.SU, COM.MASK]
  stores: [STR.Q, STR.A, STR.B, STR.A+Q, STR.A-Q, STR.LP]
  replaces: [RPL.A+Y, RPL.A-Y, RPL.Y+Q, RPL.Y-Q, RPL.Y+1, RPL.Y-1, RPL.LP, RPL.A+LP, RPL.A-LP, RSE.SET, RSE.CP, RSE.CL, RSE.SU]
  buffer instructions: [f=73, f=74, f=75, f=76]

definitions:
  from_to:
    about: A count, where the context gives no type.
    takes: {least: u8, most: u8}
    returns: u8
    do: between(least, most)
  one_in:
    takes: {odds: u8}
    returns: bool
    do: from_to(1, odds) == 1
  near_zero:
    returns: word
    do: |
      let size: word = if one_in(4) { 1 } else { 0 };
      if one_in(2) { size } else { !size }
  end_around_sum:
    takes: {augend: address, addend: address}
    returns: address
    do: |
      let sum = augend as u16 + addend as u16;
      sum as address + sum[15] as address
  y_bar:
    returns: address
    do: if b == 0 { y } else { end_around_sum(y, B[b]) }
  extended:
    takes: {half: address}
    returns: word
    do: |
      word { upper: if half[14] { 0o77777 } else { 0 }, lower: half }
  operand:
    about: The 30-bit operand, as every list of k has it.
    returns: word
    do: |
      let stored = mem[y_bar()];
      match k {
        0 => y_bar() as word,
        1 => stored.lower as word,
        2 => stored.upper as word,
        3 => stored,
        4 => extended(y_bar()),
        5 => extended(stored.lower),
        6 => extended(stored.upper),
        _ => A,
      }
  names_storage:
    returns: bool
    do: k != 0 && k != 4 && k != 7
  is_described:
    about: False where k is not used, or a shift is incorrect.
    returns: bool
    do: |
      match f {
        0o01..=0o03 | 0o05..=0o07 => operand() as u6 <= 59,
        0o23 | 0o50 | 0o52 | 0o53 => k != 7,
        0o24 | 0o25 | 0o34..=0o37 | 0o44..=0o46 | 0o54..=0o57 => names_storage(),
        _ => true,
      }
  bystanders:
    about: What most instructions leave alone.
    returns: u108
    do: cat(B1, B2, B3, B4, B5, B6, B7, LOCKOUT, REPEATING, halted())

  # The arithmetic of chapter 4, on plain bits.
  minus:
    takes: {minuend: word, subtrahend: word}
    returns: word
    do: |
      let borrow = minuend.unsigned() < subtrahend.unsigned();
      (minuend.unsigned() - subtrahend.unsigned() - borrow as u30) as word
  plus:
    takes: {augend: word, addend: word}
    returns: word
    do: minus(augend, !addend)
  positive:
    takes: {number: word}
    returns: u60
    do: (if number[29] { !number } else { number }).unsigned() as u60
  positive_dividend:
    returns: u60
    do: if A[29] { !AQ.unsigned() } else { AQ.unsigned() }
  overflows:
    takes: {divisor: word}
    returns: bool
    do: positive_dividend() >> 29 >= positive(divisor)
  uncorrected:
    about: A and Q of Multiply or Divide, before their sign is corrected.
    takes: {Y: word}
    returns: u60
    do: |
      if f == 0o22 { return positive(Q) * positive(Y); }
      if overflows(Y) { return cat((positive_dividend() + positive(Y)) as u30, 0o7777777777u30); }
      cat((positive_dividend() % positive(Y)) as u30, (positive_dividend() / positive(Y)) as u30)
  corrected:
    takes: {Y: word}
    returns: u60
    do: |
      let is_negative = if f == 0o23 { A[29] != Y[29] } else if k == 7 { Y[29] } else { Q[29] != Y[29] };
      if is_negative { !uncorrected(Y) } else { uncorrected(Y) }
  rank:
    about: A word's place in the order of Compare.
    takes: {number: word}
    returns: u30
    do: number.unsigned() ^ 0o4000000000

  shifted_right:
    takes: {bits: u60, count: u6}
    returns: u60
    do: if bits[59] { !(!bits >> count) } else { bits >> count }
  shifted_left:
    takes: {bits: u60, count: u6}
    returns: u60
    do: bits << count | bits >> (60 - count)

  formed:
    about: A and Q after a read, replace or shift instruction whose operand is Y, by its description.
    takes: {Y: word}
    returns: u60
    do: |
      match f {
        0o01 => cat(A, shifted_right(cat(Q, Q), Y as u6).part(30, 1)),
        0o02 => cat(shifted_right(cat(A, A), Y as u6).part(30, 1), Q),
        0o03 => shifted_right(cat(A, Q), Y as u6),
        0o05 => cat(A, shifted_left(cat(Q, Q), Y as u6) as u30),
        0o06 => cat(shifted_left(cat(A, A), Y as u6) as u30, Q),
        0o07 => shifted_left(cat(A, Q), Y as u6),
        0o10 => cat(A, Y),
        0o11 => cat(Y, Q),
        0o20 | 0o24 => cat(plus(A, Y), Q),
        0o21 | 0o25 => cat(minus(A, Y), Q),
        0o22 | 0o23 => corrected(Y),
        0o26 => cat(A, plus(Q, Y)),
        0o27 => cat(A, minus(Q, Y)),
        0o30 | 0o34 => cat(plus(Q, Y), Q),
        0o31 | 0o35 => cat(minus(Y, Q), Q),
        0o36 => cat(plus(Y, 1), Q),
        0o37 => cat(minus(Y, 1), Q),
        0o40 | 0o44 => cat(Y & Q, Q),
        0o41 | 0o45 => cat(plus(A, Y & Q), Q),
        0o42 | 0o46 => cat(minus(A, Y & Q), Q),
        0o50 | 0o54 => cat(A | Y, Q),
        0o51 | 0o55 => cat(A ^ Y, Q),
        0o52 | 0o56 => cat(A & !Y, Q),
        0o53 | 0o57 => cat(A & !Q | Y & Q, Q),
        _ => cat(A, Q),
      }
