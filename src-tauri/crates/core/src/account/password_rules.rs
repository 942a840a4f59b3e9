//! The password policy as rules that can be ticked while the user types. The domain has the last word.

use std::collections::HashSet;

use serde::Serialize;
use ts_rs::TS;

use super::PasswordChecker;
use crate::resources::{Node, PartName, Snapshot};

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct PasswordRule {
    pub kind: RuleKind,
    pub count: u32,
    /// The characters or words that the rule names.
    pub items: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum RuleKind {
    MinLength,
    MaxLength,
    MinUpper,
    MinLower,
    MinLetters,
    MinDigits,
    MinLettersOrDigits,
    MinSymbols,
    MaxSymbols,
    MinUnique,
    MaxRepeated,
    StartsWithLetter,
    NoFirstName,
    NoLastName,
    NoUserName,
    RequiredCharacters,
    AllowedCharacters,
    BannedCharacters,
    BannedWords,
    NoPersonalDetails,
    NoDictionaryWords,
    DifferentCharacters,
    History,
    MinAge,
}

/// Oracle lets a password contain a name that is shorter.
const SHORTEST_BANNED_NAME: usize = 4;
pub(super) const VISIBLE_SPACE: char = '␣';

#[derive(Clone, Copy)]
enum Shape {
    Count,
    Flag,
    /// One string, such as `x,y,z`.
    Characters,
    Texts,
}

const POLICY: &[(&str, RuleKind, Shape)] = &[
    ("minLength", RuleKind::MinLength, Shape::Count),
    ("maxLength", RuleKind::MaxLength, Shape::Count),
    ("minUpperCase", RuleKind::MinUpper, Shape::Count),
    ("minLowerCase", RuleKind::MinLower, Shape::Count),
    ("minAlphas", RuleKind::MinLetters, Shape::Count),
    ("minNumerals", RuleKind::MinDigits, Shape::Count),
    ("minAlphaNumerals", RuleKind::MinLettersOrDigits, Shape::Count),
    ("minSpecialChars", RuleKind::MinSymbols, Shape::Count),
    ("maxSpecialChars", RuleKind::MaxSymbols, Shape::Count),
    ("minUniqueChars", RuleKind::MinUnique, Shape::Count),
    ("maxRepeatedChars", RuleKind::MaxRepeated, Shape::Count),
    ("startsWithAlphabet", RuleKind::StartsWithLetter, Shape::Flag),
    ("firstNameDisallowed", RuleKind::NoFirstName, Shape::Flag),
    ("lastNameDisallowed", RuleKind::NoLastName, Shape::Flag),
    ("userNameDisallowed", RuleKind::NoUserName, Shape::Flag),
    ("requiredChars", RuleKind::RequiredCharacters, Shape::Characters),
    ("allowedChars", RuleKind::AllowedCharacters, Shape::Characters),
    ("disallowedChars", RuleKind::BannedCharacters, Shape::Characters),
    ("disallowedSubstrings", RuleKind::BannedWords, Shape::Texts),
    ("disallowedUserAttributeValues", RuleKind::NoPersonalDetails, Shape::Texts),
    ("dictionaryWordDisallowed", RuleKind::NoDictionaryWords, Shape::Flag),
    ("distinctCharacters", RuleKind::DifferentCharacters, Shape::Count),
    ("numPasswordsInHistory", RuleKind::History, Shape::Count),
    ("minPasswordAge", RuleKind::MinAge, Shape::Count),
];

pub(super) fn read(policy: Node) -> Vec<PasswordRule> {
    let rule = |&(attribute, kind, shape): &(&str, RuleKind, Shape)| {
        let setting = policy.get(attribute);
        let (count, items) = match shape {
            Shape::Count => (setting.positive()?, Vec::new()),
            Shape::Flag => setting.is_true().then_some((0, Vec::new()))?,
            Shape::Characters => {
                (0, Some(listed_characters(setting)).filter(|listed| !listed.is_empty())?)
            }
            Shape::Texts => (0, Some(shown_texts(setting)).filter(|texts| !texts.is_empty())?),
        };
        Some(PasswordRule { kind, count, items })
    };
    POLICY.iter().filter_map(rule).collect()
}

/// For each of the policy's rules, whether the candidate meets it; `None` where only the domain can tell.
pub fn check_password(snapshot: &Snapshot, candidate: &str) -> Vec<Option<bool>> {
    rules_in_force(snapshot).iter().map(|rule| rule.is_met(candidate, snapshot.me())).collect()
}

/// None of the domain's rules apply to a password that is checked elsewhere.
pub(super) fn rules_in_force(snapshot: &Snapshot) -> Vec<PasswordRule> {
    if PasswordChecker::of(snapshot).is_elsewhere() {
        Vec::new()
    } else {
        read(snapshot.setting(PartName::PasswordPolicy))
    }
}

/// Oracle parts the characters by commas. A comma itself is meant where it stands in a character's place,
/// as in `<,,,>`, and a space where it stands alone.
fn listed_characters(setting: Node) -> Vec<String> {
    let mut listed = Vec::new();
    for text in shown_texts(setting) {
        let pieces: Vec<&str> = text.split(',').collect();
        for (index, piece) in pieces.iter().enumerate() {
            let trimmed = piece.trim_matches(VISIBLE_SPACE);
            if !trimmed.is_empty() {
                listed.extend(trimmed.chars());
            } else if !piece.is_empty() {
                listed.push(VISIBLE_SPACE);
            } else if pieces.get(index + 1) == Some(&"") {
                listed.push(',');
            }
        }
    }
    let mut seen = HashSet::new();
    listed.into_iter().filter(|c| seen.insert(*c)).map(String::from).collect()
}

/// A space may be one of the named characters, so it is shown as a sign and not trimmed away.
fn shown_texts(setting: Node) -> Vec<String> {
    let all = setting.raw().as_array().map_or(std::slice::from_ref(setting.raw()), Vec::as_slice);
    let shown = all
        .iter()
        .filter_map(|text| text.as_str())
        .map(|text| crate::inert::line(&visible_spaces(text)));
    shown.filter(|text| !text.is_empty()).collect()
}

fn visible_spaces(text: &str) -> String {
    text.chars().map(|c| if c == ' ' { VISIBLE_SPACE } else { c }).collect()
}

impl PasswordRule {
    pub(super) fn is_met(&self, candidate: &str, me: Node) -> Option<bool> {
        let limit = self.count as usize;
        let characters: Vec<char> = visible_spaces(candidate).chars().collect();
        let count = |test: fn(char) -> bool| characters.iter().filter(|c| test(**c)).count();
        let lower = visible_spaces(candidate).to_lowercase();
        let avoids = |word: Option<String>| {
            word.is_none_or(|word| !lower.contains(&visible_spaces(&word).to_lowercase()))
        };
        let avoids_name = |name: Node| {
            avoids(name.text().filter(|name| name.chars().count() >= SHORTEST_BANNED_NAME))
        };
        let named = self.items.concat();
        // A list of symbols alone cannot mean that letters and digits are banned.
        let lists_symbols = !named.contains(char::is_alphanumeric);
        Some(match self.kind {
            RuleKind::MinLength => characters.len() >= limit,
            RuleKind::MaxLength => characters.len() <= limit,
            RuleKind::MinUpper => count(char::is_uppercase) >= limit,
            RuleKind::MinLower => count(char::is_lowercase) >= limit,
            RuleKind::MinLetters => count(char::is_alphabetic) >= limit,
            RuleKind::MinDigits => count(char::is_numeric) >= limit,
            RuleKind::MinLettersOrDigits => count(char::is_alphanumeric) >= limit,
            RuleKind::MinSymbols => count(|c| !c.is_alphanumeric()) >= limit,
            RuleKind::MaxSymbols => count(|c| !c.is_alphanumeric()) <= limit,
            RuleKind::MinUnique => characters.iter().collect::<HashSet<_>>().len() >= limit,
            RuleKind::MaxRepeated => {
                characters.chunk_by(|one, next| one == next).all(|run| run.len() <= limit)
            }
            RuleKind::StartsWithLetter => match characters.first() {
                // Oracle's SDK says "a letter", and its guide "a letter or digit".
                Some(first) if first.is_numeric() => return None,
                first => first.is_some_and(|c| c.is_alphabetic()),
            },
            RuleKind::NoFirstName => avoids_name(me.get("name").get("givenName")),
            RuleKind::NoLastName => avoids_name(me.get("name").get("familyName")),
            RuleKind::NoUserName => avoids_name(me.get("userName")),
            RuleKind::RequiredCharacters => named.chars().all(|c| characters.contains(&c)),
            RuleKind::AllowedCharacters => characters
                .iter()
                .all(|c| named.contains(*c) || (lists_symbols && c.is_alphanumeric())),
            RuleKind::BannedCharacters => !characters.iter().any(|c| named.contains(*c)),
            RuleKind::BannedWords => self.items.iter().all(|word| avoids(Some(word.clone()))),
            RuleKind::NoPersonalDetails
            | RuleKind::NoDictionaryWords
            | RuleKind::DifferentCharacters
            | RuleKind::History
            | RuleKind::MinAge => return None,
        })
    }
}
