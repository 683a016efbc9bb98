//! Channel programs run through the services, on a small installation with no processor.

use std::sync::Arc;

use pretty_assertions::assert_eq;
use serde_json::json;

use super::words::flag::*;
use super::words::status::*;
use super::words::{bare_status_word, status_word};
use crate::description::{Description, Memory};
use crate::events::Handler;
use crate::io::{Mount, Signal};
use crate::service::{self, Context};
use crate::storage::Cells;
use crate::system::System;

const READER: u64 = 0x00A;
const PRINTER: u64 = 0x00B;
const CONSOLE: u64 = 0x01F;
const TAPE: u64 = 0x180;
const OTHER_TAPE: u64 = 0x181;
const PROGRAM: usize = 0x100;
const DATA: usize = 0x400;
const SIZE: usize = 0x1000;

/// Command, data address, flags and count.
type Word = (u8, usize, u8, u16);

struct Bench {
    system: System,
    storage: Vec<u8>,
    keys: Vec<u8>,
}

impl Bench {
    fn new() -> Self {
        let io = serde_json::from_value(json!({
            "chained_channels": ["multiplexor", "selector"],
            "devices": {
                "reader": {"kind": "card_reader", "charset": "ascii", "address": READER},
                "printer": {"kind": "printer", "charset": "ascii", "address": PRINTER,
                    "columns": 8, "carriage": {"1": [1], "12": [4]}},
                "console": {"kind": "console", "charset": "ascii", "address": CONSOLE},
                "tape": {"kind": "tape", "address": TAPE, "scratch": true},
                "other": {"kind": "tape", "address": OTHER_TAPE},
            },
        }));
        let memory = |name: &str, size, block| {
            let (name, about) = (name.to_owned(), String::new());
            Memory { name, about, width: 8, size, block, initial: Vec::new() }
        };
        let memories = vec![memory("mem", SIZE as u64, 1), memory("keys", 2, 0x800)];
        let description =
            Description { io: io.unwrap(), memories, processors: 1, ..Default::default() };
        Self {
            system: System::new(Arc::new(description)),
            storage: vec![0; SIZE],
            keys: vec![0; 2],
        }
    }

    fn with_deck(text: &str) -> Self {
        let mut bench = Self::new();
        bench.mount(READER, Mount { image: text.as_bytes().into(), ..Mount::scratch() });
        bench
    }

    /// The tape holds ABCDEF, GH, a mark and IJ, and is rewound.
    fn with_tape() -> Self {
        let mut bench = Self::new();
        bench.put(DATA, b"ABCDEFGHIJ");
        let write = |offset, count| (0x01, DATA + offset, CHAIN_COMMAND, count);
        let words = [write(0, 6), write(6, 2), chained(0x1F), write(8, 2), (0x07, 0, 0, 1)];
        assert_eq!(bench.run(TAPE, &words), ending(5, ENDED, 1));
        bench.put(DATA, b"..........");
        bench
    }

    fn device(&self, address: u64) -> u8 {
        self.system.io.device_at(address as u32).unwrap()
    }

    fn mount(&mut self, address: u64, mount: Mount) {
        self.system.mount(self.device(address), mount).unwrap();
    }

    fn signal(&mut self, address: u64, signal: Signal) {
        self.call("chained_signal", &[self.device(address).into(), signal as u64]);
    }

    fn call(&mut self, name: &str, values: &[u64]) -> u64 {
        let memories = &mut [Cells::Bytes(&mut self.storage), Cells::Bytes(&mut self.keys)];
        let mut context = Context { system: &mut self.system, memories };
        service::call(service::find(name).unwrap(), &mut context, values)
    }

    fn put(&mut self, address: usize, bytes: &[u8]) {
        self.storage[address..][..bytes.len()].copy_from_slice(bytes);
    }

    fn text(&self, count: usize) -> &str {
        std::str::from_utf8(&self.storage[DATA..][..count]).unwrap()
    }

    fn printed(&mut self) -> String {
        self.system.io.take_printed().into_iter().map(|printed| printed.text).collect()
    }

    fn put_program(&mut self, words: &[Word]) {
        self.put(PROGRAM, &words.iter().flat_map(bytes_of).collect::<Vec<_>>());
    }

    fn start(&mut self, address: u64, words: &[Word]) -> u64 {
        self.put_program(words);
        self.call("chained_start", &[address, PROGRAM as u64])
    }

    fn steps(&mut self, most: usize) {
        for _ in 0..most {
            let Some((due, job)) = self.system.events.pop_due(u64::MAX) else { return };
            self.system.clock.now = due;
            if let Handler::Service(name) = job.handler {
                self.call(&name, &job.values);
            }
        }
    }

