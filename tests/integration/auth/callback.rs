//! The loopback listener's guards.

use selfdesk_core::{ErrorCode, auth::bind_first_free, client::Standing};
use selfdesk_demo::Persona;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

use super::browser::{callback_port, parameters, waiting_sign_in};
use crate::harness::{FakeBrowser, TOKEN, TestBed, code_of, eventually};

async fn connect(port: u16) -> TcpStream {
    TcpStream::connect(("127.0.0.1", port)).await.unwrap()
}

/// The whole reply, which ends only when the listener closes the connection.
async fn exchange(mut connection: TcpStream, request: &str, host: &str) -> String {
    let head = format!("{request} HTTP/1.1\r\nHost: {host}\r\n\r\n");
    let mut reply = String::new();
    connection.write_all(head.as_bytes()).await.unwrap();
    connection.read_to_string(&mut reply).await.unwrap();
    reply
}

#[tokio::test]
async fn it_listens_on_loopback_only() {
    let address = bind_first_free(&[0]).await.unwrap().local_addr().unwrap();
    assert_eq!(address.ip().to_string(), "127.0.0.1");
}

#[tokio::test]
async fn strays_are_ignored_and_the_wait_goes_on() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.app().await;
    let (link, outcome) = waiting_sign_in(&bed, &app).await;
    let (port, state) = (callback_port(&link), &parameters(&link)["state"]);
    let ours = format!("127.0.0.1:{port}");
    let right = format!("/callback?code=stray&state={state}");

    let _idle_preconnect = connect(port).await;
    drop(connect(port).await);
    connect(port).await.write_all(b"\x16\x03\x01 not HTTP").await.unwrap();
    for (request, host) in [
        ("GET /favicon.ico".into(), ours.clone()),
        ("GET /callback".into(), ours.clone()),
        ("GET /callback?code=stray".into(), ours.clone()),
        ("GET /callback?code=stray&state=".into(), ours.clone()),
        ("GET /callback?code=stray&state=wrong".into(), ours.clone()),
        ("GET /callback?error=access_denied&state=wrong".into(), ours.clone()),
        (format!("GET /callback?state={state}"), ours.clone()),
        (format!("GET {right}&state=wrong"), ours.clone()),
        (format!("GET {right}&state={state}"), ours.clone()),
        (format!("GET {right}&code=second"), ours.clone()),
        (format!("GET {right}&iss=https://other.example"), ours.clone()),
        (format!("GET /other?code=stray&state={state}"), ours.clone()),
        (format!("POST {right}"), ours.clone()),
        (format!("GET {right}"), format!("rebound.example:{port}")),
        (format!("GET {right}"), format!("{ours}\r\nHost: rebound.example")),
    ] {
        let reply = exchange(connect(port).await, &request, &host).await;
        assert!(reply.starts_with("HTTP/1.1 40"), "{request} to {host}: {reply:.30}");
    }
    assert_eq!(bed.requests_to(TOKEN), []);

    let page = FakeBrowser::sign_in(bed.domain.clone(), Persona::Healthy, link).await.unwrap();
    assert!(page.text().await.unwrap().contains("You can close this tab"));
    outcome.await.unwrap().unwrap();
    assert_eq!(app.view().standing, Standing::Live);
}

#[tokio::test]
async fn a_state_works_once() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.app().await;
    let (first, outcome) = waiting_sign_in(&bed, &app).await;
    let page = FakeBrowser::sign_in(bed.domain.clone(), Persona::Healthy, first).await.unwrap();
    outcome.await.unwrap().unwrap();

    let (second, _waiting) = waiting_sign_in(&bed, &app).await;
    let mut replay = page.url().clone();
    replay.set_port(Some(callback_port(&second))).unwrap();
    assert_eq!(FakeBrowser::http().get(replay).send().await.unwrap().status(), 400);
    assert!(app.view().signing_in);
}

#[tokio::test]
async fn the_page_repeats_nothing_and_leads_nowhere() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.app().await;
    let (link, outcome) = waiting_sign_in(&bed, &app).await;
    let (port, state) = (callback_port(&link), &parameters(&link)["state"]);
    let request = format!(
        "GET /callback?error=access_denied&error_description=MARK&redirect_uri=https://MARK&state={state}"
    );
    let reply = exchange(connect(port).await, &request, &format!("127.0.0.1:{port}")).await;

    assert_eq!(code_of(outcome.await.unwrap()), Some(ErrorCode::SignInDenied));
    for wanted in
        ["didn’t finish", "referrer-policy: no-referrer", "no-store", "default-src 'none'"]
    {
        assert!(reply.contains(wanted), "{wanted}");
    }
    for unwanted in ["MARK", state, "location:", "href=", "src="] {
        assert!(!reply.contains(unwanted), "{unwanted}");
    }
}

#[tokio::test]
async fn login_logout_login_leaves_the_browser_no_stale_connection() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.app().await;
    for _ in 0..2 {
        let (link, outcome) = waiting_sign_in(&bed, &app).await;
        let mut spare = connect(callback_port(&link)).await;
        let page = FakeBrowser::sign_in(bed.domain.clone(), Persona::Healthy, link).await.unwrap();
        assert_eq!(page.headers()["connection"], "close");
        outcome.await.unwrap().unwrap();
        let mut closed = async || spare.read(&mut [0]).await.unwrap_or(0) == 0;
        eventually("the spare connection to close", async || closed().await.then_some(())).await;
        app.sign_out().await.unwrap();
    }
}
