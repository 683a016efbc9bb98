//! Macros, procedures, conditional assembly and included files.

use std::path::{Path, PathBuf};

use corewright_assembler::{Assembler, Assembly};
use corewright_generator::Report;
use corewright_generator::diagnostic::SourceFile;
use pretty_assertions::assert_eq;

use crate::s360::assert_gives as assert_bytes;
use crate::support::{assemble, assert_gives, assert_refuses, cells, machine, toy};

/// Assembles the first `count` files. The rest are there to be found, and `lib` is a library.
fn with_files(of: &Assembler, count: usize, files: &[(&str, &str)]) -> Result<Assembly, Report> {
    let files = Vec::from_iter(files.iter().map(|&(name, text)| SourceFile::new(name, text)));
    let mut read =
        |path: &Path| files.iter().find(|it| Path::new(&it.name) == path).cloned().map(Ok);
    of.assemble_with(&files[..count], &[PathBuf::from("lib")], &mut read)
}

fn all_cells(assembly: Result<Assembly, Report>) -> Vec<u128> {
    assembly.unwrap().image.segments.into_iter().flat_map(|segment| segment.cells).collect()
}

#[test]
fn the_plain_dialect_has_macros_and_conditions() {
    let count = "DOWN MACRO n\n IF \\n > 0\nL\\CALL: DATA \\n\n DOWN \\n - 1\n ELSE\n DATA 7\n ENDIF\n ENDM\n";
    assert_gives(
        &toy(),
        &[
            (&format!("{count}here: DOWN 2\n DATA here"), &[2, 1, 7, 0]),
            (
                "M MACRO a, b=4\n DATA \\a, \\b\n EXITM\n HLT\n ENDM\n M 1\n M b=2, (3)",
                &[1, 4, 3, 2],
            ),
            ("IF later\n IF 0\n DATA 1\n ENDIF\n DATA 2\n ENDIF\nlater = 1", &[2]),
        ],
    );
    assert_refuses(
        &toy(),
        &[
            ("IF 1\nHLT", "there is no `ENDIF` after this"),
            ("HLT\nENDIF", "there is no `IF` before this"),
            ("M MACRO\nHLT", "there is no `ENDM` after this"),
            ("HLT\nENDM", "there is no `MACRO` before this"),
            ("M MACRO a,a\nENDM", "names two parameters"),
        ],
    );
}

#[test]
fn operands_lists_and_variables() {
    let list = "MACRO\n&L M2 &A,&K=(7,8)\n&N SETA N'&A*16+K'&A\n&S SETA N'&SYSLIST\n\
        &L DC AL1(&N,&A(2),&K(1),&S) R\n MEND\n";
    assert_bytes(&[
        (&format!("{list}B M2 (1,22),X\n m2 (3,4),k=B"), "26160702 25040001"),
        ("LCLA &I\n.A ANOP\n&I SETA &I+1\n DC AL1(&I)\n AIF (&I LT 3).A", "010203"),
        ("GBLC &C(2)\n&C(2) SETC 'ABC'(2,2).'D'\n DC C'&C(2)&C(1)&&'", "C2C3C450"),
        (
            "AIF (T'X EQ 'P' AND L'X EQ 2 AND S'X EQ 1).END\n DC X'0'\n.END ANOP\nX DC P'1.5'",
            "015C",
        ),
        ("MACRO\n OUT\n MACRO\n IN\n DC X'1'\n MEND\n MEND\n OUT\n IN", "01"),
        // Outside macros, a mark that starts no variable is text.
        ("LCLA &A\n DC C'A&B'", "C150C2"),
    ]);
}

#[test]
fn a_mistake_shows_the_chain_of_expansions() {
    let source = " MACRO\n INNER &R\n LR &R,1\n MEND\n MACRO\n OUTER &R\n INNER &R+1\n MEND\n OUTER 1\n OUTER 15";
    let report = assemble(&machine("specs/s360"), source).unwrap_err().to_string();
    let places = ["test.asm:10:", "test.asm:7:", "test.asm:3:", "this stands for `LR 15+1,1`"];
    let places = places.map(|place| report.find(place).unwrap_or_else(|| panic!("{report}")));
    assert!(places.is_sorted() && !report.contains("test.asm:9:"), "{report}");
}

