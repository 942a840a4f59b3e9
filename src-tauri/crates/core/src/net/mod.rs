//! The one HTTP client: TLS, proxy, time-outs, size limits and retries.

mod failure;
mod reply;
mod retry;

use std::{
    path::Path,
    sync::{Arc, Mutex},
    time::Duration,
};

pub use reply::Reply;
pub use reqwest::{Method, RequestBuilder};
use secrecy::ExposeSecret;
use url::Url;

use crate::{ErrorCode, Result, clock::Clock, config::Connection, files, json, locked};

/// A clock this far from the domain's is worth telling the user about.
const TOLERATED_SKEW_SECONDS: i64 = 5 * crate::clock::MINUTE;

/// How long Selfdesk waits for each thing.
#[derive(Clone, Copy, Debug)]
pub struct Patience {
    pub connect: Duration,
    /// For a whole reply, however it trickles.
    pub reply: Duration,
    /// Before the first retry; it doubles each time.
    pub back_off: Duration,
    pub sign_in: Duration,
    pub keyring: Duration,
}

impl Default for Patience {
    fn default() -> Self {
        Self {
            connect: Duration::from_secs(10),
            reply: Duration::from_secs(20),
            back_off: Duration::from_millis(400),
            sign_in: Duration::from_secs(300),
            keyring: Duration::from_secs(15),
        }
    }
}

#[derive(Clone)]
pub struct Http {
    client: reqwest::Client,
    clock: Arc<dyn Clock>,
    patience: Patience,
    proxy: Option<String>,
    skew_seconds: Arc<Mutex<Option<i64>>>,
}

impl Http {
    pub fn new(connection: &Connection, clock: Arc<dyn Clock>, patience: Patience) -> Result<Self> {
        // An error here only means that the provider is installed already.
        #[expect(
            deprecated,
            reason = "ring lacks post-quantum key exchange, but cross-compiles with a C compiler alone"
        )]
        rustls::crypto::ring::default_provider().install_default().ok();
        #[expect(clippy::disallowed_methods, reason = "this is the one HTTP client")]
        let mut builder = reqwest::Client::builder()
            .user_agent(concat!("Selfdesk/", env!("CARGO_PKG_VERSION")))
            .redirect(reqwest::redirect::Policy::none())
            .retry(reqwest::retry::never())
            .connect_timeout(patience.connect)
            .timeout(patience.reply);
        let authorities =
            connection.ca_file.as_deref().map(read_authorities).transpose()?.unwrap_or_default();
        if connection.domain.is_https() {
            builder = builder.tls_certs_merge(authorities);
            if let Some(proxy) = &connection.proxy {
                let proxy = reqwest::Proxy::all(proxy.expose_secret())
                    .map_err(|_| ErrorCode::InvalidConfig.because("proxy is not a usable URL"))?;
                builder = builder.proxy(proxy.no_proxy(reqwest::NoProxy::from_env()));
            }
        } else {
            // Plain HTTP is for loopback alone, and a proxy would see the tokens.
            builder = builder.no_proxy().tls_certs_only(authorities);
        }
        let fault = if connection.ca_file.is_some() {
            ErrorCode::InvalidCaFile
        } else {
            ErrorCode::TlsFailed
        };
        let client = builder.build().map_err(|error| fault.because(failure::root_cause(&error)))?;
        Ok(Self {
            client,
            clock,
            patience,
            proxy: failure::proxy_for(connection),
            skew_seconds: Arc::default(),
        })
    }

    pub fn request(&self, method: Method, url: Url) -> RequestBuilder {
        self.client.request(method, url).header("accept", "application/json, application/scim+json")
    }

    pub fn form(&self, url: Url, fields: &[(&str, &str)]) -> RequestBuilder {
        let body =
            url::form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
        self.request(Method::POST, url)
            .header("content-type", "application/x-www-form-urlencoded")
            .body(body)
    }

    /// Sends once. Any status is a reply; only a failure to get one is an error.
    pub async fn send(&self, request: RequestBuilder) -> Result<Reply> {
        let failed = |error| failure::classify(&error, self.proxy.is_some());
        let request = request
            .build()
            .map_err(|_| ErrorCode::Unexpected.because("a request could not be built"))?;
        let (method, path) = (request.method().clone(), request.url().path().to_owned());
        let mut response = self.client.execute(request).await.map_err(failed)?;
        let announced = response.content_length().unwrap_or(0).min(json::MAX_BYTES as u64);
        let mut reply = Reply {
            status: response.status().as_u16(),
            headers: response.headers().clone(),
            body: Vec::with_capacity(announced as usize),
        };
        tracing::debug!(%method, path, status = reply.status, request_id = reply.request_id(), "reply");
        if let Some(theirs) = reply.date() {
            *locked(&self.skew_seconds) =
                Some(crate::clock::seconds_between(theirs, self.clock.now()));
        }
        while let Some(chunk) =
            response.chunk().await.map_err(|error| reply.blame(failed(error)))?
        {
            json::within_limits(reply.body.len() + chunk.len(), 0)
                .map_err(|error| reply.blame(error))?;
            reply.body.extend_from_slice(&chunk);
        }
        Ok(reply)
    }

    /// The proxy that requests go through, without its credentials.
    pub fn proxy(&self) -> Option<&str> {
        self.proxy.as_deref()
    }

    /// How far this computer's clock is ahead of the domain's, by the latest `Date` header.
    pub fn skew_seconds(&self) -> Option<i64> {
        *locked(&self.skew_seconds)
    }

    pub fn check_clock(&self) -> Result<()> {
        match self.skew_seconds() {
            Some(skew) if skew.abs() > TOLERATED_SKEW_SECONDS => {
                Err(ErrorCode::ClockWrong.because(format!("{:+} min", skew / 60)))
            }
            _ => Ok(()),
        }
    }
}

fn read_authorities(path: &Path) -> Result<Vec<reqwest::Certificate>> {
    let read = || {
        let bytes = files::read_bytes(path)?.ok_or_else(|| files::missing(path))?;
        // DER, which Windows exports by default, opens with a long SEQUENCE.
        let found = if bytes.starts_with(&[0x30, 0x82]) {
            reqwest::Certificate::from_der(&bytes).map(|one| vec![one])
        } else {
            reqwest::Certificate::from_pem_bundle(
                files::decode(&bytes).unwrap_or_default().as_bytes(),
            )
        };
        let empty = || {
            files::in_file(
                path,
                ErrorCode::InvalidCaFile.because("it holds no PEM or DER certificate"),
            )
        };
        found.ok().filter(|found| !found.is_empty()).ok_or_else(empty)
    };
    read().map_err(|error: crate::Error| error.with_code(ErrorCode::InvalidCaFile))
}
