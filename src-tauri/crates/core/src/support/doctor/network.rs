//! The doctor's checks of the way to the domain: proxy, name look-up, TLS, discovery and clock.

use super::{Check, CheckName, skipped, tried};
use crate::{
    ErrorCode,
    auth::{Authority, check_domain},
    net::{Journey, SignIn, Source, Step},
    text::Text,
};

/// One discovery request passes through every layer. Its error says at which it stopped.
pub(super) async fn checks(authority: &Authority, text: &Text) -> Vec<Check> {
    use CheckName::*;
    let Authority { connection, http, .. } = authority;
    http.forget_routes().await;
    let mut failure = check_domain(authority).await.err();
    let culprit = failure.as_ref().map(|error| layer_of(error.code));
    let never_connected =
        failure.as_ref().is_some_and(|error| error.code == ErrorCode::Unreachable);
    let journey = http.latest_journey();
    let through_proxy = journey.as_ref().is_some_and(|journey| journey.step != Step::Direct);
    let layers = [
        (Proxy, through_proxy, journey.and_then(|journey| describe(&journey, text))),
        // Behind a proxy, the proxy looks the name up.
        (NameLookup, !through_proxy && connection.domain.url().domain().is_some(), None),
        (Tls, connection.domain.is_https() && !never_connected, None),
        (Discovery, true, None),
    ];
    let mut stopped = false;
    let mut checks = Vec::new();
    for (name, applies, note) in layers {
        let check = match failure.take_if(|_| culprit == Some(name)) {
            Some(error) => tried(name, Err(error)),
            None if applies && !stopped => tried(name, Ok(None)),
            None => skipped(name),
        };
        checks.push(Check { note, ..check });
        stopped |= culprit == Some(name);
    }
    checks.push(match http.skew_seconds().filter(|_| !stopped) {
        Some(skew) => tried(Clock, http.check_clock().map(|()| Some(format!("{skew:+} s")))),
        None => skipped(Clock),
    });
    checks
}

fn layer_of(code: ErrorCode) -> CheckName {
    use ErrorCode::*;
    match code {
        InvalidProxy
        | ProxyUnreachable
        | ProxyCredentials
        | ProxySignIn
        | ProxyScriptFailed
        | ProxyScriptUnavailable => CheckName::Proxy,
        NameNotFound => CheckName::NameLookup,
        UnknownAuthority | BadCertificate | TlsFailed => CheckName::Tls,
        _ => CheckName::Discovery,
    }
}

/// The route and what chose it. `None` when no proxy setting had any part in it.
fn describe(journey: &Journey, text: &Text) -> Option<String> {
    let name_of = |step: &Step| match step {
        Step::Direct => text.get("route-direct"),
        Step::Through(proxy) => proxy.to_string(),
    };
    let mut parts = Vec::new();
    parts.extend(choice(&journey.source, name_of(&journey.step), text));
    parts.extend(journey.signed_in.map(|method| match method {
        SignIn::Password => text.get("route-password"),
        SignIn::Kerberos => text.with("route-signed-in", &[("method", "Kerberos".into())]),
        SignIn::Ntlm => text.with("route-signed-in", &[("method", "NTLM".into())]),
    }));
    if !journey.passed_over.is_empty() {
        let routes: Vec<String> = journey.passed_over.iter().map(name_of).collect();
        parts.push(text.with("route-passed-over", &[("routes", routes.join(", ").into())]));
    }
    if let Some(cause) = journey.setback.as_ref().and_then(|error| error.detail.as_ref()) {
        parts.push(text.with("route-setback", &[("cause", cause.into())]));
    }
    (!parts.is_empty()).then(|| crate::inert::line(&parts.join("; ")))
}

fn choice(source: &Source, route: String, text: &Text) -> Option<String> {
    let (id, mut arguments) = match source {
        Source::Nothing => return None,
        Source::ProxyKey => ("route-by-key", vec![]),
        Source::ScriptKey(script) => {
            ("route-by-own-script", vec![("script", script.to_string().into())])
        }
        Source::Variable(name) => ("route-by-variable", vec![("name", (*name).into())]),
        Source::Manual { system } => ("route-by-system", vec![("system", (*system).into())]),
        Source::SystemScript { system, script } => (
            "route-by-system-script",
            vec![("system", (*system).into()), ("script", script.to_string().into())],
        ),
        Source::Detection { system } => ("route-by-detection", vec![("system", (*system).into())]),
    };
    arguments.push(("route", route.into()));
    Some(text.with(id, &arguments))
}
