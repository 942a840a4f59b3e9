//! The command line, as a process.

mod commands;
mod session;
