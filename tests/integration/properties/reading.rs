//! Any JSON gives an account or an error, and how it is spelled does not matter.

use std::sync::Arc;

use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
};
use selfdesk_core::{
    account::{check_password, details, outlook},
    scim::Snapshot,
    selfservice::profile_form,
    support::{open_file, status_json, summary},
    text::Text,
};
use selfdesk_demo::Persona;
use serde_json::{Map, Value, json};

use super::for_all;
use crate::{
    account::window::{account_of, extension, noon},
    harness::TestBed,
};

/// Names that Selfdesk looks for, so that random documents reach past its first look.
const NAMES: &str = "userName data Resources schemas format version value type status on reason display \
    emails groups devices locked name verified primary id active description manager";

fn any_json() -> impl Strategy<Value = Value> {
    let edges = [
        "9999-12-30T22:00:00Z",
        "1970-01-01T00:00:00Z",
        "4294967295",
        "true",
        "ENROLLED",
        "selfdesk-report",
        "",
        "\u{1b}",
    ];
    let leaf = prop_oneof![
        Just(Value::Null),
        any::<bool>().prop_map(Value::from),
        any::<i64>().prop_map(Value::from),
        any::<f64>().prop_map(Value::from),
        (0..7).prop_map(Value::from),
        select(edges.to_vec()).prop_map(Value::from),
        "(?s).{0,9}".prop_map(Value::from),
    ];
    let name = prop_oneof![4 => select(NAMES.split_whitespace().map(String::from).collect::<Vec<_>>()), 1 => ".{0,5}"];
    leaf.prop_recursive(4, 30, 5, move |inner| {
        prop_oneof![
            vec(inner.clone(), 0..4).prop_map(Value::from),
            vec((name.clone(), inner), 0..5)
                .prop_map(|members| Value::Object(Map::from_iter(members))),
        ]
    })
}

/// The sample accounts, with every part that a screen loads.
async fn snapshots() -> Vec<Snapshot> {
    use selfdesk_core::client::Screen::*;
    let mut all = Vec::new();
    for persona in Persona::ALL.into_iter().filter(|persona| *persona != Persona::Crowded) {
        let bed = TestBed::new(persona).await;
        let client = bed.signed_in().await;
        client.load(&[TwoStep.parts(), Questions.parts(), Access.parts()].concat()).await.unwrap();
        all.push(Snapshot::clone(&client.snapshot().unwrap()));
    }
    all
}

fn documents(snapshot: &mut Snapshot) -> Vec<&mut Value> {
    let parts = snapshot.parts.values_mut().map(|part| &mut part.value);
    [&mut snapshot.me].into_iter().chain(parts).map(Arc::make_mut).collect()
}

/// The value that a walk of random turns ends at.
fn descend<'a>(value: &'a mut Value, turns: &[Index]) -> &'a mut Value {
    let count = value.as_array().map(Vec::len).or(value.as_object().map(Map::len)).unwrap_or(0);
    let Some((turn, rest)) = turns.split_first().filter(|_| count > 0) else { return value };
    match value {
        Value::Array(items) => descend(turn.get_mut(items), rest),
        Value::Object(members) => {
            descend(members.values_mut().nth(turn.index(count)).unwrap(), rest)
        }
        _ => unreachable!("only lists and objects have a count"),
    }
}

fn show_everything(snapshot: &Snapshot, text: &Text) {
    details(snapshot);
    profile_form(snapshot);
    check_password(snapshot, "A candidate 1");
    let [open, masked] = [false, true].map(|masked| {
        let account = account_of(snapshot, &["en"], masked);
        outlook(&account);
        assert!(!summary(&account, text).contains(|c: char| c.is_control() && c != '\n'));
        status_json(&account)
    });
    assert_eq!((&open["findings"], &open["lock"]), (&masked["findings"], &masked["lock"]));
}

#[test]
fn any_json_file_gives_an_account_or_an_error_with_a_cause() {
    let (file, text) = (tempfile::NamedTempFile::new().unwrap(), Text::new("en"));
    for_all(500, any_json(), |document| {
        std::fs::write(&file, document.to_string()).unwrap();
        match open_file(file.path(), noon()) {
            Ok(opened) => show_everything(&opened.snapshot, &text),
            Err(error) => assert!(error.detail.is_some()),
        }
        for schema in ["mfa", "userState"] {
            show_everything(
                &Snapshot::new(json!({ extension(schema): document }), true, noon()),
                &text,
            );
        }
    });
}

#[tokio::test]
async fn any_values_in_a_real_account_are_shown_and_masking_changes_no_finding() {
    let (snapshots, text) = (snapshots().await, Text::new("en"));
    let damage = (any::<bool>(), any::<Index>(), vec(any::<Index>(), 1..5), any_json());
    for_all(150, (0..snapshots.len(), vec(damage, 1..30)), |(which, damages)| {
        let mut snapshot = snapshots[which].clone();
        for (of_me, document, turns, value) in damages {
            let mut documents = documents(&mut snapshot);
            let place = if of_me { 0 } else { document.index(documents.len()) };
            *descend(documents[place], &turns) = value;
        }
        show_everything(&snapshot, &text);
    });
}

/// Changes the case and the order of names, and adds null or an empty list for some that are missing.
fn respell(value: &mut Value, dice: &mut impl Iterator<Item = u8>) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| respell(item, dice)),
        Value::Object(members) => {
            let absent = NAMES.split_whitespace().filter(|name| !members.contains_key(*name));
            let nothings = absent.zip(&mut *dice).filter(|(_, die)| die % 4 == 0);
            let mut all: Vec<_> = nothings
                .map(|(name, die)| {
                    (name.to_owned(), if die % 8 == 0 { json!([]) } else { Value::Null })
                })
                .collect();
            all.extend(std::mem::take(members));
            all.sort_by_cached_key(|_| dice.next());
            for (name, mut member) in all {
                respell(&mut member, dice);
                let spellings = [name.to_uppercase(), name.to_lowercase(), name];
                members.insert(spellings[usize::from(dice.next().unwrap()) % 3].clone(), member);
            }
        }
        _ => {}
    }
}

#[tokio::test]
async fn key_case_key_order_and_null_for_missing_change_nothing() {
    let snapshots = snapshots().await;
    for_all(36, (0..snapshots.len(), vec(any::<u8>(), 50..100)), |(which, dice)| {
        let (mut respelled, mut dice) = (snapshots[which].clone(), dice.into_iter().cycle());
        documents(&mut respelled).into_iter().for_each(|document| respell(document, &mut dice));
        for masked in [false, true] {
            assert_eq!(
                account_of(&respelled, &["en"], masked),
                account_of(&snapshots[which], &["en"], masked)
            );
        }
    });
}
