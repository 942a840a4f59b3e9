//! What a launch at login does.

use selfdesk_core::{client::Platform, config::Sources, files, vault::Vault};

/// An empty file in the data folder. It says that policy has started Selfdesk for this user before.
const STARTED_BEFORE: &str = "started-by-policy";

/// Whose entry this launch comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum StartedBy {
    Policy,
    User,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// The setting is off, so the process ends at once.
    Not,
    InBackground,
    WithWindow,
}

pub fn decide_start(started_by: StartedBy, sources: &Sources) -> Start {
    if super::is_on_by_policy(sources) {
        return if should_invite(sources) { Start::WithWindow } else { Start::InBackground };
    }
    let is_off_by_policy = || {
        sources.fallback_settings().origin("start_at_login")
            == Some(selfdesk_core::config::Origin::Policy)
    };
    let is_wanted = match (started_by, sources.settings()) {
        (StartedBy::Policy, _) => false,
        (StartedBy::User, Ok(settings)) => settings.start_at_login(),
        // A slip in the user's file does not take back their choice.
        (StartedBy::User, Err(_)) => !is_off_by_policy(),
    };
    if is_wanted { Start::InBackground } else { Start::Not }
}

/// Someone who has never signed in has no account to watch, so they are shown the window, once.
fn should_invite(sources: &Sources) -> bool {
    let Ok(connection) = sources.settings().and_then(|settings| settings.connection()) else {
        return false;
    };
    let mark = sources.data_dir.join(STARTED_BEFORE);
    // Without the mark, the window would open at every login.
    if mark.exists() || files::replace(&mark, b"").is_err() {
        return false;
    }
    let vault = Vault::new(&sources.data_dir, &connection, Platform::of_this_system().keyring);
    !vault.path().exists()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sample_computer::SampleComputer;

    const ON: &str = "start_at_login = true";
    const OFF: &str = "start_at_login = false";
    const ROLLED_OUT: &str =
        "start_at_login = true\ndomain = 'https://sample.example'\nclient_id = 'sample'";

    #[test]
    fn the_machines_entry_obeys_policy_alone_and_the_users_obeys_both() {
        use Start::{InBackground, Not};
        for (policy, user, by_policy, by_user) in [
            ("", "", Not, Not),
            ("", ON, Not, InBackground),
            (OFF, ON, Not, Not),
            (ON, OFF, InBackground, InBackground),
            ("", "not TOML", Not, InBackground),
            (OFF, "not TOML", Not, Not),
            ("not TOML", "", Not, InBackground),
        ] {
            let computer = SampleComputer::with(policy, user);
            let starts = [StartedBy::Policy, StartedBy::User]
                .map(|started_by| decide_start(started_by, &computer.sources));
            assert_eq!(starts, [by_policy, by_user], "policy {policy:?}, user {user:?}");
            assert!(!computer.folder.path().join("data").exists());
        }
    }

    #[test]
    fn someone_who_has_never_signed_in_sees_the_window_once() {
        let computer = SampleComputer::with(ROLLED_OUT, "");
        assert_eq!(decide_start(StartedBy::Policy, &computer.sources), Start::WithWindow);
        assert_eq!(decide_start(StartedBy::Policy, &computer.sources), Start::InBackground);
    }

    #[test]
    fn someone_with_a_session_is_not_disturbed() {
        let computer = SampleComputer::with(ROLLED_OUT, "");
        let sources = &computer.sources;
        let connection = sources.settings().unwrap().connection().unwrap();
        let vault = Vault::new(&sources.data_dir, &connection, Platform::of_this_system().keyring);
        files::replace(vault.path(), b"a session").unwrap();
        assert_eq!(decide_start(StartedBy::Policy, sources), Start::InBackground);
    }
}
