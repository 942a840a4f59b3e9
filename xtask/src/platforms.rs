//! `cargo xtask test platforms`: Clippy on the code for Windows and macOS, from Linux.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::{
    package::windows,
    tools::{self, rust},
};

const MACOS: &str = "aarch64-apple-darwin";
const CLIPPY: &[&str] = &["--locked", "--workspace", "--exclude=xtask", "--", "--deny", "warnings"];

pub fn run(sh: &Shell) -> Result<()> {
    if !cfg!(target_os = "linux") {
        println!("Skipped Clippy for other systems: it runs on Linux.");
        return Ok(());
    }
    tools::for_building(sh)?;
    if can_check(sh, windows::TARGET)? {
        windows::cargo(sh, "clippy")?.args(CLIPPY).run()?;
    }
    if can_check(sh, MACOS)? {
        // There is no Apple compiler here, and Clippy links nothing. DOCS_RS stops the build scripts that compile
        // Objective-C, and the setting stands in for ring's.
        let no_ring = format!("--config=target.{MACOS}.{}.rustc-link-lib=[]", ring_library(sh)?);
        cmd!(sh, "cargo clippy --target {MACOS} {no_ring} {CLIPPY...}")
            .env("DOCS_RS", "1")
            .run()?;
    }
    Ok(())
}

fn can_check(sh: &Shell, target: &str) -> Result<bool> {
    let is_there = rust::add_target(sh, target)?;
    if !is_there {
        println!("Skipped Clippy for {target}: rustup could not add that target.");
    }
    Ok(is_there)
}

/// The name in ring's `links`, which holds its version.
fn ring_library(sh: &Shell) -> Result<String> {
    let id = cmd!(sh, "cargo pkgid --locked ring").read()?;
    let (_, version) = id.rsplit_once('@').context("cargo gave no version for ring")?;
    Ok(format!("ring_core_{}_", version.replace('.', "_")))
}
