//! What stops, or may soon stop, the user from signing in. Nothing is found in what is unknown.

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use super::{Account, DeviceKind, Expiry, LockState, PasswordChecker, RecoveryAnswer};

/// The catalogue entry `finding-CODE` words it.
#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Finding {
    pub code: FindingCode,
    pub severity: Severity,
    pub remedy: Remedy,
    /// The device or address concerned.
    pub subject: Option<String>,
    #[ts(as = "Option<String>")]
    pub at: Option<Timestamp>,
    pub count: Option<u32>,
    pub limit: Option<u32>,
    /// The lock was due to lift, though the domain still flags it. `finding-lock-lapsed` words it.
    pub lapsed: bool,
    /// `false` when the recovery answers say the same better. Scripts still get it.
    pub shown: bool,
}

/// Within one severity, findings are listed in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum FindingCode {
    AccountDeactivated,
    AccountLocked,
    RecoveryLocked,
    PasswordExpired,
    PasswordMustChange,
    PasswordExpiring,
    FailedSignIns,
    FailedMfaAttempts,
    NoMfa,
    NoWorkingMfaMethod,
    SingleMfaMethod,
    DeviceBlocked,
    EmailUnverified,
    EmailPending,
    NoSecurityQuestions,
    CredentialOld,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Severity {
    Critical,
    Warning,
    Info,
}

/// What a finding's one button does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Remedy {
    Unlock,
    AskHelpdesk,
    ChangePassword,
    ReviewSignIns,
    AddMethod,
    ReviewMethods,
    SetQuestions,
    VerifyEmail,
    TrySigningIn,
    AddRecoveryPhone,
    SetRecoveryEmail,
    MakeBypassCode,
    ReviewCredentials,
}

/// The one status sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Blocked,
    ActionNeeded,
    Attention,
    Suggestions,
    Good,
    Unknown,
    /// The domain still flags a lock that was due to lift.
    LockLapsed,
    /// Nothing was found, but something could not be checked.
    PartlyChecked,
}

/// Something that the check-up could not check. The catalogue entry `unchecked-NAME` words it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Unchecked {
    Activation,
    Lock,
    PasswordExpiry,
    TwoStep,
    Recovery,
}

pub(super) fn findings(account: &Account) -> Vec<Finding> {
    let mut found = [
        sign_in(account),
        password(account),
        second_step(account),
        recovery(account),
        credentials(account),
    ]
    .concat();
    found.sort_by_key(|finding| (finding.severity, finding.code));
    found
}

pub(super) fn unchecked(account: &Account) -> Vec<Unchecked> {
    let Account { active, lock, password, mfa, recovery, .. } = account;
    let expiry_unknown = password.expiry == Expiry::Unknown
        && !password.expired
        && password.checked_by != PasswordChecker::Provider;
    let recovery_unknown = recovery.forgot_password.answer == RecoveryAnswer::Unknown;
    let topics = [
        (Unchecked::Activation, active.is_none()),
        (Unchecked::Lock, lock.state == LockState::Unknown),
        (Unchecked::PasswordExpiry, expiry_unknown),
        (Unchecked::TwoStep, mfa.is_on().is_none()),
        (Unchecked::Recovery, recovery_unknown),
    ];
    topics.into_iter().filter(|(_, unknown)| *unknown).map(|(topic, _)| topic).collect()
}

pub(super) fn verdict(account: &Account) -> Verdict {
    let shown = account.findings.iter().filter(|finding| finding.shown);
    let worst = shown.map(|finding| finding.severity).chain(account.recovery.severity()).min();
    let is_locked = account.lock.state == LockState::Locked;
    match worst {
        _ if account.active == Some(false) => Verdict::Blocked,
        _ if is_locked && account.lock.lift_due => Verdict::LockLapsed,
        _ if is_locked => Verdict::Blocked,
        Some(Severity::Critical) => Verdict::ActionNeeded,
        _ if account.lock.state == LockState::Unknown => Verdict::Unknown,
        Some(Severity::Warning) => Verdict::Attention,
        Some(Severity::Info) => Verdict::Suggestions,
        None if account.unchecked.is_empty() => Verdict::Good,
        None => Verdict::PartlyChecked,
    }
}

fn finding(code: FindingCode, severity: Severity, remedy: Remedy) -> Finding {
    Finding {
        code,
        severity,
        remedy,
        subject: None,
        at: None,
        count: None,
        limit: None,
        lapsed: false,
        shown: true,
    }
}

