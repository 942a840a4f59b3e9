//! The window's controller. It holds what is on screen and knows nothing of Tauri.

mod accounts;
mod commands;
mod contract;
mod demo;
mod helpdesk;
mod launch;
mod links;
mod private;
mod signing_in;
mod view;
mod watch;

use std::{
    path::PathBuf,
    sync::{Arc, Mutex, MutexGuard},
};

pub use commands::Request;
pub use contract::typescript_contract;
use futures_util::future::BoxFuture;
pub use launch::Target;
pub use links::Link;
use tokio::sync::{oneshot, watch::Sender};
pub use view::{Stage, View};

use crate::{
    Error, ErrorCode, Result,
    account::Account,
    auth::SignedOut,
    client::{Client, Platform, Screen},
    clock,
    config::{Settings, Sources},
    locked,
    practice::Practice,
    support::{OpenedFile, Report, walkthrough::Run},
    text::{Text, choose_language},
};

/// A lock that someone rings the helpdesk about may be minutes old.
const FRESH_SECONDS: i64 = clock::MINUTE;

/// A file dialog's answer. `None` when the user cancels.
pub type Chosen = BoxFuture<'static, Option<PathBuf>>;

/// What only the shell around the window can do.
pub trait Desktop: Send + Sync {
    fn notify(&self, title: &str, body: &str);
    fn choose_file(&self) -> Chosen;
    fn choose_destination(&self, suggested_name: &str) -> Chosen;
    /// Called at start and after a change, to bring the tray, the menus and start at login into line.
    fn apply(&self, wishes: DesktopWishes, text: &Text);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DesktopWishes {
    pub tray: bool,
    /// `None` leaves it as it is: the demo and unreadable settings have no say.
    pub start_at_login: Option<bool>,
}

pub struct App {
    sources: Sources,
    platform: Platform,
    desktop: Arc<dyn Desktop>,
    state: Mutex<State>,
    changed: Sender<u64>,
}

struct State {
    settings: Arc<Settings>,
    desk: Desk,
    screen: Screen,
    masked: bool,
    file: Option<OpenedFile>,
    /// Why a file or link from outside could not be opened.
    notice: Option<Error>,
    /// The revision of the view that was last sent to the page, and its account.
    sent: Option<(u64, Option<Account>)>,
}

/// Everything that belongs to one account. A switch replaces it whole, so nothing of one shows in another.
struct Desk {
    /// `None` until the start has got that far.
    client: Option<Result<Arc<Client>>>,
    practice: Option<Practice>,
    signing_in: Option<SigningIn>,
    /// What the latest sign-out left to do or to say.
    signed_out: SignedOut,
    /// The record that the walkthrough and the report belong to.
    owner: Option<String>,
    walkthrough: Option<Run>,
    /// The report as the user last saw it, which is what "Save" writes.
    report: Option<Report>,
    /// Cloned by each load while it runs.
    loads: Arc<()>,
}

struct SigningIn {
    link: Option<String>,
    /// Dropping it ends the wait.
    _cancel: oneshot::Sender<()>,
}

impl Desk {
    fn new(client: Option<Result<Arc<Client>>>, practice: Option<Practice>) -> Self {
        Self {
            client,
            practice,
            signing_in: None,
            signed_out: SignedOut::default(),
            owner: None,
            walkthrough: None,
            report: None,
            loads: Arc::default(),
        }
    }

    fn is_of(&self, client: &Client) -> bool {
        self.client().is_ok_and(|open| std::ptr::eq(&*open, client))
    }

    /// Another user can arrive by the window or by the command line. Neither gets the last one's things.
    fn follow_owner(&mut self) {
        let present = self.client().ok().and_then(|client| client.record_id());
        if std::mem::replace(&mut self.owner, present.clone())
            .is_some_and(|last| Some(last) != present)
        {
            (self.walkthrough, self.report) = (None, None);
        }
    }

