//! The command line, as a process.

mod commands;
#[cfg(target_os = "linux")]
mod registering;
mod session;
