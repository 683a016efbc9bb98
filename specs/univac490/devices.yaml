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
  drum: {kind: drum, bits: 6, block: 5, size: 786432, scratch: true, about: Channel 2}
  paper_reader: {kind: paper_tape_reader, charset: fieldata, bits: 8, about: Channels 3 and 4}
  paper_punch: {kind: paper_tape_punch, charset: fieldata, bits: 8, about: Channels 3 and 4}
  console: {kind: console, charset: fieldata, echo: false, connected: 4, about: Channel 4}
  reader: {kind: card_reader, charset: printer_fieldata, about: Channel 5}
  punch: {kind: card_punch, charset: printer_fieldata, about: Channel 5}
  tape0: {kind: tape, bits: 6, frame_time: 40, address: 0, about: Channel 6}
  tape1: {kind: tape, bits: 6, frame_time: 40, address: 1, about: Channel 6}
  tape2: {kind: tape, bits: 6, frame_time: 40, address: 2, about: Channel 6}
  tape3: {kind: tape, bits: 6, frame_time: 40, address: 3, about: Channel 6}
  printer: {kind: printer, charset: printer_fieldata, columns: 128, about: Channel 7}
