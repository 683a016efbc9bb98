//! A region: its test of assumptions, its cycles one after another, and the ways out of it.
//!
//! Each takes the address of the registers, the time and the fuel. It ends by a tail call of the
//! next region, or by returning an [`Exit`] with the time and the fuel in the frame.

use corewright_generator::program::{Binary, Comparison, Function};
use corewright_runtime::trap::Test;
use cranelift_codegen::cursor::{Cursor, FuncCursor};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{self, Block, Inst, InstBuilder, MemFlags, Value};
use cranelift_codegen::isa::CallConv;
use fixedbitset::FixedBitSet;

use super::expressions::may_exit;
use super::layout::{Kind, Layout, Pointer};
use super::path::{Held, Path, Way};
use super::values::{NOTHING, Val};
use super::{Builder, Flow, Sites, Target, begin, emit, signature};
use crate::compiler::Refusal;
use crate::engine::{HASHED, table_index};
use crate::knowledge::Knowledge;
use crate::native::Exit;
use crate::region::{Cycle, Plan};

/// The most cycles that one test of the horizon covers.
pub(crate) const CYCLES_PER_CHECK: usize = 16;
/// A register is not stored if one of so many next cycles will write it, and not kept in the host's
/// unless one of so many will read it.
const WRITE_LOOKAHEAD: usize = 4;
const READ_LOOKAHEAD: usize = 8;
/// The most guest registers that stay in the host's from one turn of a loop to the next.
const MOST_CARRIED: usize = 6;

/// The state at the start of a cycle, to which a side exit returns.
pub(super) struct Checkpoint {
    path: Path,
    fuel: Value,
    /// The cycles of the region before it.
    done: u64,
    region: usize,
    /// It takes the exit's code, the time and the fuel.
    return_block: Block,
    side_exit: Option<Block>,
}

/// What a store has overwritten.
pub(super) struct Undo {
    old: Vec<(Value, Pointer)>,
    earlier: Option<usize>,
    block: Option<Block>,
}

/// Where the table leads for a position that has no region.
pub(crate) fn miss(layout: &Layout) -> ir::Function {
    let (mut function, block, [_, now, fuel]) = begin(CallConv::Tail);
    let cursor = &mut FuncCursor::new(&mut function).at_bottom(block);
    for (value, field) in [(now, layout.now), (fuel, layout.fuel)] {
        let address = cursor.ins().iconst(I64, field as i64);
        cursor.ins().store(MemFlags::trusted(), value, address, 0);
    }
    let code = cursor.ins().iconst(I64, Exit::Miss.code(0) as i64);
    cursor.ins().return_(&[code]);
    function
}

/// The code of the [`Gate`](crate::native::Gate).
pub(crate) fn gate(layout: &Layout) -> ir::Function {
    let (mut function, block, [region]) = begin(layout.convention);
    let signature = function.import_signature(signature(CallConv::Tail, 3));
    let cursor = &mut FuncCursor::new(&mut function).at_bottom(block);
    let base = cursor.ins().iconst(I64, layout.registers as i64);
    let [now, fuel] = [layout.now, layout.fuel].map(|field| {
        let address = cursor.ins().iconst(I64, field as i64);
        cursor.ins().load(I64, MemFlags::trusted(), address, 0)
    });
    let call = cursor.ins().call_indirect(signature, region, &[base, now, fuel]);
    let code = cursor.func.dfg.first_result(call);
    cursor.ins().return_(&[code]);
    function
}

pub(crate) fn region(
    layout: &Layout,
    knowledge: &Knowledge,
    marks: &mut [u8],
    plan: &Plan,
    number: usize,
) -> Result<(ir::Function, Sites), Refusal> {
    let (function, block, [base, now, fuel]) = begin(CallConv::Tail);
    let mut builder =
        Builder::new((layout, knowledge, marks), function, base, Path::new(block, now));
    let return_block = builder.return_block();
    let path = builder.path.clone();
    builder.checkpoint =
        Some(Checkpoint { path, fuel, done: 0, region: number, return_block, side_exit: None });
    let carried = carried_registers(knowledge, plan);
    let top = builder.enter_region(plan, &carried);
    if builder.cycles(plan, &carried).is_ok() {
        builder.loop_back(plan, &carried, top);
    }
    builder.finish()
}

