//! A proxy's address, wherever it was written: in Selfdesk's settings, a variable, the system's or a script.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};
use secrecy::{SecretSlice, SecretString};
use url::{Host, Position, Url};

use super::unquoted;

/// Neither `Display` nor `Debug` shows the user name or the password.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Proxy {
    pub protocol: Protocol,
    pub host: Host,
    pub port: u16,
    /// `user:password`, percent-encoded.
    login: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Protocol {
    Http,
    /// HTTP inside TLS to the proxy itself.
    Https,
    Socks4,
    Socks5,
}

/// Bytes, since a proxy may expect them in any code page.
pub(crate) struct Credentials {
    pub user: SecretSlice<u8>,
    pub password: SecretSlice<u8>,
}

/// Why a text is no proxy. It holds no part of that text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ProxyFault {
    UnknownProtocol,
    BadAddress,
    HasPath,
}

impl Proxy {
    /// Reads `[protocol://][user:password@]host[:port]`. The password need not be percent-encoded.
    pub fn parse(written: &str) -> Result<Self, ProxyFault> {
        let (proxy, path) = Self::parse_up_to_path(written)?;
        if path == "/" { Ok(proxy) } else { Err(ProxyFault::HasPath) }
    }

    /// As other programs read `HTTPS_PROXY`: a path after the port means nothing.
    pub fn parse_ignoring_path(written: &str) -> Result<Self, ProxyFault> {
        let (proxy, path) = Self::parse_up_to_path(written)?;
        let is_script = path.ends_with(".pac") || path.ends_with(".dat");
        if is_script { Err(ProxyFault::HasPath) } else { Ok(proxy) }
    }

    /// For settings that keep the user name and the password apart from the address, and unescaped.
    pub fn of_parts(
        protocol: &str,
        login: Option<(&str, &str)>,
        address: &str,
    ) -> Result<Self, ProxyFault> {
        let proxy = Self::parse(&format!("{protocol}://{address}"))?;
        let login =
            login.map(|(user, password)| encoded_login(user.as_bytes(), password.as_bytes()));
        Ok(Self { login: login.or(proxy.login), ..proxy })
    }

    fn parse_up_to_path(written: &str) -> Result<(Self, String), ProxyFault> {
        let text = unquoted(written);
        let (protocol, rest) = match text.split_once("://") {
            // With a colon before it, the `://` is part of a password.
            Some((name, rest)) if !name.contains(':') => (Protocol::named(name)?, rest),
            _ => (Protocol::Http, text),
        };
        // A password may hold any character, so only the last `@` ends it.
        let (login, address) = rest.rsplit_once('@').unwrap_or(("", rest));
        let web_scheme = if protocol == Protocol::Https { "https" } else { "http" };
        let url =
            Url::parse(&format!("{web_scheme}://{address}")).map_err(|_| ProxyFault::BadAddress)?;
        let host = url.host().ok_or(ProxyFault::BadAddress)?.to_owned();
        let port = match url.port() {
            Some(0) => return Err(ProxyFault::BadAddress),
            Some(port) => port,
            // The URL parser drops HTTP's usual port, which is not that of SOCKS.
            None if web_scheme == "http" && address.trim_end_matches('/').ends_with(":80") => 80,
            None => protocol.usual_port(),
        };
        let proxy = Self { protocol, host, port, login: read_login(login) };
        Ok((proxy, url[Position::BeforePath..].to_owned()))
    }

    pub fn credentials(&self) -> Option<Credentials> {
        let (user, password) = self.login.as_ref()?.split_once(':')?;
        Some(Credentials { user: decoded(user).into(), password: decoded(password).into() })
    }

    /// The whole URL, which [`Self::parse`] reads back.
    pub fn with_credentials(&self) -> SecretString {
        let login = self.login.as_ref().map(|login| format!("{login}@")).unwrap_or_default();
        format!("{}://{login}{}/", self.protocol.name(), self.address()).into()
    }

    /// The host as a resolver takes it, which is without the brackets of an IPv6 address.
    pub fn host_name(&self) -> String {
        self.host.to_string().trim_matches(['[', ']']).to_owned()
    }

    fn address(&self) -> String {
        if self.port == self.protocol.usual_port() {
            self.host.to_string()
        } else {
            format!("{}:{}", self.host, self.port)
        }
    }
}

/// A `%` that starts no escape stands for itself.
fn read_login(written: &str) -> Option<String> {
    let (user, password) = written.split_once(':').unwrap_or((written, ""));
    (!written.is_empty()).then(|| encoded_login(&decoded(user), &decoded(password)))
}

fn encoded_login(user: &[u8], password: &[u8]) -> String {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');
    format!("{}:{}", percent_encode(user, ESCAPED), percent_encode(password, ESCAPED))
}

fn decoded(text: &str) -> Vec<u8> {
    percent_decode_str(text).collect()
}

impl fmt::Display for Proxy {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}://{}", self.protocol.name(), self.address())
    }
}

impl fmt::Debug for Proxy {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl Protocol {
    fn named(name: &str) -> Result<Self, ProxyFault> {
        match name.to_ascii_lowercase().as_str() {
            "http" => Ok(Self::Http),
            "https" => Ok(Self::Https),
            "socks4" => Ok(Self::Socks4),
            "socks" | "socks5" | "socks5h" => Ok(Self::Socks5),
            _ => Err(ProxyFault::UnknownProtocol),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Http => "http",
            Self::Https => "https",
            Self::Socks4 => "socks4",
            Self::Socks5 => "socks5",
        }
    }

    fn usual_port(self) -> u16 {
        match self {
            Self::Http => 80,
            Self::Https => 443,
            Self::Socks4 | Self::Socks5 => 1080,
        }
    }
}

impl ProxyFault {
    /// Follows the name of the key or variable.
    pub fn expectation(self) -> &'static str {
        match self {
            Self::UnknownProtocol => "must start with http://, https://, socks5:// or socks4://",
            Self::BadAddress => "must be like http://host:port or http://user:password@host:port",
            Self::HasPath => "must end at the port; a PAC script belongs in proxy_script",
        }
    }
}
