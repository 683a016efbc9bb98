//! Plants one fault, and finds out which checks catch it.

use corewright_documents::diff::Sieve;
use corewright_generator::Spec;
use corewright_generator::program::Program;

use super::faults::{Fault, Kind, Planter};
use super::suite::Suite;

pub struct Judge<'a> {
    pub spec: &'a Spec,
    pub planter: Planter,
    pub suite: Suite,
    pub sieve: Option<Sieve>,
    /// Whether the diff is left out once an example or a case has failed.
    pub stops_early: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Verdict {
    pub diff: bool,
    /// By an example or a case.
    pub values: bool,
    /// Scripts run only where the others have caught nothing.
    pub scripts: bool,
}

impl Verdict {
    pub fn together(self) -> bool {
        self.diff || self.values
    }
}

impl Judge<'_> {
    /// `None` if the checker refuses the fault, or it leaves the checked program as it was.
    pub fn verdict(&self, fault: &Fault) -> Option<Verdict> {
        let faulty = self.planter.plant(fault)?;
        let changed = (fault.kind != Kind::Encoding)
            .then(|| changed_functions(&self.spec.program, &faulty.program));
        let changed = changed.as_deref();
        if changed.is_some_and(<[usize]>::is_empty) {
            return None;
        }
        let values = self.suite.values_catch(&faulty, changed);
        let sieve = self.sieve.as_ref().filter(|_| !(values && self.stops_early));
        let diff = sieve.is_some_and(|sieve| {
            let touched = changed.map(|changed| touched(self.spec, changed));
            // A recipe that no longer fits the spec fails the diff too.
            sieve.contradicts(&faulty, touched.as_deref()).unwrap_or(true)
        });
        let scripts = !diff && !values && self.suite.scripts_catch(&faulty, changed);
        Some(Verdict { diff, values, scripts })
    }
}

/// Of the original's functions. Where a fault renumbers them, more are named than have changed.
fn changed_functions(original: &Program, faulty: &Program) -> Vec<usize> {
    let is_changed = |&index: &usize| {
        faulty.functions.get(index).is_none_or(|new| new.body != original.functions[index].body)
    };
    (0..original.functions.len()).filter(is_changed).collect()
}

/// For each instruction and micro-order, whether it calls a changed function.
fn touched(spec: &Spec, changed: &[usize]) -> Vec<bool> {
    let program = &spec.program;
    let reaches = |roots: Vec<usize>| {
        let reached = program.reachable(roots);
        changed.iter().any(|&function| reached[function])
    };
    let is_common = program.microword.is_some_and(|word| changed.contains(&word));
    let entries = spec.instructions_and_orders().enumerate();
    let each = entries.map(|(index, entry)| match program.instructions.get(index) {
        Some(&function) => reaches(vec![function]),
        None => {
            let is_own = |name: &str| name.split("::").next() == Some(&entry.name);
            let phases = program.orders.iter().filter(|(name, _)| is_own(name));
            is_common || reaches(phases.map(|(_, function)| *function).collect())
        }
    });
    each.collect()
}
