//! The desktop as far as D-Bus alone reaches: notifications and a tray icon.

use std::{collections::HashMap, future::ready};

use ksni::TrayMethods;
use selfdesk_core::{
    app::{Chosen, Desktop, DesktopWishes},
    text::Text,
};
use tokio::sync::{mpsc::UnboundedSender, watch};
use zbus::{Connection, zvariant::Value};

use super::{Wish, tray::Tray};

const NOTIFICATIONS: &str = "org.freedesktop.Notifications";
const ICON_NAME: &str = "app.selfdesk.Selfdesk";

pub struct Panel {
    bus: Connection,
    /// The language of the tray's menu, while an icon is wanted.
    tray: watch::Sender<Option<&'static str>>,
}

impl Panel {
    pub fn start(bus: Connection, wishes: UnboundedSender<Wish>) -> Self {
        let (tray, wanted) = watch::channel(None);
        tokio::spawn(keep_tray(wanted, wishes));
        Self { bus, tray }
    }
}

impl Desktop for Panel {
    fn notify(&self, title: &str, body: &str) {
        let (bus, title, body) = (self.bus.clone(), title.to_owned(), body.to_owned());
        tokio::spawn(async move {
            if let Err(error) = notify(&bus, &title, &body).await {
                tracing::warn!(%error, "a notification could not be shown");
            }
        });
    }

    /// Only the window asks for files, here and in `choose_destination`.
    fn choose_file(&self) -> Chosen {
        Box::pin(ready(None))
    }

    fn choose_destination(&self, _: &str) -> Chosen {
        self.choose_file()
    }

    fn apply(&self, wishes: DesktopWishes, text: &Text) {
        let wanted = wishes.tray.then(|| text.language());
        self.tray.send_if_modified(|shown| std::mem::replace(shown, wanted) != wanted);
    }
}

async fn notify(bus: &Connection, title: &str, body: &str) -> zbus::Result<()> {
    let (replaces, actions, default_time) = (0_u32, Vec::<&str>::new(), -1_i32);
    let hints = HashMap::from([("desktop-entry", Value::from(ICON_NAME))]);
    let message = ("Selfdesk", replaces, ICON_NAME, title, body, actions, hints, default_time);
    let path = "/org/freedesktop/Notifications";
    bus.call_method(Some(NOTIFICATIONS), path, Some(NOTIFICATIONS), "Notify", &message).await?;
    Ok(())
}

async fn keep_tray(
    mut wanted: watch::Receiver<Option<&'static str>>,
    wishes: UnboundedSender<Wish>,
) {
    let mut shown: Option<ksni::Handle<Tray>> = None;
    while wanted.changed().await.is_ok() {
        if let Some(tray) = shown.take() {
            tray.shutdown().await;
        }
        let Some(language) = *wanted.borrow_and_update() else { continue };
        // At login the panel may start after Selfdesk.
        let tray = Tray::new(&Text::new(language), wishes.clone()).assume_sni_available(true);
        shown = tray
            .spawn()
            .await
            .inspect_err(|error| tracing::warn!(%error, "the tray could not be set up"))
            .ok();
    }
}
