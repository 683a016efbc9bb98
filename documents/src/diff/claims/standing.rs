//! Gives every statement of a manual one standing.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use corewright_generator::diagnostic::Span;
use serde::Serialize;

use super::book::Book;
use super::reference::{Locator, Reference, position_of};
use crate::diff::comparison::{Comparison, Results};
use crate::diff::finding::Location;
use crate::reader::{Facts, Statement};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Standing {
    /// Read by pattern, and run.
    Pattern,
    /// Transcribed as a claim, and run.
    Claim,
    NotImplemented,
    NotBehaviour,
    Unchecked,
}

const NAMES: [(Standing, &str); 5] = [
    (Standing::Pattern, "pattern"),
    (Standing::Claim, "claim"),
    (Standing::NotImplemented, "not_implemented"),
    (Standing::NotBehaviour, "not_behaviour"),
    (Standing::Unchecked, "unchecked"),
];

impl fmt::Display for Standing {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(NAMES.iter().find(|(own, _)| own == self).map_or("", |(_, name)| name))
    }
}

impl FromStr for Standing {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let found =
            NAMES.iter().find(|(_, name)| text.replace('-', "_").eq_ignore_ascii_case(name));
        let known = || format!("the standings are {}", NAMES.map(|(_, name)| name).join(", "));
        found.map(|(standing, _)| *standing).ok_or_else(known)
    }
}

/// What gives a statement its standing. Of two that cite equally many, the earlier kind wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Basis {
    /// An index of the book's labels.
    Label(usize),
    /// An index of the facts' rows.
    Row(usize),
    /// An index of the book's claims.
    Claim(usize),
    Recipe,
    /// A row with words that its pattern does not know.
    UnreadRow(usize),
    Nothing,
}

/// A statement with its standing.
#[derive(Debug, Serialize)]
pub(crate) struct Account {
    /// As a claim file cites it.
    pub(crate) id: String,
    pub(crate) section: String,
    pub(crate) line: usize,
    pub(crate) standing: Standing,
    /// Why it is not run; or for a row, what was read from it.
    pub(crate) reason: Option<String>,
    /// The claim, pattern or label.
    pub(crate) by: Option<Location>,
    /// Only if the manual is at hand.
    #[serde(skip)]
    pub(crate) text: String,
    #[serde(skip)]
    pub(crate) last_line: usize,
    /// Where the claim or pattern is written.
    #[serde(skip)]
    pub(crate) source: Option<Span>,
    /// The facts and formulas that the recipe read from it.
    #[serde(skip)]
    pub(crate) read: Vec<String>,
    /// The items in whose passages it lies.
    #[serde(skip)]
    pub(crate) items: Vec<usize>,
}

