//! Compares two specs, so that a reviewer sees what an edit changed in behaviour.

use std::collections::BTreeMap;

use corewright_generator::document::Text;
use corewright_generator::{Model, Spec};
use corewright_runtime::description::Description;

use super::aspects::microseconds;
use super::finding::{Finding, Kind, Location, NONE, Remark, Side};
use super::item::{Item, Role, items};
use super::report::{Coverage, Diff, Excerpt, Sheet, VERSION};
use super::twins::Twins;
use crate::formula::Signs;
use crate::notation::Notation;

/// Compares each instruction of a spec with its counterpart in another.
pub fn against(spec: &Spec, other: &Spec) -> Diff {
    let signs = Signs::new();
    let notation = Notation::new(&signs);
    let (ours, mut theirs) = (items(spec), items(other).into_iter().map(Some).collect::<Vec<_>>());
    let counterparts = counterparts(&ours, &mut theirs);
    let mut twins = Twins::new(spec, other);
    let (mut findings, mut sheets, mut compared) = (declarations(spec, other), Vec::new(), 0);
    for (index, (item, counterpart)) in ours.iter().zip(&counterparts).enumerate() {
        let mut sheet = Sheet::of(item, spec, &notation);
        sheet.is_checked = counterpart.is_some();
        let Some(counterpart) = counterpart else {
            findings.push(item.finding(
                index,
                Kind::MissingFromOther,
                "entry",
                Side::none(),
                &item.code_text(spec.description.radix),
            ));
            sheets.push(sheet);
            continue;
        };
        sheet.theirs = Excerpt::of_item(counterpart, other, &notation);
        sheets.push(sheet);
        for ((aspect, own), (_, their_value)) in
            facts(item, spec).into_iter().zip(facts(counterpart, spec))
        {
            if own != their_value {
                findings.push(item.finding(
                    index,
                    Kind::Different,
                    aspect,
                    counterpart.location().with(their_value),
                    &own,
                ));
            }
        }
        let (Some(source), Some(their_source)) = (item.source, counterpart.source) else {
            continue;
        };
        compared += 1;
        if let Some(counterexample) = twins.instruction(item, counterpart) {
            let theirs = counterpart.location().with(notation.summary(their_source));
            let finding = item.finding(
                index,
                Kind::Different,
                "behaviour",
                theirs,
                &notation.summary(source),
            );
            findings.push(Finding { counterexample: Some(counterexample), ..finding });
        }
    }
    for item in theirs.into_iter().flatten() {
        let theirs = item.location().with(item.code_text(other.description.radix));
        let finding =
            Finding::new(Kind::MissingFromSpec, &item.label, "entry", theirs, Side::none());
        findings.push(Finding { name: item.name.to_owned(), ..finding });
    }
    // Any instruction that differs would show here again.
    if findings.is_empty()
        && let Some(counterexample) = twins.cycle()
    {
        let side = |model: &Model| {
            model
                .document
                .cycle
                .as_ref()
                .map_or(Side::none(), |cycle| Location::of(&cycle.span).with("one step"))
        };
        let finding = Finding::new(Kind::Different, "cycle", "behaviour", side(other), side(spec));
        findings.push(Finding { counterexample: Some(counterexample), ..finding });
    }
    let unchecked = edits(spec, other, &ours, &mut findings);
    Diff {
        version: VERSION,
        machine: spec.folder().display().to_owned(),
        compared_with: other.folder().display().to_owned(),
        findings,
        unchecked,
        statements: Vec::new(),
        mended: Vec::new(),
        suspect_rules: Vec::new(),
        coverage: Coverage::Spec {
            instructions: ours.iter().filter(|item| item.role != Role::Field).count(),
            compared,
            states: twins.states(),
        },
        sheets,
    }
}

/// Takes out of `theirs` the item of the same name, or failing that of the same code.
fn counterparts<'a>(ours: &[Item], theirs: &mut [Option<Item<'a>>]) -> Vec<Option<Item<'a>>> {
    let mut take = |item: &Item, is_like: fn(&Item, &Item) -> bool| {
        theirs.iter_mut().find_map(|other| {
            other.take_if(|other| other.role == item.role && is_like(item, other))
        })
    };
    let by_name: Vec<_> =
        ours.iter().map(|item| take(item, |item, other| item.name == other.name)).collect();
    let same_code = |item: &Item, other: &Item| {
        (item.table, &item.code, &item.bits) == (other.table, &other.code, &other.bits)
    };
    ours.iter().zip(by_name).map(|(item, found)| found.or_else(|| take(item, same_code))).collect()
}

