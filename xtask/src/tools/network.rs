//! The proxies and servers that the network tests start.

use anyhow::Result;
use xshell::Shell;

const PACKAGES: &[&str] = &["tinyproxy-bin"];

pub fn install(sh: &Shell) -> Result<()> {
    super::apt::install(sh, PACKAGES)
}
