//! Walkthroughs: numbered steps, kept as data, that fit the account and tick themselves.

mod facts;
mod library;
mod run;

pub use facts::Fact;
pub use library::{Library, WALKTHROUGH_VERSION};
pub use run::{Ending, Run, StepView, WalkthroughView};
use serde::{Deserialize, Deserializer, Serialize, de::Error as _};
use ts_rs::TS;

use crate::{inert, screen::Screen, text::Text};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Walkthrough {
    /// The file's name.
    #[serde(skip)]
    pub id: String,
    #[serde(default, rename = "version")]
    _version: serde::de::IgnoredAny,
    #[serde(deserialize_with = "not_blank")]
    title: Words,
    /// What must all be true at the end. With none, the walkthrough ends in a hand-over to the helpdesk.
    #[serde(default)]
    result: Vec<Fact>,
    #[serde(rename = "step")]
    steps: Vec<Step>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Step {
    #[serde(deserialize_with = "not_blank")]
    text: Words,
    /// The step is included when all of `when` and none of `unless` held at the start.
    #[serde(default)]
    when: Vec<Fact>,
    #[serde(default)]
    unless: Vec<Fact>,
    control: Option<Control>,
    /// Without it, the user ticks the step.
    done: Option<Fact>,
}

/// Text as it stands, `@id` for a catalogue message, or a table of texts by language.
#[derive(Clone, Debug, Deserialize)]
#[serde(untagged, expecting = "text, or a table of texts by language")]
enum Words {
    One(String),
    ByLanguage(std::collections::BTreeMap<String, String>),
}

/// A control of the window that a step can point at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Control {
    SignIn,
    Refresh,
    Lock,
    SignIns,
    EditProfile,
    Emails,
    ChangePassword,
    AddMethod,
    Methods,
    BypassCodes,
    TrustedBrowsers,
    SetQuestions,
    RequestGroup,
    RecoveryPage,
    Helpdesk,
    Report,
}

impl Control {
    /// `None` for a control that is on every screen.
    fn screen(self) -> Option<Screen> {
        Some(match self {
            Self::Refresh => return None,
            Self::SignIn | Self::Lock | Self::SignIns => Screen::Overview,
            Self::EditProfile | Self::Emails => Screen::Profile,
            Self::ChangePassword => Screen::Password,
            Self::AddMethod | Self::Methods | Self::BypassCodes | Self::TrustedBrowsers => {
                Screen::TwoStep
            }
            Self::SetQuestions => Screen::Questions,
            Self::RequestGroup => Screen::Access,
            Self::RecoveryPage | Self::Helpdesk | Self::Report => Screen::Help,
        })
    }
}

impl Walkthrough {
    pub fn title(&self, text: &Text) -> String {
        self.title.in_language(text)
    }
}

fn not_blank<'de, D: Deserializer<'de>>(source: D) -> Result<Words, D::Error> {
    let words = Words::deserialize(source)?;
    let blank = match &words {
        Words::One(text) => inert::is_blank(text),
        Words::ByLanguage(all) => all.is_empty() || all.values().any(|text| inert::is_blank(text)),
    };
    if blank { Err(D::Error::custom("the text is empty")) } else { Ok(words) }
}

impl Words {
    fn in_language(&self, text: &Text) -> String {
        let written = match self {
            Self::One(words) => Some(words),
            Self::ByLanguage(all) => {
                all.get(text.language()).or_else(|| all.get("en")).or_else(|| all.values().next())
            }
        };
        let written = written.map_or("", String::as_str);
        written
            .strip_prefix('@')
            .and_then(|id| text.find(id, &[]))
            .unwrap_or_else(|| inert::lines(written))
    }
}
