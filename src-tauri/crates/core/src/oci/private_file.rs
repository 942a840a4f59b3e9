//! Files that only their owner can read, from their first byte, and that appear whole or not at all.

use std::{
    fs, io,
    path::{Path, PathBuf},
};

use tempfile::NamedTempFile;

#[cfg(windows)]
use super::windows::{create_for_owner, others_have_access};
use crate::{
    Result,
    files::{self, folder_of},
};

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// Fails if the file is there already.
pub fn create_private(path: &Path, bytes: &[u8]) -> Result<()> {
    let create = || {
        files::put_in_place(new_draft(path)?, bytes, path, |draft, path| {
            draft.persist_noclobber(path)
        })
    };
    create().map_err(|error| files::storage_failed(path, &error))
}

/// A symbolic link stays, and the file that it leads to is replaced.
pub fn replace_private(path: &Path, bytes: &[u8]) -> Result<()> {
    let replace = || {
        let target = behind_links(path)?;
        remove_drafts(&target);
        files::put_in_place(new_draft(&target)?, bytes, &target, |draft, path| draft.persist(path))
    };
    replace().map_err(|error| files::storage_failed(path, &error))
}

/// Oracle's CLI warns of such a key or config file. `false` for one that is not there.
pub fn is_readable_by_others(path: &Path) -> bool {
    others_have_access(path).unwrap_or(false)
}

fn new_draft(path: &Path) -> io::Result<NamedTempFile> {
    let folder = folder_of(path);
    let mut folders = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut folders, 0o700);
    folders.recursive(true).create(folder)?;
    tempfile::Builder::new().prefix(&draft_prefix(path)).make_in(folder, create_for_owner)
}

/// Removes the drafts of this file that a killed process left. An editor's own, such as `.config.swp`, stay.
pub fn remove_drafts(path: &Path) {
    files::remove_siblings(path, &draft_prefix(path));
}

fn draft_prefix(path: &Path) -> String {
    format!(".{}.selfdesk-", path.file_name().unwrap_or_default().to_string_lossy())
}

/// The end of the chain need not exist yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() {
            return Ok(path);
        }
        path = folder_of(&path).join(fs::read_link(&path)?);
    }
    Err(io::Error::other("too many symbolic links"))
}

#[cfg(unix)]
fn create_for_owner(path: &Path) -> io::Result<fs::File> {
    use std::os::unix::fs::OpenOptionsExt;
    fs::File::options().write(true).create_new(true).mode(0o600).open(path)
}

#[cfg(unix)]
fn others_have_access(path: &Path) -> io::Result<bool> {
    use std::os::unix::fs::PermissionsExt;
    Ok(fs::metadata(path)?.permissions().mode() & 0o077 != 0)
}
