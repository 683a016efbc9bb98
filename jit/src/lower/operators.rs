//! The operators on words. The runtime's functions define them: constants go through those, as do
//! the operators that are not worth code of their own, and tests hold the rest to the same results.

use corewright_generator::program::{Binary, Comparison, Op, Protection, Unary};
use corewright_runtime::word::mask;
use cranelift_codegen::ir::condcodes::{CondCode, IntCC};
use cranelift_codegen::ir::types::{I32, I64};

use super::values::{NOTHING, Val, smeared};
use super::{Builder, emit};

const ONE: Val = Val::Constant(1);

fn ones(width: u32) -> Val {
    Val::Constant(mask(width))
}

impl Builder<'_> {
    pub(super) fn and(&mut self, left: Val, right: Val) -> Val {
        self.bitwise(Binary::And, left, right)
    }

    pub(super) fn or(&mut self, left: Val, right: Val) -> Val {
        self.bitwise(Binary::Or, left, right)
    }

    pub(super) fn xor(&mut self, left: Val, right: Val) -> Val {
        self.bitwise(Binary::Xor, left, right)
    }

    fn bitwise(&mut self, operator: Binary, left: Val, right: Val) -> Val {
        let Some((left_most, right_most)) = self.narrow(left).zip(self.narrow(right)) else {
            let (left, right) = (self.halves(left), self.halves(right));
            let low = self.bitwise(operator, left.0, right.0);
            let high = self.bitwise(operator, left.1, right.1);
            return self.of_halves(low, high);
        };
        let (a, b) = match (operator, left, right) {
            (_, Val::Constant(a), Val::Constant(b)) => {
                return Val::Constant(operator.apply(a, b, 64));
            }
            (_, Val::Constant(_), _) => return self.bitwise(operator, right, left),
            (Binary::And, _, Val::Constant(kept)) if smeared(left_most) & kept as u64 == 0 => {
                return NOTHING;
            }
            (Binary::And, _, Val::Constant(kept)) if smeared(left_most) & !kept as u64 == 0 => {
                return left;
            }
            (_, _, NOTHING) => return left,
            (Binary::Xor, Val::Flag(flag), ONE) => {
                return Val::Flag(match self.comparison_of(flag) {
                    Some((condition, [a, b])) => emit!(self, icmp(condition.complement(), a, b)),
                    None => emit!(self, bxor_imm(flag, 1)),
                });
            }
            (Binary::Xor, _, ONE) if left_most == 1 => {
                return Val::Flag(emit!(self, icmp_imm(IntCC::Equal, self.word(left), 0)));
            }
            (_, Val::Flag(a), Val::Flag(b)) => (a, b),
            _ => (self.word(left), self.word(right)),
        };
        let (value, most) = match operator {
            Binary::And => (emit!(self, band(a, b)), left_most.min(right_most)),
            Binary::Or => (emit!(self, bor(a, b)), smeared(left_most | right_most)),
            _ => (emit!(self, bxor(a, b)), smeared(left_most | right_most)),
        };
        if matches!((left, right), (Val::Flag(_), Val::Flag(_))) {
            Val::Flag(value)
        } else {
            Val::Word(value, most)
        }
    }

    /// Adds, subtracts or multiplies.
    fn wrapping(&mut self, operator: Binary, left: Val, right: Val, width: u32) -> Val {
        let most = match operator {
            Binary::Add => self.most(left).checked_add(self.most(right)),
            Binary::Multiply => self.most(left).checked_mul(self.most(right)),
            _ => match left {
                Val::Constant(minuend) if minuend >= self.most(right) => Some(minuend),
                _ => None,
            },
        };
        let most = most.and_then(|most| u64::try_from(most).ok());
        let is_narrow = width <= 64 || most.is_some();
        if !is_narrow
            && operator == Binary::Multiply
            && self.narrow(left).and(self.narrow(right)).is_some()
        {
            let (a, b) = (self.word(left), self.word(right));
            let product = Val::Wide(emit!(self, imul(a, b)), emit!(self, umulhi(a, b)));
            return self.masked(product, width);
        }
        let [a, b] =
            [left, right].map(|val| if is_narrow { self.word(val) } else { self.double(val) });
        let value = match operator {
            Binary::Add => emit!(self, iadd(a, b)),
            Binary::Multiply => emit!(self, imul(a, b)),
            _ => emit!(self, isub(a, b)),
        };
        let val = if is_narrow {
            Val::Word(value, most.unwrap_or(u64::MAX))
        } else {
            self.of_double(value)
        };
        self.masked(val, width)
    }

    fn divide(&mut self, operator: Binary, left: Val, right: Val, width: u32) -> Val {
        let (Some(most), Some(_)) = (self.narrow(left), self.narrow(right)) else {
            return self.computed_by_rust(Op::Binary(operator), &[left, right], width);
        };
        let is_quotient = operator == Binary::Divide;
        if let Val::Constant(divisor) = right
            && divisor.is_power_of_two()
        {
            return match is_quotient {
                true => self.shifted_right(left, divisor.ilog2()),
                false => self.and(left, Val::Constant(divisor - 1)),
            };
        }
        let is_zero = self.compare(Comparison::Equal, right, NOTHING);
        let divisor = self.or(right, is_zero);
        let (a, b) = (self.word(left), self.word(divisor));
        let value = if is_quotient { emit!(self, udiv(a, b)) } else { emit!(self, urem(a, b)) };
        self.select(is_zero, if is_quotient { ones(width) } else { left }, Val::Word(value, most))
    }

    fn shift(&mut self, operator: Binary, val: Val, count: Val, width: u32) -> Val {
        let is_left = operator == Binary::ShiftLeft;
        if let Val::Constant(count) = count {
            let count = count.min(128) as u32;
            return if is_left {
                self.shifted_left(val, count, width)
            } else {
                self.shifted_right(val, count)
            };
        }
        let narrow = self.narrow(val).filter(|_| width <= 64 || !is_left);
        let value = if narrow.is_some() { self.word(val) } else { self.double(val) };
        let places = self.word(count);
        let value = if is_left {
            emit!(self, ishl(value, places))
        } else {
            emit!(self, ushr(value, places))
        };
        let (shifted, host_bits) = match narrow {
            Some(most) => (Val::Word(value, if is_left { u64::MAX } else { most }), 64),
            None => (self.of_double(value), 128),
        };
        let shifted = if is_left { self.masked(shifted, width) } else { shifted };
        let is_short = self.compare(Comparison::Less, count, Val::Constant(host_bits));
        self.select(is_short, shifted, NOTHING)
    }

    fn shift_with_sign(&mut self, val: Val, count: Val, width: u32) -> Val {
        let last = Val::Constant(if width > 64 { 127 } else { 63 });
        let is_short = self.compare(Comparison::AtMost, count, last);
        let count = self.select(is_short, count, last);
        let shifted = if width > 64 {
            let extended = self.sign_extended(val, width, 128);
            let value = emit!(self, sshr(self.double(extended), self.word(count)));
            self.of_double(value)
        } else {
            Val::Word(emit!(self, sshr(self.signed(val, width), self.word(count))), u64::MAX)
        };
        self.masked(shifted, width)
    }

    fn rotate(&mut self, is_left: bool, val: Val, count: Val, width: u32) -> Val {
        let turn = Val::Constant(width.into());
        let count = match self.most(count) < width.into() {
            true => count,
            false => self.binary(Binary::Remainder, count, turn, 64),
        };
        let rest = self.binary(Binary::Subtract, turn, count, 64);
        let (up, down) = if is_left { (count, rest) } else { (rest, count) };
        let high = self.shift(Binary::ShiftLeft, val, up, width);
        let low = self.shift(Binary::ShiftRight, val, down, width);
        self.or(high, low)
    }

    fn overflows(&mut self, adds: bool, left: Val, right: Val, width: u32) -> Val {
        if width == 32 {
            let [a, b] = [left, right].map(|val| emit!(self, ireduce(I32, self.word(val))));
            let (_, flag) = if adds {
                emit!(self, sadd_overflow(a, b))
            } else {
                emit!(self, ssub_overflow(a, b))
            };
            return Val::Flag(flag);
        }
        let result =
            self.wrapping(if adds { Binary::Add } else { Binary::Subtract }, left, right, width);
        let (changed, other) =
            (self.xor(result, left), self.xor(right, if adds { result } else { left }));
        let both = self.and(changed, other);
        self.is_negative(both, width)
    }

    /// Adds or subtracts, and then does the same with what left at the top.
    fn end_around(&mut self, operator: Binary, left: Val, right: Val, width: u32) -> Val {
        let (result, carry) = if width < 64 {
            let result = self.binary(operator, left, right, 64);
            (result, self.shifted_right(result, if operator == Binary::Add { width } else { 63 }))
        } else if operator == Binary::Add {
            let result = self.binary(operator, left, right, width);
            (result, self.compare(Comparison::Less, result, left))
        } else {
            (self.binary(operator, left, right, width), self.compare(Comparison::Less, left, right))
        };
        let result = self.binary(operator, result, carry, width.max(64));
        self.masked(result, width)
    }

    fn is_negative(&mut self, val: Val, width: u32) -> Val {
        let sign = self.shifted_right(val, width - 1);
        self.compare(Comparison::Unequal, sign, NOTHING)
    }

    /// In two's complement, or else in ones'.
    fn negated_if(&mut self, is_twos: bool, condition: Val, val: Val, width: u32) -> Val {
        let negated = match is_twos {
            true => self.binary(Binary::Subtract, NOTHING, val, width),
            false => self.xor(val, ones(width)),
        };
        self.select(condition, negated, val)
    }

    /// Works on the magnitudes, and then gives the result its sign.
    fn by_magnitudes(
        &mut self,
        is_twos: bool,
        plain: Binary,
        [left, right]: [Val; 2],
        width: u32,
    ) -> Val {
        let magnitude = if is_twos { Unary::TwosMagnitude } else { Unary::OnesMagnitude };
        let [a, b] = [left, right].map(|val| self.unary(magnitude, val, width));
        let signs = if plain == Binary::Remainder { left } else { self.xor(left, right) };
        let (is_negative, result) =
            (self.is_negative(signs, width), self.binary(plain, a, b, width));
        self.negated_if(is_twos, is_negative, result, width)
    }

    pub(super) fn binary(&mut self, operator: Binary, left: Val, right: Val, width: u32) -> Val {
        use Binary::*;
        if let (Val::Constant(a), Val::Constant(b)) = (left, right) {
            return Val::Constant(operator.apply(a, b, width));
        }
        match operator {
            And | Or | Xor => self.bitwise(operator, left, right),
            Add | Subtract | Multiply => self.wrapping(operator, left, right, width),
            Divide | Remainder => self.divide(operator, left, right, width),
            ShiftLeft | ShiftRight => self.shift(operator, left, right, width),
            TwosShiftRight => self.shift_with_sign(left, right, width),
            RotateLeft | RotateRight => self.rotate(operator == RotateLeft, left, right, width),
            TwosAddOverflows => self.overflows(true, left, right, width),
            TwosSubtractOverflows => self.overflows(false, left, right, width),
            AddingAdd => self.end_around(Add, left, right, width),
            SubtractingSubtract => self.end_around(Subtract, left, right, width),
            AddingSubtract | SubtractingAdd => {
                let complement = self.xor(right, ones(width));
                self.end_around(
                    if operator == AddingSubtract { Add } else { Subtract },
                    left,
                    complement,
                    width,
                )
            }
            TwosDivide => self.by_magnitudes(true, Divide, [left, right], width),
            TwosRemainder => self.by_magnitudes(true, Remainder, [left, right], width),
            OnesMultiply => self.by_magnitudes(false, Multiply, [left, right], width),
            OnesDivide => self.by_magnitudes(false, Divide, [left, right], width),
            OnesRemainder => self.by_magnitudes(false, Remainder, [left, right], width),
            SignedAdd | SignedSubtract | SignedMultiply | SignedDivide | SignedRemainder
            | SignedShiftRight => {
                self.computed_by_rust(Op::Binary(operator), &[left, right], width)
            }
        }
    }

    pub(super) fn unary(&mut self, operator: Unary, val: Val, width: u32) -> Val {
        use Unary::*;
        if let Val::Constant(value) = val {
            return Val::Constant(operator.apply(value, width));
        }
        let sign = Val::Constant(1 << (width - 1));
        match operator {
            CountOnes | LeadingZeros | TrailingZeros => self.count(operator, val, width),
            TwosRank => self.xor(val, sign),
            TwosMagnitude if width == 64 => Val::Word(emit!(self, iabs(self.word(val))), 1 << 63),
            TwosMagnitude | OnesMagnitude => {
                let is_negative = self.is_negative(val, width);
                self.negated_if(operator == TwosMagnitude, is_negative, val, width)
            }
            OnesToTwos | OnesFromTwos => {
                let one = self.shifted_right(val, width - 1);
                self.binary(
                    if operator == OnesToTwos { Binary::Add } else { Binary::Subtract },
                    val,
                    one,
                    width,
                )
            }
            SignedMagnitude => self.and(val, Val::Constant(mask::<u128>(width) >> 1)),
            SignedToTwos => {
                let (is_negative, amount) =
                    (self.is_negative(val, width), self.unary(SignedMagnitude, val, width));
                self.negated_if(true, is_negative, amount, width)
            }
            SignedRank | SignedFromTwos => {
                self.computed_by_rust(Op::Unary(operator), &[val], width)
            }
        }
    }

    fn count(&mut self, operator: Unary, val: Val, width: u32) -> Val {
        let host_bits = if width > 64 { 128 } else { 64 };
        // A one just past the width stops a count of trailing zeros there.
        let stop = 1u128.unbounded_shl(width) & mask::<u128>(host_bits);
        let val =
            if operator == Unary::TrailingZeros { self.or(val, Val::Constant(stop)) } else { val };
        let value = if width > 64 { self.double(val) } else { self.word(val) };
        let mut count = match operator {
            Unary::CountOnes => emit!(self, popcnt(value)),
            Unary::LeadingZeros => emit!(self, clz(value)),
            _ => emit!(self, ctz(value)),
        };
        if width > 64 {
            count = emit!(self, ireduce(I64, count));
        }
        if operator == Unary::LeadingZeros {
            count = self.plus(count, u64::from(host_bits - width).wrapping_neg());
        }
        Val::Word(count, width.into())
    }

    pub(super) fn permits(&mut self, kind: Protection, values: &[Val]) -> Val {
        use Comparison::{AtLeast, AtMost, Equal};
        match kind {
            Protection::Limits => {
                let above = self.compare(AtLeast, values[0], values[1]);
                let below = self.compare(AtMost, values[0], values[2]);
                self.and(above, below)
            }
            Protection::Key => {
                let is_master = self.compare(Equal, values[0], NOTHING);
                let fits = self.compare(Equal, values[0], values[1]);
                self.or(is_master, fits)
            }
            Protection::Segment => {
                let granted = self.and(values[0], values[1]);
                let has_rights = self.compare(Equal, granted, values[1]);
                let is_within = self.compare(AtMost, values[2], values[3]);
                self.and(has_rights, is_within)
            }
        }
    }
}
