//! A whole HTTP reply. It has no `Debug`, since its body may hold tokens.

use jiff::{Timestamp, fmt::rfc2822::DateTimeParser};
use reqwest::header::HeaderMap;
use serde_json::Value;

use crate::{Error, ErrorCode, Result, inert, json};

pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn is_success(&self) -> bool {
        (200..300).contains(&self.status)
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.get(name)?.to_str().ok()
    }

    pub fn request_id(&self) -> Option<String> {
        ["x-oracle-dms-ecid", "opc-request-id"]
            .into_iter()
            .find_map(|name| inert::identifier(self.header(name)?))
    }

    pub fn date(&self) -> Option<Timestamp> {
        DateTimeParser::new().parse_timestamp(self.header("date")?).ok()
    }

    /// The body as a JSON object, whatever content type it claims.
    pub fn json(&self) -> Result<Value> {
        if self.body.trim_ascii_start().starts_with(b"<") {
            return Err(self.blame(ErrorCode::CaptivePortal));
        }
        let value = json::parse(&self.body, ErrorCode::UnreadableReply)
            .map_err(|error| self.blame(error))?;
        if value.is_object() { Ok(value) } else { Err(self.blame(ErrorCode::UnreadableReply)) }
    }

    /// What the status alone says went wrong.
    pub fn status_error(&self) -> Error {
        self.blame(match self.status {
            200..=299 => ErrorCode::UnreadableReply,
            511 => ErrorCode::CaptivePortal,
            300..=399 => ErrorCode::Redirected,
            401 | 403 => ErrorCode::NotPermitted,
            404 => ErrorCode::NotFound,
            407 => ErrorCode::ProxyCredentials,
            409 | 412 => ErrorCode::Conflict,
            429 => ErrorCode::RateLimited,
            500.. => ErrorCode::DomainUnavailable,
            _ => ErrorCode::Refused,
        })
    }

    /// Marks an error with this reply's status and request id.
    pub fn blame(&self, error: impl Into<Error>) -> Error {
        Error { status: Some(self.status), request_id: self.request_id(), ..error.into() }
    }
}
