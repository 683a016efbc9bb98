//! Runs a microprogrammed machine beside the instruction-level one that it `runs`, and compares
//! the two after each step.
//!
//! Devices and clocks belong to the microprogrammed machine alone. After a step in which they take
//! part, the other machine is given its state.

use std::collections::{BTreeSet, VecDeque};
use std::fmt;

use corewright_generator::diagnostic::Diagnostic;
use corewright_generator::document::Text;
use corewright_generator::microprogram::Microprogram;
use corewright_generator::model::Model;
use corewright_runtime::description::{Access, Memory};
use corewright_runtime::storage::Cells;
use corewright_runtime::{Limit, Machine, Stop};

/// How many of a step's last microwords a difference shows.
const LONGEST_TRACE: usize = 400;

/// How many differing cells of a memory it shows.
const MOST_CELLS: usize = 32;

/// Something's index in the microprogrammed machine, and in the other.
type Pair = (usize, usize);

pub struct Lockstep {
    reference: Machine,
    registers: Vec<Pair>,
    memories: Vec<Pair>,
    /// A register cell.
    intervened: Option<usize>,
    disturbed: Option<usize>,
    /// The compared registers as the step under way found them. Empty between steps.
    before: Vec<u128>,
    location: u64,
    was_disturbed: bool,
    trace: VecDeque<u64>,
    compared: u64,
    /// Steps that could not be compared, because a device or clock took part.
    copied: u64,
    /// The address of each microword that has run.
    pub reached: BTreeSet<u64>,
}

/// A step after which the machines differ.
pub struct Difference {
    /// The registers and cells that differ.
    pub names: Vec<String>,
    text: String,
}

impl fmt::Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl Lockstep {
    /// `reference` has not been powered on, so its clocks are still.
    pub fn new(model: &Model, machine: &Machine, reference: Machine) -> Result<Self, Diagnostic> {
        let keys = model.document.microprogram.as_ref().and_then(|keys| keys.lockstep.as_ref());
        let keys = keys.ok_or_else(|| {
            Diagnostic::general(format!("{} has no `microprogram.lockstep`", model.name()))
        })?;
        let (ours, theirs) = (machine.description(), reference.description().clone());
        let lacks = |name: &Text| {
            Diagnostic::new(
                &name.span,
                format!("{} or {} has none like this", ours.name, theirs.name),
            )
        };
        let register = |name: &Text| {
            let alike = |&(a, b): &Pair| ours.registers[a].width == theirs.registers[b].width;
            ours.register(name).zip(theirs.register(name)).filter(alike).ok_or_else(|| lacks(name))
        };
        let memory = |name: &Text| {
            let shape = |memory: &Memory| (memory.width, memory.size);
            let alike = |&(a, b): &Pair| shape(&ours.memories[a]) == shape(&theirs.memories[b]);
            ours.memory(name).zip(theirs.memory(name)).filter(alike).ok_or_else(|| lacks(name))
        };
        let flag = |name: &Text| ours.register(name).ok_or_else(|| lacks(name));
        let cell = |name: &Text| match ours.registers[flag(name)?].access {
            Access::Cell(cell) => Ok(cell),
            Access::Alias { .. } => Err(Diagnostic::new(&name.span, "this cannot be an alias")),
        };
        Ok(Self {
            reference,
            registers: keys.registers.iter().map(register).collect::<Result<_, _>>()?,
            memories: keys.memories.iter().map(memory).collect::<Result<_, _>>()?,
            intervened: keys.intervened.as_ref().map(cell).transpose()?,
            disturbed: keys.disturbed.as_ref().map(flag).transpose()?,
            before: Vec::new(),
            location: 0,
            was_disturbed: false,
            trace: VecDeque::new(),
            compared: 0,
            copied: 0,
            reached: BTreeSet::new(),
        })
    }

    /// The other machine, as the last step left it.
    pub fn reference(&mut self) -> &mut Machine {
        &mut self.reference
    }

    /// Call this whenever the host may have changed the machine.
    pub fn allow_for_host(&mut self, machine: &mut Machine) {
        match self.before.is_empty() {
            true => self.follow(machine),
            false => self.was_disturbed = true,
        }
    }

    /// Gives the other machine the same state.
    fn follow(&mut self, machine: &mut Machine) {
        for &(ours, theirs) in &self.registers {
            let value = machine.get_register(ours);
            // The widths are equal, and one that can only be read follows from the others.
            let _ = self.reference.set_register(theirs, value);
        }
        for &(ours, theirs) in &self.memories {
            match (machine.core().memory(ours), self.reference.core().memory(theirs)) {
                (Cells::Bytes(from), Cells::Bytes(to)) => to.copy_from_slice(from),
                (from, mut to) => (0..from.size()).for_each(|cell| to.store(cell, from.load(cell))),
            }
        }
        self.reference.resume();
    }

    /// Runs one whole step of both.
    pub fn step(
        &mut self,
        machine: &mut Machine,
        program: &Microprogram,
    ) -> Result<Stop, Difference> {
        let steps = machine.steps();
        loop {
            let stop = self.cycle(machine, program, u64::MAX)?;
            if stop != Stop::StepLimit || machine.steps() != steps {
                return Ok(stop);
            }
        }
    }

