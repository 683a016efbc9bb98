//! Claims about media, consoles, microwords and several processors.

use std::fs;

use pretty_assertions::assert_eq;
use tempfile::TempDir;

use crate::diff::unexplained;
use crate::support::{blocks, corewright};

const RECIPE: &str = "version: 1\nlayout: {witnesses: [{name: list, incomplete: true, opens: '^(?<mnemonic>\\w+) is'}]}\n";

const MACHINE: &str = "
version: 1
name: twin
program_counter: P
processors: 2
registers: {P: u8, A: u8}
memories: {mem: {type: u8, size: 256}}
devices:
  console: {kind: console, charset: ascii, echo: false}
  reader: {kind: card_reader, charset: ascii}
decoders: {execute: {width: 8}}
formats: {basic: {width: 8, fields: {f: 7-0}}}
cycle: execute(mem[P]);
instructions: [{name: Stop, syntax: HLT, match: {f: 0}, do: 'A = processor() + 5; halt();'}]
buttons:
  read_card: {do: 'device_read(READER); A = record_take(READER, 1) as u8;'}
  read_key: {do: 'device_read_key(CONSOLE); A = record_take(CONSOLE, 1) as u8;'}
  print: {do: 'record_put(CONSOLE, A, 1); device_write(CONSOLE);'}
  start_other: {do: start_processor(1);}
";

/// The claim holds of the spec, and fails once that is edited.
#[track_caller]
fn assert_tells_apart(spec: &str, claim: &str, (old, new): (&str, &str)) {
    assert!(spec.contains(old), "{old}");
    for (spec, findings) in
        [(spec, &[][..]), (&spec.replace(old, new), &["line 1 claim different"])]
    {
        let folder = TempDir::new().unwrap();
        let claims = format!("version: 1\nlabelled_by: model\nclaims:\n  - {{at: 1, {claim}}}\n");
        fs::create_dir(folder.path().join("manual")).unwrap();
        for (file, text) in [
            ("machine.yaml", spec),
            ("manual.txt", "HLT is all that there is.\n"),
            ("manual/recipe.yaml", RECIPE),
            ("manual/claims.yaml", &claims),
        ] {
            fs::write(folder.path().join(file), text).unwrap();
        }
        let (spec, manual) = (folder.path().display(), folder.path().join("manual.txt"));
        let command = ["diff", &spec.to_string(), "--manual", manual.to_str().unwrap()];
        assert_eq!(
            unexplained(&corewright([&command[..], &["--only", "1", "--format", "json"]].concat())),
            findings
        );
    }
}

#[test]
fn each_state_has_its_media_mounted_afresh() {
    let claim =
        r#"media: {reader: "B\nC\n"}, given: {A: any}, do: press_read_card();, then: A == 66"#;
    assert_tells_apart(
        MACHINE,
        claim,
        ("device_read(READER);", "device_read(READER); device_read(READER);"),
    );
}

#[test]
fn a_claim_types_on_the_console() {
    let claim = "prepare: 'let key: u8 = between(65, 90);', do: type_key(key); press_read_key();, then: A == key";
    assert_tells_apart(MACHINE, claim, ("(CONSOLE, 1) as u8", "(CONSOLE, 1) as u8 | 1"));
}

#[test]
fn a_claim_sees_what_was_printed_in_its_own_state() {
    let claim = "given: {A: {from: 65, to: 89}}, do: press_print(); A += 1; press_print();, \
                 then: [printed(0) == old(A) as u32, printed(1) == A as u32, printed(2) == 0]";
    assert_tells_apart(MACHINE, claim, ("CONSOLE, A, 1", "CONSOLE, A | 1, 1"));
}

#[test]
fn a_claim_reads_the_registers_of_each_processor() {
    let claim = "given: {A: any}, then: [first == 5, A == 6], \
                 do: press_start_other(); step(2); let first = A; on_processor(1);";
    assert_tells_apart(MACHINE, claim, ("processor() + 5", "5"));
}

#[test]
fn a_claim_counts_microwords() {
    let page = blocks("docs/spec-language.md", "yaml");
    let micro = page.iter().find(|block| block.starts_with("# micro/machine.yaml")).unwrap();
    let claim = "do: cycles(2);, then: [ROAR == 7, elapsed() == 1000]";
    let micro = micro.replace("size: 16}", "size: 16, initial: {0: [3, 0, 0, 7, 0, 0, 0, 9]}}");
    assert_tells_apart(&micro, claim, ("ROAR = NEXT;", "ROAR = NEXT | 8;"));
}
