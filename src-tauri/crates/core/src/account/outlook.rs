//! What the last-seen account says about why its user cannot sign in now.

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use super::{Account, LockState};

/// The catalogue entry `clue-CODE` words it.
#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Clue {
    pub code: ClueCode,
    /// The domain said so. Otherwise it is only likely.
    pub known: bool,
    #[ts(as = "String")]
    pub at: Timestamp,
    pub count: Option<u32>,
    pub limit: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ClueCode {
    WasLocked,
    WasDeactivated,
    WasUnlocked,
    AttemptsHadFailed,
    HadToChangePassword,
    MayBeLocked,
    LockHasLifted,
    PasswordHasExpired,
    SessionRanOut,
}

/// Known things first.
pub fn outlook(account: &Account) -> Vec<Clue> {
    let Account { lock, sign_ins, password, fetched_at: seen, .. } = account;
    let clue = |code, known, at| Clue { code, known, at, count: None, limit: None };
    let failed =
        sign_ins.failed_attempts.filter(|count| *count > 0 && lock.state != LockState::Locked);
    let near_limit = failed
        .zip(sign_ins.allowed_attempts)
        .is_some_and(|(failed, allowed)| failed.saturating_mul(2) >= allowed);
    let lapsed_since = password.expiry.date().filter(|at| password.expired && at > seen);
    let had_to_change = password.must_change || (password.expired && lapsed_since.is_none());
    let causes = [
        (account.active == Some(false)).then(|| clue(ClueCode::WasDeactivated, true, *seen)),
        (lock.state == LockState::Locked).then(|| clue(ClueCode::WasLocked, true, *seen)),
        had_to_change.then(|| clue(ClueCode::HadToChangePassword, true, *seen)),
        near_limit.then(|| clue(ClueCode::MayBeLocked, false, *seen)),
        lapsed_since.map(|at| clue(ClueCode::PasswordHasExpired, false, at)),
    ];
    let context = [
        (lock.state == LockState::Unlocked).then(|| clue(ClueCode::WasUnlocked, true, *seen)),
        failed.map(|_| Clue {
            count: failed,
            limit: sign_ins.allowed_attempts,
            ..clue(ClueCode::AttemptsHadFailed, true, *seen)
        }),
        lock.lifts_at.filter(|_| lock.lift_due).map(|at| clue(ClueCode::LockHasLifted, false, at)),
        causes.iter().all(Option::is_none).then(|| clue(ClueCode::SessionRanOut, false, *seen)),
    ];
    let mut clues: Vec<_> = causes.into_iter().chain(context).flatten().collect();
    clues.sort_by_key(|clue| !clue.known);
    clues
}
