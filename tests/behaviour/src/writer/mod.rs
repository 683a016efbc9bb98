//! Writes a machine whose instructions have random, well-typed behaviour.

mod expressions;
mod statements;

use std::fmt::{self, Write};
use std::ops::Range;

use corewright_generator::folder::Library;
use corewright_generator::{Folder, Spec};
use fastrand::Rng;

/// Programs lie below this address, and most stores go above it.
pub const CODE_CELLS: u64 = 32;
const MEMORY_CELLS: u64 = 200;
const INSTRUCTIONS: u32 = 24;
const FUNCTIONS: usize = 6;

/// Several are names that the generator or its Rust uses too.
const NAMES: [&str; 12] = [
    "instruction",
    "word",
    "s",
    "slot",
    "fuel",
    "value",
    "turns",
    "moved",
    "first",
    "end",
    "x",
    "n",
];

/// The seeds that an environment variable gives as `FIRST..END`.
pub fn seeds(variable: &str, default: Range<u64>) -> Range<u64> {
    let Ok(text) = std::env::var(variable) else { return default };
    let (first, end) = text.split_once("..").expect("seeds are given as FIRST..END");
    first.parse().unwrap()..end.parse().unwrap()
}

pub fn spec(seed: u64) -> Spec {
    let text: &'static str = text(seed).leak();
    let library = Library::from([("random/machine.yaml", text)]);
    let folder = Folder::built_in("random", &library).unwrap();
    Spec::load(&folder).unwrap_or_else(|report| panic!("seed {seed}: {report}"))
}

pub fn text(seed: u64) -> String {
    let mut writer = Writer { rng: Rng::with_seed(seed), ..Writer::default() };
    let mut text = String::new();
    writer.machine(&mut text).unwrap();
    text
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Type {
    prefix: &'static str,
    width: u32,
}

impl Type {
    const BOOL: Self = Self::plain(1);

    const fn plain(width: u32) -> Self {
        Self { prefix: "u", width }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}{}", self.prefix, self.width)
    }
}

#[derive(Clone)]
struct Variable {
    name: String,
    of: Type,
    is_mutable: bool,
}

#[derive(Clone)]
struct Function {
    name: String,
    parameters: Vec<Type>,
    results: Vec<Type>,
}

