//! A note of a set-up or rotation that has begun. It is written before anything else, and removed last, so the
//! next run can finish whatever a kill left.

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::{ErrorCode, Result, files};

const NOTE_VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Unfinished {
    version: u32,
    /// Of the new key. It names the key's file too.
    pub fingerprint: String,
    pub work: Work,
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub(super) enum Work {
    Add { region: String },
    Rotate { old_fingerprint: Option<String> },
}

impl Work {
    /// The key that a rotation is to delete.
    pub fn old_key(&self) -> Option<&str> {
        match self {
            Self::Rotate { old_fingerprint } => old_fingerprint.as_deref(),
            Self::Add { .. } => None,
        }
    }
}

impl Unfinished {
    pub fn new(fingerprint: String, work: Work) -> Self {
        Self { version: NOTE_VERSION, fingerprint, work }
    }

    /// The new key, and the old one if there is one.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        [Some(self.fingerprint.as_str()), self.work.old_key()].into_iter().flatten()
    }

    pub fn read(path: &Path) -> Result<Option<Self>> {
        let Some(bytes) = files::read_bytes(path)? else { return Ok(None) };
        let note =
            serde_json::from_slice::<Self>(&bytes).ok().filter(|note| note.version == NOTE_VERSION);
        let unreadable =
            ErrorCode::FileUnreadable.because("it is damaged, or from a newer Selfdesk");
        note.map(Some).ok_or_else(|| files::in_file(path, unreadable))
    }

    pub fn write(&self, path: &Path) -> Result<()> {
        files::replace(path, &serde_json::to_vec(self).map_err(|_| ErrorCode::Unexpected)?)
    }
}
