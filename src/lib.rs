//! The `corewright` command, as a library: [`main!`] makes the whole command for a machine of your
//! own. To run a machine from your own program, see the `corewright-runtime` crate instead.
#![deny(clippy::print_stderr, clippy::print_stdout)]

mod commands;

use std::io::ErrorKind;
use std::process::ExitCode;
use std::sync::OnceLock;

use clap::{CommandFactory, FromArgMatches, Parser};
use commands::catalog::{self, BuiltIn};
use commands::{Command, Verdict};
use corewright_generator::{Diagnostic, Report};
use corewright_host::tell;

/// The interpreter recurses as deeply as a spec's calls and executed instructions nest.
const STACK_BYTES: usize = 256 << 20;

/// What help, completions and man pages call the command, if it is a user's own.
static NAME: OnceLock<&str> = OnceLock::new();

/// Emulators of historic computers, generated from YAML and checked against their manuals.
///
/// MACHINE is a built-in name, or the path of a spec folder.
/// Exit status: 0 success, 1 a check, case or script failed, 2 bad input or usage.
#[derive(Parser)]
#[command(
    version,
    after_help = "Example:\n  corewright run univac490 examples/univac490/primes.asm"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

impl Arguments {
    fn grammar() -> clap::Command {
        Self::command().name(NAME.get().copied().unwrap_or(env!("CARGO_PKG_NAME")))
    }
}

/// Defines `fn main`: the whole command, with the machine of a spec folder compiled in.
///
/// `corewright::main!("spec");` is all of the `src/main.rs` that `corewright new DIR --crate`
/// writes. The folder is found as `corewright_macros::machine!` finds it, and the crate must also
/// depend on `corewright-runtime`. The machine is built in under the `name` in its spec.
#[macro_export]
macro_rules! main {
    ($folder:tt) => {
        mod machine {
            $crate::private::machine!($folder);
        }

        fn main() -> ::std::process::ExitCode {
            $crate::private::main_with(::std::env!("CARGO_BIN_NAME"), $crate::built_in!(machine))
        }
    };
}

/// What the macros expand to.
#[doc(hidden)]
pub mod private {
    pub use corewright_macros::machine;

    pub use crate::commands::catalog::BuiltIn;

    pub fn main_with(name: &'static str, machine: BuiltIn) -> std::process::ExitCode {
        super::NAME.get_or_init(|| name);
        super::run(Some(machine))
    }
}

/// Runs the command on the arguments of this process, and gives its exit status.
///
/// The machines that are built in are those of this crate's features.
pub fn main() -> ExitCode {
    run(None)
}

fn run(own_machine: Option<BuiltIn>) -> ExitCode {
    catalog::open(own_machine);
    let arguments = Arguments::from_arg_matches(&Arguments::grammar().get_matches());
    let command = arguments.unwrap_or_else(|error| error.exit()).command;
    let worker = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(|| command.run());
    let outcome = worker
        .map_err(anyhow::Error::from)
        .and_then(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
    match outcome {
        Ok(Verdict::Passed) => ExitCode::SUCCESS,
        Ok(Verdict::Failed) => ExitCode::from(1),
        Err(error) => {
            let kind = error.downcast_ref::<std::io::Error>().map(std::io::Error::kind);
            if error.is::<Report>() || error.is::<Diagnostic>() {
                tell!("{error}");
            } else if kind != Some(ErrorKind::BrokenPipe) {
                tell!("error: {error:#}");
            }
            ExitCode::from(2)
        }
    }
}
