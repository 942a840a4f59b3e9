//! Names the cause when no reply arrives.

use std::{error::Error as StdError, io};

use super::{deadline::Late, tls, tunnel::Relay};
use crate::{Error, ErrorCode};

/// One attempt's failure, by how far it got.
#[derive(Clone, Debug)]
pub(super) enum Failure {
    /// Nobody answered, so the route's next step may be tried.
    Silent(Error),
    /// The proxy or the certificate check said no. Going another way would get round that decision.
    Refused(Error),
    /// The request may have gone out, and must not be sent again unasked.
    Sent(Error),
}

impl Failure {
    /// `relay` is the one that the request went to, if it went through a proxy.
    pub fn of(error: &reqwest::Error, relay: Option<&Relay>) -> Self {
        if !error.is_connect() {
            return Self::Sent(after_sending(error));
        }
        if let Some(refusal) = tls_refusal(error) {
            return Self::Refused(refusal);
        }
        let Some(relay) = relay else {
            let code =
                if error.is_dns() { ErrorCode::NameNotFound } else { ErrorCode::Unreachable };
            return Self::Silent(code.because(root_cause(error)));
        };
        // hyper keeps its tunnel's error type private, so its text is all there is to go by.
        let relay_gave_up = !causes(error).any(|cause| cause.is::<Late>())
            && causes(error).any(|cause| cause.to_string().contains("tunnel error"));
        match relay.latest_failure() {
            Some(failure) if relay_gave_up => failure,
            _ => Self::proxy_silent(relay.proxy(), root_cause(error)),
        }
    }

    pub fn proxy_silent(proxy: &crate::config::Proxy, cause: impl std::fmt::Display) -> Self {
        Self::Silent(ErrorCode::ProxyUnreachable.because(format!("{proxy}: {cause}")))
    }

    pub fn into_error(self) -> Error {
        let (Self::Silent(error) | Self::Refused(error) | Self::Sent(error)) = self;
        error
    }
}

pub(super) fn after_sending(error: &reqwest::Error) -> Error {
    let code = if error.is_timeout() { ErrorCode::TimedOut } else { ErrorCode::ConnectionLost };
    code.because(root_cause(error))
}

pub(super) fn unbuildable() -> Error {
    ErrorCode::Unexpected.because("a request could not be built")
}

/// The error for a failed TLS handshake, if that is among the causes.
pub(super) fn tls_refusal(error: &(dyn StdError + 'static)) -> Option<Error> {
    causes(error).find_map(|cause| cause.downcast_ref::<rustls::Error>()).map(tls::explain)
}

pub(super) fn root_cause(error: &reqwest::Error) -> String {
    // The outermost error is skipped: it quotes the URL.
    causes(error).skip(1).last().map(ToString::to_string).unwrap_or_default()
}

fn causes<'a>(
    error: &'a (dyn StdError + 'static),
) -> impl Iterator<Item = &'a (dyn StdError + 'static)> {
    std::iter::successors(Some(error), |&cause| {
        match cause.downcast_ref::<io::Error>() {
            // `source` on an I/O error skips the error that it wraps.
            Some(wrapper) => wrapper.get_ref().map(|inner| inner as &(dyn StdError + 'static)),
            None => cause.source(),
        }
    })
}
