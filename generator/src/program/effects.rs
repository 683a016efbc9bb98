//! What behaviour may do, summed over everything that it calls.

use fixedbitset::FixedBitSet;

use super::{Expr, Function, Op};

#[derive(Clone, Debug, Default)]
pub struct Effects {
    /// Register cells. What a decoder runs is not counted: see `dispatches`.
    pub reads: FixedBitSet,
    pub writes: FixedBitSet,
    /// Those of them that it reaches by an index.
    pub indexed: FixedBitSet,
    pub writes_by_index: bool,
    /// Memories.
    pub loads: FixedBitSet,
    pub stores: FixedBitSet,
    /// It hands a word to a decoder or runs a microword, and so may do anything.
    pub dispatches: bool,
    pub serves: bool,
    pub uses_time: bool,
    /// By `abandon` or `fault`, even within a `try`.
    pub abandons: bool,
    pub faults: bool,
    /// A loop can end in a fault too.
    pub loops: bool,
    /// In operations, with every call counted as a copy of its function.
    pub size: usize,
}

impl Effects {
    /// A function comes after those that it calls, so one pass is enough.
    pub fn of_functions(functions: &[Function]) -> Vec<Self> {
        let mut all = Vec::with_capacity(functions.len());
        for function in functions {
            all.push(Self::of(&function.body, &all));
        }
        all
    }

    pub fn of(expr: &Expr, callees: &[Self]) -> Self {
        let mut effects = Self::default();
        expr.walk(&mut |inner| effects.add(&inner.op, callees));
        effects
    }

    /// Apart from its operands.
    pub fn of_operation(op: &Op, callees: &[Self]) -> Self {
        let mut effects = Self::default();
        effects.add(op, callees);
        effects
    }

    pub fn may_write(&self, cell: usize) -> bool {
        self.dispatches || self.writes.contains(cell)
    }

    pub fn may_store(&self, memory: usize) -> bool {
        self.dispatches || self.serves || self.stores.contains(memory)
    }

    /// Whether it may change more than its locals, the time and registers that it names outright.
    pub fn acts(&self) -> bool {
        self.dispatches
            || self.serves
            || self.faults
            || self.writes_by_index
            || !self.stores.is_clear()
    }

    fn add(&mut self, op: &Op, callees: &[Self]) {
        self.size = self.size.saturating_add(1);
        match *op {
            Op::Register(cell) => self.reads.grow_and_insert(cell),
            Op::SetRegister(cell) => self.writes.grow_and_insert(cell),
            Op::Element(array) => {
                self.reads.extend(array.cells());
                self.indexed.extend(array.cells());
            }
            Op::SetElement(array) => {
                self.writes.extend(array.cells());
                self.indexed.extend(array.cells());
                self.writes_by_index = true;
            }
            Op::Load { memory, .. } | Op::Mismatch(memory) => self.loads.grow_and_insert(memory),
            Op::Store { memory, .. } | Op::Copy(memory) => self.stores.grow_and_insert(memory),
            Op::Dispatch { .. } | Op::Microword(_) => self.dispatches = true,
            Op::Service(_) => self.serves = true,
            Op::Elapse | Op::Now => self.uses_time = true,
            Op::Abandon => self.abandons = true,
            Op::Fault(_) => (self.abandons, self.faults) = (true, true),
            Op::Loop { .. } | Op::For { .. } => self.loops = true,
            Op::Call(callee) | Op::Unpack { function: callee, .. } => self.join(&callees[callee]),
            _ => {}
        }
    }

    fn join(&mut self, other: &Self) {
        self.reads.union_with(&other.reads);
        self.writes.union_with(&other.writes);
        self.indexed.union_with(&other.indexed);
        self.loads.union_with(&other.loads);
        self.stores.union_with(&other.stores);
        self.writes_by_index |= other.writes_by_index;
        self.dispatches |= other.dispatches;
        self.serves |= other.serves;
        self.uses_time |= other.uses_time;
        self.abandons |= other.abandons;
        self.faults |= other.faults;
        self.loops |= other.loops;
        self.size = self.size.saturating_add(other.size);
    }
}
