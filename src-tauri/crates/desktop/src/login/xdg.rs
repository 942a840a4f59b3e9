//! Linux: a desktop entry in an autostart folder.

use std::{fs, io, path::PathBuf};

use super::{Entries, USER_ARGUMENTS, read_entry, write_entry};

/// How desktops note, in the entry itself, that the user has switched it off.
const SWITCHES: [&str; 2] = ["Hidden", "X-GNOME-Autostart-enabled"];

pub(super) struct AutostartFolders {
    pub user_entry: PathBuf,
    pub machine_entry: PathBuf,
}

#[cfg(target_os = "linux")]
impl AutostartFolders {
    /// The names differ, because a user's entry hides the machine's of the same name.
    pub fn of_this_user() -> io::Result<Self> {
        use etcetera::BaseStrategy;

        let folders = etcetera::choose_base_strategy().map_err(io::Error::other)?;
        Ok(Self {
            user_entry: folders.config_dir().join("autostart/Selfdesk.desktop"),
            machine_entry: format!("/etc/xdg/autostart/{}.desktop", crate::APP_ID).into(),
        })
    }
}

impl Entries for AutostartFolders {
    fn has_machine_entry(&self) -> bool {
        self.machine_entry.exists()
    }

    fn user_entry(&self) -> io::Result<Option<String>> {
        read_entry(&self.user_entry)
    }

    fn entry_for(&self, program: &str, present: Option<&str>) -> io::Result<String> {
        Ok(desktop_entry(program, present.unwrap_or_default()))
    }

    fn write_user_entry(&self, entry: &str) -> io::Result<()> {
        write_entry(&self.user_entry, entry)
    }

    fn remove_user_entry(&self) -> io::Result<()> {
        fs::remove_file(&self.user_entry)
    }
}

fn desktop_entry(program: &str, present: &str) -> String {
    let command = format!("Exec={} {}", quoted(program), USER_ARGUMENTS.join(" "));
    let ours = ["[Desktop Entry]", "Type=Application", "Name=Selfdesk", "Icon=selfdesk", &command];
    let is_switch =
        |line: &&str| line.split_once('=').is_some_and(|(key, _)| SWITCHES.contains(&key.trim()));
    let lines = ours.into_iter().chain(present.lines().filter(is_switch));
    lines.map(|line| format!("{line}\n")).collect()
}

/// The desktop entry specification escapes twice: for the quoted argument, and then for the file.
fn quoted(argument: &str) -> String {
    let mut quoted = String::from('"');
    for character in argument.chars() {
        match character {
            '"' | '`' | '$' => quoted.extend(['\\', '\\', character]),
            '\\' => quoted.push_str(r"\\\\"),
            '%' => quoted.push_str("%%"),
            '\n' => quoted.push_str(r"\n"),
            other => quoted.push(other),
        }
    }
    quoted + "\""
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_awkward_path_stays_one_argument() {
        assert_eq!(quoted("/home/kim/My Apps/100% $elf"), r#""/home/kim/My Apps/100%% \\$elf""#);
    }

    #[test]
    fn an_entry_that_the_user_has_switched_off_stays_off() {
        let present = "[Desktop Entry]\nExec=/old --background\nHidden = true\nTerminal=false";
        let entry = desktop_entry("/new", present);
        assert!(entry.ends_with("Exec=\"/new\" --background --at-login=user\nHidden = true\n"));
        assert_eq!(desktop_entry("/new", &entry), entry);
    }
}
