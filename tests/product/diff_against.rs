//! `corewright diff --against`, as a review of an edit.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::diff::{Toy, json, unexplained};
use crate::support::{copy_folder, corewright, edit, root};

#[test]
fn against_shows_what_an_edit_changed_in_behaviour() {
    for (old, new, findings) in [
        ("A += mem[y];", "A = mem[y] + A;", &[][..]),
        ("A += mem[y];", "A += mem[y]; Q = A;", &["ADD behaviour different"]),
        ("time: 12.5", "time: 13", &["ADD time different"]),
        ("{f: 0o20}", "{f: 0o27}", &["ADD code different"]),
        ("P += 1;", "P += 2;", &["cycle behaviour different"]),
    ] {
        assert_eq!(
            unexplained(&Toy::new().with("machine.yaml", old, new).against_original()),
            findings,
            "{new}"
        );
    }
    let rare = Toy::new().with("machine.yaml", "A += mem[y];", "if Q != 0o123456 { A += mem[y]; }");
    assert_eq!(json(&rare.against_original())["unchecked"][0]["subject"], "ADD");
}

/// The unexplained findings and the whole report, for a copy of a spec with some edits.
fn review(machine: &str, edits: &[(&str, &str, &str)]) -> (Vec<String>, Value) {
    let (folder, original) = (TempDir::new().unwrap(), format!("specs/{machine}"));
    // One spec may extend another.
    copy_folder(&root().join("specs"), folder.path());
    let copy = folder.path().join(machine);
    edits.iter().for_each(|(file, old, new)| edit(&copy.join(file), old, new));
    let output =
        corewright(["diff", copy.to_str().unwrap(), "--against", &original, "--format", "json"]);
    (unexplained(&output), json(&output))
}

#[test]
fn against_works_on_a_machine_with_no_manual() {
    let (found, _) =
        review("s360", &[("logical.yaml", "R[r1] ^ word_at(address)", "R[r1] | word_at(address)")]);
    assert_eq!(found, ["X behaviour different"]);
}

#[test]
fn an_edit_of_a_shared_function_is_one_finding_with_its_lines() {
    let (old, new) = ("4 => y_bar().signed() as word,", "4 => y_bar() as word,");
    let (found, report) = review("univac490", &[("instruction-word.yaml", old, new)]);
    assert_eq!(found, ["operand behaviour different"]);
    let finding = &report["findings"][0];
    assert_eq!([&finding["theirs"]["value"], &finding["spec"]["value"]], [old, new]);
    let source =
        std::fs::read_to_string(root().join("specs/univac490/instruction-word.yaml")).unwrap();
    assert_eq!(
        finding["spec"]["line"],
        source.lines().position(|line| line.contains(old)).unwrap() + 1
    );
    assert!(finding["affects"].as_array().unwrap().contains(&json!("ADD.A")), "{finding}");
}

#[test]
fn an_edited_micro_order_is_one_finding_and_a_harmless_one_is_not_blamed() {
    let harmful =
        ("orders-counters.yaml", "if MD_SELECTED { MD = 3; }", "if MD_SELECTED { MD = 15; }");
    let harmless =
        ("orders-counters.yaml", "if MD_SELECTED { MD = 0; }", "if MD_SELECTED { MD &= 0; }");
    let (found, report) = review("ibm2050", &[harmful, harmless]);
    assert_eq!(found, ["UP1 behaviour different"]);
    assert_eq!(report["unchecked"][0]["subject"], "UP0");
}

#[test]
fn an_edited_constant_is_named() {
    let toy = Toy::new().with("machine.yaml", "types:", "constants: {STEP: 1}\ntypes:");
    let toy = toy.with("machine.yaml", "A += mem[y];", "A += mem[y] + STEP;");
    let original = TempDir::new().unwrap();
    copy_folder(&toy.path(""), original.path());
    let toy = toy.with("machine.yaml", "STEP: 1", "STEP: 2");
    let output =
        toy.without_manual(&["--against", original.path().to_str().unwrap(), "--format", "json"]);
    assert_eq!(unexplained(&output), ["STEP behaviour different"]);
    assert_eq!(json(&output)["findings"][0]["affects"], json!(["ADD"]));
}

#[test]
fn every_changed_microword_is_shown_in_its_own_notation() {
    let file = "microprogram-fixed-point.yaml";
    let first = (
        "assuming positive.\n        do: |\n          E 1000",
        "assuming positive.\n        do: |\n          E 1001",
    );
    let second = ("LTR.\n        do: |\n          A L→T", "LTR.\n        do: |\n          A L→R");
    let (found, report) =
        review("ibm2050", &[(file, first.0, first.1), (file, second.0, second.1)]);
    assert_eq!(found, ["ros[280] initial value different", "ros[288] initial value different"]);
    for (finding, starts) in [(0, ["E 1000; ", "E 1001; "]), (1, ["A L→T; ", "A L→R; "])] {
        for (side, start) in ["theirs", "spec"].into_iter().zip(starts) {
            let side = &report["findings"][finding][side];
            assert!(side["value"].as_str().unwrap().starts_with(start), "{side}");
            assert!(
                side["file"].as_str().unwrap().ends_with(file) && side["line"].is_u64(),
                "{side}"
            );
        }
    }
}

#[test]
fn interrupts_events_and_buttons_are_reviewed_too() {
    for (old, new, finding) in [
        ("KEY_ENTRANCE: 0o21", "KEY_ENTRANCE: 0o22", "KEY_ENTRANCE behaviour different"),
        ("schedule(tick, 100000);\"", "schedule(tick, 90000);\"", "tick behaviour different"),
        ("interrupt_request(1)", "interrupt_request(2)", "key behaviour different"),
    ] {
        let (original, copy) = ("tests/product/diff_claims", TempDir::new().unwrap());
        copy_folder(&root().join(original), copy.path());
        edit(&copy.path().join("machine.yaml"), old, new);
        let copy = copy.path().to_str().unwrap();
        assert_eq!(
            unexplained(&corewright(["diff", copy, "--against", original, "--format", "json"])),
            [finding]
        );
    }
}
