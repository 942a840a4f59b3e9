//! A verdict on each assumption in `docs/oracle.md` that reading can settle.

use jiff::Timestamp;
use serde::Serialize;

use super::{ME_BY_NAME, ME_BY_SET, Observation, default_policy_label, label_of};
use crate::{
    clock,
    resources::{Access, CredentialKind, Node, PartName, Purpose, Snapshot, urn},
};

#[derive(Serialize)]
pub(super) struct Assumption {
    id: &'static str,
    claim: &'static str,
    verdict: Verdict,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
enum Verdict {
    Confirmed,
    Contradicted,
    /// This account, or this reply, does not show it.
    Unsettled,
}

struct Replies<'a>(&'a [Observation]);

impl Replies<'_> {
    fn find(&self, label: &str) -> Option<&Observation> {
        self.0.iter().find(|observation| observation.endpoint == label)
    }

    /// `None` after a fault, which says nothing about what the domain allows.
    fn answered(&self, label: &str) -> Option<bool> {
        match self.find(label)?.status? {
            200..=299 => Some(true),
            400..=405 => Some(false),
            _ => None,
        }
    }

    fn reads(&self, name: PartName) -> Option<bool> {
        self.answered(&label_of(name))
    }

    fn reads_all(&self, names: impl Iterator<Item = PartName>) -> Option<bool> {
        let answers: Vec<_> = names.map(|name| self.reads(name)).collect();
        if answers.contains(&Some(false)) {
            Some(false)
        } else {
            answers.iter().all(Option::is_some).then_some(true)
        }
    }

    fn body(&self, label: &str) -> Node<'_> {
        self.find(label).map_or(Node::ABSENT, |observation| Node::new(&observation.body))
    }

    fn items(&self, name: PartName) -> impl Iterator<Item = Node<'_>> {
        self.body(&label_of(name)).get("Resources").items()
    }
}

pub(super) fn judge(
    observed: &[Observation],
    snapshot: &Snapshot,
    now: Timestamp,
) -> Vec<Assumption> {
    let (replies, me) = (Replies(observed), snapshot.me());
    let policy = replies.body(&label_of(PartName::PasswordPolicy));
    let documented = PartName::in_use().filter(|name| {
        let resource = name.resource();
        resource.access == Access::Documented && resource.purpose == Purpose::Account
    });
    let lock = me.get(urn::USER_STATE).get("locked");
    let has_local_password = me.exists() && !snapshot.is_federated();
    let pending = me.get("emails").items().any(|it| it.get("pendingVerificationData").exists());
    let counters = ["mfaIncorrectValidationAttempts", "mfaNotificationAttempts"];
    let usable_credentials: Vec<_> = CredentialKind::ALL
        .map(|kind| kind.facts().part)
        .into_iter()
        .filter(|part| snapshot.has_use_for(*part))
        .collect();
    let claims = [
        (
            "me-role-reaches-endpoints",
            "The Me role may read every endpoint that Oracle lists for it",
            replies.reads_all(documented),
        ),
        (
            "attributes-by-name",
            "/Me takes the attributes that Selfdesk names",
            replies.answered(ME_BY_NAME),
        ),
        (
            "attribute-sets",
            "attributeSets=all adds the request-only attributes",
            attribute_sets_work(&replies),
        ),
        ("meta-version", "/Me has a version", me.exists().then(|| snapshot.version().is_some())),
        (
            "me-names-policy",
            "/Me names the password policy that applies",
            has_local_password.then(|| snapshot.policy_id().is_some()),
        ),
        (
            "default-policy",
            "The default password policy has the id PasswordPolicy",
            replies.answered(&default_policy_label()),
        ),
        (
            "allowed-chars",
            "allowedChars is parted by commas",
            is_parted_by_commas(policy.get("allowedChars")),
        ),
        ("time-zones", "AllowedValues has the id timezones", replies.reads(PartName::TimeZones)),
        ("countries", "AllowedValues has the id countries", replies.reads(PartName::Countries)),
        ("languages", "AllowedValues has the id languages", replies.reads(PartName::Languages)),
        (
            "bypass-code-shown-again",
            "The list of bypass codes holds each code",
            replies.items(PartName::BypassCodes).next().map(|code| code.get("code").exists()),
        ),
        (
            "me-omits-spent-codes",
            "/Me lists no bypass code that is spent",
            omits_spent_codes(&replies, me),
        ),
        (
            "me-lists-recovery-devices",
            "/Me lists a device that is enrolled for recovery",
            lists_recovery_devices(&replies, me),
        ),
        (
            "credential-endpoints",
            "A user's token may list their cloud credentials",
            replies.reads_all(usable_credentials.into_iter()).filter(|_| snapshot.is_in_oci()),
        ),
        (
            "approvals",
            "A user's token may list their pending approvals",
            replies.reads(PartName::Approvals),
        ),
        ("consents", "A user's token may list OAuthConsents", replies.reads(PartName::Consents)),
        (
            "own-consents",
            "OAuthConsents holds only the caller's own",
            lists_only_own_consents(&replies, snapshot),
        ),
        (
            "social-accounts",
            "A user's token may list their social accounts",
            replies.reads(PartName::SocialAccounts),
        ),
        (
            "support-accounts",
            "A user's token may list their support accounts",
            replies.reads(PartName::SupportAccounts),
        ),
        (
            "pending-address",
            "A new e-mail address waits beside the old one",
            pending.then_some(true),
        ),
        (
            "locked-user-reads",
            "A locked user's token still works",
            lock.get("on").is_true().then_some(true),
        ),
        (
            "lock-flag-outlasts-lock",
            "locked.on stays true after a timed lock has run out",
            has_lapsed(lock, policy, now).filter(|lapsed| *lapsed),
        ),
        (
            "separate-mfa-counters",
            "/Me sends the newer counters of failed second steps unasked",
            counters.iter().any(|name| me.get(urn::MFA).get(name).exists()).then_some(true),
        ),
    ];
    let judged = claims.into_iter().map(|(id, claim, holds)| Assumption {
        id,
        claim,
        verdict: match holds {
            Some(true) => Verdict::Confirmed,
            Some(false) => Verdict::Contradicted,
            None => Verdict::Unsettled,
        },
    });
    judged.collect()
}

