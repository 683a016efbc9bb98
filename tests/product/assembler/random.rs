//! Random System/360 sources, within what TOS/360's assembler can take.

use fastrand::Rng;

const MACROS: usize = 3;
const WORDS: [&str; 8] = ["A", "Z9", "ABC", "19", "HELLO", "A1", "$", "ZZZZ"];

pub fn source(seed: u64) -> String {
    let mut writer = Writer { random: Rng::with_seed(seed), text: String::new() };
    (0..MACROS).for_each(|number| writer.definition(number));
    writer.line("T", "START", "0");
    for _ in 0..6 {
        let number = writer.random.usize(..MACROS);
        writer.call(number, &["7", "12", "X'1F'", "B'101'"], &["D0", "D1", "D2", "D3"]);
    }
    writer.line("", "USING", "*,12");
    for number in 0..16 {
        let constant = writer.constant(number < 4);
        writer.line(&format!("D{number}"), "DC", &constant);
    }
    writer.line("", "END", "");
    writer.text
}

struct Writer {
    random: Rng,
    text: String,
}

impl Writer {
    fn line(&mut self, label: &str, operation: &str, operands: &str) {
        let line = format!("{label:8} {operation:5} {operands}");
        self.text += &match line.split_at_checked(71).filter(|(_, rest)| !rest.is_empty()) {
            Some((card, rest)) => format!("{card}X\n{:15}{rest}\n", ""),
            None => line + "\n",
        };
    }

    fn pick(&mut self, choices: &[&str]) -> String {
        choices[self.random.usize(..choices.len())].into()
    }

    fn call(&mut self, number: usize, numbers: &[&str], labels: &[&str]) {
        let list = Vec::from_iter((0..self.random.usize(1..4)).map(|_| self.pick(&WORDS)));
        let mut operands =
            format!("{},{},({})", self.pick(numbers), self.pick(labels), list.join(","));
        if self.random.bool() {
            operands += &format!(",K={}", self.pick(&WORDS));
        }
        self.line("", &format!("MAC{number}"), &operands);
    }

    fn definition(&mut self, number: usize) {
        self.line("", "MACRO", "");
        self.line("", &format!("MAC{number}"), "&N,&D,&P,&K=KEY");
        for (kind, names) in [("GBLA", "&G(3)"), ("GBLC", "&H"), ("LCLA", "&A,&I")] {
            self.line("", kind, names);
        }
        self.line("", "LCLB", "&B");
        self.line("", "LCLC", "&C");
        self.line(".LOOP", "ANOP", "");
        for step in 0..8 {
            let skip = format!(".S{step}");
            let condition = self.condition(2);
            self.line("", "AIF", &format!("({condition} AND &I EQ 1){skip}"));
            self.model(number);
            self.line(&skip, "ANOP", "");
        }
        self.line("&I", "SETA", "&I+1");
        let turns = self.random.u8(1..4);
        self.line("", "AIF", &format!("(&I LT {turns}).LOOP"));
        self.line("", "MEND", "");
    }

    fn model(&mut self, number: usize) {
        match self.random.u8(..8) {
            0..3 => {
                let (variable, value) = (self.pick(&["&A", "&G(&I+1)"]), self.arithmetic(2));
                self.line(&variable, "SETA", &value);
                // Keeps it small, so that no later product overflows.
                self.line(&variable, "SETA", &format!("{variable}-{variable}/97*97"));
                self.line("", "DC", &format!("AL1({variable})"));
            }
            3 | 4 => {
                let condition = self.condition(2);
                self.line("&B", "SETB", &format!("({condition})"));
                self.line("", "DC", "B'1&B'");
            }
            5 if number > 0 => self.call(number - 1, &["&N", "&A", "&I"], &["&D"]),
            _ => {
                let (variable, first, second) =
                    (self.pick(&["&C", "&H"]), self.part(), self.part());
                self.line(&variable, "SETC", &format!("{first}.{second}"));
                self.line("", "DC", &format!("C'{variable}.&SYSNDX'"));
            }
        }
    }

    /// Text of at most four characters.
    fn part(&mut self) -> String {
        let text = self.pick(&["&C", "&H", "&K", "&P(1)", "&P(2)", "&A", "&B", "&SYSECT", "Q"]);
        format!("'{text}.XY'({},{})", self.random.u8(1..3), self.random.u8(1..5))
    }

    fn arithmetic(&mut self, depth: u32) -> String {
        if depth == 0 {
            let terms = "&A &I &N &B &G(2) N'&P K'&P K'&K L'&D S'&D I'&D 0 3 41 X'A' C'+'";
            return self.pick(&Vec::from_iter(terms.split(' ')));
        }
        let (left, right) = (self.arithmetic(depth - 1), self.arithmetic(depth - 1));
        let text = left + &self.pick(&["+", "-", "*", "/"]) + &right;
        if self.random.bool() { format!("({text})") } else { text }
    }

    fn condition(&mut self, depth: u32) -> String {
        let relation = self.pick(&["EQ", "NE", "LT", "LE", "GT", "GE"]);
        match self.random.u8(..if depth == 0 { 3 } else { 6 }) {
            0 => format!("{} {relation} {}", self.arithmetic(1), self.arithmetic(0)),
            1 => format!("'{}' {relation} '{}'", self.pick(&["&C", "&K"]), self.pick(&WORDS)),
            2 => format!("T'&D {relation} '{}'", self.pick(&["F", "G", "H", "P"])),
            3 => format!("NOT ({})", self.condition(0)),
            _ => {
                let word = self.pick(&["AND", "OR"]);
                format!("{} {word} {}", self.condition(depth - 1), self.condition(0))
            }
        }
    }

    fn constant(&mut self, has_scale: bool) -> String {
        let sign = self.pick(&["", "-"]);
        let number = format!("{sign}{}.{}", self.random.u8(1..99), self.random.u16(..999));
        let (scale, exponent) = (self.random.u8(..5), self.random.i8(-1..2));
        let repeats = self.random.u8(1..4);
        match self.random.u8(..if has_scale { 5 } else { 9 }) {
            // IBM's rounds FS3'5.4614' to 44, as ours does, but cuts FS3E-1'54.614' to 43.
            0 => format!("{}S{scale}E{}'{number}'", self.pick(&["F", "H", "FL3"]), exponent.max(0)),
            1 => format!("{}S{scale}E{exponent}'{number}'", self.pick(&["E", "D", "DL6"])),
            2 => format!("{}'{number}'", self.pick(&["P", "Z", "PL5", "ZL7"])),
            3 => format!("{repeats}{}'{number},1'", self.pick(&["F", "H", "E"])),
            4 => format!("FS{scale}'{number}E2'"),
            5 => format!("{repeats}{}(*-T,L'D1)", self.pick(&["A", "AL3", "Y"])),
            6 => format!("{repeats}CL{}'{}'", scale + 1, self.pick(&WORDS)),
            7 => format!("{repeats}S(*)"),
            _ => format!("XL{}'{:X}'", scale + 1, self.random.u32(..)),
        }
    }
}
