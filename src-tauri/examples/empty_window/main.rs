//! The benchmark's yardstick: a Tauri window of Selfdesk's size that shows one line.

#[tauri::command]
fn painted() {
    eprintln!("line painted");
}

fn main() -> tauri::Result<()> {
    tauri::Builder::default()
        .invoke_handler(tauri::generate_handler![painted])
        .run(tauri::generate_context!("examples/empty_window/tauri.conf.json"))
}
