//! The built-in walkthroughs: they fit the account, tick themselves and end.

use selfdesk_core::support::walkthrough::{Control, Ending, WalkthroughView};
use selfdesk_demo::Persona;
use serde_json::json;

use crate::{
    account::window::{Window, column, extension},
    harness::TestBed,
    selfservice::{NEW_PASSWORD, new_questions, password_change},
};

fn shown(window: &Window) -> WalkthroughView {
    window.app.view().walkthrough.unwrap()
}

async fn begin(window: &Window, id: &str) -> WalkthroughView {
    window.ok("begin_walkthrough", json!({ "id": id })).await;
    shown(window)
}

async fn ids(window: &Window) -> Vec<String> {
    let list = window.ok("walkthroughs", json!({})).await;
    assert_eq!(list["faults"], json!([]));
    serde_json::from_value(column(&list["entries"], "id")).unwrap()
}

fn controls(view: &WalkthroughView) -> Vec<Control> {
    view.steps.iter().filter_map(|step| step.control).collect()
}

/// Does what the current step says, as a user would.
async fn follow(window: &Window, view: &WalkthroughView) {
    let step = &view.steps[view.current.unwrap()];
    if let Some(screen) = step.screen {
        window.app.navigate(screen).await.unwrap();
    }
    let stored = window.stored();
    let change = async |change| drop(window.change(change).await.unwrap());
    match step.control.filter(|_| step.automatic) {
        None => drop(window.ok("pass_step", json!({ "key": step.key, "passed": true })).await),
        Some(Control::SignIn) => drop(window.sign_in(false).await.unwrap()),
        Some(Control::AddMethod) => drop(window.add_authenticator().await),
        Some(Control::BypassCodes) => drop(window.ok("make_bypass_code", json!({})).await),
        Some(Control::SetQuestions) => change(new_questions(false)).await,
        Some(Control::ChangePassword) => {
            change(password_change(&window.password(), NEW_PASSWORD)).await
        }
        Some(Control::TrustedBrowsers) => {
            change(json!({ "kind": "revoke-browsers", "ids": column(&json!(stored.trusted_agents), "id") })).await;
        }
        Some(Control::Methods) if step.text.contains("Make preferred") => {
            change(json!({ "kind": "prefer-device", "id": stored.devices.last().unwrap()["id"] }))
                .await;
        }
        Some(Control::Methods) => {
            change(json!({ "kind": "remove-device", "id": stored.devices[0]["id"] })).await
        }
        Some(Control::Refresh) => {
            // What the user did outside Selfdesk: followed a link, or reset the password.
            if !stored.messages.is_empty() {
                window.bed.domain.act(window.persona, &stored.messages[0].id);
            }
            window.edit(|stored| {
                stored.user[extension("userState")]["locked"] = json!({ "on": false });
                stored.user[extension("passwordState")]["lastSuccessfulSetDate"] =
                    json!(jiff::Timestamp::now());
            });
            window.refresh().await;
        }
        Some(other) => panic!("no step ticks itself by {other:?}"),
    }
}

#[tokio::test]
async fn each_walkthrough_ticks_itself_step_by_step_to_its_ending() {
    let cases = [
        ("locked-out", Persona::Locked, 5, Ending::Confirmed),
        ("forgot-password", Persona::Expiring, 4, Ending::Confirmed),
        ("password-expiring", Persona::Expiring, 2, Ending::Confirmed),
        ("new-phone", Persona::Healthy, 3, Ending::Confirmed),
        ("lost-phone", Persona::Healthy, 3, Ending::Confirmed),
        ("lost-phone", Persona::Expiring, 2, Ending::Confirmed),
        ("set-up-two-step", Persona::NewStarter, 3, Ending::Confirmed),
        ("set-questions", Persona::NewStarter, 2, Ending::Confirmed),
        ("no-verification-mail", Persona::NewStarter, 3, Ending::Confirmed),
        ("unknown-sign-in", Persona::Healthy, 5, Ending::HandOver),
    ];
    for (id, persona, steps, ending) in cases {
        let window = Window::open(persona).await;
        assert!(ids(&window).await.iter().all(|listed| cases.iter().any(|case| case.0 == listed)));
        let mut view = begin(&window, id).await;
        for number in 0..steps {
            assert_eq!(
                (view.steps.len(), view.current, view.ending),
                (steps, Some(number), None),
                "{id}"
            );
            follow(&window, &view).await;
            view = shown(&window);
        }
        assert_eq!(view.ending, Some(ending), "{id}");
        assert!(view.steps.iter().all(|step| step.done), "{id}");
    }
}

#[tokio::test]
async fn a_walkthrough_fits_a_lock_that_came_after_the_last_check() {
    let window = Window::open(Persona::Healthy).await;
    window.edit(|stored| {
        stored.user[extension("userState")]["locked"] = json!({ "on": true, "reason": 1 })
    });
    window.app.refresh_if_old().await;
    assert!(window.bed.domain.requests().is_empty(), "a fresh account is not read again");
    window.bed.clock.advance(120);
    assert!(controls(&begin(&window, "locked-out").await).contains(&Control::Lock));
}