#[test]
fn mistakes_of_the_macro_language() {
    let called = |body: &str| format!(" MACRO\n MAC &P,&K=\n{body}\n MEND\n MAC X\n LR 1,1");
    let table = [
        (" DC A(&Q)", "`&Q` is neither a parameter nor a declared variable"),
        (" AGO .OUT", "no label `.OUT` to go to in this macro"),
        (".A ANOP\n.A ANOP", "`.A` is defined twice"),
        ("&P SETC 'A'", "cannot be set"),
        (" LCLA &A\n&A SETC 'A'", "another kind of variable"),
        (" LCLA &A,&A", "declared twice"),
        (" LCLA &A(2)\n&A(3) SETA 1", "must be from 1 to 2"),
        ("&A SETA &P", "this is `X`, which is not a number"),
        ("&A SETA 65536*65536", "must be from -2147483648"),
        ("&A SETA L'&P", "`X` has no length attribute"),
        ("&C SETC 'A'(0,1)", "text has no part"),
        (" DC A(&P(0))", "must be 1 or more"),
        (" MNOTE 8,'&P IS BAD'", "error: X IS BAD"),
        (" MAC K=1,K=2", "given twice"),
        (".A AGO .A", "branched back too many times"),
        (" MAC", "at most 64 deep"),
        (".A ANOP\n&C SETC 'A'\n.B ANOP\n&C SETC '&C&C'\n AGO .B", "4096 characters"),
        (".A ACTR 9\n AGO .A", "may make at most"),
        (&format!("&A SETA {}1", "(".repeat(9999)), "nested at most 64 deep"),
    ];
    let assembler = machine("specs/s360");
    for (body, expected) in table {
        assert_refuses(&assembler, &[(&called(body), expected)]);
    }
}

#[test]
fn notes_cards_and_the_listing() {
    let source = " MACRO\n MAC &P\n MNOTE 4,'ODD &P'\n PUNCH 'A''&P'\n LR &P,1\n MEND\n MAC 3\n REPRO\n/* &P";
    let assembly = assemble(&machine("specs/s360"), source).unwrap();
    assert_eq!(assembly.punched, ["A'3", "/* &P"]);
    assert!(assembly.warnings.concat().starts_with("warning: ODD 3"));
    let made = assembly.listing.lines().find(|line| line.ends_with("+  LR 3,1"));
    assert!(made.is_some_and(|line| line.contains("1831")), "{}", assembly.listing);
    assert_eq!(assembly.image.lines[0].line, 7);
}

#[test]
fn included_files_and_libraries() {
    let s360 = machine("specs/s360");
    let files = [
        ("first.asm", " MACRO\n OWN\n DC X'4'\n MEND"),
        ("src/main.asm", " COPY PART\n OUTER\n OWN\n COPY PART"),
        ("src/part.cpy", " DC X'1'"),
        ("lib/PART", " DC X'FF'"),
        ("lib/OUTER", " MACRO\n OUTER\n DC X'2'\n INNER\n MEND\n END"),
        ("lib/inner.mac", " MACRO\n INNER\n DC X'3'\n MEND"),
    ];
    assert_eq!(all_cells(with_files(&s360, 2, &files)), [1, 2, 3, 4, 1]);
    let image = with_files(&s360, 2, &files).unwrap().image;
    assert_eq!(image.files[image.lines[0].file], "src/part.cpy");
    let refusal = |files| with_files(&toy(), 1, files).unwrap_err().to_string();
    assert!(refusal(&[("a", "INCLUDE \"b\""), ("b", "INCLUDE a")]).contains("`a` includes itself"));
    assert!(refusal(&[("a", "INCLUDE b")]).contains("there is no file `b`"));
    assert_eq!(cells(&toy(), "IF 0\nINCLUDE missing\nENDIF\nDATA 1"), [1]);
}

