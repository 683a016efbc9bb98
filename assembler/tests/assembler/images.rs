//! The image format.

use corewright_assembler::Image;
use corewright_generator::diagnostic::SourceFile;
use pretty_assertions::assert_eq;

use crate::support::{image, machine, toy};

/// Every later release must read this.
const VERSION_1: &str = include_str!("version-1.image");
const SOURCE: &str = "ORG 8\nsize = 2\ngo: ADD table\ntable: DATA 1, size\nEND go";

#[test]
fn a_version_2_image_has_the_lines_of_macros() {
    let stored = include_str!("../../../tests/formats/image-2.image");
    let image = Image::read(stored).unwrap();
    assert_eq!(Vec::from_iter(image.lines[0].places()), [(0, 4), (0, 2)]);
    let source = "STOP MACRO\n HLT\n ENDM\n STOP";
    assert_eq!(crate::support::image(&crate::support::toy(), source).write(), stored);
    assert!(Image::read(&stored.replace("[[0,2]]", "[[1,2]]")).unwrap_err().contains("no file"));
}

#[test]
fn a_version_1_image_is_read_and_is_what_is_written() {
    let image = image(&toy(), SOURCE);
    assert_eq!(Image::read(VERSION_1).unwrap(), image);
    assert_eq!(image.write(), VERSION_1);
}

#[test]
fn addresses_lead_to_labels_and_lines() {
    let image = Image::read(VERSION_1).unwrap();
    assert_eq!(image.symbol("TABLE").unwrap().value, 9);
    let label = |address| image.label_at(address).map(|symbol| symbol.name.as_str());
    assert_eq!([label(7), label(8), label(10)], [None, Some("go"), Some("table")]);
    let line = |address| image.line_at(address).map(|line| line.line);
    assert_eq!([line(7), line(8), line(10), line(11)], [None, Some(3), Some(4), None]);
}

#[test]
fn a_bad_image_is_refused_with_the_cause() {
    let table = [
        (VERSION_1.replace("\"version\":1", "\"version\":3"), "has version 3"),
        (VERSION_1[..150].to_owned(), "damaged"),
        (VERSION_1.replace("131081", "262144"), "more bits"),
        (VERSION_1.replace("\"file\":0", "\"file\":1"), "no file"),
        (
            VERSION_1.replace("{\"address\":8,\"cells\"", "{\"address\":4095,\"cells\""),
            "past the end",
        ),
        (SOURCE.to_owned(), "not an image"),
    ];
    for (text, cause) in table {
        let report = toy().read_image(&SourceFile::new("bad", text)).unwrap_err().to_string();
        assert!(report.contains(cause), "{report}");
    }
    let report = machine("specs/s360").read_image(&SourceFile::new("toy", VERSION_1)).unwrap_err();
    assert!(report.to_string().contains("the image is for toy"), "{report}");
}
