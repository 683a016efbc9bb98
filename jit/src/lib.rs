//! Corewright's JIT: it wraps a machine's core, and compiles what runs often to host code.
//!
//! It serves the `corewright` command, and its interface is not stable. `docs/jit.md` says how it works.
#![doc(hidden)]
#![deny(clippy::undocumented_unsafe_blocks)]

mod code;
mod compiler;
mod engine;
mod knowledge;
mod lower;
mod native;
mod profile;
mod region;
mod wrapper;

use std::sync::{Arc, OnceLock};

use corewright_generator::program::Program;
use corewright_runtime::Machine;

pub use self::engine::Statistics;
use self::knowledge::Knowledge;
use self::wrapper::Wrapper;

/// Where a machine's checked program comes from.
pub enum Source {
    /// The core is generated, and carries it in this form.
    Generated(&'static [u8]),
    /// The core is the interpreter of this program.
    Interpreted(Arc<Program>),
}

/// How soon code is compiled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Policy {
    /// Once it has run for about as long as compiling it would take.
    Thrifty,
    /// At once, and into little room. That is slow, and puts the compiler itself to the test.
    Eager,
}

/// The JIT of one spec, which all its machines can share.
pub struct Jit {
    source: Source,
    policy: Policy,
    knowledge: OnceLock<Arc<Knowledge>>,
}

impl Jit {
    /// Fails, with the reason, if this host cannot run compiled code.
    pub fn new(source: Source, policy: Policy) -> Result<Arc<Self>, String> {
        compiler::host()?;
        Ok(Arc::new(Self { source, policy, knowledge: OnceLock::new() }))
    }

    /// The machine's core is the one that the source describes.
    pub fn accelerate(self: &Arc<Self>, machine: Machine) -> Machine {
        machine.with_core(|core| Box::new(Wrapper::new(self.clone(), core)))
    }
}

/// What the JIT of a machine has done so far, if it has one.
pub fn statistics(machine: &mut Machine) -> Option<Statistics> {
    (machine.core() as &mut dyn std::any::Any).downcast_ref().map(Wrapper::statistics)
}
