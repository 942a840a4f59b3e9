//! Changing the password.

use selfdesk_core::ErrorCode;
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use super::{NEW_PASSWORD, action, password_change};
use crate::account::window::{Window, assert_has, assert_refused, column, extension, scim_error};

#[tokio::test]
async fn a_change_is_confirmed_whether_or_not_it_ends_the_session() {
    for ends_sessions in [false, true] {
        let window = Window::with(Persona::NewStarter, |switches| {
            switches.password_change_ends_sessions = ends_sessions
        })
        .await;
        // Spaces are part of a password.
        let (old, new) = (window.password(), format!(" {NEW_PASSWORD} "));
        window.change(password_change(&old, &new)).await.unwrap();
        let members = json!({ "oldPassword": old, "password": new });
        assert_eq!(
            window.writes()[0],
            action("PUT MePasswordChanger", "MePasswordChanger", members)
        );
        assert_eq!(window.password(), new);
        assert_eq!(window.view()["standing"], if ends_sessions { "ended" } else { "live" });
        if ends_sessions {
            window.sign_in(false).await.unwrap();
        }
        assert_eq!(window.account()["password"]["mustChange"], false);
    }
}

#[tokio::test]
async fn each_refusal_stands_beside_its_field() {
    use ErrorCode::*;
    let window = Window::open(Persona::Healthy).await;
    let old = window.password();
    let mut mismatch = password_change(&old, NEW_PASSWORD);
    mismatch["repeat"] = "Quite-Another-43".into();
    let cases = [
        (password_change("", NEW_PASSWORD), Required, "currentPassword", 0),
        (password_change(&old, ""), Required, "newPassword", 0),
        (mismatch, PasswordMismatch, "repeatPassword", 0),
        (password_change("wrong", NEW_PASSWORD), WrongPassword, "currentPassword", 1),
        (password_change(&old, "short"), PasswordRejected, "newPassword", 1),
        (password_change(&old, "Sample-Earlier-1"), PasswordRejected, "newPassword", 1),
    ];
    for (change, code, field, sent) in cases {
        assert_refused(window.change(change).await, code, field);
        assert_eq!(window.writes().as_array().unwrap().len(), sent);
    }
    let same = scim_error(400, "error.undocumented", "The new password is the old password.");
    window.answer("PUT", "MePasswordChanger", 400, same);
    assert_refused(
        window.change(password_change(&old, &old)).await,
        PasswordRejected,
        "newPassword",
    );
    window.bed.domain.switch(|switches| switches.wrong_password_other_message_id = true);
    assert_refused(
        window.change(password_change("wrong", NEW_PASSWORD)).await,
        WrongPassword,
        "currentPassword",
    );
    assert_eq!(window.password(), old);
}

#[tokio::test]
async fn a_wrong_password_that_counts_towards_a_lock_shows_at_once() {
    for counts in [false, true] {
        let window = Window::with(Persona::Expiring, |switches| {
            switches.wrong_password_counts_towards_lock = counts
        })
        .await;
        window.change(password_change("wrong", NEW_PASSWORD)).await.unwrap_err();
        assert_eq!(window.account()["signIns"]["failedAttempts"], if counts { 4 } else { 3 });
    }
}

#[tokio::test]
async fn a_wrong_password_says_when_a_change_came_late_and_when_the_account_has_locked() {
    let window = Window::with(Persona::Healthy, |switches| {
        switches.wrong_password_counts_towards_lock = true
    })
    .await;
    let old = window.password();
    let why = async |tried: &str| {
        json!(window.change(password_change(tried, "Yet-Another-77")).await.unwrap_err())["particulars"]["kind"].take()
    };
    window.answer("PUT", "MePasswordChanger", 504, "");
    window.change(password_change(&old, NEW_PASSWORD)).await.unwrap_err();
    assert_eq!(why("wrong").await, Value::Null);
    // The unanswered change arrives after all.
    window.edit(|stored| {
        stored.password = NEW_PASSWORD.into();
        stored.user[extension("passwordState")]["lastSuccessfulSetDate"] =
            jiff::Timestamp::now().to_string().into();
    });
    let mut said = Vec::new();
    while said.last() != Some(&json!("now-locked")) {
        said.push(why(&old).await);
        assert!(said[0] == "password-is-new" && said.len() <= 10, "{said:?}");
    }
}

