//! The engine that walks a checked program. It runs anywhere and at once, and is the second opinion
//! on the other engines.

mod state;

use std::any::Any;
use std::sync::Arc;

use corewright_runtime::Machine;
use corewright_runtime::code_watch::CodeWatch;
use corewright_runtime::description::{Description, Entry};
use corewright_runtime::engine::{
    Budget, Core, ENDLESS_LOOP, ENDLESS_NESTING, LOOP_LIMIT, NESTING_LIMIT,
};
use corewright_runtime::service::Values;
use corewright_runtime::storage::{self, Cells};
use corewright_runtime::system::System;
use corewright_runtime::with_cells;
use corewright_runtime::word::{mask, twos};

pub use self::state::{OwnState, State};
use crate::program::{Expr, FunctionId, Label, Op, Program};

/// Why evaluation did not reach the end of an expression. A value goes in `Interpreter::carried`.
#[derive(Clone, Copy, PartialEq)]
enum Exit {
    Break(Label),
    Continue(Label),
    Return,
    Abandon,
}

type Outcome = Result<u128, Exit>;

pub struct Interpreter<S = OwnState> {
    pub state: S,
    program: Arc<Program>,
    description: Arc<Description>,
    /// The locals of every function in progress. Those of the innermost begin at `base`.
    stack: Vec<u128>,
    base: usize,
    /// The values of the last `return` or `break`.
    carried: Vec<u128>,
    /// If this is not `None`, each memory and cell that behaviour reads or stores is added to it.
    pub accesses: Option<Vec<(usize, u64)>>,
    /// If this is not `None`, each register cell that behaviour reads is added to it.
    pub registers_read: Option<Vec<usize>>,
    /// If this is not `None`, the index of each instruction that is decoded is added to it.
    pub decoded: Option<Vec<usize>>,
    /// If this is not `None`, calls are recorded in it and limited by it.
    pub calls: Option<Calls>,
    /// If this is not `None`, choices are added to it.
    pub choices: Option<Choices>,
}

/// Which functions have run, and how many more calls may be made before a fault.
pub struct Calls {
    pub entered: Vec<bool>,
    pub left: u64,
}

/// The choices that behaviour has made, each with the [`Expr::id`] of what made it.
#[derive(Default)]
pub struct Choices {
    /// Of each `If` and `Match`.
    pub branches: Vec<(usize, usize)>,
    /// The word of each microword, and of each call of a decoder with that decoder.
    pub words: Vec<(usize, Option<usize>, u128)>,
}

impl Interpreter {
    /// The interpreter inside a machine, unless it has another engine.
    pub fn of(machine: &mut Machine) -> Option<&mut Self> {
        (machine.core() as &mut dyn Any).downcast_mut()
    }
}

impl<S: State> Interpreter<S> {
    pub fn new(program: Arc<Program>, mut state: S) -> Self {
        Self {
            description: state.system().description.clone(),
            state,
            program,
            stack: Vec::new(),
            base: 0,
            carried: Vec::new(),
            accesses: None,
            registers_read: None,
            decoded: None,
            calls: None,
            choices: None,
        }
    }

    /// Those of the function that returned last, if it has several.
    pub fn results(&self) -> &[u128] {
        &self.carried
    }

    /// Carries out an operator, an access to storage, a service or a fault on these values of its
    /// operands. `None` means that it abandons.
    pub fn perform(&mut self, program: &Program, expr: &Expr, values: &[u128]) -> Option<u128> {
        let first = self.stack.len();
        self.stack.extend(values);
        let outcome = match expr.op {
            Op::Unary(operator) => Ok(operator.apply(values[0], expr.width)),
            Op::Binary(operator) => Ok(operator.apply(values[0], values[1], expr.width)),
            _ => self.act(program, expr, first),
        };
        self.stack.truncate(first);
        outcome.ok()
    }

    /// The body of [`Core::run`].
    pub fn run_cycles(&mut self, budget: &mut Budget) {
        let program = self.program.clone();
        let may_go_on = !program.functions[program.cycle].results.is_empty();
        loop {
            let goes_on = self.invoke(&program, program.cycle, &[]) == Ok(0) && may_go_on;
            if budget.spend_cycle(!goes_on) || self.state.system().clock.is_due() {
                return;
            }
        }
    }

