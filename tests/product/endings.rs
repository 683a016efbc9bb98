//! Runs end when they should, and only then.

use std::fs;

use corewright_runtime::{Limit, Snapshot, Stop};

use crate::support::{self, corewright, machine};

#[test]
fn a_loop_of_interruptions_lets_guest_time_pass() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("file").display().to_string();
    for (name, setup) in
        [("s360", "start 0x400"), ("univac490", "set mem[0] 0o7777777777\nstart 0o1000")]
    {
        fs::write(&file, format!("{setup}\nrun 1ms\nwait halt within 10ms\n")).unwrap();
        let output = corewright(["run", &machine(name), "--script", &file]).with_status(1);
        assert!(output.stderr.contains("0.01 s of guest time ran out"), "{}", output.stderr);
    }
    fs::write(&file, "cases:\n  - {name: loop, given: {IA: 0x400}, time: 100, expect: {R1: 0}}\n")
        .unwrap();
    let report = corewright(["test", &file, "--machine", &machine("s360")]).success();
    assert_eq!(report, "1 passed, 0 failed\n");
}

#[test]
fn the_time_of_such_a_loop_does_not_depend_on_how_the_run_is_cut() {
    let spec = support::spec("specs/univac490");
    let after = |cuts: &[u64]| {
        let mut machine = spec.machine();
        // A few instructions that take time, and then illegal ones.
        machine.load(0o1000, &[0o1100000001; 3]).unwrap();
        machine.load(0, &[0o7777777777]).unwrap();
        machine.start(0o1000).unwrap();
        for &steps in cuts {
            let saved = Snapshot::from_bytes(&machine.snapshot().to_bytes()).unwrap();
            machine = spec.machine();
            machine.restore(&saved).unwrap();
            assert_eq!(machine.run(Limit::steps(steps)), Stop::StepLimit);
        }
        machine.now()
    };
    assert!(after(&[140_000]) > after(&[1000]));
    assert_eq!(after(&[140_000]), after(&[65_535, 1, 40_000, 34_464]));
}
