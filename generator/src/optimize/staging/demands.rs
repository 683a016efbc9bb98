//! What the effects of some behaviour demand of a decoded instruction that runs it.

use crate::optimize::fetch::Fetch;
use crate::program::Effects;

#[derive(Clone, Copy)]
pub(super) struct Demands {
    /// It uses the time or the position, or may be abandoned, so those must be spilled for it.
    pub spill: bool,
    pub moves: bool,
    /// It may change a steady register.
    pub invalidates: bool,
    /// It may store into a cell that was decoded.
    pub stores: bool,
    /// It changes something besides its locals.
    pub acts: bool,
}

impl Demands {
    pub fn of(effects: &Effects, fetch: &Fetch) -> Self {
        let moves = fetch.position.iter().any(|&cell| effects.may_write(cell));
        let reads_position = fetch.position.iter().any(|&cell| effects.reads.contains(cell));
        let Effects { dispatches, serves, uses_time, abandons, loops, .. } = *effects;
        let needs_machine = dispatches || serves || uses_time || abandons || loops;
        Self {
            spill: needs_machine || moves || reads_position,
            moves,
            invalidates: dispatches || fetch.steady.iter().any(|&cell| effects.may_write(cell)),
            stores: effects.may_store(0),
            acts: needs_machine || effects.acts() || !effects.writes.is_clear(),
        }
    }
}
