//! Devices and media, driven as a channel and an operator drive them.

use std::sync::Arc;

use super::{Config, Device, Format, Image, Mount, Operation, Status};
use crate::description::Description;
use crate::system::System;

const CONFIG: &str = r#"{
    "charsets": {"six": {"bits": 6, "codes": {"0": "0123456789", "10": "\n\r ABC\u001b"}, "silent": [63]}},
    "devices": {
        "console": {"kind": "console", "charset": "six"},
        "disk": {"kind": "disk", "block": 4, "size": 10000},
        "printer": {"kind": "printer", "charset": "ebcdic", "lines": 6, "carriage": {"1": [1], "2": [4]}},
        "punch": {"kind": "card_punch", "charset": "ebcdic"},
        "reader": {"kind": "card_reader", "charset": "ebcdic"},
        "reader6": {"kind": "card_reader", "charset": "six"},
        "tape": {"kind": "tape"},
        "tape6": {"kind": "tape", "bits": 6, "parity": true}
    }
}"#;
const CONSOLE: u8 = 0;
const DISK: u8 = 1;
const PRINTER: u8 = 2;
pub(super) const PUNCH: u8 = 3;
pub(super) const READER: u8 = 4;
pub(super) const READER6: u8 = 5;
pub(super) const TAPE: u8 = 6;
pub(super) const TAPE6: u8 = 7;
pub(super) const TAPE_FORMATS: [Format; 5] =
    [Format::Simh, Format::E11, Format::Aws, Format::Het, Format::P7b];

pub(super) fn system() -> System {
    let io: Config = serde_json::from_str(CONFIG).unwrap();
    System::new(Arc::new(Description { io, ..Description::default() }))
}

pub(super) fn file(bytes: &[u8]) -> Mount {
    Mount { name: "file".to_owned(), image: bytes.into(), ..Mount::default() }
}

pub(super) fn mounted(device: u8, mount: Mount) -> System {
    let mut system = system();
    system.mount(device, mount).unwrap();
    system
}

pub(super) fn write(system: &mut System, device: u8, frames: &[u8]) -> Status {
    system.io.set_record(device, frames.to_vec());
    system.io.perform(device, Operation::Write)
}

pub(super) fn read(system: &mut System, device: u8, operation: Operation) -> (Status, Vec<u8>) {
    (system.io.perform(device, operation), system.io.record(device).to_vec())
}

pub(super) fn contents(system: &System, device: u8) -> Vec<u8> {
    let image = system.io.medium(device).unwrap().1;
    image.read(0, image.len())
}

fn printed(system: &mut System) -> String {
    system.io.take_printed().into_iter().map(|printed| printed.text).collect()
}

/// An empty block stands for a tape mark.
pub(super) fn recorded(format: Format, blocks: &[Vec<u8>]) -> Vec<u8> {
    let mut system = mounted(TAPE, Mount { format: Some(format), ..file(&[]) });
    for block in blocks {
        let status = match block.is_empty() {
            true => system.io.perform(TAPE, Operation::WriteMark),
            false => write(&mut system, TAPE, block),
        };
        assert_eq!(status, Status::Ok);
    }
    contents(&system, TAPE)
}

#[test]
fn no_file_and_no_order_of_operations_panics_a_device() {
    use Operation::*;
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let mut bytes =
            recorded(TAPE_FORMATS[random.usize(..5)], &[vec![1; 5], vec![], vec![2; 50]]);
        for _ in 0..random.usize(..6) {
            let place = random.usize(..bytes.len());
            bytes[place] = [0, 0xFF, 0xFE, 0x80, random.u8(..)][random.usize(..5)];
        }
        let (mut system, device) = (system(), random.u8(..=TAPE6 + 1).max(random.u8(..2) * TAPE));
        let _ = system.mount(device, file(&bytes));
        for _ in 0..20 {
            let (small, large) = (random.u8(..), random.u32(..) >> random.u32(..32));
            let operations =
                [Read, Read, ReadBackward, ReadBinary, ReadKey, Write, WriteMark, Erase, Rewind];
            let counted = [Space(small), Skip(small % 4), Seek(large), ReadBlocks(large)];
            system.io.set_record(device, vec![small; random.usize(..200)]);
            system.io.perform(device, random.choice([&operations[..], &counted].concat()).unwrap());
        }
        assert!(
            !printed(&mut system).contains(|c: char| c.is_control() && !"\n\t\x0c".contains(c))
        );
    }
}

