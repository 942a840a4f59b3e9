//! What Selfdesk decides about the desktop around its window. It knows nothing of Tauri, so the decisions for
//! every system are tested on any.

pub mod arrivals;
pub mod language;
pub mod login;
pub mod notification;
#[cfg(test)]
mod sample_computer;
pub mod staying;
pub mod webkit_gtk;
pub mod window_size;

/// The name by which each system knows Selfdesk.
pub const APP_ID: &str = "app.selfdesk.Selfdesk";
