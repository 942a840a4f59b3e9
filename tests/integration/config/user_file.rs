//! Selfdesk's own changes to the user's file.

use std::fs;

use selfdesk_core::{ErrorCode, config::Preference};
use selfdesk_demo::Persona;

use crate::harness::{TestBed, code_of};

#[tokio::test]
async fn edits_keep_comments_spelling_and_unknown_keys() {
    let bed = TestBed::new(Persona::Healthy).await;
    let sources = bed.sources();
    let written = "\
        # Set up by the service desk.\n\
        domain = 'id.example' # production\n\
        client_id = 'one'\n\
        Tray = false  # distracting\n\
        later_key = 1\n\
        \n\
        [Accounts.old]\n\
        domain = 'old.example'\n\
        \n\
        # Ring first.\n\
        [helpdesk]\n\
        name = 'Desk'\n";
    fs::write(&sources.user_file, written).unwrap();
    let mut test = sources.settings().unwrap().connection().unwrap();
    test.account = "my test".into();

    sources.save_preference(&Preference::Tray(true)).unwrap();
    sources.save_preference(&Preference::Notifications(false)).unwrap();
    sources.save_account(&test).unwrap();
    sources.remove_account("old").unwrap();
    sources.remove_account("default").unwrap();

    let edited = fs::read_to_string(&sources.user_file).unwrap();
    for kept in [
        "# Set up by",
        "# production",
        "Tray = true  # distracting",
        "later_key = 1",
        "# Ring first.",
    ] {
        assert!(edited.contains(kept), "{kept} is not in:\n{edited}");
    }
    let settings = sources.settings().unwrap();
    assert_eq!(settings.accounts, ["default", "my test"]);
    assert!(settings.account == "my test" && settings.tray() && !settings.notifications());
    let default = sources.settings_of(Some("default")).unwrap();
    assert_eq!((default.origin("domain"), default.origin("client_id")), (None, None));
}

#[tokio::test]
async fn a_broken_or_newer_file_is_left_as_it_is() {
    let bed = TestBed::new(Persona::Healthy).await;
    let sources = bed.sources();
    for written in ["domain = ", "version = 2"] {
        fs::write(&sources.user_file, written).unwrap();
        let outcome = sources.save_preference(&Preference::Tray(true));
        assert_eq!(code_of(outcome), Some(ErrorCode::InvalidConfig));
        assert_eq!(fs::read_to_string(&sources.user_file).unwrap(), written);
    }
}

#[cfg(unix)]
#[tokio::test]
async fn a_linked_file_stays_a_link() {
    let bed = TestBed::new(Persona::Healthy).await;
    let (sources, target) = (bed.sources(), bed.home.path().join("dotfiles.toml"));
    fs::rename(&sources.user_file, &target).unwrap();
    std::os::unix::fs::symlink(&target, &sources.user_file).unwrap();
    sources.save_preference(&Preference::Tray(true)).unwrap();
    assert!(sources.user_file.is_symlink());
    assert!(fs::read_to_string(target).unwrap().contains("tray = true"));
}
