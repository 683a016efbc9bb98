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
        let size = self.spec.description.memories[self.spec.description.microcode?.store].size;
        let size = unsuffixed(size);
        let fields = quote! {
            compiled: Box<[fn(&mut State) -> Option<()>; #size]>,
            /// They are taken out while a word runs, so that it can hold its own beside the state.
            microslots: Option<Box<[Microslot; #size]>>,
        };
        let values = quote! {
            compiled: storage::filled(new_microword as fn(&mut State) -> Option<()>),
            microslots: Some(storage::filled([0; _])),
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
        let bytes = unsuffixed(general.bytes);
        Some(quote! {
            type Microslot = [u8; #bytes];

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
                let (address, mut slot) = (s.registers[reg::#address], [0; _]);
                #prepare(State::#load(address, s), address, &mut slot, s);
                if let Some(kept) = s.microslots.as_mut().and_then(|all| all.get_mut(address as usize)) {
                    (*kept, s.compiled[address as usize]) = (slot, loaded_microword);
                }
                run_microslot(&slot, s)
            }
            #[inline(never)]
            fn run_microslot(slot: &Microslot, s: &mut State) -> Option<()> { #run(slot, s) }
            fn loaded_microword(s: &mut State) -> Option<()> {
                let Some(all) = s.microslots.take() else { return new_microword(s) };
                let outcome = #run(&all[(s.registers[reg::#address] & #bits) as usize % all.len()], s);
                // What it replaces is `None`, but the compiler cannot tell.
                ::std::mem::forget(s.microslots.replace(all));
                outcome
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
