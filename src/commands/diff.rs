//! `corewright diff`

use std::io::Write;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::Context;
use corewright_documents::diff::{
    Errata, FACTS_FILE, Manual, Selection, Standing, against, names, start_recipe,
};
use corewright_host::Keeper;
use corewright_operator::Files;

use super::Verdict;
use super::catalog::Chosen;

/// Compare a spec with its manual, or with another spec
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  corewright diff uyk7\n  \
    corewright diff uyk7 --manual scan.txt --format html > diff.html\n  \
    corewright diff uyk7 --manual scan.txt --list --lines 900-950\n  \
    corewright diff my-490 --against univac490")]
pub struct Arguments {
    /// A built-in machine, or a spec folder
    machine: String,
    /// Read this text of the manual, and not the facts kept beside the spec
    #[arg(long, value_name = "FILE")]
    manual: Option<PathBuf>,
    /// Compare with this machine or spec folder, and not with a manual
    #[arg(long, value_name = "OTHER", conflicts_with_all = ["manual", "ignore_errata", "task"])]
    against: Option<String>,
    /// Report the differences that the spec's errata explain, too
    #[arg(long, alias = "no-errata")]
    ignore_errata: bool,
    /// The form of the report
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Run only the claims of this file, of this name, or at these lines of the manual
    #[arg(long, value_name = "CLAIMS", group = "task")]
    only: Option<String>,
    /// First keep the manual's facts in the spec's folder, and pin what its claim files cite
    #[arg(long, requires = "manual")]
    keep: bool,
    /// List the manual's statements with their standings
    #[arg(long, group = "task", conflicts_with = "format")]
    list: bool,
    /// List only the statements that begin on these lines
    #[arg(long, value_name = "FIRST-LAST", requires = "list", value_parser = lines)]
    lines: Option<RangeInclusive<usize>>,
    /// List only the statements under this heading
    #[arg(long, requires = "list")]
    section: Option<String>,
    /// List only these: pattern, claim, not_implemented, not_behaviour or unchecked
    #[arg(long, requires = "list")]
    standing: Option<Standing>,
    /// Start a claim for each statement on this line of the manual, or a recipe if there is none
    #[arg(long, value_name = "LINE", group = "task", conflicts_with = "format")]
    start: Option<usize>,
    /// List the registers, fields, buttons and instructions that claims may name
    #[arg(long, group = "task", conflicts_with = "format")]
    names: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Html,
}

pub fn run(arguments: Arguments) -> anyhow::Result<Verdict> {
    let chosen = Chosen::find(&arguments.machine)?;
    if arguments.names {
        return show(&names(chosen.model()?), true);
    }
    if let (Some(line), Some(path)) = (arguments.start, &arguments.manual)
        && !Manual::has_recipe(&chosen.folder)
    {
        let text = Keeper::default().source(path)?;
        return show(&start_recipe(chosen.model()?, &text, line)?, true);
    }
    let diff = match &arguments.against {
        Some(other) => against(chosen.spec()?, Chosen::find(other)?.spec()?),
        None => {
            let (model, manual) = (chosen.model()?, manual(&arguments, &chosen)?);
            let errata = if arguments.ignore_errata { Errata::Ignore } else { Errata::Apply };
            match (arguments.start, &arguments.only) {
                (Some(line), _) => return show(&manual.start_claims(model, line)?, true),
                (_, Some(only)) => manual.run_claims(model, errata, only)?,
                _ => manual.compare(model, errata)?,
            }
        }
    };
    let Arguments { list, lines, section, standing, format, .. } = arguments;
    let report = match format {
        _ if list => return show(&diff.list(&Selection { lines, section, standing }), true),
        Format::Text => diff.to_text(),
        Format::Json => diff.to_json(),
        Format::Html => diff.to_html(),
    };
    show(&report, diff.is_clean())
}

fn show(text: &str, is_clean: bool) -> anyhow::Result<Verdict> {
    std::io::stdout().write_all(text.as_bytes())?;
    Ok(Verdict::of(is_clean))
}

fn manual(arguments: &Arguments, chosen: &Chosen) -> anyhow::Result<Manual> {
    let Some(path) = &arguments.manual else { return Ok(Manual::kept(&chosen.folder)?) };
    let mut keeper = Keeper::default();
    let text = keeper.source(path)?;
    let manual = Manual::read(&chosen.folder, &text)?;
    if !arguments.keep {
        return Ok(manual);
    }
    let folder =
        chosen.folder.path().context("--keep needs a spec folder, not a built-in machine")?;
    // An inherited file belongs to the spec that has it.
    let pinned = manual.pinned_claim_files().into_iter();
    let mut kept = Vec::from_iter(pinned.map(|(name, text)| (folder.join(name), text)));
    kept.retain(|(path, _)| path.is_file());
    kept.push((folder.join(FACTS_FILE), manual.facts_to_keep()));
    keeper.write_tree(&kept)?;
    Ok(Manual::read(&chosen.folder, &text)?)
}

fn lines(text: &str) -> Result<RangeInclusive<usize>, std::num::ParseIntError> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    Ok(first.parse()?..=last.parse()?)
}
