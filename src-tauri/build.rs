//! Builds the page before it is embedded, so that a plain `cargo build` or `cargo install` gives a whole program.

use std::{
    collections::BTreeMap,
    env, fs, io,
    path::{Path, PathBuf},
    process::Command,
};

const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

const INPUTS: &[&str] = &[
    "icons",
    "locales",
    "package-lock.json",
    "ui/index.html",
    "ui/src",
    "ui/svelte.config.js",
    "ui/vite.config.ts",
];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // Not `env!`: checkouts that share a target folder also share this program.
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("..");
    for input in INPUTS {
        println!("cargo::rerun-if-changed=../{input}");
    }
    if !has_packages(&root) {
        npm(&root, &["ci", "--omit=dev", "--no-audit", "--no-fund"]);
    }
    let page = format!("{}/page", env::var("OUT_DIR")?);
    npm(&root, &["run", "build", "--", "--emptyOutDir", "--outDir", &page]);
    publish(Path::new(&page), &root.join("ui/dist"))?;
    tauri_build::build();
    Ok(())
}

/// An older checkout's `node_modules` may lack a package that the page now needs.
fn has_packages(root: &Path) -> bool {
    let listing = Command::new(NPM).args(["ls", "--omit=dev"]).current_dir(root).output();
    listing.is_ok_and(|listing| listing.status.success())
}

fn npm(root: &Path, arguments: &[&str]) {
    match Command::new(NPM).args(arguments).current_dir(root).status() {
        Ok(status) => assert!(status.success(), "`npm {}` failed", arguments.join(" ")),
        Err(error) => {
            panic!("building Selfdesk needs Node.js 20.19, or 22.12 or later, with npm: {error}")
        }
    }
}

/// Every profile and target embeds the same folder. Rewriting an unchanged page would rebuild all the others.
fn publish(page: &Path, embedded: &Path) -> io::Result<()> {
    let files = files_in(page)?;
    if embedded.exists() {
        if files_in(embedded)? == files {
            return Ok(());
        }
        fs::remove_dir_all(embedded)?;
    }
    for (name, bytes) in files {
        let path = embedded.join(name);
        fs::create_dir_all(path.with_file_name(""))?;
        fs::write(path, bytes)?;
    }
    Ok(())
}

fn files_in(folder: &Path) -> io::Result<BTreeMap<PathBuf, Vec<u8>>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (name, path) = (PathBuf::from(entry.file_name()), entry.path());
        if path.is_dir() {
            files.extend(
                files_in(&path)?.into_iter().map(|(inner, bytes)| (name.join(inner), bytes)),
            );
        } else {
            files.insert(name, fs::read(path)?);
        }
    }
    Ok(files)
}
