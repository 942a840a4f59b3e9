//! Windows will not replace or remove a file that another program has open. A virus scanner or a second
//! Selfdesk holds one only for a moment, and giving up would lose a single-use refresh token.

use std::{io, thread, time::Duration};

const TRIES: u32 = 60;
const PAUSE: Duration = Duration::from_millis(50);

/// Windows' codes for "access denied", "sharing violation" and "lock violation".
const IN_USE: &[i32] = if cfg!(windows) { &[5, 32, 33] } else { &[] };

/// Repeats `change` for as long as the file is in use, up to three seconds.
pub(super) fn wait_out(change: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    repeat_on(IN_USE, PAUSE, change)
}

fn repeat_on(
    codes: &[i32],
    pause: Duration,
    mut change: impl FnMut() -> io::Result<()>,
) -> io::Result<()> {
    for _ in 1..TRIES {
        match change() {
            Err(error) if error.raw_os_error().is_some_and(|code| codes.contains(&code)) => {
                thread::sleep(pause);
            }
            outcome => return outcome,
        }
    }
    change()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The outcome and the number of tries, for a change that fails `failures` times with `code`.
    fn tried(code: i32, failures: u32) -> (Option<i32>, u32) {
        let mut tries = 0;
        let outcome = repeat_on(&[32], Duration::ZERO, || {
            tries += 1;
            if tries <= failures { Err(io::Error::from_raw_os_error(code)) } else { Ok(()) }
        });
        (outcome.err().and_then(|error| error.raw_os_error()), tries)
    }

    #[test]
    fn only_a_file_in_use_is_waited_for_and_not_for_ever() {
        assert_eq!(tried(32, 3), (None, 4));
        assert_eq!(tried(32, u32::MAX), (Some(32), TRIES));
        assert_eq!(tried(112, 3), (Some(112), 1));
    }
}
