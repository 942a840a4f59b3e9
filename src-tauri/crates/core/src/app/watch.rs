//! Checks the account in the background.

use std::time::Duration;

use jiff::Timestamp;

use super::App;
use crate::{
    ErrorCode, LogFailure,
    client::{Client, Standing},
    clock,
};

/// Jittered widely, so that a company's machines do not all ask at once.
const CHECK_EVERY_SECONDS: std::ops::Range<i64> = 2 * clock::HOUR..4 * clock::HOUR;
/// Timers stop during sleep, so the wall clock is looked at this often.
const WAKE_EVERY_SECONDS: std::ops::Range<u64> = 240..720;

/// When the next background check is due.
struct Schedule {
    last_check: Timestamp,
    interval: i64,
}

impl Schedule {
    fn from(last_check: Timestamp) -> Self {
        Self { last_check, interval: fastrand::i64(CHECK_EVERY_SECONDS) }
    }

    fn is_due(&self, standing: Standing, now: Timestamp) -> bool {
        let wait = match standing {
            Standing::Live => self.interval,
            // A failed check is tried again sooner: the network is often not up yet after a wake.
            Standing::LastSeen => self.interval / 6,
            Standing::Starting | Standing::SignedOut | Standing::Ended => return false,
        };
        clock::is_old(self.last_check, wait, now)
    }
}

fn waits_for_keyring(client: &Client) -> bool {
    let problem = client.problem().map(|problem| problem.code);
    matches!(problem, Some(ErrorCode::KeyringLocked | ErrorCode::KeyringUnavailable))
}

impl App {
    /// Runs until the app quits.
    pub async fn watch(&self) {
        let clock = &self.platform.clock;
        let mut schedule = Schedule::from(clock.now());
        loop {
            clock.sleep(Duration::from_secs(fastrand::u64(WAKE_EVERY_SECONDS))).await;
            let wishes = self.desktop_wishes();
            self.follow_settings().await.log_failure("following the settings");
            if self.desktop_wishes() != wishes {
                self.apply_to_desktop();
            }
            let Ok(client) = self.client() else { continue };
            if needs_check(&client, &schedule, clock.now()).await {
                self.read_account().await;
                schedule = Schedule::from(clock.now());
            } else {
                // A notification may have found no service to take it last time.
                self.announce(&client).await;
            }
        }
    }
}

async fn needs_check(client: &Client, schedule: &Schedule, now: Timestamp) -> bool {
    // At login the keyring may not be open yet. It is tried at the long interval, since each try may prompt.
    if waits_for_keyring(client) {
        return schedule.is_due(Standing::Live, now);
    }
    match client.standing() {
        Standing::Starting => true,
        // The user may have signed in with the command line since. Looking at the file sends nothing.
        Standing::SignedOut | Standing::Ended => {
            client.restore().await.log_failure("looking for a new session");
            matches!(client.standing(), Standing::LastSeen | Standing::Live)
        }
        standing @ (Standing::LastSeen | Standing::Live) => schedule.is_due(standing, now),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_check_is_due_every_few_hours_and_only_while_signed_in() {
        let start = Timestamp::UNIX_EPOCH;
        let due = |standing, minutes| {
            let now = clock::after(start, minutes * clock::MINUTE).unwrap();
            Schedule::from(start).is_due(standing, now)
        };
        assert_eq!([119, 240, -1].map(|minutes| due(Standing::Live, minutes)), [false, true, true]);
        assert_eq!([19, 40].map(|minutes| due(Standing::LastSeen, minutes)), [false, true]);
        assert!(!due(Standing::Ended, 9000) && !due(Standing::SignedOut, 9000));
    }
}
