//! The border between Rust and compiled code: what they share, and how each calls the other.
//!
//! Compiled code has the addresses of its machine's state built in. It is sound because
//! - that state does not move while the engine lives, and the code dies with the engine;
//! - every index into a memory or an array is compared with its size, or known to be less;
//! - no register or cell holds more than its width, by which some indexes are known to be less;
//! - Rust holds no reference into that state while compiled code runs.

use std::cell::Cell;

use corewright_generator::program::Expr;

use crate::engine::Engine;

/// Guest times from here up are left to the other engines, so that sums of times cannot wrap.
pub(crate) const TIME_BITS: u32 = 62;

/// What both sides read and write. Each field but the first is known to code by its address.
#[derive(Default)]
pub(crate) struct Frame {
    /// The address of the engine, while it runs compiled code.
    engine: Cell<usize>,
    /// No cycle of a region begins at or after this guest time.
    pub horizon: Cell<u64>,
    /// As the last region left them: the time, and the cycles that may still be run.
    pub now: Cell<u64>,
    pub fuel: Cell<u64>,
    /// How many steps have ended, where a step may take several cycles.
    pub steps: Cell<u64>,
    /// The fuel that the last of them left.
    pub step_ended_at: Cell<u64>,
    /// Takes stores past the end of an array.
    pub sink: Cell<u64>,
}

/// Why regions returned to the engine. Its code has the region's number above it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Exit {
    /// No region begins at the position that was reached.
    Miss,
    /// The time or the fuel may not be enough for the next cycles.
    Horizon,
    /// A register is not as the region assumes.
    Assumption,
    /// A cycle went an unexpected way, and was undone.
    Guard,
}

impl Exit {
    pub fn code(self, region: usize) -> u64 {
        (region as u64) << 2 | self as u64
    }

    fn from_code(code: u64) -> (Self, usize) {
        let all = [Self::Miss, Self::Horizon, Self::Assumption, Self::Guard];
        (all[code as usize % all.len()], code as usize / all.len())
    }
}

/// An operation that compiled code leaves to Rust. Only the widths of its operands are kept.
pub(crate) struct Site {
    pub expr: Expr,
    /// How many values there is room for: its operands, and then its results.
    pub values: usize,
}

/// A compiled function of the program. It takes its arguments from some values, and puts its
/// results there. It has the signature of [`perform`], so that one call can lead to either.
#[derive(Clone, Copy)]
pub(crate) struct NativeFunction {
    pub address: usize,
    pub values: usize,
}

/// The entrance for Rust into regions, which call one another in a way of their own.
#[derive(Clone, Copy)]
pub(crate) struct Gate {
    pub address: usize,
}

impl Engine {
    /// Returns whether it ran to its end.
    #[inline]
    pub(crate) fn run_native(&mut self, function: NativeFunction, values: &mut [u128]) -> bool {
        assert!(values.len() >= function.values);
        self.lend();
        // SAFETY: the compiler made this function with this signature for this engine, which has
        // dropped every `NativeFunction` whose code is gone. It has room for its values.
        unsafe {
            let code: extern "C" fn(*mut u128, usize, usize) -> u64 =
                std::mem::transmute(function.address);
            code(values.as_mut_ptr(), 0, 0) != 0
        }
    }

    /// Runs the region at this address, and those to which it leads.
    #[inline]
    pub(crate) fn run_regions(&mut self, gate: Gate, first: usize) -> (Exit, usize) {
        self.lend();
        // SAFETY: the same holds of the gate, and the table leads only to this engine's live code.
        Exit::from_code(unsafe {
            let code: extern "C" fn(usize) -> u64 = std::mem::transmute(gate.address);
            code(first)
        })
    }

    #[inline]
    fn lend(&mut self) {
        let address = std::ptr::from_mut(self).expose_provenance();
        self.frame.engine.set(address);
    }
}

/// What compiled code calls for a [`Site`]. It gives 0 if that abandons the step.
pub(crate) extern "C" fn perform(values: *mut u128, frame: *const Frame, site: *const Site) -> u64 {
    // SAFETY: only compiled code calls this, with the frame of the engine that is lent to it, a
    // site that lives as long as that code, and as many values on its stack as the site says.
    let (engine, site, values) = unsafe {
        let engine = std::ptr::with_exposed_provenance_mut::<Engine>((*frame).engine.get());
        (&mut *engine, &*site, std::slice::from_raw_parts_mut(values, (*site).values))
    };
    engine.perform(&site.expr, values).into()
}
