//! The optional tray icon. It is built at run time, because a desktop may have no tray at all.

use selfdesk_core::text::Text;
use tauri::{AppHandle, tray::TrayIconBuilder};

const ID: &str = "selfdesk";

/// Whether there is an icon now.
pub fn set(handle: &AppHandle, wanted: bool, text: &Text) -> tauri::Result<bool> {
    let (true, Some(icon)) = (wanted && is_possible(), handle.default_window_icon()) else {
        handle.tray_by_id(ID).map_or(Ok(()), |tray| tray.set_visible(false))?;
        return Ok(false);
    };
    let menu = crate::menu::of_tray(handle, text)?;
    match handle.tray_by_id(ID) {
        Some(tray) => tray.set_menu(Some(menu)).and_then(|()| tray.set_visible(true))?,
        None => drop(
            TrayIconBuilder::with_id(ID)
                .icon(icon.clone())
                .tooltip("Selfdesk")
                .menu(&menu)
                .build(handle)?,
        ),
    }
    Ok(true)
}

/// The tray crate panics when its library is missing, so the library is looked for first.
#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "loading a library runs its initialisers")]
fn is_possible() -> bool {
    // SAFETY: these are the system libraries that the tray crate loads next. They are never unloaded.
    let loads =
        |name: &&str| unsafe { libloading::Library::new(name) }.map(std::mem::forget).is_ok();
    ["libayatana-appindicator3.so.1", "libappindicator3.so.1"].iter().any(loads)
}

#[cfg(not(target_os = "linux"))]
fn is_possible() -> bool {
    true
}
