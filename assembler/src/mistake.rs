//! A mistake within one statement, before it is given a place in a file.

use std::ops::Range;

/// What is wrong with part of a statement's text.
#[derive(Debug, Clone)]
pub(crate) struct Mistake {
    /// An end past that of the text means the end.
    pub range: Range<usize>,
    pub message: String,
    pub help: Option<String>,
    /// The name that has no value, if that is the mistake. Help is sought only when it is reported.
    pub undefined: Option<Box<str>>,
    /// The index of another statement that has a part in it, and what to say there.
    pub earlier: Option<(usize, &'static str)>,
    /// The lines of macros that lead from the statement to the mistake, the outermost first.
    pub chain: Box<[usize]>,
}

pub(crate) type Outcome<T> = Result<T, Mistake>;

impl Mistake {
    pub fn new(range: Range<usize>, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { range, message, help: None, undefined: None, earlier: None, chain: Box::default() }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }
}

/// Lists choices as a sentence does: "a, b or c".
pub(crate) fn one_of(choices: &[String]) -> String {
    match choices {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} or {last}", most.join(", ")),
    }
}
