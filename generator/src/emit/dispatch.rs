//! How a core's cycle reaches the function of an instruction.

use corewright_runtime::word::mask;
use proc_macro2::TokenStream;
use quote::quote;

use super::{Emitter, host, unsuffixed};

impl Emitter<'_> {
    pub(super) fn dispatch(&self) -> TokenStream {
        let decoders = (0..self.spec.decoders.len()).map(|decoder| self.decoder(decoder));
        let threaded = self.code.staged.as_ref().map(|staged| self.threaded(staged));
        let microcode = self.microcode();
        quote! {
            fn nested<W>(decoder: fn(W, &mut State) -> Option<()>, word: W, s: &mut State) -> Option<()> {
                if s.system.nesting == NESTING_LIMIT {
                    State::fault(ENDLESS_NESTING, &[], s);
                    return None;
                }
                s.system.nesting += 1;
                let outcome = decoder(word, s);
                s.system.nesting -= 1;
                outcome
            }

            #(#decoders)*
            #threaded
            #microcode
        }
    }

    /// The index of `word` in a decoder's table.
    pub(super) fn index(&self, runs: &[(u32, u32)]) -> TokenStream {
        let mut below: u32 = runs.iter().map(|(_, width)| width).sum();
        let parts = runs.iter().map(|&(shift, width)| {
            below -= width;
            let (shift, bits) =
                (unsuffixed(shift - below), self.number(mask::<u128>(width) << below, ""));
            quote!((word >> #shift) & #bits)
        });
        let index = parts.reduce(|left, right| quote!(#left | #right)).unwrap_or(quote!(0));
        quote!((#index) as usize)
    }

    fn decoder(&self, number: usize) -> TokenStream {
        let (decoder, handlers) =
            (&self.spec.decoders[number], &self.code.decoders[number].handlers);
        let (function, table) = &self.names.decoders[number];
        let (host, count) = (host(decoder.width), unsuffixed(handlers.len()));
        let index = self.index(&self.code.decoders[number].runs);
        let handlers = handlers.iter().map(|&handler| &self.names.functions[handler]);
        let about = format!(" {}: {}", decoder.span, decoder.name).replace(char::is_control, " ");
        quote! {
            #[doc = #about]
            #[inline]
            fn #function(word: #host, s: &mut State) -> Option<()> {
                #table[#index](word, s)
            }
            static #table: [fn(#host, &mut State) -> Option<()>; #count] = [#(#handlers),*];
        }
    }

    /// The body of `Core::run_undecoded`.
    pub(super) fn cycle_loop(&self) -> TokenStream {
        let cycle = &self.names.functions[self.code.cycle];
        let is_whole_step = self.code.functions[self.code.cycle].results.is_empty();
        let ends_step = match (is_whole_step, self.may_abandon[self.code.cycle]) {
            (true, _) => quote!({ self::#cycle(s); true }),
            (false, true) => quote!(self::#cycle(s) != Some(0)),
            (false, false) => quote!(self::#cycle(s) != 0),
        };
        quote! {
            let Budget { mut steps, mut cycles } = *budget;
            loop {
                cycles -= 1;
                if #ends_step {
                    steps -= 1;
                    if steps == 0 { break; }
                }
                if cycles == 0 || s.system.clock.is_due() { break; }
            }
            *budget = Budget { steps, cycles };
        }
    }
}
