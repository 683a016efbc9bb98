//! Builds expressions, folding whatever is constant on the way.

use corewright_runtime::word::{mask, twos};

use super::{Binary, Comparison, Expr, Label, Op, Protection, Unary};

impl Expr {
    /// Every expression is made here, so none holds an operation that could have been folded.
    pub fn new(op: Op, width: u32, operands: impl Into<Vec<Expr>>) -> Self {
        let expr = Self { op, width, operands: operands.into() };
        match expr.constant_value() {
            Some(value) => Self::constant(value, width),
            None => expr.simplified(),
        }
    }

    pub fn constant(value: u128, width: u32) -> Self {
        Self { op: Op::Constant(value & mask::<u128>(width)), width, operands: Vec::new() }
    }

    pub fn nothing() -> Self {
        Self { op: Op::Sequence, width: 0, operands: Vec::new() }
    }

    pub fn is_nothing(&self) -> bool {
        self.op == Op::Sequence && self.operands.is_empty()
    }

    /// Yields the value of its last step.
    pub fn sequence(steps: Vec<Expr>) -> Self {
        Self::new(Op::Sequence, steps.last().map_or(0, |last| last.width), steps)
    }

    /// The same effects, without a value.
    pub fn discarded(self) -> Self {
        Self::new(Op::Sequence, 0, [self])
    }

    pub fn slice(self, shift: u32, width: u32) -> Self {
        Self::new(Op::Slice(shift), width, [self])
    }

    pub fn resized(self, width: u32) -> Self {
        self.slice(0, width)
    }

    pub fn join(self, right: Expr) -> Self {
        Self::new(Op::Join, self.width + right.width, [self, right])
    }

    pub fn unary(self, operator: Unary) -> Self {
        Self::new(Op::Unary(operator), self.width, [self])
    }

    pub fn binary(self, operator: Binary, right: Expr) -> Self {
        Self::new(Op::Binary(operator), self.width, [self, right])
    }

    /// With a constant of its own width.
    pub fn with(self, operator: Binary, constant: u128) -> Self {
        let width = self.width;
        self.binary(operator, Self::constant(constant, width))
    }

    pub fn complement(self) -> Self {
        self.with(Binary::Xor, u128::MAX)
    }

    pub fn sign(self) -> Self {
        let shift = self.width - 1;
        self.slice(shift, 1)
    }

    pub fn compare(self, comparison: Comparison, right: Expr) -> Self {
        Self::new(Op::Compare(comparison), 1, [self, right])
    }

    pub fn choose(self, then: Expr, otherwise: Expr) -> Self {
        Self::new(Op::If, then.width.max(otherwise.width), [self, then, otherwise])
    }

    /// A block that its body may leave by this label. A `break` as its last step is just its value.
    pub fn labelled(label: Label, body: Expr, width: u32) -> Self {
        let mut steps = if body.op == Op::Sequence { body.operands } else { vec![body] };
        if let Some(last) = steps.pop_if(|last| last.op == Op::Break(label)) {
            steps.extend(last.operands);
        }
        let body = Self::new(Op::Sequence, width, steps);
        if body.any(&|expr| expr.op == Op::Break(label)) {
            Self::new(Op::Labelled(label), width, [body])
        } else {
            body
        }
    }

    fn constant_value(&self) -> Option<u128> {
        let value = |index: usize| self.operands.get(index)?.as_constant();
        let first = value(0)?;
        if let Op::Protection(kind) = self.op {
            let values = (0..self.operands.len()).map(|index| Some(value(index)? as u64));
            return Some(kind.permits(&values.collect::<Option<Vec<_>>>()?).into());
        }
        let width = self.operands[0].width;
        Some(match self.op {
            Op::Slice(shift) => first >> shift,
            Op::Seldom => first,
            Op::ExtendSign => twos::extend(first, width),
            Op::Join => first << self.operands[1].width | value(1)?,
            Op::Unary(operator) => operator.apply(first, width),
            Op::Binary(operator) => operator.apply(first, value(1)?, width),
            Op::Compare(comparison) => comparison.holds(first, value(1)?).into(),
            _ => return None,
        })
    }

