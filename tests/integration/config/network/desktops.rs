//! The proxy settings of GNOME, through its real `gsettings` and dconf, and of KDE.

use super::{
    office::{DIRECT, Office, PROXIED, PROXY_HOST},
    scripts::{returning, serve},
    servers::{Server, Squid, SquidFolder, USER, dead_proxy},
};
use crate::harness::Ran;

const GNOME: &[(&str, &str)] = &[("XDG_CURRENT_DESKTOP", "ubuntu:GNOME")];
const KDE: &[(&str, &str)] = &[("XDG_CURRENT_DESKTOP", "KDE")];

/// Each setting is a section of `org.gnome.system.proxy`, a key and a value.
async fn set_in_gnome(office: &Office, settings: &[(&str, &str, &str)]) {
    for (section, key, value) in settings {
        // Writing takes dconf's service, which the computer's own bus does not start.
        let mut gsettings = office.computer.program("dbus-run-session");
        gsettings.args([
            "gsettings",
            "set",
            &format!("org.gnome.system.proxy{section}"),
            key,
            value,
        ]);
        Ran::of(gsettings.env("LC_ALL", "C.UTF-8")).await.expect(0);
    }
}

#[tokio::test]
async fn gnomes_manual_proxy_its_password_and_its_exceptions_are_followed() {
    let office = Office::new().await;
    office.doctor(GNOME).await.expect_route(DIRECT, "");

    let folder = SquidFolder::new();
    let basic = folder.basic(&office, &[(USER, r"it's-%41-sécret\secret")]).await;
    let squid = Squid::start(&office, folder, &basic).await;
    let settings = [
        ("", "mode", "manual"),
        (".http", "host", PROXY_HOST),
        (".https", "host", PROXY_HOST),
        (".https", "port", &squid.server.port.to_string()),
        (".http", "use-authentication", "true"),
        (".http", "authentication-user", USER),
        (".http", "authentication-password", r#""it's-%41-sécret\\secret""#),
    ];
    set_in_gnome(&office, &settings).await;
    office.use_the_account(GNOME).await;
    let route =
        format!("GNOME settings chose http://{}; signed in with a password", squid.server.address);
    office.doctor(GNOME).await.expect_route(PROXIED, &route);

    let (_held, dead) = dead_proxy();
    assert_eq!(
        office.verdict(&[GNOME[0], ("HTTPS_PROXY", &dead)]).await,
        "proxy proxy-unreachable"
    );
    office.doctor(KDE).await.expect_route(DIRECT, "");

    set_in_gnome(&office, &[("", "ignore-hosts", "['localhost', '*.selfdesk.test']")]).await;
    office.doctor(GNOME).await.expect_route(DIRECT, "GNOME settings chose a direct connection");
}

#[tokio::test]
async fn gnomes_script_and_its_socks_proxy_are_followed() {
    let office = Office::new().await;
    let socks = Server::socks5(&office, &[]).await;
    let script = serve(returning(&format!("SOCKS5 {}", socks.address))).await + "/proxy.pac";
    set_in_gnome(&office, &[("", "autoconfig-url", &script), ("", "mode", "auto")]).await;
    let route =
        format!("PAC script at {script}, from GNOME settings, chose socks5://{}", socks.address);
    office.doctor(GNOME).await.expect_route(PROXIED, &route);

    let port = socks.port.to_string();
    let manual =
        [("", "mode", "manual"), (".socks", "host", PROXY_HOST), (".socks", "port", &port)];
    set_in_gnome(&office, &manual).await;
    let route = format!("GNOME settings chose socks5://{}", socks.address);
    office.doctor(GNOME).await.expect_route(PROXIED, &route);

    set_in_gnome(&office, &[("", "mode", "none")]).await;
    office.doctor(GNOME).await.expect_route(DIRECT, "");
}

#[tokio::test]
async fn kdes_manual_proxy_its_exceptions_and_its_script_are_followed() {
    let office = Office::new().await;
    let proxy = Server::tinyproxy(&office, "").await;
    let set =
        |lines: &str| office.write(".config/kioslaverc", format!("[Proxy Settings]\n{lines}\n"));
    // KDE parts the port from the host with a space.
    let manual = format!("ProxyType=1\nhttpsProxy=http://{PROXY_HOST} {}", proxy.port);
    set(&manual);
    let route = format!("KDE settings chose http://{}", proxy.address);
    office.doctor(KDE).await.expect_route(PROXIED, &route);
    office.doctor(GNOME).await.expect_route(DIRECT, "");

    set(&format!("{manual}\nNoProxyFor=localhost,.selfdesk.test"));
    office.doctor(KDE).await.expect_route(DIRECT, "KDE settings chose a direct connection");
    set(&format!("{manual}\nNoProxyFor=localhost,.selfdesk.test\nReversedException=true"));
    office.doctor(KDE).await.expect_route(PROXIED, &route);

    let script = office.write("proxy.pac", returning(&format!("PROXY {}", proxy.address)));
    set(&format!("ProxyType=2\nProxy Config Script=file://{script}"));
    let route =
        format!("PAC script at {script}, from KDE settings, chose http://{}", proxy.address);
    office.doctor(KDE).await.expect_route(PROXIED, &route);
}
