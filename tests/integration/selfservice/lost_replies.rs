//! Each write under each fault: it is sent once, the account is read again, and the outcome is the truth.

use std::time::Duration;

use futures_util::future::join_all;
use selfdesk_core::{ErrorCode, app::App, client::Platform};
use selfdesk_demo::{Effect, Fault, Persona};
use serde_json::{Value, json};

use super::{NEW_PASSWORD, new_questions, password_change};
use crate::{
    account::window::{Window, assert_refused, endpoint, reply, scim_error},
    harness::{TestBed, call},
};

/// A change of each kind that the healthy persona can make, with the method that carries it.
pub fn every_change(window: &Window) -> Vec<(&'static str, Value)> {
    let stored = window.stored();
    let phone = &stored.devices[1]["id"];
    let edits = json!([{ "field": "name.nickname", "was": "Ama", "value": "Mara" }]);
    let group = &stored.requests[1]["requesting"]["value"];
    vec![
        ("PATCH", json!({ "kind": "edit-profile", "edits": edits })),
        ("PUT", json!({ "kind": "resend-verification", "index": 0 })),
        ("POST", json!({ "kind": "cancel-pending-email", "index": 0 })),
        ("PUT", password_change(&window.password(), NEW_PASSWORD)),
        ("PATCH", json!({ "kind": "rename-device", "id": phone, "name": "Spare" })),
        ("PATCH", json!({ "kind": "prefer-device", "id": phone })),
        ("DELETE", json!({ "kind": "remove-device", "id": phone })),
        ("DELETE", json!({ "kind": "delete-bypass-code", "id": stored.bypass_codes[0]["id"] })),
        ("DELETE", json!({ "kind": "revoke-browsers", "ids": [stored.trusted_agents[0]["id"]] })),
        ("PATCH", new_questions(false)),
        ("PUT", json!({ "kind": "favourite-app", "id": stored.apps[1]["id"], "favourite": true })),
        ("POST", json!({ "kind": "request-group", "id": group, "justification": "Again" })),
    ]
}

