//! Changes the user's `config.toml`, keeping their comments and the keys that we do not know.

use serde::Deserialize;
use toml_edit::{DocumentMut, Item, Table, TableLike, value};
use ts_rs::TS;

use super::{CONFIG_VERSION, Connection, DEFAULT_ACCOUNT, Sources};
use crate::{ErrorCode, Result, files, scim::same_name};

/// A setting that the user changes on the Settings screen.
#[derive(Clone, Debug, Deserialize, TS)]
#[serde(tag = "key", content = "value", rename_all = "snake_case")]
pub enum Preference {
    /// `None` follows the account, then the system.
    Language(Option<String>),
    Notifications(bool),
    Tray(bool),
    StartAtLogin(bool),
}

impl Preference {
    pub(crate) fn entry(&self) -> (&'static str, Option<toml_edit::Value>) {
        match self {
            Self::Language(wish) => {
                ("language", wish.clone().map(|wish| crate::text::choose_language(&[wish]).into()))
            }
            Self::Notifications(on) => ("notifications", Some((*on).into())),
            Self::Tray(on) => ("tray", Some((*on).into())),
            Self::StartAtLogin(on) => ("start_at_login", Some((*on).into())),
        }
    }
}

impl Sources {
    pub fn save_preference(&self, preference: &Preference) -> Result<()> {
        let (key, choice) = preference.entry();
        self.edit(|file| set(file.as_table_mut(), key, choice.map_or(Item::None, value)))
    }

    /// Saves an account's domain and client ID, and makes it the chosen account.
    pub fn save_account(&self, connection: &Connection) -> Result<()> {
        self.edit(|file| {
            choose(file, &connection.account);
            if let Some(table) = account_table(file, &connection.account) {
                set(table, "domain", value(connection.domain.to_string()));
                set(table, "client_id", value(&connection.client_id));
            }
        })
    }

    pub fn choose_account(&self, name: &str) -> Result<()> {
        self.edit(|file| choose(file, name))
    }

    pub fn remove_account(&self, name: &str) -> Result<()> {
        self.edit(|file| {
            if file.get("account").and_then(Item::as_str) == Some(name) {
                choose(file, DEFAULT_ACCOUNT);
            }
            if name == DEFAULT_ACCOUNT {
                set(file.as_table_mut(), "domain", Item::None);
                set(file.as_table_mut(), "client_id", Item::None);
            } else if let Some(accounts) =
                file.get_mut("accounts").and_then(Item::as_table_like_mut)
            {
                accounts.remove(name);
            }
        })
    }

    fn edit(&self, change: impl FnOnce(&mut DocumentMut)) -> Result<()> {
        // A file that cannot be read, or that a later version wrote, is left as it is.
        self.settings_of(Some(DEFAULT_ACCOUNT))?;
        let text = files::read_text(&self.user_file)?.unwrap_or_default();
        let mut file: DocumentMut = text
            .parse()
            .map_err(|_| files::in_file(&self.user_file, ErrorCode::InvalidConfig.into()))?;
        file.entry("version").or_insert(value(CONFIG_VERSION));
        change(&mut file);
        // Replace what a symbolic link points at, not the link.
        let target = self.user_file.canonicalize().unwrap_or_else(|_| self.user_file.clone());
        files::replace(&target, file.to_string().as_bytes())
    }
}

fn choose(file: &mut DocumentMut, name: &str) {
    set(
        file.as_table_mut(),
        "account",
        if name == DEFAULT_ACCOUNT { Item::None } else { value(name) },
    );
}

fn account_table<'a>(file: &'a mut DocumentMut, name: &str) -> Option<&'a mut dyn TableLike> {
    if name == DEFAULT_ACCOUNT {
        return Some(file.as_table_mut());
    }
    let mut headless = Table::new();
    headless.set_implicit(true);
    let accounts = file.entry("accounts").or_insert(Item::Table(headless)).as_table_like_mut()?;
    accounts.entry(name).or_insert(toml_edit::table()).as_table_like_mut()
}

/// Writes under the spelling that the file already uses. `Item::None` removes the key.
fn set(table: &mut dyn TableLike, key: &str, item: Item) {
    let spelling = table
        .iter()
        .map(|(written, _)| written)
        .find(|written| same_name(written, key))
        .unwrap_or(key)
        .to_owned();
    match table.get_mut(&spelling) {
        Some(slot) => *slot = item,
        None if item.is_none() => {}
        None => drop(table.insert(&spelling, item)),
    }
}
