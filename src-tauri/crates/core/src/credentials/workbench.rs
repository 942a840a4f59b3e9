//! What all work on API keys has at hand: the account's keys, who the user is, and the files.

use std::{collections::BTreeSet, path::Path};

use super::{
    Fault, credentials_of, identity::CloudIdentity, key_users::key_users, places::Places,
    profile::Config, read_afresh, unfinished::Unfinished,
};
use crate::{
    ErrorCode, Result,
    account::{Credential, CredentialKind},
    client::{Client, Screen, Standing, Wanted},
    files,
};

pub(super) struct Workbench<'a> {
    pub client: &'a Client,
    pub identity: CloudIdentity,
    pub places: Places,
    /// Every reading meanwhile lists the keys.
    _wanted: Wanted,
}

impl<'a> Workbench<'a> {
    /// For a look, which makes do with what has been read already.
    pub async fn as_known(client: &'a Client, config_file: Option<&Path>) -> Result<Self> {
        client.check_credentials_allowed()?;
        let parts = Screen::Credentials.parts();
        let wanted = client.want(parts);
        match client.standing() {
            Standing::Starting | Standing::SignedOut => client.refresh(parts).await?,
            Standing::LastSeen | Standing::Live | Standing::Ended => client.load(parts).await?,
        }
        Self::new(client, config_file, wanted)
    }

    /// For a change.
    pub async fn afresh(client: &'a Client, config_file: Option<&Path>) -> Result<Self> {
        client.check_editing_allowed()?;
        let wanted = client.want(Screen::Credentials.parts());
        read_afresh(client).await?;
        Self::new(client, config_file, wanted)
    }

    fn new(client: &'a Client, config_file: Option<&Path>, wanted: Wanted) -> Result<Self> {
        let seen = client.known().ok_or(ErrorCode::SignInNeeded)?;
        let identity = CloudIdentity::of(client, &seen.snapshot)?;
        credentials_of(&seen)?;
        Ok(Self { client, identity, places: Places::of(client, config_file)?, _wanted: wanted })
    }

    /// The account's keys. It fails if they could not be read, since then no key is known to be gone.
    pub fn keys(&self) -> Result<Vec<Credential>> {
        let seen = self.client.known().ok_or(ErrorCode::SignInNeeded)?;
        let group = credentials_of(&seen)?.group(CredentialKind::ApiKey).cloned();
        let group = group.ok_or(ErrorCode::NotPermitted)?;
        match (group.gap, group.items) {
            (None, Some(keys)) => Ok(keys),
            (gap, _) => Err(gap.unwrap_or_else(|| ErrorCode::NotPermitted.into())),
        }
    }

    /// The id of the account's key with this fingerprint.
    pub fn registered(&self, fingerprint: &str) -> Result<Option<String>> {
        let keys = self.keys()?;
        let is_it = |it: &String| it.eq_ignore_ascii_case(fingerprint);
        match keys.iter().find(|key| key.identifier.as_ref().is_some_and(is_it)) {
            None if keys.iter().any(|key| key.identifier.is_none()) => {
                Err(ErrorCode::UnreadableReply.because("a key is listed without its fingerprint"))
            }
            found => Ok(found.map(|key| key.id.clone())),
        }
    }

    /// Read just before each edit, since the user may have changed it during a wait.
    ///
    /// It fails for a file in which no profile works, since a new one would not either.
    pub fn sound_config(&self) -> Result<Config> {
        let config = Config::read(&self.places.config)?;
        match config.file.faults().first().map(Fault::of_file) {
            Some(fault) => {
                Err(files::in_file(&config.path, fault.behind(ErrorCode::OciConfigBroken)))
            }
            None => Ok(config),
        }
    }

    pub fn unfinished(&self, profile: &str) -> Result<Option<Unfinished>> {
        Unfinished::read(&self.places.note_file(&self.identity.user, profile))
    }

    /// The keys that interrupted work on the profile may have left in the account, other than the one `in_use`.
    pub fn keys_left_over(&self, profile: &str, in_use: Option<&str>) -> Result<Vec<String>> {
        let Some(note) = self.unfinished(profile)? else { return Ok(Vec::new()) };
        let is_left =
            |key: &&str| Some(*key) != in_use && !matches!(self.registered(key), Ok(None));
        Ok(note.keys().filter(is_left).map(String::from).collect())
    }

    /// The unused keys that interrupted work left for a profile that is not in the config, as after a renaming.
    pub fn stray_keys(&self, config: &Config) -> BTreeSet<String> {
        let Self { places, identity, .. } = self;
        let mut files = places.note_files();
        files.retain(|file| {
            config.profiles().all(|it| places.note_file(&identity.user, it.name) != *file)
        });
        let notes: Vec<_> = files.iter().filter_map(|file| Unfinished::read(file).ok()?).collect();
        let listed = notes
            .iter()
            .flat_map(Unfinished::keys)
            .filter(|key| matches!(self.registered(key), Ok(Some(_))));
        let mut strays: BTreeSet<_> = listed.map(String::from).collect();
        if !strays.is_empty() {
            for user in key_users(config, places, identity) {
                strays.remove(&user.fingerprint);
            }
        }
        strays
    }
}
