//! The seventh track of a six-bit tape, which an image keeps in bit 6 of each byte.

const DATA: u8 = 0o77;
const CHECK: u8 = 0o100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::io) enum Parity {
    /// Binary.
    Odd,
    /// Alpha.
    Even,
}

impl Parity {
    pub fn of(byte: u8) -> Self {
        if (byte & (CHECK | DATA)).count_ones() % 2 == 1 { Self::Odd } else { Self::Even }
    }

    /// The frame's six bits, with the check bit that gives them this parity.
    pub fn add_to(self, frame: u8) -> u8 {
        if Self::of(frame & DATA) == self { frame & DATA } else { frame & DATA | CHECK }
    }
}

/// Many images were made without the seventh track, and leave its bit clear.
pub(super) fn is_recorded(bytes: &[u8]) -> bool {
    bytes.iter().any(|byte| byte & CHECK != 0)
}

pub(super) fn remove(bytes: &mut [u8]) {
    bytes.iter_mut().for_each(|byte| *byte &= DATA);
}
