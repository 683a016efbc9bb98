//! Random expressions of a given type.

use super::{CODE_CELLS, MEMORY_CELLS, Type, Variable, Writer, edge_value};

impl Writer {
    pub(super) fn constant(&mut self, of: Type) -> String {
        format!("({}u{} as {of})", edge_value(of.width, &mut self.rng), of.width)
    }

    /// One that no later name hides. Locals are likelier than registers.
    pub(super) fn variable(&mut self, is_wanted: fn(&Variable) -> bool) -> Variable {
        loop {
            let index = self.rng.usize(..self.scope.len()).max(self.rng.usize(..self.scope.len()));
            let found = &self.scope[index];
            if is_wanted(found)
                && self.scope[index + 1..].iter().all(|later| later.name != found.name)
            {
                return found.clone();
            }
        }
    }

    pub(super) fn expression(&mut self, of: Type, depth: u32) -> String {
        let Some(depth) = depth.checked_sub(1) else {
            return match self.one_in(4) {
                true => self.constant(of),
                false => format!("({} as {of})", self.variable(|_| true).name),
            };
        };
        let text = match self.rng.u8(..20) {
            0..=5 => self.arithmetic(of, depth),
            6..=8 => self.method(depth),
            9..=10 => self.bits(depth),
            11..=12 => self.lookup(depth),
            13 => self.condition(depth),
            14 => {
                let (test, then) = (self.condition(depth), self.expression(of, depth));
                format!("if {test} {{ {then} }} else {{ {} }}", self.expression(of, depth))
            }
            15 => self.choice(depth, &mut |writer| writer.expression(of, depth)),
            16 => {
                // Its effects may change what an earlier operand has read.
                let outer = self.scope.len();
                let text =
                    format!("{{ {} {} }}", self.statement(depth), self.expression(of, depth));
                self.scope.truncate(outer);
                text
            }
            17..=18 => self.call(1, depth).map_or_else(|| self.constant(of), |(text, _)| text),
            _ => {
                let other = self.any_type(128);
                self.expression(other, depth)
            }
        };
        format!("(({text}) as {of})")
    }

