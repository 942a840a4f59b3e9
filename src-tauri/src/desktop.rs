//! Gives core the desktop: notifications, file dialogs, the tray and start at login.

use std::sync::{
    Arc, Mutex, PoisonError,
    atomic::{AtomicBool, Ordering},
};

use selfdesk_core::{
    app::{Chosen, Desktop, DesktopWishes},
    text::Text,
};
use tauri::AppHandle;
use tauri_plugin_autostart::ManagerExt;
use tauri_plugin_dialog::{DialogExt, FilePath};
use tauri_plugin_notification::NotificationExt;
use tokio::sync::oneshot;

pub struct Shell {
    handle: AppHandle,
    applied: Mutex<Option<(DesktopWishes, &'static str)>>,
    stays: Arc<AtomicBool>,
}

impl Shell {
    pub fn new(handle: AppHandle) -> Self {
        Self { handle, applied: Mutex::default(), stays: Arc::default() }
    }

    /// Whether the app goes on watching once its window is closed. Starting it again brings the window back.
    pub fn stays_in_background(&self) -> bool {
        self.stays.load(Ordering::Relaxed)
    }
}

impl Desktop for Shell {
    fn notify(&self, title: &str, body: &str) {
        log_failure(
            "a notification",
            self.handle.notification().builder().title(title).body(body).show(),
        );
    }

    fn choose_file(&self) -> Chosen {
        let (reply, chosen) = answer();
        self.handle.dialog().file().pick_file(reply);
        chosen
    }

    fn choose_destination(&self, suggested_name: &str) -> Chosen {
        let (reply, chosen) = answer();
        self.handle.dialog().file().set_file_name(suggested_name).save_file(reply);
        chosen
    }

    fn apply(&self, wishes: DesktopWishes, text: &Text) {
        let language = text.language();
        let (before, wishes) = {
            let mut applied = self.applied.lock().unwrap_or_else(PoisonError::into_inner);
            let start_at_login =
                wishes.start_at_login.or(applied.and_then(|(last, _)| last.start_at_login));
            let wishes = DesktopWishes { start_at_login, ..wishes };
            (applied.replace((wishes, language)), wishes)
        };
        if before == Some((wishes, language)) {
            return;
        }
        let (handle, stays) = (self.handle.clone(), self.stays.clone());
        let apply = move || {
            let text = Text::new(language);
            if before.is_none_or(|(_, spoken)| spoken != language) {
                log_failure(
                    "the menu",
                    crate::menu::bar(&handle, &text).and_then(|menu| handle.set_menu(menu)),
                );
            }
            let tray = crate::tray::set(&handle, wishes.tray, &text);
            stays.store(
                matches!(tray, Ok(true)) || wishes.start_at_login == Some(true),
                Ordering::Relaxed,
            );
            log_failure("the tray", tray);
            if let Some(wanted) = wishes.start_at_login {
                set_start_at_login(&handle, wanted);
            }
        };
        log_failure("the desktop", self.handle.run_on_main_thread(apply));
    }
}

pub fn set_start_at_login(handle: &AppHandle, wanted: bool) {
    let launcher = handle.autolaunch();
    if launcher.is_enabled().ok() != Some(wanted) {
        log_failure("start at login", if wanted { launcher.enable() } else { launcher.disable() });
    }
}

fn answer() -> (impl FnOnce(Option<FilePath>) + Send, Chosen) {
    let (sender, receiver) = oneshot::channel();
    (
        move |path| drop(sender.send(path)),
        Box::pin(async { receiver.await.ok()??.into_path().ok() }),
    )
}

/// The app works without any of these.
fn log_failure<T>(what: &str, outcome: Result<T, impl std::fmt::Display>) {
    if let Err(error) = outcome {
        tracing::warn!(%error, "{what} could not be set up");
    }
}
