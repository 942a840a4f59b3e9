//! `cargo xtask bench` and `cargo xtask screenshots`, which both run the real window.

use anyhow::{Context, Result};
use xshell::{Shell, cmd};

use crate::{package::Profile, test, tools::apt};

/// The programs are those of `cargo xtask package`, so neither command builds them a second time.
pub fn bench(sh: &Shell, runs: &str) -> Result<()> {
    let runs: std::num::NonZeroU32 =
        runs.parse().with_context(|| format!("{runs} is not a number of runs"))?;
    test::install_tools(sh)?;
    apt::install(sh, &["chromium", "time"])?;
    cmd!(sh, "cargo build --example=empty_window").args(Profile::Release.build_flags()).run()?;
    let release = sh.current_dir().join("target/release");
    for run in 1..=runs.get() {
        println!("\nRun {run} of {runs}\n");
        cmd!(sh, "node tests/bench/run.js").env("SELFDESK_BUILD", &release).quiet().run()?;
    }
    Ok(())
}

pub fn screenshots(sh: &Shell, options: &[&str]) -> Result<()> {
    test::build_for_tests(sh)?;
    Ok(cmd!(sh, "node tests/e2e/screenshots.js {options...}").run()?)
}
