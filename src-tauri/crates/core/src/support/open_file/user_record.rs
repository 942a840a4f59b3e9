//! Finds the one user in saved JSON, however a tool has wrapped it.

use std::collections::HashSet;

use serde_json::Value;

use super::refusal;
use crate::{
    Error, ErrorCode, Result, json,
    scim::{Node, urn},
};

/// What a user record has, and a wrapper that repeats the user name does not.
const CORE_ATTRIBUTES: [&str; 9] =
    ["id", "ocid", "schemas", "active", "name", "displayName", "emails", "groups", "meta"];
/// Each of these counts for more than all of the above.
const EXTENSIONS: [&str; 6] =
    [urn::USER, urn::USER_STATE, urn::PASSWORD_STATE, urn::MFA, urn::QUESTIONS, urn::ENTERPRISE];

const CUT_SHORT: &str = "PowerShell cut it short: save it with ConvertTo-Json -Depth 20";
const FLATTENED: &str = "a tool has flattened the record: save the reply itself, as nested JSON";

/// An object with a user name.
struct Candidate<'a> {
    record: &'a Value,
    user_name: String,
    richness: usize,
    is_list_item: bool,
    /// The places, in the list of candidates, of those that enclose this one.
    within: Vec<usize>,
}

#[derive(Default)]
struct Search<'a> {
    candidates: Vec<Candidate<'a>>,
    /// Why something with a user name was passed over.
    passed_over: Option<&'static str>,
    /// Texts that hold JSON, as a saved HTTP body does.
    embedded: Vec<&'a str>,
}

pub(super) fn find(documents: Vec<Value>) -> Result<Value> {
    let mut search = Search::default();
    for document in &documents {
        search.walk(document, &[]);
    }
    let unpacked = unpack(&search.embedded)?;
    for document in &unpacked {
        search.walk(document, &[]);
    }
    // Of two equally rich copies the later wins, as it is the newer.
    let richest = search.candidates.iter().enumerate().max_by_key(|(_, found)| found.richness);
    let Some((place, richest)) = richest else {
        return Err(why_none(&documents, search.passed_over));
    };
    let is_another_record = |(other_place, other): &(usize, &Candidate)| {
        let is_related = other.within.contains(&place) || richest.within.contains(other_place);
        !is_related && (other.richness > 0 || other.is_list_item || richest.richness == 0)
    };
    let users: HashSet<_> = (search.candidates.iter().enumerate())
        .filter(is_another_record)
        .map(|(_, found)| &found.user_name)
        .collect();
    if users.len() > 1 {
        return Err(ErrorCode::FileSeveralUsers.because(format!("{} users", users.len())));
    }
    // Where the record itself became text, only a wrapper is left to be found.
    if richest.richness < CORE_ATTRIBUTES.len() {
        documents.iter().try_for_each(refuse_flattened)?;
    }
    refuse_flattened(richest.record)?;
    Ok(richest.record.clone())
}

impl<'a> Search<'a> {
    fn walk(&mut self, value: &'a Value, within: &[usize]) {
        match value {
            Value::Array(items) => {
                for item in items {
                    let place = self.candidates.len();
                    self.walk(item, within);
                    if let Some(found) = self.candidates.get_mut(place) {
                        found.is_list_item |= std::ptr::eq(found.record, item);
                    }
                }
            }
            Value::Object(members) => {
                let mut within = within.to_vec();
                if let Some(user_name) = self.user_name_of(Node::new(value)) {
                    self.candidates.push(Candidate {
                        record: value,
                        user_name: user_name.to_lowercase(),
                        richness: richness(Node::new(value)),
                        is_list_item: false,
                        within: within.clone(),
                    });
                    within.push(self.candidates.len() - 1);
                }
                members.values().for_each(|member| self.walk(member, &within));
            }
            Value::String(text) if text.trim_start().starts_with('{') => self.embedded.push(text),
            _ => {}
        }
    }

