//! Changes the user's `config.toml`, keeping their comments and the keys that we do not know.

use serde::Deserialize;
use toml_edit::{Decor, DocumentMut, Item, RawString, Table, TableLike, Value, value};
use ts_rs::TS;

use super::{CONFIG_VERSION, Connection, DEFAULT_ACCOUNT, Sources};
use crate::{ErrorCode, Result, files, json::same_name};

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
    pub(crate) fn entry(&self) -> (&'static str, Option<Value>) {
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
        self.save_preference_of(DEFAULT_ACCOUNT, preference)
    }

    /// A preference is for every account, unless this one's table overrules it.
    pub fn save_preference_of(&self, account: &str, preference: &Preference) -> Result<()> {
        let (key, choice) = preference.entry();
        self.edit(|file| {
            let own = account_table(file, account)
                .filter(|table| table.contains_key(&spelling(&**table, key)));
            match own {
                Some(table) => set(table, key, choice),
                None => set(file.as_table_mut(), key, choice),
            }
        })
    }

    /// Saves an account's domain and client ID, and makes it the chosen account.
    pub fn save_account(&self, connection: &Connection) -> Result<()> {
        self.edit(|file| {
            choose(file, &connection.account);
            if let Some(table) = account_table(file, &connection.account) {
                set(table, "domain", Some(connection.domain.to_string().into()));
                set(table, "client_id", Some(connection.client_id.as_str().into()));
            }
        })
    }

    pub fn choose_account(&self, name: &str) -> Result<()> {
        self.edit(|file| choose(file, name))
    }

    pub fn remove_account(&self, name: &str) -> Result<()> {
        self.edit(|file| {
            let chosen = file.get(&spelling(file.as_table(), "account")).and_then(Item::as_str);
            if chosen.is_some_and(|chosen| chosen.to_lowercase() == name.to_lowercase()) {
                choose(file, DEFAULT_ACCOUNT);
            }
            if name == DEFAULT_ACCOUNT {
                set(file.as_table_mut(), "domain", None);
                set(file.as_table_mut(), "client_id", None);
            } else if let Some(accounts) = accounts_table(file) {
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
        let version = spelling(file.as_table(), "version");
        file.entry(&version).or_insert(value(CONFIG_VERSION));
        change(&mut file);
        // Replace what a symbolic link points at, not the link.
        let target = self.user_file.canonicalize().unwrap_or_else(|_| self.user_file.clone());
        files::replace(&target, file.to_string().as_bytes())
    }
}

fn choose(file: &mut DocumentMut, name: &str) {
    set(file.as_table_mut(), "account", (name != DEFAULT_ACCOUNT).then(|| name.into()));
}

fn account_table<'a>(file: &'a mut DocumentMut, name: &str) -> Option<&'a mut dyn TableLike> {
    if name == DEFAULT_ACCOUNT {
        return Some(file.as_table_mut());
    }
    accounts_table(file)?.entry(name).or_insert(toml_edit::table()).as_table_like_mut()
}

fn accounts_table(file: &mut DocumentMut) -> Option<&mut dyn TableLike> {
    let mut headless = Table::new();
    headless.set_implicit(true);
    let key = spelling(file.as_table(), "accounts");
    file.entry(&key).or_insert(Item::Table(headless)).as_table_like_mut()
}

/// The key as the file already spells it.
fn spelling(table: &dyn TableLike, key: &str) -> String {
    let written = table.iter().map(|(written, _)| written).find(|written| same_name(written, key));
    written.unwrap_or(key).to_owned()
}

/// `None` removes the key. One with a comment is left blank, which means the same and keeps the comment.
fn set(table: &mut dyn TableLike, key: &str, new: Option<Value>) {
    let key = spelling(table, key);
    let above = table.key(&key).and_then(|key| key.leaf_decor().prefix());
    let around = table.get(&key).and_then(Item::as_value).map(|old| old.decor().clone());
    let commented = [above, around.as_ref().and_then(Decor::suffix)]
        .into_iter()
        .any(|space| space.and_then(RawString::as_str).is_some_and(|text| text.contains('#')));
    match new.or_else(|| commented.then(|| "".into())) {
        Some(mut new) => {
            *new.decor_mut() = around.unwrap_or_default();
            *table.entry(&key).or_insert(Item::None) = Item::Value(new);
        }
        None => drop(table.remove(&key)),
    }
}
