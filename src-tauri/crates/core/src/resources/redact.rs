//! Takes secrets out of what the domain sent.

use serde_json::Value;

use super::PartName;
use crate::json::same_name;

/// Removed wherever they stand, before anything is kept or shown.
pub const SECRET_ATTRIBUTES: &[&str] = &[
    "password",
    "currentPassword",
    "oldPassword",
    "passwordVerifiers",
    "sffAuthKeys",
    "answer",
    "userToken",
    "trustToken",
];

/// On a setting these name an administrator, and no screen shows them.
const EDITORS: &[&str] = &["idcsCreatedBy", "idcsLastModifiedBy"];

pub fn remove_secrets(user: &mut Value) {
    remove(user, SECRET_ATTRIBUTES);
}

pub(super) fn remove_secrets_of_part(name: PartName, part: &mut Value) {
    remove(part, &[SECRET_ATTRIBUTES, name.resource().secrets, EDITORS].concat());
}

fn remove(value: &mut Value, secrets: &[&str]) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| remove(item, secrets)),
        Value::Object(members) => {
            // A key may be qualified by its schema's URN.
            let is_secret = |key: &str| {
                secrets
                    .iter()
                    .any(|secret| same_name(key.rsplit(':').next().unwrap_or(key), secret))
            };
            members.retain(|key, _| !is_secret(key));
            members.values_mut().for_each(|member| remove(member, secrets));
        }
        Value::Null | Value::Bool(_) | Value::Number(_) | Value::String(_) => {}
    }
}
