//! Copies one function, following which bits of its locals and registers are known.

use std::collections::BTreeMap;

use corewright_runtime::word::mask;

use super::facts::is_absorbed;
use super::{Optimizer, tidy};
use crate::model::Pattern;
use crate::program::{Expr, Function, FunctionId, Label, Local, LocalId, Op};

pub(super) fn function(
    optimizer: &mut Optimizer,
    function: FunctionId,
    known: &[Pattern],
) -> Function {
    let original = &optimizer.spec.program.functions[function];
    let mut folder = Folder::new(optimizer, original);
    folder
        .known
        .extend(original.parameters.iter().map(|&p| Slot::Local(p)).zip(known.iter().copied()));
    folder.finish(original, Vec::new())
}

/// A copy that has taken in every function that it calls, save the rare.
pub(super) fn absorbing(optimizer: &mut Optimizer, function: FunctionId) -> Function {
    let original = &optimizer.spec.program.functions[function];
    Folder { absorbs: true, ..Folder::new(optimizer, original) }.finish(original, Vec::new())
}

/// A microword takes in all that it calls, so that its latches can be locals. Without its `own`
/// address and word, it takes the word and then the address.
pub(super) fn microword(
    optimizer: &mut Optimizer,
    function: FunctionId,
    own: Option<(u64, u128)>,
) -> Function {
    let spec = optimizer.spec;
    let original = &spec.program.functions[function];
    let scratch = optimizer.facts.private_scratch.clone();
    let mut folder = Folder::new(optimizer, original);
    folder.absorbs = true;
    let mut steps = Vec::new();
    for cell in scratch {
        let declared = &spec.description.cells[cell];
        folder.latches.insert(cell, folder.locals.len());
        steps.push(Expr::new(Op::Let(folder.locals.len()), 0, [Expr::constant(0, declared.width)]));
        folder.locals.push(Local { name: declared.name.clone(), width: declared.width });
    }
    let Some(microcode) = spec.description.microcode else { return folder.finish(original, steps) };
    let Some((address, word)) = own else {
        let (local, width) = (folder.locals.len(), spec.description.cells[microcode.address].width);
        folder.locals.push(Local { name: "address".to_owned(), width });
        folder.address = Some(local);
        folder.known.insert(Slot::Register(microcode.address), AS_AT_ENTRY);
        let mut general = folder.finish(original, steps);
        general.parameters.push(local);
        return general;
    };
    folder.known.insert(Slot::Local(original.parameters[0]), exactly(word));
    folder.known.insert(Slot::Register(microcode.address), exactly(address.into()));
    Function { parameters: Vec::new(), ..folder.finish(original, steps) }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Slot {
    Local(LocalId),
    Register(usize),
}

type Known = BTreeMap<Slot, Pattern>;

/// What is known of the microword's address register until something may change it. Nothing else is
/// learnt with an empty mask.
const AS_AT_ENTRY: Pattern = Pattern { mask: 0, value: 0 };

fn exactly(value: u128) -> Pattern {
    Pattern { mask: u128::MAX, value }
}

/// How the function whose body is being read lies within the copy.
#[derive(Clone, Copy, Default)]
struct Within {
    first_local: LocalId,
    first_label: Label,
    /// Where its `return` goes, if it has been taken in.
    end: Option<Label>,
}

struct Folder<'o, 'a> {
    optimizer: &'o mut Optimizer<'a>,
    locals: Vec<Local>,
    labels: usize,
    known: Known,
    /// What is known on each way out of a labelled block so far.
    exits: BTreeMap<Label, Vec<Known>>,
    /// Scratch cells, and the locals that stand for them.
    latches: BTreeMap<usize, LocalId>,
    /// The parameter that has the microword's address.
    address: Option<LocalId>,
    absorbs: bool,
    within: Within,
}

impl<'o, 'a> Folder<'o, 'a> {
    fn new(optimizer: &'o mut Optimizer<'a>, function: &Function) -> Self {
        Self {
            optimizer,
            locals: function.locals.clone(),
            labels: labels_of(function),
            known: Known::new(),
            exits: BTreeMap::new(),
            latches: BTreeMap::new(),
            address: None,
            absorbs: false,
            within: Within::default(),
        }
    }

    fn finish(mut self, original: &Function, mut steps: Vec<Expr>) -> Function {
        steps.push(self.fold(&original.body));
        let body = tidy::without_dead_locals(Expr::sequence(steps), self.locals.len());
        let Function { name, span, parameters, results, rare, .. } = original;
        let (name, span, parameters, results) =
            (name.clone(), span.clone(), parameters.clone(), results.clone());
        Function { name, span, parameters, locals: self.locals, results, body, rare: *rare }
    }

    fn fold(&mut self, expr: &Expr) -> Expr {
        let Within { first_local, first_label, end } = self.within;
        let op = match &expr.op {
            Op::If | Op::Match(_) => return self.choice(expr),
            Op::Loop { .. } | Op::For { .. } | Op::Try => return self.region(expr),
            Op::Call(function) => return self.call(*function, expr),
            Op::Local(local) => Op::Local(first_local + local),
            Op::Let(local) => Op::Let(first_local + local),
            Op::SetLocal(local) => Op::SetLocal(first_local + local),
            Op::Register(cell) => {
                let is_address = self.known.get(&Slot::Register(*cell)) == Some(&AS_AT_ENTRY);
                let local = self.latches.get(cell).copied().or(self.address.filter(|_| is_address));
                local.map_or(Op::Register(*cell), Op::Local)
            }
            Op::SetRegister(cell) => {
                self.latches.get(cell).map_or(Op::SetRegister(*cell), |&l| Op::SetLocal(l))
            }
            Op::Break(label) => Op::Break(first_label + label),
            Op::Continue(label) => Op::Continue(first_label + label),
            Op::Return => end.map_or(Op::Return, Op::Break),
            op => op.clone(),
        };
        let mut operands: Vec<Expr> = Vec::new();
        for operand in &expr.operands {
            // What is never reached must not count as a way out of a block.
            if !operands.last().is_some_and(Expr::diverges) {
                operands.push(self.fold(operand));
            }
        }
        let op = match op {
            Op::Unpack { function, into } => {
                let into: Vec<_> = into.iter().map(|local| first_local + local).collect();
                self.known.retain(|slot, _| !into.iter().any(|&local| *slot == Slot::Local(local)));
                Op::Unpack { function: self.callee(function, &operands), into }
            }
            op => op,
        };
        let folded = Expr::new(op, expr.width, operands);
        self.follow(&folded, expr);
        self.value_of(&folded).unwrap_or(folded)
    }

    fn value_of(&self, expr: &Expr) -> Option<Expr> {
        let value = match expr.op {
            Op::Table(table) => {
                let index = usize::try_from(expr.operands[0].as_constant()?).ok()?;
                self.optimizer.spec.tables[table].values.get(index).copied().unwrap_or(0)
            }
            _ => {
                Some(self.bits_of(expr))
                    .filter(|known| expr.width > 0 && known.mask == u128::MAX)?
                    .value
            }
        };
        Some(Expr::constant(value, expr.width))
    }

    /// What is known of a value that has no effects. Bits past its width count as known zeros.
    fn bits_of(&self, expr: &Expr) -> Pattern {
        let of = |slot| self.known.get(&slot).copied().unwrap_or_default();
        let known = match expr.op {
            Op::Constant(value) => exactly(value),
            Op::Local(local) => of(Slot::Local(local)),
            Op::Register(cell) => of(Slot::Register(cell)),
            Op::Slice(shift)
                if expr.operands[0].operands.is_empty() && expr.operands[0].is_pure() =>
            {
                let whole = self.bits_of(&expr.operands[0]);
                Pattern { mask: !(!whole.mask >> shift), value: whole.value >> shift }
            }
            _ => return Pattern::default(),
        };
        let own = mask::<u128>(expr.width.max(1));
        Pattern { mask: known.mask | !own, value: known.value & own }
    }

    /// Brings what is known up to date with an operation's own effect.
    fn follow(&mut self, folded: &Expr, original: &Expr) {
        // A sequence may have folded down to one of its steps, which has been followed already.
        if original.op == Op::Sequence {
            return;
        }
        match folded.op {
            Op::Let(local) | Op::SetLocal(local) => {
                self.learn(Slot::Local(local), &folded.operands[0])
            }
            Op::SetRegister(cell) => self.learn(Slot::Register(cell), &folded.operands[0]),
            Op::SetElement(array) => self.forget_registers(|cell| array.cells().contains(&cell)),
            Op::Dispatch { .. } | Op::Microword(_) => self.forget_registers(|_| true),
            Op::Break(label) => self.exits.entry(label).or_default().push(self.known.clone()),
            _ => {}
        }
    }

    fn learn(&mut self, slot: Slot, value: &Expr) {
        match self.bits_of(value) {
            known if known.mask & mask::<u128>(value.width.max(1)) != 0 => {
                self.known.insert(slot, known)
            }
            _ => self.known.remove(&slot),
        };
    }

    fn forget_registers(&mut self, is_changed: impl Fn(usize) -> bool) {
        self.known.retain(|slot, _| !matches!(slot, Slot::Register(cell) if is_changed(*cell)));
    }

    /// Keeps what is known on every one of the ways that meet here.
    fn meet(&mut self, mut ways: Vec<Known>) {
        self.known = ways.pop().unwrap_or_default();
        self.known.retain(|slot, known| ways.iter().all(|way| way.get(slot) == Some(known)));
    }

    fn choice(&mut self, expr: &Expr) -> Expr {
        let tested = self.fold(&expr.operands[0]);
        let branches = &expr.operands[1..];
        if let Some(value) = tested.as_constant() {
            let taken = self.fold(&branches[expr.op.branch_for(value)]);
            return Expr::new(Op::Sequence, expr.width, [taken]);
        }
        let (before, mut ways, mut operands) = (self.known.clone(), Vec::new(), vec![tested]);
        for branch in branches {
            self.known.clone_from(&before);
            let branch = self.fold(branch);
            ways.extend((!branch.diverges()).then(|| std::mem::take(&mut self.known)));
            operands.push(branch);
        }
        self.meet(ways);
        Expr::new(expr.op.clone(), expr.width, operands)
    }

    /// A loop or a `try`, whose body can be entered or left at many points.
    fn region(&mut self, expr: &Expr) -> Expr {
        let Within { first_local, first_label, .. } = self.within;
        let Some((body, bounds)) = expr.operands.split_last() else { return expr.clone() };
        let mut operands: Vec<_> = bounds.iter().map(|bound| self.fold(bound)).collect();
        let changed = self.optimizer.facts.find_changes(body);
        self.forget_registers(|cell| changed.as_ref().is_none_or(|cells| cells.contains(&cell)));
        let mut assigned: Vec<_> = self.latches.values().copied().collect();
        body.walk(&mut |inner| match &inner.op {
            Op::SetLocal(local) => assigned.push(first_local + local),
            Op::Unpack { into, .. } => {
                assigned.extend(into.iter().map(|local| first_local + local))
            }
            _ => {}
        });
        self.known.retain(|slot, _| !assigned.iter().any(|&local| *slot == Slot::Local(local)));
        let throughout = self.known.clone();
        operands.push(self.fold(body));
        self.known = throughout;
        let mut op = expr.op.clone();
        if let Op::Loop { label, .. } | Op::For { label, .. } = &mut op {
            *label += first_label;
        }
        if let Op::For { counter, .. } = &mut op {
            *counter += first_local;
        }
        Expr::new(op, expr.width, operands)
    }

    /// The copy to call, after whose run less is known.
    fn callee(&mut self, function: FunctionId, arguments: &[Expr]) -> FunctionId {
        let is_steady = arguments.iter().all(Expr::is_pure);
        let steady_bits = |argument: &Expr| match argument.op {
            Op::Constant(_) | Op::Local(_) if is_steady || self.is_word(argument) => {
                self.bits_of(argument)
            }
            _ => argument.as_constant().map(exactly).unwrap_or_default(),
        };
        let known = arguments.iter().map(steady_bits).collect();
        let changed = self.optimizer.facts.changes[function].clone();
        self.forget_registers(|cell| changed.as_ref().is_none_or(|cells| cells.contains(&cell)));
        self.optimizer.copy(function, known)
    }

    fn is_word(&self, expr: &Expr) -> bool {
        matches!(expr.op, Op::Local(local) if self.locals[local].name == "instruction")
    }

    fn call(&mut self, function: FunctionId, expr: &Expr) -> Expr {
        let callee = &self.optimizer.spec.program.functions[function];
        if self.absorbs && is_absorbed(callee) {
            return self.absorb(callee, expr);
        }
        let mut arguments: Vec<_> =
            expr.operands.iter().map(|argument| self.fold(argument)).collect();
        let copy = self.callee(function, &arguments);
        let body = &self.optimizer.functions[copy].body;
        if body.is_nothing() || body.as_constant().is_some() {
            arguments.push(body.clone());
            return Expr::new(Op::Sequence, expr.width, arguments);
        }
        Expr::new(Op::Call(copy), expr.width, arguments)
    }

    fn absorb(&mut self, callee: &Function, call: &Expr) -> Expr {
        let first_local = self.locals.len();
        self.locals.extend(callee.locals.iter().cloned());
        let mut steps = Vec::new();
        for (parameter, argument) in callee.parameters.iter().zip(&call.operands) {
            let value = self.fold(argument);
            self.learn(Slot::Local(first_local + parameter), &value);
            if value.as_constant().is_none() || is_assigned(callee, *parameter) {
                steps.push(Expr::new(Op::Let(first_local + parameter), 0, [value]));
            }
        }
        let end = self.labels;
        let inner = Within { first_local, first_label: end + 1, end: Some(end) };
        self.labels += 1 + labels_of(callee);
        let outer = std::mem::replace(&mut self.within, inner);
        let mut body = self.fold(&callee.body);
        self.within = outer;
        if let Some(mut ways) = self.exits.remove(&end) {
            ways.extend((!body.diverges()).then(|| std::mem::take(&mut self.known)));
            self.meet(ways);
            body = tidy::labelled(end, body, call.width);
        }
        let own_locals = Slot::Local(first_local)..=Slot::Local(LocalId::MAX);
        self.known.retain(|slot, _| !own_locals.contains(slot));
        steps.push(body);
        Expr::new(Op::Sequence, call.width, steps)
    }
}

fn labels_of(function: &Function) -> usize {
    let mut count = 0;
    function.body.walk(&mut |expr| {
        if let Op::Loop { label, .. } | Op::For { label, .. } = expr.op {
            count = count.max(label + 1);
        }
    });
    count
}

fn is_assigned(function: &Function, local: LocalId) -> bool {
    function.body.any(&|expr| expr.op == Op::SetLocal(local))
}