#[test]
fn read_only_media_refuse_every_write() {
    let bytes = recorded(Format::Simh, &[vec![1; 4]]);
    let mut system = mounted(TAPE, Mount { read_only: true, ..file(&bytes) });
    system.mount(DISK, Mount { read_only: true, ..file(&bytes) }).unwrap();
    assert_eq!([TAPE, DISK].map(|device| write(&mut system, device, &[7])), [Status::Protected; 2]);
    for operation in [Operation::WriteMark, Operation::Erase] {
        assert_eq!(system.io.perform(TAPE, operation), Status::Protected);
    }
    assert_eq!([contents(&system, TAPE), contents(&system, DISK)], [bytes.clone(), bytes]);
}

#[test]
fn a_printer_spaces_and_skips() {
    let mut system = system();
    system.io.perform(PRINTER, Operation::Skip(1));
    for (code, motion) in [
        (0xC1, Operation::Space(0)),
        (0xC2, Operation::Skip(2)),
        (0xC3, Operation::Skip(1)),
        (0x27, Operation::Space(2)),
    ] {
        write(&mut system, PRINTER, &[code, 0x40]);
        system.io.perform(PRINTER, motion);
    }
    assert_eq!(printed(&mut system), "A\nB\n\n\nC\n\x0c\n\n\n");
    assert_eq!(system.io.position(PRINTER), 3);
}

#[test]
fn a_line_that_is_printed_over_stays_one_line_of_the_file() {
    let mut system = mounted(PRINTER, file(&[]));
    for impression in [&[0xC1, 0xC2][..], &[0x40, 0x40, 0x40, 0xC3], &[0x40], &[0x6D, 0x6D]] {
        write(&mut system, PRINTER, impression);
        system.io.perform(PRINTER, Operation::Space(0));
    }
    system.io.perform(PRINTER, Operation::Space(1));
    write(&mut system, PRINTER, &[0x40, 0xC4]);
    assert_eq!(contents(&system, PRINTER), b"AB\r   C\r__\n D");
    assert_eq!(printed(&mut system), "AB C\n__\n D");
}

#[test]
fn a_console_ends_a_line_once_and_passes_no_escape() {
    let mut system = system();
    write(&mut system, CONSOLE, &[13, 11, 10, 14, 10, 11, 15, 11, 16, 63, 1, 11, 11, 10, 10]);
    assert_eq!(printed(&mut system), "A\nB\nC\n1\n\n");
}

#[test]
fn a_console_gives_whole_lines_and_echoes_them() {
    let mut system = system();
    system.strike_keys(CONSOLE, "ab").unwrap();
    assert_eq!(system.io.perform(CONSOLE, Operation::Read), Status::Waiting);
    assert!(system.io.wants_keys(CONSOLE));
    assert_eq!(
        system.strike_keys(CONSOLE, "1?").unwrap_err(),
        "column 2: the machine has no character '?'"
    );
    system.strike_keys(CONSOLE, "\nC").unwrap();
    assert_eq!(system.events.jobs().count(), 1);
    assert_eq!(read(&mut system, CONSOLE, Operation::Read), (Status::Ok, vec![13, 14]));
    assert_eq!(printed(&mut system), "AB\n");
}

