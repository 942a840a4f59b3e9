//! The user's security questions, joined with their text, and the domain's rules for setting them.

use serde::Serialize;
use ts_rs::TS;

use crate::{
    json::same_name,
    resources::{MASK, Node, PartName, Snapshot, urn},
    text::primary_language,
};

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Question {
    pub id: String,
    pub text: Option<String>,
    pub hint: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct QuestionRules {
    pub count: u32,
    pub min_answer_length: u32,
    pub max_length: Option<u32>,
    pub choices: Vec<Question>,
}

pub(super) fn answered(snapshot: &Snapshot, languages: &[String]) -> Option<Vec<Question>> {
    let catalogue: std::collections::HashMap<_, _> = snapshot
        .setting(PartName::Questions)
        .items()
        .filter_map(|entry| Some((entry.get("id").text()?, entry)))
        .collect();
    let question = |item: Node| {
        // A masked question has no id.
        let id = item.value().filter(|id| id != MASK).unwrap_or_default();
        let text = catalogue.get(&id).and_then(|entry| wording(*entry, languages));
        Question { id, text, hint: item.get("hintText").text() }
    };
    let answered: Vec<_> = snapshot
        .listed(snapshot.me().get(urn::QUESTIONS).get("secQuestions"))?
        .map(question)
        .collect();
    // Someone who signs in with questions has some, so they were withheld.
    let in_use =
        snapshot.me().get(urn::MFA).get("preferredAuthenticationFactor").is("SECURITY_QUESTIONS");
    (!(in_use && answered.is_empty())).then_some(answered)
}

impl QuestionRules {
    pub(super) fn read(snapshot: &Snapshot, languages: &[String]) -> Option<Self> {
        let settings = snapshot.part(PartName::QuestionSettings)?;
        let active = snapshot
            .part(PartName::Questions)?
            .items()
            .filter(|entry| !entry.get("active").is_false());
        let choice = |entry: Node| {
            Some(Question {
                id: entry.get("id").text()?,
                text: wording(entry, languages),
                hint: None,
            })
        };
        let choices: Vec<_> = active.filter_map(choice).collect();
        Some(Self {
            count: settings
                .get("numQuestionsToSetup")
                .positive()
                .filter(|count| *count as usize <= choices.len())?,
            min_answer_length: settings.get("minAnswerLength").positive().unwrap_or(1),
            max_length: settings.get("maxFieldLength").positive(),
            choices,
        })
    }
}

/// By wished language, then the domain's default. The first entry is a last resort: Oracle's is German.
fn wording(entry: Node, languages: &[String]) -> Option<String> {
    let texts = || entry.get("questionText").items();
    let in_locale = |fits: &dyn Fn(&str) -> bool| {
        texts().find(|text| text.get("locale").text().is_some_and(|locale| fits(&locale)))
    };
    let in_language = |wish: &String| {
        let wish = as_oracle_names(wish);
        in_locale(&|locale| same_name(locale, wish)).or_else(|| {
            in_locale(&|locale| same_name(primary_language(locale), primary_language(wish)))
        })
    };
    let chosen = languages
        .iter()
        .find_map(in_language)
        .or_else(|| texts().find(|text| text.get("default").is_true()));
    chosen.or_else(|| in_language(&"en".into())).or_else(|| texts().next())?.value()
}

/// Oracle names Chinese by script alone, and has one Norwegian. Accounts and systems are more particular.
fn as_oracle_names(tag: &str) -> &str {
    let has = |subtags: &[&str]| {
        tag.split(['-', '_', '.']).any(|part| subtags.iter().any(|subtag| same_name(part, subtag)))
    };
    match primary_language(tag).to_ascii_lowercase().as_str() {
        "zh" if has(&["Hant", "TW", "HK", "MO"]) && !has(&["Hans"]) => "zh-Hant",
        "zh" => "zh-Hans",
        "nb" | "nn" => "no",
        _ => tag,
    }
}
