//! A request for the window, and how this process turns into it.

use std::{
    collections::HashMap,
    ffi::{OsStr, OsString},
    fs, io,
    os::unix::{ffi::OsStrExt, process::CommandExt},
    path::{Path, PathBuf},
    process::Command,
};

use selfdesk_core::config::Options;

/// This process may have outlived the desktop session that started it, so these come from the new launch.
const OF_THE_DESKTOP: [&str; 5] =
    ["DISPLAY", "WAYLAND_DISPLAY", "XAUTHORITY", "XDG_ACTIVATION_TOKEN", "DESKTOP_STARTUP_ID"];

/// The default is a click in the tray.
#[derive(Default)]
pub struct Launch {
    arguments: Vec<String>,
    folder: PathBuf,
    /// `None` removes a variable.
    desktop: HashMap<&'static str, Option<OsString>>,
}

impl Launch {
    /// The process must still be running.
    pub fn of_process(id: Option<u32>, command_line: Vec<String>, folder: PathBuf) -> Self {
        let environment = id.and_then(|id| fs::read(format!("/proc/{id}/environ")).ok());
        let desktop = environment
            .iter()
            .flat_map(|all| OF_THE_DESKTOP.map(|name| (name, variable(all, name))));
        Self {
            arguments: command_line.into_iter().skip(1).collect(),
            folder,
            desktop: desktop.collect(),
        }
    }

    /// Returns only when it fails. A launch that names no account gets the one that is being watched.
    pub fn replace_this_process(self, window: &Path, watched: &Options) -> io::Error {
        let mut command = Command::new(window);
        if !self.arguments.iter().any(|argument| names_account(argument)) {
            command.args(watched.account_flags());
        }
        for (name, value) in self.desktop {
            match value {
                Some(value) => command.env(name, value),
                None => command.env_remove(name),
            };
        }
        if self.folder.is_dir() {
            command.current_dir(self.folder);
        }
        command.args(self.arguments).exec()
    }
}

fn names_account(argument: &str) -> bool {
    let flag = argument.split_once('=').map_or(argument, |(flag, _value)| flag);
    flag.starts_with("--") && !matches!(flag, "--background" | "--at-login")
}

fn variable(environment: &[u8], name: &str) -> Option<OsString> {
    let mut entries = environment.split(|byte| *byte == 0);
    let value =
        entries.find_map(|entry| entry.strip_prefix(name.as_bytes())?.strip_prefix(b"="))?;
    Some(OsStr::from_bytes(value).to_owned())
}
