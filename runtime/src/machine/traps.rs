//! Runs that end at a breakpoint, a watchpoint or an awaited value.

use super::Machine;
use crate::engine::Budget;
use crate::trap::{Place, Test, Trap};

impl Machine {
    /// Runs cycles of the current processor, and returns whether the last ended a step. No turns of
    /// an idle loop are skipped, since a trap may lie in one.
    pub(super) fn run_toward(&mut self, traps: &[Trap], budget: &mut Budget) -> bool {
        let current = self.current_processor();
        let is_elsewhere = |test: &Test| matches!(test.place, Place::Register { processor, .. } if processor != current);
        if !traps.iter().flatten().any(is_elsewhere) {
            return self.core.run_to_trap(budget, traps);
        }
        // The engine holds another processor's registers, so each step is looked at from here.
        let steps = budget.steps;
        budget.spend_part(1, u64::MAX, |part| self.core.run(part));
        budget.steps < steps
    }

    #[doc(hidden)]
    pub fn is_sprung(&mut self, traps: &[Trap]) -> bool {
        traps.iter().any(|trap| trap.iter().all(|test| test.accepts(self.held_in(test.place))))
    }

    fn held_in(&mut self, place: Place) -> u128 {
        match place {
            Place::Location => self.location().into(),
            Place::Register { processor, register } => self.get_register_of(processor, register),
            Place::Cell { memory, cell } => self.core.load(memory, cell),
        }
    }
}
