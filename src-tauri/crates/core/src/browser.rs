//! Opens links outside the app.

use url::Url;

use crate::{ErrorCode, Result};

/// Lists the environment variables that Selfdesk set for itself. A browser must not inherit them.
pub const OWN_VARIABLES: &str = "SELFDESK_OWN_VARIABLES";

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
        launch(link.url().as_str()).map_err(|error| ErrorCode::BrowserFailed.because(error.kind()))
    }
}

#[cfg(not(target_os = "linux"))]
use open::that_detached as launch;

/// The first opener that starts, in a process group of its own so that Ctrl+C here does not end the browser.
#[cfg(target_os = "linux")]
fn launch(link: &str) -> std::io::Result<()> {
    use std::{io::ErrorKind, os::unix::process::CommandExt, process::Stdio};

    let own = std::env::var(OWN_VARIABLES).unwrap_or_default();
    let start = |mut opener: std::process::Command| {
        for name in own.split_whitespace().chain([OWN_VARIABLES]) {
            opener.env_remove(name);
        }
        opener
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .process_group(0)
            .spawn()
            .ok()
    };
    let mut opener = open::commands(link).into_iter().find_map(start).ok_or(ErrorKind::NotFound)?;
    std::thread::spawn(move || opener.wait());
    Ok(())
}
