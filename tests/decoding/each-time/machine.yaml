# yaml-language-server: $schema=../../../specs/spec.schema.json
# The same instructions under a cycle that cannot be done ahead, since it changes too much.
version: 1
name: each_time
title: Decoded each time
extends: ../ahead
registers:
  FETCHES: u64
cycle: |
  FETCHES += 1;
  execute(mem.span(R3, 3));
