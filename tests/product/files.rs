//! What the commands do to the user's files, and what they refuse to do.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::{Child, Stdio};

use corewright_runtime::Snapshot;
use pretty_assertions::assert_eq;

use crate::support::{Output, command, copy_folder, root, with_input};

/// A folder with `tests/scribe`, which writes a block of ten bytes and a line at each step, and
/// the starter machine with a program.
struct Desk(tempfile::TempDir);

impl Desk {
    fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        copy_folder(&root().join("tests/scribe"), &desk.path("scribe"));
        copy_folder(&root().join("examples/starter"), &desk.path("starter"));
        fs::copy(desk.path("starter/programs/hello.asm"), desk.path("p.asm")).unwrap();
        desk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn blocks(&self, name: &str) -> u64 {
        self.path(name).metadata().unwrap().len() / 10
    }

    fn run(&self, arguments: &str, input: &str) -> Output {
        with_input(command().current_dir(&self.0).args(arguments.split(' ')), input)
    }

    /// Gives the debugger of the scribe commands, which `;` divides. Returns its warnings.
    #[track_caller]
    fn scribe(&self, arguments: &str, commands: &str) -> String {
        let arguments = format!("debug scribe {arguments}");
        let output = self.run(arguments.trim(), &commands.replace(';', "\n")).with_status(0);
        output.stderr.split_inclusive('\n').filter(|line| line.starts_with("warning")).collect()
    }

    #[track_caller]
    fn refuses(&self, arguments: &str, commands: &str, cause: &str) {
        let said = self.run(arguments, &commands.replace(';', "\n")).with_status(2).stderr;
        assert!(said.contains(cause), "{arguments}: {commands}: {said}");
    }

    /// A debugger that has done the commands, and waits for more.
    fn hold(&self, commands: &str) -> Child {
        let mut command = command();
        command.current_dir(&self.0).args(["debug", "scribe"]);
        command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        writeln!(child.stdin.as_ref().unwrap(), "{}\necho ready", commands.replace(';', "\n"))
            .unwrap();
        let mut lines = BufReader::new(child.stderr.as_mut().unwrap()).lines();
        assert!(lines.any(|line| line.unwrap() == "ready"));
        child
    }
}

#[test]
fn no_output_replaces_an_input_however_it_is_spelt() {
    let desk = Desk::new();
    let source = desk.read("p.asm");
    fs::hard_link(desk.path("p.asm"), desk.path("hard")).unwrap();
    let mut spellings = vec!["p.asm", "./scribe/../p.asm", "hard"];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("p.asm", desk.path("soft")).unwrap();
        spellings.push("soft");
    }
    let cause = "input of this command";
    for name in spellings {
        desk.refuses(&format!("asm starter p.asm -o {name}"), "", cause);
        desk.refuses(&format!("asm starter p.asm -o new --listing {name}"), "", cause);
        desk.refuses("debug starter p.asm", &format!("save {name}"), cause);
        desk.refuses("debug starter p.asm", &format!("write {name} x"), cause);
    }
    assert_eq!((desk.read("p.asm"), desk.path("new").exists()), (source, false));

    let spec = desk.read("scribe/machine.yaml");
    desk.write("s", "step");
    for name in ["s", "scribe/machine.yaml"] {
        let run = "debug scribe --script s";
        desk.refuses(&format!("{run} --attach printer={name}"), "", cause);
        desk.refuses(&format!("{run} --attach tape0={name},new"), "", cause);
        desk.refuses(run, &format!("scratch drum;export drum {name}"), cause);
        assert!(
            desk.scribe("--script s", &format!("attach drum {name};step")).contains("read-only")
        );
    }
    assert_eq!((desk.read("s"), desk.read("scribe/machine.yaml")), ("step".into(), spec));
}

