//! Cloud credentials. Every test names its OCI config or has a home of its own, so none can reach the user's.

mod api_keys;
mod checking;
#[cfg(target_os = "linux")]
mod command_line;
#[cfg(target_os = "linux")]
mod homes;
#[cfg(target_os = "linux")]
mod kills;
mod listing;
#[cfg(target_os = "linux")]
mod orders;
mod regions;
mod rotating;
#[cfg(target_os = "linux")]
mod sdk;
mod secrets;
mod stored_notes;

use std::{fs, future::pending, path::PathBuf};

use selfdesk_core::{
    Result,
    client::Client,
    credentials::{self, KeyOutcome, KeyTask},
    oci::ConfigFile,
};
use selfdesk_demo::Persona;

use crate::harness::{TestBed, files_under};

/// A signed-in client, with an OCI config in its own folder.
struct Developer {
    bed: TestBed,
    client: Client,
    persona: Persona,
    config: PathBuf,
}

impl Developer {
    /// A new key works at once.
    async fn new(persona: Persona) -> Self {
        let bed = TestBed::new(persona).await;
        bed.domain.switch(|switches| switches.new_key_refusals = 0);
        let config = bed.home.path().join("oci").join("config");
        Self { client: bed.signed_in().await, bed, persona, config }
    }

    fn task(&self, profile: &str) -> KeyTask {
        KeyTask {
            profile: Some(profile.into()),
            config_file: Some(self.config.clone()),
            ..KeyTask::default()
        }
    }

    async fn add(&self, task: KeyTask) -> Result<KeyOutcome> {
        credentials::add_api_key(&self.client, &task, &|_| {}, pending()).await
    }

    async fn rotate(&self, task: KeyTask) -> Result<KeyOutcome> {
        credentials::rotate_api_key(&self.client, &task, &|_| {}, pending()).await
    }

    fn text(&self) -> String {
        fs::read_to_string(&self.config).unwrap()
    }

    fn write(&self, text: impl AsRef<[u8]>) {
        selfdesk_core::oci::replace_private(&self.config, text.as_ref()).unwrap();
    }

    fn value(&self, profile: &str, key: &str) -> String {
        ConfigFile::read(&self.config).unwrap().value(profile, key).unwrap()
    }

    /// The fingerprints of the keys that the domain holds.
    fn registered(&self) -> Vec<String> {
        let stored = self.bed.domain.stored(self.persona);
        stored
            .list("MyApiKeys")
            .iter()
            .map(|key| key["fingerprint"].as_str().unwrap().into())
            .collect()
    }

    fn key_files(&self) -> Vec<PathBuf> {
        let mut files = files_under(self.config.parent().unwrap());
        files.retain(|file| *file != self.config);
        files
    }
}
