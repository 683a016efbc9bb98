//! Chained channels, which run programs of command words from main storage. This file decides which
//! subchannel an instruction reaches and which may interrupt.

mod control_unit;
mod program;
mod services;
mod subchannel;
#[cfg(test)]
mod tests;
mod words;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub(crate) use services::SERVICES;
pub(super) use services::STEP;
use subchannel::{Answer, Subchannel};
pub(super) use words::ADDRESS_MASK;

use crate::io::saved::saved_as;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum ChannelKind {
    /// Runs a program for each of its devices at once.
    Multiplexor,
    /// Runs one program at a time.
    Selector,
}

/// A channel's number in the left byte, and a device's in the right.
type Address = u16;

fn channel_of(address: Address) -> u16 {
    address >> 8
}

/// The leftmost bit of the mask is channel 0's, and channels from 6 on share the seventh.
fn is_enabled(address: Address, mask: u8) -> bool {
    mask & 0x80 >> channel_of(address).min(6) != 0
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct State {
    /// Those that have been used since the last reset.
    subchannels: BTreeMap<Address, Subchannel>,
    /// The status word of the last instruction or interruption that gave one.
    status_word: u64,
}

saved_as!(struct State = Chained { subchannels, status_word });

impl State {
    /// The device that keeps the subchannel of this address: on a selector, any of the channel's.
    fn occupant(&self, kinds: &[ChannelKind], address: Address) -> Option<(Address, &Subchannel)> {
        let shared = kinds.get(usize::from(channel_of(address))) == Some(&ChannelKind::Selector);
        let sharers = if shared { address & 0xFF00..=address | 0xFF } else { address..=address };
        let (&occupant, subchannel) =
            self.subchannels.range(sharers).find(|(_, subchannel)| subchannel.is_occupied())?;
        Some((occupant, subchannel))
    }

    /// The lowest enabled address that can interrupt.
    fn next_interruption(&self, kinds: &[ChannelKind], mask: u8) -> Option<Address> {
        let interrupts = |address, subchannel: &Subchannel| {
            subchannel.program_interrupts()
                || subchannel.device_interrupts() && self.occupant(kinds, address).is_none()
        };
        self.subchannels
            .iter()
            .find(|&(&address, subchannel)| {
                is_enabled(address, mask) && interrupts(address, subchannel)
            })
            .map(|(&address, _)| address)
    }

    fn test_channel(&self, kinds: &[ChannelKind], address: Address) -> u64 {
        match (kinds.get(usize::from(channel_of(address))), self.occupant(kinds, address)) {
            (None, _) => 3,
            (Some(ChannelKind::Selector), Some((_, subchannel))) if subchannel.is_working() => 2,
            (Some(ChannelKind::Selector), Some(_)) => 1,
            _ => 0,
        }
    }

    fn condition_code(&mut self, answer: Answer) -> u64 {
        match answer {
            Answer::Available => 0,
            Answer::StatusWord(word) => {
                self.status_word = word;
                1
            }
            Answer::Busy => 2,
            Answer::NotOperational => 3,
        }
    }
}
