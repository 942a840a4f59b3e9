//! The doctor's checks of the way to the domain: proxy, name look-up, TLS, discovery and clock.

use super::{Check, CheckName, skipped, tried};
use crate::{
    ErrorCode,
    auth::{Authority, check_domain},
};

/// One discovery request passes through every layer. Its error says at which it stopped.
pub(super) async fn checks(authority: &Authority) -> Vec<Check> {
    use CheckName::*;
    let Authority { connection, http, .. } = authority;
    let mut failure = check_domain(authority).await.err();
    let culprit = failure.as_ref().map(|error| match error.code {
        ErrorCode::ProxyUnreachable | ErrorCode::ProxyCredentials => Proxy,
        ErrorCode::NameNotFound => NameLookup,
        ErrorCode::UnknownAuthority | ErrorCode::BadCertificate | ErrorCode::TlsFailed => Tls,
        _ => Discovery,
    });
    let never_connected =
        failure.as_ref().is_some_and(|error| error.code == ErrorCode::Unreachable);
    let layers = [
        (Proxy, http.proxy().is_some(), http.proxy().map(String::from)),
        // Behind a proxy, the proxy looks the name up.
        (NameLookup, http.proxy().is_none() && connection.domain.url().domain().is_some(), None),
        (Tls, connection.domain.is_https() && !never_connected, None),
        (Discovery, true, None),
    ];
    let mut stopped = false;
    let mut checks = Vec::new();
    for (name, applies, note) in layers {
        checks.push(match failure.take_if(|_| culprit == Some(name)) {
            Some(error) => Check { note, ..tried(name, Err(error)) },
            None if applies && !stopped => tried(name, Ok(note)),
            None => skipped(name),
        });
        stopped |= culprit == Some(name);
    }
    checks.push(match http.skew_seconds().filter(|_| !stopped) {
        Some(skew) => tried(Clock, http.check_clock().map(|()| Some(format!("{skew:+} s")))),
        None => skipped(Clock),
    });
    checks
}
