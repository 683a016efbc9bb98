//! Runs a formula and the spec's instruction on the same state, and compares what they leave.

use std::collections::BTreeMap;

use corewright_runtime::description::Entry;

use super::bench::Bench;
use super::item::Item;
use super::scene::Scene;
use super::trial::{Cell, Sides, Trial, Verdict, cell_name};
use crate::formula::{
    self, Claimed, Conventions, Formula, Part, Place, Problem, State, Symbol, Value,
};

pub(super) struct Contest<'a, 'b> {
    pub(super) bench: &'b mut Bench,
    pub(super) item: &'a Item<'a>,
    pub(super) scene: &'a Scene<'a>,
    pub(super) conventions: &'a Conventions,
    pub(super) given: Option<&'a Formula>,
    pub(super) formula: &'a Formula,
    /// Whether the formula says all that the instruction does, so that the rest must not change.
    pub(super) is_whole: bool,
    /// Indicators that it has set in any trial, which it therefore speaks of in all.
    pub(super) spoken: Vec<Place>,
    /// Whether it has touched storage in any trial.
    pub(super) uses_storage: bool,
    /// Its conditions and sign extensions, and whether any trial has tested each.
    pub(super) parts: Vec<Part>,
}

/// What one side left.
#[derive(Default)]
struct Ending {
    registers: Vec<u128>,
    cells: BTreeMap<Cell, u128>,
    places: Vec<Value>,
    halted: bool,
}

impl Sides for Contest<'_, '_> {
    fn compare(&mut self, trial: &Trial) -> Result<Verdict, Problem> {
        let word = trial.word(self.bench.idle_word(self.item));
        let claimed = match self.run_formula(trial, word) {
            Err(Problem::Silent) => {
                return Ok(Verdict { touched: self.bench.touched(), ..Verdict::default() });
            }
            other => other?,
        };
        for part in claimed.parts {
            match self.parts.iter_mut().find(|known| known.id == part.id) {
                Some(known) => known.is_tested |= part.is_tested,
                None => self.parts.push(part),
            }
        }
        let mut places = self.spoken.clone();
        for place in claimed.places {
            if !places.contains(&place) {
                places.push(place);
                self.spoken
                    .extend((!place.symbol.indexed && !place.symbol.is_address).then_some(place));
            }
        }
        let theirs = self.ending(word, &places)?;
        self.uses_storage |= !theirs.cells.is_empty();

        self.prepare(trial, word)?;
        let fault = self.bench.execute(self.item, word).fault;
        let spec = self.ending(word, &places)?;

        let mut differences =
            if self.is_whole { self.differences(trial, &theirs, &spec) } else { Vec::new() };
        if let Some(value) = claimed.unaddressed {
            differences = self.unless_stored(value, differences, &spec);
        } else if differences.is_empty() {
            differences = self.differing_places(&places, &theirs, &spec);
        }
        differences.extend(fault.map(|fault| ("fault".to_owned(), "none".to_owned(), fault)));
        let touched = theirs.cells.into_keys().chain(spec.cells.into_keys()).collect();
        Ok(Verdict { touched, laboured: self.bench.has_laboured(), differences: Some(differences) })
    }

    fn named_cells(&mut self, trial: &Trial) -> Vec<Cell> {
        if !self.uses_storage {
            return Vec::new();
        }
        // Whatever goes wrong here goes wrong again in the comparison.
        let _ = self.run_formula(trial, trial.word(self.bench.idle_word(self.item)));
        self.bench.touched()
    }
}

