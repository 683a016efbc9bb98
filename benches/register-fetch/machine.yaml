# yaml-language-server: $schema=../../specs/spec.schema.json
# Cell 0 is the accumulator, as on the Apollo Guidance Computer, so a fetch may read a register that keeps changing.
version: 1
name: register_fetch
title: The starter, with a fetch that can read a register
extends: ../../examples/starter
cycle: |
  let word = if P == 0 { A } else { mem[P] };
  P += 1;
  execute(word);