    fn simplified(mut self) -> Self {
        let first = self.operands.first().and_then(Expr::as_constant);
        if let Some(last) = self.strict_operands().iter().position(Expr::diverges) {
            self.operands.truncate(last + 1);
            return Self::new(Op::Sequence, self.width, self.operands);
        }
        match self.op {
            Op::Slice(shift) => self.simplified_slice(shift),
            Op::Binary(operator) => self.simplified_binary(operator),
            Op::Sequence => self.simplified_sequence(),
            Op::If | Op::Match(_)
                if first.is_some() || self.operands.len() == 2 && self.operands[0].is_pure() =>
            {
                // A branch that diverges may lack the width of the whole.
                let taken = self.operands.swap_remove(1 + self.op.branch_for(first.unwrap_or(0)));
                Self::new(Op::Sequence, self.width, [taken])
            }
            Op::If | Op::Match(_) if self.operands[1..].iter().all(Expr::is_nothing) => {
                self.operands.swap_remove(0).discarded()
            }
            Op::Element(array) => match first {
                Some(index) if index >= array.count.into() => Self::constant(0, self.width),
                Some(index) => {
                    Self::new(Op::Register(array.first + index as usize), self.width, [])
                }
                None => self,
            },
            Op::SetElement(array) => match self.operands[1].as_constant() {
                Some(index) if index < array.count.into() => {
                    self.operands.truncate(1);
                    Self { op: Op::SetRegister(array.first + index as usize), ..self }
                }
                _ => self,
            },
            Op::Protection(Protection::Key) if first == Some(0) && self.is_pure() => {
                Self::constant(1, 1)
            }
            Op::Elapse if first == Some(0) => Self::nothing(),
            _ => self,
        }
    }

    /// Those that are evaluated before it does anything.
    fn strict_operands(&self) -> &[Expr] {
        match self.op {
            Op::Sequence | Op::Loop { .. } | Op::Labelled(_) | Op::Try => &[],
            Op::If | Op::Match(_) => &self.operands[..1],
            Op::For { .. } => &self.operands[..2],
            _ => &self.operands,
        }
    }

    fn simplified_slice(mut self, shift: u32) -> Self {
        let (width, whole) = (self.width, &self.operands[0]);
        match whole.op {
            _ if shift == 0 && width == whole.width => self.operands.swap_remove(0),
            Op::Slice(inner)
                if shift + width <= whole.width && shift + inner < whole.operands[0].width =>
            {
                self.operands.swap_remove(0).operands.swap_remove(0).slice(inner + shift, width)
            }
            Op::Join if whole.is_pure() => {
                let low = whole.operands[1].width;
                if shift >= low {
                    self.operands.swap_remove(0).operands.swap_remove(0).slice(shift - low, width)
                } else if shift + width <= low {
                    self.operands.swap_remove(0).operands.swap_remove(1).slice(shift, width)
                } else {
                    self
                }
            }
            _ => self,
        }
    }

    fn simplified_binary(mut self, operator: Binary) -> Self {
        use Binary::*;
        let ones = mask::<u128>(self.width);
        let (left, right) = (self.operands[0].as_constant(), self.operands[1].as_constant());
        match (operator, left, right) {
            (Or | Xor | Add | Subtract | ShiftLeft | ShiftRight, _, Some(0)) => {
                self.operands.swap_remove(0)
            }
            (Or | Xor | Add, Some(0), _) => self.operands.swap_remove(1),
            (And, _, Some(kept)) if kept == ones => self.operands.swap_remove(0),
            (And, Some(0), _) | (And, _, Some(0)) if self.is_pure() => {
                Self::constant(0, self.width)
            }
            _ => self,
        }
    }

    /// Flattens, and drops steps that do nothing or are never reached.
    fn simplified_sequence(self) -> Self {
        let width = self.width;
        if matches!(&self.operands[..], [only] if only.width == width && only.op == Op::Sequence) {
            return self.operands.into_iter().next().unwrap_or_else(Self::nothing);
        }
        let mut steps: Vec<Expr> = Vec::new();
        let count = self.operands.len();
        for (index, step) in self.operands.into_iter().enumerate() {
            let gives_value = width > 0 && index + 1 == count;
            let declares = step.operands.iter().any(|inner| matches!(inner.op, Op::Let(_)));
            if steps.last().is_some_and(Expr::diverges) {
                break;
            } else if step.op == Op::Sequence && !declares && (gives_value || step.width == 0) {
                steps.extend(step.operands);
            } else if gives_value || !step.is_pure() {
                steps.push(step);
            }
        }
        match steps.as_slice() {
            [only] if only.width == width && !matches!(only.op, Op::Let(_)) => steps.swap_remove(0),
            _ => Self { op: Op::Sequence, width, operands: steps },
        }
    }
}
