//! Tauri's bundler, which makes the macOS app and the AppImage.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

use super::SOURCES;

const BUNDLER: &str = "@tauri-apps/cli@2.13.1";

pub fn command<'a>(sh: &'a Shell, settings: &str) -> Cmd<'a> {
    let settings = sh.current_dir().join(SOURCES).join(settings);
    cmd!(sh, "npx --yes {BUNDLER} bundle --ci --config {settings}")
}

pub fn made(sh: &Shell, folder: &Path, extension: &str) -> Result<PathBuf> {
    let mut files = sh.read_dir(folder)?.into_iter();
    files
        .find(|file| file.extension().is_some_and(|found| found == extension))
        .with_context(|| format!("the bundler left no {extension} in {}", folder.display()))
}
