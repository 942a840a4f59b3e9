//! No part of a proxy's password reaches any output, however its URL is written.

use base64::prelude::*;
use proptest::{prelude::*, sample::select, test_runner::TestRunner};
use selfdesk_demo::Persona;
use tokio::runtime::Runtime;

use super::{
    office::Office,
    servers::{PASSWORD, Server, USER, dead_proxy},
};
use crate::harness::{Ran, TestBed};

/// Stands before, between and after the awkward characters, so that any piece of a password shows.
const MARK: &str = "zqmark";

/// A proxy's URL with a marked password, at one of the `addresses`.
fn urls(addresses: Vec<String>) -> impl Strategy<Value = String> {
    let schemes = ["", "http://", "HTTP://", "https://", "socks5://", "ftp://", "http:/", "://"];
    let users = ["ada", r"CORP\ada", "ada@corp.test", ""];
    let awkward = prop_oneof![
        4 => select(&["@", ":", "/", "\\", "#", "?", "%", "%40", "://", " ", "\"", "'", "^", "ä", "[", "]", ";", "=", "\t"][..]).prop_map(String::from),
        1 => "\\PC",
    ];
    let password =
        (select(&["", "2026", "2026/", "2026#"][..]), prop::collection::vec(awkward, 0..4))
            .prop_map(|(start, parts)| format!("{start}{MARK}{}{MARK}", parts.join(MARK)));
    let endings = ["", "", "/", " ", "/proxy.pac", ":x", "?a"];
    let quotes = ["", "", "\"", "'"];
    (
        select(schemes.to_vec()),
        select(users.to_vec()),
        password,
        select(addresses),
        select(endings.to_vec()),
        select(quotes.to_vec()),
    )
        .prop_map(|(scheme, user, password, address, ending, quote)| {
            format!("{quote}{scheme}{user}:{password}@{address}{ending}{quote}")
        })
}

/// Also looks for the mark as Basic would send it, at each of the three places where it can start.
fn shows_a_password(output: &str) -> bool {
    let in_base64 = (0..3).map(|skipped| BASE64_STANDARD.encode(&MARK[skipped..skipped + 3]));
    output.to_lowercase().contains(MARK) || { in_base64 }.any(|digits| output.contains(&digits))
}

fn setting(key: &str, url: &str) -> String {
    // A JSON string is a TOML string too.
    format!("{key} = {}", serde_json::Value::from(url))
}

fn runner(cases: u32) -> TestRunner {
    TestRunner::new(ProptestConfig {
        cases,
        failure_persistence: None,
        ..ProptestConfig::default()
    })
}

#[test]
fn the_settings_never_show_it() {
    let runtime = Runtime::new().unwrap();
    let bed = runtime.block_on(TestBed::new(Persona::Healthy));
    let addresses = ["proxy.test:3128", "proxy.test", "[::1]:3128", "", "proxy.test:99999"];
    let outcome = runner(3000).run(&urls(addresses.map(String::from).to_vec()), |url| {
        bed.configure(&setting("proxy", &url));
        let shown = match bed.sources().settings() {
            Ok(settings) => {
                format!("{:?}", (settings.listed(), settings.connection(), &settings.warnings))
            }
            Err(error) => format!("{error:?}"),
        };
        prop_assert!(!shows_a_password(&shown), "{shown}");
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn the_command_line_and_its_log_never_show_it() {
    let runtime = Runtime::new().unwrap();
    let _inside = runtime.enter();
    let office = runtime.block_on(Office::new());
    let refusing =
        runtime.block_on(Server::tinyproxy(&office, &format!("BasicAuth {USER} {PASSWORD}")));
    let accepting = runtime.block_on(Server::tinyproxy(&office, ""));
    let (_held, dead) = dead_proxy();
    // tinyproxy would leave a client that speaks TLS or SOCKS to it waiting.
    let live = urls(vec![refusing.address.clone(), accepting.address.clone()])
        .prop_filter("plain HTTP", |url| !url.contains("https://") && !url.contains("socks5://"));
    let places = select(&["proxy", "HTTPS_PROXY", "all_proxy"][..]);
    let commands = select(&["doctor", "doctor --json", "login --device"][..]);
    let cases = (prop_oneof![live, urls(vec![dead])], places, commands);
    let outcome = runner(100).run(&cases, |(url, place, command)| {
        let mut variables = vec![("SELFDESK_LOG", "trace"), ("SELFDESK_CLIENT_ID", "unknown")];
        if place == "proxy" {
            office.configure(&setting(place, &url));
        } else {
            office.configure("");
            variables.push((place, &url));
        }
        let ran = runtime.block_on(Ran::of(&mut office.command(command, &variables)));
        let output = ran.stdout + &ran.stderr;
        prop_assert!(!output.is_empty() && !output.contains("Usage:"), "{output}");
        prop_assert!(!shows_a_password(&output), "{output}");
        Ok(())
    });
    outcome.unwrap();
}
