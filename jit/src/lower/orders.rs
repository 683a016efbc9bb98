//! Values that depend only on how two others compare. A condition code is one, so the branch that
//! tests it becomes the comparison itself, and the code need not be worked out.

use corewright_generator::program::{Comparison, Expr};
use cranelift_codegen::ir::condcodes::IntCC;

use super::values::Val;
use super::{Builder, emit};

/// What is compared, and its width if that is as two's complement.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Pair {
    pub left: Val,
    pub right: Val,
    pub signed_width: Option<u32>,
}

/// A value, and what it is when the left of a pair is below, equal to and above the right.
pub(super) struct Ordered {
    val: Val,
    pair: Pair,
    cases: [u128; 3],
}

/// Only the latest few are worth looking through.
const MOST_KEPT: usize = 16;

impl Builder<'_> {
    pub(super) fn compare_pair(&mut self, comparison: Comparison, pair: Pair) -> Val {
        let val = match pair.signed_width {
            None => self.compare(comparison, pair.left, pair.right),
            Some(width) => {
                let condition = match comparison {
                    Comparison::Equal => IntCC::Equal,
                    Comparison::Unequal => IntCC::NotEqual,
                    Comparison::Less => IntCC::SignedLessThan,
                    Comparison::AtMost => IntCC::SignedLessThanOrEqual,
                    Comparison::Greater => IntCC::SignedGreaterThan,
                    Comparison::AtLeast => IntCC::SignedGreaterThanOrEqual,
                };
                let [left, right] = [pair.left, pair.right].map(|val| self.signed(val, width));
                Val::Flag(emit!(self, icmp(condition, left, right)))
            }
        };
        self.keep_order(val, pair, [0, 1, 2].map(|left| comparison.holds(left, 1).into()));
        val
    }

    fn keep_order(&mut self, val: Val, pair: Pair, cases: [u128; 3]) {
        let is_new = self.orders.iter().all(|ordered| ordered.val != val);
        if is_new && !matches!(val, Val::Constant(_)) {
            self.orders.truncate(MOST_KEPT);
            self.orders.push_front(Ordered { val, pair, cases });
        }
    }

    /// Gives a better form of an operation's value, if its operands follow one comparison.
    pub(super) fn by_order(&mut self, expr: &Expr, operands: &[Val], val: Val) -> Val {
        let Some((pair, cases)) = self.cases_of(expr, operands) else { return val };
        let comparison = match cases {
            [first, ..] if cases == [first; 3] => return Val::Constant(first),
            [1, 0, 0] => Comparison::Less,
            [1, 1, 0] => Comparison::AtMost,
            [0, 1, 0] => Comparison::Equal,
            [1, 0, 1] => Comparison::Unequal,
            [0, 1, 1] => Comparison::AtLeast,
            [0, 0, 1] => Comparison::Greater,
            // An operand may have come back unchanged only because of what holds on this path.
            _ if operands.contains(&val) => return val,
            _ => {
                self.keep_order(val, pair, cases);
                return val;
            }
        };
        self.compare_pair(comparison, pair)
    }

    fn cases_of(&self, expr: &Expr, operands: &[Val]) -> Option<(Pair, [u128; 3])> {
        let order_of = |val: &Val| self.orders.iter().find(|ordered| ordered.val == *val);
        let pair = operands.iter().find_map(order_of).filter(|_| expr.width > 0)?.pair;
        let mut cases = [0; 3];
        for (case, result) in cases.iter_mut().enumerate() {
            let constants = operands.iter().zip(&expr.operands).map(|(val, operand)| {
                let value = match val {
                    Val::Constant(value) => *value,
                    _ => order_of(val).filter(|ordered| ordered.pair == pair)?.cases[case],
                };
                Some(Expr::constant(value, operand.width))
            });
            let constants = constants.collect::<Option<Vec<_>>>()?;
            *result = Expr::new(expr.op.clone(), expr.width, constants).as_constant()?;
        }
        Some((pair, cases))
    }
}
