//! Runs end when they should, and only then.

use std::fs;
use std::process::Stdio;

use corewright_runtime::{Limit, Snapshot, Stop};

use crate::support::{self, command, corewright, machine, with_input};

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

#[test]
fn a_closed_stream_is_no_cause_for_a_panic() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    let hello = ["examples/starter", "examples/starter/programs/hello.asm"];
    let commands: [(&[&str], [i32; 2]); 8] = [
        (&["run", hello[0], hello[1]], [2, 0]),
        (&["run", hello[0], hello[1], "--trace"], [2, 2]),
        (&["run", hello[0], hello[1], "--stats", "--max-steps", "20"], [2, 1]),
        (&["run", "nothing", hello[1]], [2, 2]),
        (&["check", hello[0]], [2, 0]),
        (&["doc", hello[0], "-o", &path("pages")], [0, 0]),
        (&["new", &path("new")], [0, 0]),
        (&["man"], [2, 0]),
    ];
    for (arguments, statuses) in commands {
        for (closes_stdout, status) in [true, false].into_iter().zip(statuses) {
            let (mut command, (_, closed)) = (command(), std::io::pipe().unwrap());
            command
                .args(arguments)
                .stdin(Stdio::null())
                .stdout(Stdio::null())
                .stderr(Stdio::null());
            if closes_stdout {
                command.stdout(closed)
            } else {
                command.stderr(closed)
            };
            assert_eq!(command.status().unwrap().code(), Some(status), "{arguments:?}");
            fs::remove_dir_all(path("new")).ok();
        }
    }
}

#[test]
fn a_line_that_is_too_long_is_refused_whole() {
    let long = " ".repeat(1 << 20);
    let commands = format!("echo{long}set A 1\nassert A == 0\necho goes on\n");
    let said = with_input(command().args(["debug", "examples/starter"]), &commands).with_status(2);
    let refusal = "a line may have at most 1048576 bytes";
    let expected = format!("error: line 1: {refusal}\ngoes on\nerror: 1 of the commands failed\n");
    assert_eq!(said.stderr, expected);

    let echo = ["run", &machine("univac490"), "examples/univac490/echo.asm"];
    let said = with_input(command().args(echo), &format!("A\nB{long}\n")).with_status(2);
    assert_eq!(said.stderr, format!("error: standard input, line 2, {refusal}\n"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_hang_up_ends_a_run_in_good_order_unless_it_is_under_nohup() {
    use std::io::{BufRead, BufReader, Write};
    use std::process::Command;

    for (wrapper, status) in [(&["nohup"][..], 0), (&["env", "--default-signal=HUP"], 130)] {
        let mut command = Command::new(wrapper[0]);
        command.args(&wrapper[1..]).arg(env!("CARGO_BIN_EXE_corewright"));
        command.args(["debug", "tests/scribe"]).current_dir(support::root());
        command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut input = child.stdin.take().unwrap();
        writeln!(input, "echo ready").unwrap();
        BufReader::new(child.stderr.as_mut().unwrap()).lines().next();
        let signal = format!("kill -HUP {}", child.id());
        assert!(Command::new("sh").args(["-c", &signal]).status().unwrap().success());
        if status == 0 {
            writeln!(input, "step 5000\nquit").unwrap();
        }
        assert_eq!(child.wait().unwrap().code(), Some(status));
    }
}
