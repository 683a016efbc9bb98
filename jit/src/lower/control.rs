//! Blocks and choices. Their ways are kept apart for as long as can be, so that one which knows its
//! value goes straight on to what that value selects.

use std::ops::RangeInclusive;

use corewright_generator::program::{Binary, Comparison, Expr, Op};
use cranelift_codegen::ir::types::I32;
use cranelift_codegen::ir::{Block, JumpTableData};

use super::path::{Path, Way};
use super::values::{NOTHING, Val};
use super::{Builder, Diverged, Flow, Target, emit};
use crate::region::SIDE_EXIT;

/// In operations: a branch that is computed whether or not it is taken.
const LARGEST_SELECTED: usize = 24;
const LONGEST_CHAIN: usize = 4;
const LARGEST_TABLE: u128 = 1024;

/// Whether it can be computed ahead of its test, with no jump of the host.
fn is_cheap(expr: &Expr) -> bool {
    use Binary::*;
    let mut size = 0;
    expr.walk(&mut |inner| {
        size += match inner.op {
            Op::Constant(_) | Op::Local(_) | Op::Seldom | Op::Sequence => 0,
            Op::Register(_) | Op::Slice(_) | Op::ExtendSign | Op::Join | Op::Compare(_) => 1,
            Op::Let(_) | Op::If | Op::Unary(_) | Op::Protection(_) => 2,
            Op::Binary(And | Or | Xor | Add | Subtract | ShiftLeft | ShiftRight) => 2,
            _ => LARGEST_SELECTED + 1,
        }
    });
    size <= LARGEST_SELECTED
}

