//! Where an open account comes from: the user's settings, or the demo. This file alone tells the two apart.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex},
};

use tokio::sync::watch;

use crate::{
    ErrorCode, Result,
    auth::SignedOut,
    client::{Client, Platform},
    config::{Preference, Settings, Sources},
    demo::{Demo, Persona},
    locked,
    text::Text,
};

/// The user's own choices that the demo keeps, since they are about the app and not the account.
const CARRIED_INTO_DEMO: [&str; 2] = ["language", "tray"];

/// Settings by key. `None` is "automatic".
type Preferences = BTreeMap<&'static str, Option<String>>;

#[derive(Clone)]
pub(crate) enum Source {
    Real,
    /// The demo writes nothing, so its preferences last only as long as it does.
    Demo {
        demo: Demo,
        preferences: Arc<Mutex<Preferences>>,
    },
}

/// Opens the account that the flags and settings name. With `--demo` it is a sample one, already signed in.
pub async fn open_account(sources: &Sources, platform: Platform) -> Result<Client> {
    let source = match sources.options.demo {
        Some(persona) => Source::start_demo(persona, &sources.default_settings()).await?,
        None => Source::Real,
    };
    let settings = source.settings(sources, sources.options.account.as_deref())?;
    let nobody_watching = watch::Sender::new(0);
    let client = source.client(sources, settings, platform, nobody_watching)?;
    if source.signs_in_by_itself() {
        client.sign_in().await?;
    }
    Ok(client)
}

impl Source {
    /// Starts a new demo domain, so that picking a persona again resets it.
    pub async fn start_demo(persona: Persona, present: &Settings) -> Result<Self> {
        let listed = present.listed();
        let carried = CARRIED_INTO_DEMO.into_iter().map(|key| {
            let chosen = listed.iter().find(|setting| setting.key == key);
            (key, chosen.map(|setting| setting.value.clone()))
        });
        let preferences = Arc::new(Mutex::new(carried.collect()));
        Ok(Self::Demo { demo: Demo::start(persona).await?, preferences })
    }

    pub fn demo(&self) -> Option<&Demo> {
        match self {
            Self::Real => None,
            Self::Demo { demo, .. } => Some(demo),
        }
    }

    pub fn persona(&self) -> Option<Persona> {
        self.demo().map(|demo| demo.persona)
    }

    /// Reads the settings in force now. With no `account`, those of the one last chosen.
    pub fn settings(&self, sources: &Sources, account: Option<&str>) -> Result<Settings> {
        match self {
            Self::Real => sources.settings_of(account),
            Self::Demo { demo, preferences } => {
                let mut settings = demo.settings(sources)?;
                for (key, value) in locked(preferences).iter() {
                    settings.set_for_now(key, value.clone());
                }
                Ok(settings)
            }
        }
    }

    pub fn client(
        &self,
        sources: &Sources,
        settings: Settings,
        platform: Platform,
        changed: watch::Sender<u64>,
    ) -> Result<Client> {
        match self {
            Self::Real => Client::new(settings, platform, Some(&sources.data_dir), changed),
            Self::Demo { demo, .. } => demo.client(settings, platform, changed),
        }
    }

    /// The demo has no stored session, and its sign-in page fills itself in.
    pub fn signs_in_by_itself(&self) -> bool {
        matches!(self, Self::Demo { .. })
    }

    /// Whether another process would find the same account.
    pub fn outlasts_the_process(&self) -> bool {
        matches!(self, Self::Real)
    }

    pub fn save_preference(
        &self,
        sources: &Sources,
        account: &str,
        preference: &Preference,
    ) -> Result<()> {
        match self {
            Self::Real => sources.save_preference_of(account, preference),
            Self::Demo { preferences, .. } => {
                let (key, choice) = preference.entry();
                let text = choice
                    .map(|value| value.as_str().map_or_else(|| value.to_string(), String::from));
                locked(preferences).insert(key, text);
                Ok(())
            }
        }
    }

    /// Adding, editing, switching and removing accounts all write the user's settings.
    pub fn check_may_manage_accounts(&self) -> Result<()> {
        match self {
            Self::Real => Ok(()),
            Self::Demo { .. } => Err(ErrorCode::NotOffered.because("demo")),
        }
    }

    /// `None` leaves the system's entry as it is.
    pub fn start_at_login(&self, settings: &Settings) -> Option<bool> {
        match self {
            Self::Real => Some(settings.start_at_login()),
            Self::Demo { .. } => None,
        }
    }

    /// What is left to say after a sign-out. The demo has no session in the user's browser.
    pub fn after_sign_out(&self, signed_out: SignedOut) -> SignedOut {
        match self {
            Self::Real => signed_out,
            Self::Demo { .. } => SignedOut::default(),
        }
    }

    pub fn notification_title(&self, title: String, text: &Text) -> String {
        match self {
            Self::Real => title,
            Self::Demo { .. } => text.with("notify-in-demo", &[("title", title.into())]),
        }
    }
}
