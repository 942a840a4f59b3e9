//! The desktop as far as D-Bus alone reaches: notifications and a tray icon.

use std::future::ready;

use ksni::TrayMethods;
use selfdesk_core::{
    app::{Chosen, Desktop, DesktopWishes},
    text::Text,
};
use selfdesk_desktop::{
    APP_ID,
    notification::Notifier,
    staying::{Staying, WithoutWindow},
};
use tokio::sync::{mpsc::UnboundedSender, watch};

use super::{Request, tray::Tray};

pub struct Panel {
    notifier: Notifier,
    staying: Staying,
    requests: UnboundedSender<Request>,
    /// The language of the tray's menu, while an icon is wanted.
    tray: watch::Sender<Option<&'static str>>,
}

impl Panel {
    pub fn start(requests: UnboundedSender<Request>) -> Self {
        let (tray, wanted) = watch::channel(None);
        tokio::spawn(keep_tray(wanted, requests.clone()));
        Self { notifier: Notifier::new(APP_ID), staying: Staying::default(), requests, tray }
    }
}

impl Desktop for Panel {
    fn notify(&self, title: &str, body: &str) {
        self.notifier.show_or_log(title, body);
    }

    fn try_notify(&self, title: &str, body: &str) -> selfdesk_core::Result<()> {
        self.notifier.show(title, body)
    }

    /// Only the window asks for files, here and in `choose_destination`.
    fn choose_file(&self) -> Chosen {
        Box::pin(ready(None))
    }

    fn choose_destination(&self, _: &str) -> Chosen {
        self.choose_file()
    }

    fn apply(&self, asked: DesktopWishes, text: &Text) {
        let wanted = asked.tray.then(|| text.language());
        self.tray.send_if_modified(|shown| std::mem::replace(shown, wanted) != wanted);
        if self.staying.follow(asked) == WithoutWindow::Quit {
            // It fails only when the process is ending already.
            self.requests.send(Request::Quit).ok();
        }
    }
}

async fn keep_tray(
    mut wanted: watch::Receiver<Option<&'static str>>,
    requests: UnboundedSender<Request>,
) {
    let mut shown: Option<ksni::Handle<Tray>> = None;
    while wanted.changed().await.is_ok() {
        if let Some(tray) = shown.take() {
            tray.shutdown().await;
        }
        let Some(language) = *wanted.borrow_and_update() else { continue };
        // At login the panel may start after Selfdesk.
        let tray = Tray::new(&Text::new(language), requests.clone()).assume_sni_available(true);
        shown = tray
            .spawn()
            .await
            .inspect_err(|error| tracing::warn!(%error, "the tray could not be set up"))
            .ok();
    }
}
