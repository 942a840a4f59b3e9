//! Joins the `oauth2` crate to our HTTP client.
//!
//! The crate parses strictly and keeps raw bodies in its errors. So replies are tidied before it sees
//! them, and its errors are dropped for ours.

use std::{sync::Mutex, time::Duration};

use futures_util::future::BoxFuture;
use oauth2::{
    AsyncHttpClient, AuthUrl, ClientId, DeviceAuthorizationUrl, EndpointNotSet, EndpointSet,
    ErrorResponse, HttpRequest, HttpResponse, RequestTokenError, Scope, TokenResponse, TokenUrl,
    basic::{BasicClient, BasicTokenResponse},
    http::{StatusCode, header::CONTENT_TYPE},
};
use secrecy::SecretString;
use serde_json::{Map, Value, json};
use url::Url;

use super::{Authority, Endpoints, Tokens};
use crate::{Error, ErrorCode, Result, inert, locked, net::Reply, resources::Node};

type Client = BasicClient<EndpointSet, EndpointSet, EndpointNotSet, EndpointNotSet, EndpointSet>;

/// Lives for one grant.
pub(super) struct Grant {
    pub client: Client,
    authority: Authority,
    endpoints: Endpoints,
    refusal: Mutex<Option<Error>>,
    id_token: Mutex<Option<SecretString>>,
    /// The latest reply's `Retry-After`.
    asked_pause: Mutex<Duration>,
}

impl Grant {
    pub fn new(authority: &Authority, endpoints: Endpoints) -> Self {
        let client = BasicClient::new(ClientId::new(authority.connection.client_id.clone()))
            .set_auth_uri(AuthUrl::from_url(endpoints.authorization.clone()))
            .set_token_uri(TokenUrl::from_url(endpoints.token.clone()))
            .set_device_authorization_url(DeviceAuthorizationUrl::from_url(
                endpoints.device.clone(),
            ));
        Self {
            client,
            authority: authority.clone(),
            endpoints,
            refusal: Mutex::default(),
            id_token: Mutex::default(),
            asked_pause: Mutex::default(),
        }
    }

    /// Waits before the next poll: for `interval`, or longer if the domain asked, but no longer than `limit`.
    pub async fn pause(&self, interval: Duration, limit: Duration) {
        let asked = std::mem::take(&mut *locked(&self.asked_pause));
        self.authority.clock.sleep(interval.max(asked.min(limit))).await;
    }

    pub fn scopes(&self) -> Vec<Scope> {
        self.authority.connection.scopes.iter().cloned().map(Scope::new).collect()
    }

    pub fn tokens(&self, granted: &BasicTokenResponse) -> Tokens {
        Tokens {
            access: granted.access_token().secret().as_str().into(),
            refresh: granted.refresh_token().map(|token| token.secret().as_str().into()),
            logout_hint: locked(&self.id_token).take(),
            received_at: self.authority.clock.now(),
            lifetime_seconds: granted.expires_in().and_then(|life| life.as_secs().try_into().ok()),
            endpoints: self.endpoints.clone(),
        }
    }

    pub fn explain<T: ErrorResponse>(&self, failure: RequestTokenError<Error, T>) -> Error {
        match failure {
            RequestTokenError::Request(error) => error,
            _ => locked(&self.refusal).take().unwrap_or_else(|| ErrorCode::UnreadableReply.into()),
        }
    }

