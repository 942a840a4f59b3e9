//! Runs calls into the system that may block for long.

use std::{thread, time::Duration};

use tokio::sync::oneshot;

use super::deadline::Late;

/// Work on a thread of its own. Tokio's blocking pool would hold up the program's exit while a call hangs.
pub(super) struct Background<T>(oneshot::Receiver<T>);

impl<T: Send + 'static> Background<T> {
    pub fn start(work: impl FnOnce() -> T + Send + 'static) -> Self {
        let (sender, receiver) = oneshot::channel();
        let started = thread::Builder::new().name("selfdesk-net".into()).spawn(move || {
            // An error only means that nobody waits any longer.
            sender.send(work()).ok();
        });
        if let Err(error) = started {
            tracing::warn!(%error, "a thread could not be started");
        }
        Self(receiver)
    }

    /// A thread that could not start counts as late too.
    pub async fn within(self, limit: Duration) -> Result<T, Late> {
        match tokio::time::timeout(limit, self.0).await {
            Ok(Ok(outcome)) => Ok(outcome),
            Ok(Err(_)) | Err(_) => Err(Late(limit)),
        }
    }
}
