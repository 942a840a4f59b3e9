//! What holds for every change: once only, only when allowed, and with no secret kept.

use selfdesk_core::ErrorCode;
use selfdesk_demo::{Effect, Persona};
use serde_json::json;

use super::{
    NEW_PASSWORD, lost_replies::every_change, new_questions, password_change, profile_edit,
};
use crate::{
    account::window::{Window, assert_refused},
    harness::TestBed,
};

#[tokio::test]
async fn a_double_click_sends_one_write_and_nothing_shows_before_the_answer() {
    let window = Window::open(Persona::Healthy).await;
    let edit = profile_edit(&window, &[("name.display-name", "Mara")], None).await;
    window.spoil("PATCH", "Me", true, Effect::Delay { ms: 200 });
    let second_click = async {
        let outcome = window.change(edit.clone()).await;
        assert_eq!(window.account()["displayName"], "Amara Okafor");
        outcome
    };
    let (first, second) = tokio::join!(biased; window.change(edit.clone()), second_click);
    first.unwrap();
    assert_refused(second, ErrorCode::Busy, "");
    assert_eq!(window.writes().as_array().unwrap().len(), 1);
    assert_eq!(window.account()["displayName"], "Mara");
}

#[tokio::test]
async fn after_a_refused_token_a_write_is_repeated_unless_it_holds_a_secret() {
    let window = Window::open(Persona::Healthy).await;
    window.visit_every_screen().await;
    let edit = profile_edit(&window, &[("name.nickname", "Mara")], None).await;
    let statuses = || {
        let writes = window.requests().into_iter().filter(|request| request.method != "GET");
        writes.map(|write| format!("{} {}", write.method, write.status)).collect::<Vec<_>>()
    };
    window.bed.domain.expire_access_tokens();
    window.change(edit).await.unwrap();
    assert_eq!(statuses(), ["PATCH 401", "POST 200", "PATCH 200"]);

    for (change, method) in [
        (password_change(&window.password(), NEW_PASSWORD), "PUT"),
        (new_questions(false), "PATCH"),
    ] {
        window.bed.domain.expire_access_tokens();
        assert_refused(window.change(change.clone()).await, ErrorCode::SessionRenewed, "");
        assert_eq!(statuses(), [format!("{method} 401"), "POST 200".into()]);
        window.change(change).await.unwrap();
        window.requests();
    }
}

#[tokio::test]
async fn a_fresh_sign_in_counts_only_when_the_same_user_comes_back() {
    let window =
        Window::with(Persona::Healthy, |switches| switches.mfa_changes_need_fresh_sign_in = true)
            .await;
    let removal = json!({ "kind": "remove-device", "id": window.stored().devices[1]["id"] });
    assert_refused(window.change(removal.clone()).await, ErrorCode::FreshSignInNeeded, "");
    assert_eq!(window.writes().as_array().unwrap().len(), 1);

    *window.bed.browser.persona.lock().unwrap() = Some(Persona::Expiring);
    assert_refused(window.sign_in(true).await, ErrorCode::DifferentUser, "");
    assert_eq!(window.account()["displayName"], "Amara Okafor");
    assert_refused(window.change(removal.clone()).await, ErrorCode::FreshSignInNeeded, "");

    *window.bed.browser.persona.lock().unwrap() = Some(Persona::Healthy);
    window.sign_in(true).await.unwrap();
    window.change(removal).await.unwrap();
    assert_eq!(window.stored().devices.len(), 1);
    let opened = window.bed.browser.opened.lock().unwrap();
    let prompts: Vec<_> =
        opened.iter().map(|link| link.as_str().contains("prompt=login")).collect();
    assert_eq!(prompts, [false, true, true]);
}

/// Tries every change but those of the kinds in `except`.
async fn assert_nothing_is_written(window: &Window, except: &[&str], code: ErrorCode) {
    let changes = every_change(window).into_iter().map(|(_, change)| change);
    for change in changes.filter(|change| !except.iter().any(|kind| change["kind"] == *kind)) {
        assert_refused(window.change(change).await, code, "");
    }
    assert_refused(
        window.call("begin_enrolment", json!({ "new": { "method": "totp" } })).await,
        code,
        "",
    );
    assert_refused(window.call("make_bypass_code", json!({})).await, code, "");
    assert_eq!(window.writes(), json!([]));
}

#[tokio::test]
async fn policy_can_turn_every_change_off() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.set_policy("allow_editing = false");
    let window = Window::on(bed).await;
    assert_eq!(window.account()["offers"]["any"], "policy");
    assert_nothing_is_written(&window, &[], ErrorCode::BlockedByPolicy).await;
}

#[tokio::test]
async fn the_domain_can_turn_security_changes_off() {
    let window =
        Window::with(Persona::Healthy, |switches| switches.allow_security_settings_change = false)
            .await;
    let others = [
        "edit-profile",
        "resend-verification",
        "cancel-pending-email",
        "change-password",
        "favourite-app",
        "request-group",
    ];
    assert_nothing_is_written(&window, &others, ErrorCode::NotOffered).await;
}

#[tokio::test]
async fn nothing_is_written_on_stale_data_or_behind_an_opened_file() {
    let window = Window::open(Persona::Healthy).await;
    window.bed.domain.switch(|switches| switches.refused_endpoints = vec!["Me".into()]);
    window.refresh().await;
    assert_eq!(window.account()["offers"]["any"], "stale");
    assert_nothing_is_written(&window, &[], ErrorCode::NotPermitted).await;

    window.bed.domain.switch(|switches| switches.refused_endpoints.clear());
    *window.bed.desktop.chosen.lock().unwrap() =
        Some(window.write_file("me.json", r#"{"userName": "kim"}"#));
    window.ok("choose_file", json!({})).await;
    assert_eq!(window.account()["offers"]["any"], "file");
    assert_nothing_is_written(&window, &[], ErrorCode::NotOffered).await;
}

#[tokio::test]
async fn no_password_answer_key_or_code_is_kept() {
    let window = Window::open(Persona::Healthy).await;
    let old = window.password();
    window.change(password_change(&old, NEW_PASSWORD)).await.unwrap();
    window.change(password_change("Mistyped-1", NEW_PASSWORD)).await.unwrap_err();
    window.change(new_questions(true)).await.unwrap();
    window.ok("make_bypass_code", json!({})).await;
    window.ok("begin_enrolment", json!({ "new": { "method": "totp" } })).await;
    let key = window.ok("enrolment", json!({})).await["key"].take();
    window.refresh().await;
    window.visit_every_screen().await;

    let sealed = window.bed.client().session.vault().unwrap().read().await.unwrap().unwrap();
    let report = window.ok("report", json!({ "full": true })).await;
    let kept = format!("{}{}{report}", String::from_utf8(sealed.clone()).unwrap(), window.view());
    let stored = window.stored();
    let made = stored.bypass_codes[2]["id"].as_str().unwrap();
    assert!(
        String::from_utf8(sealed).unwrap().contains(made),
        "the list itself is in the session file"
    );
    let codes = stored.bypass_codes.iter().map(|entry| &entry["code"]);
    let of_domain =
        codes.chain([&stored.trusted_agents[0]["trustToken"], &key]).map(|it| it.as_str().unwrap());
    for (index, secret) in
        of_domain.chain([&old, NEW_PASSWORD, "Mistyped-1", "Astronaut"]).enumerate()
    {
        assert!(!kept.contains(secret), "secret number {index} was kept");
    }
}
