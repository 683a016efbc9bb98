//! The state of one device's path to storage, and its answers to the processor's instructions.

use super::control_unit::ControlUnit;
use super::program::{Launch, Path, Program, Progress, STEP_TIME, Storage};
use super::words::bare_status_word;
use super::words::status::*;
use crate::io::Io;
use crate::io::saved::saved_as;

/// The answer to an instruction, which becomes its condition code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Available,
    StatusWord(u64),
    Busy,
    NotOperational,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
enum Activity {
    #[default]
    Idle,
    Working(Program),
    /// The program is over, and this status word awaits the processor.
    Ended(u64),
    /// Only the device is at work. It will end with this status.
    Detached(u16),
}

/// A method that returns a time asks for [`Subchannel::step`] that many nanoseconds later.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subchannel {
    control_unit: ControlUnit,
    activity: Activity,
    /// Status that the device holds until its channel is free: attention, or a late device end.
    held: u16,
}

saved_as!(enum Activity = Activity { Idle, Working(program), Ended(word), Detached(status) });
saved_as!(struct Subchannel = Subchannel { control_unit, activity, held });

impl Subchannel {
    pub fn new(device: u8) -> Self {
        Self { control_unit: ControlUnit::new(device), activity: Activity::Idle, held: 0 }
    }

    pub fn is_working(&self) -> bool {
        matches!(self.activity, Activity::Working(_))
    }

    pub fn has_ended(&self) -> bool {
        matches!(self.activity, Activity::Ended(_))
    }

    pub fn is_occupied(&self) -> bool {
        self.is_working() || self.has_ended()
    }

    /// Whether a program has something to tell, as against the device alone.
    pub fn program_interrupts(&self) -> bool {
        match &self.activity {
            Activity::Working(program) => program.wants_interruption,
            _ => self.has_ended(),
        }
    }

    pub fn device_interrupts(&self) -> bool {
        self.held != 0 && self.activity == Activity::Idle
    }

    /// Clears the condition that interrupts, and gives its status word.
    pub fn take_interruption(&mut self) -> u64 {
        match &mut self.activity {
            Activity::Working(program) => {
                program.wants_interruption = false;
                program.interim_status_word()
            }
            &mut Activity::Ended(word) => {
                self.activity = Activity::Idle;
                word
            }
            _ => bare_status_word(std::mem::take(&mut self.held)),
        }
    }

    /// The caller has found the subchannel unoccupied.
    pub fn start(
        &mut self,
        mut program: Program,
        storage: Storage,
        io: &mut Io,
    ) -> (Answer, Option<u64>) {
        let stored = |status| Answer::StatusWord(bare_status_word(status));
        if self.activity != Activity::Idle {
            return (stored(BUSY), None);
        }
        if self.held != 0 {
            return (stored(BUSY | std::mem::take(&mut self.held)), None);
        }
        match program.launch(&mut Path { storage, io, control_unit: &mut self.control_unit }) {
            Launch::Running(progress) => (Answer::Available, self.follow(program, progress)),
            Launch::Over(status) => (stored(status), None),
            Launch::Detached(outcome) => {
                self.activity = Activity::Detached(DEVICE_END | outcome.status);
                (
                    stored(CHANNEL_END | program.interruption_bit()),
                    Some(outcome.time.max(STEP_TIME)),
                )
            }
        }
    }

    pub fn test(&mut self, io: &Io) -> Answer {
        match self.activity {
            Activity::Working(_) => Answer::Busy,
            Activity::Detached(_) => Answer::StatusWord(bare_status_word(BUSY)),
            Activity::Idle if self.held == 0 => match self.control_unit.test(io) {
                0 => Answer::Available,
                status => Answer::StatusWord(bare_status_word(status)),
            },
            _ => Answer::StatusWord(self.take_interruption()),
        }
    }

    pub fn halt(&mut self, io: &mut Io) -> Option<u64> {
        let Activity::Working(program) = &mut self.activity else { return None };
        program.halt();
        io.clear_record(self.control_unit.device);
        Some(STEP_TIME)
    }

    pub fn step(&mut self, storage: Storage, io: &mut Io) -> Option<u64> {
        match std::mem::take(&mut self.activity) {
            Activity::Working(mut program) => {
                let progress =
                    program.step(&mut Path { storage, io, control_unit: &mut self.control_unit });
                return self.follow(program, progress);
            }
            Activity::Detached(status) => self.held |= status,
            unchanged => self.activity = unchanged,
        }
        None
    }

    pub fn line_typed(&self) -> Option<u64> {
        matches!(&self.activity, Activity::Working(program) if program.awaits_operator())
            .then_some(STEP_TIME)
    }

    pub fn request_attention(&mut self) {
        self.held |= ATTENTION;
    }

    pub fn become_ready(&mut self) {
        self.control_unit.end_of_deck_told = false;
        self.held |= DEVICE_END;
    }

    fn follow(&mut self, program: Program, progress: Progress) -> Option<u64> {
        self.activity = match progress {
            Progress::Ended => Activity::Ended(program.final_status_word()),
            _ => Activity::Working(program),
        };
        match progress {
            Progress::After(time) => Some(time),
            _ => None,
        }
    }
}
