//! Watches the account on Linux while no window is open, so that GTK and WebKit need not stay in memory.
//!
//! `selfdesk --background` becomes this process, and this process becomes the window again on request.

mod instance;
mod panel;
mod tray;

use std::{
    io,
    os::unix::process::CommandExt,
    path::{Path, PathBuf},
    process::Command,
    sync::Arc,
};

use selfdesk_core::{ErrorCode, Result, app::App, client::Platform, config::Sources};
use tokio::sync::mpsc;

use self::panel::Panel;
use crate::{stopping::asked_to_stop, terminal::Exit};

enum Wish {
    /// With the arguments and the working folder of the launch that asked.
    Open(Vec<String>, PathBuf),
    Quit,
}

pub async fn watch(window: &Path, sources: &Sources, platform: Platform) -> Result<Exit> {
    let (wishes, mut wished) = mpsc::unbounded_channel();
    let bus = match instance::claim(wishes.clone()).await {
        Ok(bus) => bus,
        Err(zbus::Error::NameTaken) => return Ok(Exit::Done),
        Err(error) => return Err(ErrorCode::Unexpected.because(format!("D-Bus: {error}"))),
    };
    let app = App::new(sources.clone(), platform, Arc::new(Panel::start(bus, wishes)));
    let watching = async {
        app.start(None).await;
        app.watch().await;
    };
    let wish = tokio::select! {
        biased;
        Ok(()) = asked_to_stop() => None,
        wish = wished.recv() => wish,
        () = watching => None,
    };
    app.window_closed().await;
    let Some(Wish::Open(arguments, folder)) = wish else { return Ok(Exit::Done) };
    let error = become_window(window, sources, &arguments, &folder);
    Err(ErrorCode::Unexpected.because(format!("{}: {}", window.display(), error.kind())))
}

/// Returns only when it fails. A launch with no flags of its own opens the account that is being watched.
fn become_window(
    window: &Path,
    sources: &Sources,
    arguments: &[String],
    folder: &Path,
) -> io::Error {
    let mut command = Command::new(window);
    if !arguments.iter().any(|argument| argument.starts_with("--")) {
        command.args(sources.options.account_flags());
    }
    command.args(arguments);
    if folder.is_dir() {
        command.current_dir(folder);
    }
    command.exec()
}
