//! Signing in, refreshing and signing out.

mod browser;
mod callback;
mod demo;
pub mod device;
mod discovery;
mod interop;
mod last_seen;
mod refresh;
mod samples;
mod sign_out;
mod stored_format;
