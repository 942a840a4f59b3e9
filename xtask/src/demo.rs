//! `cargo xtask demo`.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::tools;

pub fn open(sh: &Shell, persona: &str) -> Result<()> {
    if has_display(sh) {
        tools::for_building(sh)?;
        cmd!(sh, "cargo build --locked --workspace --bin selfdesk").run()?;
        let window = sh.current_dir().join("target/debug/selfdesk");
        cmd!(sh, "{window} --demo={persona}").run()?;
    } else {
        eprintln!("There is no display, so the account is shown here.");
        cmd!(sh, "cargo build --locked --workspace --bin selfdesk-cli").run()?;
        cmd!(sh, "target/debug/selfdesk-cli --demo={persona} status").run()?;
    }
    Ok(())
}

fn has_display(sh: &Shell) -> bool {
    let is_set = |name: &&str| sh.var_os(name).is_some_and(|value| !value.is_empty());
    cfg!(any(windows, target_os = "macos")) || ["DISPLAY", "WAYLAND_DISPLAY"].iter().any(is_set)
}
