//! Conditions on which a run returns to the host: breakpoints, watchpoints and awaited values.

use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// The storage address of the current processor's next instruction.
    Location,
    /// The register is one of the description's.
    Register {
        processor: usize,
        register: usize,
    },
    Cell {
        memory: usize,
        cell: u64,
    },
}

/// Compares what a place holds with a value, as plain bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Test {
    pub place: Place,
    /// Whether it passes when the place is below, equal to and above the value.
    pub passes: [bool; 3],
    pub value: u128,
}

impl Test {
    pub fn new(place: Place, relation: fn(&u128, &u128) -> bool, value: u128) -> Self {
        Self { place, passes: [0, 1, 2].map(|sample| relation(&sample, &1)), value }
    }

    pub fn accepts(&self, held: u128) -> bool {
        match held.cmp(&self.value) {
            Ordering::Less => self.passes[0],
            Ordering::Equal => self.passes[1],
            Ordering::Greater => self.passes[2],
        }
    }
}

/// It is sprung while all its tests pass.
pub type Trap = Vec<Test>;
