//! The window's arguments, from this process or from a second one that hands over to it.

use std::{path::Path, sync::Arc};

use clap::Parser;
use selfdesk_core::{
    Result,
    app::Target,
    config::{Options, Sources},
};
use selfdesk_desktop::{
    arrivals::Arrivals,
    login::{self, Start, StartedBy},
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
    background: bool,
    /// Given by the entries that start Selfdesk at login. It ends at once if that setting is off
    #[arg(long, hide = true, require_equals = true)]
    at_login: Option<StartedBy>,
    /// A report or saved reply to open, or a selfdesk:// link
    #[arg(value_name = "FILE | LINK")]
    target: Option<String>,
}

impl Arguments {
    pub fn target(&self, folder: &Path) -> Option<Result<Target>> {
        self.target.as_ref().map(|argument| Target::parse(argument, folder))
    }

    pub fn start(&self, sources: &Sources) -> Start {
        let start = match self.at_login {
            Some(started_by) => login::decide_start(started_by, sources),
            None if self.background => Start::InBackground,
            None => Start::WithWindow,
        };
        if (start, self.at_login) == (Start::Not, Some(StartedBy::User)) {
            login::turn_off();
        }
        start
    }
}

pub fn arrive_from_second_instance(handle: &AppHandle, arguments: Vec<String>, folder: String) {
    // The second instance has read the same arguments, and has reported any fault in them.
    let Ok(arguments) = Arguments::try_parse_from(arguments) else { return };
    if !arguments.background {
        let target = arguments.target(Path::new(&folder));
        arrive_with(handle, arguments.options, target);
    }
}

/// Brings the window up, and follows a file or link.
pub fn arrive(handle: &AppHandle, target: Option<Result<Target>>) {
    arrive_with(handle, Options::default(), target);
}

fn arrive_with(handle: &AppHandle, options: Options, target: Option<Result<Target>>) {
    let Some(arrivals) = handle.try_state::<Arc<Arrivals>>() else {
        return tracing::warn!("a second launch came before this one was ready");
    };
    let (arrivals, handle) = (arrivals.inner().clone(), handle.clone());
    // Off the event loop: on Windows, making a window from inside one of its handlers deadlocks.
    async_runtime::spawn(async move {
        if let Err(failure) = crate::window::show(&handle) {
            failure.report_while_running(&handle, &crate::app(&handle).text());
        }
        arrivals.follow(&options, target).await;
    });
}
