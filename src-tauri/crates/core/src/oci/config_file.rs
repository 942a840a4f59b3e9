//! The OCI config file, read as Python's `configparser` reads it for Oracle's CLI and SDK.
//!
//! The file is the user's. It is held as bytes, and an edit changes no byte but those of its settings.

use std::{
    ops::Range,
    path::{Path, PathBuf},
};

use super::paths;
use crate::{Result, files};

/// Every other profile inherits from it.
pub const DEFAULT_PROFILE: &str = "DEFAULT";

#[derive(Clone)]
pub struct ConfigFile {
    bytes: Vec<u8>,
    sections: Vec<Section>,
    faults: Vec<ConfigFault>,
}

/// What makes Oracle's CLI refuse the whole file. Lines count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ConfigFault {
    ByteOrderMark,
    RepeatedSection { name: String, line: usize },
    RepeatedKey { name: String, line: usize },
    UnreadableLine { line: usize },
    NotUtf8 { line: usize },
}

#[derive(Clone)]
struct Section {
    name: String,
    /// Where the line after its heading starts.
    body_start: usize,
    entries: Vec<Entry>,
}

#[derive(Clone)]
struct Entry {
    /// In lower case.
    key: String,
    /// Where its `=` or `:` stands.
    divider: usize,
    /// With any lines that continue it.
    value: Range<usize>,
    indent: usize,
}

/// Letters, digits and `._-@`, which all of Oracle's tools take.
pub fn is_profile_name(name: &str) -> bool {
    !name.is_empty() && name.chars().all(|c| c.is_ascii_alphanumeric() || "._-@".contains(c))
}

impl ConfigFile {
    /// A file that is not there reads as an empty one.
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self::parse(files::read_bytes(path)?.unwrap_or_default()))
    }

    pub fn parse(bytes: Vec<u8>) -> Self {
        let mut file = Self { bytes: Vec::new(), sections: Vec::new(), faults: Vec::new() };
        let mark_length = encoding_rs::Encoding::for_bom(&bytes).map_or(0, |(_, length)| length);
        if mark_length > 0 {
            file.faults.push(ConfigFault::ByteOrderMark);
        }
        // UTF-16 has a two-byte mark, and no line of it could be read.
        if mark_length != 2 {
            for (index, line) in lines(&bytes, mark_length).enumerate() {
                file.take_line(&bytes, line, index + 1);
            }
        }
        Self { bytes, ..file }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn faults(&self) -> &[ConfigFault] {
        &self.faults
    }

    /// In the file's order, each once.
    pub fn profiles(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for section in &self.sections {
            if !names.contains(&section.name.as_str()) {
                names.push(section.name.as_str());
            }
        }
        names
    }

    pub fn has_profile(&self, name: &str) -> bool {
        self.sections.iter().any(|section| section.name == name)
    }

    /// The profile's own value, or else the one that it inherits.
    pub fn value(&self, profile: &str, key: &str) -> Option<String> {
        let entry = self.entry(profile, key).or_else(|| self.entry(DEFAULT_PROFILE, key))?;
        let text = String::from_utf8_lossy(&self.bytes[entry.value.clone()]);
        Some(text.into_owned()).filter(|text| !text.is_empty())
    }

    /// Whether the profile itself has such a line, be it an empty one.
    pub(crate) fn has_own(&self, profile: &str, key: &str) -> bool {
        self.entry(profile, key).is_some()
    }

    /// The profile's `key_file`, with a leading `~` expanded.
    pub fn key_file(&self, profile: &str) -> Option<PathBuf> {
        Some(paths::expand_home(self.value(profile, "key_file")?.as_ref()))
    }

    /// The file with one more profile at its end. The values must be single lines.
    pub fn with_profile(&self, name: &str, values: &[(&str, &str)]) -> Self {
        let line_end = self.line_end();
        let mut added = String::new();
        if !self.bytes.is_empty() {
            added += &line_end.repeat(if ends_line(&self.bytes) { 1 } else { 2 });
        }
        added += &format!("[{name}]{line_end}");
        for (key, value) in values {
            added += &format!("{key}={value}{line_end}");
        }
        self.spliced(self.bytes.len()..self.bytes.len(), &added)
    }

    /// The file with one value of an existing profile set. An inherited value gets a line of its own.
    pub fn with_value(&self, profile: &str, key: &str, value: &str) -> Self {
        if let Some(entry) = self.entry(profile, key) {
            // Only Python takes `:` for a divider.
            let gap = String::from_utf8_lossy(&self.bytes[entry.divider + 1..entry.value.start]);
            return self.spliced(entry.divider..entry.value.end, &format!("={gap}{value}"));
        }
        let Some(section) = self.sections.iter().find(|section| section.name == profile) else {
            return self.with_profile(profile, &[(key, value)]);
        };
        let (start, line_end) = (section.body_start, self.line_end());
        // A line that is indented more than the new one would become part of its value.
        let next =
            lines(&self.bytes, start).map(|line| &self.bytes[line]).find(|line| has_content(line));
        let indent = " ".repeat(next.map_or(0, indent_of));
        let opening = if ends_line(&self.bytes[..start]) { "" } else { line_end };
        self.spliced(start..start, &format!("{opening}{indent}{key}={value}{line_end}"))
    }

    fn entry(&self, profile: &str, key: &str) -> Option<&Entry> {
        let sections = self.sections.iter().filter(|section| section.name == profile);
        sections.flat_map(|section| &section.entries).find(|entry| entry.key == key)
    }

    fn spliced(&self, range: Range<usize>, text: &str) -> Self {
        Self::parse(
            [&self.bytes[..range.start], text.as_bytes(), &self.bytes[range.end..]].concat(),
        )
    }

    fn line_end(&self) -> &'static str {
        if self.bytes.windows(2).any(|pair| pair == b"\r\n") { "\r\n" } else { "\n" }
    }

    fn take_line(&mut self, bytes: &[u8], range: Range<usize>, line: usize) {
        let whole = &bytes[range.clone()];
        // On Windows, Python reads the file in a code page.
        if !cfg!(windows) && str::from_utf8(whole).is_err() {
            self.faults.push(ConfigFault::NotUtf8 { line });
        }
        if !has_content(whole) {
            return;
        }
        let (indent, content) = (indent_of(whole), trimmed(whole));
        let content_start = range.start + leading_space(whole).len();
        let content_end = content_start + content.len();
        let last_entry = self.sections.last_mut().and_then(|section| section.entries.last_mut());
        if let Some(continued) = last_entry.filter(|entry| indent > entry.indent) {
            continued.value.end = content_end;
            return;
        }
        if let Some(name) = heading(content) {
            if name != DEFAULT_PROFILE && self.has_profile(&name) {
                self.faults.push(ConfigFault::RepeatedSection { name: name.clone(), line });
            }
            self.sections.push(Section { name, body_start: range.end, entries: Vec::new() });
            return;
        }
        let divider = content.iter().position(|byte| matches!(byte, b'=' | b':'));
        let (Some(divider @ 1..), Some(last)) = (divider, self.sections.len().checked_sub(1))
        else {
            self.faults.push(ConfigFault::UnreadableLine { line });
            return;
        };
        let key = String::from_utf8_lossy(trimmed(&content[..divider])).to_lowercase();
        if self.entry(&self.sections[last].name, &key).is_some() {
            self.faults.push(ConfigFault::RepeatedKey { name: key.clone(), line });
        }
        let value_length = trimmed(&content[divider + 1..]).len();
        let value = content_end - value_length..content_end;
        let divider = content_start + divider;
        self.sections[last].entries.push(Entry { key, divider, value, indent });
    }
}

