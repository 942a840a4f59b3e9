//! The dmg, for people, and the pkg, for companies. Both hold one app for Apple silicon and Intel.

use std::{
    env,
    path::{Path, PathBuf},
};

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use super::{
    APP_ID, Edition, Profile, SOURCES, VERSION, apple_signing::AppleSigning, bundler, workbench,
    write_licences,
};
use crate::tools;

const TARGETS: [&str; 2] = ["aarch64-apple-darwin", "x86_64-apple-darwin"];
const UNIVERSAL: &str = "universal-apple-darwin";

pub fn package(sh: &Shell) -> Result<()> {
    ensure!(cfg!(target_os = "macos"), "the dmg and the pkg are built on macOS");
    let signing = AppleSigning::from(env::vars())?;
    let bench = workbench(sh, "macos")?;
    let release = build(sh, &bench)?;

    let bundles = release.join("bundle");
    sh.remove_path(&bundles)?;
    let mut bundle = bundler::command(sh, "macos/bundle.json");
    for (name, _) in env::vars().filter(|(name, _)| name.starts_with("APPLE_")) {
        bundle = bundle.env_remove(name);
    }
    bundle.envs(signing.for_bundler()).args(["--bundles=app,dmg", "--target", UNIVERSAL]).run()?;

    let edition = Edition::current(sh, Profile::Release)?;
    let named = |ending| edition.folder.join(format!("selfdesk-{VERSION}-universal.{ending}"));
    sh.copy_file(bundler::made(sh, &bundles.join("dmg"), "dmg")?, named("dmg"))?;
    let app = bundler::made(sh, &bundles.join("macos"), "app")?;
    make_pkg(sh, &bench, &app, &signing, &named("pkg"))?;
    edition.write_sums(sh)
}

/// Gives the folder in which the bundler looks for the window.
fn build(sh: &Shell, bench: &Path) -> Result<PathBuf> {
    tools::for_building(sh)?;
    for target in TARGETS {
        cmd!(sh, "rustup target add {target}").run()?;
        cmd!(sh, "cargo build --target {target}").args(Profile::Release.build_flags()).run()?;
    }
    write_licences(sh, TARGETS[0], &bench.join("licences"))?;
    let release = sh.create_dir(format!("target/{UNIVERSAL}/release"))?;
    for (program, joined) in [
        ("selfdesk", release.join("selfdesk")),
        ("selfdesk-cli", bench.join(format!("selfdesk-cli-{UNIVERSAL}"))),
    ] {
        let halves = TARGETS.map(|target| format!("target/{target}/release/{program}"));
        cmd!(sh, "lipo -create -output {joined} {halves...}").run()?;
    }
    Ok(release)
}

fn make_pkg(
    sh: &Shell,
    bench: &Path,
    app: &Path,
    signing: &AppleSigning,
    pkg: &Path,
) -> Result<()> {
    let (root, component) = (bench.join("root"), bench.join("selfdesk.pkg"));
    // `ditto` keeps the signature whole.
    cmd!(sh, "ditto {app} {root}/Applications/Selfdesk.app").run()?;
    let agents = sh.create_dir(root.join("Library/LaunchAgents"))?;
    cmd!(sh, "install -m644 {SOURCES}/macos/{APP_ID}.plist {agents}").run()?;
    cmd!(
        sh,
        "pkgbuild --root {root} --install-location / --identifier {APP_ID} --version {VERSION}"
    )
    .args(["--component-plist", &format!("{SOURCES}/macos/components.plist")])
    .args(["--scripts", &format!("{SOURCES}/macos/scripts")])
    .arg(&component)
    .run()?;

    // Device management installs only a product archive, not a bare component.
    let sign = signing.installer_identity().into_iter().flat_map(|name| ["--sign", name]);
    cmd!(sh, "productbuild --package {component} {sign...} {pkg}").run()?;
    if let (Some(_), Some([id, password, team])) =
        (signing.installer_identity(), signing.notary_account())
    {
        cmd!(sh, "xcrun notarytool submit {pkg} --wait")
            .args(["--apple-id", id, "--password", password, "--team-id", team])
            .secret()
            .run()?;
        cmd!(sh, "xcrun stapler staple {pkg}").run()?;
    }
    Ok(())
}
