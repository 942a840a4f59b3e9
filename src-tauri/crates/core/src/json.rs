//! Parses JSON from outside within fixed limits.

use serde_json::Value;

use crate::{ErrorCode, Result};

/// The most that a reply or an opened file may hold, after decompression.
pub const MAX_BYTES: usize = 16 * 1024 * 1024;
pub const MAX_DEPTH: usize = 32;
/// A parsed value takes up to 200 times the room of its text, so bytes alone do not bound memory.
pub const MAX_VALUES: usize = 250_000;
/// A list or an object takes the room of this many plain values, and counts as that many.
const CONTAINER_WEIGHT: usize = 4;

/// Fails with `too-large`, or with `unreadable` and the place of the fault.
pub fn parse(bytes: &[u8], unreadable: ErrorCode) -> Result<Value> {
    count_values(bytes)?;
    let text = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    // Syntax errors name a position and quote none of the text.
    serde_json::from_slice(text).map_err(|error| unreadable.because(error))
}

/// Counts the values without building them, and refuses a text that is past a limit.
pub fn count_values(bytes: &[u8]) -> Result<usize> {
    let (mut depth, mut values, mut in_string, mut escaped) = (0_usize, 1, false, false);
    for &byte in bytes {
        match byte {
            _ if escaped => escaped = false,
            b'\\' if in_string => escaped = true,
            b'"' => in_string = !in_string,
            _ if in_string => {}
            b'[' | b'{' => (depth, values) = (depth + 1, values + CONTAINER_WEIGHT),
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' => values += 1,
            _ => {}
        }
        if depth > MAX_DEPTH {
            return Err(ErrorCode::TooLarge.because(format!("nested more than {MAX_DEPTH} deep")));
        }
    }
    within_limits(bytes.len(), values).map(|()| values)
}

pub fn within_limits(bytes: usize, values: usize) -> Result<()> {
    if bytes > MAX_BYTES {
        return Err(ErrorCode::TooLarge.because(format!("more than {} MiB", MAX_BYTES >> 20)));
    }
    if values > MAX_VALUES {
        return Err(ErrorCode::TooLarge.because(format!("more than {MAX_VALUES} values")));
    }
    Ok(())
}

/// The room taken so far by several values that must fit the limits together.
#[derive(Default)]
pub struct Allowance {
    bytes: usize,
    values: usize,
}

impl Allowance {
    /// Takes the room for `value`. A value that does not fit takes none.
    pub fn take(&mut self, value: &Value) -> Result<()> {
        let text = value.to_string();
        let (bytes, values) =
            (self.bytes + text.len(), self.values + count_values(text.as_bytes())?);
        within_limits(bytes, values).map(|()| *self = Self { bytes, values })
    }
}

/// Names match in any letter case (RFC 7643, section 2.1). Punctuation is ignored too, so that the
/// OCI CLI's `user-name` and the SDK's `user_name` are `userName`.
pub fn same_name(one: &str, other: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes()
            .filter(|byte| !byte.is_ascii_punctuation())
            .map(|byte| byte.to_ascii_lowercase())
    }
    letters(one).eq(letters(other))
}
