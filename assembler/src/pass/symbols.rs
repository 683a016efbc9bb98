//! Symbols: their scopes, their definition and their look-up.

use std::collections::HashMap;
use std::mem::take;

use super::expression::Value;
use super::{Label, Pass};
use crate::image::Symbol;
use crate::mistake::Mistake;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Scope {
    /// Of one source file.
    Unit(u32),
    /// The names of a file's programs and allocations, which a label may take over.
    Weak(u32),
    Exported,
    /// The labels that files share, where no other has the name.
    Shared,
    /// Of one call of a procedure.
    Call(u32),
    /// The literals of one pool, by their text.
    Pool(u32),
}

pub(super) type Key = (Scope, String);

#[derive(PartialEq)]
pub(super) struct Definition {
    spelling: String,
    /// The index of its statement.
    line: usize,
    /// None until its place is known, or if its expression has no value.
    pub value: Option<Value>,
}

/// All that a pass hands to the next.
#[derive(Default, PartialEq)]
pub(crate) struct Findings {
    pub(super) symbols: HashMap<Key, Definition>,
    /// The address of each section, by unit and index.
    pub(super) bases: HashMap<(u32, usize), u64>,
    /// That of each common section, by folded name.
    pub(super) commons: HashMap<String, u64>,
    /// The lines that declared operations stand for, by unit and folded name.
    pub(super) operations: HashMap<(u32, String), String>,
}

impl Findings {
    /// The names that a program defines, for suggestions.
    pub fn names(&self) -> Vec<&String> {
        let named = self
            .symbols
            .iter()
            .filter(|((scope, _), _)| !matches!(scope, Scope::Pool(_) | Scope::Call(_)));
        let mut names: Vec<_> = named.map(|(_, definition)| &definition.spelling).collect();
        names.sort();
        names
    }

    pub fn for_image(&self) -> Vec<Symbol> {
        let own = self.symbols.iter().filter(|((scope, _), _)| matches!(scope, Scope::Unit(_)));
        let mut valued: Vec<_> = own.filter_map(|(_, known)| Some((known, known.value?))).collect();
        valued.sort_by_key(|(known, value)| (value.number, value.bit, known.line, &known.spelling));
        let symbol = |(known, value): (&Definition, Value)| Symbol {
            name: known.spelling.clone(),
            value: value.number,
            bit: value.bit,
            is_label: value.section().is_some_and(|section| !section.is_dummy),
        };
        valued.into_iter().map(symbol).collect()
    }

    /// The first statement whose symbol differs from that in `other`.
    pub fn first_change(&self, other: &Self) -> Option<usize> {
        let changed =
            self.symbols.iter().filter(|(key, known)| other.symbols.get(key) != Some(known));
        changed.map(|(_, known)| known.line).min()
    }
}

impl Pass<'_> {
    pub(super) fn find(&self, key: &Key) -> Option<Value> {
        let value = |findings: &Findings| findings.symbols.get(key)?.value;
        value(&self.output.findings).or_else(|| value(self.previous))
    }

    pub(super) fn look_up(&self, name: &str) -> Option<Value> {
        let mut key = (Scope::Exported, self.dialect.fold(name));
        if let Some(&value) = self.unit.variables.get(&key.1) {
            return Some(value);
        }
        let outer = [Scope::Exported, Scope::Weak(self.unit_number)];
        for scope in self.own_scopes().chain(outer) {
            key.0 = scope;
            if let Some(value) = self.find(&key) {
                return Some(value);
            }
        }
        let predefined = self.dialect.predefined.get(&key.1).map(|&number| Value::number(number));
        predefined.or_else(|| self.find(&(Scope::Shared, key.1)))
    }

    /// Those of the procedures that are being called, the innermost first, and then the file's.
    fn own_scopes(&self) -> impl Iterator<Item = Scope> {
        let calls = self.levels.iter().rev().map(|&call| Scope::Call(call));
        calls.chain([Scope::Unit(self.unit_number)])
    }

    /// Whether this source file has a statement with that label.
    pub(super) fn is_declared(&self, name: &str) -> bool {
        self.own_scopes().any(|scope| {
            let key = (scope, self.dialect.fold(name));
            [&self.output.findings, self.previous].iter().any(|it| it.symbols.contains_key(&key))
        })
    }

    pub(super) fn record(&mut self, key: Key, spelling: &str, value: Option<Value>) {
        let definition = Definition { spelling: spelling.into(), line: self.line, value };
        self.output.findings.symbols.insert(key, definition);
    }

    pub(super) fn define_weakly(&mut self, label: &Label, value: Value) {
        let key = (Scope::Weak(self.unit_number), self.dialect.fold(label.name));
        self.record(key, label.name, Some(value));
    }

    /// Defines a label in its call or file, or as far out as it is exported. Returns the new keys.
    pub(super) fn define(&mut self, label: &Label, value: Option<Value>) -> Vec<Key> {
        let own = self.own_scopes().take(label.exported + 1).last();
        let shares = self.unit.is_shared
            && !self
                .output
                .findings
                .symbols
                .contains_key(&(Scope::Shared, self.dialect.fold(label.name)));
        let exported = (label.exported > self.levels.len()).then_some(Scope::Exported);
        let scopes = [own, exported, shares.then_some(Scope::Shared)];
        scopes
            .into_iter()
            .flatten()
            .filter_map(|scope| self.define_in(scope, label, value))
            .collect()
    }

    pub(super) fn define_in(
        &mut self,
        scope: Scope,
        label: &Label,
        value: Option<Value>,
    ) -> Option<Key> {
        let key = (scope, self.dialect.fold(label.name));
        let name = label.name;
        let mistake = |message| Mistake::new(label.range.clone(), message);
        if self.dialect.indexes.contains_key(&key.1) {
            self.complain(mistake(format!("`{name}` is a register, and cannot be a label")));
        } else if let Some(first) = self.output.findings.symbols.get(&key) {
            let twice = if scope == Scope::Exported { "exported" } else { "defined" };
            let earlier = Some((first.line, "first here"));
            self.complain(Mistake { earlier, ..mistake(format!("`{name}` is {twice} twice")) });
        } else {
            self.record(key.clone(), name, value);
            return Some(key);
        }
        None
    }

    /// Gives a label to whatever is placed next.
    pub(super) fn mark(&mut self, label: Option<Label>) {
        let Some(label) = label else { return };
        self.go_to_allocation(&label);
        if self.dialect.placement.labels_start_words {
            self.finish_word();
        }
        let keys = self.define(&label, None);
        self.pending.extend(keys);
    }

    /// Gives the waiting labels the current position, and a length attribute.
    pub(super) fn settle_labels(&mut self, length: u32) {
        let value = Value { length, ..self.value_at(self.position()) };
        for key in take(&mut self.pending) {
            self.output.findings.symbols.entry(key).and_modify(|known| known.value = Some(value));
        }
    }
}
