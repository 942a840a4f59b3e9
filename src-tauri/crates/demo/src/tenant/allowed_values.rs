//! The lists from which time zones, countries, languages and dialling codes must come.

use serde_json::{Value, json};

use crate::Switches;
use crate::scim::resource::{Site, TENANT_AGE};

pub fn all(site: Site, switches: &Switches) -> Vec<Value> {
    let offered = lists()
        .filter(|(id, _)| !switches.missing_allowed_values.iter().any(|missing| missing == id));
    offered
        .map(|(id, lines)| {
            let values: Value = entries(lines)
                .map(|(value, label)| json!({"value": value, "label": label}))
                .collect();
            site.resource(
                "AllowedValue",
                id,
                TENANT_AGE,
                json!({"attrName": id, "attrValues": values}),
            )
        })
        .collect()
}

pub fn allows(list: &str, value: &str) -> bool {
    lists()
        .filter(|(id, _)| *id == list)
        .flat_map(|(_, lines)| entries(lines))
        .any(|(allowed, _)| allowed == value)
}

fn lists() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("allowed_values.txt").split('[').filter_map(|list| list.split_once(']'))
}

fn entries(lines: &str) -> impl Iterator<Item = (&str, &str)> {
    lines.lines().filter_map(|line| line.split_once(' '))
}
