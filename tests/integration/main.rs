//! Every Rust integration test, in one binary.
#![allow(clippy::unwrap_used, clippy::disallowed_methods)]

mod account;
mod auth;
mod cli;
mod config;
mod contract;
mod demo_domain;
mod faults;
mod harness;
mod properties;
mod selfservice;
mod support;
mod templates;
