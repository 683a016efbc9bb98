//! The calls by which a spec's instructions reach the chained channels.

use super::program::{Program, Storage};
use super::subchannel::{Answer, Subchannel};
use super::words::bare_status_word;
use super::{Address, ChannelKind, State, channel_of};
use crate::events::{Handler, Job};
use crate::io::{Io, Signal};
use crate::service::{Context, Service};

pub const STEP: &str = "chained_step";

/// The memory that holds storage keys, if the machine has one.
const KEYS: &str = "keys";

fn state<'a>(context: &'a Context) -> (&'a State, &'a [ChannelKind]) {
    (&context.system.io.state.chained, &context.system.description.io.chained_channels)
}

fn step_job(address: Address) -> Job {
    Job { handler: Handler::Service(STEP.into()), values: [address.into(), 0] }
}

/// Acts on the subchannel of a device, and schedules its next step if the action asks for one.
/// Gives nothing if no channel leads to such a device.
fn with_subchannel<T>(
    context: &mut Context,
    address: Address,
    action: impl FnOnce(&mut Subchannel, Storage, &mut Io) -> (T, Option<u64>),
) -> Option<T> {
    let system = &mut *context.system;
    system.description.io.chained_channels.get(usize::from(channel_of(address)))?;
    let device = system.io.device_at(address.into())?;
    let memories = system.description.memories.iter();
    let keys = memories.enumerate().find(|(_, memory)| memory.name == KEYS);
    let keys = keys.map(|(index, memory)| (index, memory.block.max(1)));

    let known = system.io.state.chained.subchannels.remove(&address);
    let mut subchannel = known.unwrap_or_else(|| Subchannel::new(device));
    let storage = Storage { memories: context.memories, keys, stored: &mut system.stored };
    let (result, next_step) = action(&mut subchannel, storage, &mut system.io);
    system.io.state.chained.subchannels.insert(address, subchannel);

    if let Some(delay) = next_step {
        let job = step_job(address);
        system.events.cancel(&job);
        system.schedule(delay, job.handler, job.values);
    }
    system.offer_output();
    Some(result)
}

fn condition_code(context: &mut Context, answer: Option<Answer>) -> u64 {
    context.system.io.state.chained.condition_code(answer.unwrap_or(Answer::NotOperational))
}

fn start(
    context: &mut Context,
    address: Address,
    program: impl FnOnce(&Storage) -> Result<Program, u16>,
) -> u64 {
    let (channels, kinds) = state(context);
    let answer = match channels.occupant(kinds, address) {
        Some(_) => Some(Answer::Busy),
        None => {
            with_subchannel(context, address, |subchannel, storage, io| match program(&storage) {
                Ok(program) => subchannel.start(program, storage, io),
                Err(status) => (Answer::StatusWord(bare_status_word(status)), None),
            })
        }
    };
    condition_code(context, answer)
}

fn test(context: &mut Context, address: Address) -> u64 {
    let (channels, kinds) = state(context);
    let answer = match channels.occupant(kinds, address) {
        Some((other, _)) if other != address => Some(Answer::Busy),
        _ => with_subchannel(context, address, |subchannel, _, io| (subchannel.test(io), None)),
    };
    condition_code(context, answer)
}

/// On a selector this ends whichever program is running, and says so by the answer `Busy`.
fn halt(context: &mut Context, address: Address) -> u64 {
    let (channels, kinds) = state(context);
    let in_burst = channels.test_channel(kinds, address) == 2;
    let (target, answer) = match channels.occupant(kinds, address) {
        Some((occupant, subchannel)) if subchannel.has_ended() => (occupant, Answer::Available),
        Some((occupant, _)) if in_burst => (occupant, Answer::Busy),
        _ => (address, Answer::StatusWord(0)),
    };
    let answer =
        with_subchannel(context, target, |subchannel, _, io| (answer, subchannel.halt(io)));
    condition_code(context, answer)
}

