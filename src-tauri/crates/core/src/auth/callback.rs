//! The loopback listener that the browser returns to (RFC 8252, section 7.3).

use std::{
    net::Ipv4Addr,
    sync::{Arc, Mutex},
    time::Duration,
};

use axum::{
    Router,
    extract::{Request, State},
    http::{Method, StatusCode, header},
    response::{Html, IntoResponse, Response},
};
use oauth2::{AuthorizationCode, CsrfToken};
use sha2::{Digest, Sha256};
use tokio::{net::TcpListener, sync::oneshot};

use super::oauth::refusal;
use crate::{ErrorCode, Result, locked, text::Text};

const PATH: &str = "/callback";
/// Time for the last page to reach the browser. An idle connection cannot hold the sign-in up for longer.
const FAREWELL: Duration = Duration::from_millis(250);

/// Tries the next port on any error: Windows refuses ports that Hyper-V reserves with "access denied".
pub async fn bind_first_free(ports: &[u16]) -> Result<TcpListener> {
    for &port in ports {
        match TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await {
            Ok(listener) => return Ok(listener),
            Err(error) => tracing::debug!(port, cause = %error.kind(), "callback port refused"),
        }
    }
    Err(ErrorCode::PortsBusy.because(format!("{ports:?}")))
}

pub struct Callback {
    listener: TcpListener,
    expected: Arc<Expected>,
    outcome: oneshot::Receiver<Result<AuthorizationCode>>,
}

struct Expected {
    host: String,
    state: CsrfToken,
    issuers: Vec<String>,
    /// Taken by the first right callback, so a repeat is ignored.
    report: Mutex<Option<oneshot::Sender<Result<AuthorizationCode>>>>,
    done_page: String,
    failed_page: String,
    stray_page: String,
}

impl Callback {
    pub fn new(
        listener: TcpListener,
        state: CsrfToken,
        issuers: Vec<String>,
        text: &Text,
    ) -> Result<Self> {
        let host = listener.local_addr().map_err(|_| ErrorCode::PortsBusy)?.to_string();
        let (report, outcome) = oneshot::channel();
        let expected = Expected {
            host,
            state,
            issuers,
            report: Mutex::new(Some(report)),
            done_page: page(text, "callback-done"),
            failed_page: page(text, "callback-failed"),
            stray_page: page(text, "callback-stray"),
        };
        Ok(Self { listener, expected: Arc::new(expected), outcome })
    }

    pub fn redirect_uri(&self) -> String {
        format!("http://{}{PATH}", self.expected.host)
    }

    /// Serves connections side by side until one brings the right path, host and `state`.
    pub async fn wait(self) -> Result<AuthorizationCode> {
        let (stop, stopped) = oneshot::channel::<()>();
        let router = Router::new().fallback(answer).with_state(self.expected);
        let server = axum::serve(self.listener, router)
            .with_graceful_shutdown(async { drop(stopped.await) });
        let mut server = std::pin::pin!(server.into_future());
        let outcome = tokio::select! {
            outcome = self.outcome => outcome.ok(),
            _ = &mut server => return Err(ErrorCode::SignInFailed.into()),
        };
        drop(stop);
        // A browser that is slow to take its last page is not waited for.
        tokio::time::timeout(FAREWELL, server).await.ok();
        outcome.unwrap_or_else(|| Err(ErrorCode::SignInFailed.into()))
    }
}

async fn answer(State(expected): State<Arc<Expected>>, request: Request) -> Response {
    let accepted = expected
        .read(&request)
        .and_then(|outcome| Some((outcome, locked(&expected.report).take()?)));
    let (status, page) = match accepted {
        Some((outcome, report)) => {
            let page = if outcome.is_ok() { &expected.done_page } else { &expected.failed_page };
            // It fails only when the sign-in has been given up.
            report.send(outcome).ok();
            (StatusCode::OK, page)
        }
        None if request.uri().path() == PATH => (StatusCode::BAD_REQUEST, &expected.stray_page),
        None => (StatusCode::NOT_FOUND, &expected.stray_page),
    };
    let headers = [
        // A kept-alive socket would carry the next sign-in to this listener.
        (header::CONNECTION, "close"),
        (header::CACHE_CONTROL, "no-store"),
        (header::REFERRER_POLICY, "no-referrer"),
        (
            header::CONTENT_SECURITY_POLICY,
            "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
        ),
    ];
    (status, headers, Html(page.clone())).into_response()
}

impl Expected {
    /// `None` for anything but this sign-in's callback.
    fn read(&self, request: &Request) -> Option<Result<AuthorizationCode>> {
        let query: Vec<_> =
            url::form_urlencoded::parse(request.uri().query()?.as_bytes()).collect();
        let all = |name: &'static str| {
            query.iter().filter(move |(key, _)| key == name).map(|(_, value)| value.as_ref())
        };
        let sole =
            |name| all(name).next().filter(|value| !value.is_empty() && all(name).count() == 1);
        // RFC 9207: an issuer that names itself must be ours.
        let our_issuer = |named: &str| self.issuers.iter().any(|ours| bare(ours) == bare(named));
        let ours = request.method() == Method::GET
            && request.uri().path() == PATH
            && request.headers().get_all(header::HOST).iter().eq([self.host.as_str()])
            // Digests are compared, so that timing says nothing about the state.
            && Sha256::digest(sole("state")?) == Sha256::digest(self.state.secret())
            && all("iss").all(our_issuer);
        match sole("error") {
            _ if !ours => None,
            Some(code) => Some(Err(refusal(code))),
            None => sole("code").map(|code| Ok(AuthorizationCode::new(code.to_owned()))),
        }
    }
}

fn bare(issuer: &str) -> &str {
    issuer.trim_end_matches('/').trim_end_matches(":443")
}

/// Only catalogue text goes into the page; nothing from the request does.
fn page(text: &Text, message: &str) -> String {
    include_str!("callback.html")
        .replace("{language}", text.language())
        .replace("{outcome}", message)
        .replace("{title}", &text.get(message))
        .replace("{body}", &text.get(&format!("{message}.next")))
}
