//! Cloud credentials from end to end: API keys with their profiles on this computer, and secrets that are shown once.

mod check;
mod identity;
mod key_setup;
mod places;
mod proof;
mod secrets;
mod unfinished;

pub use check::{ComputerCheck, Fault, FaultCode, ProfileCheck, check_computer};
pub use key_setup::{KeyOutcome, KeyStep, KeyTask, Progress, add_api_key, rotate_api_key};
pub use secrets::{NewSecret, SecretRequest, Usage, make_secret};

use crate::{
    ErrorCode, Result,
    account::Credentials,
    client::{Client, Screen},
    selfservice::Seen,
};

/// Reads the account and its credentials afresh.
pub async fn list(client: &Client) -> Result<Credentials> {
    credentials_of(&read_afresh(client).await?).cloned()
}

async fn read_afresh(client: &Client) -> Result<Seen> {
    client.check_credentials_allowed()?;
    client.refresh(Screen::Credentials.parts()).await?;
    client.known().ok_or_else(|| ErrorCode::SignInNeeded.into())
}

fn credentials_of(seen: &Seen) -> Result<&Credentials> {
    seen.account.credentials.as_ref().ok_or_else(|| ErrorCode::NoCloudAccount.into())
}
