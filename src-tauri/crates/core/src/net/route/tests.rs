//! The choice of a route, with a stand-in for the system so that no network is asked for its script.

use std::{collections::HashMap, net::TcpListener};

use super::*;
use crate::{
    config::Domain,
    net::{Patience, transport::Transport},
};

const SITE: &str = "https://id.example.test:8443";

struct StandIn {
    methods: Mutex<Vec<Method>>,
    detected: Detected,
    /// What the system's own engine makes of any script.
    script_answer: Option<Vec<Step>>,
    calls: Mutex<Vec<String>>,
}

impl StandIn {
    fn new(methods: Vec<Method>, detected: Detected) -> Self {
        Self { methods: methods.into(), detected, script_answer: None, calls: Mutex::default() }
    }

    fn count(&self, call: &str) -> usize {
        locked(&self.calls).iter().filter(|made| made.starts_with(call)).count()
    }
}

impl System for StandIn {
    fn settings(&self) -> Result<SystemSettings> {
        locked(&self.calls).push("settings".into());
        Ok(SystemSettings { name: "Test", methods: locked(&self.methods).clone() })
    }

    fn detect(&self, url: &Url) -> Detected {
        locked(&self.calls).push(format!("detect {url}"));
        self.detected.clone()
    }

    fn run_script(&self, _script: &ScriptPlace, _url: &Url) -> Option<Vec<Step>> {
        self.script_answer.clone()
    }
}

#[derive(Default)]
struct MovableClock(Mutex<Timestamp>);

impl Clock for MovableClock {
    fn now(&self) -> Timestamp {
        *locked(&self.0)
    }
}

pub(in crate::net) fn connection(domain: &str) -> Connection {
    Connection {
        account: "default".into(),
        domain: Domain::parse(domain).unwrap(),
        client_id: "client".into(),
        scopes: Vec::new(),
        redirect_ports: Vec::new(),
        proxy: None,
        proxy_script: None,
        ca_file: None,
    }
}

fn environment(variables: &[(&str, &str)]) -> Environment {
    let variables: HashMap<_, _> = variables.iter().copied().collect();
    Environment::read(|name| variables.get(name).map(Into::into))
}

fn through(proxy: &str) -> Step {
    Step::Through(Proxy::parse(proxy).unwrap())
}

fn manual(proxy: &str) -> Method {
    Method::Manual { proxy: Proxy::parse(proxy), bypass: bypass::from_variable("") }
}

async fn route_on(system: &Arc<StandIn>, domain: &str) -> Route {
    let connection = connection(domain);
    let clock = Arc::new(MovableClock::default());
    let chooser = Chooser::new(&connection, environment(&[]), system.clone(), clock).unwrap();
    let clients = Clients::new(&connection, Patience::default().connect).unwrap();
    chooser.route_to(&connection.domain.at(["admin", "v1", "Me"]), &clients).await.unwrap()
}

fn script_file(folder: &tempfile::TempDir, text: &str) -> ScriptPlace {
    let path = folder.path().join("wpad.dat");
    std::fs::write(&path, text).unwrap();
    ScriptPlace::parse(path.to_str().unwrap()).unwrap()
}

#[tokio::test]
async fn detection_comes_first_and_sees_only_the_origin() {
    let found = Detected::Steps(vec![through("found.test:80"), Step::Direct]);
    let system = Arc::new(StandIn::new(vec![Method::Detect, manual("manual.test:80")], found));
    let route = route_on(&system, SITE).await;
    assert_eq!(route.source, Source::Detection { system: "Test" });
    assert_eq!(route.steps, [through("found.test:80"), Step::Direct]);
    assert_eq!(*locked(&system.calls), ["settings".to_owned(), format!("detect {SITE}/")]);
}

#[tokio::test]
async fn a_detected_script_is_run_and_a_broken_one_is_passed_over() {
    let folder = tempfile::tempdir().unwrap();
    for (script, expected) in [
        ("function FindProxyForURL() { return 'PROXY found.test:80' }", "found.test:80"),
        ("<html>Guest Wi-Fi</html>", "manual.test:80"),
    ] {
        let found = Detected::Script(script_file(&folder, script));
        let system = Arc::new(StandIn::new(vec![Method::Detect, manual("manual.test:80")], found));
        assert_eq!(route_on(&system, SITE).await.steps, [through(expected)]);
    }
}

#[tokio::test]
async fn when_nothing_is_detected_the_systems_script_decides_and_else_nothing() {
    let script = ScriptPlace::parse("/no/such/script.pac").unwrap();
    let methods = vec![Method::Detect, Method::Script(script.clone()), manual("manual.test:80")];
    let system = Arc::new(StandIn {
        script_answer: Some(vec![through("scripted.test:80")]),
        ..StandIn::new(methods, Detected::Nothing)
    });
    let route = route_on(&system, SITE).await;
    assert_eq!(route.source, Source::SystemScript { system: "Test", script });
    assert_eq!(route.steps, [through("scripted.test:80")]);

    let system = Arc::new(StandIn::new(vec![Method::Detect], Detected::Nothing));
    let route = route_on(&system, SITE).await;
    assert_eq!(
        (route.source, route.steps, route.setback),
        (Source::Nothing, vec![Step::Direct], None)
    );
}

