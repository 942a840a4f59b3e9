//! "All details": everything that `/Me` held, as labelled text. Secrets were removed on arrival.

use serde::Serialize;
use serde_json::Value;
use ts_rs::TS;

use crate::{
    inert,
    json::same_name,
    resources::{Node, Snapshot, urn},
};

/// A label is repeated for each of its values, so a huge one is cut.
const LONGEST_NAME: usize = 80;

const SECTIONS: &[(&str, &str)] = &[
    (urn::CUSTOM, "custom"),
    (urn::POSIX, "posix"),
    (urn::SELF_REGISTRATION, "self-registration"),
    (urn::TERMS_OF_USE, "terms-of-use"),
    (urn::OCI_TAGS, "tags"),
    (urn::CAPABILITIES, "capabilities"),
    (urn::USER_CREDENTIALS, "credentials"),
    (urn::DB_CREDENTIALS, "database"),
    (urn::CROSS_SSO, "cross-sso"),
    (urn::ENTERPRISE, "work"),
    (urn::USER, "account"),
    (urn::USER_STATE, "sign-in"),
    (urn::PASSWORD_STATE, "password"),
    (urn::MFA, "two-step"),
    (urn::QUESTIONS, "questions"),
    (urn::CORE, "general"),
];

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct DetailSection {
    /// The catalogue entry `section-NAME` titles it; an extension that is new to us goes by its own name.
    pub name: String,
    pub rows: Vec<Detail>,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Detail {
    pub label: String,
    /// A complex value has a line for each of its members.
    pub value: String,
}

pub fn details(snapshot: &Snapshot) -> Vec<DetailSection> {
    let mut sections = Vec::new();
    let mut general = Vec::new();
    for (key, value) in members(snapshot.me().raw()) {
        // Terraform writes an extension as a list of one.
        let block = value.as_array().filter(|items| items.len() == 1).map_or(value, |one| &one[0]);
        if block.is_object() && key.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("urn"))
        {
            let rows =
                members(block).into_iter().flat_map(|(key, value)| rows(key, value)).collect();
            sections.push(DetailSection { name: section_name(key), rows });
        } else {
            general.extend(rows(key, value));
        }
    }
    sections.push(DetailSection { name: section_name(urn::CORE), rows: general });
    // What no other screen shows comes first.
    sections.sort_by_key(|section| SECTIONS.iter().position(|(_, name)| *name == section.name));
    sections
}

/// In an order that does not depend on the domain's.
fn members(value: &Value) -> Vec<(&str, &Value)> {
    let present =
        value.as_object().into_iter().flatten().filter(|(_, member)| Node::new(member).exists());
    let mut members: Vec<_> = present.map(|(key, member)| (key.as_str(), member)).collect();
    members.sort_by_cached_key(|(key, _)| {
        key.to_lowercase().replace(|c: char| c.is_ascii_punctuation(), "")
    });
    members
}

fn rows(key: &str, value: &Value) -> Vec<Detail> {
    let label = label(key);
    let node = Node::new(value);
    if same_name(key, "schemas") {
        let names: Vec<_> =
            node.items().filter_map(Node::text).map(|schema| section_name(&schema)).collect();
        return vec![Detail { label, value: names.join(", ") }];
    }
    if !node.items().any(|item| item.raw().is_object()) {
        return vec![Detail { label, value: lines(value).join("\n") }];
    }
    let several = node.items().nth(1).is_some();
    let numbered =
        |number: usize| if several { format!("{label} {number}") } else { label.clone() };
    node.items()
        .zip(1..)
        .map(|(item, number)| Detail {
            label: numbered(number),
            value: lines(item.raw()).join("\n"),
        })
        .collect()
}

fn lines(value: &Value) -> Vec<String> {
    match value {
        Value::Array(items) => items.iter().flat_map(lines).collect(),
        Value::Object(_) => members(value)
            .into_iter()
            .map(|(key, member)| format!("{}: {}", label(key), lines(member).join(", ")))
            .collect(),
        Value::Bool(flag) => vec![flag.to_string()],
        _ => Node::new(value).lines().into_iter().collect(),
    }
}

/// `urn:…:extension:kerberosUser:User` is "Kerberos user".
fn section_name(schema: &str) -> String {
    let known =
        SECTIONS.iter().find(|(urn, _)| same_name(urn, schema)).map(|(_, name)| (*name).to_owned());
    known.unwrap_or_else(|| {
        label(
            schema
                .rsplit(':')
                .find(|part| !same_name(part, "User") && part.contains(char::is_alphabetic))
                .unwrap_or(schema),
        )
    })
}

/// `homeDirectory` is "Home directory".
fn label(key: &str) -> String {
    let name = if same_name(key, "$ref") { "link" } else { key.rsplit(':').next().unwrap_or(key) };
    let mut words = String::new();
    let mut previous = ' ';
    for c in inert::line(name)
        .chars()
        .take(LONGEST_NAME)
        .map(|c| if matches!(c, '_' | '-') { ' ' } else { c })
    {
        if c.is_uppercase() && previous.is_lowercase() {
            words.push(' ');
        }
        if words.is_empty() {
            words.extend(c.to_uppercase())
        } else {
            words.extend(c.to_lowercase())
        }
        previous = c;
    }
    words
}
