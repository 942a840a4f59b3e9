//! The rules for a patched profile, and the values that the domain works out for itself.

use serde_json::Value;

use crate::json::{items, items_mut, set, text};
use crate::scim::error::{Checked, INVALID_PHONE, INVALID_VALUE, missing};
use crate::scim::patch::is_same_item;
use crate::tenant::allowed_values;

/// Attributes whose value must be in one of the named `AllowedValues` lists.
const CHOICES: [(&str, &[&str]); 3] = [
    ("timezone", &["timezones"]),
    ("locale", &["locales", "languages"]),
    ("preferredLanguage", &["locales", "languages"]),
];

/// Only what changed is checked, so that an odd value from an administrator blocks nothing else.
pub fn settle(before: &Value, after: &mut Value) -> Checked {
    if text(&after["userName"]).is_empty() {
        return Err(missing("userName"));
    }
    for (name, lists) in CHOICES.into_iter().filter(|(name, _)| before[name] != after[name]) {
        check_choice(name, &after[name], lists)?;
    }
    if before["addresses"] != after["addresses"] {
        check_keys(after, "addresses", &["type"])?;
        for address in items(&after["addresses"])
            .iter()
            .filter(|new| !items(&before["addresses"]).contains(new))
        {
            check_choice("addresses.country", &address["country"], &["countries"])?;
        }
    }
    if before["phoneNumbers"] != after["phoneNumbers"] {
        check_keys(after, "phoneNumbers", &["type", "value"])?;
        settle_phones(items(&before["phoneNumbers"]), items_mut(after, "phoneNumbers"))?;
    }
    if before["name"] != after["name"] && before["name"]["formatted"] == after["name"]["formatted"]
    {
        let parts = ["honorificPrefix", "givenName", "middleName", "familyName", "honorificSuffix"];
        let parts: Vec<&str> = parts
            .iter()
            .map(|part| text(&after["name"][part]))
            .filter(|part| !part.is_empty())
            .collect();
        let formatted = parts.join(" ");
        set(after, &["name", "formatted"], formatted);
    }
    Ok(())
}

/// Each item of a list must have its key members, and no two may share them.
pub fn check_keys(user: &Value, attribute: &str, keys: &[&str]) -> Checked {
    let list = items(&user[attribute]);
    for (index, item) in list.iter().enumerate() {
        if let Some(key) = keys.iter().find(|key| text(&item[key]).is_empty()) {
            return Err(missing(&format!("{attribute}.{key}")));
        }
        if list[..index].iter().any(|earlier| is_same_item(earlier, item)) {
            return Err(INVALID_VALUE.about(attribute, "has the same entry twice."));
        }
    }
    Ok(())
}

fn check_choice(name: &str, value: &Value, lists: &[&str]) -> Checked {
    if value.is_null() || lists.iter().any(|list| allowed_values::allows(list, text(value))) {
        return Ok(());
    }
    Err(INVALID_VALUE
        .about(name, &format!("cannot be {value}: that is not one of its allowed values.")))
}

fn settle_phones(before: &[Value], after: &mut [Value]) -> Checked {
    for phone in after {
        let number = text(&phone["value"]).to_owned();
        let known = before.iter().find(|known| is_same_item(known, phone));
        if known.is_none() && number.chars().filter(char::is_ascii_digit).count() < 4 {
            return Err(INVALID_PHONE.about(&number, "is not a phone number."));
        }
        let primary = phone["primary"] == true;
        set(phone, &["primary"], primary);
        set(phone, &["verified"], known.is_some_and(|known| known["verified"] == true));
        set(phone, &["display"], number);
    }
    Ok(())
}