#[test]
fn a_program_that_is_loaded_later_is_an_input_too() {
    let desk = Desk::new();
    let source = desk.read("p.asm");
    desk.write("s", "load p.asm");
    desk.refuses("run scribe --script s --attach printer=p.asm", "", "input of this command");
    desk.run("debug starter p.asm", "save p.snap").success();
    desk.refuses("debug starter p.snap", "write p.asm x", "input of this command");
    desk.refuses("debug starter p.snap", "write p.snap x", "a snapshot that this command loads");
    assert_eq!(desk.read("p.asm"), source);
}

#[test]
fn a_deck_or_result_that_a_script_needs_later_is_safe_unless_it_makes_that_itself() {
    let desk = Desk::new();
    desk.write("kept", "A\nA\n");
    for later in ["attach reader kept", "assert file kept includes ./kept"] {
        desk.write("s", &format!("attach printer kept\nstep\ndetach printer\n{later}"));
        desk.refuses("run scribe --script s", "", "cannot attach kept");
    }
    desk.write(
        "s",
        "write deck X\nattach reader deck\nattach printer out\nstep 2\nassert file kept equals out",
    );
    for _ in 0..2 {
        desk.run("run scribe --script s", "").success();
    }
}

#[test]
fn two_outputs_need_two_files() {
    let desk = Desk::new();
    desk.refuses("asm starter p.asm -o ./x --listing x", "", "the same file as ./x");
    desk.refuses("asm starter p.asm -o x --listing nowhere/x", "", "cannot write nowhere/x");
    assert_eq!(desk.0.path().read_dir().unwrap().count(), 3);
}

#[test]
fn a_run_may_write_again_what_it_wrote_itself() {
    let desk = Desk::new();
    let deck = "write deck A;attach reader deck;step;write deck B;attach reader deck";
    let listing = "attach printer out;step 2;attach printer out;step";
    assert_eq!(desk.scribe("", &format!("{deck};{listing};save s;save s")), "");
    assert_eq!(desk.scribe("s", "step;save s"), "");
    assert_eq!((desk.read("deck"), desk.read("out")), ("B\n".into(), "A\nA\n".into()));
}

#[test]
fn a_medium_is_not_written_over_while_it_is_held_or_afterwards() {
    let desk = Desk::new();
    let mut holder = desk.hold("attach tape0 a.tap;step 3");
    let held = "another run has it attached";
    desk.refuses("asm starter p.asm -o a.tap", "", held);
    for act in
        ["save a.tap", "write a.tap x", "attach printer a.tap", "scratch drum;export drum a.tap"]
    {
        desk.refuses("debug scribe", act, held);
    }
    drop(holder.stdin.take());
    assert!(holder.wait().unwrap().success());
    for act in ["save a.tap", "write a.tap x", "attach printer a.tap"] {
        let commands = format!("attach tape0 a.tap;detach tape0;{act}");
        desk.refuses("debug scribe", &commands, "a deck, tape or disk of this run");
    }
    assert_eq!(desk.blocks("a.tap"), 3);
}

#[test]
fn a_refused_run_has_changed_no_file() {
    let desk = Desk::new();
    desk.write("job", "// JOB X\n");
    desk.write("out", "old listing\n");
    desk.scribe("--attach tape0=a.tap", "step 3");
    let first = "--attach printer=out --attach tape0=a.tap,new --attach tape1=missing.tap";
    desk.refuses(&format!("debug scribe {first} --attach reader=misspelt"), "", "misspelt");
    desk.refuses(&format!("debug scribe {first} --set NOTHING=1"), "", "NOTHING");
    desk.refuses("debug scribe --attach printer=job --attach reader=job", "", "cannot attach job");
    desk.refuses("debug scribe --attach reader=job --attach printer=job", "", "cannot attach job");
    desk.write("s", "attach printer out\nattach tape0 a.tap new\nattach reader misspelt");
    desk.refuses("run scribe --script s", "", "misspelt");
    assert_eq!((desk.read("job"), desk.read("out")), ("// JOB X\n".into(), "old listing\n".into()));
    assert_eq!((desk.blocks("a.tap"), desk.path("missing.tap").exists()), (3, false));

    desk.scribe(first, "");
    assert_eq!(
        (desk.read("out"), desk.blocks("a.tap"), desk.blocks("missing.tap")),
        (String::new(), 0, 0)
    );
}

