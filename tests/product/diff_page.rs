//! The diff's report as a page, in a browser.

use std::path::Path;

use crate::diff::Toy;
use crate::diff_claims;
use crate::support::dom_in_chromium;

/// The page after its script has run.
fn in_chromium(page: &Path, fragment: &str) -> String {
    dom_in_chromium(format!("file://{}#{fragment}", page.display()))
}

#[test]
#[ignore = "needs chromium"]
fn the_page_filters_and_keeps_the_manuals_text_as_text() {
    let toy = Toy::new().with("manual.txt", "21 SUB 12", "21 SUB 14").with(
        "manual.txt",
        "Stop the computer",
        "Stop <script>document.body.remove()</script>",
    );
    std::fs::write(toy.path("diff.html"), toy.diff(&["--format", "html"]).with_status(1).stdout)
        .unwrap();
    let page = in_chromium(&toy.path("diff.html"), "show=unexplained");
    assert!(
        page.contains("1 of 5 shown") && page.contains("data-state=\"unexplained\"><h2>SUB"),
        "{page}"
    );
    assert!(
        page.contains("Stop &lt;script&gt;") && page.contains("<pre>A - (y) → A</pre>"),
        "{page}"
    );
    assert!(in_chromium(&toy.path("diff.html"), "search=selective").contains("1 of 5 shown"));
}

#[test]
#[ignore = "needs chromium"]
fn the_whole_text_is_filtered_by_standing_and_by_kind_of_finding() {
    let toy = diff_claims::Toy::kept().with("machine.yaml", "2 => A[17]", "2 => A[16]");
    let page = toy.path("diff.html");
    std::fs::write(&page, toy.diff(&["--format", "html"]).with_status(1).stdout).unwrap();
    for (address, shown) in [
        ("", "17 of 17"),
        ("view=text&show=claim,unchecked", "5 of 17"),
        ("kind=claim: different", "2 of 17"),
        ("of-ADD", "3 of 3"),
    ] {
        assert!(in_chromium(&page, address).contains(&format!(">{shown} shown<")), "{address}");
    }
}

#[test]
fn each_statement_stands_beside_what_checks_it() {
    let page = diff_claims::Toy::kept().diff(&["--format", "html"]).success();
    let row = |id: &str| {
        page.split("<div class=\"statement ")
            .find(|row| row.contains(&format!("id=\"at-{id}\"")))
            .unwrap()
    };
    for (id, standing, text, check) in [
        ("2", "not_behaviour", "grey cabinet", "data-state=\"not_behaviour\""),
        ("3", "pattern", "20 ADD 12 usec", "code f=20"),
        ("4.1", "claim", "is added to A.", "then: A == old(A + mem[y])"),
        ("9", "pattern", "skip if A is negative", "href=\"#at-8\""),
        ("15", "not_implemented", "A bell rings", "there is no cabinet"),
    ] {
        assert!(
            row(id).starts_with(standing) && row(id).contains(text) && row(id).contains(check),
            "{}",
            row(id)
        );
    }
}

#[test]
fn a_passage_is_shown_whole_and_no_further() {
    let long = format!("{}\nThe last remark.\n## JUMPING\nOf jumps.", "A remark.\n".repeat(80));
    let toy = Toy::new().with("manual.txt", "## JUMPING", &long);
    let toy = toy.with(
        "manual/recipe.yaml",
        "      formulas:",
        "      shown_to: ^JUMPING\n      formulas:",
    );
    let page = toy.diff(&["--format", "html"]).success();
    assert!(page.contains("<pre>The last remark.</pre>") && !page.contains("<pre>Of jumps.</pre>"));
}
