//! What the JIT works out once from a spec's program.

use std::sync::Arc;

use corewright_generator::program::{Effects, Op, Program};
use corewright_generator::specialize::Subject;
use corewright_runtime::description::{Access, Description};
use fixedbitset::FixedBitSet;

/// The most bits of a position that lie outside the program counter. They tell the halves of a
/// word apart, or the phases of an instruction.
const PHASE_BITS: u32 = 4;

const WIDEST_INDEX: u32 = 18;

pub(crate) struct Knowledge {
    pub program: Arc<Program>,
    pub description: Arc<Description>,
    pub effects: Vec<Effects>,
    /// Of each function with all that it calls, but for those that never return, such as traps.
    /// Those count as too large for anything.
    pub usual_sizes: Vec<usize>,
    /// The register cells that say which cycle comes next, each with its shift in a position.
    /// Regions are found by them, and check all else that they rely on, so any choice is sound.
    pub position: Vec<(usize, u32)>,
    /// The register cells that mean nothing between two cycles.
    pub latches: FixedBitSet,
    /// The memories into which behaviour can store.
    pub stored_memories: FixedBitSet,
    /// For each decoder, the bits of a word by which it chooses.
    pub selecting_bits: Vec<u128>,
}

impl Knowledge {
    pub fn of(program: Arc<Program>, description: Arc<Description>) -> Self {
        let effects = Effects::of_functions(&program.functions);
        let (mut position, mut position_width) = (Vec::new(), 0);
        for cell in position_cells(&program, &description, &effects) {
            if position_width + description.cells[cell].width <= u64::BITS {
                position.push((cell, position_width));
                position_width += description.cells[cell].width;
            }
        }
        let selecting = program.encodings.iter();
        let selecting = selecting.map(|all| all.iter().fold(0, |bits, e| bits | e.pattern.mask));
        Self {
            usual_sizes: usual_sizes(&program),
            position,
            latches: program.private_scratch(&description, &effects).into_iter().collect(),
            stored_memories: effects.iter().flat_map(|effects| effects.stores.ones()).collect(),
            selecting_bits: selecting.collect(),
            effects,
            program,
            description,
        }
    }

    pub fn subject(&self) -> Subject<'_> {
        let microcode = self.description.microcode;
        Subject { program: &self.program, effects: &self.effects, microcode }
    }

    #[inline]
    pub fn position_in(&self, registers: &[u64]) -> u64 {
        self.position.iter().fold(0, |all, &(cell, shift)| all | registers[cell] << shift)
    }

    /// Each cell of a position, with its value.
    pub fn cells_of(&self, position: u64) -> impl Iterator<Item = (usize, u64)> {
        self.position.iter().map(move |&(cell, shift)| {
            let width = self.description.cells[cell].width;
            (cell, position >> shift & corewright_runtime::word::mask::<u64>(width))
        })
    }

    pub fn is_position(&self, cell: usize) -> bool {
        self.position.iter().any(|&(own, _)| own == cell)
    }

    /// The shift and the mask that make an index of a word, if a decoder's bits lie close together.
    pub fn decoder_index(&self, decoder: usize) -> Option<(u32, usize)> {
        let shift = self.selecting_bits[decoder].trailing_zeros() % u128::BITS;
        let bits = self.selecting_bits[decoder] >> shift;
        (bits >> WIDEST_INDEX == 0).then_some((shift, bits as usize))
    }

    /// Whether a step may take several cycles.
    pub fn has_long_steps(&self) -> bool {
        !self.program.functions[self.program.cycle].results.is_empty()
    }
}

fn usual_sizes(program: &Program) -> Vec<usize> {
    let mut sizes: Vec<usize> = Vec::new();
    for function in &program.functions {
        let mut size = 0usize;
        function.body.walk(&mut |expr| {
            let called =
                expr.callee().map(|callee| sizes[callee]).filter(|&size| size < usize::MAX);
            size = size.saturating_add(1 + called.unwrap_or(0));
        });
        let is_trap = matches!(function.body.last_step().op, Op::Abandon | Op::Fault(_));
        sizes.push(if is_trap { usize::MAX } else { size });
    }
    sizes
}

/// Those that change most often come first.
fn position_cells(program: &Program, description: &Description, effects: &[Effects]) -> Vec<usize> {
    let reached = program.reachable([program.cycle]);
    let mut in_cycle = program.functions.iter().zip(reached).filter(|(_, reached)| *reached);
    let runs_microword =
        in_cycle.any(|(function, _)| function.body.any(&|e| matches!(e.op, Op::Microword(_))));
    if let Some(microcode) = description.microcode.filter(|_| runs_microword) {
        return vec![microcode.address];
    }
    let counter = match description.registers[description.program_counter].access {
        Access::Cell(cell) => vec![cell],
        Access::Alias { get, .. } => effects[program.entries[get]].reads.ones().collect(),
    };
    // A cycle's callees also take traps, which set flags that say nothing of the position.
    let (mut phases, mut bits) = (Vec::new(), 0);
    program.functions[program.cycle].body.walk(&mut |expr| {
        if let Op::SetRegister(cell) = expr.op
            && effects[program.cycle].reads.contains(cell)
            && !counter.contains(&cell)
            && !phases.contains(&cell)
            && bits + description.cells[cell].width <= PHASE_BITS
        {
            phases.push(cell);
            bits += description.cells[cell].width;
        }
    });
    [phases, counter].concat()
}
