//! Builds the page before it is embedded, so that a plain `cargo build` or `cargo install` gives a whole program.

use std::{path::Path, process::Command};

fn main() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for input in [
        "ui/src",
        "ui/index.html",
        "ui/svelte.config.js",
        "ui/vite.config.ts",
        "locales",
        "icons",
        "package-lock.json",
    ] {
        println!("cargo::rerun-if-changed=../{input}");
    }
    if !root.join("node_modules/vite").exists() {
        npm(&root, &["ci", "--omit=dev", "--no-audit", "--no-fund"]);
    }
    npm(&root, &["run", "build"]);
    tauri_build::build();
}

fn npm(root: &Path, arguments: &[&str]) {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    match Command::new(program).args(arguments).current_dir(root).status() {
        Ok(status) => assert!(status.success(), "`npm {}` failed", arguments.join(" ")),
        Err(error) => panic!("building Selfdesk needs Node.js 20.19 or later, with npm: {error}"),
    }
}