#[test]
fn a_refused_attach_leaves_the_old_medium_on_its_device() {
    let desk = Desk::new();
    desk.refuses("debug scribe", "attach tape0 a.tap;step;attach tape0 p.asm;step", "p.asm");
    assert_eq!(desk.blocks("a.tap"), 2);
}

#[test]
fn after_going_back_past_a_detach_the_guest_writes_in_the_file_again() {
    let desk = Desk::new();
    let warnings =
        desk.scribe("", "attach tape0 a.tap;step 50;detach tape0;step;back 20;forget;step 69");
    assert_eq!(
        warnings,
        "warning: a.tap goes back with the machine, and loses what the guest wrote later\n"
    );
    assert_eq!(desk.blocks("a.tap"), 100);
}

#[test]
fn an_older_snapshot_does_not_cut_a_tape() {
    let desk = Desk::new();
    desk.scribe("", "attach tape0 a.tap;step 5;save early;step 95;save late");
    assert!(desk.scribe("late", "load early").contains("a.tap holds more"));
    assert_eq!(desk.blocks("a.tap"), 100);

    desk.scribe("early", "step 105");
    assert_eq!(desk.blocks("a.tap"), 110);

    let warnings = desk.scribe("early --attach tape0=a.tap", "set INK 0x42;step 2;save other");
    assert!(warnings.contains("tape0 goes on in a-2.tap"), "{warnings}");
    assert_eq!((desk.blocks("a.tap"), desk.blocks("a-2.tap")), (110, 7));

    assert!(desk.scribe("other --attach tape0=a.tap", "step").contains("has gone on in a-2.tap"));
    assert_eq!((desk.blocks("a.tap"), desk.blocks("a-2.tap")), (110, 8));

    desk.scribe("early", "export tape0 a.tap;step");
    assert_eq!(desk.blocks("a.tap"), 6);
}

#[test]
fn a_run_is_resumed_with_its_first_options() {
    let desk = Desk::new();
    desk.write("deck", "1\n2\n3\n4\n5\n6\n");
    let options = "--attach printer=out --attach tape0=a.tap,new --attach reader=deck";
    desk.scribe(options, "step 3;save s");
    let said =
        desk.run(&format!("debug scribe s {options}"), "step 2\ndevices").with_status(0).stderr;
    assert!(said.contains("5 cards read") && !said.contains("warning"), "{said}");
    assert_eq!((desk.read("out"), desk.blocks("a.tap")), ("A\n".repeat(5), 5));

    desk.write("script", "attach printer out\nstep 4");
    desk.run("run scribe s --script script", "").success();
    assert_eq!((desk.read("out"), desk.blocks("a.tap")), ("A\n".repeat(7), 7));

    // Other files are attached as they are at any time.
    desk.write("deck", "another job\n");
    let arguments = "debug scribe s --attach printer=new --attach reader=deck";
    let said = desk.run(arguments, "devices\nstep").with_status(0).stderr;
    assert!(said.contains("0 cards read"), "{said}");
    assert_eq!((desk.read("out"), desk.read("new")), ("A\n".repeat(7), "A\n".into()));
}

