//! The Help screen's tools: walkthroughs, the report, opened files and the doctor.

use std::path::Path;

use serde::Serialize;
use ts_rs::TS;

use super::App;
use crate::{
    Error, ErrorCode, Result,
    client::{Screen, Standing},
    files,
    scim::PartName,
    support::{
        Check, Report, examine, open_file,
        walkthrough::{Library, Run},
    },
};

#[derive(Clone, Debug, Serialize, TS)]
pub struct WalkthroughList {
    pub entries: Vec<WalkthroughEntry>,
    pub faults: Vec<Error>,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct WalkthroughEntry {
    pub id: String,
    pub title: String,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct ReportPreview {
    pub text: String,
    pub json: String,
}

impl App {
    pub async fn walkthroughs(&self) -> Result<WalkthroughList> {
        let (library, text) = (self.library(), self.text());
        let entries = library
            .walkthroughs
            .iter()
            .map(|one| WalkthroughEntry { id: one.id.clone(), title: one.title(&text) });
        Ok(WalkthroughList { entries: entries.collect(), faults: library.faults })
    }

    pub async fn begin_walkthrough(&self, id: String) -> Result<()> {
        let walkthrough = self.library().find(&id)?;
        // A step that the domain forbids is left out, so its settings are needed first.
        let live = self.load_if_live(&[PartName::IdentitySettings, PartName::FactorSettings]).await;
        let run = Run::begin(walkthrough, live);
        self.update(|state| state.desk.walkthrough = Some(run));
        // The first view fixes what "since the start" is measured from.
        self.view();
        Ok(())
    }

    pub async fn pass_step(&self, key: usize, passed: bool) -> Result<()> {
        self.update(|state| {
            state.desk.walkthrough.iter_mut().for_each(|run| run.pass(key, passed))
        });
        Ok(())
    }

    pub async fn end_walkthrough(&self) -> Result<()> {
        self.update(|state| state.desk.walkthrough = None);
        Ok(())
    }

    pub async fn report(&self, full: bool) -> Result<ReportPreview> {
        let client = self.own_client()?;
        self.load_if_live(Screen::SUMMARY).await;
        let report = Report::of(&client, full && !self.is_masked());
        let preview = ReportPreview { text: report.text(&self.text()), json: report.json() };
        self.update(|state| {
            if state.desk.is_of(&client) {
                state.desk.report = Some(report);
            }
        });
        Ok(preview)
    }

    /// Saves the report that was last previewed. `false` when the user cancels.
    pub async fn save_report(&self) -> Result<bool> {
        let json = self
            .read(|state| state.desk.report.as_ref().map(Report::json))
            .ok_or(ErrorCode::NotFound)?;
        let Some(path) = self.desktop.choose_destination("selfdesk-report.json").await else {
            return Ok(false);
        };
        files::replace(&path, format!("{json}\n").as_bytes()).map(|()| true)
    }

    pub async fn choose_file(&self) -> Result<()> {
        if let Some(path) = self.desktop.choose_file().await {
            self.follow(Ok(super::Target::File(path))).await;
        }
        Ok(())
    }

    pub async fn close_file(&self) -> Result<()> {
        self.update(|state| (state.file, state.desk.walkthrough) = (None, None));
        self.navigate(Screen::Overview).await
    }

    pub async fn doctor(&self) -> Result<Vec<Check>> {
        Ok(examine(self.client().as_deref()).await)
    }

    pub(super) fn show_file(&self, path: &Path) -> Result<()> {
        let file = open_file(path, self.platform.clock.now())?;
        self.update(|state| {
            (state.file, state.screen, state.desk.walkthrough) =
                (Some(file), Screen::Overview, None)
        });
        Ok(())
    }

    /// Help is most needed while the domain does not answer, so it never queues behind a first load.
    async fn load_if_live(&self, parts: &[PartName]) -> bool {
        let live = self.own_client().ok().filter(|client| client.standing() == Standing::Live);
        let Some(client) = live else { return false };
        self.refresh_if_old().await;
        self.while_loading(client.load(parts)).await.ok();
        client.standing() == Standing::Live
    }

    fn library(&self) -> Library {
        Library::load(self.read(|state| state.settings.walkthroughs_dir()).as_deref())
    }
}
