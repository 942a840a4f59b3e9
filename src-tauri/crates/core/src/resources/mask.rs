//! Takes personal details out of what the domain sent, for screen sharing and reports.

use std::sync::Arc;

use serde_json::{Map, Value, json};

use super::{Node, Part, PartName, Snapshot, table::Masking, urn};
use crate::json::same_name;

/// Stands in for a masked value.
pub const MASK: &str = "••••••";

/// A member that masking adds to `/Me`, since masked addresses cannot be compared.
const SAME_ADDRESS: &str = "recoveryIsWorkAddress";

/// What survives masking. Anything not named here is dropped, so a new attribute is private by default.
pub(crate) struct Allowed {
    /// Names, parted by spaces.
    pub kept: &'static str,
    /// Shown as [`MASK`], so that the screen still says that there is a value.
    pub masked: &'static str,
    pub within: &'static [(&'static str, Allowed)],
}

pub(super) const fn only(kept: &'static str, masked: &'static str) -> Allowed {
    Allowed { kept, masked, within: &[] }
}

const ME: Allowed = Allowed {
    kept: "id userName active preferredLanguage locale timezone",
    masked: "nickName title userType ocid",
    within: &[
        (
            urn::CAPABILITIES,
            only(
                "canUseApiKeys canUseAuthTokens canUseSmtpCredentials canUseCustomerSecretKeys \
                 canUseDbCredentials canUseOAuth2ClientCredentials",
                "",
            ),
        ),
        (
            urn::USER_CREDENTIALS,
            Allowed {
                kept: "",
                masked: "",
                within: &[
                    ("apiKeys", only("value", "")),
                    ("authTokens", only("value", "")),
                    ("smtpCredentials", only("value", "")),
                    ("customerSecretKeys", only("value", "")),
                    ("dbCredentials", only("value", "")),
                    ("oAuth2ClientCredentials", only("value", "")),
                ],
            },
        ),
        ("name", only("", "givenName middleName familyName")),
        ("emails", only("type primary verified", "value pendingVerificationData")),
        ("phoneNumbers", only("type primary verified", "value")),
        ("addresses", only("type primary", "formatted streetAddress locality country")),
        ("groups", only("value display nonUniqueDisplay type dateAdded", "")),
        (
            urn::ENTERPRISE,
            Allowed {
                kept: "",
                masked: "employeeNumber costCenter organization division department",
                within: &[("manager", only("", "displayName"))],
            },
        ),
        (
            urn::USER,
            Allowed {
                kept: "isFederatedUser",
                masked: "",
                within: &[
                    ("syncedFromApp", only("value display type", "")),
                    ("delegatedAuthenticationTargetApp", only("value display", "")),
                    ("appRoles", only("value display appName adminRole", "")),
                    ("accounts", only("value appId active", "name")),
                ],
            },
        ),
        (
            urn::USER_STATE,
            Allowed {
                kept: "loginAttempts lastSuccessfulLoginDate previousSuccessfulLoginDate lastFailedLoginDate",
                masked: "",
                within: &[
                    ("locked", only("on reason lockDate expired", "")),
                    ("recoveryLocked", only("on lockDate", "")),
                ],
            },
        ),
        (
            urn::PASSWORD_STATE,
            Allowed {
                kept: "lastSuccessfulSetDate cantChange cantExpire mustChange expired",
                masked: "",
                within: &[("applicablePasswordPolicy", only("value", ""))],
            },
        ),
        (
            urn::MFA,
            Allowed {
                kept: "mfaStatus preferredAuthenticationFactor loginAttempts \
                       mfaIncorrectValidationAttempts mfaNotificationAttempts",
                masked: "",
                within: &[
                    ("preferredDevice", only("value", "")),
                    (
                        "devices",
                        only("value status factorType factorStatus lastSyncTime", "display"),
                    ),
                    ("bypassCodes", only("value", "")),
                    ("trustedUserAgents", only("value", "display")),
                ],
            },
        ),
        (
            urn::QUESTIONS,
            Allowed {
                kept: "",
                masked: "",
                // Only their number: the questions would tell an impostor what to find out.
                within: &[("secQuestions", only("", ""))],
            },
        ),
    ],
};

impl Snapshot {
    /// The same states and reasons, with no personal detail but the user name.
    pub fn masked(&self) -> Self {
        let parts = self.parts.iter().filter_map(|(key, part)| {
            let value = match &PartName::stored_as(key)?.resource().masking {
                Masking::Everything => part.value.clone(),
                Masking::Only(allowed) => Arc::new(allowed.filter(&part.value)),
                Masking::Nothing => return None,
            };
            Some((key.clone(), Part { fetched_at: part.fetched_at, value }))
        });
        let mut me = ME.filter(&self.me);
        if let Some(members) = me.as_object_mut().filter(|_| self.recovery_is_work_address()) {
            members.insert(SAME_ADDRESS.into(), true.into());
        }
        Self { me: Arc::new(me), parts: parts.collect(), ..self.clone() }
    }

    /// Whether the recovery address is also the work address. This survives masking, though the addresses do not.
    pub(crate) fn recovery_is_work_address(&self) -> bool {
        let address = |kind: &str| {
            let email = self.me().get("emails").items().find(|email| email.get("type").is(kind))?;
            email.value().filter(|address| address != MASK).map(|address| address.to_lowercase())
        };
        self.me().get(SAME_ADDRESS).is_true()
            || address("recovery").is_some_and(|recovery| Some(recovery) == address("work"))
    }
}

impl Allowed {
    fn filter(&self, value: &Value) -> Value {
        let left = match value {
            Value::Array(items) => items.iter().map(|item| self.filter(item)).collect(),
            Value::Object(members) => Value::Object(self.filter_members(members)),
            // A bare item stands for its `value`.
            _ if names(self.kept, "value") => value.clone(),
            Value::Null | Value::Bool(_) | Value::Number(_) | Value::String(_) => mask(value),
        };
        // A finding can depend on an item being there, so an emptied item leaves a marker.
        let vanished = Node::new(value).exists() && !Node::new(&left).exists();
        if vanished { json!({ "masked": true }) } else { left }
    }

    fn filter_members(&self, members: &Map<String, Value>) -> Map<String, Value> {
        let filtered = |key: &str, value: &Value| match self
            .within
            .iter()
            .find(|(name, _)| same_name(name, key))
        {
            Some((_, inner)) => Some(inner.filter(value)),
            None if names(self.kept, key) && !value.is_object() && !value.is_array() => {
                Some(value.clone())
            }
            None => names(self.masked, key).then(|| mask(value)),
        };
        members
            .iter()
            .filter_map(|(key, value)| Some((key.clone(), filtered(key, value)?)))
            .collect()
    }
}

fn names(list: &str, key: &str) -> bool {
    list.split_ascii_whitespace().any(|name| same_name(name, key))
}

fn mask(value: &Value) -> Value {
    Node::new(value).text().map(|_| MASK).into()
}
