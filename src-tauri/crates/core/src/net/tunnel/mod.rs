//! Opens a tunnel to a site through one proxy, and signs in to that proxy.

mod connect;
#[cfg_attr(unix, path = "gssapi.rs")]
#[cfg_attr(windows, path = "sspi.rs")]
mod logged_in_user;
mod relay;
mod socks;

use std::sync::Arc;

use hyper::http::uri::Authority;
pub(super) use relay::Relay;
use rustls::{ClientConfig, pki_types::ServerName};
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpStream,
};
use tokio_rustls::TlsConnector;

use super::failure::{self, Failure};
use crate::{
    ErrorCode,
    config::{Protocol, Proxy},
};

/// How a proxy came to know the user.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SignIn {
    Password,
    Kerberos,
    Ntlm,
}

trait Stream: AsyncRead + AsyncWrite + Send + Unpin {}
impl<T: AsyncRead + AsyncWrite + Send + Unpin> Stream for T {}

struct Tunnel {
    stream: Box<dyn Stream>,
    signed_in: Option<SignIn>,
}

/// One proxy, and the trust that is needed if it speaks TLS.
struct Gateway {
    proxy: Proxy,
    tls: Arc<ClientConfig>,
}

impl Gateway {
    async fn tunnel_to(&self, site: &Authority) -> Result<Tunnel, Failure> {
        match self.proxy.protocol {
            Protocol::Http | Protocol::Https => connect::tunnel(self, site).await,
            Protocol::Socks4 => socks::version_4(self, site).await,
            Protocol::Socks5 => socks::version_5(self, site).await,
        }
    }

    async fn dial(&self) -> Result<Box<dyn Stream>, Failure> {
        let host = self.proxy.host_name();
        let stream = TcpStream::connect((host.as_str(), self.proxy.port)).await;
        let stream = stream.map_err(|error| self.silent(error))?;
        stream.set_nodelay(true).map_err(|error| self.silent(error))?;
        if self.proxy.protocol != Protocol::Https {
            return Ok(Box::new(stream));
        }
        let name = ServerName::try_from(host).map_err(|error| self.silent(error))?;
        match TlsConnector::from(self.tls.clone()).connect(name, stream).await {
            Ok(stream) => Ok(Box::new(stream)),
            Err(error) => Err(match failure::tls_refusal(&error) {
                Some(refusal) => {
                    self.silent(format!("TLS to the proxy: {}", refusal.detail.unwrap_or_default()))
                }
                None => self.silent(error),
            }),
        }
    }

    fn silent(&self, cause: impl std::fmt::Display) -> Failure {
        Failure::proxy_silent(&self.proxy, cause)
    }

    fn refused(&self, code: ErrorCode, cause: impl std::fmt::Display) -> Failure {
        Failure::Refused(code.because(format!("{}: {cause}", self.proxy)))
    }

    fn wants_a_password(&self) -> Failure {
        let cause = match self.proxy.credentials() {
            Some(_) => "it refused the user name and password",
            None => "no user name and password are set",
        };
        self.refused(ErrorCode::ProxyCredentials, cause)
    }
}
