//! What is asked of the domain and when, and what a refusal spoils.

use selfdesk_core::{
    ErrorCode,
    scim::{AttributeSet, MeQuery},
};
use selfdesk_demo::{Persona, Switches};
use serde_json::{Value, json};

use super::window::{Window, assert_has, endpoint, extension, scim_error};
use crate::harness::TestBed;

/// The collections read since the last look, in alphabetical order.
fn collections(window: &Window) -> String {
    let requests = window.requests();
    let mut names: Vec<_> =
        requests.iter().filter_map(|request| endpoint(request).split('/').next()).collect();
    names.sort_unstable();
    names.join(" ").trim().to_owned()
}

#[tokio::test]
async fn a_screen_loads_its_extras_when_it_opens_and_settings_are_cached() {
    let mut window = Window::signed_out(TestBed::new(Persona::Healthy).await).await;
    window.sign_in(false).await.unwrap();
    assert_eq!(
        collections(&window),
        "AccountRecoverySettings AuthenticationFactorSettings Me MyBypassCodes MyDevices PasswordPolicies"
    );
    window.refresh().await;
    assert_eq!(collections(&window), "Me");
    for (screen, extras) in [
        ("profile", "IdentitySettings"),
        ("password", ""),
        ("questions", "SecurityQuestionSettings SecurityQuestions"),
        ("two-step", "MyBypassCodes MyDevices MyTrustedUserAgents"),
        (
            "access",
            "MyApps MyPendingApprovals MyRequests MySocialAccounts MySupportAccounts OAuthConsents",
        ),
        ("two-step", ""),
    ] {
        window.go(screen).await;
        assert_eq!(collections(&window), extras, "{screen}");
    }
    window.refresh().await;
    assert_eq!(collections(&window), "Me MyBypassCodes MyDevices MyTrustedUserAgents");

    window.restart().await;
    window.go("questions").await;
    assert_eq!(collections(&window), "Me");
    window.bed.clock.advance(13 * 3600);
    window.go("password").await;
    assert_eq!(
        collections(&window),
        "AccountRecoverySettings AuthenticationFactorSettings IdentitySettings MyBypassCodes MyDevices PasswordPolicies"
    );
}

#[tokio::test]
async fn the_screens_are_the_same_however_the_domain_takes_the_query() {
    let switches: [fn(&mut Switches); 4] = [
        |switches| switches.attribute_sets_ignored = true,
        |switches| switches.attribute_sets_refused = true,
        |switches| switches.unknown_attributes_refused = true,
        |switches| switches.no_meta_version = true,
    ];
    for persona in [Persona::Healthy, Persona::AdminLocked, Persona::Expiring, Persona::Federated] {
        let window = Window::open(persona).await;
        // A sign-in reads the full list of devices, and a refresh of the Overview does not.
        window.refresh().await;
        let undated = || {
            let mut account = window.account();
            account["fetchedAt"].take();
            account
        };
        let (expected, plain) = (undated(), window.bed.domain.switches());
        for switch in switches {
            window.bed.domain.set_switches(plain.clone());
            window.bed.domain.switch(switch);
            window.refresh().await;
            assert_eq!(window.view()["standing"], "live");
            assert_eq!(undated(), expected);
        }
    }
}

#[tokio::test]
async fn cloud_credentials_show_though_attribute_sets_never_worked() {
    let switches: [fn(&mut Switches); 2] = [
        |switches| switches.attribute_sets_ignored = true,
        |switches| switches.attribute_sets_refused = true,
    ];
    for switch in switches {
        let window = Window::with(Persona::Developer, switch).await;
        let view = window.app.view();
        assert!(view.lists_credentials);
        assert_eq!(view.account.unwrap().credentials.unwrap().all().count(), 9);

        window.requests();
        window.bed.app().await;
        assert!(window.requests().len() <= 4, "a start makes at most four requests");
    }
}

#[tokio::test]
async fn policy_that_names_cloud_credentials_lists_them_for_everyone() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.set_policy("allow_credentials = true");
    assert!(bed.signed_in_app().await.view().lists_credentials);
}

#[tokio::test]
async fn a_refused_query_is_asked_more_modestly_and_what_it_lacks_is_unknown() {
    let window = Window::open(Persona::Healthy).await;
    for _ in 0..3 {
        window.answer("GET", "Me", 400, scim_error(400, "error.invalidQuery", "No."));
    }
    window.refresh().await;
    let requests = window.requests();
    let parameters: Vec<Vec<&str>> = requests
        .iter()
        .filter(|request| endpoint(request) == "Me")
        .map(|request| request.query.iter().map(|(name, _)| name.as_str()).collect())
        .collect();
    assert_eq!(
        json!(parameters),
        json!([["attributeSets", "attributes"], ["attributes"], ["attributeSets"], []])
    );
    assert_has(
        &window.account(),
        json!({
            "findings": [],
            "questions": null,
            "access": { "groups": null },
            "password": { "expiry": { "kind": "unknown" } },
            "mfa": { "devices": [{ "name": "Amara's iPhone" }, {}] },
        }),
    );
}

