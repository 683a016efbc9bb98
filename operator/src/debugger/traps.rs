//! Breakpoints and watchpoints, and the search for them in the past.

use corewright_runtime::trap::{self, Test};

use super::history::Moment;
use super::views::await_cycle;
use crate::failure::Result;
use crate::script::values::{Comparison, Place};
use crate::session::Session;
use crate::target::Target;

#[derive(Clone, Copy)]
pub(super) enum Trigger {
    /// The next instruction is at this address, or anywhere.
    Arrival(Option<u64>),
    /// A place no longer has this value.
    Change(Place, u128),
}

pub(super) struct Trap {
    pub number: u64,
    /// The command that set it.
    pub text: String,
    pub trigger: Trigger,
    pub condition: Option<Comparison>,
}

#[derive(Default)]
pub(crate) struct Traps {
    pub(super) all: Vec<Trap>,
    /// How many there have been.
    pub(super) count: u64,
    /// What a `wait` looks for after each step.
    pub goal: Option<Comparison>,
}

impl Traps {
    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn has_breakpoint_at(&self, address: u64) -> bool {
        self.all
            .iter()
            .any(|trap| matches!(trap.trigger, Trigger::Arrival(Some(at)) if at == address))
    }

    /// Has the watchpoints look for changes from now on.
    pub fn arm(&mut self, target: &mut Target) -> Result {
        for trap in &mut self.all {
            if let Trigger::Change(place, value) = &mut trap.trigger {
                *value = target.read(*place)?;
            }
        }
        Ok(())
    }

    /// They and the goal, as conditions at which the machine returns. A watchpoint's own condition
    /// is left to [`Self::sprung`], which must see every change.
    pub fn for_machine(&self, target: &Target) -> Vec<trap::Trap> {
        let each = self.all.iter().map(|trap| match trap.trigger {
            Trigger::Arrival(address) => {
                let arrival =
                    address.map(|at| Test::new(trap::Place::Location, u128::eq, at.into()));
                arrival.into_iter().chain(trap.condition.map(|own| own.test(target))).collect()
            }
            Trigger::Change(place, value) => {
                vec![Comparison { place, relation: u128::ne, value }.test(target)]
            }
        });
        each.chain(self.goal.map(|goal| vec![goal.test(target)])).collect()
    }

    /// Why the machine must stop, if it must. Breakpoints count only when it `has_stepped`.
    pub fn sprung(&mut self, target: &mut Target, has_stepped: bool) -> Result<Option<String>> {
        match self.sprung_watchpoint(target)? {
            None if has_stepped => self.sprung_breakpoint(target),
            found => Ok(found),
        }
    }

    fn sprung_breakpoint(&self, target: &mut Target) -> Result<Option<String>> {
        for trap in &self.all {
            if let Trigger::Arrival(address) = trap.trigger
                && address.is_none_or(|address| address == target.machine.location())
                && trap.applies(target)?
            {
                return Ok(Some(format!("breakpoint {}", trap.number)));
            }
        }
        Ok(None)
    }

    fn sprung_watchpoint(&mut self, target: &mut Target) -> Result<Option<String>> {
        let mut found = None;
        for trap in &mut self.all {
            let Trigger::Change(place, old) = trap.trigger else { continue };
            let new = target.read(place)?;
            trap.trigger = Trigger::Change(place, new);
            if new != old && found.is_none() && trap.applies(target)? {
                let change = target.change_text(place, old, new);
                found = Some(format!("watchpoint {}: {change}", trap.number));
            }
        }
        Ok(found)
    }
}

impl Trap {
    fn applies(&self, target: &mut Target) -> Result<bool> {
        self.condition.map_or(Ok(true), |condition| condition.holds(target))
    }
}

impl Session {
    /// Goes back to the last breakpoint, or to just before the last step that a watchpoint sees.
    /// If there is none, it goes back as far as it can.
    pub(super) fn go_back_to_trap(&mut self) -> Result<Option<String>> {
        self.begin_history();
        let mut end = self.target.machine.steps();
        while let Some(history) = &self.history
            && end > history.first_step()
            && !self.traps.is_empty()
        {
            let start = history.stretch_before(end);
            self.go_to(Moment::Step(start))?;
            self.traps.arm(&mut self.target)?;
            // Only a stretch that has a trap in it need be taken step by step.
            let traps = self.traps.for_machine(&self.target);
            if !self.target.machine.is_sprung(&traps)
                && !self.replay_to_trap(Moment::Step(end), &traps)?
            {
                end = start;
                continue;
            }
            self.go_to(Moment::Step(start))?;
            let mut last = None;
            for step in start..end {
                let arrival = self.traps.sprung_breakpoint(&mut self.target)?;
                self.replay_to(Moment::Step(step + 1))?;
                if let Some(cause) = self.traps.sprung_watchpoint(&mut self.target)?.or(arrival) {
                    last = Some((step, cause));
                }
            }
            if let Some((step, cause)) = last {
                self.go_to(Moment::Step(step))?;
                return Ok(Some(cause));
            }
            end = start;
        }
        self.go_to(Moment::Step(0))?;
        Ok(None)
    }

    /// Who last changed a place, and when. The machine is left where it is.
    pub(super) fn last_change(&mut self, place: Place) -> Result<String> {
        let (here, value) = (Moment::Cycle(self.target.machine.cycles()), self.target.read(place)?);
        let trigger = Trigger::Change(place, value);
        let watch = Trap { number: 0, text: String::new(), trigger, condition: None };
        let traps = std::mem::replace(&mut self.traps.all, vec![watch]);
        let transcript = self.transcript.take();
        let found = self.go_back_to_trap().and_then(|found| match found {
            Some(_) => self.blame(place),
            None => {
                let (name, value) = self.target.describe(place, value);
                Ok(format!("{name} has been {value} since step {}", self.target.machine.steps()))
            }
        });
        let returned = self.go_to(here);
        (self.traps.all, self.transcript) = (traps, transcript);
        returned.and(found)
    }

    /// Says what changes a place between now and the end of the next step.
    fn blame(&mut self, place: Place) -> Result<String> {
        let (step, old) = (self.target.machine.steps(), self.target.read(place)?);
        await_cycle(&mut self.target.machine);
        let before = self.target.read(place)?;
        let instruction = self.target.next_instruction_text(self.host.files());
        self.target.machine.run(corewright_runtime::Limit::steps(1));
        let after = self.target.read(place)?;
        self.go_to(Moment::Step(step + 1))?;
        let new = self.target.read(place)?;
        let change = self.target.change_text(place, old, new);
        Ok(match new {
            _ if new != after => {
                format!("the operator or a device changed {change} after step {}", step + 1)
            }
            _ if new == before => {
                format!("a channel or a clock changed {change} after step {step}")
            }
            _ => format!("step {} changed {change}:\n{instruction}", step + 1),
        })
    }
}
