# yaml-language-server: $schema=../spec.schema.json
# The peripheral units. The manual gives no channel numbers, character code or speeds but the tape's: see the errata.

charsets:
  fieldata:
    bits: 6
    codes:
      0o00: "@[]\n\r ABCDEFGHIJKLMNOPQRSTUVWXYZ"
      0o40: ")-+<=>&$*(%:?!,\\0123456789';/.◊"
    also: {"\b": 0o77, "^": 0o76}
    silent: [0o00, 0o77]
  printer_fieldata:
    bits: 6
    codes:
      0o00: "@[]#Δ ABCDEFGHIJKLMNOPQRSTUVWXYZ"
      0o40: ")-+<=>&$*(%:?!,\\0123456789';/.◊≠"

devices:
  drum: {kind: drum, bits: 6, block: 5, size: 786432, scratch: true}
  paper_reader: {kind: paper_tape_reader, charset: fieldata, bits: 8, about: On its own channel and the console's}
  paper_punch: {kind: paper_tape_punch, charset: fieldata, bits: 8, about: On its own channel and the console's}
  console: {kind: console, charset: fieldata, echo: false, connected: CONSOLE_CHANNEL}
  reader: {kind: card_reader, charset: printer_fieldata}
  punch: {kind: card_punch, charset: printer_fieldata}
  tape0: {kind: tape, bits: 6, frame_time: 40, address: 0}
  tape1: {kind: tape, bits: 6, frame_time: 40, address: 1}
  tape2: {kind: tape, bits: 6, frame_time: 40, address: 2}
  tape3: {kind: tape, bits: 6, frame_time: 40, address: 3}
  printer: {kind: printer, charset: printer_fieldata, columns: 128}
