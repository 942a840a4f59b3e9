//! Everything that the window shows, as one value. It holds no token.

use std::sync::Arc;

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use super::{
    App, Closing,
    state::{Opening, State},
};
use crate::{
    Error, ErrorCode, Result,
    account::{Account, Clue, Privacy, outlook},
    auth::sign_in_may_help,
    client::{Client, Screen, Standing},
    config::{Branding, Helpdesk, Origin, Setting},
    credentials::KeyStep,
    demo::Persona,
    locale::Locales,
    locked,
    oci::paths,
    support::{FileHint, NoticedChange, OpenedFile, RecentError, walkthrough::WalkthroughView},
    text::{self, Text, choose_language},
};

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct View {
    pub revision: u64,
    pub stage: Stage,
    pub screen: Screen,
    pub language: &'static str,
    #[ts(type = r#""ltr" | "rtl""#)]
    pub direction: &'static str,
    pub locales: Locales,
    pub masked: bool,
    /// In per cent.
    pub zoom: u32,
    /// The user tried to close the window while the page held it.
    pub close_request: Option<Closing>,
    /// The keyring has not answered yet, and may be showing a prompt.
    pub awaits_keyring: bool,
    pub standing: Standing,
    pub loading: bool,
    pub account: Option<Account>,
    /// The account is left out, because it is the one that the page has already.
    pub same_account: bool,
    /// After the session has ended: what is known, and what is likely.
    pub outlook: Vec<Clue>,
    pub changes: Vec<NoticedChange>,
    /// Those of them that the Overview asks the user about.
    pub changes_to_ask_about: Vec<NoticedChange>,
    /// Why there is no account, or no fresh one.
    pub problem: Option<Error>,
    /// Signing in may cure the problem.
    pub offers_sign_in: bool,
    /// Why the session lives in memory only.
    pub storage_problem: Option<Error>,
    pub clock_problem: Option<Error>,
    pub notice: Option<Error>,
    pub signing_in: bool,
    pub sign_in_link: Option<String>,
    /// The user has a use for Cloud credentials, so the sidebar lists it.
    pub lists_credentials: bool,
    /// How far the set-up or rotation of an API key has got.
    pub key_step: Option<KeyStep>,
    pub can_end_browser_session: bool,
    pub sign_out_unconfirmed: bool,
    /// The persona, while the demo runs.
    pub demo: Option<&'static str>,
    pub file: Option<FileView>,
    pub walkthrough: Option<WalkthroughView>,
    pub setup: SetupView,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum Stage {
    Starting,
    /// The settings or the policy cannot be used.
    Broken,
    SetUp,
    SignedOut,
    /// The account screens, though the account itself may still be loading or have failed.
    Account,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct FileView {
    pub name: String,
    pub report: Option<ReportFacts>,
    pub hint: Option<FileHint>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ReportFacts {
    #[ts(as = "String")]
    pub created_at: Timestamp,
    /// How the account stood then. Unless it was live, the account is older than the report.
    pub session: Standing,
    pub app_version: String,
    pub os: String,
    pub domain: String,
    pub errors: Vec<RecentError>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct SetupView {
    pub account: String,
    pub accounts: Vec<String>,
    pub settings: Vec<Setting>,
    pub warnings: Vec<String>,
    pub helpdesk: Helpdesk,
    pub branding: Branding,
    pub allow_other_accounts: bool,
    /// Empty when policy forbids the demo.
    pub personas: Vec<&'static str>,
    pub languages: Vec<&'static str>,
    pub version: &'static str,
}

impl App {
    /// Waits until there is something newer than revision `after` to show. 0 is a one-off look.
    pub async fn next_view(&self, after: u64) -> Result<View> {
        self.changed
            .subscribe()
            .wait_for(|revision| *revision > after)
            .await
            .map(drop)
            .map_err(|_| ErrorCode::Unexpected)?;
        let (mut view, account) = self.view_and_account();
        // With thousands of groups, sending and redrawing the account is most of the cost of a view.
        view.same_account = after > 0 && self.page_has(after, view.revision, account.as_ref());
        if !view.same_account {
            view.account = account.as_deref().cloned();
        }
        Ok(view)
    }

    /// What the window shows now. Building it changes nothing.
    pub fn view(&self) -> View {
        let (view, account) = self.view_and_account();
        View { account: account.as_deref().cloned(), ..view }
    }

    /// Whether the page got this same account with the view `shown`. It notes that the view `next` has it.
    fn page_has(&self, shown: u64, next: u64, account: Option<&Arc<Account>>) -> bool {
        let sending = account.map(|account| (next, account.clone()));
        let last_sent = std::mem::replace(&mut *locked(&self.last_sent), sending);
        last_sent.zip(account).is_some_and(|((revision, sent), account)| {
            revision == shown && (Arc::ptr_eq(&sent, account) || sent == *account)
        })
    }

    /// The account comes apart from the view, so that it is copied only when it must be sent.
    fn view_and_account(&self) -> (View, Option<Arc<Account>>) {
        // Read first: a change during the rest then brings another view.
        let revision = *self.changed.borrow();
        self.read(|state| {
            let account = state.account();
            (view_of(state, revision, account.as_deref()), account)
        })
    }
}

fn view_of(state: &State, revision: u64, account: Option<&Account>) -> View {
    let open = &state.open;
    let own = state.own_client().ok();
    let own = own.as_deref();
    let file = state.file.as_ref().map(|shown| &shown.file);
    let report = file.and_then(|file| file.report.as_ref());
    let language = choose_language(&state.languages());
    let masked = state.privacy.is_masked();

    let standing = own.map_or(Standing::SignedOut, |client| client.standing());
    let ended = report.map_or(standing, |report| report.session) == Standing::Ended;
    let changes = match (report, own) {
        (Some(report), _) => report.recent_changes.clone(),
        (None, Some(client)) => client.journal().changes,
        (None, None) => Vec::new(),
    };
    let problem = match &open.opening {
        _ if file.is_some() => None,
        Opening::NotYet(_) => None,
        Opening::Failed(_, error) => Some(error.clone()),
        Opening::Ready(client) => client.problem(),
    };
    // A link, another persona or a new policy can ask for a screen that this account does not have.
    let lacks_credentials = account.is_some_and(|account| account.credentials.is_none());
    let walkthrough = open.help().and_then(|help| help.walkthrough.as_ref());
    let walkthrough = walkthrough.map(|run| {
        let (account, is_live) = (state.account_with(Privacy::Shown), standing == Standing::Live);
        let own_changes = if own.is_some() { changes.as_slice() } else { &[] };
        run.shown(account.as_deref(), is_live, own_changes, state.privacy, &Text::new(language))
    });
    View {
        revision,
        stage: if account.is_some() { Stage::Account } else { stage(&open.opening) },
        screen: if lacks_credentials && state.screen() == Screen::Credentials {
            Screen::Overview
        } else {
            state.screen()
        },
        language,
        direction: text::direction(language),
        locales: Locales::choose(
            language,
            &open.settings().system_languages,
            state.formats.as_deref(),
        ),
        masked,
        zoom: state.zoom,
        close_request: state.close_request.map(|request| request.closing),
        awaits_keyring: own.is_some_and(|client| client.platform.keyring.is_slow()),
        standing,
        changes_to_ask_about: (own.iter().flat_map(|client| client.changes_to_ask_about()))
            .map(|change| if masked { change.masked() } else { change })
            .collect(),
        loading: open.client().is_ok_and(|client| client.is_loading()),
        account: None,
        same_account: false,
        outlook: account.filter(|_| ended).map(outlook).unwrap_or_default(),
        changes: changes
            .into_iter()
            .map(|change| if masked { change.masked() } else { change })
            .collect(),
        offers_sign_in: standing == Standing::Ended || problem.as_ref().is_some_and(sign_in_cures),
        problem,
        storage_problem: (open.signing_in.as_ref().and_then(|waiting| waiting.unkept.clone()))
            .or_else(|| own?.storage_problem()),
        clock_problem: own.and_then(|client| client.authority.http.check_clock().err()),
        notice: state.notice.clone(),
        signing_in: open.signing_in.is_some(),
        sign_in_link: open.signing_in.as_ref().and_then(|waiting| waiting.link.clone()),
        lists_credentials: account.is_some_and(|account| has_use_for_credentials(account, own)),
        key_step: open.key_in_progress.as_ref().map(|running| running.step),
        can_end_browser_session: open.signed_out.browser_link.is_some(),
        sign_out_unconfirmed: open.signed_out.revoked == Some(false),
        demo: open.source.persona().map(Persona::name),
        file: file.map(file_view),
        walkthrough,
        setup: setup_view(open.settings()),
    }
}

fn has_use_for_credentials(account: &Account, own: Option<&Client>) -> bool {
    let Some(credentials) = &account.credentials else { return false };
    let is_in_policy = |client: &Client| {
        let keys = ["allow_credentials", "credential_max_age_days"];
        keys.iter().any(|key| client.settings.origin(key) == Some(Origin::Policy))
    };
    // The demo looks at no file of the user's.
    let has_config = |client: &Client| {
        client.data_dir().is_some() && paths::config_in_use().is_some_and(|path| path.is_file())
    };
    credentials.all().next().is_some() || own.is_some_and(|it| is_in_policy(it) || has_config(it))
}

fn sign_in_cures(problem: &Error) -> bool {
    problem.code.needs_sign_in()
        || problem.code == ErrorCode::SessionNewer
        || sign_in_may_help(problem)
}

/// The stage while there is no account to show.
fn stage(opening: &Opening) -> Stage {
    match opening {
        Opening::NotYet(_) => Stage::Starting,
        Opening::Failed(_, error) if error.code == ErrorCode::NotConfigured => Stage::SetUp,
        Opening::Failed(..) => Stage::Broken,
        Opening::Ready(client) => match client.standing() {
            Standing::Starting => Stage::Starting,
            Standing::SignedOut | Standing::Ended => Stage::SignedOut,
            Standing::LastSeen | Standing::Live => Stage::Account,
        },
    }
}

fn file_view(file: &OpenedFile) -> FileView {
    let report = file.report.clone().map(|report| ReportFacts {
        created_at: report.created_at,
        session: report.session,
        app_version: report.app_version,
        os: report.os,
        domain: report.domain,
        errors: report.recent_errors,
    });
    FileView { name: file.name.clone(), report, hint: file.hint }
}

fn setup_view(settings: &crate::config::Settings) -> SetupView {
    SetupView {
        account: settings.account.clone(),
        accounts: settings.accounts.clone(),
        settings: settings.listed(),
        warnings: settings.warnings.clone(),
        helpdesk: settings.helpdesk(),
        branding: settings.branding.clone(),
        allow_other_accounts: settings.allow_other_accounts(),
        personas: Persona::ALL
            .iter()
            .filter(|_| settings.allow_demo())
            .map(|persona| persona.name())
            .collect(),
        languages: text::languages().collect(),
        version: crate::VERSION,
    }
}
