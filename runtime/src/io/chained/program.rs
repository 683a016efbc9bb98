//! Runs a channel program: fetches and checks command words, moves data, and chains.
//! Each step serves one command word, so a program that loops for ever still lets time pass.

use super::control_unit::{Command, ControlUnit, Motion, Outcome};
use super::words::status::*;
use super::words::{ADDRESS_MASK, CommandWord, flag, status_word};
use crate::io::Io;
use crate::io::saved::saved_as;
use crate::protection::key_permits;
use crate::storage::Cells;

/// The least time between two steps, in nanoseconds.
pub const STEP_TIME: u64 = 20_000;

/// Main storage as a channel sees it. An error is the channel's status bit.
pub struct Storage<'a, 'b> {
    /// Main storage is the first.
    pub memories: &'a mut [Cells<'b>],
    /// Which memory holds the storage keys, and how many bytes each covers.
    pub keys: Option<(usize, u64)>,
    pub stored: &'a mut Option<(u64, u64)>,
}

impl Storage<'_, '_> {
    fn main(&self, address: u32) -> Result<&Cells<'_>, u16> {
        self.memories.first().filter(|main| u64::from(address) < main.size()).ok_or(PROGRAM_CHECK)
    }

    fn load(&self, address: u32) -> Result<u8, u16> {
        Ok(self.main(address)?.load(address.into()) as u8)
    }

    fn store(&mut self, address: u32, byte: u8, key: u8) -> Result<(), u16> {
        self.main(address)?;
        if let Some((keys, block)) = self.keys {
            let lock = self.memories[keys].load(u64::from(address) / block);
            if !key_permits(key.into(), lock as u64) {
                return Err(PROTECTION_CHECK);
            }
        }
        self.memories[0].store(address.into(), byte.into());
        let (first, last) = self.stored.unwrap_or((u64::MAX, 0));
        *self.stored = Some((first.min(address.into()), last.max(address.into())));
        Ok(())
    }

    fn command_word(&self, address: u32) -> Result<CommandWord, u16> {
        if !address.is_multiple_of(8) {
            return Err(PROGRAM_CHECK);
        }
        (address..address + 8)
            .try_fold(0, |bits: u64, address| Ok(bits << 8 | u64::from(self.load(address)?)))
            .map(CommandWord::from_bits)
    }
}

/// What a program works on.
pub struct Path<'a, 'b> {
    pub storage: Storage<'a, 'b>,
    pub io: &'a mut Io,
    pub control_unit: &'a mut ControlUnit,
}

/// What a program does after a step.
pub enum Progress {
    /// Another step is due in this many nanoseconds.
    After(u64),
    AwaitsOperator,
    Ended,
}

/// How a program's first command went.
pub enum Launch {
    Running(Progress),
    /// The program is over already, with this status.
    Over(u16),
    /// An immediate command has freed the channel, and the device works on alone.
    Detached(Outcome),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Phase {
    AwaitingLine,
    Input {
        backward: bool,
    },
    Output(Motion),
    #[default]
    Ending,
}

#[derive(Clone, Copy, PartialEq)]
enum Reason {
    Start,
    CommandChaining,
    DataChaining,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    key: u8,
    next_command: u32,
    word: CommandWord,
    phase: Phase,
    /// The device's record, and how much of it has gone to storage.
    record: Vec<u8>,
    taken: usize,
    /// What the present command has met so far.
    status: u16,
    /// A program-controlled interruption has been asked for and not yet taken.
    pub wants_interruption: bool,
}

saved_as!(enum Phase = ProgramPhase { AwaitingLine, Input { backward }, Output(motion), Ending });
saved_as!(struct Program = Program {
    key, next_command, word, phase, record, taken, status, wants_interruption
});

impl Program {
    /// The program that a channel address word names, or the status that refuses it.
    pub fn at(address_word: u32, storage: &Storage) -> Result<Self, u16> {
        if address_word & 0x0F00_0000 != 0 {
            return Err(PROGRAM_CHECK);
        }
        let mut program = Self {
            key: (address_word >> 28) as u8,
            next_command: address_word & ADDRESS_MASK,
            ..Self::default()
        };
        program.fetch(storage, Reason::Start)?;
        Ok(program)
    }

    /// Reads 24 bytes to location 0, and chains to the command word that they put at 8.
    pub fn initial_load() -> Self {
        let flags = flag::CHAIN_COMMAND | flag::SUPPRESS_LENGTH;
        let word = CommandWord { code: 0x02, address: 0, flags, count: 24 };
        Self { next_command: 8, word, ..Self::default() }
    }

    pub fn launch(&mut self, path: &mut Path) -> Launch {
        match path.control_unit.select(path.io, self.word.code) {
            Err(status) => Launch::Over(status | self.interruption_bit()),
            Ok(Command::Control(Motion::Stay)) if !self.word.chains_command() => {
                Launch::Over(ENDED | self.interruption_bit())
            }
            Ok(Command::Control(motion)) if !self.word.chains_command() => {
                Launch::Detached(path.control_unit.control(path.io, motion))
            }
            Ok(command) => Launch::Running(self.begin(command, path)),
        }
    }

    pub fn step(&mut self, path: &mut Path) -> Progress {
        match self.phase {
            Phase::AwaitingLine => self.begin(Command::Read, path),
            Phase::Input { backward } => self.step_input(backward, path),
            Phase::Output(motion) => self.step_output(motion, path),
            Phase::Ending => self.end_command(path),
        }
    }

    pub fn awaits_operator(&self) -> bool {
        self.phase == Phase::AwaitingLine
    }

