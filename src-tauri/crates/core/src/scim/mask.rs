//! Takes personal details out of what the domain sent, for screen sharing and reports.

use std::sync::Arc;

use serde_json::{Map, Value, json};

use super::{Node, Part, PartName, Snapshot, same_name, urn};

/// Stands in for a masked value.
pub const MASK: &str = "••••••";

/// What survives masking. Anything not named here is dropped, so a new attribute is private by default.
struct Allowed {
    kept: &'static str,
    /// Shown as [`MASK`], so that the screen still says that there is a value.
    masked: &'static str,
    within: &'static [(&'static str, Allowed)],
}

const fn only(kept: &'static str, masked: &'static str) -> Allowed {
    Allowed { kept, masked, within: &[] }
}

const ME: Allowed = Allowed {
    kept: "id userName active preferredLanguage locale timezone",
    masked: "nickName title userType",
    within: &[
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
                    ("syncedFromApp", only("value display", "")),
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
                kept: "mfaStatus preferredAuthenticationFactor loginAttempts",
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
                within: &[("secQuestions", only("value", "hintText"))],
            },
        ),
    ],
};

const DEVICE: Allowed = Allowed {
    kept: "id status platform lastSyncTime lastValidatedTime",
    masked: "displayName",
    within: &[
        ("authenticationFactors", only("type status", "")),
        ("nonCompliances", only("name action", "")),
    ],
};
const BROWSER: Allowed = only("id platform lastUsedOn expiryTime tokenType", "name location");
const BYPASS_CODE: Allowed = Allowed {
    kept: "id actualUsageCount maxUsageCount",
    masked: "",
    within: &[("meta", only("created", ""))],
};
const APP: Allowed = Allowed {
    kept: "id active favorite lastAccessed",
    masked: "launchUrl",
    within: &[("app", only("value display description showInMyApps active", ""))],
};
const REQUEST: Allowed = Allowed {
    kept: "id status",
    masked: "justification",
    within: &[("requesting", only("value display", "")), ("meta", only("created", ""))],
};

impl Snapshot {
    /// The same states and reasons, with no personal detail but the user name.
    pub fn masked(&self) -> Self {
        let parts = self.parts.iter().filter_map(|(key, part)| {
            let allowed = match serde_json::from_value(key.as_str().into()).ok()? {
                PartName::Devices => &DEVICE,
                PartName::TrustedBrowsers => &BROWSER,
                PartName::BypassCodes => &BYPASS_CODE,
                PartName::Apps => &APP,
                PartName::Requests => &REQUEST,
                setting => return setting.is_setting().then(|| (key.clone(), part.clone())),
            };
            Some((
                key.clone(),
                Part { fetched_at: part.fetched_at, value: Arc::new(allowed.filter(&part.value)) },
            ))
        });
        Self { me: Arc::new(ME.filter(&self.me)), parts: parts.collect(), ..self.clone() }
    }
}

impl Allowed {
    fn filter(&self, value: &Value) -> Value {
        let left = match value {
            Value::Array(items) => items.iter().map(|item| self.filter(item)).collect(),
            Value::Object(members) => Value::Object(self.filter_members(members)),
            // A bare item stands for its `value`.
            _ if names(self.kept, "value") => value.clone(),
            _ => mask(value),
        };
        // That something is there can decide a finding, so it does not vanish with its contents.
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
