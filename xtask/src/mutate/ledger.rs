//! Remembers which faults were caught, so that the next run can try only the others.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::faults::Fault;

pub struct Ledger {
    file: PathBuf,
    caught: BTreeSet<String>,
}

impl Ledger {
    pub fn open(machine: &str) -> Self {
        let file = PathBuf::from(format!("target/mutate/{machine}.caught"));
        let text = std::fs::read_to_string(&file).unwrap_or_default();
        Self { caught: text.lines().map(str::to_owned).collect(), file }
    }

    pub fn was_caught(&self, key: &str) -> bool {
        self.caught.contains(key)
    }

    pub fn record(&mut self, key: &str, is_caught: bool) {
        match is_caught {
            true => self.caught.insert(key.to_owned()),
            false => self.caught.remove(key),
        };
    }

    pub fn save(&self) -> Result<()> {
        let text: String = self.caught.iter().flat_map(|key| [key, "\n"]).collect();
        let folder = self.file.parent().map_or(Ok(()), std::fs::create_dir_all);
        let written = folder.and_then(|()| std::fs::write(&self.file, text));
        written.with_context(|| format!("cannot write {}", self.file.display()))
    }
}

/// A fault is known by the text of its line, since new examples move lines.
pub fn keys(faults: &[Fault]) -> Vec<String> {
    let mut namesakes = HashMap::<String, usize>::new();
    let key = |fault: &Fault| {
        let file = &fault.place.file;
        let line = file.text[file.line_range(fault.place.line())].trim();
        let key = format!("{}:{} {} in {line}", file.name, fault.column(), fault.change_in_words());
        let number = namesakes.entry(key.clone()).or_default();
        *number += 1;
        format!("{number} {key}")
    };
    faults.iter().map(key).collect()
}
