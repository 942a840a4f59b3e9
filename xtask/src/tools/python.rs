//! The tools that come from PyPI, in a virtual environment of the project's own.

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Shell, cmd};

/// Gives the folder that holds the tools.
pub fn install(sh: &Shell) -> Result<PathBuf> {
    install_into(sh, "target/tools/venv", "tests/requirements.txt")
}

/// Oracle's `oci` program, in an environment of its own.
pub fn install_oci_cli(sh: &Shell) -> Result<()> {
    install_into(sh, "target/tools/oci-cli", "tests/requirements-oci-cli.txt").map(drop)
}

fn install_into(sh: &Shell, venv: &str, requirements: &str) -> Result<PathBuf> {
    let programs = sh.current_dir().join(venv).join(if cfg!(windows) { "Scripts" } else { "bin" });
    let python = programs.join("python");
    // An environment stops working when the Python that made it is upgraded away.
    if cmd!(sh, "{python} -m pip --version").ignore_stderr().read().is_err() {
        super::apt::install(sh, &["python3-venv"])?;
        let system_python = if cfg!(windows) { "python" } else { "python3" };
        cmd!(sh, "{system_python} -m venv --clear {venv}").run()?;
    }
    super::once_per_list(sh, requirements, &format!("{venv}/installed.txt"), || {
        Ok(cmd!(sh, "{python} -m pip install --quiet --no-compile --requirement {requirements}")
            .run()?)
    })?;
    Ok(programs)
}