    fn status(&mut self) -> u64 {
        self.call("chained_status", &[])
    }

    /// Lets the channels finish, and takes the interruption of this device.
    fn finish(&mut self, address: u64) -> u64 {
        self.steps(100);
        assert_eq!(self.call("chained_accept", &[0xFF]), address);
        self.status()
    }

    fn run(&mut self, address: u64, words: &[Word]) -> u64 {
        assert_eq!(self.start(address, words), 0);
        self.finish(address)
    }

    fn refusal(&mut self, address: u64, words: &[Word]) -> u16 {
        assert_eq!(self.start(address, words), 1);
        (self.status() >> 16) as u16
    }

    fn sense(&mut self, address: u64) -> [u8; 2] {
        self.run(address, &[(0x04, 0x200, SUPPRESS_LENGTH, 2)]);
        [self.storage[0x200], self.storage[0x201]]
    }
}

fn bytes_of(&(code, address, flags, count): &Word) -> [u8; 8] {
    let left = u64::from(code) << 56 | (address as u64) << 32;
    (left | u64::from(flags) << 24 | u64::from(count)).to_be_bytes()
}

fn chained(code: u8) -> Word {
    (code, 0, CHAIN_COMMAND, 1)
}

/// The status word of a program whose last command word was its `nth`.
fn ending(nth: u32, status: u16, count: u16) -> u64 {
    status_word(0, PROGRAM as u32 + 8 * nth, status, count)
}

#[test]
fn a_wrong_length_breaks_a_chain_unless_it_is_suppressed() {
    let mut bench = Bench::with_tape();
    let short = |flags| [(0x02, DATA, CHAIN_COMMAND | flags, 4), (0x02, DATA + 4, 0, 5)];
    assert_eq!(bench.run(TAPE, &short(SUPPRESS_LENGTH)), ending(2, ENDED | INCORRECT_LENGTH, 3));
    assert_eq!(bench.text(8), "ABCDGH..");
    assert_eq!(Bench::with_tape().run(TAPE, &short(0)), ending(1, ENDED | INCORRECT_LENGTH, 0));
}

#[test]
fn data_chaining_scatters_a_record_through_a_transfer_and_a_skip() {
    let mut bench = Bench::with_tape();
    let words = [
        (0x02, DATA + 5, CHAIN_DATA, 2),
        (0x08, PROGRAM + 24, 0, 0),
        (0, 0, 0, 0),
        (0, DATA + 7, CHAIN_DATA | SKIP, 1),
        (0, DATA, 0, 3),
    ];
    assert_eq!(bench.run(TAPE, &words), ending(5, ENDED, 0));
    assert_eq!(bench.text(8), "DEF..AB.");
}

#[test]
fn data_chaining_gathers_a_line_and_the_printer_takes_no_more_than_fits() {
    let mut bench = Bench::new();
    bench.put(DATA, b"ABCDEFGH");
    let words = [(0x11, DATA + 5, CHAIN_DATA, 3), (0, DATA, 0, 7)];
    assert_eq!(bench.run(PRINTER, &words), ending(2, ENDED | INCORRECT_LENGTH, 2));
    assert_eq!(bench.printed(), "FGHABCDE\n\n");
    assert_eq!(bench.run(PRINTER, &[(0x11, DATA, 0, 1)]), ending(1, ENDED | UNIT_EXCEPTION, 0));
    assert_eq!(bench.run(PRINTER, &[(0x89, DATA, 0, 1)]), ending(1, ENDED, 0));
    assert_eq!(bench.printed(), "A\n\nA\n\x0c\n");
}

#[test]
fn reading_backward_fills_storage_downward_and_stops_at_a_mark() {
    let mut bench = Bench::with_tape();
    let backward = (0x0C, DATA + 3, CHAIN_COMMAND | SUPPRESS_LENGTH, 4);
    let words = [chained(0x3F), chained(0x37), backward, backward];
    assert_eq!(bench.run(TAPE, &words), ending(4, ENDED | UNIT_EXCEPTION, 4));
    assert_eq!(bench.text(5), "..IJ.");
    assert_eq!(bench.run(TAPE, &[chained(0x2F)]), ending(1, ENDED | UNIT_CHECK, 1));
    assert_eq!(bench.sense(TAPE), [0, 0x48]);
}