#[tokio::test]
async fn a_query_for_me_goes_out_as_given() {
    let bed = TestBed::new(Persona::Healthy).await;
    let attempts = format!("{}:loginAttempts", extension("userState"));
    let query = MeQuery {
        attributes: vec!["nickName".into(), attempts.clone()],
        attribute_sets: vec![AttributeSet::Always, AttributeSet::Never],
        schema_version: Some(2),
    };
    let me = bed.signed_in().await.api().unwrap().me(&query).await.unwrap();
    assert_eq!((&me["nickName"], &me["title"]), (&json!("Ama"), &Value::Null));
    assert_has(
        &json!(bed.domain.requests()),
        json!([{
            "query": [
                ["attributeSets", "always,never"],
                ["attributes", format!("nickName,{attempts}")],
            ],
            "headers": { "resource_type_schema_version": "2" },
        }]),
    );
}

#[tokio::test]
async fn a_refused_side_request_spoils_only_its_own_card() {
    let cases = [
        ("MyDevices", "devices", "/mfa/devices/0/platform"),
        ("MyTrustedUserAgents", "trusted-browsers", "/mfa/trustedBrowsers/0/address"),
        ("MyBypassCodes", "bypass-codes", "/mfa/bypassCodes/0/created"),
        ("MyApps", "apps", "/access/apps"),
        ("MyRequests", "requests", "/access/requests"),
        ("PasswordPolicies", "password-policy", "/password/rules"),
        ("SecurityQuestions", "questions", "/questions/0/text"),
        ("SecurityQuestionSettings", "question-settings", ""),
        ("IdentitySettings", "identity-settings", ""),
        ("AuthenticationFactorSettings", "factor-settings", ""),
    ];
    for (refused, part, _) in cases {
        let window = Window::with(Persona::Healthy, |switches| {
            switches.refused_endpoints = vec![refused.into()]
        })
        .await;
        window.visit_every_screen().await;
        let account = window.account();
        assert_eq!(account["gaps"].as_object().unwrap().keys().collect::<Vec<_>>(), [part]);
        assert_has(&account["gaps"][part], json!({ "code": "not-permitted", "status": 401 }));
        for (source, _, value) in cases.iter().filter(|(.., value)| !value.is_empty()) {
            let unknown = account.pointer(value).unwrap().is_null();
            assert_eq!(unknown, *source == refused, "{value} without {refused}");
        }
        assert_has(
            &account,
            json!({
                "verdict": if ["PasswordPolicies", "AuthenticationFactorSettings", "MyBypassCodes"].contains(&refused) { "partly-checked" } else { "good" },
                "password": { "awaitingPolicy": false },
                "mfa": { "usableDevices": 2, "unusedBypassCodes": 2 },
                "offers": { "changePassword": null, "addMethod": null },
            }),
        );
        assert_eq!(window.writes(), json!([]), "a missing permission renews no token");
    }
}

#[tokio::test]
async fn an_error_body_gives_its_ids_and_none_of_its_text() {
    let window = Window::open(Persona::Healthy).await;
    let said = |id| scim_error(403, id, "amara.okafor may not");
    let mut odd = said("not an id, amara");
    odd["urn:ietf:params:scim:api:oracle:idcs:extension:messages:Error"]["additionalData"] =
        json!({ "n": [1] });
    let cases = [
        (said("error.common.common.accessDenied"), ErrorCode::NotPermitted, true),
        (said("error.identity.user.userLocked"), ErrorCode::AccountBlocked, true),
        (said("error.identity.account.deactivated"), ErrorCode::AccountBlocked, true),
        (said("error.identity.user.selfServiceDisabled"), ErrorCode::NotPermitted, true),
        (said("error.ssocommon.auth.smsDisabled"), ErrorCode::NotPermitted, true),
        (odd, ErrorCode::NotPermitted, false),
        (json!({ "status": 403 }), ErrorCode::NotPermitted, false),
    ];
    for (body, code, has_id) in cases {
        window.answer("GET", "Me", 403, &body);
        window.refresh().await;
        let problem = window.app.view().problem.unwrap();
        assert_eq!((problem.code, problem.message_id.is_some()), (code, has_id), "{body}");
        assert!(problem.request_id.is_some() && !format!("{problem:?}").contains("amara"));
    }
}