    async fn relay(&self, request: HttpRequest) -> Result<HttpResponse> {
        let (head, form) = request.into_parts();
        let url = Url::parse(&head.uri.to_string()).map_err(|_| ErrorCode::NotADomain)?;
        let http = &self.authority.http;
        let reply =
            http.send(http.request(head.method, url).headers(head.headers).body(form)).await?;
        *locked(&self.asked_pause) = http.asked_pause(&reply);
        // Only these statuses carry the domain's verdict. A 429 or a 5xx that names `invalid_grant` is still a fault.
        if !matches!(reply.status, 200..=299 | 400..=499) || reply.status == 429 {
            return Err(unexplained(&reply));
        }
        let body = reply
            .json()
            .map_err(|error| if reply.is_success() { error } else { unexplained(&reply) })?;
        let body = Node::new(&body);
        let (status, tidied) = match body.get("error").text() {
            Some(code) => {
                *locked(&self.refusal) = Some(refusal_in(&reply, body, &code));
                (StatusCode::BAD_REQUEST, json!({ "error": code }))
            }
            None if reply.is_success() => {
                *locked(&self.refusal) = Some(reply.blame(ErrorCode::UnreadableReply));
                *locked(&self.id_token) = body.get("id_token").text().map(SecretString::from);
                (StatusCode::OK, tidy(body))
            }
            None => return Err(unexplained(&reply)),
        };
        let response = oauth2::http::Response::builder()
            .status(status)
            .header(CONTENT_TYPE, "application/json");
        response.body(tidied.to_string().into_bytes()).map_err(|_| ErrorCode::Unexpected.into())
    }
}

impl<'c> AsyncHttpClient<'c> for Grant {
    type Error = Error;
    type Future = BoxFuture<'c, Result<HttpResponse>>;

    fn call(&'c self, request: HttpRequest) -> Self::Future {
        // The device grant polls on through faults, and must be able to name the last one.
        let note = |fault: &Error| *locked(&self.refusal) = Some(fault.clone());
        Box::pin(async move { self.relay(request).await.inspect_err(note) })
    }
}

/// An OAuth error code (RFC 6749, sections 4.1.2.1 and 5.2; RFC 8628, section 3.5) as our error.
pub(super) fn refusal(code: &str) -> Error {
    let ours = match code {
        "access_denied" => ErrorCode::SignInDenied,
        "expired_token" | "authorization_pending" | "slow_down" => ErrorCode::DeviceCodeExpired,
        "invalid_client"
        | "unauthorized_client"
        | "invalid_scope"
        | "invalid_redirect_uri"
        | "unsupported_grant_type"
        | "unsupported_response_type" => ErrorCode::ClientRejected,
        "server_error" | "temporarily_unavailable" => ErrorCode::DomainUnavailable,
        _ => ErrorCode::SignInFailed,
    };
    Error { message_id: inert::identifier(code), ..ours.into() }
}

/// A failure without an OAuth error code. The words for a refused change would mislead here.
fn unexplained(reply: &Reply) -> Error {
    use ErrorCode::{Conflict, NotFound, NotPermitted, Refused, SignInFailed};
    match reply.status_error().code {
        Refused | NotPermitted | NotFound | Conflict => reply.blame(SignInFailed),
        code => reply.blame(code),
    }
}

/// Oracle puts the request id in a header, in `ecid`, or at the end of the description.
fn refusal_in(reply: &Reply, body: Node, code: &str) -> Error {
    let in_body = || {
        let described = || {
            Some(body.get("error_description").text()?.rsplit_once("ECID:")?.1.trim().to_owned())
        };
        inert::identifier(&body.get("ecid").text().or_else(described)?)
    };
    let error = reply.blame(refusal(code));
    Error { request_id: error.request_id.clone().or_else(in_body), ..error }
}

/// Only what we use, in the types that the crate insists on.
fn tidy(body: Node) -> Value {
    let mut tidied = Map::from_iter([("token_type".to_owned(), json!("Bearer"))]);
    for name in ["access_token", "refresh_token", "device_code", "user_code", "verification_uri"] {
        tidied.extend(body.get(name).text().map(|text| (name.to_owned(), json!(text))));
    }
    for name in ["expires_in", "interval"] {
        tidied.extend(body.get(name).positive().map(|seconds| (name.to_owned(), json!(seconds))));
    }
    Value::Object(tidied)
}
