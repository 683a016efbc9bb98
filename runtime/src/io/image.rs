//! The bytes of a medium, in pages that copies share until one is written. A snapshot therefore costs only what has changed
//! since, and two copies tell cheaply where they differ.

use std::sync::Arc;

const PAGE: usize = 1 << 14;
static ZEROS: [u8; PAGE] = [0; PAGE];

/// The contents of a medium.
#[derive(Clone, Debug, Default)]
pub struct Image {
    /// A page may be short or missing: the rest of it is zeros.
    pages: Vec<Arc<Vec<u8>>>,
    len: usize,
}

impl Image {
    /// Its length in bytes.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether it has no bytes.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bytes of host memory that it takes, with each page divided among the copies that share it.
    pub(super) fn weight(&self) -> usize {
        self.pages.iter().map(|page| size_of_val(page) + page.len() / Arc::strong_count(page)).sum()
    }

    fn page(&self, index: usize) -> &[u8] {
        self.pages.get(index).map_or(&[], |page| page.as_slice())
    }

    /// The byte at an offset; zero past the end.
    pub(super) fn byte(&self, offset: usize) -> u8 {
        self.page(offset / PAGE).get(offset % PAGE).copied().unwrap_or(0)
    }

    /// The bytes at an offset, if it has them all.
    pub(super) fn array<const COUNT: usize>(&self, offset: usize) -> Option<[u8; COUNT]> {
        (offset + COUNT <= self.len).then(|| std::array::from_fn(|at| self.byte(offset + at)))
    }

    /// That many bytes from an offset; zeros past the end.
    pub fn read(&self, offset: usize, count: usize) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(count);
        while bytes.len() < count {
            let at = offset + bytes.len();
            let held = self
                .page(at / PAGE)
                .get(at % PAGE..)
                .filter(|held| !held.is_empty())
                .unwrap_or(&ZEROS[at % PAGE..]);
            bytes.extend_from_slice(&held[..held.len().min(count - bytes.len())]);
        }
        bytes
    }

    /// Writes at an offset. A gap before it reads as zeros.
    pub fn write(&mut self, mut offset: usize, mut bytes: &[u8]) {
        self.len = self.len.max(offset + bytes.len());
        self.pages.resize_with(self.len.div_ceil(PAGE), Arc::default);
        while !bytes.is_empty() {
            let start = offset % PAGE;
            let (part, rest) = bytes.split_at(bytes.len().min(PAGE - start));
            let end = start + part.len();
            if self.page(offset / PAGE).len() > start || part != &ZEROS[..part.len()] {
                let page = Arc::make_mut(&mut self.pages[offset / PAGE]);
                page.resize(page.len().max(end), 0);
                page[start..end].copy_from_slice(part);
            }
            offset += part.len();
            bytes = rest;
        }
    }

    /// Adds bytes at the end.
    pub fn append(&mut self, bytes: &[u8]) {
        self.write(self.len, bytes);
    }

    pub(super) fn truncate(&mut self, len: usize) {
        if len < self.len {
            self.len = len;
            self.pages.truncate(len.div_ceil(PAGE));
            if let Some(page) = self.pages.get_mut(len / PAGE) {
                Arc::make_mut(page).truncate(len % PAGE);
            }
        }
    }

    /// The stretches of this image that differ from an earlier copy of it, in rising order. Each begins at a byte that differs.
    /// Bytes past the end of the earlier copy count as zeros.
    pub fn changes_since<'a>(
        &'a self,
        earlier: &'a Image,
    ) -> impl Iterator<Item = std::ops::Range<usize>> + 'a {
        (0..self.len.div_ceil(PAGE)).filter_map(move |index| {
            let (ours, theirs) = (self.page(index), earlier.page(index));
            if std::ptr::eq(ours, theirs) || ours == theirs {
                return None;
            }
            let end = self.len.min((index + 1) * PAGE);
            (index * PAGE..end)
                .find(|&at| self.byte(at) != earlier.byte(at))
                .map(|first| first..end)
        })
    }
}

impl PartialEq for Image {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.changes_since(other).next().is_none()
    }
}

impl From<&[u8]> for Image {
    fn from(bytes: &[u8]) -> Self {
        let mut image = Self::default();
        image.append(bytes);
        image
    }
}
