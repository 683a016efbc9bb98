//! Snapshot files outlive releases, additions to a spec and corrections of its microcode.

use std::fs;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use corewright_runtime::{Limit, Snapshot};
use fastrand::Rng;

use crate::support::{
    Output, command, copy_folder, corewright, edit, engines, files_in, for_each_machine, machine,
    root, shared, spec, with_input,
};

for_each_machine!(
    released_samples_go_on,
    samples_go_on_in_a_machine_that_has_grown,
    damaged_samples_never_panic
);

fn samples(name: &str, extension: &str) -> Vec<PathBuf> {
    let samples = files_in(&format!("tests/formats/snapshots-1/{name}"), extension);
    assert!(samples.len() >= 2);
    samples
}

fn play(machine: &str, script: &Path, options: &[&str]) -> Output {
    with_input(command().args(["run", machine, "--script"]).arg(script).args(options), "")
}

fn released_samples_go_on(name: &str) {
    for script in samples(name, "script") {
        for engine in engines(name) {
            play(&machine(name), &script, &["--engine", engine]).success();
        }
    }
}

/// A spec that extends a machine.
fn extension(folder: &Path, name: &str, additions: &str) -> String {
    let base = root().join("specs").join(name);
    let spec = folder.join("grown");
    fs::create_dir_all(&spec).unwrap();
    let text = format!("version: 1\nname: grown\nextends: {base:?}\n{additions}");
    fs::write(spec.join("machine.yaml"), text).unwrap();
    spec.display().to_string()
}

/// The new devices come first by name, and so change the number of every other.
fn samples_go_on_in_a_machine_that_has_grown(name: &str) {
    const ADDITIONS: &str = "registers: {ADDED: {type: u8, initial: 0o52}}\n\
        memories: {added: {type: u8, size: 4, initial: {1: [7]}}}\n\
        devices: {a_drum: {kind: drum, size: 8, scratch: true}, a_tape: {kind: tape}}\n";
    let folder = tempfile::tempdir().unwrap();
    let grown = extension(folder.path(), name, ADDITIONS);
    for sample in samples(name, "snapshot") {
        let migrated = Snapshot::from_bytes(&fs::read(&sample).unwrap()).unwrap().to_bytes();
        assert!(migrated.starts_with(b"corewright-snapshot 2 "));
        let script = fs::read_to_string(sample.with_extension("script")).unwrap();
        let script = format!(
            "set ADDED 1\nset added[0] 1 1\n{script}assert ADDED == 0o52\nassert added[0] == 0 7\n"
        );
        fs::write(folder.path().join("grown.script"), script).unwrap();
        fs::write(folder.path().join(sample.file_name().unwrap()), migrated).unwrap();
        play(&grown, &folder.path().join("grown.script"), &[]).success();
    }
}

#[test]
fn a_device_that_is_added_to_a_busy_machine_works_on_its_channel() {
    let folder = tempfile::tempdir().unwrap();
    let additions = "devices: {a_typer: {kind: console, charset: fieldata, connected: 8}}\n";
    let grown = extension(folder.path(), "univac490", additions);
    let sample = "tests/formats/snapshots-1/univac490/reading-tape.snapshot";
    // OUT.C10.W(200) sends the letters H and I, and a jump to itself waits.
    let commands = "wait halt\nset mem[0o200] 0o0030100300\nset mem[0o300] 0o15 0o16\n\
        set mem[0o400] 0o7443000200 0o6100000401\nstart 0o400\nwait \"HI\" on a_typer within 1s\n";
    assert_eq!(debug(&grown, &[sample], commands).success().trim_end(), "HI");
}

