//! Sets this computer up with an API key and a profile for it.

use super::{
    KeyOutcome, KeyStep, KeyTask, Progress,
    edit::{self, KeyLines},
    job::Job,
    profile::{Config, Profile},
    unfinished::{Unfinished, Work},
};
use crate::{Error, ErrorCode, Result, client::Client, oci, typed};

/// Makes a key, uploads it, writes its file and a new profile, and waits until it works or `stop` finishes.
pub async fn add_api_key(
    client: &Client,
    task: &KeyTask,
    progress: Progress<'_>,
    stop: impl Future<Output = ()>,
) -> Result<KeyOutcome> {
    // Only a new name is cleaned. One that is in the file already is what it is.
    let task = &KeyTask { profile: task.profile.as_deref().map(typed::plain), ..task.clone() };
    let job = Job::begin(client, task, progress).await?;
    let earlier = job.bench.unfinished(task.profile_name())?;
    let earlier = earlier.as_ref();

    let config = job.bench.sound_config()?;
    let region = choose_region(&job, &config, earlier);
    Error::if_any([refuse_taken_name(&job, &config, earlier).err(), region.clone().err()])?;
    let region = region?;
    let fill = |config: &Config, key: &KeyLines| {
        edit::filled(config, task.profile_name(), key, &region, &job.bench.identity)
    };
    fill(&config, &KeyLines::trial())?;

    let key = job.obtain_key(earlier, Work::Add { region: region.clone() }).await?;
    let config = job.bench.sound_config()?;
    refuse_taken_name(&job, &config, earlier)?;
    job.write(&fill(&config, &key)?)?;
    if let Some(replaced) = earlier.filter(|note| note.fingerprint != key.fingerprint) {
        job.retire(&replaced.fingerprint).await?;
    }

    progress(KeyStep::Waiting);
    let works = job.prove(&job.bench.sound_config()?, stop).await?;
    job.finish()?;
    Ok(KeyOutcome { works, ..job.outcome(&key)? })
}

/// A profile may be filled if it is blank, or if an interrupted set-up wrote it.
fn refuse_taken_name(job: &Job, config: &Config, earlier: Option<&Unfinished>) -> Result<()> {
    let (name, identity) = (job.task.profile_name(), &job.bench.identity);
    let begun = earlier.filter(|note| matches!(note.work, Work::Add { .. }));
    let may_fill = |profile: Profile| {
        let is_begun = begun
            .is_some_and(|note| profile.value("fingerprint").as_ref() == Some(&note.fingerprint));
        profile.is_blank(identity) || (is_begun && profile.belongs_to(identity))
    };
    match config.profile(name) {
        None if !oci::is_profile_name(name) => {
            Err(ErrorCode::InvalidProfileName.at_field("profile"))
        }
        Some(profile) if !may_fill(profile) => {
            Err(ErrorCode::ProfileExists.because(name).at_field("profile"))
        }
        _ => Ok(()),
    }
}

fn choose_region(job: &Job, config: &Config, earlier: Option<&Unfinished>) -> Result<String> {
    let identity = &job.bench.identity;
    let in_profile = config.profile(job.task.profile_name());
    let in_note = || match &earlier?.work {
        Work::Add { region } => identity.usable_region(region),
        Work::Rotate { .. } => None,
    };
    (identity.typed_region(job.task.region.as_deref())?)
        .or_else(|| edit::region_to_keep(in_profile?, identity))
        .or_else(in_note)
        .or_else(|| identity.region.clone())
        .ok_or_else(|| ErrorCode::InvalidRegion.at_field("region"))
}
