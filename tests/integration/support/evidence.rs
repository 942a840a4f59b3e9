//! The doctor's evidence: what it shows of a domain, and what it must not.

use selfdesk_demo::Persona;
use serde_json::{Value, json};

use crate::{
    account::window::{Window, assert_has, each_leaf, extension, output_of, python_tool},
    harness::{cli, repository},
};

async fn gathered(window: &Window) -> Value {
    let file = window.bed.home.path().join("evidence.json");
    *window.bed.desktop.chosen.lock().unwrap() = Some(file.clone());
    assert_eq!(window.ok("save_evidence", json!({})).await, true);
    serde_json::from_slice(&std::fs::read(file).unwrap()).unwrap()
}

fn item<'a>(list: &'a Value, member: &str, wanted: &str) -> &'a Value {
    list.as_array().unwrap().iter().find(|item| item[member] == wanted).expect(wanted)
}

fn verdict(evidence: &Value, id: &str) -> String {
    item(&evidence["assumptions"], "id", id)["verdict"].as_str().unwrap().to_owned()
}

#[tokio::test]
async fn it_gives_each_reply_its_shape_and_changes_nothing() {
    let window = Window::open(Persona::Healthy).await;
    let before = window.stored();
    let evidence = gathered(&window).await;
    assert_eq!((window.writes(), window.stored()), (json!([]), before));
    let devices = item(&evidence["endpoints"], "endpoint", "MyDevices");
    assert_has(devices, json!({ "status": 200, "differences": [] }));
    assert!(devices["headers"].as_array().unwrap().contains(&json!("x-oracle-dms-ecid")));
    assert_eq!(devices["attributes"]["displayName"], json!({ "types": ["string"] }));
    assert_eq!(
        devices["attributes"]["authenticationFactors.type"]["values"],
        json!(["PUSH", "SMS", "TOTP"])
    );
}

#[tokio::test]
async fn each_verdict_follows_the_domain() {
    let window = Window::open(Persona::Healthy).await;
    let usual = gathered(&window).await;
    window.bed.domain.switch(|switches| {
        switches.refused_endpoints = vec!["MyApps".into()];
        switches.attribute_sets_ignored = true;
        switches.no_meta_version = true;
        switches.me_names_no_policy = true;
        switches.missing_allowed_values =
            ["timezones", "countries", "languages"].map(String::from).into();
        switches.bypass_list_omits_code = true;
    });
    let other = gathered(&window).await;
    for id in [
        "me-role-reaches-endpoints",
        "attribute-sets",
        "meta-version",
        "me-names-policy",
        "time-zones",
        "countries",
        "languages",
        "bypass-code-shown-again",
    ] {
        assert_eq!(
            [verdict(&usual, id), verdict(&other, id)],
            ["confirmed", "contradicted"],
            "{id}"
        );
    }
    assert_has(
        item(&other["endpoints"], "endpoint", "MyApps"),
        json!({ "status": 401, "messageId": "error.common.common.accessDenied" }),
    );
    let locked = gathered(&Window::open(Persona::Locked).await).await;
    let id = "locked-user-reads";
    assert_eq!([verdict(&usual, id), verdict(&locked, id)], ["unsettled", "confirmed"]);
}

#[tokio::test]
async fn it_points_out_what_differs_from_oracles_sdk() {
    let window = Window::open(Persona::Healthy).await;
    let device = json!({ "id": "d", "Platform": "IOS", "isCompliant": "true", "status": "PAUSED", "colour": "red" });
    window.answer("GET", "MyDevices", 200, json!({ "totalResults": 1, "Resources": [device] }));
    assert_has(
        &item(&gathered(&window).await["endpoints"], "endpoint", "MyDevices")["differences"],
        json!([
            { "attribute": "Platform", "kind": "other-spelling", "expected": "platform" },
            { "attribute": "isCompliant", "kind": "other-type", "expected": "boolean", "found": "string" },
            { "attribute": "status", "kind": "new-value", "found": "PAUSED" },
            { "attribute": "colour", "kind": "new-name" },
        ]),
    );
}

#[tokio::test]
async fn it_holds_nothing_that_says_whose_it_is() {
    let window = Window::open(Persona::Healthy).await;
    window.edit(|stored| {
        let id = stored.user["id"].as_str().unwrap().to_owned();
        stored.user["emails"][0]["type"] = "Okafor".into();
        stored.user[extension("mfa")][&id] = true.into();
        stored.user[extension("mfa")]["amara@example.com"] = true.into();
        stored.user[extension("mfa")]["okaforsPhone"] = true.into();
    });
    let text = gathered(&window).await.to_string().to_lowercase();
    let domain = &window.bed.domain;
    let mut private: Vec<String> =
        ["okafor", "amara", "badgeNumber", "127.0.0.1", "Staff", "eyJ", domain.client_id()]
            .map(String::from)
            .into();
    each_leaf(&mut json!(window.stored()), &mut |path, leaf| {
        let is_datum = |text: &&str| {
            text.len() > 5 && text.contains(|c: char| c.is_ascii_digit() || " @".contains(c))
        };
        if !path.contains(&"schemas".to_owned()) {
            private.extend(leaf.as_str().filter(is_datum).map(String::from));
        }
    });
    assert!(private.len() > 100);
    private.retain(|word| text.contains(&word.to_lowercase()));
    assert_eq!(private, [""; 0]);
}

#[tokio::test]
async fn the_command_line_writes_it_beside_the_checks() {
    let home = tempfile::tempdir().unwrap();
    let file = home.path().join("evidence.json");
    let mut doctor = cli(home.path());
    let checks =
        output_of(doctor.args(["--demo", "doctor", "--json", "--evidence"]).arg(&file)).await;
    assert!(serde_json::from_str::<Value>(&checks).unwrap()["checks"].is_array());
    let evidence: Value = serde_json::from_slice(&std::fs::read(file).unwrap()).unwrap();
    assert_has(&evidence, json!({ "format": "selfdesk-evidence", "version": 1 }));
}

#[tokio::test]
async fn the_expected_attributes_are_those_of_oracles_sdk() {
    let script = repository().join("tests/interop/expected_attributes.py");
    let committed =
        repository().join("src-tauri/crates/core/src/support/evidence/expected_attributes.txt");
    let printed = output_of(python_tool("python").arg(script)).await;
    assert!(printed.lines().eq(std::fs::read_to_string(committed).unwrap().lines()));
}
