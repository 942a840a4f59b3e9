//! Replies that are spelled oddly, or spoiled in one place.

use selfdesk_core::{
    account::details,
    scim::{PartName, Snapshot},
};
use serde_json::{Value, json};

use super::window::{account_of, assert_has, extension, noon};

fn read(me: Value) -> Value {
    json!(account_of(&Snapshot::new(me, true, noon()), &["en"], false))
}

#[test]
fn names_in_any_case_and_values_as_strings_are_read() {
    let account = read(json!({
        "UserName": "kim",
        "ACTIVE": "True",
        extension("userState").to_uppercase(): {
            "Locked": { "On": "true", "Reason": "3", "LockDate": "2026-03-01T10:00:00+01:00" },
            "loginattempts": " 4 ",
            "lastFailedLoginDate": "2026-03-01T09:00:00",
        },
    }));
    assert_has(
        &account,
        json!({
            "userName": "kim",
            "active": true,
            "lock": { "state": "locked", "reason": "failed-mfa", "since": "2026-03-01T09:00:00Z" },
            "signIns": { "failedAttempts": 4, "lastFailed": "2026-03-01T09:00:00Z" },
        }),
    );
}

#[test]
fn one_odd_field_spoils_only_itself() {
    let account = read(json!({
        "userName": "kim",
        "name": { "givenName": "Kim", "familyName": "" },
        "emails": ["bare@example.com", null, { "type": "work" }],
        "phoneNumbers": null,
        "addresses": { "type": "work", "locality": "Oslo" },
        "groups": 7,
        extension("userState"): { "locked": "perhaps", "lastSuccessfulLoginDate": "yesterday" },
    }));
    assert_has(
        &account,
        json!({
            "displayName": "Kim",
            "profile": { "emails": [{ "value": "bare@example.com" }], "phones": [], "addresses": [{ "lines": ["Oslo"] }] },
            "access": { "groups": null },
            "lock": { "state": "unknown" },
            "signIns": { "last": null },
        }),
    );
}

#[test]
fn words_and_attributes_that_are_new_to_us_are_kept() {
    let device = json!({ "value": "d", "status": "QUARANTINED", "factorType": "IRIS" });
    let me = json!({
        "shoeSize": 44,
        extension("mfa"): { "mfaStatus": "SUSPENDED", "devices": [device] },
        extension("kerberosUser"): { "realmName": "EXAMPLE.COM" },
    });
    assert_has(
        &read(me.clone())["mfa"],
        json!({
            "status": "suspended",
            "devices": [{ "kind": "other", "status": "quarantined", "usable": false, "factors": [{ "kind": "iris" }] }],
        }),
    );
    assert_has(
        &json!(details(&Snapshot::new(me, true, noon()))),
        json!([
            { "name": "Kerberos user", "rows": [{ "label": "Realm name", "value": "EXAMPLE.COM" }] },
            { "name": "two-step" },
            { "name": "general", "rows": [{ "label": "Shoe size", "value": "44" }] },
        ]),
    );
}

#[test]
fn an_enrolled_user_whose_devices_were_left_out_does_not_have_none() {
    let account = read(json!({ extension("mfa"): { "mfaStatus": "ENROLLED" } }));
    assert_has(&account["mfa"], json!({ "status": "enrolled", "devices": null }));
}

#[test]
fn a_question_is_worded_in_the_first_wished_language_that_it_has() {
    let me = json!({ extension("securityQuestions"): { "secQuestions": [{ "value": "q" }, { "value": "gone" }] } });
    let texts = ["de", "en", "fr", "no", "pt", "pt-BR", "zh-Hant", "zh-Hans"]
        .map(|locale| json!({ "locale": locale, "value": locale, "default": locale == "fr" }));
    let mut snapshot = Snapshot::new(me, true, noon());
    snapshot.set_part(
        PartName::Questions,
        Ok(json!([{ "id": "q", "questionText": texts }])),
        noon(),
    );
    let cases: [(&[&str], &str); 10] = [
        (&["en-GB", "de"], "en"),
        (&["fi", "de-AT"], "de"),
        (&["pt_BR"], "pt-BR"),
        (&["pt-PT"], "pt"),
        (&["zh-TW"], "zh-Hant"),
        (&["zh-Hant-HK"], "zh-Hant"),
        (&["zh-Hans-HK"], "zh-Hans"),
        (&["zh-CN"], "zh-Hans"),
        (&["nb-NO"], "no"),
        (&["fi"], "fr"),
    ];
    for (wishes, text) in cases {
        let questions = json!(account_of(&snapshot, wishes, false).questions);
        assert_has(&questions, json!([{ "text": text }, { "id": "gone", "text": null }]));
    }
}
