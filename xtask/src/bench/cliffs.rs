//! Loops that could defeat a compiler of guest code, and the plain loop that matches each.

use anyhow::Result;

use super::case::Case;
use super::loops::{Loop, WORD, ones_complement};

pub const NARROW: Loop = Loop::new("8 instructions", |turns| wide(8, turns));
// Compiling these takes a while, so they run for longer.
pub const WIDE: Loop =
    Loop { seconds: 2.0, ..Loop::new("4,000 instructions", |turns| wide(4000, turns)) };
pub const WIDER: Loop =
    Loop { seconds: 2.0, ..Loop::new("8,000 instructions", |turns| wide(8000, turns)) };

/// A System/360 adds and stores by turns, and then branches back.
fn wide(instructions: u128, turns: u128) -> Result<Case> {
    let mut case = Case { steps: (instructions + 1) * turns, ..Case::default() };
    let code = "5A200200 50200204".repeat(instructions as usize / 2) + "47F00400";
    case.given.put_bytes(0x400, &code)?;
    case.given.put_word(0x200, 3);
    case.given.set([("IA", 0x400)]);
    let sum = (3 * instructions / 2 * turns) & WORD;
    case.expect.set([("IA", 0x400), ("R2", sum)]);
    case.expect.put_word(0x204, sum);
    Ok(case)
}

pub const LOADED_ONCE: Loop = Loop::new("loaded once", |turns| overlaid(0, turns));
pub const OVERLAID: Loop = Loop::new("overlaid 8 times", |turns| overlaid(8, turns));

/// A System/360 moves one loop after another to the same place, and calls it. The last is timed.
fn overlaid(earlier: u128, turns: u128) -> Result<Case> {
    /// Enough for an earlier loop to have been compiled.
    const EARLIER_TURNS: u128 = 20_000;
    let mut case = Case::default();
    case.given.set([("IA", 0x400)]);
    for overlay in 0..=earlier {
        let (source, count) = (0x600 + 0x20 * overlay, 0x500 + 4 * overlay);
        let turns = if overlay == earlier { turns } else { EARLIER_TURNS };
        // MVC, L and BAL; and then A, ST, BCT and BR, in registers of this overlay's own.
        let (sum, left) = (overlay + 1, 10 + overlay % 4);
        let call = format!("D20D08000{source:X} 58{left:X}00{count:X} 45E00800");
        let (addend, result) = (0xA00 + 4 * overlay, 0xB00 + 4 * overlay);
        let body = format!("5A{sum:X}00{addend:X} 50{sum:X}00{result:X} 46{left:X}00800 07FE");
        case.given.put_bytes(0x400 + 14 * overlay, &call)?;
        case.given.put_bytes(source, &body)?;
        case.given.put_word(count, turns);
        case.given.put_word(addend, 3 + overlay);
        case.expect.put_word(result, (3 + overlay) * turns);
        case.steps += 3 * turns + 4;
    }
    case.expect.set([("IA", 0x400 + 14 * (earlier + 1))]);
    Ok(case)
}

pub const PLAIN_1108: Loop =
    Loop::new("loading an accumulator", |turns| loading_1108(Loaded::Accumulator, turns));
pub const LIMITS_1108: Loop =
    Loop::new("loading new limits", |turns| loading_1108(Loaded::Limits, turns));
pub const BASES_1108: Loop =
    Loop::new("loading new bases", |turns| loading_1108(Loaded::Bases, turns));

#[derive(PartialEq)]
enum Loaded {
    Accumulator,
    Limits,
    Bases,
}

