//! Cloud credentials from end to end: API keys with their profiles on this computer, and secrets that are shown once.

mod check;
mod edit;
mod fault;
mod identity;
mod job;
mod key_setup;
mod key_task;
mod key_users;
mod places;
mod profile;
mod proof;
mod rotation;
mod secrets;
mod unfinished;
mod workbench;

pub use check::{ComputerCheck, OtherProfile, ProfileCheck, check_computer, find_key_users};
pub use fault::{Fault, FaultCode};
pub use key_setup::add_api_key;
pub use key_task::{KeyOutcome, KeyStep, KeyTask, Passphrase, Progress};
pub use key_users::KeyUser;
pub use profile::ProfileKind;
pub use rotation::{RotationPlan, plan_rotation, rotate_api_key, rotate_api_key_with};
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
