//! A loop of some length: the state in which it begins, and the one in which it must end.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use corewright_generator::diagnostic::SourceFile;
use corewright_generator::yaml::{self, Node, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Case {
    pub steps: u128,
    pub given: State,
    pub expect: State,
}

/// Under the case's own names. A cell is a word, or a byte of a System/360.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub registers: BTreeMap<String, u128>,
    pub cells: BTreeMap<u128, u128>,
}

impl Case {
    pub fn read(name: &str) -> Result<Self> {
        let root = env!("CARGO_MANIFEST_DIR");
        let path = PathBuf::from(format!("{root}/../benches/loops/{name}.yaml"));
        let mut report = Default::default();
        let root = yaml::parse(&SourceFile::read(&path)?, &mut report);
        let root = report.or(root)?;
        let part = |key: &str| {
            let part = root.as_ref().and_then(|root| root.get("cases")?.get("0")?.get(key));
            part.with_context(|| format!("{} has no case with `{key}`", path.display()))
        };
        Ok(Self {
            steps: part("steps")?.integer()?,
            given: State::read(part("given")?)?,
            expect: State::read(part("expect")?)?,
        })
    }

    /// As a file for `corewright test`.
    pub fn to_yaml(&self) -> String {
        let (given, steps, expect) = (self.given.to_yaml(), self.steps, self.expect.to_yaml());
        format!("cases:\n- name: loop\n  given: {given}\n  steps: {steps}\n  expect: {expect}\n")
    }

    /// As a System/360's script, in which these commands run the loop. `${steps}` is its length.
    pub fn to_script(&self, commands: &str) -> String {
        let given = self.given.places().map(|(place, value)| format!("set {place} {value}\n"));
        let expect = self.expect.places().map(|(at, value)| format!("assert {at} == {value}\n"));
        let (given, expect) = (String::from_iter(given), String::from_iter(expect));
        let (steps, entry) = (self.steps, self.given.registers["IA"]);
        format!(
            "default steps {steps}\ntimeout 1000h\nset TIMER_OFF on\n\
             {given}start {entry}\n{commands}\n{expect}"
        )
    }
}

impl State {
    fn read(map: &Node) -> Result<Self> {
        let mut state = Self::default();
        for (name, value) in map.entries() {
            match name.text().ok_or_else(|| name.unexpected("a name"))? {
                "mem" => value
                    .entries()
                    .iter()
                    .try_for_each(|(at, cells)| state.read_cells(at, cells))?,
                register => drop(state.registers.insert(register.to_owned(), value.integer()?)),
            }
        }
        Ok(state)
    }

    fn read_cells(&mut self, address: &Node, cells: &Node) -> Result<()> {
        let first = address.integer()?;
        match &cells.value {
            Value::List(words) => {
                for (address, word) in (first..).zip(words.iter()) {
                    self.cells.insert(address, word.integer()?);
                }
                Ok(())
            }
            _ => self.put_bytes(first, cells.text().ok_or_else(|| cells.unexpected("hex bytes"))?),
        }
    }

    pub fn put_bytes(&mut self, first: u128, hex: &str) -> Result<()> {
        let digits = hex.replace(' ', "");
        for (address, pair) in (first..).zip(digits.as_bytes().chunks(2)) {
            let byte = u128::from_str_radix(&String::from_utf8_lossy(pair), 16);
            self.cells.insert(address, byte.with_context(|| format!("`{hex}` is not hex"))?);
        }
        Ok(())
    }

    pub fn set<const N: usize>(&mut self, registers: [(&str, u128); N]) {
        self.registers.extend(registers.map(|(name, value)| (name.to_owned(), value)));
    }

    pub fn put(&mut self, first: u128, cells: impl IntoIterator<Item = u128>) {
        self.cells.extend((first..).zip(cells));
    }

    /// A System/360's word.
    pub fn put_word(&mut self, first: u128, value: u128) {
        self.put(first, (value as u32).to_be_bytes().map(u128::from));
    }

    fn places(&self) -> impl Iterator<Item = (String, u128)> {
        let cells = self.cells.iter().map(|(address, value)| (format!("mem[{address}]"), *value));
        self.registers.clone().into_iter().chain(cells)
    }

    fn to_yaml(&self) -> String {
        let registers = self.registers.iter().map(|(name, value)| format!("{name}: {value}, "));
        let cells = Vec::from_iter(&self.cells);
        let runs = cells.chunk_by(|one, next| one.0 + 1 == *next.0).map(|run| {
            format!("{}: {:?}", run[0].0, Vec::from_iter(run.iter().map(|(_, value)| value)))
        });
        format!("{{{}mem: {{{}}}}}", String::from_iter(registers), Vec::from_iter(runs).join(", "))
    }

    /// Fails unless `actual` holds every value of this state.
    pub fn require_in(&self, actual: &Self) -> Result<()> {
        require(&self.registers, &actual.registers)?;
        require(&self.cells, &actual.cells)
    }
}

fn require<K: Ord + Debug>(expected: &BTreeMap<K, u128>, all: &BTreeMap<K, u128>) -> Result<()> {
    for (place, value) in expected {
        let actual = all.get(place).with_context(|| format!("{place:#x?} was not reported"))?;
        ensure!(actual == value, "{place:#x?}: expected {value:#x}, actual {actual:#x}");
    }
    Ok(())
}
