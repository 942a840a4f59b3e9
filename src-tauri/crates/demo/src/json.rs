//! Reading and writing JSON of unknown shape without panicking, as tests may store any shape at all.

use serde_json::{Map, Value};

/// The string, or an empty one.
pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// The array's items, or none.
pub fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// The items of an array member, for changing in place.
pub fn items_mut<'a>(value: &'a mut Value, member: &str) -> &'a mut [Value] {
    value.get_mut(member).and_then(Value::as_array_mut).map_or(&mut [], Vec::as_mut_slice)
}

pub fn same_text(left: &Value, right: &Value) -> bool {
    text(left).to_lowercase() == text(right).to_lowercase()
}

/// The value at a path whose names may be in any letter case, or null.
pub fn get<'a>(value: &'a Value, path: &[impl AsRef<str>]) -> &'a Value {
    path.iter().fold(value, |value, name| {
        let member = value
            .as_object()
            .into_iter()
            .flatten()
            .find(|(key, _)| key.eq_ignore_ascii_case(name.as_ref()));
        member.map_or(&Value::Null, |(_, member)| member)
    })
}

/// Sets the value at a path, making objects on the way. Null and `[]` remove it, as they do in SCIM.
pub fn set(target: &mut Value, path: &[&str], value: impl Into<Value>) {
    let value = value.into();
    if value.is_null() || value.as_array().is_some_and(Vec::is_empty) {
        return unset(target, path);
    }
    let place = path.iter().fold(target, |parent, name| {
        if !parent.is_object() {
            *parent = Value::Object(Map::new());
        }
        &mut parent[*name]
    });
    *place = value;
}

pub fn unset(target: &mut Value, path: &[&str]) {
    let Some((last, parents)) = path.split_last() else { return };
    if let Some(Value::Object(parent)) =
        parents.iter().try_fold(target, |parent, name| parent.get_mut(*name))
    {
        parent.shift_remove(*last);
    }
}

/// Lays one object's members over another's.
pub fn merge(target: &mut Value, members: Value) {
    match (target, members) {
        (Value::Object(target), Value::Object(members)) => target.extend(members),
        (target, members) => *target = members,
    }
}
