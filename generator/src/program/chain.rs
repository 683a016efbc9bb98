//! The operations that the optimiser adds for [decoded instructions](corewright_runtime::decoded).
//! No behaviour is lowered to them, so the interpreter never meets one.

/// The operands of each are given in brackets.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Chain {
    /// (address): the fetch reads this many cells
    NoteFetch(u32),
    /// (slot): the value at this offset
    Operand(usize),
    /// (slot, value)
    SetOperand(usize),
    /// (index): the register cell that lies a byte's worth past this one
    Cell(usize),
    /// (value, index)
    SetCell(usize),
    /// (fuel, nanoseconds): the fuel that is then left
    Spend,
    /// (fuel): as much as makes this step the last of its chain
    Drain,
    /// (slot, fuel): for code outside the step, and for the case that it abandons the step
    PutAway,
    /// The fuel, and the slot, after such code.
    Refill,
    Slot,
    /// Whether a steady register, or a cell that was decoded, has changed.
    IsUnsettled,
    /// What no word that is decoded can reach.
    Never,
}

impl Chain {
    /// How much of a slot a value takes.
    pub fn operand_bytes(width: u32) -> usize {
        width.div_ceil(8).next_power_of_two() as usize
    }

    pub(super) fn only_computes(&self) -> bool {
        matches!(self, Self::Operand(_) | Self::Cell(_) | Self::IsUnsettled)
    }
}
