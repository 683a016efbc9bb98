//! How a core goes from one decoded instruction to the next.
//!
//! A step runs its slot's instruction and then, while steps are left and the deadline has not come,
//! calls the step of the next slot. The compiler makes that call a jump; since it does not promise
//! to, a chain of steps is kept short. Within a chain the time and the count of steps are arguments,
//! and the position registers are brought up to date only when something needs them.

use super::{Decoded, POSITION_BYTES, first_unit};
use crate::engine::Budget;
use crate::storage::seldom;
use crate::system::Clock;

const LONGEST_CHAIN: u64 = 256;

/// How an instruction ends: the next one follows it.
pub const THROUGH: u64 = 0;
/// It has set the position registers, or changed a steady one.
pub const MOVED: u64 = 1;
/// It has met something rare before changing anything, and leaves its work to the cycle.
pub const GIVEN_UP: u64 = 2;

/// Takes the slot, the guest time, and how many steps the chain may take, this one included.
pub type Step<S> = fn(&mut S, u64, u64, u64);

/// One specialised copy of an instruction, as a decoder's table lists it.
pub struct Form<S> {
    /// The bits of the word that select it, beyond the table's index, and their values.
    pub mask: u64,
    pub value: u64,
    pub step: Step<S>,
    /// Takes the word, the time of the fetch and the slot. It fills the slot, and the position of the
    /// next; or it returns 0, if only the cycle can run this word here.
    pub prepare: fn(u64, u64, u64, &mut S) -> u64,
    pub units: u8,
    /// How many of the last cells fetched lie past the instruction.
    pub spare_cells: u8,
}

impl<S> Form<S> {
    /// Of an instruction that only the cycle can run.
    pub const fn undecoded(mask: u64, value: u64) -> Self {
        Self {
            mask,
            value,
            step: |_, _, _, _| {},
            prepare: |_, _, _, _| 0,
            units: 0,
            spare_cells: 0,
        }
    }
}

/// What the generator writes for a core that keeps decoded instructions.
pub trait Threaded<const MARKS: usize>: Sized + 'static {
    fn decoded(&mut self) -> &mut Decoded<Self, MARKS>;
    fn clock(&mut self) -> &mut Clock;
    /// The steps of the last chain that were not begun.
    fn left(&mut self) -> &mut u64;
    /// The registers that say which instruction is next, side by side.
    fn position(&self) -> u32;
    fn set_position(&mut self, position: u32);
    fn gather_steady(&self, values: &mut Vec<u64>);
    /// Of main storage.
    fn cell(&mut self, address: u64) -> u128;
    /// The spec's cycle up to its decoder. It changes only the position and the time.
    fn fetch(&mut self) -> Option<(u64, &'static [Form<Self>])>;
    /// The spec's whole cycle.
    fn cycle(&mut self);
}

/// The body of [`Core::run`](crate::engine::Core::run).
pub fn run<S: Threaded<M>, const M: usize>(s: &mut S, budget: &mut Budget) {
    loop {
        let (allowed, now) = (budget.steps.min(budget.cycles).min(LONGEST_CHAIN), s.clock().now);
        enter(s, now, allowed);
        let taken = allowed - *s.left();
        budget.steps -= taken;
        budget.cycles -= taken;
        if budget.steps == 0 || budget.cycles == 0 || s.clock().is_due() {
            break;
        }
    }
}

/// What follows an instruction, which gave its ending and the time. One that was abandoned has put
/// the time, the position and the count of steps away.
#[inline(always)]
pub fn end_step<S: Threaded<M>, const M: usize, const UNITS: usize>(
    ending: Option<(u64, u64)>,
    s: &mut S,
    slot: u64,
    began: u64,
    left: u64,
) {
    match ending {
        Some((THROUGH, now)) => {
            // With one call for both tests, the compiler would join them in a slower way.
            let next = first_unit(slot) + UNITS;
            if now >= s.clock().deadline {
                return stop_at_deadline(s, next as u64, now, left);
            }
            match left.wrapping_sub(1) {
                0 => stop_at_end(s, next as u64, now),
                left => s.decoded().slots.steps[next](s, next as u64, now, left),
            }
        }
        Some((MOVED, now)) => after_move(s, now, left),
        Some(_) => whole_cycle(s, slot, began, left),
        None => {}
    }
}

#[cold]
#[inline(never)]
fn stop_at_deadline<S: Threaded<M>, const M: usize>(s: &mut S, next: u64, now: u64, left: u64) {
    take_position(s, next);
    stop(s, now, left)
}

#[cold]
#[inline(never)]
fn stop_at_end<S: Threaded<M>, const M: usize>(s: &mut S, next: u64, now: u64) {
    stop_at_deadline(s, next, now, 1)
}

/// Ends the chain after a step.
#[cold]
#[inline(never)]
fn stop<S: Threaded<M>, const M: usize>(s: &mut S, now: u64, left: u64) {
    (s.clock().now, *s.left()) = (now, left - 1);
}

