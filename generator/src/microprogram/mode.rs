//! One way of decoding a microword: its fields with their mnemonics, and the forms of its lines.

use corewright_runtime::word::mask;
use serde::{Deserialize, Serialize};

use crate::diagnostic::Diagnostic;
use crate::document::Text;
use crate::document::microprogram as written;
use crate::model::{Field, Model};
use crate::yaml::parse_integer;

/// What is skipped is no part of an [outline](super::outline).
#[derive(Serialize, Deserialize)]
pub(super) struct Mode {
    pub name: String,
    /// Every field but the parity bits.
    pub slots: Vec<Slot>,
    #[serde(skip)]
    pub forms: Vec<Form>,
    /// From the right.
    #[serde(skip)]
    pub address: Vec<AddressPart>,
    #[serde(skip)]
    spellings: Vec<(String, String)>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Slot {
    /// That of its table of orders, if it has one.
    pub name: String,
    pub field: Field,
    pub idle: u128,
    /// Each defined code with its mnemonics. A field that is plain data has none.
    #[serde(skip)]
    pub orders: Vec<(u128, Vec<String>)>,
}

/// A slot, and the codes that it may have.
pub(super) type Condition = (usize, Vec<u128>);

#[derive(Clone, Default)]
pub(super) struct Form {
    pub pieces: Vec<Piece>,
    pub when: Vec<Condition>,
}

#[derive(Clone)]
pub(super) enum Piece {
    Text(String),
    Slot(usize),
}

pub(super) struct AddressPart {
    pub slot: usize,
    /// The address bits that it gives.
    pub mask: u64,
    pub shift: u32,
    unless: Vec<Condition>,
}

impl Mode {
    pub fn new(
        model: &Model,
        keys: &written::Microprogram,
        name: &Text,
        written: &written::Mode,
        parity_bits: u128,
    ) -> Result<Self, Diagnostic> {
        let spellings =
            keys.spellings.iter().map(|(from, to)| (from.value.clone(), to.value.clone()));
        let mut mode = Self {
            name: name.value.clone(),
            slots: Vec::new(),
            forms: Vec::new(),
            address: Vec::new(),
            spellings: spellings.collect(),
        };
        mode.add_slots(model, &written.format, parity_bits)?;
        mode.add_orders(written)?;
        mode.add_address(&keys.next_address)?;
        if let Some(like) = &written.like {
            let unknown = || Diagnostic::new(&like.span, format!("unknown mode `{}`", like.value));
            // A line about a field that this mode lacks is left out.
            let lines = keys.modes.get(like).ok_or_else(unknown)?.lines.iter();
            let forms: Vec<_> = lines.flat_map(|line| mode.expand(line, Some(keys))).collect();
            mode.forms.extend(forms.into_iter().flatten());
        }
        for line in written.lines.iter() {
            let forms = mode.expand(line, Some(keys))?;
            mode.forms.extend(forms);
        }
        Ok(mode)
    }

    fn add_slots(&mut self, model: &Model, name: &Text, parity: u128) -> Result<(), Diagnostic> {
        let microcode = model.microcode.iter();
        let mut formats = microcode.clone().flat_map(|m| &m.formats).map(|&f| &model.formats[f]);
        let format = formats.find(|format| format.name == name.value);
        let format = format
            .ok_or_else(|| Diagnostic::new(&name.span, "this is not one of `microcode.formats`"))?;
        for field in format.fields.iter().filter(|field| field.mask() & parity == 0) {
            let mut tables = microcode.clone().flat_map(|microcode| &microcode.tables);
            let table =
                tables.find(|t| t.field.name == field.name && t.field.mask() == field.mask());
            let orders = table.iter().flat_map(|table| &table.orders).map(|order| {
                let mnemonics = order.syntax.iter().map(|syntax| self.normal(syntax));
                (field.extract(order.patterns[0].value), mnemonics.collect())
            });
            let slot = Slot {
                name: table.map_or(&field.name, |table| &table.name).clone(),
                field: field.clone(),
                idle: table.map_or(0, |table| table.idle),
                orders: orders.collect(),
            };
            self.slots.push(slot);
        }
        Ok(())
    }

    fn add_orders(&mut self, written: &written::Mode) -> Result<(), Diagnostic> {
        for (field, orders) in written.orders.iter() {
            let slot = self.slot(field, field)?;
            for (code, mnemonic) in orders.iter() {
                let number = parse_integer(code).and_then(Result::ok);
                let number =
                    number.ok_or_else(|| Diagnostic::new(&code.span, "expected a code"))?;
                let mnemonics = Some(self.normal(mnemonic)).filter(|text| !text.is_empty());
                self.slots[slot].orders.retain(|(known, _)| *known != number);
                self.slots[slot].orders.push((number, mnemonics.into_iter().collect()));
            }
        }
        for (field, code) in written.idle.iter() {
            let slot = self.slot(field, field)?;
            self.slots[slot].idle = code.value;
        }
        Ok(())
    }

