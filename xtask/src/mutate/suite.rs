//! A machine's examples, cases and scripts, with the functions that each of them reaches.

use std::path::PathBuf;

use anyhow::Result;
use corewright_cases::examples::Example;
use corewright_cases::{Case, CaseFile};
use corewright_generator::diagnostic::SourceFile;
use corewright_generator::interpreter::{Calls, Interpreter};
use corewright_generator::{Report, Spec};
use corewright_host::Terminal;
use corewright_operator::{Options, Script, Session, Tools};
use corewright_runtime::Machine;

/// A test may make this many calls more than four times its usual number. Then it has hung.
const SPARE_CALLS: u64 = 20_000;

enum Test {
    Example(Box<Example>),
    Case(Case),
    Script(PathBuf),
}

struct Recorded {
    test: Test,
    reaches: Vec<bool>,
    calls: u64,
}

pub struct Suite {
    /// The quickest first.
    tests: Vec<Recorded>,
    tools: Tools,
    longest: u64,
    /// The tests that are too slow, or fail with no fault planted.
    pub left_out: Vec<String>,
}

impl Suite {
    /// Leaves out each test that makes more than `longest` calls.
    pub fn record(spec: &Spec, longest: u64) -> Result<Self> {
        let mut report = Report::default();
        let examples = examples(spec, &mut report);
        let mut tests = report.or(examples)?;
        for file in files("tests/cases", spec, "yaml") {
            let cases =
                CaseFile::read(&SourceFile::read(&file)?)?.resolve(spec.machine().description())?;
            tests.extend(cases.into_iter().map(Test::Case));
        }
        tests.extend(files("tests/scripts", spec, "script").into_iter().map(Test::Script));
        let tools = Tools::of(spec);
        let mut suite = Self { tests: Vec::new(), tools, longest, left_out: Vec::new() };
        for test in tests {
            match (suite.run(&test, spec, longest), test) {
                (Some(Calls { entered, left }), test) => {
                    suite.tests.push(Recorded { test, reaches: entered, calls: longest - left });
                }
                (None, Test::Script(path)) => suite.left_out.push(path.display().to_string()),
                (None, Test::Case(case)) => suite.left_out.push(case.span.to_string()),
                (None, Test::Example(example)) => suite.left_out.push(example.span.to_string()),
            }
        }
        suite.tests.sort_by_key(|recorded| recorded.calls);
        Ok(suite)
    }

    /// Whether an example or a case fails. With `changed` as `None`, the codes have changed.
    pub fn values_catch(&self, spec: &Spec, changed: Option<&[usize]>) -> bool {
        let has_new_words = changed.is_none();
        if has_new_words {
            let mut report = Report::default();
            let examples = examples(spec, &mut report);
            let fails = |example| self.run(example, spec, self.longest).is_none();
            if !report.is_empty() || examples.iter().any(fails) {
                return true;
            }
        }
        self.any_fails(spec, changed, |test| match test {
            Test::Example(_) => !has_new_words,
            Test::Case(_) => true,
            Test::Script(_) => false,
        })
    }

    pub fn scripts_catch(&self, spec: &Spec, changed: Option<&[usize]>) -> bool {
        self.any_fails(spec, changed, |test| matches!(test, Test::Script(_)))
    }

    fn any_fails(
        &self,
        spec: &Spec,
        changed: Option<&[usize]>,
        is_wanted: impl Fn(&Test) -> bool,
    ) -> bool {
        self.tests.iter().any(|Recorded { test, reaches, calls }| {
            is_wanted(test)
                && changed.is_none_or(|changed| changed.iter().any(|&function| reaches[function]))
                && self.run(test, spec, 4 * calls + SPARE_CALLS).is_none()
        })
    }

    /// `None` if the test fails, or has not ended after that many calls.
    fn run(&self, test: &Test, spec: &Spec, limit: u64) -> Option<Calls> {
        let mut machine = spec.machine();
        let entered = vec![false; spec.program.functions.len()];
        Interpreter::of(&mut machine)?.calls = Some(Calls { entered, left: limit });
        let calls = |passed: bool, machine: &mut Machine| {
            Interpreter::of(machine)?.calls.take().filter(|calls| passed && calls.left > 0)
        };
        match test {
            Test::Example(example) => {
                calls(example.run(spec, &mut machine).is_empty(), &mut machine)
            }
            Test::Case(case) => calls(case.run(&mut machine).is_empty(), &mut machine),
            Test::Script(path) => {
                let (tools, host) = (self.tools.clone(), Box::new(Terminal::quiet()));
                let mut session = Session::new(machine, tools, Options::default(), host);
                let played = Script::read(path, &[], session.host().files())
                    .and_then(|mut script| script.play(&mut session));
                calls(played.is_ok(), session.machine())
            }
        }
    }
}

fn examples(spec: &Spec, report: &mut Report) -> Vec<Test> {
    let written = spec
        .instructions_and_orders()
        .flat_map(|entry| entry.examples.iter().map(move |example| (entry, example)));
    written
        .filter_map(|(entry, example)| Example::resolve(spec, entry, example, report))
        .map(|example| Test::Example(example.into()))
        .collect()
}

fn files(folder: &str, spec: &Spec, extension: &str) -> Vec<PathBuf> {
    let entries = PathBuf::from(folder).join(spec.name()).read_dir().into_iter().flatten();
    let mut files: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    files.retain(|file| file.extension() == Some(extension.as_ref()));
    files.sort();
    files
}
