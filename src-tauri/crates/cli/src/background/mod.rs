//! Watches the account on Linux while no window is open, so that GTK and WebKit need not stay in memory.
//!
//! `selfdesk --background` becomes this process, and this process becomes the window again on request.

mod instance;
mod launch;
mod panel;
mod tray;

use std::{path::Path, sync::Arc};

use selfdesk_core::{ErrorCode, Result, app::App, client::Platform, config::Sources};
use tokio::sync::mpsc;

use self::{launch::Launch, panel::Panel};
use crate::{stopping::asked_to_stop, terminal::Exit};

enum Request {
    Open(Launch),
    Quit,
}

pub async fn watch(window: &Path, sources: &Sources, platform: Platform) -> Result<Exit> {
    let (requests, mut requested) = mpsc::unbounded_channel();
    let bus = match instance::claim(requests.clone()).await {
        Ok(bus) => bus,
        Err(zbus::Error::NameTaken) => return Ok(Exit::Done),
        Err(error) => return Err(ErrorCode::Unexpected.because(format!("D-Bus: {error}"))),
    };
    let app = App::new(sources.clone(), platform, Arc::new(Panel::start(requests)));
    let watching = async {
        app.start(None).await;
        app.watch().await;
    };
    let request = tokio::select! {
        biased;
        Ok(()) = asked_to_stop() => None,
        // The user has logged out.
        () = bus.closed() => None,
        request = requested.recv() => request,
        () = watching => None,
    };
    app.settled().await;
    let Some(Request::Open(launch)) = request else { return Ok(Exit::Done) };
    let error = launch.replace_this_process(window, &sources.options);
    Err(ErrorCode::Unexpected.because(format!("{}: {}", window.display(), error.kind())))
}
