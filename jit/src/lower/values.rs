//! The forms that a value of behaviour takes in compiled code, and moving its bits about.

use corewright_generator::program::Comparison;
use corewright_runtime::word::mask;
use cranelift_codegen::ir::condcodes::{CondCode, IntCC};
use cranelift_codegen::ir::types::{I8, I16, I32, I64};
use cranelift_codegen::ir::{InstructionData, Opcode, Value};

use super::{Builder, emit};

/// Whatever its form, the bits past a value's width are zero.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Val {
    Constant(u128),
    /// A byte that is 0 or 1, as a comparison gives it.
    Flag(Value),
    /// 64 bits, and the most that they can be.
    Word(Value, u64),
    /// The low and the high 64 bits.
    Wide(Value, Value),
}

pub(super) const NOTHING: Val = Val::Constant(0);

/// All ones, from the highest one down.
pub(super) fn smeared(most: u64) -> u64 {
    u64::MAX.unbounded_shr(most.leading_zeros())
}

impl Builder<'_> {
    pub(super) fn most(&self, val: Val) -> u128 {
        match val {
            Val::Constant(value) => value,
            Val::Flag(_) => 1,
            Val::Word(value, most) => self.path.bound(value, most).into(),
            Val::Wide(..) => u128::MAX,
        }
    }

    /// The most that it can be, if it has no high half.
    pub(super) fn narrow(&self, val: Val) -> Option<u64> {
        self.most(val).try_into().ok()
    }

    /// Its low 64 bits.
    pub(super) fn word(&mut self, val: Val) -> Value {
        match val {
            Val::Constant(value) => self.number(value as u64),
            Val::Flag(flag) => emit!(self, uextend(I64, flag)),
            Val::Word(value, _) | Val::Wide(value, _) => value,
        }
    }

    pub(super) fn halves(&self, val: Val) -> (Val, Val) {
        match val {
            Val::Constant(value) => {
                (Val::Constant((value as u64).into()), Val::Constant(value >> 64))
            }
            Val::Wide(low, high) => (Val::Word(low, u64::MAX), Val::Word(high, u64::MAX)),
            _ => (val, NOTHING),
        }
    }

    pub(super) fn of_halves(&mut self, low: Val, high: Val) -> Val {
        match (low, high) {
            (_, NOTHING) => low,
            (Val::Constant(low), Val::Constant(high)) => Val::Constant(high << 64 | low),
            _ => Val::Wide(self.word(low), self.word(high)),
        }
    }

    /// As one of Cranelift's 128-bit values.
    pub(super) fn double(&mut self, val: Val) -> Value {
        let (low, high) = self.halves(val);
        emit!(self, iconcat(self.word(low), self.word(high)))
    }

    pub(super) fn of_double(&mut self, value: Value) -> Val {
        let (low, high) = emit!(self, isplit(value));
        Val::Wide(low, high)
    }

    /// Not zero if the value is not.
    pub(super) fn truth(&mut self, val: Val) -> Value {
        match val {
            Val::Flag(flag) => flag,
            _ => self.word(val),
        }
    }

    /// Keeps the low bits.
    pub(super) fn masked(&mut self, val: Val, width: u32) -> Val {
        let ones = mask::<u128>(width);
        match val {
            _ if self.most(val) <= ones => val,
            Val::Constant(value) => Val::Constant(value & ones),
            Val::Wide(..) if width > 64 => {
                let (low, high) = self.halves(val);
                let high = self.masked(high, width - 64);
                self.of_halves(low, high)
            }
            _ => {
                let value = self.word(val);
                let kept = match [I8, I16, I32].into_iter().find(|host| host.bits() == width) {
                    _ if width == 64 => value,
                    Some(host) => emit!(self, uextend(I64, emit!(self, ireduce(host, value)))),
                    None => emit!(self, band(value, self.number(ones as u64))),
                };
                Val::Word(kept, ones as u64)
            }
        }
    }

    pub(super) fn shifted_right(&mut self, val: Val, count: u32) -> Val {
        match val {
            _ if count == 0 => val,
            _ if self.most(val).unbounded_shr(count) == 0 => NOTHING,
            Val::Constant(value) => Val::Constant(value >> count),
            Val::Wide(..) => {
                let (low, high) = self.halves(val);
                if count >= 64 {
                    return self.shifted_right(high, count - 64);
                }
                let (kept, entering) =
                    (self.shifted_right(low, count), self.shifted_left(high, 64 - count, 64));
                let (low, high) = (self.or(kept, entering), self.shifted_right(high, count));
                self.of_halves(low, high)
            }
            _ => {
                let most = (self.most(val) >> count) as u64;
                Val::Word(emit!(self, ushr(self.word(val), self.number(count.into()))), most)
            }
        }
    }

    /// What passes the width is lost.
    pub(super) fn shifted_left(&mut self, val: Val, count: u32, width: u32) -> Val {
        let most = self.narrow(val).filter(|_| count < 64).map(|most| u128::from(most) << count);
        let shifted = match (val, most.and_then(|most| u64::try_from(most).ok())) {
            _ if count >= width => return NOTHING,
            _ if count == 0 => val,
            (Val::Constant(value), _) => Val::Constant(value << count),
            (_, most) if most.is_some() || width <= 64 => {
                let value = emit!(self, ishl(self.word(val), self.number(count.into())));
                Val::Word(value, most.unwrap_or(u64::MAX))
            }
            _ => {
                let (low, high) = self.halves(val);
                let entering = match count.checked_sub(64) {
                    Some(beyond) => self.shifted_left(low, beyond, 64),
                    None => self.shifted_right(low, 64 - count),
                };
                let (low, high) =
                    (self.shifted_left(low, count, 64), self.shifted_left(high, count, 64));
                let high = self.or(high, entering);
                self.of_halves(low, high)
            }
        };
        self.masked(shifted, width)
    }

    /// Copies the sign of a value of up to 64 bits into all the rest of them.
    pub(super) fn signed(&mut self, val: Val, width: u32) -> Value {
        let value = self.word(val);
        match [I8, I16, I32].into_iter().find(|host| host.bits() == width) {
            _ if self.most(val) >> (width - 1) == 0 || width == 64 => value,
            Some(host) => emit!(self, sextend(I64, emit!(self, ireduce(host, value)))),
            None => {
                let count = self.number((64 - width).into());
                emit!(self, sshr(emit!(self, ishl(value, count)), count))
            }
        }
    }

    pub(super) fn sign_extended(&mut self, val: Val, from: u32, to: u32) -> Val {
        let (low, high) = self.halves(val);
        let extended = match val {
            _ if self.most(val) >> (from - 1) == 0 => val,
            _ if from > 64 => Val::Wide(self.word(low), self.signed(high, from - 64)),
            _ if to <= 64 => Val::Word(self.signed(val, from), u64::MAX),
            _ => {
                let low = self.signed(val, from);
                Val::Wide(low, emit!(self, sshr(low, self.number(63))))
            }
        };
        self.masked(extended, to)
    }

    pub(super) fn select(&mut self, condition: Val, then: Val, otherwise: Val) -> Val {
        let most = self.most(then).max(self.most(otherwise));
        match (condition, then, otherwise) {
            (Val::Constant(0), ..) => otherwise,
            (Val::Constant(_), ..) => then,
            _ if then == otherwise => then,
            (_, _, NOTHING) if most == 1 => self.and(condition, then),
            (_, Val::Constant(1), _) if most == 1 => self.or(condition, otherwise),
            _ => match u64::try_from(most) {
                Ok(most) => {
                    let condition = self.truth(condition);
                    Val::Word(
                        emit!(self, select(condition, self.word(then), self.word(otherwise))),
                        most,
                    )
                }
                Err(_) => {
                    let (then, otherwise) = (self.halves(then), self.halves(otherwise));
                    let low = self.select(condition, then.0, otherwise.0);
                    let high = self.select(condition, then.1, otherwise.1);
                    self.of_halves(low, high)
                }
            },
        }
    }

    pub(super) fn compare(&mut self, comparison: Comparison, left: Val, right: Val) -> Val {
        let condition = match comparison {
            Comparison::Equal => IntCC::Equal,
            Comparison::Unequal => IntCC::NotEqual,
            Comparison::Less => IntCC::UnsignedLessThan,
            Comparison::AtMost => IntCC::UnsignedLessThanOrEqual,
            Comparison::Greater => IntCC::UnsignedGreaterThan,
            Comparison::AtLeast => IntCC::UnsignedGreaterThanOrEqual,
        };
        let is_equality = matches!(comparison, Comparison::Equal | Comparison::Unequal);
        let decided = |left, right| Val::Constant(comparison.holds(left, right).into());
        match (left, right) {
            (Val::Constant(left), Val::Constant(right)) => decided(left, right),
            (_, Val::Constant(right)) if self.most(left) < right => decided(0, 1),
            (_, Val::Constant(right))
                if !is_equality
                    && comparison.holds(0, right) == comparison.holds(self.most(left), right) =>
            {
                decided(0, right)
            }
            (Val::Flag(_), Val::Constant(right)) if is_equality => {
                self.xor(left, decided(0, right))
            }
            _ if self.narrow(left).and(self.narrow(right)).is_some() => {
                Val::Flag(emit!(self, icmp(condition, self.word(left), self.word(right))))
            }
            _ if is_equality => {
                let difference = self.xor(left, right);
                let (low, high) = self.halves(difference);
                let any = self.or(low, high);
                self.compare(comparison, any, NOTHING)
            }
            _ => Val::Flag(emit!(self, icmp(condition, self.double(left), self.double(right)))),
        }
    }

    /// The condition and the operands of the comparison that gave a flag.
    pub(super) fn comparison_of(&self, flag: Value) -> Option<(IntCC, [Value; 2])> {
        match self.definition(flag)? {
            InstructionData::IntCompare { cond, args, .. } => Some((cond, args)),
            _ => None,
        }
    }

    fn definition(&self, value: Value) -> Option<InstructionData> {
        Some(self.function.dfg.insts[self.function.dfg.value_def(value).inst()?])
    }

    fn constant_of(&self, value: Value) -> Option<u64> {
        match self.definition(value)? {
            InstructionData::UnaryImm { opcode: Opcode::Iconst, imm } => Some(imm.bits() as u64),
            _ => None,
        }
    }

    /// The most that some value can be, given a flag's outcome. A spec's own test of an address
    /// then spares the test against the end of storage.
    pub(super) fn bound_from(&self, flag: Value, holds: bool) -> Option<(Value, u64)> {
        let (condition, [left, right]) = self.comparison_of(flag)?;
        let limit = self.constant_of(right)?;
        match if holds { condition } else { condition.complement() } {
            IntCC::UnsignedLessThanOrEqual => Some((left, limit)),
            IntCC::UnsignedLessThan => Some((left, limit.checked_sub(1)?)),
            _ => None,
        }
    }

    /// The bits that some value lacks, given a flag's outcome.
    pub(super) fn zeros_from(&self, flag: Value, holds: bool) -> Option<(Value, u64)> {
        let (condition, [left, right]) = self.comparison_of(flag)?;
        let is_zero = condition == if holds { IntCC::Equal } else { IntCC::NotEqual };
        match self.definition(left).filter(|_| is_zero && self.constant_of(right) == Some(0))? {
            InstructionData::Binary { opcode: Opcode::Band, args: [value, bits] } => {
                Some((value, self.constant_of(bits)?))
            }
            _ => None,
        }
    }
}
