//! The time, in seconds since 1970, and Oracle's way of writing it.

use jiff::Timestamp;

pub const MINUTE: i64 = 60;
pub const HOUR: i64 = 60 * MINUTE;
pub const DAY: i64 = 24 * HOUR;

#[expect(
    clippy::disallowed_methods,
    reason = "the domain stands for a server, which keeps its own time"
)]
pub fn now() -> i64 {
    Timestamp::now().as_second()
}

/// So many seconds before now, as UTC with milliseconds.
pub fn ago(seconds: i64) -> String {
    format!("{:.3}", Timestamp::from_second(now() - seconds).unwrap_or_default())
}

pub fn ahead(seconds: i64) -> String {
    ago(-seconds)
}

pub fn seconds_since(timestamp: &str) -> Option<i64> {
    timestamp.parse::<Timestamp>().ok().map(|then| now() - then.as_second())
}
