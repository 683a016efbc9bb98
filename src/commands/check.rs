//! `corewright check`

use std::io::Write;
use std::path::PathBuf;

use corewright_assembler::Assembler;
use corewright_cases::examples;
use corewright_generator::{Report, Spec, audit};
use corewright_host::Keeper;
use corewright_operator::Files;

use super::options::With;
use super::{Verdict, microcode};

/// Check a spec, run its examples, and list its unassigned codes
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  corewright check specs/univac490\n  corewright check univac490 --strict"
)]
pub struct Arguments {
    /// A built-in machine, or a spec folder
    machine: String,
    #[command(flatten)]
    with: With,
    /// Demand an example of every entry, and a citation where there is a manual
    #[arg(long)]
    strict: bool,
    /// Check this microcode listing or table too
    #[arg(long, value_name = "FILE")]
    ros: Option<PathBuf>,
}

pub fn run(arguments: Arguments) -> anyhow::Result<Verdict> {
    // Choices are checked as they are made. Examples are written for the defaults.
    let folder = arguments.with.find(&arguments.machine)?.folder.with_choices(Vec::new());
    anyhow::ensure!(!folder.yaml_files("")?.is_empty(), "{} holds no .yaml file", folder.display());
    let ros = arguments.ros.map(|path| Keeper::default().source(&path)).transpose()?;
    let outcome = Spec::load(&folder).and_then(|spec| {
        let mut parts = vec![summary(&spec, arguments.strict)?];
        parts.extend(ros.map(|file| microcode::check(&spec, &file)).transpose()?);
        Ok(parts.join("\n"))
    });
    let mut out = std::io::stdout().lock();
    match &outcome {
        Ok(summary) => writeln!(out, "{summary}")?,
        Err(report) => writeln!(out, "{report}")?,
    }
    Ok(Verdict::of(outcome.is_ok()))
}

fn summary(spec: &Spec, strict: bool) -> Result<String, Report> {
    let mut report = Assembler::check(spec);
    let examples = examples::check(spec, &mut report);
    if strict {
        audit::strict(spec, &mut report);
    }
    let mut lines = Vec::new();
    for (table, codes) in audit::unassigned(spec) {
        lines.push(format!("unassigned in {table}:\n  {}", codes.join("\n  ")));
    }
    let orders = spec.instructions_and_orders().count() - spec.instructions.len();
    let counts = [(spec.instructions.len(), "instruction"), (orders, "micro-order")];
    let counts = counts.into_iter().filter(|(count, _)| *count > 0).chain([(examples, "example")]);
    let counts =
        counts.map(|(count, what)| format!("{count} {what}{}", if count == 1 { "" } else { "s" }));
    lines.push(format!("{}: {} passed", spec.name(), counts.collect::<Vec<_>>().join(", ")));
    report.or(lines.join("\n"))
}