impl Contest<'_, '_> {
    fn state(&mut self, word: u128) -> Machine<'_> {
        Machine {
            bench: self.bench,
            item: self.item,
            scene: self.scene,
            word,
            addresses: Vec::new(),
        }
    }

    fn prepare(&mut self, trial: &Trial, word: u128) -> Result<(), Problem> {
        self.bench.load(trial);
        let conventions = self.conventions;
        self.given.map_or(Ok(()), |given| self.state(word).run(given, conventions).map(drop))
    }

    fn run_formula(&mut self, trial: &Trial, word: u128) -> Result<Claimed, Problem> {
        self.prepare(trial, word)?;
        let (formula, conventions, setup) = (self.formula, self.conventions, self.scene.setup);
        let mut state = self.state(word);
        setup.map(|setup| state.call(setup, 0, 0)).transpose()?;
        state.run(formula, conventions)
    }

    fn ending(&mut self, word: u128, places: &[Place]) -> Result<Ending, Problem> {
        let mut ending = Ending { halted: self.bench.is_halted(), ..Ending::default() };
        if self.is_whole {
            ending.registers =
                self.scene.compared.iter().map(|register| self.bench.register(*register)).collect();
        }
        ending.cells =
            self.bench.touched().into_iter().map(|cell| (cell, self.bench.cell(cell))).collect();
        let mut state = self.state(word);
        ending.places =
            places.iter().map(|place| place.load(&mut state)).collect::<Result<_, _>>()?;
        Ok(ending)
    }

    fn differences(
        &self,
        trial: &Trial,
        theirs: &Ending,
        spec: &Ending,
    ) -> Vec<(String, String, String)> {
        let description = self.bench.description();
        let shown = |name, width, values: [u128; 2]| {
            (name, description.digits(values[0], width), description.digits(values[1], width))
        };
        let mut differences = Vec::new();
        for (index, register) in self.scene.compared.iter().copied().enumerate() {
            let (values, register) = (
                [theirs.registers[index], spec.registers[index]],
                &description.registers[register],
            );
            if values[0] != values[1] {
                differences.push(shown(register.name.clone(), register.width, values));
            }
        }
        if theirs.halted != spec.halted {
            differences.push(shown(
                "stopped".to_owned(),
                1,
                [theirs.halted.into(), spec.halted.into()],
            ));
        }
        let only_spec = spec.cells.keys().filter(|cell| !theirs.cells.contains_key(cell));
        for cell in theirs.cells.keys().chain(only_spec) {
            let values = [theirs, spec].map(|side| {
                side.cells.get(cell).copied().unwrap_or_else(|| self.bench.before(*cell, trial))
            });
            if values[0] != values[1] {
                differences.push(shown(
                    cell_name(*cell, description),
                    description.memories[cell.0].width,
                    values,
                ));
            }
        }
        differences
    }

    fn differing_places(
        &self,
        places: &[Place],
        theirs: &Ending,
        spec: &Ending,
    ) -> Vec<(String, String, String)> {
        let description = self.bench.description();
        let digits = |value: &Value| description.digits(value.bits, value.kind.width);
        let values = places.iter().zip(theirs.places.iter().zip(&spec.places));
        let shown = |(place, (theirs, spec)): (&Place, (&Value, &Value))| {
            (
                place.name(self.scene.symbols[place.symbol.id].name, description.bit_order),
                digits(theirs),
                digits(spec),
            )
        };
        values.filter(|(_, (theirs, spec))| theirs != spec).map(shown).collect()
    }

    /// With its destination lost, a formula still says that its value is stored, and nothing else.
    fn unless_stored(
        &self,
        value: Value,
        changes: Vec<(String, String, String)>,
        spec: &Ending,
    ) -> Vec<(String, String, String)> {
        let digits = self.bench.description().digits(value.bits, value.kind.width);
        let stored: Vec<_> = changes.into_iter().map(|(_, _, stored)| stored).collect();
        let holds = match stored.as_slice() {
            [] => spec.registers.iter().chain(spec.cells.values()).any(|held| *held == value.bits),
            [only] => *only == digits,
            _ => false,
        };
        let stored = if stored.is_empty() { "none".to_owned() } else { stored.join(" and ") };
        if holds { Vec::new() } else { vec![("result".to_owned(), digits, stored)] }
    }
}

/// The spec's state, through the recipe's symbols.
struct Machine<'a> {
    bench: &'a mut Bench,
    item: &'a Item<'a>,
    scene: &'a Scene<'a>,
    word: u128,
    /// Of each symbol that has one.
    addresses: Vec<Option<u128>>,
}

impl Machine<'_> {
    /// Addresses are formed first, so a store in an index register does not move them.
    fn run(&mut self, formula: &Formula, conventions: &Conventions) -> Result<Claimed, Problem> {
        let symbols = self.scene.symbols.iter();
        self.addresses = symbols.map(|symbol| self.call(symbol.address?, 0, 0).ok()).collect();
        formula::run(formula, self, conventions)
    }

    fn call(&mut self, entry: Entry, index: u128, value: u128) -> Result<u128, Problem> {
        let index = u32::try_from(index).map_err(|_| Problem::Silent)?;
        self.bench.call(entry, &[index.into(), value, self.word]).ok_or(Problem::Silent)
    }
}

impl State for Machine<'_> {
    fn symbol(&self, name: &str) -> Option<Symbol> {
        let id = self.scene.symbols.iter().rposition(|symbol| symbol.name == name)?;
        let bound = self.scene.symbols[id];
        Some(Symbol {
            id,
            kind: bound.kind,
            indexed: bound.indexed,
            is_address: bound.address.is_some(),
        })
    }

    fn field(&self, name: &str) -> Option<u128> {
        self.item.format.field(name).map(|field| field.extract(self.word))
    }

    fn address(&mut self, symbol: usize) -> Result<u128, Problem> {
        self.addresses.get(symbol).copied().flatten().ok_or(Problem::Silent)
    }

    fn load(&mut self, symbol: usize, index: u128) -> Result<u128, Problem> {
        self.call(self.scene.symbols[symbol].get, index, 0)
    }

    fn store(&mut self, symbol: usize, index: u128, value: u128) -> Result<(), Problem> {
        let bound = self.scene.symbols[symbol];
        let set = bound
            .set
            .ok_or_else(|| Problem::Flawed(format!("nothing can be stored in {}", bound.name)))?;
        self.call(set, index, value).map(drop)
    }

    fn act(&mut self, action: &str) -> Result<(), Problem> {
        let known = self.scene.actions.iter().rfind(|(name, _)| *name == action);
        let (_, entry) =
            known.ok_or_else(|| Problem::Unreadable(format!("`{action}` has no meaning here")))?;
        self.call(*entry, 0, 0).map(drop)
    }
}
