//! System packages on Debian and Ubuntu.

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

pub fn is_here(sh: &Shell) -> bool {
    sh.path_exists("/etc/debian_version")
}

/// A package whose name differs between releases is written `one | other`.
/// On other systems the packages are named, and the work goes on in the hope that they are there.
pub fn install(sh: &Shell, packages: &[&str]) -> Result<()> {
    if !is_here(sh) {
        eprintln!(
            "This needs your system's match for these Debian packages: {}",
            packages.join(", ")
        );
        return Ok(());
    }
    let missing: Vec<&str> = packages
        .iter()
        .copied()
        .filter(|package| !names(package).any(|name| is_installed(sh, name)))
        .collect();
    if missing.is_empty() {
        return Ok(());
    }
    // One unreachable source fails the update, though the others may hold all that is needed.
    if let Err(error) = apt_get(sh)?.arg("update").run() {
        eprintln!("Going on with the package lists at hand: {error}");
    }
    let offered = missing.iter().map(|package| {
        names(package)
            .find(|name| is_offered(sh, name))
            .with_context(|| format!("apt does not offer {package}"))
    });
    let offered = offered.collect::<Result<Vec<_>>>()?;
    Ok(apt_get(sh)?.args(["install", "--yes", "--no-install-recommends"]).args(offered).run()?)
}

fn names(package: &str) -> impl Iterator<Item = &str> {
    package.split('|').map(str::trim)
}

fn is_installed(sh: &Shell, name: &str) -> bool {
    let format = "--showformat=${db:Status-Status}\n";
    let statuses = cmd!(sh, "dpkg-query --show {format} {name}").ignore_stderr().read();
    statuses.is_ok_and(|statuses| statuses.lines().any(|status| status == "installed"))
}

fn is_offered(sh: &Shell, name: &str) -> bool {
    let record = cmd!(sh, "apt-cache show --no-all-versions {name}").ignore_stderr().read();
    record.is_ok_and(|record| record.contains("\nFilename: "))
}

fn apt_get(sh: &Shell) -> Result<Cmd<'_>> {
    let is_root = cmd!(sh, "id -u").read()? == "0";
    let command = if is_root { cmd!(sh, "env") } else { cmd!(sh, "sudo env") };
    // A freshly started machine is often busy with its own updates.
    Ok(command.args([
        "DEBIAN_FRONTEND=noninteractive",
        "apt-get",
        "-qq",
        "-oDPkg::Lock::Timeout=300",
    ]))
}