#[tokio::test]
async fn nothing_is_detected_unless_the_system_has_that_turned_on() {
    let found = || Detected::Steps(vec![through("found.test:80")]);
    let system = Arc::new(StandIn::new(Vec::new(), found()));
    assert_eq!(route_on(&system, SITE).await.steps, [Step::Direct]);
    assert_eq!(system.count("detect"), 0);

    for loopback in ["http://127.0.0.1:8080", "https://localhost:8443"] {
        let system = Arc::new(StandIn::new(vec![Method::Detect], found()));
        assert_eq!(route_on(&system, loopback).await.steps, [Step::Direct]);
        assert_eq!(system.count(""), 0);
    }
}

/// A proxy that refuses every tunnel with this status, by which a test can tell who was asked.
fn refusing_proxy(status: u16) -> String {
    use std::io::{BufRead, BufReader, Write};
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap().to_string();
    std::thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            BufReader::new(&stream).lines().map_while(Result::ok).find(String::is_empty);
            write!(stream, "HTTP/1.1 {status} No\r\nContent-Length: 0\r\n\r\n").unwrap();
        }
    });
    address
}

#[tokio::test]
async fn after_a_failure_the_system_is_asked_again() {
    let (office, home) = (refusing_proxy(403), refusing_proxy(451));
    let system = Arc::new(StandIn::new(vec![manual(&office)], Detected::Nothing));
    let (connection, clock) = (connection(SITE), Arc::new(MovableClock::default()));
    let chooser = Chooser::new(&connection, environment(&[]), system.clone(), clock.clone());
    let transport =
        Transport::new(&connection, chooser.unwrap(), clock, Patience::default()).unwrap();
    let refusal = async || {
        let request = transport.request(reqwest::Method::GET, SITE.parse().unwrap());
        transport.execute(request.build().unwrap()).await.err().unwrap().detail.unwrap()
    };
    assert!(refusal().await.contains("answered 403"));
    *locked(&system.methods) = vec![manual(&home)];
    assert!(refusal().await.contains("answered 451"));
    assert_eq!(system.count("settings"), 2);
}

#[test]
fn no_proxy_takes_the_forms_of_curl_go_and_windows() {
    let exempts = |list, site: &str| {
        environment(&[("no_proxy", list)]).exception_for(&site.parse().unwrap()).is_some()
    };
    for list in [
        "*",
        "id.example.test",
        "ID.Example.Test",
        "example.test",
        ".example.test",
        ".id.example.test",
        "*.example.test",
        "id.*",
        "id.example.test:8443",
        "example.test.",
        "other.test example.test",
        "other.test, example.test",
        "other.test;<local>;example.test",
        "\"other.test,example.test\"",
        "not a / host,example.test",
        "https://id.example.test/",
    ] {
        assert!(exempts(list, SITE), "{list}");
    }
    for list in ["ample.test", "id.example.test:443", "*.id.example.test", "<local>", ".", "10.*"] {
        assert!(!exempts(list, SITE), "{list}");
    }
    for list in ["*", "10.1.2.3", "10.1.2.3:443", "10.0.0.0/8", "10.*", "10.1.*.*"] {
        assert!(exempts(list, "https://10.1.2.3"), "{list}");
        assert_eq!(exempts(list, "https://110.1.2.3"), list == "*", "{list}");
    }
    for list in ["fd00::1", "[fd00::1]", "[fd00::1]:443", "fd00::/8"] {
        assert!(exempts(list, "https://[fd00::1]"), "{list}");
    }
}

#[test]
fn proxy_override_is_read_as_edge_reads_it() {
    let exempts = |list, site: &str| bypass::from_windows(list).matches_url(&site.parse().unwrap());
    for list in ["*.example.test", "<local>; .example.test", "id.*", "https://id.example.test"] {
        assert!(exempts(list, SITE), "{list}");
    }
    // Here a bare name does not cover the names under it.
    assert!(!exempts("example.test;<local>", SITE));
    assert!(exempts("<local>", "https://intranet"));
    assert!(exempts("other.test;10.0.0.0/8", "https://10.1.2.3"));
}

#[test]
fn windows_names_the_protocol_that_is_carried_and_not_the_proxys_own() {
    for (servers, expected) in [
        ("p.test:8080", Some("http://p.test:8080")),
        ("http=other.test:80;https=p.test:8080", Some("http://p.test:8080")),
        ("socks=p.test:1081", Some("socks4://p.test:1081")),
        ("http=p.test:8080", None),
    ] {
        let method = Method::of(&proxy_watch::parse::windows_manual(servers, "")).unwrap();
        let proxy = method.map(|method| match method {
            Method::Manual { proxy, .. } => proxy.unwrap().to_string(),
            other => panic!("{other:?}"),
        });
        assert_eq!(proxy.as_deref(), expected, "{servers}");
    }
}