#[inline(always)]
fn take_position<S: Threaded<M>, const M: usize>(s: &mut S, slot: u64) -> u32 {
    let position = s.decoded().position(slot);
    s.set_position(position);
    position
}

#[inline(always)]
fn after_move<S: Threaded<M>, const M: usize>(s: &mut S, now: u64, left: u64) {
    if now >= s.clock().deadline {
        return stop(s, now, left);
    }
    match left.wrapping_sub(1) {
        0 => {
            seldom();
            (s.clock().now, *s.left()) = (now, 0)
        }
        left => enter(s, now, left),
    }
}

/// Goes to the trace that the position registers name.
#[inline(always)]
fn enter<S: Threaded<M>, const M: usize>(s: &mut S, now: u64, left: u64) {
    let position = s.position();
    match s.decoded().entrance(position) {
        Some(slot) => s.decoded().slots.steps[first_unit(slot)](s, slot, now, left),
        None => search(s, position.into(), now, left),
    }
}

#[cold]
#[inline(never)]
fn search<S: Threaded<M>, const M: usize>(s: &mut S, position: u64, now: u64, left: u64) {
    let slot = find_or_begin_trace(s, position as u32);
    s.decoded().slots.steps[first_unit(slot)](s, slot, now, left)
}

#[inline(never)]
fn find_or_begin_trace<S: Threaded<M>, const M: usize>(s: &mut S, position: u32) -> u64 {
    if s.decoded().traces.is_full() {
        s.decoded().clear();
    }
    if s.decoded().is_unsettled() {
        let mut values = std::mem::take(&mut s.decoded().traces.gathered);
        values.clear();
        s.gather_steady(&mut values);
        let decoded = s.decoded();
        decoded.traces.gathered = values;
        decoded.stamp = decoded.traces.settle() << 32;
        if let Some(slot) = decoded.entrance(position) {
            return slot;
        }
    }
    let mut traces = std::mem::take(&mut s.decoded().traces);
    let found =
        traces.find(position, |at, value| s.cell(at) == value && s.decoded().marks.watch(at));
    let decoded = s.decoded();
    decoded.traces = traces;
    let slot = found.unwrap_or_else(|| {
        let slot = decoded.traces.begin(position);
        decoded.set_operand::<POSITION_BYTES>(slot, 0, position.into());
        decoded.slots.steps[first_unit(slot)] = not_yet_decoded;
        slot
    });
    decoded.keep_entrance(position, slot);
    slot
}

/// The step after the last that a trace has.
fn not_yet_decoded<S: Threaded<M>, const M: usize>(s: &mut S, slot: u64, now: u64, left: u64) {
    let position = take_position(s, slot);
    let step = if s.decoded().traces.can_grow(slot, position) { decode(s, slot) } else { link };
    s.decoded().slots.steps[first_unit(slot)] = step;
    step(s, slot, now, left)
}

/// Fills a slot, and gives its step.
#[inline(never)]
fn decode<S: Threaded<M>, const M: usize>(s: &mut S, slot: u64) -> Step<S> {
    s.decoded().fetched.clear();
    s.clock().now = 0;
    let form = s.fetch().and_then(|(word, forms)| {
        let form = forms.iter().find(|form| word & form.mask == form.value)?;
        let is_watched = watch_fetched(s, form.spare_cells.into());
        (is_watched && (form.prepare)(word, s.clock().now, slot, s) != 0).then_some(form)
    });
    let decoded = s.decoded();
    decoded.traces.grow(form.map(|form| form.units.into()));
    form.map_or(whole_cycle, |form| {
        decoded.slots.steps[first_unit(slot) + usize::from(form.units)] = not_yet_decoded;
        form.step
    })
}

/// Returns whether all of the instruction's cells may be decoded.
fn watch_fetched<S: Threaded<M>, const M: usize>(s: &mut S, spare_cells: u64) -> bool {
    let mut fetched = std::mem::take(&mut s.decoded().fetched);
    fetched.last_mut().into_iter().for_each(|(_, count)| *count -= spare_cells);
    let mut cells = fetched.iter().flat_map(|&(first, count)| first..first.saturating_add(count));
    let is_watched = cells.clone().all(|address| s.decoded().marks.watch(address));
    while let Some(address) = cells.next().filter(|_| is_watched) {
        let value = s.cell(address);
        s.decoded().traces.depend_on(address, value);
    }
    s.decoded().fetched = fetched;
    is_watched
}

/// The step of a slot at which another trace takes over.
pub(super) fn link<S: Threaded<M>, const M: usize>(s: &mut S, slot: u64, now: u64, left: u64) {
    take_position(s, slot);
    enter(s, now, left)
}

/// The step of whatever is not decoded.
#[inline(never)]
fn whole_cycle<S: Threaded<M>, const M: usize>(s: &mut S, slot: u64, now: u64, left: u64) {
    take_position(s, slot);
    s.clock().now = now;
    s.cycle();
    let now = s.clock().now;
    after_move(s, now, left)
}
