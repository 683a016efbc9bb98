//! `corewright machines`

use std::io::Write;

use corewright_runtime::description::{Description, MachineOption};

use super::Verdict;
use super::catalog::{self, Chosen};

/// List the built-in machines and their options
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  corewright machines\n  corewright machines s360")]
pub struct Arguments {
    /// Show the values, default and meaning of each option of this machine or spec folder
    machine: Option<String>,
}

pub fn run(arguments: Arguments) -> anyhow::Result<Verdict> {
    let mut out = std::io::stdout().lock();
    if let Some(name) = arguments.machine {
        write!(out, "{}", in_full(&Chosen::find(&name)?.model()?.description))?;
        return Ok(Verdict::Passed);
    }
    for machine in catalog::machines() {
        let description = (machine.build)().description().clone();
        let heading = format!("{:<11} {}", machine.name, description.title);
        let mut names = Vec::from_iter(description.options.iter().map(family));
        names.dedup();
        match names[..] {
            [] => writeln!(out, "{heading}")?,
            _ => writeln!(out, "{heading}  [--with {}]", names.join(", "))?,
        }
    }
    Ok(Verdict::Passed)
}

/// Its name, or one for the like options of all devices.
fn family(option: &MachineOption) -> String {
    option.name.split_once('.').map_or(option.name.clone(), |(_, key)| format!("DEVICE.{key}"))
}

fn in_full(description: &Description) -> String {
    let mut text = format!("{:<11} {}\n", description.name, description.title);
    if description.options.is_empty() {
        text += "\nIt has no options.\n";
    }
    for like in description.options.chunk_by(|one, other| family(one) == family(other)) {
        text += &format!("\n{}: {}\n", family(&like[0]), like[0].range);
        if !like[0].about.is_empty() {
            text += &format!("  {}\n", like[0].about);
        }
        for option in like {
            text += &format!("  default {}={}\n", option.name, option.default);
        }
    }
    text
}
