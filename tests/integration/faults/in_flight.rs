//! Signing out or switching while a reply is held back.

use selfdesk_core::{
    app::Stage,
    client::{Screen, Standing},
    clock::HOUR,
};
use selfdesk_demo::Persona;
use serde_json::json;

use crate::harness::{ME, REVOKE, TOKEN, TestBed, user_on_screen};

/// Runs `meanwhile` to its end while the reply to `slow`'s request for `path` is held back.
async fn interrupt(bed: &TestBed, path: &str, slow: impl Future, meanwhile: impl Future) {
    bed.overtake(path, slow, meanwhile, || false).await;
}

/// For a `meanwhile` that must wait for `slow`: the reply is let go once it has begun.
async fn queue_behind(bed: &TestBed, path: &str, slow: impl Future, meanwhile: impl Future) {
    bed.overtake(path, slow, meanwhile, || true).await;
}

#[tokio::test]
async fn nothing_is_shown_or_stored_after_a_sign_out() {
    let sign_out_during = async |path: &str, by_another_process: bool| {
        let bed = TestBed::new(Persona::Healthy).await;
        bed.domain.switch(|switches| switches.public_revoke_refused = true);
        let app = bed.signed_in_app().await;
        app.navigate(Screen::TwoStep).await.unwrap();
        bed.clock.advance(HOUR);
        let sign_out = async {
            match by_another_process {
                true => bed.client().sign_out().await.map(drop).unwrap(),
                false => app.sign_out().await.unwrap(),
            }
        };
        // A sign-out waits for a refresh token that is on its way, so as to revoke it.
        match path {
            TOKEN => queue_behind(&bed, path, app.refresh(), sign_out).await,
            _ => interrupt(&bed, path, app.refresh(), sign_out).await,
        }
        if by_another_process {
            app.refresh().await.unwrap();
        }
        let view = app.view();
        assert_eq!((view.stage, view.problem), (Stage::SignedOut, None), "{path}");
        assert!(!bed.session_file().exists() && bed.keys.entries.lock().unwrap().is_empty());
        let [spent, revoked] = [TOKEN, REVOKE].map(|path| bed.requests_to(path).remove(0).body);
        assert_ne!(revoked["token"], spent["refresh_token"], "the newest token is the one revoked");
    };
    let paths = [TOKEN, ME, "/admin/v1/MyDevices"];
    let runs = paths
        .iter()
        .flat_map(|path| [false, true].map(|other| Box::pin(sign_out_during(path, other))));
    futures_util::future::join_all(runs).await;
}

#[tokio::test]
async fn a_sign_out_beats_a_sign_in_that_is_nearly_done() {
    for path in [TOKEN, ME] {
        let bed = TestBed::new(Persona::Healthy).await;
        let app = bed.signed_in_app().await;
        interrupt(&bed, path, app.sign_in(false), app.sign_out()).await;
        assert_eq!((app.view().stage, bed.session_file().exists()), (Stage::SignedOut, false));
    }
}

#[tokio::test]
async fn a_late_reply_does_not_reach_the_next_user() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.signed_in_app().await;
    let previous = user_on_screen(&app).unwrap();
    let change_user = async {
        app.sign_out().await.unwrap();
        bed.browse_as(Some(Persona::NewStarter));
        app.sign_in(false).await.unwrap();
    };
    // The new user's first load waits for the old one, so the reply goes once they are on screen.
    let has_changed = || user_on_screen(&app).is_some_and(|user| user != previous);
    bed.overtake(ME, app.refresh(), change_user, has_changed).await.0.unwrap();
    assert_eq!(user_on_screen(&app), Some(bed.domain.user_name(Persona::NewStarter)));
    assert_eq!((app.view().standing, app.view().problem), (Standing::Live, None));
    assert!(!bed.stored_session().await.unwrap().to_string().contains(&previous));
}

#[tokio::test]
async fn a_late_reply_does_not_reach_another_account_and_its_own_session_survives() {
    for path in [TOKEN, ME] {
        let bed = TestBed::new(Persona::Healthy).await;
        let (url, id) = (bed.domain.url(), bed.domain.client_id());
        bed.configure(&format!("[accounts.test]\ndomain = '{url}'\nclient_id = '{id}'"));
        let app = bed.signed_in_app().await;
        let previous = user_on_screen(&app).unwrap();
        bed.clock.advance(HOUR);
        interrupt(&bed, path, app.refresh(), app.switch_account("test".into())).await;
        assert_eq!((app.view().stage, bed.stored_session().await), (Stage::SignedOut, None));
        assert!(!json!(app.view()).to_string().contains(&previous));

        bed.clock.advance(HOUR);
        app.switch_account("default".into()).await.unwrap();
        assert_eq!(app.view().standing, Standing::Live);
    }
}