#[test]
fn files_and_replies_stay_with_their_devices_when_others_are_added() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    let (file, listing, whole) = (path("saved"), path("listing.txt"), path("whole.txt"));
    let (name, program) = (machine("s360"), "examples/s360/primes.asm");
    corewright(["run", &name, program, "--attach", &format!("printer={whole}")]).success();
    let grown = extension(folder.path(), "s360", "devices: {a_tape: {kind: tape}}\n");
    debug(&name, &[program], &format!("attach printer {listing:?}\nstep 6000\nsave {file:?}\n"))
        .success();
    corewright(["run", &grown, &file]).success();
    assert_eq!(fs::read_to_string(listing).unwrap(), fs::read_to_string(whole).unwrap());

    let (name, program) = (machine("univac490"), "examples/univac490/primes.asm");
    let grown = extension(folder.path(), "univac490", "devices: {a_tape: {kind: tape}}\n");
    let file = path("typing");
    debug(&name, &[program], &format!("reply \"997\" \"OK\"\nwait \"11\"\nsave {file:?}\n"))
        .success();
    // The keys of the reply wait in the console.
    debug(&grown, &[&file], &format!("wait halt\nsave {file:?}\n")).success();
    assert!(fs::read_to_string(file).unwrap().contains(r#"[{"Code":20},{"Code":16},"Return"]"#));
}

#[test]
fn a_version_2_sample_goes_on() {
    let printed = corewright(["run", "tests/formats/spec-1", "tests/formats/snapshot-2.snapshot"]);
    assert_eq!(printed.success(), "llo, world!\n");
}

fn debug(machine: &str, arguments: &[&str], commands: &str) -> Output {
    with_input(command().args(["debug", machine]).args(arguments), commands)
}

#[test]
fn a_device_that_has_gone_or_changed_its_size_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let (spec, file) = (folder.path().join("spec"), folder.path().join("saved"));
    copy_folder(&root().join("examples/starter"), &spec);
    let devices = "devices:\n  disk: {kind: disk, block: 4, size: 100}\n  spare: {kind: tape}\n  \
        cards: {kind: card_reader, charset: ascii}\n  reel: {kind: tape}\n  other: {kind: drum, size: 1}\n";
    fs::write(spec.join("more.yaml"), devices).unwrap();
    let (name, file) = (spec.to_str().unwrap(), file.to_str().unwrap());
    debug(name, &[], &format!("save {file:?}\n")).success();
    for (old, new) in [
        ("size: 100", "size: 50"),
        ("  spare: {kind: tape}\n", ""),
        ("charset: ascii", "charset: ascii, columns: 90"),
        ("reel: {kind: tape", "reel: {kind: tape, bits: 6"),
        ("kind: drum", "kind: disk"),
    ] {
        edit(&spec.join("more.yaml"), old, new);
    }
    let refusal = corewright(["run", name, file]).with_status(2).stderr;
    for difference in [
        "device cards: 80 columns of 8 bits in the snapshot, but 90 columns of 8 bits here",
        "device disk: 100 blocks of 4 frames of 8 bits in the snapshot, but 50 blocks of 4",
        "device other: a drum in the snapshot, but a disk here",
        "device reel: frames of 8 bits in the snapshot, but frames of 6 bits here",
        "device spare: only in the snapshot",
    ] {
        assert!(refusal.contains(difference), "{refusal}");
    }
}

#[test]
fn a_released_snapshot_whose_deck_no_longer_fits_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let wider = extension(folder.path(), "univac1108", "devices: {reader: {columns: 90}}\n");
    let sample = "tests/formats/snapshots-1/univac1108/reading-a-card.snapshot";
    let refusal = corewright(["run", &wider, sample]).with_status(2).stderr;
    assert!(
        refusal.contains("device reader: its medium in the snapshot does not fit 90 columns"),
        "{refusal}"
    );
}

#[test]
fn a_snapshot_runs_on_the_microcode_that_is_given_now() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    let (source, file) = (path("x.asm"), path("saved"));
    fs::write(&source, "X START 1024\nBEGIN LA 1,1\n DC X'0D12'\n END BEGIN\n").unwrap();
    debug(&machine("ibm2050"), &[&source], &format!("step 1\nsave {file:?}\n")).success();

    // This spec adds the routine for operation code 0D.
    let run =
        debug("examples/ibm2050/exchange", &[&file], "step 1\nassert R2 == 1\n").with_status(0);
    assert!(
        run.stderr.contains("warning: the snapshot goes on with the microcode that is given now"),
        "{run:?}"
    );

    // Going back is no load: it undoes a change of the control store, and warns of nothing.
    let commands = "step 0\nset ros[0xFFF] 1\nmicrostep 1\nset ros[0xFFF] 2\nmicrostep 1\nmicroback 2\nassert ros[0xFFF] == 1\n";
    let run = debug(&machine("ibm2050"), &[&file], commands).with_status(0);
    assert!(!run.stderr.contains("warning"), "{run:?}");
}

