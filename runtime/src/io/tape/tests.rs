//! Tape images, as we and other tools write them.

use std::io::Write;

use super::Parity;
use crate::io::Operation::{Read, ReadBackward};
use crate::io::Status::{DataError, EndOfFile, EndOfMedium, StartOfMedium};
use crate::io::tests::*;
use crate::io::{Format, Mount, Operation, Status};
use crate::system::System;

/// Reads to the blank tape and back to the load point, and expects these both ways.
#[track_caller]
fn assert_holds(device: u8, image: &[u8], items: &[(Status, &[u8])]) -> System {
    let mut system = mounted(device, file(image));
    for (status, frames) in items {
        assert_eq!(read(&mut system, device, Read), (*status, frames.to_vec()));
    }
    assert_eq!([Read; 2].map(|it| system.io.perform(device, it)), [EndOfMedium; 2]);
    for (status, frames) in items.iter().rev() {
        let backward = frames.iter().rev().copied().collect();
        assert_eq!(read(&mut system, device, ReadBackward), (*status, backward));
    }
    assert_eq!(system.io.perform(device, ReadBackward), StartOfMedium);
    assert_eq!(system.io.position(device), 0);
    system
}

fn counted(class: u32, bytes: &[u8]) -> Vec<u8> {
    let count = (class << 28 | bytes.len() as u32).to_le_bytes();
    [&count, bytes, &count].concat()
}

fn chunk(bytes: &[u8], before: usize, flags: u8) -> Vec<u8> {
    let [length, before] = [bytes.len(), before].map(|it| (it as u16).to_le_bytes());
    [&length, &before, &[flags, 0], bytes].concat()
}

#[test]
fn tape_formats_have_their_published_layouts() {
    let tape = |format| recorded(format, &[vec![1, 2, 3], vec![]]);
    assert_eq!(tape(Format::Simh), [3, 0, 0, 0, 1, 2, 3, 0, 3, 0, 0, 0, 0, 0, 0, 0]);
    assert_eq!(tape(Format::E11), [3, 0, 0, 0, 1, 2, 3, 3, 0, 0, 0, 0, 0, 0, 0]);
    assert_eq!(tape(Format::Aws), [3, 0, 0, 0, 0xA0, 0, 1, 2, 3, 0, 0, 3, 0, 0x40, 0]);
    assert_eq!(tape(Format::P7b), [0x81, 0x02, 0x43, 0x8F]);
}

#[test]
fn any_tape_is_recognised_and_reads_the_same_both_ways() {
    let mut random = fastrand::Rng::with_seed(490);
    for (round, format) in (0..80).zip(TAPE_FORMATS.into_iter().cycle()) {
        let mut lengths: Vec<usize> =
            (0..8).map(|_| random.usize(0..6) * random.usize(2..40)).collect();
        if round < 5 {
            lengths.push(70_001);
        }
        let blocks: Vec<Vec<u8>> =
            lengths.iter().map(|&length| (0..length).map(|_| random.u8(0..64)).collect()).collect();
        let mut system = mounted(TAPE, file(&recorded(format, &blocks)));
        let status = |block: &[u8]| if block.is_empty() { Status::EndOfFile } else { Status::Ok };
        for block in &blocks {
            assert_eq!(
                read(&mut system, TAPE, Operation::Read),
                (status(block), block.clone()),
                "{format}"
            );
        }
        assert_eq!(system.io.perform(TAPE, Operation::Read), Status::EndOfMedium);
        for block in blocks.iter().rev() {
            let backward = block.iter().rev().copied().collect();
            assert_eq!(
                read(&mut system, TAPE, Operation::ReadBackward),
                (status(block), backward),
                "{format}"
            );
        }
        assert_eq!(system.io.perform(TAPE, Operation::ReadBackward), Status::StartOfMedium);
    }
}

#[test]
fn writing_in_the_middle_ends_the_tape_there() {
    for format in TAPE_FORMATS {
        let mut system =
            mounted(TAPE, file(&recorded(format, &[vec![1; 5], vec![2; 7], vec![3; 9]])));
        system.io.perform(TAPE, Operation::Read);
        write(&mut system, TAPE, &[4; 3]);
        assert_eq!(contents(&system, TAPE), recorded(format, &[vec![1; 5], vec![4; 3]]));
    }
}

#[test]
fn a_cut_tape_gives_what_is_left_of_its_last_block_and_then_blank_tape() {
    for (format, offset, header) in
        [(Format::Simh, 14, 4), (Format::E11, 13, 4), (Format::Aws, 11, 6)]
    {
        let whole = recorded(format, &[vec![1; 5], vec![2; 7]]);
        for length in offset + 1..whole.len() {
            let left = vec![2; length.saturating_sub(offset + header).min(7)];
            let items = [(Status::Ok, &[1; 5][..]), (DataError, &left)];
            let mut system = assert_holds(TAPE, &whole[..length], &items);
            let notice = format!(
                "file: the tape is cut short or damaged at byte {offset}, read as {format}"
            );
            assert_eq!(system.io.take_notices(), [notice]);
        }
    }
}

#[test]
fn a_block_written_beyond_damage_takes_its_place_with_a_warning() {
    let whole = recorded(Format::Simh, &[vec![1; 5], vec![2; 7]]);
    let mut system = mounted(TAPE, file(&whole[..20]));
    assert_eq!([Read; 2].map(|it| system.io.perform(TAPE, it)), [Status::Ok, DataError]);
    write(&mut system, TAPE, &[3]);
    assert_eq!(contents(&system, TAPE), recorded(Format::Simh, &[vec![1; 5], vec![3]]));
    assert!(system.io.take_notices()[1].ends_with("over the damaged bytes 14 to 20"));
}

