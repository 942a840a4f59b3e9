//! Checks the account in the background, and tells of trouble before it hurts.

use std::time::Duration;

use jiff::Timestamp;

use super::App;
use crate::{
    ErrorCode,
    client::{Client, Standing},
    clock::{self, seconds_between},
    code_name,
    support::ChangeKind,
    text::local_time,
};

/// Jittered widely, so that a company's machines do not all ask at once.
const CHECK_EVERY_SECONDS: std::ops::Range<i64> = 2 * clock::HOUR..4 * clock::HOUR;
/// Timers stop during sleep, so the wall clock is looked at this often.
const GLANCE_SECONDS: std::ops::Range<u64> = 240..720;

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

/// At login the keyring may not be open yet. It is tried at the long interval, since each try may prompt.
fn watched_standing(client: &Client) -> Standing {
    match client.problem().map(|problem| problem.code) {
        Some(ErrorCode::KeyringLocked | ErrorCode::KeyringUnavailable) => Standing::Live,
        _ => client.standing(),
    }
}

impl App {
    /// Runs until the app quits.
    pub async fn watch(&self) {
        let mut schedule = Schedule::from(self.platform.clock.now());
        loop {
            tokio::time::sleep(Duration::from_secs(fastrand::u64(GLANCE_SECONDS))).await;
            let now = self.platform.clock.now();
            if self.client().is_ok_and(|client| schedule.is_due(watched_standing(&client), now)) {
                self.refresh().await.ok();
                schedule = Schedule::from(now);
            }
        }
    }

    /// Notifications show on a locked screen, so they name no device and no address.
    pub(super) async fn announce(&self, client: &Client) {
        let (wanted, in_demo, is_open) = self.read(|state| {
            (
                state.settings.notifications(),
                state.desk.practice.is_some(),
                state.desk.is_of(client),
            )
        });
        let (Some(id), true) = (client.record_id(), is_open && client.standing() == Standing::Live)
        else {
            return;
        };
        let now = self.platform.clock.now();
        let expiry = client.seen(false).and_then(|seen| {
            seen.account.password.expiry.date().filter(|_| wanted && seen.account.password.expiring)
        });
        let due = |last: Option<Timestamp>| {
            expiry
                .filter(|_| last.is_none_or(|last| seconds_between(last, now).abs() >= clock::DAY))
        };
        let journal = client.journal();
        if due(journal.expiry_announced_at).is_none()
            && journal.changes.iter().all(|change| change.announced)
        {
            return;
        }
        // Decided again under the session's lock, so that nothing is announced twice.
        let (mut kinds, mut expires) = (Vec::new(), None);
        let marked = client.session.remember(&id, |memory| {
            for change in memory.journal.changes.iter_mut().filter(|change| !change.announced) {
                change.announced = true;
                if change.kind != ChangeKind::Unlocked && !kinds.contains(&change.kind) {
                    kinds.push(change.kind);
                }
            }
            expires = due(memory.journal.expiry_announced_at);
            memory.journal.expiry_announced_at =
                expires.map(|_| now).or(memory.journal.expiry_announced_at);
        });
        if marked.await.is_err() || !wanted {
            return;
        }
        let text = self.text();
        let when = [("when", expires.map(local_time).unwrap_or_default().into())];
        for message in
            kinds.iter().map(code_name).chain(expires.map(|_| "password-expiring".into()))
        {
            let title = text.get(&format!("notify-{message}"));
            let title = if in_demo {
                text.with("notify-in-demo", &[("title", title.into())])
            } else {
                title
            };
            self.desktop.notify(&title, &text.with(&format!("notify-{message}.body"), &when));
        }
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
