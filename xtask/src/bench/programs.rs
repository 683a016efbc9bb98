//! The tables of whole commands: real programs, start-up, and `check`.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use corewright_runtime::text;

use super::Arguments;
use super::cores::Core;
use super::process::{self, Finished};
use super::table::{Missing, Samples, Table};
use crate::MACHINES;

const FORTRAN_JOB: &str = "examples/s360/primes-fortran";
const JOB_LISTING: &str = "target/bench/job.txt";

/// Of what a program has printed.
type Check = fn(&Finished) -> Result<()>;

const START_UP_TARGET_MILLISECONDS: f64 = 20.0;
const MEMORY_TARGET_MEGABYTES: f64 = 50.0;

pub fn whole_programs(arguments: &Arguments) -> Table {
    let mut table = Table::new(
        "Programs",
        &["program", "steps", "CPU ms", "of which before the first step", "peak MB"],
    );
    let system_360 = [Core::of("s360"), Core::LOADED_LISTING, Core::COMPILED_LISTING];
    let others = ["univac490", "univac1108", "uyk7", "b5500"];
    let mut add = |name: String, command: Result<Command>, check: Check| {
        if arguments.wants(&name) {
            table.add(
                &name,
                command.and_then(|command| program_figures(arguments, &command, check)),
            );
        }
    };
    let examples = others.map(|machine| (Core::of(machine), machine));
    for (core, folder) in examples.into_iter().chain(system_360.map(|core| (core, "s360"))) {
        add(format!("primes on {core}"), primes(arguments, core, folder), check_primes);
    }
    for core in system_360 {
        add(format!("BOS FORTRAN job on {core}"), fortran_job(arguments, core), check_listing);
    }
    table
}

pub fn start_up(arguments: &Arguments) -> Table {
    let mut table = Table::new(
        "Start-up",
        &["machine", "CPU ms", "elapsed ms", "peak MB", "under 20 ms and 50 MB", "`check`, CPU ms"],
    );
    let listings = [Core::LOADED_LISTING, Core::COMPILED_LISTING];
    for core in MACHINES.map(Core::of).into_iter().chain(listings) {
        if arguments.wants(&core.to_string()) {
            table.add(&core.to_string(), start_up_figures(arguments, core));
        }
    }
    table
}

fn repeat(arguments: &Arguments, run: &dyn Fn() -> Result<Finished>) -> Result<Vec<Finished>> {
    (0..arguments.runs).map(|_| run()).collect()
}

fn succeed(command: &mut Command) -> Result<Finished> {
    process::measure(command)?.succeeded()
}

fn cpu_milliseconds(runs: &[Finished]) -> Samples {
    runs.iter().map(|run| run.cpu_seconds * 1e3).collect()
}

fn peak_megabytes(runs: &[Finished]) -> f64 {
    runs.iter().map(|run| run.peak_megabytes).fold(0.0, f64::max)
}

fn primes(arguments: &Arguments, core: Core, folder: &str) -> Result<Command> {
    let mut command = core.run(arguments)?;
    command.arg(format!("examples/{folder}/primes.asm"));
    Ok(command)
}

fn check_primes(run: &Finished) -> Result<()> {
    let printed = run.output.split_whitespace().filter_map(|word| word.parse::<u32>().ok());
    let primes = (2..1000).filter(|n| (2..*n).all(|divisor| n % divisor != 0));
    ensure!(printed.eq(primes), "these are not the primes below 1000:\n{}", run.output);
    Ok(())
}

fn fortran_job(arguments: &Arguments, core: Core) -> Result<Command> {
    let tape = arguments.tape.as_deref().ok_or(Missing("`--tape`"))?;
    let deck = format!("{FORTRAN_JOB}.jcl");
    let mut command = core.run(arguments)?;
    command.args(["--script", "examples/s360/bos.script"]);
    for (name, path) in
        [("tape", tape), ("deck", Path::new(&deck)), ("printer", Path::new(JOB_LISTING))]
    {
        command.arg("--set").arg(format!("{name}={}", path.display()));
    }
    Ok(command)
}

fn check_listing(_: &Finished) -> Result<()> {
    let printed = text::read(Path::new(JOB_LISTING))?;
    let mut printed = printed.lines();
    for line in text::read(Path::new(&format!("{FORTRAN_JOB}.expected")))?.lines() {
        ensure!(printed.any(|printed| printed == line), "{JOB_LISTING} lacks `{line}`");
    }
    Ok(())
}

/// The steps come from a run of their own, since counting instructions slows a short program.
fn program_figures(arguments: &Arguments, program: &Command, check: Check) -> Result<Vec<String>> {
    let with = |options: &[&str]| {
        process::measure(Command::new(program.get_program()).args(program.get_args()).args(options))
    };
    let steps = statistic(&with(&["--stats"])?.succeeded()?, "steps")?;
    let starts = repeat(arguments, &|| {
        let run = with(&["--max-steps", "0"])?;
        ensure!(run.errors.contains("after 0 steps"), "it did not stop at once: {}", run.errors);
        Ok(run)
    })?;
    let runs = repeat(arguments, &|| {
        let run = with(&[])?.succeeded()?;
        check(&run).map(|()| run)
    })?;
    let [whole, start] = [&runs, &starts].map(|runs| cpu_milliseconds(runs).to_string());
    Ok(vec![steps.to_string(), whole, start, format!("{:.0}", peak_megabytes(&runs))])
}

/// A figure of `run --stats`.
fn statistic(run: &Finished, name: &str) -> Result<f64> {
    let figure = |line: &str| line.strip_prefix(name)?.split_whitespace().next()?.parse().ok();
    run.errors.lines().find_map(figure).with_context(|| format!("--stats gave no `{name}`"))
}

fn start_up_figures(arguments: &Arguments, core: Core) -> Result<Vec<String>> {
    let script = process::write_scratch("empty.script", "version 1\n")?;
    let runs = repeat(arguments, &|| succeed(core.run(arguments)?.arg("--script").arg(&script)))?;
    let elapsed = Samples::from_iter(runs.iter().map(|run| run.wall_seconds * 1e3));
    let peak = peak_megabytes(&runs);
    let is_met = elapsed.median() < START_UP_TARGET_MILLISECONDS && peak < MEMORY_TARGET_MEGABYTES;
    let mut cells = vec![
        cpu_milliseconds(&runs).to_string(),
        elapsed.to_string(),
        format!("{peak:.0}"),
        if is_met { "met" } else { "missed" }.to_owned(),
    ];
    if core == Core::of(core.machine) {
        let folder = format!("specs/{}", core.machine);
        let check = || succeed(core.command(arguments, "check")?.arg(&folder));
        cells.push(cpu_milliseconds(&repeat(arguments, &check)?).to_string());
    }
    Ok(cells)
}
