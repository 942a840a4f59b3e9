//! The npm packages.

use anyhow::{Result, ensure};
use xshell::{Cmd, Shell, cmd};

pub fn npm(sh: &Shell) -> Cmd<'_> {
    sh.cmd(if cfg!(windows) { "npm.cmd" } else { "npm" })
}

pub fn install(sh: &Shell) -> Result<()> {
    ensure!(
        matches!(node_version(sh), Some((20, 19..) | (22, 12..) | (23.., _))),
        "Selfdesk needs Node.js 20.19, or 22.12 or later, with npm: see https://nodejs.org"
    );
    // Every `npm ci` empties the folder, so the smaller install that build.rs makes leaves no stamp.
    super::once_per_list(sh, "package-lock.json", "node_modules/.installed-lock", || {
        Ok(npm(sh).args(["ci", "--include=dev", "--no-audit", "--no-fund"]).run()?)
    })
}

fn node_version(sh: &Shell) -> Option<(u32, u32)> {
    let version = cmd!(sh, "node --version").read().ok()?;
    let mut numbers = version.trim_start_matches('v').split('.').map(str::parse);
    Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
}
