//! The page's one way into Rust. The commands themselves are listed in core's `app/commands.rs`.

use std::sync::Arc;

use selfdesk_core::{
    Result,
    app::{App, Request},
};
use tauri::{State, ipc::Response};

#[tauri::command]
pub async fn call(app: State<'_, Arc<App>>, request: Request) -> Result<Response> {
    app.handle(request).await.map(Response::new)
}
