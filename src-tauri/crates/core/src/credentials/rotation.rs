//! Replaces a profile's key. When that is complete, the key that it had is gone from the account and another works.

use std::pin::pin;

use secrecy::SecretString;
use serde::Serialize;
use ts_rs::TS;

use super::{
    Fault, FaultCode, KeyOutcome, KeyStep, KeyTask, Passphrase, Progress,
    edit::{self, KeyLines, refuse_faults},
    job::{Job, disposable_file},
    key_users::{key_users, key_users_of_others},
    profile::{Config, PASS_PHRASE, Profile, ProfileKind, open_key},
    unfinished::Work,
    workbench::Workbench,
};
use crate::{
    Error, ErrorCode, Result,
    client::Client,
    code_name, inert,
    oci::{KeyFile, paths},
};

/// What a rotation would do, to be told before it is agreed to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct RotationPlan {
    pub profile: String,
    pub config_file: String,
    /// The fingerprints of the account's keys that go.
    pub deletes_keys: Vec<String>,
    pub deletes_files: Vec<String>,
    /// The other profiles that share the old key, and get the new one.
    pub also_switches: Vec<String>,
    /// Those that cannot, so that the old key stays.
    pub keeps_key_for: Vec<String>,
    /// The profiles that are left on the old key: those in other config files, and those whose key file is missing.
    pub stops: Vec<String>,
    pub needs_passphrase: bool,
    /// The region that takes the place of one that an earlier release got wrong.
    pub corrects_region: Option<String>,
    /// What the rotation does not see to.
    pub notes: Vec<Fault>,
}

/// It changes nothing, and fails as the rotation would.
pub async fn plan_rotation(client: &Client, task: &KeyTask) -> Result<RotationPlan> {
    let bench = Workbench::afresh(client, task.config_file.as_deref()).await?;
    let (config, name) = (bench.sound_config()?, task.profile_name());
    let profile = rotatable(&bench, &config, name)?;
    let needs_passphrase = profile.has_locked_key() && profile.passphrase().is_none();
    let passphrase =
        if needs_passphrase { None } else { passphrase_to_keep(profile, Passphrase::NotGiven)? };
    let old_keys = old_keys(&bench, profile)?;
    let names = profiles_to_switch(&bench, profile, &old_keys);
    let after = edit::switched(&config, &names, &KeyLines::trial(), &bench.identity)?;

    let mut users = key_users(&after, &bench.places, &bench.identity);
    users.retain(|user| old_keys.contains(&user.fingerprint));
    let (mut stopped, kept): (Vec<_>, Vec<_>) = users.into_iter().partition(|it| !it.needs_key);
    let is_kept = |key: &String| kept.iter().any(|user| user.fingerprint == *key);
    let mut deletes_keys = Vec::new();
    // An interrupted run's new key is of no use without its file.
    let begun = bench.unfinished(name)?.map(|note| note.fingerprint);
    let lost = begun.filter(|key| !old_keys.contains(key) && !bench.places.key_file(key).exists());
    for key in old_keys.iter().filter(|key| !is_kept(key)).chain(&lost) {
        deletes_keys.extend(bench.registered(key)?.map(|_| key.clone()));
    }
    stopped.retain(|user| deletes_keys.contains(&user.fingerprint));
    let files =
        old_keys.iter().filter_map(|key| disposable_file(&bench, key, &after, passphrase.as_ref()));
    Ok(RotationPlan {
        profile: inert::line(name),
        config_file: config.path.display().to_string(),
        deletes_keys,
        deletes_files: files.map(|file| file.display().to_string()).collect(),
        also_switches: others_among(&names, name),
        keeps_key_for: kept.into_iter().map(|user| user.label).collect(),
        stops: stopped.into_iter().map(|user| user.label).collect(),
        needs_passphrase,
        notes: beyond_reach(&bench, profile, task, &old_keys, None),
        corrects_region: profile.value("region").and_then(|it| bench.identity.correction_of(&it)),
    })
}

/// Adds a key, waits until it works, switches the profile to it, and only then deletes the old one.
pub async fn rotate_api_key(
    client: &Client,
    task: &KeyTask,
    progress: Progress<'_>,
    stop: impl Future<Output = ()>,
) -> Result<KeyOutcome> {
    rotate_api_key_with(client, task, Passphrase::NotGiven, progress, stop).await
}

