//! The deb and the rpm. Each format's own tools read the programs to find their dependencies.

use std::{env::consts::ARCH, path::Path};

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use super::{APP_ID, Edition, Profile, SOURCES, workbench, write_licences};
use crate::tools::{self, apt};

const AUTOSTART: &str = "/etc/xdg/autostart/app.selfdesk.Selfdesk.desktop";
const ICON_SIZES: [u32; 6] = [32, 48, 64, 128, 256, 512];

pub fn package(sh: &Shell, profile: Profile) -> Result<()> {
    build(sh, profile)?;
    wrap(sh, &Edition::current(sh, profile)?)
}

pub(super) fn build(sh: &Shell, profile: Profile) -> Result<()> {
    ensure!(cfg!(target_os = "linux"), "Linux packages are built on Linux");
    tools::for_building(sh)?;
    Ok(cmd!(sh, "cargo build").args(profile.build_flags()).run()?)
}

pub(super) fn target() -> String {
    format!("{ARCH}-unknown-linux-gnu")
}

/// Packs the programs that are already built.
pub fn wrap(sh: &Shell, edition: &Edition) -> Result<()> {
    apt::install(sh, &["dpkg-dev", "help2man", "rpm"])?;
    let bench = workbench(sh, "linux")?;
    let root = bench.join("root");
    lay_out(sh, &root, edition)?;
    let deb_root = bench.join("debian/selfdesk");
    sh.create_dir(bench.join("debian"))?;
    cmd!(sh, "cp -a {root} {deb_root}").quiet().run()?;
    deb(sh, &bench, edition)?;
    rpm(sh, &bench, edition)?;
    edition.write_sums(sh)
}

/// The files that both formats hold.
fn lay_out(sh: &Shell, root: &Path, edition: &Edition) -> Result<()> {
    let share = root.join("usr/share");
    let put = |from: &str, to: &str| cmd!(sh, "install -D -m644 {from} {share}/{to}").quiet().run();
    let built = Path::new("target").join(edition.profile.folder());
    let (window, cli) = (built.join("selfdesk"), built.join("selfdesk-cli"));
    cmd!(sh, "install -D --strip -t {root}/usr/bin {window} {cli}").quiet().run()?;
    cmd!(sh, "install -D -m644 {SOURCES}/linux/autostart.desktop {root}{AUTOSTART}")
        .quiet()
        .run()?;

    put(&format!("{SOURCES}/linux/{APP_ID}.desktop"), &format!("applications/{APP_ID}.desktop"))?;
    let metainfo = format!("{APP_ID}.metainfo.xml");
    sh.write_file(share.join("metainfo").join(&metainfo), filled(sh, &metainfo, edition)?)?;
    put("icons/icon.svg", "icons/hicolor/scalable/apps/selfdesk.svg")?;
    for size in ICON_SIZES.map(|side| format!("{side}x{side}")) {
        put(&format!("icons/{size}.png"), &format!("icons/hicolor/{size}/apps/selfdesk.png"))?;
    }

    for (shell, path) in [
        ("bash", "bash-completion/completions/selfdesk-cli"),
        ("fish", "fish/vendor_completions.d/selfdesk-cli.fish"),
        ("zsh", "zsh/vendor-completions/_selfdesk-cli"),
    ] {
        sh.write_file(share.join(path), cmd!(sh, "{cli} completions {shell}").read()? + "\n")?;
    }
    let manual = sh.create_dir(share.join("man/man1"))?;
    cmd!(sh, "{cli} man-pages {manual}").quiet().run()?;
    let page = cmd!(sh, "help2man --no-info --include {SOURCES}/linux/selfdesk.h2m {window}");
    sh.write_file(manual.join("selfdesk.1"), page.read()? + "\n")?;
    cmd!(sh, "gzip -9nr {manual}").quiet().run()?;

    put(&format!("{SOURCES}/policy/policy.toml"), "doc/selfdesk/examples/policy.toml")?;
    write_licences(sh, &target(), &share.join("doc/selfdesk"))?;
    plain_modes(sh, root)
}

fn deb(sh: &Shell, bench: &Path, edition: &Edition) -> Result<()> {
    let root = bench.join("debian/selfdesk");
    let documents = root.join("usr/share/doc/selfdesk");
    for name in ["changelog", "control"] {
        sh.write_file(bench.join("debian").join(name), filled(sh, name, edition)?)?;
    }
    sh.copy_file(format!("{SOURCES}/linux/copyright"), &documents)?;
    sh.copy_file(bench.join("debian/changelog"), &documents)?;
    cmd!(sh, "gzip -9n {documents}/changelog").quiet().run()?;

    let _in_bench = sh.push_dir(bench);
    let programs = sh.read_dir(root.join("usr/bin"))?;
    sh.write_file(root.join("DEBIAN/conffiles"), format!("{AUTOSTART}\n"))?;
    cmd!(sh, "dpkg-shlibdeps --warnings=0 {programs...}").quiet().run()?;
    cmd!(sh, "dpkg-gencontrol -P{root}").quiet().run()?;
    plain_modes(sh, &root)?;
    let (folder, level) = (&edition.folder, edition.compression().to_string());
    Ok(cmd!(sh, "dpkg-deb --root-owner-group -Zxz -z{level} --build {root} {folder}").run()?)
}

fn rpm(sh: &Shell, bench: &Path, edition: &Edition) -> Result<()> {
    let spec = bench.join("selfdesk.spec");
    sh.write_file(&spec, filled(sh, "selfdesk.spec", edition)?)?;
    let places = [("_topdir", bench), ("_dbpath", bench), ("_rpmdir", &edition.folder)]
        .map(|(name, path)| format!("--define={name} {}", path.display()));
    let flat_name = "--define=_build_name_fmt %%{NAME}-%%{VERSION}-%%{RELEASE}.%%{ARCH}.rpm";
    Ok(cmd!(sh, "rpmbuild -bb --quiet {places...} {flat_name} {spec}").run()?)
}

/// The builder's umask must not reach the package.
fn plain_modes(sh: &Shell, folder: &Path) -> Result<()> {
    Ok(cmd!(sh, "chmod -R u=rwX,go=rX {folder}").quiet().run()?)
}

fn filled(sh: &Shell, template: &str, edition: &Edition) -> Result<String> {
    // Both formats require an address. The project has none, so whoever publishes a package gives theirs.
    let maintainer = sh.var("SELFDESK_MAINTAINER").ok().filter(|given| !given.is_empty());
    let maintainer =
        maintainer.as_deref().unwrap_or("Selfdesk contributors <nobody@selfdesk.invalid>");
    Ok(sh
        .read_file(format!("{SOURCES}/linux/{template}"))?
        .replace("@VERSION@", edition.version)
        .replace("@COMPRESSION@", &edition.compression().to_string())
        .replace("@MAINTAINER@", maintainer)
        .replace("@DAY@", &cmd!(sh, "date --utc --iso-8601").read()?)
        .replace("@MOMENT@", &cmd!(sh, "date --utc --rfc-email").read()?))
}
