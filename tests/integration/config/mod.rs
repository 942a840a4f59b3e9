//! Settings, policy, accounts and company networks.

mod accounts;
#[cfg(target_os = "linux")]
mod network;
mod policy;
mod reading;
mod user_file;

use selfdesk_core::config::{Origin, Settings};

/// A setting as the Settings screen lists it.
fn listed(settings: &Settings, key: &str) -> Option<(String, Origin)> {
    let row = settings.listed().into_iter().find(|row| row.key == key)?;
    Some((row.value, row.origin))
}
