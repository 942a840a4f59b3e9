//! The dmg and the AppImage, made by Tauri's bundler. For the AppImage it downloads tools from GitHub.

use std::{
    env::consts::ARCH,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use xshell::{Cmd, Shell, cmd};

use super::{Edition, RELEASE_BUILD, SOURCES, VERSION, linux, workbench, write_licences};
use crate::tools::{self, apt};

const BUNDLER: &str = "@tauri-apps/cli@2.13.1";
const MAC_TARGETS: [&str; 2] = ["aarch64-apple-darwin", "x86_64-apple-darwin"];
const UNIVERSAL: &str = "universal-apple-darwin";

/// The bundler signs and notarises when the `APPLE_*` variables are set.
pub fn dmg(sh: &Shell) -> Result<()> {
    ensure!(cfg!(target_os = "macos"), "the dmg is built on macOS");
    tools::for_building(sh)?;
    for target in MAC_TARGETS {
        cmd!(sh, "rustup target add {target}").run()?;
        cmd!(sh, "cargo build {RELEASE_BUILD...} --target {target}").run()?;
    }
    let bench = workbench(sh, "macos")?;
    write_licences(sh, MAC_TARGETS[0], &bench.join("licences"))?;
    let release = sh.create_dir(format!("target/{UNIVERSAL}/release"))?;
    for (program, joined) in [
        ("selfdesk", release.join("selfdesk")),
        ("selfdesk-cli", bench.join(format!("selfdesk-cli-{UNIVERSAL}"))),
    ] {
        let halves = MAC_TARGETS.map(|target| format!("target/{target}/release/{program}"));
        cmd!(sh, "lipo -create -output {joined} {halves...}").run()?;
    }

    sh.remove_path(release.join("bundle"))?;
    bundler(sh, "macos/bundle.json").args(["--bundles", "dmg", "--target", UNIVERSAL]).run()?;
    let edition = Edition::current(sh)?;
    let dmg = made(sh, &release.join("bundle/dmg"), "dmg")?;
    sh.copy_file(dmg, edition.folder.join(format!("selfdesk-{VERSION}-universal.dmg")))?;
    edition.write_sums(sh)
}

pub fn appimage(sh: &Shell) -> Result<()> {
    linux::build(sh)?;
    apt::install(sh, &["file", "patchelf", "squashfs-tools", "xdg-utils"])?;
    let bench = workbench(sh, "appimage")?;
    write_licences(sh, &linux::target(), &bench.join("licences"))?;
    sh.remove_path("target/release/bundle")?;
    bundler(sh, "linux/appimage.json").args(["--bundles", "appimage"]).run()?;

    let edition = Edition::current(sh)?;
    let bundled = made(sh, Path::new("target/release/bundle/appimage"), "AppImage")?;
    let image = edition.folder.join(format!("selfdesk-{VERSION}-{ARCH}.AppImage"));
    repack_without_host_parts(sh, &bench, &bundled, &image)?;
    edition.write_sums(sh)
}

/// A bundled libwayland leaves the window blank on a newer Mesa, and a bundled xdg-open opens no browser
/// on a newer desktop. The bundler has no setting to leave them out.
fn repack_without_host_parts(sh: &Shell, bench: &Path, from: &Path, to: &Path) -> Result<()> {
    let _in_bench = sh.push_dir(bench);
    cmd!(sh, "{from} --appimage-extract").ignore_stdout().run()?;
    cmd!(sh, "find squashfs-root ( -name 'libwayland-*' -o -name xdg-open ) -print -delete")
        .run()?;
    cmd!(sh, "mksquashfs squashfs-root contents -root-owned -noappend -quiet").run()?;

    // An AppImage is a small program followed by a file system.
    let runtime_length = cmd!(sh, "{from} --appimage-offset").read()?.trim().parse()?;
    let mut image = sh.read_binary_file(from)?;
    image.truncate(runtime_length);
    image.extend(sh.read_binary_file("contents")?);
    sh.write_file(to, image)?;
    Ok(cmd!(sh, "chmod +x {to}").run()?)
}

fn bundler<'a>(sh: &'a Shell, settings: &str) -> Cmd<'a> {
    let settings = sh.current_dir().join(SOURCES).join(settings);
    cmd!(sh, "npx --yes {BUNDLER} bundle --ci --config {settings}")
}

fn made(sh: &Shell, folder: &Path, extension: &str) -> Result<PathBuf> {
    let mut files = sh.read_dir(folder)?.into_iter();
    files
        .find(|file| file.extension().is_some_and(|found| found == extension))
        .with_context(|| format!("the bundler left no {extension} in {}", folder.display()))
}
