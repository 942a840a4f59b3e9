//! Reads SCIM JSON tolerantly. Whatever is missing or of the wrong type is simply absent.

#![expect(clippy::wildcard_enum_match_arm, reason = "JSON gains no new kinds of value")]

use jiff::{Timestamp, civil::DateTime, tz::TimeZone};
use serde_json::Value;

use crate::{inert, json::same_name};

/// 1990. Systems write 1970, 1980 or 1601 for "never", and no real event of an account is that old.
const EARLIEST_REAL_SECOND: i64 = 631_152_000;

#[derive(Clone, Copy)]
pub struct Node<'a>(&'a Value);

impl<'a> Node<'a> {
    pub const ABSENT: Node<'static> = Node(&Value::Null);

    pub fn new(value: &'a Value) -> Self {
        Self(value)
    }

    pub fn raw(self) -> &'a Value {
        self.0
    }

    /// The member of an object. Terraform writes each object as a list of one, which counts as that object.
    pub fn get(self, name: &str) -> Self {
        let whole = match self.0.as_array().map(Vec::as_slice) {
            Some([only]) => only,
            _ => self.0,
        };
        let Some(object) = whole.as_object() else { return Node::ABSENT };
        let spelled_otherwise =
            || object.iter().find(|(key, _)| same_name(key, name)).map(|(_, value)| value);
        object.get(name).or_else(spelled_otherwise).map_or(Node::ABSENT, Self)
    }

    /// Null, an empty string and a container of nothing all count as missing (RFC 7643, section 2.5).
    pub fn exists(self) -> bool {
        match self.0 {
            Value::Null => false,
            Value::String(text) => !inert::is_blank(text),
            Value::Array(items) => items.iter().any(|item| Self(item).exists()),
            Value::Object(members) => members.values().any(|member| Self(member).exists()),
            _ => true,
        }
    }

    /// The values of a multi-valued attribute. A lone value is a list of one.
    pub fn items(self) -> impl Iterator<Item = Node<'a>> {
        let all = self.0.as_array().map_or(std::slice::from_ref(self.0), Vec::as_slice);
        all.iter().map(Self).filter(|item| item.exists())
    }

    /// One inert line.
    pub fn text(self) -> Option<String> {
        match self.0 {
            Value::String(text) => Some(inert::line(text)).filter(|text| !text.is_empty()),
            Value::Number(number) => Some(number.to_string()),
            _ => None,
        }
    }

    /// Inert text that may span lines.
    pub fn lines(self) -> Option<String> {
        self.text().map(|line| self.0.as_str().map_or(line, inert::lines))
    }

    /// The `value` of a complex item, or the item itself when it came bare.
    pub fn value(self) -> Option<String> {
        self.get("value").text().or_else(|| self.text())
    }

    /// A value of an open-ended enumeration, evened out: `UN_ENROLLED` is `un-enrolled`.
    pub fn word(self) -> Option<String> {
        self.text().map(|text| text.to_lowercase().replace('_', "-"))
    }

    pub fn is(self, word: &str) -> bool {
        self.0.as_str().is_some_and(|text| same_name(text.trim(), word))
    }

    pub fn has_schema(self, urn: &str) -> bool {
        self.get("schemas").items().any(|schema| schema.is(urn))
    }

    pub fn flag(self) -> Option<bool> {
        self.0.as_bool().or_else(|| match self.word()?.as_str() {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            _ => None,
        })
    }

    pub fn is_true(self) -> bool {
        self.flag() == Some(true)
    }

    pub fn is_false(self) -> bool {
        self.flag() == Some(false)
    }

    pub fn count(self) -> Option<u32> {
        let number = self.0.as_f64().or_else(|| self.0.as_str()?.trim().parse().ok())?;
        (number.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(&number))
            .then_some(number as u32)
    }

    /// Oracle writes 0 for a limit that is off.
    pub fn positive(self) -> Option<u32> {
        self.count().filter(|count| *count > 0)
    }

    /// Oracle's times are UTC, so one without an offset is too.
    pub fn time(self) -> Option<Timestamp> {
        let text = self.0.as_str()?.trim();
        let moment = text
            .parse()
            .ok()
            .or_else(|| TimeZone::UTC.to_timestamp(text.parse::<DateTime>().ok()?).ok())?;
        (moment.as_second() >= EARLIEST_REAL_SECOND).then_some(moment)
    }
}
