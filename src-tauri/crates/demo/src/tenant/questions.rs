//! The security questions on offer, and the limits on answering them.

use serde_json::{Value, json};

use crate::json::set;
use crate::scim::resource::{Site, TENANT_AGE};

pub const TO_SET_UP: usize = 3;
pub const MIN_ANSWER_LENGTH: usize = 6;
pub const MAX_FIELD_LENGTH: usize = 100;

/// German comes first, as on Oracle's domains, so a client cannot just take the first text.
const LOCALES: [&str; 6] = ["de", "en", "es", "fr", "ja", "ar"];
/// Still listed, but no longer to be chosen.
const RETIRED: &str = "MaidenName";

pub fn all(site: Site) -> Vec<Value> {
    let question = |(id, texts): (&str, &str)| {
        let texts = LOCALES.into_iter().zip(texts.split('|')).map(|(locale, text)| {
            let mut entry = json!({"value": text, "locale": locale});
            set(&mut entry, &["default"], (locale == "en").then_some(true));
            entry
        });
        let kind =
            if id.chars().all(|digit| digit.is_ascii_hexdigit()) { "custom" } else { "default" };
        let members = json!({"type": kind, "active": id != RETIRED, "questionText": texts.collect::<Value>()});
        site.resource("SecurityQuestion", id, TENANT_AGE, members)
    };
    rows().map(question).collect()
}

pub fn is_on_offer(id: &str) -> bool {
    id != RETIRED && rows().any(|(known, _)| known == id)
}

fn rows() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("questions.txt")
        .lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once('|'))
}
