//! PATCH operations (RFC 7644, 3.5.2): reading them against a schema, and applying them.

use serde_json::{Value, json};

use super::error::{
    Checked, INVALID_PATH, INVALID_REQUEST, INVALID_VALUE, NO_TARGET, READ_ONLY, missing,
};
use super::filter::Filter;
use super::schema::Attribute;
use crate::json::{get, items, merge, same_text, set, text, unset};

#[derive(Clone, Copy, PartialEq)]
pub enum Verb {
    Add,
    Replace,
    Remove,
}

pub struct Operation {
    pub verb: Verb,
    /// The path as the client wrote it, for refusals.
    pub path: String,
    /// The way to the attribute, as the schema spells it. It stops at a multi-valued one.
    pub steps: Vec<&'static str>,
    /// Checked against the schema. Whole items of a multi-valued attribute are always in an array.
    pub value: Value,
    attribute: &'static Attribute,
    filter: Option<Filter>,
    /// The sub-attribute meant within each item of a multi-valued attribute.
    member: Option<&'static str>,
}

pub fn read(body: &Value, schema: &'static Attribute) -> Checked<Vec<Operation>> {
    let mut operations = Vec::new();
    for operation in items(&body["Operations"]) {
        let verb = match text(&operation["op"]).to_lowercase().as_str() {
            "add" => Verb::Add,
            "replace" => Verb::Replace,
            "remove" => Verb::Remove,
            _ => return Err(INVALID_REQUEST.about("op", "must be add, replace or remove.")),
        };
        match (operation["path"].as_str(), &operation["value"]) {
            (_, Value::Null) if verb != Verb::Remove => return Err(missing("value")),
            (Some(path), value) => read_one(verb, path, value, schema, &mut operations)?,
            (None, Value::Object(members)) if verb != Verb::Remove => {
                members.iter().try_for_each(|(path, value)| {
                    read_one(verb, path, value, schema, &mut operations)
                })?;
            }
            (None, _) => return Err(missing("path")),
        }
    }
    if operations.is_empty() { Err(missing("Operations")) } else { Ok(operations) }
}

fn read_one(
    verb: Verb,
    path: &str,
    value: &Value,
    schema: &'static Attribute,
    into: &mut Vec<Operation>,
) -> Checked {
    let unknown = || INVALID_PATH.about(path, "is not the path of an attribute.");
    let (name, filter) = match path.split_once('[') {
        Some((name, rest)) => {
            let (filter, member) = rest.rsplit_once(']').ok_or_else(unknown)?;
            (format!("{name}{member}"), Some(Filter::parse(filter)?))
        }
        None => (path.to_owned(), None),
    };
    let mut chain = schema.resolve(&name).ok_or_else(unknown)?;
    if chain.iter().any(|attribute| attribute.read_only) {
        return Err(READ_ONLY.about(path, "is read-only."));
    }
    let member =
        if matches!(chain.as_slice(), [.., parent, _] if parent.many) { chain.pop() } else { None };
    let attribute = *chain.last().ok_or_else(unknown)?;
    if filter.is_some() && !attribute.many {
        return Err(unknown());
    }
    if let (true, Value::Object(members)) = (attribute.is_extension(), value) {
        return members.iter().try_for_each(|(name, value)| {
            read_one(verb, &format!("{path}:{name}"), value, schema, into)
        });
    }
    let value = match (member, value) {
        (_, Value::Null) => Value::Null,
        (Some(member), _) => member.accept(value, &name)?,
        (None, Value::Array(all)) if attribute.many => all
            .iter()
            .filter(|item| !item.is_null())
            .map(|item| attribute.accept(item, &name))
            .collect::<Checked<_>>()?,
        (None, _) if attribute.many => json!([attribute.accept(value, &name)?]),
        (None, _) => attribute.accept(value, &name)?,
    };
    let steps = chain.iter().map(|attribute| attribute.name).collect();
    let member = member.map(|member| member.name);
    into.push(Operation { verb, path: path.to_owned(), steps, value, attribute, filter, member });
    Ok(())
}

