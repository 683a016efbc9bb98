//! The recipe beside a spec: how its manual is laid out, and what the manual's symbols mean.

use std::collections::BTreeMap;

use corewright_generator::document::Text;
use corewright_generator::yaml::{At, Table};
use serde::Deserialize;

use crate::formula::RemainderSign;
use crate::reader::Layout;

/// The version of the recipe's format.
pub(crate) const VERSION: u32 = 1;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Recipe {
    pub(crate) version: At<u32>,
    pub(crate) layout: Layout,
    /// The spec's fields for which the manual has another name, or one name for several.
    #[serde(default)]
    pub(crate) fields: BTreeMap<String, Vec<String>>,
    /// The spec's formats and files that this manual does not describe.
    #[serde(default)]
    pub(crate) elsewhere: Vec<String>,
    /// Without it, no formula is run.
    pub(crate) meaning: Option<Meaning>,
}

impl Recipe {
    pub(crate) fn leaves_out(&self, file: &str) -> bool {
        self.elsewhere.iter().any(|own| file.rsplit(['/', '\\']).next() == Some(own))
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Meaning {
    /// The type of a word, which a symbol has unless it says otherwise.
    pub(crate) word: Text,
    /// Whose sign the remainder of a division has.
    #[serde(default)]
    pub(crate) remainder: RemainderSign,
    /// Subscripts that name bits, each with its first and last.
    #[serde(default)]
    pub(crate) parts: BTreeMap<String, (u32, u32)>,
    /// Every setting that fits an instruction applies to it, and the later wins.
    pub(crate) settings: Vec<Setting>,
}

/// The states on which formulas are run, and the places that their symbols name.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Setting {
    /// It fits those instructions whose code gives each of these fields one of these values.
    #[serde(rename = "for")]
    pub(crate) only_for: BTreeMap<String, Domain>,
    /// It fits only the instructions of this decoder.
    pub(crate) decoder: Option<String>,
    /// Why these formulas cannot be run as they stand. Worked examples still are.
    pub(crate) unchecked: Option<String>,
    /// The values of the word's other fields; by default zero, or idle.
    pub(crate) fields: BTreeMap<String, Domain>,
    /// The values of registers, which are compared afterwards. A key is a name, or as `A0-A7`.
    pub(crate) registers: Table<Domain>,
    /// Registers that are compared only where a formula names them, such as indicators.
    pub(crate) unspoken: Vec<Text>,
    /// Behaviour that runs before a formula: what the word's other fields do.
    pub(crate) setup: Option<Text>,
    pub(crate) symbols: Table<Binding>,
    /// Behaviour for each word that is a statement by itself, such as `skip`.
    pub(crate) actions: Table<Text>,
}

/// A symbol in the spec language. It sees the word's fields, and `n` if it takes a subscript.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Binding {
    #[serde(rename = "type")]
    pub(crate) type_name: Option<Text>,
    /// A place.
    pub(crate) is: Option<Text>,
    pub(crate) get: Option<Text>,
    /// It sees `value`.
    pub(crate) set: Option<Text>,
    /// Makes the symbol an address: it stands for this `n`, and in parentheses for the place.
    pub(crate) address: Option<Text>,
}

/// A value, a list of values, `{from, to}` or `any`.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(untagged, expecting = "expected a number, a list of numbers, {from: .., to: ..} or `any`")]
pub(crate) enum Domain {
    One(u64),
    List(Vec<u64>),
    Range { from: u64, to: u64 },
    Any(Any),
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Any {
    Any,
}

impl Domain {
    pub(crate) const ANY: Self = Self::Any(Any::Any);

    pub(crate) fn contains(&self, value: u64) -> bool {
        match self {
            Self::One(only) => *only == value,
            Self::List(values) => values.contains(&value),
            Self::Range { from, to } => (*from..=*to).contains(&value),
            Self::Any(_) => true,
        }
    }

    pub(crate) fn least(&self) -> u64 {
        match self {
            Self::One(least) | Self::Range { from: least, .. } => *least,
            Self::List(values) => values.iter().copied().min().unwrap_or(0),
            Self::Any(_) => 0,
        }
    }
}
