//! `cargo xtask bench` and `cargo xtask screenshots`, which both run the real window.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::{test, tools::apt};

pub fn bench(sh: &Shell) -> Result<()> {
    test::install_tools(sh)?;
    apt::install(sh, &["chromium", "time"])?;
    let programs = ["--bin=selfdesk", "--bin=selfdesk-cli", "--example=empty_window"];
    cmd!(sh, "cargo build --release --locked --workspace {programs...}").run()?;
    let release = sh.current_dir().join("target/release");
    Ok(cmd!(sh, "node tests/bench/run.js").env("SELFDESK_BUILD", release).run()?)
}

pub fn screenshots(sh: &Shell, options: &[&str]) -> Result<()> {
    test::build_for_tests(sh)?;
    Ok(cmd!(sh, "node tests/e2e/screenshots.js {options...}").run()?)
}
