//! GNOME's proxy settings. They come from the `gsettings` program, so that the tray need not load GLib.

use std::{
    collections::HashMap,
    io,
    process::{Command, Stdio},
};

use super::{Method, unreadable};
use crate::{Result, config::Proxy, net::route::bypass};

const SCHEMA: &str = "org.gnome.system.proxy";

pub(super) fn read() -> Result<Option<Method>> {
    let mut gsettings = Command::new("gsettings");
    gsettings.args(["list-recursively", SCHEMA]).stdin(Stdio::null());
    // In a locale that is not UTF-8, gsettings prints `?` for other letters.
    match gsettings.env("LC_ALL", "C.UTF-8").output() {
        Ok(listed) if listed.status.success() => method(&String::from_utf8_lossy(&listed.stdout)),
        // Without the schema or the program, there are no such settings.
        Ok(_) => Ok(None),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(unreadable(format!("gsettings: {error}"))),
    }
}

/// Values as GLib prints them, by section and key. The top section's name is empty.
struct Listing<'a>(HashMap<(&'a str, &'a str), &'a str>);

fn method(listed: &str) -> Result<Option<Method>> {
    let listing = Listing(listed.lines().filter_map(entry).collect());
    match listing.text("", "mode").as_str() {
        "auto" => match listing.text("", "autoconfig-url").trim() {
            "" => Ok(Some(Method::Detect)),
            script => Method::script(script).map(Some),
        },
        "manual" => Ok(listing.manual()),
        _ => Ok(None),
    }
}

/// A line is like `org.gnome.system.proxy.https port 8080`.
fn entry(line: &str) -> Option<((&str, &str), &str)> {
    let (section, rest) = line.strip_prefix(SCHEMA)?.split_once(' ')?;
    let (key, value) = rest.split_once(' ')?;
    Some(((section.trim_start_matches('.'), key), value))
}

impl Listing<'_> {
    fn manual(&self) -> Option<Method> {
        // GNOME falls back in this order.
        let section = ["https", "http", "socks"].into_iter().find(|section| {
            !self.text(section, "host").trim().is_empty() && self.raw(section, "port") != "0"
        })?;
        let protocol = if section == "socks" { "socks5" } else { "http" };
        let host = self.text(section, "host");
        // People paste a URL into the field for the host.
        let host = host.trim().trim_start_matches("http://").trim_end_matches('/');
        let port = self.raw(section, "port");
        let address = match host.parse::<std::net::Ipv6Addr>() {
            Ok(_) => format!("[{host}]:{port}"),
            Err(_) => format!("{host}:{port}"),
        };

        // The login belongs to the HTTP proxy, and goes to no other host.
        let has_login = self.raw("http", "use-authentication") == "true"
            && self.text("http", "host") == self.text(section, "host");
        let user = self.text("http", "authentication-user");
        let password = self.text("http", "authentication-password");
        let login = has_login.then_some((user.as_str(), password.as_str()));

        let ignored = strings(self.raw("", "ignore-hosts"));
        Some(Method::Manual {
            proxy: Proxy::of_parts(protocol, login, &address),
            bypass: bypass::from_gnome(ignored.iter().map(String::as_str)),
        })
    }

    fn raw<'s>(&'s self, section: &'s str, key: &'s str) -> &'s str {
        self.0.get(&(section, key)).copied().unwrap_or_default()
    }

    fn text(&self, section: &str, key: &str) -> String {
        strings(self.raw(section, key)).pop().unwrap_or_default()
    }
}

/// The quoted strings in a value such as `['a', "b's"]`.
fn strings(value: &str) -> Vec<String> {
    let mut found = Vec::new();
    let mut letters = value.chars();
    while let Some(quote) = letters.find(|letter| matches!(letter, '\'' | '"')) {
        let mut text = String::new();
        while let Some(letter) = letters.next().filter(|letter| *letter != quote) {
            text.extend(if letter == '\\' { letters.next() } else { Some(letter) });
        }
        found.push(text);
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn automatic_without_a_url_means_detection() {
        let listed = format!("{SCHEMA} autoconfig-url ''\n{SCHEMA} mode 'auto'\n");
        assert_eq!(method(&listed), Ok(Some(Method::Detect)));
        assert_eq!(method(&listed.replace("'auto'", "'none'")), Ok(None));
    }
}
