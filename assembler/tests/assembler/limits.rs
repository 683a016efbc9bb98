//! Sources past the stated limits, damaged sources, and sources as people save them.

use corewright_assembler::Assembler;
use corewright_runtime::text::decode;
use fastrand::Rng;

use crate::support::{
    DIALECTS, assemble, assert_comes_back, assert_refuses, machine, toy, toy_with, workspace,
};

/// The example programs of a dialect's machine.
fn examples(folder: &str) -> Vec<String> {
    let name = folder.rsplit('/').next().unwrap();
    let entries = workspace().join("examples").join(name).read_dir().into_iter().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "asm"));
    paths.sort();
    paths.iter().map(|path| std::fs::read_to_string(path).unwrap()).collect()
}

#[test]
fn each_limit_is_named_when_it_is_passed() {
    assert_refuses(
        &toy(),
        &[
            (&format!("DATA {}1", "(".repeat(100_000)), "nested at most 64 deep"),
            (&format!("DATA {}1", "-".repeat(100_000)), "nested at most 64 deep"),
            ("DATA 1 << 200", "more than 127 bits"),
            (&"FOO 1\n".repeat(1000), "850 more statements have errors"),
        ],
    );
    assert_refuses(
        &machine("specs/univac1108"),
        &[
            (" DO 100000 , DO 100000 ,", "macros and repeats may make at most"),
            (" L A0,((((((1))))))", "literals may be nested at most 4 deep"),
        ],
    );
    let endless = Assembler::new(&toy_with("assembler: {macros: {M: {is: [M, M]}}}")).unwrap();
    assert_refuses(&endless, &[("M", "nested at most 16 deep")]);
}

#[test]
fn examples_come_back_and_give_one_image_however_they_are_saved() {
    for folder in DIALECTS {
        let assembler = machine(folder);
        for source in examples(folder) {
            let clean = assemble(&assembler, &source).unwrap().image;
            assert_comes_back(&assembler, &clean);
            let utf16 =
                format!("\u{feff}{source}").encode_utf16().flat_map(u16::to_le_bytes).collect();
            let saved: [Vec<u8>; 4] = [
                utf16,
                source.replace('\n', "  \r\n").into(),
                source.replace('\n', "\n\u{c}").into(),
                source.trim_end().into(),
            ];
            for bytes in saved {
                assert_eq!(assemble(&assembler, &decode(&bytes)).unwrap().image, clean);
            }
        }
    }
}

#[test]
fn damaged_sources_are_refused_or_come_back() {
    let pieces = [
        "(",
        ")",
        ",",
        "'",
        "\"",
        "*",
        ".",
        "#",
        "=",
        "-",
        "+",
        " ",
        "\n",
        "\t",
        "é",
        "$",
        ";",
        "0",
        "9",
        "99999999999999999999",
        "0x7FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF",
        "L",
        "D",
        "E",
        "\n ORG ",
        "\n END ",
        "\n RES ",
        "\n ALIGN ",
        "\nF FORM ",
        "\n USING ",
        "\n LTORG\n",
        "$(",
        "\0",
        "&",
        "\n MEND\n",
        "\n MACRO\n",
        "L.",
    ];
    let mut random = Rng::with_seed(1108);
    let (mut accepted, mut refused) = (0, 0);
    for folder in DIALECTS {
        let assembler = machine(folder);
        let mut sources = examples(folder);
        sources.extend(crate::documents::examples_for(folder));
        for source in sources.iter().cycle().take(40) {
            let mut characters: Vec<_> = source.chars().collect();
            for _ in 0..random.usize(1..6) {
                let start = random.usize(..characters.len());
                let end = characters.len().min(start + random.usize(..3));
                characters.splice(start..end, random.choice(pieces).unwrap().chars());
            }
            match assemble(&assembler, &String::from_iter(characters)) {
                Ok(assembly) => {
                    assert_comes_back(&assembler, &assembly.image);
                    accepted += 1;
                }
                Err(report) => refused += usize::from(report.to_string().contains("test.asm:")),
            }
        }
    }
    assert!(accepted > 0 && refused > 50, "{accepted} accepted, {refused} refused");
}
