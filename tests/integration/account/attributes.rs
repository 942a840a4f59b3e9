//! Every attribute that Oracle's SDK gives `Me` reaches the window, unless it is a secret, a link or an id.

use selfdesk_core::{account::details, scim::Snapshot};
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use super::window::{Window, each_leaf, noon, output_of, python_tool};
use crate::harness::repository;

const SECRETS: [&str; 6] = [
    "me:User.currentPassword",
    "password",
    "securityQuestions:User.secQuestions.answer",
    "selfRegistration:User.userToken",
    "user:User.userToken.$ref",
    "user:User.userToken.value",
];

/// A reference is shown by its name, without what only a program could use.
fn is_link_or_id(path: &str) -> bool {
    let ids = ["$ref", "location", "value", "ocid", "membershipOcid", "appId", "key"];
    let of_the_person =
        ["emails", "phoneNumbers", "ims", "photos", "roles", "entitlements", "tags"];
    path.rsplit_once('.')
        .is_some_and(|(parent, name)| ids.contains(&name) && !of_the_person.contains(&parent))
}

#[tokio::test]
async fn flags_are_words_and_references_are_names() {
    let window = Window::open(Persona::Healthy).await;
    let sections = window.ok("details", json!({})).await;
    let rows = sections.as_array().unwrap().iter().flat_map(|it| it["rows"].as_array().unwrap());
    let value_of =
        |label: &str| rows.clone().find(|row| row["label"] == label).expect(label)["value"].clone();
    assert_eq!(
        [
            "Active",
            "Can use SMTP credentials",
            "Unix group ID",
            "Manager",
            "Preferred device",
            "Terms of use consents"
        ]
        .map(value_of),
        ["Yes", "No", "4100", "Priya Raman", "Amara's iPhone", "1"]
    );
    assert!(!sections.to_string().contains("/admin/v1/"));
}

#[tokio::test]
async fn every_attribute_is_shown_or_secret() {
    let script = repository().join("tests/interop/sdk_me.py");
    let me: Value =
        serde_json::from_str(&output_of(python_tool("python").arg(script)).await).unwrap();
    let window = Window::open(Persona::Healthy).await;
    window.answer("GET", "Me", 200, &me);
    window.refresh().await;
    let shown = window.ok("details", json!({})).await;
    let everything = format!("{}{shown}", window.view());

    // A flag has no value of its own to look for, so it counts as shown if turning it shows.
    let details_of = |me| json!(details(&Snapshot::new(me, true, noon())));
    assert_eq!(details_of(me.clone()), shown);
    let turning_shows = |flag: &[String]| {
        let mut turned = me.clone();
        each_leaf(&mut turned, &mut |path, value| {
            if path == flag {
                *value = false.into();
            }
        });
        details_of(turned) != shown
    };
    let (mut count, mut hidden) = (0, Vec::new());
    each_leaf(&mut me.clone(), &mut |path, value| {
        count += 1;
        let is_shown = match value {
            Value::Bool(_) => turning_shows(path),
            _ => everything.contains(value.to_string().trim_matches('"')),
        };
        if !is_shown {
            hidden.push(path.join(".").rsplit("extension:").next().unwrap().to_owned());
        }
    });
    hidden.retain(|path| SECRETS.contains(&path.as_str()) || !is_link_or_id(path));
    hidden.sort();
    assert_eq!(hidden, SECRETS);
    assert!(count > 200, "the SDK gave only {count} attributes");
}
