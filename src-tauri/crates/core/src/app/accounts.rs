//! Which account is open: set-up, switching, removing, and its preferences.

use std::sync::Arc;

use super::{App, Desk, DesktopWishes};
use crate::{
    ErrorCode, Result,
    auth::check_domain,
    client::{Client, Screen},
    config::{
        Connection, DEFAULT_ACCOUNT, Domain, Origin, Preference, Setting, Settings, valid_client_id,
    },
};

const LONGEST_ACCOUNT_NAME: usize = 40;

impl App {
    /// Opens the account that the flags and settings name.
    pub(super) async fn open_first_account(&self) {
        match self.sources.options.demo {
            Some(persona) => {
                if let Err(error) = self.open_demo(persona).await {
                    self.open(Err(error));
                }
            }
            None => self.open(self.sources.settings()),
        }
    }

    /// Reads the settings again, and opens the real account that they name.
    pub(super) async fn reopen(&self) -> Result<()> {
        self.open(self.sources.settings());
        self.load_opened().await
    }

    /// Checks a domain and saves it: for the open account, or with `new_account` for one more.
    pub async fn set_up(
        &self,
        new_account: Option<String>,
        domain: String,
        client_id: String,
    ) -> Result<()> {
        // A new account starts from the settings at the top of the file, as the default one does.
        let open = self.real_settings()?.account.clone();
        let base = if new_account.is_some() { DEFAULT_ACCOUNT } else { &open };
        let settings = self.sources.settings_of(Some(base))?;
        let name = match &new_account {
            Some(name) => new_account_name(name, &settings)?,
            None => open,
        };
        let domain = Domain::parse(&domain).map_err(|error| error.at_field("domain"))?;
        if !valid_client_id(client_id.trim()) {
            return Err(ErrorCode::InvalidClientId.at_field("clientId"));
        }
        let mut connection = settings.connection_to(domain, client_id.trim().to_owned());
        connection.account = name.clone();
        if new_account.is_none() {
            refuse_if_overruled(&connection, &settings)?;
        }
        check_domain(&self.platform.authority(connection.clone())?)
            .await
            .map_err(|error| error.at_field("domain"))?;
        self.sources.save_account(&connection)?;
        // The old domain's session would otherwise stay on disk with no way to reach it.
        if let Some(old) = self.client().ok().filter(|_| new_account.is_none())
            && (&old.authority.connection.domain, &old.authority.connection.client_id)
                != (&connection.domain, &connection.client_id)
        {
            old.sign_out().await.ok();
        }
        self.open_named(&name).await
    }

    pub async fn switch_account(&self, name: String) -> Result<()> {
        self.real_settings()?;
        self.sources.settings_of(Some(&name))?;
        self.sources.choose_account(&name)?;
        self.open_named(&name).await
    }

    /// Signs the account out and takes it off the settings.
    pub async fn remove_account(&self, name: String) -> Result<()> {
        let open = self.real_settings()?.account.clone();
        let settings = self.sources.settings_of(Some(&name))?;
        let name = settings.account.clone();
        if settings.origin("domain") == Some(Origin::Policy) {
            return Err(ErrorCode::BlockedByPolicy.because("domain"));
        }
        match if open == name { self.client() } else { self.client_of(settings) } {
            Ok(client) => drop(client.sign_out().await?),
            Err(error) if error.code == ErrorCode::NotConfigured => {}
            // Without its settings, the account's session could never be wiped.
            Err(error) => return Err(error),
        }
        self.sources.remove_account(&name)?;
        if open == name {
            self.open_named(DEFAULT_ACCOUNT).await
        } else {
            self.reload_settings(&open)
        }
    }

    pub async fn set_preference(&self, preference: Preference) -> Result<()> {
        let (key, choice) = preference.entry();
        let (settings, in_demo) =
            self.read(|state| (state.settings.clone(), state.desk.practice.is_some()));
        if settings.origin(key) == Some(Origin::Policy) {
            return Err(ErrorCode::BlockedByPolicy.because(key));
        }
        if in_demo {
            let plain =
                choice.map(|value| value.as_str().map_or_else(|| value.to_string(), String::from));
            self.update(|state| Arc::make_mut(&mut state.settings).set_for_now(key, plain));
        } else {
            self.sources.save_preference_of(&settings.account, &preference)?;
            self.reload_settings(&settings.account)?;
        }
        self.apply_to_desktop();
        Ok(())
    }

