//! One account on one domain: its session, what is known of it, and what can be done to it.

mod changing;
mod enrolling;
mod loading;
mod looking_up;
mod screen;
mod signing_in;

use std::{
    collections::HashSet,
    path::Path,
    sync::{Arc, Mutex},
};

pub use changing::NewBypassCode;
pub use looking_up::RequestableGroup;
pub use screen::Screen;
use serde::{Deserialize, Serialize};
use tokio::sync::{Mutex as AsyncMutex, watch};
use ts_rs::TS;

use crate::{
    Error, ErrorCode, Result,
    account::{Account, Barrier, Reading},
    auth::{Authority, Session},
    browser::{Browser, SystemBrowser},
    clock::{Clock, SystemClock},
    config::{Connection, Settings},
    locked,
    net::{Http, Patience},
    scim::{Api, Bearer, Snapshot},
    selfservice::{Enrolment, Seen},
    support::{Journal, RecentError},
    vault::{Keyring, SystemKeyStore, Vault},
};

/// The outside world, passed in so that whole flows can be tested without it.
#[derive(Clone)]
pub struct Platform {
    pub clock: Arc<dyn Clock>,
    pub browser: Arc<dyn Browser>,
    pub keyring: Keyring,
    pub patience: Patience,
}

impl Platform {
    pub fn of_this_system() -> Self {
        let patience = Patience::default();
        let keyring = Keyring::new(Arc::new(SystemKeyStore), patience.keyring);
        Self { clock: Arc::new(SystemClock), browser: Arc::new(SystemBrowser), keyring, patience }
    }

    pub fn authority(&self, connection: Connection) -> Result<Authority> {
        let http = Http::new(&connection, self.clock.clone(), self.patience)?;
        Ok(Authority { connection: Arc::new(connection), http, clock: self.clock.clone() })
    }
}

/// How far what is known of the account can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    /// The stored session has not been looked at yet.
    Starting,
    SignedOut,
    /// Signed in, but the domain has not confirmed the account since the start or since a failure.
    LastSeen,
    Live,
    /// The domain has ended the session.
    Ended,
}

pub struct Client {
    pub settings: Arc<Settings>,
    pub platform: Platform,
    pub authority: Authority,
    pub session: Arc<Session>,
    state: Mutex<State>,
    changed: watch::Sender<u64>,
    /// One load at a time, so that an older reply never replaces a newer one.
    loading: AsyncMutex<()>,
    writing: AsyncMutex<()>,
}

#[derive(Default)]
struct State {
    started: bool,
    /// The record that the rest is about.
    owner: Option<String>,
    /// A sign-out is under way, and nothing may be shown.
    leaving: bool,
    /// How the latest load went, and for which record.
    latest: Option<(Option<String>, Result<()>)>,
    enrolment: Option<Enrolment>,
    /// Device ids and addresses that were changed from here.
    touched: HashSet<String>,
    /// Errors from before there was a session to keep them in.
    early_errors: Journal,
}

impl State {
    /// Drops what was another user's, who may have been replaced from another process.
    fn belong_to(&mut self, record_id: Option<String>) {
        if self.owner != record_id {
            *self = Self { owner: record_id, leaving: self.leaving, ..Self::default() };
        }
        self.started = true;
    }
}

impl Client {
    /// Without a `data_dir` nothing is stored. `changed` is bumped whenever there is something new to show.
    pub fn new(
        settings: Settings,
        platform: Platform,
        data_dir: Option<&Path>,
        changed: watch::Sender<u64>,
    ) -> Result<Self> {
        let authority = platform.authority(settings.connection()?)?;
        let vault = data_dir
            .map(|folder| Vault::new(folder, &authority.connection, platform.keyring.clone()));
        Ok(Self {
            session: Arc::new(Session::new(authority.clone(), vault, settings.keep_last_seen())),
            settings: Arc::new(settings),
            platform,
            authority,
            state: Mutex::default(),
            changed,
            loading: AsyncMutex::default(),
            writing: AsyncMutex::default(),
        })
    }

    pub fn standing(&self) -> Standing {
        let state = locked(&self.state);
        match self.session.peek(|record| (record.id.clone(), record.tokens.is_some())) {
            _ if state.leaving => Standing::SignedOut,
            None if state.started => Standing::SignedOut,
            None => Standing::Starting,
            Some((_, false)) => Standing::Ended,
            Some((id, true)) if state.latest == Some((Some(id.clone()), Ok(()))) => Standing::Live,
            Some(_) => Standing::LastSeen,
        }
    }

    pub fn snapshot(&self) -> Option<Arc<Snapshot>> {
        match self.standing() {
            Standing::Starting | Standing::SignedOut => None,
            Standing::Ended if !self.settings.keep_last_seen() => None,
            _ => self.session.peek(|record| record.memory.last_seen.clone())?,
        }
    }

    /// The account as the screens show it.
    pub fn seen(&self, masked: bool) -> Option<Seen> {
        let snapshot = self.snapshot()?;
        let account = Account::read(&snapshot, &self.reading(&snapshot, masked));
        Some(Seen { snapshot, account })
    }

    pub fn reading(&self, snapshot: &Snapshot, masked: bool) -> Reading {
        let stale = (self.standing() != Standing::Live).then_some(Barrier::Stale);
        Reading {
            now: self.platform.clock.now(),
            languages: self.settings.languages(snapshot.language()),
            read_only: (!self.settings.allow_editing()).then_some(Barrier::Policy).or(stale),
            masked,
        }
    }

    /// Why the latest load failed.
    pub fn problem(&self) -> Option<Error> {
        let (record_id, outcome) = locked(&self.state).latest.clone()?;
        outcome
            .err()
            .filter(|error| record_id == self.record_id() && error.code != ErrorCode::SignInNeeded)
    }

    /// Things to know that stop nothing.
    pub fn notices(&self) -> Vec<Error> {
        self.session
            .storage_problem()
            .into_iter()
            .chain(self.authority.http.check_clock().err())
            .collect()
    }

    pub fn journal(&self) -> Journal {
        let state = locked(&self.state);
        let mut journal = self
            .session
            .peek(|record| record.memory.journal.clone())
            .filter(|_| !state.leaving)
            .unwrap_or_default();
        state.early_errors.errors.iter().cloned().for_each(|error| journal.add_error(error));
        journal
    }

    /// Keeps an error for the support report, if a helpdesk could do anything with it.
    pub async fn note_error(&self, error: &Error) {
        let Some(recent) = RecentError::of(error, self.platform.clock.now()) else { return };
        match self.record_id() {
            Some(id) => {
                drop(self.session.remember(&id, |memory| memory.journal.add_error(recent)).await)
            }
            None => locked(&self.state).early_errors.add_error(recent),
        }
    }

    /// Requests as the user who is signed in now.
    pub fn api(&self) -> Result<Api> {
        Ok(self.api_of(self.record_id().ok_or(ErrorCode::SignInNeeded)?))
    }

    pub(crate) fn record_id(&self) -> Option<String> {
        self.session.peek(|record| record.id.clone())
    }

    fn api_of(&self, record_id: String) -> Api {
        Api::new(
            self.authority.clone(),
            Bearer::Session { session: self.session.clone(), record_id },
        )
    }

    fn update(&self, change: impl FnOnce(&mut State)) {
        change(&mut locked(&self.state));
        self.changed.send_modify(|revision| *revision += 1);
    }
}
