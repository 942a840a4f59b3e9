//! Settings in a scratch folder, for the tests.

use std::fs;

use selfdesk_core::config::{Options, PolicyStore, Sources};
use tempfile::TempDir;

pub struct SampleComputer {
    pub sources: Sources,
    pub folder: TempDir,
}

impl SampleComputer {
    pub fn with(policy: &str, user_settings: &str) -> Self {
        let folder = TempDir::new().unwrap();
        let file = |name, text| {
            let path = folder.path().join(name);
            fs::write(&path, text).unwrap();
            path
        };
        let sources = Sources {
            policy: PolicyStore::TomlFile(file("policy.toml", policy)),
            options: Options::default(),
            environment_domain: None,
            environment_client_id: None,
            user_file: file("config.toml", user_settings),
            data_dir: folder.path().join("data"),
            system_languages: vec!["fr-CA".into()],
        };
        Self { sources, folder }
    }
}
