//! Commands that overlap, and settings that change under a running app.

use selfdesk_core::ErrorCode;
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use crate::{
    account::window::{Window, assert_has, assert_refused},
    harness::{ME, TestBed},
};

#[tokio::test]
async fn a_change_that_ends_late_leaves_the_open_screen_its_data() {
    let window = Window::open(Persona::Expiring).await;
    window.go("profile").await;
    let resend = window.change(json!({ "kind": "resend-verification", "index": 0 }));
    let path = "/admin/v1/MeEmailVerifier";
    let (sent, ()) = window.bed.overtake(path, resend, window.go("access"), || false).await;
    sent.unwrap();
    assert_eq!(window.account()["access"]["apps"].as_array().map(Vec::len), Some(4));
}

#[tokio::test]
async fn the_report_that_is_saved_is_the_one_that_is_shown() {
    let window = Window::open(Persona::Healthy).await;
    let file = window.bed.home.path().join("report.json");
    *window.bed.desktop.chosen.lock().unwrap() = Some(file.clone());
    window.ok("report", json!({ "full": false })).await;
    // The account is old, so the full report waits for a refresh. The masked one is asked for meanwhile.
    window.bed.clock.advance(120);
    let full = window.ok("report", json!({ "full": true }));
    let masked = async {
        window.bed.clock.advance(-120);
        window.ok("report", json!({ "full": false })).await
    };
    let (full, masked) = window.bed.overtake(ME, full, masked, || true).await;

    let saved = async |request: Value| {
        assert_eq!(window.ok("save_report", request).await, true);
        json!(std::fs::read_to_string(&file).unwrap().trim_end())
    };
    assert_eq!(saved(json!({})).await, masked["json"]);
    for shown in [full, masked] {
        assert_eq!(saved(json!({ "number": shown["number"] })).await, shown["json"]);
    }
}

fn favourite(window: &Window) -> Value {
    json!({ "kind": "favourite-app", "id": window.stored().apps[1]["id"], "favourite": true })
}

#[tokio::test]
async fn a_pushed_policy_holds_from_the_next_refresh() {
    let window = Window::open(Persona::Healthy).await;
    window.bed.set_policy("allow_editing = false\nkeep_last_seen = false");
    window.refresh().await;
    assert_eq!(window.account()["offers"]["any"], "policy");
    assert_refused(window.change(favourite(&window)).await, ErrorCode::BlockedByPolicy, "");
    assert_eq!(window.writes(), json!([]));
    assert!(window.bed.stored_session().await.unwrap()["memory"]["lastSeen"].is_null());

    window.bed.set_policy("");
    window.refresh().await;
    window.change(favourite(&window)).await.unwrap();
}

#[tokio::test]
async fn what_settings_shows_is_what_is_in_force() {
    let window = Window::open(Persona::Healthy).await;
    window.bed.set_policy("allow_editing = false");
    window
        .ok("set_preference", json!({ "preference": { "key": "language", "value": "de" } }))
        .await;
    assert_refused(window.change(favourite(&window)).await, ErrorCode::BlockedByPolicy, "");

    window.bed.browse_as(None);
    let callback_page = async {
        let link =
            crate::harness::eventually("the link", async || window.app.view().sign_in_link).await;
        let domain = window.bed.domain.clone();
        let page =
            crate::harness::FakeBrowser::sign_in(domain, Persona::Healthy, link.parse().unwrap());
        page.await.unwrap().text().await.unwrap()
    };
    let (signed_in, page) = tokio::join!(window.sign_in(true), callback_page);
    signed_in.unwrap();
    assert!(page.contains("lang=\"de\""), "{page}");
}

#[tokio::test]
async fn a_policy_that_cannot_be_read_stops_changes_and_keeps_the_session() {
    for before in ["", "allow_editing = true"] {
        let bed = TestBed::new(Persona::Healthy).await;
        bed.set_policy(before);
        let window = Window::on(bed).await;
        window.bed.set_policy("allow_editing = ");
        window.refresh().await;
        assert_has(
            &window.view(),
            json!({ "standing": "live", "notice": { "code": "invalid-policy" } }),
        );
        assert_refused(window.change(favourite(&window)).await, ErrorCode::BlockedByPolicy, "");

        window.bed.set_policy(before);
        window.refresh().await;
        assert_has(
            &window.view(),
            json!({ "notice": null, "account": { "offers": { "any": null } } }),
        );
    }
}

#[tokio::test]
async fn a_policy_that_names_another_domain_opens_that_one() {
    let window = Window::open(Persona::Healthy).await;
    let other = TestBed::new(Persona::Healthy).await;
    window.bed.set_policy(&format!("domain = '{}'", other.domain.url()));
    window.refresh().await;
    assert_has(&window.view(), json!({ "stage": "signed-out", "account": null }));
    assert_eq!(window.requests(), []);
}
