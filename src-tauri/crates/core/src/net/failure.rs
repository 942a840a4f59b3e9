//! Names the cause when no reply arrives.

use std::{error::Error as StdError, io};

use hyper_util::client::proxy::matcher::Matcher;
use rustls::CertificateError;
use secrecy::ExposeSecret;

use crate::{Error, ErrorCode, config::Connection};

pub(super) fn classify(error: &reqwest::Error, through_proxy: bool) -> Error {
    // hyper keeps its tunnel and DNS error types private, so their text is all there is to go by.
    let says = |words| causes(error).any(|cause| cause.to_string().contains(words));
    let code = match causes(error).find_map(|cause| cause.downcast_ref::<rustls::Error>()) {
        // After the handshake the request may have gone out.
        _ if !error.is_connect() && error.is_timeout() => ErrorCode::TimedOut,
        _ if !error.is_connect() => ErrorCode::ConnectionLost,
        Some(rustls::Error::InvalidCertificate(CertificateError::UnknownIssuer)) => {
            ErrorCode::UnknownAuthority
        }
        Some(rustls::Error::InvalidCertificate(_)) => ErrorCode::BadCertificate,
        Some(_) => ErrorCode::TlsFailed,
        None if says("proxy authorization required") => ErrorCode::ProxyCredentials,
        // Some proxies answer a wrong password with 401 or 403, and hyper does not say which it was.
        None if says("tunnel error: unsuccessful") => {
            let cause = "the proxy refused: check its rules, and the user name and password";
            return ErrorCode::ProxyUnreachable.because(cause);
        }
        None if through_proxy => ErrorCode::ProxyUnreachable,
        None if says("dns error") => ErrorCode::NameNotFound,
        None => ErrorCode::Unreachable,
    };
    code.because(root_cause(error))
}

pub(super) fn root_cause(error: &reqwest::Error) -> String {
    // The outermost error is skipped: it quotes the URL.
    causes(error).skip(1).last().map(ToString::to_string).unwrap_or_default()
}

/// The origin of the proxy that the client picks for the domain, by the same matcher as the client.
pub(super) fn proxy_for(connection: &Connection) -> Option<String> {
    let matcher = match &connection.proxy {
        _ if !connection.domain.is_https() => return None,
        Some(proxy) => {
            let exceptions = std::env::var("NO_PROXY")
                .or_else(|_| std::env::var("no_proxy"))
                .unwrap_or_default();
            Matcher::builder().all(proxy.expose_secret()).no(exceptions).build()
        }
        None => Matcher::from_system(),
    };
    let chosen = matcher.intercept(&connection.domain.url().as_str().parse().ok()?)?;
    Some(chosen.uri().to_string().trim_end_matches('/').to_owned())
}

fn causes(error: &reqwest::Error) -> impl Iterator<Item = &(dyn StdError + 'static)> {
    std::iter::successors(Some(error as &(dyn StdError + 'static)), |&cause| {
        match cause.downcast_ref::<io::Error>() {
            // `source` on an I/O error skips the error that it wraps.
            Some(wrapper) => wrapper.get_ref().map(|inner| inner as &(dyn StdError + 'static)),
            None => cause.source(),
        }
    })
}
