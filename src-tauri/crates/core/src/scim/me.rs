//! `GET /admin/v1/Me`.

use jiff::Timestamp;
use serde_json::Value;

use super::{Api, Node, Snapshot, urn};
use crate::{ErrorCode, Result, resources::CredentialKind};

/// What the screens show. Naming attributes is known to work; `attributeSets=all` is only documented,
/// and on `/Users` it has been reported to leave out groups.
const NAMED: &[(Option<&str>, &str)] = &[
    (
        None,
        "userName displayName nickName name title userType active emails phoneNumbers addresses",
    ),
    (None, "preferredLanguage locale timezone groups meta"),
    (Some(urn::ENTERPRISE), "employeeNumber costCenter organization division department manager"),
    (
        Some(urn::USER),
        "isFederatedUser syncedFromApp delegatedAuthenticationTargetApp appRoles accounts",
    ),
    (Some(urn::USER_STATE), "locked recoveryLocked loginAttempts lastSuccessfulLoginDate"),
    (Some(urn::USER_STATE), "previousSuccessfulLoginDate lastFailedLoginDate"),
    (
        Some(urn::PASSWORD_STATE),
        "lastSuccessfulSetDate cantChange cantExpire mustChange expired applicablePasswordPolicy",
    ),
    (
        Some(urn::MFA),
        "mfaStatus preferredAuthenticationFactor preferredDevice devices bypassCodes trustedUserAgents",
    ),
    (Some(urn::MFA), "loginAttempts"),
    (Some(urn::QUESTIONS), "secQuestions"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum AttributeSet {
    All,
    Always,
    Never,
    Request,
    Default,
}

#[derive(Clone, Debug, Default)]
pub struct MeQuery {
    pub attributes: Vec<String>,
    pub attribute_sets: Vec<AttributeSet>,
    pub schema_version: Option<u32>,
}

impl Api {
    /// The reply as the domain sent it.
    pub async fn me(&self, query: &MeQuery) -> Result<Value> {
        let attributes =
            (!query.attributes.is_empty()).then(|| ("attributes", query.attributes.join(",")));
        // Oracle's SDK repeats this parameter for each value.
        let sets = query.attribute_sets.iter().map(|set| ("attributeSets", crate::code_name(set)));
        let url = self.url(&["Me"], &sets.chain(attributes).collect::<Vec<_>>())?;
        let version = query
            .schema_version
            .map(|version| ("resource_type_schema_version", version.to_string()));
        let reply = self.read(url, version.as_slice()).await?;
        let me = reply.json()?;
        let user = Node::new(&me);
        if user.get("id").exists() || user.get("userName").exists() {
            Ok(me)
        } else {
            Err(reply.status_error())
        }
    }

    /// As much of the user as the domain will give. A query that it refuses is asked again more modestly.
    pub async fn whole_me(&self, now: Timestamp) -> Result<Snapshot> {
        self.me_with_names(named_attributes(), now).await
    }

    /// As [`Self::whole_me`]. The older IDCS has no cloud credentials and may refuse their names, so they are
    /// named only once an `earlier` reading has shown that this is an OCI domain.
    pub(crate) async fn whole_me_after(
        &self,
        earlier: Option<&Snapshot>,
        now: Timestamp,
    ) -> Result<Snapshot> {
        let mut names = named_attributes();
        if earlier.is_some_and(Snapshot::is_in_oci) {
            names.extend(["ocid", "tenancyOcid"].map(String::from));
            for facts in CredentialKind::ALL.map(CredentialKind::facts) {
                names.push(format!("{}:{}", urn::CAPABILITIES, facts.capability));
                names.push(format!("{}:{}", urn::USER_CREDENTIALS, facts.list_in_me));
            }
        }
        self.me_with_names(names, now).await
    }

    async fn me_with_names(&self, names: Vec<String>, now: Timestamp) -> Result<Snapshot> {
        let mut outcome = Err(ErrorCode::Refused.into());
        for (by_name, by_set) in [(true, true), (true, false), (false, true), (false, false)] {
            let query = MeQuery {
                attributes: if by_name { names.clone() } else { Vec::new() },
                attribute_sets: by_set.then_some(AttributeSet::All).into_iter().collect(),
                schema_version: None,
            };
            outcome = self.me(&query).await.map(|me| Snapshot::new(me, by_name, now));
            if !matches!(&outcome, Err(error) if error.code == ErrorCode::Refused) {
                break;
            }
        }
        outcome
    }
}

pub(crate) fn named_attributes() -> Vec<String> {
    let qualified = |schema: Option<&str>, name: &str| {
        schema.map_or(name.to_owned(), |schema| format!("{schema}:{name}"))
    };
    NAMED
        .iter()
        .flat_map(|(schema, names)| names.split(' ').map(move |name| qualified(*schema, name)))
        .collect()
}
