//! Source as it comes from card decks, old disks and web pages gives the same program as clean source.

use crate::support::{assert_refuses, cells, machine, toy, workspace};

/// Each sample as it is, and with its statements cut to fit a card.
fn samples() -> impl Iterator<Item = (corewright_assembler::Assembler, Vec<String>)> {
    ["univac490", "univac1108", "uyk7", "b5500", "s360"].into_iter().map(|name| {
        let path = workspace().join(format!("examples/{name}/primes.asm"));
        let source = std::fs::read_to_string(path).unwrap();
        let cards = source.lines().map(|line| line.chars().take(70).collect()).collect();
        (machine(&format!("specs/{name}")), cards)
    })
}

#[test]
fn sequence_fields_change_nothing_in_any_dialect() {
    let fields: [fn(usize) -> String; 7] = [
        |card| format!("{:08}", 10 * card),
        |card| format!("PRM{card:05}"),
        |card| format!("PRM {card:03}"),
        |card| format!("{:8}", 10 * card),
        |card| format!("PRM-{card:04}"),
        |_| "PRIMES".to_owned(),
        |card| if card % 3 == 0 { format!("{card:08}") } else { String::new() },
    ];
    for (assembler, cards) in samples() {
        let clean = cells(&assembler, &cards.join("\n"));
        for field in fields {
            let numbered =
                cards.iter().zip(1..).map(|(text, n)| format!("{text:72}{}\n", field(n)));
            assert_eq!(cells(&assembler, &String::from_iter(numbered)), clean, "{}", field(3));
        }
    }
}

#[test]
fn a_statement_may_fill_its_card_or_reach_its_number_by_tabs() {
    let full = format!("{:>72}00000020", "DATA 1,2");
    let deck = format!("{:72}00000010\n{full}\n DATA 3{}00000030\n", " DATA 0", "\t".repeat(9));
    assert_eq!(cells(&toy(), &deck), [0, 1, 2, 3]);
}

#[test]
fn a_short_number_far_from_its_statement_is_no_operand() {
    let deck = format!("{:72}10\n{:72}100\n DATA 3\n", " HLT", "");
    assert_eq!(cells(&toy(), &deck), cells(&toy(), " HLT\n DATA 3"));
}

#[test]
fn operands_that_run_past_column_72_are_kept() {
    for (start, end) in
        [(" DATA 1,", "00000002"), (" DATA 0 + 1, 1 +", "00000001"), (" DATA 1,", "2")]
    {
        assert_eq!(cells(&toy(), &format!("{start:72}{end}\n").repeat(2)), [1, 2, 1, 2]);
    }
    assert_eq!(cells(&toy(), &format!("{:>71} 00000002\n DATA 3", "DATA")), [2, 3]);
}

#[test]
fn no_break_spaces_are_blanks_even_in_text() {
    for (assembler, cards) in samples() {
        let source = cards.join("\n");
        let pasted = source.replace(' ', "\u{a0}").replace('\n', "\n\u{200b}");
        assert_eq!(cells(&assembler, &pasted), cells(&assembler, &source));
    }
}

#[test]
fn a_ctrl_z_with_text_after_it_is_named_with_its_place() {
    let source = " DATA 1\n\x1a DATA 2\n";
    assert_refuses(
        &toy(),
        &[(source, "a Ctrl-Z marks the end of the file"), (source, "test.asm:2:1")],
    );
}
