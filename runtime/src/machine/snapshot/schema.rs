//! A machine as version 2 of the snapshot file holds it.
//!
//! These types, with those of [`Contents`] and of the devices, are the file format: a field may be
//! added if it has a default, and any other change needs a new version and a migration.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::pages::Contents;
use crate::io::saved::schema::{Io, data};

data! {
    pub struct State {
        pub machine: String,
        /// Those that were off their defaults.
        #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
        pub options: BTreeMap<String, String>,
        pub steps: u64,
        pub cycles: u64,
        pub now: u64,
        pub registers: BTreeMap<String, Register>,
        pub memories: BTreeMap<String, Memory>,
        pub processors: Processors,
        /// The levels that are pending.
        pub interrupts: Vec<u8>,
        /// In the order in which they will be done.
        pub jobs: Vec<Job>,
        pub fault: Option<String>,
        pub io: Io,
    }

    pub struct Register {
        pub bits: u32,
        /// One for each processor, or one if they share it.
        pub values: Vec<u64>,
    }

    pub struct Memory {
        pub bits: u32,
        pub size: u64,
        pub contents: Contents,
    }

    pub struct Processors {
        pub all: Vec<Processor>,
        pub current: usize,
        pub turn_end: u64,
        #[serde(default)]
        pub stretch_began: u64,
    }

    pub struct Processor {
        pub activity: Activity,
        pub alerted: bool,
        pub time: u64,
    }

    pub enum Activity {
        Running,
        Waiting,
        Halted,
    }

    pub struct Job {
        pub due: u64,
        pub handler: Handler,
        pub values: [u64; 2],
    }

    pub enum Handler {
        /// An event of the spec.
        Event(Arc<str>),
        /// The next move of a channel.
        Service(Arc<str>),
    }
}

impl State {
    /// What a file says that no machine could have come to.
    pub fn fault(&self) -> Option<&'static str> {
        // They must have room to count on.
        let counts = [self.steps, self.cycles, self.io.activity];
        let is_sound_memory = |memory: &Memory| memory.contents.suits(memory.size, memory.bits);
        if counts.iter().any(|&count| count > u64::MAX / 2) {
            Some("a count is too large")
        } else if self.processors.current >= self.processors.all.len() {
            Some("it is the turn of a processor that it lacks")
        } else if !self.memories.values().all(is_sound_memory) {
            Some("a memory does not hold what its size says")
        } else if self.jobs.len() > crate::events::CAPACITY {
            Some("too many events are pending")
        } else {
            self.io.fault()
        }
    }
}
