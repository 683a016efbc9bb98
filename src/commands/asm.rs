//! `corewright asm`

use std::path::PathBuf;

use anyhow::Result;
use corewright_assembler::Assembler;
use corewright_host::{Keeper, tell};
use corewright_operator::{Files, Nature};

use super::Verdict;
use super::options::With;

/// Assemble source files into an image
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    corewright asm univac490 examples/univac490/primes.asm -o primes.image\n  \
    corewright asm univac1108 main.asm library.asm -o main.image --listing main.txt\n  \
    corewright asm s360 payroll.asm --library maclib -o payroll.image")]
pub struct Arguments {
    /// A built-in machine, or a spec folder
    machine: String,
    #[command(flatten)]
    with: With,
    /// Each may use the names that the others export
    #[arg(required = true, value_name = "SOURCE")]
    sources: Vec<PathBuf>,
    /// Where to write the image
    #[arg(short, long, value_name = "IMAGE")]
    output: PathBuf,
    /// Also write the source beside its addresses and code
    #[arg(long, value_name = "FILE")]
    listing: Option<PathBuf>,
    /// A folder of macros and files to include, or a file of definitions that every source may use
    #[arg(short = 'L', long, value_name = "PATH")]
    library: Vec<PathBuf>,
    /// Also write the cards that the source punches
    #[arg(long, value_name = "FILE")]
    punch: Option<PathBuf>,
}

pub fn run(arguments: Arguments) -> Result<Verdict> {
    let Arguments { machine, with, sources, output, listing, library, punch } = arguments;
    let (chosen, mut keeper) = (with.find(&machine)?, Keeper::default());
    chosen.protect(&mut keeper)?;
    let assembler = Assembler::new(chosen.model()?)?;
    let (folders, definitions): (Vec<_>, Vec<_>) =
        library.into_iter().partition(|path| keeper.nature(path) == Some(Nature::Other));
    let files: Vec<_> = definitions
        .iter()
        .chain(&sources)
        .map(|path| keeper.source(path))
        .collect::<Result<_, _>>()?;
    let permit = |keeper: &Keeper| {
        listing.iter().chain(&punch).chain([&output]).try_for_each(|path| keeper.permit(path))
    };
    permit(&keeper)?;
    let assembly =
        assembler.assemble_with(&files, &folders, &mut |path| keeper.source_if_any(path))?;
    // Only now are the included files known.
    permit(&keeper)?;
    assembly.warnings.iter().for_each(|warning| tell!("{warning}\n"));
    let mut outputs = vec![(output, assembly.image.write())];
    outputs.extend(listing.map(|path| (path, assembly.listing)));
    let cards = assembly.punched.iter().map(|card| format!("{card}\n"));
    outputs.extend(punch.map(|path| (path, cards.collect())));
    keeper.write_all(&outputs)?;
    Ok(Verdict::Passed)
}
