//! Whether the account is locked, why, and how its recent sign-ins went.

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use crate::{
    clock,
    scim::{PartName, Snapshot, urn},
};

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Lock {
    pub state: LockState,
    pub reason: Option<LockReason>,
    /// The domain's own code, for a reason that we have no words for.
    pub reason_code: Option<String>,
    #[ts(as = "Option<String>")]
    pub since: Option<Timestamp>,
    pub unlocker: Option<Unlocker>,
    #[ts(as = "Option<String>")]
    pub lifts_at: Option<Timestamp>,
    /// `lifts_at` has passed, so the next sign-in should work.
    pub lift_due: bool,
    pub recovery: LockState,
    #[ts(as = "Option<String>")]
    pub recovery_since: Option<Timestamp>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum LockState {
    Locked,
    Unlocked,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum LockReason {
    FailedPasswords,
    Administrator,
    FailedResets,
    FailedMfa,
    FailedMfaFederated,
    FailedDatabaseLogins,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Unlocker {
    /// By resetting the password, or through the helpdesk.
    User,
    Helpdesk,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct SignIns {
    #[ts(as = "Option<String>")]
    pub last: Option<Timestamp>,
    #[ts(as = "Option<String>")]
    pub previous: Option<Timestamp>,
    #[ts(as = "Option<String>")]
    pub last_failed: Option<Timestamp>,
    pub failed_attempts: Option<u32>,
    pub allowed_attempts: Option<u32>,
}

impl Lock {
    pub(super) fn read(snapshot: &Snapshot, now: Timestamp) -> Self {
        let user_state = snapshot.me().get(urn::USER_STATE);
        let (lock, recovery_lock) = (user_state.get("locked"), user_state.get("recoveryLocked"));
        let (state, recovery) =
            (state_of(lock.get("on").flag()), state_of(recovery_lock.get("on").flag()));
        // An old reason and date can outlast the lock.
        let is_locked = state == LockState::Locked;
        let reason_code = lock.get("reason").text().filter(|_| is_locked);
        let reason = reason_code.as_ref().map(|_| reason_of(lock.get("reason").count()));
        let since = lock.get("lockDate").time().filter(|_| is_locked);
        // The policy's duration and a password reset both apply to wrong passwords alone.
        let by_passwords = reason == Some(LockReason::FailedPasswords);
        let minutes = snapshot
            .setting(PartName::PasswordPolicy)
            .get("lockoutDuration")
            .positive()
            .filter(|_| by_passwords);
        let lifts_at = since
            .zip(minutes)
            .and_then(|(since, minutes)| clock::after(since, i64::from(minutes) * clock::MINUTE));
        let can_reset = by_passwords && recovery != LockState::Locked;
        Self {
            state,
            reason,
            reason_code,
            since,
            unlocker: is_locked.then_some(if can_reset {
                Unlocker::User
            } else {
                Unlocker::Helpdesk
            }),
            lifts_at,
            lift_due: lifts_at.is_some_and(|moment| moment <= now),
            recovery,
            recovery_since: recovery_lock
                .get("lockDate")
                .time()
                .filter(|_| recovery == LockState::Locked),
        }
    }
}

impl SignIns {
    pub(super) fn read(snapshot: &Snapshot) -> Self {
        let user_state = snapshot.me().get(urn::USER_STATE);
        Self {
            last: user_state.get("lastSuccessfulLoginDate").time(),
            previous: user_state.get("previousSuccessfulLoginDate").time(),
            last_failed: user_state.get("lastFailedLoginDate").time(),
            failed_attempts: user_state.get("loginAttempts").count(),
            allowed_attempts: snapshot
                .setting(PartName::PasswordPolicy)
                .get("maxIncorrectAttempts")
                .positive(),
        }
    }
}

fn state_of(on: Option<bool>) -> LockState {
    on.map_or(LockState::Unknown, |on| if on { LockState::Locked } else { LockState::Unlocked })
}

fn reason_of(code: Option<u32>) -> LockReason {
    match code {
        Some(0) => LockReason::FailedPasswords,
        Some(1) => LockReason::Administrator,
        Some(2) => LockReason::FailedResets,
        Some(3) => LockReason::FailedMfa,
        Some(4) => LockReason::FailedMfaFederated,
        Some(5) => LockReason::FailedDatabaseLogins,
        _ => LockReason::Other,
    }
}
