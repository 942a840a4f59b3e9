//! The benchmark's yardstick: a Tauri window of Selfdesk's size, with Selfdesk's switches, that shows one line.

#[tauri::command]
fn painted() {
    eprintln!("line painted");
}

fn main() -> tauri::Result<()> {
    #[expect(unsafe_code, reason = "it changes the environment")]
    // SAFETY: nothing has started a thread yet.
    unsafe {
        selfdesk_desktop::webkit_gtk::set_switches();
    }
    tauri::Builder::default()
        .invoke_handler(tauri::generate_handler![painted])
        .run(tauri::generate_context!("examples/empty_window/tauri.conf.json"))
}