#[test]
#[ignore = "needs ../shared/media/2050-ros.txt"]
fn a_snapshot_moves_to_a_listing_and_keeps_it_unless_another_is_given() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    let (source, first, second) = (path("x.asm"), path("first"), path("second"));
    // The built-in microprogram cannot multiply.
    fs::write(&source, "X START 1024\nBEGIN LA 3,3\n MR 2,3\n MR 2,3\n END BEGIN\n").unwrap();
    let (name, ros) = (machine("ibm2050"), shared("media/2050-ros.txt"));
    debug(&name, &[&source], &format!("step 1\nsave {first:?}\n")).success();
    debug(&name, &[&first, "--ros", &ros], &format!("step 1\nassert R3 == 9\nsave {second:?}\n"))
        .success();
    let run = debug(&name, &[&second], "step 1\nassert R3 == 81\n").with_status(0);
    assert!(run.stderr.contains("the microprogram that it was saved with"), "{run:?}");
}

/// A file with a true check sum, so that damage gets past it.
fn sealed(version: u8, body: &str) -> Vec<u8> {
    let mix = |sum: u64, byte: u8| (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    let sum = body.trim_ascii().bytes().fold(0xCBF2_9CE4_8422_2325, mix);
    format!("corewright-snapshot {version} {sum:016x}\n{body}").into_bytes()
}

/// Changes the values of a few keys. Choosing by key keeps the many cells of storage from taking it all.
fn damage(body: &str, rng: &mut Rng) -> String {
    const ODD: &str = "0 1 2 3 7 63 64 127 128 254 255 256 4096 65535 16777215 16777216 4294967295 \
        1073741824 9223372036854775807 18446744073709551615 -1 true false null [] {} \"\"";
    let mut body = body.to_owned();
    for _ in 0..rng.usize(1..=3) {
        let keys = Vec::from_iter(body.match_indices("\":").map(|(at, _)| at + 2));
        let value_at = |key: usize| {
            let start = key + body[key..].find(|c| c != '[').unwrap_or(0);
            start..start + body[start..].find([',', ']', '}']).unwrap_or(0)
        };
        let (place, other) = (
            value_at(rng.choice(&keys).copied().unwrap()),
            value_at(keys[rng.usize(..keys.len())]),
        );
        let value = match &body[place.clone()] {
            _ if rng.u8(..8) == 0 => body[other].to_owned(),
            "true" => "false".to_owned(),
            "false" => "true".to_owned(),
            _ => ODD.split(' ').nth(rng.usize(..ODD.split(' ').count())).unwrap().to_owned(),
        };
        body.replace_range(place, &value);
    }
    body
}

/// Whatever is accepted must run and be saved again. `FUZZ_FACTOR=100` makes a longer search.
fn damaged_samples_never_panic(name: &str) {
    let factor = std::env::var("FUZZ_FACTOR").map_or(1, |factor| factor.parse().unwrap());
    let mut machine = spec(&format!("specs/{name}")).machine();
    let (mut accepted, mut refused, mut panics) = (0, 0, Vec::new());
    for sample in samples(name, "snapshot") {
        let released = fs::read(&sample).unwrap();
        machine.restore(&Snapshot::from_bytes(&released).unwrap()).unwrap();
        for (version, file) in [(1, released), (2, machine.snapshot().to_bytes())] {
            let body = String::from_utf8(file).unwrap().split_once('\n').unwrap().1.to_owned();
            for seed in 0..20 * factor {
                let file = sealed(version, &damage(&body, &mut Rng::with_seed(seed)));
                let outcome = catch_unwind(AssertUnwindSafe(|| {
                    Snapshot::from_bytes(&file).and_then(|it| machine.restore(&it)).map(|()| {
                        let until = machine.now().saturating_add(100_000_000);
                        machine.run(Limit::cycles(300).until(until));
                        machine.snapshot().to_bytes()
                    })
                }));
                match outcome {
                    Ok(Ok(_)) => accepted += 1,
                    Ok(Err(_)) => refused += 1,
                    Err(_) => {
                        panics.push(format!("{}, version {version}, seed {seed}", sample.display()))
                    }
                }
            }
        }
    }
    println!("{accepted} accepted, {refused} refused");
    assert!(panics.is_empty(), "{}", panics.join("\n"));
    assert!(accepted > 0 && refused > 0);
}
