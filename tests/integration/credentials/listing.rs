//! The list, ages, reminders, refusals and settings.

use selfdesk_core::ErrorCode;
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use crate::{
    account::window::{Window, assert_has, assert_refused, column},
    harness::TestBed,
    support::watching::notifications,
};

fn groups(window: &Window) -> Value {
    window.account()["credentials"]["groups"].take()
}

fn old_ones(window: &Window) -> Option<Value> {
    let findings = window.account()["findings"].take();
    findings
        .as_array()
        .unwrap()
        .iter()
        .find(|it| it["code"] == "credential-old")
        .map(|it| it["count"].clone())
}

async fn configured(more: &str) -> Window {
    let bed = TestBed::new(Persona::Developer).await;
    bed.configure(more);
    Window::on(bed).await
}

#[tokio::test]
async fn each_kind_is_listed_with_its_ages_and_slots() {
    let window = Window::open(Persona::Developer).await;
    window.go("credentials").await;
    let groups = groups(&window);
    assert_eq!(column(&groups, "slots"), json!([3, 2, 2, 2, 2, 10]));
    assert_has(
        &groups[0]["items"],
        json!([
            { "name": "Build server", "ageDays": 412, "old": true },
            { "name": "Old laptop", "ageDays": 130, "old": true },
            { "name": "Terraform", "ageDays": 12, "old": false },
        ]),
    );
    assert_eq!(
        column(&window.account()["offers"]["credentials"], "create"),
        json!(["slots-full", "slots-full", null, null, null, "domain"])
    );
    assert_eq!(old_ones(&window), Some(json!(3)));
}

#[tokio::test]
async fn the_reminder_comes_without_the_screen_and_no_start_makes_more_than_four_requests() {
    let mut window = Window::open(Persona::Developer).await;
    for _ in 0..5 {
        window.restart().await;
        assert!(window.requests().len() <= 4);
    }
    assert_eq!(old_ones(&window), Some(json!(3)));
    window.restart().await;
    assert!(
        window.requests().iter().all(|request| !request.path.contains("MyApiKeys")),
        "a date is asked for once"
    );
}

#[tokio::test]
async fn the_settings_move_the_limit_or_hide_everything() {
    for (days, expected) in [(365, Some(json!(1))), (0, None)] {
        let window = configured(&format!("credential_max_age_days = {days}")).await;
        window.go("credentials").await;
        assert_eq!(old_ones(&window), expected);
        // Whoever opens the report goes by the same limit.
        let report = window.write_file("report.json", "");
        *window.bed.desktop.chosen.lock().unwrap() = Some(report);
        window.ok("report", json!({ "full": false })).await;
        window.ok("save_report", json!({})).await;
        window.ok("choose_file", json!({})).await;
        assert_eq!((old_ones(&window), window.view()["file"].is_object()), (expected, true));
    }

    let window = configured("allow_credentials = false").await;
    window.go("credentials").await;
    assert_has(&window.view(), json!({ "screen": "overview", "account": { "credentials": null } }));
    let id = &window.stored().list("MyApiKeys")[0]["id"].clone();
    let delete = json!({ "kind": "delete-credential", "credential": "api-key", "id": id });
    assert_refused(window.change(delete).await, ErrorCode::BlockedByPolicy, "");
    assert_refused(window.call("check_computer", json!({})).await, ErrorCode::BlockedByPolicy, "");
    assert!(window.requests().iter().all(|request| !request.path.contains("Keys")));
}

#[tokio::test]
async fn an_account_that_can_have_none_has_no_screen() {
    assert_eq!(Window::open(Persona::Federated).await.account()["credentials"], Value::Null);
    let older = Window::open(Persona::Healthy).await;
    assert_eq!(column(&groups(&older), "kind"), json!(["api-key", "auth-token"]));
    older.edit(|stored| drop(stored.user.as_object_mut().unwrap().remove("ocid")));
    older.refresh().await;
    assert_eq!(older.account()["credentials"], Value::Null);
}

#[tokio::test]
async fn a_refusal_of_either_form_keeps_the_session_and_shows_what_me_lists() {
    for looks_like_bad_token in [false, true] {
        let window = Window::with(Persona::Developer, |switches| {
            switches.credentials_need_signature = true;
            switches.refusals_look_like_bad_token = looks_like_bad_token;
        })
        .await;
        window.go("credentials").await;
        let fingerprints = column(&json!(window.stored().list("MyApiKeys")), "fingerprint");
        let keys = &groups(&window)[0];
        assert_eq!(column(&keys["items"], "identifier"), fingerprints);
        assert_eq!(keys["gap"]["code"], "not-permitted");
        let wanted = json!({ "wanted": { "kind": "smtp", "description": "" } });
        assert_refused(window.call("make_secret", wanted).await, ErrorCode::NotPermitted, "");
        assert_has(&window.view(), json!({ "standing": "live", "problem": null }));

        let doctor = window.ok("doctor", json!({})).await.to_string();
        assert!(doctor.contains("MyApiKeys") && doctor.contains("MyPendingApprovals"), "{doctor}");
    }
}

#[tokio::test]
async fn one_added_elsewhere_is_announced_and_ones_own_is_not() {
    let window = Window::open(Persona::Developer).await;
    window.ok("make_secret", json!({ "wanted": { "kind": "smtp", "description": "Mine" } })).await;
    window.refresh().await;
    assert_eq!(notifications(&window), [""; 0]);

    window.edit(|stored| stored.list_mut("MyCustomerSecretKeys").push(json!({ "id": "theirs" })));
    for _ in 0..2 {
        window.refresh().await;
    }
    assert_eq!(notifications(&window), ["A cloud credential was added to your account"]);
    assert_eq!(column(&window.view()["changes"], "kind"), json!(["credential-added"]));
}

#[tokio::test]
async fn one_is_renamed_and_deleted() {
    let window = Window::open(Persona::Developer).await;
    let id = window.stored().list("MyAuthTokens")[0]["id"].clone();
    let change =
        |kind| json!({ "kind": kind, "credential": "auth-token", "id": id, "name": " Registry " });
    window.change(change("rename-credential")).await.unwrap();
    assert_eq!(column(&groups(&window)[1]["items"], "name"), json!(["Registry", "Git"]));
    window.change(change("delete-credential")).await.unwrap();
    assert_eq!(column(&groups(&window)[1]["items"], "name"), json!(["Git"]));
    assert_eq!(window.stored().list("MyAuthTokens").len(), 1);
}
