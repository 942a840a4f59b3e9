//! Markers planted in every field, and the places where they must not turn up.

use selfdesk_core::{inert, scim::MeQuery};
use selfdesk_demo::{Fault, Persona};
use serde_json::{Value, json};

use super::open_in;
use crate::{
    account::window::{SCREENS, Window, each_leaf, extension, output_of, reply},
    harness::cli,
};

const PERSONAL: &str = "PersonalMarker";
const SECRET: &str = "SecretMarker";
const SECRET_NAMES: &str =
    "password currentPassword answer userToken trustToken code seed passwordVerifiers";
/// What an agent needs to see. Every other text is taken for personal.
const PUBLIC_NAMES: &str = "userName schemas type platform locale preferredLanguage timezone \
    groups appRoles app requesting applicablePasswordPolicy nonCompliances";
/// Clear the screen, set the title, a C1 control, a bell, a carriage return, and three bidi controls.
const HOSTILE: &str = "\x1b[2J\x1b]0;x\x07\u{9b}31m\r\u{202e}\u{2066}\u{200f}!";

/// The domain sends all that it holds, secrets too, after `plant` has been at each text.
async fn planted_window(plant: impl Fn(&[String], &mut String)) -> (Window, Value) {
    let window = Window::open(Persona::Healthy).await;
    let mut stored = window.stored();
    stored.user["password"] = "x".into();
    stored.user[extension("me")] = json!({ "currentPassword": "x" });
    stored.user[extension("dbUser")] = json!({ "passwordVerifiers": [{ "value": "x" }] });
    stored.user["emails"][0]["pendingVerificationData"] = "new@example.com".into();
    stored.user["emails"][1]["verified"] = false.into();
    stored.user[extension("userState")]["locked"] = json!({ "on": true, "reason": "RISK" });
    stored.devices[0]["seed"] = "x".into();
    stored.devices[1]["status"] = "BLOCKED".into();
    let list = |items| json!({ "totalResults": Vec::len(&items), "Resources": items });
    let mut replies = json!({
        "Me": stored.user,
        "MyDevices": list(stored.devices),
        "MyBypassCodes": list(stored.bypass_codes),
        "MyTrustedUserAgents": list(stored.trusted_agents),
        "MyApps": list(stored.apps),
        "MyRequests": list(stored.requests),
    });
    each_leaf(&mut replies, &mut |path, value| {
        if let Value::String(text) = value {
            plant(path, text);
        }
    });
    for (endpoint, body) in replies.as_object().unwrap() {
        let (method, path) = (Some("GET".into()), format!("/admin/v1/{endpoint}"));
        window.bed.domain.inject(Fault {
            method,
            path,
            times: 999,
            after_handling: false,
            effect: reply(200, body),
        });
    }
    window.refresh().await;
    window.visit_every_screen().await;
    (window, replies["Me"].take())
}

fn plant_markers(path: &[String], text: &mut String) {
    let within =
        |names: &str| path.iter().any(|step| names.split_whitespace().any(|name| name == step));
    let is_id = text.len() == 32 && text.chars().all(|c| c.is_ascii_hexdigit());
    let is_state = text.len() > 2 && text.chars().all(|c| c.is_ascii_uppercase() || c == '_');
    let is_question = within("secQuestions") && within("value");
    if within(SECRET_NAMES) {
        text.push_str(SECRET);
    } else if !(within(PUBLIC_NAMES)
        || is_id
        || is_state
        || is_question
        || text.parse::<jiff::Timestamp>().is_ok())
    {
        text.push_str(PERSONAL);
    }
}

/// The view on each screen, and the answer or refusal of each command that reads.
async fn all_that_the_page_can_get(window: &Window) -> String {
    let code = window.stored().bypass_codes[0]["id"].clone();
    let mut got = String::new();
    for screen in SCREENS {
        window.go(screen).await;
        got += &window.view().to_string();
    }
    for command in [
        "details",
        "profile_form",
        "enrolment",
        "walkthroughs",
        "doctor",
        "report",
        "requestable_groups",
        "reveal_bypass_code",
    ] {
        // Revealing a code is the one way to a secret, and masking has to close it.
        if command != "reveal_bypass_code" || window.app.view().masked {
            let arguments = json!({ "full": true, "search": "", "id": code });
            got += &format!("{:?}", window.call(command, arguments).await);
        }
    }
    got
}

#[track_caller]
fn assert_lacks(text: &str, marker: &str) {
    if let Some(at) = text.to_lowercase().find(&marker.to_lowercase()) {
        panic!(
            "{marker} after: {}",
            String::from_utf8_lossy(&text.as_bytes()[at.saturating_sub(120)..at])
        );
    }
}

