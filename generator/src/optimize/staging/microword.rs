//! Splits the function that runs any microword, so that a word's fields are taken out only once.
//!
//! That function has taken in all that it calls. A value is fixed if it depends only on the word
//! and its address.

use std::collections::{HashMap, HashSet};

use corewright_runtime::word::mask;

use super::fixed::{self, FixedValues, from_slot};
use super::slot::{place_operands, preparing};
use crate::optimize::tidy;
use crate::program::{Expr, Function, Local, LocalId, Op};

/// The functions that prepare and run a microword, and its slot's bytes. The first takes the word, its
/// address and the slot, and the second the slot. `general` takes the word and its address.
pub(in crate::optimize) fn split(general: Function) -> (Function, Function, usize) {
    let mut hoister = Hoister::default();
    general.body.walk(&mut |expr| match &expr.op {
        Op::SetLocal(local) => drop(hoister.assigned.insert(*local)),
        Op::Unpack { into, .. } => hoister.assigned.extend(into),
        _ => {}
    });
    let (mut run, mut steps) = (general, Vec::new());
    let word_width = run.locals[run.parameters[0]].width;
    for (&local, source) in run.parameters.iter().zip([fixed::WORD, fixed::SECOND]) {
        let width = run.locals[local].width;
        let whole =
            Expr::new(Op::Local(source), if source == fixed::WORD { word_width } else { 64 }, []);
        let value = hoister.fixed.name(whole.resized(width));
        steps.push(Expr::new(Op::Let(local), 0, [in_pieces(&value, &mut hoister.fixed)]));
        hoister.locals.extend((!hoister.assigned.contains(&local)).then_some((local, value)));
    }
    steps.push(hoister.hoist(&run.body).0);
    run.body = tidy::without_dead_locals(Expr::sequence(steps), run.locals.len());
    run.parameters = vec![run.locals.len()];
    run.locals.push(Local { name: "slot".to_owned(), width: 64 });
    let (places, bytes) = place_operands(&mut run, 0);
    let parameters = [("instruction", word_width), ("address", 64)];
    (preparing(hoister.fixed, Vec::new(), places, parameters, &run), run, bytes)
}

/// Whether most values take a match's last arm.
fn is_sparse(choice: &Expr) -> bool {
    let Op::Match(arms) = &choice.op else { return false };
    let sizes = arms.iter().flatten().map(|range| (range.end() - range.start()).saturating_add(1));
    sizes.fold(0, u128::saturating_add) <= mask::<u128>(choice.operands[0].width) / 2
}

/// A slot's operands have at most 64 bits.
fn in_pieces(value: &Expr, fixed: &mut FixedValues) -> Expr {
    let mut piece = |shift, width| from_slot(&fixed.name(value.clone().slice(shift, width)));
    match value.width {
        ..=64 => from_slot(value),
        width => piece(64, width - 64).join(piece(0, 64)),
    }
}

#[derive(Default)]
struct Hoister {
    fixed: FixedValues,
    /// The locals that change, and the fixed value of others.
    assigned: HashSet<LocalId>,
    locals: HashMap<LocalId, Expr>,
}

impl Hoister {
    /// What is left to do, and the value if that is fixed and nothing is left.
    fn hoist(&mut self, expr: &Expr) -> (Expr, Option<Expr>) {
        let (rests, values): (Vec<_>, Vec<_>) = expr.operands.iter().map(|e| self.hoist(e)).unzip();
        let all: Option<Vec<_>> = values.iter().cloned().collect();
        let reads_state =
            matches!(expr.op, Op::Register(_) | Op::Element(_) | Op::Load { .. } | Op::Mismatch(_));
        let value = match (&expr.op, all) {
            (Op::Local(local), _) => self.locals.get(local).cloned(),
            (Op::Let(local), Some(values)) if !self.assigned.contains(local) => {
                self.locals.insert(*local, values[0].clone());
                return (Expr::new(expr.op.clone(), 0, rests), Some(Expr::nothing()));
            }
            (Op::Seldom, Some(mut values)) => {
                return (Expr::new(Op::Seldom, 1, rests), values.pop());
            }
            (Op::Sequence, Some(mut values)) if expr.width > 0 => values.pop(),
            (op, Some(values)) if op.only_computes() && !reads_state && expr.width > 0 => {
                Some(self.fixed.name(Expr::new(op.clone(), expr.width, values)))
            }
            _ => None,
        };
        let rest = match (&value, &expr.op, values.first()) {
            (Some(value), ..) if value.width <= 64 => from_slot(value),
            (None, Op::Match(_), Some(Some(tested))) if is_sparse(expr) => {
                self.sparse_match(expr, tested, rests)
            }
            _ => Expr::new(expr.op.clone(), expr.width, rests),
        };
        (rest, value)
    }

    /// One test passes over all of its arms but the last.
    fn sparse_match(&mut self, expr: &Expr, tested: &Expr, rests: Vec<Expr>) -> Expr {
        let marks = (2..=rests.len()).map(|count| Expr::constant((count < rests.len()).into(), 1));
        let operands = Vec::from_iter([tested.clone()].into_iter().chain(marks));
        let is_listed = from_slot(&self.fixed.name(Expr::new(expr.op.clone(), 1, operands)));
        let otherwise = rests[rests.len() - 1].clone();
        // Its locals would be declared twice.
        let can_repeat = !otherwise.any(&|inner| matches!(inner.op, Op::Let(_)));
        let whole = Expr::new(expr.op.clone(), expr.width, rests);
        if can_repeat {
            Expr::new(Op::If, expr.width, [Expr::new(Op::Seldom, 1, [is_listed]), whole, otherwise])
        } else {
            whole
        }
    }
}
