//! Finds the profiles on this computer that use a key, so that they can be named before it is deleted.

use std::{fs, path::Path};

use serde::Serialize;
use ts_rs::TS;

use super::{identity::CloudIdentity, places::Places, profile::Config};
use crate::inert;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct KeyUser {
    pub fingerprint: String,
    /// The profile's name, with its file unless that is the one in use.
    pub label: String,
    pub in_other_file: bool,
}

/// The user's profiles in `config` and in the other config files that Selfdesk can find.
pub(super) fn key_users(
    config: &Config,
    places: &Places,
    identity: &CloudIdentity,
) -> Vec<KeyUser> {
    let mut users = Vec::new();
    for file in [config].into_iter().chain(&other_configs(places)) {
        let in_other_file = file.path != config.path;
        for profile in file.profiles().filter(|profile| profile.belongs_to(identity)) {
            let place = format!(" ({})", file.path.display());
            let label =
                inert::line(&[profile.name, if in_other_file { &place } else { "" }].concat());
            let user = |fingerprint| KeyUser { fingerprint, label, in_other_file };
            users.extend(profile.fingerprint_in_use().map(user));
        }
    }
    users
}

/// Anyone's profile counts, since one key can be added to several accounts.
pub(super) fn is_named_by_a_profile(key_file: &Path, config: &Config, places: &Places) -> bool {
    let others = other_configs(places);
    let mut profiles = [config].into_iter().chain(&others).flat_map(Config::profiles);
    let real = fs::canonicalize(key_file).ok();
    profiles.any(|it| it.meant_key_file().is_some_and(|path| fs::canonicalize(path).ok() == real))
}

fn other_configs(places: &Places) -> Vec<Config> {
    places.other_configs().iter().filter_map(|path| Config::read(path).ok()).collect()
}
