//! Chooses the way to a URL: by Selfdesk's own settings, the environment's, or else the system's.

mod bypass;
mod environment;
mod script;
mod system;
#[cfg(test)]
pub(super) mod tests;

use std::{
    fmt,
    sync::{Arc, Mutex},
    time::Duration,
};

use environment::Environment;
use jiff::Timestamp;
use proxy_watch::ProxyStep;
use secrecy::ExposeSecret;
use system::{Detected, Method, System, SystemSettings};
use url::Url;

use super::{background::Background, clients::Clients};
use crate::{
    Error, ErrorCode, Result,
    clock::{Clock, MINUTE, is_old},
    config::{Connection, Proxy, ScriptPlace, is_loopback},
    locked,
};

/// A route that works is asked for again after this long.
pub(super) const ROUTE_LASTS_SECONDS: i64 = 5 * MINUTE;
/// For each thing that is asked of the system.
const SYSTEM_LIMIT: Duration = Duration::from_secs(10);

#[derive(Debug)]
pub(super) struct Route {
    pub source: Source,
    /// To be tried in order. There is at least one.
    pub steps: Vec<Step>,
    /// Why a script or the system's settings had no say.
    pub setback: Option<Error>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Direct,
    Through(Proxy),
}

/// What decided a route. `system` is a name such as Windows or GNOME.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Source {
    /// Nothing asks for a proxy.
    Nothing,
    ProxyKey,
    ScriptKey(ScriptPlace),
    Variable(&'static str),
    Manual {
        system: &'static str,
    },
    SystemScript {
        system: &'static str,
        script: ScriptPlace,
    },
    Detection {
        system: &'static str,
    },
}

pub(super) struct Chooser {
    configured: Configured,
    environment: Environment,
    system: Arc<dyn System>,
    clock: Arc<dyn Clock>,
    /// The system's settings, asked for at the start so that the first request need not wait for them.
    read_ahead: Mutex<Option<(Timestamp, Background<Result<SystemSettings>>)>>,
}

/// What Selfdesk's own settings ask for.
enum Configured {
    /// Plain HTTP is for loopback alone, and a proxy would see the tokens.
    NeverAProxy,
    Proxy(Proxy),
    Script(ScriptPlace),
    Nothing,
}

