# yaml-language-server: $schema=../spec.schema.json
# Misprints that the claims find. Those that errata.yaml already reads are explained there.
errata:
  - subject: The second example of overflow in subtraction
    manual: Bit 14 of the difference is 0.
    reading: It is 1.
    reason: The two numbers above it have that difference by the chapter's own rule, and the other 29 bits agree.
    explains:
      {of: the second example of overflow, aspect: claim,
       manual: A == 0b001111101011001011100001111110, spec: A == 0b001111101011001111100001111110}
  - subject: The skips of Store A - Q
    instructions: Store A - Q
    manual: The list has j = 1 twice, first with no skip and then with one.
    reading: The first is j = 0, and j = 1 skips.
    reason: Every other list has it so.
    explains:
      {of: skip conditions, aspect: claim, when: j=1 skip=no skip, manual: P == old(P) + (false) as address, spec: P == old(P) + 1}
  - subject: Replace Selective Substitute with k = 6
    instructions: Replace Selective Substitute
    manual: The operand is said to come from the low-order bits of the word.
    reading: It comes from the high-order bits.
    reason: The formula before that sentence says so, and the sentence after it takes the sign from bit 29.
    explains:
      {of: operand of Replace Selective Substitute with k = 6, aspect: claim,
       manual: "A & Q == old(extended(mem[at].lower) & Q)", spec: "A & Q == old(extended(mem[at].upper) & Q)"}