    /// Cuts the transfer short: the next step ends the program.
    pub fn halt(&mut self) {
        self.word.flags = 0;
        self.phase = Phase::Ending;
    }

    pub fn interruption_bit(&self) -> u16 {
        if self.wants_interruption { PROGRAM_CONTROLLED } else { 0 }
    }

    pub fn interim_status_word(&self) -> u64 {
        status_word(self.key, self.next_command, PROGRAM_CONTROLLED, self.word.count)
    }

    pub fn final_status_word(&self) -> u64 {
        let status = self.status | self.interruption_bit();
        status_word(self.key, self.next_command, status, self.word.count)
    }

    fn fetch(&mut self, storage: &Storage, reason: Reason) -> Result<(), u16> {
        let mut word = self.next_word(storage)?;
        if word.is_transfer_in_channel() && reason != Reason::Start {
            storage.command_word(word.address)?;
            self.next_command = word.address;
            word = self.next_word(storage)?;
        }
        let lacks_command = word.names_no_command() && reason != Reason::DataChaining;
        let malformed = word.count == 0 || word.has(flag::UNASSIGNED);
        if word.is_transfer_in_channel() || lacks_command || malformed {
            return Err(PROGRAM_CHECK);
        }
        self.wants_interruption |= word.has(flag::INTERRUPT);
        self.word = word;
        Ok(())
    }

    fn next_word(&mut self, storage: &Storage) -> Result<CommandWord, u16> {
        let address = self.next_command;
        self.next_command = (address + 8) & ADDRESS_MASK;
        storage.command_word(address)
    }

    fn begin(&mut self, command: Command, path: &mut Path) -> Progress {
        let backward = command == Command::ReadBackward;
        let (phase, record, outcome) = match command {
            Command::Read | Command::ReadBackward => {
                let Some((record, outcome)) = path.control_unit.read(path.io, backward) else {
                    self.phase = Phase::AwaitingLine;
                    return Progress::AwaitsOperator;
                };
                (Phase::Input { backward }, record, outcome)
            }
            Command::Sense => (
                Phase::Input { backward },
                path.control_unit.sense_bytes(path.io),
                Outcome::default(),
            ),
            Command::Write(motion) => (Phase::Output(motion), Vec::new(), Outcome::default()),
            Command::Control(motion) => {
                (Phase::Ending, Vec::new(), path.control_unit.control(path.io, motion))
            }
        };
        (self.phase, self.record, self.taken, self.status) = (phase, record, 0, outcome.status);
        Progress::After(outcome.time.max(STEP_TIME))
    }

    fn step_input(&mut self, backward: bool, path: &mut Path) -> Progress {
        match self.fill_area(backward, &mut path.storage) {
            Ok(true) => return Progress::After(STEP_TIME),
            Ok(false) => self.judge_length(self.taken < self.record.len()),
            Err(check) => self.status |= check,
        }
        self.end_command(path)
    }

    fn step_output(&mut self, motion: Motion, path: &mut Path) -> Progress {
        match self.empty_area(path.control_unit.capacity(path.io), &path.storage) {
            Ok(true) => return Progress::After(STEP_TIME),
            Ok(false) => self.judge_length(false),
            Err(check) => self.status |= check,
        }
        if self.record.is_empty() {
            return self.end_command(path);
        }
        let outcome = path.control_unit.write(path.io, std::mem::take(&mut self.record), motion);
        self.status |= outcome.status;
        self.phase = Phase::Ending;
        Progress::After(outcome.time.max(STEP_TIME))
    }

    /// Moves the record into the command word's area. Returns whether another area follows.
    fn fill_area(&mut self, backward: bool, storage: &mut Storage) -> Result<bool, u16> {
        while let (1.., Some(&byte)) = (self.word.count, self.record.get(self.taken)) {
            if !self.word.has(flag::SKIP) {
                storage.store(self.word.address, byte, self.key)?;
            }
            self.taken += 1;
            self.count_byte(if backward { -1 } else { 1 });
        }
        self.chain_data(storage)
    }

    /// Adds the command word's area to the record. Returns whether another area follows.
    fn empty_area(&mut self, capacity: usize, storage: &Storage) -> Result<bool, u16> {
        while self.word.count > 0 && self.record.len() < capacity {
            self.record.push(storage.load(self.word.address)?);
            self.count_byte(1);
        }
        self.chain_data(storage)
    }

    fn count_byte(&mut self, direction: i32) {
        self.word.address = self.word.address.wrapping_add_signed(direction) & ADDRESS_MASK;
        self.word.count -= 1;
    }

    fn chain_data(&mut self, storage: &Storage) -> Result<bool, u16> {
        let chains = self.word.count == 0 && self.word.has(flag::CHAIN_DATA);
        if chains {
            self.fetch(storage, Reason::DataChaining)?;
        }
        Ok(chains)
    }

    fn judge_length(&mut self, device_has_more: bool) {
        if (device_has_more || self.word.count > 0) && !self.word.suppresses_length() {
            self.status |= INCORRECT_LENGTH;
        }
    }

    /// Any unusual status breaks a chain of commands.
    fn end_command(&mut self, path: &mut Path) -> Progress {
        if self.status != 0 || !self.word.chains_command() {
            self.status |= ENDED;
            return Progress::Ended;
        }
        let selected = self
            .fetch(&path.storage, Reason::CommandChaining)
            .and_then(|()| path.control_unit.select(path.io, self.word.code));
        match selected {
            Ok(command) => self.begin(command, path),
            Err(status) => {
                self.status = status;
                Progress::Ended
            }
        }
    }
}
