//! Chromium, the engine of WebView2, and its driver.

use anyhow::Result;
use xshell::{Shell, cmd};

/// Ubuntu has no such packages. The tests then use a `chromedriver` on the path, or are skipped.
pub fn install(sh: &Shell) -> Result<()> {
    let system = sh.read_file("/etc/os-release").unwrap_or_default();
    let has_driver = cmd!(sh, "chromedriver --version").ignore_stderr().read().is_ok();
    if !has_driver && system.lines().any(|line| line == "ID=debian") {
        super::apt::install(sh, &["chromium", "chromium-driver"])?;
    }
    Ok(())
}
