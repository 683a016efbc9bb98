//! Divides the text of a macro's call or model statement, without reading its values.

use corewright_generator::document::assembler::{Control, Style};

use crate::cursor::Cursor;
use crate::dialect::Dialect;
use crate::lines::{Line, Statement};

impl Dialect {
    pub fn operation_of<'a>(&'a self, statement: &'a Statement) -> Cursor<'a> {
        Cursor::new(self, &statement.text).moved_to(statement.operation)
    }

    /// Where the operands are, if the operation is a plain name.
    pub fn operands_of<'a>(&'a self, statement: &'a Statement) -> Cursor<'a> {
        let mut cursor = self.operation_of(statement);
        cursor.name();
        cursor.gap();
        cursor
    }

    /// The statement of the macro language that starts at the cursor.
    pub fn control_at(&self, mut cursor: Cursor) -> Option<Control> {
        let name = cursor.name()?;
        let is_apart =
            cursor.peek().is_none_or(|c| c.is_whitespace() || Some(c) == self.lines.separator);
        let named = self.controls.iter().find(|(known, _)| known.eq_ignore_ascii_case(name));
        named.filter(|_| is_apart).map(|&(_, control)| control)
    }

    /// The first name of a statement of the macro language, for messages.
    pub fn control_name(&self, control: Control) -> &str {
        let names = self.macro_language.statements.get(&control);
        names.and_then(|names| names.first()).map_or("its end", String::as_str)
    }

    /// The folded name of the macro whose definition begins these lines.
    pub fn defined_name(&self, lines: &[Line]) -> Option<String> {
        let name = if self.macro_language.style == Style::Prototype {
            self.operation_of(&lines.get(1)?.statement).name()?
        } else {
            let statement = &lines[0].statement;
            &statement.text[statement.label.clone()?]
        };
        Some(self.fold(name))
    }

    /// The places and characters that are outside quotes, with the parentheses open before each.
    fn unquoted<'a>(&'a self, text: &'a str) -> impl Iterator<Item = (usize, char, usize)> {
        let (mut quote, mut depth) = (None, 0_usize);
        text.char_indices().filter_map(move |(at, next)| {
            let before = depth;
            match next {
                _ if quote.is_some() => {
                    quote = quote.filter(|&open| open != next);
                    return None;
                }
                '(' => depth += 1,
                ')' => depth = depth.saturating_sub(1),
                '\'' | '"' if self.opens_text(text, at, next) => quote = Some(next),
                _ => {}
            }
            Some((at, next, before))
        })
    }

    /// Tells a quote that opens text from one that ends an attribute's mark.
    fn opens_text(&self, text: &str, at: usize, quote: char) -> bool {
        let language = &self.macro_language;
        let is_in_name = |c| self.is_name_character(c) || c == language.variable_mark;
        let word = &text[text[..at].trim_end_matches(is_in_name).len()..=at];
        let mut marks = language.attributes.keys().chain(self.expressions.attributes.keys());
        let term = text[at + 1..].starts_with(|c| (is_in_name(c) || c == '*') && !c.is_numeric());
        let is_attribute = term && marks.any(|mark| mark.eq_ignore_ascii_case(word));
        !is_attribute && self.expressions.quotes.iter().any(|open| open.ends_with(quote))
    }

    /// Operands without the remark that may follow them.
    pub fn without_remark<'a>(&self, operands: &'a str) -> &'a str {
        if !self.lines.remarks {
            return operands.trim_end();
        }
        let ends = |&(at, next, depth): &(usize, char, usize)| {
            next.is_whitespace() && (depth == 0 || operands[..at].ends_with(','))
        };
        &operands[..self.unquoted(operands).find(ends).map_or(operands.len(), |(at, ..)| at)]
    }

    /// A whole statement without its remark.
    pub fn before_remark<'a>(&self, statement: &'a str) -> &'a str {
        let mut cursor = Cursor::new(self, statement);
        for _ in ["label", "operation"] {
            cursor.take_while(|next| !next.is_whitespace());
            cursor.blanks();
        }
        &statement[..cursor.at + self.without_remark(cursor.rest()).len()]
    }

    /// The items that commas divide.
    pub fn items<'a>(&self, text: &'a str) -> Vec<&'a str> {
        let (mut items, mut start) = (Vec::new(), 0);
        for (at, ..) in self.unquoted(text).filter(|&(_, next, depth)| next == ',' && depth == 0) {
            items.push(text[start..at].trim());
            start = at + 1;
        }
        items.extend((!text.is_empty()).then(|| text[start..].trim()));
        items
    }

    /// The items of an operand: those in its parentheses, or else itself alone.
    pub fn sublist<'a>(&self, operand: &'a str) -> Vec<&'a str> {
        let closes = |&(_, next, depth): &(usize, char, usize)| next == ')' && depth == 1;
        let end = operand.starts_with('(').then(|| self.unquoted(operand).find(closes)).flatten();
        match end {
            Some((at, ..)) if at + 1 == operand.len() && at > 1 => self.items(&operand[1..at]),
            _ if operand.is_empty() => Vec::new(),
            _ => vec![operand],
        }
    }
}
