//! "Could you get back in?": after a forgotten password, and after a lost phone.
//!
//! A route counts only if the domain allows it and the user has verified it.

use std::collections::{BTreeSet, HashSet};

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use super::{Account, Contact, Device, DeviceKind, PasswordChecker, Remedy, Severity};
use crate::resources::{Node, PartName, Snapshot};

#[derive(Clone, Debug, Default, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Recovery {
    pub forgot_password: WayBack,
    pub lost_phone: WayBack,
    /// The reset e-mail goes to the work mailbox, which may lie behind this very sign-in.
    pub email_is_work_address: bool,
    /// Whether the domain lets security questions recover a password.
    pub allows_questions: Option<bool>,
    /// Whether the domain lets a text message recover a password.
    pub allows_phone: Option<bool>,
}

/// The answer to one of the two questions.
#[derive(Clone, Debug, Default, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct WayBack {
    pub answer: RecoveryAnswer,
    pub routes: Vec<Route>,
    /// For [`RecoveryAnswer::Locked`], when the lock lifts by itself.
    #[ts(as = "Option<String>")]
    pub lifts_at: Option<Timestamp>,
    /// What the answer's one button does.
    pub remedy: Option<Remedy>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum RecoveryAnswer {
    Yes,
    No,
    /// Recovery is locked for now.
    Locked,
    /// Another provider has the password, or signing in takes no phone.
    NotNeeded,
    #[default]
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Route {
    Email,
    /// A text message or an app. They are taken to be on one phone, so they are one route.
    Phone,
    OtherPhone,
    SecurityKey,
    BypassCode,
    Questions,
}

impl Recovery {
    pub(super) fn read(account: &Account, snapshot: &Snapshot) -> Self {
        let allowed = allowed_factors(snapshot);
        let allows = |factor: &str| Some(allowed?.items().any(|item| item.is(factor)));
        let mut forgot_password = forgot_password(account, allowed);
        let email_is_work_address = forgot_password.routes.contains(&Route::Email)
            && reset_goes_to_work_address(account, snapshot);
        let is_only_work_address = email_is_work_address && forgot_password.routes.len() == 1;
        if forgot_password.answer == RecoveryAnswer::No || is_only_work_address {
            forgot_password.remedy =
                allowed.map(|allowed| recovery_remedy(account, allowed, snapshot));
        }
        Self {
            forgot_password,
            lost_phone: lost_phone(account, snapshot.setting(PartName::FactorSettings)),
            email_is_work_address,
            allows_questions: allows("secquestions"),
            allows_phone: allows("sms"),
        }
    }

    /// How much the worse of the two answers matters, if either does.
    pub(super) fn severity(&self) -> Option<Severity> {
        match (self.forgot_password.answer, self.lost_phone.answer) {
            (RecoveryAnswer::No | RecoveryAnswer::Locked, _) => Some(Severity::Warning),
            (_, RecoveryAnswer::No) => Some(Severity::Info),
            _ => None,
        }
    }
}

impl WayBack {
    fn plain(answer: RecoveryAnswer) -> Self {
        Self { answer, ..Self::default() }
    }

    /// Each route is known to work, known not to, or unknown. "No" takes all of them to be known.
    fn from_routes(routes: &[(Route, Option<bool>)]) -> Self {
        let working: BTreeSet<Route> = routes
            .iter()
            .filter(|(_, works)| *works == Some(true))
            .map(|(route, _)| *route)
            .collect();
        let answer = if !working.is_empty() {
            RecoveryAnswer::Yes
        } else if routes.iter().any(|(_, works)| works.is_none()) {
            RecoveryAnswer::Unknown
        } else {
            RecoveryAnswer::No
        };
        Self { routes: working.into_iter().collect(), ..Self::plain(answer) }
    }
}

/// Oracle requires at least one factor, so settings without any have not told us.
fn allowed_factors(snapshot: &Snapshot) -> Option<Node<'_>> {
    Some(snapshot.setting(PartName::RecoverySettings).get("factors")).filter(|list| list.exists())
}

/// Whether `MyDevices` could add a route: `/Me` does not say which devices are enrolled for recovery.
pub(crate) fn depends_on_devices(snapshot: &Snapshot) -> bool {
    let has_devices = snapshot.device_rows().is_some_and(|mut rows| rows.next().is_some());
    let by_device = |factor: Node| ["sms", "push", "totp"].iter().any(|name| factor.is(name));
    has_devices
        && snapshot.has_use_for(PartName::RecoverySettings)
        && allowed_factors(snapshot).is_none_or(|allowed| allowed.items().any(by_device))
}

fn forgot_password(account: &Account, allowed: Option<Node>) -> WayBack {
    if account.password.checked_by == PasswordChecker::Provider {
        return WayBack::plain(RecoveryAnswer::NotNeeded);
    }
    let Some(allowed) = allowed else { return WayBack::plain(RecoveryAnswer::Unknown) };
    let route_of = |factor: Node| match factor.word()?.as_str() {
        "email" => {
            Some((Route::Email, reset_address(account).map_or(Some(false), |it| it.verified)))
        }
        "secquestions" => {
            Some((Route::Questions, account.questions.as_ref().map(|all| !all.is_empty())))
        }
        kind @ ("sms" | "push" | "totp") => Some((Route::Phone, has_recovery_phone(account, kind))),
        _ => None,
    };
    let routes: Vec<_> = allowed.items().filter_map(route_of).collect();
    let mut way = WayBack::from_routes(&routes);
    let has_unknown_factor = routes.len() < allowed.items().count();
    if way.answer == RecoveryAnswer::No && has_unknown_factor {
        way.answer = RecoveryAnswer::Unknown;
    }
    if way.answer != RecoveryAnswer::No && account.lock.bars_recovery() {
        way.answer = RecoveryAnswer::Locked;
        way.lifts_at = account.lock.recovery_lifts_at;
    }
    way
}

