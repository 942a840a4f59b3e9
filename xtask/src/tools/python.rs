//! The tools that come from PyPI, in a virtual environment of the project's own.

use std::path::PathBuf;

use anyhow::Result;
use xshell::{Shell, cmd};

const VENV: &str = "target/tools/venv";
const REQUIREMENTS: &str = "tests/requirements.txt";

/// Gives the folder that holds the tools.
pub fn install(sh: &Shell) -> Result<PathBuf> {
    let programs = sh.current_dir().join(VENV).join(if cfg!(windows) { "Scripts" } else { "bin" });
    let python = programs.join("python");
    // An environment stops working when the Python that made it is upgraded away.
    if cmd!(sh, "{python} -m pip --version").ignore_stderr().read().is_err() {
        super::apt::install(sh, &["python3-venv"])?;
        let system_python = if cfg!(windows) { "python" } else { "python3" };
        cmd!(sh, "{system_python} -m venv --clear {VENV}").run()?;
    }
    super::once_per_list(sh, REQUIREMENTS, &format!("{VENV}/installed.txt"), || {
        Ok(cmd!(sh, "{python} -m pip install --quiet --requirement {REQUIREMENTS}").run()?)
    })?;
    Ok(programs)
}
