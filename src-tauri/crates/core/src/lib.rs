//! All of Selfdesk's logic. The window and the command line are two thin faces on it.

pub mod account;
pub mod app;
pub mod auth;
pub mod browser;
pub mod client;
pub mod clock;
pub mod config;
pub mod error;
pub mod files;
pub mod inert;
pub mod json;
pub mod logging;
pub mod net;
pub mod practice;
pub mod scim;
pub mod selfservice;
pub mod support;
pub mod text;
pub mod vault;

pub use error::{Error, ErrorCode, Result};

use std::sync::{Mutex, MutexGuard, PoisonError};

/// The version of this build.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// No state here is left half-changed by a panic, so a poisoned lock is still good.
fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The name that a plain enum value has in JSON, in TypeScript and in the message catalogues.
pub fn code_name(value: &impl serde::Serialize) -> String {
    match serde_json::to_value(value) {
        Ok(serde_json::Value::String(name)) => name,
        _ => String::new(),
    }
}
