//! Tunnels through a SOCKS proxy.

use std::net::SocketAddr;

use hyper::http::uri::Authority;
use secrecy::ExposeSecret;
use tokio_socks::{
    Error as SocksError,
    tcp::{Socks4Stream, Socks5Stream},
};

use super::{Failure, Gateway, SignIn, Tunnel};
use crate::ErrorCode;

/// The proxy looks the site's name up, as it does for a browser.
pub(super) async fn version_5(gateway: &Gateway, site: &Authority) -> Result<Tunnel, Failure> {
    let stream = gateway.dial().await?;
    let (opened, signed_in) = match gateway.proxy.credentials() {
        None => (Socks5Stream::connect_with_socket(stream, site.as_str()).await, None),
        Some(credentials) => {
            let user = String::from_utf8_lossy(credentials.user.expose_secret());
            let password = String::from_utf8_lossy(credentials.password.expose_secret());
            let opening = Socks5Stream::connect_with_password_and_socket(
                stream,
                site.as_str(),
                &user,
                &password,
            );
            (opening.await, Some(SignIn::Password))
        }
    };
    let stream = opened.map_err(|error| failure(gateway, error))?;
    Ok(Tunnel { stream: Box::new(stream), signed_in })
}

/// Windows and scripts mean this version by a plain "SOCKS". It takes only IPv4 addresses.
pub(super) async fn version_4(gateway: &Gateway, site: &Authority) -> Result<Tunnel, Failure> {
    let stream = gateway.dial().await?;
    let addresses = tokio::net::lookup_host(site.as_str()).await;
    let opened = match addresses.into_iter().flatten().find(SocketAddr::is_ipv4) {
        Some(address) => Socks4Stream::connect_with_socket(stream, address).await,
        // Many servers take a name too, by the extension 4a.
        None => Socks4Stream::connect_with_socket(stream, site.as_str()).await,
    };
    let stream = opened.map_err(|error| failure(gateway, error))?;
    Ok(Tunnel { stream: Box::new(stream), signed_in: None })
}

fn failure(gateway: &Gateway, error: SocksError) -> Failure {
    match error {
        SocksError::Io(_) | SocksError::InvalidResponseVersion => gateway.silent(error),
        SocksError::NoAcceptableAuthMethods
        | SocksError::AuthorizationRequired
        | SocksError::PasswordAuthFailure(_)
        | SocksError::InvalidAuthValues(_) => gateway.wants_a_password(),
        _ => gateway.refused(ErrorCode::ProxyUnreachable, error),
    }
}
