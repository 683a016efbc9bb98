//! Divides source text into statements: drops comments and sequence numbers, joins continued lines and finds labels.

use std::borrow::Cow;
use std::ops::Range;

use corewright_generator::document::assembler::Directive;

use crate::cursor::Cursor;
use crate::dialect::Dialect;
use crate::sequence::Numbering;

pub(crate) const CARD_COLUMNS: usize = 80;
pub(crate) const TAB_WIDTH: usize = 8;

/// A statement of a source file.
pub(crate) struct Line<'a> {
    pub file: usize,
    pub number: u32,
    /// Where its first line is in the file.
    pub range: Range<usize>,
    pub statement: Statement<'a>,
}

/// A line without its comment, with its fields found.
pub(crate) struct Statement<'a> {
    pub text: Cow<'a, str>,
    pub counter: Option<Range<usize>>,
    pub label: Option<Range<usize>>,
    pub exported: bool,
    /// Where the operation starts.
    pub operation: usize,
}

impl Dialect {
    pub fn statements<'a>(&self, file: usize, text: &'a str) -> Vec<Line<'a>> {
        let numbering = Numbering::of(text, self.lines.continuation_columns.is_some());
        let mut end = 0;
        let mut physical = (1..).zip(text.split('\n')).peekable();
        let mut lines = Vec::new();
        while let Some((number, whole)) = physical.next() {
            let line = whole.trim_start_matches('\u{c}');
            let start = end + whole.len() - line.len();
            end += whole.len() + 1;
            let line = numbering.remove_from(line);
            if self
                .lines
                .comment_lines
                .iter()
                .any(|mark| line.trim_start().starts_with(mark.as_str()))
            {
                continue;
            }
            let (first, mut resume) = self.content(line, physical.peek().map(|next| next.1));
            let mut joined = Cow::Borrowed(first);
            while let Some(skip) = resume
                && let Some((_, next)) = physical.next()
            {
                end += next.len() + 1;
                let more;
                (more, resume) =
                    self.content(numbering.remove_from(next), physical.peek().map(|next| next.1));
                let more =
                    if skip == 0 { more.trim_start() } else { more.get(skip..).unwrap_or("") };
                joined.to_mut().push_str(more);
            }
            if !joined.trim().is_empty() {
                let range = start..start + line.trim_end().len();
                lines.push(Line { file, number, range, statement: self.statement(joined) });
            }
        }
        lines
    }

    /// The part of a line that counts and, if it is continued, the columns to skip in the next.
    fn content<'a>(&self, line: &'a str, next: Option<&str>) -> (&'a str, Option<usize>) {
        let line = line.trim_end();
        // Longer lines, and lines that merely run past the column, were not typed as cards.
        if let Some([marked, resumed]) = self.lines.continuation_columns
            && let Some((at, mark)) = line.char_indices().nth(marked.saturating_sub(1))
            && line.chars().count() <= CARD_COLUMNS
        {
            let indent = next.and_then(|next| next.find(|c| c != ' '));
            if mark != ' ' && indent.is_some_and(|indent| indent + 1 == resumed) {
                let card = &line[..at];
                let in_text = card.matches('\'').count() % 2 == 1;
                let operands = card.find(", ").filter(|_| !in_text).map(|comma| &card[..=comma]);
                return (operands.unwrap_or(card), indent);
            }
        }
        let line = self.without_comment(line).trim_end();
        match self.lines.continuation_mark.and_then(|mark| line.strip_suffix(mark)) {
            Some(continued) => (continued, Some(0)),
            None => (line, None),
        }
    }

    fn without_comment<'a>(&self, line: &'a str) -> &'a str {
        let marks = &self.lines.comments;
        if !marks.iter().any(|mark| line.contains(mark.trim_end())) {
            return line;
        }
        let mut cursor = Cursor::new(self, line);
        while let Some(next) = cursor.peek() {
            let starts = |mark: &String| {
                cursor.rest().strip_prefix(mark.trim_end()).is_some_and(|after| {
                    !mark.ends_with(' ') || after.chars().next().is_none_or(char::is_whitespace)
                })
            };
            if marks.iter().any(starts) {
                break;
            }
            if cursor.quoted().is_none() {
                cursor.at += next.len_utf8();
            }
        }
        &line[..cursor.at]
    }

    /// Finds the fields of a line that has no comment.
    pub fn statement<'a>(&self, mut text: Cow<'a, str>) -> Statement<'a> {
        let after_name = text.trim_start_matches(|c| self.is_name_character(c));
        let field_mark = self.lines.field_mark.filter(|&mark| after_name.starts_with(mark));
        if let Some(mark) = field_mark {
            text = text.replace(mark, "\t").into();
        }
        let mut cursor = Cursor::new(self, &text);
        let counter = self.counter(&mut cursor);
        let indent = cursor.take_while(char::is_whitespace);
        let column =
            1 + indent.chars().map(|c| if c == '\t' { TAB_WIDTH } else { 1 }).sum::<usize>();
        let (mut label, mut exported) = (None, false);
        let mut after = cursor;
        if let Some(name) = after.name() {
            let range = cursor.at..after.at;
            let starred = self.lines.export_mark.as_ref().is_some_and(|mark| after.eat(mark));
            let marked = self.lines.label_marks.iter().any(|mark| after.eat(mark));
            let apart = after.blanks() || after.peek().is_none_or(|next| next == '=');
            let is_label = match field_mark {
                Some(_) => column == 1,
                None => marked || (apart && (starred || self.is_label(name, column, after))),
            };
            if is_label {
                (label, exported, cursor) = (Some(range), starred, after);
            }
        }
        let operation = cursor.at;
        Statement { text, counter, label, exported, operation }
    }

    fn counter(&self, cursor: &mut Cursor) -> Option<Range<usize>> {
        let mut inside = *cursor;
        self.lines.counter_mark.as_ref().filter(|mark| inside.eat(mark))?;
        let range = inside.at..inside.at + inside.rest().find(')')?;
        cursor.at = range.end + 1;
        cursor.eat(",");
        Some(range)
    }

    /// Decides about an unmarked name. Its column says most, but people indent labels and leave
    /// operations unindented, and a label may be spelled like an operation.
    fn is_label(&self, name: &str, column: usize, next: Cursor) -> bool {
        let follower = self.operations_at(next).next();
        // What follows the directive tells `ADD = 5` from a literal, and from a jump to `SET`.
        let defines = follower.is_some_and(|(operation, after)| {
            use Directive::{Equate, Form, Set};
            let is_apart = after.peek().is_some_and(char::is_whitespace);
            matches!(operation.directive(), Some(Equate | Set | Form)) && is_apart
        });
        let label_column = self.lines.label_column;
        if !self.operations.contains_key(&self.fold(name)) {
            column <= label_column || defines || (label_column != 1 && follower.is_some())
        } else if label_column == 0 {
            defines
        } else {
            let is_placed = column == 1 || column == label_column;
            is_placed && (follower.is_some() || self.bare_data_at(next).is_some())
        }
    }
}
