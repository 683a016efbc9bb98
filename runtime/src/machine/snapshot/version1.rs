//! Version 1 of the snapshot file, and its migration to version 2.
//!
//! It gave sizes as words in a `shape`, and devices only by their numbers. Where the two versions
//! are alike, this uses the types of version 2.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::pages::Contents;
use super::schema::{self, Handler, Processors, State};
use crate::io::Kind;
use crate::io::saved::schema::{self as devices, Chained, Channel, Unit};

#[derive(Deserialize)]
pub struct File {
    machine: String,
    steps: u64,
    cycles: u64,
    now: u64,
    /// Such as `register A`: `30 bits`, `memory mem`: `512 cells of 30 bits` and `device lp`: `a printer`.
    shape: BTreeMap<String, String>,
    registers: BTreeMap<String, Vec<u64>>,
    processors: Processors,
    interrupts: Interrupts,
    events: Events,
    fault: Option<String>,
    memories: BTreeMap<String, Contents>,
    io: Io,
    notes: String,
}

#[derive(Deserialize)]
struct Interrupts {
    /// A bit for each level.
    pending: [u64; 4],
}

#[derive(Deserialize)]
struct Events {
    jobs: Vec<(u64, Job)>,
}

#[derive(Deserialize)]
struct Job {
    handler: Handler,
    values: [u64; 2],
}

#[derive(Deserialize)]
struct Io {
    /// In the order of their names.
    units: Vec<Unit>,
    channels: Vec<Channel>,
    chained: Chained,
    activity: u64,
}

impl File {
    /// The state and the notes, or nothing if the shape does not agree with the rest.
    pub fn migrate(self) -> Option<(State, String)> {
        let word = |part: String, index: usize| self.shape.get(&part)?.split(' ').nth(index);
        let register = |(name, values): (String, Vec<u64>)| {
            let bits = word(format!("register {name}"), 0)?.parse().ok()?;
            Some((name, schema::Register { bits, values }))
        };
        let memory = |(name, contents): (String, Contents)| {
            let size = word(format!("memory {name}"), 0)?.parse().ok()?;
            let bits = word(format!("memory {name}"), 3)?.parse().ok()?;
            Some((name, schema::Memory { bits, size, contents }))
        };
        let names = self.shape.keys().filter_map(|part| part.strip_prefix("device "));
        let device = |(name, unit): (&str, Unit)| {
            let kind = Kind::named(word(format!("device {name}"), 1)?)?;
            Some(devices::Device { name: name.to_owned(), kind, size: None, unit })
        };
        let Io { units, channels, chained, activity } = self.io;
        if names.clone().count() != units.len() {
            return None;
        }
        let devices = names.zip(units).map(device).collect::<Option<_>>()?;
        let is_pending =
            |level: &u8| self.interrupts.pending[usize::from(level / 64)] >> (level % 64) & 1 == 1;
        let job = |(due, Job { handler, values })| schema::Job { due, handler, values };
        let state = State {
            options: Default::default(),
            machine: self.machine,
            steps: self.steps,
            cycles: self.cycles,
            now: self.now,
            registers: self.registers.into_iter().map(register).collect::<Option<_>>()?,
            memories: self.memories.into_iter().map(memory).collect::<Option<_>>()?,
            processors: self.processors,
            interrupts: (0..=u8::MAX).filter(is_pending).collect(),
            jobs: self.events.jobs.into_iter().map(job).collect(),
            fault: self.fault,
            io: devices::Io { devices, channels, chained, activity },
        };
        Some((state, self.notes))
    }
}
