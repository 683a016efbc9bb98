//! The functions by which behaviour reaches a memory.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{cell_host, host, unsuffixed};

/// Compiled code is fetched from the memory that `is_main`, and so are instructions if it `is_decoded`.
pub(super) fn memory_access(
    name: &proc_macro2::Ident,
    width: u32,
    is_main: bool,
    is_decoded: bool,
) -> TokenStream {
    let named = |pattern: &str| format_ident!("{}", pattern.replace('*', &name.to_string()));
    let [load, store, load_span, store_span, load_bytes, store_bytes, copy, mismatch] = [
        "load_*",
        "store_*",
        "load_*_span",
        "store_*_span",
        "load_*_bytes",
        "store_*_bytes",
        "copy_*",
        "mismatch_*",
    ]
    .map(named);
    let (host, cell, bits) = (host(width), cell_host(width), unsuffixed(width));
    let (read_span, write_span) = match width {
        8 => (
            quote!(load_wide::<COUNT>(&*s.#name, address)),
            quote!(store_wide::<COUNT>(&mut *s.#name, address, value)),
        ),
        _ => (
            quote!(load_span(&*s.#name, address, COUNT as u32, #bits)),
            quote!(store_span(&mut *s.#name, address, COUNT as u32, #bits, value)),
        ),
    };
    // Each function that stores returns whether it changed a cell that was decoded.
    let noting = |call: TokenStream, cells: TokenStream| {
        let watch = is_main.then(|| quote!(s.code_watch.note_stores(#cells);));
        let is_hit = if is_decoded { quote!(s.decoded.#call) } else { quote!(false) };
        quote!({ s.system.clock.touched = true; #watch #is_hit })
    };
    let note_one = noting(quote!(note_store::<1>(address)), quote!(address, 1));
    let note_span = noting(quote!(note_store::<COUNT>(address)), quote!(address, COUNT as u64));
    let note_run = noting(quote!(note_stores(to, count)), quote!(to, count));
    let bytes = (width == 8).then(|| {
        quote! {
            #[inline(always)]
            fn #load_bytes<const COUNT: usize>(address: u64, s: &mut State) -> u64 {
                storage::load_bytes::<COUNT>(&*s.#name, address)
            }
            #[inline(always)]
            fn #store_bytes<const COUNT: usize>(value: u64, address: u64, s: &mut State) -> bool {
                storage::store_bytes::<COUNT>(&mut *s.#name, address, value);
                #note_span
            }
        }
    });
    quote! {
        #[inline(always)]
        fn #load(address: u64, s: &mut State) -> #host {
            storage::load(&*s.#name, address) as #host
        }
        #[inline(always)]
        fn #store(value: #host, address: u64, s: &mut State) -> bool {
            storage::store(&mut *s.#name, address, value as #cell);
            #note_one
        }
        #bytes
        #[inline(always)]
        fn #load_span<const COUNT: usize>(address: u64, s: &mut State) -> u128 {
            storage::#read_span
        }
        #[inline(always)]
        fn #store_span<const COUNT: usize>(value: u128, address: u64, s: &mut State) -> bool {
            storage::#write_span;
            #note_span
        }
        #[inline(always)]
        fn #copy(to: u64, from: u64, count: u64, s: &mut State) -> bool {
            storage::copy(&mut *s.#name, to, from, count);
            #note_run
        }
        #[inline(always)]
        fn #mismatch(left: u64, right: u64, count: u64, s: &mut State) -> u64 {
            storage::mismatch(&*s.#name, left, right, count) as u32 as u64
        }
    }
}