/// Where a reset e-mail goes: the recovery address, or without one the primary address.
fn reset_address(account: &Account) -> Option<&Contact> {
    let emails = &account.profile.emails;
    let recovery = emails.iter().find(|email| email.kind.as_deref() == Some("recovery"));
    recovery.or_else(|| emails.iter().find(|email| email.primary))
}

fn reset_goes_to_work_address(account: &Account, snapshot: &Snapshot) -> bool {
    reset_address(account).is_some_and(|address| address.kind.as_deref() == Some("work"))
        || snapshot.recovery_is_work_address()
}

fn has_recovery_phone(account: &Account, factor: &str) -> Option<bool> {
    let is_verified_number =
        |phone: &Contact| phone.kind.as_deref() == Some("recovery") && phone.verified == Some(true);
    if factor == "sms" && account.profile.phones.iter().any(is_verified_number) {
        return Some(true);
    }
    let devices = account.mfa.devices.as_ref()?;
    let marks: Vec<Option<bool>> = devices
        .iter()
        .filter(|device| working_factors(device).any(|kind| kind == factor))
        .map(|device| device.for_recovery)
        .collect();
    if marks.contains(&Some(true)) {
        Some(true)
    } else if marks.contains(&None) {
        None
    } else {
        Some(false)
    }
}

/// The most dependable route that the user could add.
fn recovery_remedy(account: &Account, allowed: Node, snapshot: &Snapshot) -> Remedy {
    let allows = |factor: &str| allowed.items().any(|item| item.is(factor));
    let unverified = reset_address(account).is_some_and(|address| address.verified == Some(false));
    let address_is_fixed = snapshot
        .setting(PartName::IdentitySettings)
        .get("userAllowedToSetRecoveryEmail")
        .is_false();
    if allows("sms") {
        Remedy::AddRecoveryPhone
    } else if allows("email") && unverified {
        Remedy::VerifyEmail
    } else if allows("email") && !address_is_fixed {
        Remedy::SetRecoveryEmail
    } else if allows("secquestions") {
        Remedy::SetQuestions
    } else {
        Remedy::AskHelpdesk
    }
}

/// An enrolled method counts unless the domain's `settings` show that it has been turned off.
fn lost_phone(account: &Account, settings: Node) -> WayBack {
    let mfa = &account.mfa;
    let devices = match (mfa.is_on(), &mfa.devices) {
        (Some(false), _) => return WayBack::plain(RecoveryAnswer::NotNeeded),
        (Some(true), Some(devices)) => devices,
        _ => return WayBack::plain(RecoveryAnswer::Unknown),
    };
    // Names match without case or punctuation, so `fido-authenticator` finds `fidoAuthenticatorEnabled`.
    let is_allowed = |factor: &str| !settings.get(&format!("{factor}Enabled")).is_false();
    let having = |factors: &[&str]| -> Vec<&Device> {
        let fits = |kind: &str| factors.contains(&kind) && is_allowed(kind);
        devices.iter().filter(|device| working_factors(device).any(fits)).collect()
    };
    let has = |factors: &[&str]| Some(!having(factors).is_empty());
    // An app and a number may be on one phone. Only two numbers, or two of Oracle's apps, are surely two.
    let numbers: HashSet<String> =
        having(&["sms", "phone-call"]).into_iter().map(number_or_id).collect();
    let has_two_phones = numbers.len() > 1 || having(&["push"]).len() > 1;
    let has_code = match is_allowed("bypassCode") {
        true => mfa.unused_bypass_codes.map(|unused| unused > 0),
        false => Some(false),
    };
    // `/Me` shows that questions are a second step only while they are the preferred one.
    let uses_questions = mfa.preferred_factor.as_deref() == Some("security-questions")
        && is_allowed("securityQuestions");
    let mut way = WayBack::from_routes(&[
        (Route::Email, has(&["email"])),
        (Route::OtherPhone, Some(has_two_phones)),
        (Route::SecurityKey, has(&["fido-authenticator", "yubico-otp"])),
        (Route::BypassCode, has_code),
        (Route::Questions, Some(uses_questions)),
    ]);
    let has_unknown_method =
        devices.iter().any(|device| device.usable && device.kind == DeviceKind::Other);
    if way.answer == RecoveryAnswer::No && has_unknown_method {
        way.answer = RecoveryAnswer::Unknown;
    }
    if way.answer == RecoveryAnswer::No {
        let can_make_code = is_allowed("bypassCode")
            && !settings.get("bypassCodeSettings").get("selfServiceGenerationEnabled").is_false();
        way.remedy = Some(if can_make_code { Remedy::MakeBypassCode } else { Remedy::AddMethod });
    }
    way
}

fn working_factors(device: &Device) -> impl Iterator<Item = &str> {
    let ready = device.factors.iter().filter(|factor| device.usable && factor.is_ready());
    ready.map(|factor| if factor.kind == "offlinetotp" { "totp" } else { factor.kind.as_str() })
}

fn number_or_id(device: &Device) -> String {
    match &device.phone_number {
        Some(number) => number.replace(' ', ""),
        None => device.id.clone(),
    }
}
