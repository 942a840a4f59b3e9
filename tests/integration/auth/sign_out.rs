//! Signing out.

use selfdesk_core::{ErrorCode, app::Stage, auth::revoke, client::Standing};
use selfdesk_demo::Persona;

use super::browser::parameters;
use crate::harness::{Front, REVOKE, TestBed, code_of, files_under};

#[tokio::test]
async fn it_wipes_the_file_and_the_key_whether_or_not_the_domain_revokes() {
    for refused in [false, true] {
        let bed = TestBed::new(Persona::Healthy).await;
        bed.domain.switch(|switches| switches.public_revoke_refused = refused);
        let client = bed.signed_in().await;
        let refresh_token = bed.stored_session().await.unwrap()["tokens"]["refresh"].clone();

        assert_eq!(client.sign_out().await.unwrap().revoked, Some(!refused));
        assert_eq!(bed.requests_to(REVOKE)[0].body["token"], refresh_token);
        assert!(bed.keys.entries.lock().unwrap().is_empty());
        for left in files_under(&bed.sources().data_dir) {
            assert_eq!(left.metadata().unwrap().len(), 0, "{}", left.display());
        }
        assert!(client.snapshot().is_none());
        assert_eq!(bed.app().await.view().stage, Stage::SignedOut);
    }
}

#[tokio::test]
async fn it_works_offline() {
    let bed = TestBed::new(Persona::Healthy).await;
    let mut front = Front::of(&bed, None);
    front.sign_in(&bed.client()).await.unwrap();
    front.take_down().await;
    assert_eq!(bed.client().sign_out().await.unwrap().revoked, Some(false));
    assert_eq!(bed.stored_session().await, None);
}

#[tokio::test]
async fn the_browsers_session_ends_only_when_asked() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.signed_in_app().await;
    let id_token = bed.stored_session().await.unwrap()["tokens"]["logoutHint"].clone();
    app.sign_out().await.unwrap();
    assert!(app.view().can_end_browser_session);
    assert_eq!(bed.browser.opened.lock().unwrap().len(), 1);

    app.end_browser_session().await.unwrap();
    let link = bed.browser.opened.lock().unwrap()[1].clone();
    assert_eq!(link.path(), "/oauth2/v1/userlogout");
    assert_eq!(parameters(&link)["id_token_hint"], id_token.as_str().unwrap());
}

#[tokio::test]
async fn another_process_notices_and_writes_nothing_back() {
    let bed = TestBed::new(Persona::Healthy).await;
    let window = bed.signed_in().await;
    bed.client().sign_out().await.unwrap();
    assert_eq!(code_of(window.refresh(&[]).await), Some(ErrorCode::SignInNeeded));
    assert_eq!((window.standing(), bed.stored_session().await), (Standing::SignedOut, None));
}

#[tokio::test]
async fn the_access_token_is_not_sent_to_a_revocation_endpoint_on_another_origin() {
    let (bed, other) = (TestBed::new(Persona::Healthy).await, TestBed::new(Persona::Healthy).await);
    let client = bed.signed_in().await;
    let mut tokens = client.session.peek(|record| record.tokens.clone()).flatten().unwrap();
    tokens.refresh = None;
    tokens.endpoints.revocation = format!("{}{REVOKE}", other.domain.url()).parse().unwrap();
    assert_eq!(revoke(&client.authority, &tokens).await.revoked, Some(false));
    assert_eq!(other.domain.requests().len(), 0);
}
