//! The same bytes as a pasted domain URL, as the user's file and as policy in both of its file formats.
#![no_main]

use std::{net::IpAddr, path::Path};

use selfdesk_core::config::{Domain, Options, PolicyStore, Sources};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(domain) = Domain::parse(&String::from_utf8_lossy(bytes)) {
        // Tokens go to it, so it is a bare origin, and protected unless it is this computer.
        assert_eq!(domain.to_string(), domain.url().origin().ascii_serialization());
        let host = domain.url().host_str().unwrap().trim_matches(['[', ']']);
        let is_local = host == "localhost" || host.parse().is_ok_and(|at: IpAddr| at.is_loopback());
        assert!(domain.is_https() || is_local);
    }
    let home = tempfile::tempdir().unwrap();
    let (file, missing) = (home.path().join("file"), home.path().join("missing"));
    std::fs::write(&file, bytes).unwrap();
    read(PolicyStore::TomlFile(missing.clone()), &file);
    read(PolicyStore::TomlFile(file.clone()), &missing);
    read(PolicyStore::Plists(vec![file]), &missing);
});

fn read(policy: PolicyStore, user_file: &Path) {
    let sources = Sources {
        policy,
        options: Options::default(),
        environment_domain: None,
        environment_client_id: None,
        user_file: user_file.to_owned(),
        data_dir: user_file.with_file_name("data"),
        system_languages: Vec::new(),
    };
    if let Ok(settings) = sources.settings() {
        settings.listed();
        settings.connection().ok();
    }
}
