//! Editing one profile of an OCI config leaves the others as they were. Python's `configparser`, which
//! Oracle's tools read the file with, is the judge.

use std::{cell::RefCell, collections::BTreeMap};

use proptest::{collection::vec, prelude::*, sample::select};
use selfdesk_core::oci::ConfigFile;
use serde_json::{Value, json};

use super::for_all;
use crate::account::window::{output_of, python_tool};

const READ_EACH: &str = "
import configparser, io, json, sys
def read(text):
    parser = configparser.ConfigParser(interpolation=None)
    try:
        parser.read_file(io.StringIO(text, newline=None))
    except configparser.Error:
        return None
    return {name: dict(parser[name]) for name in parser}
print(json.dumps([[read(text) for text in case] for case in json.load(open(sys.argv[1], encoding='utf-8'))]))
";

fn configs() -> impl Strategy<Value = String> {
    let key = select(vec![
        "user",
        "Fingerprint",
        "key_file",
        "tenancy",
        "region",
        "pass_phrase",
        "a",
        "b",
        "c",
    ]);
    let setting = (key, "( ?[=:] ?)", "[a-zé/~ #;=%\\[\\]]{0,10}")
        .prop_map(|(key, divider, value)| format!("{key}{divider}{value}"));
    let line =
        prop_oneof![8 => setting, 2 => "[#;][ -~]{0,10}", 2 => " {0,2}", 1 => "  [a-z]{1,4}"];
    let section = ("( )?", vec(("( ){0,1}", line), 0..4));
    let names = Just(vec!["DEFAULT", "MINE", "mine", "OTHER ONE"]).prop_shuffle();
    (names, vec(section, 0..=4), select(vec!["\n", "\r\n"]), any::<bool>()).prop_map(
        |(names, sections, line_end, is_ended)| {
            let mut lines = Vec::new();
            for (name, (indent, body)) in names.into_iter().zip(sections) {
                lines.push(format!("{indent}[{name}]"));
                lines.extend(body.into_iter().map(|(indent, line)| indent + &line));
            }
            lines.join(line_end) + if is_ended { line_end } else { "" }
        },
    )
}

fn without(profile: &str, read: &Value) -> BTreeMap<String, Value> {
    let profiles = read.as_object().expect("configparser reads it").clone();
    profiles.into_iter().filter(|(name, _)| name != profile).collect()
}

#[tokio::test]
async fn other_profiles_are_unchanged_by_adding_a_profile_or_switching_a_key() {
    let cases = RefCell::new(Vec::new());
    for_all(2000, configs(), |text| {
        let config = ConfigFile::parse(text.clone().into());
        let added = config.with_profile("NEW", &[("key_file", "/new key.pem")]);
        let switched = config.with_value("MINE", "fingerprint", "aa:bb");
        assert!(added.bytes().starts_with(text.as_bytes()));
        // All that lies outside one short stretch is the same, byte for byte. A `:` becomes `=`.
        let (old, new) = (text.as_bytes(), switched.bytes());
        let same_start = old.iter().zip(new).take_while(|(old, new)| old == new).count();
        let ends = old[same_start..].iter().rev().zip(new[same_start..].iter().rev());
        let same_end = ends.take_while(|(old, new)| old == new).count();
        let removed = String::from_utf8_lossy(&old[same_start..old.len() - same_end]);
        let old_value = config.value("MINE", "fingerprint").unwrap_or_default();
        let removed = removed.strip_prefix(':').map_or(&*removed, str::trim_start);
        assert!(old_value.contains(removed), "{removed:?} was lost");
        let written = |file: ConfigFile| String::from_utf8(file.bytes().into()).unwrap();
        cases
            .borrow_mut()
            .push((config.faults().is_empty(), [text, written(added), written(switched)]));
    });

    let cases = cases.into_inner();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(
        &file,
        json!(cases.iter().map(|(_, texts)| texts).collect::<Vec<_>>()).to_string(),
    )
    .unwrap();
    let printed = output_of(python_tool("python").args(["-c", READ_EACH]).arg(file.path())).await;
    let readings: Vec<[Value; 3]> = serde_json::from_str(&printed).unwrap();
    let mut compared = 0;
    for ((is_sound, [text, ..]), [before, added, switched]) in cases.iter().zip(readings) {
        assert_eq!(*is_sound, !before.is_null(), "whether this can be read: {text:?}");
        if *is_sound {
            assert_eq!(without("NEW", &added), without("NEW", &before), "{text:?}");
            assert_eq!(added["NEW"]["key_file"], "/new key.pem", "{text:?}");
            assert_eq!(without("MINE", &switched), without("MINE", &before), "{text:?}");
            let mut expected = before.get("MINE").unwrap_or(&before["DEFAULT"]).clone();
            expected["fingerprint"] = "aa:bb".into();
            assert_eq!(switched["MINE"], expected, "{text:?}");
            compared += 1;
        }
    }
    assert!(compared > 1000, "only {compared} of the files were sound");
}
