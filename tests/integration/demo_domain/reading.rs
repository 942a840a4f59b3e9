//! Which attributes come back, and how lists are paged and filtered.

use selfdesk_demo::Persona;
use serde_json::{Value, json};

use super::wire::{Wire, column, encode, extension, send};

#[tokio::test]
async fn a_plain_get_leaves_out_request_only_attributes() {
    let wire = Wire::start(Persona::Healthy).await;
    let plain = wire.get("Me").await.json;
    assert_eq!(plain[extension("userState")]["locked"], json!({"on": false}));
    assert_eq!(plain[extension("mfa")].get("devices"), None);
    for absent in ["groups", &extension("passwordState"), &extension("securityQuestions")] {
        assert_eq!(plain.get(absent), None);
    }

    let all = wire.get("Me?attributeSets=ALL").await;
    assert_eq!(
        column(&all.json[extension("mfa")]["devices"], "factorType"),
        ["PUSH", "TOTP", "SMS"]
    );
    assert_eq!(
        column(&all.json[extension("securityQuestions")]["secQuestions"], "hintText").len(),
        3
    );
    assert!(!all.text.contains("Biscuit"), "an answer was returned");
}

#[tokio::test]
async fn named_attributes_come_with_only_those_always_returned() {
    let wire = Wire::start(Persona::Locked).await;
    let (state, password) = (extension("userState"), extension("passwordState"));
    let names = format!(
        "NAME.givenname,groups.display,{}:locked.reason,{password},nonsense",
        state.to_uppercase()
    );
    let me = wire.get(&format!("Me?attributes={names}")).await.json;
    assert_eq!(keys(&me), ["groups", "id", "name", &password, &state, "userName"]);
    assert_eq!(me["name"], json!({"givenName": "Liam"}));
    assert_eq!(keys(&me["groups"][0]), ["display", "value"]);
    assert_eq!(me[&state], json!({"locked": {"reason": 0}}));
    assert_eq!(me[&password], wire.user()[&password]);

    wire.demo.switch(|switches| switches.unknown_attributes_refused = true);
    assert_eq!(wire.get(&format!("Me?attributes={names}")).await.refusal(), (400, "invalidPath"));
}

#[tokio::test]
async fn attribute_sets_can_be_ignored_or_refused() {
    let wire = Wire::start(Persona::NewStarter).await;
    wire.demo.switch(|switches| switches.attribute_sets_ignored = true);
    let query = format!("Me?attributeSets=all&attributes=groups,{}:devices", extension("mfa"));
    assert_eq!(keys(&wire.get(&query).await.json), ["groups", "id", "userName"]);
    wire.demo.switch(|switches| switches.attribute_sets_refused = true);
    assert_eq!(wire.get(&query).await.status, 400);
}

#[tokio::test]
async fn the_schema_version_must_be_a_number() {
    let wire = Wire::start(Persona::Healthy).await;
    for (version, status) in [("1", 200), ("latest", 400)] {
        let request =
            wire.api("GET", "Me", &Value::Null).header("RESOURCE_TYPE_SCHEMA_VERSION", version);
        assert_eq!(send(request).await.status, status);
    }
}

#[tokio::test]
async fn a_page_echoes_its_size_however_few_it_holds() {
    let wire = Wire::start(Persona::Crowded).await;
    let page = wire.get("MyTrustedUserAgents?startIndex=51").await.json;
    assert_eq!((&page["totalResults"], &page["itemsPerPage"]), (&json!(64), &json!(50)));
    assert_eq!(column(&page["Resources"], "id").len(), 14);
    let groups = wire.get("MyGroups?count=9999").await.json;
    assert_eq!(
        (&groups["totalResults"], column(&groups["Resources"], "id").len()),
        (&json!(5000), 1000)
    );
}

#[tokio::test]
async fn filters_read_json_escapes() {
    let wire = Wire::start(Persona::Crowded).await;
    wire.demo.switch(|switches| switches.crowded_groups = 10);
    let filtered =
        |endpoint: &str, filter: &str| format!("{endpoint}?{}", encode(&[("filter", filter)]));
    let found = wire
        .get(&filtered("MyGroups", r#"displayName co "\"blue\" \\" or displayName eq "all staff""#))
        .await;
    assert_eq!(
        column(&found.json["Resources"], "displayName"),
        ["All Staff", r#"R&D <Prototypes> "Blue" \ Green"#]
    );
    assert_eq!(
        wire.get(&filtered("MyGroups", r#"displayName co ""blue""#)).await.refusal(),
        (400, "invalidFilter")
    );

    let questions = wire.get(&filtered("SecurityQuestions", "active eq true")).await.json;
    assert_eq!(questions["totalResults"], 13);
    for question in questions["Resources"].as_array().unwrap() {
        assert_eq!(
            column(&question["questionText"], "locale"),
            ["de", "en", "es", "fr", "ja", "ar"]
        );
    }
}

#[tokio::test]
async fn a_refused_endpoint_gets_a_json_401_and_a_missing_list_a_404() {
    let wire = Wire::start(Persona::Healthy).await;
    assert_eq!(wire.get("MyDevices").await.json["Resources"][0]["phoneNumber"], "null");
    let britain = json!({"value": "GB", "label": "United Kingdom"});
    assert!(
        wire.get("AllowedValues/countries").await.json["attrValues"]
            .as_array()
            .unwrap()
            .contains(&britain)
    );
    wire.demo.switch(|switches| {
        switches.refused_endpoints = vec!["MyDevices".into()];
        switches.missing_allowed_values = vec!["countries".into()];
    });
    assert_eq!(wire.get("MyDevices").await.refusal(), (401, "accessDenied"));
    assert_eq!(wire.get("AllowedValues/countries").await.status, 404);
}

fn keys(object: &Value) -> Vec<&str> {
    let mut keys: Vec<&str> = object.as_object().unwrap().keys().map(String::as_str).collect();
    keys.sort_unstable();
    keys
}
