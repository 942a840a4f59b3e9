//! The third-party notices: every crate and npm package built into the programs, with its licence text.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
};

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use xshell::{Shell, cmd};

use super::SOURCES;

const PREAMBLE: &str = "\
Third-party notices

Selfdesk is built with the software below, unchanged. Each name and version leads to its source:
crates are on crates.io, and npm packages on npmjs.com.
";

/// The names of the software under each licence text, so that a shared text is printed once.
type Notices = BTreeMap<String, BTreeSet<String>>;

pub fn for_target(sh: &Shell, target: &str) -> Result<String> {
    let mut notices = Notices::new();
    add_crates(sh, target, &mut notices)?;
    add_page(sh, &mut notices)?;
    let standard_library = standard_text(sh, "MIT", "The Rust Project Contributors")?;
    add(&mut notices, "The Rust standard library (MIT OR Apache-2.0)", &standard_library);
    if target.contains("windows") {
        let loader = standard_text(sh, "WebView2", "Microsoft Corporation")?;
        add(&mut notices, "WebView2Loader.dll, from the Microsoft Edge WebView2 SDK", &loader);
    }

    let mut sections: Vec<String> = notices
        .into_iter()
        .map(|(text, names)| format!("{}\n\n{text}\n", Vec::from_iter(names).join("\n")))
        .collect();
    sections.sort();
    sections.insert(0, PREAMBLE.to_owned());
    Ok(sections.join(&format!("\n{}\n", "=".repeat(80))))
}

fn add(notices: &mut Notices, name: &str, text: &str) {
    notices.entry(text.trim().replace("\r\n", "\n")).or_default().insert(name.to_owned());
}

fn add_crates(sh: &Shell, target: &str, notices: &mut Notices) -> Result<()> {
    // Only `cargo tree` leaves out what serves the build alone; only `cargo metadata` says where a crate is.
    let scope = ["--edges=normal,no-proc-macro", "--package=selfdesk", "--package=selfdesk-cli"];
    let tree = cmd!(sh, "cargo tree --locked --prefix=none --target {target} {scope...}").read()?;
    let linked: BTreeSet<&str> = tree.lines().collect();
    let metadata =
        cmd!(sh, "cargo metadata --locked --format-version=1 --filter-platform {target}");
    let metadata: Value = serde_json::from_str(&metadata.read()?)?;

    for package in items(&metadata["packages"]).filter(|package| !package["source"].is_null()) {
        let (name, licence) = (text(&package["name"]), text(&package["license"]));
        let release = format!("{name} v{}", text(&package["version"]));
        if !linked.contains(release.as_str()) {
            continue;
        }
        let manifest = Path::new(text(&package["manifest_path"]));
        if name == "rquickjs-sys" {
            let engine = sh.read_file(manifest.with_file_name("quickjs/LICENSE"))?;
            add(notices, &format!("QuickJS, in crate {release} (MIT)"), &engine);
        }
        let mut texts = licence_files(sh, manifest)?;
        if texts.is_empty() {
            let mut holders = Vec::from_iter(items(&package["authors"]).map(text)).join(", ");
            if holders.is_empty() {
                holders = format!("The {name} contributors");
            }
            texts.push(standard_text(sh, licence, &holders).context(release.clone())?);
        }
        for text in texts {
            add(notices, &format!("crate {release} ({licence})"), &text);
        }
    }
    Ok(())
}

fn licence_files(sh: &Shell, manifest: &Path) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    for path in sh.read_dir(manifest.with_file_name(""))? {
        let name = path.file_name().unwrap_or_default().to_string_lossy().to_uppercase();
        let starts = ["COPYING", "COPYRIGHT", "LICENCE", "LICENSE", "NOTICE", "UNLICENSE"];
        if path.is_file() && starts.iter().any(|start| name.starts_with(start)) {
            texts.push(String::from_utf8_lossy(&sh.read_binary_file(path)?).into_owned());
        }
    }
    Ok(texts)
}

/// Vite knows which packages end up in the page.
fn add_page(sh: &Shell, notices: &mut Notices) -> Result<()> {
    let bundled: Value =
        serde_json::from_str(&cmd!(sh, "node {SOURCES}/page-licences.js").read()?)?;
    for package in items(&bundled) {
        let (name, licence) = (text(&package["name"]), text(&package["identifier"]));
        let release = format!("{name} v{}", text(&package["version"]));
        let text = match package["text"].as_str() {
            Some(own) => own.to_owned(),
            None => standard_text(sh, licence, &format!("The {name} contributors"))
                .context(release.clone())?,
        };
        let name = format!("npm package {release} ({licence})");
        add(notices, name.trim_end_matches(" ()"), &text);
    }
    Ok(())
}

/// For software that names a licence and ships no text: the first of its choices that we have a text for.
fn standard_text(sh: &Shell, licence: &str, holders: &str) -> Result<String> {
    ensure!(!licence.contains(" AND "), "it ships no text for its licences, {licence}");
    let template = licence.split(['/', ' ', '(', ')']).find_map(|choice| match choice {
        "Apache-2.0" => sh.read_file("LICENSE-APACHE").ok(),
        "MIT" => sh.read_file("LICENSE-MIT").ok(),
        other => sh.read_file(format!("{SOURCES}/licences/{other}.txt")).ok(),
    });
    let template =
        template.with_context(|| format!("add the text of {licence} to {SOURCES}/licences"))?;
    Ok(template.replace("The Selfdesk contributors", holders).replace("@HOLDERS@", holders))
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}