/// Each line with its end, which may be LF, CRLF or CR.
fn lines(bytes: &[u8], mut start: usize) -> impl Iterator<Item = Range<usize>> {
    std::iter::from_fn(move || {
        let rest = bytes.get(start..).filter(|rest| !rest.is_empty())?;
        let length = match rest.iter().position(|byte| matches!(byte, b'\n' | b'\r')) {
            Some(end) if rest[end..].starts_with(b"\r\n") => end + 2,
            Some(end) => end + 1,
            None => rest.len(),
        };
        start += length;
        Some(start - length..start)
    })
}

fn ends_line(bytes: &[u8]) -> bool {
    matches!(bytes.last(), Some(b'\n' | b'\r'))
}

/// Neither blank nor a comment.
fn has_content(line: &[u8]) -> bool {
    !matches!(trimmed(line).first(), None | Some(b'#' | b';'))
}

fn indent_of(line: &[u8]) -> usize {
    leading_space(line).chars().count()
}

/// Python takes every kind of space for one, such as the no-break space that comes with a copy from a web page.
fn is_space(character: char) -> bool {
    character.is_whitespace() || ('\x1c'..='\x1f').contains(&character)
}

fn leading_space(bytes: &[u8]) -> &str {
    let start = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    &start[..start.len() - start.trim_start_matches(is_space).len()]
}

fn trimmed(bytes: &[u8]) -> &[u8] {
    let rest = &bytes[leading_space(bytes).len()..];
    let last = rest.utf8_chunks().last().filter(|chunk| chunk.invalid().is_empty());
    let end = last.map_or("", |chunk| chunk.valid());
    &rest[..rest.len() - (end.len() - end.trim_end_matches(is_space).len())]
}

fn heading(content: &[u8]) -> Option<String> {
    let inside = content.strip_prefix(b"[")?;
    let end = inside.iter().rposition(|byte| *byte == b']').filter(|end| *end > 0)?;
    Some(String::from_utf8_lossy(&inside[..end]).into_owned())
}
