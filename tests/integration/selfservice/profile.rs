//! Editing names, phones, addresses, language and time zone.

use selfdesk_core::ErrorCode;
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use super::{form_fields, password_proof, patch, profile_edit};
use crate::account::window::{Window, assert_has, assert_refused, column, scim_error};

async fn save(window: &Window, typed: &[(&str, &str)]) -> selfdesk_core::Result<Value> {
    window.change(profile_edit(window, typed, None).await).await
}

#[tokio::test]
async fn only_what_changed_is_sent_under_the_version_that_was_read() {
    let window = Window::open(Persona::Healthy).await;
    let version = window.stored().user["meta"]["version"].clone();
    let typed = [
        ("name.given-name", " Amarachi "),
        ("name.family-name", "Okafor"),
        ("name.nickname", ""),
        ("language.time-zone", "Europe/Oslo"),
    ];
    save(&window, &typed).await.unwrap();
    let requests = window.bed.domain.requests();
    let sent = requests.iter().find(|request| request.method == "PATCH").unwrap();
    assert_has(
        &json!(sent.headers),
        json!({ "if-match": version, "content-type": "application/scim+json" }),
    );
    assert_eq!(
        window.writes(),
        json!([patch(
            "Me",
            json!([
                { "op": "replace", "path": "name.givenName", "value": "Amarachi" },
                { "op": "remove", "path": "nickName" },
                { "op": "replace", "path": "timezone", "value": "Europe/Oslo" },
            ])
        )])
    );
    assert_has(
        &window.account()["profile"],
        json!({
            "names": [{ "value": "Amarachi" }, { "value": "Okafor" }, { "name": "display-name" }, { "name": "user-name" }],
            "timeZone": "Europe/Oslo",
        }),
    );

    save(&window, &[("name.given-name", "Amarachi ")]).await.unwrap();
    assert_eq!(window.writes(), json!([]));
}

