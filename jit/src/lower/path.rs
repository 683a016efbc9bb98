//! What compiled code holds on one way through behaviour, and how several ways are joined.

use std::collections::{BTreeMap, BTreeSet};

use corewright_generator::program::LocalId;
use cranelift_codegen::ir::{Block, Value};

use super::values::{NOTHING, Val, smeared};
use super::{Builder, Diverged, Flow};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Held {
    pub val: Val,
    /// The machine's own cell does not have the value yet.
    pub is_dirty: bool,
}

#[derive(Clone)]
pub(super) struct Path {
    /// It is still open at its end.
    pub block: Block,
    /// Those in scope, the innermost last.
    pub locals: Vec<(LocalId, Val)>,
    pub registers: BTreeMap<usize, Held>,
    /// The guest's time is their sum.
    pub time: (Value, u64),
    /// The most time that can have passed since the last test of the horizon. It is `None` if there
    /// is no bound, or if the horizon may have moved.
    pub most_elapsed: Option<u64>,
    /// The last of the stores that a side exit would undo.
    pub undo: Option<usize>,
    /// Something has been done that a side exit could not undo.
    pub is_committed: bool,
    /// What tests have shown of values: the most that each is, and bits that it lacks.
    pub bounds: Vec<(Value, u64, u64)>,
}

/// A path that has come to the end of an expression, with the value.
pub(super) type Way = (Path, Val);

impl Path {
    pub fn new(block: Block, now: Value) -> Self {
        Self {
            block,
            locals: Vec::new(),
            registers: BTreeMap::new(),
            time: (now, 0),
            most_elapsed: None,
            undo: None,
            is_committed: false,
            bounds: Vec::new(),
        }
    }

    pub fn at(&self, block: Block) -> Self {
        Self { block, ..self.clone() }
    }

    pub fn bound(&self, value: Value, most: u64) -> u64 {
        let own = self.bounds.iter().filter(|(own, ..)| *own == value);
        own.fold(most, |most, &(_, limit, zeros)| most.min(limit).min(smeared(most) & !zeros))
    }

    pub fn local(&mut self, local: LocalId) -> &mut Val {
        let found = self.locals.iter_mut().rfind(|(own, _)| *own == local);
        &mut found.expect("a local is declared before it is used").1
    }

    pub fn is_dirty(&self, cell: usize) -> bool {
        self.registers.get(&cell).is_some_and(|held| held.is_dirty)
    }
}

impl Builder<'_> {
    /// Leaves in its place a path that must not be used.
    pub(super) fn take_path(&mut self) -> Path {
        let empty = Path::new(self.path.block, self.path.time.0);
        std::mem::replace(&mut self.path, empty)
    }

    pub(super) fn now(&mut self) -> Value {
        let (value, elapsed) = self.path.time;
        self.plus(value, elapsed)
    }

    /// A parameter of a block for values of up to `most`: one of Cranelift's, or two.
    pub(super) fn parameter_for(&mut self, block: Block, most: u128) -> Val {
        match u64::try_from(most) {
            Ok(most) => Val::Word(self.parameter(block), most),
            Err(_) => Val::Wide(self.parameter(block), self.parameter(block)),
        }
    }

    pub(super) fn pass(&mut self, val: Val, parameter: Val, arguments: &mut Vec<Value>) {
        let (low, high) = self.halves(val);
        arguments.push(self.word(low));
        if matches!(parameter, Val::Wide(..)) {
            arguments.push(self.word(high));
        }
    }

    /// Goes on from where the ways meet, with so many locals still in scope.
    pub(super) fn join(&mut self, mut ways: Vec<Way>, locals: usize, has_value: bool) -> Flow<Val> {
        for (path, val) in &mut ways {
            path.locals.truncate(locals);
            *val = if has_value { *val } else { NOTHING };
        }
        if ways.len() <= 1 {
            let (path, val) = ways.pop().ok_or(Diverged)?;
            self.path = path;
            return Ok(val);
        }
        let mut joined = ways[0].0.at(self.new_block());
        joined.is_committed = ways.iter().any(|(p, _)| p.is_committed || p.undo != joined.undo);
        joined.most_elapsed =
            ways.iter().try_fold(0, |most, (p, _)| Some(p.most_elapsed?.max(most)));
        joined.bounds.retain(|bound| ways.iter().all(|(path, _)| path.bounds.contains(bound)));
        joined.registers.clear();
        let cells = self.agree_on_registers(&mut ways, joined.is_committed);

        let mut arguments = vec![Vec::new(); ways.len()];
        let block = joined.block;
        let mut unite = |builder: &mut Self, ways: &[Way], of: &dyn Fn(&Way) -> Val| {
            builder.unite(block, ways, of, &mut arguments)
        };
        for index in 0..joined.locals.len() {
            joined.locals[index].1 = unite(self, &ways, &|(path, _)| path.locals[index].1);
        }
        for cell in cells {
            let val = unite(self, &ways, &|(path, _)| path.registers[&cell].val);
            let is_dirty = ways.iter().any(|(path, _)| path.is_dirty(cell));
            joined.registers.insert(cell, Held { val, is_dirty });
        }
        let val = unite(self, &ways, &|(_, val)| *val);
        let has_one_time = ways.iter().all(|(path, _)| path.time == joined.time);
        if !has_one_time {
            joined.time = (self.parameter(block), 0);
        }
        for ((path, _), mut arguments) in ways.into_iter().zip(arguments) {
            self.path = path;
            arguments.extend((!has_one_time).then(|| self.now()));
            self.jump(block, &arguments);
        }
        self.path = joined;
        Ok(val)
    }

    /// Gives the registers that every way then holds. One that is dirty on only some is stored
    /// there if it may be, and else loaded on the others.
    fn agree_on_registers(&mut self, ways: &mut [Way], is_committed: bool) -> BTreeSet<usize> {
        let mut cells =
            BTreeSet::from_iter(ways.iter().flat_map(|(p, _)| p.registers.keys().copied()));
        cells.retain(|&cell| {
            let is_common = ways.iter().all(|(path, _)| path.registers.contains_key(&cell));
            let is_dirty = ways.iter().any(|(path, _)| path.is_dirty(cell));
            for (path, _) in ways.iter_mut().filter(|_| is_dirty && !is_common) {
                std::mem::swap(&mut self.path, path);
                if is_committed {
                    self.spill(|own| own == cell)
                } else {
                    self.register(cell);
                }
                std::mem::swap(&mut self.path, path);
            }
            is_common || is_dirty && !is_committed
        });
        cells
    }

    fn unite(
        &mut self,
        block: Block,
        ways: &[Way],
        of: &dyn Fn(&Way) -> Val,
        arguments: &mut [Vec<Value>],
    ) -> Val {
        if ways.iter().all(|way| of(way) == of(&ways[0])) {
            return of(&ways[0]);
        }
        let most = |way: &Way| match of(way) {
            Val::Word(value, most) => way.0.bound(value, most).into(),
            val => self.most(val),
        };
        let parameter = self.parameter_for(block, ways.iter().map(most).max().unwrap_or(0));
        for (way, arguments) in ways.iter().zip(arguments) {
            self.path.block = way.0.block;
            self.pass(of(way), parameter, arguments);
        }
        parameter
    }
}