#[test]
fn a_flagged_block_is_read_with_a_data_check_and_is_spaced_over_without_one() {
    let mut bench = Bench::new();
    let image = [&b"\x02\0\0\x80NO\x02\0\0\x80"[..], &[0; 4]].concat();
    bench.mount(TAPE, Mount { image: image.as_slice().into(), ..Mount::scratch() });
    assert_eq!(bench.run(TAPE, &[(0x02, DATA, 0, 2)]), ending(1, ENDED | UNIT_CHECK, 0));
    assert_eq!(bench.text(2), "NO");
    assert_eq!(bench.sense(TAPE), [0x08, 0xC0]);

    // Back over the block, forward over the file, and onto blank tape.
    let words = [chained(0x27), chained(0x3F), (0x02, DATA, SUPPRESS_LENGTH, 2)];
    assert_eq!(bench.run(TAPE, &words), ending(3, ENDED | UNIT_CHECK, 2));
    assert_eq!(bench.sense(TAPE), [0x10, 0x40]);
}

#[test]
fn a_program_controlled_interruption_comes_early_or_joins_the_ending() {
    let words = [(0x02, DATA, CHAIN_DATA, 2), (0, DATA + 2, INTERRUPT, 4)];
    let mut bench = Bench::with_tape();
    bench.start(TAPE, &words);
    assert_eq!(bench.call("chained_pending", &[0xFF]), 0);
    bench.steps(1);
    assert_eq!(bench.call("chained_accept", &[0xFF]), TAPE);
    assert_eq!((bench.status(), bench.text(3)), (ending(2, PROGRAM_CONTROLLED, 4), "AB."));
    assert_eq!(bench.finish(TAPE), ending(2, ENDED, 0));
    assert_eq!(Bench::with_tape().run(TAPE, &words), ending(2, ENDED | PROGRAM_CONTROLLED, 0));
}

#[test]
fn malformed_programs_are_program_checks() {
    let mut bench = Bench::with_tape();
    for first in [(0x02, DATA, 0, 0), (0x02, DATA, 1, 1), (0x10, DATA, 0, 1), (0x08, 0x108, 0, 1)] {
        assert_eq!(bench.refusal(TAPE, &[first, (0x02, DATA, 0, 1)]), PROGRAM_CHECK);
    }
    bench.put_program(&[(0x02, DATA, 0, 6)]);
    for address_word in [0x104, SIZE as u64, 0x0100_0100] {
        assert_eq!(bench.call("chained_start", &[TAPE, address_word]), 1);
        assert_eq!(bench.status(), bare_status_word(PROGRAM_CHECK));
    }
    for target in [PROGRAM + 8, PROGRAM + 4, SIZE] {
        let words = [chained(0x03), (0x08, target, 0, 1)];
        assert_eq!(bench.run(TAPE, &words), ending(2, PROGRAM_CHECK, 1));
    }
    assert_eq!(bench.run(TAPE, &[(0x02, SIZE - 2, 0, 6)]), ending(1, ENDED | PROGRAM_CHECK, 4));
}

#[test]
fn input_stops_at_a_block_with_another_key() {
    let mut bench = Bench::with_tape();
    bench.keys = vec![3, 4];
    bench.put_program(&[(0x02, 0x7FE, 0, 6)]);
    bench.call("chained_start", &[TAPE, 0x3000_0100]);
    assert_eq!(bench.finish(TAPE), status_word(3, 0x108, ENDED | PROTECTION_CHECK, 4));
    assert_eq!(&bench.storage[0x7FE..0x801], b"AB\0");
}

#[test]
fn a_selector_serves_one_device_until_its_status_is_taken() {
    let mut bench = Bench::with_tape();
    let codes = |bench: &mut Bench| {
        ["chained_test_channel", "chained_test"].map(|name| bench.call(name, &[OTHER_TAPE]))
    };
    bench.start(TAPE, &[(0x02, DATA, 0, 6)]);
    assert_eq!(codes(&mut bench), [2, 2]);
    bench.signal(OTHER_TAPE, Signal::Ready);
    assert_eq!(bench.call("chained_pending", &[0xFF]), 0);
    bench.steps(1);
    assert_eq!(codes(&mut bench), [1, 2]);
    assert_eq!(bench.start(TAPE, &[(0x02, DATA, 0, 6)]), 2);
    assert_eq!([0xBF, 0x40].map(|mask| bench.call("chained_pending", &[mask])), [0, 1]);
    assert_eq!((bench.call("chained_test", &[TAPE]), bench.status()), (1, ending(1, ENDED, 0)));
    assert_eq!(bench.finish(OTHER_TAPE), bare_status_word(DEVICE_END));
    assert_eq!([0x182, 0x280].map(|address| bench.call("chained_test", &[address])), [3, 3]);
}

