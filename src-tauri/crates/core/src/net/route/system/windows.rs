//! The user's Internet settings, with scripts and detection left to WinHTTP.

use proxy_watch::{
    ProxyConfig, ProxyConfigSource, ProxyMode,
    pac::{WinHttpPacResolver, WinHttpPacSource},
};
use url::Url;
use windows_registry::CURRENT_USER;
use windows_sys::Win32::{
    Foundation::GlobalFree,
    Networking::WinHttp::{
        WINHTTP_CURRENT_USER_IE_PROXY_CONFIG, WinHttpGetIEProxyConfigForCurrentUser,
    },
};

use super::{Detected, Method, System, SystemSettings, ThisSystem, native_steps};
use crate::{
    Result,
    config::{Place, ScriptPlace},
    net::{
        Step,
        route::{bypass, script::SCRIPT_LIMIT},
    },
};

const INTERNET_SETTINGS: &str = r"Software\Microsoft\Windows\CurrentVersion\Internet Settings";

/// A text is empty when that part is off.
#[derive(Default)]
struct InternetSettings {
    detect: bool,
    script: String,
    servers: String,
    exceptions: String,
}

impl System for ThisSystem {
    fn settings(&self) -> Result<SystemSettings> {
        let settings = InternetSettings::read();
        let mut methods = Vec::new();
        if settings.detect {
            methods.push(Method::Detect);
        }
        if !settings.script.trim().is_empty() {
            // Windows passes over an address that it cannot use, and so must not lose the rest.
            match Method::script(&settings.script) {
                Ok(script) => methods.push(script),
                Err(error) => tracing::warn!(cause = error.detail, "AutoConfigURL was skipped"),
            }
        }
        let manual = Method::of(&proxy_watch::parse::windows_manual(&settings.servers, ""))?;
        if let Some(Method::Manual { proxy, .. }) = manual {
            methods
                .push(Method::Manual { proxy, bypass: bypass::from_windows(&settings.exceptions) });
        }
        Ok(SystemSettings { name: "Windows", methods })
    }

    fn detect(&self, url: &Url) -> Detected {
        let engine = || WinHttpPacResolver::with_timeout(SCRIPT_LIMIT).map(|it| it.with_wpad(true));
        let found = engine().and_then(|engine| engine.resolve(url, &WinHttpPacSource::AutoDetect));
        let Some(steps) = native_steps(found) else { return Detected::Nothing };
        if steps != [Step::Direct] {
            return Detected::Steps(steps);
        }
        // proxy-watch answers DIRECT both when a script says so and when there is none. That matters only
        // if something else is set. Its answer for all the settings together is then DIRECT only in the first case.
        let settings = InternetSettings::read();
        if settings.script.is_empty() && settings.servers.is_empty() {
            return Detected::Nothing;
        }
        let all = ProxyConfig::from_source(ProxyConfigSource::Registry, ProxyMode::WpadAutoDetect);
        match native_steps(engine().and_then(|engine| engine.resolve_config(&all, url))) {
            Some(overall) if overall == steps => Detected::Steps(steps),
            _ => Detected::Nothing,
        }
    }

    fn run_script(&self, script: &ScriptPlace, url: &Url) -> Option<Vec<Step>> {
        // WinHTTP reads no files.
        let Place::Web(script) = &script.0 else { return None };
        let source = WinHttpPacSource::Url(script.clone());
        let engine = WinHttpPacResolver::with_timeout(SCRIPT_LIMIT);
        native_steps(engine.and_then(|engine| engine.resolve(url, &source)))
    }
}

impl InternetSettings {
    /// Windows keeps the settings twice: as a record for each connection, and as plain values for the LAN.
    /// Until there is a record, as under Wine, WinHTTP may know nothing of the plain values.
    fn read() -> Self {
        let connections = CURRENT_USER.open(format!(r"{INTERNET_SETTINGS}\Connections"));
        let has_record =
            connections.and_then(|key| key.get_type("DefaultConnectionSettings")).is_ok();
        match Self::of_the_connection_in_use() {
            Some(settings)
                if has_record || !settings.script.is_empty() || !settings.servers.is_empty() =>
            {
                settings
            }
            Some(settings) => settings.with_the_plain_values(),
            None => Self::default().with_the_plain_values(),
        }
    }

    #[expect(unsafe_code, reason = "WinHTTP has no safe wrapper that gives every part")]
    fn of_the_connection_in_use() -> Option<Self> {
        let mut raw = WINHTTP_CURRENT_USER_IE_PROXY_CONFIG::default();
        // SAFETY: `raw` is a valid place for the answer.
        if unsafe { WinHttpGetIEProxyConfigForCurrentUser(&raw mut raw) } == 0 {
            return None;
        }
        let take = |text: *mut u16| {
            if text.is_null() {
                return String::new();
            }
            // SAFETY: WinHTTP gave this string, ended by a zero, for us to free. It is taken once.
            unsafe {
                let length = (0..).take_while(|index| *text.add(*index) != 0).count();
                let copy = String::from_utf16_lossy(std::slice::from_raw_parts(text, length));
                GlobalFree(text.cast());
                copy
            }
        };
        Some(Self {
            detect: raw.fAutoDetect != 0,
            script: take(raw.lpszAutoConfigUrl),
            servers: take(raw.lpszProxy),
            exceptions: take(raw.lpszProxyBypass),
        })
    }

    fn with_the_plain_values(self) -> Self {
        let Ok(key) = CURRENT_USER.open(INTERNET_SETTINGS) else { return self };
        // A value that is missing is off.
        let text = |name| key.get_string(name).unwrap_or_default();
        let is_manual = key.get_u32("ProxyEnable").is_ok_and(|switch| switch != 0);
        Self {
            detect: key.get_u32("AutoDetect").map_or(self.detect, |switch| switch != 0),
            script: text("AutoConfigURL"),
            servers: if is_manual { text("ProxyServer") } else { String::new() },
            exceptions: text("ProxyOverride"),
        }
    }
}