fn sign_in(Account { active, lock, sign_ins, .. }: &Account) -> Vec<Finding> {
    let mut found = Vec::new();
    if *active == Some(false) {
        found.push(finding(
            FindingCode::AccountDeactivated,
            Severity::Critical,
            Remedy::AskHelpdesk,
        ));
    }
    if lock.lift_due {
        found.push(Finding {
            at: lock.lifts_at,
            lapsed: true,
            ..finding(FindingCode::AccountLocked, Severity::Warning, Remedy::TrySigningIn)
        });
    } else if lock.state == LockState::Locked {
        found.push(Finding {
            at: lock.since,
            ..finding(FindingCode::AccountLocked, Severity::Critical, Remedy::Unlock)
        });
    } else if let Some(count @ 1..) = sign_ins.failed_attempts {
        let failed = finding(FindingCode::FailedSignIns, Severity::Warning, Remedy::ReviewSignIns);
        found.push(Finding {
            count: Some(count),
            limit: sign_ins.allowed_attempts,
            at: sign_ins.last_failed,
            ..failed
        });
    }
    if lock.recovery == LockState::Locked {
        found.push(Finding {
            at: lock.recovery_since,
            // One that lifts by itself is no matter for the helpdesk.
            shown: lock.recovery_lifts_at.is_none(),
            ..finding(FindingCode::RecoveryLocked, Severity::Warning, Remedy::AskHelpdesk)
        });
    }
    found
}

fn password(Account { password, .. }: &Account) -> Vec<Finding> {
    let (code, severity) = match password {
        _ if password.expired => (FindingCode::PasswordExpired, Severity::Critical),
        _ if password.must_change => (FindingCode::PasswordMustChange, Severity::Critical),
        _ if password.expiring => (FindingCode::PasswordExpiring, Severity::Warning),
        _ => return Vec::new(),
    };
    let remedy = if password.cannot_change { Remedy::AskHelpdesk } else { Remedy::ChangePassword };
    vec![Finding {
        at: password.expiry.date().filter(|_| password.expiring),
        ..finding(code, severity, remedy)
    }]
}

fn second_step(Account { mfa, password, lock, recovery, .. }: &Account) -> Vec<Finding> {
    let failed = mfa
        .failed_attempts
        .filter(|count| *count > 0 && lock.state != LockState::Locked)
        .map(|count| Finding {
            count: Some(count),
            limit: mfa.allowed_attempts,
            ..finding(FindingCode::FailedMfaAttempts, Severity::Warning, Remedy::ReviewSignIns)
        });
    let devices = || mfa.devices.iter().flatten();
    // Questions as the second step need no device.
    let all_inactive = mfa.usable_devices == Some(0)
        && devices().any(|device| device.status.as_deref() == Some("inactive"))
        && mfa.preferred_factor.as_deref() != Some("security-questions");
    // One factor of a device may be locked while another still works.
    let blocked =
        devices().filter(|device| device.blocked && !device.usable).map(|device| Finding {
            subject: device.name.clone(),
            ..finding(FindingCode::DeviceBlocked, Severity::Warning, Remedy::ReviewMethods)
        });
    // A federated user's second step may well be at their own identity provider.
    let is_federated = password.checked_by == PasswordChecker::Provider;
    let lacking = if is_federated { Severity::Info } else { Severity::Warning };
    let shortage = if mfa.is_on() == Some(false) {
        Some(finding(FindingCode::NoMfa, lacking, Remedy::AddMethod))
    } else if all_inactive {
        Some(finding(FindingCode::NoWorkingMfaMethod, lacking, Remedy::AddMethod))
    } else if mfa.usable_devices == Some(1) {
        let is_phone = devices().any(|device| {
            device.usable && matches!(device.kind, DeviceKind::App | DeviceKind::Phone)
        });
        Some(Finding {
            shown: !is_phone || recovery.lost_phone.answer == RecoveryAnswer::Unknown,
            ..finding(FindingCode::SingleMfaMethod, Severity::Info, Remedy::AddMethod)
        })
    } else {
        None
    };
    blocked.chain(failed).chain(shortage).collect()
}

fn recovery(Account { profile, questions, password, recovery, .. }: &Account) -> Vec<Finding> {
    let about = |code, severity, address: String| Finding {
        subject: Some(address),
        ..finding(code, severity, Remedy::VerifyEmail)
    };
    // One finding of each kind: the same address usually stands twice, as work and as recovery.
    let unverified = profile
        .emails
        .iter()
        .find(|email| email.verified == Some(false) && email.pending.is_none());
    let pending = profile.emails.iter().find_map(|email| email.pending.clone());
    let no_questions = password.checked_by != PasswordChecker::Provider
        && recovery.allows_questions != Some(false)
        && questions.as_ref().is_some_and(Vec::is_empty);
    [
        unverified.map(|email| {
            about(FindingCode::EmailUnverified, Severity::Warning, email.value.clone())
        }),
        pending.map(|address| about(FindingCode::EmailPending, Severity::Info, address)),
        no_questions.then(|| Finding {
            shown: recovery.forgot_password.answer == RecoveryAnswer::Unknown,
            ..finding(FindingCode::NoSecurityQuestions, Severity::Info, Remedy::SetQuestions)
        }),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn credentials(account: &Account) -> Vec<Finding> {
    let Some(credentials) = &account.credentials else { return Vec::new() };
    match credentials.all().filter(|(_, credential)| credential.old).count() {
        0 => Vec::new(),
        count => vec![Finding {
            count: count.try_into().ok(),
            limit: Some(credentials.max_age_days),
            ..finding(FindingCode::CredentialOld, Severity::Info, Remedy::ReviewCredentials)
        }],
    }
}