#[test]
fn an_immediate_command_frees_the_channel_before_the_device() {
    let mut bench = Bench::with_tape();
    assert_eq!(bench.refusal(TAPE, &[(0xF3, 0, 0, 1)]), ENDED);
    assert_eq!(bench.refusal(TAPE, &[(0x3F, 0, 0, 1)]), CHANNEL_END);
    assert_eq!(bench.call("chained_test_channel", &[TAPE]), 0);
    assert_eq!(bench.refusal(TAPE, &[(0x02, DATA, 0, 2)]), BUSY);
    bench.steps(1);
    assert_eq!(bench.refusal(TAPE, &[(0x02, DATA, 0, 2)]), BUSY | DEVICE_END);
    assert_eq!(bench.run(TAPE, &[(0x02, DATA, 0, 2)]), ending(1, ENDED, 0));
    assert_eq!(bench.text(2), "IJ");
}

#[test]
fn sense_tells_why_a_command_was_refused() {
    let mut bench = Bench::new();
    assert_eq!(bench.refusal(OTHER_TAPE, &[(0x02, DATA, 0, 1)]), UNIT_CHECK);
    assert_eq!(bench.sense(OTHER_TAPE), [0x40, 0x20]);
    bench.mount(OTHER_TAPE, Mount { read_only: true, ..Mount::scratch() });
    assert_eq!(bench.refusal(OTHER_TAPE, &[(0x01, DATA, 0, 1)]), UNIT_CHECK);
    assert_eq!(bench.sense(OTHER_TAPE), [0x80, 0x4A]);
    assert_eq!(bench.refusal(PRINTER, &[(0x02, DATA, 0, 1)]), UNIT_CHECK);
    assert_eq!(bench.sense(PRINTER)[0], 0x80);
}

#[test]
fn a_reader_tells_the_end_of_its_deck_once() {
    let mut bench = Bench::with_deck("ONE\nTWO\n");
    let words = [(0x02, DATA, CHAIN_COMMAND | SUPPRESS_LENGTH, 3), (0x08, PROGRAM, 0, 0)];
    assert_eq!(bench.run(READER, &words), ending(1, ENDED | UNIT_EXCEPTION, 3));
    assert_eq!(bench.text(3), "TWO");
    assert_eq!(bench.refusal(READER, &words), UNIT_CHECK);
    assert_eq!(bench.sense(READER)[0], 0x40);
}

#[test]
fn a_console_read_waits_for_its_line_while_the_multiplexor_serves_others() {
    let mut bench = Bench::with_deck("CARD\n");
    bench.start(CONSOLE, &[(0x0A, DATA, SUPPRESS_LENGTH, 9)]);
    bench.signal(CONSOLE, Signal::Request);
    assert_eq!(bench.run(READER, &[(0x02, DATA, 0, 80)]), ending(1, ENDED, 0));
    assert_eq!(bench.call("chained_working", &[]), 1);
    let saved = serde_json::to_string(&bench.system.io.to_snapshot()).unwrap();
    let config = &bench.system.description.io;
    bench.system.io.take_from_snapshot(&serde_json::from_str(&saved).unwrap(), config);
    bench.system.strike_keys(bench.device(CONSOLE), "HI\n").unwrap();
    bench.signal(CONSOLE, Signal::Typed);
    assert_eq!(bench.finish(CONSOLE), ending(1, ENDED, 7));
    assert_eq!(bench.text(4), "HIRD");
    assert_eq!(bench.finish(CONSOLE), bare_status_word(ATTENTION));
}

#[test]
fn halting_or_resetting_ends_a_program_that_never_would() {
    let endless = [chained(0x03), (0x08, PROGRAM, 0, 0)];
    for (address, code) in [(TAPE, 2), (CONSOLE, 1)] {
        let mut bench = Bench::new();
        bench.start(address, &endless);
        bench.steps(100);
        assert_eq!(bench.call("chained_halt", &[address]), code);
        bench.steps(1);
        assert_eq!(bench.call("chained_halt", &[address]), 0);
        assert_eq!(bench.finish(address), ending(1, ENDED, 1));
        bench.start(address, &endless);
        bench.call("chained_reset", &[]);
        assert_eq!(
            (bench.system.events.next_due(), bench.call("chained_test", &[address])),
            (None, 0)
        );
    }
}

#[test]
fn loading_reads_24_bytes_and_chains_to_the_command_that_they_hold() {
    let mut bench = Bench::new();
    bench.put(DATA, &[[0xEE; 8], bytes_of(&(0x02, 0x800, 0, 2)), [1; 8], [2; 8]].concat());
    bench.run(
        TAPE,
        &[(0x01, DATA, CHAIN_COMMAND, 32), (0x01, DATA, CHAIN_COMMAND, 2), (0x07, 0, 0, 1)],
    );
    assert_eq!(bench.call("chained_load", &[TAPE]), 0);
    assert_eq!(bench.finish(TAPE), status_word(0, 16, ENDED, 0));
    assert_eq!(bench.storage[22..26], [1, 1, 0, 0]);
    assert_eq!(bench.storage[0x800..0x803], [0xEE, 0xEE, 0]);
}
