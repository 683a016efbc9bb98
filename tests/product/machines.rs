//! What every machine must pass, on both engines.

use crate::support::{self, corewright, engines, files_in, for_each_machine, machine};

for_each_machine!(strict_check, cases, scripts);

fn strict_check(name: &str) {
    assert!(
        corewright(["check", &machine(name), "--strict"]).success().contains("examples passed")
    );
}

fn cases(name: &str) {
    let mut files = files_in(&format!("tests/cases/{name}"), "yaml");
    // These follow IBM's microcode, and are run where its listing is at hand.
    files.retain(|file| !file.ends_with("ibm2050/traces.yaml"));
    for engine in engines(name) {
        let mut command = support::command();
        command.args(["test", "--machine", &machine(name), "--engine", engine]).args(&files);
        assert!(support::with_input(&mut command, "").success().ends_with(" passed, 0 failed\n"));
    }
}

fn scripts(name: &str) {
    let scripts = files_in(&format!("tests/scripts/{name}"), "script");
    assert!(!scripts.is_empty());
    for script in scripts {
        let script = script.to_str().unwrap();
        let play = |engine: &&str| {
            let run = corewright([
                "run",
                &machine(name),
                "--engine",
                engine,
                "--script",
                script,
                "--stats",
            ]);
            let is_guests =
                |line: &&str| line.starts_with("steps ") || line.starts_with("guest time ");
            let counts = Vec::from_iter(run.stderr.lines().filter(is_guests).map(str::to_owned));
            assert_eq!(counts.len(), 2, "{}", run.stderr);
            (counts, run.success())
        };
        let outputs: Vec<_> = engines(name).iter().map(play).collect();
        pretty_assertions::assert_eq!(outputs.first(), outputs.last(), "{script}");
    }
}
