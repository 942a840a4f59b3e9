//! The steps that a set-up and a rotation share.
//!
//! The order keeps a working profile throughout: a profile names a key only once the domain has it, and an old key
//! goes last. A key is uploaded only by the run that made it, so one that was deleted never comes back.

use std::{
    fs::File,
    path::{Path, PathBuf},
    sync::Mutex,
};

use secrecy::{ExposeSecret, SecretString};
use serde_json::json;

use super::{
    FaultCode, KeyOutcome, KeyStep, KeyTask, Progress,
    check::notes_on_file,
    edit::{KeyLines, refuse_faults},
    key_users::{is_named_by_a_profile, key_users},
    profile::{Config, open_key},
    proof, read_afresh,
    unfinished::{Unfinished, Work},
    workbench::Workbench,
};
use crate::{
    ErrorCode, LogFailure, Result,
    account::{Barrier, Credential, CredentialKind},
    client::Client,
    files, locked,
    oci::{self, ApiKey, KeyFile, paths},
    selfservice::{Change, NewCredential},
};

pub(super) struct Job<'a> {
    pub bench: Workbench<'a>,
    pub task: &'a KeyTask,
    pub progress: Progress<'a>,
    /// The new key's, if it is to have one.
    pub passphrase: Option<SecretString>,
    /// The fingerprints of the keys that this job has deleted.
    deleted: Mutex<Vec<String>>,
    _only_job: File,
}

impl<'a> Job<'a> {
    pub async fn begin(
        client: &'a Client,
        task: &'a KeyTask,
        progress: Progress<'a>,
    ) -> Result<Self> {
        let bench = Workbench::afresh(client, task.config_file.as_deref()).await?;
        let only_job = bench.places.lock()?;
        Ok(Self {
            bench,
            task,
            progress,
            passphrase: None,
            deleted: Mutex::default(),
            _only_job: only_job,
        })
    }

    /// The key that an interrupted run left, if the account has it and it is not the one to replace. Else a new one.
    pub async fn obtain_key(&self, earlier: Option<&Unfinished>, work: Work) -> Result<KeyLines> {
        let left = earlier.map(|note| note.fingerprint.as_str());
        if let Some(left) = left.filter(|left| Some(*left) != work.old_key()) {
            oci::remove_drafts(&self.bench.places.key_file(left));
            if self.bench.registered(left)?.is_some() && self.can_go_on_with(left) {
                Unfinished::new(left.to_owned(), work).write(&self.note_file())?;
                return Ok(self.lines_of(left));
            }
            self.retire(left).await?;
        }
        self.make_and_upload(work).await
    }

    /// Whether the domain accepts what the profile signs, before `stop` finishes.
    pub async fn prove(&self, config: &Config, stop: impl Future<Output = ()>) -> Result<bool> {
        let name = self.task.profile_name();
        let profile =
            config.profile(name).ok_or_else(|| ErrorCode::NotYourProfile.because(name))?;
        match profile.signer(&self.bench.identity, self.passphrase.as_ref()) {
            Ok(signer) => proof::wait_until_it_works(self.bench.client, &signer, stop).await,
            Err(faults) => refuse_faults(faults, config).map(|()| false),
        }
    }

    pub fn write(&self, config: &Config) -> Result<()> {
        (self.progress)(KeyStep::WritingProfile);
        oci::replace_private(&config.path, config.file.bytes())
    }

    /// Deletes a key and its file, unless profiles of this config still use it. Gives those profiles.
    pub async fn retire(&self, fingerprint: &str) -> Result<Vec<String>> {
        let Workbench { places, identity, .. } = &self.bench;
        let config = self.bench.sound_config()?;
        let mut users = key_users(&config, places, identity);
        users.retain(|user| user.fingerprint == fingerprint && user.needs_key);
        if users.is_empty() {
            self.delete_from_account(fingerprint).await?;
        }
        if let Some(file) =
            disposable_file(&self.bench, fingerprint, &config, self.passphrase.as_ref())
        {
            // The key is of no use any more, so a file that stays does no harm.
            files::remove(&file).log_failure("removing a key file");
        }
        Ok(users.into_iter().map(|user| user.label).collect())
    }

    /// How things stand on the disk. The caller adds what it has proved and deleted.
    pub fn outcome(&self, key: &KeyLines) -> Result<KeyOutcome> {
        let Workbench { places, identity, .. } = &self.bench;
        let (config, name) = (Config::read(&places.config)?, self.task.profile_name());
        let profile = config.profile(name);
        let mut notes = profile.map(|profile| profile.notes(identity)).unwrap_or_default();
        notes.extend(notes_on_file(&config, &self.bench));
        let mut stranded = key_users(&config, places, identity);
        stranded.retain(|user| self.was_deleted(&user.fingerprint));
        notes.extend(stranded.into_iter().map(|user| FaultCode::OnDeletedKey.about(user.label)));
        Ok(KeyOutcome {
            profile: name.to_owned(),
            fingerprint: key.fingerprint.clone(),
            config_file: config.path.display().to_string(),
            key_file: places.key_file(&key.fingerprint).display().to_string(),
            works: false,
            in_profile: profile.and_then(|it| it.value("fingerprint")).as_ref()
                == Some(&key.fingerprint),
            old_key_kept_for: Vec::new(),
            also_switched: Vec::new(),
            deleted_keys: locked(&self.deleted).clone(),
            has_passphrase: key.is_locked,
            region: profile.and_then(|profile| profile.region()),
            notes,
        })
    }

