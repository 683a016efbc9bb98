//! One comparison of a spec with its manual: what its stages share, and their order.

use std::collections::{BTreeMap, BTreeSet};

use corewright_generator::{Model, Report};

use super::claims::{Account, Claimed};
use super::code::{FieldNames, Selector, selectors};
use super::finding::{Finding, Kind, Location, Remark};
use super::item::{Item, items};
use super::meaning::Runner;
use super::pairing::Skeleton;
use super::probes::Probed;
use super::reach::{Reach, Run};
use super::recipe::Recipe;
use super::{Errata, Manual};
use crate::reader::{Entry, Facts, Witness};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effort<'a> {
    Everything,
    /// With no counterexamples.
    FirstFinding,
    /// The same, comparing no facts and running only these formulas and claims.
    FirstInBehaviour(&'a BTreeSet<Run>),
    /// The claims of one file, name or range of lines, and nothing else.
    Only(&'a str),
}

impl Effort<'_> {
    pub(super) fn stops_early(self) -> bool {
        matches!(self, Self::FirstFinding | Self::FirstInBehaviour(_))
    }

    pub(super) fn includes(self, run: Run) -> bool {
        !matches!(self, Self::FirstInBehaviour(runs) if !runs.contains(&run))
    }
}

pub(super) struct Comparison<'a> {
    pub(super) manual: &'a Manual,
    pub(super) recipe: &'a Recipe,
    pub(super) facts: &'a Facts,
    pub(super) model: &'a Model,
    /// If there is one, it is run in the place of the model.
    pub(super) probed: Option<&'a Probed>,
    pub(super) errata: Errata,
    pub(super) effort: Effort<'a>,
    pub(super) items: Vec<Item<'a>>,
    pub(super) skeletons: Vec<Skeleton>,
    /// For each entry of the facts, the items that it describes.
    pub(super) partners: Vec<Vec<usize>>,
}

/// How well the meaning of an item is checked, from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Checked {
    Differs,
    ByExample,
    ByErratum,
    ByFormula,
}

#[derive(Default)]
pub(super) struct Results {
    pub(super) findings: Vec<Finding>,
    pub(super) unchecked: Vec<Remark>,
    /// For an item and an aspect, each witness and line that agrees with the spec.
    pub(super) agreements: BTreeMap<(usize, String), Vec<(String, usize)>>,
    pub(super) checked: BTreeMap<usize, Checked>,
    /// The claims that were not wholly run: indexes of entries and of their claims.
    pub(super) not_run: BTreeSet<(usize, usize)>,
    /// The differences that errata name, counted in their order, that were found.
    pub(super) errata_used: BTreeSet<usize>,
    pub(super) formulas_run: usize,
    pub(super) examples_run: usize,
    pub(super) claimed: Claimed,
    pub(super) reach: Reach,
    /// The behaviour that no formula or claim ran.
    pub(super) unreached: Vec<Remark>,
    /// One for each statement of the manual.
    pub(super) accounts: Vec<Account>,
    /// The items of which something was run, and whose passages have an unchecked statement.
    pub(super) partly_checked: BTreeSet<usize>,
}

impl Results {
    pub(super) fn agree(&mut self, item: usize, aspect: &str, witness: &str, line: usize) {
        self.agreements
            .entry((item, aspect.to_owned()))
            .or_default()
            .push((witness.to_owned(), line));
    }

    pub(super) fn check(&mut self, item: usize, how: Checked) {
        let best = self.checked.entry(item).or_insert(how);
        *best = how.max(*best);
    }

    pub(super) fn has_unexplained(&self) -> bool {
        self.findings.iter().any(|finding| finding.explained_by.is_none())
    }

    /// Where another place in the manual sides with the spec, the manual is at odds with itself.
    fn note_inconsistencies(&mut self) {
        for finding in self.findings.iter_mut().filter(|finding| finding.kind == Kind::Different) {
            let aspect = finding.aspect.clone() + finding.when.as_deref().unwrap_or_default();
            let key = finding.item.map(|item| (item, aspect));
            let mut agreeing = key.and_then(|key| self.agreements.get(&key)).into_iter().flatten();
            if let Some((witness, line)) =
                agreeing.find(|(_, line)| Some(*line) != finding.theirs.at.line)
            {
                let earlier = finding.note.take().map_or(String::new(), |note| note + "; ");
                finding.note =
                    Some(format!("{earlier}line {line} ({witness}) agrees with the spec"));
                finding.kind = Kind::Inconsistent;
            }
        }
    }
}

