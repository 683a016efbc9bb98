//! How a core reaches the function of a microword.
//!
//! A word that is as it was when the core was generated has its own. Any other is decoded into a slot
//! when it is first run.

use corewright_runtime::word::mask;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{Emitter, unsuffixed};

impl Emitter<'_> {
    /// The fields that the state needs for it, and their first values.
    pub(super) fn microcode_fields(&self) -> Option<(TokenStream, TokenStream)> {
        let (microcode, general) = self.spec.description.microcode.zip(self.code.microword)?;
        let size = self.spec.description.memories[microcode.store].size;
        // Every address past the store takes its turn in one more slot.
        let reaches_past =
            mask::<u64>(self.spec.description.cells[microcode.address].width) >= size;
        let slots = unsuffixed((size + u64::from(reaches_past)).next_power_of_two());
        let (size, bytes) = (unsuffixed(size), unsuffixed(general.bytes.next_multiple_of(16)));
        let fields = quote! {
            compiled: Box<[fn(&mut State) -> Option<()>; #size]>,
            microslots: decoded::Microslots<#slots, #bytes>,
        };
        let values = quote! {
            compiled: storage::filled(new_microword as fn(&mut State) -> Option<()>),
            microslots: Default::default(),
        };
        Some((fields, values))
    }

    pub(super) fn microcode(&self) -> Option<TokenStream> {
        let (microcode, general) = self.spec.description.microcode.zip(self.code.microword)?;
        let (store, address) =
            (&self.names.memories[microcode.store], &self.names.cells[microcode.address]);
        let bits = self.number(mask(self.spec.description.cells[microcode.address].width), "");
        let [prepare, run] = [general.prepare, general.run].map(|id| &self.names.functions[id]);
        let (load, count) = (format_ident!("load_{store}"), unsuffixed(self.code.microwords.len()));
        let words = self.code.microwords.iter().map(|&(address, word, function)| {
            let (address, word) = (self.number(address.into(), ""), self.number(word, ""));
            let function = &self.names.functions[function];
            quote!((#address, #word, #function))
        });
        Some(quote! {
            #[inline(always)]
            fn microword(s: &mut State) -> Option<()> {
                let address = s.registers[reg::#address] & #bits;
                match s.compiled.get(address as usize) {
                    Some(function) => function(s),
                    None => new_microword(s),
                }
            }
            #[cold]
            fn new_microword(s: &mut State) -> Option<()> {
                let address = s.registers[reg::#address];
                let slot = address.min(s.compiled.len() as u64);
                #prepare(State::#load(address, s), address, slot, s);
                if let Some(function) = s.compiled.get_mut(slot as usize) { *function = loaded_microword }
                loaded_microword(s)
            }
            fn loaded_microword(s: &mut State) -> Option<()> {
                let slot = (s.registers[reg::#address] & #bits).min(s.compiled.len() as u64);
                s.microslots.select(slot);
                #run(slot, s)
            }
            static MICROWORDS: [(usize, u128, fn(&mut State) -> Option<()>); #count] = [#(#words),*];
        })
    }

    pub(super) fn choose_microwords(&self) -> Option<TokenStream> {
        let store = &self.names.memories[self.spec.description.microcode?.store];
        Some(quote! {
            fn control_store_changed(&mut self) {
                self.compiled.fill(new_microword);
                for &(address, word, function) in &MICROWORDS {
                    if self.#store[address] as u128 == word { self.compiled[address] = function }
                }
            }
        })
    }
}
