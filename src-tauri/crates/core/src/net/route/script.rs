//! Fetches and runs a proxy auto-configuration (PAC) script.

use std::{fmt::Display, time::Duration};

use jiff::Timestamp;
use proxy_watch::{
    ProxyStep,
    pac::{PacEvaluator, PacScript},
};
use url::Url;

use super::Step;
use crate::{
    Error, ErrorCode, Result,
    clock::Clock,
    config::{Place, ScriptPlace},
    files,
    net::{background::Background, clients::Clients, failure},
};

/// For fetching a script, and again for running it.
pub(super) const SCRIPT_LIMIT: Duration = Duration::from_secs(5);
const MAX_SCRIPT_BYTES: usize = 1 << 20;

pub(super) async fn ask(
    place: &ScriptPlace,
    url: &Url,
    clients: &Clients,
    clock: &dyn Clock,
) -> Result<Vec<Step>> {
    let bytes = match &place.0 {
        Place::Web(source) => {
            let deadline = clients.checking.deadline_in(SCRIPT_LIMIT);
            let outcome = deadline.bound(download(source, clients)).await;
            outcome.unwrap_or_else(|late| Err(late.to_string())).map_err(|cause| {
                ErrorCode::ProxyScriptUnavailable.because(format!("{place}: {cause}"))
            })?
        }
        Place::File(path) => {
            // The file may be on a share that does not answer.
            let path = path.clone();
            let read = move || files::read_bytes(&path)?.ok_or_else(|| files::missing(&path));
            let outcome = Background::start(read).within(SCRIPT_LIMIT).await;
            outcome
                .map_err(|late| failed(place, late))?
                .map_err(|error| error.with_code(ErrorCode::ProxyScriptFailed))?
        }
    };
    if bytes.len() > MAX_SCRIPT_BYTES {
        return Err(failed(place, format!("more than {} MiB", MAX_SCRIPT_BYTES >> 20)));
    }
    let text = decode(&bytes);
    // A guest network answers every address with its own page until the user has signed in there.
    if !place.is_file() && text.trim_start().starts_with('<') {
        let cause = format!("{place}: a web page answered in place of the script");
        return Err(ErrorCode::ProxyScriptUnavailable.because(cause));
    }
    run(text, url, clock).await.map_err(|cause| failed(place, cause))
}

pub(super) fn failed(place: impl Display, cause: impl Display) -> Error {
    ErrorCode::ProxyScriptFailed.because(format!("{place}: {cause}"))
}

/// Stops once it has more than a script may hold.
async fn download(source: &Url, clients: &Clients) -> Result<Vec<u8>, String> {
    let cause_of = |error: reqwest::Error| match failure::tls_refusal(&error) {
        Some(refusal) => format!("its certificate: {}", refusal.detail.unwrap_or_default()),
        None => failure::root_cause(&error),
    };
    let client = clients.for_scripts().map_err(|error| error.detail.unwrap_or_default())?;
    let mut response = client.get(source.clone()).send().await.map_err(cause_of)?;
    if !response.status().is_success() {
        return Err(format!("status {}", response.status().as_u16()));
    }
    let mut bytes = Vec::new();
    while bytes.len() <= MAX_SCRIPT_BYTES
        && let Some(chunk) = response.chunk().await.map_err(cause_of)?
    {
        bytes.extend_from_slice(&chunk);
    }
    Ok(bytes)
}

/// Browsers read a script that is not Unicode as Latin-1. Such letters are only ever in its comments.
fn decode(bytes: &[u8]) -> String {
    files::decode(bytes).unwrap_or_else(|_| encoding_rs::WINDOWS_1252.decode(bytes).0.into_owned())
}

pub(super) async fn run(text: String, url: &Url, clock: &dyn Clock) -> Result<Vec<Step>, String> {
    let (url, now) = (url.clone(), clock.now());
    let running = Background::start(move || evaluate(&PacScript::new(text), &url, now));
    // The engine keeps the limit itself. This one is for a name look-up that hangs around it.
    match running.within(2 * SCRIPT_LIMIT).await {
        Ok(Ok(steps)) => Step::list(&steps).ok_or_else(|| "it named no usable proxy".into()),
        Ok(Err(proxy_watch::Error::PacTimeout { .. })) | Err(_) => {
            Err(format!("it ran for more than {} s", SCRIPT_LIMIT.as_secs()))
        }
        // The script's own words, which could be long or hold a password.
        Ok(Err(proxy_watch::Error::PacInvalidResult { .. })) => {
            Err("FindProxyForURL returned neither DIRECT nor a proxy".into())
        }
        Ok(Err(error)) => Err(error.to_string()),
    }
}

type Answer = Result<Vec<ProxyStep>, proxy_watch::Error>;

#[cfg(target_os = "macos")]
fn evaluate(script: &PacScript, url: &Url, _now: Timestamp) -> Answer {
    let engine = proxy_watch::pac::CfNetworkPacEvaluator::with_timeout(SCRIPT_LIMIT)?;
    engine.evaluate(script, url, url.host_str().unwrap_or_default())
}

#[cfg(not(target_os = "macos"))]
fn evaluate(script: &PacScript, url: &Url, now: Timestamp) -> Answer {
    use std::time::UNIX_EPOCH;

    use proxy_watch::pac::{PacPolicy, QuickJsEvaluator};
    // A company's script tells the office from home by names and addresses, so it must see the real ones.
    let mut policy = PacPolicy::new()
        .with_timeout(Some(SCRIPT_LIMIT))
        .with_dns_resolution(true)
        .with_internal_addresses(true)
        .with_now(UNIX_EPOCH + Duration::from_secs(now.as_second().unsigned_abs()))
        .with_local_utc_offset(jiff::tz::TimeZone::system().to_offset(now).seconds());
    if script.source().contains("myIpAddress")
        && let Some(address) = own_address_towards(url)
    {
        policy = policy.with_my_ip_address(address);
    }
    QuickJsEvaluator::new(policy).evaluate(script, url, url.host_str().unwrap_or_default())
}

/// Connecting a UDP socket sends nothing, but makes the system choose the address that it would send from.
#[cfg(not(target_os = "macos"))]
fn own_address_towards(url: &Url) -> Option<std::net::IpAddr> {
    use std::net::{Ipv4Addr, SocketAddr, UdpSocket};
    // Many offices resolve no outside name. This address, reserved for examples, then stands for outside.
    let outside = SocketAddr::from(([192, 0, 2, 1], 443));
    let resolved = url.socket_addrs(|| None).unwrap_or_default();
    let target = resolved.into_iter().find(SocketAddr::is_ipv4).unwrap_or(outside);
    let socket = UdpSocket::bind((Ipv4Addr::UNSPECIFIED, 0)).ok()?;
    socket.connect(target).ok()?;
    socket.local_addr().ok().map(|address| address.ip())
}
