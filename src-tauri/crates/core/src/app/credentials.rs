//! The Cloud credentials screen's commands. The page names a profile, and never a path.

use tokio::sync::oneshot;

use super::{App, state::KeyInProgress};
use crate::{
    ErrorCode, Result,
    credentials::{
        self, ComputerCheck, KeyOutcome, KeyStep, KeyTask, NewSecret, Passphrase, RotationPlan,
        SecretRequest,
    },
};

pub(super) enum KeyWork {
    Add,
    Rotate(Passphrase),
}

impl App {
    /// Paths and profile names can say who the user is, so none of this runs while details are masked.
    pub(super) async fn check_computer(&self) -> Result<ComputerCheck> {
        self.refuse_when_masked()?;
        credentials::check_computer(&*self.own_client()?, None).await
    }

    pub(super) async fn plan_rotation(&self, task: KeyTask) -> Result<RotationPlan> {
        self.refuse_when_masked()?;
        credentials::plan_rotation(&*self.own_client()?, &task).await
    }

    pub(super) async fn make_secret(&self, request: SecretRequest) -> Result<NewSecret> {
        self.refuse_when_masked()?;
        credentials::make_secret(&*self.own_client()?, &request).await
    }

    pub(super) async fn work_on_key(&self, work: KeyWork, task: KeyTask) -> Result<KeyOutcome> {
        self.refuse_when_masked()?;
        let client = self.own_client()?;
        let (stop, stopped) = oneshot::channel();
        self.update(|state| match state.open.key_in_progress {
            Some(_) => Err(ErrorCode::Busy),
            None => {
                state.open.key_in_progress =
                    Some(KeyInProgress { step: KeyStep::Making, stop: Some(stop) });
                Ok(())
            }
        })?;
        let progress = |step| {
            self.update(|state| {
                let is_open = state.open.is_of(&client);
                if let Some(running) = state.open.key_in_progress.as_mut().filter(|_| is_open) {
                    running.step = step;
                }
            });
        };
        let stop = async { stopped.await.unwrap_or_default() };
        let outcome = match work {
            KeyWork::Add => credentials::add_api_key(&client, &task, &progress, stop).await,
            KeyWork::Rotate(passphrase) => {
                credentials::rotate_api_key_with(&client, &task, passphrase, &progress, stop).await
            }
        };
        self.update(|state| {
            if state.open.is_of(&client) {
                state.open.key_in_progress = None;
            }
        });
        outcome
    }

    /// Ends the wait for a new key to work. The steps before it still finish.
    pub(super) async fn stop_waiting_for_key(&self) -> Result<()> {
        self.update(|state| state.open.stop_waiting_for_key());
        Ok(())
    }
}