fn facts(item: &Item, model: &Model) -> [(&'static str, String); 7] {
    [
        ("name", item.name.to_owned()),
        ("code", item.code_text(model.description.radix)),
        ("mnemonic", item.mnemonics().collect::<Vec<_>>().join(" | ")),
        ("format", item.format.name.clone()),
        ("time", microseconds(item.time())),
        ("privileged", if item.is_privileged() { "yes" } else { "no" }.to_owned()),
        ("bits", item.bits.clone()),
    ]
}

/// The registers and memories that one spec lacks, or has in another size or first state.
fn declarations(spec: &Model, other: &Model) -> Vec<Finding> {
    let declared = |description: &Description| {
        let visible = description.registers.iter().filter(|register| !register.hidden);
        let registers =
            visible.map(|register| ((register.name.clone(), "width"), register.width.to_string()));
        let first = description.cells.iter().map(|cell| {
            ((cell.name.clone(), "initial value"), description.digits(cell.initial.into(), 1))
        });
        let memories = description.memories.iter().map(|memory| {
            (
                (memory.name.clone(), "size"),
                format!("{} cells of {} bits", memory.size, memory.width),
            )
        });
        registers
            .chain(first.filter(|(_, value)| value != "0"))
            .chain(memories)
            .collect::<BTreeMap<_, _>>()
    };
    let (ours, theirs) = (declared(&spec.description), declared(&other.description));
    let mut findings = Vec::new();
    for key in ours.keys().chain(theirs.keys().filter(|key| !ours.contains_key(key))) {
        let [own, their_value] = [&ours, &theirs]
            .map(|side| Location::default().with(side.get(key).map_or(NONE, String::as_str)));
        if own.value != their_value.value {
            findings.push(Finding::new(Kind::Different, &key.0, key.1, their_value, own));
        }
    }
    findings.extend(spec.description.memories.iter().filter_map(|memory| {
        let their_memory = &other.description.memories[other.description.memory(&memory.name)?];
        let cells = |runs: &[(u64, Vec<u128>)]| {
            runs.iter()
                .flat_map(|(first, values)| (*first..).zip(values.iter().copied()))
                .collect::<BTreeMap<_, _>>()
        };
        let sides = [cells(&their_memory.initial), cells(&memory.initial)];
        let value = |side: usize, cell: u64| sides[side].get(&cell).copied().unwrap_or(0);
        let cell = sides
            .iter()
            .flat_map(BTreeMap::keys)
            .copied()
            .filter(|cell| value(0, *cell) != value(1, *cell))
            .min()?;
        let side = |side| {
            Location::default().with(spec.description.digits(value(side, cell), memory.width))
        };
        let name = format!("{}[{}]", memory.name, spec.description.digits(cell.into(), 1));
        Some(Finding::new(Kind::Different, &name, "initial value", side(0), side(1)))
    }));
    findings
}

/// Every piece of behaviour and every constant, by what a report calls it.
fn texts(model: &Model) -> BTreeMap<String, Vec<&Text>> {
    let document = &model.document;
    let mut texts = BTreeMap::new();
    for (name, function) in
        document.functions.iter().chain(&*document.events).chain(&*document.buttons)
    {
        texts.insert(name.value.clone(), vec![&function.behaviour]);
    }
    texts.extend(document.constants.iter().map(|(name, value)| (name.value.clone(), vec![value])));
    texts.extend(model.entries.iter().map(|routine| (routine.name.clone(), vec![&routine.body])));
    texts.extend(model.formats.iter().map(|format| {
        (format!("format {}", format.name), format.before.iter().chain(&format.after).collect())
    }));
    texts.extend(
        model.decoders.iter().map(|decoder| {
            (format!("decoder {}", decoder.name), decoder.undefined.iter().collect())
        }),
    );
    texts.insert(
        "cycle".to_owned(),
        document
            .cycle
            .iter()
            .chain(model.microcode.as_ref().map(|microcode| &microcode.behaviour))
            .collect(),
    );
    for item in items(model) {
        let Some(source) = item.source else { continue };
        texts.insert(item.label, source.texts().collect());
    }
    texts
}

/// Random states can miss a rare path, so edits in which no difference showed are not called equal.
/// Where shared behaviour was edited, the findings point to it.
fn edits(spec: &Model, other: &Model, items: &[Item], findings: &mut [Finding]) -> Vec<Remark> {
    let words = |texts: &[&Text]| {
        texts
            .iter()
            .flat_map(|text| text.lines())
            .flat_map(|line| line.split("//").next())
            .flat_map(str::split_whitespace)
            .collect::<String>()
    };
    let theirs = texts(other);
    let mut edited = Vec::new();
    for (subject, ours) in texts(spec) {
        let is_reported = findings.iter().any(|finding| finding.subject == subject);
        if theirs.get(&subject).is_some_and(|theirs| words(theirs) != words(&ours)) && !is_reported
        {
            let (at, item) = (
                ours.first().map_or(Location::default(), |text| Location::of(&text.span)),
                items.iter().position(|item| item.label == subject),
            );
            edited.push(Remark {
                subject,
                at,
                reason: "edited, and no state that was tried shows a difference".to_owned(),
                text: None,
                item,
            });
        }
    }
    let shared: Vec<_> = edited
        .iter()
        .filter(|remark| remark.item.is_none())
        .map(|remark| format!("{} ({})", remark.subject, remark.at))
        .collect();
    let mut unaccounted = findings
        .iter_mut()
        .filter(|finding| {
            finding.aspect == "behaviour" && finding.theirs.value == finding.spec.value
        })
        .peekable();
    if !shared.is_empty() && unaccounted.peek().is_some() {
        unaccounted.for_each(|finding| {
            finding.note = Some(format!("shared behaviour is edited: {}", shared.join(", ")))
        });
        edited.retain(|remark| remark.item.is_some());
    }
    edited
}
