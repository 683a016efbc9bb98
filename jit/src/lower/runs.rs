//! `copy` and `mismatch`. Short runs of bytes of a known length are worth code of their own.

use corewright_generator::program::{Binary, Comparison, Expr, Unary};
use corewright_runtime::word::mask;

use super::storage::pieces;
use super::values::{NOTHING, Val};
use super::{Builder, Flow};

const LONGEST_INLINE: u128 = 32;

impl Builder<'_> {
    fn short_run(&self, memory: usize, count: Val) -> Option<u32> {
        match count {
            Val::Constant(count @ 1..=LONGEST_INLINE)
                if self.layout.memories[memory].cell_bytes == 1 =>
            {
                Some(count as u32)
            }
            _ => None,
        }
    }

    fn either_passes_end(&mut self, memory: usize, starts: [Val; 2], count: u32) -> Val {
        let [first, second] = starts.map(|start| self.passes_end(memory, start, count));
        // A constant address past the end must leave no usual case, which would make a pointer of it.
        if [first, second].contains(&Val::Constant(1)) {
            Val::Constant(1)
        } else {
            self.or(first, second)
        }
    }

    pub(super) fn copy(&mut self, expr: &Expr, memory: usize, values: &[Val]) -> Flow<Val> {
        // An overlap that repeats the source is common enough not to deserve a side exit.
        self.path.is_committed = true;
        let Some(count) = self.short_run(memory, values[2]) else {
            return self.call_rust(expr, values);
        };
        let (to, from) = (values[0], values[1]);
        self.note_touched();
        self.unless_unusual(expr, values, |builder, unusual| {
            let passes_end = builder.either_passes_end(memory, [to, from], count);
            unusual(builder, passes_end)?;
            let above = builder.binary(Binary::Subtract, to, from, 64);
            let repeats = builder.compare(Comparison::Less, above, Val::Constant(count.into()));
            let meets_code = if memory == 0 { builder.meets_code(to, count) } else { NOTHING };
            let either = builder.or(repeats, meets_code);
            unusual(builder, either)?;
            let [to, from] = [to, from].map(|address| builder.cell_pointer(memory, address));
            for (offset, host) in pieces(count) {
                let value = builder.load(host, from.plus(offset));
                builder.store(value, to.plus(offset));
            }
            Ok(NOTHING)
        })
    }

    pub(super) fn mismatch(&mut self, expr: &Expr, memory: usize, values: &[Val]) -> Flow<Val> {
        let Some(count) = self.short_run(memory, values[2]) else {
            return self.call_rust(expr, values);
        };
        self.unless_unusual(expr, values, |builder, unusual| {
            let passes_end = builder.either_passes_end(memory, [values[0], values[1]], count);
            unusual(builder, passes_end)?;
            let starts = [0, 1].map(|side| builder.cell_pointer(memory, values[side]));
            let mut equal = Val::Constant(count.into());
            for (offset, host) in pieces(count).into_iter().rev() {
                let [left, right] = starts.map(|start| {
                    Val::Word(builder.load_piece(start.plus(offset), host), mask(host.bits()))
                });
                let difference = builder.xor(left, right);
                let bits = builder.unary(Unary::TrailingZeros, difference, 64);
                let bytes = builder.shifted_right(bits, 3);
                let here = builder.binary(Binary::Add, bytes, Val::Constant(offset.into()), 64);
                let differs = builder.compare(Comparison::Unequal, difference, NOTHING);
                equal = builder.select(differs, here, equal);
            }
            Ok(equal)
        })
    }
}
