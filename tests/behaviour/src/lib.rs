//! Every engine must give the interpreter's results on machines of random behaviour.
//!
//! `BEHAVIOUR_SEEDS=FIRST..END` asks for other machines, and `BEHAVIOUR_CORES` for other generated
//! cores. A failure prints its machine.
#![cfg(test)]

mod writer;

use corewright_generator::Spec;
use corewright_jit::{Jit, Policy, Source, statistics};
use corewright_runtime::trap::{Place, Test, Trap};
use corewright_runtime::{Limit, Machine, Snapshot, Stop};
use fastrand::Rng;

type Build = fn() -> Machine;

// It defines `CORES`: each seed, with its generated core.
include!(concat!(env!("OUT_DIR"), "/cores.rs"));

const PROGRAMS: u64 = 4;
const LEGS: u64 = 12;

#[test]
fn the_jit_agrees_with_the_interpreter() {
    let (mut cycles, mut in_regions, mut side_exits) = (0, 0, 0);
    for seed in writer::seeds("BEHAVIOUR_SEEDS", 100..124) {
        let spec = writer::spec(seed);
        let jit = Jit::new(Source::Interpreted(spec.program.clone()), Policy::Eager).unwrap();
        for mut machine in compare(seed, &spec, &|| jit.accelerate(spec.machine())) {
            let counts = statistics(&mut machine).unwrap();
            assert!(counts.functions > 0);
            cycles += machine.cycles();
            in_regions += counts.cycles_in_regions;
            side_exits += counts.side_exits;
        }
    }
    println!("{in_regions} of {cycles} cycles ran in regions, with {side_exits} side exits");
    assert!(in_regions > cycles / 10 && side_exits > 0, "{in_regions} of {cycles}, {side_exits}");
}

#[test]
fn generated_cores_agree_with_the_interpreter_alone_and_under_the_jit() {
    for &(seed, core) in CORES {
        let spec = writer::spec(seed);
        compare(seed, &spec, &core);
        let jit =
            Jit::new(Source::Generated(spec.program.to_bytes().leak()), Policy::Eager).unwrap();
        compare(seed, &spec, &|| jit.accelerate(core()));
    }
}

/// Gives the machines that were tried.
fn compare(seed: u64, spec: &Spec, engine: &dyn Fn() -> Machine) -> Vec<Machine> {
    let mut tried = Vec::new();
    for program in 0..PROGRAMS {
        let mut sides =
            [spec.machine(), engine()].map(|machine| Side::new(machine, seed << 8 | program));
        for leg in 0..LEGS {
            let [expected, actual] = [0, 1].map(|side| sides[side].run_leg(side == 0));
            if expected != actual {
                println!("{}", writer::text(seed));
            }
            pretty_assertions::assert_eq!(
                expected,
                actual,
                "seed {seed}, program {program}, leg {leg}"
            );
        }
        let [_, side] = sides;
        tried.push(side.machine);
    }
    tried
}

/// A machine, and a host that does the same to it on each side of a comparison.
struct Side {
    machine: Machine,
    rng: Rng,
    saved: Snapshot,
}

impl Side {
    fn new(mut machine: Machine, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        for (index, memory) in machine.description().clone().memories.iter().enumerate() {
            for cell in 0..memory.size {
                let value = match index == 0 && cell < writer::CODE_CELLS {
                    true => rng.u128(..1 << memory.width),
                    false => writer::edge_value(memory.width, &mut rng),
                };
                machine.write_cell(index, cell, value).unwrap();
            }
        }
        machine.power_on();
        Self { saved: machine.snapshot(), machine, rng }
    }

    /// The oracle finds a trap by looking after each step. Gives a line for each part of the state.
    fn run_leg(&mut self, is_oracle: bool) -> Vec<String> {
        self.meddle();
        let (traps, steps) = (self.traps(), self.rng.u64(1..400));
        let until = if self.rng.u8(..4) == 0 {
            self.machine.now() + self.rng.u64(..500_000)
        } else {
            u64::MAX
        };
        let (machine, mut stops) = (&mut self.machine, Vec::new());
        let end = machine.steps() + steps;
        while machine.steps() < end && !matches!(stops.last(), Some((Stop::TimeLimit, _))) {
            let stop = if is_oracle {
                step_to_trap(machine, end, until, &traps)
            } else {
                let limit = Limit::steps(end - machine.steps()).until(until);
                machine.run_to_trap(limit, &traps)
            };
            stops.push((stop, machine.steps()));
        }
        state(machine, format!("{stops:?}"))
    }

    fn meddle(&mut self) {
        let (machine, rng) = (&mut self.machine, &mut self.rng);
        for (index, register) in machine.description().clone().registers.iter().enumerate() {
            if rng.u8(..4) == 0 && register.name != "P" {
                machine.set_register(index, writer::edge_value(register.width, rng)).unwrap();
            }
        }
        match rng.u8(..10) {
            0 => machine.write(rng.u64(..writer::CODE_CELLS), rng.u8(..).into()).unwrap(),
            1 => self.saved = machine.snapshot(),
            2 => machine.restore(&self.saved).unwrap(),
            3 => machine.start(rng.u64(..writer::CODE_CELLS)).unwrap(),
            _ => {}
        }
    }

    fn traps(&mut self) -> Vec<Trap> {
        let description = self.machine.description().clone();
        let register = self.rng.usize(..description.registers.len());
        let cell = writer::CODE_CELLS + self.rng.u64(..32);
        let arrival =
            Test::new(Place::Location, u128::eq, self.rng.u64(..writer::CODE_CELLS).into());
        let held = self.machine.get_register(register);
        let change = Test::new(Place::Register { processor: 0, register }, u128::ne, held);
        let growth =
            Test::new(Place::Cell { memory: 0, cell }, u128::gt, self.machine.read(cell).unwrap());
        match self.rng.u8(..12) {
            0 => vec![vec![arrival, change]],
            1 => vec![vec![change], vec![growth]],
            2 => vec![vec![growth]],
            _ => Vec::new(),
        }
    }
}

fn step_to_trap(machine: &mut Machine, end: u64, until: u64, traps: &[Trap]) -> Stop {
    loop {
        let stop = machine.run(Limit::steps(1).until(until));
        if stop != Stop::StepLimit || machine.steps() == end || machine.is_sprung(traps) {
            return stop;
        }
    }
}

fn state(machine: &mut Machine, stops: String) -> Vec<String> {
    let description = machine.description().clone();
    let mut lines = vec![stops, format!("{} cycles, {} ns", machine.cycles(), machine.now())];
    for processor in 0..description.processors {
        for (index, register) in description.registers.iter().enumerate() {
            lines.push(format!(
                "{} {:#x}",
                register.name,
                machine.get_register_of(processor, index)
            ));
        }
    }
    for (index, memory) in description.memories.iter().enumerate() {
        let cells = (0..memory.size).map(|cell| (cell, machine.read_cell(index, cell).unwrap()));
        lines.extend(cells.map(|(cell, value)| format!("{}[{cell}] {value:#x}", memory.name)));
    }
    let system = machine.system();
    lines.push(format!("{:?} {:?}", system.events, system.interrupts));
    lines
}
