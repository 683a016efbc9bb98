//! Control units: what each command code means to each kind of device, and the sense bytes.

use super::words::status::{UNIT_CHECK, UNIT_EXCEPTION};
use crate::io::saved::saved_as;
use crate::io::{Io, Kind, Operation, Status};

const COMMAND_REJECT: u8 = 0x80;
const INTERVENTION_REQUIRED: u8 = 0x40;
const EQUIPMENT_CHECK: u8 = 0x10;
const DATA_CHECK: u8 = 0x08;

// The second sense byte of a tape.
/// Without it, a supervisor takes a short block with a data check for noise, and reads on.
const TAPE_NOT_NOISE: u8 = 0x80;
const TAPE_READY: u8 = 0x40;
const TAPE_NOT_READY: u8 = 0x20;
const TAPE_AT_LOAD_POINT: u8 = 0x08;
const TAPE_PROTECTED: u8 = 0x02;

/// The channel of a carriage tape that marks the foot of the page.
const OVERFLOW_CHANNEL: u8 = 12;

/// Where a tape or console ends a write that data chaining would carry on for ever.
const LONGEST_RECORD: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    Read,
    ReadBackward,
    Sense,
    /// Writes a record, and then moves the medium.
    Write(Motion),
    /// An immediate command, which moves no data.
    Control(Motion),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Stay,
    Lines(u8),
    ToChannel(u8),
    Rewind,
    Unload,
    Erase,
    WriteMark,
    Block { backward: bool },
    File { backward: bool },
}

saved_as!(enum Motion = Motion {
    Stay, Lines(lines), ToChannel(channel), Rewind, Unload, Erase, WriteMark, Block { backward }, File { backward }
});

impl Command {
    fn decode(kind: Kind, code: u8) -> Option<Self> {
        use {Command::*, Motion::*};
        Some(match (kind, code) {
            (_, 0x03) => Control(Stay),
            (_, 0x04) => Sense,
            (Kind::Console, 0x01) | (Kind::Tape, 0x01) => Write(Stay),
            (Kind::Console, 0x09) => Write(Lines(1)),
            (Kind::Console, 0x0A) | (Kind::Tape, 0x02) => Read,
            (Kind::Console, 0x0B) => Control(Stay),
            (Kind::Tape, 0x0C) => ReadBackward,
            (Kind::Tape, 0x07) => Control(Rewind),
            (Kind::Tape, 0x0F) => Control(Unload),
            (Kind::Tape, 0x17) => Control(Erase),
            (Kind::Tape, 0x1F) => Control(WriteMark),
            (Kind::Tape, 0x27 | 0x37) => Control(Block { backward: code == 0x27 }),
            (Kind::Tape, 0x2F | 0x3F) => Control(File { backward: code == 0x2F }),
            // Density, parity and the choice of a stacker mean nothing to a file.
            (Kind::Tape, _) if code & 7 == 3 => Control(Stay),
            (Kind::CardReader | Kind::CardPunch, _) if code & 3 == 3 => Control(Stay),
            (Kind::CardReader, _) if code & 0x23 == 2 => Read,
            (Kind::CardPunch, _) if code & 0x23 == 1 => Write(Stay),
            (Kind::Printer, _) if code & 7 == 1 => Write(Self::carriage(code >> 3)?),
            (Kind::Printer, _) if code & 7 == 3 => Control(Self::carriage(code >> 3)?),
            _ => return None,
        })
    }

    fn carriage(modifier: u8) -> Option<Motion> {
        match modifier {
            0..=3 => Some(Motion::Lines(modifier)),
            0x11..=0x1C => Some(Motion::ToChannel(modifier - 0x10)),
            _ => None,
        }
    }

    fn changes_medium(self) -> bool {
        matches!(self, Self::Write(_) | Self::Control(Motion::Erase | Motion::WriteMark))
    }
}

/// What a device did: its status bits besides the two ends, and the nanoseconds that it took.
#[derive(Clone, Copy, Default)]
pub struct Outcome {
    pub status: u16,
    pub time: u64,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ControlUnit {
    pub device: u8,
    sense: u8,
    /// A reader has given the one unit exception that follows its last card.
    pub end_of_deck_told: bool,
}

saved_as!(struct ControlUnit = ControlUnit { device, sense, end_of_deck_told });

impl ControlUnit {
    pub fn new(device: u8) -> Self {
        Self { device, ..Self::default() }
    }

    fn is_ready(&self, io: &Io) -> bool {
        let deck_just_ended = io.kind(self.device) == Some(Kind::CardReader)
            && io.position(self.device) > 0
            && !self.end_of_deck_told;
        io.is_ready(self.device) || deck_just_ended
    }

    fn unit_check(&mut self, sense: u8) -> u16 {
        self.sense = sense;
        UNIT_CHECK
    }

    /// The status with which an idle device answers a test.
    pub fn test(&mut self, io: &Io) -> u16 {
        if self.is_ready(io) { 0 } else { self.unit_check(INTERVENTION_REQUIRED) }
    }