    fn arithmetic(&mut self, of: Type, depth: u32) -> String {
        let left = self.expression(of, depth);
        match self
            .pick(&["+", "+", "-", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>", "!", "neg"])
        {
            "!" => format!("!{left}"),
            "neg" => format!("-{left}"),
            shift @ ("<<" | ">>") => format!("{left} {shift} {}", self.count(depth)),
            operator => format!("{left} {operator} {}", self.expression(of, depth)),
        }
    }

    pub(super) fn count(&mut self, depth: u32) -> String {
        let width = self.pick(&[2, 3, 5, 6, 7, 8, 64]);
        self.expression(Type::plain(width), depth)
    }

    fn method(&mut self, depth: u32) -> String {
        let of = self.any_type(128);
        let subject = self.expression(of, depth);
        match self.rng.u8(..5) {
            0 => format!(
                "{subject}.{}({})",
                self.pick(&["rotate_left", "rotate_right"]),
                self.count(depth)
            ),
            1 => {
                let name = self.pick(&["add_overflows", "sub_overflows", "min", "max"]);
                format!("{subject}.{name}({})", self.expression(of, depth))
            }
            2 if of.prefix != "u" => format!("{of}::from_value({subject}.signed())"),
            _ if of.prefix != "u" && self.rng.bool() => {
                format!("{subject}.{}()", self.pick(&["value", "magnitude", "is_zero"]))
            }
            _ => {
                let names =
                    ["count_ones", "leading_zeros", "trailing_zeros", "is_negative", "unsigned"];
                format!("{subject}.{}()", self.pick(&names))
            }
        }
    }

    fn bits(&mut self, depth: u32) -> String {
        let of = self.any_type(127);
        let subject = self.expression(of, depth);
        if self.rng.bool() {
            return format!("{subject}{}", self.part_of(of, depth).0);
        }
        let other = self.any_type(128 - of.width);
        format!("cat({subject}, {})", self.expression(other, depth))
    }

    /// What selects some bits of a value, and their type.
    pub(super) fn part_of(&mut self, whole: Type, depth: u32) -> (String, Type) {
        let widths =
            Vec::from_iter((1..=whole.width).filter(|&part| whole.width.is_multiple_of(part)));
        let width = self.pick(&widths);
        let index = match self.rng.bool() {
            true => self.rng.u32(..whole.width / width).to_string(),
            // A constant index past the end is refused, so this one is never constant.
            false => format!("(A as u3) ^ {}", self.expression(Type::plain(3), depth)),
        };
        (format!(".part({width}, {index})"), Type::plain(width))
    }

    /// Most are within storage and above the program, and some are anywhere.
    pub(super) fn address(&mut self, depth: u32) -> String {
        match self.rng.u8(..12) {
            0 => format!("(y as u64) ^ {}", self.expression(Type::plain(64), depth)),
            1 => format!("(B as u8) ^ {}", self.expression(Type::plain(8), depth)),
            2 => format!("(B as u3) as u8 + {}", MEMORY_CELLS - 6),
            3..=6 => format!("(y as u6) as u8 + {CODE_CELLS}"),
            _ => format!("{} as u8 + {CODE_CELLS}", self.expression(Type::plain(5), depth)),
        }
    }

    /// Some cells or an element, and its type.
    pub(super) fn cells(&mut self, depth: u32) -> (String, Type) {
        let memories = self.memories;
        let (name, width) = self.pick(&memories);
        match self.rng.u8(..4) {
            0 => (
                format!("R[{}]", self.pick(&["a", "(C as u3)", "(D as u2)", "(A as u64)", "2"])),
                self.element,
            ),
            1 => {
                let count = self.rng.u32(1..=(128 / width).min(16));
                (
                    format!("{name}.span({}, {count})", self.address(depth)),
                    Type::plain(width * count),
                )
            }
            _ => (format!("{name}[{}]", self.address(depth)), Type::plain(width)),
        }
    }

    pub(super) fn run_length(&mut self) -> &'static str {
        self.pick(&["a", "(y as u5)", "(C as u4)", "9"])
    }

    fn lookup(&mut self, depth: u32) -> String {
        match self.rng.u8(..12) {
            0 => format!("TABLE[{}]", self.pick(&["a", "(D as u3)", "(B as u64)"])),
            1 => self
                .pick(&["now()", "processor()", "interrupt_pending(1)", "event_due()", "P"])
                .to_owned(),
            2 => {
                let (name, left, right) =
                    (self.pick(&["mem", "side"]), self.address(depth), self.address(depth));
                format!("{name}.mismatch({left}, {right}, {})", self.run_length())
            }
            _ => self.cells(depth).0,
        }
    }

    pub(super) fn condition(&mut self, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        match self.rng.u8(..if depth == 0 { 5 } else { 11 }) {
            0 => self.pick(&["E", "F", "!E"]).to_owned(),
            1..=4 => {
                let of =
                    if self.rng.bool() { self.any_type(128) } else { self.variable(|_| true).of };
                let (left, right) = (self.expression(of, inner), self.expression(of, inner));
                format!("({left} {} {right})", self.pick(&["==", "!=", "<", "<=", ">", ">="]))
            }
            5..=7 => format!(
                "({} {} {})",
                self.condition(inner),
                self.pick(&["&&", "||"]),
                self.condition(inner)
            ),
            8 => format!("seldom({})", self.condition(inner)),
            9 => {
                let (name, count) =
                    self.pick(&[("within_limits", 3), ("key_permits", 2), ("segment_permits", 4)]);
                format!("{name}({})", Vec::from_iter((0..count).map(|_| self.count(0))).join(", "))
            }
            _ => format!("(try {{ {} }})", self.block(inner)),
        }
    }

    /// Its arms may overlap.
    pub(super) fn choice(
        &mut self,
        depth: u32,
        arm: &mut dyn FnMut(&mut Self) -> String,
    ) -> String {
        let width = self.pick(&[3, 3, 4, 40, 70]);
        let mut text = format!("match {} {{ ", self.expression(Type::plain(width), depth));
        for _ in 0..self.pick(&[1, 2, 2, 6]) {
            let (first, second) = (self.rng.u8(..8), self.rng.u8(..8));
            let pattern = match self.rng.u8(..4) {
                0 => format!("{}..={}", first.min(second), first.max(second)),
                1 => format!("{first} | {second}"),
                _ => first.to_string(),
            };
            text += &format!("{pattern} => {}, ", arm(self));
        }
        text + &format!("_ => {} }}", arm(self))
    }

    /// Of a function with so many results, if there is one.
    pub(super) fn call(&mut self, results: usize, depth: u32) -> Option<(String, Vec<Type>)> {
        let fitting = Vec::from_iter(self.functions.iter().filter(|f| f.results.len() == results));
        let function = self.rng.choice(fitting)?.clone();
        let arguments = function.parameters.iter().map(|&of| self.expression(of, depth));
        Some((
            format!("{}({})", function.name, Vec::from_iter(arguments).join(", ")),
            function.results,
        ))
    }
}
