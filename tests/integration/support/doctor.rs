//! The connection doctor on the demo domain.

use selfdesk_demo::Persona;
use serde_json::json;

use crate::{
    account::window::{Window, assert_has},
    harness::TestBed,
};

/// Each check that did not pass, as `name outcome code`.
async fn remarks(window: &Window) -> Vec<String> {
    let checks = window.ok("doctor", json!({})).await;
    let others = checks.as_array().unwrap().iter().filter(|check| check["outcome"] != "pass");
    let name = |check: &serde_json::Value| {
        if check["subject"].is_null() { check["name"].clone() } else { check["subject"].clone() }
    };
    let remarks = others
        .map(|check| format!("{} {} {}", name(check), check["outcome"], check["error"]["code"]));
    // Plain HTTP to an address on loopback has no use for these.
    let idle = ["proxy skipped", "name-lookup skipped", "tls skipped"];
    remarks
        .map(|remark| remark.replace('"', "").replace(" null", ""))
        .filter(|remark| !idle.contains(&remark.as_str()))
        .collect()
}

#[tokio::test]
async fn it_names_each_refused_endpoint_and_only_reads() {
    let window = Window::open(Persona::Developer).await;
    let before = window.stored();
    assert_eq!(remarks(&window).await, [""; 0]);
    window.bed.domain.switch(|switches| {
        switches.refused_endpoints = vec!["MyDevices".into(), "MyRequestableGroups".into()]
    });
    assert_eq!(
        remarks(&window).await,
        ["MyDevices fail not-permitted", "MyRequestableGroups fail not-permitted"]
    );
    window.bed.domain.switch(|switches| switches.refused_endpoints = vec!["Me".into()]);
    assert_eq!(remarks(&window).await, ["Me fail not-permitted"]);
    assert_eq!((window.writes(), window.stored()), (json!([]), before));
}

#[tokio::test]
async fn it_says_what_is_wrong_on_this_computer() {
    let window = Window::signed_out(TestBed::new(Persona::Healthy).await).await;
    assert_eq!(remarks(&window).await, ["session skipped sign-in-needed"]);
    window.sign_in(false).await.unwrap();
    window.bed.domain.end_sessions();
    window.bed.clock.advance(7200);
    *window.bed.keys.failure.lock().unwrap() = Some(selfdesk_core::ErrorCode::KeyringLocked);
    assert_eq!(
        remarks(&window).await,
        ["clock fail clock-wrong", "keyring fail keyring-locked", "session fail session-ended"]
    );
}

#[tokio::test]
async fn broken_settings_skip_the_rest() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.configure("tray = maybe");
    let window = Window::signed_out(bed).await;
    let checks = window.ok("doctor", json!({})).await;
    assert_has(
        &checks[0],
        json!({ "name": "settings", "outcome": "fail", "error": { "code": "invalid-config" } }),
    );
    assert!(checks.as_array().unwrap()[1..].iter().all(|check| check["outcome"] == "skipped"));
    assert_eq!(window.requests(), []);
}
