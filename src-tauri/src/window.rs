//! The one window. Closing it ends the webview, so that nothing heavy stays behind in the tray.

use selfdesk_core::app::Target;
use tauri::{
    AppHandle, DragDropEvent, Manager, Url, WebviewUrl, WebviewWindow, WebviewWindowBuilder,
    Window, WindowEvent, async_runtime, webview::NewWindowResponse,
};

const LABEL: &str = "main";

pub fn show(handle: &AppHandle) -> tauri::Result<()> {
    if let Some(window) = handle.get_webview_window(LABEL) {
        window.unminimize()?;
        return window.set_focus();
    }
    WebviewWindowBuilder::new(handle, LABEL, WebviewUrl::default())
        .title("Selfdesk")
        .inner_size(1060.0, 740.0)
        .min_inner_size(720.0, 520.0)
        .zoom_hotkeys_enabled(true)
        .general_autofill_enabled(false)
        .on_navigation(is_own_page)
        .on_new_window(|_, _| NewWindowResponse::Deny)
        .build()
        .and_then(tune)
}

#[cfg(target_os = "linux")]
fn tune(window: WebviewWindow) -> tauri::Result<()> {
    window.with_webview(crate::webkit_gtk::skip_vain_font_search)
}

#[cfg(not(target_os = "linux"))]
fn tune(_: WebviewWindow) -> tauri::Result<()> {
    Ok(())
}

pub fn close(handle: &AppHandle) {
    if let Some(Err(error)) = handle.get_webview_window(LABEL).map(|window| window.close()) {
        tracing::warn!(%error, "the window could not be closed");
    }
}

pub fn changed(window: &Window, event: &WindowEvent) {
    let handle = window.app_handle();
    match event {
        WindowEvent::DragDrop(DragDropEvent::Drop { paths, .. }) if !paths.is_empty() => {
            crate::launch::arrive(handle, Some(Ok(Target::File(paths[0].clone()))));
        }
        WindowEvent::Destroyed => {
            let app = crate::app(handle);
            async_runtime::spawn(async move { app.window_closed().await });
        }
        _ => {}
    }
}

fn is_own_page(url: &Url) -> bool {
    let own = if cfg!(windows) {
        ("http", Some("tauri.localhost"))
    } else {
        ("tauri", Some("localhost"))
    };
    (url.scheme(), url.host_str()) == own && url.port().is_none()
}