/// An 1108 makes a new word in each turn, loads it, and reads a cell through the I base.
fn loading_1108(loaded: Loaded, turns: u128) -> Result<Case> {
    const INCREMENT: u128 = 0o001_001_001;
    const BASE_FIELDS: u128 = 0o777_177_777;
    /// With this designator, an instruction whose i bit is set has an absolute address.
    const D7: u128 = 1 << 34;
    let (load, register) = match loaded {
        Loaded::Accumulator => (0o100100000016, "A4"), // LA A4,A2
        Loaded::Limits => (0o727000000016, "SLR"),     // LSL A2
        Loaded::Bases => (0o726400000016, "PSR"),      // LPS A2
    };
    let code = [
        0o140000202000, // AA A0,*INCREMENT
        0o420000202001, // AND A0,*BASE_FIELDS
        0o400020202002, // OR A1,*D7
        load,
        0o010000202003, // SA A0,*2003
        0o100060000777, // LA A3,777
        0o742000203400, // J *3400
    ];
    let mut case = Case { steps: code.len() as u128 * turns, ..Case::default() };
    case.given.set([("P", 0o3400), ("PSR", D7)]);
    case.given.put(0o3400, code);
    case.given.put(0o2000, [INCREMENT, BASE_FIELDS, D7]);
    let sum = ones_complement(INCREMENT * turns, 36);
    let word = sum & BASE_FIELDS | D7;
    let i_base = if loaded == Loaded::Bases { word >> 18 & 0o777 } else { 0 };
    case.given.put(i_base << 9 | 0o777, [MARK]);
    case.expect.set([("P", 0o3400), ("A0", sum), (register, word), ("A3", MARK)]);
    case.expect.put(0o2003, [sum]);
    Ok(case)
}

/// Stands in the cell that the last turn must read through its base.
const MARK: u128 = 0o1234;

pub const PLAIN_UYK_7: Loop = Loop::new("loading accumulators", |turns| loading_uyk7(false, turns));
pub const BASES_UYK_7: Loop =
    Loop::new("loading a new base and limit", |turns| loading_uyk7(true, turns));

/// A protected task of a UYK-7 makes two new words in each turn, loads them, and reads through S2.
fn loading_uyk7(loads_base: bool, turns: u128) -> Result<Case> {
    const LOAD_BASE_ENABLE: u128 = 0o400;
    const RIGHTS: u128 = 0x1C_0000;
    let code = [
        0x3030_0400,                                        // AA A0,400
        0x5030_0402,                                        // SA A0,402
        0x5010_0403,                                        // SA A0 in the lower half of 403
        if loads_base { 0x1540_E402 } else { 0x1500_E402 }, // LBMP or DL 2,402,S7
        0x20B0_4000,                                        // LA A1,0,S2
        0xAC60_0200,                                        // J 200
    ];
    let mut case = Case { steps: code.len() as u128 * turns, ..Case::default() };
    case.given.set([("P", 0x200), ("ASR", LOAD_BASE_ENABLE)]);
    case.given.set(["SPR0", "SPR2", "SPR7"].map(|name| (name, RIGHTS | 0xFFFF)));
    case.given.put(0x200, code);
    case.given.put(0x400, [3, 0, 0, RIGHTS]);
    let sum = ones_complement(3 * turns, 32);
    let (base, limit) = (if loads_base { sum & 0o777_777 } else { 0 }, RIGHTS | sum & 0xFFFF);
    case.expect.put(0x402, [sum, limit]);
    let read =
        *case.expect.cells.get(&base).unwrap_or(case.given.cells.entry(base).or_insert(MARK));
    case.expect.set([("P", 0x200), ("A0", sum), ("A1", read)]);
    case.expect.set(if loads_base {
        [("S2", base), ("SPR2", limit)]
    } else {
        [("A2", sum), ("A3", limit)]
    });
    Ok(case)
}

/// For examples/starter, and the machine that extends it.
pub const STARTER: Loop = Loop::new("load, add and store", |turns| {
    let mut case = Case { steps: 4 * turns, ..Case::default() };
    case.given.set([("P", 0x100)]);
    case.given.put(0x100, [0x1201, 0x3200, 0x2201, 0x4100]);
    case.given.put(0x200, [3]);
    case.expect.set([("P", 0x100), ("A", 3 * turns % 0x1_0000)]);
    case.expect.put(0x201, [3 * turns % 0x1_0000]);
    Ok(case)
});
