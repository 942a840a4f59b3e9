//! The names, types and enum values in a reply, set against those of Oracle's SDK.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use serde_json::Value;

use crate::{
    config::Connection,
    json::same_name,
    resources::{Node, urn},
};

/// Written by `tests/interop/expected_attributes.py`.
const EXPECTED: &str = include_str!("expected_attributes.txt");

/// Enums for which the SDK lists no values, by the end of their path.
const UNLISTED_ENUMS: [&str; 5] = [
    ":locked.reason",
    ":devices.status",
    ":devices.factorType",
    ":devices.factorStatus",
    ":preferredAuthenticationMethod",
];

const WITHHELD: &str = "(withheld)";
const LONGEST_NAME: usize = 120;
/// This many digits in one name make it an id.
const DIGITS_OF_AN_ID: usize = 6;
/// A shorter word, such as a two-letter name, would be found in most attribute names.
const SHORTEST_PRIVATE_WORD: usize = 3;

#[derive(Default, Serialize)]
pub(super) struct ReplyShape {
    differences: Vec<Difference>,
    /// By path. For a list, those of all its items together.
    attributes: BTreeMap<String, Attribute>,
}

#[derive(Default, Serialize)]
struct Attribute {
    types: BTreeSet<String>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    values: BTreeSet<String>,
}

#[derive(PartialEq, Serialize)]
struct Difference {
    attribute: String,
    kind: DifferenceKind,
    expected: Option<String>,
    found: Option<String>,
}

#[derive(PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
enum DifferenceKind {
    NewName,
    OtherSpelling,
    OtherType,
    NewValue,
}

/// One line of [`EXPECTED`].
struct Expected {
    path: &'static str,
    type_name: &'static str,
    values: Vec<&'static str>,
}

/// Decides whether a word that the SDK does not have may be written.
pub(super) struct Censor {
    private_words: Vec<String>,
}

impl Censor {
    pub fn new(me: Node, connection: &Connection) -> Self {
        let own = ["id", "userName", "displayName", "nickName"].map(|name| me.get(name));
        let names = ["givenName", "middleName", "familyName"].map(|part| me.get("name").get(part));
        let company = me.get(urn::ENTERPRISE).get("organization");
        let texts = own.into_iter().chain(names).chain([company]).filter_map(Node::text);
        let emails = me.get("emails").items().filter_map(Node::value);
        let host = connection.domain.url().domain().and_then(|host| host.split('.').next());
        let texts: Vec<String> = texts.chain(emails).chain(host.map(String::from)).collect();
        let words = texts.iter().flat_map(|text| words_of(text));
        // These stand in nearly every address and host, and in Oracle's own names.
        let is_private = |word: &String| {
            word.len() >= SHORTEST_PRIVATE_WORD
                && !["com", "idcs", "oracle"].contains(&word.as_str())
        };
        let mut private_words: Vec<_> = words.filter(is_private).collect();
        private_words.push(connection.client_id.to_lowercase());
        Self { private_words }
    }

    /// The name, unless it could be data.
    pub fn name(&self, name: &str) -> String {
        let is_plain = name.len() <= LONGEST_NAME
            && name.chars().all(|c| c.is_ascii_alphanumeric() || "$_-:.".contains(c))
            && name.chars().filter(char::is_ascii_digit).count() < DIGITS_OF_AN_ID;
        let lower = name.to_lowercase();
        let is_private = self.private_words.iter().any(|word| lower.contains(word));
        if is_plain && !is_private { name.to_owned() } else { WITHHELD.to_owned() }
    }
}

fn words_of(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphanumeric()).map(str::to_lowercase)
}

impl ReplyShape {
    pub fn of(endpoint: &str, body: Node, censor: &Censor) -> Self {
        let mut walk = Walk { expected: expected_of(endpoint), censor, shape: Self::default() };
        let is_list = body.has_schema(urn::LIST) || body.get("totalResults").exists();
        if is_list {
            body.get("Resources").items().for_each(|item| walk.members("", item.raw()));
        } else {
            walk.members("", body.raw());
        }
        walk.shape
    }
}

/// Empty for an endpoint that the SDK does not have. Nothing can differ then.
fn expected_of(endpoint: &str) -> Vec<Expected> {
    let section =
        EXPECTED.split("\n\n").find(|section| section.starts_with(&format!("[{endpoint}]")));
    let line = |line: &'static str| {
        let mut words = line.split(' ');
        Some(Expected { path: words.next()?, type_name: words.next()?, values: words.collect() })
    };
    section.unwrap_or_default().lines().filter_map(line).collect()
}

struct Walk<'a> {
    expected: Vec<Expected>,
    censor: &'a Censor,
    shape: ReplyShape,
}

impl Walk<'_> {
    fn members(&mut self, parent: &str, object: &Value) {
        let separator = match parent {
            "" => "",
            _ if parent.ends_with(":User") || parent.ends_with("OCITags") => ":",
            _ => ".",
        };
        for (name, value) in object.as_object().into_iter().flatten() {
            let sent = format!("{parent}{separator}{name}");
            let known = self.expected.iter().position(|line| same_name(line.path, &sent));
            let name = match known {
                Some(_) => name.clone(),
                // The company chose these names.
                None if same_name(parent, urn::CUSTOM) => "(custom)".into(),
                None => self.censor.name(name),
            };
            self.attribute(format!("{parent}{separator}{name}"), known, value);
        }
    }

    fn attribute(&mut self, path: String, known: Option<usize>, value: &Value) {
        if !Node::new(value).exists() {
            return;
        }
        let found_type = type_name(value);
        let mut differences = Vec::new();
        let mut differ = |kind, expected: Option<&str>, found: Option<&str>| {
            let (expected, found) = (expected.map(String::from), found.map(String::from));
            differences.push(Difference { attribute: path.clone(), kind, expected, found });
        };
        let expected = known.map(|index| &self.expected[index]);
        match expected {
            None if self.expected.is_empty() || path.starts_with(urn::CUSTOM) => {}
            None => differ(DifferenceKind::NewName, None, None),
            Some(line) if line.path != path => {
                differ(DifferenceKind::OtherSpelling, Some(line.path), None);
            }
            Some(_) => {}
        }
        if let Some(line) = expected.filter(|line| line.type_name != found_type) {
            differ(DifferenceKind::OtherType, Some(line.type_name), Some(&found_type));
        }
        let listed = expected.map_or(&[][..], |line| &line.values);
        let is_enum = !listed.is_empty() || UNLISTED_ENUMS.iter().any(|end| path.ends_with(end));
        let mut values = Vec::new();
        for text in Node::new(value).items().filter_map(Node::text).filter(|_| is_enum) {
            let is_listed = listed.contains(&text.as_str());
            let text = if is_listed { text } else { self.censor.name(&text) };
            if !is_listed && !listed.is_empty() {
                differ(DifferenceKind::NewValue, None, Some(&text));
            }
            values.push(text);
        }

        differences.retain(|difference| !self.shape.differences.contains(difference));
        self.shape.differences.extend(differences);
        let attribute = self.shape.attributes.entry(path.clone()).or_default();
        attribute.types.insert(found_type);
        attribute.values.extend(values);
        Node::new(value).items().for_each(|item| self.members(&path, item.raw()));
    }
}

fn type_name(value: &Value) -> String {
    match value {
        Value::Null => "null".into(),
        Value::Bool(_) => "boolean".into(),
        Value::Number(_) => "number".into(),
        Value::String(_) => "string".into(),
        Value::Object(_) => "object".into(),
        Value::Array(items) => format!("{}[]", items.first().map(type_name).unwrap_or_default()),
    }
}
