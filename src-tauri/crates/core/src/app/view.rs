//! Everything that the window shows, as one value. It holds no token.

use std::sync::Arc;

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use super::App;
use crate::{
    Error, ErrorCode, Result,
    account::{Account, Clue, outlook},
    client::{Client, Screen, Standing},
    config::{Branding, Helpdesk, Setting},
    practice::Persona,
    support::{NoticedChange, OpenedFile, RecentError, walkthrough::WalkthroughView},
    text::{self, Text, choose_language},
};

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct View {
    pub revision: u64,
    pub stage: Stage,
    pub screen: Screen,
    pub language: &'static str,
    pub masked: bool,
    pub standing: Standing,
    pub loading: bool,
    pub account: Option<Account>,
    /// The account is left out, because it is the one that the page has already.
    pub same_account: bool,
    /// After the session has ended: what is known, and what is likely.
    pub outlook: Vec<Clue>,
    pub changes: Vec<NoticedChange>,
    /// Why there is no account, or no fresh one.
    pub problem: Option<Error>,
    /// Why the session lives in memory only.
    pub storage_problem: Option<Error>,
    pub clock_problem: Option<Error>,
    pub notice: Option<Error>,
    pub signing_in: bool,
    pub sign_in_link: Option<String>,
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
        let mut view = self.view();
        if after == 0 {
            return Ok(view);
        }
        // With thousands of groups, sending and redrawing the account is most of the cost of a view.
        let sent = self.state().sent.replace((view.revision, view.account.clone()));
        if sent.is_some_and(|(revision, account)| revision == after && account == view.account) {
            (view.account, view.same_account) = (None, true);
        }
        Ok(view)
    }

    pub fn view(&self) -> View {
        // Read first: a change during the rest then brings another view.
        let revision = *self.changed.borrow();
        let mut guard = self.state();
        let state = &mut *guard;
        let client = state.desk.client().ok();
        let snapshot = client.as_ref().and_then(|client| client.snapshot());
        let languages =
            state.settings.languages(snapshot.as_ref().and_then(|snapshot| snapshot.language()));
        let language = choose_language(&languages);
        let own = client.as_ref().filter(|_| state.file.is_none());
        let report = state.file.as_ref().and_then(|file| file.report.as_ref());

        let account = match &state.file {
            Some(file) => Some(file.account(languages, state.masked)),
            None => own.zip(snapshot).map(|(client, snapshot)| {
                Account::read(
                    &snapshot,
                    &crate::account::Reading {
                        languages,
                        ..client.reading(&snapshot, state.masked)
                    },
                )
            }),
        };
        let standing = own.map_or(Standing::SignedOut, |client| client.standing());
        let ended = report.map_or(standing, |report| report.session) == Standing::Ended;
        let changes = report
            .map(|report| report.recent_changes.clone())
            .or_else(|| Some(own?.journal().changes))
            .unwrap_or_default();
        let broken = state.desk.client.as_ref().and_then(|client| client.as_ref().err());
        View {
            revision,
            stage: stage(state.desk.client.as_ref(), account.is_some()),
            screen: state.screen,
            language,
            masked: state.masked,
            standing,
            loading: Arc::strong_count(&state.desk.loads) > 1,
            outlook: account.as_ref().filter(|_| ended).map(outlook).unwrap_or_default(),
            changes: changes
                .into_iter()
                .map(|change| if state.masked { change.masked() } else { change })
                .collect(),
            problem: own.map_or_else(
                || broken.filter(|_| state.file.is_none()).cloned(),
                |client| client.problem(),
            ),
            storage_problem: own.and_then(|client| client.session.storage_problem()),
            clock_problem: own.and_then(|client| client.authority.http.check_clock().err()),
            notice: state.notice.clone(),
            signing_in: state.desk.signing_in.is_some(),
            sign_in_link: state.desk.signing_in.as_ref().and_then(|waiting| waiting.link.clone()),
            can_end_browser_session: state.desk.signed_out.browser_link.is_some(),
            sign_out_unconfirmed: state.desk.signed_out.revoked == Some(false),
            demo: state.desk.practice.as_ref().map(|practice| practice.persona.name()),
            file: state.file.as_ref().map(file_view),
            walkthrough: state.desk.walkthrough.as_mut().map(|run| {
                run.view(account.as_ref(), standing == Standing::Live, &Text::new(language))
            }),
            setup: setup_view(&state.settings),
            account,
            same_account: false,
        }
    }
}

fn stage(client: Option<&Result<Arc<Client>>>, has_account: bool) -> Stage {
    match client.map(|client| client.as_ref().map(|client| client.standing())) {
        _ if has_account => Stage::Account,
        None | Some(Ok(Standing::Starting)) => Stage::Starting,
        Some(Err(error)) if error.code == ErrorCode::NotConfigured => Stage::SetUp,
        Some(Err(_)) => Stage::Broken,
        Some(Ok(Standing::SignedOut | Standing::Ended)) => Stage::SignedOut,
        Some(Ok(Standing::LastSeen | Standing::Live)) => Stage::Account,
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
    FileView { name: file.name.clone(), report }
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