#[tokio::test]
async fn nothing_personal_reaches_a_masked_page_and_nothing_secret_any_page() {
    let (window, me) = planted_window(plant_markers).await;
    assert_eq!(window.view()["changes"][0]["kind"], "locked");
    let new = json!({ "method": "totp" });
    window.ok("begin_enrolment", json!({ "new": new })).await;
    let key = window.ok("enrolment", json!({})).await["key"].take();
    let full = window.ok("report", json!({ "full": true })).await["json"].take();
    let open = all_that_the_page_can_get(&window).await;
    assert!(open.matches(PERSONAL).count() > 100);
    assert_lacks(&open, SECRET);

    window.ok("set_masked", json!({ "masked": true })).await;
    assert!(window.call("make_bypass_code", json!({})).await.is_err());
    assert_eq!(window.ok("enrolment", json!({})).await["qr"], Value::Null);
    let mut masked = all_that_the_page_can_get(&window).await;
    for file in [me.to_string(), full.as_str().unwrap().to_owned()] {
        open_in(&window, "opened.json", file).await;
        assert_eq!(window.view()["file"]["name"], "opened.json");
        masked += &all_that_the_page_can_get(&window).await;
    }
    for marker in [PERSONAL, SECRET, key.as_str().unwrap(), "Amara Okafor"] {
        assert_lacks(&masked, marker);
    }
}

#[tokio::test]
async fn the_default_report_names_only_the_user_and_no_report_holds_a_secret() {
    let (window, _) = planted_window(plant_markers).await;
    let token = window.requests().pop().unwrap().headers["authorization"].replace("Bearer ", "");
    let report = async |full| window.ok("report", json!({ "full": full })).await;
    let (default, full) = (report(false).await, report(true).await);
    for form in ["text", "json"] {
        let (default, full) = (default[form].as_str().unwrap(), full[form].as_str().unwrap());
        assert!(default.contains("amara.okafor@example.com") && full.contains(PERSONAL));
        assert_lacks(default, PERSONAL);
        assert_lacks(default, "Sample Administrator");
        [SECRET, &token]
            .iter()
            .for_each(|secret| assert_lacks(&format!("{default}{full}"), secret));
    }
}

#[tokio::test]
async fn the_demos_sample_inbox_is_masked_too() {
    let window = Window::open(Persona::Healthy).await;
    window.ok("try_demo", json!({ "persona": "expiring" })).await;
    for masked in [false, true] {
        window.ok("set_masked", json!({ "masked": masked })).await;
        let inbox = window.ok("sample_inbox", json!({})).await.to_string();
        assert_eq!([inbox.contains("daniel"), inbox.contains("Sample-Expiring")], [!masked; 2]);
    }
}

#[tokio::test]
async fn masking_changes_no_finding_and_no_state() {
    for persona in Persona::ALL {
        let window = Window::with(persona, |switches| switches.crowded_groups = 9).await;
        window.visit_every_screen().await;
        let states = || {
            let mut account = window.account();
            account["findings"]
                .as_array_mut()
                .unwrap()
                .iter_mut()
                .for_each(|finding| drop(finding["subject"].take()));
            [
                "/verdict",
                "/findings",
                "/lock",
                "/signIns",
                "/password",
                "/mfa/status",
                "/mfa/usableDevices",
                "/mfa/bypassCodes",
                "/access/groups",
            ]
            .map(|part| account.pointer(part).unwrap().clone())
        };
        let open = states();
        window.ok("set_masked", json!({ "masked": true })).await;
        assert_eq!(states(), open, "{persona:?}");
    }
}

#[track_caller]
fn assert_inert(printed: &str) {
    assert!(printed.contains("[2J"), "the planted text is not there at all");
    let acts = |c: &char| (c.is_control() && *c != '\n') || "\u{202e}\u{2066}\u{200f}".contains(*c);
    assert_eq!(printed.chars().find(acts), None);
}

#[tokio::test]
async fn escapes_and_direction_controls_stay_inert_everywhere() {
    let (window, me) = planted_window(|path, text| {
        if !path.contains(&"schemas".into()) {
            text.push_str(HOSTILE);
        }
    })
    .await;
    let mut texts = String::new();
    each_leaf(
        &mut json!([window.view(), window.ok("details", json!({})).await]),
        &mut |_, value| {
            texts += value.as_str().unwrap_or_default();
        },
    );
    assert_inert(&texts);

    let client = window.bed.client();
    client.restore().await.unwrap();
    let printed_by_me = inert::json(&client.api().unwrap().me(&MeQuery::default()).await.unwrap());
    assert_inert(&printed_by_me);
    assert_eq!(serde_json::from_str::<Value>(&printed_by_me).unwrap(), me);

    let report = window.ok("report", json!({ "full": true })).await;
    assert_inert(report["text"].as_str().unwrap());
    assert_inert(report["json"].as_str().unwrap());
    for saved in [me.to_string(), report["json"].as_str().unwrap().to_owned()] {
        let file = window.write_file("saved.json", saved);
        for form in [&["status"][..], &["status", "--json"]] {
            assert_inert(
                &output_of(cli(window.bed.home.path()).args(form).arg("--file").arg(&file)).await,
            );
        }
    }
}
