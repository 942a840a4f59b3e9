//! Reads one of the resources that are joined to `/Me`.

use serde_json::Value;

use super::{Api, PartName, Snapshot};
use crate::Result;

impl Api {
    pub async fn part(&self, name: PartName, of: &Snapshot) -> Result<Value> {
        match of.resource_id(name) {
            Some(id) => self.resource(&[name.endpoint(), &id], &[]).await,
            None => self.list(name.endpoint(), None).await.map(Value::Array),
        }
    }
}
