//! `corewright expand`

use std::io::Write;

use corewright_generator::{Diagnostic, emit};

use super::Verdict;
use super::options::With;

/// Print the Rust that is generated from a spec
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  corewright expand univac490 ADD.A\n  corewright expand specs/univac490 > core.rs"
)]
pub struct Arguments {
    /// A built-in machine, or a spec folder
    machine: String,
    #[command(flatten)]
    with: With,
    /// Only this instruction or micro-order, by its name or mnemonic, and what it calls
    instruction: Option<String>,
}

pub fn run(arguments: Arguments) -> anyhow::Result<Verdict> {
    let chosen = arguments.with.find(&arguments.machine)?;
    let spec = chosen.spec()?;
    let rust = match &arguments.instruction {
        None => emit::formatted(spec),
        Some(name) => emit::formatted_entry(spec, name).ok_or_else(|| {
            let entries = spec.instructions_and_orders();
            let known = entries
                .flat_map(|entry| entry.syntax.iter().map(|s| s.as_str()).chain([&*entry.name]));
            Diagnostic::general(format!("{} has no instruction `{name}`", spec.name()))
                .suggest(name, known)
        })?,
    };
    std::io::stdout().write_all(rust.as_bytes())?;
    Ok(Verdict::Passed)
}
