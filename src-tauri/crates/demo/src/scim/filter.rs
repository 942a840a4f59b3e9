//! SCIM filters (RFC 7644, 3.4.2.2) without brackets: text and equality tests joined by `and` and `or`.

use serde_json::Value;

use super::error::{Checked, INVALID_FILTER};
use crate::json;

/// Alternatives, each a list of tests that must all hold.
pub struct Filter(Vec<Vec<Test>>);

struct Test {
    path: Vec<String>,
    operator: Operator,
    operand: Value,
}

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Equal,
    NotEqual,
    Contains,
    StartsWith,
    EndsWith,
    Present,
}

impl Filter {
    pub fn parse(text: &str) -> Checked<Self> {
        read(text).ok_or_else(|| {
            INVALID_FILTER.about(text, "is not a filter that this domain understands.")
        })
    }

    pub fn matches(&self, resource: &Value) -> bool {
        self.0.iter().any(|tests| tests.iter().all(|test| test.holds(resource)))
    }

    /// The members that a match must have, such as the `type` in `type eq "work"`.
    pub fn implied_members(&self) -> Value {
        let tests = if let [only] = self.0.as_slice() { only.as_slice() } else { &[] };
        let equalities = tests.iter().filter(|test| test.operator == Operator::Equal);
        equalities.map(|test| (test.path.join("."), test.operand.clone())).collect()
    }
}

impl Test {
    fn holds(&self, resource: &Value) -> bool {
        let actual = json::get(resource, &self.path);
        let texts = actual
            .as_str()
            .zip(self.operand.as_str())
            .map(|(a, b)| (a.to_lowercase(), b.to_lowercase()));
        let compare =
            |test: fn(&str, &str) -> bool| texts.as_ref().is_some_and(|(a, b)| test(a, b));
        let equal = *actual == self.operand || compare(|a, b| a == b);
        match self.operator {
            Operator::Equal => equal,
            Operator::NotEqual => !equal,
            Operator::Contains => compare(|a, b| a.contains(b)),
            Operator::StartsWith => compare(|a, b| a.starts_with(b)),
            Operator::EndsWith => compare(|a, b| a.ends_with(b)),
            Operator::Present => !actual.is_null(),
        }
    }
}

fn read(mut rest: &str) -> Option<Filter> {
    let mut alternatives = vec![Vec::new()];
    loop {
        alternatives.last_mut()?.push(read_test(&mut rest)?);
        match read_word(&mut rest).to_lowercase().as_str() {
            "" => return Some(Filter(alternatives)),
            "and" => {}
            "or" => alternatives.push(Vec::new()),
            _ => return None,
        }
    }
}

fn read_test(rest: &mut &str) -> Option<Test> {
    let name = read_word(rest);
    if !name.starts_with(|first: char| first.is_ascii_alphabetic()) || name.contains(['(', '[']) {
        return None;
    }
    let path = name.split('.').map(str::to_owned).collect();
    let operator = match read_word(rest).to_lowercase().as_str() {
        "eq" => Operator::Equal,
        "ne" => Operator::NotEqual,
        "co" => Operator::Contains,
        "sw" => Operator::StartsWith,
        "ew" => Operator::EndsWith,
        "pr" => return Some(Test { path, operator: Operator::Present, operand: Value::Null }),
        _ => return None,
    };
    // An operand is a JSON value, escapes and all.
    let mut values = serde_json::Deserializer::from_str(rest).into_iter::<Value>();
    let operand = values.next()?.ok()?;
    *rest = &rest[values.byte_offset()..];
    Some(Test { path, operator, operand })
}

fn read_word<'a>(rest: &mut &'a str) -> &'a str {
    let text = rest.trim_start();
    let (word, after) = text.split_once(' ').unwrap_or((text, ""));
    *rest = after;
    word
}
