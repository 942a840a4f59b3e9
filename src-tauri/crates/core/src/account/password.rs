//! The password's age and expiry, and who manages it.

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use super::{Barrier, PasswordRule, Reading, password_rules};
use crate::{
    clock,
    scim::{PartName, Snapshot, urn},
};

/// When the policy sets no warning period of its own.
const USUAL_WARNING_DAYS: u32 = 14;

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Password {
    /// Another identity provider or a directory checks the password.
    pub managed_elsewhere: bool,
    pub manager: Option<String>,
    #[ts(as = "Option<String>")]
    pub set_at: Option<Timestamp>,
    pub expiry: Expiry,
    pub expired: bool,
    pub expiring: bool,
    pub must_change: bool,
    pub cannot_change: bool,
    pub rules: Option<Vec<PasswordRule>>,
    /// The policy is still on its way, so the expiry is not known yet.
    pub awaiting_policy: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Expiry {
    On {
        #[ts(as = "String")]
        at: Timestamp,
    },
    Never,
    Unknown,
}

impl Expiry {
    pub fn date(self) -> Option<Timestamp> {
        if let Self::On { at } = self { Some(at) } else { None }
    }
}

impl Password {
    pub(super) fn read(snapshot: &Snapshot, reading: &Reading) -> Self {
        let me = snapshot.me();
        let (state, user) = (me.get(urn::PASSWORD_STATE), me.get(urn::USER));
        let delegate = user.get("delegatedAuthenticationTargetApp");
        let managed_elsewhere = user.get("isFederatedUser").is_true() || delegate.exists();
        let manager = delegate
            .get("display")
            .text()
            .or_else(|| user.get("syncedFromApp").get("display").text());

        let policy = snapshot.part(PartName::PasswordPolicy);
        let set_at = state.get("lastSuccessfulSetDate").time();
        let lifetime = policy.map(|policy| policy.get("passwordExpiresAfter"));
        let expiry = match lifetime {
            _ if managed_elsewhere => Expiry::Unknown,
            _ if state.get("cantExpire").is_true() => Expiry::Never,
            Some(days) if !days.exists() || days.count() == Some(0) => Expiry::Never,
            _ => set_at
                .zip(lifetime.and_then(|days| days.count()))
                .and_then(|(set_at, days)| clock::after(set_at, i64::from(days) * clock::DAY))
                .map_or(Expiry::Unknown, |at| Expiry::On { at }),
        };
        let seconds_left = expiry.date().map(|at| clock::seconds_between(reading.now, at));
        let flagged = state.get("expired").is_true()
            || me.get(urn::USER_STATE).get("locked").get("expired").is_true();
        let expired = !managed_elsewhere && (flagged || seconds_left.is_some_and(|left| left <= 0));
        let warning_days = policy
            .and_then(|policy| policy.get("passwordExpireWarning").positive())
            .unwrap_or(USUAL_WARNING_DAYS);
        let policy_unread =
            policy.is_none() && !snapshot.failures.contains_key(&PartName::PasswordPolicy);
        let can_arrive = !matches!(reading.read_only, Some(Barrier::File | Barrier::Stale));
        Self {
            managed_elsewhere,
            manager: manager.filter(|_| managed_elsewhere),
            set_at,
            expiry,
            expired,
            expiring: !expired
                && seconds_left.is_some_and(|left| left <= i64::from(warning_days) * clock::DAY),
            must_change: !managed_elsewhere && state.get("mustChange").is_true(),
            cannot_change: state.get("cantChange").is_true(),
            rules: policy.map(password_rules::read),
            awaiting_policy: policy_unread && can_arrive && snapshot.policy_id().is_some(),
        }
    }
}
