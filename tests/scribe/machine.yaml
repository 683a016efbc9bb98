version: 1
name: scribe
title: A machine for the tests of files, which writes on every medium at each step
radix: 16
bit_order: right
program_counter: COUNT

registers:
  COUNT: {type: u8, about: The steps so far}
  INK: {type: u8, initial: 0x41, about: The character that is written}
  REWIND: {type: u1, about: The next step begins the tapes again}
memories:
  mem: {type: u8, size: 256}
devices:
  tape0: {kind: tape, bits: 8}
  tape1: {kind: tape, bits: 8}
  drum: {kind: drum, bits: 8, block: 2, size: 4}
  printer: {kind: printer, charset: ascii}
  reader: {kind: card_reader, charset: ascii}

functions:
  write_pair:
    takes: {device: u8}
    do: |
      record_clear(device);
      record_put(device, INK, 1);
      record_put(device, COUNT, 1);
      device_write(device);

cycle: |
  if REWIND == 1 {
      tape_rewind(TAPE0);
      tape_rewind(TAPE1);
      REWIND = 0;
  }
  write_pair(TAPE0);
  write_pair(TAPE1);
  device_seek(DRUM, COUNT & 3);
  write_pair(DRUM);
  record_put(PRINTER, INK, 1);
  device_write(PRINTER);
  device_space(PRINTER, 1);
  device_read(READER);
  COUNT += 1;
  elapse(1000);
