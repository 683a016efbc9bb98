//! Reads the OCR text of a manual, by the patterns of a recipe, into facts and formulas.

mod audit;
mod claims;
mod facts;
mod layout;
mod markup;
mod patterns;
mod statements;
mod tables;
mod values;

use std::cell::RefCell;
use std::ops::Range;

use corewright_generator::Diagnostic;
use regex::{Captures, Regex};

use audit::Audit;
pub(crate) use audit::Suspect;
pub(crate) use facts::{Claim, Entry, Facts, Row, VERSION};
pub(crate) use layout::{Layout, Witness};
pub(crate) use markup::plain;
use patterns::Patterns;
use statements::Capture;
pub(crate) use statements::{Checksum, Statement};
pub(crate) use tables::Tables;

pub(crate) fn read(manual: &str, layout: &Layout) -> Result<(Facts, Vec<Suspect>), Diagnostic> {
    let text = Scan::new(manual, &layout.compile_all(&layout.skip)?);
    let (mut entries, mut captures) = (Vec::new(), Vec::new());
    let (tables, audit) = (Tables::read(&text, layout)?, RefCell::default());
    for witness in &layout.witnesses {
        let patterns = layout.patterns(witness, &tables)?;
        for passage in passages(&text, &patterns, &audit) {
            entries.extend(passage.entries(&mut captures));
        }
    }
    let mut headings: Vec<(usize, String)> = Vec::new();
    let mut sections = Vec::new();
    for pattern in layout.compile_all(&layout.headings)? {
        for heading in pattern.captures_iter(&text.plain).filter_map(|found| found.name("heading"))
        {
            let title = values::words(heading.as_str());
            sections.push((heading.start(), title.clone()));
            if !headings.iter().any(|(_, earlier)| *earlier == title) {
                headings.push((text.line_at(heading.start()), title));
            }
        }
    }
    headings.sort();
    // Of two headings on one line, the first names the section.
    sections.sort();
    sections.dedup_by_key(|(start, _)| text.line_at(*start));
    let statements = statements::cut(&text, &sections, captures);
    let facts = Facts { version: VERSION, entries, headings, statements, rows: Vec::new(), tables };
    Ok((facts, audit.borrow().suspects(layout)))
}

/// A manual without its markup, blank lines and running heads.
struct Scan {
    plain: String,
    /// Where each line starts in `plain`, and its number in the file.
    lines: Vec<(usize, usize)>,
}

impl Scan {
    fn new(manual: &str, skip: &[Regex]) -> Self {
        let mut text = Self { plain: String::new(), lines: Vec::new() };
        for (index, line) in manual.lines().enumerate() {
            let line = markup::plain(line);
            if !line.is_empty() && !skip.iter().any(|pattern| pattern.is_match(&line)) {
                text.lines.push((text.plain.len(), index + 1));
                text.plain += &line;
                text.plain.push('\n');
            }
        }
        text
    }

    fn line_at(&self, offset: usize) -> usize {
        let after = self.lines.partition_point(|(start, _)| *start <= offset);
        after.checked_sub(1).map_or(0, |index| self.lines[index].1)
    }

    fn region(&self, patterns: &Patterns) -> Range<usize> {
        let start = match &patterns.from {
            Some(from) => from.find(&self.plain).map_or(self.plain.len(), |found| found.end()),
            None => 0,
        };
        let end = patterns.to.as_ref().and_then(|to| to.find_at(&self.plain, start));
        start..end.map_or(self.plain.len(), |found| found.start())
    }
}

/// The text from one opening of a witness to the next.
struct Passage<'a> {
    text: &'a Scan,
    patterns: &'a Patterns<'a>,
    audit: &'a RefCell<Audit>,
    start: usize,
    body: &'a str,
}

fn passages<'a>(
    text: &'a Scan,
    patterns: &'a Patterns<'a>,
    audit: &'a RefCell<Audit>,
) -> Vec<Passage<'a>> {
    let region = text.region(patterns);
    let openings = patterns.opens.find_iter(&text.plain[region.clone()]);
    let mut bounds: Vec<usize> = openings.map(|found| region.start + found.start()).collect();
    bounds.push(region.end);
    let passage = |pair: &[usize]| Passage {
        text,
        patterns,
        audit,
        start: pair[0],
        body: &text.plain[pair[0]..pair[1]],
    };
    bounds.windows(2).map(passage).collect()
}

impl Passage<'_> {
    fn line_at(&self, offset: usize) -> usize {
        self.text.line_at(self.start + offset)
    }

    fn capture(&self, group: regex::Match, behaviour_at: Option<usize>) -> Capture {
        Capture { bytes: self.start + group.start()..self.start + group.end(), behaviour_at }
    }

    /// Adds all that it reads to `captures`.
    fn entries(&self, captures: &mut Vec<Capture>) -> Vec<Entry> {
        let earlier = captures.len();
        let claims = self.claims(captures);
        let mut entry = |own: Option<(&Regex, Captures)>| {
            let mut groups = values::Groups::default();
            let line = self.line_at(own.as_ref().map_or(0, |(_, found)| found.get_match().start()));
            let shared = std::iter::once(&self.patterns.opens).chain(&self.patterns.facts);
            let shared = shared.filter_map(|pattern| Some((pattern, pattern.captures(self.body)?)));
            for (pattern, found) in own.into_iter().chain(shared) {
                for (name, group) in named_groups(pattern, &found) {
                    let line = self.line_at(group.start());
                    groups.add(name, group.as_str(), line);
                    captures.push(self.capture(group, values::is_behaviour(name).then_some(line)));
                }
            }
            let witness = self.patterns.witness.name.clone();
            let mut entry = Entry {
                witness,
                line,
                last_line: self.line_at(self.body.len().saturating_sub(1)),
                claims: claims.clone(),
                passage: self.lines(),
                ..Entry::default()
            };
            groups.fill(&mut entry, self.patterns.layout);
            if let Some(mnemonic) = entry.facts.get_mut("mnemonic") {
                *mnemonic = self.rewritten(mnemonic, &self.patterns.mnemonic_rules).0;
            }
            entry
        };
        let mut entries = Vec::new();
        if let Some(each) = &self.patterns.each {
            let head = self.patterns.head.as_ref().and_then(|head| head.find(self.body));
            let head = head.map_or(self.body, |head| &self.body[..head.end()]);
            entries.extend(each.captures_iter(head).map(|found| entry(Some((each, found)))));
        }
        if entries.is_empty() {
            entries.push(entry(None));
        }
        entries.retain(|entry| !entry.facts.contains_key("ignore"));
        if entries.is_empty() {
            captures.truncate(earlier);
        }
        entries
    }

    fn lines(&self) -> Vec<(usize, String)> {
        let mut offset = 0;
        let numbered = |line: &str| {
            let number = self.line_at(offset);
            offset += line.len() + 1;
            (number, line.to_owned())
        };
        let second_line = self.body.find('\n').unwrap_or(self.body.len());
        let end = self.patterns.shown_to.as_ref().and_then(|to| to.find_at(self.body, second_line));
        self.body[..end.map_or(self.body.len(), |end| end.start())].lines().map(numbered).collect()
    }
}

/// The groups that took part in a match.
fn named_groups<'a, 'text>(
    pattern: &'a Regex,
    found: &Captures<'text>,
) -> Vec<(&'a str, regex::Match<'text>)> {
    pattern.capture_names().flatten().filter_map(|name| Some((name, found.name(name)?))).collect()
}