#[tokio::test]
async fn a_new_number_leaves_the_other_numbers_alone() {
    let window = Window::with(Persona::Crowded, |switches| switches.crowded_groups = 1).await;
    let before = window.stored().user["phoneNumbers"].clone();
    // As copied from a contacts app, between direction marks.
    save(
        &window,
        &[("phone.work-phone", "\u{202a}+44 20 7946 0111\u{202c}"), ("phone.home-phone", "")],
    )
    .await
    .unwrap();
    assert_eq!(
        window.writes(),
        json!([patch(
            "Me",
            json!([
                { "op": "remove", "path": r#"phoneNumbers[type eq "work" and value eq "+44 20 7946 0999"]"# },
                {
                    "op": "add", "path": "phoneNumbers",
                    "value": [{ "type": "work", "value": "+44 20 7946 0111", "primary": true }],
                },
                { "op": "remove", "path": r#"phoneNumbers[type eq "home" and value eq "+1 202 555 0199"]"# },
            ])
        )])
    );
    assert_has(
        &window.stored().user["phoneNumbers"],
        json!([before[1], before[3], { "value": "+44 20 7946 0111" }]),
    );
}

#[tokio::test]
async fn a_stored_number_cannot_widen_the_filter() {
    let window = Window::open(Persona::Healthy).await;
    window
        .edit(|stored| stored.user["phoneNumbers"][0]["value"] = r#"1" or type eq "mobile"#.into());
    window.refresh().await;
    save(&window, &[("phone.work-phone", "")]).await.unwrap();
    assert_eq!(column(&window.stored().user["phoneNumbers"], "type"), json!(["mobile"]));
}

#[tokio::test]
async fn an_address_keeps_what_the_form_does_not_show() {
    let window = Window::open(Persona::Healthy).await;
    let mut work = window.stored().user["addresses"][0].clone();
    save(
        &window,
        &[("work-address.street", "Floor 2 \r\n1 New Road"), ("home-address.country", "FR")],
    )
    .await
    .unwrap();
    work["streetAddress"] = "Floor 2\n1 New Road".into();
    let home = json!({ "country": "FR", "type": "home" });
    assert_eq!(
        window.writes(),
        json!([patch(
            "Me",
            json!([
                { "op": "replace", "path": r#"addresses[type eq "work"]"#, "value": [work] },
                { "op": "add", "path": "addresses", "value": [home] },
            ])
        )])
    );
    assert_eq!(window.stored().user["addresses"], json!([work, home]));

    window.edit(|stored| stored.user["addresses"][1]["formatted"] = "3 Rue Neuve, Lyon".into());
    window.refresh().await;
    let cleared = ["street", "locality", "region", "postal-code", "country"]
        .map(|part| format!("work-address.{part}"));
    let typed: Vec<_> = cleared
        .iter()
        .map(String::as_str)
        .chain(["home-address.country"])
        .map(|id| (id, ""))
        .collect();
    save(&window, &typed).await.unwrap();
    assert_eq!(
        window.stored().user["addresses"],
        json!([{ "type": "home", "formatted": "3 Rue Neuve, Lyon" }])
    );
}

#[tokio::test]
async fn after_a_conflict_the_account_is_read_again_and_the_same_edit_goes_through() {
    for (is_409, status) in [(false, 412), (true, 409)] {
        let window =
            Window::with(Persona::Healthy, |switches| switches.version_conflict_is_409 = is_409)
                .await;
        let edit = profile_edit(&window, &[("name.nickname", "Mara")], None).await;
        window.edit(|stored| stored.user["displayName"] = "Set elsewhere".into());
        let outcome = window.change(edit.clone()).await;
        assert_eq!(outcome.clone().unwrap_err().status, Some(status));
        assert_refused(outcome, ErrorCode::Conflict, "");
        assert_eq!(window.account()["displayName"], "Set elsewhere");
        assert_eq!(window.stored().user["nickName"], "Ama");

        window.change(edit).await.unwrap();
        assert_has(
            &window.stored().user,
            json!({ "nickName": "Mara", "displayName": "Set elsewhere" }),
        );
    }
}

#[tokio::test]
async fn without_versions_a_change_from_elsewhere_is_still_not_overwritten() {
    let window = Window::with(Persona::Healthy, |switches| switches.no_meta_version = true).await;
    let nickname = profile_edit(&window, &[("name.nickname", "Mara")], None).await;
    let town = profile_edit(&window, &[("work-address.locality", "Leeds")], None).await;
    window.edit(|stored| {
        stored.user["nickName"] = "Theirs".into();
        stored.user["addresses"][0]["postalCode"] = "LS1 0ZZ".into();
    });
    window.change(town).await.unwrap();
    assert_refused(window.change(nickname).await, ErrorCode::Conflict, "");
    assert!(window.requests().iter().all(|request| !request.headers.contains_key("if-match")));
    let expected = json!({ "nickName": "Theirs", "addresses": [{ "locality": "Leeds", "postalCode": "LS1 0ZZ" }] });
    assert_has(&window.stored().user, expected);
}

#[tokio::test]
async fn a_refusal_stands_beside_the_field_that_it_is_about() {
    use ErrorCode::*;
    let locked = ["name.familyName", "displayName"].map(String::from);
    let window =
        Window::with(Persona::Healthy, |switches| switches.locked_attributes.extend(locked)).await;
    let before = window.stored();
    // The second field of each pair is the one at fault.
    let cases = [
        (("name.given-name", "Ada"), ("name.family-name", "Eze"), Refused),
        (("name.given-name", "Ada"), ("name.display-name", "Ada"), Refused),
        (("name.nickname", "Ada"), ("language.time-zone", "Mars/Olympus"), Refused),
        (("work-address.country", "FR"), ("home-address.country", "ZZ"), Refused),
        (("phone.mobile-phone", "+44 7700 900111"), ("phone.home-phone", "12"), InvalidPhone),
    ];
    for (fine, faulty, code) in cases {
        assert_refused(save(&window, &[fine, faulty]).await, code, faulty.0);
        assert_eq!(window.writes().as_array().unwrap().len(), 1);
    }
    window.answer(
        "PATCH",
        "Me",
        409,
        scim_error(409, "error.common.uniqueness", "nickName is taken."),
    );
    assert_refused(
        save(&window, &[("name.given-name", "Ada"), ("name.nickname", "Al")]).await,
        Refused,
        "name.nickname",
    );
    assert_eq!(window.stored(), before);
}

#[tokio::test]
async fn a_slip_is_caught_before_anything_is_sent() {
    use ErrorCode::*;
    let window = Window::open(Persona::Healthy).await;
    let long = "é".repeat(26);
    for (field, value, code) in [
        ("name.honorific-prefix", long.as_str(), TooLong),
        ("email.primary-email", "", Required),
        ("email.recovery-email", "amara@example", InvalidEmail),
        ("phone.mobile-phone", "none", InvalidPhone),
    ] {
        assert_refused(save(&window, &[(field, value)]).await, code, field);
    }
    let unlisted = json!({ "kind": "edit-profile", "edits": [{ "field": "active", "was": "", "value": "false" }] });
    assert_refused(window.change(unlisted).await, NotOffered, "active");
    assert_eq!(window.writes(), json!([]));
}

#[tokio::test]
async fn a_domain_that_always_wants_the_password_gets_it_on_request() {
    let window =
        Window::with(Persona::Healthy, |switches| switches.current_password_always_required = true)
            .await;
    let typed = [("name.nickname", "Mara")];
    assert_refused(save(&window, &typed).await, ErrorCode::PasswordNeeded, "currentPassword");
    window.requests();
    window.change(profile_edit(&window, &typed, Some(&window.password())).await).await.unwrap();
    let rename = json!({ "op": "replace", "path": "nickName", "value": "Mara" });
    assert_eq!(
        window.writes(),
        json!([patch("Me", json!([rename, password_proof(&window.password())]))])
    );
}

#[tokio::test]
async fn a_picker_is_free_text_when_the_domain_has_no_list() {
    let window = Window::with(Persona::Healthy, |switches| {
        switches.missing_allowed_values = vec!["timezones".into()]
    })
    .await;
    window.edit(|stored| stored.user["preferredLanguage"] = "tlh".into());
    window.refresh().await;
    let fields = form_fields(&window).await;
    let choices =
        |id| column(&fields.iter().find(|field| field["id"] == id).unwrap()["choices"], "value");
    assert_eq!(choices("language.time-zone"), json!([]));
    assert_eq!(choices("language.language")[0], "tlh");
    assert!(choices("home-address.country").as_array().unwrap().contains(&json!("FR")));
}
