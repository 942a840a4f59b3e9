//! Tries each of this user's profiles in the OCI config, and names what is wrong.

use std::{collections::BTreeMap, env, path::Path};

use serde::Serialize;
use ts_rs::TS;

use super::{
    Fault, FaultCode,
    edit::region_to_keep,
    key_users::{KeyUser, key_users},
    profile::{Config, Profile, ProfileKind},
    proof::{self, Signer},
    workbench::Workbench,
};
use crate::{
    Result,
    client::{Client, Standing},
    code_name,
    oci::{self, DEFAULT_PROFILE},
};

/// Oracle's CLI takes these in place of the profile's values.
const OVERRIDES: [&str; 6] = [
    "OCI_CLI_USER",
    "OCI_CLI_TENANCY",
    "OCI_CLI_FINGERPRINT",
    "OCI_CLI_KEY_FILE",
    "OCI_CLI_KEY_CONTENT",
    "OCI_CLI_AUTH",
];

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ComputerCheck {
    pub config_file: String,
    /// Of the file as a whole.
    pub faults: Vec<Fault>,
    pub notes: Vec<Fault>,
    /// This user's profiles with an API key.
    pub profiles: Vec<ProfileCheck>,
    /// The profiles that sign in some other way, or as someone else.
    pub left_alone: Vec<OtherProfile>,
    /// What the `user` line of this user's profiles has.
    pub user: String,
    pub key_users: Vec<KeyUser>,
    /// A name that is free or blank, and the domain's region, for a new profile.
    pub suggested_profile: String,
    pub suggested_region: Option<String>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ProfileCheck {
    pub name: String,
    pub fingerprint: Option<String>,
    /// The id of the account's key that it uses.
    pub key_id: Option<String>,
    /// Work on its key was interrupted, and left a key in the account. Rotating again tidies that.
    pub unfinished: bool,
    /// The domain has just accepted a request that the profile's values signed.
    pub works: bool,
    pub faults: Vec<Fault>,
    pub notes: Vec<Fault>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct OtherProfile {
    pub name: String,
    pub kind: ProfileKind,
}

impl ComputerCheck {
    pub fn has_faults(&self) -> bool {
        !self.faults.is_empty() || self.profiles.iter().any(|profile| !profile.faults.is_empty())
    }
}

/// It changes nothing. Without a `config_file` it reads the one that Oracle's CLI would.
pub async fn check_computer(client: &Client, config_file: Option<&Path>) -> Result<ComputerCheck> {
    let bench = Workbench::as_known(client, config_file).await?;
    let Workbench { identity, places, .. } = &bench;
    let config = Config::read(&places.config)?;

    let is_own = |it: &Profile| it.kind() == ProfileKind::ApiKey && it.belongs_to(identity);
    let (own, mut others): (Vec<_>, Vec<_>) = config.profiles().partition(is_own);
    others.retain(|profile| !profile.is_blank(identity));
    let (mut profiles, mut verdicts) = (Vec::new(), Verdicts::new());
    for profile in own {
        profiles.push(check_profile(&bench, profile, &mut verdicts).await);
    }
    let other = |it: Profile| OtherProfile { name: it.shown_name(), kind: it.kind() };
    let suggested_profile = free_name(&config, &bench);
    let kept_region =
        config.profile(&suggested_profile).and_then(|it| region_to_keep(it, identity));
    let is_missing = config_file.is_some() && !places.config.exists();
    let missing = is_missing.then(|| FaultCode::MissingConfig.about(places.config.display()));
    let faults = config.file.faults().iter().map(Fault::of_file).chain(missing);
    Ok(ComputerCheck {
        config_file: places.config.display().to_string(),
        faults: faults.chain(loose_permissions(&places.config)).collect(),
        notes: notes_on_file(&config, &bench),
        profiles,
        left_alone: others.into_iter().map(other).collect(),
        user: identity.user.clone(),
        key_users: key_users(&config, places, identity),
        suggested_profile,
        suggested_region: kept_region.or(identity.region.clone()),
    })
}

/// The profiles on this computer that use one of the user's keys. It sends no signed request.
pub async fn find_key_users(client: &Client, config_file: Option<&Path>) -> Result<Vec<KeyUser>> {
    let Workbench { identity, places, .. } = Workbench::as_known(client, config_file).await?;
    Ok(key_users(&Config::read(&places.config)?, &places, &identity))
}

pub(super) fn notes_on_file(config: &Config, bench: &Workbench) -> Vec<Fault> {
    let refused = config.file.line_that_java_refuses().filter(|_| config.file.faults().is_empty());
    let overrides = |variable: &&str| {
        !bench.places.is_demo() && env::var_os(variable).is_some_and(|value| value != "api_key")
    };
    let set = OVERRIDES.into_iter().filter(overrides);
    (refused.map(|line| FaultCode::JavaRefusesLine.about(line)).into_iter())
        .chain(bench.stray_keys(config).iter().map(|key| FaultCode::StrayKey.about(key)))
        .chain(set.map(|variable| FaultCode::OverriddenByVariable.about(variable)))
        .collect()
}

/// What the domain said of each key ID, so that profiles that share a key cost one request.
type Verdicts = BTreeMap<String, Option<Fault>>;

async fn check_profile(
    bench: &Workbench<'_>,
    profile: Profile<'_>,
    verdicts: &mut Verdicts,
) -> ProfileCheck {
    let fingerprint = profile.fingerprint_in_use();
    let registered = fingerprint.as_ref().map(|it| bench.registered(it));
    let signer = profile.signer(&bench.identity, None);
    let mut faults = signer.as_ref().err().cloned().unwrap_or_default();
    if let (Some(fingerprint), Some(Ok(None))) = (&fingerprint, &registered) {
        faults.push(FaultCode::KeyNotRegistered.about(fingerprint));
    }
    let is_file_sound = profile.config.file.faults().is_empty();
    let is_sound = is_file_sound && faults.is_empty();
    if let (Ok(signer), true) = (signer, is_sound) {
        if !verdicts.contains_key(&signer.key_id) {
            verdicts.insert(signer.key_id.clone(), try_signing(bench.client, &signer).await);
        }
        faults.extend(verdicts[&signer.key_id].clone());
    }
    let works = is_sound && faults.is_empty();
    faults.extend(profile.meant_key_file().and_then(|path| loose_permissions(&path)));
    let left_over = bench.keys_left_over(profile.name, fingerprint.as_deref());
    let mut notes = if is_file_sound { profile.notes(&bench.identity) } else { Vec::new() };
    notes.extend(left_over.iter().flatten().map(|key| FaultCode::KeyLeftOver.about(key)));
    ProfileCheck {
        name: profile.shown_name(),
        key_id: registered.and_then(|id| id.ok().flatten()),
        unfinished: !left_over.as_ref().is_ok_and(Vec::is_empty),
        fingerprint,
        works,
        faults,
        notes,
    }
}

async fn try_signing(client: &Client, signer: &Signer) -> Option<Fault> {
    if client.standing() != Standing::Live {
        return Some(FaultCode::NotTried.about(code_name(&client.standing())));
    }
    match proof::is_accepted(client, signer).await {
        Ok(true) => None,
        Ok(false) => Some(FaultCode::KeyRefused.about("")),
        Err(error) => Some(FaultCode::NotTried.about(code_name(&error.code))),
    }
}

fn loose_permissions(path: &Path) -> Option<Fault> {
    oci::is_readable_by_others(path).then(|| FaultCode::LoosePermissions.about(path.display()))
}

fn free_name(config: &Config, bench: &Workbench) -> String {
    let numbered = (2..).map(|number| format!("SELFDESK{number}"));
    let mut names = [DEFAULT_PROFILE, "SELFDESK"].map(String::from).into_iter().chain(numbered);
    let is_free =
        |name: &String| config.profile(name).is_none_or(|it| it.is_blank(&bench.identity));
    names.find(is_free).unwrap_or_default()
}
