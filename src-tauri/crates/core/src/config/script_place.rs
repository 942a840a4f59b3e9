//! Where a proxy auto-configuration (PAC) script is kept.

use std::{fmt, path::PathBuf};

use url::{Position, Url};

/// `Display` and `Debug` leave out a URL's credentials and its query, which often holds a key.
#[derive(Clone, PartialEq, Eq)]
pub struct ScriptPlace(pub(crate) Place);

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Place {
    Web(Url),
    File(PathBuf),
}

impl ScriptPlace {
    /// Reads an `http`, `https` or `file` URL, or a path.
    pub(crate) fn parse(written: &str) -> Option<Self> {
        let text = super::unquoted(written);
        if text.is_empty() || text.contains(char::is_control) {
            return None;
        }
        if !text.contains("://") && !text.starts_with("file:") {
            return Some(Self(Place::File(text.into())));
        }
        let url = Url::parse(text).ok()?;
        // A password with a bare `/`, `?` or `#` would be taken for the host and the path, and shown.
        if url[Position::BeforePath..].contains('@')
            && url.port().is_some()
            && url.password().is_none()
        {
            return None;
        }
        match url.scheme() {
            "http" | "https" => Some(Self(Place::Web(url))),
            "file" => url.to_file_path().ok().map(|path| Self(Place::File(path))),
            _ => None,
        }
    }

    pub(crate) fn is_file(&self) -> bool {
        matches!(self.0, Place::File(_))
    }

    /// All of it, which [`Self::parse`] reads back.
    pub(super) fn in_full(&self) -> String {
        match &self.0 {
            Place::Web(url) => url.to_string(),
            Place::File(path) => path.display().to_string(),
        }
    }
}

impl fmt::Display for ScriptPlace {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Place::Web(url) => {
                write!(formatter, "{}{}", url.origin().ascii_serialization(), url.path())
            }
            Place::File(path) => path.display().fmt(formatter),
        }
    }
}

impl fmt::Debug for ScriptPlace {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
