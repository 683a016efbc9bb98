//! The memory that holds host code. No page of it is ever writable and executable at once.

use region::{Allocation, Protection};
use wasmtime_jit_icache_coherence as instruction_cache;

/// A loop then begins in a line of the host's cache that holds nothing else.
const ALIGNMENT: usize = 64;

pub(crate) struct CodeMemory {
    pages: Allocation,
    used: usize,
}

// SAFETY: the mapping belongs to this value alone, and nothing in it is tied to a thread.
unsafe impl Send for CodeMemory {}

impl CodeMemory {
    pub fn new(bytes: usize) -> Result<Self, region::Error> {
        Ok(Self { pages: region::alloc(bytes, Protection::NONE)?, used: 0 })
    }

    pub fn start(&self) -> usize {
        self.pages.as_ptr::<u8>().expose_provenance()
    }

    pub fn used(&self) -> usize {
        self.used
    }

    /// Gives the code's offset, or `None` if there is no room for it.
    pub fn add(&mut self, code: &[u8]) -> Result<Option<usize>, String> {
        let offset = self.used.next_multiple_of(ALIGNMENT);
        if offset + code.len() > self.pages.len() {
            return Ok(None);
        }
        let place = self.pages.as_mut_ptr::<u8>().wrapping_add(offset);
        let refused = |error| format!("the system does not let it make code: {error}");
        // SAFETY: the range lies within the mapping, and is not in use. Earlier code may share its
        // first page, but only this thread runs that code, and it is executable again on return.
        unsafe {
            region::protect(place, code.len(), Protection::READ_WRITE).map_err(refused)?;
            place.copy_from_nonoverlapping(code.as_ptr(), code.len());
            instruction_cache::clear_cache(place.cast(), code.len()).map_err(|e| e.to_string())?;
            region::protect(place, code.len(), Protection::READ_EXECUTE).map_err(refused)?;
        }
        instruction_cache::pipeline_flush_mt().map_err(|error| error.to_string())?;
        self.used = offset + code.len();
        Ok(Some(offset))
    }
}