    /// Accepts a command, or refuses it with a status.
    pub fn select(&mut self, io: &Io, code: u8) -> Result<Command, u16> {
        match io.kind(self.device).and_then(|kind| Command::decode(kind, code)) {
            None => Err(self.unit_check(COMMAND_REJECT)),
            Some(Command::Sense) => Ok(Command::Sense),
            Some(_) if !self.is_ready(io) => Err(self.unit_check(INTERVENTION_REQUIRED)),
            Some(command) if command.changes_medium() && io.is_protected(self.device) => {
                Err(self.unit_check(COMMAND_REJECT))
            }
            Some(command) => {
                if command != Command::Control(Motion::Stay) {
                    self.sense = 0;
                }
                Ok(command)
            }
        }
    }

    pub fn sense_bytes(&self, io: &Io) -> Vec<u8> {
        let when = |condition: bool, bit: u8| if condition { bit } else { 0 };
        let ready = self.is_ready(io);
        let first = self.sense & !INTERVENTION_REQUIRED | when(!ready, INTERVENTION_REQUIRED);
        if io.kind(self.device) != Some(Kind::Tape) {
            return vec![first];
        }
        let mounted = TAPE_READY
            | when(self.sense & DATA_CHECK != 0, TAPE_NOT_NOISE)
            | when(io.position(self.device) == 0, TAPE_AT_LOAD_POINT)
            | when(io.is_protected(self.device), TAPE_PROTECTED);
        vec![first, if ready { mounted } else { TAPE_NOT_READY }, 0, 0, 0, 0]
    }

    /// The most bytes that the device takes in one write.
    pub fn capacity(&self, io: &Io) -> usize {
        let settings = io.settings(self.device);
        let unit_record = settings.filter(|it| matches!(it.kind, Kind::Printer | Kind::CardPunch));
        unit_record.map_or(LONGEST_RECORD, |settings| settings.columns)
    }

    fn is_at_foot_of_page(&self, io: &Io) -> bool {
        let printer = io.unit(self.device).zip(io.settings(self.device));
        printer.is_some_and(|(unit, settings)| unit.printer.is_at(OVERFLOW_CHANNEL, settings))
    }

    /// The next record in the order of its arrival, or nothing while a console awaits its line.
    pub fn read(&mut self, io: &mut Io, backward: bool) -> Option<(Vec<u8>, Outcome)> {
        let mut outcome = Outcome::default();
        let record = match self.perform(io, reading(backward), &mut outcome) {
            Status::Waiting => return None,
            status if io.delivers(self.device, status) => io.record(self.device).to_vec(),
            _ => Vec::new(),
        };
        Some((record, outcome))
    }

    pub fn write(&mut self, io: &mut Io, record: Vec<u8>, then: Motion) -> Outcome {
        let mut outcome = Outcome::default();
        io.set_record(self.device, record);
        if self.perform(io, Operation::Write, &mut outcome) == Status::Ok {
            self.move_medium(io, then, &mut outcome);
        }
        outcome
    }

    pub fn control(&mut self, io: &mut Io, motion: Motion) -> Outcome {
        let mut outcome = Outcome::default();
        self.move_medium(io, motion, &mut outcome);
        outcome
    }

    fn move_medium(&mut self, io: &mut Io, motion: Motion, outcome: &mut Outcome) {
        let operation = match motion {
            Motion::Stay => return,
            Motion::Lines(lines) => {
                for _ in 0..lines {
                    self.perform(io, Operation::Space(1), outcome);
                    if self.is_at_foot_of_page(io) {
                        outcome.status |= UNIT_EXCEPTION;
                    }
                }
                return;
            }
            Motion::File { backward } => {
                while self.space_block(io, backward, outcome) == Status::Ok {}
                outcome.status &= !UNIT_EXCEPTION;
                return;
            }
            Motion::Block { backward } => {
                self.space_block(io, backward, outcome);
                return;
            }
            Motion::ToChannel(channel) => Operation::Skip(channel),
            Motion::Rewind => Operation::Rewind,
            Motion::Unload => Operation::Unload,
            Motion::Erase => Operation::Erase,
            Motion::WriteMark => Operation::WriteMark,
        };
        self.perform(io, operation, outcome);
    }

    /// Spacing does not look at the data, and so finds no fault in them.
    fn space_block(&mut self, io: &mut Io, backward: bool, outcome: &mut Outcome) -> Status {
        let status = io.perform(self.device, reading(backward));
        self.record(io, if status == Status::DataError { Status::Ok } else { status }, outcome)
    }

    fn perform(&mut self, io: &mut Io, operation: Operation, outcome: &mut Outcome) -> Status {
        let status = io.perform(self.device, operation);
        self.record(io, status, outcome)
    }

    fn record(&mut self, io: &Io, status: Status, outcome: &mut Outcome) -> Status {
        outcome.time += io.duration(self.device);
        outcome.status |= match status {
            Status::Ok | Status::Waiting => 0,
            Status::EndOfFile => UNIT_EXCEPTION,
            Status::EndOfMedium if io.kind(self.device) == Some(Kind::CardReader) => {
                self.end_of_deck_told = true;
                UNIT_EXCEPTION
            }
            // A real reel would run off its end. A data check would be retried, perhaps for ever.
            Status::EndOfMedium => self.unit_check(EQUIPMENT_CHECK),
            Status::DataError => self.unit_check(DATA_CHECK),
            Status::StartOfMedium => self.unit_check(0),
            Status::NotReady => self.unit_check(INTERVENTION_REQUIRED),
            Status::Protected | Status::Rejected => self.unit_check(COMMAND_REJECT),
        };
        status
    }
}

fn reading(backward: bool) -> Operation {
    if backward { Operation::ReadBackward } else { Operation::Read }
}
