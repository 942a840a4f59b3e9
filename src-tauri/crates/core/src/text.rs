//! Words for people, from the Fluent catalogues in `locales/`.

use std::sync::{Arc, Mutex};

use fluent_bundle::{FluentArgs, FluentResource, FluentValue, concurrent::FluentBundle};
use jiff::{Timestamp, tz::TimeZone};
use unic_langid::{CharacterDirection, LanguageIdentifier};

use crate::{Error, code_name, error::Particulars, locked};

/// Each language with the catalogues that Rust reads, as `build.rs` found them.
const CATALOGUES: &[(&str, &[&str])] = include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

pub fn languages() -> impl Iterator<Item = &'static str> {
    CATALOGUES.iter().map(|(language, _)| *language)
}

/// The first of the wished languages that has a catalogue, else English.
pub fn choose_language(wishes: &[String]) -> &'static str {
    wishes.iter().find_map(|wish| known_language(wish)).unwrap_or("en")
}

/// The catalogue for that very region, or else one in the same language and script: `pt-PT` gets `pt-BR`,
/// and `zh-TW` does not get `zh-CN`.
pub(crate) fn known_language(tag: &str) -> Option<&'static str> {
    let wish = in_full(tag)?;
    let known: Vec<_> = languages().filter_map(|name| Some((name, in_full(name)?))).collect();
    let readable =
        known.iter().filter(|(_, it)| (it.language, it.script) == (wish.language, wish.script));
    readable.min_by_key(|(_, it)| it.region != wish.region).map(|(name, _)| *name)
}

/// `zh-Hant-TW` for `zh_TW.UTF-8`.
fn in_full(tag: &str) -> Option<LanguageIdentifier> {
    let is_part_of_tag = |c: char| c.is_ascii_alphanumeric() || "-_".contains(c);
    let bare = tag.split(|c| !is_part_of_tag(c)).next()?;
    let mut full: LanguageIdentifier =
        bare.parse().or_else(|_| primary_language(tag).parse()).ok()?;
    // `und` would otherwise be taken for English.
    if full.language.is_empty() {
        return None;
    }
    full.maximize();
    Some(full)
}

/// As HTML's `dir` has it.
pub(crate) fn direction(language: &str) -> &'static str {
    let is_right_to_left =
        in_full(language).is_some_and(|it| it.character_direction() == CharacterDirection::RTL);
    if is_right_to_left { "rtl" } else { "ltr" }
}

/// `pt` for `pt-BR` and `pt_BR.UTF-8`.
pub fn primary_language(tag: &str) -> &str {
    tag.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default()
}

pub struct Text {
    language: &'static str,
    bundle: Arc<Bundle>,
}

type Bundle = FluentBundle<FluentResource>;

/// The catalogues that were last parsed. A walkthrough needs its words for every view.
static LATEST: Mutex<Option<(&str, Arc<Bundle>)>> = Mutex::new(None);

impl Text {
    /// `language` comes from [`choose_language`].
    pub fn new(language: &'static str) -> Self {
        let mut latest = locked(&LATEST);
        latest.take_if(|(parsed, _)| *parsed != language);
        let (_, bundle) = latest.get_or_insert_with(|| (language, Arc::new(Self::parse(language))));
        Self { language, bundle: bundle.clone() }
    }

    fn parse(language: &str) -> Bundle {
        let mut bundle = FluentBundle::new_concurrent(
            language.parse::<LanguageIdentifier>().into_iter().collect(),
        );
        // Isolation marks would end up in terminals and tickets.
        bundle.set_use_isolating(false);
        for source in
            CATALOGUES.iter().filter(|(name, _)| *name == language).flat_map(|(_, files)| *files)
        {
            bundle.add_resource_overriding(
                FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(read, _)| read),
            );
        }
        bundle
    }

    pub fn language(&self) -> &'static str {
        self.language
    }

    pub fn get(&self, id: &str) -> String {
        self.with(id, &[])
    }

    /// `id` is a message, or `message.attribute`.
    pub fn with(&self, id: &str, arguments: &[(&str, FluentValue)]) -> String {
        self.find(id, arguments).unwrap_or_else(|| id.to_owned())
    }

    pub fn find(&self, id: &str, arguments: &[(&str, FluentValue)]) -> Option<String> {
        let pattern = match id.split_once('.') {
            Some((message, attribute)) => {
                self.bundle.get_message(message)?.get_attribute(attribute)?.value()
            }
            None => self.bundle.get_message(id)?.value()?,
        };
        let arguments: FluentArgs = arguments.iter().cloned().collect();
        Some(self.bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned())
    }

    /// As [`Self::with`], for a reader whose account it is not: `their-ID` speaks of "the user" where `id` says "you".
    pub(crate) fn about_user(&self, id: &str, arguments: &[(&str, FluentValue)]) -> String {
        self.find(&format!("their-{id}"), arguments).unwrap_or_else(|| self.with(id, arguments))
    }

    /// The words for one of the domain's open-ended values, or the value itself when it is new to us.
    pub fn word(&self, family: &str, value: &str) -> String {
        self.find(&format!("{family}-{value}"), &[]).unwrap_or_else(|| value.to_owned())
    }

    /// What happened, where, what to do next, and the references for the helpdesk; a line each.
    pub fn error(&self, error: &Error) -> String {
        let id = format!("error-{}", code_name(&error.code));
        let labelled = |label, value: &Option<String>| {
            value.as_ref().map(|value| self.with(label, &[("id", value.into())]))
        };
        let fault = match error.particulars.as_deref() {
            Some(Particulars::OciFault { code, subject }) => {
                Some(self.with(&format!("oci-fault-{code}"), &[("subject", subject.into())]))
            }
            _ => None,
        };
        let lines = [
            Some(self.get(&id)),
            error.detail.clone(),
            fault,
            Some(self.get(&format!("{id}.next"))),
            error.reason().map(|text| self.with("reference-reason", &[("text", text.into())])),
            labelled("reference-message", &error.message_id),
            labelled("reference-request", &error.request_id),
        ];
        lines.into_iter().flatten().collect::<Vec<_>>().join("\n")
    }
}

/// The system's time zone as it is now. A webview keeps the one that it started in.
pub(crate) fn time_zone_name() -> Option<String> {
    system_zone().iana_name().map(String::from)
}

fn system_zone() -> TimeZone {
    // jiff would keep it for five minutes.
    jiff::tz::reset_system_time_zone_cache();
    TimeZone::system()
}

/// Local time in a form that reads the same in every language.
pub fn local_time(moment: Timestamp) -> String {
    moment.to_zoned_datetime(system_zone()).strftime("%Y-%m-%d %H:%M %Z").to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wish_gets_the_catalogue_of_its_language_and_script() {
        for (wish, expected) in [
            ("de_AT.UTF-8", Some("de")),
            ("DE", Some("de")),
            ("fr-FR-u-co-phonebk", Some("fr")),
            ("pt", Some("pt-BR")),
            ("pt_PT", Some("pt-BR")),
            ("zh", Some("zh-CN")),
            ("zh-Hans-SG", Some("zh-CN")),
            ("zh-TW", None),
            ("zh-Hant", None),
            ("und", None),
            ("C", None),
            ("", None),
        ] {
            assert_eq!(known_language(wish), expected, "{wish}");
        }
    }

    #[test]
    fn the_direction_follows_from_the_language_alone() {
        assert_eq!(
            ["ar", "he", "fa-IR", "ja", "pt-BR"].map(direction),
            ["rtl", "rtl", "rtl", "ltr", "ltr"]
        );
    }
}
