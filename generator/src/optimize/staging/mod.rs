//! Splits each instruction in two: what can be worked out once, when its word is decoded, and what is
//! left to do each time that it runs. [The runtime](corewright_runtime::decoded) keeps the results.
//!
//! A value is *fixed* if it depends only on the word, the position and the steady registers.

mod choices;
mod demands;
mod fixed;
pub(super) mod microword;
mod operations;
mod outside;
mod registers;
mod slot;
mod walk;

use std::collections::{BTreeMap, HashMap};

use self::demands::Demands;
use self::walk::Walker;
use super::decode::Candidates;
use super::fetch::Fetch;
use super::{Copies, inlining};
use crate::Spec;
use crate::model::{Decoder, Pattern};
use crate::program::{Effects, Expr, Function, FunctionId, Op};

pub(crate) use self::fixed::INDEXED_CELLS;
pub(crate) use self::operations::SlotOp;

/// What a core needs in order to keep decoded instructions.
pub(crate) struct Staged {
    pub fetch: FunctionId,
    pub registers: Fetch,
    pub tables: Vec<FormTable>,
    /// By the copy of an instruction that it stands for. One that always needs the cycle has none.
    pub forms: BTreeMap<FunctionId, Form>,
}

/// The two halves of an instruction, or of [a microword](microword::split).
#[derive(Clone, Copy)]
pub(crate) struct Form {
    /// An instruction's takes the word, the time of the fetch and the slot, and yields whether it filled the slot.
    pub prepare: FunctionId,
    /// An instruction's takes the slot and the fuel, and returns its ending and both of those.
    pub run: FunctionId,
    /// Of its slot.
    pub bytes: usize,
}

pub(crate) struct FormTable {
    /// The runs of the word's bits that make the index, from the left: each shift and width.
    pub runs: Vec<(u32, u32)>,
    /// For each index, the first of the candidates to try.
    pub first: Vec<usize>,
    /// Each has its test, its copy of an instruction, and the cells of the word that it ignores.
    pub candidates: Vec<(Pattern, FunctionId, u32)>,
}

/// What is known of the whole core while its instructions are split.
struct Core<'a> {
    spec: &'a Spec,
    fetch: &'a Fetch,
    functions: &'a [Function],
    is_inlined: Vec<bool>,
    effects: Vec<Effects>,
}

impl Copies<'_> {
    pub(super) fn stage(
        &mut self,
        fetch: Function,
        registers: Fetch,
        all: &[Candidates],
    ) -> Staged {
        let core = Core {
            spec: self.spec,
            fetch: &registers,
            functions: &self.functions,
            is_inlined: inlining::inlined(&self.functions),
            effects: Effects::of_functions(&self.functions),
        };
        let decoders = self.spec.decoders.iter().zip(all);
        let tables: Vec<_> =
            decoders.map(|(decoder, all_tests)| core.table(decoder, all_tests)).collect();
        let mut handlers: Vec<_> =
            tables.iter().flat_map(|table| &table.candidates).map(|(_, copy, _)| *copy).collect();
        handlers.sort_unstable();
        handlers.dedup();
        let split = |&handler: &FunctionId| {
            let halves = Walker::split(&core, handler, true)?;
            Some((
                handler,
                halves.lay_out().or_else(|| Walker::split(&core, handler, false)?.lay_out())?,
            ))
        };
        let halves: Vec<_> = handlers.iter().filter_map(split).collect();
        // Instructions of one format often need the same things worked out.
        let mut preparers = HashMap::<Expr, FunctionId>::new();
        let forms = halves.into_iter().map(|(handler, (prepare, run, bytes))| {
            let prepare =
                *preparers.entry(prepare.body.clone()).or_insert_with(|| self.add(prepare));
            (handler, Form { prepare, run: self.add(run), bytes })
        });
        let forms = forms.collect();
        Staged { fetch: self.add(fetch), registers, tables, forms }
    }
}

impl Core<'_> {
    /// Apart from its operands.
    fn demands(&self, op: &Op) -> Demands {
        Demands::of(&Effects::of_operation(op, &self.effects), self.fetch)
    }

    /// Whether its own body has a loop or a `try`, which is never split.
    fn has_regions(&self, function: FunctionId) -> bool {
        let is_region = |expr: &Expr| matches!(expr.op, Op::Loop { .. } | Op::For { .. } | Op::Try);
        self.functions[function].body.any(&is_region)
    }

    fn table(&self, decoder: &Decoder, all_tests: &Candidates) -> FormTable {
        let instructions = decoder.instructions.iter().map(|&index| &self.spec.instructions[index]);
        let selecting = instructions.fold(0, |all, instruction| {
            let format = &self.spec.formats[instruction.format];
            let own = instruction.patterns[0].mask | format.specialized;
            format.usual.iter().fold(all | own, |all, words| all | words.mask)
        });
        let cell_width = self.spec.description.memories[0].width;
        let spare_cells = |copy: FunctionId| {
            let used = selecting | self.bits_read(copy, 0) | 1 << (decoder.width - 1);
            if self.fetch.is_span { used.trailing_zeros() / cell_width } else { 0 }
        };
        let (mut candidates, mut known) = (Vec::new(), HashMap::new());
        let first = all_tests.all.iter().map(|own @ (tests, otherwise)| {
            *known.entry(own).or_insert_with(|| {
                let first = candidates.len();
                let all = tests.iter().copied().chain([(Pattern::default(), *otherwise)]);
                candidates.extend(all.map(|(test, copy)| (test, copy, spare_cells(copy))));
                first
            })
        });
        FormTable { runs: all_tests.runs.clone(), first: first.collect(), candidates }
    }

    /// The bits of one of its parameters on which a function may depend.
    fn bits_read(&self, function: FunctionId, parameter: usize) -> u128 {
        fn visit(core: &Core, expr: &Expr, local: usize) -> u128 {
            let each = expr.operands.iter().enumerate().map(|(place, operand)| {
                match (&expr.op, expr.callee()) {
                    _ if operand.op != Op::Local(local) => visit(core, operand, local),
                    (Op::Slice(shift), _) => u128::MAX << shift,
                    (_, Some(callee)) => core.bits_read(callee, place),
                    _ => u128::MAX,
                }
            });
            let own = if expr.op == Op::Local(local) { u128::MAX } else { 0 };
            each.fold(own, |all, bits| all | bits)
        }
        let function = &self.functions[function];
        visit(self, &function.body, function.parameters[parameter])
    }
}
