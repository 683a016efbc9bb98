//! Generates the cores of a few random machines. `BEHAVIOUR_CORES=FIRST..END` asks for other seeds.

#[path = "src/writer/mod.rs"]
mod writer;

use std::fmt::Write;
use std::path::Path;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=src/writer");
    println!("cargo::rerun-if-env-changed=BEHAVIOUR_CORES");
    let (mut modules, mut list) = (String::new(), String::new());
    for seed in writer::seeds("BEHAVIOUR_CORES", 0..4) {
        let core = corewright_generator::emit::core(&writer::spec(seed));
        writeln!(modules, "mod seed_{seed} {{ {core} }}")?;
        write!(list, "({seed}, seed_{seed}::new),")?;
    }
    let rust = format!("{modules} const CORES: &[(u64, Build)] = &[{list}];");
    Ok(std::fs::write(Path::new(&std::env::var("OUT_DIR")?).join("cores.rs"), rust)?)
}
