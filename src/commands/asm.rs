//! `corewright asm`

use std::path::PathBuf;

use anyhow::Result;
use corewright_assembler::Assembler;
use corewright_host::{Keeper, tell};
use corewright_operator::Files;

use super::Verdict;
use super::catalog::Chosen;

/// Assemble source files into an image
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  \
    corewright asm univac490 examples/univac490/primes.asm -o primes.image\n  \
    corewright asm univac1108 main.asm library.asm -o main.image --listing main.txt")]
pub struct Arguments {
    /// A built-in machine, or a spec folder
    machine: String,
    /// Each may use the names that the others export
    #[arg(required = true, value_name = "SOURCE")]
    sources: Vec<PathBuf>,
    /// Where to write the image
    #[arg(short, long, value_name = "IMAGE")]
    output: PathBuf,
    /// Also write the source beside its addresses and code
    #[arg(long, value_name = "FILE")]
    listing: Option<PathBuf>,
}

pub fn run(Arguments { machine, sources, output, listing }: Arguments) -> Result<Verdict> {
    let (chosen, mut keeper) = (Chosen::find(&machine)?, Keeper::default());
    chosen.protect(&mut keeper)?;
    let assembler = Assembler::new(chosen.model()?)?;
    let files: Vec<_> = sources.iter().map(|path| keeper.source(path)).collect::<Result<_, _>>()?;
    listing.iter().chain([&output]).try_for_each(|path| keeper.permit(path))?;
    let assembly = assembler.assemble(&files)?;
    assembly.warnings.iter().for_each(|warning| tell!("{warning}\n"));
    let mut outputs = vec![(output, assembly.image.write())];
    outputs.extend(listing.map(|path| (path, assembly.listing)));
    keeper.write_all(&outputs)?;
    Ok(Verdict::Passed)
}
