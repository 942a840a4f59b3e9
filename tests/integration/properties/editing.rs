//! An edit's PATCH, applied by the demo domain to the old profile, gives the new one.

use std::collections::BTreeMap;

use proptest::{collection::vec, prelude::*, sample::select, strategy::ValueTree};
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use super::runner;
use crate::{
    account::window::Window,
    selfservice::{form_fields, profile_edit},
};

/// What the domain accepts for a field, with quotes and backslashes where they may stand.
fn values(field: &Value) -> BoxedStrategy<String> {
    let choices = field["choices"].as_array().unwrap().iter();
    let choices: Vec<_> =
        choices.map(|choice| choice["value"].as_str().unwrap().to_owned()).collect();
    let typed = match field["kind"].as_str().unwrap() {
        _ if !choices.is_empty() => select(choices).boxed(),
        "email" => return "[a-c]@example\\.com".boxed(),
        "phone" => r#"\+[0-9]{4,9}( ["\\\]] or x)?"#.boxed(),
        "lines" => "[a-z\"]{1,9}(\n[é金]{1,9})?".boxed(),
        _ => r#"[A-Za-zé金"\\<%]{1,9}( [a-z]{1,9})?"#.boxed(),
    };
    prop_oneof![2 => typed, 1 => Just(String::new())].boxed()
}

async fn form(window: &Window) -> BTreeMap<String, String> {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    form_fields(window)
        .await
        .iter()
        .map(|field| (text(&field["id"]), text(&field["value"])))
        .collect()
}

/// What no field of the form stands for, and the domain does not work out from one.
fn beyond_the_form(window: &Window) -> Value {
    let mut user = window.stored().user;
    let of_other_types = |list: &Value| {
        let items = list.as_array().into_iter().flatten();
        items.filter(|item| item["type"] == "other").cloned().collect::<Value>()
    };
    let others = ["emails", "phoneNumbers", "addresses"].map(|list| of_other_types(&user[list]));
    let edited = "emails phoneNumbers addresses name nickName displayName \
        preferredLanguage timezone meta idcsLastModifiedBy";
    user.as_object_mut().unwrap().retain(|name, _| !edited.split(' ').any(|known| known == name));
    json!([user, others])
}

#[tokio::test]
async fn each_edit_in_a_random_series_gives_what_was_typed_and_changes_nothing_else() {
    let window =
        Window::with(Persona::Healthy, |switches| switches.email_replaced_at_once = true).await;
    window.edit(|stored| {
        let items = json!({
            "emails": { "value": "o@example.com", "primary": false, "secondary": true, "verified": true },
            "phoneNumbers": { "value": "0123", "display": "0123", "primary": false, "verified": true },
            "addresses": { "locality": "Leeds" },
        });
        for (list, mut item) in items.as_object().unwrap().clone() {
            item["type"] = "other".into();
            stored.user[list].as_array_mut().unwrap().push(item);
        }
    });
    window.refresh().await;
    let (fields, untouched) = (form_fields(&window).await, beyond_the_form(&window));
    let one_edit = select(fields)
        .prop_flat_map(|field| (Just(field["id"].as_str().unwrap().to_owned()), values(&field)));
    let edits = vec(one_edit, 1..8).prop_map(BTreeMap::from_iter);

    let (mut runner, mut expected) = (runner(0), form(&window).await);
    for _ in 0..40 {
        let edits = edits.new_tree(&mut runner).unwrap().current();
        let typed: Vec<_> = edits.iter().map(|(id, value)| (id.as_str(), value.as_str())).collect();
        let outcome =
            window.change(profile_edit(&window, &typed, Some(&window.password())).await).await;
        assert_eq!(outcome, Ok(Value::Null), "{edits:?}");
        expected.extend(edits.clone());
        assert_eq!(form(&window).await, expected, "{edits:?}");
        assert_eq!(beyond_the_form(&window), untouched, "{edits:?}");
    }
}
