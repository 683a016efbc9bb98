//! `corewright man`

use std::path::PathBuf;

use anyhow::Context;

use super::Verdict;

/// Print the man page, or write it with a page for each subcommand
#[derive(clap::Args)]
#[command(after_help = "Examples:
  corewright man | man -l -
  corewright man --output ~/.local/share/man/man1")]
pub struct Arguments {
    /// Write all the pages into this folder
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
}

pub fn run(arguments: Arguments) -> anyhow::Result<Verdict> {
    let command = crate::Arguments::grammar();
    match arguments.output {
        None => clap_mangen::Man::new(command).render(&mut std::io::stdout())?,
        Some(folder) => std::fs::create_dir_all(&folder)
            .and_then(|()| clap_mangen::generate_to(command, &folder))
            .with_context(|| format!("cannot write in {}", folder.display()))?,
    }
    Ok(Verdict::Passed)
}
