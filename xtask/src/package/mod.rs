//! `cargo xtask package`: builds the programs, and wraps them for a system.

pub mod bundles;
pub mod linux;
mod notices;
pub mod windows;

use std::{
    ffi::OsStr,
    path::{Path, PathBuf},
};

use anyhow::Result;
use sha2::{Digest, Sha256};
use xshell::Shell;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const SOURCES: &str = "src-tauri/packaging";
const SUMS: &str = "SHA256SUMS";

/// What `cargo build` is given for every package.
const RELEASE_BUILD: &[&str] =
    &["--release", "--locked", "--workspace", "--bin", "selfdesk", "--bin", "selfdesk-cli"];

/// The version that packages state, and where they are written.
pub struct Edition {
    version: &'static str,
    folder: PathBuf,
}

impl Edition {
    pub fn current(sh: &Shell) -> Result<Self> {
        Ok(Self { version: VERSION, folder: sh.create_dir("target/dist")? })
    }

    /// The same programs under a lower version, for the package checks to upgrade from.
    pub fn earlier(sh: &Shell) -> Result<Self> {
        Ok(Self { version: "0.0.1", folder: sh.create_dir("target/tmp/earlier")? })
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