fn accept(context: &mut Context, mask: u8) -> u64 {
    let (channels, kinds) = state(context);
    let Some(address) = channels.next_interruption(kinds, mask) else { return 0 };
    let channels = &mut context.system.io.state.chained;
    if let Some(subchannel) = channels.subchannels.get_mut(&address) {
        channels.status_word = subchannel.take_interruption();
    }
    address.into()
}

fn reset(context: &mut Context) {
    let system = &mut *context.system;
    for (address, mut subchannel) in std::mem::take(&mut system.io.state.chained).subchannels {
        subchannel.halt(&mut system.io);
        system.events.cancel(&step_job(address));
    }
}

fn signal(context: &mut Context, device: u8, signal: Signal) {
    let settings = context.system.io.settings(device);
    let Some(address) = settings.and_then(|device| device.address) else { return };
    with_subchannel(context, address as Address, |subchannel, _, _| {
        match signal {
            Signal::Typed => return ((), subchannel.line_typed()),
            Signal::Request => subchannel.request_attention(),
            Signal::Ready => subchannel.become_ready(),
        }
        ((), None)
    });
}

pub(crate) const SERVICES: &[Service] = &[
    Service {
        name: "chained_start",
        parameters: &["address", "address_word"],
        returns: 2,
        only_reads: false,
        run: |context, [address, word, ..]| {
            start(context, address as Address, |storage| Program::at(word as u32, storage))
        },
    },
    Service {
        name: "chained_load",
        parameters: &["address"],
        returns: 2,
        only_reads: false,
        run: |context, [address, ..]| {
            start(context, address as Address, |_| Ok(Program::initial_load()))
        },
    },
    Service {
        name: "chained_test",
        parameters: &["address"],
        returns: 2,
        only_reads: false,
        run: |context, [address, ..]| test(context, address as Address),
    },
    Service {
        name: "chained_halt",
        parameters: &["address"],
        returns: 2,
        only_reads: false,
        run: |context, [address, ..]| halt(context, address as Address),
    },
    Service {
        name: "chained_test_channel",
        parameters: &["address"],
        returns: 2,
        only_reads: true,
        run: |context, [address, ..]| {
            let (channels, kinds) = state(context);
            channels.test_channel(kinds, address as Address)
        },
    },
    Service {
        name: "chained_status",
        parameters: &[],
        returns: 64,
        only_reads: true,
        run: |context, _| state(context).0.status_word,
    },
    Service {
        name: "chained_pending",
        parameters: &["mask"],
        returns: 1,
        only_reads: true,
        run: |context, [mask, ..]| {
            let (channels, kinds) = state(context);
            channels.next_interruption(kinds, mask as u8).is_some().into()
        },
    },
    Service {
        name: "chained_accept",
        parameters: &["mask"],
        returns: 16,
        only_reads: false,
        run: |context, [mask, ..]| accept(context, mask as u8),
    },
    Service {
        name: "chained_working",
        parameters: &[],
        returns: 1,
        only_reads: true,
        run: |context, _| state(context).0.subchannels.values().any(Subchannel::is_working).into(),
    },
    Service {
        name: "chained_reset",
        parameters: &[],
        returns: 0,
        only_reads: false,
        run: |context, _| {
            reset(context);
            0
        },
    },
    Service {
        name: "chained_signal",
        parameters: &["device", "signal"],
        returns: 0,
        only_reads: false,
        run: |context, [device, code, ..]| {
            if let Some(&(known, _)) = Signal::NAMES.iter().find(|(it, _)| *it as u64 == code) {
                signal(context, device as u8, known);
            }
            0
        },
    },
    Service {
        name: STEP,
        parameters: &["address"],
        returns: 0,
        only_reads: false,
        run: |context, [address, ..]| {
            with_subchannel(context, address as Address, |subchannel, storage, io| {
                ((), subchannel.step(storage, io))
            });
            0
        },
    },
];
