//! `cargo xtask package`: builds the programs, and wraps them for a system.

pub mod appimage;
mod apple_signing;
mod bundler;
pub mod linux;
pub mod macos;
mod notices;
pub mod windows;

use std::{
    ffi::OsStr,
    path::{Path, PathBuf},
};

use anyhow::Result;
use sha2::{Digest, Sha256};
use xshell::Shell;

const APP_ID: &str = "app.selfdesk.Selfdesk";
const VERSION: &str = env!("CARGO_PKG_VERSION");
const SOURCES: &str = "src-tauri/packaging";
const SUMS: &str = "SHA256SUMS";

/// Packages of debug programs are quick to make, and serve only for work on the package checks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Profile {
    Release,
    Debug,
}

impl Profile {
    pub fn folder(self) -> &'static str {
        match self {
            Self::Release => "release",
            Self::Debug => "debug",
        }
    }

    /// What `cargo build` is given for every package, and for the benchmark.
    pub fn build_flags(self) -> Vec<&'static str> {
        let mut flags = vec!["--locked", "--workspace", "--bin=selfdesk", "--bin=selfdesk-cli"];
        if self == Self::Release {
            // With the tests, building the benchmark's example would change features and so build all again.
            flags.extend(["--release", "--exclude=selfdesk-tests"]);
        }
        flags
    }
}

/// The version that packages state, the programs that they hold, and where they are written.
pub struct Edition {
    version: &'static str,
    profile: Profile,
    folder: PathBuf,
}

impl Edition {
    pub fn current(sh: &Shell, profile: Profile) -> Result<Self> {
        let folder = match profile {
            Profile::Release => "target/dist",
            Profile::Debug => "target/tmp/debug-dist",
        };
        Ok(Self { version: VERSION, profile, folder: sh.create_dir(folder)? })
    }

    /// The same programs under a lower version, for the package checks to upgrade from.
    pub fn earlier(sh: &Shell, profile: Profile) -> Result<Self> {
        Ok(Self { version: "0.0.1", profile, folder: sh.create_dir("target/tmp/earlier")? })
    }

    /// The xz level. Only what is published is worth the time of 9, at which xz finds what the two programs share.
    fn compression(&self) -> u8 {
        if self.profile == Profile::Release && self.version == VERSION { 9 } else { 0 }
    }

    /// Lists every package in the folder, in the form that `sha256sum --check` reads.
    fn write_sums(&self, sh: &Shell) -> Result<()> {
        let mut sums = String::new();
        for path in sh.read_dir(&self.folder)? {
            if let Some(name) =
                path.file_name().and_then(OsStr::to_str).filter(|name| *name != SUMS)
            {
                let bytes = sh.read_binary_file(&path)?;
                sums += &format!("{:x}  {name}\n", Sha256::digest(&bytes));
                println!("{} ({:.1} MiB)", path.display(), bytes.len() as f64 / 1_048_576.0);
            }
        }
        Ok(sh.write_file(self.folder.join(SUMS), sums)?)
    }
}

/// An empty folder to put a package together in.
fn workbench(sh: &Shell, name: &str) -> Result<PathBuf> {
    let folder = Path::new("target/tmp/package").join(name);
    sh.remove_path(&folder)?;
    Ok(sh.create_dir(folder)?)
}

/// Writes Selfdesk's licences and those of all that is built into it for `target`.
fn write_licences(sh: &Shell, target: &str, folder: &Path) -> Result<()> {
    sh.write_file(folder.join("THIRD-PARTY-NOTICES.txt"), notices::for_target(sh, target)?)?;
    for licence in ["LICENSE-APACHE", "LICENSE-MIT"] {
        sh.copy_file(licence, folder.join(format!("{licence}.txt")))?;
    }
    Ok(())
}
