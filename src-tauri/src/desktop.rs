//! Gives core the desktop: notifications, file dialogs, the tray and start at login.

use std::sync::{Arc, Mutex, PoisonError};

use selfdesk_core::{
    app::{Chosen, Desktop, DesktopWishes},
    config::Sources,
    text::Text,
};
use selfdesk_desktop::{
    login,
    notification::Notifier,
    staying::{Staying, WithoutWindow},
};
use tauri::{AppHandle, Manager};
use tauri_plugin_dialog::{DialogExt, FilePath};
use tokio::sync::oneshot;

pub struct Shell {
    handle: AppHandle,
    sources: Sources,
    notifier: Notifier,
    menu_language: Mutex<Option<&'static str>>,
    applied: Mutex<Option<(DesktopWishes, &'static str)>>,
    staying: Arc<Staying>,
}

impl Shell {
    pub fn new(handle: AppHandle, sources: Sources) -> Self {
        Self {
            notifier: Notifier::new(&handle.config().identifier),
            handle,
            sources,
            menu_language: Mutex::default(),
            applied: Mutex::default(),
            staying: Arc::default(),
        }
    }

    /// On the main thread it takes effect at once.
    pub fn set_menu(&self, text: &Text) {
        let language = text.language();
        let before =
            self.menu_language.lock().unwrap_or_else(PoisonError::into_inner).replace(language);
        if before == Some(language) {
            return;
        }
        let handle = self.handle.clone();
        let set = move || {
            let menu = crate::menu::bar(&handle, &Text::new(language));
            log_failure("the menu", menu.and_then(|menu| handle.set_menu(menu)));
        };
        log_failure("the menu", self.handle.run_on_main_thread(set));
    }

    /// Whether the app goes on watching once its window is closed. Starting it again brings the window back.
    pub fn stays_in_background(&self) -> bool {
        self.staying.has_reason()
    }
}

impl Desktop for Shell {
    fn notify(&self, title: &str, body: &str) {
        self.notifier.show_or_log(title, body);
    }

    fn try_notify(&self, title: &str, body: &str) -> selfdesk_core::Result<()> {
        self.notifier.show(title, body)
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
        self.set_menu(text);
        let language = text.language();
        let now = Some((wishes, language));
        let mut applied = self.applied.lock().unwrap_or_else(PoisonError::into_inner);
        if std::mem::replace(&mut *applied, now) == now {
            return;
        }
        drop(applied);
        let (handle, sources) = (self.handle.clone(), self.sources.clone());
        let staying = self.staying.clone();
        let apply = move || {
            let tray = crate::tray::set(&handle, wishes.tray, &Text::new(language));
            let in_force = DesktopWishes { tray: matches!(tray, Ok(true)), ..wishes };
            log_failure("the tray", tray);
            if let Some(wanted) = wishes.start_at_login {
                set_start_at_login(&handle, &sources, wanted);
            }
            let has_window = !handle.webview_windows().is_empty();
            if staying.follow(in_force) == WithoutWindow::Quit && !has_window {
                handle.exit(0);
            }
        };
        log_failure("the desktop", self.handle.run_on_main_thread(apply));
    }
}

pub fn set_start_at_login(handle: &AppHandle, sources: &Sources, wanted: bool) {
    if wanted {
        // Tauri knows the AppImage that holds this program. On Windows its path has a `\\?\` prefix, though.
        let program = if cfg!(target_os = "linux") {
            tauri::process::current_binary(&handle.env())
        } else {
            std::env::current_exe()
        };
        log_failure("start at login", program.map(|program| login::turn_on(&program, sources)));
    } else {
        login::turn_off();
    }
}

fn answer() -> (impl FnOnce(Option<FilePath>) + Send, Chosen) {
    let (sender, receiver) = oneshot::channel();
    // A dialog that went away without an answer counts as cancelled.
    let chosen = async {
        let path: Option<FilePath> = receiver.await.unwrap_or_default();
        path?.into_path().ok()
    };
    (move |path| drop(sender.send(path)), Box::pin(chosen))
}

/// The app works without any of these.
fn log_failure<T>(what: &str, outcome: Result<T, impl std::fmt::Display>) {
    if let Err(error) = outcome {
        tracing::warn!(%error, "{what} could not be set up");
    }
}
