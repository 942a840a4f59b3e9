//! Where the OCI config, new keys and the notes of unfinished work go.

use std::{
    env,
    fs::{self, File, TryLockError},
    path::{self, Path, PathBuf},
};

use crate::{ErrorCode, Result, client::Client, files};

const KEY_FILE_PREFIX: &str = "selfdesk_";

pub(super) struct Places {
    /// Absolute, and as the user names it: a key belongs beside a link, not in the dotfiles that it leads to.
    pub config: PathBuf,
    notes_dir: PathBuf,
}

impl Places {
    /// Without a `named` file it is the one that Oracle's CLI would read, or in the demo a scratch one.
    pub fn of(client: &Client, named: Option<&Path>) -> Result<Self> {
        let (own_dir, usual) = match client.data_dir() {
            Some(data_dir) => (data_dir.to_owned(), usual_config()),
            None => {
                let scratch = client.scratch_dir()?;
                (scratch.clone(), Some(scratch.join(".oci").join("config")))
            }
        };
        let config = named.map(Path::to_owned).or(usual);
        let config =
            config.ok_or_else(|| ErrorCode::FileUnreadable.because("there is no home folder"))?;
        let config =
            path::absolute(&config).map_err(|error| files::storage_failed(&config, &error))?;
        // Its folder goes into a `key_file` line.
        if config.to_str().is_none_or(|text| text.contains(char::is_control)) {
            return Err(files::in_file(
                &config,
                ErrorCode::FileUnreadable.because("its path cannot be written in a profile"),
            ));
        }
        Ok(Self { config, notes_dir: own_dir.join("api-keys") })
    }

    /// The fingerprint in the name keeps a rotation from touching the old key's file.
    pub fn key_file(&self, fingerprint: &str) -> PathBuf {
        self.config.with_file_name(format!("{KEY_FILE_PREFIX}{}.pem", fingerprint.replace(':', "")))
    }

    pub fn note_file(&self, user: &str, profile: &str) -> PathBuf {
        self.notes_dir.join(format!("{}.json", self.name_for(&format!("{user}\n{profile}"))))
    }

    /// Holds the config against another Selfdesk until it is dropped. The OS lets go if the process dies.
    pub fn lock(&self) -> Result<File> {
        let path = self.notes_dir.join(format!("{}.lock", self.name_for("")));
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

    fn name_for(&self, more: &str) -> String {
        files::name_for(&format!("{}\n{more}", self.config.display()))
    }
}

fn usual_config() -> Option<PathBuf> {
    let named =
        env::var_os("OCI_CLI_CONFIG_FILE").filter(|path| !path.is_empty()).map(PathBuf::from);
    named.or_else(|| Some(env::home_dir()?.join(".oci").join("config")))
}
