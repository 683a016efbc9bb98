//! `corewright machines`

use std::io::Write;

use super::Verdict;
use super::catalog;

/// List the built-in machines
#[derive(clap::Args)]
#[command(after_help = "Example:\n  corewright machines")]
pub struct Arguments {}

pub fn run(_: Arguments) -> anyhow::Result<Verdict> {
    for machine in catalog::machines() {
        writeln!(
            std::io::stdout(),
            "{:<11} {}",
            machine.name,
            (machine.build)().description().title
        )?;
    }
    Ok(Verdict::Passed)
}
