//! Signing in to squid: with a password, and as the logged-in user.

use std::sync::{Arc, Mutex};

use tokio::io::{AsyncBufReadExt, AsyncWriteExt, BufReader};

use super::{
    office::{DOMAIN_HOST, Office, PROXIED, tls_server},
    servers::{Kdc, PASSWORD, REALM, Squid, SquidFolder, USER},
};

#[tokio::test]
async fn squid_takes_a_password_by_basic() {
    let office = Office::new().await;
    let folder = SquidFolder::new();
    let basic = folder.basic(&office, &[(USER, PASSWORD)]).await;
    let squid = Squid::start(&office, folder, &basic).await;
    let address = &squid.server.address;

    office.configure(&format!("proxy = '{address}'"));
    office.doctor(&[]).await.expect_remedy("proxy proxy-credentials", "no user name and password");
    office.configure(&format!("proxy = '{USER}:wrong-secret@{address}'"));
    office.doctor(&[]).await.expect_remedy("proxy proxy-credentials", "refused the user name");
    assert_eq!(office.computer.bed.domain.requests(), []);

    office.configure(&format!("proxy = '{USER}:{PASSWORD}@{address}'"));
    office.use_the_account(&[]).await;
    squid.expect_tunnel_for(USER).await;
    let route = format!("The proxy setting chose http://{address}; signed in with a password");
    office.doctor(&[]).await.expect_route(PROXIED, &route);
}

#[tokio::test]
async fn an_awkward_variable_is_used_as_it_was_meant() {
    let office = Office::new().await;
    let folder = SquidFolder::new();
    let logins = [
        (r"corp\ada", "secret"),
        ("at", "x@secret2026"),
        ("caret", "secret^1"),
        ("umlaut", "secretä"),
        ("marks", "secret/#?%:+ x"),
    ];
    let basic = folder.basic(&office, &logins).await;
    let squid = Squid::start(&office, folder, &basic).await;
    let address = &squid.server.address;
    let mut values =
        logins.map(|(user, password)| format!("http://{user}:{password}@{address}")).to_vec();
    values.extend([
        format!("http://corp%5Cada:%73ecret@{address}/"),
        format!("http://caret:secret^1@{address} "),
        format!("\"http://caret:secret^1@{address}\""),
        format!("'caret:secret^1@{address}'"),
    ]);
    let route =
        format!("The variable HTTPS_PROXY chose http://{address}; signed in with a password");
    for value in &values {
        office.doctor(&[("HTTPS_PROXY", value)]).await.expect_route(PROXIED, &route);
    }
}

#[tokio::test]
async fn squid_takes_the_logged_in_user_by_kerberos() {
    let office = Office::new().await;
    let kdc = Kdc::start(&office).await;
    let folder = SquidFolder::new();
    let negotiate = kdc.negotiate(&folder);
    let squid = Squid::start(&office, folder, &negotiate).await;
    let address = &squid.server.address;

    // A password is of no use here, so the advice must not be to add one.
    office.configure(&format!("proxy = '{USER}:{PASSWORD}@{address}'"));
    let no_ticket = office.doctor(&kdc.variables()).await;
    no_ticket.expect_remedy("proxy proxy-sign-in", "Negotiate: No credentials were supplied");
    assert!(!no_ticket.remedy.contains("password"), "{no_ticket:?}");

    kdc.log_in(&office).await;
    office.configure(&format!("proxy = '{address}'"));
    office.use_the_account(&kdc.variables()).await;
    squid.expect_tunnel_for(&format!("{USER}@{REALM}")).await;
    let route = format!("The proxy setting chose http://{address}; signed in with Kerberos");
    office.doctor(&kdc.variables()).await.expect_route(PROXIED, &route);
}

#[tokio::test]
async fn a_proxy_that_offers_only_ntlm_is_named_as_such() {
    let office = Office::new().await;
    let ntlm = "auth_param ntlm program /usr/lib/squid/ntlm_fake_auth";
    let squid = Squid::start(&office, SquidFolder::new(), ntlm).await;
    office.configure(&format!("proxy = '{USER}:{PASSWORD}@{}'", squid.server.address));
    office
        .doctor(&[])
        .await
        .expect_remedy("proxy proxy-sign-in", "it offers NTLM; NTLM: only Windows");
}

#[tokio::test]
async fn a_site_gets_no_credentials_even_when_it_asks() {
    let office = Office::new().await;
    let kdc = Kdc::start(&office).await;
    kdc.log_in(&office).await;
    let folder = SquidFolder::new();
    let schemes = kdc.negotiate(&folder) + &folder.basic(&office, &[(USER, PASSWORD)]).await;
    let squid = Squid::start(&office, folder, &schemes).await;

    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let site = format!("https://{DOMAIN_HOST}:{}", listener.local_addr().unwrap().port());
    let heard = Arc::new(Mutex::new(Vec::new()));
    let (tls, lines_heard) = (tls_server(&office.computer), heard.clone());
    tokio::spawn(async move {
        while let Ok((stream, _)) = listener.accept().await {
            let mut lines = BufReader::new(tls.accept(stream).await.unwrap()).lines();
            while let Some(line) = lines.next_line().await.unwrap().filter(|line| !line.is_empty())
            {
                lines_heard.lock().unwrap().push(line.to_lowercase());
            }
            let challenge = "HTTP/1.1 407 Who\r\nProxy-Authenticate: Negotiate\r\n\
                             WWW-Authenticate: Negotiate\r\nContent-Length: 0\r\n\r\n";
            lines.get_mut().write_all(challenge.as_bytes()).await.unwrap();
        }
    });

    let variables = [&kdc.variables()[..], &[("SELFDESK_DOMAIN", site.as_str())]].concat();
    for login in [String::new(), format!("{USER}:{PASSWORD}@")] {
        office.configure(&format!("proxy = '{login}{}'", squid.server.address));
        assert!(office.doctor(&variables).await.route.contains("signed in with"));
    }
    let heard = heard.lock().unwrap();
    assert_eq!(heard.iter().filter(|line| line.starts_with("get ")).count(), 2);
    assert!(!heard.iter().any(|line| line.contains("authorization")), "{heard:?}");
}
