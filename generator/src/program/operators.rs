//! The operators on words. Each is one function of the runtime, which defines it for every engine.

use corewright_runtime::protection;
use corewright_runtime::word::{ones, plain, sign_magnitude, twos};
use serde::{Deserialize, Serialize};

macro_rules! operators {
    ($(#[$about:meta])* $name:ident($($operand:ident),+) { $($variant:ident = $function:path,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum $name {
            $($variant,)*
        }

        impl $name {
            /// Its function, as generated code names it.
            pub fn path(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($function),)*
                }
            }

            /// The width is that of the first operand.
            #[inline]
            pub fn apply(self, $($operand: u128,)+ width: u32) -> u128 {
                let function = match self {
                    $(Self::$variant => $function,)*
                };
                function($($operand,)+ width)
            }
        }
    };
}

operators! {
    Unary(value) {
        CountOnes = plain::count_ones,
        LeadingZeros = plain::leading_zeros,
        TrailingZeros = plain::trailing_zeros,
        TwosMagnitude = twos::magnitude,
        TwosRank = twos::rank,
        OnesMagnitude = ones::magnitude,
        OnesToTwos = ones::to_twos,
        OnesFromTwos = ones::from_twos,
        SignedMagnitude = sign_magnitude::magnitude,
        SignedRank = sign_magnitude::rank,
        SignedToTwos = sign_magnitude::to_twos,
        SignedFromTwos = sign_magnitude::from_twos,
    }
}

operators! {
    /// Both operands have one width, except that a count of places has any up to 64.
    Binary(left, right) {
        And = plain::and,
        Or = plain::or,
        Xor = plain::xor,
        Add = plain::add,
        Subtract = plain::subtract,
        Multiply = plain::multiply,
        Divide = plain::divide,
        Remainder = plain::remainder,
        ShiftLeft = plain::shift_left,
        ShiftRight = plain::shift_right,
        RotateLeft = plain::rotate_left,
        RotateRight = plain::rotate_right,
        TwosAddOverflows = twos::add_overflows,
        TwosSubtractOverflows = twos::subtract_overflows,
        TwosDivide = twos::divide,
        TwosRemainder = twos::remainder,
        TwosShiftRight = twos::shift_right,
        AddingAdd = ones::add_adding,
        AddingSubtract = ones::subtract_adding,
        SubtractingAdd = ones::add_subtracting,
        SubtractingSubtract = ones::subtract_subtracting,
        OnesMultiply = ones::multiply,
        OnesDivide = ones::divide,
        OnesRemainder = ones::remainder,
        SignedAdd = sign_magnitude::add,
        SignedSubtract = sign_magnitude::subtract,
        SignedMultiply = sign_magnitude::multiply,
        SignedDivide = sign_magnitude::divide,
        SignedRemainder = sign_magnitude::remainder,
        SignedShiftRight = sign_magnitude::shift_right,
    }
}

/// Of plain bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Comparison {
    #[inline]
    pub fn holds(self, left: u128, right: u128) -> bool {
        match self {
            Self::Equal => left == right,
            Self::Unequal => left != right,
            Self::Less => left < right,
            Self::AtMost => left <= right,
            Self::Greater => left > right,
            Self::AtLeast => left >= right,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Protection {
    Limits,
    Key,
    Segment,
}

impl Protection {
    pub const ALL: [Self; 3] = [Self::Limits, Self::Key, Self::Segment];

    /// Its name, in behaviour as in the runtime, and its parameters.
    pub fn signature(self) -> (&'static str, &'static [&'static str]) {
        match self {
            Self::Limits => ("within_limits", &["address", "lower", "upper"]),
            Self::Key => ("key_permits", &["key", "lock"]),
            Self::Segment => ("segment_permits", &["rights", "wanted", "displacement", "limit"]),
        }
    }

    pub fn permits(self, values: &[u64]) -> bool {
        match self {
            Self::Limits => protection::within_limits(values[0], values[1], values[2]),
            Self::Key => protection::key_permits(values[0], values[1]),
            Self::Segment => {
                protection::segment_permits(values[0], values[1], values[2], values[3])
            }
        }
    }
}