    fn client(&self) -> Result<Arc<Client>> {
        self.client.clone().unwrap_or_else(|| Err(ErrorCode::Busy.into()))
    }
}

impl App {
    /// Nothing is read until [`Self::start`].
    pub fn new(sources: Sources, platform: Platform, desktop: Arc<dyn Desktop>) -> Arc<Self> {
        let state = State {
            settings: Arc::new(sources.default_settings()),
            desk: Desk::new(None, None),
            screen: Screen::default(),
            masked: false,
            file: None,
            notice: None,
            sent: None,
        };
        Arc::new(Self {
            sources,
            platform,
            desktop,
            state: Mutex::new(state),
            changed: Sender::new(1),
        })
    }

    pub async fn navigate(&self, screen: Screen) -> Result<()> {
        self.update(|state| state.screen = screen);
        if let Ok(client) = self.own_client() {
            self.while_loading(client.load(screen.parts())).await.ok();
        }
        Ok(())
    }

    /// Reads the account again. A failure shows in the view, so it is not returned as well.
    pub async fn refresh(&self) -> Result<()> {
        let Ok(client) = self.client() else {
            // Reopening would close the file, on a helpdesk computer that was never set up.
            return if self.read(|state| state.file.is_some()) {
                Ok(())
            } else {
                self.reopen().await
            };
        };
        let screen = self.read(|state| state.screen);
        self.while_loading(client.refresh(screen.parts())).await.ok();
        // The user may have moved on meanwhile, to a screen that could not load while the account was stale.
        self.while_loading(client.load(self.read(|state| state.screen).parts())).await.ok();
        self.announce(&client).await;
        self.apply_to_desktop();
        Ok(())
    }

    /// For when the user turns to Selfdesk: the last background check may be hours old.
    pub async fn refresh_if_old(&self) {
        let now = self.platform.clock.now();
        let known = self.own_client().ok().and_then(|client| client.snapshot());
        if known.is_some_and(|known| clock::is_old(known.fetched_at, FRESH_SECONDS, now)) {
            self.refresh().await.ok();
        }
    }

    /// Whether a new process would find all that this one has: the same account, no demo, and no
    /// session in memory only.
    pub fn can_be_restarted(&self) -> bool {
        let in_memory =
            self.client().is_ok_and(|client| client.session.storage_problem().is_some());
        let next = self.sources.settings().map(|settings| settings.account);
        !in_memory
            && self.sources.options.demo.is_none()
            && self.read(|state| {
                state.desk.practice.is_none()
                    && next.ok().is_none_or(|next| next == state.settings.account)
            })
    }

    /// Words in the language that the window is in.
    pub fn text(&self) -> Text {
        Text::new(choose_language(&self.languages()))
    }

    fn languages(&self) -> Vec<String> {
        let of_account = self.client().ok().and_then(|client| client.snapshot()?.language());
        self.read(|state| state.settings.languages(of_account))
    }

    fn client(&self) -> Result<Arc<Client>> {
        self.read(|state| state.desk.client())
    }

    /// The client, unless an opened file is on screen: its buttons must not act on the agent's own account.
    fn own_client(&self) -> Result<Arc<Client>> {
        if self.read(|state| state.file.is_some()) {
            Err(ErrorCode::NotOffered.because("file"))
        } else {
            self.client()
        }
    }

    async fn while_loading<T>(&self, load: impl Future<Output = T>) -> T {
        let running = self.update(|state| state.desk.loads.clone());
        let outcome = load.await;
        self.update(|_| drop(running));
        outcome
    }

    fn state(&self) -> MutexGuard<'_, State> {
        let mut state = locked(&self.state);
        state.desk.follow_owner();
        state
    }

    fn read<T>(&self, look: impl FnOnce(&State) -> T) -> T {
        look(&self.state())
    }

    fn update<T>(&self, change: impl FnOnce(&mut State) -> T) -> T {
        let outcome = change(&mut self.state());
        self.changed.send_modify(|revision| *revision += 1);
        outcome
    }
}
