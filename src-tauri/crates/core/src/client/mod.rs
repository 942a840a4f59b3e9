//! One account on one domain: its session, what is known of it, and what can be done to it.

mod changing;
mod demand;
mod enrolling;
mod loading;
mod looking_up;
mod own_changes;
mod planning;
mod signing_in;

use std::{
    path::{Path, PathBuf},
    sync::{Arc, Mutex},
};

pub use changing::NewBypassCode;
pub(crate) use demand::Wanted;
use jiff::Timestamp;
pub use looking_up::Requestable;
pub(crate) use looking_up::SEARCHED_ENDPOINTS;
pub(crate) use planning::JUST_READ_SECONDS;
use serde::{Deserialize, Serialize};
pub(crate) use signing_in::Who;
use tempfile::TempDir;
use tokio::sync::{Mutex as AsyncMutex, watch};
use ts_rs::TS;

use self::demand::Demand;
#[expect(deprecated, reason = "released programs use this path")]
pub use crate::released::RequestableGroup;
pub use crate::screen::Screen;
use crate::{
    Error, ErrorCode, LogFailure, Result,
    account::{Account, AccountCache, Barrier, CredentialPolicy, Privacy, Reading},
    auth::{Authority, OpenTabs, Session},
    browser::{Browser, SafeLink, SystemBrowser},
    clock::{Clock, SystemClock},
    config::{Connection, Settings},
    files,
    journal::{Journal, NoticedChange, RecentError},
    locked,
    net::{Http, Patience},
    scim::{Api, Bearer, Snapshot},
    selfservice::{Enrolment, Seen},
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

/// The one owner of an open account's settings, of the parts that are wanted, and of the loading state.
///
/// Its settings never change. When they do, [`Self::with_settings`] makes its successor, which shares the rest.
pub struct Client {
    pub settings: Arc<Settings>,
    pub platform: Platform,
    pub authority: Authority,
    pub session: Arc<Session>,
    /// The settings could not be read again, so `settings` may allow what policy now forbids.
    settings_are_stale: bool,
    shared: Arc<Shared>,
}

struct Shared {
    state: Mutex<State>,
    demand: Mutex<Demand>,
    accounts: AccountCache,
    /// `None` in the demo, which stores nothing.
    data_dir: Option<PathBuf>,
    /// Where the demo writes keys and profiles. It is made on first use, and goes with the client.
    scratch: Mutex<Option<TempDir>>,
    changed: watch::Sender<u64>,
    /// One load at a time in this program, so that none is overtaken and has to be repeated.
    loading: AsyncMutex<()>,
    writing: AsyncMutex<()>,
    open_tabs: OpenTabs,
}

impl Shared {
    fn note_change(&self) {
        self.changed.send_modify(|revision| *revision += 1);
    }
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
    /// The user has signed in afresh at the domain's request, and no change has succeeded since.
    signed_in_afresh: bool,
    /// When the password had been set, as a change of it went unanswered. That change may still arrive.
    password_date_when_unanswered: Option<Timestamp>,
    /// The next load reads again whatever the check-up rests on, if it was read before this.
    doubted_at: Option<Timestamp>,
    /// Errors from before there was a session to keep them in.
    early_errors: Journal,
    /// Why the domain refused the latest sign-in.
    sign_in_refusal: Option<Error>,
}

impl State {
    /// Forgets what belonged to an earlier user. Another process may have signed a new one in.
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
            settings_are_stale: false,
            shared: Arc::new(Shared {
                state: Mutex::default(),
                demand: Mutex::default(),
                accounts: AccountCache::default(),
                data_dir: data_dir.map(Path::to_owned),
                scratch: Mutex::default(),
                changed,
                loading: AsyncMutex::default(),
                writing: AsyncMutex::default(),
                open_tabs: OpenTabs::default(),
            }),
        })
    }

    /// This account under other settings. `None` if they name another domain or client, whose session is another.
    pub(crate) fn with_settings(&self, settings: Settings) -> Result<Option<Self>> {
        let (new, old) = (settings.connection()?, &*self.authority.connection);
        if (&new.account, &new.domain, &new.client_id)
            != (&old.account, &old.domain, &old.client_id)
        {
            return Ok(None);
        }
        let authority =
            if new == *old { self.authority.clone() } else { self.platform.authority(new)? };
        self.session.follow_settings(authority.clone(), settings.keep_last_seen());
        Ok(Some(Self {
            settings: Arc::new(settings),
            platform: self.platform.clone(),
            authority,
            session: self.session.clone(),
            settings_are_stale: false,
            shared: self.shared.clone(),
        }))
    }

    /// This account while its settings cannot be read. It goes on reading, and changes nothing.
    pub(crate) fn with_stale_settings(&self) -> Self {
        Self {
            settings: self.settings.clone(),
            platform: self.platform.clone(),
            authority: self.authority.clone(),
            session: self.session.clone(),
            settings_are_stale: true,
            shared: self.shared.clone(),
        }
    }

    fn allows_editing(&self) -> bool {
        self.settings.allow_editing() && !self.settings_are_stale
    }

    /// Whether both are the same open account, under whichever settings.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.shared, &other.shared)
    }

    pub fn standing(&self) -> Standing {
        let state = locked(&self.shared.state);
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

    /// The account as last read.
    pub fn account(&self) -> Option<Account> {
        self.known().map(|known| known.account)
    }

    /// The account as the screens show it, with the snapshot that it comes from.
    pub fn seen_with(&self, privacy: Privacy) -> Option<Seen> {
        let snapshot = self.snapshot()?;
        let account = self.derive(&snapshot, privacy);
        Some(Seen { snapshot, account: Account::clone(&account) })
    }

    /// As [`Self::seen_with`], with nothing masked.
    pub(crate) fn known(&self) -> Option<Seen> {
        self.seen_with(Privacy::Shown)
    }

    pub(crate) fn derive(&self, snapshot: &Arc<Snapshot>, privacy: Privacy) -> Arc<Account> {
        let reading = self.reading_with(snapshot, privacy);
        self.shared.accounts.account(snapshot, reading, CredentialPolicy::of(&self.settings))
    }

    /// The circumstances in which the account is read now.
    pub fn reading_with(&self, snapshot: &Snapshot, privacy: Privacy) -> Reading {
        let stale = (self.standing() != Standing::Live).then_some(Barrier::Stale);
        Reading {
            now: self.platform.clock.now(),
            languages: self.settings.languages(snapshot.language()),
            read_only: (!self.allows_editing()).then_some(Barrier::Policy).or(stale),
            masked: privacy.is_masked(),
        }
    }

    /// Whether the session has become another since the latest load, as after a sign-in by another program.
    pub(crate) fn is_unread_sign_in(&self) -> bool {
        let loaded = locked(&self.shared.state).latest.as_ref().map(|(id, _)| id.clone());
        self.standing() == Standing::LastSeen && loaded.is_some_and(|id| id != self.record_id())
    }

    /// Why the latest load failed.
    pub fn problem(&self) -> Option<Error> {
        let (record_id, outcome) = locked(&self.shared.state).latest.clone()?;
        outcome
            .err()
            .filter(|error| record_id == self.record_id() && error.code != ErrorCode::SignInNeeded)
    }

    /// What is wrong in the settings without making them unusable.
    pub fn warnings(&self) -> &[String] {
        &self.settings.warnings
    }

    /// Why the session lives in memory only, if it does.
    pub fn storage_problem(&self) -> Option<Error> {
        self.session.storage_problem()
    }

    /// Returns once no refresh token is on its way. A process must wait for this before it ends.
    pub async fn settled(&self) {
        self.session.settled().await;
    }

    pub fn open_in_browser(&self, link: &SafeLink) -> Result<()> {
        self.platform.browser.open(link)
    }

    /// Problems that stop nothing: a session that is not stored, and a wrong clock.
    pub fn notices(&self) -> Vec<Error> {
        self.session
            .storage_problem()
            .into_iter()
            .chain(self.authority.http.check_clock().err())
            .collect()
    }

    pub fn journal(&self) -> Journal {
        let state = locked(&self.shared.state);
        let mut journal = self
            .session
            .peek(|record| record.memory.journal.clone())
            .filter(|_| !state.leaving)
            .unwrap_or_default();
        state.early_errors.errors.iter().cloned().for_each(|error| journal.add_error(error));
        journal
    }

    /// The recent changes from somewhere else that could let a stranger in, until the user dismisses them.
    pub(crate) fn changes_to_ask_about(&self) -> Vec<NoticedChange> {
        let mut changes = self.journal().changes;
        changes.retain(|change| change.needs_asking_about(self.platform.clock.now()));
        changes
    }

    pub(crate) async fn dismiss(&self, is_meant: impl Fn(&NoticedChange) -> bool) -> Result<()> {
        let id = self.record_id().ok_or(ErrorCode::SignInNeeded)?;
        // Not those that another program has noticed since, which the user has not seen.
        let seen = self.journal().changes;
        let was_seen = |change: &NoticedChange| seen.iter().any(|it| it.at == change.at);
        let dismissing = self.session.remember(&id, |memory| {
            for change in &mut memory.journal.changes {
                change.dismissed |= was_seen(change) && is_meant(change);
            }
        });
        dismissing.await?;
        self.shared.note_change();
        Ok(())
    }

    /// Keeps an error for the support report, if a helpdesk could do anything with it.
    pub async fn note_error(&self, error: &Error) {
        let Some(recent) = RecentError::of(error, self.platform.clock.now()) else { return };
        match self.record_id() {
            Some(id) => {
                let noting = self.session.remember(&id, |memory| memory.journal.add_error(recent));
                noting.await.log_failure("keeping an error");
            }
            None => locked(&self.shared.state).early_errors.add_error(recent),
        }
    }

    /// Requests as the user who is signed in now.
    pub fn api(&self) -> Result<Api> {
        Ok(self.api_of(self.record_id().ok_or(ErrorCode::SignInNeeded)?))
    }

    /// Selfdesk's own folder, unless nothing is stored.
    pub(crate) fn data_dir(&self) -> Option<&Path> {
        self.shared.data_dir.as_deref()
    }

    pub(crate) fn scratch_dir(&self) -> Result<PathBuf> {
        let mut scratch = locked(&self.shared.scratch);
        if let Some(made) = &*scratch {
            return Ok(made.path().to_owned());
        }
        let made = TempDir::with_prefix("selfdesk-demo-")
            .map_err(|error| files::storage_failed(&std::env::temp_dir(), &error))?;
        Ok(scratch.insert(made).path().to_owned())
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
        change(&mut locked(&self.shared.state));
        self.shared.note_change();
    }
}
