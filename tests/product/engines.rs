//! Seeded random programs must leave the generated core and the interpreter in the same state.
//!
//! The core takes many steps in one call, on the path of a real run. The programs store into
//! themselves, trap, and are interrupted by the machine's clocks.

use corewright_generator::Spec;
use corewright_runtime::word::mask;
use corewright_runtime::{Limit, Machine, Stop};
use fastrand::Rng;

/// Programs and their data lie in the first cells of storage, so that they meet.
const CELLS: u64 = 2048;

/// In nanoseconds of guest time. One search of 200,000 words takes the interpreter many seconds.
const LONGEST_1108_LEG: u64 = 3_000_000;

macro_rules! agreement {
    ($($feature:literal $name:ident $core:ident),*) => {$(
        #[cfg(feature = $feature)]
        #[test]
        fn $name() {
            agree(&crate::support::spec(concat!("specs/", $feature)), $core::new, 150);
        }
    )*};
}
agreement!(
    "univac490" univac490 corewright_univac490,
    "univac1108" univac1108 corewright_univac1108,
    "uyk7" uyk7 corewright_uyk7,
    "b5500" b5500 corewright_b5500,
    "s360" s360 corewright_s360,
    "ibm2050" ibm2050 corewright_ibm2050
);

/// `RANDOM_PROGRAMS` asks for a longer run.
pub fn agree(spec: &Spec, generated: fn() -> Machine, programs: u64) {
    let programs =
        std::env::var("RANDOM_PROGRAMS").map_or(programs, |count| count.parse().unwrap());
    let mut steps = 0;
    'programs: for seed in 0..programs {
        let mut machines = [generated(), spec.machine()];
        for machine in &mut machines {
            scramble(spec, machine, &mut Rng::with_seed(seed));
        }
        let [fast, slow] = &mut machines;
        // A program soon leaves its code for zeros, so each goes on from several new places, and
        // then from the same ones again, where the core has decoded the words already.
        for leg in 0..12 {
            let run_leg = |machine: &mut Machine| {
                let mut rng = Rng::with_seed(seed << 8 | (leg % 7));
                scramble_registers(machine, &mut rng);
                // Only a long run goes from one decoded instruction straight to the next.
                let is_long = rng.u8(..3) == 0 && machine.microword_address().is_none();
                let stop = run(machine, rng.u64(if is_long { 32..300 } else { 1..16 }));
                (stop, machine.steps(), machine.now(), registers(spec, machine))
            };
            let expected = run_leg(fast);
            if spec.name() == "univac1108" && fast.now() > slow.now() + LONGEST_1108_LEG {
                continue 'programs;
            }
            pretty_assertions::assert_eq!(expected, run_leg(slow), "seed {seed}, leg {leg}");
        }
        assert_eq!(fast.system().events, slow.system().events, "seed {seed}");
        assert_eq!(fast.system().interrupts, slow.system().interrupts, "seed {seed}");
        for (index, memory) in spec.description.memories.iter().enumerate() {
            assert!(
                fast.core().memory(index) == slow.core().memory(index),
                "seed {seed}, {}",
                memory.name
            );
        }
        steps += fast.steps();
    }
    assert!(steps > 12 * programs, "the programs took only {steps} steps");
}

fn run(machine: &mut Machine, steps: u64) -> Stop {
    // A microprogram may loop for long on nonsense.
    let has_microcode = machine.microword_address().is_some();
    machine.run(if has_microcode { Limit::cycles(steps * 10) } else { Limit::steps(steps) })
}

fn registers(spec: &Spec, machine: &mut Machine) -> Vec<(String, u64)> {
    let cells = spec.description.cells.iter().zip(machine.core().registers());
    let kept = cells.filter(|(cell, _)| !cell.scratch);
    kept.map(|(cell, value)| (cell.name.clone(), *value)).collect()
}

/// Both zeros, the extremes, small numbers and lone bits are as likely as any bits at all.
fn edge_value(width: u32, rng: &mut Rng) -> u128 {
    let value = match rng.u8(..8) {
        0 => 0,
        1 => rng.u128(..4),
        2 => rng.u128(..u128::from(CELLS)),
        3 => (1u128 << rng.u32(..width)) - rng.u128(..2),
        4 => 1 << (width - 1),
        _ => rng.u128(..),
    };
    (if rng.u8(..4) == 0 { !value } else { value }) & mask::<u128>(width)
}

fn scramble(spec: &Spec, machine: &mut Machine, rng: &mut Rng) {
    machine.power_on();
    let memory = &spec.description.memories[0];
    let mut bits: Vec<bool> = Vec::new();
    while (bits.len() as u64) < CELLS.min(memory.size) * u64::from(memory.width) {
        let (word, width) = match rng.choice(&spec.instructions).filter(|_| rng.u8(..4) > 0) {
            Some(instruction) => {
                let format = &spec.formats[instruction.format];
                let word = format
                    .fields
                    .iter()
                    .fold(0, |word, f| f.insert(word, edge_value(f.width, rng)));
                let pattern = rng.choice(&instruction.patterns).unwrap();
                (
                    (word & !pattern.mask | pattern.value) >> (format.word_width - format.width),
                    format.width,
                )
            }
            None => (edge_value(memory.width.max(16), rng), memory.width.max(16)),
        };
        // An instruction that fills a cell begins at one.
        while width >= memory.width && !bits.len().is_multiple_of(memory.width as usize) {
            bits.push(rng.bool());
        }
        bits.extend((0..width).rev().map(|bit| word >> bit & 1 == 1));
    }
    for (address, cell) in (0..memory.size).zip(bits.chunks_exact(memory.width as usize)) {
        machine
            .write(address, cell.iter().fold(0, |value, &bit| value << 1 | u128::from(bit)))
            .unwrap();
    }
}

fn scramble_registers(machine: &mut Machine, rng: &mut Rng) {
    let description = machine.description().clone();
    for (index, register) in description.registers.iter().enumerate() {
        // Flags and modes change seldom, or most programs would do nothing but trap.
        if !register.hidden && rng.u8(..if register.width > 8 { 3 } else { 12 }) == 0 {
            machine.set_register(index, edge_value(register.width, rng)).ok();
        }
    }
    let counter = &description.registers[description.program_counter];
    machine.start(rng.u64(..CELLS) & !1 & mask::<u128>(counter.width) as u64).unwrap();
}
