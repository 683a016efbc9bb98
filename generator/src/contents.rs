//! The contents of a memory or a medium, as specs, examples and case files write them.

use corewright_runtime::description::Memory;
use corewright_runtime::word::mask;

use crate::diagnostic::{Diagnostic, Report};
use crate::yaml::{Node, Value};

/// Reads a map of addresses as runs of cells, each with the index of its first.
pub fn read(node: &Node, memory: &Memory, report: &mut Report) -> Vec<(u64, Vec<u128>)> {
    if !matches!(node.value, Value::Map(_)) {
        report.push(node.unexpected("a map of addresses to contents"));
    }
    let run = |(address, contents): &(Node, Node)| {
        let first = address.integer()? / u128::from(memory.block);
        let values = cells(contents, memory)?;
        if first.saturating_add(values.len() as u128) > memory.size.into() {
            let (name, size) = (&memory.name, memory.size);
            let message = format!("this goes past the end of {name}, which has {size} cells");
            return Err(Diagnostic::new(&address.span, message));
        }
        Ok((first as u64, values))
    };
    node.entries().iter().filter_map(|entry| report.keep(run(entry))).collect()
}

fn cells(node: &Node, memory: &Memory) -> Result<Vec<u128>, Diagnostic> {
    let cell = |node: &Node| fitting(node, memory.width, &memory.name);
    match &node.value {
        Value::List(items) => items.iter().map(cell).collect(),
        Value::Scalar(text)
            if memory.width == 8 && memory.block == 1 && !text.starts_with("0x") =>
        {
            Ok(frames(node, 8, 16)?.into_iter().map(u128::from).collect())
        }
        _ => Ok(vec![cell(node)?]),
    }
}

/// Frames of up to eight bits: a list, or a string with as many digits for each as the widest needs.
/// The digits are octal where that is the radix, and else hexadecimal.
pub fn frames(node: &Node, bits: u32, radix: u32) -> Result<Vec<u8>, Diagnostic> {
    if let Value::List(items) = &node.value {
        return items.iter().map(|item| Ok(fitting(item, bits, "a frame")? as u8)).collect();
    }
    let (radix, kind) = if radix == 8 { (8u32, "octal") } else { (16, "hex") };
    let count = bits.div_ceil(radix.ilog2()) as usize;
    let frame = |digits: &[char]| {
        let value = digits.iter().try_fold(0, |value, c| Some(value * radix + c.to_digit(radix)?));
        value.filter(|value| digits.len() == count && value >> bits == 0).map(|value| value as u8)
    };
    let digits = node.text().map(|text| text.chars().filter(|c| !c.is_whitespace()));
    let frames =
        digits.and_then(|digits| Vec::from_iter(digits).chunks(count).map(frame).collect());
    let groups = if count == 2 { "pairs".to_owned() } else { format!("groups of {count}") };
    frames.ok_or_else(|| node.unexpected(&format!("{groups} of {kind} digits, or a list")))
}

/// An integer, or a truth value, that fits a width.
pub fn fitting(node: &Node, width: u32, what: &str) -> Result<u128, Diagnostic> {
    let value = match node.text() {
        Some("true") => 1,
        Some("false") => 0,
        _ => node.integer()?,
    };
    if value > mask(width) {
        let message = format!("{} does not fit the {width} bits of {what}", node.span.text());
        return Err(Diagnostic::new(&node.span, message));
    }
    Ok(value)
}
