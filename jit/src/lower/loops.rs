//! The loops of behaviour.

use corewright_generator::program::{Binary, Comparison, Effects, Expr, Op};
use corewright_runtime::engine::{ENDLESS_LOOP, LOOP_LIMIT};

use super::path::{Held, Way};
use super::values::{NOTHING, Val};
use super::{Builder, Flow, Target};

/// What changes from one turn to the next, besides the time and the count of turns.
#[derive(Clone, Copy)]
enum Carried {
    Local(usize),
    Register(usize),
}

impl Builder<'_> {
    pub(super) fn repeat(&mut self, expr: &Expr) -> Flow<()> {
        let (Op::Loop { label, place } | Op::For { label, place, .. }) = &expr.op else {
            return Ok(());
        };
        let (locals, first_pending) = (self.path.locals.len(), self.pending.len());
        let mut ends = Vec::new();
        let range = match &expr.operands[..] {
            [first, last, _] => {
                let (first, last) = (self.value(first)?, self.value(last)?);
                let is_empty = self.compare(Comparison::Greater, first, last);
                if self.end_if(is_empty, &mut ends).is_err() {
                    return self.join(ends, locals, false).map(drop);
                }
                Some((first, last))
            }
            _ => None,
        };
        let body = &expr.operands[expr.operands.len() - 1];
        let (carried, uses_time) = self.prepare_turns(body);

        let header = self.new_block();
        let mut inside = self.path.at(header);
        let most_turns =
            range.map_or(u128::MAX, |(_, last)| self.most(last)).min(LOOP_LIMIT.into());
        let turn = self.parameter_for(header, most_turns);
        let mut parameters = Vec::new();
        for &(what, most) in &carried {
            let val = self.parameter_for(header, most);
            parameters.push(val);
            match what {
                Carried::Local(local) => *inside.local(local) = val,
                Carried::Register(cell) => {
                    inside.registers.insert(cell, Held { val, is_dirty: true });
                }
            }
        }
        if uses_time {
            inside.time = (self.parameter(header), 0);
        }
        let enter = |builder: &mut Self, turn: Val| {
            let mut arguments = vec![builder.word(turn)];
            for (&(what, _), &parameter) in carried.iter().zip(&parameters) {
                let val = match what {
                    Carried::Local(local) => *builder.path.local(local),
                    Carried::Register(cell) => builder.register(cell),
                };
                builder.pass(val, parameter, &mut arguments);
            }
            arguments.extend(uses_time.then(|| builder.now()));
            builder.jump(header, &arguments);
        };
        enter(self, NOTHING);
        let spills = inside.is_committed;
        self.path = inside;

        let is_endless = self.compare(Comparison::Equal, turn, Val::Constant(LOOP_LIMIT.into()));
        self.fault_if(is_endless, &format!("{ENDLESS_LOOP} {place}"));
        if let (&Op::For { counter, reversed, .. }, Some((first, last))) = (&expr.op, range) {
            let (start, step) =
                if reversed { (last, Binary::Subtract) } else { (first, Binary::Add) };
            let count = self.binary(step, start, turn, 64);
            let count = Val::Word(self.word(count), self.most(last) as u64);
            self.path.locals.push((counter, count));
        }
        let mut turns = Vec::new();
        self.ways(body, &mut turns);
        turns.extend(self.arrivals(Target::Continue(*label), first_pending));
        if self.join(turns, locals, false).is_ok() {
            if let Some((first, last)) = range {
                let span = self.binary(Binary::Subtract, last, first, 64);
                let is_last = self.compare(Comparison::Equal, turn, span);
                let (truth, end) = (self.truth(is_last), self.new_block());
                self.branch_out(truth, end);
                ends.push((self.path.at(end), NOTHING));
            }
            self.spill(|_| spills);
            let next = self.binary(Binary::Add, turn, Val::Constant(1), 64);
            enter(self, next);
        }
        ends.extend(self.arrivals(Target::Break(*label), first_pending));
        self.join(ends, locals, false).map(drop)
    }

    /// Makes the path one that holds at the start of every turn. Gives what the turns change, each
    /// with the most that it can be, and whether they may take time.
    fn prepare_turns(&mut self, body: &Expr) -> (Vec<(Carried, u128)>, bool) {
        let effects = Effects::of(body, &self.knowledge.effects);
        let calls = body.any(&|inner| inner.callee().is_some());
        self.path.is_committed |= calls || effects.acts();
        let mut assigned = Vec::new();
        body.walk(&mut |inner| match &inner.op {
            Op::SetLocal(local) => assigned.push((*local, inner.operands[0].width)),
            Op::Unpack { into, .. } => assigned.extend(into.iter().map(|&local| (local, 128))),
            _ => {}
        });
        let mut carried = Vec::new();
        for &(local, _) in &self.path.locals {
            let widths = assigned.iter().filter(|(own, _)| *own == local).map(|(_, width)| *width);
            let most = widths.max().map(corewright_runtime::word::mask::<u128>);
            carried.extend(most.map(|most| (Carried::Local(local), most)));
        }
        if self.path.is_committed {
            self.spill(|_| true);
            self.path.registers.retain(|&cell, _| !effects.may_write(cell));
        } else {
            carried.extend(
                effects.writes.ones().map(|c| (Carried::Register(c), self.most_in(c).into())),
            );
        }
        let uses_time = effects.uses_time || effects.serves || effects.dispatches;
        if uses_time || self.path.is_committed {
            self.path.most_elapsed = None;
        }
        (carried, uses_time)
    }

    fn end_if(&mut self, condition: Val, ends: &mut Vec<Way>) -> Flow<()> {
        self.divert(condition, |builder| {
            let block = builder.new_block();
            ends.push((builder.path.at(block), NOTHING));
            block
        })
    }

    /// The condition is not a constant truth.
    fn fault_if(&mut self, condition: Val, message: &str) {
        if self.may_exit() {
            return drop(self.exit_if(condition));
        }
        let fault = Expr::new(Op::Fault(message.into()), 0, []);
        let diverted = self.divert(condition, |builder| {
            let block = builder.cold_block();
            builder.along(builder.path.at(block), |builder| builder.call_rust(&fault, &[]).ok());
            block
        });
        self.has_failed |= diverted.is_err();
    }
}
