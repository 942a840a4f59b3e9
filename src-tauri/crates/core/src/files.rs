//! Reads files as people save them, and writes files so that a crash leaves the old or the new.

mod in_use;

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::Path,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use sha2::{Digest, Sha256};
use tempfile::{NamedTempFile, PathPersistError, TempPath};

use crate::{Error, ErrorCode, Result, json};

/// Parsed TOML takes hundreds of times the room of its text.
const MAX_TOML_BYTES: usize = 256 * 1024;

/// The file's bytes, or `None` when there is no such file.
pub fn read_bytes(path: &Path) -> Result<Option<Vec<u8>>> {
    let unreadable = |error: io::Error| {
        ErrorCode::FileUnreadable.because(format!("{}: {error}", path.display()))
    };
    let file = match File::open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        opened => opened.map_err(unreadable)?,
    };
    let mut bytes = Vec::new();
    file.take(json::MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    json::within_limits(bytes.len(), 0).map_err(|error| in_file(path, error))?;
    Ok(Some(bytes))
}

/// The file's text, or `None` when there is no such file.
pub fn read_text(path: &Path) -> Result<Option<String>> {
    read_bytes(path)?.map(|bytes| decode(&bytes).map_err(|error| in_file(path, error))).transpose()
}

/// As [`read_text`], for a TOML file.
pub fn read_toml_text(path: &Path) -> Result<Option<String>> {
    let text = read_text(path)?;
    if text.as_ref().is_some_and(|text| text.len() > MAX_TOML_BYTES) {
        let limit = format!("more than {} KiB", MAX_TOML_BYTES >> 10);
        return Err(in_file(path, ErrorCode::TooLarge.because(limit)));
    }
    Ok(text)
}

/// A name that stands for `identity` and is safe in any file system. Stored sessions are found by it.
pub(crate) fn name_for(identity: &str) -> String {
    Sha256::digest(identity)[..16].iter().map(|byte| format!("{byte:02x}")).collect()
}

pub fn missing(path: &Path) -> Error {
    ErrorCode::FileUnreadable.because(format!("{}: no such file", path.display()))
}

/// Puts the file's name before an error's detail.
pub fn in_file(path: &Path, error: Error) -> Error {
    let place = path.display();
    let detail = error
        .detail
        .as_ref()
        .map_or_else(|| place.to_string(), |detail| format!("{place}: {detail}"));
    error.with_detail(detail)
}

/// Decodes UTF-8 or UTF-16 and evens out line ends. A legacy code page is refused, as it could be any of several.
pub fn decode(bytes: &[u8]) -> Result<String> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, 1..=255, ..] => (UTF_16BE, 0),
        [1..=255, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    });
    let (text, malformed) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if malformed || text.contains('\0') {
        let fault = text.find(['\u{fffd}', '\0']).unwrap_or(0);
        return Err(ErrorCode::FileEncoding
            .because(format!("line {} is not UTF-8 or UTF-16", line_at(&text, fault))));
    }
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

/// The number, from 1, of the line that holds a byte offset.
pub fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|byte| *byte == b'\n').count()
}

/// A TOML fault by line. The parser's own text would quote the line, which may hold a proxy password.
pub fn toml_fault(text: &str, error: &toml::de::Error) -> String {
    let number = line_at(text, error.span().map_or(0, |span| span.start));
    // Word processors and web pages put these in, and they look like the right ones.
    let hint = match text.lines().nth(number - 1) {
        Some(line) if line.contains('\u{a0}') => " (the line has a no-break space)",
        Some(line) if line.contains(['“', '”', '‘', '’']) => " (the line has curly quotes)",
        _ => "",
    };
    format!("line {number}: {}{hint}", error.message())
}

/// Replaces a file atomically. Only its owner can read the result.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || {
        fs::create_dir_all(folder_of(path))?;
        let draft =
            tempfile::Builder::new().prefix(&draft_prefix(path)).tempfile_in(folder_of(path))?;
        put_in_place(draft, bytes, path, |draft, path| draft.persist(path))
    };
    write().map_err(|error| storage_failed(path, &error))
}

/// Fills a draft that lies beside `path`, and has `rename` give it that name once it is on the disk.
pub(crate) fn put_in_place(
    mut draft: NamedTempFile,
    bytes: &[u8],
    path: &Path,
    rename: fn(TempPath, &Path) -> Result<(), PathPersistError>,
) -> io::Result<()> {
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    let mut draft = Some(draft.into_temp_path());
    in_use::wait_out(|| match draft.take().map(|draft| rename(draft, path)) {
        Some(Err(failure)) => {
            draft = Some(failure.path);
            Err(failure.error)
        }
        Some(Ok(())) | None => Ok(()),
    })?;
    // So that a power cut does not bring the old file back. Windows cannot open a folder this way.
    File::open(folder_of(path)).and_then(|folder| folder.sync_all()).ok();
    Ok(())
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Removes a file, and any draft of it that a killed process left.
pub fn remove(path: &Path) -> Result<()> {
    remove_drafts(path);
    match in_use::wait_out(|| fs::remove_file(path)) {
        // A read-only disk refuses even to remove what is not there.
        Err(error) if !path.symlink_metadata().is_err_and(|error| is_absence(&error)) => {
            Err(storage_failed(path, &error))
        }
        _ => Ok(()),
    }
}

pub fn is_absence(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory)
}

pub fn remove_drafts(path: &Path) {
    remove_siblings(path, &draft_prefix(path));
}

/// Removes the files beside `path` whose names start with `prefix`.
pub(crate) fn remove_siblings(path: &Path, prefix: &str) {
    let siblings = fs::read_dir(folder_of(path)).into_iter().flatten().flatten();
    for draft in siblings.filter(|entry| entry.file_name().to_string_lossy().starts_with(prefix)) {
        if let Err(error) = fs::remove_file(draft.path()) {
            tracing::debug!(kind = %error.kind(), "an old draft could not be removed");
        }
    }
}

pub fn storage_failed(path: &Path, error: &io::Error) -> Error {
    ErrorCode::StorageFailed.because(format!("{}: {}", path.display(), error.kind()))
}

fn draft_prefix(path: &Path) -> String {
    format!(".{}.", path.file_name().unwrap_or_default().to_string_lossy())
}
