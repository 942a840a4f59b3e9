//! Which Selfdesk this is, and the licences that it comes with.

use serde::Serialize;
use ts_rs::TS;

use crate::{Result, files, support::operating_system};

const NOTICES: &str = "THIRD-PARTY-NOTICES.txt";
/// Where the MSI, the deb and rpm, the AppImage and the Mac app put that file, seen from the program's folder.
const NOTICES_FOLDERS: [&str; 4] =
    [".", "../share/doc/selfdesk", "../lib/Selfdesk/licences", "../Resources/licences"];

#[derive(Serialize, TS)]
pub(super) struct About {
    version: &'static str,
    system: String,
}

#[derive(Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub(super) struct Licences {
    own: String,
    /// `None` unless Selfdesk was installed from a package.
    third_party: Option<String>,
}

impl About {
    pub fn this_copy() -> Self {
        Self { version: env!("CARGO_PKG_VERSION"), system: operating_system() }
    }
}

impl Licences {
    pub fn read() -> Result<Self> {
        let own = [
            include_str!("../../../../../LICENSE-MIT"),
            include_str!("../../../../../LICENSE-APACHE"),
        ];
        let program = std::env::current_exe().unwrap_or_default();
        let mut places =
            NOTICES_FOLDERS.iter().map(|folder| program.with_file_name(folder).join(NOTICES));
        let notices = match places.find(|place| place.is_file()) {
            Some(file) => files::read_bytes(&file)?,
            None => None,
        };
        let third_party = notices.map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Ok(Self { own: own.join("\n\n"), third_party })
    }
}
