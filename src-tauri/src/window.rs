//! The one window. Closing it ends the webview, so that nothing heavy stays behind in the tray.

use std::sync::Mutex;

use selfdesk_core::app::Target;
use selfdesk_desktop::window_size::{Size, shrunk_to_fit};
use tauri::{
    AppHandle, DragDropEvent, Manager, PhysicalSize, Url, WebviewUrl, WebviewWindow,
    WebviewWindowBuilder, Window, WindowEvent, async_runtime, webview::NewWindowResponse,
};

use crate::failure::Failure;

const LABEL: &str = "main";

pub fn show(handle: &AppHandle) -> Result<(), Failure> {
    // Of two launches at once, only one makes the window. The other must not wait: it may be the main thread.
    static SHOWING: Mutex<()> = Mutex::new(());
    let Ok(_showing) = SHOWING.try_lock() else { return Ok(()) };

    #[cfg(target_os = "macos")]
    handle.set_activation_policy(tauri::ActivationPolicy::Regular)?;
    let window = match handle.get_webview_window(LABEL) {
        Some(window) => window,
        // An app that was in the background on macOS does not come forward by itself.
        None if cfg!(target_os = "macos") => create(handle)?,
        None => return create(handle).map(drop),
    };
    window.unminimize()?;
    Ok(window.set_focus()?)
}

fn create(handle: &AppHandle) -> Result<WebviewWindow, Failure> {
    // Tauri's own message is in English only.
    if cfg!(windows) && tauri::webview_version().is_err() {
        return Err(Failure::NoWebView);
    }
    let window = WebviewWindowBuilder::new(handle, LABEL, WebviewUrl::default())
        .title("Selfdesk")
        .inner_size(1060.0, 740.0)
        .min_inner_size(720.0, 520.0)
        .prevent_overflow()
        .zoom_hotkeys_enabled(true)
        // No printing, reloading or going back. That takes the zoom keys too, so the page has its own.
        .browser_accelerator_keys(false)
        .general_autofill_enabled(false)
        .on_navigation(is_own_page)
        .on_new_window(|_, _| NewWindowResponse::Deny)
        .build()?;
    if cfg!(windows)
        && let Err(error) = keep_on_screen(&window)
    {
        tracing::warn!(%error, "the window could not be fitted to the screen");
    }
    Ok(window)
}

/// The restored size may come from a larger screen, and Windows lets a window hang over the edge.
fn keep_on_screen(window: &WebviewWindow) -> tauri::Result<()> {
    let Some(screen) = window.current_monitor()? else { return Ok(()) };
    if window.is_maximized()? {
        return Ok(());
    }
    let sizes = [window.inner_size()?, window.outer_size()?, screen.work_area().size];
    let [content, whole_window, work_area] =
        sizes.map(|size| Size { width: size.width, height: size.height });
    if let Some(Size { width, height }) = shrunk_to_fit(content, whole_window, work_area) {
        window.set_size(PhysicalSize { width, height })?;
    }
    window.center()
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
