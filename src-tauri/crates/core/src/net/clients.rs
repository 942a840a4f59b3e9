//! Makes reqwest's clients. They share their trust and their limits, and differ in where they connect.

use std::{sync::Arc, time::Duration};

use reqwest::{Client, ClientBuilder, redirect};
use tower::{BoxError, Layer, Service, ServiceExt, util::BoxCloneSyncService};

use super::{deadline::CheckingTime, failure, tls, tunnel::Relay};
use crate::{ErrorCode, Result, config::Connection};

const SCRIPT_REDIRECTS: usize = 5;

pub(super) struct Clients {
    pub tls: Arc<rustls::ClientConfig>,
    pub checking: CheckingTime,
    connect_limit: Duration,
}

impl Clients {
    pub fn new(connection: &Connection, connect_limit: Duration) -> Result<Self> {
        let checking = CheckingTime::default();
        let tls = Arc::new(tls::configuration(connection, checking.clone())?);
        Ok(Self { tls, checking, connect_limit })
    }

    pub fn direct(&self) -> Result<Client> {
        build(self.builder())
    }

    pub fn through(&self, relay: &Relay) -> Result<Client> {
        build(self.builder().proxy(relay.as_proxy()?))
    }

    /// A script's server may redirect: the request carries no token.
    pub fn for_scripts(&self) -> Result<Client> {
        build(self.builder().redirect(redirect::Policy::limited(SCRIPT_REDIRECTS)))
    }

    fn builder(&self) -> ClientBuilder {
        #[expect(clippy::disallowed_methods, reason = "this is the one HTTP client")]
        Client::builder()
            .user_agent(concat!("Selfdesk/", env!("CARGO_PKG_VERSION")))
            .redirect(redirect::Policy::none())
            .retry(reqwest::retry::never())
            // Or reqwest would read the variables and the system's settings in its own way.
            .no_proxy()
            .tls_backend_preconfigured((*self.tls).clone())
            .connector_layer(ConnectLimit {
                limit: self.connect_limit,
                checking: self.checking.clone(),
            })
    }
}

fn build(builder: ClientBuilder) -> Result<Client> {
    builder.build().map_err(|error| ErrorCode::TlsFailed.because(failure::root_cause(&error)))
}

/// In place of reqwest's `connect_timeout`, which counts the check of the certificate too.
#[derive(Clone)]
struct ConnectLimit {
    limit: Duration,
    checking: CheckingTime,
}

impl<Target, Connected> Layer<BoxCloneSyncService<Target, Connected, BoxError>> for ConnectLimit
where
    Target: Send + 'static,
    Connected: 'static,
{
    type Service = BoxCloneSyncService<Target, Connected, BoxError>;

    fn layer(&self, connector: Self::Service) -> Self::Service {
        let Self { limit, checking } = self.clone();
        BoxCloneSyncService::new(tower::service_fn(move |target| {
            let deadline = checking.deadline_in(limit);
            let mut connector = connector.clone();
            async move { deadline.bound(connector.ready().await?.call(target)).await? }
        }))
    }
}
