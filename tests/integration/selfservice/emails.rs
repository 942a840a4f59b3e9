//! Changing an e-mail address, and seeing its verification through or giving it up.

use selfdesk_core::ErrorCode;
use selfdesk_demo::Persona;
use serde_json::json;

use super::{action, form_fields, password_proof, patch, profile_edit};
use crate::account::window::{Window, assert_has, assert_refused, column};

const OLD: &str = "amara.okafor@example.com";
const NEW: &str = "amara@home.example.com";

#[tokio::test]
async fn a_new_address_takes_the_password_and_ends_verified_either_way() {
    for at_once in [false, true] {
        let window =
            Window::with(Persona::Healthy, |switches| switches.email_replaced_at_once = at_once)
                .await;
        let other = json!({
            "value": "a@club.example.com", "type": "other",
            "primary": false, "secondary": true, "verified": true,
        });
        window.edit(|stored| stored.user["emails"].as_array_mut().unwrap().push(other.clone()));
        window.refresh().await;
        let (typed, password) = ([("email.recovery-email", NEW)], window.password());
        let work = window.stored().user["emails"][1].clone();

        let outcome = window.change(profile_edit(&window, &typed, None).await).await;
        assert_refused(outcome, ErrorCode::PasswordNeeded, "currentPassword");
        window.change(profile_edit(&window, &typed, Some(&password)).await).await.unwrap();
        let recovery =
            json!({ "type": "recovery", "primary": false, "secondary": false, "value": NEW });
        let replace =
            json!({ "op": "replace", "path": "emails", "value": [recovery, work, other] });
        assert_eq!(
            window.writes(),
            json!([patch("Me", json!([replace, password_proof(&password)]))])
        );
        let waiting = if at_once { "email-unverified" } else { "email-pending" };
        assert_has(&window.account()["findings"], json!([{ "code": waiting, "subject": NEW }]));

        window.act_on_newest_message();
        window.refresh().await;
        assert_has(
            &window.stored().user["emails"],
            json!([{ "value": NEW, "verified": true }, work, other]),
        );
        assert_has(&window.view(), json!({ "account": { "findings": [] }, "changes": [] }));
    }
}

#[tokio::test]
async fn a_wrong_password_stands_beside_the_password_whatever_the_domain_calls_it() {
    for other_id in [false, true] {
        let window = Window::with(Persona::Healthy, |switches| {
            switches.wrong_password_other_message_id = other_id
        })
        .await;
        let edit = profile_edit(&window, &[("email.primary-email", NEW)], Some("wrong")).await;
        assert_refused(window.change(edit).await, ErrorCode::WrongPassword, "currentPassword");
        assert_eq!(window.writes().as_array().unwrap().len(), 1);
        assert_eq!(column(&window.stored().user["emails"], "value"), json!([OLD, OLD]));
    }
}

#[tokio::test]
async fn a_pending_address_outlives_an_edit_of_another_and_can_be_resent_and_cancelled() {
    const PENDING: &str = "daniel.home@example.com";
    let window = Window::open(Persona::Expiring).await;
    let edit =
        profile_edit(&window, &[("email.primary-email", NEW)], Some(&window.password())).await;
    window.change(edit).await.unwrap();
    let pending = || column(&window.account()["profile"]["emails"], "pending");
    assert_eq!(pending(), json!([PENDING, NEW]));
    window.requests();

    window.change(json!({ "kind": "resend-verification", "index": 0 })).await.unwrap();
    assert_has(
        &json!(window.bed.domain.inbox(window.persona).messages[0]),
        json!({ "to": PENDING, "done": false }),
    );
    let cancel = json!({ "kind": "cancel-pending-email", "index": 0 });
    window.change(cancel.clone()).await.unwrap();
    assert_eq!(pending(), json!([null, NEW]));
    assert_refused(window.change(cancel).await, ErrorCode::NotFound, "");
    let remover = "MeRemovePendingEmailVerification";
    assert_eq!(
        window.writes(),
        json!([
            action(
                "PUT MeEmailVerifier",
                "MeEmailVerifier",
                json!({ "id": window.persona.id(), "email": PENDING })
            ),
            action(
                &format!("POST {remover}"),
                remover,
                json!({ "type": "recovery", "email": PENDING })
            ),
        ])
    );

    window.bed.domain.switch(|switches| {
        switches.refused_endpoints = vec![remover.into(), "MeEmailVerifier".into()]
    });
    for kind in ["resend-verification", "cancel-pending-email"] {
        assert_refused(
            window.change(json!({ "kind": kind, "index": 1 })).await,
            ErrorCode::NotPermitted,
            "",
        );
    }
    assert_eq!(pending(), json!([null, NEW]));
}

#[tokio::test]
async fn the_recovery_address_is_not_offered_where_the_domain_keeps_it() {
    let window = Window::with(Persona::Healthy, |switches| {
        switches.user_allowed_to_set_recovery_email = false
    })
    .await;
    let field = "email.recovery-email";
    assert!(form_fields(&window).await.iter().all(|shown| shown["id"] != field));
    let edits = json!([{ "field": field, "was": OLD, "value": NEW }]);
    let edit =
        json!({ "kind": "edit-profile", "edits": edits, "currentPassword": window.password() });
    assert_refused(window.change(edit).await, ErrorCode::NotOffered, field);
    assert_eq!(window.writes(), json!([]));
}
