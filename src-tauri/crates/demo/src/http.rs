//! Requests and replies as plain data, so that the rest of the crate needs no async code.

use std::collections::BTreeMap;

use axum::http::request::Parts;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sha2::{Digest, Sha256};
use url::form_urlencoded;

use crate::{ids, json};

/// A request that the domain received, and the status it was given.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recorded {
    pub method: String,
    pub path: String,
    pub query: Vec<(String, String)>,
    /// Names are in lower case.
    pub headers: BTreeMap<String, String>,
    /// JSON, a form as an object, or null.
    pub body: Value,
    /// 0 when no reply was sent.
    pub status: u16,
}

pub struct Request {
    pub method: String,
    /// The path and query exactly as they were sent, for checking a signature.
    pub target: String,
    pub path: String,
    pub query: Vec<(String, String)>,
    pub headers: BTreeMap<String, String>,
    pub body: Value,
    pub body_digest: [u8; 32],
    /// The execution context id, by which Oracle's support finds a request.
    pub ecid: String,
}

impl Request {
    pub fn read(parts: &Parts, body: &[u8]) -> Self {
        let headers = parts.headers.iter();
        let mut request = Self {
            method: parts.method.to_string(),
            path: parts.uri.path().to_owned(),
            query: form_urlencoded::parse(parts.uri.query().unwrap_or_default().as_bytes())
                .into_owned()
                .collect(),
            headers: headers
                .map(|(k, v)| (k.to_string(), String::from_utf8_lossy(v.as_bytes()).into()))
                .collect(),
            body: Value::Null,
            body_digest: Sha256::digest(body).into(),
            target: parts.uri.path_and_query().map(ToString::to_string).unwrap_or_default(),
            ecid: ids::ecid(),
        };
        // `curl -d` labels JSON as a form.
        request.body = match serde_json::from_slice(body) {
            Ok(body) => body,
            Err(_) if request.is_form() => form_urlencoded::parse(body).into_owned().collect(),
            Err(_) => Value::Null,
        };
        request
    }

    pub fn segments(&self) -> Vec<&str> {
        self.path.split('/').filter(|segment| !segment.is_empty()).collect()
    }

    pub fn header(&self, lower_case_name: &str) -> Option<&str> {
        self.headers.get(lower_case_name).map(String::as_str)
    }

    pub fn is_form(&self) -> bool {
        self.header("content-type")
            .is_some_and(|kind| kind.starts_with("application/x-www-form-urlencoded"))
    }

    pub fn bearer_token(&self) -> Option<&str> {
        let (scheme, token) = self.header("authorization")?.split_once(' ')?;
        scheme.eq_ignore_ascii_case("bearer").then_some(token)
    }

    /// The first query parameter of this name.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.query.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// A text member of the form or JSON body; empty when absent.
    pub fn field(&self, name: &str) -> &str {
        json::text(&self.body[name])
    }

    pub fn recorded(&self, status: u16) -> Recorded {
        Recorded {
            method: self.method.clone(),
            path: self.path.clone(),
            query: self.query.clone(),
            headers: self.headers.clone(),
            body: self.body.clone(),
            status,
        }
    }
}

pub struct Reply {
    pub status: u16,
    pub headers: Vec<(String, String)>,
    pub body: String,
}

impl Reply {
    pub fn empty(status: u16) -> Self {
        Self { status, headers: Vec::new(), body: String::new() }
    }

    pub fn json(status: u16, body: &Value) -> Self {
        Self { body: body.to_string(), ..Self::empty(status) }
            .with("content-type", "application/json;charset=utf-8")
    }

    pub fn html(status: u16, body: String) -> Self {
        Self { body, ..Self::empty(status) }.with("content-type", "text/html; charset=utf-8")
    }

    pub fn redirect(location: &str) -> Self {
        Self::empty(302).with("location", location)
    }

    pub fn with(mut self, header: &str, value: &str) -> Self {
        self.headers.push((header.to_owned(), value.to_owned()));
        self
    }
}
