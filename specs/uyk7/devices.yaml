# yaml-language-server: $schema=../spec.schema.json
# The peripherals, by default on controller 0. The manual describes none, so their channels, function words and status words are ours.
# A device's `address` is 0o200 + 0o20 x channel + 4 x unit. On an ESI or ESA channel it presents that address for input,
# and the next three for output, functions and interrupts.
options:
  address:
    about: 0o200 + 0o20 x channel + 4 x unit, where controller n has the channels from 16 x n
    devices: all
    from: 0o200
    to: 0o2174
    step: 4

devices:
  console: {kind: console, charset: ascii, connected: (address - FIRST_DEVICE_ADDRESS) / 0o20, address: 0o200}
  printer: {kind: printer, charset: ascii, connected: (address - FIRST_DEVICE_ADDRESS) / 0o20, per_word: 1, address: 0o220}
  tape0: {kind: tape, bits: 8, address: 0o240}
  tape1: {kind: tape, bits: 8, address: 0o244}
  tape2: {kind: tape, bits: 8, address: 0o250}
  tape3: {kind: tape, bits: 8, address: 0o254, scratch: true, about: A work tape}

types:
  function_word: {is: u32, fields: {unit: 7-6, order: 5-0}}

constants:
  FIRST_DEVICE_ADDRESS: 0o200
  READ_BLOCK: 1
  WRITE_BLOCK: 2
  READ_BLOCK_BACKWARD: 3
  WRITE_MARK: 4
  REWIND: 5
  SPACE_LINE: 6
  NEW_PAGE: 7

events:
  channel_ended:
    takes: {channel: u6, status: u8}
    do: |
      report(channel_device(channel), status);
  order_ended:
    takes: {device: u8, status: u8}
    do: |
      report(device, status);

functions:
  unit_on:
    takes: {channel: u6, unit: u2}
    returns: u8
    do: |
      device_at(FIRST_DEVICE_ADDRESS + cat(channel, unit, 0u2) as u32)
  external_address:
    takes: {device: u8, function: u2}
    returns: u16
    do: |
      device_address(device) as u16 + function as u16
  input_lines:
    about: On an ESI or ESA channel a device sends the low 16 bits of its data, above its address.
    takes: {channel: u6, function: u2, device: u8, data: u32}
    returns: u32
    do: |
      if ESI_CHANNELS[channel] || ESA_CHANNELS[channel] { cat(data as u16, external_address(device, function)) } else { data }
  obey_function:
    about: A device answers each function word with an external interrupt when it has finished.
    rare: true
    takes: {channel: u6, function: function_word}
    do: |
      let device = unit_on(channel, function.unit);
      if device == NO_DEVICE { return; }
      INTERRUPT_REQUESTS[channel] = false;
      if device_kind(device) == KIND_TAPE {
        match function.order {
          READ_BLOCK => { channel_read(channel, device, 0); return; }
          WRITE_BLOCK => { channel_write(channel, device, 0); return; }
          READ_BLOCK_BACKWARD => { channel_read(channel, device, TRANSFER_BACKWARD); return; }
          _ => {}
        }
      }
      let status: u8 = match function.order {
        WRITE_MARK => tape_mark(device),
        REWIND => tape_rewind(device),
        SPACE_LINE => device_space(device, 1),
        NEW_PAGE => printer_skip(device, 1),
        _ => IO_REJECTED,
      };
      schedule(order_ended, device_time(device), device, status);
  report:
    about: The interrupt word holds the unit in bits 7-6 and the runtime's status below.
    takes: {device: u8, status: u8}
    do: |
      let place = device_address(device) - FIRST_DEVICE_ADDRESS;
      let channel = place[9..=4];
      request_external_interrupt(channel, input_lines(channel, EXTERNAL_INTERRUPT, device, cat(place[3..=2], status as u6) as u32));
