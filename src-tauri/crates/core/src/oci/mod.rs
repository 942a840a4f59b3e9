//! What Oracle's own tools keep on this computer: the OCI config file and API keys. Nothing here makes a request.

mod config_file;
mod key;
mod passphrase;
pub(crate) mod paths;
mod private_file;
mod regions;
mod stricter_readers;
#[cfg(windows)]
mod windows;

pub use config_file::{ConfigFault, ConfigFile, DEFAULT_PROFILE, is_profile_name};
pub use key::{ApiKey, KeyFile, fingerprint_of_public_pem};
pub(crate) use passphrase::Unlocked;
pub use private_file::{create_private, is_readable_by_others, remove_drafts, replace_private};
pub(crate) use regions::{Realm, Region};
