//! One account's session, kept in step between this process and the sealed file.

use std::sync::Mutex;

use tokio::sync::Mutex as AsyncMutex;

use super::{Authority, Memory, Record, Tokens};
use crate::{
    Error, ErrorCode, Result, locked,
    vault::{Vault, VaultLock},
};

pub struct Session {
    pub(super) authority: Authority,
    /// `None` in the demo, which stores nothing.
    pub(super) vault: Option<Vault>,
    keep_last_seen: bool,
    /// Held across every change, the network call of a refresh included.
    pub(super) turn: AsyncMutex<()>,
    pub(super) held: Mutex<Held>,
}

#[derive(Default)]
pub(super) struct Held {
    pub record: Option<Record>,
    /// Whether the record has been in the file, so that a missing file means a sign-out elsewhere.
    pub filed: bool,
    /// Why the latest state is in memory only.
    pub storage_problem: Option<Error>,
    /// Shared by the requests that began before it, since the token may be spent. A new request clears it.
    pub failed_refresh: Option<Error>,
    /// Of the file as last read or written, so that an unchanged one is not opened again.
    stamp: Option<Vec<u8>>,
    /// The file holds an account although `keep_last_seen` is off.
    forbidden_copy: bool,
}

impl Session {
    pub fn new(authority: Authority, vault: Option<Vault>, keep_last_seen: bool) -> Self {
        Self {
            authority,
            vault,
            keep_last_seen,
            turn: AsyncMutex::default(),
            held: Mutex::default(),
        }
    }

    pub fn vault(&self) -> Option<&Vault> {
        self.vault.as_ref()
    }

    /// Looks at the record without waiting for anything.
    pub fn peek<T>(&self, look: impl FnOnce(&Record) -> T) -> Option<T> {
        locked(&self.held).record.as_ref().map(look)
    }

    pub fn storage_problem(&self) -> Option<Error> {
        locked(&self.held).storage_problem.clone()
    }

    /// Returns once no refresh or write is under way.
    pub async fn settled(&self) {
        drop(self.turn.lock().await);
    }

    /// Takes up whatever the file holds now: at start, and after another process may have changed it.
    pub async fn restore(&self) -> Result<()> {
        let _turn = self.turn.lock().await;
        self.catch_up().await?;
        if locked(&self.held).forbidden_copy {
            let lock = self.lock_and_catch_up().await;
            self.note_storage(lock.and_then(|lock| self.store(lock.as_ref())));
        }
        Ok(())
    }

    /// Starts a session. The same user keeps what was remembered; anyone else starts with nothing.
    /// When it cannot be stored it lives in memory, and [`Self::storage_problem`] says why.
    pub async fn begin(&self, tokens: Tokens, user_id: Option<String>) {
        let _turn = self.turn.lock().await;
        let lock = self.lock_vault().await;
        // An unreadable old session must not stand in the way of a new one.
        let keyring_failure =
            self.catch_up().await.err().filter(|error| error.code == ErrorCode::KeyringLocked);
        {
            let mut held = locked(&self.held);
            let same_user =
                held.record.take().filter(|old| user_id.is_some() && old.memory.user_id == user_id);
            let record = match same_user {
                Some(old) => Record { tokens: Some(tokens), ..old },
                None => Record::new(tokens, user_id),
            };
            *held = Held { record: Some(record), ..Held::default() };
        }
        self.file_first_time(keyring_failure.map_or(lock, Err)).await;
    }

    /// Tries again to store a session that lives in memory.
    pub async fn retry_storage(&self) {
        let _turn = self.turn.lock().await;
        if self.storage_problem().is_none() {
            return;
        }
        match self.lock_and_catch_up().await {
            Ok(None) => self.file_first_time(self.lock_vault().await).await,
            // It was stored once, and another process may have renewed or ended it since.
            lock => self.note_storage(lock.and_then(|lock| self.store(lock.as_ref()))),
        }
    }

