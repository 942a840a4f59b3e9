//! The MSI. The same tools, MinGW and msitools, build it on Linux and on Windows.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use xshell::{Cmd, Shell, cmd};

use super::{Edition, RELEASE_BUILD, SOURCES, workbench, write_licences};
use crate::tools::{self, apt};

const TARGET: &str = "x86_64-pc-windows-gnu";

pub fn package(sh: &Shell) -> Result<()> {
    cargo(sh, "build")?.args(RELEASE_BUILD).run()?;
    wrap(sh, &Edition::current(sh)?)
}

/// A Cargo command for Windows, with its toolchain installed.
pub fn cargo<'a>(sh: &'a Shell, command: &str) -> Result<Cmd<'a>> {
    tools::node::install(sh)?;
    apt::install(sh, &["gcc-mingw-w64-x86-64"])?;
    let libraries =
        PathBuf::from(cmd!(sh, "rustc --print target-libdir --target {TARGET}").read()?);
    if libraries.exists() || cmd!(sh, "rustup target add {TARGET}").run().is_ok() {
        return Ok(cmd!(sh, "cargo {command} --target {TARGET}"));
    }
    // Debian's own Rust comes with the standard library's source, and can build it for Windows.
    apt::install(sh, &["cargo-web", "rust-web-clippy", "rust-web-src", "rustc-web"])
        .with_context(|| format!("rustup could not add the target {TARGET}"))?;
    let build = cmd!(sh, "/usr/bin/cargo {command} --target {TARGET} -Zbuild-std=std,panic_abort");
    let path = format!("/usr/bin:{}", sh.var("PATH")?);
    Ok(build.env("PATH", path).env("RUSTC", "/usr/bin/rustc").env("RUSTC_BOOTSTRAP", "1"))
}

/// Packs the programs that are already built.
pub fn wrap(sh: &Shell, edition: &Edition) -> Result<()> {
    apt::install(sh, &["msitools", "wixl"])?;
    let bench = workbench(sh, "windows")?;
    let built = Path::new("target").join(TARGET).join("release");
    for program in ["selfdesk.exe", "selfdesk-cli.exe"] {
        sh.copy_file(built.join(program), &bench)?;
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
