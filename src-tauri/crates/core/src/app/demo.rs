//! The demo: entering and leaving it, and its sample phone and inbox.

use std::sync::Arc;

use super::{App, Desk};
use crate::{
    ErrorCode, Result,
    practice::{Persona, Practice, SampleInbox},
};

/// The user's own choices that the demo keeps, since they are about the app and not the account.
const CARRIED_OVER: [&str; 2] = ["language", "tray"];

impl App {
    /// Starts the demo, or changes its persona.
    pub async fn try_demo(&self, persona: String) -> Result<()> {
        self.open_demo(Persona::from_name(&persona).ok_or(ErrorCode::NotFound)?).await?;
        self.load_opened().await
    }

    pub async fn leave_demo(&self) -> Result<()> {
        self.reopen().await
    }

    pub async fn sample_inbox(&self) -> Result<SampleInbox> {
        Ok(self.practice()?.inbox(self.is_masked()))
    }

    pub async fn act_on_sample(&self, id: String) -> Result<()> {
        self.practice()?.act(&id)?;
        self.refresh().await
    }

    pub(super) async fn open_demo(&self, persona: Persona) -> Result<()> {
        // A new domain each time, so that picking a persona again resets it.
        let practice = Practice::start(persona).await?;
        let mut settings = practice.settings(&self.sources)?;
        let own = self.read(|state| state.settings.listed());
        for key in CARRIED_OVER {
            let chosen = own.iter().find(|setting| setting.key == key);
            settings.set_for_now(key, chosen.map(|setting| setting.value.clone()));
        }
        let client =
            practice.client(settings.clone(), self.platform.clone(), self.changed.clone())?;
        self.seat(settings, Desk::new(Some(Ok(Arc::new(client))), Some(practice)));
        Ok(())
    }

    fn practice(&self) -> Result<Practice> {
        self.read(|state| state.desk.practice.clone()).ok_or_else(|| ErrorCode::NotFound.into())
    }
}
