//! The account as people understand it. Throughout, `None` means unknown and an empty list means none.

mod access;
mod checkup;
mod details;
mod lock;
mod mfa;
mod offers;
mod outlook;
mod password;
mod password_rules;
mod profile;
mod questions;

use std::collections::BTreeMap;

pub use access::{Access, AccessRequest, AppRole, Group, LinkedAccount, MyApp};
pub use checkup::{Finding, FindingCode, Remedy, Severity, Verdict};
pub use details::{Detail, DetailSection, details};
use jiff::Timestamp;
pub use lock::{Lock, LockReason, LockState, SignIns, Unlocker};
pub use mfa::{BypassCode, Device, DeviceKind, Factor, Mfa, TrustedBrowser};
pub use offers::{Barrier, Method, Offers};
pub use outlook::{Clue, ClueCode, outlook};
pub use password::{Expiry, Password};
pub use password_rules::{PasswordRule, RuleKind, check_password};
pub use profile::{Address, Contact, Profile, ProfileFact};
pub use questions::{Question, QuestionRules};
use serde::Serialize;
use ts_rs::TS;

pub(crate) use self::mfa::{device_from_resource, devices_in_list, devices_in_me};
use crate::{
    Error,
    scim::{MASK, PartName, Snapshot},
};

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Account {
    pub user_name: Option<String>,
    pub display_name: Option<String>,
    pub active: Option<bool>,
    #[ts(as = "String")]
    pub fetched_at: Timestamp,
    pub verdict: Verdict,
    /// Worst first.
    pub findings: Vec<Finding>,
    pub lock: Lock,
    pub sign_ins: SignIns,
    pub profile: Profile,
    pub password: Password,
    pub mfa: Mfa,
    pub questions: Option<Vec<Question>>,
    pub question_rules: Option<QuestionRules>,
    pub access: Access,
    pub offers: Offers,
    /// Side requests that failed. Each spoils only its own card.
    pub gaps: BTreeMap<PartName, Error>,
}

/// The circumstances in which a snapshot is read.
#[derive(Clone, Debug)]
pub struct Reading {
    pub now: Timestamp,
    /// Most wished first.
    pub languages: Vec<String>,
    /// What stops every change, if anything does.
    pub read_only: Option<Barrier>,
    pub masked: bool,
}

impl Account {
    pub fn read(snapshot: &Snapshot, reading: &Reading) -> Self {
        let masked = reading.masked.then(|| snapshot.masked());
        let snapshot = masked.as_ref().unwrap_or(snapshot);
        let me = snapshot.me();
        let (password, mfa) = (Password::read(snapshot, reading), Mfa::read(snapshot));
        let mut account = Self {
            user_name: me.get("userName").text(),
            display_name: profile::display_name(me).filter(|name| !name.contains(MASK)),
            active: me.get("active").flag(),
            fetched_at: snapshot.fetched_at,
            verdict: Verdict::Unknown,
            findings: Vec::new(),
            lock: Lock::read(snapshot, reading.now),
            sign_ins: SignIns::read(snapshot),
            profile: Profile::read(me),
            questions: questions::answered(snapshot, &reading.languages),
            question_rules: QuestionRules::read(snapshot, &reading.languages),
            access: Access::read(snapshot),
            offers: Offers::read(snapshot, &password, &mfa, reading),
            gaps: snapshot.failures.clone(),
            password,
            mfa,
        };
        account.findings = checkup::findings(&account);
        account.verdict = checkup::verdict(&account);
        account
    }
}
