//! A request that changes something, and the judging of its reply. No `Debug`: bodies hold passwords.

use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};

use super::{Fault, Node, urn};
use crate::{
    ErrorCode, Result,
    net::{Method, Reply},
};

pub struct Write {
    pub method: Method,
    pub path: Vec<String>,
    pub body: Option<Value>,
    pub if_match: Option<String>,
    /// A password, answer or passcode is never sent again unasked.
    pub holds_secret: bool,
    /// For placing a refusal: a form field, and words by which the domain may name it, most telling first.
    pub fields: Vec<(String, Vec<&'static str>)>,
}

/// One PATCH operation (RFC 7644, section 3.5.2), in the lower case of Oracle's own traffic.
pub struct Operation(Value);

impl Operation {
    pub fn add(path: impl Into<String>, value: Value) -> Self {
        Self(json!({ "op": "add", "path": path.into(), "value": value }))
    }

    pub fn replace(path: impl Into<String>, value: Value) -> Self {
        Self(json!({ "op": "replace", "path": path.into(), "value": value }))
    }

    pub fn remove(path: impl Into<String>) -> Self {
        Self(json!({ "op": "remove", "path": path.into() }))
    }
}

/// Text as a string in a filter, which takes JSON's escapes (RFC 7644, section 3.4.2.2).
pub fn quoted(text: &str) -> String {
    Value::from(text).to_string()
}

impl Write {
    pub fn post(endpoint: &str, schema: &str, members: Value) -> Self {
        Self::new(Method::POST, &[endpoint], Some(resource(schema, members)))
    }

    pub fn put(path: &[&str], schema: &str, members: Value) -> Self {
        Self::new(Method::PUT, path, Some(resource(schema, members)))
    }

    pub fn patch(path: &[&str], operations: Vec<Operation>) -> Self {
        let operations: Vec<_> = operations.into_iter().map(|operation| operation.0).collect();
        Self::new(
            Method::PATCH,
            path,
            Some(json!({ "schemas": [urn::PATCH_OP], "Operations": operations })),
        )
    }

    /// The current password travels as one more operation.
    pub fn patch_me(
        mut operations: Vec<Operation>,
        current_password: Option<&SecretString>,
    ) -> Self {
        let password = current_password
            .map(ExposeSecret::expose_secret)
            .filter(|password| !password.is_empty());
        operations.extend(password.map(|password| {
            Operation::replace(format!("{}:currentPassword", urn::ME), password.into())
        }));
        Self { holds_secret: password.is_some(), ..Self::patch(&["Me"], operations) }
    }

    pub fn delete(endpoint: &str, id: &str) -> Self {
        Self::new(Method::DELETE, &[endpoint, id], None)
    }

    pub fn secret(self) -> Self {
        Self { holds_secret: true, ..self }
    }

    /// Places any refusal that names nothing else beside this field.
    pub fn about(self, field: &str) -> Self {
        Self { fields: vec![(field.to_owned(), Vec::new())], ..self }
    }

    fn new(method: Method, path: &[&str], body: Option<Value>) -> Self {
        let path = path.iter().map(|segment| (*segment).to_owned()).collect();
        Self { method, path, body, if_match: None, holds_secret: false, fields: Vec::new() }
    }

    pub(super) fn judge(&self, reply: &Reply) -> Result<Value> {
        // What is gone already needs no deleting.
        if (reply.is_success() && reply.body.is_empty())
            || (self.method == Method::DELETE && reply.status == 404 && reply.json().is_ok())
        {
            return Ok(Value::Null);
        }
        if !reply.is_success() {
            return Err(self.refusal(reply));
        }
        let body = reply.json()?;
        match Node::new(&body) {
            nothing if !nothing.exists() => Err(reply.status_error()),
            // The validator reports a failure with 201.
            verdict if verdict.get("status").is("FAILURE") => Err(reply.blame(ErrorCode::Refused)),
            _ => Ok(body),
        }
    }

    fn refusal(&self, reply: &Reply) -> crate::Error {
        let fault = Fault::of(reply);
        let mut error = fault.to_error(reply);
        let by_word = |rank: usize| {
            self.fields
                .iter()
                .find(|(_, words)| words.get(rank).is_some_and(|word| fault.mentions(word)))
        };
        let sole = self.fields.first().filter(|_| self.fields.len() == 1);
        error.field = match error.code {
            ErrorCode::WrongPassword | ErrorCode::PasswordNeeded => Some("currentPassword".into()),
            ErrorCode::PasswordRejected => Some("newPassword".into()),
            ErrorCode::Refused
            | ErrorCode::NotPermitted
            | ErrorCode::InvalidPhone
            | ErrorCode::WrongPasscode => {
                by_word(0).or_else(|| by_word(1)).or(sole).map(|(field, _)| field.clone())
            }
            _ => None,
        };
        error
    }
}

fn resource(schema: &str, members: Value) -> Value {
    let mut resource = json!({ "schemas": [format!("{}{schema}", urn::IDCS)] });
    if let (Some(whole), Value::Object(members)) = (resource.as_object_mut(), members) {
        whole.extend(members);
    }
    resource
}