#[tokio::test]
async fn a_reset_is_not_confirmed_once_its_check_was_skipped() {
    let window = Window::open(Persona::Healthy).await;
    for step in begin(&window, "forgot-password").await.steps {
        window.app.pass_step(step.key, true).await.unwrap();
    }
    assert_eq!(shown(&window).ending, Some(Ending::HandOver));
}

#[tokio::test]
async fn someone_who_is_signed_out_is_led_through_signing_in_to_an_ending() {
    let listing = Window::signed_out(TestBed::new(Persona::Healthy).await).await;
    for id in ids(&listing).await {
        let window = Window::signed_out(TestBed::new(Persona::Expiring).await).await;
        assert!(controls(&begin(&window, &id).await).contains(&Control::SignIn), "{id}");
        for _ in 0..10 {
            let view = shown(&window);
            if view.ending.is_none() {
                follow(&window, &view).await;
            }
        }
        assert!(shown(&window).ending.is_some(), "{id}");
    }
}

#[tokio::test]
async fn every_step_has_its_words_and_can_be_passed() {
    let mut windows = vec![Window::signed_out(TestBed::new(Persona::Healthy).await).await];
    for persona in Persona::ALL.into_iter().filter(|persona| *persona != Persona::Crowded) {
        windows.push(Window::open(persona).await);
    }
    for window in windows {
        for id in ids(&window).await {
            let view = begin(&window, &id).await;
            assert!(!view.title.starts_with('@') && !view.steps.is_empty(), "{id}");
            for step in view.steps {
                assert!(!step.text.starts_with('@'), "{}", step.text);
                window.ok("pass_step", json!({ "key": step.key, "passed": true })).await;
            }
            let passed = shown(&window);
            assert!(passed.ending.is_some(), "{id}");
            if window.app.view().account.is_none() {
                assert_eq!(passed.ending, Some(Ending::HandOver), "nothing confirms {id}");
            }
        }
    }
}

async fn assert_never_points_at(window: &Window, useless: &[Control]) {
    for id in ids(window).await {
        let pointed_at = controls(&begin(window, &id).await);
        assert!(
            !useless.iter().any(|control| pointed_at.contains(control)),
            "{id}: {pointed_at:?}"
        );
    }
}

#[tokio::test]
async fn no_step_points_at_what_this_account_cannot_do() {
    use Control::*;
    let federated = Window::open(Persona::Federated).await;
    assert_never_points_at(&federated, &[ChangePassword, RecoveryPage]).await;
    federated.bed.domain.end_sessions();
    federated.refresh().await;
    assert_never_points_at(&federated, &[ChangePassword, RecoveryPage]).await;

    assert_never_points_at(&Window::open(Persona::AdminLocked).await, &[RecoveryPage]).await;
    let no_codes =
        Window::with(Persona::NewStarter, |switches| switches.bypass_code_enabled = false).await;
    assert_never_points_at(&no_codes, &[BypassCodes]).await;
    let fixed = Window::with(Persona::Healthy, |it| {
        (it.allow_password_change, it.allow_security_settings_change) = (false, false)
    })
    .await;
    assert_never_points_at(
        &fixed,
        &[ChangePassword, AddMethod, Methods, BypassCodes, TrustedBrowsers, SetQuestions],
    )
    .await;
    assert_eq!(begin(&fixed, "new-phone").await.ending, Some(Ending::HandOver));
}

#[tokio::test]
async fn steps_chosen_before_signing_in_give_way_to_what_the_domain_forbids() {
    let window = Window::signed_out(TestBed::new(Persona::Expiring).await).await;
    window.bed.domain.switch(|switches| switches.allow_password_change = false);
    follow(&window, &begin(&window, "password-expiring").await).await;
    assert_eq!(controls(&shown(&window)), [Control::SignIn, Control::ChangePassword]);
    window.go("password").await;
    assert_eq!(controls(&shown(&window)), [Control::SignIn, Control::Helpdesk]);
}

#[tokio::test]
async fn a_step_ticks_only_on_what_the_domain_confirms() {
    let window = Window::open(Persona::Healthy).await;
    begin(&window, "new-phone").await;
    window.ok("begin_enrolment", json!({ "new": { "method": "totp" } })).await;
    window.refresh().await;
    assert_eq!(shown(&window).current, Some(0), "a half-made device is no new phone");

    window.edit(|stored| stored.user["active"] = false.into());
    window.refresh().await;
    for step in begin(&window, "locked-out").await.steps {
        window.ok("pass_step", json!({ "key": step.key, "passed": true })).await;
    }
    assert_eq!(
        shown(&window).ending,
        Some(Ending::HandOver),
        "a deactivated user is still locked out"
    );
}
