//! The slots of microwords that were loaded at run time, and so have no function of their own.

/// A slot of `BYTES` bytes for each address. `COUNT` is a power of two, which saves a bounds check.
pub struct Microslots<const COUNT: usize, const BYTES: usize> {
    /// A copy of the running word's, which the host reaches without a pointer.
    current: [u8; BYTES],
    all: Box<[[u8; BYTES]; COUNT]>,
}

impl<const COUNT: usize, const BYTES: usize> Default for Microslots<COUNT, BYTES> {
    fn default() -> Self {
        Self { current: [0; BYTES], all: crate::storage::filled([0; BYTES]) }
    }
}

impl<const COUNT: usize, const BYTES: usize> Microslots<COUNT, BYTES> {
    #[inline(always)]
    pub fn select(&mut self, slot: u64) {
        self.current = self.all[slot as usize % COUNT];
    }

    /// Of the slot that is selected.
    #[inline(always)]
    pub fn operand<const LENGTH: usize>(&self, _slot: u64, offset: usize) -> u64 {
        super::read::<LENGTH>(&self.current[offset..])
    }

    #[inline(always)]
    pub fn set_operand<const LENGTH: usize>(&mut self, slot: u64, offset: usize, value: u64) {
        super::write::<LENGTH>(&mut self.all[slot as usize % COUNT][offset..], value)
    }
}
