//! Changing the profile, e-mail addresses, password, questions and access, and what is refused.

use selfdesk_demo::Persona;
use serde_json::{Value, json};

use super::wire::{Wire, column, extension, op, patch, send, text};

#[tokio::test]
async fn every_form_of_path_is_applied() {
    let wire = Wire::start(Persona::Healthy).await;
    let operations = [
        op("Replace", "NAME.givenName", "Adaeze"),
        op("remove", "nickName", Value::Null),
        op(
            "replace",
            r#"addresses[type eq "work"]"#,
            json!([{"type": "work", "locality": "Leeds", "country": "GB"}]),
        ),
        op("add", r#"addresses[type eq "home"].locality"#, "York"),
        op(
            "replace",
            r#"phoneNumbers[type eq "mobile" and value eq "+44 7700 900123"].primary"#,
            true,
        ),
        op("replace", "urn:ietf:params:scim:schemas:core:2.0:User:timezone", "Asia/Tokyo"),
        json!({"op": "add", "value": {"displayName": "Ada"}}),
    ];
    assert_eq!(wire.patch_me(&operations).await.status, 200);

    let user = wire.user();
    assert_eq!(
        user["name"],
        json!({"givenName": "Adaeze", "familyName": "Okafor", "formatted": "Adaeze Okafor"})
    );
    assert_eq!(user.get("nickName"), None);
    let addresses = json!([{"type": "work", "locality": "Leeds", "country": "GB"}, {"type": "home", "locality": "York"}]);
    assert_eq!(user["addresses"], addresses);
    assert_eq!(
        (&user["phoneNumbers"][0]["primary"], &user["phoneNumbers"][1]["primary"]),
        (&json!(false), &json!(true))
    );
    assert_eq!((&user["timezone"], &user["displayName"]), (&json!("Asia/Tokyo"), &json!("Ada")));
}

#[tokio::test]
async fn one_bad_operation_undoes_the_whole_patch() {
    let wire = Wire::start(Persona::Healthy).await;
    let before = wire.user();
    let department = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:department";
    let cases = [
        (op("replace", "id", "1"), "readOnlyAttribute"),
        (
            op(
                "add",
                "phoneNumbers",
                json!([{"type": "fax", "value": "5550100", "verified": true}]),
            ),
            "readOnlyAttribute",
        ),
        (op("replace", "title", "Chief"), "attributeNotEditable"),
        (op("replace", department, "Board"), "attributeNotEditable"),
        (
            op("replace", &format!("{}:locked.on", extension("userState")), true),
            "attributeNotEditable",
        ),
        (op("replace", "shoeSize", "9"), "invalidPath"),
        (op("replace", "name.honorificPrefix", "x".repeat(26)), "invalidValue"),
        (op("replace", "timezone", "Mars/Olympus"), "invalidValue"),
        (op("replace", r#"addresses[type eq "work"].country"#, "England"), "invalidValue"),
        (op("replace", r#"addresses[type eq "home"].locality"#, "York"), "noTarget"),
        (op("remove", r#"emails[type eq "work"]"#, Value::Null), "primaryEmailNotSpecified"),
        (
            op("replace", r#"emails[type eq "work"].value"#, "new@example.com"),
            "missingReqAttributes",
        ),
        (current_password("wrong"), "invalidCurrentPassword"),
    ];
    for (bad, reason) in cases {
        let answer = wire.patch_me(&[op("replace", "nickName", "Changed"), bad.clone()]).await;
        assert_eq!(answer.refusal(), (400, reason), "{bad}");
        assert_eq!(wire.user(), before);
    }
}

#[tokio::test]
async fn a_stale_version_is_refused_with_either_status() {
    let wire = Wire::start(Persona::Healthy).await;
    let version = text(&wire.get("Me").await.json["meta"]["version"]);
    let write = || {
        send(
            wire.api("PATCH", "Me", &patch(&[op("add", "nickName", "A")]))
                .header("if-match", &version),
        )
    };
    wire.demo.edit(wire.persona, |stored| stored.user["title"] = json!("Controller"));
    assert_eq!(write().await.status, 412);
    wire.demo.switch(|switches| switches.version_conflict_is_409 = true);
    assert_eq!(write().await.status, 409);
    wire.demo.switch(|switches| switches.no_meta_version = true);
    let accepted = write().await;
    assert_eq!((accepted.status, accepted.json["meta"].get("version")), (200, None));
}

#[tokio::test]
async fn a_new_address_is_unproven_until_its_link_is_followed() {
    for at_once in [false, true] {
        let wire = Wire::start(Persona::Healthy).await;
        wire.demo.switch(|switches| switches.email_replaced_at_once = at_once);
        let change = op("replace", r#"emails[type eq "recovery"].value"#, "home@example.com");
        let me = wire
            .patch_me(&[change, current_password(&wire.demo.password(wire.persona))])
            .await
            .json;
        let state = |user: &Value| {
            json!(
                ["value", "verified", "pendingVerificationData"].map(|key| &user["emails"][0][key])
            )
        };
        let waiting = match at_once {
            true => json!(["home@example.com", false, null]),
            false => json!(["amara.okafor@example.com", true, "home@example.com"]),
        };
        assert_eq!(state(&me), waiting);

        let link = wire.demo.inbox(wire.persona).messages.remove(0);
        assert!(wire.demo.act(wire.persona, &link.id));
        assert_eq!(state(&wire.user()), json!(["home@example.com", true, null]));
        assert!(!wire.demo.act(wire.persona, &link.id));
    }
}

#[tokio::test]
async fn a_pending_address_can_be_sent_to_again_and_cancelled() {
    let wire = Wire::start(Persona::Expiring).await;
    let resend = wire
        .act(
            "PUT",
            "MeEmailVerifier",
            "MeEmailVerifier",
            json!({"email": "daniel.home@example.com"}),
        )
        .await;
    assert_eq!(resend.status, 200);
    let links = wire.demo.inbox(wire.persona).messages;
    assert_eq!(links.iter().map(|link| link.done).collect::<Vec<_>>(), [false, true]);

    let cancel = "MeRemovePendingEmailVerification";
    assert_eq!(wire.act("POST", cancel, cancel, json!({"type": "recovery"})).await.status, 201);
    assert!(!wire.demo.act(wire.persona, &links[0].id));
    assert_eq!(wire.user()["emails"][0].get("pendingVerificationData"), None);
}

#[tokio::test]
async fn a_password_change_obeys_the_policy_and_its_history() {
    let wire = Wire::start(Persona::NewStarter).await;
    let first = wire.demo.password(wire.persona);
    let change = |old: &str, new: &str| {
        wire.act(
            "PUT",
            "MePasswordChanger",
            "MePasswordChanger",
            json!({"oldPassword": old, "password": new}),
        )
    };
    assert_eq!(
        change("wrong", "Quiet-Harbour-42").await.refusal(),
        (400, "invalidCurrentPassword")
    );
    assert_eq!(change(&first, "Wulan-is-here-42").await.refusal(), (400, "pwdpolicyViolation"));
    assert_eq!(change(&first, "Quiet-Harbour-42").await.status, 200);
    assert_eq!(change("Quiet-Harbour-42", &first).await.refusal(), (400, "pwdpolicyViolation"));
    assert_eq!(wire.user()[extension("passwordState")]["mustChange"], false);

    wire.demo.switch(|switches| {
        drop(switches.password_policy.insert("maxRepeatedChars".into(), json!(2)))
    });
    let validator = format!("UserPasswordValidator/{}", wire.persona.id());
    let verdict = wire
        .act("PUT", &validator, "UserPasswordValidator", json!({"password": "aaaB"}))
        .await
        .json;
    assert_eq!(
        column(&verdict["failedPasswordPolicyRules"], "key"),
        ["minLength", "minNumerals", "maxRepeatedChars"]
    );
}

#[tokio::test]
async fn wrong_current_passwords_can_lock_the_account() {
    let wire = Wire::start(Persona::Expiring).await;
    wire.demo.switch(|switches| switches.wrong_password_counts_towards_lock = true);
    for locked in [false, true] {
        wire.patch_me(&[current_password("wrong")]).await;
        assert_eq!(wire.user()[extension("userState")]["locked"]["on"], locked);
    }
}

#[tokio::test]
async fn security_questions_are_checked_against_the_settings() {
    let wire = Wire::start(Persona::Healthy).await;
    let path = format!("{}:secQuestions", extension("securityQuestions"));
    let with_third = |verb: &str, third: Value| {
        let two = [
            json!({"value": "FirstCar", "answer": "Green van"}),
            json!({"value": "DreamJob", "answer": "Astronaut"}),
        ];
        [op(verb, &path, json!([two[0], two[1], third]))]
    };
    for bad in [
        Value::Null,
        json!({"value": "FirstCar", "answer": "Another van"}),
        json!({"value": "FavoriteToy", "answer": "Kite"}),
        json!({"value": "FavoriteToy", "answer": "Red kite", "hintText": "A red kite"}),
        json!({"value": "MaidenName", "answer": "Retired question"}),
    ] {
        assert_eq!(wire.patch_me(&with_third("replace", bad.clone())).await.status, 400, "{bad}");
    }
    wire.demo.switch(|switches| switches.question_replace_refused = true);
    let good = json!({"value": "FavoriteToy", "answer": "Red kite"});
    assert_eq!(wire.patch_me(&with_third("replace", good.clone())).await.status, 400);
    let [add] = with_third("add", good);
    assert_eq!(wire.patch_me(std::slice::from_ref(&add)).await.status, 400, "an add appends");
    let remove = json!({ "op": "remove", "path": path });
    assert_eq!(wire.patch_me(&[remove, add]).await.status, 200);
    let saved = &wire.user()[extension("securityQuestions")]["secQuestions"];
    assert_eq!(column(saved, "value"), ["FirstCar", "DreamJob", "FavoriteToy"]);
}

#[tokio::test]
async fn a_group_is_requested_once_and_an_app_made_a_favourite() {
    let wire = Wire::start(Persona::Expiring).await;
    let group = &wire.get("MyRequestableGroups").await.json["Resources"][0];
    let request = json!({"justification": "For travel", "requesting": {"type": "Group", "value": group["id"]}});
    assert_eq!(wire.act("POST", "MyRequests", "Request", request.clone()).await.status, 201);
    assert_eq!(
        wire.act("POST", "MyRequests", "Request", request).await.refusal(),
        (409, "alreadyExists")
    );
    assert_eq!(
        wire.get("MyRequests").await.json["Resources"][0]["requesting"]["display"],
        group["displayName"]
    );

    let setter =
        format!("MyAppFavoriteSetter/{}", text(&wire.demo.stored(wire.persona).apps[1]["id"]));
    wire.act("PUT", &setter, "MyAppFavoriteSetter", json!({"favorite": true})).await;
    assert_eq!(wire.get("MyApps").await.json["Resources"][1]["favorite"], true);
}

fn current_password(password: &str) -> Value {
    op("replace", &format!("{}:currentPassword", extension("me")), password)
}
