//! What stops, or may soon stop, the user from signing in. Nothing is found in what is unknown.

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use super::{Account, LockState};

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
}

pub(super) fn findings(account: &Account) -> Vec<Finding> {
    let mut found =
        [sign_in(account), password(account), second_step(account), recovery(account)].concat();
    found.sort_by_key(|finding| (finding.severity, finding.code));
    found
}

pub(super) fn verdict(account: &Account) -> Verdict {
    match account.findings.first().map(|worst| (worst.code, worst.severity)) {
        Some((FindingCode::AccountLocked | FindingCode::AccountDeactivated, _)) => Verdict::Blocked,
        Some((_, Severity::Critical)) => Verdict::ActionNeeded,
        _ if account.lock.state == LockState::Unknown => Verdict::Unknown,
        Some((_, Severity::Warning)) => Verdict::Attention,
        Some((_, Severity::Info)) => Verdict::Suggestions,
        None => Verdict::Good,
    }
}

fn finding(code: FindingCode, severity: Severity, remedy: Remedy) -> Finding {
    Finding { code, severity, remedy, subject: None, at: None, count: None, limit: None }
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
    if lock.state == LockState::Locked {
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

fn second_step(Account { mfa, password, lock, .. }: &Account) -> Vec<Finding> {
    let failed = mfa
        .failed_attempts
        .filter(|count| *count > 0 && lock.state != LockState::Locked)
        .map(|count| Finding {
            count: Some(count),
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
    let lacking = if password.managed_elsewhere { Severity::Info } else { Severity::Warning };
    let shortage = match mfa.status.as_deref() {
        Some("not-enrolled" | "skipped" | "disabled") => {
            Some(finding(FindingCode::NoMfa, lacking, Remedy::AddMethod))
        }
        _ if all_inactive => {
            Some(finding(FindingCode::NoWorkingMfaMethod, lacking, Remedy::AddMethod))
        }
        _ if mfa.usable_devices == Some(1) => {
            Some(finding(FindingCode::SingleMfaMethod, Severity::Info, Remedy::AddMethod))
        }
        _ => None,
    };
    blocked.chain(failed).chain(shortage).collect()
}

fn recovery(Account { profile, questions, password, .. }: &Account) -> Vec<Finding> {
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
    let no_questions = !password.managed_elsewhere && questions.as_ref().is_some_and(Vec::is_empty);
    [
        unverified.map(|email| {
            about(FindingCode::EmailUnverified, Severity::Warning, email.value.clone())
        }),
        pending.map(|address| about(FindingCode::EmailPending, Severity::Info, address)),
        no_questions.then(|| {
            finding(FindingCode::NoSecurityQuestions, Severity::Info, Remedy::SetQuestions)
        }),
    ]
    .into_iter()
    .flatten()
    .collect()
}
