//! Makes facts of what the named groups of a recipe's patterns matched.

use super::facts::{Entry, MNEMONIC_SEPARATOR};
use super::layout::Layout;

/// The first match of each group, with its line.
#[derive(Default)]
pub(super) struct Groups<'a>(Vec<(&'a str, &'a str, usize)>);

impl<'a> Groups<'a> {
    pub(super) fn add(&mut self, name: &'a str, text: &'a str, line: usize) {
        if !text.trim().is_empty() && self.text_of(name).is_none() {
            self.0.push((name, text, line));
        }
    }

    fn text_of(&self, name: &str) -> Option<&'a str> {
        self.0.iter().find(|group| group.0 == name).map(|group| group.1)
    }

    /// Groups whose names differ only in a last digit, as `time` and `time2` do, are one fact.
    pub(super) fn fill(&self, entry: &mut Entry, layout: &Layout) {
        for &(name, text, line) in &self.0 {
            let name = name.trim_end_matches(|last: char| last.is_ascii_digit());
            let (aspect, value, separator) = match name {
                "field" => continue,
                "code" => {
                    ("code", selector(self.text_of("field").unwrap_or("code"), text, layout), " ")
                }
                "selector" => match text.split_once('=') {
                    Some((field, values)) => ("code", selector(field.trim(), values, layout), " "),
                    None => continue,
                },
                "time" => (name, time(text, layout), "/"),
                "bits" | "word" => (name, layout.mend_digits(text), ""),
                "mnemonic" => (name, words(text), MNEMONIC_SEPARATOR),
                "privileged" | "undefined" | "ignore" => (name, "yes".to_owned(), ""),
                _ if name.starts_with("mark_") => (name, "yes".to_owned(), ""),
                _ => match name.strip_prefix("code_") {
                    Some(field) => ("code", selector(field, text, layout), " "),
                    None => (name, words(text), " "),
                },
            };
            match entry.facts.get_mut(aspect) {
                Some(_) if separator.is_empty() => {}
                Some(earlier) => *earlier += &format!("{separator}{value}"),
                None => {
                    entry.facts.insert(aspect.to_owned(), value);
                    if line != entry.line {
                        entry.lines.insert(aspect.to_owned(), line);
                    }
                }
            }
        }
    }
}

/// Whether a group says what an instruction does, and not only what it is called.
pub(super) fn is_behaviour(group: &str) -> bool {
    ["code", "word", "selector", "time", "bits", "privileged"]
        .iter()
        .any(|own| group.starts_with(own))
}

/// On one line, without the marks of LaTeX.
pub(super) fn words(text: &str) -> String {
    text.replace('$', " ").split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `a=1,2,3` from `1, 2, or 3`.
pub(super) fn selector(field: &str, values: &str, layout: &Layout) -> String {
    let pieces =
        values.split([',', ' ', '$']).filter(|piece| !["", "or", "of", "and"].contains(piece));
    format!(
        "{field}={}",
        pieces.map(|piece| layout.mend_digits(piece)).collect::<Vec<_>>().join(",")
    )
}

/// `1.5/0.75` from `1. 50 / .75`.
fn time(text: &str, layout: &Layout) -> String {
    let text = layout.mend_digits(text);
    let number = |piece: &str| {
        let end =
            piece.find(|next: char| !next.is_ascii_digit() && next != '.').unwrap_or(piece.len());
        match piece[..end].parse::<f64>() {
            Ok(number) => format!("{number}{}", &piece[end..]),
            Err(_) => piece.to_owned(),
        }
    };
    text.split_inclusive(['/', '+']).map(number).collect()
}
