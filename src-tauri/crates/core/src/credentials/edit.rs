//! The two edits of an OCI config: filling a profile, and switching profiles to a new key. Neither writes.

use super::{
    Fault,
    identity::CloudIdentity,
    profile::{Config, PASS_PHRASE, Profile, ProfileKind, REQUIRED, is_placeholder},
};
use crate::{ErrorCode, Result, files, oci::DEFAULT_PROFILE};

/// A key as a profile names it.
pub(super) struct KeyLines {
    pub fingerprint: String,
    pub key_file: String,
    pub is_locked: bool,
}

impl KeyLines {
    /// Values that no profile has, to try an edit before a key is made for it.
    pub fn trial() -> Self {
        Self { fingerprint: "new".into(), key_file: "a new key file".into(), is_locked: false }
    }
}

pub(super) fn filled(
    config: &Config,
    name: &str,
    key: &KeyLines,
    region: &str,
    identity: &CloudIdentity,
) -> Result<Config> {
    let values = [
        ("user", identity.user.as_str()),
        ("fingerprint", &key.fingerprint),
        ("key_file", &key.key_file),
        ("tenancy", &identity.tenancy),
        ("region", region),
    ];
    let after = if config.profile(name).is_some() {
        with_values(config, name, &values)
    } else {
        config.with(config.file.with_profile(name, &values))
    };
    checked(config, after, &[name.to_owned()], identity)
}

pub(super) fn switched(
    config: &Config,
    names: &[String],
    key: &KeyLines,
    identity: &CloudIdentity,
) -> Result<Config> {
    let is_named = |name: &str| names.iter().any(|it| it == name);
    let mut after = config.with(config.file.clone());
    for profile in config.profiles().filter(|profile| is_named(profile.name)) {
        let inherits_key = !profile.has_own("fingerprint") && !profile.has_own("key_file");
        if inherits_key && profile.name != DEFAULT_PROFILE && is_named(DEFAULT_PROFILE) {
            continue;
        }
        // Go's tools would pair an inherited value with `DEFAULT`'s key, so each gets a line of its own.
        let settings = REQUIRED.into_iter().chain(key.is_locked.then_some(PASS_PHRASE));
        let value = |setting| match setting {
            "fingerprint" => Some(key.fingerprint.clone()),
            "key_file" => Some(key.key_file.clone()),
            "region" => profile.value(setting).map(|it| identity.correction_of(&it).unwrap_or(it)),
            _ => profile.value(setting).filter(|value| !value.contains(['\n', '\r'])),
        };
        let values: Vec<_> = settings.filter_map(|it| Some((it, value(it)?))).collect();
        after = with_values(&after, profile.name, &values);
    }
    checked(config, after, names, identity)
}

/// The region of a profile that is to be filled, if the user chose it or another profile inherits it.
pub(super) fn region_to_keep(profile: Profile, identity: &CloudIdentity) -> Option<String> {
    let is_inherited = profile.name == DEFAULT_PROFILE
        && profile.config.profiles().any(|other| !other.has_own("region"));
    let region = profile.value("region").filter(|it| identity.usable_region(it).is_some());
    region.filter(|_| is_inherited || profile.belongs_to(identity))
}

/// Fails with the first of a profile's faults, if it has any.
pub(super) fn refuse_faults(faults: Vec<Fault>, config: &Config) -> Result<()> {
    let error = faults.into_iter().next().map(|fault| fault.behind(ErrorCode::ProfileFaulty));
    error.map_or(Ok(()), |error| Err(files::in_file(&config.path, error)))
}

fn with_values(config: &Config, name: &str, values: &[(&str, impl AsRef<str>)]) -> Config {
    // Each new line goes to the top of the profile.
    let file = values.iter().rev().fold(config.file.clone(), |file, (setting, value)| {
        file.with_value(name, setting, value.as_ref())
    });
    config.with(file)
}

/// Fails if the first profile that the edit is `meant` for would not work with any key, or if another would break.
fn checked(
    before: &Config,
    after: Config,
    meant: &[String],
    identity: &CloudIdentity,
) -> Result<Config> {
    let edited = meant.first().and_then(|name| after.profile(name));
    refuse_faults(edited.map(|it| it.faults_in_settings(identity)).unwrap_or_default(), before)?;
    for other in before.profiles().filter(|other| !meant.iter().any(|name| name == other.name)) {
        let changes = |setting: &&str| {
            let is_real =
                |old: &String| !is_placeholder(old) && identity.correction_of(old).is_none();
            let old = other.value(setting).filter(is_real);
            old.is_some() && old != after.file.value(other.name, setting)
        };
        let changed: Vec<_> = REQUIRED.into_iter().filter(changes).collect();
        let follows_key = changed == ["fingerprint", "key_file"] && other.belongs_to(identity);
        let could_work = other.kind() != ProfileKind::ApiKey || other.has_key_file();
        if could_work && !changed.is_empty() && !follows_key {
            let cause = format!("[{}]: {}", other.name, changed.join(", "));
            return Err(ErrorCode::ProfileInherited.because(cause));
        }
    }
    Ok(after)
}
