//! The contract between the runtime and an engine: generated code, the interpreter or the JIT.

use std::any::Any;

use crate::code_watch::CodeWatch;
use crate::description::Entry;
use crate::storage::Cells;
use crate::system::System;
use crate::trap::Trap;

/// How often a loop of behaviour may go round before that is a fault.
pub const LOOP_LIMIT: u32 = 1 << 20;

/// How deeply instructions may execute one another.
pub const NESTING_LIMIT: u32 = 100;

/// The message of the fault at [`LOOP_LIMIT`]; the loop's place in the spec follows it.
pub const ENDLESS_LOOP: &str = "a step never ends: it is stuck in the loop at";

/// The message of the fault at [`NESTING_LIMIT`].
pub const ENDLESS_NESTING: &str = "a step never ends: instructions execute one another without end";

/// What an engine may still do. It counts both down.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    pub steps: u64,
    pub cycles: u64,
}

impl Budget {
    pub fn is_spent(self) -> bool {
        self.steps == 0 || self.cycles == 0
    }

    /// Returns whether that was the last.
    #[inline(always)]
    pub fn spend_cycle(&mut self, ends_step: bool) -> bool {
        self.steps -= u64::from(ends_step);
        self.cycles -= 1;
        self.is_spent()
    }

    /// Runs on at most so many of its steps and cycles, and returns the cycles that were taken.
    #[inline(always)]
    pub fn spend_part(&mut self, steps: u64, cycles: u64, run: impl FnOnce(&mut Self)) -> u64 {
        let allowed = Self { steps: self.steps.min(steps), cycles: self.cycles.min(cycles) };
        let mut left = allowed;
        run(&mut left);
        self.steps -= allowed.steps - left.steps;
        self.cycles -= allowed.cycles - left.cycles;
        allowed.cycles - left.cycles
    }
}

/// Holds a machine's state and runs its behaviour. Its registers, memories and system stay at
/// their addresses for as long as it does.
pub trait Core: Any + Send {
    fn system(&mut self) -> &mut System;

    fn registers(&mut self) -> &mut [u64];

    /// The index is one of the description's.
    fn memory(&mut self, index: usize) -> Cells<'_>;

    /// Reads a cell. Unlike [`Core::memory`], it leaves what was decoded or compiled in force.
    fn load(&mut self, memory: usize, address: u64) -> u128;

    /// It hears of every store by behaviour or a channel into main storage.
    fn code_watch(&mut self) -> &mut CodeWatch;

    /// Runs at least one cycle, and then more until the budget is spent or the deadline is reached.
    fn run(&mut self, budget: &mut Budget);

    /// The same, keeping nothing decoded, for an engine that changes the state between two calls.
    fn run_undecoded(&mut self, budget: &mut Budget) {
        self.run(budget)
    }

    /// The same, but it returns no later than after the first step that leaves a trap sprung, and
    /// says whether its last cycle ended a step. The traps name no registers but those that are here.
    fn run_to_trap(&mut self, budget: &mut Budget, _traps: &[Trap]) -> bool {
        let steps = budget.steps;
        budget.spend_part(1, u64::MAX, |part| self.run_undecoded(part));
        budget.steps < steps
    }

    /// Runs a hook, event, button or alias. `None` means that it was abandoned.
    fn call(&mut self, entry: Entry, values: [u128; 2]) -> Option<u128>;

    /// Runs a service of the runtime on this core's state.
    fn serve(&mut self, service: usize, values: &[u64]) -> u64;

    /// Tells a core with compiled microcode that the host has changed the control store.
    fn control_store_changed(&mut self) {}
}
