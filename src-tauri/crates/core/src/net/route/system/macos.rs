//! The settings of the network in use, with scripts and detection left to CFNetwork.

use proxy_watch::pac::CfNetworkPacResolver;
use url::Url;

use super::{Detected, Method, System, SystemSettings, ThisSystem, native_steps, unreadable};
use crate::{
    Result,
    config::{Place, ScriptPlace},
    net::{Step, route::script::SCRIPT_LIMIT},
};

impl System for ThisSystem {
    fn settings(&self) -> Result<SystemSettings> {
        let settings = proxy_watch::read().map_err(unreadable)?;
        let methods = Method::of(&settings.effective)?.into_iter().collect();
        Ok(SystemSettings { name: "macOS", methods })
    }

    fn detect(&self, url: &Url) -> Detected {
        let answer = CfNetworkPacResolver::with_timeout(SCRIPT_LIMIT)
            .and_then(|engine| engine.with_wpad(true).resolve_config(&proxy_watch::read()?, url));
        native_steps(answer).map_or(Detected::Nothing, Detected::Steps)
    }

    fn run_script(&self, script: &ScriptPlace, url: &Url) -> Option<Vec<Step>> {
        let Place::Web(script) = &script.0 else { return None };
        let engine = CfNetworkPacResolver::with_timeout(SCRIPT_LIMIT);
        native_steps(engine.and_then(|engine| engine.resolve(url, script)))
    }
}