    /// Runs any function of the program. `None` means that it was abandoned.
    pub fn run_function(&mut self, function: FunctionId, arguments: &[u128]) -> Option<u128> {
        let program = self.program.clone();
        let declared = &program.functions[function];
        let base = self.stack.len();
        self.stack.resize(base + declared.locals.len(), 0);
        for (&local, value) in declared.parameters.iter().zip(arguments) {
            self.stack[base + local] = value & mask::<u128>(declared.locals[local].width);
        }
        self.enter(&program, function, base).ok()
    }

    /// Hands a word to a decoder. `None` means that it was abandoned.
    pub fn execute(&mut self, decoder: usize, word: u128) -> Option<()> {
        let program = self.program.clone();
        self.dispatch(&program, decoder, word).ok().map(drop)
    }

    /// Runs a function whose locals are on the stack from `base`, and takes them off.
    fn enter(&mut self, program: &Program, function: FunctionId, base: usize) -> Outcome {
        if let Some(calls) = &mut self.calls {
            calls.entered[function] = true;
            calls.left = calls.left.saturating_sub(1);
            if calls.left == 0 {
                self.stack.truncate(base);
                self.state.system().stop_with_fault("the limit of calls is reached", &[]);
                return Err(Exit::Abandon);
            }
        }
        let outer = std::mem::replace(&mut self.base, base);
        let outcome = self.evaluate(program, &program.functions[function].body);
        self.base = outer;
        self.stack.truncate(base);
        match outcome {
            Err(Exit::Return) => Ok(self.carried.first().copied().unwrap_or(0)),
            outcome => outcome,
        }
    }

    fn invoke(&mut self, program: &Program, function: FunctionId, arguments: &[Expr]) -> Outcome {
        let declared = &program.functions[function];
        let base = self.stack.len();
        self.stack.resize(base + declared.locals.len(), 0);
        for (&local, argument) in declared.parameters.iter().zip(arguments) {
            let value = self.value(program, argument).inspect_err(|_| self.stack.truncate(base))?;
            self.stack[base + local] = value;
        }
        self.enter(program, function, base)
    }

    fn invoke_on_word(&mut self, program: &Program, function: FunctionId, word: u128) -> Outcome {
        let declared = &program.functions[function];
        let base = self.stack.len();
        self.stack.resize(base + declared.locals.len(), 0);
        self.stack[base + declared.parameters[0]] = word;
        self.enter(program, function, base)
    }

    fn dispatch(&mut self, program: &Program, decoder: usize, word: u128) -> Outcome {
        let instruction = program.decode(decoder, word).map(|encoding| encoding.instruction);
        if let Some(decoded) = &mut self.decoded {
            decoded.extend(instruction);
        }
        let function =
            instruction.map_or(program.undefined[decoder], |found| program.instructions[found]);
        self.invoke_on_word(program, function, word)
    }

    /// Most operands are leaves, which are worth taking without a call.
    #[inline(always)]
    fn value(&mut self, program: &Program, expr: &Expr) -> Outcome {
        match expr.op {
            Op::Constant(value) => Ok(value),
            Op::Local(local) => Ok(self.stack[self.base + local]),
            Op::Register(cell) => Ok(self.register(cell)),
            _ => self.evaluate(program, expr),
        }
    }

    #[inline(always)]
    fn register(&mut self, cell: usize) -> u128 {
        if let Some(read) = &mut self.registers_read {
            read.push(cell);
        }
        self.state.registers()[cell].into()
    }

    fn evaluate(&mut self, program: &Program, expr: &Expr) -> Outcome {
        let operands = expr.operands.as_slice();
        macro_rules! operand {
            ($index:expr) => {
                self.value(program, &operands[$index])?
            };
        }
        Ok(match &expr.op {
            Op::Constant(_) | Op::Local(_) | Op::Register(_) => self.value(program, expr)?,
            Op::Slice(shift) => operand!(0) >> shift & mask::<u128>(expr.width),
            Op::ExtendSign => {
                twos::extend(operand!(0), operands[0].width) & mask::<u128>(expr.width)
            }
            Op::Seldom => operand!(0),
            Op::Join => operand!(0) << operands[1].width | operand!(1),
            Op::Unary(operator) => operator.apply(operand!(0), expr.width),
            Op::Binary(operator) => operator.apply(operand!(0), operand!(1), expr.width),
            Op::Compare(comparison) => comparison.holds(operand!(0), operand!(1)).into(),
            Op::Element(array) => match operand!(0) {
                index if index < array.count.into() => self.register(array.first + index as usize),
                _ => 0,
            },
            Op::Let(local) | Op::SetLocal(local) => {
                let value = operand!(0);
                self.stack[self.base + local] = value;
                0
            }
            Op::SetRegister(cell) => {
                let value = operand!(0) as u64;
                self.state.registers()[*cell] = value;
                0
            }
            Op::SetElement(array) => {
                let (value, index) = (operand!(0), operand!(1));
                if index < array.count.into() {
                    self.state.registers()[array.first + index as usize] = value as u64;
                }
                0
            }
            Op::Sequence => {
                let mut last = 0;
                for step in operands {
                    last = self.value(program, step)?;
                }
                last
            }
            Op::If | Op::Match(_) => {
                let branch = expr.op.branch_for(operand!(0));
                if let Some(choices) = &mut self.choices {
                    choices.branches.push((expr.id(), branch));
                }
                operand!(1 + branch)
            }
            Op::Call(function) => self.invoke(program, *function, operands)?,
            _ => self.evaluate_rarer(program, expr)?,
        })
    }

