//! The [`machine!`] macro.

mod bundle;

use std::path::{Path, PathBuf};

use corewright_generator::microprogram::{Microprogram, outline};
use corewright_generator::{Diagnostic, Folder, Report, Spec, emit};
use proc_macro::TokenStream;
use quote::quote;
use syn::LitStr;

use crate::bundle::Bundle;

/// Names a listing to compile into every core that has microcode.
const LISTING_VARIABLE: &str = "COREWRIGHT_ROS";

/// Compiles a spec folder into `pub fn new() -> corewright_runtime::Machine`.
///
/// The path counts from the crate's folder, or else from the nearest folder above it that has it.
/// The crate must depend on `corewright-runtime`. The spec may extend a built-in one by its name.
///
/// An edit of any of the spec's files regenerates the core. A macro cannot watch a folder, so to
/// have a new file noticed too, print `cargo::rerun-if-changed=FOLDER` from a build script.
///
/// If the environment variable `COREWRIGHT_ROS` names a listing by its full path, and the machine
/// has microcode, that listing is compiled in, in place of the spec's own microprogram.
#[proc_macro]
pub fn machine(input: TokenStream) -> TokenStream {
    // The compiler's own tokens have no positions in text that a macro parses.
    proc_macro2::fallback::force();
    let rust = expand(&input.to_string()).unwrap_or_else(|report| {
        let diagnostics = report.diagnostics();
        let messages = diagnostics.iter().map(|diagnostic| {
            let text = diagnostic.to_string();
            text.strip_prefix("error: ").unwrap_or(&text).to_owned()
        });
        let carried = carried("", &[], None, &[]);
        // With these, the mistakes in the spec are the only errors.
        quote! {
            #(::core::compile_error!(#messages);)*
            #[allow(dead_code, missing_docs)]
            pub fn new() -> ::corewright_runtime::Machine { ::core::unreachable!() }
            #carried
        }
        .to_string()
    });
    rust.parse().expect("the generator writes Rust")
}

fn expand(input: &str) -> Result<String, Report> {
    let usage = |_| Diagnostic::general("machine! takes the path of a spec folder, in quotes");
    let written = syn::parse_str::<LitStr>(input).map_err(usage)?.value();
    let folder = Folder::on_disk(find(&written)?).shown_as(&written);
    let mut spec = Spec::load(&folder.with_library_on_disk(built_in_specs()))?;
    spec.runs()?;

    let Bundle { entries, paths: mut watched } = Bundle::of(&spec)?;
    let has_microcode = spec.microcode.is_some();
    if let Some(listing) = std::env::var(LISTING_VARIABLE).ok().filter(|_| has_microcode) {
        spec = with_listing(&spec, Path::new(&listing))?;
        watched.push(listing);
    }
    let variable = has_microcode.then(|| {
        quote!(
            const _: Option<&str> = option_env!(#LISTING_VARIABLE);
        )
    });
    let carried = carried(spec.name(), &entries, outline::of(&spec), &spec.program.to_bytes());
    let files = quote! {
        #(const _: &[u8] = include_bytes!(#watched);)*
        #variable
        #carried
    };
    Ok(files.to_string() + &emit::core(&spec))
}

/// What a command needs of a machine, besides its core.
fn carried(
    name: &str,
    entries: &[(String, String)],
    outline: Option<String>,
    program: &[u8],
) -> proc_macro2::TokenStream {
    let entries = entries.iter().map(|(key, text)| quote!((#key, #text)));
    let outline = outline.map_or(quote!(None), |outline| quote!(Some(#outline)));
    let program = proc_macro2::Literal::byte_string(program);
    quote! {
        #[doc(hidden)]
        #[allow(dead_code)]
        pub static CHECKED_PROGRAM: &[u8] = #program;
        #[doc(hidden)]
        #[allow(dead_code)]
        pub static MACHINE_NAME: &str = #name;
        #[doc(hidden)]
        #[allow(dead_code)]
        pub static SPEC_FILES: &[(&str, &str)] = &[#(#entries),*];
        #[doc(hidden)]
        #[allow(dead_code)]
        pub static LISTING_OUTLINE: Option<&str> = #outline;
    }
}

/// They are read from this crate's source, not compiled into it, so that an edit of one rebuilds
/// only the cores that use it.
fn built_in_specs() -> PathBuf {
    // The link becomes a copy in a package, and is no folder in a checkout without links.
    let home = Path::new(env!("CARGO_MANIFEST_DIR"));
    home.join(if home.join("specs").is_dir() { "specs" } else { "../specs" })
}

fn find(written: &str) -> Result<PathBuf, Diagnostic> {
    let home = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    home.ancestors().map(|folder| folder.join(written)).find(|path| path.is_dir()).ok_or_else(
        || Diagnostic::general(format!("there is no folder `{written}` in this crate or above it")),
    )
}

fn with_listing(spec: &Spec, listing: &Path) -> Result<Spec, Report> {
    let microprogram = Microprogram::read(spec, listing)?;
    microprogram.bad_parity().or(())?;
    let mut model = (*spec.model).clone();
    if let Some(microcode) = model.description.microcode {
        model.description.memories[microcode.store].initial = vec![(0, microprogram.cells())];
    }
    Ok(Spec { model: model.into(), program: spec.program.clone() })
}
