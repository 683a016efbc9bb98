//! Registers and constant tables.

use corewright_generator::program::{Array, Comparison};
use corewright_runtime::word::mask;
use cranelift_codegen::ir::types::I64;

use super::layout::{Kind, Pointer};
use super::path::Held;
use super::values::{NOTHING, Val};
use super::{Builder, emit};

impl Builder<'_> {
    pub(super) fn register_pointer(&mut self, cell: usize) -> Pointer {
        self.pointer(self.layout.registers + size_of::<u64>() * cell, Kind::Registers)
    }

    pub(super) fn most_in(&self, cell: usize) -> u64 {
        mask(self.knowledge.description.cells[cell].width)
    }

    pub(super) fn register(&mut self, cell: usize) -> Val {
        if let Some(held) = self.path.registers.get(&cell) {
            return held.val;
        }
        let pointer = self.register_pointer(cell);
        let val = Val::Word(self.load(I64, pointer), self.most_in(cell));
        self.path.registers.insert(cell, Held { val, is_dirty: false });
        val
    }

    pub(super) fn set_register(&mut self, cell: usize, val: Val) {
        if self.path.registers.get(&cell).is_none_or(|held| held.val != val) {
            self.path.registers.insert(cell, Held { val, is_dirty: true });
        }
    }

    /// Stores those of these cells that are dirty.
    pub(super) fn spill(&mut self, is_wanted: impl Fn(usize) -> bool) {
        let held = self
            .path
            .registers
            .iter_mut()
            .filter(|(cell, held)| held.is_dirty && is_wanted(**cell));
        let dirty = held.map(|(&cell, held)| {
            held.is_dirty = false;
            (cell, held.val)
        });
        for (cell, val) in Vec::from_iter(dirty) {
            let (value, pointer) = (self.word(val), self.register_pointer(cell));
            self.store(value, pointer);
        }
    }

    /// The dirty cells of an array, with their indexes. Where it may, it stores them instead.
    fn dirty_elements(&mut self, array: Array) -> Vec<(usize, Val, Val)> {
        if self.path.is_committed {
            self.spill(|cell| array.cells().contains(&cell));
        }
        let dirty = self.path.registers.range(array.cells()).filter(|(_, held)| held.is_dirty);
        dirty
            .map(|(&cell, held)| (cell, Val::Constant((cell - array.first) as u128), held.val))
            .collect()
    }

    /// Whether an index is within an array, and an index that is.
    fn clamped(&mut self, index: Val, count: u128) -> (Val, cranelift_codegen::ir::Value) {
        let is_within = self.compare(Comparison::Less, index, Val::Constant(count));
        let safe = self.select(is_within, index, NOTHING);
        (is_within, self.word(safe))
    }

    pub(super) fn element(&mut self, array: Array, index: Val) -> Val {
        let dirty = self.dirty_elements(array);
        let (is_within, safe) = self.clamped(index, array.count.into());
        let first = self.register_pointer(array.first);
        let pointer = self.indexed(first, safe, 8);
        let loaded = Val::Word(self.load(I64, pointer), self.most_in(array.first));
        dirty.into_iter().fold(self.select(is_within, loaded, NOTHING), |others, (_, own, val)| {
            let is_it = self.compare(Comparison::Equal, index, own);
            self.select(is_it, val, others)
        })
    }

    pub(super) fn set_element(&mut self, array: Array, val: Val, index: Val) {
        let dirty = self.dirty_elements(array);
        self.path.registers.retain(|cell, _| !array.cells().contains(cell));
        for (cell, own, old) in dirty {
            let is_it = self.compare(Comparison::Equal, index, own);
            let val = self.select(is_it, val, old);
            self.set_register(cell, val);
        }
        let is_within = self.compare(Comparison::Less, index, Val::Constant(array.count.into()));
        let (first, index) = (self.register_pointer(array.first), self.word(index));
        let mut pointer = self.indexed(first, index, 8);
        if is_within != Val::Constant(1) {
            let sink = self.number(self.layout.sink.wrapping_sub(pointer.offset as usize) as u64);
            pointer.base = emit!(self, select(self.truth(is_within), pointer.base, sink));
        }
        let value = self.word(val);
        self.store_undoably(&[(value, pointer)]);
    }

    pub(super) fn table(&mut self, table: usize, index: Val) -> Val {
        let values = &self.knowledge.program.tables[table];
        let Some(&most) = values.iter().max() else { return NOTHING };
        let (is_within, safe) = self.clamped(index, values.len() as u128);
        let first = self.pointer(values.as_ptr().expose_provenance(), Kind::Other);
        let pointer = self.indexed(first, safe, 16);
        let loaded = self.load_value(pointer, most);
        self.select(is_within, loaded, NOTHING)
    }

    /// From a `u128` of the host.
    pub(super) fn load_value(&mut self, from: Pointer, most: u128) -> Val {
        match u64::try_from(most) {
            Ok(most) => Val::Word(self.load(I64, from), most),
            Err(_) => Val::Wide(self.load(I64, from), self.load(I64, from.plus(8))),
        }
    }

    pub(super) fn store_value(&mut self, val: Val, to: Pointer) {
        let (low, high) = self.halves(val);
        for (half, to) in [(low, to), (high, to.plus(8))] {
            let value = self.word(half);
            self.store(value, to);
        }
    }
}
