//! A memory's contents, in pages that snapshots share for as long as they stay the same.
//! It is part of the file format.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::storage::{Cell, Cells};

const PAGE: usize = 1024;

/// A page of zeros is `None`.
type Pages<C> = Vec<Option<Arc<Vec<C>>>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Contents {
    Bytes(Pages<u8>),
    Words(Pages<u64>),
    Wide(Pages<u128>),
}

impl Contents {
    pub fn of(cells: Cells, earlier: Option<&Self>) -> Self {
        match (cells, earlier) {
            (Cells::Bytes(cells), Some(Self::Bytes(earlier))) => Self::Bytes(cut(cells, earlier)),
            (Cells::Words(cells), Some(Self::Words(earlier))) => Self::Words(cut(cells, earlier)),
            (Cells::Wide(cells), Some(Self::Wide(earlier))) => Self::Wide(cut(cells, earlier)),
            (Cells::Bytes(cells), _) => Self::Bytes(cut(cells, &Vec::new())),
            (Cells::Words(cells), _) => Self::Words(cut(cells, &Vec::new())),
            (Cells::Wide(cells), _) => Self::Wide(cut(cells, &Vec::new())),
        }
    }

    /// The caller has seen that the memory has the same width and size.
    pub fn copy_to(&self, cells: Cells) {
        match (self, cells) {
            (Self::Bytes(pages), Cells::Bytes(cells)) => join(pages, cells),
            (Self::Words(pages), Cells::Words(cells)) => join(pages, cells),
            (Self::Wide(pages), Cells::Wide(cells)) => join(pages, cells),
            _ => {}
        }
    }

    /// Whether it could be that of a memory with so many cells of so many bits.
    pub fn suits(&self, size: u64, bits: u32) -> bool {
        match (self, bits) {
            (Self::Bytes(pages), 1..=8) => suit(pages, size, bits),
            (Self::Words(pages), 9..=64) => suit(pages, size, bits),
            (Self::Wide(pages), 65..=128) => suit(pages, size, bits),
            _ => false,
        }
    }

    pub fn cell(&self, address: usize) -> u128 {
        match self {
            Self::Bytes(pages) => cell(pages, address),
            Self::Words(pages) => cell(pages, address),
            Self::Wide(pages) => cell(pages, address),
        }
    }

    pub fn weight(&self) -> usize {
        match self {
            Self::Bytes(pages) => weight(pages),
            Self::Words(pages) => weight(pages),
            Self::Wide(pages) => weight(pages),
        }
    }
}

fn cut<C: Cell>(cells: &[C], earlier: &Pages<C>) -> Pages<C> {
    let zeros = [C::default(); PAGE];
    let page = |(index, cells): (usize, &[C])| match earlier.get(index) {
        Some(Some(page)) if page.as_slice() == cells => Some(page.clone()),
        _ => (cells != &zeros[..cells.len()]).then(|| Arc::new(cells.to_vec())),
    };
    cells.chunks(PAGE).enumerate().map(page).collect()
}

fn join<C: Cell>(pages: &Pages<C>, cells: &mut [C]) {
    let zeros = [C::default(); PAGE];
    for (cells, page) in cells.chunks_mut(PAGE).zip(pages) {
        let page = page.as_ref().and_then(|page| page.get(..cells.len()));
        cells.copy_from_slice(page.unwrap_or(&zeros[..cells.len()]));
    }
}

fn suit<C: Cell>(pages: &Pages<C>, size: u64, bits: u32) -> bool {
    let is_sound = |(page, start): (&Option<Arc<Vec<C>>>, u64)| {
        page.as_ref().is_none_or(|cells| {
            cells.len() as u64 == (size - start).min(PAGE as u64)
                && cells.iter().all(|&cell| cell.into().unbounded_shr(bits) == 0)
        })
    };
    pages.len() as u64 == size.div_ceil(PAGE as u64)
        && pages.iter().zip((0..).step_by(PAGE)).all(is_sound)
}

fn cell<C: Cell>(pages: &Pages<C>, address: usize) -> u128 {
    let page = pages.get(address / PAGE).and_then(Option::as_ref);
    page.and_then(|cells| cells.get(address % PAGE)).map_or(0, |&cell| cell.into())
}

fn weight<C>(pages: &Pages<C>) -> usize {
    let share = |page: &Arc<Vec<C>>| size_of_val(page.as_slice()) / Arc::strong_count(page);
    size_of_val(pages.as_slice()) + pages.iter().flatten().map(share).sum::<usize>()
}