#[test]
fn a_folder_with_a_snapshot_can_be_copied_and_moved() {
    let desk = Desk::new();
    fs::create_dir_all(desk.path("first/saved")).unwrap();
    desk.scribe(
        "--attach tape0=first/a.tap --attach tape1=outside.tap",
        "step 3;save first/saved/s",
    );
    copy_folder(&desk.path("first"), &desk.path("copy"));
    assert_eq!(desk.scribe("copy/saved/s", "detach tape1;step"), "");
    assert_eq!((desk.blocks("first/a.tap"), desk.blocks("copy/a.tap")), (3, 4));

    fs::rename(desk.path("first"), desk.path("scribe/moved")).unwrap();
    assert_eq!(desk.scribe("scribe/moved/saved/s", "step 2"), "");
    assert_eq!((desk.blocks("scribe/moved/a.tap"), desk.blocks("outside.tap")), (5, 5));

    desk.scribe("--attach tape0=b.tap", "step 3;save s");
    fs::copy(desk.path("s"), desk.path("copy/alone")).unwrap();
    assert!(desk.scribe("copy/alone", "step").contains("b.tap is left alone, since it is missing"));
    assert_eq!((desk.blocks("b.tap"), desk.blocks("copy/b-2.tap")), (3, 4));
}

#[test]
fn so_can_one_with_a_snapshot_that_knows_its_files_only_by_their_full_paths() {
    let desk = Desk::new();
    fs::create_dir(desk.path("first")).unwrap();
    desk.scribe("--attach tape0=first/a.tap", "step 3;save first/s");
    let mut snapshot = Snapshot::from_bytes(&fs::read(desk.path("first/s")).unwrap()).unwrap();
    let mut notes: serde_json::Value = serde_json::from_str(&snapshot.notes).unwrap();
    for file in notes["files"].as_object_mut().unwrap().values_mut() {
        let since = serde_json::json!({"secs_since_epoch": 1, "nanos_since_epoch": 0});
        *file = serde_json::json!({"path": file["path"], "since": since});
    }
    snapshot.notes = notes.to_string();
    fs::write(desk.path("first/s"), snapshot.to_bytes()).unwrap();
    copy_folder(&desk.path("first"), &desk.path("copy"));
    assert_eq!(desk.scribe("copy/s", "step") + &desk.scribe("first/s", "step 2"), "");
    assert_eq!((desk.blocks("first/a.tap"), desk.blocks("copy/a.tap")), (5, 4));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error_and_a_snapshot_still_saves_the_medium() {
    let desk = Desk::new();
    desk.refuses(
        "debug scribe",
        "attach printer /dev/full;step 2;save s",
        "cannot write /dev/full",
    );
    desk.scribe("s", "export printer out");
    assert_eq!(desk.read("out"), "A\nA\n");
}

#[test]
#[cfg(unix)]
fn a_file_that_another_program_changes_is_left_to_it() {
    let desk = Desk::new();
    let mut holder = desk.hold("attach tape0 a.tap;attach printer out;step 3");
    fs::remove_file(desk.path("a.tap")).unwrap();
    desk.write("out", "the user's notes\n");
    writeln!(holder.stdin.take().unwrap(), "step").unwrap();
    let said = String::from_utf8(holder.wait_with_output().unwrap().stderr).unwrap();
    assert_eq!(said.matches("another program has changed or removed it").count(), 2, "{said}");
    assert_eq!(
        (desk.read("out"), desk.read("out-2")),
        ("the user's notes\n".into(), "A\n".repeat(4))
    );
    assert_eq!(desk.blocks("a-2.tap"), 4);
}

#[test]
#[cfg(unix)]
fn streams_are_written_and_permissions_kept() {
    use std::os::unix::fs::PermissionsExt;

    let desk = Desk::new();
    let commands = "write /dev/stdout first\nattach printer /dev/stdout\nstep 2";
    assert_eq!(desk.run("debug scribe", commands).success(), "first\nA\nA\n");
    desk.write("x", "");
    fs::set_permissions(desk.path("x"), fs::Permissions::from_mode(0o600)).unwrap();
    desk.run("asm starter p.asm -o x", "").success();
    assert_eq!(desk.path("x").metadata().unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
fn a_spec_that_was_copied_on_windows_finds_the_one_that_it_extends() {
    let desk = Desk::new();
    desk.write("machine.yaml", "version: 1\nname: copy\nextends: \".\\\\starter\"\n");
    assert_eq!(desk.run("run . p.asm", "").success(), "Hello, world!\n");
}
