//! Ctrl-C, and the signals that ask a process to end.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::Duration;

use super::modes::restore_terminal;

/// What a shell reports for a command that Ctrl-C ended.
pub const INTERRUPTED: i32 = 130;

/// The run is to stop.
pub(super) static INTERRUPT: AtomicBool = AtomicBool::new(false);
/// The process is then to end, and not to go into the debugger.
pub(super) static TERMINATE: AtomicBool = AtomicBool::new(false);
/// The run has stopped since the last signal came.
static HEEDED: AtomicBool = AtomicBool::new(false);

/// How long a run has to heed the first of two signals. `timeout` and a hang-up each send two.
const GRACE: Duration = Duration::from_millis(500);

/// The first stops the run in good order. A second is for one that is stuck outside the machine.
fn interrupt() {
    HEEDED.store(false, SeqCst);
    if INTERRUPT.swap(true, SeqCst) {
        std::thread::sleep(GRACE);
        if !HEEDED.load(SeqCst) {
            restore_terminal();
            std::process::exit(INTERRUPTED);
        }
    }
}

/// Whether the run is to stop now.
pub(super) fn take_interrupt() -> bool {
    let is_due = INTERRUPT.swap(false, SeqCst);
    if is_due {
        HEEDED.store(true, SeqCst);
    }
    is_due
}

#[cfg(unix)]
pub(super) fn catch() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    let hang_up = (!is_under_nohup()).then_some(SIGHUP);
    let mut signals =
        signal_hook::iterator::Signals::new([SIGINT, SIGTERM].into_iter().chain(hang_up))?;
    let listen = move || {
        for signal in &mut signals {
            TERMINATE.fetch_or(signal != SIGINT, SeqCst);
            interrupt();
        }
    };
    std::thread::Builder::new().spawn(listen).map(drop)
}

/// Whether hang-ups were ignored when the process began. Only Linux tells that to safe code; elsewhere
/// the signal is left as it was if no output goes to a terminal, which `nohup` sees to.
#[cfg(unix)]
fn is_under_nohup() -> bool {
    use std::io::IsTerminal;

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    match ignored.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok()) {
        Some(mask) => mask >> (signal_hook::consts::SIGHUP - 1) & 1 == 1,
        None => !io::stdout().is_terminal() && !io::stderr().is_terminal(),
    }
}

#[cfg(not(unix))]
pub(super) fn catch() -> io::Result<()> {
    ctrlc::set_handler(interrupt).map_err(io::Error::other)
}
