//! Finds the positions that are worth a region, and watches them before one is built.

use corewright_generator::interpreter::Choices;
use corewright_runtime::engine::Budget;
use fastrand::Rng;
use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::Engine;

/// Past either of these, all heads are forgotten: how many there are, and the cells in their samples.
const MOST_HEADS: usize = 1 << 16;
const MOST_SAMPLED_CELLS: usize = 1 << 21;

/// What leaving a region, and a cycle that is run alone, cost beside one in a slice.
const EXIT_WEIGHT: u32 = 3;
const SEARCH_WEIGHT: u32 = 2;
const TRAP_WEIGHT: u32 = 8;
const SEARCH_AFTER_SLICE: u32 = 6;
/// A deadline can leave a run anywhere within a region, which is little reason to begin one there.
const DISCOUNT_WITHIN: u32 = 8;

/// In a young run: how many times as hot a position must be, and one part in how many a search may take.
const PATIENCE_IN_YOUTH: u32 = 4;
const SEARCH_SHARE: u64 = 32;

pub(super) struct Heat {
    heads: FxHashMap<u64, Head>,
    sampled_cells: usize,
    /// The length of the slice of cycles at whose end the position is sampled, and what is left of it.
    slice: u32,
    left: u32,
    /// Slices vary, so as not to keep step with a loop.
    lengths: Rng,
    window: Option<Window>,
    /// What searches have cost, in cycles without a region.
    searched: u64,
}

/// A position at which a region may begin.
#[derive(Default)]
pub(super) struct Head {
    heat: u32,
    /// The registers when they were last sampled here, and which of them have varied.
    sample: Vec<u64>,
    varying: FixedBitSet,
    /// Each region that was built here doubles the patience with the next.
    pub builds: u32,
}

struct Window {
    head: u64,
    cycles_left: u32,
    arrivals_left: u32,
}

impl Default for Heat {
    fn default() -> Self {
        let (heads, lengths) = (FxHashMap::default(), Rng::with_seed(0));
        Self { heads, sampled_cells: 0, slice: 0, left: 0, lengths, window: None, searched: 0 }
    }
}

impl Head {
    pub fn steady(&self, cell: usize) -> Option<u64> {
        self.sample.get(cell).copied().filter(|_| !self.varying.contains(cell))
    }
}

impl Heat {
    pub fn is_watching(&self) -> bool {
        self.window.is_some()
    }

    pub fn head(&mut self, position: u64) -> &mut Head {
        self.heads.entry(position).or_default()
    }

    pub fn forget(&mut self, position: u64) {
        self.sampled_cells -= self.heads.remove(&position).map_or(0, |head| head.sample.len());
    }

    pub fn cool(&mut self, position: u64) {
        self.heads.entry(position).and_modify(|head| head.heat = 0);
    }

    /// Has the next arrival here begin a window.
    pub fn make_hot(&mut self, position: u64) {
        self.head(position).heat = u32::MAX;
    }

    pub fn sample(&mut self, position: u64, registers: &[u64]) {
        let head = self.heads.entry(position).or_default();
        head.varying.extend((0..head.sample.len()).filter(|&c| head.sample[c] != registers[c]));
        self.sampled_cells += registers.len() - head.sample.len();
        registers.clone_into(&mut head.sample);
    }
}

impl Engine {
    /// Takes one stride of a search for a region, or else the rest of a slice.
    pub(super) fn run_uncompiled(&mut self, position: u64, budget: &mut Budget) {
        if self.heat.left == 0 {
            let discount = self.regions.rest_from(position).map_or(1, |_| DISCOUNT_WITHIN);
            self.warm(position, self.heat.slice.div_ceil(discount));
            let mean = self.tuning.slice;
            self.heat.slice = self.heat.lengths.u32(mean / 2..=mean + mean / 2);
            self.heat.left = self.heat.slice;
            self.begin_search(SEARCH_AFTER_SLICE);
            if self.heat.is_watching() {
                return;
            }
        }
        let (cycles, weight) = match self.search {
            _ if !self.traps.is_empty() => (1, TRAP_WEIGHT),
            0 => (self.heat.left, 1),
            _ => self.regions.rest_from(position).map_or((1, SEARCH_WEIGHT), |rest| (rest, 1)),
        };
        let taken = self.run_slowly(budget, cycles.into()) as u32;
        self.heat.searched += u64::from(self.search.min(SEARCH_WEIGHT));
        self.search = self.search.saturating_sub(taken);
        self.heat.left = self.heat.left.saturating_sub(taken * weight);
    }

    /// A region has led to a position that has none.
    pub(super) fn arrive_uncompiled(&mut self, position: u64) {
        self.warm(position, EXIT_WEIGHT);
    }

    fn warm(&mut self, position: u64, weight: u32) {
        if self.heat.heads.len() > MOST_HEADS || self.heat.sampled_cells > MOST_SAMPLED_CELLS {
            self.heat = Heat::default();
        }
        let hot = self.tuning.hot_position * if self.is_young() { PATIENCE_IN_YOUTH } else { 1 };
        let head = self.heat.head(position);
        let before = head.heat;
        head.heat = before.saturating_add(weight);
        // Samples that lie far apart show the registers that only an outer loop changes.
        let eighths = |heat: u32| u64::from(heat) * 8 / u64::from(hot);
        if head.heat >= hot {
            self.begin_window(position);
        } else if eighths(head.heat) > eighths(before).max(1) {
            self.heat.sample(position, self.interpreter.state.registers());
        }
    }

    fn is_young(&self) -> bool {
        self.tuning.wait + self.slow_cycles + self.statistics.cycles_in_regions < self.tuning.youth
    }

    /// Looks for a region during up to so many cycles. A young run spends on that only a small share
    /// of its time, and half of what its regions have saved.
    pub(super) fn begin_search(&mut self, cycles: u32) {
        let means = self.slow_cycles / SEARCH_SHARE + self.statistics.cycles_in_regions / 2;
        let is_too_dear = self.is_young() && self.heat.searched > means;
        self.search = if self.regions.is_empty() || is_too_dear { 0 } else { cycles };
    }

    fn begin_window(&mut self, head: u64) {
        let (cycles_left, arrivals_left) = self.tuning.window;
        self.heat.head(head).heat = 0;
        self.heat.window = Some(Window { head, cycles_left, arrivals_left });
        self.profile.begin_window();
    }

    /// Runs a cycle of the window, and builds the region after its last.
    pub(super) fn watch_cycle(&mut self, position: u64, budget: &mut Budget) {
        let Some(mut window) = self.heat.window.take() else { return };
        if position == window.head {
            self.heat.sample(position, self.interpreter.state.registers());
            window.arrivals_left -= 1;
        }
        self.observe_cycle(position, budget);
        window.cycles_left -= 1;
        if window.cycles_left > 0 && window.arrivals_left > 0 {
            self.heat.window = Some(window);
        } else {
            // The region must be planned from storage as that cycle has left it, with no hit pending.
            self.invalidate_stale_code();
            self.build_region(window.head);
            self.begin_search(super::SEARCH_AFTER_EXIT);
        }
    }

    /// Runs one cycle on the interpreter, and adds what it does to the profile.
    pub(super) fn observe_cycle(&mut self, position: u64, budget: &mut Budget) {
        self.interpreter.choices = Some(Choices::default());
        budget.spend_part(1, 1, |part| self.interpreter.run_cycles(part));
        let (choices, next) = (self.interpreter.choices.take(), self.position());
        self.profile.add(&self.knowledge, position, choices.unwrap_or_default(), next);
    }
}
