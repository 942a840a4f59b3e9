//! KDE's settings in a KDE session, and GNOME's in any other, as most desktops share them.

use url::Url;

use super::{Detected, Method, System, SystemSettings, ThisSystem, gnome, unreadable};
use crate::{Result, config::ScriptPlace, net::Step};

/// The resolver adds the network's search domains to the bare name.
const WELL_KNOWN_SCRIPT: &str = "http://wpad/wpad.dat";

impl System for ThisSystem {
    fn settings(&self) -> Result<SystemSettings> {
        let (name, method) = if is_kde() { ("KDE", kde()?) } else { ("GNOME", gnome::read()?) };
        Ok(SystemSettings { name, methods: method.into_iter().collect() })
    }

    fn detect(&self, _url: &Url) -> Detected {
        ScriptPlace::parse(WELL_KNOWN_SCRIPT).map_or(Detected::Nothing, Detected::Script)
    }

    fn run_script(&self, _script: &ScriptPlace, _url: &Url) -> Option<Vec<Step>> {
        None
    }
}

fn is_kde() -> bool {
    match std::env::var("XDG_CURRENT_DESKTOP") {
        Ok(desktops) => desktops.split(':').any(|desktop| desktop.eq_ignore_ascii_case("KDE")),
        Err(_) => std::env::var_os("KDE_FULL_SESSION").is_some(),
    }
}

fn kde() -> Result<Option<Method>> {
    match proxy_watch::read() {
        Ok(settings) => Method::of(&settings.effective),
        // There is no kioslaverc.
        Err(proxy_watch::Error::Unsupported) => Ok(None),
        Err(error @ proxy_watch::Error::Io { .. }) => Err(unreadable(error)),
        // The other errors quote the value.
        Err(_) => Err(unreadable("kioslaverc has a value that cannot be used")),
    }
}