    fn add_address(&mut self, parts: &[written::AddressPart]) -> Result<(), Diagnostic> {
        let mut shift = 0;
        for part in parts.iter().rev() {
            let (slot, bits) = (self.slot(&part.field, &part.field)?, part.bits.value);
            if !(1..=self.slots[slot].field.width.min(32 - shift)).contains(&bits) {
                let message = "the field, or an address, has not this many bits";
                return Err(Diagnostic::new(&part.bits.span, message));
            }
            let unless = self.conditions(&part.unless)?;
            self.address.push(AddressPart {
                slot,
                mask: mask::<u64>(bits) << shift,
                shift,
                unless,
            });
            shift += bits;
        }
        Ok(())
    }

    /// A form for each choice among its phrases. A phrase cannot itself have phrases.
    fn expand(
        &self,
        form: &written::Form,
        keys: Option<&written::Microprogram>,
    ) -> Result<Vec<Form>, Diagnostic> {
        let mut forms = vec![Form { pieces: Vec::new(), when: self.conditions(&form.when)? }];
        let only = |piece| vec![Form { pieces: vec![piece], when: Vec::new() }];
        for (index, text) in form.text.split(['{', '}']).enumerate() {
            let choices = match keys.and_then(|keys| keys.phrases.get(text)) {
                _ if index % 2 == 0 => only(Piece::Text(text.to_uppercase())),
                None => only(Piece::Slot(self.slot(text, &form.text)?)),
                Some(phrase) => {
                    let each = phrase.iter().map(|choice| self.expand(choice, None));
                    each.collect::<Result<Vec<_>, _>>()?.concat()
                }
            };
            let joined = |head: &Form, tail: &Form| Form {
                pieces: [&head.pieces[..], &tail.pieces].concat(),
                when: [&head.when[..], &tail.when].concat(),
            };
            let all = forms.iter().flat_map(|head| choices.iter().map(|tail| joined(head, tail)));
            forms = all.collect();
        }
        Ok(forms)
    }

    fn conditions(&self, written: &written::Conditions) -> Result<Vec<Condition>, Diagnostic> {
        let each = written.iter().map(|(name, codes)| {
            Ok((self.slot(name, name)?, codes.iter().map(|code| code.value).collect()))
        });
        each.collect()
    }

    pub fn slot(&self, name: &str, written: &Text) -> Result<usize, Diagnostic> {
        self.slots.iter().position(|slot| slot.name == name).ok_or_else(|| {
            Diagnostic::new(&written.span, format!("mode {} has no field `{name}`", self.name))
                .suggest(name, self.slots.iter().map(|slot| slot.name.as_str()))
        })
    }

    /// In capitals, with single blanks and the notation's own characters.
    pub fn normal(&self, text: &str) -> String {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ").to_uppercase();
        self.spellings.iter().fold(text, |text, (typed, meant)| text.replace(typed, meant))
    }

    pub fn code(&self, slot: usize, word: u128) -> u128 {
        self.slots[slot].field.extract(word)
    }

    pub fn holds(&self, conditions: &[Condition], word: u128) -> bool {
        conditions.iter().all(|(slot, codes)| codes.contains(&self.code(*slot, word)))
    }

    /// The address bits that a part gives, unless a test decides them as the word runs.
    pub fn fixed_bits(&self, part: &AddressPart, word: u128) -> Option<u64> {
        let is_decoded = !part.unless.is_empty() && self.holds(&part.unless, word);
        let code = self.code(part.slot, word);
        (!is_decoded && code <= (part.mask >> part.shift).into())
            .then(|| (code as u64) << part.shift)
    }

    /// Whether a slot holds bits of the next address, and so no order.
    pub fn is_address(&self, slot: usize, word: u128) -> bool {
        self.address.iter().any(|part| part.slot == slot && self.fixed_bits(part, word).is_some())
    }

    pub fn undefined_orders(&self, word: u128) -> impl Iterator<Item = String> {
        self.slots.iter().enumerate().filter_map(move |(index, slot)| {
            let code = slot.field.extract(word);
            let is_defined = slot.orders.is_empty() || slot.orders.iter().any(|(c, _)| *c == code);
            (!is_defined && !self.is_address(index, word)).then(|| format!("{}{code}", slot.name))
        })
    }
}
