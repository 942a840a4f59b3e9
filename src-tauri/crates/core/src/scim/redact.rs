//! Takes secrets out of what the domain sent.

use serde_json::Value;

use super::same_name;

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

/// Secrets of the joined resources alone. On a user, a custom attribute may have one of these names.
const SECRETS_OF_PARTS: &[&str] =
    &["code", "seed", "secretKey", "attestationKey", "integrationKey"];

/// On a setting these name an administrator, and no screen shows them.
const EDITORS: &[&str] = &["idcsCreatedBy", "idcsLastModifiedBy"];

pub fn remove_secrets(user: &mut Value) {
    remove(user, SECRET_ATTRIBUTES);
}

pub(super) fn remove_secrets_of_part(part: &mut Value) {
    remove(part, &[SECRET_ATTRIBUTES, SECRETS_OF_PARTS, EDITORS].concat());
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
        _ => {}
    }
}
