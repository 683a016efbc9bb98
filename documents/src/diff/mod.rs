//! Where do a spec and its manual disagree, and what has each that the other lacks?
//!
//! The reader turns the manual into entries. Each is paired with the spec's items, its facts are
//! compared, and its formulas are run beside the spec. The spec's errata then explain what they can.

mod against;
mod aspects;
mod bench;
mod bindings;
mod citations;
mod code;
mod comparison;
mod contest;
mod errata;
mod finding;
mod item;
mod kept;
mod meaning;
mod pairing;
mod recipe;
mod report;
mod scene;
mod sieve;
mod trial;
mod twins;

use corewright_generator::diagnostic::SourceFile;
use corewright_generator::{Diagnostic, Folder, Model, Report, yaml};

pub use against::against;
use comparison::{Comparison, Effort};
use recipe::Recipe;
pub use report::Diff;
pub use sieve::Sieve;

use crate::reader::{self, Facts};

const RECIPE_FILE: &str = "manual/recipe.yaml";

/// Where the facts of its manual are kept, in a spec's folder.
pub const FACTS_FILE: &str = "manual/facts.yaml";

/// Whether a spec's errata may explain differences.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Errata {
    Apply,
    Ignore,
}

/// What a manual claims, and what its symbols mean.
pub struct Manual {
    recipe: Recipe,
    facts: Facts,
    /// The file from which `facts` came.
    source: String,
    /// The kept facts, if `facts` were read afresh.
    earlier: Option<Facts>,
}

impl Manual {
    /// Whether a spec says how to read its manual.
    pub fn has_recipe(folder: &Folder) -> bool {
        !folder.read(RECIPE_FILE).is_err_and(|error| error.kind() == std::io::ErrorKind::NotFound)
    }

    /// The facts that are kept beside a spec.
    pub fn kept(folder: &Folder) -> Result<Self, Report> {
        let recipe = recipe_of(folder)?;
        let file = folder.read(FACTS_FILE).map_err(|error| {
            Diagnostic::general(error).help("give the manual's text with --manual FILE")
        })?;
        Ok(Self { recipe, facts: kept_facts(&file)?, source: file.name.clone(), earlier: None })
    }

    /// Reads the text of a manual by a spec's recipe.
    pub fn read(folder: &Folder, text: &SourceFile) -> Result<Self, Report> {
        let recipe = recipe_of(folder)?;
        let facts = reader::read(&text.text, &recipe.layout)?;
        if facts.entries.is_empty() {
            let (manual, spec) = (&text.name, folder.display());
            let message =
                format!("nothing in {manual} is laid out as {spec}/{RECIPE_FILE} describes");
            return Err(Diagnostic::general(message).help("is it this machine's manual?").into());
        }
        // Damaged kept facts must not stand in the way of reading them again.
        let earlier = folder.read(FACTS_FILE).ok().and_then(|file| kept_facts(&file).ok());
        Ok(Self { recipe, facts, source: text.name.clone(), earlier })
    }

    /// The text of [`FACTS_FILE`].
    pub fn facts_to_keep(&self) -> String {
        self.facts.to_yaml()
    }

    pub fn compare(&self, model: &Model, errata: Errata) -> Result<Diff, Report> {
        let comparison = Comparison::new(self, model, errata, Effort::Everything, None);
        Ok(comparison.report(comparison.run()?))
    }
}

fn recipe_of(folder: &Folder) -> Result<Recipe, Report> {
    if !Manual::has_recipe(folder) {
        let spec = folder.display();
        let help = format!(
            "to compare it with a manual, write {spec}/{RECIPE_FILE} as docs/diff.md describes; to compare it with another spec, use --against"
        );
        return Err(Diagnostic::general(format!("{spec} has no manual to be compared with"))
            .help(help)
            .into());
    }
    let recipe: Recipe = yaml::read(&folder.read(RECIPE_FILE).map_err(Diagnostic::general)?)?;
    if *recipe.version != recipe::VERSION {
        let message = format!("this program reads recipes of version {}", recipe::VERSION);
        return Err(Diagnostic::new(&recipe.version.span, message).into());
    }
    Ok(recipe)
}

fn kept_facts(file: &std::sync::Arc<SourceFile>) -> Result<Facts, Report> {
    let facts: Facts = yaml::read(file)?;
    if facts.version != reader::VERSION {
        let (name, found, known) = (&file.name, facts.version, reader::VERSION);
        return Err(Diagnostic::general(format!(
            "{name} is of version {found}, and this program reads version {known}"
        ))
        .into());
    }
    Ok(facts)
}
