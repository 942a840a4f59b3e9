//! Starting at login.
//!
//! Two entries can start Selfdesk. The installers add one for the whole computer, which obeys policy alone, so
//! that policy works before anyone has opened Selfdesk. The user's own entry follows their setting.

#[cfg(any(target_os = "macos", test))]
mod launch_agent;
#[cfg(any(windows, test))]
mod run_key;
mod start;
#[cfg(any(target_os = "linux", test))]
mod xdg;

use std::{io, path::Path};

#[cfg(target_os = "macos")]
use launch_agent::LaunchAgents as SystemEntries;
#[cfg(windows)]
use run_key::RunKeys as SystemEntries;
use selfdesk_core::config::Sources;
pub use start::{Start, StartedBy, decide_start};
#[cfg(target_os = "linux")]
use xdg::AutostartFolders as SystemEntries;

/// What the user's entry gives the program.
const USER_ARGUMENTS: [&str; 2] = ["--background", "--at-login=user"];

/// Where one system keeps what it starts at login.
trait Entries {
    fn has_machine_entry(&self) -> bool;
    fn user_entry(&self) -> io::Result<Option<String>>;
    /// The entry that starts `program`. Whatever the user has switched off in `present` stays off.
    fn entry_for(&self, program: &str, present: Option<&str>) -> io::Result<String>;
    fn write_user_entry(&self, entry: &str) -> io::Result<()>;
    fn remove_user_entry(&self) -> io::Result<()>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Wanted {
    No,
    ByUser,
    ByPolicy,
}

/// Has `program` started at login. The app works without that, so a failure is only logged.
pub fn turn_on(program: &Path, sources: &Sources) {
    let wanted = if is_on_by_policy(sources) { Wanted::ByPolicy } else { Wanted::ByUser };
    log_failure(SystemEntries::of_this_user().and_then(|entries| apply(&entries, wanted, program)));
}

pub fn turn_off() {
    let no_program = Path::new("");
    log_failure(
        SystemEntries::of_this_user().and_then(|entries| apply(&entries, Wanted::No, no_program)),
    );
}

fn apply(entries: &impl Entries, wanted: Wanted, program: &Path) -> io::Result<()> {
    let present = entries.user_entry()?;
    match (wanted, &present) {
        (Wanted::No, None) => Ok(()),
        (Wanted::No, Some(_)) => entries.remove_user_entry(),
        (Wanted::ByPolicy, None) if entries.has_machine_entry() => Ok(()),
        (Wanted::ByPolicy | Wanted::ByUser, _) => {
            let program = program.to_str().ok_or(io::ErrorKind::InvalidFilename)?;
            // An entry goes out of date when the program moves.
            let entry = entries.entry_for(program, present.as_deref())?;
            if present.as_ref() == Some(&entry) { Ok(()) } else { entries.write_user_entry(&entry) }
        }
    }
}

fn is_on_by_policy(sources: &Sources) -> bool {
    sources.managed_settings().is_ok_and(|policy| policy.start_at_login())
}

fn log_failure(outcome: io::Result<()>) {
    if let Err(error) = outcome {
        tracing::warn!(%error, "start at login could not be changed");
    }
}

/// An entry's text, or `None` when there is no such file.
#[cfg(any(unix, test))]
fn read_entry(path: &Path) -> io::Result<Option<String>> {
    match std::fs::read(path) {
        Ok(bytes) => {
            // All that is kept of an entry is ASCII, so an unknown code page loses nothing.
            let roughly = |_| String::from_utf8_lossy(&bytes).into_owned();
            Ok(Some(selfdesk_core::files::decode(&bytes).unwrap_or_else(roughly)))
        }
        Err(error) if selfdesk_core::files::is_absence(&error) => Ok(None),
        Err(error) => Err(error),
    }
}

#[cfg(any(unix, test))]
fn write_entry(path: &Path, entry: &str) -> io::Result<()> {
    selfdesk_core::files::replace(path, entry.as_bytes())
        .map_err(|error| io::Error::other(error.detail.unwrap_or_default()))
}

#[cfg(test)]
mod tests {
    use std::fs;

    use tempfile::TempDir;

    use super::{xdg::AutostartFolders, *};

    fn folders(home: &TempDir) -> AutostartFolders {
        AutostartFolders {
            user_entry: home.path().join("autostart/Selfdesk.desktop"),
            machine_entry: home.path().join("machine.desktop"),
        }
    }

    #[test]
    fn the_users_entry_follows_the_setting_and_the_program() {
        let home = TempDir::new().unwrap();
        let entries = folders(&home);
        let after = |wanted, program| {
            apply(&entries, wanted, Path::new(program)).unwrap();
            entries.user_entry().unwrap()
        };
        assert_eq!(after(Wanted::No, ""), None);
        assert!(after(Wanted::ByUser, "/first/selfdesk").unwrap().contains("/first/selfdesk"));
        assert!(after(Wanted::ByUser, "/moved/selfdesk").unwrap().contains("/moved/selfdesk"));
        assert_eq!(after(Wanted::No, ""), None);
    }

    #[test]
    fn policy_adds_a_users_entry_only_where_no_installer_has_added_one() {
        let home = TempDir::new().unwrap();
        let entries = folders(&home);
        let adds = |wanted| {
            apply(&entries, Wanted::No, Path::new("")).unwrap();
            apply(&entries, wanted, Path::new("/usr/bin/selfdesk")).unwrap();
            entries.user_entry.exists()
        };
        assert!(adds(Wanted::ByPolicy));
        fs::write(&entries.machine_entry, "").unwrap();
        assert!(!adds(Wanted::ByPolicy));
        assert!(adds(Wanted::ByUser));
    }
}
