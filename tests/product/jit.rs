//! What the JIT promises besides its results: hot code ends up in regions, whatever it does, and the
//! room for code is bounded and safe. Speed itself is the benchmark's matter.

use corewright_generator::folder::Library;
use corewright_generator::{Folder, Spec};
use corewright_jit::{Jit, Policy, Source, statistics};
use corewright_runtime::trap::{Place, Test};
use corewright_runtime::{Limit, Machine, Stop};

use crate::support::{self, corewright, shared, spec};

const STEPS: u64 = 300_000;

fn machine(spec: &Spec, policy: Policy) -> Machine {
    Jit::new(Source::Interpreted(spec.program.clone()), policy).unwrap().accelerate(spec.machine())
}

fn load(machine: &mut Machine, address: u64, hex: &str) {
    let digits = hex.replace(' ', "");
    let byte = |at| u128::from_str_radix(&digits[at..at + 2], 16).unwrap();
    machine.load(address, &Vec::from_iter((0..digits.len()).step_by(2).map(byte))).unwrap();
}

fn s360(policy: Policy, program: &str) -> Machine {
    let mut machine = machine(&spec("specs/s360"), policy);
    load(&mut machine, 0x400, program);
    machine.start(0x400).unwrap();
    machine
}

#[track_caller]
fn assert_runs_in_regions(machine: &mut Machine, run: impl Fn(&mut Machine) -> Stop) {
    assert_eq!(run(machine), Stop::StepLimit);
    let (before, first) = (statistics(machine).unwrap(), machine.cycles());
    assert_eq!(run(machine), Stop::StepLimit);
    let in_regions = statistics(machine).unwrap().cycles_in_regions - before.cycles_in_regions;
    let cycles = machine.cycles() - first;
    assert!(in_regions > cycles / 10 * 9, "{in_regions} of {cycles}: {:?}", statistics(machine));
}

fn some_steps(machine: &mut Machine) -> Stop {
    machine.run(Limit::steps(4 * STEPS))
}

/// LA 2,1(2); ST 2,0x600; B 0x400
const COUNTING: &str = "41202001 50200600 47F00400";

#[test]
fn a_short_run_compiles_no_region_and_a_long_one_does() {
    let mut machine = s360(Policy::Thrifty, COUNTING);
    machine.run(Limit::steps(9000));
    assert_eq!(statistics(&mut machine).unwrap().regions, 0);
    assert_runs_in_regions(&mut machine, some_steps);
    assert_eq!(machine.get("R2"), Ok(u128::from(9000 + 8 * STEPS) / 3));
}

#[test]
fn a_loop_that_rewrites_its_own_displacement_stays_compiled() {
    // LA 1,1(1); STC 1,0x40B; LA 3,0; ALR 2,3; B 0x400
    let mut machine = s360(Policy::Thrifty, "41101001 4210040B 41300000 1E23 47F00400");
    assert_runs_in_regions(&mut machine, some_steps);
    let sum: u128 = (1..=u128::from(8 * STEPS / 5)).map(|turn| turn % 256).sum();
    assert_eq!(machine.get("R2"), Ok(sum));
}

#[test]
fn code_that_the_host_overlays_is_compiled_again() {
    let mut machine = s360(Policy::Thrifty, COUNTING);
    for increment in 1..6 {
        load(&mut machine, 0x403, &format!("{increment:02X}"));
        machine.set("R2", 0).unwrap();
        assert_runs_in_regions(&mut machine, some_steps);
        assert_eq!(machine.get("R2"), Ok(increment * u128::from(8 * STEPS / 3)));
    }
}

#[test]
fn a_fetch_that_can_read_a_register_is_compiled() {
    let mut machine = machine(&spec("benches/register-fetch"), Policy::Thrifty);
    // ADD 0x20; STORE 0x21; JUMP 0x10
    machine.load(0x10, &[0x3020, 0x2021, 0x4010]).unwrap();
    machine.write(0x20, 1).unwrap();
    machine.start(0x10).unwrap();
    assert_runs_in_regions(&mut machine, some_steps);
    assert_eq!(machine.read(0x21), Ok(u128::from(8 * STEPS / 3 % 0x10000)));
}

#[test]
fn traps_are_tested_within_regions_and_spring_at_their_very_step() {
    let mut machine = s360(Policy::Thrifty, COUNTING);
    let register = machine.description().register("R2").unwrap();
    let traps = [
        vec![Test::new(Place::Location, u128::eq, 0x40C)],
        vec![Test::new(Place::Cell { memory: 0, cell: 0x604 }, u128::ne, 0)],
        vec![Test::new(Place::Register { processor: 0, register }, u128::eq, STEPS.into())],
    ];
    assert_runs_in_regions(&mut machine, |machine| {
        machine.run_to_trap(Limit::steps(STEPS), &traps)
    });
    machine.run_to_trap(Limit::NONE, &traps);
    assert_eq!(machine.steps(), 3 * STEPS - 2);
}