    /// Apart from the common operations, so that their frame on the host's stack stays small.
    #[inline(never)]
    fn evaluate_rarer(&mut self, program: &Program, expr: &Expr) -> Outcome {
        let operands = expr.operands.as_slice();
        match &expr.op {
            Op::Loop { label, place } => {
                return self.repeat(program, *label, place, &operands[0], |_, _| true);
            }
            Op::Labelled(label) => {
                return match self.value(program, &operands[0]) {
                    Err(Exit::Break(left)) if left == *label => {
                        Ok(self.carried.first().copied().unwrap_or(0))
                    }
                    outcome => outcome,
                };
            }
            Op::For { label, counter, reversed, place } => {
                let (first, last) =
                    (self.value(program, &operands[0])?, self.value(program, &operands[1])?);
                return self.repeat(program, *label, place, &operands[2], |interpreter, turn| {
                    let count = if *reversed { last.wrapping_sub(turn) } else { first + turn };
                    interpreter.stack[interpreter.base + counter] = count;
                    first + turn <= last
                });
            }
            Op::Try => {
                return match self.value(program, &operands[0]) {
                    Err(Exit::Abandon) => Ok(0),
                    outcome => outcome.map(|_| 1),
                };
            }
            Op::Unpack { function, into } => {
                self.invoke(program, *function, operands)?;
                into.iter()
                    .zip(&self.carried)
                    .for_each(|(local, value)| self.stack[self.base + local] = *value);
                return Ok(0);
            }
            _ => {}
        }
        let first = self.stack.len();
        for operand in operands {
            let value = self.value(program, operand).inspect_err(|_| self.stack.truncate(first))?;
            self.stack.push(value);
        }
        let outcome = self.act(program, expr, first);
        self.stack.truncate(first);
        outcome
    }

