//! Wall time. Deadlines that must survive sleep use this, since `Instant` stops during suspend.

use std::time::Duration;

use futures_util::future::BoxFuture;
use jiff::Timestamp;

pub trait Clock: Send + Sync {
    fn now(&self) -> Timestamp;

    /// The pause between two polls or two background checks.
    fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()> {
        Box::pin(tokio::time::sleep(duration))
    }
}

pub struct SystemClock;

impl Clock for SystemClock {
    #[expect(clippy::disallowed_methods, reason = "the one place that reads the clock")]
    fn now(&self) -> Timestamp {
        Timestamp::now()
    }
}

pub const MINUTE: i64 = 60;
pub const HOUR: i64 = 60 * MINUTE;
pub const DAY: i64 = 24 * HOUR;

/// `None` when the result is out of range, as a domain's odd number can make it.
pub fn after(start: Timestamp, seconds: i64) -> Option<Timestamp> {
    start.checked_add(jiff::SignedDuration::from_secs(seconds)).ok()
}

/// After the clock has been put back, the age is unknown, so that counts as old too.
pub(crate) fn is_old(since: Timestamp, lasts_seconds: i64, now: Timestamp) -> bool {
    !(0..lasts_seconds).contains(&seconds_between(since, now))
}

pub fn seconds_between(earlier: Timestamp, later: Timestamp) -> i64 {
    later.as_second() - earlier.as_second()
}