#[test]
fn procedures() {
    let sum =
        "\nSUM* PROC\nI DO SUM(1) , + SUM(1,I)+SUM(1,*I)*100\n + SUM,SUM(2,1),SUM(0,1)\n END\n";
    let names =
        "\nP PROC 1\nONE* NAME 1\n GO BOTH\nTWO* NAME 2\n + 7\nBOTH NAME\n + P(0,0)\n END\n";
    assert_gives(
        &machine("specs/univac1108"),
        &[
            (&format!("{sum} SUM,3 5,*6 LATER\nLATER EQU 4"), &[5, 106, 0o0002_0004_0003]),
            (&format!("{names} ONE\n TWO"), &[1, 7, 2]),
            // Each call has its own L, and passes OUT to its caller.
            ("\nP PROC\n J L\nL + 0\n END\n P\n P", &[0o742000_001001, 0, 0o742000_001003, 0]),
            ("\nP PROC\nOUT* EQU 5\nIN EQU 6\n END\nIN EQU 1\n P\n + OUT,IN", &[0o000005_000001]),
            ("\nP PROC\n + 1\n* + 2\n END\nAT P\n + AT", &[1, 2, 0o1001]),
            ("\nF PROC\n DO F(1,1)>1 , F F(1,1)-1\n + F(1,1)\n END\n F 3", &[1, 2, 3]),
            ("\nW FORM 12,24\nP PROC\n W P(1,1),P(1,2)\n END\n P 1,(5)", &[0o0001_00001001, 5]),
            ("ON 0\n ON 1\n + 1\n OFF\n OFF\n ON 1**(-0)\n + 2\n OFF . DONE", &[2]),
            // The words of the macro language stay free for labels and forms.
            ("\nGO\nNAME J GO\nON FORM 18,18\n ON 1,2", &[0o742000_001000, 0o000001_000002]),
        ],
    );
}

#[test]
fn a_procedure_brings_its_preamble_to_each_file() {
    let files = [
        ("library", " DEF\nN EQU 3\nP* PROC\n + N\n END"),
        ("one", " P\n P\n END"),
        ("two", " P\n + N+1\n END"),
    ];
    assert_eq!(all_cells(with_files(&machine("specs/univac1108"), 3, &files)), [3, 3, 3, 4]);
}

#[test]
fn a_name_for_fields_gives_those_that_are_not_written() {
    let assembler = machine("specs/univac1108");
    let table = [
        ("L A0,F", "L,H1 A0,5,X2"),
        ("L,S1 A0,F+1,X3", "L,S1 A0,6,X3"),
        ("J F", "J 5,X2"),
        ("S A1,G", "S A1,*7,*X1"),
    ];
    for (short, long) in table {
        let source = format!(" {short}\nF EQUF 5,X2,H1\nG EQUF *7,*X1");
        assert_eq!(cells(&assembler, &source), cells(&assembler, &format!(" {long}")), "{short}");
    }
    assert_gives(
        &assembler,
        &[("NOP A1,2,X3", &[0o743023_000002]), ("NOP 12,X3", &[0o743003_000014])],
    );
}

#[test]
fn spurts_statements() {
    let assembler = machine("specs/univac490");
    let indented = |text: &str| text.replace('|', "\n           ");
    let same = |short: &str, long: &str| {
        let library = "IO SYS-PROC\nTYPE ENTRY\nTYPE$DEC ENTRY\nTYPE$SP ENTRY\nTYPE$SAVEA 0";
        let [short, long] = [short, long].map(|source| {
            all_cells(with_files(&assembler, 2, &[("main", &indented(source)), ("io", library)]))
        });
        assert_eq!(short, long);
    };
    same("|ADD*A*W(T)ANEG\nT 0", "|ADD.A.W(T).ANEG\nT 0");
    same(
        "|LOC-DD|VRBL*V*FXW*10D|END-LOC-DD|P|PROCEDURE*P|ENT*A*W(V)|RETURN|END-PROC*P",
        "V 0|RJP.P\nP 0|ENT.A.W(V)|JP.L(P)|JP.L(P)",
    );
    same("|TYPET*$CR$A B", "|RJP.TYPE|U-TAG.0.$+1|0403060507|7705050505");
    same(
        "|TYPE-DEC*W(5)*$SP$  A REMARK",
        "|STR.A.W(TYPE$SAVEA)|ENT.A.W(5)|RJP.TYPE$DEC|RJP.TYPE$SP|ENT.A.W(TYPE$SAVEA)",
    );
    same("   RETURN JP.RETURN\nVRBL\n|JP.VRBL", "|JP.$|JP.$");
}
