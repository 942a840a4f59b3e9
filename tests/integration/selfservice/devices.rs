//! Looking after devices, bypass codes and trusted browsers.

use selfdesk_core::ErrorCode;
use selfdesk_demo::{Persona, Switches};
use serde_json::{Value, json};

use super::{action, deletion, patch};
use crate::account::window::{
    Window, assert_has, assert_refused, column, extension, idcs, scim_error,
};

#[tokio::test]
async fn a_device_is_renamed_preferred_and_removed_but_not_the_last() {
    let window = Window::open(Persona::Healthy).await;
    let ids = column(&json!(window.stored().devices), "id");
    let (app, phone) = (&ids[0], &ids[1]);
    let rename = |name| json!({ "kind": "rename-device", "id": phone, "name": name });
    assert_refused(window.change(rename(" ")).await, ErrorCode::Required, "name");
    window.change(rename(" Desk phone ")).await.unwrap();
    window.change(json!({ "kind": "prefer-device", "id": phone })).await.unwrap();
    assert_has(
        &window.account()["mfa"]["devices"],
        json!([{ "preferred": false }, { "name": "Desk phone", "preferred": true }]),
    );
    window.change(json!({ "kind": "prefer-device", "id": app })).await.unwrap();
    window.change(json!({ "kind": "remove-device", "id": app })).await.unwrap();
    assert_has(&window.account()["mfa"]["devices"], json!([{ "id": phone, "lastMethod": true }]));
    assert_refused(
        window.change(json!({ "kind": "remove-device", "id": phone })).await,
        ErrorCode::LastDevice,
        "",
    );

    let prefer = |factor, id| {
        let mfa = extension("mfa");
        patch(
            "Me",
            json!([
                { "op": "replace", "path": format!("{mfa}:preferredAuthenticationFactor"), "value": factor },
                { "op": "replace", "path": format!("{mfa}:preferredDevice"), "value": { "value": id } },
            ]),
        )
    };
    let name =
        json!([{ "op": "replace", "path": idcs("Device:displayName"), "value": "Desk phone" }]);
    assert_eq!(
        window.writes(),
        json!([
            patch(&format!("MyDevices/{}", phone.as_str().unwrap()), name),
            prefer("SMS", phone),
            prefer("PUSH", app),
            deletion("MyDevices", app),
            deletion("MyDevices", phone),
        ])
    );
    assert_eq!(window.stored().devices.len(), 1);
}

#[tokio::test]
async fn a_blocked_device_or_an_id_that_is_no_id_is_not_sent() {
    let window = Window::open(Persona::AdminLocked).await;
    let blocked = &window.stored().devices[2]["id"];
    assert_refused(
        window.change(json!({ "kind": "prefer-device", "id": blocked })).await,
        ErrorCode::NotFound,
        "",
    );
    for id in ["", ".", ".."] {
        window.change(json!({ "kind": "remove-device", "id": id })).await.ok();
    }
    assert_eq!(window.writes(), json!([]));
    window.change(json!({ "kind": "remove-device", "id": "../Me?x" })).await.ok();
    assert_eq!(window.writes(), json!([["DELETE MyDevices/..%2FMe%3Fx", null]]));
}

#[tokio::test]
async fn not_found_counts_as_removed_only_when_the_device_is_gone() {
    let window = Window::open(Persona::Healthy).await;
    window.go("two-step").await;
    let removal = json!({ "kind": "remove-device", "id": window.stored().devices[1]["id"] });
    window.answer("DELETE", "MyDevices", 404, scim_error(404, "error.noSuchEndpoint", "No."));
    assert_refused(window.change(removal.clone()).await, ErrorCode::NotFound, "");
    window.edit(|stored| stored.devices.truncate(1));
    window.change(removal).await.unwrap();
    assert_eq!(window.account()["mfa"]["usableDevices"], 1);
}

#[tokio::test]
async fn a_bypass_code_is_made_revealed_saved_and_deleted() {
    for shown_once in [false, true] {
        let window =
            Window::with(Persona::Healthy, |switches| switches.bypass_list_omits_code = shown_once)
                .await;
        let made = window.ok("make_bypass_code", json!({})).await;
        let (id, code) = (&made["id"], made["code"].as_str().unwrap());
        assert_has(&window.stored().bypass_codes[2], made.clone());
        assert_eq!(window.account()["mfa"]["unusedBypassCodes"], 3);
        let revealed = window
            .call("reveal_bypass_code", json!({ "id": id }))
            .await
            .map_err(|error| error.code);
        assert_eq!(
            revealed,
            if shown_once { Err(ErrorCode::CodeNotShown) } else { Ok(code.into()) }
        );

        let file = window.bed.home.path().join("code.txt");
        assert_eq!(window.ok("save_bypass_code", json!({ "code": code })).await, false);
        *window.bed.desktop.chosen.lock().unwrap() = Some(file.clone());
        assert_eq!(window.ok("save_bypass_code", json!({ "code": code })).await, true);
        assert!(std::fs::read_to_string(file).unwrap().contains(code));

        window.change(json!({ "kind": "delete-bypass-code", "id": id })).await.unwrap();
        assert_eq!(window.account()["mfa"]["unusedBypassCodes"], 2);
        let owner = json!({ "user": { "value": window.persona.id() } });
        assert_eq!(
            window.writes(),
            json!([
                action("POST MyBypassCodes", "BypassCode", owner),
                deletion("MyBypassCodes", id)
            ])
        );
    }
}

#[tokio::test]
async fn a_bypass_code_is_made_only_where_the_domain_allows_one() {
    type Switch = fn(&mut Switches);
    let cases: [(Persona, Switch, &str); 4] = [
        (Persona::Healthy, |switches| switches.bypass_code_enabled = false, "domain"),
        (Persona::Healthy, |switches| switches.bypass_self_service_enabled = false, "domain"),
        (Persona::Healthy, |switches| switches.max_active_bypass_codes = 2, "code-limit"),
        (Persona::NewStarter, |_| {}, "needs-method"),
    ];
    for (persona, switch, reason) in cases {
        let window = Window::with(persona, switch).await;
        assert_refused(window.call("make_bypass_code", json!({})).await, ErrorCode::NotOffered, "");
        assert_eq!(window.account()["offers"]["makeBypassCode"], reason);
        assert_eq!(window.writes(), json!([]));
    }
}

#[tokio::test]
async fn browsers_are_revoked_in_turn_and_a_refusal_shows_how_far_it_got() {
    let window = Window::with(Persona::Crowded, |switches| switches.crowded_groups = 1).await;
    window.edit(|stored| stored.trusted_agents.truncate(4));
    let ids = column(&json!(window.stored().trusted_agents), "id");
    let revoke = json!({ "kind": "revoke-browsers", "ids": ids });
    let left = || column(&window.account()["mfa"]["trustedBrowsers"], "id");

    window.answer(
        "DELETE",
        &format!("MyTrustedUserAgents/{}", ids[2].as_str().unwrap()),
        403,
        "{}",
    );
    assert_refused(window.change(revoke.clone()).await, ErrorCode::NotPermitted, "");
    assert_eq!(left(), json!([ids[2], ids[3]]));
    window.requests();
    window.change(revoke).await.unwrap();
    let deletions = ids.as_array().unwrap().iter().map(|id| deletion("MyTrustedUserAgents", id));
    assert_eq!((window.writes(), left()), (deletions.collect::<Value>(), json!([])));
}