impl Account {
    /// Its `id` without the checksum.
    pub(crate) fn position(&self) -> &str {
        self.id.split('@').next().unwrap_or_default()
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct Counts {
    pub(crate) all: usize,
    pub(crate) pattern: usize,
    pub(crate) claim: usize,
    pub(crate) not_implemented: usize,
    pub(crate) not_behaviour: usize,
    pub(crate) unchecked: usize,
}

impl Counts {
    pub(crate) fn of(accounts: &[Account]) -> Self {
        let [pattern, claim, not_implemented, not_behaviour, unchecked] = NAMES
            .map(|(standing, _)| accounts.iter().filter(|own| own.standing == standing).count());
        Self { all: accounts.len(), pattern, claim, not_implemented, not_behaviour, unchecked }
    }
}

/// The narrowest citation of a statement wins, so that a long run may have exceptions.
pub(super) fn bases(
    book: &Book,
    facts: &Facts,
    find: impl Fn(&Reference) -> Option<Range<usize>>,
    is_read: impl Fn(&Statement) -> bool,
) -> Vec<Basis> {
    let first = |own| if is_read(own) { (1, Basis::Recipe) } else { (usize::MAX, Basis::Nothing) };
    let mut best: Vec<_> = facts.statements.iter().map(first).collect();
    let mut offer = |run: Range<usize>, width: usize, basis| {
        best.get_mut(run).into_iter().flatten().for_each(|own| *own = (width, basis).min(*own));
    };
    let labels = book.labels.iter().enumerate().map(|(n, own)| (&own.reference, Basis::Label(n)));
    let claims = book.claims.iter().enumerate();
    let claims =
        claims.flat_map(|(n, own)| own.references.iter().map(move |at| (at, Basis::Claim(n))));
    for (reference, basis) in labels.chain(claims) {
        let run = find(reference).unwrap_or_default();
        offer(run.clone(), run.len(), basis);
    }
    for (index, row) in facts.rows.iter().enumerate() {
        let (width, basis) = match row.unread {
            None => (1, Basis::Row(index)),
            Some(_) => (usize::MAX, Basis::UnreadRow(index)),
        };
        if book.patterns.iter().any(|pattern| *pattern.name == row.pattern) {
            row.statements.iter().for_each(|&own| offer(own..own.saturating_add(1), width, basis));
        }
    }
    best.into_iter().map(|(_, basis)| basis).collect()
}

impl Comparison<'_> {
    /// Gives each statement its standing, and notes the instructions that are only partly checked.
    pub(crate) fn account(&self, locator: &Locator, results: &mut Results) {
        let mut unrun_lines = Vec::new();
        for (index, entry) in self.facts.entries.iter().enumerate() {
            let is_unpaired = self.partners[index].is_empty();
            unrun_lines.extend(entry.lines.values().chain([&entry.line]).filter(|_| is_unpaired));
            let claims = entry.claims.iter().enumerate();
            let unrun =
                claims.filter(|(n, _)| is_unpaired || results.not_run.contains(&(index, *n)));
            unrun_lines.extend(unrun.map(|(_, claim)| claim.line));
        }
        let is_read = |own: &Statement| {
            !own.read_at.is_empty() && !own.read_at.iter().any(|line| unrun_lines.contains(line))
        };
        let mut bases = bases(&self.manual.book, self.facts, |at| locator.find(at), is_read);
        let changed: Vec<_> = locator.changes().flat_map(|(_, now)| now).collect();
        for &index in &changed {
            if matches!(bases[index], Basis::Label(_) | Basis::Claim(_)) {
                bases[index] = Basis::Nothing;
            }
        }
        for (index, basis) in bases.into_iter().enumerate() {
            let statement = &self.facts.statements[index];
            let (mut standing, mut reason, by) = self.standing_by(basis);
            if let Some(cause) = results.claimed.not_run.get(&basis) {
                (standing, reason) = (Standing::Unchecked, Some((*cause).to_owned()));
            } else if basis == Basis::Nothing && changed.binary_search(&index).is_ok() {
                reason = Some("it has changed since the facts were kept".to_owned());
            }
            let items = self.items_at(statement.line);
            if standing == Standing::Unchecked {
                results
                    .partly_checked
                    .extend(items.iter().filter(|item| results.checked.contains_key(item)));
            }
            results.accounts.push(Account {
                id: format!("{}@{}", position_of(&self.facts.statements, index), statement.pin()),
                section: statement.section.clone(),
                line: statement.line,
                standing,
                reason,
                by: by.map(Location::of),
                text: statement.text.clone(),
                last_line: statement.last_line,
                source: by.filter(|_| !matches!(basis, Basis::Label(_))).cloned(),
                read: if basis == Basis::Recipe { self.read_from(statement) } else { Vec::new() },
                items,
            });
        }
    }

    fn read_from(&self, statement: &Statement) -> Vec<String> {
        let mut read = Vec::new();
        for entry in self.facts.entries.iter().filter(|entry| entry.holds(statement.line)) {
            let facts = entry
                .facts
                .iter()
                .filter(|(aspect, _)| statement.read_at.contains(&entry.line_of(aspect)));
            let facts: Vec<_> = facts.map(|(aspect, value)| format!("{aspect} {value}")).collect();
            read.extend((!facts.is_empty()).then(|| facts.join(" · ")));
            let claims =
                entry.claims.iter().filter(|claim| statement.read_at.contains(&claim.line));
            read.extend(claims.map(|claim| claim.text()));
        }
        read
    }

    fn standing_by(&self, basis: Basis) -> (Standing, Option<String>, Option<&Span>) {
        let book = &self.manual.book;
        match basis {
            Basis::Label(index) => {
                let label = &book.labels[index];
                (label.standing, Some(label.reason.clone()), Some(&label.reference.span))
            }
            Basis::Claim(index) => (Standing::Claim, None, Some(&book.claims[index].claim.span)),
            Basis::Row(index) | Basis::UnreadRow(index) => {
                let row = &self.facts.rows[index];
                let pattern = book.patterns.iter().find(|pattern| *pattern.name == row.pattern);
                let by = pattern.map(|pattern| &pattern.name.span);
                match &row.unread {
                    None => (Standing::Pattern, Some(row.summary()), by),
                    Some(cause) => (Standing::Unchecked, Some(cause.clone()), by),
                }
            }
            Basis::Recipe => (Standing::Pattern, None, None),
            Basis::Nothing => (Standing::Unchecked, None, None),
        }
    }
}
