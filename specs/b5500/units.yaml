# yaml-language-server: $schema=../spec.schema.json
# The peripheral units. Each one's address is its bit in the word of Interrogate Peripheral Status, counted from the right.
# A disk control's second storage unit is 32 further on.
devices:
  mta: {kind: tape, bits: 6, address: 0, format: p7b, parity: true}
  mtb: {kind: tape, bits: 6, address: 1, format: p7b, parity: true}
  mtc: {kind: tape, bits: 6, address: 2, format: p7b, parity: true}
  mtd: {kind: tape, bits: 6, address: 3, format: p7b, parity: true}
  mte: {kind: tape, bits: 6, address: 4, format: p7b, parity: true}
  mtf: {kind: tape, bits: 6, address: 5, format: p7b, parity: true}
  mth: {kind: tape, bits: 6, address: 6, format: p7b, parity: true}
  mtj: {kind: tape, bits: 6, address: 7, format: p7b, parity: true}
  mtk: {kind: tape, bits: 6, address: 8, format: p7b, parity: true}
  mtl: {kind: tape, bits: 6, address: 9, format: p7b, parity: true}
  mtm: {kind: tape, bits: 6, address: 10, format: p7b, parity: true}
  mtn: {kind: tape, bits: 6, address: 11, format: p7b, parity: true}
  mtp: {kind: tape, bits: 6, address: 12, format: p7b, parity: true}
  mtr: {kind: tape, bits: 6, address: 13, format: p7b, parity: true}
  mts: {kind: tape, bits: 6, address: 14, format: p7b, parity: true}
  mtt: {kind: tape, bits: 6, address: 15, format: p7b, parity: true}
  dra: {kind: drum, bits: 6, block: 8, size: 32768, address: 16}
  drb: {kind: drum, bits: 6, block: 8, size: 32768, address: 17}
  dka0: {kind: disk, bits: 6, block: 240, size: 200000, address: 18}
  dka1: {kind: disk, bits: 6, block: 240, size: 200000, address: 50}
  dkb0: {kind: disk, bits: 6, block: 240, size: 200000, address: 19}
  dkb1: {kind: disk, bits: 6, block: 240, size: 200000, address: 51}
  lpa: {kind: printer, charset: internal, address: 20}
  lpb: {kind: printer, charset: internal, address: 21}
  cpa: {kind: card_punch, charset: internal, address: 22}
  cra: {kind: card_reader, charset: internal, address: 23}
  crb: {kind: card_reader, charset: internal, address: 24}
  spo: {kind: console, charset: internal, address: 25, about: The console typewriter}

constants:
  FIRST_DRUM: 16
  FIRST_DISK_CONTROL: 18
  FIRST_PRINTER: 20
  STATIONS: 26
  NO_STATION: 31
  STORAGE_UNIT_STEP: 32

functions:
  station_of:
    about: The address of the unit that a descriptor names.
    takes: {order: io_descriptor}
    returns: u5
    do: |
      if order.unit[4] { return order.unit >> 1; }
      match order.unit {
        4 => FIRST_DRUM,
        8 => FIRST_DRUM + 1,
        6 => FIRST_DISK_CONTROL,
        12 => FIRST_DISK_CONTROL + 1,
        22 => FIRST_PRINTER,
        26 => FIRST_PRINTER + 1,
        10 => device_address(if order.reading { CRA } else { CPA }) as u5,
        14 => device_address(CRB) as u5,
        30 => device_address(SPO) as u5,
        _ => NO_STATION,
      }
  ready_units:
    rare: true
    returns: word
    do: |
      let mut ready = 0u48;
      for station in 0..STATIONS { ready[47 - station] = device_ready(device_at(station)); }
      ready