#[tokio::test]
async fn the_rules_are_ticked_without_asking_the_domain_and_agree_with_it() {
    let rules = json!({ "allowedChars": "-!", "maxRepeatedChars": 2 }).as_object().unwrap().clone();
    let window = Window::with(Persona::Healthy, |switches| switches.password_policy = rules).await;
    let kinds = column(&window.account()["password"]["rules"], "kind");
    for (candidate, broken) in [
        ("Short-1", Some("min-length")),
        ("quite-another-42", Some("min-upper")),
        ("Quite-AMARA-42", Some("no-first-name")),
        ("Quite_Another_42", Some("allowed-characters")),
        ("Quite-Another-444", Some("max-repeated")),
        (NEW_PASSWORD, None),
    ] {
        window.requests();
        let ticks = window.ok("check_password", json!({ "candidate": candidate })).await;
        assert_eq!(window.requests(), []);
        let unmet = kinds
            .as_array()
            .unwrap()
            .iter()
            .zip(ticks.as_array().unwrap())
            .filter(|(_, met)| **met == false);
        assert_eq!(
            json!(unmet.map(|(kind, _)| kind).collect::<Vec<_>>()),
            json!(broken.as_slice())
        );
        let outcome = window.change(password_change(&window.password(), candidate)).await;
        assert_eq!(outcome.is_ok(), broken.is_none(), "{candidate}");
    }
}

#[tokio::test]
async fn it_is_not_offered_to_someone_who_may_not_change_it() {
    let fixed = Window::open(Persona::Expiring).await;
    fixed.edit(|stored| {
        let state = &mut stored.user[extension("passwordState")];
        (state["cantChange"], state["expired"]) = (true.into(), true.into());
    });
    fixed.refresh().await;
    assert_has(
        &fixed.account()["findings"][0],
        json!({ "code": "password-expired", "remedy": "ask-helpdesk" }),
    );
    let forbidden =
        Window::with(Persona::Healthy, |switches| switches.allow_password_change = false).await;
    let federated = Window::open(Persona::Federated).await;
    for (window, reason) in
        [(fixed, "cannot-change"), (forbidden, "domain"), (federated, "managed-elsewhere")]
    {
        assert_refused(
            window.change(password_change(&window.password(), NEW_PASSWORD)).await,
            ErrorCode::NotOffered,
            "",
        );
        assert_eq!(window.account()["offers"]["changePassword"], reason);
        assert_eq!(window.writes(), json!([]));
    }
}

async fn under_policy(policy: serde_json::Value) -> Window {
    let rules = policy.as_object().unwrap().clone();
    let window = Window::with(Persona::Healthy, |switches| switches.password_policy = rules).await;
    window.go("password").await;
    window
}

#[tokio::test]
async fn a_suggested_password_is_new_each_time_and_the_domain_accepts_it() {
    for policy in [
        json!({}),
        json!({ "minLength": 8, "maxLength": 8, "minUpperCase": 2, "minNumerals": 3, "minSpecialChars": 2 }),
        json!({ "minLength": 38, "minUniqueChars": 35, "maxRepeatedChars": 1, "startsWithAlphabet": true }),
        json!({ "requiredChars": "@,Z", "disallowedChars": "a,b,c,2,3,!,#", "minSpecialChars": 4, "maxSpecialChars": 4 }),
        json!({ "disallowedSubstrings": ["e", "k"], "minAlphas": 12 }),
    ] {
        let window = under_policy(policy.clone()).await;
        let mut seen = std::collections::HashSet::new();
        for _ in 0..10 {
            let suggested = window.ok("suggest_password", json!({})).await;
            let suggested = suggested.as_str().unwrap();
            let changed = window.change(password_change(&window.password(), suggested)).await;
            assert!(changed.is_ok() && seen.insert(suggested.to_owned()), "{policy}: {suggested}");
        }
    }
}

#[tokio::test]
async fn a_policy_that_cannot_be_met_gets_a_message() {
    for policy in [
        json!({ "minLength": 20, "maxLength": 10 }),
        json!({ "minNumerals": 1, "disallowedChars": "0,1,2,3,4,5,6,7,8,9" }),
        json!({ "minSpecialChars": 3, "maxSpecialChars": 2 }),
        json!({ "minUpperCase": 2_000_000_000, "maxLength": null }),
    ] {
        let window = under_policy(policy).await;
        assert_refused(
            window.call("suggest_password", json!({})).await,
            ErrorCode::NoSuggestion,
            "",
        );
    }
}

#[tokio::test]
async fn after_a_change_that_ends_the_session_the_old_password_is_not_warned_of() {
    let mut window =
        Window::with(Persona::Expiring, |switches| switches.password_change_ends_sessions = true)
            .await;
    window.change(password_change(&window.password(), NEW_PASSWORD)).await.unwrap();
    window.restart().await;
    assert_has(
        &window.account()["password"],
        json!({ "expiring": false, "expiry": { "kind": "unknown" } }),
    );
    assert_eq!(
        column(&window.view()["outlook"], "code"),
        json!(["password-was-changed", "was-unlocked", "attempts-had-failed"])
    );

    window.sign_in(false).await.unwrap();
    assert_has(
        &window.account()["password"],
        json!({ "changedAt": null, "expiry": { "kind": "on" } }),
    );
    assert_eq!(window.view()["changes"], json!([]));
}
