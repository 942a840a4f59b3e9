//! Reads one of the resources that are joined to `/Me`.

use serde_json::Value;

use super::{Api, PartName, Snapshot};
use crate::{Error, ErrorCode, Result, resources::Access};

impl Api {
    pub async fn part(&self, name: PartName, of: &Snapshot) -> Result<Value> {
        let outcome = match of.resource_id(name) {
            Some(id) => self.resource(&[name.endpoint(), &id], &[]).await,
            None => self.list(name.endpoint(), None).await.map(Value::Array),
        };
        outcome.map_err(|error| refusal_at(name.endpoint(), error))
    }
}

/// An endpoint that is not promised to a user's token may refuse a token that is good. That is a missing
/// permission, and no reason to sign in again.
pub(super) fn refusal_at(endpoint: &str, error: Error) -> Error {
    let is_assumed = PartName::in_use()
        .any(|name| name.endpoint() == endpoint && name.resource().access == Access::Assumed);
    if is_assumed && error.code == ErrorCode::TokenRefused {
        error.with_code(ErrorCode::NotPermitted)
    } else {
        error
    }
}
