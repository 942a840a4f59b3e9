//! Waiting for a phone's approval, and for the domain to be satisfied that it is the user.

use selfdesk_core::ErrorCode;
use selfdesk_demo::Persona;
use serde_json::json;

use crate::account::window::{Window, assert_refused, scim_error};

async fn push_begun() -> Window {
    let window = Window::open(Persona::NewStarter).await;
    window.bed.clock.hold_pauses();
    window.ok("begin_enrolment", json!({ "new": { "method": "push" } })).await;
    window.requests();
    window
}

#[tokio::test]
async fn a_push_is_polled_slowly_until_it_is_approved_or_the_wait_is_over() {
    let window = push_begun().await;
    let clock = &window.bed.clock;
    let no_answer = async {
        for _ in 0..45 {
            assert_eq!(clock.end_pause().await.as_secs(), 4);
        }
    };
    assert_eq!(tokio::join!(window.ok("await_approval", json!({})), no_answer).0, false);
    assert_eq!(window.requests().len(), 45);

    window.act_on_newest_message();
    assert_eq!(tokio::join!(window.ok("await_approval", json!({})), clock.end_pause()).0, true);
}

#[tokio::test]
async fn cancelling_ends_the_polling() {
    let window = push_begun().await;
    let cancel = async {
        window.bed.clock.until_paused().await;
        window.ok("cancel_enrolment", json!({})).await;
        window.requests();
        window.bed.clock.end_pause().await;
    };
    let (outcome, ()) = tokio::join!(window.call("await_approval", json!({})), cancel);
    assert_refused(outcome, ErrorCode::Cancelled, "");
    assert_eq!(window.requests(), []);
}

#[tokio::test]
async fn the_password_is_asked_for_when_a_fresh_sign_in_was_not_enough() {
    let window = Window::open(Persona::Healthy).await;
    let prefer = async || {
        window.answer("PATCH", "Me", 400, scim_error(400, "error.identity.reauthRequired", ""));
        window
            .change(json!({ "kind": "prefer-device", "id": window.stored().devices[1]["id"] }))
            .await
    };
    assert_refused(prefer().await, ErrorCode::FreshSignInNeeded, "");
    window.sign_in(true).await.unwrap();
    assert_refused(prefer().await, ErrorCode::PasswordNeeded, "currentPassword");
}
