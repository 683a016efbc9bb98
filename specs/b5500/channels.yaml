# yaml-language-server: $schema=../spec.schema.json
# The four I/O channels. A channel takes its words from storage and works the unit as soon as it is initiated. When the unit's time
# has passed, it stores what was read and its result descriptor, and asks for an interrupt. The processor manual covers none of this.
types:
  io_descriptor:
    is: u48
    fields:
      kind: 0-2
      unit: 3-7
      count: 8-17
      inhibit: 18           # no words move
      binary: 21
      backward: 22
      counted: 23           # obey the count
      reading: 24
      core: 33-47
      # Orders to one kind of unit.
      drum_reading: 2
      drum_address: 18-32
      segments: 27-32
      single_space: 27
      double_space: 28
      skip: 29-32
      # Results.
      results: 25-32
      address_error: 26
      end_of_file: 27
      read_error: 28
      invalid_character: 29
      not_ready: 30
      busy: 32
      # Results from tape, most of them in place of the count.
      extended: 2
      blank_tape: 12
      load_point: 13
      last_characters: 15-17

options:
  channels: {constant: CHANNELS, from: 1, to: 4, about: I/O channels}

constants:
  CHANNELS: 4
  ALL_CHANNELS: 0b1111
  FIRST_RESULT_CELL: 0o14
  LAST_ADDRESS: STORAGE_SIZE - 1
  ALL_STORAGE: 32768        # words
  CHANNEL_TIME: 100000      # nanoseconds for an operation that does not wait for its unit

registers:
  CHANNELS_TAKEN: {type: u4, shared: true, about: "Channels 1 to 4, from the left"}
  D: {type: io_descriptor, count: 4, names: [D1, D2, D3, D4], shared: true, about: "Each channel's descriptor, as it turns into the result"}
  CHANNEL_DEVICE: {type: u8, count: 4, names: [], shared: true, hidden: true, holds_device: true, about: The device that the channel is working}
  CHANNEL_INPUT: {type: u16, count: 4, names: [], shared: true, hidden: true, about: How many words the channel may store at the end}
  UNITS_BUSY: {type: u32, shared: true, about: "Stations 0 to 31, from the left"}

