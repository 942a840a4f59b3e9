//! The demo domain on its own: held to Oracle's SDK, and to the behaviour known of Oracle's service.

mod controls;
mod mfa;
mod oauth;
mod oracle_sdk;
mod reading;
mod wire;
mod writing;