    /// Carries out an operation whose operands' values are on the stack from `first`.
    fn act(&mut self, program: &Program, expr: &Expr, first: usize) -> Outcome {
        let mut narrow = Values::default();
        narrow.iter_mut().zip(&self.stack[first..]).for_each(|(slot, value)| *slot = *value as u64);
        let [a, b, c, ..] = narrow;
        let cell_width = match expr.op {
            Op::Load { memory, .. } | Op::Store { memory, .. } => {
                self.description.memories[memory].width
            }
            _ => 0,
        };
        match &expr.op {
            Op::Table(table) => return Ok(storage::load(&program.tables[*table], a)),
            Op::Load { memory, count } => {
                let cells = self.accessed(*memory, &[a], (*count).into());
                return Ok(
                    with_cells!(cells, cells => storage::load_span(cells, a, *count, cell_width)),
                );
            }
            Op::Mismatch(memory) => {
                let cells = self.accessed(*memory, &[a, b], c);
                return Ok(
                    (with_cells!(cells, cells => storage::mismatch(cells, a, b, c)) as u32).into()
                );
            }
            Op::Store { memory, count } => {
                let value = self.stack[first];
                self.note_stores(*memory, b, (*count).into());
                let cells = self.accessed(*memory, &[b], (*count).into());
                with_cells!(cells, cells => storage::store_span(cells, b, *count, cell_width, value));
            }
            Op::Copy(memory) => {
                self.note_stores(*memory, a, c);
                with_cells!(self.accessed(*memory, &[a, b], c), cells => storage::copy(cells, a, b, c));
            }
            Op::Protection(kind) => return Ok(kind.permits(&narrow).into()),
            Op::Service(number) => return Ok(self.state.serve(*number, &narrow).into()),
            Op::Elapse => self.state.system().clock.elapse(a),
            Op::Now => return Ok(self.state.system().clock.read().into()),
            Op::Return | Op::Break(_) => {
                self.carried.clear();
                self.carried.extend(&self.stack[first..]);
                return Err(if let Op::Break(label) = expr.op {
                    Exit::Break(label)
                } else {
                    Exit::Return
                });
            }
            Op::Continue(label) => return Err(Exit::Continue(*label)),
            Op::Fault(message) => {
                let widths = expr.operands.iter().map(|operand| operand.width);
                let values: Vec<_> = self.stack[first..].iter().copied().zip(widths).collect();
                self.state.system().stop_with_fault(message, &values);
                return Err(Exit::Abandon);
            }
            Op::Dispatch { decoder, nested: false } => {
                self.note_word(expr, Some(*decoder), self.stack[first]);
                return self.dispatch(program, *decoder, self.stack[first]);
            }
            Op::Dispatch { decoder, nested: true } => {
                if self.state.system().nesting == NESTING_LIMIT {
                    self.state.system().stop_with_fault(ENDLESS_NESTING, &[]);
                    return Err(Exit::Abandon);
                }
                self.note_word(expr, Some(*decoder), self.stack[first]);
                self.state.system().nesting += 1;
                let outcome = self.dispatch(program, *decoder, self.stack[first]);
                self.state.system().nesting -= 1;
                return outcome;
            }
            Op::Microword(function) => {
                let microcode = self.description.microcode.ok_or(Exit::Abandon)?;
                let address = self.state.registers()[microcode.address];
                let word = self.state.memory(microcode.store).load(address);
                self.note_word(expr, None, word);
                return self.invoke_on_word(program, *function, word);
            }
            _ => return Err(Exit::Abandon),
        }
        Ok(0)
    }

    fn repeat(
        &mut self,
        program: &Program,
        label: Label,
        place: &str,
        body: &Expr,
        mut goes_on: impl FnMut(&mut Self, u128) -> bool,
    ) -> Outcome {
        let mut turn = 0;
        while goes_on(self, turn) {
            if turn == LOOP_LIMIT.into() {
                self.state.system().stop_with_fault(&format!("{ENDLESS_LOOP} {place}"), &[]);
                return Err(Exit::Abandon);
            }
            turn += 1;
            match self.value(program, body) {
                Err(Exit::Break(left)) if left == label => break,
                Err(exit) if exit != Exit::Continue(label) => return Err(exit),
                _ => {}
            }
        }
        Ok(0)
    }

    fn note_word(&mut self, dispatch: &Expr, decoder: Option<usize>, word: u128) {
        if let Some(choices) = &mut self.choices {
            choices.words.push((dispatch.id(), decoder, word));
        }
    }

    fn note_stores(&mut self, memory: usize, address: u64, count: u64) {
        self.state.system().clock.touched = true;
        if memory == 0 {
            self.state.code_watch().note_stores(address, count);
        }
    }

    fn accessed(&mut self, memory: usize, starts: &[u64], count: u64) -> Cells<'_> {
        let cells = self.state.memory(memory);
        if let Some(accesses) = &mut self.accesses {
            let run = |&start: &u64| start..start.saturating_add(count).min(cells.size());
            accesses.extend(starts.iter().flat_map(run).map(|cell| (memory, cell)));
        }
        cells
    }
}

impl Core for Interpreter {
    fn system(&mut self) -> &mut System {
        self.state.system()
    }

    fn registers(&mut self) -> &mut [u64] {
        self.state.registers()
    }

    fn memory(&mut self, index: usize) -> Cells<'_> {
        self.state.memory(index)
    }

    fn load(&mut self, memory: usize, address: u64) -> u128 {
        self.state.memory(memory).load(address)
    }

    fn code_watch(&mut self) -> &mut CodeWatch {
        self.state.code_watch()
    }

    fn run(&mut self, budget: &mut Budget) {
        self.run_cycles(budget)
    }

    fn call(&mut self, entry: Entry, values: [u128; 2]) -> Option<u128> {
        self.run_function(self.program.entries[entry], &values)
    }

    fn serve(&mut self, service: usize, values: &[u64]) -> u64 {
        self.state.serve(service, values)
    }
}
