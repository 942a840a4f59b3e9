//! Finds the profiles on this computer that use a key, so that they can be named before it is deleted.

use std::{fs, path::Path};

use serde::Serialize;
use ts_rs::TS;

use super::{
    identity::CloudIdentity,
    places::Places,
    profile::{Config, Profile},
};
use crate::inert;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct KeyUser {
    pub fingerprint: String,
    /// The profile's name, with its file unless that is the one in use.
    pub label: String,
    /// A rotation spares the key for it. It lies in the file in use, and has a key file to sign with.
    #[serde(skip)]
    pub(super) needs_key: bool,
}

/// The user's profiles in `config` and in the other config files that Selfdesk can find.
pub(super) fn key_users(
    config: &Config,
    places: &Places,
    identity: &CloudIdentity,
) -> Vec<KeyUser> {
    find(config, places, |profile| profile.belongs_to(identity))
}

/// The profiles of other accounts. One key can be added to several, and Selfdesk deletes it from the user's alone.
pub(super) fn key_users_of_others(
    config: &Config,
    places: &Places,
    identity: &CloudIdentity,
) -> Vec<KeyUser> {
    find(config, places, |profile| !profile.belongs_to(identity))
}

/// Anyone's profile counts.
pub(super) fn is_named_by_a_profile(key_file: &Path, config: &Config, places: &Places) -> bool {
    let others = other_configs(places);
    let mut profiles = [config].into_iter().chain(&others).flat_map(Config::profiles);
    let real = fs::canonicalize(key_file).ok();
    profiles.any(|it| it.meant_key_file().is_some_and(|path| fs::canonicalize(path).ok() == real))
}

fn find(config: &Config, places: &Places, is_wanted: impl Fn(&Profile) -> bool) -> Vec<KeyUser> {
    let mut users = Vec::new();
    for file in [config].into_iter().chain(&other_configs(places)) {
        let in_other_file = file.path != config.path;
        let place =
            if in_other_file { format!(" ({})", file.path.display()) } else { String::new() };
        for profile in file.profiles().filter(&is_wanted) {
            let label = inert::line(&format!("{}{place}", profile.name));
            let needs_key = !in_other_file && profile.has_key_file();
            let user = |fingerprint| KeyUser { fingerprint, label, needs_key };
            users.extend(profile.signing_key().map(user));
        }
    }
    users
}

fn other_configs(places: &Places) -> Vec<Config> {
    places.other_configs().iter().filter_map(|path| Config::read(path).ok()).collect()
}
