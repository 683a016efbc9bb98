//! Turns a decoder into one table of functions, indexed by the bits that select most.

use std::cmp::Reverse;
use std::collections::HashMap;

use super::Copies;
use crate::model::{Decoder, Pattern};
use crate::program::{Binary, Comparison, Expr, Function, FunctionId, Local, Op};
use crate::specialize::Setting;

const MOST_INDEX_BITS: u32 = 13;

/// Up to this size, an index takes in the bits between its own, which saves gathering them.
const ROOMY_INDEX_BITS: u32 = 12;

pub(crate) struct DecodeTable {
    /// The runs of the word's bits that make the index, from the left: each shift and width.
    pub runs: Vec<(u32, u32)>,
    /// Each takes the word.
    pub handlers: Vec<FunctionId>,
}

/// The tests that remain after the table, each with its function, and the function if all fail.
type Tests = (Vec<(Pattern, FunctionId)>, FunctionId);

/// A decoder's table, with its tests still apart.
pub(super) struct Candidates {
    pub runs: Vec<(u32, u32)>,
    pub all: Vec<Tests>,
}

impl Copies<'_> {
    /// Adds to each instruction's copies, which are `specialized` on its format's fields or not.
    pub(super) fn candidates(
        &mut self,
        number: usize,
        specialized: bool,
        copies: &mut [Vec<FunctionId>],
    ) -> Candidates {
        let decoder = &self.spec.decoders[number];
        let bits = self.index_bits(decoder, specialized);
        let shifts: Vec<u32> = (0..decoder.width).filter(|shift| bits >> shift & 1 == 1).collect();
        let tests = |index: u128| {
            let spread = shifts.iter().enumerate().map(|(bit, shift)| (index >> bit & 1) << shift);
            self.tests(number, Pattern { mask: bits, value: spread.sum() }, specialized, copies)
        };
        let all = (0..1 << shifts.len()).map(tests).collect();
        let runs = shifts.chunk_by(|low, high| low + 1 == *high).rev();
        Candidates { runs: runs.map(|run| (run[0], run.len() as u32)).collect(), all }
    }

    pub(super) fn decode_table(
        &mut self,
        decoder: &Decoder,
        candidates: Candidates,
    ) -> DecodeTable {
        let mut known: HashMap<Tests, FunctionId> = HashMap::new();
        let handler = |tests: Tests| match tests.0.is_empty() {
            true => tests.1,
            false => *known
                .entry(tests)
                .or_insert_with_key(|tests| self.testing_function(decoder, tests)),
        };
        DecodeTable {
            runs: candidates.runs,
            handlers: candidates.all.into_iter().map(handler).collect(),
        }
    }

    fn index_bits(&self, decoder: &Decoder, specialized: bool) -> u128 {
        let selecting = |&index: &usize| {
            let instruction = &self.spec.instructions[index];
            let fields = self.spec.formats[instruction.format].specialized;
            instruction.patterns[0].mask | if specialized { fields } else { 0 }
        };
        let masks: Vec<u128> = decoder.instructions.iter().map(selecting).collect();
        let users = |shift: &u32| masks.iter().filter(|&mask| mask >> shift & 1 == 1).count();
        let mut shifts: Vec<u32> = (0..decoder.width).filter(|shift| users(shift) > 0).collect();
        shifts.sort_by_key(|shift| Reverse((users(shift), *shift)));
        let bits: u128 = shifts.iter().take(MOST_INDEX_BITS as usize).map(|shift| 1 << shift).sum();
        let whole_range = u128::MAX.unbounded_shr(bits.leading_zeros())
            & u128::MAX.unbounded_shl(bits.trailing_zeros());
        if whole_range.count_ones() <= ROOMY_INDEX_BITS { whole_range } else { bits }
    }

    fn tests(
        &mut self,
        decoder: usize,
        words: Pattern,
        specialized: bool,
        copies: &mut [Vec<FunctionId>],
    ) -> Tests {
        let spec = self.spec;
        let mut tests = Vec::new();
        for &index in &spec.decoders[decoder].instructions {
            let instruction = &spec.instructions[index];
            let (first, format) = (instruction.patterns[0], &spec.formats[instruction.format]);
            let varying =
                instruction.patterns.iter().fold(0, |all, p| all | (p.value ^ first.value));
            let (fields, usual) =
                if specialized { (format.specialized, &format.usual[..]) } else { (0, &[][..]) };
            let kinds = usual.iter().copied().chain([Pattern::default()]);
            for (kind, pattern) in
                kinds.flat_map(|kind| instruction.patterns.iter().map(move |p| (kind, p)))
            {
                let Some(pattern) = pattern.meet(kind) else { continue };
                let Some(both) = pattern.meet(words) else { continue };
                let mask = both.mask & (first.mask & !varying | fields | kind.mask);
                self.format = Some(instruction.format);
                let copy = self.copy(
                    spec.program.instructions[index],
                    vec![Pattern { mask, value: both.value & mask }],
                );
                if !copies[index].contains(&copy) {
                    copies[index].push(copy);
                }
                match pattern.mask & !words.mask {
                    0 => return (tests, copy),
                    mask => tests.push((Pattern { mask, value: pattern.value & mask }, copy)),
                }
            }
        }
        (tests, self.copy(spec.program.undefined[decoder], Vec::new()))
    }

    fn testing_function(&mut self, decoder: &Decoder, (tests, otherwise): &Tests) -> FunctionId {
        let word = Expr::new(Op::Local(0), decoder.width, []);
        let run = |function| Expr::new(Op::Call(function), 0, [word.clone()]);
        let body = tests.iter().rfold(run(*otherwise), |rest, (pattern, function)| {
            let selecting = word.clone().with(Binary::And, pattern.mask);
            let matches =
                selecting.compare(Comparison::Equal, Expr::constant(pattern.value, decoder.width));
            matches.choose(run(*function), rest)
        });
        self.add(Function {
            name: format!("decode further in {}", decoder.name),
            span: decoder.span.clone(),
            parameters: vec![0],
            word: Some(0),
            locals: vec![Local { name: "instruction".to_owned(), width: decoder.width }],
            results: Vec::new(),
            body,
            rare: false,
        })
    }
}