/// Replies after which no one can tell what the domain did.
fn losses() -> Vec<Effect> {
    vec![
        Effect::ResetMidBody,
        reply(200, "<html>Sign in to the guest network</html>"),
        reply(200, ""),
        reply(200, "{}"),
        reply(200, r#"{"message": "Request filtered"}"#),
        reply(200, scim_error(500, "error.internal", "Sent with status 200.")),
        reply(200, r#"{"schemas": ["urn:"#),
        reply(500, ""),
        reply(503, ""),
    ]
}

/// Puts the account back, with a pending address and a group that can be requested again.
async fn start_over(window: &Window) {
    window.bed.domain.reset(window.persona);
    window.edit(|stored| {
        stored.user["emails"][0]["pendingVerificationData"] = "new@example.com".into();
        stored.requests[1]["status"] = "REJECTED".into();
    });
    window.refresh().await;
}

async fn lose(window: &Window, (method, change): &(&str, Value), effect: &Effect, handled: bool) {
    let (before, case) = (window.stored(), format!("{} {effect:?} {handled}", change["kind"]));
    window.requests();
    window.spoil(method, "", handled, effect.clone());
    let outcome = window.change(change.clone()).await.map(drop).map_err(|error| error.code);
    let expected = match handled {
        // A mail that was sent leaves no trace in the account.
        _ if change["kind"] == "resend-verification" => Err(ErrorCode::OutcomeUnknown),
        true => Ok(()),
        false => Err(ErrorCode::NotApplied),
    };
    assert_eq!(outcome, expected, "{case}");
    assert_eq!(window.stored() != before, handled, "{case}");
    let requests = window.requests();
    let mut from_write = requests.iter().skip_while(|request| request.method == "GET").skip(1);
    assert!(from_write.clone().all(|request| request.method == "GET"), "sent twice: {case}");
    assert!(from_write.any(|request| endpoint(request) == "Me"), "not read again: {case}");
}

#[tokio::test]
async fn every_change_tells_what_became_of_it() {
    let window = Window::open(Persona::Healthy).await;
    for change in every_change(&window) {
        start_over(&window).await;
        lose(&window, &change, &Effect::ResetMidBody, false).await;
        lose(&window, &change, &reply(504, ""), true).await;
    }
}

#[tokio::test]
async fn every_kind_of_lost_reply_is_settled_by_reading() {
    let window = Window::open(Persona::Healthy).await;
    let changes = every_change(&window);
    for change in changes
        .iter()
        .filter(|(_, it)| it["kind"] == "edit-profile" || it["kind"] == "delete-bypass-code")
    {
        for effect in losses() {
            start_over(&window).await;
            lose(&window, change, &effect, false).await;
            // The 204 of a deletion has no body to break.
            if (change.0, &effect) != ("DELETE", &Effect::ResetMidBody) {
                lose(&window, change, &effect, true).await;
            }
        }
    }
}

#[tokio::test]
async fn a_reply_that_never_ends_is_settled_by_reading() {
    let cases = [
        (Effect::Hang, false),
        (Effect::Hang, true),
        (Effect::Trickle, false),
        (Effect::Trickle, true),
    ];
    join_all(cases.map(async |(effect, handled)| {
        let mut window = Window::open(Persona::Healthy).await;
        window.bed.patience.reply = Duration::from_secs(5);
        window.restart().await;
        lose(&window, &every_change(&window)[0], &effect, handled).await;
    }))
    .await;
}

#[tokio::test]
async fn a_plain_refusal_is_not_repeated_and_keeps_the_session() {
    use ErrorCode::*;
    let (window, elsewhere) =
        (Window::open(Persona::Healthy).await, TestBed::new(Persona::Healthy).await);
    let with = |status, name: &str, value: &str| Effect::Reply {
        status,
        headers: vec![(name.into(), value.into())],
        body: String::new(),
    };
    let cases = [
        (with(307, "location", &format!("{}/admin/v1/Me", elsewhere.domain.url())), Redirected),
        (reply(400, "Bad request"), Refused),
        (reply(401, scim_error(401, "error.common.common.accessDenied", "No.")), NotPermitted),
        (reply(401, scim_error(401, "error.ssocommon.auth.invalidPasscode", "No.")), WrongPasscode),
        (reply(403, ""), NotPermitted),
        (reply(404, ""), NotFound),
        (reply(429, ""), RateLimited),
        (with(429, "retry-after", "0"), RateLimited),
    ];
    let (_, edit) = &every_change(&window)[0];
    for (effect, code) in cases {
        window.spoil("PATCH", "Me", false, effect);
        let error = window.change(edit.clone()).await.unwrap_err();
        assert_eq!((error.code, error.request_id.is_some()), (code, true));
        assert_eq!(window.writes().as_array().unwrap().len(), 1, "{code:?}");
        assert_eq!(window.view()["standing"], "live");
    }
    assert_eq!(elsewhere.domain.requests(), []);
}

#[tokio::test]
async fn when_the_account_cannot_be_read_back_only_the_domains_own_answer_counts() {
    for (lost, expected) in [(true, Err(ErrorCode::OutcomeUnknown)), (false, Ok(Value::Null))] {
        let window = Window::open(Persona::Healthy).await;
        if lost {
            window.spoil("PATCH", "Me", true, Effect::ResetMidBody);
        }
        let (method, path) = (Some("GET".into()), "/admin/v1/Me".into());
        window.bed.domain.inject(Fault {
            method,
            path,
            times: 9,
            after_handling: false,
            effect: reply(503, ""),
        });
        let outcome = window.change(every_change(&window).remove(0).1).await;
        assert_eq!(outcome.map_err(|error| error.code), expected);
        assert_eq!(window.view()["standing"], "last-seen");
    }
}

#[tokio::test]
async fn a_write_to_a_domain_that_has_gone_keeps_the_session() {
    let window = Window::open(Persona::Healthy).await;
    window.go("profile").await;
    let edit = every_change(&window).remove(0).1;
    // The window's own browser would keep its domain running.
    let platform =
        Platform { browser: TestBed::new(Persona::Healthy).await.browser, ..window.bed.platform() };
    let app = App::new(window.bed.sources(), platform, window.bed.desktop.clone());
    app.start(None).await;
    let Window { bed: TestBed { home: _home, .. }, .. } = { window };

    let code = call(&app, json!({ "command": "change", "change": edit })).await.unwrap_err().code;
    // A connection that was still open may break only after the request has left.
    assert!(matches!(code, ErrorCode::Unreachable | ErrorCode::OutcomeUnknown), "{code:?}");
    assert!(app.view().account.is_some());
}

#[tokio::test]
async fn a_bypass_code_whose_reply_was_lost_is_found_or_owned_up_to() {
    let window = Window::open(Persona::Healthy).await;
    let make = async |handled| {
        window.spoil("POST", "MyBypassCodes", handled, Effect::ResetMidBody);
        window.call("make_bypass_code", json!({})).await
    };
    assert_refused(make(false).await, ErrorCode::NotApplied, "");
    assert_eq!(make(true).await.unwrap()["code"], window.stored().bypass_codes[2]["code"]);
    window.bed.domain.switch(|switches| switches.bypass_list_omits_code = true);
    assert_refused(make(true).await, ErrorCode::CodeNotShown, "");
    assert_eq!(
        (window.writes().as_array().unwrap().len(), window.stored().bypass_codes.len()),
        (3, 4)
    );

    // With no list from before, an old code must not pass for the new one.
    window.bed.domain.switch(|switches| switches.bypass_list_omits_code = false);
    (0..3).for_each(|_| window.answer("GET", "Me", 400, "{}"));
    window.answer("GET", "MyBypassCodes", 403, "{}");
    window.refresh().await;
    assert_refused(make(false).await, ErrorCode::OutcomeUnknown, "");
}

#[tokio::test]
async fn a_passcode_whose_reply_was_lost_is_not_sent_again() {
    let window = Window::open(Persona::NewStarter).await;
    window.ok("begin_enrolment", json!({ "new": { "method": "totp" } })).await;
    window.requests();
    for (handled, expected) in [(false, Err(ErrorCode::NotApplied)), (true, Ok(true.into()))] {
        window.spoil("POST", "MyAuthenticationFactorValidator", handled, Effect::ResetMidBody);
        let code = &window.bed.domain.inbox(window.persona).authenticators[0].code;
        let outcome = window.call("confirm_enrolment", json!({ "code": code })).await;
        assert_eq!(outcome.map_err(|error| error.code), expected);
        assert_eq!(window.writes().as_array().unwrap().len(), 1);
    }
}
