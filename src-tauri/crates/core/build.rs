//! Lists the folders of `locales/` for `text.rs`, so that adding a language is adding a folder.

use std::{env, fs, io, path::Path};

/// Only the page reads these.
const OF_THE_PAGE: [&str; 2] = ["screens.ftl", "window.ftl"];

fn main() -> io::Result<()> {
    let folder = |variable| env::var_os(variable).ok_or_else(|| io::Error::other(variable));
    let locales = Path::new(&folder("CARGO_MANIFEST_DIR")?).join("../../../locales");
    println!("cargo::rerun-if-changed=../../../locales");

    let mut languages = names_in(&locales)?;
    languages.retain(|language| locales.join(language).is_dir());
    languages.sort_by_key(|language| language != "en");
    let mut list = String::new();
    for language in languages {
        let mut files = names_in(&locales.join(&language))?;
        files.retain(|file| file.ends_with(".ftl") && !OF_THE_PAGE.contains(&file.as_str()));
        let included = |file: &String| {
            format!(
                r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../../locales/{language}/{file}")),"#
            )
        };
        list +=
            &format!("({language:?}, &[{}]),\n", files.iter().map(included).collect::<String>());
    }
    fs::write(Path::new(&folder("OUT_DIR")?).join("catalogues.rs"), format!("&[{list}]"))
}

fn names_in(folder: &Path) -> io::Result<Vec<String>> {
    let name =
        |entry: io::Result<fs::DirEntry>| Ok(entry?.file_name().to_string_lossy().into_owned());
    let mut names = fs::read_dir(folder)?.map(name).collect::<io::Result<Vec<_>>>()?;
    names.sort();
    Ok(names)
}
