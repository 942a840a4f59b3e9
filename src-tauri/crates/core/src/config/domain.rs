//! The identity domain's origin, taken from whatever people paste.

use std::fmt;

use url::{Host, Url};

use crate::{ErrorCode, Result, typed};

const COMMERCIAL_SUFFIX: &str = ".identity.oraclecloud.com";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain(Url);

impl Domain {
    pub fn parse(pasted: &str) -> Result<Self> {
        let text = typed::word(pasted);
        let has_scheme = text
            .split_once("://")
            .is_some_and(|(scheme, _)| scheme.chars().all(char::is_alphabetic));
        let full = if has_scheme { text } else { format!("https://{text}") };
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

    /// The domain's own URL, for one that names a region. A region may hold a replica, which is read-only.
    pub(crate) fn home(&self) -> Self {
        let host = self.0.domain().unwrap_or_default();
        let is_regional = (host.contains(".identity.") && host.ends_with(".oci.oraclecloud.com"))
            || host.ends_with(COMMERCIAL_SUFFIX);
        let id = host.split('.').next().filter(|id| is_regional && id.starts_with("idcs-"));
        let home = id.and_then(|id| Self::parse(&format!("{id}{COMMERCIAL_SUFFIX}")).ok());
        home.unwrap_or_else(|| self.clone())
    }

    /// The region in a regional URL, such as `idcs-….us-phoenix-idcs-3.identity.us-phoenix-1.oci.oraclecloud.com`.
    pub(crate) fn region(&self) -> Option<&str> {
        let (_, after) = self.0.domain()?.split_once(".identity.")?;
        after.split_once(".oci.").map(|(region, _)| region)
    }

    pub(crate) fn is_in_commercial_realm(&self) -> bool {
        self.home().0.domain().is_some_and(|host| host.ends_with(COMMERCIAL_SUFFIX))
    }

    /// Whether this is where Oracle Cloud is managed or signed in to, which people take for their domain.
    pub(crate) fn is_cloud_console(&self) -> bool {
        let labels: Vec<_> = self.0.domain().unwrap_or_default().split('.').collect();
        match labels.as_slice() {
            [.., "cloud", "oracle", "com" | "eu"]
            | ["oracle", "com"]
            | ["www", "oracle", "com"] => true,
            [first, .., owner, _] if owner.starts_with("oracle") && owner.contains("cloud") => {
                ["console", "login", "myservices"].iter().any(|name| first.starts_with(name))
            }
            _ => false,
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_regional_url_leads_to_the_domains_own() {
        let own = "https://idcs-12ab.identity.oraclecloud.com";
        for (given, home) in [
            ("idcs-12ab.us-phoenix-idcs-3.identity.us-phoenix-1.oci.oraclecloud.com:443", own),
            ("idcs-12ab.us-ashburn-idcs-1.secure.identity.oraclecloud.com", own),
            (own, own),
            (
                "idcs-12ab.identity.oraclegovcloud.uk",
                "https://idcs-12ab.identity.oraclegovcloud.uk",
            ),
            ("[::1]", "https://[::1]"),
            ("login.example.com", "https://login.example.com"),
        ] {
            let domain = Domain::parse(given).unwrap();
            assert_eq!(domain.home().to_string(), home);
            assert_eq!(domain.is_in_commercial_realm(), home == own, "{given}");
            assert!(!domain.is_cloud_console(), "{given}");
        }
    }
}
