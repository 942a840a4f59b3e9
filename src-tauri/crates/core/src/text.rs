//! Words for people, from the Fluent catalogues in `locales/`.

use fluent_bundle::{FluentArgs, FluentResource, FluentValue, concurrent::FluentBundle};
use jiff::{Timestamp, tz::TimeZone};

use crate::{Error, code_name};

/// The catalogues that Rust reads. The window's own are bundled with the page.
macro_rules! catalogues {
    ($($language:literal),*) => {
        &[$(($language, &[
            include_str!(concat!("../../../../locales/", $language, "/account.ftl")),
            include_str!(concat!("../../../../locales/", $language, "/desktop.ftl")),
            include_str!(concat!("../../../../locales/", $language, "/errors.ftl")),
            include_str!(concat!("../../../../locales/", $language, "/network.ftl")),
            include_str!(concat!("../../../../locales/", $language, "/outside.ftl")),
            include_str!(concat!("../../../../locales/", $language, "/walkthroughs.ftl")),
        ])),*]
    };
}

const CATALOGUES: &[(&str, &[&str])] = catalogues!("en", "de", "es", "fr", "ja", "ar");

pub fn languages() -> impl Iterator<Item = &'static str> {
    CATALOGUES.iter().map(|(language, _)| *language)
}

/// The first of the wished languages that has a catalogue, else English.
pub fn choose_language(wishes: &[String]) -> &'static str {
    wishes.iter().find_map(|wish| known_language(wish)).unwrap_or("en")
}

pub(crate) fn known_language(tag: &str) -> Option<&'static str> {
    languages().find(|language| primary_language(tag).eq_ignore_ascii_case(language))
}

/// `pt` for `pt-BR` and `pt_BR.UTF-8`.
pub fn primary_language(tag: &str) -> &str {
    tag.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default()
}

pub struct Text {
    language: &'static str,
    bundle: FluentBundle<FluentResource>,
}

impl Text {
    /// `language` comes from [`choose_language`].
    pub fn new(language: &'static str) -> Self {
        let mut bundle = FluentBundle::new_concurrent(
            language.parse::<unic_langid::LanguageIdentifier>().into_iter().collect(),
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
        Self { language, bundle }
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
        let lines = [
            Some(self.get(&id)),
            error.detail.clone(),
            Some(self.get(&format!("{id}.next"))),
            labelled("reference-message", &error.message_id),
            labelled("reference-request", &error.request_id),
        ];
        lines.into_iter().flatten().collect::<Vec<_>>().join("\n")
    }
}

/// Local time in a form that reads the same in every language.
pub fn local_time(moment: Timestamp) -> String {
    moment.to_zoned_datetime(TimeZone::system()).strftime("%Y-%m-%d %H:%M %Z").to_string()
}