    fn user_name_of(&mut self, object: Node) -> Option<String> {
        // Terraform describes an output's type with the same names, and "string" for each value.
        let user_name = object.get("userName").text().filter(|name| name != "string")?;
        let schemas: Vec<_> = object.get("schemas").items().filter_map(Node::word).collect();
        if object.get("findings").raw().is_array() && object.get("lock").exists() {
            self.passed_over = Some("it is the output of status --json");
        } else if !schemas.is_empty() && !schemas.iter().any(|schema| schema.contains(":user")) {
            self.passed_over = Some("it is a reply about something other than a user");
        } else {
            return Some(user_name);
        }
        None
    }
}

fn richness(record: Node) -> usize {
    let present = |names: &[&str]| names.iter().filter(|name| record.get(name).exists()).count();
    present(&CORE_ATTRIBUTES) + present(&EXTENSIONS) * (CORE_ATTRIBUTES.len() + 1)
}

fn unpack(texts: &[&str]) -> Result<Vec<Value>> {
    let mut allowance = json::Allowance::default();
    // Most such texts are not JSON at all, which is no fault of the file.
    let parsed =
        texts.iter().filter_map(|text| json::parse(text.as_bytes(), ErrorCode::FileNotJson).ok());
    parsed.map(|document| allowance.take(&document).map(|()| document)).collect()
}

fn why_none(documents: &[Value], passed_over: Option<&'static str>) -> Error {
    if let Some(cause) = passed_over {
        return ErrorCode::FileNotAccount.because(cause);
    }
    if let Err(flattened) = documents.iter().try_for_each(refuse_flattened) {
        return flattened;
    }
    let whole = documents.last().map_or(Node::ABSENT, Node::new);
    let reply = if whole.get("data").exists() { whole.get("data") } else { whole };
    if reply.has_schema(urn::ERROR) || reply.get("error").exists() {
        refusal(reply, reply.get("status").count())
    } else if reply.raw().as_array().is_some_and(Vec::is_empty)
        || reply.get("totalResults").count() == Some(0)
    {
        ErrorCode::FileNotAccount.because("the list is empty")
    } else {
        ErrorCode::FileNotAccount.because("it has no userName")
    }
}

/// What a tool has turned into text, or into dotted names, would be misread as absent or as an id.
pub(super) fn refuse_flattened(value: &Value) -> Result<()> {
    match value {
        Value::String(text) if is_powershell_stand_in(text) => {
            Err(ErrorCode::FileNotJson.because(CUT_SHORT))
        }
        Value::String(text) if text.starts_with("[object Object]") => {
            Err(ErrorCode::FileNotJson.because(FLATTENED))
        }
        Value::Array(items) => items.iter().try_for_each(refuse_flattened),
        Value::Object(members) => members.iter().try_for_each(|(name, member)| {
            refuse_flattened(member)?;
            if is_flattened_member(name, member) {
                return Err(ErrorCode::FileNotJson.because(FLATTENED));
            }
            Ok(())
        }),
        _ => Ok(()),
    }
}

/// Below its `-Depth`, `ConvertTo-Json` writes an object as `@{a=1}` or as the name of its type.
fn is_powershell_stand_in(text: &str) -> bool {
    let is_type_name = text.starts_with("System.Object[]")
        || text.starts_with("System.Collections.")
        || (text.starts_with("Oci.") && text.contains("Service.Models."));
    is_type_name || (text.starts_with("@{") && text.ends_with('}') && text.contains('='))
}

/// An extension that is text, or a name such as `…:userState:User.locked.on` or `data.userName`.
fn is_flattened_member(name: &str, member: &Value) -> bool {
    let letters = |text: &str| text.to_lowercase().replace(|c: char| c.is_ascii_punctuation(), "");
    let name_letters = letters(name);
    let is_part_of_extension = EXTENSIONS.iter().map(|urn| letters(urn)).any(|extension| {
        let is_text = member.is_string() && Node::new(member).exists();
        name_letters.contains(&extension) && (is_text || name_letters != extension)
    });
    let dotted = name.rsplit_once('.').map(|(path, last)| (letters(path), letters(last)));
    is_part_of_extension
        || dotted.is_some_and(|(path, last)| last == "username" || path.starts_with("locked"))
}
