//! The words through which a program and a channel speak: command words and status words.

use crate::io::saved::saved_as;

/// Status bits: a device's in the left byte, the channel's in the right.
pub mod status {
    pub const ATTENTION: u16 = 0x8000;
    pub const BUSY: u16 = 0x1000;
    pub const CHANNEL_END: u16 = 0x0800;
    pub const DEVICE_END: u16 = 0x0400;
    pub const UNIT_CHECK: u16 = 0x0200;
    pub const UNIT_EXCEPTION: u16 = 0x0100;
    pub const PROGRAM_CONTROLLED: u16 = 0x0080;
    pub const INCORRECT_LENGTH: u16 = 0x0040;
    pub const PROGRAM_CHECK: u16 = 0x0020;
    pub const PROTECTION_CHECK: u16 = 0x0010;
    pub const ENDED: u16 = CHANNEL_END | DEVICE_END;
}

/// The flags of a command word.
pub mod flag {
    pub const CHAIN_DATA: u8 = 0x80;
    pub const CHAIN_COMMAND: u8 = 0x40;
    pub const SUPPRESS_LENGTH: u8 = 0x20;
    pub const SKIP: u8 = 0x10;
    pub const INTERRUPT: u8 = 0x08;
    pub const UNASSIGNED: u8 = 0x07;
}

pub const ADDRESS_MASK: u32 = 0xFF_FFFF;

/// A channel command word. Its address and count follow the transfer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CommandWord {
    pub code: u8,
    pub address: u32,
    pub flags: u8,
    pub count: u16,
}

saved_as!(struct CommandWord = CommandWord { code, address, flags, count });

impl CommandWord {
    pub fn from_bits(bits: u64) -> Self {
        Self {
            code: (bits >> 56) as u8,
            address: (bits >> 32) as u32 & ADDRESS_MASK,
            flags: (bits >> 24) as u8,
            count: bits as u16,
        }
    }

    pub fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    pub fn is_transfer_in_channel(&self) -> bool {
        self.code & 0x0F == 0x08
    }

    pub fn names_no_command(&self) -> bool {
        self.code & 0x0F == 0
    }

    /// Data chaining overrides command chaining.
    pub fn chains_command(&self) -> bool {
        self.has(flag::CHAIN_COMMAND) && !self.has(flag::CHAIN_DATA)
    }

    /// Data chaining overrides this flag too.
    pub fn suppresses_length(&self) -> bool {
        self.has(flag::SUPPRESS_LENGTH) && !self.has(flag::CHAIN_DATA)
    }
}

/// A channel status word that holds a status and nothing else.
pub fn bare_status_word(status: u16) -> u64 {
    u64::from(status) << 16
}

pub fn status_word(key: u8, next_command: u32, status: u16, count: u16) -> u64 {
    u64::from(key) << 60
        | u64::from(next_command) << 32
        | bare_status_word(status)
        | u64::from(count)
}
