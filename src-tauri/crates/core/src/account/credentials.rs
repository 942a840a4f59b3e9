//! The user's cloud credentials: from their own endpoints when those were read, and from `/Me` otherwise.

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use super::{Barrier, devices::id_of};
use crate::{
    Error, clock,
    config::Settings,
    oci::fingerprint_of_public_pem,
    resources::{CredentialKind, Node, Snapshot},
};

/// What the settings say about cloud credentials.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CredentialPolicy {
    pub allowed: bool,
    /// 0 is no limit.
    pub max_age_days: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Credentials {
    /// Each kind that the user has or may make.
    pub groups: Vec<CredentialGroup>,
    pub max_age_days: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct CredentialGroup {
    pub kind: CredentialKind,
    pub slots: usize,
    /// Oldest first.
    pub items: Option<Vec<Credential>>,
    /// Why the kind's own list could not be read. `items` is then what `/Me` lists.
    pub gap: Option<Error>,
}

/// What may be done with one kind of credential. `None` when it is offered.
#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct CredentialOffer {
    pub kind: CredentialKind,
    pub create: Option<Barrier>,
    pub rename: Option<Barrier>,
    pub delete: Option<Barrier>,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Credential {
    pub id: String,
    pub name: Option<String>,
    /// What tools know it by: a key's fingerprint, an SMTP user name, an access key.
    pub identifier: Option<String>,
    #[ts(as = "Option<String>")]
    pub created: Option<Timestamp>,
    #[ts(as = "Option<String>")]
    pub expires: Option<Timestamp>,
    pub age_days: Option<u32>,
    /// Older than the settings' limit.
    pub old: bool,
}

impl CredentialPolicy {
    /// For a saved file, which no settings are about.
    pub const USUAL: Self = Self { allowed: true, max_age_days: 90 };

    pub fn of(settings: &Settings) -> Self {
        Self {
            allowed: settings.allow_credentials(),
            max_age_days: settings.credential_max_age_days(),
        }
    }
}

impl Credentials {
    /// `None` for an account that can have none, and when the settings hide them.
    pub(super) fn read(
        snapshot: &Snapshot,
        policy: CredentialPolicy,
        now: Timestamp,
    ) -> Option<Self> {
        let credential = |source: Node| credential(source, snapshot, policy, now);
        let group = |kind: CredentialKind| {
            let facts = kind.facts();
            let sources = match snapshot.part(facts.part) {
                Some(list) => Some(list.items().collect()),
                None => snapshot.credential_rows(kind),
            };
            let mut items: Option<Vec<_>> =
                sources.map(|all| all.into_iter().map(credential).collect());
            if let Some(items) = &mut items {
                items.sort_by_key(|item| item.created);
            }
            CredentialGroup {
                kind,
                slots: facts.slots,
                items,
                gap: snapshot.failures.get(&facts.part).cloned(),
            }
        };
        let kinds =
            CredentialKind::ALL.into_iter().filter(|kind| snapshot.has_use_for(kind.facts().part));
        let groups: Vec<_> = kinds.map(group).collect();
        (policy.allowed && !groups.is_empty())
            .then_some(Self { groups, max_age_days: policy.max_age_days })
    }

    pub fn group(&self, kind: CredentialKind) -> Option<&CredentialGroup> {
        self.groups.iter().find(|group| group.kind == kind)
    }

    /// Every credential that is known, with its kind.
    pub fn all(&self) -> impl Iterator<Item = (CredentialKind, &Credential)> {
        self.groups
            .iter()
            .flat_map(|group| group.items.iter().flatten().map(|item| (group.kind, item)))
    }
}

impl Credential {
    /// Whether this is its id, or what tools know it by.
    pub fn is_named(&self, text: &str) -> bool {
        // People copy a fingerprint in capitals, or without its colons from a key file's name.
        let digits = |text: &str| text.trim().replace(':', "").to_lowercase();
        let is_identifier =
            |it: &String| it == text || (it.contains(':') && digits(it) == digits(text));
        self.id == text.trim() || self.identifier.as_ref().is_some_and(is_identifier)
    }
}

impl CredentialGroup {
    pub fn is_full(&self) -> bool {
        self.items.as_ref().is_some_and(|items| items.len() >= self.slots)
    }

    pub(super) fn offer(&self, snapshot: &Snapshot, read_only: Option<Barrier>) -> CredentialOffer {
        let delete = read_only.or(self.gap.is_some().then_some(Barrier::Unreadable));
        // An OAuth 2 client needs scopes, which only the console can list.
        let is_made_here =
            snapshot.may_create(self.kind) && self.kind != CredentialKind::OauthClient;
        let has_fixed_name = self.kind == CredentialKind::DatabasePassword;
        CredentialOffer {
            kind: self.kind,
            create: (!is_made_here)
                .then_some(Barrier::Domain)
                .or(delete)
                .or(self.is_full().then_some(Barrier::SlotsFull)),
            rename: has_fixed_name.then_some(Barrier::Domain).or(delete),
            delete,
        }
    }
}

fn credential(
    source: Node,
    snapshot: &Snapshot,
    policy: CredentialPolicy,
    now: Timestamp,
) -> Credential {
    let id = id_of(source);
    let first_of = |names: &[&str]| names.iter().find_map(|name| source.get(name).text());
    let remembered = snapshot.credential_dates.get(&id).copied().flatten();
    let created = source.get("meta").get("created").time().or(remembered);
    let age_seconds = created.map(|created| clock::seconds_between(created, now).max(0));
    let limit_seconds = i64::from(policy.max_age_days) * clock::DAY;
    Credential {
        name: first_of(&["description", "displayName", "name"]),
        identifier: first_of(&["fingerprint", "userName", "accessKey"])
            .or_else(|| fingerprint_of_public_pem(source.get("key").raw().as_str()?)),
        created,
        expires: source.get("expiresOn").time(),
        age_days: age_seconds.and_then(|age| (age / clock::DAY).try_into().ok()),
        old: limit_seconds > 0 && age_seconds.is_some_and(|age| age > limit_seconds),
        id,
    }
}
