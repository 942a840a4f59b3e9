//! What a set-up or a rotation is asked to do, and what it reports.

use std::path::PathBuf;

use secrecy::SecretString;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::Fault;
use crate::oci::DEFAULT_PROFILE;

#[derive(Clone, Debug, Default, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct KeyTask {
    /// `DEFAULT` if none is given.
    pub profile: Option<String>,
    /// For a new profile. The domain's own if none is given.
    pub region: Option<String>,
    /// The id or fingerprint of a key to delete first, if every slot is taken.
    pub free: Option<String>,
    /// The page cannot set it.
    #[serde(skip)]
    pub config_file: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum KeyStep {
    Making,
    Uploading,
    WritingProfile,
    Waiting,
    DeletingOld,
}

/// Told of each step as it begins.
pub type Progress<'a> = &'a (dyn Fn(KeyStep) + Send + Sync);

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct KeyOutcome {
    pub profile: String,
    pub fingerprint: String,
    pub config_file: String,
    pub key_file: String,
    /// The domain has accepted a request that the profile signed, as it was read back from the disk.
    pub works: bool,
    /// The profile names the new key. A rotation gets that far only once the key works.
    pub in_profile: bool,
    /// The other profiles that use the old key and could not be switched. It was therefore not deleted.
    pub old_key_kept_for: Vec<String>,
    /// The other profiles that shared the old key, and have the new one too.
    pub also_switched: Vec<String>,
    /// The fingerprints of the keys that were deleted, and that the account no longer lists.
    pub deleted_keys: Vec<String>,
    pub has_passphrase: bool,
    /// The profile's. No request has tested it.
    pub region: Option<String>,
    pub notes: Vec<Fault>,
}

/// For a rotation whose old key has a passphrase that its profile does not give.
#[derive(Clone, Default, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Passphrase {
    #[default]
    NotGiven,
    /// The old key's, which the new key gets too.
    Typed {
        #[ts(as = "String")]
        text: SecretString,
    },
    /// The user agrees that the new key has none.
    Dropped,
}

impl KeyTask {
    pub(super) fn profile_name(&self) -> &str {
        self.profile.as_deref().unwrap_or(DEFAULT_PROFILE)
    }
}

impl KeyOutcome {
    /// The new key works, and no old one was kept.
    pub fn is_complete(&self) -> bool {
        self.works && self.old_key_kept_for.is_empty()
    }
}
