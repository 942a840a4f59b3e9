//! Where Oracle's tools look for the config file, and what they make of a path.

use std::{
    env,
    path::{Path, PathBuf},
};

use super::ConfigFile;

/// Every place where one of Oracle's tools finds a config file by itself. None need exist.
pub(crate) fn usual_configs() -> Vec<PathBuf> {
    let all = [named_for_cli(), standard(), named_for_sdk(), in_older_folder()];
    all.into_iter().flatten().collect()
}

/// The file that Oracle's CLI reads. Its SDK reads the same one, unless the CLI's own variable is set.
pub(crate) fn config_in_use() -> Option<PathBuf> {
    named_for_cli()
        .or_else(|| standard().filter(|path| path.is_file()))
        .or_else(named_for_sdk)
        .or_else(|| in_older_folder().filter(|path| path.is_file()))
        .or_else(standard)
}

/// A leading `~` or `~name` becomes that home folder. No shell has done so for a path in a file or in quotes.
pub(crate) fn expand_home(path: &Path) -> PathBuf {
    let mut parts = path.components();
    let first = parts.next().and_then(|first| first.as_os_str().to_str());
    let home = match first.and_then(|first| first.strip_prefix('~')) {
        Some("") => env::home_dir(),
        Some(user) => home_of(user),
        None => None,
    };
    home.map_or_else(|| path.to_owned(), |home| home.join(parts.as_path()))
}

/// A full path as a `key_file` value that all of Oracle's tools read alike, if there is such a form.
pub(crate) fn portable_form(path: &Path) -> Option<String> {
    // Go cuts a value at `=`, the CLI trips over `%`, and on Windows Python reads the file in a code page.
    let is_risky = |c: char| "=%".contains(c) || (cfg!(windows) && !c.is_ascii());
    let below_home = env::home_dir().and_then(|home| path.strip_prefix(home).ok());
    let forms = [Some(path.to_owned()), below_home.map(|rest| Path::new("~").join(rest))];
    let mut texts = forms.into_iter().flatten().filter_map(|form| form.to_str().map(String::from));
    texts.find(|text| !text.contains(is_risky))
}

/// The profile that Oracle's CLI takes when none is named, if it has been told of one.
pub(crate) fn profile_of_cli() -> Option<String> {
    env::var("OCI_CLI_PROFILE").ok().or_else(|| {
        let defaults =
            named_by("OCI_CLI_RC_FILE").or(Some(standard_folder()?.join("oci_cli_rc")))?;
        ConfigFile::read(&defaults).ok()?.value("OCI_CLI_SETTINGS", "default_profile")
    })
}

pub(crate) fn standard_folder() -> Option<PathBuf> {
    Some(env::home_dir()?.join(".oci"))
}

fn standard() -> Option<PathBuf> {
    Some(standard_folder()?.join("config"))
}

fn in_older_folder() -> Option<PathBuf> {
    Some(env::home_dir()?.join(".oraclebmc").join("config"))
}

fn named_for_cli() -> Option<PathBuf> {
    named_by("OCI_CLI_CONFIG_FILE")
}

fn named_for_sdk() -> Option<PathBuf> {
    named_by("OCI_CONFIG_FILE")
}

fn named_by(variable: &str) -> Option<PathBuf> {
    env::var_os(variable).filter(|path| !path.is_empty()).map(|path| expand_home(path.as_ref()))
}

#[cfg(unix)]
fn home_of(user: &str) -> Option<PathBuf> {
    Some(nix::unistd::User::from_name(user).ok()??.dir)
}

/// Python takes every home folder to lie beside the user's own.
#[cfg(windows)]
fn home_of(user: &str) -> Option<PathBuf> {
    Some(env::home_dir()?.with_file_name(user))
}
