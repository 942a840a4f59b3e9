//! `cargo xtask test`. Cargo is always given `--workspace`, so that every stage shares one build of each
//! dependency.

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
    crate::lint::run(sh)?;
    rust(sh)?;
    window(sh)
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
    tools::network::install(sh)?;
    python::install(sh).map(drop)
}