    /// Changes what is remembered, unless the record `id` has been signed out or replaced meanwhile.
    pub async fn remember(&self, id: &str, change: impl FnOnce(&mut Memory)) -> Result<()> {
        let _turn = self.turn.lock().await;
        let lock = self.lock_and_catch_up().await;
        match &mut locked(&self.held).record {
            Some(record) if record.id == id => change(&mut record.memory),
            Some(_) => return Err(ErrorCode::SessionReplaced.into()),
            None => return Err(ErrorCode::SignInNeeded.into()),
        }
        self.note_storage(lock.and_then(|lock| self.store(lock.as_ref())));
        Ok(())
    }

    /// The file lock, with the file read again under it. `None` for a session that lives in memory.
    pub(super) async fn lock_and_catch_up(&self) -> Result<Option<VaultLock>> {
        if !locked(&self.held).filed {
            return Ok(None);
        }
        let lock = self.lock_vault().await?;
        self.catch_up().await.map(|()| lock)
    }

    /// Writes the record, if there is a lock to write under.
    pub(super) fn store(&self, lock: Option<&VaultLock>) -> Result<()> {
        let (Some(vault), Some(lock)) = (&self.vault, lock) else { return Ok(()) };
        let stored = locked(&self.held).record.as_mut().map(|record| {
            record.revision += 1;
            record.clone()
        });
        let Some(mut stored) = stored else { return Ok(()) };
        if !self.keep_last_seen {
            stored.forget_account();
        }
        let written = vault.write(lock, &stored.into_bytes()?);
        let mut held = locked(&self.held);
        match (&written, &mut held.record) {
            (Ok(()), _) => {
                (held.filed, held.stamp) = (true, vault.stamp());
                (held.storage_problem, held.forbidden_copy) = (None, false);
            }
            // Stay level with the file: behind whatever another process writes next, but never behind the old file.
            (Err(_), Some(record)) => record.revision -= 1,
            (Err(_), None) => {}
        }
        written
    }

    pub(super) fn note_storage(&self, outcome: Result<()>) {
        if let Err(error) = outcome {
            tracing::info!(%error, "the session is in memory only");
            locked(&self.held).storage_problem = Some(error);
        }
    }

    pub(super) async fn lock_vault(&self) -> Result<Option<VaultLock>> {
        match &self.vault {
            Some(vault) => vault.lock().await.map(Some),
            None => Ok(None),
        }
    }

    async fn file_first_time(&self, lock: Result<Option<VaultLock>>) {
        let filed = async {
            let lock = lock?;
            if let (Some(vault), Some(lock)) = (&self.vault, &lock) {
                vault.prepare(lock).await?;
            }
            self.store(lock.as_ref())
        };
        self.note_storage(filed.await);
    }

    pub(super) async fn catch_up(&self) -> Result<()> {
        let memory_only = {
            let held = locked(&self.held);
            held.record.is_some() && !held.filed
        };
        let Some(vault) = self.vault.as_ref().filter(|_| !memory_only) else { return Ok(()) };
        let stamp = vault.stamp();
        if stamp.is_some() && stamp == locked(&self.held).stamp {
            return Ok(());
        }
        let parse = |plain: Vec<u8>| {
            serde_json::from_slice::<Record>(&plain).map_err(|_| ErrorCode::SessionDamaged)
        };
        let mut on_disk = vault.read().await?.map(parse).transpose()?;
        let forbidden_copy =
            !self.keep_last_seen && on_disk.as_mut().is_some_and(Record::forget_account);
        let mut held = locked(&self.held);
        match (&held.record, on_disk) {
            (Some(ours), Some(theirs))
                if ours.id == theirs.id && ours.revision >= theirs.revision => {}
            (ours, mut theirs) => {
                // The file may be without the account, by policy or for its size, and what is on screen must stay.
                if let (Some(ours), Some(theirs)) = (ours, &mut theirs)
                    && ours.id == theirs.id
                    && theirs.memory.last_seen.is_none()
                {
                    theirs.memory.last_seen = ours.memory.last_seen.clone();
                }
                *held = Held { filed: theirs.is_some(), record: theirs, ..Held::default() };
            }
        }
        (held.stamp, held.forbidden_copy) = (stamp, forbidden_copy);
        Ok(())
    }
}
