//! What the sealed session file holds.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Tokens;
use crate::{ErrorCode, Result, journal::Journal, resources::Snapshot};

/// Every refresh rewrites the file, so an account that would make it larger than this is left out.
const MAX_STORED_BYTES: usize = 8 * 1024 * 1024;

/// One sign-in: its tokens, and what is remembered of its user.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Record {
    /// Changes when another user signs in, or after a sign-out. Late replies are told apart by it.
    pub id: String,
    /// Counts writes, so that a process knows whether the file is ahead of its memory.
    pub revision: u64,
    /// `None` once the domain has ended the session.
    pub tokens: Option<Tokens>,
    #[serde(default)]
    pub memory: Memory,
}

/// What Selfdesk remembers of one user.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Memory {
    pub user_id: Option<String>,
    pub last_seen: Option<Arc<Snapshot>>,
    pub journal: Journal,
}

impl Record {
    pub(super) fn new(tokens: Tokens, user_id: Option<String>) -> Self {
        let id = format!("{:032x}", fastrand::u128(..));
        Self {
            id,
            revision: 0,
            tokens: Some(tokens),
            memory: Memory { user_id, ..Memory::default() },
        }
    }

    pub(super) fn into_bytes(mut self) -> Result<Vec<u8>> {
        // Written into a slice, which fails when full, so that a huge account is not copied first.
        let mut bytes = vec![0; MAX_STORED_BYTES];
        let mut room = bytes.as_mut_slice();
        if serde_json::to_writer(&mut room, &self).is_ok() {
            let unused = room.len();
            bytes.truncate(MAX_STORED_BYTES - unused);
            return Ok(bytes);
        }
        self.memory.last_seen = None;
        serde_json::to_vec(&self).map_err(|_| ErrorCode::StorageFailed.into())
    }

    /// For when policy forbids a copy of the account on disk. `false` when there was none.
    pub(super) fn forget_account(&mut self) -> bool {
        self.memory.journal.changes.clear();
        self.memory.last_seen.take().is_some()
    }
}