    pub fn finish(&self) -> Result<()> {
        files::remove(&self.note_file())
    }

    fn can_go_on_with(&self, fingerprint: &str) -> bool {
        let file = self.bench.places.key_file(fingerprint);
        let is_locked = matches!(KeyFile::read(&file), Ok(KeyFile::Encrypted));
        is_locked == self.passphrase.is_some()
            && holds(&file, fingerprint, self.passphrase.as_ref())
    }

    async fn make_and_upload(&self, work: Work) -> Result<KeyLines> {
        // Known before a key is made, so that a refusal leaves no file behind.
        let to_free = self.key_to_free(work.old_key())?;
        (self.progress)(KeyStep::Making);
        let key = tokio::task::spawn_blocking(ApiKey::generate)
            .await
            .map_err(|_| ErrorCode::Unexpected)??;
        let note = Unfinished::new(key.fingerprint()?, work);
        note.write(&self.note_file())?;
        let text = match &self.passphrase {
            Some(passphrase) => key.locked_file_text(passphrase)?,
            None => key.file_text()?,
        };
        let file = self.bench.places.key_file(&note.fingerprint);
        oci::create_private(&file, text.expose_secret().as_bytes())?;

        (self.progress)(KeyStep::Uploading);
        if let Some(fingerprint) = to_free {
            self.delete_from_account(&fingerprint).await?;
        }
        let description = format!("Selfdesk, profile {}", self.task.profile_name());
        let members = json!({ "key": key.public_pem()? });
        let upload =
            NewCredential { kind: CredentialKind::ApiKey, description: &description, members };
        let sent = self.bench.client.send(&upload).await;
        // The domain has refused the key, so there is nothing to finish.
        if let Err(ErrorCode::Refused | ErrorCode::NotPermitted | ErrorCode::SlotsFull) =
            sent.as_ref().map_err(|error| error.code)
        {
            files::remove(&file)?;
            self.finish()?;
        }
        sent.map(|_| self.lines_of(&note.fingerprint))
    }

    /// The fingerprint of the key to delete first, if every slot is taken. It fails if no key can be added at all.
    fn key_to_free(&self, in_use: Option<&str>) -> Result<Option<String>> {
        let keys = self.bench.keys()?;
        let seen = self.bench.client.known().ok_or(ErrorCode::SignInNeeded)?;
        match NewCredential::barrier_to(CredentialKind::ApiKey, &seen.account.offers) {
            None => return Ok(None),
            Some(Barrier::SlotsFull) => {}
            Some(_) => return Err(ErrorCode::NotPermitted.into()),
        }
        let is_chosen =
            |key: &Credential| self.task.free.as_deref().is_some_and(|it| key.is_named(it));
        // Freeing the profile's own key would leave it without one that works until the new key does.
        let chosen = keys.into_iter().find(is_chosen).and_then(|key| key.identifier);
        match chosen.filter(|chosen| Some(chosen.as_str()) != in_use) {
            Some(fingerprint) => Ok(Some(fingerprint)),
            None => Err(ErrorCode::SlotsFull.at_field("free")),
        }
    }

    /// It succeeds only if a reading no longer lists the key.
    async fn delete_from_account(&self, fingerprint: &str) -> Result<()> {
        let client = self.bench.client;
        let Some(id) = self.bench.registered(fingerprint)? else { return Ok(()) };
        client.change(&Change::DeleteCredential { credential: CredentialKind::ApiKey, id }).await?;
        if !matches!(self.bench.registered(fingerprint), Ok(None)) {
            read_afresh(client).await?;
        }
        if self.bench.registered(fingerprint)?.is_some() {
            return Err(ErrorCode::KeyStillListed.because(fingerprint));
        }
        locked(&self.deleted).push(fingerprint.to_owned());
        Ok(())
    }

    fn was_deleted(&self, fingerprint: &str) -> bool {
        locked(&self.deleted).iter().any(|deleted| deleted == fingerprint)
    }

    fn lines_of(&self, fingerprint: &str) -> KeyLines {
        let file = self.bench.places.key_file(fingerprint);
        KeyLines {
            fingerprint: fingerprint.to_owned(),
            key_file: paths::portable_form(&file).unwrap_or_else(|| file.display().to_string()),
            is_locked: self.passphrase.is_some(),
        }
    }

    fn note_file(&self) -> PathBuf {
        self.bench.places.note_file(&self.bench.identity.user, self.task.profile_name())
    }
}

/// The key's file, if Selfdesk wrote it and no profile names it. The user's own key files stay.
pub(super) fn disposable_file(
    bench: &Workbench,
    fingerprint: &str,
    config: &Config,
    passphrase: Option<&SecretString>,
) -> Option<PathBuf> {
    Some(bench.places.key_file(fingerprint)).filter(|file| {
        !file.is_symlink()
            && holds(file, fingerprint, passphrase)
            && !is_named_by_a_profile(file, config, &bench.places)
    })
}

fn holds(file: &Path, fingerprint: &str, passphrase: Option<&SecretString>) -> bool {
    open_key(file, passphrase).is_ok_and(|key| key.fingerprint().as_deref() == Ok(fingerprint))
}