    /// Runs one microword, no later than a guest time, and compares if that ends a step.
    pub fn cycle(
        &mut self,
        machine: &mut Machine,
        program: &Microprogram,
        until: u64,
    ) -> Result<Stop, Difference> {
        if self.before.is_empty() {
            self.before = self.registers.iter().map(|pair| machine.get_register(pair.0)).collect();
            self.location = machine.location();
            self.was_disturbed = is_on(machine, self.disturbed);
            self.trace.clear();
        }
        let (steps, address) = (machine.steps(), machine.microword_address().unwrap_or_default());
        let time = machine.now();
        let stop = machine.run(Limit::cycles(1).until(until));
        if machine.now() != time && !matches!(stop, Stop::Idle | Stop::TimeLimit) {
            self.reached.insert(address);
            self.trace.push_back(address);
            if self.trace.len() > LONGEST_TRACE {
                self.trace.pop_front();
            }
        }
        if matches!(stop, Stop::Fault(_)) {
            self.before.clear();
        } else if machine.steps() != steps {
            let outcome = self.end_step(machine, program);
            self.before.clear();
            outcome?;
        }
        Ok(stop)
    }

    /// How many steps were compared, and how many microwords reached.
    pub fn summary(&self, program: &Microprogram) -> String {
        let usual = program.instructions().filter(|(_, word)| Microprogram::is_usual_mode(word));
        let reached: Vec<_> = usual.map(|(address, _)| self.reached.contains(&address)).collect();
        format!(
            "lockstep: {} steps agreed with {}, {} were not compared, and {} of {} microwords were reached",
            self.compared,
            self.reference.name(),
            self.copied,
            reached.iter().filter(|&&is_reached| is_reached).count(),
            reached.len()
        )
    }

    fn end_step(
        &mut self,
        machine: &mut Machine,
        program: &Microprogram,
    ) -> Result<(), Difference> {
        // The cell is cleared in place, since a change by the operator would end a wait.
        let cell =
            self.intervened.map(|cell| std::mem::take(&mut machine.core().registers()[cell]));
        if cell.unwrap_or(0) == 0 {
            let stop = self.reference.run(Limit::steps(1));
            let rows = self.rows(machine);
            if rows.is_empty() && !matches!(stop, Stop::Fault(_)) {
                self.compared += 1;
                return Ok(());
            }
            if !self.was_disturbed && !is_on(machine, self.disturbed) {
                return Err(self.difference(machine, program, rows, &stop));
            }
        }
        self.copied += 1;
        self.follow(machine);
        Ok(())
    }

    /// Nothing if the machines agree. Otherwise every register, and the cells that differ.
    fn rows(&mut self, machine: &mut Machine) -> Vec<[String; 4]> {
        let description = machine.description().clone();
        let mut rows = Vec::new();
        for &(ours, theirs) in &self.memories {
            let memory = &description.memories[ours];
            let (ours, theirs) =
                (machine.core().memory(ours), self.reference.core().memory(theirs));
            if matches!((&ours, &theirs), (Cells::Bytes(one), Cells::Bytes(other)) if one == other)
            {
                continue;
            }
            let differing = (0..memory.size).filter(|&cell| ours.load(cell) != theirs.load(cell));
            rows.extend(differing.take(MOST_CELLS).map(|cell| {
                let address = description.literal((cell * memory.block).into(), 2);
                let [ours, theirs] =
                    [&ours, &theirs].map(|m| description.digits(m.load(cell), memory.width));
                [format!("{}[{address}]", memory.name), String::new(), ours, theirs]
            }));
        }
        let values = self.registers.iter().zip(&self.before).map(|(&(ours, theirs), &before)| {
            (ours, [before, machine.get_register(ours), self.reference.get_register(theirs)])
        });
        let values: Vec<_> = values.collect();
        if rows.is_empty() && values.iter().all(|(_, [_, ours, theirs])| ours == theirs) {
            return rows;
        }
        let registers = values.into_iter().map(|(index, values)| {
            let register = &description.registers[index];
            let [before, ours, theirs] =
                values.map(|value| description.digits(value, register.width));
            [register.name.clone(), before, ours, theirs]
        });
        registers.chain(rows).collect()
    }

    fn difference(
        &self,
        machine: &Machine,
        program: &Microprogram,
        rows: Vec<[String; 4]>,
        stop: &Stop,
    ) -> Difference {
        let description = machine.description();
        let (ours, theirs) = (machine.name(), self.reference.name());
        let location = description.digits(self.location.into(), description.address_width());
        let mut text =
            format!("{ours} and {theirs} differ after step {}, at {location}\n", machine.steps());
        if let Stop::Fault(message) = stop {
            text += &format!("{theirs} stopped: {message}\n");
        }
        let heading = ["", "before", ours, theirs].map(str::to_owned);
        let width = rows.iter().flatten().chain(&heading).map(String::len).max().unwrap_or(0);
        for (index, row @ [_, _, ours, theirs]) in [&heading].into_iter().chain(&rows).enumerate() {
            text += if index > 0 && ours != theirs { "\n*" } else { "\n " };
            text.extend(row.iter().map(|cell| format!(" {cell:>width$}")));
        }
        text += "\n\nmicro-trace:";
        text.extend(self.trace.iter().map(|&address| format!("\n  {}", program.describe(address))));
        let differing = rows.into_iter().filter(|[_, _, ours, theirs]| ours != theirs);
        let names = differing.map(|[name, ..]| name).collect();
        Difference { names, text }
    }
}

fn is_on(machine: &mut Machine, flag: Option<usize>) -> bool {
    flag.is_some_and(|flag| machine.get_register(flag) != 0)
}
