//! macOS: a launch agent. The system itself remembers one that the user has switched off in Login Items.

use std::{fs, io, path::PathBuf};

use plist::{Dictionary, Value};

use super::{Entries, USER_ARGUMENTS, read_entry, write_entry};
use crate::APP_ID;

pub(super) struct LaunchAgents {
    user_entry: PathBuf,
    machine_entry: PathBuf,
}

impl LaunchAgents {
    pub fn of_this_user() -> io::Result<Self> {
        let home = etcetera::home_dir().map_err(io::Error::other)?;
        Ok(Self {
            user_entry: home.join("Library/LaunchAgents/Selfdesk.plist"),
            machine_entry: format!("/Library/LaunchAgents/{APP_ID}.plist").into(),
        })
    }
}

impl Entries for LaunchAgents {
    fn has_machine_entry(&self) -> bool {
        self.machine_entry.exists()
    }

    fn user_entry(&self) -> io::Result<Option<String>> {
        read_entry(&self.user_entry)
    }

    fn entry_for(&self, program: &str, _present: Option<&str>) -> io::Result<String> {
        let command = [program].into_iter().chain(USER_ARGUMENTS).map(Value::from).collect();
        let agent = Dictionary::from_iter([
            ("Label", Value::from("Selfdesk")),
            // Login Items then shows the app's name and icon.
            ("AssociatedBundleIdentifiers", Value::Array(vec![APP_ID.into()])),
            ("ProgramArguments", Value::Array(command)),
            ("RunAtLoad", Value::from(true)),
            // Otherwise launchd throttles the app as it does a daemon.
            ("ProcessType", Value::from("Interactive")),
        ]);
        let mut xml = Vec::new();
        Value::from(agent).to_writer_xml(&mut xml).map_err(io::Error::other)?;
        String::from_utf8(xml).map_err(io::Error::other)
    }

    fn write_user_entry(&self, entry: &str) -> io::Result<()> {
        write_entry(&self.user_entry, entry)
    }

    fn remove_user_entry(&self) -> io::Result<()> {
        fs::remove_file(&self.user_entry)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_with_markup_in_it_reads_back() {
        let program = "/Applications/R&D <new>/Selfdesk.app/Contents/MacOS/selfdesk";
        let entry = LaunchAgents::of_this_user().unwrap().entry_for(program, None).unwrap();
        let agent: Dictionary = plist::from_bytes(entry.as_bytes()).unwrap();
        let command = [program, "--background", "--at-login=user"].map(Value::from);
        assert_eq!(agent["ProgramArguments"], Value::Array(command.into()));
        assert_eq!(agent["RunAtLoad"], Value::from(true));
    }
}