functions:
  no_channel_is_free:
    returns: bool
    do: |
      CHANNELS_TAKEN | (ALL_CHANNELS >> CHANNELS) == ALL_CHANNELS
  free_channel:
    returns: u2
    do: |
      (!CHANNELS_TAKEN).leading_zeros() as u2
  initiate_channel:
    rare: true
    takes: {channel: u2}
    do: |
      let order = mem[mem[INITIATE_ADDRESS_CELL].core] as io_descriptor;
      let station = station_of(order);
      let device = device_at(station);
      CHANNELS_TAKEN[channel] = 1;
      prepare_channel(channel, order, device);
      if UNITS_BUSY[station] && station != NO_STATION {
        D[channel].busy = 1;
        schedule(channel_finished, CHANNEL_TIME, channel);
        return;
      }
      UNITS_BUSY[station] = 1;
      match device_kind(device) {
        KIND_CONSOLE => work_typewriter(channel),
        KIND_CARD_READER => work_card_reader(channel),
        KIND_CARD_PUNCH => work_card_punch(channel),
        KIND_PRINTER => work_printer(channel, order),
        KIND_TAPE => work_tape(channel),
        KIND_DISK => work_disk(channel, order.segments),
        KIND_DRUM => work_drum(channel, order),
        _ => finish_at_once(channel, IO_NOT_READY),
      }
  prepare_channel:
    takes: {channel: u2, order: io_descriptor, device: u8}
    do: |
      D[channel] = order;
      D[channel].kind = 0;
      D[channel].results = 0;
      CHANNEL_DEVICE[channel] = device;
      CHANNEL_INPUT[channel] = 0;
  words_wanted:
    about: The most words that the descriptor lets move, of those that the unit could.
    takes: {channel: u2, most: u16}
    returns: u16
    do: |
      if D[channel].counted { most.min(D[channel].count as u16) } else { most }
  uses_bcl:
    takes: {channel: u2}
    returns: bool
    do: |
      let kind = device_kind(CHANNEL_DEVICE[channel]);
      !D[channel].binary && (kind == KIND_TAPE || kind == KIND_DISK)
  pass_word:
    about: Counts a word as moved, and tells whether storage has another.
    takes: {channel: u2, downward: bool}
    returns: bool
    do: |
      let place = D[channel].core;
      D[channel].core = if downward { place - 1 } else { place + 1 };
      if D[channel].counted && D[channel].count != 0 { D[channel].count -= 1; }
      if downward { place != 0 } else { place < LAST_ADDRESS }

  send_character:
    takes: {channel: u2, item: character}
    do: |
      record_put(CHANNEL_DEVICE[channel], if uses_bcl(channel) { translate(INTERNAL, BCL, item) } else { item as u8 }, 1);
  fetch_record:
    about: Makes the device's record from that many words of storage, or from the characters before a group mark.
    rare: true
    takes: {channel: u2, words: u16, to_group_mark: bool}
    do: |
      record_clear(CHANNEL_DEVICE[channel]);
      for moved in 1..=words {
        if D[channel].core > LAST_ADDRESS {
          D[channel].address_error = 1;
          return;
        }
        let data = mem[D[channel].core];
        let more_storage = pass_word(channel, false);
        for i in 0..8 {
          if to_group_mark && data.part(6, i) == GROUP_MARK { return; }
          send_character(channel, data.part(6, i));
        }
        if !more_storage {
          D[channel].address_error = moved != words;
          return;
        }
      }
  store_record:
    about: Stores the device's record. A group mark closes typed input, and a short last word read forward from alpha tape.
    rare: true
    takes: {channel: u2}
    do: |
      let device = CHANNEL_DEVICE[channel];
      let tape = device_kind(device) == KIND_TAPE;
      let downward = tape && D[channel].backward;
      let mut mark_due = device == SPO || (tape && !downward && uses_bcl(channel) && record_left(device) % 8 != 0);
      let mut more_storage = true;
      for moved in 0..CHANNEL_INPUT[channel] {
        if record_left(device) == 0 && !mark_due { return; }
        if !more_storage || D[channel].core > LAST_ADDRESS {
          D[channel].address_error = 1;
          return;
        }
        let mut data = 0u48;
        for i in 0..8 {
          let position = if downward { 7 - i } else { i };
          if record_left(device) != 0 {
            let frame = record_take(device, 1) as u8;
            data.part(6, position) = (if uses_bcl(channel) { translate(BCL, INTERNAL, frame) } else { frame }) as u6;
          } else if mark_due {
            data.part(6, position) = GROUP_MARK;
            mark_due = false;
          }
        }
        mem[D[channel].core] = data;
        more_storage = pass_word(channel, downward);
      }

  report:
    about: Turns a device's status into result bits.
    takes: {channel: u2, status: u8}
    do: |
      match status {
        IO_OK => {}
        IO_END_OF_FILE | IO_END_OF_MEDIUM => { D[channel].end_of_file = 1; }
        IO_DATA_ERROR => { D[channel].read_error = 1; }
        IO_PROTECTED => {
          D[channel].address_error = 1;
          D[channel].read_error = 1;
        }
        _ => { D[channel].not_ready = 1; }
      }
  finish_after:
    takes: {channel: u2, status: u8, delay: u64}
    do: |
      report(channel, status);
      schedule(channel_finished, delay, channel);
      schedule(unit_released, delay, station_of(D[channel]));
  finish_at_once:
    takes: {channel: u2, status: u8}
    do: |
      finish_after(channel, status, CHANNEL_TIME);
  finish_with_unit:
    takes: {channel: u2, status: u8}
    do: |
      finish_after(channel, status, CHANNEL_TIME + device_time(CHANNEL_DEVICE[channel]));
  finish_reading:
    takes: {channel: u2, status: u8, words: u16}
    do: |
      if status == IO_OK && !D[channel].inhibit { CHANNEL_INPUT[channel] = words; }
      finish_with_unit(channel, status);
  finish_before_unit:
    about: Frees the channel, while the unit stays busy for that long and then asks for an interrupt of its own.
    takes: {channel: u2, delay: u64}
    do: |
      schedule(channel_finished, CHANNEL_TIME, channel);
      schedule(unit_finished, CHANNEL_TIME + delay, station_of(D[channel]));

events:
  channel_finished:
    takes: {channel: u2}
    do: |
      let before = D[channel];
      store_record(channel);
      let kind = device_kind(CHANNEL_DEVICE[channel]);
      if kind == KIND_TAPE { D[channel].count = before.count; }
      if kind == KIND_CARD_READER && CHANNEL_INPUT[channel] == CARD_WORDS {
        D[channel].invalid_character = mem[before.core].part(6, 0) == INVALID_CHARACTER;
      }
      mem[FIRST_RESULT_CELL + channel as address] = D[channel];
      CCI.channels |= 0b1000 >> channel;
  unit_released:
    takes: {station: u5}
    do: |
      UNITS_BUSY[station] = 0;
  unit_finished:
    takes: {station: u5}
    do: |
      UNITS_BUSY[station] = 0;
      if station >= FIRST_PRINTER {
        CCI.printers |= 0b10 >> (station - FIRST_PRINTER);
      } else {
        CCI.read_checks |= 0b10 >> (station - FIRST_DISK_CONTROL);
      }
