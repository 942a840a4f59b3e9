//! Time limits that stand still while the system checks a certificate.
//!
//! Windows may spend 10 s on a revocation list that it cannot reach, and then accept the certificate.

use std::{
    pin::pin,
    sync::{Arc, Mutex},
    time::Duration,
};

use tokio::time::{Instant, timeout_at};

use crate::locked;

/// All the time that has been spent in checking certificates.
#[derive(Clone, Debug, Default)]
pub(super) struct CheckingTime(Arc<Mutex<Duration>>);

impl CheckingTime {
    pub fn count<T>(&self, check: impl FnOnce() -> T) -> T {
        let started = Instant::now();
        let outcome = check();
        *locked(&self.0) += started.elapsed();
        outcome
    }

    pub fn deadline_in(&self, limit: Duration) -> Deadline {
        Deadline {
            limit,
            started: Instant::now(),
            checked_before: self.total(),
            checking: self.clone(),
        }
    }

    fn total(&self) -> Duration {
        *locked(&self.0)
    }
}

pub(super) struct Deadline {
    limit: Duration,
    started: Instant,
    checked_before: Duration,
    checking: CheckingTime,
}

#[derive(Debug, thiserror::Error)]
#[error("no answer within {} s", .0.as_secs_f32())]
pub(super) struct Late(pub Duration);

impl Deadline {
    /// A check blocks the task that waits here, so it has been counted by the time the timer is looked at.
    pub async fn bound<T>(&self, work: impl Future<Output = T>) -> Result<T, Late> {
        let mut work = pin!(work);
        loop {
            match timeout_at(self.end(), &mut work).await {
                Ok(outcome) => return Ok(outcome),
                Err(_) if Instant::now() >= self.end() => return Err(Late(self.limit)),
                Err(_) => {}
            }
        }
    }

    fn end(&self) -> Instant {
        self.started + self.limit + (self.checking.total() - self.checked_before)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LIMIT: Duration = Duration::from_millis(500);

    #[tokio::test]
    async fn a_certificate_check_that_outlasts_the_limit_does_not_use_it_up() {
        let checking = CheckingTime::default();
        let handshake = async {
            checking.count(|| std::thread::sleep(2 * LIMIT));
            tokio::time::sleep(Duration::from_millis(20)).await;
        };
        assert!(checking.deadline_in(LIMIT).bound(handshake).await.is_ok());
    }

    #[tokio::test]
    async fn other_waiting_does() {
        let deadline = CheckingTime::default().deadline_in(LIMIT);
        let late = deadline.bound(std::future::pending::<()>()).await.unwrap_err();
        assert_eq!(late.to_string(), "no answer within 0.5 s");
    }
}
