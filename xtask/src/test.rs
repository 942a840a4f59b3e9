//! `cargo xtask test`. Cargo is always given `--workspace`, so that every stage shares one build of each
//! dependency.

use std::{env, path::PathBuf};

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::{
    package::{Edition, linux, windows},
    tools::{self, apt, python},
};

const TEST_PACKAGES: &[&str] = &[
    "dbus",
    "dbus-x11",
    "dunst",
    "fonts-noto-cjk",
    "fonts-noto-core",
    "gnome-keyring",
    "oathtool",
    "openssl",
    "tinyproxy-bin",
    "webkit2gtk-driver | webkitgtk-webdriver",
    "xauth",
    "xdg-utils",
    "xdotool",
    "xvfb",
    "zbar-tools",
];

const PACKAGE_CHECK_PACKAGES: &[&str] = &[
    "appstream",
    "dbus",
    "debootstrap",
    "desktop-file-utils",
    "libxml2-utils",
    "lintian",
    "wine",
    "wine64",
    "xauth",
    "xdotool",
    "xvfb",
];

pub fn all(sh: &Shell) -> Result<()> {
    lint(sh)?;
    rust(sh)?;
    window(sh)
}

pub fn lint(sh: &Shell) -> Result<()> {
    tools::for_building(sh)?;
    let python_tools = python::install(sh)?;
    cmd!(sh, "cargo fmt --all --check").run()?;
    if sh.path_exists("tests/fuzz/Cargo.toml") {
        cmd!(sh, "cargo fmt --check --manifest-path tests/fuzz/Cargo.toml").run()?;
    }
    cmd!(sh, "cargo clippy --locked --workspace --all-targets -- -D warnings").run()?;
    tools::npm(sh).args(["run", "lint"]).run()?;
    tools::npm(sh).args(["run", "check"]).run()?;
    sh.cmd(python_tools.join("actionlint")).run()?;
    dependencies(sh, python_tools.join("cargo-deny"))
}

pub fn rust(sh: &Shell) -> Result<()> {
    build_for_tests(sh)?;
    Ok(cmd!(sh, "cargo test --locked --workspace --no-fail-fast").run()?)
}

pub fn window(sh: &Shell) -> Result<()> {
    build_for_tests(sh)?;
    Ok(tools::npm(sh).arg("test").run()?)
}

pub fn packages(sh: &Shell) -> Result<()> {
    apt::install(sh, PACKAGE_CHECK_PACKAGES)?;
    windows::cargo(sh, "clippy")?
        .args(["--locked", "--workspace", "--", "-D", "warnings"])
        .run()?;
    linux::package(sh)?;
    windows::package(sh)?;
    let earlier = Edition::earlier(sh)?;
    linux::wrap(sh, &earlier)?;
    windows::wrap(sh, &earlier)?;

    let mut checks = sh.read_dir("tests/packages")?;
    checks.retain(|file| file.to_string_lossy().ends_with(".check.js"));
    Ok(cmd!(sh, "node --test --test-concurrency=1 --test-reporter=spec {checks...}").run()?)
}

/// Installs what the tests call on, and builds the programs that they run from `target/debug`.
pub fn build_for_tests(sh: &Shell) -> Result<()> {
    install_tools(sh)?;
    Ok(cmd!(sh, "cargo build --locked --workspace --bin selfdesk --bin selfdesk-cli").run()?)
}

pub fn install_tools(sh: &Shell) -> Result<()> {
    tools::for_building(sh)?;
    apt::install(sh, TEST_PACKAGES)?;
    python::install(sh).map(drop)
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
