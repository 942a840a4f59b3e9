//! Reads files as people save them, and writes files so that a crash leaves the old or the new.

use std::{
    fs::{self, File},
    io::{self, Read, Write},
    path::Path,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::{Error, ErrorCode, Result, json};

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
    format!(
        "line {}: {}",
        line_at(text, error.span().map_or(0, |span| span.start)),
        error.message()
    )
}

/// Replaces a file atomically. Only its owner can read the result.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    let write = || {
        let folder =
            path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
        fs::create_dir_all(folder)?;
        let mut draft = tempfile::Builder::new().prefix(&draft_prefix(path)).tempfile_in(folder)?;
        draft.write_all(bytes)?;
        draft.as_file().sync_all()?;
        draft.persist(path).map(drop).map_err(|failure| failure.error)
    };
    write().map_err(|error| storage_failed(path, &error))
}

/// Removes a file, and any draft of it that a killed process left.
pub fn remove(path: &Path) -> Result<()> {
    let prefix = draft_prefix(path);
    let siblings =
        path.parent().and_then(|folder| fs::read_dir(folder).ok()).into_iter().flatten().flatten();
    let drafts = siblings.filter(|entry| entry.file_name().to_string_lossy().starts_with(&prefix));
    for doomed in drafts.map(|entry| entry.path()).chain([path.to_owned()]) {
        match fs::remove_file(&doomed) {
            Err(error) if error.kind() != io::ErrorKind::NotFound => {
                return Err(storage_failed(&doomed, &error));
            }
            _ => {}
        }
    }
    Ok(())
}

pub fn storage_failed(path: &Path, error: &io::Error) -> Error {
    ErrorCode::StorageFailed.because(format!("{}: {}", path.display(), error.kind()))
}

fn draft_prefix(path: &Path) -> String {
    format!(".{}.", path.file_name().unwrap_or_default().to_string_lossy())
}