    pub(super) fn apply_to_desktop(&self) {
        let wishes = self.read(|state| {
            let real = state.desk.practice.is_none() && matches!(state.desk.client, Some(Ok(_)));
            DesktopWishes {
                tray: state.settings.tray(),
                start_at_login: real.then(|| state.settings.start_at_login()),
            }
        });
        self.desktop.apply(wishes, &self.text());
    }

    /// Puts the newly opened account on screen.
    pub(super) async fn load_opened(&self) -> Result<()> {
        self.apply_to_desktop();
        let Ok(client) = self.client() else { return Ok(()) };
        if self.read(|state| state.desk.practice.is_none()) {
            return Box::pin(self.refresh()).await;
        }
        if let Err(error) = self.while_loading(client.sign_in()).await {
            client.restore().await?;
            return Err(error);
        }
        self.after_sign_in(&client).await
    }

    async fn open_named(&self, name: &str) -> Result<()> {
        self.open(self.sources.settings_of(Some(name)));
        self.load_opened().await
    }

    fn open(&self, settings: Result<Settings>) {
        let client = settings.clone().and_then(|settings| self.client_of(settings));
        let settings = settings.unwrap_or_else(|_| self.sources.fallback_settings());
        self.seat(settings, Desk::new(Some(client), None));
        self.update(|state| state.screen = Screen::Overview);
    }

    pub(super) fn seat(&self, settings: Settings, desk: Desk) {
        let left = self.update(|state| {
            (state.settings, state.file) = (Arc::new(settings), None);
            std::mem::replace(&mut state.desk, desk)
        });
        if let (Ok(client), None) = (left.client(), &left.practice) {
            tokio::spawn(async move { client.cancel_enrolment().await });
        }
    }

    fn client_of(&self, settings: Settings) -> Result<Arc<Client>> {
        Client::new(
            settings,
            self.platform.clone(),
            Some(&self.sources.data_dir),
            self.changed.clone(),
        )
        .map(Arc::new)
    }

    fn reload_settings(&self, account: &str) -> Result<()> {
        let settings = Arc::new(self.sources.settings_of(Some(account))?);
        self.update(|state| state.settings = settings);
        Ok(())
    }

    /// The demo never writes the user's settings.
    fn real_settings(&self) -> Result<Arc<Settings>> {
        self.read(|state| state.desk.practice.is_none().then(|| state.settings.clone()))
            .ok_or_else(|| ErrorCode::NotOffered.because("demo"))
    }
}

/// Saving a value is no use while a stronger source sets another.
fn refuse_if_overruled(typed: &Connection, settings: &Settings) -> Result<()> {
    let typed = [("domain", typed.domain.to_string()), ("client_id", typed.client_id.clone())];
    let differs =
        |row: &Setting| typed.iter().any(|(key, value)| *key == row.key && *value != row.value);
    settings.listed().into_iter().filter(differs).try_for_each(|Setting { key, origin, .. }| {
        match origin {
            Origin::Policy => Err(ErrorCode::BlockedByPolicy.because(key)),
            Origin::Flag | Origin::Environment => Err(ErrorCode::InvalidConfig
                .because(format!("{key} is set by a flag or the environment"))),
            Origin::UserFile | Origin::Default => Ok(()),
        }
    })
}

fn new_account_name(typed: &str, settings: &Settings) -> Result<String> {
    let name = typed.trim();
    let plain = name.chars().all(|c| c.is_alphanumeric() || matches!(c, '-' | '_' | ' '));
    if !settings.allow_other_accounts() {
        Err(ErrorCode::BlockedByPolicy.because("allow_other_accounts"))
    } else if !plain || !(1..=LONGEST_ACCOUNT_NAME).contains(&name.chars().count()) {
        Err(ErrorCode::InvalidAccountName.at_field("name"))
    } else if settings.accounts.iter().any(|known| known.to_lowercase() == name.to_lowercase()) {
        Err(ErrorCode::AccountExists.at_field("name"))
    } else {
        Ok(name.to_owned())
    }
}
