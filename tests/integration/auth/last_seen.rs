//! The account as last seen: when it shows, and when it must be gone.

use selfdesk_core::{
    ErrorCode,
    app::{App, Stage},
    client::Standing,
    clock::{DAY, HOUR},
};
use selfdesk_demo::{Effect, Persona};
use serde_json::json;

use crate::harness::{Front, ME, TOKEN, TestBed, call, code_of, eventually, reply, user_on_screen};

#[tokio::test]
async fn it_is_on_screen_before_the_domain_answers() {
    let bed = TestBed::new(Persona::Healthy).await;
    let seen_at = bed.signed_in().await.snapshot().unwrap().fetched_at;
    bed.spoil(ME, 1, Effect::Hang);
    let app = App::new(bed.sources(), bed.platform(), bed.desktop.clone());
    let view = tokio::select! {
        () = app.start(None) => panic!("the domain never answers"),
        () = bed.until_asked(ME) => app.view(),
    };
    assert_eq!(view.standing, Standing::LastSeen);
    assert_eq!(view.account.unwrap().fetched_at, seen_at);
}

#[tokio::test]
async fn offline_it_stays_with_writes_off_until_fresh_data_replaces_it() {
    let bed = TestBed::new(Persona::Healthy).await;
    let mut front = Front::of(&bed, None);
    front.sign_in(&bed.client()).await.unwrap();
    front.take_down().await;
    bed.clock.advance(DAY);
    bed.domain.edit(Persona::Healthy, |stored| stored.user["userName"] = "renamed".into());

    let app = bed.app().await;
    let view = app.view();
    assert_eq!((view.stage, view.standing), (Stage::Account, Standing::LastSeen));
    assert_eq!(view.problem.unwrap().code, ErrorCode::Unreachable);
    let account = view.account.unwrap();
    assert_ne!(account.user_name.unwrap(), "renamed");
    assert_eq!(json!(account.offers.add_method), "stale");
    let enrol = json!({"command": "begin_enrolment", "new": {"method": "totp"}});
    assert_eq!(code_of(call(&app, enrol).await), Some(ErrorCode::Unreachable));

    front.bring_up();
    app.refresh().await.unwrap();
    assert_eq!((app.view().standing, app.view().problem), (Standing::Live, None));
    assert_eq!(user_on_screen(&app).unwrap(), "renamed");
}

#[tokio::test]
async fn it_outlasts_the_session_and_a_restart_but_not_a_sign_out() {
    let bed = TestBed::new(Persona::Expiring).await;
    bed.signed_in().await;
    bed.domain.end_sessions();
    for _restart in 0..2 {
        let view = bed.app().await.view();
        assert_eq!((view.stage, view.standing), (Stage::Account, Standing::Ended));
        assert!(!view.outlook.is_empty());
    }
    assert_eq!(bed.requests_to(TOKEN).len(), 1);

    bed.app().await.sign_out().await.unwrap();
    assert_eq!((user_on_screen(&*bed.app().await), bed.stored_session().await), (None, None));
}

#[tokio::test]
async fn with_keep_last_seen_off_the_account_is_shown_and_never_stored() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.set_policy("keep_last_seen = false");
    let app = bed.signed_in_app().await;
    bed.client().refresh(&[]).await.unwrap();
    app.refresh().await.unwrap();
    let user = user_on_screen(&app).unwrap();
    assert!(!bed.stored_session().await.unwrap()["memory"].to_string().contains(&user));

    bed.domain.end_sessions();
    app.refresh().await.unwrap();
    assert_eq!((app.view().stage, user_on_screen(&app)), (Stage::SignedOut, None));
}

#[tokio::test]
async fn turning_keep_last_seen_off_removes_the_copy_on_disk_without_the_domain() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.signed_in().await;
    assert!(bed.stored_session().await.unwrap()["memory"]["lastSeen"].is_object());
    bed.set_policy("keep_last_seen = false");
    let client = bed.client();
    client.restore().await.unwrap();
    assert!(client.snapshot().is_none());
    assert!(bed.stored_session().await.unwrap()["memory"]["lastSeen"].is_null());
    client.refresh(&[]).await.unwrap();
}

#[tokio::test]
async fn another_users_sign_in_leaves_nothing_of_the_previous_user() {
    for account_readable in [true, false] {
        let bed = TestBed::new(Persona::Healthy).await;
        let app = bed.signed_in_app().await;
        let previous = user_on_screen(&app).unwrap();
        app.report(true).await.unwrap();
        app.begin_walkthrough("new-phone".into()).await.unwrap();

        bed.browse_as(Some(Persona::NewStarter));
        bed.spoil(ME, (!account_readable).into(), reply(403, ""));
        assert_eq!(app.sign_in(false).await.is_ok(), account_readable);

        let view = app.view();
        assert!(!json!(view).to_string().contains(&previous));
        assert!(view.changes.is_empty() && view.walkthrough.is_none());
        assert!(!bed.stored_session().await.unwrap().to_string().contains(&previous));
        assert_eq!(code_of(app.save_report().await), Some(ErrorCode::NotFound));
    }
}

#[tokio::test]
async fn another_users_sign_in_in_another_process_replaces_the_window_too() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.signed_in_app().await;
    call(&app, json!({"command": "begin_enrolment", "new": {"method": "totp"}})).await.unwrap();
    bed.browse_as(Some(Persona::NewStarter));
    app.begin_walkthrough("new-phone".into()).await.unwrap();
    bed.signed_in().await;

    app.refresh().await.unwrap();
    assert!(app.view().walkthrough.is_none());
    assert_eq!(user_on_screen(&app), Some(bed.domain.user_name(Persona::NewStarter)));
    assert_eq!(code_of(app.enrolment().await), Some(ErrorCode::NoEnrolment));
}

#[tokio::test]
async fn an_ordinary_start_costs_at_most_four_requests() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.signed_in().await;
    for (idle, requests) in [(0, 1), (2 * HOUR, 2), (DAY, 4)] {
        bed.clock.advance(idle);
        bed.domain.clear_requests();
        assert_eq!(bed.app().await.view().standing, Standing::Live);
        assert_eq!(bed.domain.requests().len(), requests, "after {idle} s");
    }
}

#[tokio::test]
async fn fresh_lock_state_waits_for_two_requests_and_no_others() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.signed_in().await;
    bed.clock.advance(DAY);
    bed.spoil("/admin/v1/PasswordPolicies", 1, Effect::Hang);
    let app = App::new(bed.sources(), bed.platform(), bed.desktop.clone());
    let is_live = async || (app.view().standing == Standing::Live).then_some(());
    tokio::select! {
        () = app.start(None) => panic!("the policy never arrives"),
        () = eventually("the fresh account", is_live) => {}
    }
    let answered = bed.domain.requests().into_iter().filter(|request| request.status != 0);
    assert_eq!(answered.map(|request| request.path).collect::<Vec<_>>(), [TOKEN, ME]);
}
