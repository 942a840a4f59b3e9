//! `cargo xtask test packages`: builds the deb, the rpm and the MSI, and runs `tests/packages` on them.

use std::path::PathBuf;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::{
    package::{Edition, Profile, linux, windows},
    tools::{apt, network},
};

const PACKAGES: &[&str] = &[
    "appstream",
    "dbus",
    "debootstrap",
    "desktop-file-utils",
    "libxml2-utils",
    "lintian",
    "openssl",
    "wine",
    "wine64",
    "xauth",
    "xdotool",
    "xvfb",
];

const THROWAWAY_PASSWORD: &str = "throwaway";

/// `options` may hold `--debug`, and parts of the names of the checks to run.
pub fn run(sh: &Shell, options: &[&str]) -> Result<()> {
    let profile = if options.contains(&"--debug") { Profile::Debug } else { Profile::Release };
    let wanted: Vec<&str> = options.iter().copied().filter(|option| *option != "--debug").collect();
    let checks = checks_named(sh, &wanted)?;

    apt::install(sh, PACKAGES)?;
    network::install(sh)?;
    linux::package(sh, profile)?;
    windows::package(sh, profile)?;
    let earlier = Edition::earlier(sh, profile)?;
    linux::wrap(sh, &earlier)?;
    wrap_signed(sh, &earlier)?;

    let tests = cmd!(sh, "node --test --test-concurrency=1 --test-reporter=spec {checks...}");
    Ok(tests.env("SELFDESK_PROFILE", profile.folder()).run()?)
}

fn checks_named(sh: &Shell, wanted: &[&str]) -> Result<Vec<PathBuf>> {
    let mut checks = sh.read_dir("tests/packages")?;
    checks.retain(|file| {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        name.ends_with(".check.js")
            && (wanted.is_empty() || wanted.iter().any(|part| name.contains(part)))
    });
    ensure!(!checks.is_empty(), "no check in tests/packages matches {}", wanted.join(" or "));
    Ok(checks)
}

/// Makes the MSI as the release workflow does, with a certificate that nobody trusts.
fn wrap_signed(sh: &Shell, edition: &Edition) -> Result<()> {
    let folder = sh.create_dir("target/tmp/throwaway")?;
    let [key, certificate, both] =
        ["key.pem", "certificate.pem", "both.pfx"].map(|name| folder.join(name));
    cmd!(sh, "openssl req -x509 -newkey rsa:2048 -noenc -days 2 -keyout {key} -out {certificate}")
        .args(["-subj", "/CN=Throwaway", "-addext", "extendedKeyUsage=codeSigning"])
        .ignore_stderr()
        .run()?;
    cmd!(sh, "openssl pkcs12 -export -inkey {key} -in {certificate} -out {both}")
        .args(["-passout", &format!("pass:{THROWAWAY_PASSWORD}")])
        .run()?;

    let _for_this_msi = [
        sh.push_env("SELFDESK_SIGN_WITH", "src-tauri/packaging/windows/sign.sh"),
        sh.push_env("SELFDESK_CERTIFICATE", both),
        sh.push_env("SELFDESK_CERTIFICATE_PASSWORD", THROWAWAY_PASSWORD),
        sh.push_env("SELFDESK_TIMESTAMP_URL", ""),
    ];
    windows::wrap(sh, edition)
}
