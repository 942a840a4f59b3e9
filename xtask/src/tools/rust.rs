//! Rust's standard library for other systems.

use anyhow::Result;
use xshell::{Shell, cmd};

/// Whether the target is installed now.
pub fn add_target(sh: &Shell, target: &str) -> Result<bool> {
    let libraries = cmd!(sh, "rustc --print target-libdir --target {target}").read()?;
    Ok(sh.path_exists(libraries) || cmd!(sh, "rustup target add {target}").run().is_ok())
}