impl Operation {
    /// Whether it writes at or below these steps.
    pub fn is_within(&self, steps: &[&str]) -> bool {
        let mut own = self.steps.iter().chain(&self.member);
        steps.iter().all(|step| own.next().is_some_and(|own| own.eq_ignore_ascii_case(step)))
    }

    /// Whether it addresses a multi-valued attribute as a whole.
    fn is_on_whole_list(&self) -> bool {
        self.attribute.many && self.filter.is_none() && self.member.is_none()
    }

    pub fn apply(&self, resource: &mut Value) -> Checked {
        let mut current = get(resource, &self.steps).clone();
        if self.attribute.many {
            let before = items(&current);
            let mut after = if self.is_on_whole_list() {
                self.on_whole_list(before)
            } else {
                self.on_matches(before)?
            };
            self.keep_one_primary(before, &mut after)?;
            current = Value::Array(after);
        } else if self.verb == Verb::Remove {
            current = Value::Null;
        } else {
            // A complex value keeps the sub-attributes that were not mentioned.
            merge(&mut current, self.value.clone());
        }
        set(resource, &self.steps, current);
        Ok(())
    }

    fn on_whole_list(&self, before: &[Value]) -> Vec<Value> {
        let given = items(&self.value);
        let others =
            before.iter().filter(|item| !given.iter().any(|given| is_same_item(item, given)));
        match self.verb {
            Verb::Add => others.chain(given).cloned().collect(),
            Verb::Replace => given.to_vec(),
            Verb::Remove if given.is_empty() => Vec::new(),
            Verb::Remove => others.cloned().collect(),
        }
    }

    fn on_matches(&self, before: &[Value]) -> Checked<Vec<Value>> {
        let matches = |item: &Value| self.filter.as_ref().is_none_or(|filter| filter.matches(item));
        let implied = self.filter.as_ref().map_or(json!({}), Filter::implied_members);
        let mut list = before.to_vec();
        if !list.iter().any(matches) {
            if self.verb != Verb::Add {
                return Err(NO_TARGET.about(&self.path, "matches no value."));
            }
            list.push(self.attribute.accept(&implied, &self.path)?);
        }
        let mut after = Vec::new();
        for mut item in list {
            match (self.verb, self.member) {
                _ if !matches(&item) => {}
                (Verb::Remove, None) => continue,
                (Verb::Remove, Some(member)) => unset(&mut item, &[member]),
                (_, Some(member)) => set(&mut item, &[member], self.value.clone()),
                (Verb::Add, None) => {
                    items(&self.value).iter().for_each(|given| merge(&mut item, given.clone()))
                }
                // The whole item goes, so whatever the client left out of the new one is lost.
                (Verb::Replace, None) => {
                    after.extend(
                        items(&self.value)
                            .iter()
                            .filter(|given| !after.contains(*given))
                            .cloned()
                            .collect::<Vec<_>>(),
                    );
                    continue;
                }
            }
            after.push(item);
        }
        Ok(after)
    }

    /// Making one item primary takes the mark from the item that had it.
    fn keep_one_primary(&self, before: &[Value], after: &mut [Value]) -> Checked {
        let primaries = |list: &[Value]| list.iter().filter(|item| item["primary"] == true).count();
        if primaries(after) > 1 {
            let earlier =
                after.iter_mut().filter(|item| item["primary"] == true && before.contains(item));
            earlier.for_each(|item| set(item, &["primary"], false));
        }
        if primaries(after) > 1 {
            Err(INVALID_VALUE.about(&self.path, "may have only one primary value."))
        } else {
            Ok(())
        }
    }
}

/// Items are known by their `value` and `type`; an address has only the type.
pub fn is_same_item(left: &Value, right: &Value) -> bool {
    let has_key = left.get("value").or(left.get("type")).is_some();
    left == right
        || has_key
            && same_text(&left["value"], &right["value"])
            && same_text(&left["type"], &right["type"])
}
