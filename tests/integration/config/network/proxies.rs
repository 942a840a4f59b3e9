//! A proxy that the settings or the environment name.

use tokio::{
    io::copy_bidirectional,
    net::{TcpListener, TcpStream},
};

use super::{
    office::{DIRECT, Office, PROXIED, PROXY_HOST, tls_server},
    servers::{PASSWORD, Server, USER, dead_proxy},
};
use crate::harness::{DISCOVERY, Ran, reply};

async fn tinyproxy_with_a_password(office: &Office) -> Server {
    Server::tinyproxy(office, &format!("BasicAuth {USER} {PASSWORD}")).await
}

#[tokio::test]
async fn sign_in_and_me_work_through_a_proxy_with_a_private_authority() {
    let office = Office::new().await;
    let mut tinyproxy = tinyproxy_with_a_password(&office).await;
    let address = tinyproxy.address.clone();
    let proxy = format!("proxy = 'http://{USER}:{PASSWORD}@{address}'");
    let login = async || Ran::of(&mut office.command("login --no-browser", &[])).await;

    office.configure_only(&proxy);
    login().await.expect_remark(1, "authority that this computer doesn’t trust");
    assert_eq!(office.verdict(&[]).await, "proxy pass, tls unknown-authority");
    // tinyproxy answers a wrong password with 401 and not 407.
    for wrong_login in ["", "ada:wrong-secret@"] {
        office.configure(&format!("proxy = '{wrong_login}{address}'"));
        login().await.expect_remark(1, "proxy wants a user name and password");
        assert_eq!(office.verdict(&[]).await, "proxy proxy-credentials");
    }
    assert_eq!(office.computer.bed.domain.requests(), []);

    office.configure(&proxy);
    office.use_the_account(&[]).await;
    assert_eq!(office.verdict(&[]).await, PROXIED);

    tinyproxy.stop().await;
    office.doctor(&[]).await.expect_remedy("proxy proxy-unreachable", "Connection refused");
}

#[tokio::test]
async fn the_environments_proxy_and_its_exceptions_are_followed() {
    let office = Office::new().await;
    let tinyproxy = tinyproxy_with_a_password(&office).await;
    let bare = format!("http://{}", tinyproxy.address);
    let good = format!("http://{USER}:{PASSWORD}@{}", tinyproxy.address);
    assert_eq!(office.verdict(&[("HTTPS_PROXY", &good)]).await, PROXIED);
    assert_eq!(office.verdict(&[("https_proxy", &bare)]).await, "proxy proxy-credentials");
    assert_eq!(office.verdict(&[("HTTPS_PROXY", ""), ("https_proxy", &good)]).await, PROXIED);
    assert_eq!(office.verdict(&[("all_proxy", &good)]).await, PROXIED);
    let exceptions = format!("other.test {}", office.url.trim_start_matches("https://"));
    let variables = [("HTTPS_PROXY", bare.as_str()), ("NO_PROXY", ""), ("no_proxy", &exceptions)];
    let route = "The variable no_proxy chose a direct connection";
    office.doctor(&variables).await.expect_route(DIRECT, route);

    office.configure(&format!("proxy = '{}'", good.replace('-', "%2D")));
    assert_eq!(office.verdict(&[("HTTPS_PROXY", &bare)]).await, PROXIED);
    assert_eq!(office.verdict(&[("no_proxy", ".selfdesk.test")]).await, DIRECT);
}

#[tokio::test]
async fn a_variable_that_cannot_be_used_is_named() {
    let office = Office::new().await;
    for (value, cause) in [
        ("ftp://ada:secret@proxy.selfdesk.test", "https_proxy must start with http://"),
        ("http://ada:secret@proxy.selfdesk.test:port", "https_proxy must be like"),
        ("http://ada:secret", "https_proxy must be like"),
        ("http://proxy.selfdesk.test/proxy.pac", "belongs in proxy_script"),
    ] {
        office.doctor(&[("https_proxy", value)]).await.expect_remedy("proxy invalid-proxy", cause);
        let mut login = office.command("login --no-browser", &[("https_proxy", value)]);
        Ran::of(&mut login).await.expect_remark(2, cause);
    }
    assert_eq!(office.computer.bed.domain.requests(), []);
}

