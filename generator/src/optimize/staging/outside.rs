//! What a decoded instruction does about code that it does not take in: it gives up, or puts its
//! fuel and position away for that code.

use corewright_runtime::decoded::GIVEN_UP;

use super::conduct::{self, Conduct};
use super::fixed::Part;
use super::walk::{FUEL, MOVED_FLAG, SLOT, Split, Walker, ending, own, rebuilt, set};
use crate::program::{Chain, Expr, Op};

impl Walker<'_> {
    /// An operation that is not looked into: a store, a call, a service or the like.
    pub(super) fn outside(&mut self, op: Op, width: u32, operands: Vec<Split>) -> Split {
        let whole = rebuilt(op, width, operands);
        let conduct = conduct::of_operation(&whole, &self.setting.conduct, self.setting.fetch);
        let is_rare = matches!(whole.op, Op::Abandon | Op::Fault(_))
            || whole.callee().is_some_and(|callee| self.setting.functions[callee].rare);
        if is_rare && (self.flow.is_certain || !self.flow.has_acted) {
            return (self.give_up(width), Part::none(width));
        }
        let rest = match whole.op {
            Op::Abandon if self.flow.is_put_away => whole,
            _ if conduct.looks => self.with_state_put_away(whole, conduct),
            Op::Store { .. } | Op::Copy(_) if conduct.stores => {
                ending_chain_if(Expr { width: 1, ..whole })
            }
            _ if conduct.stores || conduct.unsettles => {
                let is_unsettled = Expr::new(Op::Chain(Chain::IsUnsettled), 1, []);
                self.followed_by(whole, Vec::new(), vec![ending_chain_if(is_unsettled)])
            }
            _ => whole,
        };
        self.flow.has_acted |= conduct.acts || conduct.looks;
        self.flow.is_unsettled |= conduct.unsettles;
        (rest, Part::none(width))
    }

    /// Where the way here is fixed, a word that would take it is not decoded at all.
    fn give_up(&mut self, width: u32) -> Expr {
        let step = match self.flow.is_certain {
            true => {
                self.refusals.push(self.flow.path.clone());
                Expr::new(Op::Chain(Chain::Never), 0, [])
            }
            false => ending(GIVEN_UP),
        };
        Expr::new(Op::Sequence, width, [step])
    }

    fn with_state_put_away(&mut self, whole: Expr, conduct: Conduct) -> Expr {
        let (mut steps, width) = (Vec::new(), whole.width);
        let operands =
            Vec::from_iter(whole.operands.into_iter().map(|e| self.saved(e, &mut steps)));
        let whole = Expr::new(whole.op, width, operands);
        if !matches!(whole.op, Op::Service(_) | Op::Now) {
            steps.push(self.put_position_away());
            self.flow.is_put_away = true;
        }
        steps.push(Expr::new(Op::Chain(Chain::PutAway), 0, [own(SLOT), own(FUEL)]));
        let again = [(SLOT, Chain::Slot), (FUEL, Chain::Refill)];
        let mut after =
            Vec::from(again.map(|(local, op)| set(local, Expr::new(Op::Chain(op), 64, []))));
        if conduct.moves {
            after.push(set(MOVED_FLAG, self.has_moved()));
            self.flow.may_have_moved = true;
        }
        self.followed_by(whole, steps, after)
    }

    /// The steps, the operation and what comes after it. It yields the operation's value.
    fn followed_by(&mut self, operation: Expr, mut steps: Vec<Expr>, after: Vec<Expr>) -> Expr {
        let width = operation.width;
        let value = if width > 0 {
            Some(self.saved(operation, &mut steps))
        } else {
            steps.push(operation);
            None
        };
        Expr::new(Op::Sequence, width, Vec::from_iter(steps.into_iter().chain(after).chain(value)))
    }
}

/// What follows in the trace may no longer be what it was decoded as.
fn ending_chain_if(condition: Expr) -> Expr {
    condition
        .choose(set(FUEL, Expr::new(Op::Chain(Chain::Drain), 64, [own(FUEL)])), Expr::nothing())
}

/// An abandoned step has no more use for its own locals.
pub(super) fn without_last_refill(expr: &mut Expr) {
    let ends_step = |last: &mut Expr| expr.op == Op::Sequence && last.op == Op::Abandon;
    let Some(abandon) = expr.operands.pop_if(ends_step) else { return };
    let mut steps = &mut expr.operands;
    while let Some(last) = steps.len().checked_sub(1).filter(|&last| steps[last].op == Op::Sequence)
    {
        steps = &mut steps[last].operands;
    }
    let is_refill = |step: &Expr| matches!(step.op, Op::SetLocal(SLOT | FUEL | MOVED_FLAG));
    steps.truncate(steps.iter().rposition(|step| !is_refill(step)).map_or(0, |last| last + 1));
    expr.operands.push(abandon);
}
