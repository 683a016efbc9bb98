//! Standard input as lines, when it is a pipe or a file.

use std::io::{self, BufRead, Read};
use std::sync::Mutex;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use corewright_operator::Input;
use corewright_runtime::text;

/// In bytes.
const LONGEST_LINE: usize = 1 << 20;

/// A read of a pipe cannot be called off, so one thread serves the whole process.
static LINES: Mutex<Option<Receiver<Input>>> = Mutex::new(None);

/// Standard input is left alone until the first call.
pub(super) fn read(patience: Duration) -> Input {
    let Ok(mut lines) = LINES.lock() else { return Input::Ended };
    let receiver = lines.get_or_insert_with(|| {
        let (sender, receiver) = mpsc::sync_channel(1);
        std::thread::spawn(move || listen(io::stdin().lock(), |line| sender.send(line).ok()));
        receiver
    });
    match receiver.recv_timeout(patience) {
        Ok(line) => line,
        Err(RecvTimeoutError::Timeout) => Input::Nothing,
        Err(RecvTimeoutError::Disconnected) => Input::Ended,
    }
}

fn too_long() -> Input {
    Input::Refused(format!("a line may have at most {LONGEST_LINE} bytes"))
}

/// Ends, with `None`, when the input does.
fn listen(mut input: impl BufRead, send: impl Fn(Input) -> Option<()>) -> Option<()> {
    let send_lines = |bytes: &[u8]| {
        let checked = |line: &str| match line.len() > LONGEST_LINE {
            true => too_long(),
            false => Input::Text(format!("{line}\n")),
        };
        text::decode(bytes).lines().map(checked).try_for_each(&send)
    };
    let mut bytes = Vec::new();
    // UTF-16 cannot be cut into lines before it is decoded.
    if input.fill_buf().ok()?.iter().take(4).any(|&byte| byte == 0 || byte >= 0xFE) {
        input.take(text::MAX_FILE_SIZE + 1).read_to_end(&mut bytes).ok()?;
        if bytes.len() as u64 > text::MAX_FILE_SIZE {
            let most = text::MAX_FILE_SIZE >> 20;
            return send(Input::Refused(format!("UTF-16 input may hold at most {most} MiB")));
        }
        return send_lines(&bytes);
    }
    let mut is_skipping = false;
    loop {
        // There is room for the longest line with its end, and so for no more than part of a longer one.
        let room = LONGEST_LINE + "\r\r\n".len() - bytes.len();
        let count = input.by_ref().take(room as u64).read_until(b'\n', &mut bytes).ok()?;
        let is_whole = count < room || bytes.ends_with(b"\n");
        // Lines may end in a lone CR. One at the very end may yet be followed by LF.
        let last_end = || bytes[..bytes.len() - 2].iter().rposition(|&byte| byte == b'\r');
        match if is_whole { Some(bytes.len()) } else { last_end().map(|at| at + 1) } {
            Some(end) => {
                let is_end = |byte: &u8| matches!(byte, b'\r' | b'\n');
                let mut start = 0;
                if std::mem::take(&mut is_skipping) {
                    start = bytes[..end].iter().position(is_end).map_or(end, |at| at + 1);
                    start += usize::from(bytes[start..end] == *b"\n");
                }
                send_lines(&bytes[start..end])?;
                bytes.drain(..end);
            }
            None => {
                if !std::mem::replace(&mut is_skipping, true) {
                    send(too_long())?;
                }
                bytes.drain(..bytes.len() - 2);
            }
        }
        (count > 0).then_some(())?;
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use super::*;

    /// The length of each line, or `None` if it is refused.
    fn lengths(input: &str) -> Vec<Option<usize>> {
        let lines = RefCell::new(Vec::new());
        listen(input.as_bytes(), |line| {
            lines.borrow_mut().push(match line {
                Input::Text(text) => Some(text.len() - 1),
                _ => None,
            });
            Some(())
        });
        lines.into_inner()
    }

    #[test]
    fn a_line_is_taken_whole_or_refused_whole() {
        for end in ["\n", "\r\n", "\r"] {
            for length in (LONGEST_LINE - 2..LONGEST_LINE + 6).chain([3 * LONGEST_LINE]) {
                let input = format!("a{end}{}{end}bb{end}{end}ccc", "x".repeat(length));
                let long = Some(length).filter(|&length| length <= LONGEST_LINE);
                let expected = [Some(1), long, Some(2), Some(0), Some(3)];
                assert_eq!(lengths(&input), expected, "{end:?} after {length}");
            }
        }
    }
}
