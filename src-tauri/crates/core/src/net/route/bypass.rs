//! Lists of hosts that are reached without the proxy.

use proxy_watch::{BypassRules, HostPattern, ImplicitBypass};

/// `NO_PROXY` has no standard, so this takes what curl, Go or Windows takes.
pub(super) fn from_variable(list: &str) -> BypassRules {
    // For curl, `.example.com` covers `example.com` too.
    rules(entries(list).map(|entry| entry.trim_start_matches('.')))
}

/// For GNOME, `example.com`, `.example.com` and `*.example.com` all mean the domain and what is under it.
#[cfg(target_os = "linux")]
pub(super) fn from_gnome<'a>(hosts: impl Iterator<Item = &'a str>) -> BypassRules {
    rules(hosts.map(|host| host.trim_start_matches("*.").trim_start_matches('.')))
}

/// `ProxyOverride`, with what Edge and Chrome take beyond Windows itself: a leading dot, a range, a scheme.
#[cfg(any(windows, test))]
pub(super) fn from_windows(list: &str) -> BypassRules {
    let (extended, plain): (Vec<&str>, Vec<&str>) =
        entries(list).partition(|entry| entry.starts_with('.') || entry.contains('/'));
    let mut all = proxy_watch::parse::proxy_override(&plain.join(";"));
    all.patterns.extend(rules(extended.into_iter()).patterns);
    all
}

fn entries(list: &str) -> impl Iterator<Item = &str> {
    list.split(|c: char| c == ',' || c == ';' || c.is_whitespace())
        .map(|entry| entry.trim_start_matches("https://").trim_end_matches('/'))
}

fn rules<'a>(entries: impl Iterator<Item = &'a str>) -> BypassRules {
    let mut rules = BypassRules::new();
    rules.implicit = ImplicitBypass::Empty;
    for entry in entries {
        match HostPattern::parse(entry) {
            Ok(pattern) => rules.patterns.extend(pattern),
            // Other programs read the same list, and each skips what is meant for another.
            Err(_) => tracing::debug!("an entry in a list of proxy exceptions was skipped"),
        }
    }
    rules
}
