//! The fourth stage: makes a copy of each instruction for each value of its format's `specialize`
//! fields, and of the microcycle for each word of the control store, and folds what is then known.
//! It then [splits](staging) each copy into what is done at decoding and what is done at each run.

mod decode;
mod facts;
pub(crate) mod fetch;
mod fold;
pub(crate) mod inlining;
pub(crate) mod staging;
mod tidy;

use std::collections::HashMap;

pub(crate) use decode::DecodeTable;

use self::facts::Facts;
use self::staging::{Form, Staged};
use crate::Spec;
use crate::model::Pattern;
use crate::program::{Function, FunctionId};

/// How many operations the copies may hold in all. Past it, calls share a general copy.
const GROWTH_LIMIT: usize = 2_000_000;

/// The functions that generated code needs, and where the machine enters them.
pub(crate) struct Optimized {
    /// A function comes after those that it calls.
    pub functions: Vec<Function>,
    pub cycle: FunctionId,
    /// If the cycle allows instructions to be decoded ahead. The decoders are then not specialised.
    pub staged: Option<Staged>,
    pub entries: Vec<FunctionId>,
    pub decoders: Vec<DecodeTable>,
    /// For each of the model's instructions, its copies.
    pub instructions: Vec<Vec<FunctionId>>,
    /// Runs any microword.
    pub microword: Option<Form>,
    /// The address and the bits of each word that has its own function.
    pub microwords: Vec<(u64, u128, FunctionId)>,
}

impl Optimized {
    pub fn forms(&self) -> impl Iterator<Item = &Form> {
        self.staged.iter().flat_map(|staged| staged.forms.values())
    }
}

pub(crate) fn optimize(spec: &Spec) -> Optimized {
    let mut optimizer = Optimizer {
        spec,
        facts: Facts::of(spec),
        functions: Vec::new(),
        copies: HashMap::new(),
        size: 0,
        format: None,
    };
    let program = &spec.program;
    let mut instructions = vec![Vec::new(); spec.instructions.len()];
    let fetch = fetch::of_cycle(fold::absorbing(&mut optimizer, program.cycle), spec);
    let mut chains_of = |specialized| {
        let decoders = 0..spec.decoders.len();
        Vec::from_iter(decoders.map(|d| optimizer.chains(d, specialized, &mut instructions)))
    };
    let specialized = chains_of(true);
    let (general, staged) = match fetch {
        Some((fetch, registers)) => {
            (chains_of(false), Some(optimizer.stage(fetch, registers, &specialized)))
        }
        None => (specialized, None),
    };
    let decoders = spec.decoders.iter().zip(general);
    let decoders =
        decoders.map(|(decoder, chains)| optimizer.decode_table(decoder, chains)).collect();
    optimizer.format = None;
    let store =
        spec.description.microcode.map(|microcode| &spec.description.memories[microcode.store]);
    let runs = store.into_iter().flat_map(|store| &store.initial);
    let words = runs.flat_map(|(first, words)| (*first..).zip(words.iter().copied()));
    let words = words.filter(|(_, word)| *word != 0);
    let (mut microword, mut microwords) = (None, Vec::new());
    if let Some(function) = program.microword {
        let general = fold::microword(&mut optimizer, function, None);
        let typical = words.clone().map(|(_, word)| word).collect();
        let (prepare, run, bytes) = staging::microword::split(general, typical);
        microword = Some(Form { prepare: optimizer.add(prepare), run: optimizer.add(run), bytes });
        for (address, word) in words {
            if optimizer.size < GROWTH_LIMIT {
                microwords.push((address, word, optimizer.microword(function, address, word)));
            }
        }
    }
    Optimized {
        cycle: optimizer.copy(program.cycle, Vec::new()),
        staged,
        entries: program.entries.iter().map(|&entry| optimizer.copy(entry, Vec::new())).collect(),
        functions: optimizer.functions,
        decoders,
        instructions,
        microword,
        microwords,
    }
}

struct Optimizer<'a> {
    spec: &'a Spec,
    facts: Facts,
    functions: Vec<Function>,
    /// By the program's function, and what is known of each of its parameters.
    copies: HashMap<(FunctionId, Vec<Pattern>), FunctionId>,
    size: usize,
    /// That of the instruction being copied, whose fields name the copies.
    format: Option<usize>,
}

impl Optimizer<'_> {
    /// The copy of a function for parameters of which this much is known.
    fn copy(&mut self, function: FunctionId, mut known: Vec<Pattern>) -> FunctionId {
        let wanted = &self.facts.decisive_bits[function];
        known.resize(wanted.len(), Pattern::default());
        for (known, &wanted) in known.iter_mut().zip(wanted) {
            let mask = if self.size < GROWTH_LIMIT { known.mask & wanted } else { 0 };
            *known = Pattern { mask, value: known.value & mask };
        }
        let key = (function, known);
        if let Some(&copy) = self.copies.get(&key) {
            return copy;
        }
        let mut copy = fold::function(self, function, &key.1);
        copy.name += &self.describe(&copy, &key.1);
        let copy = self.add(copy);
        self.copies.insert(key, copy);
        copy
    }

    fn microword(&mut self, function: FunctionId, address: u64, word: u128) -> FunctionId {
        let mut copy = fold::microword(self, function, Some((address, word)));
        copy.name = format!("microword {}", self.spec.description.digits(address.into(), 12));
        self.add(copy)
    }

    fn add(&mut self, function: Function) -> FunctionId {
        function.body.walk(&mut |_| self.size += 1);
        self.functions.push(function);
        self.functions.len() - 1
    }

    /// Such as ", k = 3".
    fn describe(&self, function: &Function, known: &[Pattern]) -> String {
        let mut text = String::new();
        for (&parameter, known) in
            function.parameters.iter().zip(known).filter(|(_, k)| k.mask != 0)
        {
            let name = &function.locals[parameter].name;
            match self
                .format
                .map(|format| &self.spec.formats[format])
                .filter(|_| name == "instruction")
            {
                Some(format) => {
                    for field in
                        format.fields.iter().filter(|field| field.mask() & !known.mask == 0)
                    {
                        text += &format!(", {} = {}", field.name, field.extract(known.value));
                    }
                }
                None => text += &format!(", {name} = {}", known.value),
            }
        }
        text
    }
}
