//! `corewright disasm`

use std::io::Write;
use std::path::PathBuf;

use corewright_assembler::Assembler;
use corewright_host::Keeper;
use corewright_operator::Files;

use super::options::With;
use super::{Verdict, microcode};

/// Print an image as source that assembles to the same words
#[derive(clap::Args)]
#[command(after_help = "Example:\n  corewright disasm univac490 primes.image")]
pub struct Arguments {
    /// A built-in machine, or a spec folder
    machine: String,
    #[command(flatten)]
    with: With,
    /// What `corewright asm` wrote
    #[arg(required_unless_present = "ros")]
    image: Option<PathBuf>,
    /// Print this microcode listing as YAML tables instead
    #[arg(long, value_name = "FILE", conflicts_with = "image")]
    ros: Option<PathBuf>,
}

pub fn run(arguments: Arguments) -> anyhow::Result<Verdict> {
    let (chosen, mut keeper) = (arguments.with.find(&arguments.machine)?, Keeper::default());
    let text = match &arguments.ros {
        Some(listing) => microcode::read(chosen.model()?, &keeper.source(listing)?)?.tables(),
        None => {
            let assembler = Assembler::new(chosen.model()?)?;
            let file = keeper.source(&arguments.image.unwrap_or_default())?;
            assembler.disassemble(&assembler.read_image(&file)?)
        }
    };
    std::io::stdout().write_all(text.as_bytes())?;
    Ok(Verdict::Passed)
}
