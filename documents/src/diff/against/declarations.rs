//! Compares what two specs declare: registers, memories, their first contents and the microprogram.

use std::collections::{BTreeMap, BTreeSet};

use corewright_generator::Model;
use corewright_generator::microprogram::Microprogram;
use corewright_runtime::description::{Description, Memory};

use crate::diff::finding::{Finding, Kind, Location, NONE, Side};

/// The registers and memories that one spec lacks, or has in another size or first state.
pub(super) fn differences(spec: &Model, other: &Model) -> Vec<Finding> {
    let (ours, theirs) = (declared(&spec.description), declared(&other.description));
    let mut findings = Vec::new();
    for key in ours.keys().chain(theirs.keys().filter(|key| !ours.contains_key(key))) {
        let [own, their_value] = [&ours, &theirs]
            .map(|side| Location::default().with(side.get(key).map_or(NONE, String::as_str)));
        if own.value != their_value.value {
            findings.push(Finding::new(Kind::Different, &key.0, key.1, their_value, own));
        }
    }
    for (index, memory) in spec.description.memories.iter().enumerate() {
        let Some(theirs) = other.description.memory(&memory.name) else { continue };
        let cells = changed_cells([&other.description.memories[theirs], memory]);
        let is_store = spec.description.microcode.is_some_and(|own| own.store == index);
        let programs = (is_store && !cells.is_empty())
            .then(|| Microprogram::built_in(other).ok().zip(Microprogram::built_in(spec).ok()));
        let digits = |value, width| spec.description.digits(value, width);
        let mut recoded = 0;
        for (cell, values) in cells {
            let name = format!("{}[{}]", memory.name, digits(cell.into(), 1));
            let [theirs, ours] = match &programs {
                Some(Some((theirs, ours))) => [theirs, ours].map(|own| microword(own, cell)),
                _ => values.map(|value| Location::default().with(digits(value, memory.width))),
            };
            if theirs.value == ours.value {
                recoded += 1;
            } else {
                findings.push(Finding::new(Kind::Different, &name, "initial value", theirs, ours));
            }
        }
        if recoded > 0 {
            let [theirs, ours] =
                [format!("{recoded} microwords"), "the same orders, in other bits".into()]
                    .map(|side| Location::default().with(side));
            findings.push(Finding::new(Kind::Different, &memory.name, "encoding", theirs, ours));
        }
    }
    findings
}

fn declared(description: &Description) -> BTreeMap<(String, &'static str), String> {
    let visible = description.registers.iter().filter(|register| !register.hidden);
    let registers =
        visible.map(|register| ((register.name.clone(), "width"), register.width.to_string()));
    let first = description.cells.iter().filter(|cell| cell.initial != 0).map(|cell| {
        ((cell.name.clone(), "initial value"), description.digits(cell.initial.into(), 1))
    });
    let memories = description.memories.iter().map(|memory| {
        ((memory.name.clone(), "size"), format!("{} cells of {} bits", memory.size, memory.width))
    });
    registers.chain(first).chain(memories).collect()
}

fn changed_cells(memories: [&Memory; 2]) -> Vec<(u64, [u128; 2])> {
    let sides = memories.map(|memory| {
        let runs = memory.initial.iter();
        BTreeMap::from_iter(runs.flat_map(|(first, values)| (*first..).zip(values.iter().copied())))
    });
    let cells = BTreeSet::from_iter(sides.iter().flat_map(BTreeMap::keys).copied());
    let values = |cell| (cell, sides.each_ref().map(|side| side.get(&cell).copied().unwrap_or(0)));
    cells.into_iter().map(values).filter(|(_, [theirs, ours])| theirs != ours).collect()
}

fn microword(program: &Microprogram, address: u64) -> Side {
    program.source(address).map_or(Side::none(), |(orders, span)| Location::of(span).with(orders))
}
