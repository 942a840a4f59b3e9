//! The menu bar, and what its items and the tray's do.

use selfdesk_core::text::Text;
use tauri::{
    AppHandle, Wry, async_runtime,
    menu::{Menu, MenuEvent, MenuItem, SubmenuBuilder},
};

const OPEN: &str = "menu-open";
const CLOSE: &str = "menu-close";
const SHOW: &str = "menu-show";
const QUIT: &str = "menu-quit";

pub fn bar(handle: &AppHandle, text: &Text) -> tauri::Result<Menu<Wry>> {
    let (open, quit) = (
        item(handle, text, OPEN, Some("CmdOrCtrl+O"))?,
        item(handle, text, QUIT, Some("CmdOrCtrl+Q"))?,
    );
    let close = item(handle, text, CLOSE, Some("CmdOrCtrl+W"))?;
    let file = SubmenuBuilder::new(handle, text.get("menu-file")).item(&open).item(&close);
    if !cfg!(target_os = "macos") {
        return Menu::with_items(handle, &[&file.separator().item(&quit).build()?]);
    }
    // On macOS, copy and paste work only through a menu.
    let own = SubmenuBuilder::new(handle, "Selfdesk")
        .about(None)
        .hide()
        .separator()
        .item(&quit)
        .build()?;
    let edit = SubmenuBuilder::new(handle, text.get("menu-edit"))
        .undo()
        .redo()
        .cut()
        .copy()
        .paste()
        .select_all()
        .build()?;
    Menu::with_items(handle, &[&own, &file.build()?, &edit])
}

pub fn of_tray(handle: &AppHandle, text: &Text) -> tauri::Result<Menu<Wry>> {
    Menu::with_items(handle, &[&item(handle, text, SHOW, None)?, &item(handle, text, QUIT, None)?])
}

pub fn chosen(handle: &AppHandle, event: MenuEvent) {
    match event.id().as_ref() {
        OPEN => {
            let app = crate::app(handle);
            async_runtime::spawn(async move { app.choose_file().await });
        }
        CLOSE => crate::window::close(handle),
        SHOW => crate::launch::arrive(handle, None),
        QUIT => handle.exit(0),
        _ => {}
    }
}

/// An item's id is also its message in the catalogue.
fn item(
    handle: &AppHandle,
    text: &Text,
    id: &str,
    keys: Option<&str>,
) -> tauri::Result<MenuItem<Wry>> {
    MenuItem::with_id(handle, id, text.get(id), true, keys)
}
