//! PAC scripts, named by `proxy_script`.

use std::{sync::Arc, time::Duration};

use axum::{
    Router,
    body::{Body, Bytes},
    response::Redirect,
    routing::get,
};
use selfdesk_core::net::{Http, Method, Patience};
use tokio::net::TcpListener;

use super::{
    office::{DIRECT, DOMAIN_HOST, Office, PROXIED},
    servers::{Server, dead_proxy},
};
use crate::harness::{DISCOVERY, Ran};

pub fn returning(list: &str) -> String {
    format!("function FindProxyForURL(url, host) {{ return '{list}'; }}")
}

/// Serves the script at `/proxy.pac`, and bad ones beside it. Gives the server's URL.
pub async fn serve(script: String) -> String {
    let endless = || futures_util::stream::repeat(Bytes::from(vec![b' '; 65_536]));
    let endless = move || futures_util::StreamExt::map(endless(), Ok::<_, std::io::Error>);
    let routes = Router::new()
        .route("/proxy.pac", get(async || script))
        .route("/moved.pac", get(async || Redirect::temporary("/proxy.pac")))
        .route("/portal.pac", get(async || "<!doctype html><h1>Guest Wi-Fi</h1>"))
        .route("/endless.pac", get(async move || Body::from_stream(endless())))
        .route("/silent.pac", get(std::future::pending::<()>));
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(axum::serve(listener, routes).into_future());
    url
}

fn use_script(office: &Office, script: impl AsRef<[u8]>) -> String {
    let path = office.write("proxy.pac", script);
    office.configure(&format!("proxy_script = '{path}'"));
    path
}

#[tokio::test]
async fn a_script_chooses_by_name_and_address_and_sees_only_the_origin() {
    let office = Office::new().await;
    let proxy = Server::tinyproxy(&office, "").await;
    let script = format!(
        "function FindProxyForURL(url, host) {{
           var inOffice = isInNet(myIpAddress(), '127.0.0.0', '255.0.0.0') && dnsResolve(host) == '127.0.0.1';
           var isOurs = dnsDomainIs(host, '.selfdesk.test') && shExpMatch(host, 'id.*') && url == '{}/';
           if (inOffice && isOurs) return 'PROXY {}';
           throw new Error('asked about ' + url);
         }}",
        office.url, proxy.address
    );
    let server = serve(script).await;
    office.configure(&format!("proxy_script = '{server}/moved.pac?key=secret'"));
    office.use_the_account(&[]).await;
    let route = format!(
        "PAC script at {server}/moved.pac, from the proxy_script setting, chose http://{}",
        proxy.address
    );
    office.doctor(&[("HTTPS_PROXY", "ftp://overruled")]).await.expect_route(PROXIED, &route);
}

#[tokio::test]
async fn a_list_is_followed_past_a_dead_proxy_but_not_past_a_refusal() {
    let office = Office::new().await;
    let (_held, dead) = dead_proxy();
    let socks = Server::socks5(&office, &[]).await;
    let path =
        use_script(&office, returning(&format!("PROXY {dead}; SOCKS5 {}; DIRECT", socks.address)));
    let chose = format!("PAC script at {path}, from the proxy_script setting, chose");
    let route = format!("{chose} socks5://{}; no answer from http://{dead}", socks.address);
    office.doctor(&[]).await.expect_route(PROXIED, &route);

    use_script(&office, returning(&format!("PROXY {dead}; DIRECT")));
    office.use_the_account(&[]).await;
    let route = format!("{chose} a direct connection; no answer from http://{dead}");
    office.doctor(&[]).await.expect_route(DIRECT, &route);

    use_script(&office, returning(&format!("PROXY {dead}")));
    office.doctor(&[]).await.expect_remedy("proxy proxy-unreachable", &dead);

    let strict = Server::tinyproxy(&office, "ConnectPort 443").await;
    use_script(&office, returning(&format!("PROXY {}; DIRECT", strict.address)));
    let refusal = format!("it answered 403 for {DOMAIN_HOST}");
    office.doctor(&[]).await.expect_remedy("proxy proxy-unreachable", &refusal);
}

#[tokio::test]
async fn a_script_is_read_as_editors_save_it_and_from_a_file_url() {
    let office = Office::new().await;
    let proxy = Server::tinyproxy(&office, "").await;
    let script = format!("// Büro\r\n{}\r\n", returning(&format!("PROXY {}", proxy.address)));
    let marked = format!("\u{feff}{script}");
    for saved in [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        script.chars().map(|letter| u8::try_from(letter).unwrap()).collect(),
    ] {
        let path = office.write("my proxy.pac", saved);
        office.configure(&format!("proxy_script = 'file://{}'", path.replace(' ', "%20")));
        assert_eq!(office.verdict(&[]).await, PROXIED);
    }
}

