//! The window's arguments, from this process or from a second one that hands over to it.

use std::{path::Path, sync::Arc};

use clap::Parser;
use selfdesk_core::{
    Result,
    app::{App, Target},
    config::Options,
};
use tauri::{AppHandle, Manager, async_runtime};

/// See and look after your own account in an Oracle identity domain
#[derive(Parser)]
#[command(name = "selfdesk", version)]
pub struct Arguments {
    #[command(flatten)]
    pub options: Options,
    /// Start without a window, and watch the account
    #[arg(long)]
    pub background: bool,
    /// A report or saved reply to open, or a selfdesk:// link
    #[arg(value_name = "FILE | LINK")]
    target: Option<String>,
}

impl Arguments {
    pub fn target(&self, folder: &Path) -> Option<Result<Target>> {
        self.target.as_ref().map(|argument| Target::parse(argument, folder))
    }
}

pub fn arrive_from_second_instance(handle: &AppHandle, arguments: Vec<String>, folder: String) {
    let (Ok(arguments), Some(app)) =
        (Arguments::try_parse_from(arguments), handle.try_state::<Arc<App>>())
    else {
        return;
    };
    if arguments.background {
        return;
    }
    let (app, handle) = (app.inner().clone(), handle.clone());
    async_runtime::spawn(async move {
        app.follow_options(&arguments.options).await;
        arrive(&handle, arguments.target(Path::new(&folder)));
    });
}

/// Brings the window up, and follows a file or link.
pub fn arrive(handle: &AppHandle, target: Option<Result<Target>>) {
    let (app, handle) = (crate::app(handle), handle.clone());
    // Off the event loop: on Windows, making a window from inside one of its handlers deadlocks.
    async_runtime::spawn(async move {
        if let Err(error) = crate::window::show(&handle) {
            tracing::warn!(%error, "the window could not be shown");
        }
        if let Some(target) = target {
            app.follow(target).await;
        }
        app.refresh_if_old().await;
    });
}
