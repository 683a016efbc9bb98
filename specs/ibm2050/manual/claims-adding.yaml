# The orders of the AD field that add in binary.
version: 1
labelled_by: model
setups:
  sum of L and M:
    given: {ZP: 1, LX: 1, RY: 2, L: any, M: any, CSTAT: any}
    prepare: let carries = L ^ M ^ (L + M); let carry_out = L as u33 + M as u33 > 0xFFFFFFFF;
with: sum of L and M
words:
  # The carry out of a position is the carry into the one on its left.
  carry: {"0": carry_out, "1": "carries[0]", "8": "carries[7]"}

claims:
  - at: 380@25yd7ac
    of: AD1
    then: T == old(L + M)
    keeps: [CSTAT]

patterns:
  - name: a carry is saved
    match: '\t(?<order>AD\d+)\tADD\. SET CARRY STAT TO CARRY OUT OF POSITION (?<carry>\d+)\.\t'
    claim: {of: $order, then: [T == old(L + M), CSTAT == $carry]}
  - name: two carries are compared
    match: '\t(?<order>AD\d+)\tADD\. SET CARRY STAT TO EXCLUSIVE OR OF CARRIES OUT OF POSITIONS (?<first>\d+) AND (?<second>\d+)\.\t'
    claim: {of: $order, then: [T == old(L + M), CSTAT == ($first@carry != $second@carry)]}
