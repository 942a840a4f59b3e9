//! What the sealed session file holds.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Tokens;
use crate::{scim::Snapshot, support::Journal};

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

    /// For when policy forbids a copy of the account on disk.
    pub(super) fn forget_account(&mut self) {
        self.memory.last_seen = None;
        self.memory.journal.changes.clear();
    }
}
