//! The line printer: lines, spacing and the carriage tape, as plain text.

use super::config::Settings;
use super::saved::saved_as;
use super::{Charset, Operation, Status};

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Printer {
    /// Lines below the first of the page.
    depth: u16,
    line_is_used: bool,
    /// What a terminal shows on that line, where that is known.
    shown: String,
}

saved_as!(struct Printer = Printer { depth, line_is_used, shown });

/// What an operation adds to the listing. The two differ only where a line is printed over.
#[derive(Default)]
pub(super) struct Paper {
    pub filed: String,
    pub shown: String,
}

impl Paper {
    fn add(&mut self, text: &str) {
        self.filed += text;
        self.shown += text;
    }
}

impl Printer {
    pub fn line(&self) -> u16 {
        self.depth.saturating_add(1)
    }

    pub fn is_at(&self, channel: u8, settings: &Settings) -> bool {
        settings.carriage.get(&channel).is_some_and(|lines| lines.contains(&self.line()))
    }

    pub fn perform(
        &mut self,
        operation: Operation,
        record: &[u8],
        charset: &Charset,
        settings: &Settings,
        paper: &mut Paper,
    ) -> Status {
        match operation {
            Operation::Write | Operation::WriteAlpha => {
                let graphic = |&code: &u8| {
                    charset.graphic(code).filter(|_| !charset.is_silent(code)).unwrap_or(' ')
                };
                let line: String = record.iter().take(settings.columns).map(graphic).collect();
                self.print(line.trim_end_matches(' '), paper);
            }
            Operation::Space(lines) => self.space(lines.into(), settings, paper),
            Operation::Skip(channel) => self.skip(channel, settings, paper),
            _ => return Status::Rejected,
        }
        Status::Ok
    }

    /// In a file, a carriage return parts two impressions of one line. On a terminal that would wipe
    /// out the first, so the second goes below it, unless it lies wholly to its right.
    fn print(&mut self, line: &str, paper: &mut Paper) {
        if line.is_empty() {
            return;
        }
        if std::mem::replace(&mut self.line_is_used, true) {
            paper.filed += &format!("\r{line}");
            let used = " ".repeat(self.shown.chars().count());
            if let Some(rest) = line.strip_prefix(&used).filter(|_| !used.is_empty()) {
                paper.shown += rest;
                return self.shown += rest;
            }
            paper.shown += &format!("\n{line}");
        } else {
            paper.add(line);
        }
        line.clone_into(&mut self.shown);
    }

    fn end_used_line(&mut self, paper: &mut Paper) {
        if std::mem::take(&mut self.line_is_used) {
            paper.add("\n");
        }
    }

    fn space(&mut self, lines: u16, settings: &Settings, paper: &mut Paper) {
        paper.add(&"\n".repeat(lines.into()));
        self.line_is_used &= lines == 0;
        self.depth = self.depth.wrapping_add(lines) % settings.lines;
    }

    /// A channel with no punch would run the paper out; it spaces one line.
    fn skip(&mut self, channel: u8, settings: &Settings, paper: &mut Paper) {
        let punched = settings.carriage.get(&channel).into_iter().flatten().copied();
        if self.is_at(channel, settings) && !self.line_is_used {
            return;
        }
        match (punched.clone().filter(|&line| line > self.line()).min(), punched.min()) {
            (Some(below), _) => self.space(below - self.line(), settings, paper),
            (None, Some(first)) => {
                self.end_used_line(paper);
                paper.add("\x0c\n");
                self.depth = 0;
                self.space(first.saturating_sub(1), settings, paper);
            }
            (None, None) => self.space(1, settings, paper),
        }
    }
}
