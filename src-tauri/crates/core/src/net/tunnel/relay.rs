//! Hands tunnels to reqwest, which can neither answer a proxy's challenge nor take a connection from outside.
//!
//! The relay is a proxy on loopback for this process alone: it wants a random password that only its client
//! knows. TLS runs from reqwest to the site, so the relay sees no request.

use std::{
    convert::Infallible,
    net::{Ipv4Addr, SocketAddr},
    sync::{Arc, Mutex},
    time::Duration,
};

use base64::prelude::*;
use http_body_util::Empty;
use hyper::{
    Method, Request, Response, StatusCode,
    body::{Bytes, Incoming},
    header::{HeaderValue, PROXY_AUTHORIZATION},
    server::conn::http1,
    service::service_fn,
};
use hyper_util::rt::{TokioIo, TokioTimer};
use rustls::ClientConfig;
use sha2::{Digest, Sha256};
use tokio::{io::copy_bidirectional, net::TcpListener, task::JoinHandle};

use super::{Failure, Gateway, SignIn};
use crate::{Error, ErrorCode, Result, config::Proxy, locked};

/// After a failure to accept, such as when the process has no file handle left.
const ACCEPT_PAUSE: Duration = Duration::from_millis(100);

/// It listens until it is dropped. Open tunnels last until one side closes.
pub(in crate::net) struct Relay {
    address: SocketAddr,
    shared: Arc<Shared>,
    listening: JoinHandle<()>,
}

struct Shared {
    gateway: Gateway,
    password: HeaderValue,
    signed_in: Mutex<Option<SignIn>>,
    latest_failure: Mutex<Option<Failure>>,
}

impl Relay {
    pub async fn start(proxy: Proxy, tls: Arc<ClientConfig>) -> Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await.map_err(cannot_start)?;
        let address = listener.local_addr().map_err(cannot_start)?;
        let shared = Arc::new(Shared {
            gateway: Gateway { proxy, tls },
            password: random_password()?,
            signed_in: Mutex::default(),
            latest_failure: Mutex::default(),
        });
        let listening = tokio::spawn(listen(listener, shared.clone()));
        Ok(Self { address, shared, listening })
    }

    pub fn as_proxy(&self) -> Result<reqwest::Proxy> {
        let relay =
            reqwest::Proxy::all(format!("http://{}", self.address)).map_err(cannot_start)?;
        Ok(relay.custom_http_auth(self.shared.password.clone()))
    }

    pub fn proxy(&self) -> &Proxy {
        &self.shared.gateway.proxy
    }

    pub fn signed_in(&self) -> Option<SignIn> {
        *locked(&self.shared.signed_in)
    }

    /// reqwest learns only that a tunnel failed. This says why.
    pub fn latest_failure(&self) -> Option<Failure> {
        locked(&self.shared.latest_failure).clone()
    }
}

impl Drop for Relay {
    fn drop(&mut self) {
        self.listening.abort();
    }
}

fn cannot_start(cause: impl std::fmt::Display) -> Error {
    ErrorCode::ProxyUnreachable.because(format!("the relay on 127.0.0.1 could not start: {cause}"))
}

fn random_password() -> Result<HeaderValue> {
    let mut random = [0; 32];
    getrandom::fill(&mut random).map_err(cannot_start)?;
    let mut password = HeaderValue::try_from(format!("Bearer {}", BASE64_STANDARD.encode(random)))
        .map_err(cannot_start)?;
    password.set_sensitive(true);
    Ok(password)
}

async fn listen(listener: TcpListener, shared: Arc<Shared>) {
    loop {
        let stream = match listener.accept().await {
            Ok((stream, _)) => stream,
            Err(error) => {
                tracing::debug!(%error, "the relay could not accept a connection");
                tokio::time::sleep(ACCEPT_PAUSE).await;
                continue;
            }
        };
        // Without it the tunnel is only a little slower.
        stream.set_nodelay(true).ok();
        let shared = shared.clone();
        let service = service_fn(move |request| answer(shared.clone(), request));
        // The timer ends a connection that sends no request. When reqwest gives up and hangs up,
        // hyper drops the answer that is under way, and with it the attempt on the proxy.
        let mut server = http1::Builder::new();
        server.timer(TokioTimer::new());
        tokio::spawn(server.serve_connection(TokioIo::new(stream), service).with_upgrades());
    }
}

async fn answer(
    shared: Arc<Shared>,
    request: Request<Incoming>,
) -> Result<Response<Empty<Bytes>>, Infallible> {
    let mut response = Response::new(Empty::new());
    *response.status_mut() = shared.open_tunnel(request).await;
    Ok(response)
}

impl Shared {
    async fn open_tunnel(&self, request: Request<Incoming>) -> StatusCode {
        // Comparing digests keeps the time that it takes from telling anything.
        let given = request.headers().get(PROXY_AUTHORIZATION).map(Sha256::digest);
        let is_ours = given == Some(Sha256::digest(&self.password));
        let site =
            request.uri().authority().filter(|_| is_ours && request.method() == Method::CONNECT);
        let Some(site) = site.cloned() else { return StatusCode::FORBIDDEN };

        let mut tunnel = match self.gateway.tunnel_to(&site).await {
            Ok(tunnel) => tunnel,
            Err(failure) => {
                *locked(&self.latest_failure) = Some(failure);
                return StatusCode::BAD_GATEWAY;
            }
        };
        *locked(&self.signed_in) = tunnel.signed_in;
        tokio::spawn(async move {
            if let Ok(client) = hyper::upgrade::on(request).await {
                // reqwest sees a broken tunnel for itself, and reports it.
                copy_bidirectional(&mut TokioIo::new(client), &mut tunnel.stream).await.ok();
            }
        });
        StatusCode::OK
    }
}

#[cfg(test)]
mod tests {
    use tokio::{
        io::{AsyncReadExt, AsyncWriteExt},
        net::TcpStream,
    };

    use super::*;
    use crate::net::{clients::Clients, route::tests::connection};

    #[tokio::test]
    async fn another_program_cannot_use_the_relay() {
        let proxy = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
        proxy.set_nonblocking(true).unwrap();
        let address = Proxy::parse(&proxy.local_addr().unwrap().to_string()).unwrap();
        let clients = Clients::new(&connection("http://127.0.0.1"), Duration::MAX).unwrap();
        let relay = Relay::start(address, clients.tls).await.unwrap();
        assert!(relay.address.ip().is_loopback());

        for password in ["", "Proxy-Authorization: Bearer guess\r\n"] {
            let mut stranger = TcpStream::connect(relay.address).await.unwrap();
            let request = format!("CONNECT id.test:443 HTTP/1.1\r\n{password}\r\n");
            stranger.write_all(request.as_bytes()).await.unwrap();
            let mut status = [0; 12];
            stranger.read_exact(&mut status).await.unwrap();
            assert_eq!(&status, b"HTTP/1.1 403");
        }
        assert!(proxy.accept().is_err(), "the proxy was called");
    }
}