impl Builder<'_> {
    pub(super) fn leave_for(&mut self, target: Target, val: Val) -> Diverged {
        let path = self.take_path();
        self.pending.push((target, (path, val)));
        Diverged
    }

    /// Those that have left for a target since there were `first` pending ways.
    pub(super) fn arrivals(&mut self, target: Target, first: usize) -> Vec<Way> {
        self.pending.extract_if(first.., |(own, _)| *own == target).map(|(_, way)| way).collect()
    }

    /// Lowers an expression, and adds each way that reaches its end. The present path is used up.
    pub(super) fn ways(&mut self, expr: &Expr, ways: &mut Vec<Way>) {
        let (operands, first) = (expr.operands.as_slice(), self.pending.len());
        let outcome = match (&expr.op, operands) {
            (Op::Sequence, []) => Ok(NOTHING),
            (Op::Sequence, [earlier @ .., last]) => {
                if earlier.iter().all(|step| self.value(step).is_ok()) {
                    self.ways(last, ways);
                }
                return;
            }
            (Op::Seldom, [tested]) => return self.ways(tested, ways),
            (Op::Labelled(label), [body]) => {
                self.ways(body, ways);
                return ways.extend(self.arrivals(Target::Break(*label), first));
            }
            (Op::Try, [body]) => {
                let completed = ways.len();
                self.ways(body, ways);
                ways[completed..].iter_mut().for_each(|(_, val)| *val = Val::Constant(1));
                return ways.extend(self.arrivals(Target::Abandon, first));
            }
            (Op::If, [_, then, otherwise]) if is_cheap(then) && is_cheap(otherwise) => {
                self.selection(expr)
            }
            (Op::If | Op::Match(_), _) => return self.choice(expr, ways),
            _ => self.value(expr),
        };
        ways.extend(outcome.ok().map(|val| (self.take_path(), val)));
    }

    fn selection(&mut self, expr: &Expr) -> Flow<Val> {
        let values = expr.operands.iter().map(|operand| self.value(operand));
        let values = values.collect::<Flow<Vec<_>>>()?;
        let val = self.select(values[0], values[1], values[2]);
        Ok(self.by_order(expr, &values, val))
    }

    fn choice(&mut self, expr: &Expr, ways: &mut Vec<Way>) {
        let (tested, branches) = (&expr.operands[0], &expr.operands[1..]);
        let (locals, mut outcomes) = (self.path.locals.len(), Vec::new());
        self.ways(tested, &mut outcomes);
        let mut arrivals = vec![Vec::new(); branches.len()];
        for (path, val) in outcomes {
            self.path = path;
            let (mut blocks, mut facts) = (vec![None; branches.len()], Vec::new());
            let mut block_of = |builder: &mut Self, branch: usize| match branches[branch].op {
                SIDE_EXIT => builder.exit_block(),
                _ => *blocks[branch].get_or_insert_with(|| builder.new_block()),
            };
            match (&expr.op, val) {
                (_, Val::Constant(value))
                    if branches[expr.op.branch_for(value)].op != SIDE_EXIT =>
                {
                    blocks[expr.op.branch_for(value)] = Some(self.path.block)
                }
                (_, Val::Constant(value)) => {
                    let exit = block_of(self, expr.op.branch_for(value));
                    self.jump(exit, &[]);
                }
                (Op::Match(arms), _) => self.switch(val, arms, branches, &mut block_of),
                _ => {
                    let (truth, then, otherwise) =
                        (self.truth(val), block_of(self, 0), block_of(self, 1));
                    self.branch(truth, then, otherwise);
                    facts = vec![true, false];
                }
            }
            let before = self.take_path();
            for (branch, block) in blocks.into_iter().enumerate() {
                let Some(block) = block else { continue };
                self.path = Path::at(&before, block);
                facts.get(branch).into_iter().for_each(|&holds| self.learn(val, holds));
                arrivals[branch].push((self.take_path(), NOTHING));
            }
        }
        let exits = branches.iter().filter(|branch| branch.op == SIDE_EXIT).count();
        self.exits_ahead = self.exits_ahead.saturating_sub(exits);
        for (branch, arrivals) in branches.iter().zip(arrivals) {
            if self.join(arrivals, locals, false).is_ok() {
                self.ways(branch, ways);
            }
        }
    }

    fn switch(
        &mut self,
        val: Val,
        arms: &[Vec<RangeInclusive<u128>>],
        branches: &[Expr],
        block_of: &mut dyn FnMut(&mut Self, usize) -> Block,
    ) {
        // All the branches that take a side exit are one, which then needs no test.
        let exit = branches.iter().position(|branch| branch.op == SIDE_EXIT);
        let same =
            |branch: usize| exit.filter(|_| branches[branch].op == SIDE_EXIT).unwrap_or(branch);
        let mut runs = runs_of(arms, self.most(val), same);
        let rest = exit.or(runs.last().map(|(_, branch)| *branch)).unwrap_or(0);
        runs.retain(|(_, branch)| *branch != rest);
        let end = runs.last().map_or(0, |(run, _)| *run.end());
        if runs.len() > LONGEST_CHAIN && end < LARGEST_TABLE && self.most(val) <= u32::MAX.into() {
            let branch_at =
                |value| runs.iter().find(|(run, _)| run.contains(&value)).map_or(rest, |run| run.1);
            let calls =
                Vec::from_iter([rest].into_iter().chain((0..=end).map(branch_at)).map(|branch| {
                    let block = block_of(self, branch);
                    self.function.dfg.block_call(block, &[])
                }));
            let table = self.function.create_jump_table(JumpTableData::new(calls[0], &calls[1..]));
            emit!(self, br_table(emit!(self, ireduce(I32, self.word(val))), table));
            return;
        }
        for (run, branch) in runs {
            let (first, last) = run.into_inner();
            let is_within = if first == last {
                self.compare(Comparison::Equal, val, Val::Constant(first))
            } else {
                let width = if self.narrow(val).is_some() { 64 } else { 128 };
                let above = self.binary(Binary::Subtract, val, Val::Constant(first), width);
                self.compare(Comparison::AtMost, above, Val::Constant(last - first))
            };
            let (truth, block) = (self.truth(is_within), block_of(self, branch));
            self.branch_out(truth, block);
        }
        let block = block_of(self, rest);
        self.jump(block, &[]);
    }
}

/// The values up to `most`, cut into the longest runs that each take one branch.
fn runs_of(
    arms: &[Vec<RangeInclusive<u128>>],
    most: u128,
    same: impl Fn(usize) -> usize,
) -> Vec<(RangeInclusive<u128>, usize)> {
    let edges =
        arms.iter().flatten().flat_map(|range| [Some(*range.start()), range.end().checked_add(1)]);
    let mut starts = Vec::from_iter(edges.flatten().chain([0]).filter(|&start| start <= most));
    starts.sort_unstable();
    let branch_for = |value: u128| {
        let takes = |ranges: &Vec<RangeInclusive<u128>>| ranges.iter().any(|r| r.contains(&value));
        same(arms.iter().position(takes).unwrap_or(arms.len()))
    };
    starts.dedup_by_key(|start| branch_for(*start));
    let ends = starts.iter().skip(1).map(|next| next - 1).chain([most]);
    starts.iter().zip(ends).map(|(&start, end)| (start..=end, branch_for(start))).collect()
}