#[test]
fn gaps_half_gaps_and_notes_are_passed_both_ways() {
    let (gap, half, note) =
        (&[0xFE, 0xFF, 0xFF, 0xFF][..], &[0xFF, 0xFF][..], &counted(14, b"note")[..]);
    let (first, flagged) = (&counted(0, b"AA")[..], &counted(8, b"BB")[..]);
    for between in [vec![gap], vec![half, gap], vec![gap, half, gap, gap], vec![note, half, gap]] {
        let between = &between.concat()[..];
        let image = [between, first, between, flagged, between, &[0; 4], between, &[0xFF; 4]];
        assert_holds(
            TAPE,
            &image.concat(),
            &[(Status::Ok, b"AA"), (DataError, b"BB"), (EndOfFile, b"")],
        );
    }
}

#[test]
fn a_block_that_is_too_long_is_named_as_such() {
    let refusal = system().mount(TAPE, file(&counted(0, &vec![0; (1 << 22) + 2]))).unwrap_err();
    assert_eq!(refusal, "file: a block is too long (the limit is 4194304 frames) at byte 0");
}

#[test]
fn het_blocks_may_be_compressed_either_way_and_cut_into_chunks() {
    let text = b"CORE".repeat(500);
    let mut zlib = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::best());
    let mut bzip2 = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::best());
    zlib.write_all(&text).and(bzip2.write_all(&text)).unwrap();
    let (zlib, bzip2) = (zlib.finish().unwrap(), bzip2.finish().unwrap());
    let image = [
        chunk(&zlib, 0, 0xA1),
        chunk(&bzip2[..9], zlib.len(), 0x82),
        chunk(&bzip2[9..], 9, 0x22),
        chunk(b"not zlib", bzip2.len() - 9, 0xA1),
        chunk(b"plain", 8, 0xA0),
    ];
    let items =
        [(Status::Ok, &text[..]), (Status::Ok, &text), (DataError, b""), (Status::Ok, b"plain")];
    let mut system = assert_holds(TAPE, &image.concat(), &items);
    assert!(system.io.take_notices()[0].ends_with("cannot be decompressed"));
}

#[test]
fn a_tape_named_het_is_compressed_and_one_named_aws_is_not() {
    for (name, flags) in [("new.HET", 0xA1), ("new.aws", 0xA0)] {
        let mut system = mounted(TAPE, Mount { name: name.to_owned(), ..file(&[]) });
        write(&mut system, TAPE, &[0x40; 800]);
        assert_eq!(contents(&system, TAPE)[4], flags, "{name}");
    }
}

#[test]
fn an_aws_tape_without_links_backward_still_reads_backward() {
    let image = [chunk(b"one", 0, 0xA0), chunk(b"", 0, 0x40), chunk(b"three", 0, 0xA0)];
    assert_holds(
        TAPE,
        &image.concat(),
        &[(Status::Ok, b"one"), (EndOfFile, b""), (Status::Ok, b"three")],
    );
}

#[test]
fn a_p7b_mark_has_any_length_and_a_stray_parity_is_a_data_error() {
    let image = [0x81, 0x02, 0x8F, 0x0F, 0x0F, 0xCF, 0x4F, 0x81, 0x03, 0x04];
    let items = [
        (Status::Ok, &[1, 2][..]),
        (EndOfFile, &[]),
        (Status::Ok, &[0o17; 2]),
        (DataError, &[1, 3, 4]),
    ];
    assert_holds(TAPE6, &image, &items);
}

#[test]
fn six_bit_blocks_are_written_with_parity_and_read_with_or_without() {
    let mut system = mounted(TAPE6, file(&[]));
    for operation in [Operation::Write, Operation::WriteAlpha] {
        system.io.set_record(TAPE6, vec![1, 3]);
        system.io.perform(TAPE6, operation);
    }
    let (odd, even, bare) = (counted(0, &[1, 0x43]), counted(0, &[0x41, 3]), counted(0, &[1, 3]));
    assert_eq!(contents(&system, TAPE6), [&odd[..], &even].concat());

    let image = [odd, even, bare, counted(0, &[0x41, 0x43])].concat();
    for (parity, expected) in [
        (None, [Status::Ok, Status::Ok, Status::Ok, DataError]),
        (Some(Parity::Odd), [Status::Ok, DataError, Status::Ok, DataError]),
        (Some(Parity::Even), [DataError, Status::Ok, Status::Ok, DataError]),
    ] {
        let mut system = mounted(TAPE6, file(&image));
        for status in expected {
            assert_eq!(system.io.perform_checking(TAPE6, Read, parity), status, "{parity:?}");
            assert_eq!(system.io.record(TAPE6), [1, 3]);
        }
    }
}

#[test]
fn what_p7b_cannot_hold_is_warned_of() {
    for (frames, operation, warning) in [
        ([0xC1, 0xC2], Operation::Write, "keeps only six bits"),
        ([0o17, 0o17], Operation::WriteAlpha, "is a tape mark"),
    ] {
        let mut system = mounted(TAPE, Mount { format: Some(Format::P7b), ..file(&[]) });
        system.io.set_record(TAPE, frames.to_vec());
        system.io.perform(TAPE, operation);
        assert!(system.io.take_notices()[0].contains(warning));
    }
}
