//! Installs what is missing, and nothing that is already there.

pub mod apt;
pub mod chromium;
pub mod network;
pub mod node;
pub mod python;
pub mod rust;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

pub use node::npm;

const BUILD_PACKAGES: &[&str] = &[
    "build-essential",
    "libayatana-appindicator3-dev",
    "librsvg2-dev",
    "libwebkit2gtk-4.1-dev",
    "libxdo-dev",
    "pkg-config | pkgconf",
];

const BUILD_PACKAGES_ELSEWHERE: &str = "\
the window needs WebKitGTK 4.1 and its headers. Install them, then try again:
  Fedora:    sudo dnf install gcc webkit2gtk4.1-devel dbus-devel libayatana-appindicator-gtk3
  openSUSE:  sudo zypper install gcc 'pkgconfig(webkit2gtk-4.1)' 'pkgconfig(dbus-1)'
  Arch:      sudo pacman -S --needed base-devel webkit2gtk-4.1 libayatana-appindicator";

/// All that the window needs to build. On Windows and macOS, Rust's own prerequisites and Node are enough.
pub fn for_building(sh: &Shell) -> Result<()> {
    if apt::is_here(sh) {
        apt::install(sh, BUILD_PACKAGES)?;
    } else if cfg!(target_os = "linux") {
        let found = cmd!(sh, "pkg-config --exists webkit2gtk-4.1 dbus-1").quiet().run();
        ensure!(found.is_ok(), BUILD_PACKAGES_ELSEWHERE);
    }
    node::install(sh)
}

/// Runs `install` unless `stamp` shows that it has succeeded for this very content of `list`.
fn once_per_list(
    sh: &Shell,
    list: &str,
    stamp: &str,
    install: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let wanted = sh.read_file(list)?;
    if !sh.read_file(stamp).is_ok_and(|installed| installed == wanted) {
        install()?;
        sh.write_file(stamp, wanted)?;
    }
    Ok(())
}
