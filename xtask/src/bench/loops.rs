//! The tables of the loops in benches/loops: beside the peers, interpreted, and under callgrind.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::Arguments;
use super::case::Case;
use super::cores::Core;
use super::peers::Peer;
use super::process::{self, Finished};
use super::table::{Missing, Samples, Table};

struct Row {
    core: Core,
    /// What tells it from the core's other rows.
    label: &'static str,
    case: &'static str,
    /// The peer, and the case that it runs.
    rival: (Peer, &'static str),
    target: Option<f64>,
}

/// For the machines that have no peer.
const BASELINE: (Peer, &str) = (Peer::Hercules, "s360-registers");

const ROWS: [Row; 10] = [
    Row::beside(Peer::Hercules, Core::of("s360"), ", register loop", "s360-registers", Some(2.0)),
    Row::beside_baseline("univac490"),
    Row::beside_baseline("univac1108"),
    Row::beside_baseline("uyk7"),
    Row {
        label: ", indexed in guard mode",
        case: "univac1108-indexed",
        target: None,
        ..Row::beside_baseline("univac1108")
    },
    Row::beside(Peer::Hercules, Core::of("s360"), ", mixed loop", "s360-mixed", Some(2.0)),
    Row::beside(Peer::Hercules, Core::of("s360"), ", rewriting loop", "s360-rewriting", None),
    Row::beside(Peer::Sims, Core::of("b5500"), "", "b5500", Some(4.0)),
    Row::beside(Peer::Microsim, Core::LOADED_LISTING, "", "ibm2050", Some(4.0)),
    Row::beside(Peer::Microsim, Core::COMPILED_LISTING, "", "ibm2050", Some(20.0)),
];

/// The interpreter and callgrind take a loop's steps divided by these.
const INTERPRETER_DIVISOR: u64 = 200;
const CALLGRIND_DIVISOR: u64 = 500;

/// One run of one row. Rates are in millions of steps a second.
struct Round {
    ours: f64,
    theirs: Result<f64, Missing>,
    peak_megabytes: f64,
}

pub fn beside_peers(arguments: &Arguments) -> Table {
    let mut rows = Vec::from_iter(chosen(arguments).map(|row| (row, Ok(Vec::new()))));
    // Runs are the outer loop, so that a slow spell of the host falls on both sides of a ratio.
    for run in 1..=arguments.runs {
        eprintln!("loops: run {run} of {}", arguments.runs);
        let mut peer_rates = HashMap::new();
        for (row, outcome) in &mut rows {
            let Ok(rounds) = outcome else { continue };
            match row.round(arguments, &mut peer_rates) {
                Ok(round) => rounds.push(round),
                Err(error) => *outcome = Err(error),
            }
        }
    }
    let mut table = Table::new(
        "Loops, in millions of steps a second",
        &["core", "rate", "peer", "peer's rate", "ratio", "target", "peak MB"],
    );
    for (row, rounds) in rows {
        table.add(&row.name(), rounds.map(|rounds| row.comparison(&rounds)));
    }
    table
}

pub fn interpreted(arguments: &Arguments) -> Table {
    let mut table =
        Table::new("The interpreter, in millions of steps a second", &["core", "steps", "rate"]);
    for row in chosen(arguments).filter(|row| row.core != Core::COMPILED_LISTING) {
        table.add(&row.name(), row.interpreted(arguments));
    }
    table
}

pub fn host_instructions(arguments: &Arguments) -> Table {
    let mut table = Table::new("Host instructions", &["core", "a step"]);
    for row in chosen(arguments) {
        table.add(&row.name(), row.host_instructions(arguments));
    }
    table
}

fn chosen(arguments: &Arguments) -> impl Iterator<Item = &'static Row> {
    ROWS.iter().filter(|row| arguments.wants(&row.name()))
}

impl Row {
    const fn beside(
        peer: Peer,
        core: Core,
        label: &'static str,
        case: &'static str,
        target: Option<f64>,
    ) -> Self {
        Self { core, label, case, rival: (peer, case), target }
    }

    const fn beside_baseline(machine: &'static str) -> Self {
        let core = Core::of(machine);
        Self { core, label: "", case: machine, rival: BASELINE, target: Some(1.0) }
    }

    fn name(&self) -> String {
        format!("{}{}", self.core, self.label)
    }

