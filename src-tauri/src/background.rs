//! Staying on after the window has closed.
//!
//! On Linux, WebKit keeps its network process and much of its memory for the life of the process that
//! used it. So that process ends, and a new one that never opens a webview takes its place.

use std::{ffi::OsString, process::Command};

use selfdesk_core::config::Options;
use tauri::{AppHandle, ExitRequestApi, Manager};

pub struct Background {
    options: Options,
    wants_successor: bool,
}

impl Background {
    pub fn new(options: Options) -> Self {
        Self { options, wants_successor: false }
    }

    pub fn enter(&mut self, handle: &AppHandle, exit: &ExitRequestApi) {
        self.wants_successor = cfg!(target_os = "linux") && crate::app(handle).can_be_restarted();
        if !self.wants_successor {
            exit.prevent_exit();
        }
    }

    /// Called at exit, when this process is no longer the one instance.
    pub fn hand_over(&self, handle: &AppHandle) {
        if !self.wants_successor {
            return;
        }
        let Options { domain, client_id, config, account, .. } = self.options.clone();
        let flags = [
            ("--domain", domain.map(OsString::from)),
            ("--client-id", client_id.map(OsString::from)),
            ("--config", config.map(OsString::from)),
            ("--account", account.map(OsString::from)),
        ];
        let arguments =
            flags.into_iter().filter_map(|(flag, value)| Some([flag.into(), value?])).flatten();
        let started = tauri::process::current_binary(&handle.env())
            .and_then(|program| Command::new(program).arg("--background").args(arguments).spawn());
        if let Err(error) = started {
            tracing::warn!(%error, "Selfdesk could not stay in the background");
        }
    }
}