#[derive(Default)]
struct Writer {
    rng: Rng,
    /// The registers, the fields, and then the locals in scope.
    scope: Vec<Variable>,
    functions: Vec<Function>,
    /// Of the function that is being written.
    results: Vec<Type>,
    loops: usize,
    element: Type,
    /// Each memory's name and width.
    memories: [(&'static str, u32); 2],
}

impl Writer {
    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    fn one_in(&mut self, times: u32) -> bool {
        self.rng.u32(..times) == 0
    }

    /// The widths of the host's integers, and those beside them, are the likeliest to go wrong.
    fn any_type(&mut self, widest: u32) -> Type {
        let width = match self.one_in(3) {
            true => self.rng.u32(1..=128),
            false => self.pick(&[1, 2, 4, 7, 8, 16, 24, 31, 32, 33, 36, 63, 64, 65, 127, 128]),
        };
        let width = (width - 1) % widest + 1;
        let prefix =
            self.pick(&["u", "u", "u", "i", "i", "ones_add", "ones_sub", "sign_magnitude"]);
        if width == 1 { Type::BOOL } else { Type { prefix, width } }
    }

    fn declare(&mut self, name: &str, of: Type, is_mutable: bool) {
        self.scope.push(Variable { name: name.to_owned(), of, is_mutable });
    }

    fn machine(&mut self, out: &mut String) -> fmt::Result {
        let order = self.pick(&["left", "right"]);
        writeln!(
            out,
            "version: 1\nname: random\nradix: 16\nbit_order: {order}\nprogram_counter: P"
        )?;
        writeln!(out, "processors: {}\nquantum: 90", self.pick(&[1, 1, 2]))?;
        self.state(out)?;
        self.cycle(out)?;
        let fields =
            if order == "left" { "op: 0-4, a: 5-7, y: 8-15" } else { "op: 15-11, a: 10-8, y: 7-0" };
        let hints = self.pick(&["", ", specialize: [a]", ", usual: [{a: 0}, {y: 1}]"]);
        writeln!(
            out,
            "formats:\n  basic: {{width: 16, fields: {{{fields}}}{hints}}}\nformat: basic"
        )?;
        self.declare("a", Type::plain(3), false);
        self.declare("y", Type::plain(8), false);
        writeln!(out, "functions:")?;
        for number in 0..FUNCTIONS {
            self.function(out, format!("function{number}"))?;
        }
        writeln!(out, "instructions:")?;
        for code in 0..INSTRUCTIONS {
            self.results.clear();
            let body = match code {
                0 | 1 => format!(
                    "if {} {{ P = ({} as u5) as _P; }}",
                    self.condition(1),
                    self.pick(&["y", "a"])
                ),
                2 => format!("P = ({} as u5) as _P;", self.expression(Type::plain(8), 1)),
                3 => "if a != 0 { execute(cat(y, a, a, 0u2)); }".to_owned(),
                _ => self.statements(3),
            };
            let time = self.pick(&[0.0, 1.0, 2.5, 7.0]);
            writeln!(
                out,
                "  - name: I{code}\n    match: {{op: {code}}}\n    time: {time}\n    do: |\n      {body}"
            )?;
        }
        Ok(())
    }

    fn state(&mut self, out: &mut String) -> fmt::Result {
        self.element = self.any_type(64);
        writeln!(out, "types: {{_P: u{}}}", self.pick(&[5, 5, 24]))?;
        writeln!(
            out,
            "registers:\n  P: _P\n  PHASE: bool\n  R: {{type: {}, count: 6}}",
            self.element
        )?;
        for name in ["A", "B", "C", "D", "E", "F"] {
            let of = if name < "E" { self.any_type(64) } else { Type::BOOL };
            writeln!(
                out,
                "  {name}: {{type: {of}, steady: {}, shared: {}}}",
                self.one_in(4),
                self.one_in(4)
            )?;
            self.declare(name, of, true);
        }
        self.memories =
            [("mem", self.pick(&[8, 8, 16, 36])), ("side", self.pick(&[1, 5, 8, 64, 90]))];
        writeln!(out, "memories:")?;
        for (name, width) in self.memories {
            writeln!(out, "  {name}: {{type: u{width}, size: {MEMORY_CELLS}}}")?;
        }
        let of = self.any_type(128);
        let values = [(); 5].map(|()| format!("{:#x}", edge_value(of.width, &mut self.rng)));
        writeln!(out, "tables:\n  TABLE: {{type: u{}, values: [{}]}}", of.width, values.join(", "))
    }

    fn cycle(&mut self, out: &mut String) -> fmt::Result {
        let (fetch, step) =
            if self.memories[0].1 == 8 { ("mem.span(P, 2)", 2) } else { ("mem[P] as u16", 1) };
        let advance = format!("P = ((P + {step}) as u5) as _P;");
        let cycle = match self.rng.u8(..6) {
            0 => format!(
                "let next = if P == 6 {{ A as u16 }} else {{ {fetch} }}; {advance} execute(next);"
            ),
            1 => format!("let next = {fetch}; {advance} execute(next); !E || P == 0"),
            2 => format!(
                "let next = {fetch}; PHASE = !PHASE; if PHASE {{ execute(next); }} else {{ {advance} execute(next.rotate_left(8)); }}"
            ),
            3 => {
                format!("let next = {fetch}; {advance} if !try {{ execute(next); }} {{ F = !F; }}")
            }
            _ => format!("let next = {fetch}; {advance} execute(next);"),
        };
        writeln!(
            out,
            "cycle: |\n  {cycle}\ndecoders:\n  execute: {{width: 16, undefined: \"elapse(300);\"}}"
        )?;
        let answer = "interrupt_clear(1); D += 1; elapse(100); true";
        writeln!(out, "attention: |\n  if !interrupt_pending(1) {{ return false; }} {answer}")?;
        writeln!(out, "power_on: |\n  schedule(tick, 1000); start_processor(1);")?;
        let tick = "schedule(tick, 313000); interrupt_request(1); mem[40] += 1; C = !C;";
        writeln!(out, "events:\n  tick:\n    do: |\n      {tick}")
    }

    fn function(&mut self, out: &mut String, name: String) -> fmt::Result {
        let parameters = Vec::from_iter((0..self.rng.usize(..4)).map(|_| self.any_type(128)));
        self.results = (0..self.pick(&[0, 1, 1, 1, 2])).map(|_| self.any_type(128)).collect();
        let (outer, first) = (self.scope.len(), self.rng.usize(..NAMES.len() - 3));
        let mut takes = Vec::new();
        for (name, &of) in NAMES[first..].iter().zip(&parameters) {
            self.declare(name, of, false);
            takes.push(format!("{name}: {of}"));
        }
        let returns = Vec::from_iter(self.results.iter().map(Type::to_string));
        // A test of a parameter makes the generator copy the function for its constant arguments.
        let test = parameters.first().map(|&of| {
            format!("if {} == {} {{ {} }}", NAMES[first], self.constant(of), self.assignment(1))
        });
        let body =
            format!("{} {} {}", test.unwrap_or_default(), self.statements(2), self.returned(2));
        writeln!(
            out,
            "  {name}:\n    takes: {{{}}}\n    returns: [{}]",
            takes.join(", "),
            returns.join(", ")
        )?;
        writeln!(out, "    rare: {}\n    do: |\n      {}", self.one_in(5), body.trim())?;
        self.scope.truncate(outer);
        self.functions.push(Function { name, parameters, results: self.results.clone() });
        Ok(())
    }
}

/// Both zeros, the extremes, small numbers and lone bits are as likely as any bits at all.
pub fn edge_value(width: u32, rng: &mut Rng) -> u128 {
    let value = match rng.u8(..7) {
        0 => 0,
        1 | 2 => rng.u128(..8),
        3 => (1u128 << rng.u32(..width)) - rng.u128(..2),
        4 => 1 << (width - 1),
        _ => rng.u128(..),
    };
    (if rng.u8(..4) == 0 { !value } else { value }) & u128::MAX >> (128 - width)
}