#[test]
fn a_disk_grows_by_whole_blocks_up_to_its_size() {
    let mut system = mounted(DISK, file(&[]));
    system.io.perform(DISK, Operation::Seek(2));
    write(&mut system, DISK, &[1, 2, 3, 4, 5]);
    assert_eq!(contents(&system, DISK), [0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 0, 0, 0]);
    system.io.perform(DISK, Operation::Seek(9999));
    assert_eq!(
        read(&mut system, DISK, Operation::ReadBlocks(2)),
        (Status::EndOfMedium, vec![0; 4])
    );
    assert_eq!(system.io.perform(DISK, Operation::Seek(10_000)), Status::EndOfMedium);
}

#[test]
fn a_saved_state_brings_back_media_and_positions() {
    let mut system = mounted(TAPE, file(&recorded(Format::Aws, &[vec![1; 5], vec![2; 7]])));
    system.io.perform(TAPE, Operation::Read);
    let saved = serde_json::to_string(&system.io.to_snapshot()).unwrap();
    write(&mut system, TAPE, &[9]);
    system.io.take_from_snapshot(&serde_json::from_str(&saved).unwrap(), &system.description.io);
    assert_eq!(read(&mut system, TAPE, Operation::Read), (Status::Ok, vec![2; 7]));
}

#[test]
fn an_image_agrees_with_a_plain_vector_and_knows_its_changes() {
    let mut random = fastrand::Rng::with_seed(2);
    let (mut image, mut plain) = (Image::default(), Vec::new());
    for _ in 0..200 {
        let (earlier, mut copy) = (image.clone(), plain.clone());
        let (offset, bytes) =
            (random.usize(..50_000), vec![random.u8(..2); random.usize(1..20_000)]);
        if random.u8(..4) == 0 {
            image.truncate(offset);
            plain.truncate(offset);
        }
        image.write(offset / 2, &bytes);
        plain.resize(plain.len().max(offset / 2 + bytes.len()), 0);
        plain[offset / 2..][..bytes.len()].copy_from_slice(&bytes);
        copy.resize(plain.len(), 0);
        image
            .changes_since(&earlier)
            .for_each(|range| copy[range.clone()].copy_from_slice(&plain[range]));
        assert!(image.read(0, image.len()) == plain && copy == plain);
    }
}

#[test]
fn an_installed_device_takes_the_place_of_the_listed_one_and_is_saved() {
    struct Counter(u8);
    impl Device for Counter {
        fn perform(&mut self, _: Operation, record: &mut Vec<u8>) -> Status {
            self.0 += 1;
            record.push(self.0);
            Status::Ok
        }
        fn save(&self) -> Vec<u8> {
            vec![self.0]
        }
        fn restore(&mut self, state: &[u8]) {
            self.0 = state[0];
        }
    }
    let mut system = system();
    system.io.install(READER, Box::new(Counter(4)));
    let saved = system.io.to_snapshot();
    assert_eq!(read(&mut system, READER, Operation::Read), (Status::Ok, vec![5]));
    system.io.take_from_snapshot(&saved, &system.description.io);
    assert_eq!(read(&mut system, READER, Operation::Read), (Status::Ok, vec![5]));
}

#[test]
fn mistakes_in_a_configuration_are_all_reported_with_their_keys() {
    let text = r#"{
        "charsets": {"two": {"bits": 2, "codes": {"2": "ABC"}}},
        "channels": {"count": 2, "word_bits": 30},
        "devices": {
            "drum": {"kind": "drum", "echo": true, "address": 1},
            "tape": {"kind": "tape", "charset": "three", "format": "text", "connected": 2, "address": 1},
            "two": {"kind": "printer", "time": -1}
        }
    }"#;
    let problems = serde_json::from_str::<Config>(text).unwrap().check(&Description::default());
    let paths: Vec<String> = problems.iter().map(|problem| problem.path.join(".")).collect();
    let expected = "charsets.two.codes devices.drum.echo devices.drum.kind devices.tape.charset \
        devices.tape.format devices.tape.connected devices.tape.address devices.two.kind \
        devices.two.time devices.two charsets.two channels channels";
    assert_eq!(paths.join(" "), expected);
}
