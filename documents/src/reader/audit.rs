//! Watches a recipe's rules at work, since one that discards text, or was written for a single
//! passage, may be an answer and not a way of reading.

use std::collections::{BTreeMap, BTreeSet};

use corewright_generator::diagnostic::Span;
use regex::Captures;

use super::layout::{Layout, Rewrite};

/// A rule that deserves a second look.
#[derive(Clone, Debug)]
pub(crate) struct Suspect {
    pub(crate) span: Span,
    pub(crate) reason: &'static str,
    /// The rule, and where it applied.
    pub(crate) evidence: String,
}

#[derive(Default)]
struct Uses {
    /// The line of each passage.
    passages: BTreeSet<usize>,
    /// The first text that was lost, with the line of its passage.
    discarded: Option<(usize, String)>,
}

/// By the place of each rule in the recipe.
#[derive(Default)]
pub(super) struct Audit(BTreeMap<usize, Uses>);

impl Audit {
    pub(super) fn note(&mut self, rule: &Rewrite, line: usize, found: &Captures, result: &str) {
        let uses = self.0.entry(rule.from.span.start).or_default();
        uses.passages.insert(line);
        // A word that the rule spells out is translated, if the rule writes anything of its own.
        let spelled = rule.from.to_lowercase().replace(|next: char| !next.is_alphabetic(), "");
        let translates = writes_its_own(&rule.to);
        let is_lost = |word: &&str| {
            !(result.contains(word) || translates && spelled.contains(&word.to_lowercase()))
        };
        let words = found[0].split(|next: char| !next.is_alphabetic());
        if words.filter(|word| word.chars().count() > 2).any(|word| is_lost(&word)) {
            uses.discarded.get_or_insert_with(|| (line, found[0].trim().to_owned()));
        }
    }

    pub(super) fn suspects(&self, layout: &Layout) -> Vec<Suspect> {
        let own = layout.witnesses.iter().flat_map(|witness| &witness.rewrite);
        let mut suspects = Vec::new();
        for rule in own.chain(&layout.rewrite) {
            let mut report = |reason, detail: String| {
                let evidence = format!("`{}` becomes `{}`{detail}", rule.from.value, rule.to);
                suspects.push(Suspect { span: rule.from.span.clone(), reason, evidence });
            };
            let Some(uses) = self.0.get(&rule.from.span.start) else {
                report("it serves no passage", String::new());
                continue;
            };
            if let Some((line, text)) = &uses.discarded {
                report("it discards text", format!(", as `{text}` in the passage of line {line}"));
            }
            if let [line] = Vec::from_iter(&uses.passages)[..] {
                report("it serves one passage only", format!(", in the passage of line {line}"));
            }
        }
        suspects
    }
}

/// Whether a replacement is more than its groups and what parts statements.
fn writes_its_own(replacement: &str) -> bool {
    let mut pieces = replacement.split('$');
    let is_mark = |next: char| " ;,".contains(next);
    !pieces.next().unwrap_or_default().chars().all(is_mark)
        || pieces.any(|piece| {
            let rest = piece.trim_start_matches(|next: char| next.is_ascii_digit() || next == '{');
            !rest.trim_start_matches('}').chars().all(is_mark)
        })
}