impl<'a> Comparison<'a> {
    pub(super) fn new(
        manual: &'a Manual,
        model: &'a Model,
        errata: Errata,
        effort: Effort<'a>,
        known_partners: Option<Vec<Vec<usize>>>,
    ) -> Self {
        let (recipe, facts, items) = (&manual.recipe, &manual.facts, items(model));
        let skeletons = items.iter().map(|item| Skeleton::of(item, &recipe.layout)).collect();
        let mut comparison = Self {
            manual,
            recipe,
            facts,
            model,
            probed: None,
            errata,
            effort,
            items,
            skeletons,
            partners: Vec::new(),
        };
        comparison.partners = known_partners.unwrap_or_else(|| comparison.pair());
        comparison
    }

    pub(super) fn run(&self) -> Result<Results, Report> {
        let mut results = Results::default();
        let locator = self.manual.locator();
        if let Effort::Only(_) = self.effort {
            self.check_claims(&locator, &mut results)?;
            return Ok(results);
        }
        let mut runner = Runner::new(self)?;
        if !matches!(self.effort, Effort::FirstInBehaviour(_)) {
            self.compare_facts(&mut results);
            self.check_citations(&mut results);
        }
        let mut explained = 0;
        for item in 0..self.items.len() {
            if self.effort.includes(Run::Formulas(item)) {
                runner.check(item, &mut results);
            }
            self.explain(explained, &mut runner, &mut results);
            runner.note_reach(item, &mut results);
            explained = results.findings.len();
            if self.effort.stops_early() && results.has_unexplained() {
                return Ok(results);
            }
        }
        let by_formulas: Vec<_> = results.checked.keys().copied().collect();
        self.check_claims(&locator, &mut results)?;
        if self.effort.stops_early() {
            return Ok(results);
        }
        results.unreached =
            results.reach.unreached(runner.spec(), self.probed.map_or(&[], |own| &own.probes));
        for remark in &mut results.unreached {
            if remark.at.file.as_ref().is_some_and(|file| self.recipe.leaves_out(file)) {
                remark.reason += ", and this manual does not describe its file";
            }
        }
        results.unchecked.extend(self.probed.is_none().then(|| {
            Remark {
                subject: "the spec's branches".to_owned(),
                at: Location::default(),
                reason: "they could not be marked, so only whole functions are listed as unreached"
                    .to_owned(),
                text: None,
                item: None,
            }
        }));
        self.report_changes(&mut results);
        self.report_changed_statements(&locator, &mut results);
        self.report_loose_citations(&locator, &mut results);
        self.report_stale_errata(&mut results);
        results.note_inconsistencies();
        for finding in results.findings.iter().filter(|finding| finding.explained_by.is_none()) {
            let is_failure = finding.claim.is_some()
                || finding.claimed_at.is_some() && finding.kind == Kind::Different;
            let item = finding.item.filter(|_| is_failure);
            results.checked.extend(item.map(|item| (item, Checked::Differs)));
        }
        // That an instruction has no formula is no gap once claims check it.
        let is_claimed =
            |item: usize| results.checked.contains_key(&item) && !by_formulas.contains(&item);
        results.unchecked.retain(|own| own.at.line.is_some() || !own.item.is_some_and(is_claimed));
        self.account(&locator, &mut results);
        Ok(results)
    }

    pub(super) fn model_to_run(&self) -> &'a Model {
        self.probed.map_or(self.model, |probed| &probed.model)
    }

    pub(super) fn field_names(&self) -> FieldNames<'a> {
        FieldNames(&self.recipe.fields)
    }

    pub(super) fn witness_of(&self, entry: &Entry) -> Option<&'a Witness> {
        self.recipe.layout.witnesses.iter().find(|witness| witness.name == entry.witness)
    }

    pub(super) fn radix_of(&self, entry: &Entry) -> u32 {
        self.witness_of(entry)
            .and_then(|witness| witness.radix)
            .unwrap_or(self.model.description.radix)
    }

    pub(super) fn code_of<'e>(&self, entry: &'e Entry) -> Vec<Selector<'e>> {
        selectors(entry.fact("code").unwrap_or_default(), self.radix_of(entry))
    }

    /// The code that an entry gives as a whole word.
    pub(super) fn word_of(&self, entry: &Entry) -> Option<u64> {
        u64::from_str_radix(entry.fact("word")?, self.radix_of(entry).clamp(2, 36)).ok()
    }

    pub(super) fn entry_indexes_of(&self, item: usize) -> impl Iterator<Item = usize> {
        (0..self.partners.len()).filter(move |entry| self.partners[*entry].contains(&item))
    }

    pub(super) fn entries_of(&self, item: usize) -> Vec<&'a Entry> {
        self.entry_indexes_of(item).map(|entry| &self.facts.entries[entry]).collect()
    }

    pub(super) fn is_elsewhere(&self, item: &Item) -> bool {
        self.recipe.elsewhere.contains(&item.format.name)
    }
}
