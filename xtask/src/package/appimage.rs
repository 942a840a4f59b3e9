//! The AppImage. Tauri's bundler downloads the tools for it from GitHub.

use std::{env::consts::ARCH, path::Path};

use anyhow::Result;
use xshell::{Shell, cmd};

use super::{Edition, Profile, VERSION, bundler, linux, workbench, write_licences};
use crate::tools::apt;

pub fn package(sh: &Shell) -> Result<()> {
    linux::build(sh, Profile::Release)?;
    apt::install(sh, &["file", "patchelf", "squashfs-tools", "xdg-utils"])?;
    let bench = workbench(sh, "appimage")?;
    write_licences(sh, &linux::target(), &bench.join("licences"))?;
    sh.remove_path("target/release/bundle")?;
    bundler::command(sh, "linux/appimage.json").args(["--bundles", "appimage"]).run()?;

    let edition = Edition::current(sh, Profile::Release)?;
    let bundled = bundler::made(sh, Path::new("target/release/bundle/appimage"), "AppImage")?;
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
