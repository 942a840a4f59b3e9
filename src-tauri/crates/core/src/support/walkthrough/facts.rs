//! What a walkthrough can ask about the account. A fact that is unknown does not hold.

use serde::Deserialize;

use crate::account::{
    Account, Barrier, Device, FindingCode, LockReason, LockState, PasswordChecker, RecoveryAnswer,
    Unlocker,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fact {
    SignedIn,
    Locked,
    Unlocked,
    LockLifts,
    LockLapsed,
    LockedBySecondStep,
    HelpdeskMustUnlock,
    RecoveryLocked,
    RecoveryLockLifts,
    HelpdeskMustReset,
    Federated,
    PasswordFixed,
    PasswordGood,
    SecurityFixed,
    BypassCodesOff,
    NoMethod,
    HasMethod,
    SeveralMethods,
    HasBypassCode,
    HasTrustedBrowsers,
    NoTrustedBrowsers,
    HasQuestions,
    EmailsVerified,
    // Since the walkthrough began
    PasswordChanged,
    MethodAdded,
    NewMethodPreferred,
    OldMethodRemoved,
}

/// The account at one moment of a walkthrough.
#[derive(Clone, Copy)]
pub(super) struct Moment<'a> {
    pub account: Option<&'a Account>,
    pub live: bool,
}

impl Fact {
    pub(super) fn holds(self, now: Moment, start: Option<&Account>) -> bool {
        let Some(account) = now.account else { return false };
        let Account { lock, password, mfa, offers, .. } = account;
        let old_devices = start.and_then(|start| start.mfa.devices.as_ref());
        let is_new = |device: &&Device| {
            device.usable
                && old_devices
                    .is_some_and(|old| old.iter().all(|old| old.id != device.id || old.unfinished))
        };
        let mut new_devices = mfa.devices.iter().flatten().filter(is_new);
        let found = |codes: &[FindingCode]| {
            account.findings.iter().any(|finding| codes.contains(&finding.code))
        };
        let is_lasting = |barrier| {
            matches!(barrier, Some(Barrier::CannotChange | Barrier::Domain | Barrier::Policy))
        };
        match self {
            Self::SignedIn => now.live,
            Self::Locked => lock.state == LockState::Locked,
            Self::Unlocked => {
                now.live && lock.state == LockState::Unlocked && account.active != Some(false)
            }
            Self::LockLifts => lock.lifts_at.is_some() && !lock.lift_due,
            Self::LockLapsed => lock.lift_due,
            Self::LockedBySecondStep => lock.reason == Some(LockReason::FailedMfa),
            Self::HelpdeskMustUnlock => {
                (lock.unlocker == Some(Unlocker::Helpdesk) && !lock.lift_due)
                    || account.active == Some(false)
            }
            Self::RecoveryLocked => lock.bars_recovery(),
            Self::RecoveryLockLifts => lock.bars_recovery() && lock.recovery_lifts_at.is_some(),
            Self::HelpdeskMustReset => {
                let must_ask_anyway = Self::HelpdeskMustUnlock.holds(now, start);
                (lock.bars_recovery() && (lock.recovery_lifts_at.is_none() || must_ask_anyway))
                    || account.recovery.forgot_password.answer == RecoveryAnswer::No
            }
            Self::Federated => password.checked_by == PasswordChecker::Provider,
            Self::PasswordFixed => is_lasting(offers.change_password),
            Self::SecurityFixed => is_lasting(offers.manage_methods),
            Self::BypassCodesOff => is_lasting(offers.make_bypass_code),
            Self::PasswordGood => {
                now.live
                    && !(password.expired
                        || password.expiring
                        || password.must_change
                        || password.awaiting_policy)
            }
            Self::NoMethod => {
                let is_no_method = |device: &Device| {
                    device.unfinished
                        || (mfa.is_on() == Some(false) && device.for_recovery == Some(true))
                };
                mfa.devices.as_ref().is_some_and(|all| all.iter().all(is_no_method))
            }
            Self::HasMethod => mfa.usable_devices >= Some(1),
            Self::SeveralMethods => mfa.usable_devices >= Some(2),
            Self::HasBypassCode => mfa.unused_bypass_codes >= Some(1),
            Self::HasTrustedBrowsers => {
                mfa.trusted_browsers.as_ref().is_some_and(|all| !all.is_empty())
            }
            Self::NoTrustedBrowsers => mfa.trusted_browsers.as_ref().is_some_and(Vec::is_empty),
            Self::HasQuestions => account.questions.as_ref().is_some_and(|all| !all.is_empty()),
            Self::EmailsVerified => {
                account.profile.emails.iter().any(|email| email.verified == Some(true))
                    && !found(&[FindingCode::EmailUnverified, FindingCode::EmailPending])
            }
            Self::PasswordChanged => {
                start.is_some_and(|start| password.set_at > start.password.set_at)
            }
            Self::MethodAdded => new_devices.next().is_some(),
            Self::NewMethodPreferred => new_devices.any(|device| device.preferred),
            Self::OldMethodRemoved => {
                mfa.devices.is_some()
                    && old_devices
                        .into_iter()
                        .flatten()
                        .any(|old| !old.unfinished && mfa.device(&old.id).is_none())
            }
        }
    }
}
