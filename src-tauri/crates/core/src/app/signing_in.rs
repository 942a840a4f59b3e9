//! Signing in and out from the window.

use tokio::sync::oneshot::{self, error::TryRecvError};

use super::{App, SigningIn};
use crate::{ErrorCode, Result, auth::Prompt, browser::SafeLink, client::Client};

impl App {
    /// With `again`, the domain is asked for a fresh sign-in, and only the same user is accepted.
    pub async fn sign_in(&self, again: bool) -> Result<()> {
        let client = self.client()?;
        let (cancel, mut cancelled) = oneshot::channel();
        self.update(|state| match state.desk.signing_in {
            Some(_) => Err(ErrorCode::Busy),
            None => {
                state.desk.signing_in = Some(SigningIn { link: None, _cancel: cancel });
                state.desk.signed_out = Default::default();
                Ok(())
            }
        })?;
        let show = |link: &SafeLink| {
            self.update(|state| {
                state
                    .desk
                    .signing_in
                    .iter_mut()
                    .for_each(|waiting| waiting.link = Some(link.url().to_string()))
            });
            // The window offers the link to copy, so a browser that will not open ends nothing.
            if let Err(error) = client.platform.browser.open(link) {
                self.update(|state| state.notice = Some(error));
            }
        };
        let prompt = if again { Prompt::Login } else { Prompt::IfNeeded };
        let arrive = async {
            Result::<_>::Ok(client.identify(client.browser_tokens(prompt, show).await?).await)
        };
        let arrival = tokio::select! {
            biased;
            // Whoever cancelled has cleared the state already, and may have begun anew.
            _ = &mut cancelled => return Err(ErrorCode::Cancelled.into()),
            arrival = arrive => arrival,
        };
        let outcome = async { client.admit(arrival?, again).await }.await;
        self.update(|state| {
            if cancelled.try_recv() == Err(TryRecvError::Empty) {
                (state.desk.signing_in, state.notice) = (None, None);
            }
        });
        outcome?;
        self.after_sign_in(&client).await
    }

    pub async fn cancel_sign_in(&self) -> Result<()> {
        self.update(|state| state.desk.signing_in = None);
        Ok(())
    }

    pub async fn sign_out(&self) -> Result<()> {
        let client = self.client()?;
        self.update(|state| {
            (state.desk.signing_in, state.desk.walkthrough, state.desk.report) = (None, None, None);
            state.screen = crate::client::Screen::Overview;
        });
        let signed_out = client.sign_out().await?;
        self.update(|state| {
            if state.desk.practice.is_none() && state.desk.is_of(&client) {
                state.desk.signed_out = signed_out;
            }
        });
        Ok(())
    }

    pub async fn end_browser_session(&self) -> Result<()> {
        self.platform.browser.open(
            &self
                .update(|state| state.desk.signed_out.browser_link.take())
                .ok_or(ErrorCode::NotFound)?,
        )
    }

    /// After the keyring was unlocked or the disk has room again.
    pub async fn retry_storage(&self) -> Result<()> {
        let client = self.client()?;
        self.while_loading(client.session.retry_storage()).await;
        Ok(())
    }

    pub(super) async fn after_sign_in(&self, client: &Client) -> Result<()> {
        self.while_loading(client.load(self.read(|state| state.screen).parts())).await.ok();
        self.announce(client).await;
        self.apply_to_desktop();
        Ok(())
    }
}
