//! Opens links outside the app.

use url::Url;

use crate::{ErrorCode, Result};

pub trait Browser: Send + Sync {
    fn open(&self, link: &SafeLink) -> Result<()>;
}

/// An http(s), mailto or tel link: the only kinds that may be opened.
pub struct SafeLink(Url);

impl SafeLink {
    pub fn parse(link: &str) -> Result<Self> {
        let url = Url::parse(link).map_err(|_| ErrorCode::LinkRefused)?;
        match url.scheme() {
            "http" | "https" | "mailto" | "tel" => Ok(Self(url)),
            _ => Err(ErrorCode::LinkRefused.into()),
        }
    }

    pub fn url(&self) -> &Url {
        &self.0
    }
}

/// The user's own browser: `xdg-open` on Linux and `ShellExecute` on Windows, so no shell sees the link.
pub struct SystemBrowser;

impl Browser for SystemBrowser {
    fn open(&self, link: &SafeLink) -> Result<()> {
        open::that_detached(link.url().as_str())
            .map_err(|error| ErrorCode::BrowserFailed.because(error.kind()))
    }
}
