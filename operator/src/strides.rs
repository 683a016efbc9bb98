//! The loop that looks at the machine between strides: for breakpoints, watchpoints,
//! `wait PLACE == VALUE` and the counts of instructions.

use corewright_runtime::Stop;

use crate::failure::{Failure, Result};
use crate::session::Session;

impl Session {
    /// Runs a slice in as many strides as the traps and the counts need. It ends early, as if its
    /// steps were done, when the goal of a `wait` holds.
    pub(crate) fn run_watched(&mut self, steps: u64, cycles: u64, until: u64) -> Result<Stop> {
        let has_traps = !self.traps.is_empty() || self.traps.goal.is_some();
        if !has_traps && self.profile.is_none() {
            return self.run_stride(steps, cycles, until, &[]);
        }
        let (first_step, first_cycle) = (self.machine().steps(), self.machine().cycles());
        // The machine ends a stride at a trap by itself, but a trace or a microscope does not.
        let is_stepwise = has_traps && (self.microscope.is_some() || self.options.trace.is_some());
        self.traps.arm(&mut self.target)?;
        loop {
            let (before, is_replay) = (self.machine().steps(), self.is_replaying());
            let longest = if is_stepwise { 1 } else { steps - (before - first_step) };
            let profile = self.profile.as_mut().filter(|_| !is_replay);
            let stride = profile.map_or(u64::MAX, |profile| profile.sample(&mut self.target));
            let stride = stride.min(longest).min(steps);
            let spent = self.machine().cycles() - first_cycle;
            let left = if cycles == u64::MAX { cycles } else { cycles - spent };
            let traps = self.traps.for_machine(&self.target);
            let stop = self.run_stride(stride, left, until, &traps)?;
            let taken = self.machine().steps() - before;
            if let Some(profile) = self.profile.as_mut().filter(|_| !is_replay) {
                profile.count(taken, &self.target.tools);
            }
            // After these two, more has happened since the last step, such as a change of turn.
            let has_stepped = taken > 0 && !matches!(stop, Stop::TimeLimit | Stop::Idle);
            if !matches!(stop, Stop::Fault(_))
                && let Some(cause) = self.traps.sprung(&mut self.target, has_stepped)?
            {
                return Err(Failure::Trapped(cause));
            }
            let is_over = self.machine().steps() - first_step >= steps
                || self.machine().cycles() - first_cycle >= cycles
                || self.traps.goal.map_or(Ok(false), |goal| goal.holds(&mut self.target))?;
            if stop != Stop::StepLimit || taken < stride || is_over {
                return Ok(stop);
            }
        }
    }
}
