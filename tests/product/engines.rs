//! Seeded random programs must leave every engine in the interpreter's state.
//!
//! An engine takes many steps in one call, on the path of a real run. The programs store into
//! themselves, trap, and are interrupted by the machine's clocks.

use corewright_generator::Spec;
use corewright_generator::interpreter::{Calls, Interpreter};
use corewright_runtime::word::mask;
use corewright_runtime::{Limit, Machine, Stop};
use fastrand::Rng;

/// Programs and their data lie in the first cells of storage, so that they meet.
const CELLS: u64 = 2048;

/// One search of 200,000 words would take the interpreter many seconds. It alone says where a
/// program is cut short, and all the legs before that one are still compared.
const MOST_CALLS: u64 = 200_000;

/// Hands a macro the feature, the name and the crate of each core.
macro_rules! for_each_core {
    ($tests:ident) => {
        $tests!(
            "univac490" univac490 corewright_univac490,
            "univac1108" univac1108 corewright_univac1108,
            "uyk7" uyk7 corewright_uyk7,
            "b5500" b5500 corewright_b5500,
            "s360" s360 corewright_s360,
            "ibm2050" ibm2050 corewright_ibm2050
        );
    };
}
#[allow(unused_imports, reason = "a build may have no core")]
pub(crate) use for_each_core;

macro_rules! agreement {
    ($($feature:literal $name:ident $core:ident),*) => {$(
        #[cfg(feature = $feature)]
        #[test]
        fn $name() {
            let spec = crate::support::spec(concat!("specs/", $feature));
            agree(&spec, &[Contender::new("the generated core", $core::new)], 150);
            #[cfg(feature = "jit")]
            agree_under_the_jit(&spec, $core::new, 24);
        }
    )*};
}
for_each_core!(agreement);

pub struct Contender<'a> {
    name: &'a str,
    build: Box<dyn Fn() -> Machine + 'a>,
}

impl<'a> Contender<'a> {
    pub fn new(name: &'a str, build: impl Fn() -> Machine + 'a) -> Self {
        Self { name, build: Box::new(build) }
    }
}

#[cfg(feature = "jit")]
pub fn agree_under_the_jit(spec: &Spec, generated: fn() -> Machine, programs: u64) {
    use corewright_jit::{Jit, Policy, Source, statistics};

    let jit = |source| Jit::new(source, Policy::Eager).unwrap();
    let built_in = jit(Source::Generated(spec.program.to_bytes().leak()));
    let folder = jit(Source::Interpreted(spec.program.clone()));
    let contenders = [
        Contender::new("the JIT on the generated core", || built_in.accelerate(generated())),
        Contender::new("the JIT on the interpreter", || folder.accelerate(spec.machine())),
    ];
    let mut in_regions = 0;
    compare(spec, &contenders, programs, 49, &mut |machine| {
        in_regions += statistics(machine).unwrap().cycles_in_regions;
    });
    assert!(in_regions > programs, "only {in_regions} cycles ran in regions");
}

pub fn agree(spec: &Spec, contenders: &[Contender], programs: u64) {
    compare(spec, contenders, programs, 12, &mut |_| {});
}

/// `RANDOM_PROGRAMS` asks for a longer run.
fn compare(
    spec: &Spec,
    contenders: &[Contender],
    programs: u64,
    legs: u64,
    inspect: &mut dyn FnMut(&mut Machine),
) {
    let programs =
        std::env::var("RANDOM_PROGRAMS").map_or(programs, |count| count.parse().unwrap());
    let (mut steps, mut compared) = (0, 0);
    for seed in 0..programs {
        let scrambled = |mut machine: Machine| {
            scramble(spec, &mut machine, &mut Rng::with_seed(seed));
            machine
        };
        let mut oracle = scrambled(spec.machine());
        let mut machines = Vec::from_iter(contenders.iter().map(|own| scrambled((own.build)())));
        // A program soon leaves its code for zeros, so each goes on from several new places, and
        // then from the same ones again, where the words are decoded or compiled already.
        for leg in 0..legs {
            let run_leg = |machine: &mut Machine, leg: u64| {
                let mut rng = Rng::with_seed(seed << 8 | (leg % 7));
                scramble_registers(machine, &mut rng);
                // Only a long run goes from one decoded instruction straight to the next.
                let is_long = rng.u8(..3) == 0 && machine.microword_address().is_none();
                let stop = run(machine, rng.u64(if is_long { 32..300 } else { 1..16 }));
                let counts = (machine.steps(), machine.cycles(), machine.now());
                let system = machine.system();
                let pending = (system.events.clone(), system.interrupts.clone());
                (stop, counts, pending, registers(spec, machine))
            };
            let entered = vec![false; spec.program.functions.len()];
            Interpreter::of(&mut oracle).unwrap().calls = Some(Calls { entered, left: MOST_CALLS });
            let expected = run_leg(&mut oracle, leg);
            if Interpreter::of(&mut oracle).unwrap().calls.take().unwrap().left == 0 {
                // It has changed storage, so the legs before it are run again.
                oracle = scrambled(spec.machine());
                (0..leg).for_each(|leg| drop(run_leg(&mut oracle, leg)));
                break;
            }
            for (machine, Contender { name, .. }) in machines.iter_mut().zip(contenders) {
                pretty_assertions::assert_eq!(
                    expected,
                    run_leg(machine, leg),
                    "{name}, seed {seed}, leg {leg}"
                );
            }
            compared += 1;
        }
        for (machine, Contender { name, .. }) in machines.iter_mut().zip(contenders) {
            for (index, memory) in spec.description.memories.iter().enumerate() {
                let is_same = machine.core().memory(index) == oracle.core().memory(index);
                assert!(is_same, "{name}, seed {seed}, {}", memory.name);
            }
            inspect(machine);
        }
        steps += oracle.steps();
    }
    assert!(steps > legs * programs, "the programs took only {steps} steps");
    assert!(2 * compared > legs * programs, "only {compared} legs were short enough to compare");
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
