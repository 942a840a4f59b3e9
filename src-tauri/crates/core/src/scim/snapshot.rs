//! What the domain said about one user, without secrets.
//!
//! The session file and the report store this and not the derived account, so the stored format follows
//! Oracle's and does not move with the screens.

use std::{collections::BTreeMap, sync::Arc};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Node, PartName, redact::remove_secrets_of_part, remove_secrets, urn};
use crate::{Error, Result, clock, code_name};

const SETTINGS_LAST_SECONDS: i64 = 12 * clock::HOUR;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Snapshot {
    pub fetched_at: Timestamp,
    /// The lists that we show were asked for by name, so one that is missing is empty.
    pub asked_by_name: bool,
    pub me: Arc<Value>,
    /// By [`PartName`], as text so that a name from a later version is kept.
    #[serde(default)]
    pub parts: BTreeMap<String, Part>,
    #[serde(skip)]
    pub failures: BTreeMap<PartName, Error>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Part {
    pub fetched_at: Timestamp,
    pub value: Arc<Value>,
}

impl Snapshot {
    pub fn new(mut me: Value, asked_by_name: bool, fetched_at: Timestamp) -> Self {
        remove_secrets(&mut me);
        Self {
            fetched_at,
            asked_by_name,
            me: Arc::new(me),
            parts: BTreeMap::new(),
            failures: BTreeMap::new(),
        }
    }

    pub fn me(&self) -> Node<'_> {
        Node::new(&self.me)
    }

    pub fn user_id(&self) -> Option<String> {
        self.me().get("id").text().or_else(|| self.me().get("userName").text())
    }

    pub fn version(&self) -> Option<String> {
        self.me().get("meta").get("version").text().filter(|version| version.is_ascii())
    }

    pub fn policy_id(&self) -> Option<String> {
        self.me().get(urn::PASSWORD_STATE).get("applicablePasswordPolicy").value()
    }

    pub fn language(&self) -> Option<String> {
        self.me().get("preferredLanguage").text()
    }

    pub fn part(&self, name: PartName) -> Option<Node<'_>> {
        self.parts.get(&code_name(&name)).map(|part| Node::new(&part.value))
    }

    /// A part to look values up in: one that was not loaded has none.
    pub fn setting(&self, name: PartName) -> Node<'_> {
        self.part(name).unwrap_or(Node::ABSENT)
    }

    /// The items of one of `/Me`'s lists, or `None` when the reply does not show whether there are any.
    pub fn listed<'a>(&self, list: Node<'a>) -> Option<impl Iterator<Item = Node<'a>> + use<'a>> {
        let garbled = list.exists()
            && !list.items().any(|item| {
                item.raw().is_object() || (list.raw().is_array() && item.raw().is_string())
            });
        (!garbled && (list.exists() || self.asked_by_name)).then(|| list.items())
    }

    /// `/Me`'s row for each factor of each device. An enrolled user without rows means that they were withheld.
    pub fn device_rows(&self) -> Option<impl Iterator<Item = Node<'_>>> {
        let mfa = self.me().get(urn::MFA);
        let enrolled = mfa.get("preferredDevice").exists() || mfa.get("mfaStatus").is("ENROLLED");
        self.listed(mfa.get("devices")).filter(|_| mfa.get("devices").exists() || !enrolled)
    }

    /// Whether a part is worth a request now.
    pub fn lacks(&self, name: PartName, now: Timestamp) -> bool {
        match self.parts.get(&code_name(&name)) {
            _ if name == PartName::PasswordPolicy && self.policy_id().is_none() => false,
            _ if self.failures.contains_key(&name) => false,
            None => true,
            Some(part) if name.is_setting() => {
                clock::is_old(part.fetched_at, SETTINGS_LAST_SECONDS, now)
            }
            Some(part) => part.fetched_at < self.fetched_at,
        }
    }

    pub fn set_part(&mut self, name: PartName, outcome: Result<Value>, now: Timestamp) {
        match outcome {
            Ok(mut value) => {
                remove_secrets_of_part(&mut value);
                self.failures.remove(&name);
                self.parts.insert(
                    code_name(&name),
                    Part { fetched_at: now.max(self.fetched_at), value: Arc::new(value) },
                );
            }
            // Yesterday's settings beat none.
            Err(_) if name.is_setting() && self.part(name).is_some() => {}
            Err(error) => {
                self.parts.remove(&code_name(&name));
                self.failures.insert(name, error);
            }
        }
    }

    /// Takes over the same user's cached settings, and the parts that stay on screen until they are read again.
    pub fn inherit(&mut self, earlier: &Snapshot, on_screen: &[PartName]) {
        if earlier.user_id() != self.user_id() {
            return;
        }
        let same_policy = earlier.policy_id() == self.policy_id();
        // Without rows in `/Me`, the old list is all that a new device can be noticed against.
        let needs_devices = self.device_rows().is_none();
        for (key, part) in &earlier.parts {
            match serde_json::from_value(key.as_str().into()) {
                Ok(PartName::PasswordPolicy) if !same_policy => {}
                Ok(name) if name.is_setting() => drop(self.parts.insert(key.clone(), part.clone())),
                Ok(name)
                    if on_screen.contains(&name)
                        || (name == PartName::Devices && needs_devices) =>
                {
                    // Dated as old whatever the clock has done, so that it is read again.
                    self.parts.insert(
                        key.clone(),
                        Part { fetched_at: Timestamp::UNIX_EPOCH, value: part.value.clone() },
                    );
                }
                _ => {}
            }
        }
    }
}