#[tokio::test]
async fn a_script_that_hangs_is_huge_or_is_broken_is_named_and_nothing_is_sent() {
    let office = Office::new().await;
    let failed = "proxy proxy-script-failed";
    for (script, cause) in [
        ("function FindProxyForURL() { for (;;); }".to_owned(), "it ran for more than 5 s"),
        (returning("DIRECT") + &" ".repeat(1 << 20), "more than 1 MiB"),
        ("function FindProxyForURL( {".into(), "failed to load"),
        (String::new(), "defines no FindProxyForURL"),
        ("function FindProxyForURL() { return FindProxyForURL() + 1; }".into(), "stack"),
        ("function FindProxyForURL() { return new ArrayBuffer(1e9); }".into(), "out of memory"),
        (returning("TUNNEL secret"), "neither DIRECT nor a proxy"),
    ] {
        let path = use_script(&office, script);
        let findings = office.doctor(&[]).await;
        findings.expect_remedy(failed, cause);
        findings.expect_remedy(failed, &path);
    }
    office.configure("proxy_script = '/no/such/proxy.pac'");
    Ran::of(&mut office.command("login --no-browser", &[])).await.expect_remark(1, "no such file");
    office.configure(&format!("proxy_script = '{}/endless.pac'", serve(String::new()).await));
    office.doctor(&[]).await.expect_remedy(failed, "more than 1 MiB");
    assert_eq!(office.computer.bed.domain.requests(), []);
}

#[tokio::test]
async fn a_script_out_of_reach_is_done_without_and_is_blamed_if_that_fails() {
    let mut office = Office::new().await;
    let server = serve(String::new()).await;
    for (name, cause) in [
        ("silent.pac", "no answer within 5 s"),
        ("portal.pac", "a web page answered in place of the script"),
        ("absent.pac", "status 404"),
    ] {
        office.configure(&format!("proxy_script = '{server}/{name}'"));
        office
            .doctor(&[])
            .await
            .expect_route(DIRECT, &format!("Not used: {server}/{name}: {cause}"));
    }
    office.front.take_down().await;
    office.doctor(&[]).await.expect_remedy("proxy proxy-script-unavailable", "status 404");
}

/// One client that lives on, as the watcher's does.
#[tokio::test]
async fn a_running_client_follows_the_computer_from_network_to_network() {
    let office = Office::with_certificate(&Office::issued_for("IP:127.0.0.1")).await;
    let bed = &office.computer.bed;
    let (mut first, second) =
        (Server::tinyproxy(&office, "").await, Server::tinyproxy(&office, "").await);
    // It takes connections and never answers.
    let silent = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let choose = |list: &str| office.write("proxy.pac", returning(list));
    let script = choose(&format!("PROXY 127.0.0.1:{}", first.port));
    let ca_file = office.computer.home().join("ca.pem");
    let settings = format!("ca_file = '{}'\nproxy_script = '{script}'", ca_file.display());
    bed.configure_at(&office.front.url, &settings);
    let connection = bed.sources().settings().unwrap().connection().unwrap();
    let patience = Patience { connect: Duration::from_secs(4), ..bed.patience };
    let http = Http::new(&connection, Arc::clone(&bed.clock) as _, patience).unwrap();
    let url = connection.domain.url().join(DISCOVERY).unwrap();
    // Each request makes a new connection, as one does after a pause.
    let get = async || {
        let request = http.request(Method::GET, url.clone()).header("connection", "close");
        http.send(request).await.map(|reply| reply.status).map_err(|error| error.detail.unwrap())
    };
    assert_eq!(get().await, Ok(200));
    assert_eq!(http.proxy(), Some(format!("http://127.0.0.1:{}", first.port).as_str()));

    // The old proxy is gone, and the very request that finds that out takes the new route.
    first.stop().await;
    choose(&format!("PROXY {}; PROXY 127.0.0.1:{}", silent.local_addr().unwrap(), second.port));
    assert_eq!(get().await, Ok(200));
    assert_eq!(bed.domain.requests().len(), 2);

    // A route that works is kept for a while, and no longer.
    choose("NONSENSE");
    assert_eq!(get().await, Ok(200));
    bed.clock.advance(301);
    assert!(get().await.unwrap_err().contains("neither DIRECT nor a proxy"));
}