/// Those that a loop reads as the turn before has left them.
fn carried_registers(knowledge: &Knowledge, plan: &Plan) -> Vec<usize> {
    let (mut read_first, mut written, mut indexed) =
        <(FixedBitSet, FixedBitSet, FixedBitSet)>::default();
    for Cycle { effects, .. } in &plan.cycles {
        read_first.extend(effects.reads.difference(&written));
        written.union_with(&effects.writes);
        indexed.union_with(&effects.indexed);
    }
    let loops = plan.cycles.last().is_some_and(|last| last.next.is_some());
    let is_known = |cell| plan.assumed.contains_key(&cell) || knowledge.is_position(cell);
    let is_free = |&cell: &usize| {
        !(is_known(cell) || indexed.contains(cell) || knowledge.latches.contains(cell))
    };
    read_first
        .intersection(&written)
        .filter(is_free)
        .take(if loops { MOST_CARRIED } else { 0 })
        .collect()
}

impl Builder<'_> {
    fn checkpoint(&mut self) -> &mut Checkpoint {
        self.checkpoint.as_mut().expect("only a region has exits")
    }

    fn return_block(&mut self) -> Block {
        let block = self.cold_block();
        let [code, now, fuel] = [(); 3].map(|()| self.parameter(block));
        self.along(self.path.at(block), |builder| {
            builder.set_field(builder.layout.now, now);
            builder.set_field(builder.layout.fuel, fuel);
            emit!(builder, return_(&[code]));
        });
        block
    }

    /// Whether any of these registers has another value.
    fn differs(&mut self, expected: impl Iterator<Item = (usize, u64)>) -> Val {
        let expected = Vec::from_iter(expected);
        if let [(cell, value)] = expected[..] {
            let val = self.register(cell);
            return self.compare(Comparison::Unequal, val, Val::Constant(value.into()));
        }
        let mut differences = NOTHING;
        for (cell, value) in expected {
            let val = self.register(cell);
            match self.xor(val, Val::Constant(value.into())) {
                Val::Constant(1..) => return Val::Constant(1),
                difference => differences = self.or(differences, difference),
            }
        }
        self.compare(Comparison::Unequal, differences, NOTHING)
    }

    /// Tests the assumptions, and goes on to the block to which a loop comes back.
    fn enter_region(&mut self, plan: &Plan, carried: &[usize]) -> Block {
        let knowledge = self.knowledge;
        let assumed = || plan.assumed.iter().map(|(&cell, &value)| (cell, value));
        let shares_entry = knowledge.cells_of(plan.head).filter(|_| plan.head >= HASHED);
        let is_wrong = self.differs(assumed().chain(shares_entry));
        self.has_failed |= self
            .divert(is_wrong, |builder| builder.return_from_checkpoint(Exit::Assumption))
            .is_err();
        let mut arguments = vec![self.now(), self.checkpoint().fuel];
        for &cell in carried {
            let val = self.register(cell);
            arguments.push(self.word(val));
        }
        let top = self.new_block();
        self.jump(top, &arguments);
        self.path = Path::new(top, self.parameter(top));
        self.checkpoint().fuel = self.parameter(top);
        for &cell in carried {
            let val = Val::Word(self.parameter(top), self.most_in(cell));
            self.path.registers.insert(cell, Held { val, is_dirty: false });
        }
        for (cell, value) in assumed().chain(knowledge.cells_of(plan.head)) {
            self.path
                .registers
                .insert(cell, Held { val: Val::Constant(value.into()), is_dirty: false });
        }
        top
    }

    fn cycles(&mut self, plan: &Plan, carried: &[usize]) -> Flow<()> {
        // The last test of the horizon: the cycle that follows it, and the constant that it adds.
        let mut test: Option<(usize, Inst)> = None;
        for (index, cycle) in plan.cycles.iter().enumerate() {
            self.retire(&plan.cycles[index..], carried);
            let path = self.path.clone();
            let checkpoint = self.checkpoint();
            (checkpoint.path, checkpoint.done, checkpoint.side_exit) = (path, index as u64, None);
            match (test, self.path.most_elapsed) {
                (Some((first, margin)), Some(most)) if index - first < CYCLES_PER_CHECK => {
                    self.function.dfg.replace(margin).iconst(I64, most as i64);
                }
                _ => {
                    test =
                        Some((index, self.test_horizon((index == 0).then_some(plan.cycles.len()))))
                }
            }
            for trap in &cycle.traps {
                self.test_trap(trap)?;
            }
            self.cycle(cycle)?;
        }
        Ok(())
    }

    /// Between two cycles, stores and forgets the registers that the next have no use for.
    fn retire(&mut self, ahead: &[Cycle], carried: &[usize]) {
        let knowledge = self.knowledge;
        self.path.registers.retain(|&cell, _| !knowledge.latches.contains(cell));
        (self.path.undo, self.path.is_committed) = (None, false);
        self.path.bounds.clear();
        let soon = |count: usize| ahead.iter().take(count).map(|cycle| &cycle.effects);
        self.spill(|cell| {
            ahead[0].effects.indexed.contains(cell)
                || !soon(WRITE_LOOKAHEAD).any(|effects| effects.writes.contains(cell))
        });
        self.path.registers.retain(|cell, held| {
            held.is_dirty
                || matches!(held.val, Val::Constant(_))
                || carried.contains(cell)
                || soon(READ_LOOKAHEAD).any(|effects| effects.reads.contains(*cell))
        });
    }

    /// The first test is also of the fuel for all the cycles.
    fn test_horizon(&mut self, cycles: Option<usize>) -> Inst {
        let exit = self.return_from_checkpoint(Exit::Horizon);
        if let Some(cycles) = cycles {
            let fuel = self.checkpoint().fuel;
            let is_short = self.compare_with(IntCC::UnsignedLessThan, fuel, cycles as u64);
            self.branch_out(is_short, exit);
        }
        let margin = self.number(0);
        let latest = emit!(self, iadd(self.now(), margin));
        let is_late = emit!(
            self,
            icmp(IntCC::UnsignedGreaterThanOrEqual, latest, self.field(self.layout.horizon))
        );
        self.branch_out(is_late, exit);
        self.path.most_elapsed = Some(0);
        self.function.dfg.value_def(margin).unwrap_inst()
    }

    /// Lowers a function of no parameters in place, and gives the ways to its end.
    fn ways_through(&mut self, function: &Function) -> Vec<Way> {
        let mut ways = Vec::new();
        self.ways(&function.body, &mut ways);
        ways.extend(self.arrivals(Target::Return, 0));
        ways
    }

    fn test_trap(&mut self, trap: &[(Test, Function)]) -> Flow<()> {
        let mut is_sprung = Val::Constant(1);
        for (test, function) in trap {
            let ways = self.ways_through(function);
            let held = self.join(ways, 0, true)?;
            let mut passes = NOTHING;
            let comparisons = [Comparison::Less, Comparison::Equal, Comparison::Greater];
            match test.passes {
                [true, false, true] => {
                    passes = self.compare(Comparison::Unequal, held, Val::Constant(test.value))
                }
                wanted => {
                    for (comparison, _) in comparisons.into_iter().zip(wanted).filter(|(_, is)| *is)
                    {
                        let holds = self.compare(comparison, held, Val::Constant(test.value));
                        passes = self.or(passes, holds);
                    }
                }
            }
            is_sprung = self.and(is_sprung, passes);
        }
        self.exit_if(is_sprung)
    }

    /// Diverges unless the region goes on.
    fn cycle(&mut self, cycle: &Cycle) -> Flow<()> {
        self.exits_ahead = 0;
        cycle.function.body.walk(&mut |expr| self.exits_ahead += usize::from(may_exit(expr)));
        let mut going_on = Vec::new();
        for (path, ends_step) in self.ways_through(&cycle.function) {
            self.path = path;
            self.count_step(ends_step);
            for &(cell, _) in &self.knowledge.position {
                cycle.known_after.get(cell).into_iter().for_each(|value| self.assume(cell, value));
            }
            let Some(next) = cycle.next else {
                self.leave_region(1);
                continue;
            };
            let is_elsewhere = self.differs(self.knowledge.cells_of(next));
            if self.leave_if(is_elsewhere).is_ok() {
                self.knowledge.cells_of(next).for_each(|(cell, value)| self.assume(cell, value));
                going_on.push((self.take_path(), NOTHING));
            }
        }
        let abandoned = self.arrivals(Target::Abandon, 0);
        if self.join(abandoned, 0, false).is_ok() {
            self.count_step(Val::Constant(1));
            self.leave_region(1);
        }
        self.join(going_on, 0, false).map(drop)
    }

    /// The register has this value, whatever else may be held for it.
    fn assume(&mut self, cell: usize, value: u64) {
        let held = Held { val: Val::Constant(value.into()), is_dirty: self.path.is_dirty(cell) };
        self.path.registers.insert(cell, held);
    }

    fn count_step(&mut self, ends_step: Val) {
        if self.knowledge.has_long_steps() && ends_step != NOTHING {
            let steps = emit!(self, iadd(self.field(self.layout.steps), self.word(ends_step)));
            self.set_field(self.layout.steps, steps);
            let left = Val::Word(self.fuel_after(1), u64::MAX);
            let earlier = match ends_step {
                Val::Constant(_) => left,
                _ => Val::Word(self.field(self.layout.step_ended_at), u64::MAX),
            };
            let ended_at = self.select(ends_step, left, earlier);
            let ended_at = self.word(ended_at);
            self.set_field(self.layout.step_ended_at, ended_at);
        }
    }

    fn leave_if(&mut self, condition: Val) -> Flow<()> {
        self.divert(condition, |builder| {
            let block = builder.new_block();
            builder.along(builder.path.at(block), |builder| builder.leave_region(1));
            block
        })
    }

    /// Brings the registers up to date, and gives the time and the fuel so many cycles past the checkpoint.
    fn settle(&mut self, cycles: u64) -> [Value; 2] {
        let knowledge = self.knowledge;
        self.spill(|cell| !knowledge.latches.contains(cell));
        [self.now(), self.fuel_after(cycles)]
    }

    fn fuel_after(&mut self, cycles: u64) -> Value {
        let Checkpoint { fuel, done, .. } = *self.checkpoint();
        self.plus(fuel, (done + cycles).wrapping_neg())
    }

    /// Goes to whatever the table has for the position.
    fn leave_region(&mut self, cycles: u64) {
        let [now, fuel] = self.settle(cycles);
        let mut position = NOTHING;
        for &(cell, shift) in &self.knowledge.position {
            let val = self.register(cell);
            let part = self.shifted_left(val, shift, 64);
            position = self.or(position, part);
        }
        let first = self.pointer(self.layout.table, Kind::Other);
        let entry = match position {
            Val::Constant(position) => self.pointer(
                self.layout.table + 4 * table_index(position as u64) as usize,
                Kind::Other,
            ),
            _ if self.most(position) < HASHED.into() => {
                let index = self.word(position);
                self.indexed(first, index, 4)
            }
            _ => {
                let low = self.and(position, Val::Constant((HASHED - 1).into()));
                let hashed = self.binary(Binary::Add, low, Val::Constant(HASHED.into()), 64);
                let index = emit!(self, umin(self.word(position), self.word(hashed)));
                self.indexed(first, index, 4)
            }
        };
        let offset = self.load_piece(entry, I32);
        let target = self.plus(offset, self.layout.code as u64);
        let signature = self.function.import_signature(signature(CallConv::Tail, 3));
        emit!(self, return_call_indirect(signature, target, &[self.base, now, fuel]));
    }

    fn loop_back(&mut self, plan: &Plan, carried: &[usize], top: Block) {
        // An assumption that the loop does not keep is tested here, and else it enters anew.
        let is_wrong = self.differs(plan.assumed.iter().map(|(&cell, &value)| (cell, value)));
        if self.leave_if(is_wrong).is_ok() {
            let mut arguments = self.settle(1).to_vec();
            for &cell in carried {
                let val = self.register(cell);
                arguments.push(self.word(val));
            }
            self.jump(top, &arguments);
        }
    }

    fn return_from_checkpoint(&mut self, exit: Exit) -> Block {
        let block = self.cold_block();
        let Checkpoint { ref path, region, return_block, .. } = *self.checkpoint();
        let path = path.at(block);
        self.along(path, |builder| {
            let ([now, fuel], code) = (builder.settle(0), builder.number(exit.code(region)));
            builder.jump(return_block, &[code, now, fuel]);
        });
        block
    }

    pub(super) fn may_exit(&self) -> bool {
        self.checkpoint.is_some() && !self.path.is_committed
    }

    pub(super) fn exit_if(&mut self, condition: Val) -> Flow<()> {
        self.divert(condition, Self::exit_block)
    }

    /// The block that undoes the cycle so far, and returns to the engine.
    pub(super) fn exit_block(&mut self) -> Block {
        self.has_failed |= !self.may_exit();
        self.undoing(self.path.undo)
    }

    fn undoing(&mut self, last: Option<usize>) -> Block {
        let Some(last) = last else {
            let known = self.checkpoint().side_exit;
            let block = known.unwrap_or_else(|| self.return_from_checkpoint(Exit::Guard));
            return *self.checkpoint().side_exit.insert(block);
        };
        if let Some(block) = self.undos[last].block {
            return block;
        }
        let (block, rest) = (self.cold_block(), self.undoing(self.undos[last].earlier));
        self.along(Path::new(block, self.base), |builder| {
            for (value, pointer) in builder.undos[last].old.clone() {
                builder.store(value, pointer);
            }
            builder.jump(rest, &[]);
        });
        *self.undos[last].block.insert(block)
    }

    /// Keeps what they overwrite, if a side exit may follow.
    pub(super) fn store_undoably(&mut self, stores: &[(Value, Pointer)]) {
        if self.may_exit() && self.exits_ahead > 0 {
            let old = stores
                .iter()
                .map(|&(value, to)| (self.load(self.function.dfg.value_type(value), to), to));
            let undo = Undo { old: old.collect(), earlier: self.path.undo, block: None };
            self.path.undo = Some(self.undos.len());
            self.undos.push(undo);
        } else {
            self.path.is_committed = true;
        }
        stores.iter().for_each(|&(value, to)| self.store(value, to));
    }
}
