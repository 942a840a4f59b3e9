//! One source's settings, checked key by key.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use serde::Serialize;
use toml::{Table, Value};
use ts_rs::TS;

use super::{KEYS, Kind, ScriptPlace};
use crate::{Error, ErrorCode, Result, files};

/// The format of the user's file and of policy. A file without `version` is version 1.
pub const CONFIG_VERSION: i64 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    Policy,
    Flag,
    Environment,
    UserFile,
    Default,
}

#[derive(Clone, Debug)]
pub(super) struct Layer {
    pub origin: Origin,
    pub values: BTreeMap<&'static str, String>,
    /// The user's further accounts, and the one last chosen.
    pub accounts: BTreeMap<String, Layer>,
    pub chosen_account: Option<String>,
    /// Unknown keys. They do not stop the app, since a later version may have written them.
    pub warnings: Vec<String>,
    /// The file, registry key or flag set, for messages.
    place: String,
    /// Relative paths start here.
    folder: PathBuf,
}

impl Layer {
    pub fn empty(origin: Origin, place: impl ToString) -> Self {
        Self {
            origin,
            values: BTreeMap::new(),
            accounts: BTreeMap::new(),
            chosen_account: None,
            warnings: Vec::new(),
            place: place.to_string(),
            folder: PathBuf::new(),
        }
    }

    /// A missing file gives an empty layer.
    pub fn from_file(origin: Origin, path: &Path) -> Result<Self> {
        let layer = Self {
            folder: path.parent().map(Path::to_owned).unwrap_or_default(),
            ..Self::empty(origin, path.display())
        };
        let text = files::read_toml_text(path)
            .map_err(|error| error.with_code(layer.fault_code()))?
            .unwrap_or_default();
        let table = text.parse().map_err(|error| layer.fault(files::toml_fault(&text, &error)))?;
        layer.filled(&table)
    }

    pub fn filled(mut self, table: &Table) -> Result<Self> {
        // The version comes first: a later format's other keys may mean something else.
        match table.iter().find(|(name, _)| name.eq_ignore_ascii_case("version")).map(
            |(_, version)| version.as_integer().or_else(|| version.as_str()?.trim().parse().ok()),
        ) {
            None | Some(Some(CONFIG_VERSION)) => self.read_table("", table).map(|()| self),
            Some(Some(later @ 2..)) => {
                Err(self.fault(format!("version {later} needs a newer Selfdesk")))
            }
            Some(_) => Err(self.fault(format!("version must be {CONFIG_VERSION}"))),
        }
    }

    pub fn fault(&self, cause: impl std::fmt::Display) -> Error {
        self.fault_code().because(format!("{}: {cause}", self.place))
    }

    pub fn warn(&mut self, cause: String) {
        self.warnings.push(crate::inert::line(&format!("{}: {cause}", self.place)));
    }

    fn fault_code(&self) -> ErrorCode {
        if self.origin == Origin::Policy {
            ErrorCode::InvalidPolicy
        } else {
            ErrorCode::InvalidConfig
        }
    }

    fn read_table(&mut self, prefix: &str, table: &Table) -> Result<()> {
        let from_user = self.origin == Origin::UserFile;
        for (written, value) in table {
            let name = format!("{prefix}{written}");
            match (name.to_ascii_lowercase().as_str(), value) {
                ("version", _) => {}
                ("helpdesk", Value::Table(contact)) => self.read_table("helpdesk.", contact)?,
                ("account", Value::String(chosen)) if from_user => {
                    self.chosen_account =
                        Some(chosen.clone()).filter(|name| !name.trim().is_empty())
                }
                ("accounts", Value::Table(accounts)) if from_user => {
                    self.read_accounts(accounts)?
                }
                _ => self.read_key(&name, value)?,
            }
        }
        Ok(())
    }

    fn read_accounts(&mut self, accounts: &Table) -> Result<()> {
        for (name, keys) in accounts {
            let blank = Self::empty(self.origin, format!("{}, account {name}", self.place));
            let keys = keys.as_table().ok_or_else(|| blank.fault("must be a table"))?;
            let mut account = Self { folder: self.folder.clone(), ..blank }.filled(keys)?;
            self.warnings.append(&mut account.warnings);
            self.accounts.insert(name.clone(), account);
        }
        Ok(())
    }

    fn path_of(&mut self, key: &str, written: &str) -> String {
        let path = self.folder.join(written);
        // The registry and managed preferences have no folder for a path to start from.
        if self.origin == Origin::Policy && !path.is_absolute() {
            self.warn(format!("{key} must be a full path"));
        }
        path.display().to_string()
    }

    fn read_key(&mut self, name: &str, value: &Value) -> Result<()> {
        let known = |name| KEYS.iter().find(|key| crate::json::same_name(key.name, name));
        let Some(key) = known(name) else {
            // A line added at the end of a file lands in its last table, where it would do nothing.
            if let Some(astray) = name.strip_prefix("helpdesk.").and_then(known) {
                return Err(self.fault(format!("{} must stand above [helpdesk]", astray.name)));
            }
            self.warn(format!("unknown key {name}"));
            return Ok(());
        };
        let Some(plain) =
            key.kind.read(value).map_err(|fault| self.fault(format!("{} {fault}", key.name)))?
        else {
            return Ok(());
        };
        let is_path = match key.kind {
            Kind::ProxyScript => ScriptPlace::parse(&plain).is_some_and(|place| place.is_file()),
            kind => kind == Kind::Path,
        };
        let plain = if is_path { self.path_of(key.name, &plain) } else { plain };
        match self.values.insert(key.name, plain) {
            Some(_) => Err(self.fault(format!("{} is set twice", key.name))),
            None => Ok(()),
        }
    }
}
