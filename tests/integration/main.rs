//! Every Rust integration test, in one binary.
#![allow(clippy::unwrap_used, clippy::disallowed_methods)]

mod demo_domain;