#[test]
fn full_room_for_code_is_freed_and_the_run_goes_on() {
    let add_and_store = "5A200200 50200204 ".repeat(2000);
    let mut machine = s360(Policy::Eager, &format!("{add_and_store} 47F00400"));
    load(&mut machine, 0x200, "00000003");
    machine.run(Limit::steps(4 * 4001));
    assert_eq!(machine.get("R2"), Ok(4 * 2000 * 3));
    let counts = statistics(&mut machine).unwrap();
    assert!(counts.flushes > 0 && counts.code_bytes <= 256 << 10, "{counts:?}");
}

#[test]
fn a_run_of_cells_that_begins_far_past_storage_reads_zeros() {
    let behaviour = "mem.copy(A as u8, 0xFFFFFFFFFFFFFFF0u64, 4); mem.copy(1u64 << 63, A, 4);
      A = mem.mismatch(A, 0xFFFFFFFFFFFFFFF0u64, 8) as u8;";
    let text = format!(
        "version: 1\nname: far\nradix: 16\nbit_order: left\nprogram_counter: P
registers: {{P: u8, A: {{type: u8, initial: 2}}}}
memories: {{mem: {{type: u8, size: 16, initial: {{0: [1, 1, 1, 1, 1, 1, 1]}}}}}}
cycle: |\n      {behaviour}\n"
    );
    let library = Library::from([("far/machine.yaml", &*text.leak())]);
    let spec = Spec::load(&Folder::built_in("far", &library).unwrap()).unwrap();
    let mut machine = machine(&spec, Policy::Eager);
    machine.run(Limit::steps(1));
    assert_eq!(statistics(&mut machine).unwrap().functions, 1);
    assert_eq!((machine.get("A"), machine.read(5), machine.read(6)), (Ok(4), Ok(0), Ok(1)));
}

#[cfg(target_os = "linux")]
#[test]
fn no_page_is_writable_and_executable() {
    let mut machine = s360(Policy::Eager, COUNTING);
    machine.run(Limit::steps(1000));
    assert!(statistics(&mut machine).unwrap().regions > 0);
    let maps = std::fs::read_to_string("/proc/self/maps").unwrap();
    let anonymous = maps.lines().filter(|line| line.split_whitespace().count() == 5);
    assert!(anonymous.clone().any(|line| line.contains(" r-xp ")), "{maps}");
    assert!(!maps.contains(" rwx"), "{maps}");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "needs Python, and Linux 6.3 or later"]
fn where_code_may_not_be_made_the_command_says_so_once_and_runs() {
    // PR_SET_MDWE, with PR_MDWE_REFUSE_EXEC_GAIN, as hardened services have it.
    let forbid = "import ctypes, os, sys; assert ctypes.CDLL(None).prctl(65, 1, 0, 0, 0) == 0; \
                  os.execv(sys.argv[1], sys.argv[1:])";
    let mut command = std::process::Command::new("python3");
    command.current_dir(support::root()).args(["-c", forbid, env!("CARGO_BIN_EXE_corewright")]);
    command.args(["test", "examples/starter/cases/arithmetic.yaml", "--engine", "jit"]);
    let output = support::with_input(&mut command, "").with_status(0);
    assert!(output.stdout.ends_with(" passed, 0 failed\n"), "{output:?}");
    assert_eq!(output.stderr.matches("the JIT cannot run here").count(), 1, "{output:?}");
}

const INSERT_CHARACTERS: &str = "
instructions:
  - name: Insert Characters under Mask
    syntax: ICM
    format: RS
    match: {op: 0xBF}
    time: 8
    do: |
      let mut next = address;
      let mut inserted = 0u32;
      for n in 0..4 {
        if r3[n] {
          let byte = byte_at(next);
          R[r1].part(8, n) = byte;
          inserted.part(8, next - address) = byte;
          next += 1;
        }
      }
      CC = sign_code(inserted.signed() as i64);
    examples:
      - given: {r1: 2, r3: 0b1010, d2: 0x100, R2: 0x11223344, mem: {0x100: \"AA 55\"}}
        expect: {R2: 0xAA225544, CC: 1}
";

#[test]
#[ignore = "needs ../shared/media/sysres_ss.tap"]
fn a_copy_of_s360_with_a_new_instruction_runs_the_long_job() {
    let scratch = tempfile::tempdir().unwrap();
    let path = |name: &str| scratch.path().join(name).display().to_string();
    corewright(["new", &path("mine"), "--from", &support::machine("s360")]).success();
    std::fs::write(path("mine/system-370.yaml"), INSERT_CHARACTERS).unwrap();
    corewright(["check", &path("mine")]).success();
    let (tape, printer) = (shared("media/sysres_ss.tap"), path("listing.txt"));
    let mut arguments =
        vec!["run".to_owned(), path("mine"), "--script=examples/s360/bos.script".to_owned()];
    for (name, value) in
        [("tape", &*tape), ("deck", "examples/s360/long-fortran.jcl"), ("printer", &printer)]
    {
        arguments.push(format!("--set={name}={value}"));
    }
    corewright(arguments).success();
    let expected = support::root().join("examples/s360/long-fortran.expected");
    let listing = std::fs::read_to_string(printer).unwrap();
    assert!(listing.contains(&std::fs::read_to_string(expected).unwrap()), "{listing}");
}
