//! The OS keyring, asked on a thread of its own and never waited on for long.
//!
//! Keyring calls block, may hang on an unlock prompt, and panic inside an async runtime. The thread is
//! detached, so quitting does not wait for it.

use std::{
    sync::{Arc, OnceLock, mpsc},
    time::Duration,
};

use secrecy::SecretString;
use tokio::sync::oneshot;

use crate::{ErrorCode, Result};

/// Blocking storage for one short secret per slot.
pub trait KeyStore: Send + Sync {
    fn get(&self, slot: &str) -> Result<Option<SecretString>>;
    fn set(&self, slot: &str, secret: &SecretString) -> Result<()>;
    fn delete(&self, slot: &str) -> Result<()>;
}

type Job = Box<dyn FnOnce() + Send>;

#[derive(Clone)]
pub struct Keyring {
    store: Arc<dyn KeyStore>,
    deadline: Duration,
    jobs: Arc<OnceLock<mpsc::Sender<Job>>>,
}

impl Keyring {
    pub fn new(store: Arc<dyn KeyStore>, deadline: Duration) -> Self {
        Self { store, deadline, jobs: Arc::default() }
    }

    pub(super) async fn get(&self, slot: &str) -> Result<Option<SecretString>> {
        self.ask(slot, |store, slot| store.get(slot)).await
    }

    pub(super) async fn set(&self, slot: &str, secret: SecretString) -> Result<()> {
        self.ask(slot, move |store, slot| store.set(slot, &secret)).await
    }

    pub(super) async fn delete(&self, slot: &str) -> Result<()> {
        self.ask(slot, |store, slot| store.delete(slot)).await
    }

    async fn ask<T: Send + 'static>(
        &self,
        slot: &str,
        question: impl FnOnce(&dyn KeyStore, &str) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (reply, answer) = oneshot::channel();
        let (store, slot) = (self.store.clone(), slot.to_owned());
        let job = move || {
            // A job that outlived its deadline in the queue could undo later work.
            if !reply.is_closed() {
                // The asker may still time out before the answer is in.
                reply.send(question(store.as_ref(), &slot)).ok();
            }
        };
        self.jobs
            .get_or_init(start_thread)
            .send(Box::new(job))
            .map_err(|_| ErrorCode::KeyringUnavailable)?;
        let answered = tokio::time::timeout(self.deadline, answer)
            .await
            .map_err(|_| ErrorCode::KeyringLocked)?;
        answered.map_err(|_| ErrorCode::KeyringUnavailable)?
    }
}

fn start_thread() -> mpsc::Sender<Job> {
    let (jobs, queue) = mpsc::channel::<Job>();
    std::thread::spawn(move || queue.into_iter().for_each(|job| job()));
    jobs
}
