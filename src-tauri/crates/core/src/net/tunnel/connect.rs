//! Tunnels through an HTTP proxy with `CONNECT` (RFC 9110, 9.3.6), and answers its challenges (RFC 4559).
//!
//! Credentials are sent here and nowhere else. They never enter the tunnel, so no site sees them.

use std::time::Duration;

use base64::prelude::*;
use http_body_util::{BodyExt, Empty, Limited};
use hyper::{
    Request, Response, StatusCode,
    body::{Bytes, Incoming},
    client::conn::http1::{self, SendRequest},
    header::{HOST, HeaderMap, PROXY_AUTHENTICATE, PROXY_AUTHORIZATION, USER_AGENT},
    http::uri::Authority,
};
use hyper_util::rt::TokioIo;
use secrecy::{ExposeSecret, SecretString};

use super::{Failure, Gateway, SignIn, Tunnel, logged_in_user::Handshake};
use crate::{ErrorCode, config::Credentials, inert, net::background::Background};

/// The schemes that need no password, best first.
const LOGGED_IN_SCHEMES: [&str; 2] = ["Negotiate", "NTLM"];
/// Kerberos takes one round and NTLM two. Negotiate may spend one more on choosing between them.
const MAX_ROUNDS: usize = 4;
/// A refusal's page is read only so that the connection can be used again.
const MAX_PAGE_BYTES: usize = 1 << 20;
/// For each token. It is less than the limit on connecting, so that a silent KDC is named as the cause.
const TOKEN_LIMIT: Duration = Duration::from_secs(8);

pub(super) async fn tunnel(gateway: &Gateway, site: &Authority) -> Result<Tunnel, Failure> {
    let mut talk = Talk { gateway, site, connection: None };
    let password = gateway.proxy.credentials().map(basic);
    let signed_in = password.is_some().then_some(SignIn::Password);
    let challenges = match talk.ask(password).await? {
        Answer::Open(tunnel) => return Ok(Tunnel { signed_in, ..tunnel }),
        Answer::Challenged(challenges) => challenges,
    };

    let mut refusals = Vec::new();
    for scheme in LOGGED_IN_SCHEMES.into_iter().filter(|scheme| challenges.offer(scheme)) {
        match talk.sign_in(scheme).await? {
            Ok(tunnel) => return Ok(tunnel),
            Err(cause) => refusals.push(format!("{scheme}: {cause}")),
        }
        // What the proxy remembers of a failed handshake must not spoil the next.
        talk.connection = None;
    }

    let takes_a_password = challenges.offer("Basic") || challenges.0.is_empty();
    if takes_a_password && (signed_in.is_some() || refusals.is_empty()) {
        return Err(gateway.wants_a_password());
    }
    refusals.insert(0, format!("it offers {}", challenges.schemes()));
    Err(gateway.refused(ErrorCode::ProxySignIn, refusals.join("; ")))
}

fn basic(Credentials { user, password }: Credentials) -> SecretString {
    let login = [user.expose_secret(), b":", password.expose_secret()].concat();
    format!("Basic {}", BASE64_STANDARD.encode(login)).into()
}

/// The requests for one tunnel. NTLM needs them all on one connection.
struct Talk<'a> {
    gateway: &'a Gateway,
    site: &'a Authority,
    connection: Option<SendRequest<Empty<Bytes>>>,
}

enum Answer {
    Open(Tunnel),
    Challenged(Challenges),
}

