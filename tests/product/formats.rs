//! A sample of each version of each file format of ours. Never change one: add another.

use serde_json::Value;

use crate::support::{corewright, machine};

const SPEC: &str = "tests/formats/spec-1";

#[test]
fn a_version_1_spec_and_case_file_pass() {
    assert!(corewright(["check", SPEC, "--strict"]).success().ends_with("8 examples passed\n"));
    assert_eq!(
        corewright(["test", "tests/formats/cases-1.yaml"]).success(),
        "1 passed, 0 failed\n"
    );
}

#[test]
fn a_version_1_case_file_with_media_and_stages_passes() {
    let file = "tests/formats/cases-1-stages.yaml";
    let report = corewright(["test", file, "--machine", &machine("univac490")]);
    assert_eq!(report.success(), "1 passed, 0 failed\n");
}

#[test]
fn a_version_1_script_runs_a_version_1_image() {
    let printed = corewright(["run", SPEC, "--script", "tests/formats/script-1.script"]).success();
    assert_eq!(printed.trim_end(), "Hello, world!\nHi");
}

#[test]
fn a_version_1_recipe_and_its_kept_facts_check_a_spec() {
    let (spec, manual) = ("tests/formats/recipe-1", "tests/formats/recipe-1/manual.txt");
    for run in [corewright(["diff", spec]), corewright(["diff", spec, "--manual", manual])] {
        assert!(run.success().contains("meaning: 3 checked by execution"));
    }
}

#[test]
fn a_version_1_claim_file_and_its_kept_statements_check_a_spec() {
    let (spec, manual) = ("tests/formats/claims-1", "tests/formats/claims-1/manual.txt");
    for run in [corewright(["diff", spec]), corewright(["diff", spec, "--manual", manual])] {
        assert!(run.success().contains("4 written claims and 5 read by pattern were run"));
    }
}

/// Later reports may have more keys, and word their values otherwise.
fn assert_keeps_shape(old: &Value, new: &Value, path: &str) {
    assert_eq!(std::mem::discriminant(old), std::mem::discriminant(new), "at {path}");
    for (key, value) in old.as_object().into_iter().flatten() {
        let kept = new.get(key).unwrap_or_else(|| panic!("{path} has lost `{key}`"));
        assert_keeps_shape(value, kept, &format!("{path}.{key}"));
    }
    if let Some(first) = old.get(0) {
        assert_keeps_shape(first, &new[0], &format!("{path}[0]"));
    }
}

#[test]
fn a_tool_that_reads_a_version_1_report_finds_all_its_keys() {
    let (spec, manual) = ("tests/formats/recipe-1", "tests/formats/report-1-manual.txt");
    let run = corewright(["diff", spec, "--manual", manual, "--format", "json"]).with_status(1);
    let [old, new] = [include_str!("../formats/report-1.json"), &run.stdout]
        .map(|text| serde_json::from_str(text).unwrap());
    assert_keeps_shape(&old, &new, "report");
}

#[test]
fn version_1_microroutines_are_placed() {
    let file = "tests/formats/microroutines-1.yaml";
    let tables = corewright(["disasm", &machine("ibm2050"), "--ros", file]).success();
    assert!(tables.contains("0x21D") && tables.contains("HOT1→ADDER"), "{tables}");
}

#[test]
fn a_version_1_snapshot_goes_on() {
    let printed = corewright(["run", SPEC, "tests/formats/snapshot-1.snapshot"]).success();
    assert_eq!(printed, "llo, world!\n");
}
