//! Where the OCI config, new keys and the notes of unfinished work go.

use std::{
    fs::{self, File, TryLockError},
    path::{self, Path, PathBuf},
};

use crate::{
    ErrorCode, Result,
    client::Client,
    files::{self, folder_of},
    oci::paths,
};

const KEY_FILE_PREFIX: &str = "selfdesk_";
/// A file that is larger is taken for something other than a config.
const LARGEST_NEIGHBOUR: u64 = 256 * 1024;

pub(super) struct Places {
    /// Absolute, and as the user names it: a key belongs beside a link, not in the dotfiles that it leads to.
    pub config: PathBuf,
    /// None in the demo, which looks at no file of the user's.
    usual_configs: Vec<PathBuf>,
    notes_dir: PathBuf,
}

impl Places {
    /// Without a `named` file it is the one that Oracle's CLI would read, or in the demo a scratch one.
    pub fn of(client: &Client, named: Option<&Path>) -> Result<Self> {
        let (own_dir, in_use, usual_configs) = match client.data_dir() {
            Some(data_dir) => (data_dir.to_owned(), paths::config_in_use(), paths::usual_configs()),
            None => {
                let scratch = client.scratch_dir()?;
                (scratch.clone(), Some(scratch.join(".oci").join("config")), Vec::new())
            }
        };
        let config = named.map(paths::expand_home).or(in_use);
        let config =
            config.ok_or_else(|| ErrorCode::FileUnreadable.because("there is no home folder"))?;
        let unusable = |why| files::in_file(&config, ErrorCode::FileUnreadable.because(why));
        // Its folder goes into a `key_file` line.
        if config.to_str().is_none_or(|text| text.contains(char::is_control)) {
            return Err(unusable("its path cannot be written in a profile"));
        }
        if config.to_string_lossy().starts_with('~') {
            return Err(unusable("there is no such home folder"));
        }
        let config =
            path::absolute(&config).map_err(|error| files::storage_failed(&config, &error))?;
        Ok(Self { config, usual_configs, notes_dir: own_dir.join("api-keys") })
    }

    /// Beside the config, or in `~/.oci` if Oracle's tools would misread that path.
    ///
    /// The fingerprint in the name keeps a rotation from touching the old key's file.
    pub fn key_file(&self, fingerprint: &str) -> PathBuf {
        let digits: String = fingerprint.chars().filter(char::is_ascii_alphanumeric).collect();
        let name = format!("{KEY_FILE_PREFIX}{digits}.pem");
        let beside = self.config.with_file_name(&name);
        let must_move = !beside.exists() && paths::portable_form(&beside).is_none();
        let elsewhere = paths::standard_folder().filter(|_| must_move && !self.is_demo());
        elsewhere.map_or(beside, |folder| folder.join(name))
    }

    /// The usual config files and what looks like a copy beside one, each once and without the one in use.
    pub fn other_configs(&self) -> Vec<PathBuf> {
        let folders = [&self.config].into_iter().chain(&self.usual_configs).map(|it| folder_of(it));
        let entries = folders.filter_map(|folder| fs::read_dir(folder).ok()).flatten().flatten();
        let mut neighbours: Vec<_> =
            entries.map(|entry| entry.path()).filter(|path| may_be_config(path)).collect();
        neighbours.sort();
        let mut seen = vec![self.real_config()];
        let is_new = |path: &PathBuf| {
            let real = fs::canonicalize(path).ok().filter(|it| it.is_file() && !seen.contains(it));
            real.map(|real| seen.push(real)).is_some()
        };
        self.usual_configs.iter().cloned().chain(neighbours).filter(is_new).collect()
    }

    pub fn note_file(&self, user: &str, profile: &str) -> PathBuf {
        let name = files::name_for(&format!("{}\n{user}\n{profile}", self.config.display()));
        self.notes_dir.join(format!("{name}.json"))
    }

    /// The notes about every config and every account.
    pub fn note_files(&self) -> Vec<PathBuf> {
        let entries = fs::read_dir(&self.notes_dir).into_iter().flatten().flatten();
        entries
            .map(|entry| entry.path())
            .filter(|path| path.extension().is_some_and(|it| it == "json"))
            .collect()
    }

    /// Holds the config against another Selfdesk until it is dropped. The OS lets go if the process dies.
    pub fn lock(&self) -> Result<File> {
        let name = files::name_for(&format!("{}\n", self.real_config().display()));
        let path = self.notes_dir.join(format!("{name}.lock"));
        let failed = |error| files::storage_failed(&path, &error);
        fs::create_dir_all(&self.notes_dir).map_err(failed)?;
        let file =
            File::options().create(true).append(true).read(true).open(&path).map_err(failed)?;
        match file.try_lock() {
            Ok(()) => Ok(file),
            Err(TryLockError::WouldBlock) => Err(ErrorCode::Busy.into()),
            Err(TryLockError::Error(error)) => Err(failed(error)),
        }
    }

    pub fn is_demo(&self) -> bool {
        self.usual_configs.is_empty()
    }

    /// The same for each path that leads to the file.
    fn real_config(&self) -> PathBuf {
        fs::canonicalize(&self.config).unwrap_or_else(|_| self.config.clone())
    }
}

/// By its name and size, so that a config in a folder of other things does not get those read.
fn may_be_config(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_marked = ["conf", "cfg", ".ini", "oci"].iter().any(|mark| name.contains(mark));
    let is_small = fs::metadata(path).is_ok_and(|file| file.len() <= LARGEST_NEIGHBOUR);
    let is_among_configs = folder_of(path).file_name().is_some_and(|folder| folder == ".oci");
    (is_marked || !name.contains('.') || is_among_configs) && is_small
}
