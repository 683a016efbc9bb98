//! Tells which checked behaviour two specs share, so that it need not be run.

use std::hash::{DefaultHasher, Hash, Hasher};

use corewright_generator::Spec;
use corewright_generator::program::{Expr, FunctionId, Op};

/// A hash of each function and all that it calls, in which nothing depends on how a spec numbers
/// its parts. Instructions and micro-orders are not part of what dispatches them.
pub(super) struct Fingerprints<'a> {
    spec: &'a Spec,
    known: Vec<Option<u64>>,
}

impl<'a> Fingerprints<'a> {
    pub(super) fn new(spec: &'a Spec) -> Self {
        Self { spec, known: vec![None; spec.program.functions.len()] }
    }

    pub(super) fn of(&mut self, functions: &[FunctionId]) -> Vec<u64> {
        functions.iter().map(|function| self.function(*function)).collect()
    }

    fn function(&mut self, function: FunctionId) -> u64 {
        if let Some(known) = self.known[function] {
            return known;
        }
        let (spec, mut hasher) = (self.spec, DefaultHasher::new());
        spec.program.functions[function].body.walk(&mut |expr| self.add(expr, &mut hasher));
        *self.known[function].insert(hasher.finish())
    }

    fn add(&mut self, expr: &Expr, hasher: &mut DefaultHasher) {
        let (spec, cells) = (self.spec, &self.spec.description.cells);
        (std::mem::discriminant(&expr.op), expr.width, expr.operands.len()).hash(hasher);
        match &expr.op {
            Op::Register(cell) | Op::SetRegister(cell) => cells[*cell].name.hash(hasher),
            Op::Element(array) | Op::SetElement(array) => {
                (&cells[array.first].name, array.count).hash(hasher);
            }
            Op::Table(table) => spec.tables[*table].values.hash(hasher),
            Op::Loop { .. } | Op::Microword(_) => {}
            Op::For { counter, reversed, .. } => (counter, reversed).hash(hasher),
            Op::Unpack { function, into } => (self.function(*function), into).hash(hasher),
            Op::Call(function) => match spec.program.orders.iter().find(|own| own.1 == *function) {
                Some((order, _)) => order.hash(hasher),
                None => self.function(*function).hash(hasher),
            },
            other => other.hash(hasher),
        }
    }
}
