//! The report as one page: each passage beside the spec's behaviour, with filters.

use std::fmt::Write;

use super::{Diff, Excerpt, Sheet};
use crate::diff::finding::{Finding, Remark};
use crate::html::{escape, page, with_subscripts};

const STATES: [(&str, &str); 5] = [
    ("unexplained", "Unexplained"),
    ("explained", "Explained"),
    ("unchecked", "Meaning unchecked"),
    ("partly", "Partly checked"),
    ("agrees", "Agrees"),
];

impl Diff {
    pub fn to_html(&self) -> String {
        let mut sections = Vec::new();
        for finding in self.findings.iter().filter(|finding| finding.item.is_none()) {
            sections.push(self.section(&finding.subject, "", &[finding], STATES[2], ""));
        }
        sections
            .extend(self.sheets.iter().enumerate().map(|(item, sheet)| self.sheet(item, sheet)));
        for remark in self.unchecked.iter().filter(|remark| remark.item.is_none()) {
            sections.push(self.section(
                &remark.subject,
                "",
                &[],
                STATES[2],
                &remark_html("Unchecked", remark),
            ));
        }
        // What needs attention comes first, and the rest keeps the spec's order.
        sections.sort_by_key(|(state, _)| *state != "unexplained");

        let title = format!("{} compared with {}", self.machine, self.compared_with);
        let mut body = format!("<h1>{}</h1>\n<ul class=\"summary\">", escape(&title));
        for line in self.summary() {
            let _ = write!(body, "<li>{}</li>", escape(&line));
        }
        body += "</ul>\n<form id=\"filters\"><input id=\"search\" type=\"search\" placeholder=\"Mnemonic, name or text\" aria-label=\"Search\">\n";
        for (state, label) in STATES {
            let count = sections.iter().filter(|(own, _)| *own == state).count();
            let _ = writeln!(
                body,
                "<label class=\"{state}\"><input type=\"checkbox\" value=\"{state}\" checked> {label} ({count})</label>"
            );
        }
        body += "<output id=\"shown\"></output></form>\n";
        body.extend(sections.into_iter().map(|(_, html)| html));
        page(&title, include_str!("page.css"), &body, include_str!("filters.js"))
    }

    fn sheet(&self, item: usize, sheet: &Sheet) -> (&'static str, String) {
        let findings: Vec<_> =
            self.findings.iter().filter(|finding| finding.item == Some(item)).collect();
        let mut body = String::new();
        for (heading, remarks) in [("Mended", &self.mended), ("Unchecked", &self.unchecked)] {
            body.extend(
                remarks
                    .iter()
                    .filter(|remark| remark.item == Some(item))
                    .map(|remark| remark_html(heading, remark)),
            );
        }
        let _ = write!(
            body,
            "<div class=\"sides\">{}{}</div>",
            column(self.their_name(), &sheet.theirs),
            column("spec", &sheet.spec)
        );
        let name = if sheet.label.ends_with(&sheet.name) { "" } else { &sheet.name };
        let state = match (sheet.is_checked, sheet.is_partly_checked) {
            (false, _) => STATES[2],
            (true, true) => STATES[3],
            (true, false) => STATES[4],
        };
        self.section(&sheet.label, name, &findings, state, &body)
    }

    /// A section and its state.
    fn section(
        &self,
        label: &str,
        name: &str,
        findings: &[&Finding],
        without_findings: (&'static str, &'static str),
        body: &str,
    ) -> (&'static str, String) {
        let (state, state_label) = match findings {
            _ if findings.iter().any(|finding| finding.explained_by.is_none()) => STATES[0],
            [_, ..] => STATES[1],
            [] => without_findings,
        };
        let (label, name) = (escape(label), escape(name));
        let mut html = format!(
            "<section class=\"{state}\" data-state=\"{state}\"><h2>{label} <span>{name}</span> <small>{state_label}</small></h2>\n"
        );
        html.extend(findings.iter().map(|finding| self.finding(finding)));
        (state, html + body + "</section>\n")
    }

    fn finding(&self, finding: &Finding) -> String {
        let mut rows = self.rows(finding);
        if let Some(explanation) = &finding.explained_by {
            rows.push(("taken as".to_owned(), explanation.reading.clone()));
            rows.push((
                "erratum".to_owned(),
                format!("{}. {}    [{}]", explanation.subject, explanation.reason, explanation.at),
            ));
        }
        let state = if finding.explained_by.is_some() { "explained" } else { "unexplained" };
        let mut html =
            format!("<div class=\"finding {state}\"><h3>{}</h3><dl>", escape(&finding.title()));
        for (label, value) in rows {
            let _ = write!(html, "<dt>{}</dt><dd>{}</dd>", escape(&label), with_subscripts(&value));
        }
        html + "</dl></div>\n"
    }
}

fn remark_html(heading: &str, remark: &Remark) -> String {
    let place = Some(remark.at.to_string())
        .filter(|place| !place.is_empty())
        .map_or(String::new(), |place| format!(", {place}"));
    let text = remark
        .text
        .as_ref()
        .map_or(String::new(), |text| format!(" <code>{}</code>", with_subscripts(text)));
    format!(
        "<p class=\"remark\">{heading}{}: {}.{text}</p>\n",
        escape(&place),
        escape(&remark.reason)
    )
}

fn column(side: &str, excerpts: &[Excerpt]) -> String {
    let mut html = format!("<div class=\"{side}\">");
    for (index, excerpt) in excerpts.iter().enumerate() {
        let owner =
            if index == 0 || side == "manual" { format!("{side}: ") } else { String::new() };
        let _ = write!(html, "<h4>{owner}{}</h4><div class=\"lines\">", escape(&excerpt.heading));
        for (number, line) in &excerpt.lines {
            let number = number.map_or(String::new(), |number| format!("<b>{number}</b>"));
            let _ = write!(html, "<div>{number}<pre>{}</pre></div>", with_subscripts(line));
        }
        html += "</div>\n";
    }
    if excerpts.is_empty() {
        let _ = write!(html, "<h4>{side}: nothing</h4>");
    }
    html + "</div>"
}
