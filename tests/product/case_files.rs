//! `corewright test` on failing cases and on bad input.

use crate::support::{Output, corewright};

fn test(cases: &str) -> Output {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("cases.yaml");
    std::fs::write(&file, cases).unwrap();
    corewright(["test", file.to_str().unwrap(), "--machine", "specs/univac490"])
}

#[test]
fn a_failure_shows_both_values_in_the_radix_of_the_machine() {
    let report = test(
        "cases:
          - {name: right, given: {mem: {0: [0o1100000011]}}, expect: {A: 9}}
          - {name: wrong, given: {mem: {0: [0o1100000011]}}, expect: {A: 8, mem: {8: [1]}}}",
    );
    let report = report.with_status(1).stdout;
    assert!(report.starts_with("FAIL wrong ("), "{report}");
    assert!(report.ends_with(
        "cases.yaml:3)
  A: expected 0o0000000010, actual 0o0000000011
  mem[0o10]: expected 0o0000000001, actual 0o0000000000
1 passed, 1 failed\n"
    ));
}

#[test]
fn a_failure_names_its_stage_and_shows_media_text_and_time() {
    let report = test(
        "cases:
          - name: stages
            media: {tape0: {records: ['01 77']}}
            given: {mem: {0: [0o1100000011, 0o1100000012]}}
            expect: {A: 9}
            then:
              - {written: {tape0: {records: [[1, 62]]}}, prints: x, elapsed: 5}
              - {expect: {A: 0}}",
    );
    assert!(report.with_status(1).stdout.ends_with(
        r#"
  in stage 2:
  tape0, from byte 0: expected "02 00 00 00 01 3E 02 00 00 00", actual "02 00 00 00 01 3F 02 00 00 00"
  prints: expected "x", actual ""
  elapsed: expected 5, actual 6
0 passed, 1 failed
"#
    ));
}

#[test]
fn the_time_of_a_stage_passes_in_full_after_a_halt() {
    // The clock first ticks after 976.6 microseconds.
    let report = test(
        "cases:
          - name: a stop
            power_on: true
            given: {mem: {0: [0o6140000000]}}
            time: 976
            halts: true
            expect: {mem: {0o36: [0]}}
            then: [{time: 1, elapsed: 1, expect: {mem: {0o36: [1]}}}]",
    );
    assert_eq!(report.success(), "1 passed, 0 failed\n");
}

#[test]
fn bad_input_is_an_error_and_never_a_pass() {
    for (case, cause) in [
        ("{name: x, expect: {B8: 0}}", "no register or memory `B8`"),
        ("{name: x, given: {B1: 0o100000}, expect: {A: 0}}", "does not fit the 15 bits of B1"),
        ("{name: x, expect: {mem: {0o77777: [0, 0]}}}", "past the end of mem"),
        ("{name: x, expect: {A: 017}}", "could be octal or decimal"),
        ("{name: x, expect: {}}", "expects nothing"),
        ("{name: x, expcet: {A: 0}}", "did you mean `expect`?"),
        ("{expect: {A: 0}}", "this case has no `name`"),
        ("{name: x, then: [{steps: 2}]}", "expects nothing"),
        ("{name: x, halts: true, then: [{power_on: true}]}", "not to a later stage"),
        ("{name: x, halts: true, media: {tape9: {}}}", "there is no device `tape9`"),
        ("{name: x, halts: true, media: {tape0: {text: a, bytes: '00'}}}", "only one of"),
        ("{name: x, halts: true, media: {tape0: {records: ['08']}}}", "pairs of octal digits"),
        ("{name: x, halts: true, media: {tape0: {records: [[64]]}}}", "6 bits of a frame"),
        ("{name: x, halts: true, media: {tape0: {at: 1, records: []}}}", "a drum or disk"),
        ("{name: x, halts: true, media: {reader: {records: [mark]}}}", "not `records`"),
        ("{name: x, halts: true, written: {drum: {records: [mark]}}}", "cannot write this"),
        ("{name: x, halts: true, press: bootstrp}", "did you mean `bootstrap`?"),
        ("{name: x, halts: true, keys: '→'}", "→"),
        ("{name: x, halts: true, processor: 1}", "are 0 to 0"),
        ("{name: x, halts: true, time: -1}", "a time is from 0"),
    ] {
        let error = test(&format!("cases:\n  - {case}\n")).with_status(2).stderr;
        assert!(error.contains(cause) && error.contains("cases.yaml:2:"), "{error}");
    }
    assert!(test("version: 2\ncases: []\n").with_status(2).stderr.contains("version"));
}
