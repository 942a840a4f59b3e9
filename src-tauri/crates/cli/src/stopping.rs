//! Stops a command on request, without losing a refresh token that is on its way.

use selfdesk_core::{ErrorCode, Result, client::Client};

pub async fn until_stopped<T>(client: &Client, work: impl Future<Output = Result<T>>) -> Result<T> {
    let outcome = tokio::select! {
        // The signals are listened for before the work begins.
        biased;
        Ok(()) = asked_to_stop() => Err(ErrorCode::Cancelled.into()),
        outcome = work => outcome,
    };
    client.settled().await;
    outcome
}

#[cfg(unix)]
pub async fn asked_to_stop() -> std::io::Result<()> {
    use tokio::signal::unix::{SignalKind, signal};
    let mut terminate = signal(SignalKind::terminate())?;
    tokio::select! {
        interrupted = tokio::signal::ctrl_c() => interrupted,
        _ = terminate.recv() => Ok(()),
    }
}

#[cfg(not(unix))]
use tokio::signal::ctrl_c as asked_to_stop;
