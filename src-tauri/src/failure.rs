//! Tells the user why there is no window. Someone who clicked an icon never sees standard error.

use std::{
    io::{self, IsTerminal},
    process::ExitCode,
};

use selfdesk_core::text::Text;
use tauri::AppHandle;
use tauri_plugin_dialog::{DialogExt, MessageDialogKind};

const WEBVIEW_PAGE: &str = "https://developer.microsoft.com/microsoft-edge/webview2";

pub enum Failure {
    /// A wrong flag, or a request for the help or the version.
    Usage(clap::Error),
    Settings(selfdesk_core::Error),
    #[cfg(target_os = "linux")]
    NoDisplay,
    NoWebView,
    Shell(tauri::Error),
}

impl From<tauri::Error> for Failure {
    fn from(error: tauri::Error) -> Self {
        Self::Shell(error)
    }
}

impl Failure {
    /// For a failure at the start. It returns when the user has closed the dialog.
    pub fn report(&self, text: &Text) -> ExitCode {
        let (title, message) = (text.get("start-failed"), self.message(text));
        match self {
            // A script that gives a wrong flag must get its exit status, and no dialog.
            Self::Usage(error) if has_standard_error() => error.exit(),
            Self::Usage(error) if error.exit_code() == 0 => {
                show_dialog("Selfdesk", &error.to_string(), Tone::Information);
                ExitCode::SUCCESS
            }
            Self::Usage(_) => {
                show_dialog(&title, &message, Tone::Error);
                ExitCode::from(2)
            }
            _ => {
                eprintln!("selfdesk: {message}");
                if !io::stderr().is_terminal() {
                    show_dialog(&title, &message, Tone::Error);
                }
                ExitCode::FAILURE
            }
        }
    }

    /// For a window that fails to open later. Selfdesk goes on watching.
    pub fn report_while_running(&self, handle: &AppHandle, text: &Text) {
        let dialog = handle.dialog().message(self.message(text)).title(text.get("start-failed"));
        dialog.kind(MessageDialogKind::Error).show(|_| {});
    }

    fn message(&self, text: &Text) -> String {
        match self {
            Self::Usage(error) => format!("{}\n\n{error}", text.get("start-wrong-option")),
            Self::Settings(error) => text.error(error),
            #[cfg(target_os = "linux")]
            Self::NoDisplay => {
                "there is no display to open a window on; selfdesk-cli needs none".into()
            }
            Self::NoWebView => format!("{}\n\n{WEBVIEW_PAGE}", text.get("start-needs-webview")),
            Self::Shell(error) => format!("{}\n\n{error}", text.get("start-failed-advice")),
        }
    }
}

/// Windows gives a program with a window none, unless whoever starts it asks for one.
fn has_standard_error() -> bool {
    #[cfg(windows)]
    return !std::os::windows::io::AsRawHandle::as_raw_handle(&io::stderr()).is_null();
    #[cfg(not(windows))]
    true
}

enum Tone {
    Information,
    Error,
}

#[cfg(not(target_os = "linux"))]
fn show_dialog(title: &str, message: &str, tone: Tone) {
    let level = match tone {
        Tone::Information => rfd::MessageLevel::Info,
        Tone::Error => rfd::MessageLevel::Error,
    };
    rfd::MessageDialog::new().set_level(level).set_title(title).set_description(message).show();
}

/// Not through `rfd`, which would wait for an event loop that never ran.
#[cfg(target_os = "linux")]
fn show_dialog(title: &str, message: &str, tone: Tone) {
    use gtk::prelude::DialogExt;

    // With no display, standard error is all there is.
    if gtk::init().is_err() {
        return;
    }
    let kind = match tone {
        Tone::Information => gtk::MessageType::Info,
        Tone::Error => gtk::MessageType::Error,
    };
    let dialog = gtk::MessageDialog::builder().message_type(kind).buttons(gtk::ButtonsType::Close);
    dialog.title(title).text(title).secondary_text(message).build().run();
}
