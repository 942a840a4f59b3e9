//! Reads the administrator's policy from where each platform keeps it.

use std::path::{Path, PathBuf};

use super::layer::{Layer, Origin};
use crate::Result;

#[derive(Clone, Debug)]
pub enum PolicyStore {
    TomlFile(PathBuf),
    /// macOS managed preferences: the first of these property lists to set a key decides it.
    Plists(Vec<PathBuf>),
    /// `HKLM\Software\Policies\Selfdesk`.
    #[cfg(windows)]
    Registry,
}

impl PolicyStore {
    #[cfg(windows)]
    pub fn of_this_system() -> Self {
        Self::Registry
    }

    #[cfg(not(windows))]
    pub fn of_this_system() -> Self {
        if !cfg!(target_os = "macos") {
            return Self::TomlFile("/etc/selfdesk/policy.toml".into());
        }
        let machine = Path::new("/Library/Managed Preferences");
        // Not $USER, with which anyone could name a policy of their own.
        let user = nix::unistd::User::from_uid(nix::unistd::getuid()).ok().flatten();
        let folders =
            user.map(|user| machine.join(user.name)).into_iter().chain([machine.to_owned()]);
        Self::Plists(folders.map(|folder| folder.join("app.selfdesk.Selfdesk.plist")).collect())
    }

    /// Where an administrator's walkthroughs are, unless `walkthroughs_dir` says otherwise.
    pub(super) fn walkthroughs_dir(&self) -> Option<PathBuf> {
        match self {
            Self::TomlFile(path) => Some(path.with_file_name("walkthroughs")),
            Self::Plists(_) => Some("/Library/Application Support/Selfdesk/walkthroughs".into()),
            // Not ProgramData, where any user may create the folder.
            #[cfg(windows)]
            Self::Registry => Some(std::env::current_exe().ok()?.with_file_name("walkthroughs")),
        }
    }

    pub(super) fn read(&self) -> Result<Vec<Layer>> {
        match self {
            Self::TomlFile(path) => Ok(vec![Layer::from_file(Origin::Policy, path)?]),
            Self::Plists(paths) => paths
                .iter()
                .map(|path| {
                    Layer::empty(Origin::Policy, path.display()).filled(&policy_from_plist(path)?)
                })
                .collect(),
            #[cfg(windows)]
            Self::Registry => registry::read().map(|layer| vec![layer]),
        }
    }
}

/// An XML or binary property list as a table. A missing file gives an empty one.
pub fn policy_from_plist(path: &Path) -> Result<toml::Table> {
    use crate::{ErrorCode::InvalidPolicy, files};
    let Some(bytes) = files::read_bytes(path).map_err(|error| error.with_code(InvalidPolicy))?
    else {
        return Ok(toml::Table::new());
    };
    let bytes = if bytes.starts_with(b"bplist") {
        bytes
    } else {
        let undecodable = |error| files::in_file(path, error).with_code(InvalidPolicy);
        files::decode(&bytes).map_err(undecodable)?.into_bytes()
    };
    let broken = |error| {
        files::in_file(
            path,
            InvalidPolicy.because(format!("not a property list of settings: {error}")),
        )
    };
    let mut keys: plist::Dictionary = plist::from_bytes(&bytes).map_err(broken)?;
    // The system adds the profile's own bookkeeping to the file, in types that no setting has.
    keys.retain(|key, _| !key.starts_with("Payload"));
    plist::from_value(&keys.into()).map_err(broken)
}

#[cfg(windows)]
mod registry {
    use toml::{Table, Value};
    use windows_registry::{Key, LOCAL_MACHINE, Type};

    use super::{Layer, Origin, Result};

    const PATH: &str = r"Software\Policies\Selfdesk";
    const NOT_FOUND: i32 = 0x8007_0002_u32.cast_signed();

    pub fn read() -> Result<Layer> {
        let layer = Layer::empty(Origin::Policy, format!(r"HKLM\{PATH}"));
        match LOCAL_MACHINE.open(PATH).and_then(|key| table(&key)) {
            Ok(table) => layer.filled(&table),
            Err(error) if error.code().0 == NOT_FOUND => Ok(layer),
            Err(error) => Err(layer.fault(error.message())),
        }
    }

    fn table(key: &Key) -> windows_registry::Result<Table> {
        let mut found = Table::new();
        for (name, value) in key.values()?.filter(|(name, _)| !name.is_empty()) {
            let value = match value.ty() {
                Type::U32 | Type::U64 => Value::Integer(u64::try_from(value)?.cast_signed()),
                Type::MultiString => Value::from(Vec::<String>::try_from(value)?),
                Type::String | Type::ExpandString => Value::String(value.try_into()?),
                // No setting is a table, so this is reported under the value's name.
                _ => Value::Table(Table::new()),
            };
            found.insert(name, value);
        }
        for name in key.keys()? {
            found.insert(name.clone(), Value::Table(table(&key.open(name)?)?));
        }
        Ok(found)
    }
}