/// Who decides a route.
enum Decider<'a> {
    Fixed(Source, Step),
    UnusableVariable(&'a Error),
    Script(&'a ScriptPlace),
    System,
}

impl Chooser {
    pub fn of_this_system(connection: &Connection, clock: Arc<dyn Clock>) -> Result<Self> {
        let environment = Environment::read(|name| std::env::var_os(name));
        Self::new(connection, environment, Arc::new(system::ThisSystem), clock)
    }

    fn new(
        connection: &Connection,
        environment: Environment,
        system: Arc<dyn System>,
        clock: Arc<dyn Clock>,
    ) -> Result<Self> {
        let configured = match (&connection.proxy, &connection.proxy_script) {
            _ if !connection.domain.is_https() => Configured::NeverAProxy,
            (Some(proxy), _) => {
                Configured::Proxy(Proxy::parse(proxy.expose_secret()).map_err(|fault| {
                    ErrorCode::InvalidConfig.because(format!("proxy {}", fault.expectation()))
                })?)
            }
            (None, Some(script)) => Configured::Script(script.clone()),
            (None, None) => Configured::Nothing,
        };
        let chooser = Self { configured, environment, system, clock, read_ahead: Mutex::default() };
        if matches!(chooser.decider(connection.domain.url()), Decider::System) {
            *locked(&chooser.read_ahead) = Some((chooser.clock.now(), chooser.start_reading()));
        }
        Ok(chooser)
    }

    /// The proxy for a URL, where it is known without asking the system or a script.
    pub fn fixed_proxy(&self, url: &Url) -> Option<Proxy> {
        match self.decider(url) {
            Decider::Fixed(_, Step::Through(proxy)) => Some(proxy),
            _ => None,
        }
    }

    pub async fn route_to(&self, url: &Url, clients: &Clients) -> Result<Route> {
        // Scripts and the system see the origin alone, as they do in a browser.
        let origin = &proxy_watch::pac::sanitize_url(url);
        match self.decider(origin) {
            Decider::Fixed(source, step) => Ok(Route::new(source, vec![step])),
            Decider::UnusableVariable(error) => Err(error.clone()),
            Decider::Script(place) => {
                match script::ask(place, origin, clients, &*self.clock).await {
                    Ok(steps) => Ok(Route::new(Source::ScriptKey(place.clone()), steps)),
                    Err(error) if is_out_of_reach(&error) => Ok(Route::without(error)),
                    Err(error) => Err(error),
                }
            }
            Decider::System => self.ask_the_system(origin, clients).await,
        }
    }

    fn decider(&self, url: &Url) -> Decider<'_> {
        if matches!(self.configured, Configured::NeverAProxy) || url.scheme() != "https" {
            return Decider::Fixed(Source::Nothing, Step::Direct);
        }
        if let Some(name) = self.environment.exception_for(url) {
            return Decider::Fixed(Source::Variable(name), Step::Direct);
        }
        match (&self.configured, &self.environment.proxy) {
            (Configured::Proxy(proxy), _) => {
                Decider::Fixed(Source::ProxyKey, Step::Through(proxy.clone()))
            }
            (Configured::Script(place), _) => Decider::Script(place),
            (_, Some(Ok((name, proxy)))) => {
                Decider::Fixed(Source::Variable(name), Step::Through(proxy.clone()))
            }
            (_, Some(Err(error))) => Decider::UnusableVariable(error),
            // No browser sends this computer's own address to the system's proxy.
            (_, None) if is_loopback(url) => Decider::Fixed(Source::Nothing, Step::Direct),
            (_, None) => Decider::System,
        }
    }

    /// The first of the system's methods that has an answer decides.
    async fn ask_the_system(&self, url: &Url, clients: &Clients) -> Result<Route> {
        let SystemSettings { name: system, methods } = match self.system_settings().await {
            Ok(settings) => settings,
            Err(error) => return Ok(Route::without(error)),
        };
        let mut setback = None;
        for method in methods {
            let (source, steps) = match method {
                Method::Detect => match self.detect(url, clients).await {
                    Some(steps) => (Source::Detection { system }, steps),
                    None => continue,
                },
                Method::Script(script) => match self.ask_script(&script, url, clients).await {
                    Ok(steps) => (Source::SystemScript { system, script }, steps),
                    Err(error) if is_out_of_reach(&error) => {
                        setback = Some(error);
                        continue;
                    }
                    Err(error) => return Err(error),
                },
                Method::ScriptText(text) => {
                    let steps = script::run(text, url, &*self.clock).await;
                    let failed = |cause| script::failed(format!("{system} settings"), cause);
                    (Source::Manual { system }, steps.map_err(failed)?)
                }
                Method::Manual { bypass, .. } if bypass.matches_url(url) => {
                    (Source::Manual { system }, vec![Step::Direct])
                }
                Method::Manual { proxy: Ok(proxy), .. } => {
                    (Source::Manual { system }, vec![Step::Through(proxy)])
                }
                Method::Manual { proxy: Err(fault), .. } => {
                    let cause = format!("the proxy in {system} settings {}", fault.expectation());
                    return Err(ErrorCode::InvalidProxy.because(cause));
                }
            };
            return Ok(Route { source, steps, setback });
        }
        Ok(Route { setback, ..Route::new(Source::Nothing, vec![Step::Direct]) })
    }

    async fn system_settings(&self) -> Result<SystemSettings> {
        let read_ahead = locked(&self.read_ahead).take();
        let reading = match read_ahead {
            Some((since, reading)) if !is_old(since, MINUTE, self.clock.now()) => reading,
            _ => self.start_reading(),
        };
        reading.within(SYSTEM_LIMIT).await.map_err(system::unreadable)?
    }

    fn start_reading(&self) -> Background<Result<SystemSettings>> {
        let system = self.system.clone();
        Background::start(move || system.settings())
    }

    /// Detection is on by default on Windows, and most networks offer nothing, so no failure is an error.
    async fn detect(&self, url: &Url, clients: &Clients) -> Option<Vec<Step>> {
        let (system, target) = (self.system.clone(), url.clone());
        let detected = Background::start(move || system.detect(&target)).within(SYSTEM_LIMIT).await;
        match detected.ok()? {
            Detected::Nothing => None,
            Detected::Steps(steps) => Some(steps),
            Detected::Script(place) => script::ask(&place, url, clients, &*self.clock)
                .await
                .inspect_err(|error| tracing::debug!(cause = error.detail, "nothing was detected"))
                .ok(),
        }
    }

    /// Where the system cannot run a script, Selfdesk tries, and can then say what is wrong with it.
    async fn ask_script(
        &self,
        place: &ScriptPlace,
        url: &Url,
        clients: &Clients,
    ) -> Result<Vec<Step>> {
        let (system, script, target) = (self.system.clone(), place.clone(), url.clone());
        let asking = Background::start(move || system.run_script(&script, &target));
        match asking.within(SYSTEM_LIMIT).await {
            Ok(Some(steps)) => Ok(steps),
            Ok(None) | Err(_) => script::ask(place, url, clients, &*self.clock).await,
        }
    }
}

/// A laptop away from the office cannot reach the office's script. Browsers then go on without it.
fn is_out_of_reach(error: &Error) -> bool {
    error.code == ErrorCode::ProxyScriptUnavailable
}

impl Route {
    fn new(source: Source, steps: Vec<Step>) -> Self {
        Self { source, steps, setback: None }
    }

    fn without(setback: Error) -> Self {
        Self { setback: Some(setback), ..Self::new(Source::Nothing, vec![Step::Direct]) }
    }
}

impl Step {
    /// A script's list in our terms, or `None` when nothing in it can be used.
    fn list(steps: &[ProxyStep]) -> Option<Vec<Self>> {
        let usable = steps.iter().filter_map(|step| match step {
            ProxyStep::Direct => Some(Self::Direct),
            proxy => Proxy::parse(proxy.to_url()?.as_str()).ok().map(Self::Through),
        });
        Some(usable.collect::<Vec<_>>()).filter(|steps| !steps.is_empty())
    }
}

impl fmt::Display for Step {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Direct => formatter.write_str("DIRECT"),
            Self::Through(proxy) => proxy.fmt(formatter),
        }
    }
}
