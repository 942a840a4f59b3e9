//! The identity domain's origin, taken from whatever people paste.

use std::fmt;

use url::{Host, Url};

use crate::{ErrorCode, Result};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain(Url);

impl Domain {
    pub fn parse(pasted: &str) -> Result<Self> {
        let wrapping = |c: char| c.is_whitespace() || "\"'<>(),.;“”‘’\u{200b}\u{feff}".contains(c);
        let text = pasted.trim_matches(wrapping);
        let has_scheme = text
            .split_once("://")
            .is_some_and(|(scheme, _)| scheme.chars().all(char::is_alphabetic));
        let full = if has_scheme { text.to_owned() } else { format!("https://{text}") };
        let url = Url::parse(&full).map_err(|_| ErrorCode::InvalidDomain)?;
        let named = url.domain().is_none_or(is_host_name);
        if !matches!(url.scheme(), "http" | "https")
            || !named
            || !url.username().is_empty()
            || url.password().is_some()
        {
            return Err(ErrorCode::InvalidDomain.into());
        }
        if url.scheme() == "http" && !is_loopback(&url) {
            return Err(ErrorCode::InsecureDomain.into());
        }
        Url::parse(&url.origin().ascii_serialization())
            .map(Self)
            .map_err(|_| ErrorCode::InvalidDomain.into())
    }

    /// A URL on this origin. Each segment is escaped, so no value can climb out of its place.
    pub fn at<'a>(&self, segments: impl IntoIterator<Item = &'a str>) -> Url {
        let mut url = self.0.clone();
        if let Ok(mut path) = url.path_segments_mut() {
            path.extend(segments);
        }
        url
    }

    pub fn url(&self) -> &Url {
        &self.0
    }

    pub fn is_https(&self) -> bool {
        self.0.scheme() == "https"
    }

    /// Whether an endpoint from discovery is as well protected as the domain itself.
    pub fn may_name(&self, endpoint: &Url) -> bool {
        endpoint.scheme() == "https"
            || (!self.is_https() && endpoint.scheme() == "http" && is_loopback(endpoint))
    }
}

impl fmt::Display for Domain {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.0.as_str().trim_end_matches('/'))
    }
}

/// The URL parser also lets through placeholders such as `idcs-{id}`, and a lone word such as a client ID.
fn is_host_name(name: &str) -> bool {
    (name.contains('.') || name == "localhost")
        && !name.ends_with('.')
        && name.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '.' | '-' | '_'))
}

pub(crate) fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        Some(Host::Domain(name)) => name == "localhost",
        None => false,
    }
}
