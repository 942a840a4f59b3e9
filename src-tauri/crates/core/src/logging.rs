//! Sends Selfdesk's own log to standard error at the level in `SELFDESK_LOG`.

use tracing_subscriber::{filter::LevelFilter, filter::Targets, fmt, prelude::*};

pub fn start() {
    let level = std::env::var("SELFDESK_LOG")
        .ok()
        .and_then(|name| name.parse().ok())
        .unwrap_or(LevelFilter::OFF);
    // Libraries stay silent at every level: their traces can hold headers and bodies.
    let ours = Targets::new().with_target("selfdesk", level);
    tracing_subscriber::registry()
        .with(fmt::layer().with_writer(std::io::stderr))
        .with(ours)
        .init();
}
