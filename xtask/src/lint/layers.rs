//! Checks core against the table in the architecture page: a module may use only those above it there.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::Shell;

const PAGE: &str = "docs/architecture.md";
const CORE: &str = "src-tauri/crates/core/src";

pub fn check(sh: &Shell) -> Result<()> {
    let order = documented_order(&sh.read_file(PAGE)?);
    let root = sh.current_dir().join(CORE);
    let mut faults = Vec::new();
    for file in rust_files(sh, &root)? {
        let relative = file.strip_prefix(&root)?.with_extension("");
        let mut path: Vec<_> = relative.iter().map(|part| part.to_string_lossy()).collect();
        path.retain(|part| part != "mod");
        let module = path.first().context("a file without a name")?.as_ref();
        if module == "lib" {
            continue;
        }
        let Some(place) = order.iter().position(|listed| listed == module) else {
            faults.push(format!("`{module}` is not in the table"));
            continue;
        };
        for used in names_from_root(&sh.read_file(&file)?, path.len()) {
            if order[place + 1..].contains(&used) {
                faults.push(format!("{}.rs uses `{used}`, a later layer", relative.display()));
            }
        }
    }
    faults.dedup();
    ensure!(faults.is_empty(), "core's layers differ from {PAGE}:\n  {}", faults.join("\n  "));
    Ok(())
}

/// The names in the first column of the table under "Core".
fn documented_order(page: &str) -> Vec<String> {
    let section =
        page.split("\n## ").find(|section| section.starts_with("Core")).unwrap_or_default();
    let first_cells = section.lines().filter_map(|line| line.strip_prefix('|')?.split('|').next());
    first_cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).map(String::from).collect()
}

fn rust_files(sh: &Shell, folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in sh.read_dir(folder)? {
        if path.is_dir() {
            files.extend(rust_files(sh, &path)?);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
    Ok(files)
}

/// The first name of each path that starts at the crate's root, in a module that lies `depth` below it.
fn names_from_root(source: &str, depth: usize) -> Vec<String> {
    let code: String = source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
    let mut names = Vec::new();
    for root in ["crate::".to_owned(), "super::".repeat(depth)] {
        for rest in code.split(&root).skip(1) {
            names.extend(first_names(rest));
        }
    }
    names
}

/// `a` for `a::b`, and `a` and `c` for `{a::{b}, c}`.
fn first_names(paths: &str) -> Vec<String> {
    let first = |path: &str| -> String {
        path.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect()
    };
    let Some(group) = paths.strip_prefix('{') else { return vec![first(paths)] };
    let (mut names, mut nesting) = (vec![first(group)], 0);
    for (index, character) in group.char_indices() {
        match character {
            '{' => nesting += 1,
            '}' if nesting == 0 => break,
            '}' => nesting -= 1,
            ',' if nesting == 0 => names.push(first(&group[index + 1..])),
            _ => {}
        }
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_naming_another_module_is_found() {
        let source = "use crate::{a::{x, y},\n b};\n// crate::no\nlet c = crate::c::f(super::super::d::X, super::e);";
        assert_eq!(names_from_root(source, 2), ["a", "b", "c", "d"]);
    }

    #[test]
    fn the_order_is_the_tables() {
        let page = "# A\n| `no` | x |\n## Core\n| Module | Job |\n| `a`, `b` | uses `z` |\n| `c` | x |\n## Next\n| `no` |";
        assert_eq!(documented_order(page), ["a", "b", "c"]);
    }
}
