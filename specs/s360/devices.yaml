# yaml-language-server: $schema=../spec.schema.json
# The installation. An address is a channel's number and then two digits for the device.
# Times are far shorter than the real devices', because supervisors of the period wait for them in a loop.
options:
  address: {devices: all, from: 0x000, to: 0x3FF, about: "The channel, 0 to 3, and then two digits for the device"}

devices:
  reader: {kind: card_reader, charset: ebcdic, address: 0x00A, time: 400, frame_time: 0, about: 1442 card reader}
  printer:
    kind: printer
    about: 1443 printer
    charset: ebcdic
    address: 0x00B
    time: 400
    frame_time: 0
    columns: 144
    carriage: {1: [1], 2: [7], 3: [13], 4: [19], 5: [25], 6: [31], 7: [37], 8: [43], 9: [63], 10: [49], 11: [55], 12: [61]}
  punch: {kind: card_punch, charset: ebcdic, address: 0x00D, time: 400, frame_time: 0, about: 1442 card punch}
  console: {kind: console, charset: ebcdic, address: 0x01F, time: 400, frame_time: 0, about: 1052 printer-keyboard}
  tape0: {kind: tape, address: 0x180, time: 200, frame_time: 0.25, about: 2400 nine-track tape}
  tape1: {kind: tape, address: 0x181, time: 200, frame_time: 0.25}
  tape2: {kind: tape, address: 0x182, time: 200, frame_time: 0.25}
  tape3: {kind: tape, address: 0x183, time: 200, frame_time: 0.25}
  tape4: {kind: tape, address: 0x184, time: 200, frame_time: 0.25}
  tape5: {kind: tape, address: 0x185, time: 200, frame_time: 0.25}
  tape6: {kind: tape, address: 0x186, time: 200, frame_time: 0.25}
