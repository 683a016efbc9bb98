//! The numbers, times, places and comparisons that commands take.

use crate::failure::{Failure, Result};
use crate::running::SECOND;
use crate::target::Target;
use corewright_runtime::trap::{self, Test};

/// A register, or a cell of a memory at an address as users give it.
#[derive(Clone, Copy)]
pub(crate) enum Place {
    Register(usize),
    Cell(usize, u64),
}

pub(crate) type Relation = fn(&u128, &u128) -> bool;

pub(crate) fn relation(text: &str) -> Option<Relation> {
    Some(match text {
        "==" => u128::eq,
        "!=" => u128::ne,
        "<" => u128::lt,
        "<=" => u128::le,
        ">" => u128::gt,
        ">=" => u128::ge,
        _ => return None,
    })
}

/// `PLACE == VALUE`, or another relation.
#[derive(Clone, Copy)]
pub(crate) struct Comparison {
    pub place: Place,
    pub relation: Relation,
    pub value: u128,
}

impl Comparison {
    pub fn holds(self, target: &mut Target) -> Result<bool> {
        Ok((self.relation)(&target.read(self.place)?, &self.value))
    }

    /// The same, for the machine to make as it runs.
    pub fn test(self, target: &Target) -> Test {
        let place = match self.place {
            Place::Register(register) => trap::Place::Register { processor: 0, register },
            Place::Cell(memory, address) => {
                let cell = address / target.machine.description().memories[memory].block;
                trap::Place::Cell { memory, cell }
            }
        };
        Test::new(place, self.relation, self.value)
    }
}

/// Nanoseconds.
pub(crate) fn time(text: &str) -> Result<u64> {
    let units = [
        ("us", 1000),
        ("ms", SECOND / 1000),
        ("min", 60 * SECOND),
        ("s", SECOND),
        ("h", 3600 * SECOND),
    ];
    let lower = text.to_ascii_lowercase();
    let nanoseconds = units.into_iter().find_map(|(name, unit)| {
        let count = lower.strip_suffix(name)?.parse::<f64>().ok().filter(|count| *count >= 0.0)?;
        Some((count * unit as f64).round() as u64)
    });
    nanoseconds.ok_or_else(|| {
        format!("`{text}` is not a time, such as 500us, 20ms, 1.5s, 10min or 1h").into()
    })
}

fn literal(text: &str) -> Result<Option<u128>> {
    let digits = text.replace('_', "").to_ascii_lowercase();
    let (radix, digits) = match digits.split_at_checked(2) {
        Some(("0o", digits)) => (8, digits),
        Some(("0x", digits)) => (16, digits),
        Some(("0b", digits)) => (2, digits),
        Some(("on", "")) => (2, "1"),
        Some(("of", "f")) => (2, "0"),
        Some((first, _))
            if first.starts_with('0') && digits.bytes().all(|byte| byte.is_ascii_digit()) =>
        {
            return Err(format!(
                "`{text}` has a leading zero: write 0o{} for octal, or leave it out",
                &digits[1..]
            )
            .into());
        }
        _ => (10, digits.as_str()),
    };
    Ok(u128::from_str_radix(digits, radix).ok())
}

impl Target {
    /// Literals and labels, joined by `+`.
    pub(crate) fn number(&self, text: &str) -> Result<u128> {
        text.split('+').try_fold(0, |sum: u128, term| {
            let label = || {
                self.program
                    .as_ref()?
                    .symbol(term)
                    .and_then(|symbol| u128::try_from(symbol.value).ok())
            };
            let value = literal(term)?.or_else(label).and_then(|value| sum.checked_add(value));
            value.ok_or_else(|| {
                format!("`{text}` is neither a number nor a label of the loaded program").into()
            })
        })
    }

    pub(crate) fn small_number(&self, text: &str) -> Result<u64> {
        u64::try_from(self.number(text)?).map_err(|_| format!("`{text}` is too large").into())
    }

    pub(crate) fn place(&self, text: &str) -> Result<Place> {
        let description = self.machine.description();
        if let Some(register) = description.register(text) {
            return Ok(Place::Register(register));
        }
        let indexed = text.strip_suffix(']').and_then(|text| text.split_once('['));
        if let Some((name, index)) = indexed {
            let index = self.small_number(index)?;
            let element = || description.register(&format!("{name}{index}")).map(Place::Register);
            if let Some(place) =
                description.memory(name).map(|memory| Place::Cell(memory, index)).or_else(element)
            {
                return Ok(place);
            }
        }
        let names = description
            .registers
            .iter()
            .filter(|register| !register.hidden)
            .map(|register| register.name.clone());
        let memories =
            description.memories.iter().map(|memory| format!("{}[ADDRESS]", memory.name));
        let known: Vec<String> = memories.chain(names).collect();
        Err(format!("{} has no `{text}`; it has {}", description.name, known.join(", ")).into())
    }

    /// The place that many cells further on.
    pub(crate) fn following(&self, place: Place, count: usize) -> Result<Place> {
        match place {
            _ if count == 0 => Ok(place),
            Place::Register(_) => Err("a register takes one value".into()),
            Place::Cell(memory, address) => {
                let block = self.machine.description().memories[memory].block;
                Ok(Place::Cell(memory, address.saturating_add(count as u64 * block)))
            }
        }
    }

    pub(crate) fn read(&mut self, place: Place) -> Result<u128> {
        match place {
            Place::Register(register) => Ok(self.machine.get_register(register)),
            Place::Cell(memory, address) => Ok(self.machine.read_cell(memory, address)?),
        }
    }

    pub(crate) fn write(&mut self, place: Place, value: u128) -> Result {
        let written = match place {
            Place::Register(register) => self.machine.set_register(register, value),
            Place::Cell(memory, address) => self.machine.write_cell(memory, address, value),
        };
        written.map_err(Failure::from)
    }

    /// A place's name, and a value as it would be written there.
    pub(crate) fn describe(&self, place: Place, value: u128) -> (String, String) {
        let description = self.machine.description();
        let (name, width) = match place {
            Place::Register(index) => {
                (description.registers[index].name.clone(), description.registers[index].width)
            }
            Place::Cell(index, address) => {
                let memory = &description.memories[index];
                let address = description.literal(address.into(), description.address_width());
                (format!("{}[{address}]", memory.name), memory.width)
            }
        };
        (name, description.literal(value, width))
    }

    pub(crate) fn change_text(&self, place: Place, old: u128, new: u128) -> String {
        let ((name, old), (_, new)) = (self.describe(place, old), self.describe(place, new));
        format!("{name} from {old} to {new}")
    }

    /// Sets a register, a key or a cell, each written as in a script.
    pub fn set(&mut self, place: &str, value: &str) -> Result {
        self.write(self.place(place)?, self.number(value)?)
    }
}