/// As [`rotate_api_key`], for a key whose passphrase is not in its profile.
pub async fn rotate_api_key_with(
    client: &Client,
    task: &KeyTask,
    passphrase: Passphrase,
    progress: Progress<'_>,
    stop: impl Future<Output = ()>,
) -> Result<KeyOutcome> {
    let mut job = Job::begin(client, task, progress).await?;
    let (config, name) = (job.bench.sound_config()?, task.profile_name());
    let profile = rotatable(&job.bench, &config, name)?;
    job.passphrase = passphrase_to_keep(profile, passphrase)?;
    let (job, bench) = (&job, &job.bench);
    let (in_use, old_keys) = (profile.fingerprint_in_use(), old_keys(bench, profile)?);
    let switch = |key: &KeyLines| {
        let config = bench.sound_config()?;
        let names = profiles_to_switch(bench, rotatable(bench, &config, name)?, &old_keys);
        Ok::<_, Error>((
            edit::switched(&config, &names, key, &bench.identity)?,
            others_among(&names, name),
        ))
    };
    // Known first, so that no key is made for a profile that could not take it.
    switch(&KeyLines::trial())?;

    let untouched = beyond_reach(bench, profile, task, &old_keys, job.passphrase.as_ref());

    // An interrupted rotation is finished first, and does not count as this one.
    for left_over in old_keys.iter().filter(|key| Some(*key) != in_use.as_ref()) {
        job.retire(left_over).await?;
    }
    let work = Work::Rotate { old_fingerprint: in_use };
    let key = job.obtain_key(bench.unfinished(name)?.as_ref(), work).await?;

    progress(KeyStep::Waiting);
    let mut stop = pin!(stop);
    if !job.prove(&switch(&key)?.0, &mut stop).await? {
        // The note stays, and the next rotation goes on with this key.
        return job.outcome(&key);
    }
    let (after, also_switched) = switch(&key)?;
    job.write(&after)?;
    let old_key_kept_for = prove_and_retire(job, &old_keys, stop)
        .await
        .map_err(|cause| old_key_left(cause, &old_keys))?;
    job.finish()?;
    let mut outcome = job.outcome(&key)?;
    outcome.notes.extend(untouched);
    Ok(KeyOutcome { works: true, old_key_kept_for, also_switched, ..outcome })
}

/// Where someone whose key has leaked would wrongly think that this rotation is enough.
fn beyond_reach(
    bench: &Workbench,
    profile: Profile,
    task: &KeyTask,
    old_keys: &[String],
    passphrase: Option<&SecretString>,
) -> Vec<Fault> {
    let config = profile.config;
    // A profile's `fingerprint` line and its key file may be of two keys, and only one is taken for the old one.
    let in_file = profile
        .meant_key_file()
        .and_then(|path| open_key(&path, passphrase).ok()?.fingerprint().ok());
    let stays =
        |key: &String| !old_keys.contains(key) && matches!(bench.registered(key), Ok(Some(_)));
    let second_key = [profile.stated_fingerprint(), in_file].into_iter().flatten().find(stays);
    let mut others = key_users_of_others(config, &bench.places, &bench.identity);
    others.retain(|user| old_keys.contains(&user.fingerprint));
    let has_other_key = |name: &String| {
        let key = config.profile(name).and_then(Profile::signing_key);
        task.profile.is_none() && key.is_some_and(|key| !old_keys.contains(&key))
    };
    let of_cli = paths::profile_of_cli().filter(has_other_key);
    (others.into_iter().map(|user| FaultCode::KeyInAnotherAccount.about(user.label)))
        .chain(second_key.map(|key| FaultCode::SecondKeyStays.about(key)))
        .chain(of_cli.map(|name| FaultCode::CliUsesOtherProfile.about(name)))
        .collect()
}

/// The proof is of the profile as it now stands on the disk. Gives the profiles that an old key was kept for.
async fn prove_and_retire(
    job: &Job<'_>,
    old_keys: &[String],
    stop: impl Future<Output = ()>,
) -> Result<Vec<String>> {
    if !job.prove(&job.bench.sound_config()?, stop).await? {
        return Err(ErrorCode::Refused.into());
    }
    (job.progress)(KeyStep::DeletingOld);
    let mut kept_for = Vec::new();
    for key in old_keys {
        kept_for.extend(job.retire(key).await?);
    }
    Ok(kept_for)
}

