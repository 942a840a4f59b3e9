//! `cargo xtask test lint`: the formatters, the linters and the checks of dependencies.

mod layers;

use std::{env, path::PathBuf};

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::tools::{self, python};

pub fn run(sh: &Shell) -> Result<()> {
    tools::for_building(sh)?;
    let python_tools = python::install(sh)?;
    cmd!(sh, "cargo fmt --all --check").run()?;
    cmd!(sh, "cargo fmt --check --manifest-path tests/fuzz/Cargo.toml").run()?;
    layers::check(sh)?;
    cmd!(sh, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    fuzz_targets(sh)?;
    tools::npm(sh).args(["run", "lint"]).run()?;
    tools::npm(sh).args(["run", "check"]).run()?;
    sh.cmd(python_tools.join("actionlint")).run()?;
    dependencies(sh, python_tools.join("cargo-deny"))
}

/// They are a workspace of their own. With our lock file they share its versions, and most of its build.
fn fuzz_targets(sh: &Shell) -> Result<()> {
    sh.copy_file("Cargo.lock", "tests/fuzz/Cargo.lock")?;
    let manifest = "--manifest-path=tests/fuzz/Cargo.toml";
    Ok(cmd!(sh, "cargo clippy {manifest} --no-default-features -- -D warnings").run()?)
}

fn dependencies(sh: &Shell, deny: PathBuf) -> Result<()> {
    cmd!(sh, "{deny} --locked check licenses bans sources").run()?;
    if sh.var("SELFDESK_FETCH_ADVISORIES").is_ok_and(|switch| switch == "1") {
        cmd!(sh, "{deny} --locked check advisories").run()?;
    } else if has_advisory_database(sh) {
        cmd!(sh, "{deny} --frozen check advisories").run()?;
    } else {
        eprintln!(
            "Skipped the security advisories: there is no copy of the RustSec database here. \
             SELFDESK_FETCH_ADVISORIES=1 fetches it."
        );
    }
    Ok(())
}

fn has_advisory_database(sh: &Shell) -> bool {
    let cargo_home = sh
        .var_os("CARGO_HOME")
        .map(PathBuf::from)
        .or_else(|| Some(env::home_dir()?.join(".cargo")));
    let copies = cargo_home.and_then(|home| sh.read_dir(home.join("advisory-dbs")).ok());
    copies.unwrap_or_default().iter().any(|copy| copy.join("crates").is_dir())
}