#[tokio::test]
async fn a_plain_http_domain_never_uses_a_proxy() {
    let office = Office::new().await;
    let (_held, dead) = dead_proxy();
    let script =
        office.write("all.pac", format!("function FindProxyForURL() {{ return 'PROXY {dead}' }}"));
    office.computer.bed.domain.clear_faults();
    for settings in
        [String::new(), format!("proxy = '{dead}'"), format!("proxy_script = '{script}'")]
    {
        office.computer.bed.configure(&settings);
        let variables =
            [("ALL_PROXY", dead.as_str()), ("http_proxy", &dead), ("HTTPS_PROXY", "ftp://x")];
        office.doctor(&variables).await.expect_route("discovery pass", "");
    }
}

#[tokio::test]
async fn socks5_works_with_and_without_a_password() {
    let office = Office::new().await;
    let mut open = Server::socks5(&office, &[]).await;
    office.configure(&format!("proxy = 'socks5://{}'", open.address));
    office.use_the_account(&[]).await;
    let route = format!("The proxy setting chose socks5://{}", open.address);
    office.doctor(&[]).await.expect_route(PROXIED, &route);
    open.stop().await;
    assert_eq!(office.verdict(&[]).await, "proxy proxy-unreachable");

    let guarded = Server::socks5(&office, &["-u", USER, "-P", PASSWORD]).await;
    for (login, verdict) in [
        ("", "proxy proxy-credentials"),
        ("ada:wrong-secret@", "proxy proxy-credentials"),
        (&format!("{USER}:{PASSWORD}@"), PROXIED),
    ] {
        office.configure(&format!("proxy = 'socks5h://{login}{}'", guarded.address));
        assert_eq!(office.verdict(&[]).await, verdict, "{login}");
    }
}

#[tokio::test]
async fn a_proxy_may_itself_speak_tls() {
    let office = Office::new().await;
    let tinyproxy = Server::tinyproxy(&office, "").await;
    let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
    let proxy = format!("proxy = 'https://{PROXY_HOST}:{}'", listener.local_addr().unwrap().port());
    let (tls, behind) = (tls_server(&office.computer), tinyproxy.port);
    tokio::spawn(async move {
        while let Ok((near, _)) = listener.accept().await {
            let handshake = tls.accept(near);
            tokio::spawn(async move {
                let mut far = TcpStream::connect(("127.0.0.1", behind)).await?;
                copy_bidirectional(&mut handshake.await?, &mut far).await
            });
        }
    });
    office.configure(&proxy);
    assert_eq!(office.verdict(&[]).await, PROXIED);
    office.configure_only(&proxy);
    office
        .doctor(&[])
        .await
        .expect_remedy("proxy proxy-unreachable", "TLS to the proxy: issued by");
}

#[tokio::test]
async fn a_portal_a_plain_port_and_a_closed_port_each_get_their_own_verdict() {
    let mut office = Office::new().await;
    let bed = &office.computer.bed;
    bed.domain.clear_faults();
    for status in [200, 511] {
        bed.spoil(DISCOVERY, 1, reply(status, "<!doctype html><h1>Guest Wi-Fi</h1>"));
        assert_eq!(office.verdict(&[]).await, "tls pass, discovery captive-portal");
    }
    let plain_port = bed.domain.url().replace("http:", "https:");
    assert_eq!(office.verdict(&[("SELFDESK_DOMAIN", &plain_port)]).await, "tls tls-failed");
    office.front.take_down().await;
    assert_eq!(office.verdict(&[]).await, "discovery unreachable");
}