/// Whatever went wrong after the switch, what the user must hear is that the old key may still work.
fn old_key_left(cause: Error, old_keys: &[String]) -> Error {
    let detail = format!("{} ({})", old_keys.join(", "), code_name(&cause.code));
    Error { field: None, ..cause.with_code(ErrorCode::OldKeyLeft).with_detail(detail) }
}

fn rotatable<'a>(bench: &Workbench, config: &'a Config, name: &str) -> Result<Profile<'a>> {
    let code = match config.profile(name) {
        Some(profile) if profile.kind() != ProfileKind::ApiKey => ErrorCode::OtherKindOfProfile,
        Some(profile) if profile.belongs_to(&bench.identity) => return Ok(profile),
        _ => ErrorCode::NotYourProfile,
    };
    let sought =
        format!("{}: looked for [{name}] with user={}", config.path.display(), bench.identity.user);
    Err(code.because(sought).at_field("profile"))
}

/// The profile's key, and those that an interrupted rotation to that key was still to delete.
fn old_keys(bench: &Workbench, profile: Profile) -> Result<Vec<String>> {
    let in_use = profile.fingerprint_in_use();
    let shares_key = |other: &Profile| other.name == profile.name || other.signing_key() == in_use;
    let mut keys = Vec::from_iter(in_use.clone());
    for sharer in profile.config.profiles().filter(shares_key) {
        let earlier = bench.unfinished(sharer.name)?;
        let left_over = earlier.as_ref().and_then(|note| note.work.old_key()).map(String::from);
        keys.extend(left_over.filter(|key| !keys.contains(key)));
    }
    Ok(keys)
}

/// The rotated profile first, then those that share an old key with it and would be as well protected by the new one.
fn profiles_to_switch(bench: &Workbench, rotated: Profile, old_keys: &[String]) -> Vec<String> {
    // A key that cannot be read is replaced by one under the profile's passphrase, if it has one.
    let lock_of = |profile: Profile| match profile.meant_key_file().map(|path| KeyFile::read(&path))
    {
        Some(Ok(KeyFile::Usable(_))) => None,
        Some(Ok(KeyFile::Encrypted)) => Some(profile.value(PASS_PHRASE)),
        _ => profile.value(PASS_PHRASE).map(Some),
    };
    let can_follow = |other: &Profile| {
        other.name != rotated.name
            && other.kind() == ProfileKind::ApiKey
            && other.belongs_to(&bench.identity)
            && other.fingerprint_in_use().is_some_and(|key| old_keys.contains(&key))
            && lock_of(*other) == lock_of(rotated)
    };
    let followers = rotated.config.profiles().filter(can_follow);
    [rotated].into_iter().chain(followers).map(|profile| profile.name.to_owned()).collect()
}

/// The passphrase that keeps the new key as well protected as the old one.
fn passphrase_to_keep(profile: Profile, given: Passphrase) -> Result<Option<SecretString>> {
    let opened = profile.meant_key_file().map(|path| (profile.open(&path, None), path));
    match opened {
        Some((Ok(_), _)) if !profile.has_locked_key() => Ok(None),
        Some((Err(fault), _))
            if [FaultCode::WrongPassphrase, FaultCode::InheritedPassphrase]
                .contains(&fault.code) =>
        {
            refuse_faults(vec![fault], profile.config).map(|()| None)
        }
        Some((Err(fault), path)) if fault.code == FaultCode::NoPassphrase => match given {
            Passphrase::NotGiven => Err(ErrorCode::PassphraseNeeded.at_field("passphrase")),
            Passphrase::Dropped => Ok(None),
            Passphrase::Typed { text } => match open_key(&path, Some(&text)) {
                Err(fault) if fault.code != FaultCode::UnknownCipher => {
                    Err(ErrorCode::WrongPassphrase.at_field("passphrase"))
                }
                _ => Ok(Some(text)),
            },
        },
        _ => Ok(profile.passphrase()),
    }
}

fn others_among(names: &[String], rotated: &str) -> Vec<String> {
    names.iter().filter(|name| *name != rotated).map(|name| inert::line(name)).collect()
}
