//! Random statements.

use super::{NAMES, Type, Writer};

impl Writer {
    /// Their locals stay in scope only until the end of the instruction or function.
    pub(super) fn statements(&mut self, depth: u32) -> String {
        let outer = self.scope.len();
        let text = Vec::from_iter((0..self.rng.u32(1..=depth + 1)).map(|_| self.statement(depth)))
            .join(" ");
        self.scope.truncate(outer);
        text
    }

    /// It may end by leaving.
    pub(super) fn block(&mut self, depth: u32) -> String {
        let last = match self.rng.u8(..16) {
            0 => format!("return {};", self.returned(depth)),
            1 => "abandon();".to_owned(),
            2 if self.one_in(6) => format!("fault(\"at {{}}\", {});", self.count(0)),
            3..=6 if self.loops > 0 => self.pick(&["break;", "continue;"]).to_owned(),
            _ => String::new(),
        };
        format!("{} {last}", self.statements(depth))
    }

    pub(super) fn returned(&mut self, depth: u32) -> String {
        let values =
            Vec::from_iter(self.results.clone().into_iter().map(|of| self.expression(of, depth)));
        if values.len() > 1 { format!("({})", values.join(", ")) } else { values.concat() }
    }

    pub(super) fn statement(&mut self, depth: u32) -> String {
        let Some(inner) = depth.checked_sub(1) else { return self.assignment(1) };
        match self.rng.u8(..20) {
            0..=3 => {
                let (name, of, is_mutable) =
                    (self.pick(&NAMES), self.any_type(128), self.rng.bool());
                let value = self.expression(of, depth);
                self.declare(name, of, is_mutable);
                format!("let {}{name} = {value};", if is_mutable { "mut " } else { "" })
            }
            4..=5 => format!("if {} {{ {} }}", self.condition(inner), self.block(inner)),
            6 => {
                let (test, then) = (self.condition(inner), self.block(inner));
                format!("if {test} {{ {then} }} else {{ {} }}", self.statements(inner))
            }
            7 => {
                self.choice(inner, &mut |writer| format!("{{ {} }}", writer.statements(inner)))
                    + ";"
            }
            8..=9 => self.repetition(inner),
            10 => self.call(0, inner).map(|(text, _)| text + ";").unwrap_or_default(),
            11 => {
                let Some((call, results)) = self.call(2, inner) else { return String::new() };
                self.declare("left", results[0], false);
                self.declare("right", results[1], false);
                format!("let (left, right) = {call};")
            }
            12 => self.effect(inner),
            _ => self.assignment(depth),
        }
    }

    fn effect(&mut self, depth: u32) -> String {
        match self.rng.u8(..6) {
            0..=2 => {
                let width = self.pick(&[4, 12, 17]);
                format!("elapse({});", self.expression(Type::plain(width), depth))
            }
            3 => self
                .pick(&["attention();", "interrupt_request(1);", "interrupt_clear(1);"])
                .to_owned(),
            _ => {
                let (name, to, from) =
                    (self.pick(&["mem", "side"]), self.address(depth), self.address(depth));
                format!("{name}.copy({to}, {from}, {});", self.run_length())
            }
        }
    }

    fn repetition(&mut self, depth: u32) -> String {
        let (outer, counter) = (self.scope.len(), format!("count{}", self.loops));
        let head = if self.one_in(3) {
            // The count comes first, so that `continue` cannot pass it by.
            let test = self.condition(depth);
            format!(
                "let mut {counter} = 0u3; while {test} {{ if {counter} == 3 {{ break; }} {counter} += 1;"
            )
        } else {
            let [first, last] = [(); 2].map(|()| self.pick(&["a", "1u3", "4u3", "(C as u3)"]));
            let range = format!("{first}{}{last}", self.pick(&["..", "..="]));
            format!("for {counter} in ({range}){} {{", self.pick(&["", ".rev()"]))
        };
        self.declare(&counter, Type::plain(3), false);
        self.loops += 1;
        let body = self.statements(depth + 1);
        self.loops -= 1;
        self.scope.truncate(outer);
        format!("{head} {body} }}")
    }

    pub(super) fn assignment(&mut self, depth: u32) -> String {
        let (mut place, mut of) = if self.one_in(3) {
            self.cells(depth - 1)
        } else {
            let variable = self.variable(|variable| variable.is_mutable);
            (variable.name, variable.of)
        };
        if self.one_in(6) {
            let (part, width) = self.part_of(of, 0);
            (place, of) = (place + &part, width);
        }
        let operator = self.pick(&["=", "=", "=", "+=", "^=", "-="]);
        format!("{place} {operator} {};", self.expression(of, depth))
    }
}