impl Talk<'_> {
    /// The inner error says why this scheme did not work. Another may still be tried.
    async fn sign_in(&mut self, scheme: &'static str) -> Result<Result<Tunnel, String>, Failure> {
        let mut handshake = Handshake::new(scheme, self.gateway.proxy.host_name());
        let mut challenge: Option<Vec<u8>> = None;
        let mut signed_in = SignIn::Kerberos;
        for _ in 0..MAX_ROUNDS {
            let step = move || (handshake.next_token(challenge.as_deref()), handshake);
            let token;
            (token, handshake) = match Background::start(step).within(TOKEN_LIMIT).await {
                Ok((Ok(token), handshake)) => (token, handshake),
                Ok((Err(cause), _)) => return Ok(Err(cause)),
                Err(late) => return Ok(Err(late.to_string())),
            };
            // Negotiate may have settled on NTLM.
            if token.windows(8).any(|bytes| bytes == b"NTLMSSP\0") {
                signed_in = SignIn::Ntlm;
            }
            let authorization = format!("{scheme} {}", BASE64_STANDARD.encode(token));
            challenge = match self.ask(Some(authorization.into())).await? {
                Answer::Open(tunnel) => {
                    return Ok(Ok(Tunnel { signed_in: Some(signed_in), ..tunnel }));
                }
                Answer::Challenged(challenges) => challenges.token(scheme),
            };
            if challenge.is_none() {
                break;
            }
        }
        Ok(Err("the proxy did not accept the logged-in user".into()))
    }

    async fn ask(&mut self, authorization: Option<SecretString>) -> Result<Answer, Failure> {
        let gateway = self.gateway;
        let response = self.send(authorization.as_ref()).await?;
        match response.status() {
            status if status.is_success() => {
                let stream =
                    hyper::upgrade::on(response).await.map_err(|error| gateway.silent(error))?;
                Ok(Answer::Open(Tunnel { stream: Box::new(TokioIo::new(stream)), signed_in: None }))
            }
            StatusCode::PROXY_AUTHENTICATION_REQUIRED => {
                let challenges = Challenges::of(response.headers());
                if Limited::new(response.into_body(), MAX_PAGE_BYTES).collect().await.is_err() {
                    self.connection = None;
                }
                Ok(Answer::Challenged(challenges))
            }
            // tinyproxy answers a wrong password so.
            StatusCode::UNAUTHORIZED => Err(gateway.wants_a_password()),
            status => {
                let cause = format!("it answered {} for {}", status.as_u16(), self.site);
                Err(gateway.refused(ErrorCode::ProxyUnreachable, cause))
            }
        }
    }

    /// Many proxies hang up after a challenge, some without saying so. The request then goes on a new connection.
    async fn send(
        &mut self,
        authorization: Option<&SecretString>,
    ) -> Result<Response<Incoming>, Failure> {
        let gateway = self.gateway;
        let request = self.request(authorization)?;
        if let Some(connection) = &mut self.connection
            && connection.ready().await.is_ok()
            && let Ok(response) = connection.send_request(request.clone()).await
        {
            return Ok(response);
        }
        let stream = TokioIo::new(gateway.dial().await?);
        // Some proxies know a header only in its usual letter case.
        let opened = http1::Builder::new().title_case_headers(true).handshake(stream).await;
        let (connection, driver) = opened.map_err(|error| gateway.silent(error))?;
        // Its errors reach the request too.
        tokio::spawn(driver.with_upgrades());
        let response = self.connection.insert(connection).send_request(request).await;
        response.map_err(|error| gateway.silent(error))
    }

    fn request(
        &self,
        authorization: Option<&SecretString>,
    ) -> Result<Request<Empty<Bytes>>, Failure> {
        let mut request = Request::connect(self.site.as_str())
            .header(HOST, self.site.as_str())
            .header(USER_AGENT, concat!("Selfdesk/", env!("CARGO_PKG_VERSION")))
            .header("proxy-connection", "keep-alive");
        if let Some(authorization) = authorization {
            request = request.header(PROXY_AUTHORIZATION, authorization.expose_secret());
        }
        request.body(Empty::new()).map_err(|_| Failure::Refused(super::failure::unbuildable()))
    }
}

/// Each scheme that a proxy offers, with what follows its name.
struct Challenges(Vec<(String, String)>);

impl Challenges {
    fn of(headers: &HeaderMap) -> Self {
        let mut found = Vec::new();
        for header in headers.get_all(PROXY_AUTHENTICATE) {
            // One header may list several. A comma within quotes parts nothing.
            let header = String::from_utf8_lossy(header.as_bytes());
            let outside_quotes: String = header.split('"').step_by(2).collect();
            for part in outside_quotes.split(',').map(str::trim) {
                let (scheme, rest) = part.split_once(' ').unwrap_or((part, ""));
                // With `=` it is a parameter of the scheme before it.
                if let Some(scheme) = inert::identifier(scheme).filter(|name| !name.contains('=')) {
                    found.push((scheme, rest.trim().to_owned()));
                }
            }
        }
        Self(found)
    }

    fn offer(&self, scheme: &str) -> bool {
        self.0.iter().any(|(offered, _)| offered.eq_ignore_ascii_case(scheme))
    }

    fn token(&self, scheme: &str) -> Option<Vec<u8>> {
        let (_, token) = self.0.iter().find(|(offered, _)| offered.eq_ignore_ascii_case(scheme))?;
        BASE64_STANDARD.decode(token).ok().filter(|token| !token.is_empty())
    }

    fn schemes(&self) -> String {
        self.0.iter().map(|(scheme, _)| scheme.as_str()).collect::<Vec<_>>().join(", ")
    }
}