    fn round(
        &self,
        arguments: &Arguments,
        peer_rates: &mut HashMap<(Peer, &'static str), f64>,
    ) -> Result<Round> {
        let case = Case::read(self.case)?;
        if self.core == Core::COMPILED_LISTING {
            require_compiled_listing(arguments, &case)?;
        }
        let empty = stopped_early(&mut self.core.test(arguments, &case.shortened(0)?)?)?;
        let whole = process::measure(&mut self.core.test(arguments, &case.path)?)?.succeeded()?;
        let theirs = match peer_rates.get(&self.rival) {
            Some(&known) => Ok(known),
            None => self.peer_rate(arguments),
        };
        let theirs = theirs.map(Ok).or_else(|error| error.downcast::<Missing>().map(Err))?;
        peer_rates.extend(theirs.iter().map(|&rate| (self.rival, rate)));
        let ours = rate(case.steps, whole.cpu_seconds - empty.cpu_seconds)?;
        Ok(Round { ours, theirs, peak_megabytes: whole.peak_megabytes })
    }

    fn peer_rate(&self, arguments: &Arguments) -> Result<f64> {
        let (peer, case) = self.rival;
        let mut case = Case::read(case)?;
        rate(case.steps, peer.seconds(arguments, &mut case)?)
    }

    fn comparison(&self, rounds: &[Round]) -> Vec<String> {
        let samples = |figure: fn(&Round) -> Option<f64>| {
            Samples::from_iter(rounds.iter().filter_map(figure))
        };
        let (peer, case) = self.rival;
        let peer = format!("{peer}{}", if case == self.case { "" } else { ", register loop" });
        let mut target = self.target.map_or("none".to_owned(), |target| format!("{target}x"));
        let (theirs, ratio) = match &rounds[0].theirs {
            Err(missing) => (missing.to_string(), String::new()),
            Ok(_) => {
                let ratios = samples(|round| Some(round.ours / round.theirs.as_ref().ok()?));
                target += match self.target {
                    None => "",
                    Some(target) if ratios.least() >= target => ": met",
                    Some(target) if ratios.median() >= target => ": met, but not in every run",
                    Some(_) => ": missed",
                };
                let theirs = samples(|round| round.theirs.as_ref().ok().copied());
                (theirs.to_string(), ratios.to_string())
            }
        };
        let peak = format!("{:.0}", samples(|round| Some(round.peak_megabytes)).greatest());
        vec![samples(|round| Some(round.ours)).to_string(), peer, theirs, ratio, target, peak]
    }

    fn interpreted(&self, arguments: &Arguments) -> Result<Vec<String>> {
        let case = Case::read(self.case)?;
        let steps = case.steps / INTERPRETER_DIVISOR;
        let run = |engine: &str, steps| {
            let mut command = self.core.test(arguments, &case.shortened(steps)?)?;
            stopped_early(command.args(["--engine", engine]))
        };
        let generated = run("generated", steps)?;
        let rates = (0..arguments.runs).map(|_| {
            let (empty, part) = (run("interpreted", 0)?, run("interpreted", steps)?);
            require_same_state(&generated, &part).context("the engines differ")?;
            rate(steps, part.cpu_seconds - empty.cpu_seconds)
        });
        Ok(vec![steps.to_string(), rates.collect::<Result<Samples>>()?.to_string()])
    }

    fn host_instructions(&self, arguments: &Arguments) -> Result<Vec<String>> {
        let valgrind = process::installed("valgrind").ok_or(Missing("valgrind"))?;
        let case = Case::read(self.case)?;
        let steps = case.steps / CALLGRIND_DIVISOR;
        let count = |steps| {
            count_instructions(&valgrind, &self.core.test(arguments, &case.shortened(steps)?)?)
        };
        Ok(vec![format!("{:.1}", (count(2 * steps)? - count(steps)?) / steps as f64)])
    }
}

fn rate(steps: u64, seconds: f64) -> Result<f64> {
    ensure!(seconds > 0.0, "{steps} steps took no longer than none");
    Ok(steps as f64 / seconds / 1e6)
}

/// Runs a shortened case, which must fail only by not having reached the end.
fn stopped_early(command: &mut Command) -> Result<Finished> {
    let run = process::measure(command)?;
    let is_as_expected = run.status.code() == Some(1)
        && run.output.contains(", actual ")
        && !run.output.contains("fault: ");
    ensure!(is_as_expected, "{command:?}: {}\n{}{}", run.status, run.output, run.errors);
    Ok(run)
}

fn require_same_state(first: &Finished, second: &Finished) -> Result<()> {
    ensure!(first.output == second.output, "\n{}\n{}", first.output, second.output);
    Ok(())
}

/// An ordinary build would pass the case too, on its built-in microprogram, but in other cycles.
fn require_compiled_listing(arguments: &Arguments, case: &Case) -> Result<()> {
    let cases = case.shortened_to_count_cycles(100)?;
    let run = |core: Core| stopped_early(&mut core.test(arguments, &cases)?);
    require_same_state(&run(Core::COMPILED_LISTING)?, &run(Core::LOADED_LISTING)?)
        .context("that build does not have this listing compiled in")
}

fn count_instructions(valgrind: &Path, subject: &Command) -> Result<f64> {
    let mut command = Command::new(valgrind);
    command.args(["--tool=callgrind", "--vgdb=no", "--callgrind-out-file=target/bench/callgrind"]);
    let run = stopped_early(command.arg(subject.get_program()).args(subject.get_args()))?;
    let count = run.errors.lines().find_map(|line| line.split_once("Collected :"));
    Ok(count.context("callgrind gave no count")?.1.trim().parse()?)
}
