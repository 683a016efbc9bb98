//! The `corewright` command.

fn main() -> std::process::ExitCode {
    corewright::main()
}
