//! The MSI, built on Linux with MinGW and msitools.

use std::path::Path;

use anyhow::{Result, ensure};
use xshell::{Cmd, Shell, cmd};

use super::{Edition, Profile, SOURCES, workbench, write_licences};
use crate::tools::{self, apt, rust};

pub const TARGET: &str = "x86_64-pc-windows-gnu";

pub fn package(sh: &Shell, profile: Profile) -> Result<()> {
    // On Windows, Tauri's build script compiles the icon with Microsoft's tools, which MinGW cannot link.
    ensure!(cfg!(target_os = "linux"), "the MSI is built on Linux, for which WSL will do");
    cargo(sh, "build")?.args(profile.build_flags()).run()?;
    wrap(sh, &Edition::current(sh, profile)?)
}

/// A Cargo command for Windows, with its toolchain installed.
pub fn cargo<'a>(sh: &'a Shell, command: &str) -> Result<Cmd<'a>> {
    tools::node::install(sh)?;
    apt::install(sh, &["gcc-mingw-w64-x86-64-win32"])?;
    if rust::add_target(sh, TARGET)? {
        return Ok(cmd!(sh, "cargo {command} --target {TARGET}"));
    }
    ensure!(
        sh.var("SELFDESK_USE_DEBIAN_RUST").is_ok_and(|switch| switch == "1"),
        "rustup could not add the target {TARGET}. With SELFDESK_USE_DEBIAN_RUST=1, Debian's \
         rustc-web builds the standard library instead, using unstable features"
    );
    apt::install(sh, &["cargo-web", "rust-web-src", "rustc-web"])?;
    let build = cmd!(sh, "/usr/bin/cargo {command} --target {TARGET} -Zbuild-std");
    let path = format!("/usr/bin:{}", sh.var("PATH")?);
    Ok(build.env("PATH", path).env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1"))
}

/// Packs the programs that are already built.
pub fn wrap(sh: &Shell, edition: &Edition) -> Result<()> {
    apt::install(sh, &["msitools", "osslsigncode", "wixl"])?;
    let bench = workbench(sh, "windows")?;
    let built = Path::new("target").join(TARGET).join(edition.profile.folder());
    for program in ["selfdesk.exe", "selfdesk-cli.exe"] {
        // This copies a release program, and makes a debug one small enough to pack.
        cmd!(sh, "x86_64-w64-mingw32-strip -o {bench}/{program} {built}/{program}")
            .quiet()
            .run()?;
        sign(sh, &bench.join(program))?;
    }
    sh.copy_file(built.join("WebView2Loader.dll"), &bench)?;
    sh.copy_file("icons/icon.ico", &bench)?;
    // wixl wants this ending, and Prettier takes it for JavaScript.
    sh.copy_file(format!("{SOURCES}/windows/selfdesk.wxs.xml"), bench.join("selfdesk.wxs"))?;
    write_licences(sh, TARGET, &bench)?;

    let version = edition.version;
    let msi = edition.folder.join(format!("selfdesk-{version}-x64.msi"));
    let additions = sh.read_file(format!("{SOURCES}/windows/additions.sql"))?;
    {
        let _in_bench = sh.push_dir(&bench);
        cmd!(sh, "wixl --arch x64 --define Version={version} --output {msi} selfdesk.wxs").run()?;
    }
    for statement in additions.lines().filter(|line| !line.is_empty() && !line.starts_with("--")) {
        cmd!(sh, "msibuild {msi} -q {statement}").quiet().run()?;
    }
    sign(sh, &msi)?;
    edition.write_sums(sh)
}

/// Signing keys live in all kinds of places, so the builder names a program that signs a file in place.
fn sign(sh: &Shell, file: &Path) -> Result<()> {
    if let Some(signer) = sh.var_os("SELFDESK_SIGN_WITH").filter(|signer| !signer.is_empty()) {
        cmd!(sh, "{signer} {file}").run()?;
    }
    Ok(())
}
