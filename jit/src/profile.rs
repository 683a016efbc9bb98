//! What the interpreter has seen the cycle do at each position.

use corewright_generator::interpreter::Choices;
use corewright_generator::model::Pattern;
use corewright_generator::program::Expr;
use rustc_hash::FxHashMap;

use crate::knowledge::Knowledge;

/// Past this many positions, all are forgotten.
const MOST_POSITIONS: usize = 1 << 15;
const MOST_SUCCESSORS: usize = 8;

#[derive(Default)]
pub(crate) struct Profile {
    positions: FxHashMap<u64, Seen>,
    /// The number of the present stretch of watching.
    window: u64,
}

#[derive(Default)]
pub(crate) struct Seen {
    /// Sorted. They only grow, so a region that is built again soon has all that it needs.
    branches: Vec<(usize, usize)>,
    /// By [`Expr::id`]: the bits of a word that have not varied, or `None` if its very instruction has.
    words: Vec<(usize, Option<Pattern>)>,
    /// The positions that followed in the last window, and how often.
    successors: Vec<(u64, u32)>,
    window: u64,
}

impl Profile {
    pub fn at(&self, position: u64) -> Option<&Seen> {
        self.positions.get(&position)
    }

    pub fn begin_window(&mut self) {
        self.window += 1;
        if self.positions.len() > MOST_POSITIONS {
            self.positions.clear();
        }
    }

    pub fn add(&mut self, knowledge: &Knowledge, position: u64, choices: Choices, next: u64) {
        let seen = self.positions.entry(position).or_default();
        let is_first = std::mem::replace(&mut seen.window, self.window) != self.window;
        if is_first {
            seen.successors.clear();
            seen.words.retain(|(_, known)| known.is_some());
        }
        for branch in choices.branches {
            if let Err(place) = seen.branches.binary_search(&branch) {
                seen.branches.insert(place, branch);
            }
        }
        for (site, decoder, word) in choices.words {
            seen.add_word(knowledge, site, decoder, word, is_first);
        }
        match seen.successors.iter().position(|(own, _)| *own == next) {
            Some(index) => seen.successors[index].1 += 1,
            None if seen.successors.len() < MOST_SUCCESSORS => seen.successors.push((next, 1)),
            None => {}
        }
    }
}

impl Seen {
    pub fn has_taken(&self, choice: &Expr, branch: usize) -> bool {
        self.branches.binary_search(&(choice.id(), branch)).is_ok()
    }

    pub fn word(&self, dispatch: &Expr) -> Option<Pattern> {
        self.words.iter().find(|(site, _)| *site == dispatch.id())?.1
    }

    /// The position that followed at least half of the time, and its share.
    pub fn likely_successor(&self) -> Option<(u64, f64)> {
        let total: u32 = self.successors.iter().map(|(_, count)| count).sum();
        let &(next, count) = self.successors.iter().find(|(_, count)| 2 * count >= total)?;
        Some((next, f64::from(count) / f64::from(total)))
    }

    /// Another instruction than that of an earlier window is an overlay, and takes its place.
    fn add_word(
        &mut self,
        knowledge: &Knowledge,
        site: usize,
        decoder: Option<usize>,
        word: u128,
        is_first: bool,
    ) {
        let program = &knowledge.program;
        let mask = decoder.map_or(u128::MAX, |decoder| {
            let own = program.decode(decoder, word).map_or(0, |encoding| encoding.bits);
            own | knowledge.selecting_bits[decoder]
        });
        let fresh = Pattern { mask, value: word & mask };
        let Some((_, known)) = self.words.iter_mut().find(|(own, _)| *own == site) else {
            return self.words.push((site, Some(fresh)));
        };
        let Some(old) = *known else { return };
        let mask = old.mask & !(old.value ^ word);
        let common = Pattern { mask, value: word & mask };
        let decides = decoder.is_none_or(|decoder| program.function_for(decoder, common).is_some());
        *known = if decides { Some(common) } else { is_first.then_some(fresh) };
    }
}
