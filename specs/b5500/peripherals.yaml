# yaml-language-server: $schema=../spec.schema.json
# What a descriptor means to each kind of unit.
constants:
  CARD_WORDS: 10
  BINARY_CARD_WORDS: 20
  LINE_WORDS: 15
  SEGMENT_WORDS: 30
  TAPE_MARK_BLOCK: 0o1737   # the one character 17, and a group mark

registers:
  KEYBOARD_CHANNEL: {type: u2, shared: true, hidden: true, about: The channel that last read the keyboard}

functions:
  work_typewriter:
    takes: {channel: u2}
    do: |
      if D[channel].reading {
        KEYBOARD_CHANNEL = channel;
        let status = device_read(SPO);
        if status != IO_WAITING { finish_reading(channel, status, ALL_STORAGE); }
      } else {
        fetch_record(channel, ALL_STORAGE, true);
        let status = device_write(SPO);
        finish_with_unit(channel, status);
        device_space(SPO, 1);
      }

  work_card_reader:
    about: A question mark in column 1 stands for the invalid punching that marks a control card.
    takes: {channel: u2}
    do: |
      let device = CHANNEL_DEVICE[channel];
      if !D[channel].reading || !device_ready(device) {
        finish_at_once(channel, IO_NOT_READY);
      } else if D[channel].binary {
        finish_reading(channel, device_read_binary(device), BINARY_CARD_WORDS);
      } else {
        finish_reading(channel, device_read(device), CARD_WORDS);
      }
  work_card_punch:
    takes: {channel: u2}
    do: |
      fetch_record(channel, CARD_WORDS, false);
      finish_with_unit(channel, device_write(CPA));

  work_printer:
    about: Prints, then moves the paper.
    takes: {channel: u2, order: io_descriptor}
    do: |
      let device = CHANNEL_DEVICE[channel];
      if order.reading || !device_ready(device) {
        finish_at_once(channel, IO_NOT_READY);
        return;
      }
      let words = if order.counted && order.count != 0 { order.count as u16 } else { LINE_WORDS };
      fetch_record(channel, if order.inhibit { 0 } else { words }, false);
      report(channel, device_write(device));
      finish_before_unit(channel, device_time(device));
      if order.skip != 0 {
        printer_skip(device, order.skip);
      } else if order.double_space {
        device_space(device, 2);
      } else if order.single_space {
        device_space(device, 1);
      }

  work_tape:
    takes: {channel: u2}
    do: |
      let device = CHANNEL_DEVICE[channel];
      let order = D[channel];
      let words = words_wanted(channel, ALL_STORAGE);
      if !device_ready(device) {
        finish_at_once(channel, IO_NOT_READY);
      } else if order.reading {
        read_tape(channel, words);
      } else if words == 0 {
        finish_at_once(channel, if device_protected(device) { IO_PROTECTED } else { IO_OK });
      } else if order.backward {
        finish_with_unit(channel, tape_rewind(device));
      } else if order.inhibit {
        finish_with_unit(channel, tape_erase(device));
      } else {
        fetch_record(channel, words, !order.binary);
        finish_with_unit(channel, if order.binary {
          device_write(device)
        } else if mem[order.core][0..=11] == TAPE_MARK_BLOCK {
          tape_mark(device)
        } else {
          device_write_alpha(device)
        });
      }
      if !order.reading { D[channel].count = 0; }
  read_tape:
    about: With a count of zero, spaces over a block and finds no fault in it. A bad block is stored, and is a read error too.
    takes: {channel: u2, words: u16}
    do: |
      let device = CHANNEL_DEVICE[channel];
      let mut status = tape_read(device, D[channel].backward, !D[channel].binary);
      if status == IO_DATA_ERROR && (words == 0 || D[channel].inhibit) { status = IO_OK; }
      D[channel].count = 0;
      if status == IO_END_OF_MEDIUM || status == IO_START_OF_MEDIUM {
        D[channel].blank_tape = status == IO_END_OF_MEDIUM;
        D[channel].load_point = status == IO_START_OF_MEDIUM;
        D[channel].extended = 1;
        D[channel].invalid_character = 1;
        finish_with_unit(channel, IO_OK);
        return;
      }
      if status == IO_DATA_ERROR {
        report(channel, status);
        status = IO_OK;
      }
      if status == IO_OK { D[channel].last_characters = record_left(device).min(words as u32 * 8) as u3; }
      finish_reading(channel, status, words);

  work_disk:
    about: The first word holds seven decimal digits, which are the storage unit and the segment. The data follow it.
    takes: {channel: u2, segments: u6}
    do: |
      let order = D[channel];
      let digits = mem[order.core];
      D[channel].core += 1;
      let mut segment = 0u32;
      for i in 2..8 { segment = segment * 10 + (digits.part(6, i) as character).numeric as u32; }
      let storage_unit = (digits.part(6, 1) as character).numeric as u32;
      let device = device_at(station_of(order) as u32 + STORAGE_UNIT_STEP * storage_unit);
      CHANNEL_DEVICE[channel] = device;
      let status = if device_ready(device) { device_seek(device, segment) } else { IO_NOT_READY };
      let all_words = segments as u16 * SEGMENT_WORDS;
      let words = words_wanted(channel, all_words);
      if status != IO_OK {
        finish_at_once(channel, status);
      } else if order.inhibit {
        // A read check.
        report(channel, device_read_blocks(device, segments));
        finish_before_unit(channel, device_time(device));
      } else if words == 0 {
        finish_at_once(channel, if !order.reading && device_protected(device) { IO_PROTECTED } else { IO_OK });
      } else if order.reading {
        finish_reading(channel, device_read_blocks(device, segments), words);
      } else {
        fetch_record(channel, words, false);
        for i in words * 8..all_words * 8 { send_character(channel, 0); }
        finish_with_unit(channel, device_write(device));
      }

  work_drum:
    about: The drum address takes the place of the other units' orders, and the count is always obeyed.
    takes: {channel: u2, order: io_descriptor}
    do: |
      let device = CHANNEL_DEVICE[channel];
      D[channel] = io_descriptor { unit: order.unit, count: order.count, counted: 1, core: order.core };
      if !device_ready(device) {
        finish_at_once(channel, IO_NOT_READY);
        return;
      }
      device_seek(device, order.drum_address);
      if order.drum_reading {
        finish_reading(channel, device_read_blocks(device, order.count), order.count as u16);
      } else {
        fetch_record(channel, order.count as u16, false);
        finish_with_unit(channel, device_write(device));
      }

events:
  device_signal:
    takes: {device: u8, signal: u8}
    do: |
      if signal == SIGNAL_TYPED { work_typewriter(KEYBOARD_CHANNEL); }
      if signal == SIGNAL_REQUEST { CCI.keyboard = 1; }
