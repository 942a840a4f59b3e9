//! The same bytes as a `selfdesk:` link and as an administrator's walkthrough.
#![no_main]

use selfdesk_core::{
    app::Target,
    support::walkthrough::{Library, Run},
    text::Text,
};

thread_local!(static TEXT: Text = Text::new("en"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let folder = tempfile::tempdir().unwrap();
    let link = format!("selfdesk:{}", String::from_utf8_lossy(bytes));
    assert!(!matches!(Target::parse(&link, folder.path()), Ok(Target::File(_))));

    std::fs::write(folder.path().join("own.toml"), bytes).unwrap();
    let library = Library::load(Some(folder.path()));
    let faults = library.faults.len();
    match library.find("own") {
        Ok(own) => drop(TEXT.with(|text| Run::begin(own, false).view(None, false, text))),
        Err(_) => assert_eq!(faults, 1),
    }
});