/// The date of the last sign-in comes only on request, and whoever runs this has signed in.
fn attribute_sets_work(replies: &Replies) -> Option<bool> {
    let has_date =
        |label| replies.body(label).get(urn::USER_STATE).get("lastSuccessfulLoginDate").exists();
    match replies.answered(ME_BY_SET)? {
        true if has_date(ME_BY_SET) => Some(true),
        true => has_date(ME_BY_NAME).then_some(false),
        false => Some(false),
    }
}

fn is_parted_by_commas(list: Node) -> Option<bool> {
    let text = list.text().filter(|text| text.chars().count() > 2)?;
    Some(text.split(',').all(|piece| piece.trim().chars().count() <= 1))
}

fn omits_spent_codes(replies: &Replies, me: Node) -> Option<bool> {
    let is_spent = |code: &Node| {
        let uses = code.get("actualUsageCount").count().zip(code.get("maxUsageCount").positive());
        uses.is_some_and(|(actual, allowed)| actual >= allowed)
    };
    let spent = replies.items(PartName::BypassCodes).find(is_spent)?;
    Some(!refers_to(me.get(urn::MFA).get("bypassCodes"), spent))
}

fn lists_recovery_devices(replies: &Replies, me: Node) -> Option<bool> {
    let mut devices = replies.items(PartName::Devices);
    let device = devices.find(|device| device.get("isAccRecEnabled").is_true())?;
    Some(refers_to(me.get(urn::MFA).get("devices"), device))
}

fn lists_only_own_consents(replies: &Replies, snapshot: &Snapshot) -> Option<bool> {
    let owners: Vec<_> =
        replies.items(PartName::Consents).filter_map(|it| it.get("user").value()).collect();
    (!owners.is_empty()).then(|| owners.into_iter().all(|owner| Some(owner) == snapshot.user_id()))
}

fn refers_to(references: Node, resource: Node) -> bool {
    references.items().any(|reference| reference.value() == resource.get("id").text())
}

fn has_lapsed(lock: Node, policy: Node, now: Timestamp) -> Option<bool> {
    let minutes = policy.get("lockoutDuration").positive()?;
    let lifts_at = clock::after(lock.get("lockDate").time()?, i64::from(minutes) * clock::MINUTE)?;
    Some(lock.get("on").is_true() && lock.get("reason").count() == Some(0) && lifts_at <= now)
}
