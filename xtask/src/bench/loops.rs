//! The loops of benches/loops, with the end state of each after any number of turns.

use anyhow::Result;

use super::case::Case;

#[derive(Clone, Copy)]
pub struct Loop {
    /// No two loops of one machine share one.
    pub name: &'static str,
    /// How long a timed run should last.
    pub seconds: f64,
    pub case: fn(turns: u128) -> Result<Case>,
}

impl Loop {
    pub const fn new(name: &'static str, case: fn(u128) -> Result<Case>) -> Self {
        Self { name, seconds: 0.7, case }
    }
}

pub const WORD: u128 = 0xFFFF_FFFF;

pub const REGISTERS: Loop = Loop::new("register loop", |turns| {
    let mut case = Case { steps: 9 * turns + 1, ..Case::read("s360-registers")? };
    case.given.put_word(0x508, turns);
    // The exclusive or has no closed form, so this does the same sums.
    let (mut sum, mut count, mut mixed, mut total) = (0u32, 0u32, 0u32, 0u32);
    let mut left = u32::try_from(turns)?;
    while left > 0 {
        sum = sum.wrapping_add(count);
        mixed ^= sum;
        total = total.wrapping_add(mixed << 3);
        count = (count + 1) & 0xFF_FFFF;
        left -= 1;
    }
    let ends = [("R2", sum), ("R3", count), ("R4", mixed), ("R5", mixed << 3), ("R6", total)];
    case.expect.set(ends.map(|(name, value)| (name, value.into())));
    Ok(case)
});

pub const MIXED: Loop = Loop::new("mixed loop", |turns| {
    let mut case = Case { steps: 12 * turns + 1, ..Case::read("s360-mixed")? };
    case.given.put_word(0x508, turns);
    let sum = (3 * turns) & WORD;
    case.expect.set([("R2", sum), ("R3", sum as i16 as u128 & WORD)]);
    case.expect.put_bytes(0x640, &format!("{turns:015}C"))?;
    Ok(case)
});

pub const REWRITING: Loop = Loop::new("rewriting loop", |turns| {
    let mut case = Case { steps: 4 * turns + 1, ..Case::read("s360-rewriting")? };
    case.given.put_word(0x508, turns);
    case.expect.set([("R2", (turns / 256 * sum_to(255) + sum_to(turns % 256)) & WORD)]);
    Ok(case)
});

pub const ADD_AND_STORE: Loop = Loop::new("add and store loop", |turns| {
    let mut case = Case { steps: 4 * turns + 1, ..Case::read("ibm2050")? };
    case.given.put_word(0x500, turns);
    case.expect.set([("R3", (4 * turns) & WORD)]);
    case.expect.put_word(0x508, 4 * turns);
    Ok(case)
});

pub const B5500: Loop = Loop::new("word-mode loop", |turns| {
    let mut case = Case { steps: 18 * turns, ..Case::read("b5500")? };
    case.given.put(0o2020, [turns]);
    case.expect.put(0o2021, [3 * sum_to(turns) % 1024]);
    Ok(case)
});

pub const UNIVAC_490: Loop =
    Loop::new("add and shift loop", |turns| univac("univac490", 30, turns));
pub const UNIVAC_1108: Loop =
    Loop::new("add and shift loop", |turns| univac("univac1108", 36, turns));
pub const UYK_7: Loop = Loop::new("add and negate loop", |turns| univac("uyk7", 32, turns));
pub const INDEXED: Loop =
    Loop::new("indexed in guard mode", |turns| univac("univac1108-indexed", 36, turns));

/// Each of these adds 3 in five steps, and leaves the sum in every place that it names but P.
fn univac(file: &str, bits: u32, turns: u128) -> Result<Case> {
    let mut case = Case { steps: 5 * turns, ..Case::read(file)? };
    let registers = case.expect.registers.iter_mut().filter(|(name, _)| *name != "P");
    for value in registers.map(|(_, value)| value).chain(case.expect.cells.values_mut()) {
        *value = ones_complement(3 * turns, bits);
    }
    Ok(case)
}

/// What a subtractive adder makes of a positive sum.
pub fn ones_complement(sum: u128, bits: u32) -> u128 {
    sum % ((1 << bits) - 1)
}

fn sum_to(last: u128) -> u128 {
    last * (last + 1) / 2
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_formula_gives_the_values_of_its_file() {
        let loops = [
            (REGISTERS, "s360-registers", 20_000_000),
            (MIXED, "s360-mixed", 5_000_000),
            (REWRITING, "s360-rewriting", 12_800_000),
            (ADD_AND_STORE, "ibm2050", 2_000_000),
            (B5500, "b5500", 10_000_000),
            (UNIVAC_490, "univac490", 40_000_000),
            (UNIVAC_1108, "univac1108", 40_000_000),
            (UYK_7, "uyk7", 40_000_000),
            (INDEXED, "univac1108-indexed", 40_000_000),
        ];
        for (work, file, turns) in loops {
            assert_eq!((work.case)(turns).unwrap(), Case::read(file).unwrap(), "{file}");
        }
    }
}
