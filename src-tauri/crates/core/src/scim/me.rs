//! `GET /admin/v1/Me`.

use jiff::Timestamp;
use serde_json::Value;

use super::{Api, Node, Snapshot};
use crate::{
    ErrorCode, Result,
    resources::{Domains, named_attributes},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum AttributeSet {
    All,
    Always,
    Never,
    Request,
    Default,
}

#[derive(Clone, Debug, Default)]
pub struct MeQuery {
    pub attributes: Vec<String>,
    pub attribute_sets: Vec<AttributeSet>,
    pub schema_version: Option<u32>,
}

impl Api {
    /// The reply as the domain sent it.
    pub async fn me(&self, query: &MeQuery) -> Result<Value> {
        let attributes =
            (!query.attributes.is_empty()).then(|| ("attributes", query.attributes.join(",")));
        // Oracle's SDKs repeat this parameter, and a domain then takes only the first.
        let sets: Vec<_> = query.attribute_sets.iter().map(crate::code_name).collect();
        let sets = (!sets.is_empty()).then(|| ("attributeSets", sets.join(",")));
        let url = self.url(&["Me"], &sets.into_iter().chain(attributes).collect::<Vec<_>>())?;
        let version = query
            .schema_version
            .map(|version| ("resource_type_schema_version", version.to_string()));
        let reply = self.read(url, version.as_slice()).await?;
        let me = reply.json()?;
        let user = Node::new(&me);
        if user.get("id").exists() || user.get("userName").exists() {
            Ok(me)
        } else {
            Err(reply.status_error())
        }
    }

    /// As much of the user as the domain will give. A query that it refuses is asked again more modestly.
    pub async fn whole_me(&self, now: Timestamp) -> Result<Snapshot> {
        self.whole_me_after(None, now).await
    }

    /// As [`Self::whole_me`]. OCI's attributes are named once an `earlier` reading has shown that the domain has them.
    pub(crate) async fn whole_me_after(
        &self,
        earlier: Option<&Snapshot>,
        now: Timestamp,
    ) -> Result<Snapshot> {
        let with_oci = [Domains::All, Domains::Oci].map(named_attributes).concat();
        if earlier.is_some_and(Snapshot::is_in_oci) {
            return self.me_with_names(with_oci, now).await;
        }
        let reading = self.me_with_names(named_attributes(Domains::All), now).await?;
        // Every user has `idcsCreatedBy`. Without it only what was named has come, so `ocid` may be there too.
        let shows_all = reading.is_in_oci() || reading.me().get("idcsCreatedBy").exists();
        if shows_all || !reading.asked_by_name || !self.has_request_to_spare() {
            return Ok(reading);
        }
        // The older IDCS may refuse those names.
        let fuller = self.me(&MeQuery { attributes: with_oci, ..MeQuery::default() }).await;
        let fuller = fuller.ok().map(|me| Snapshot::new(me, true, now));
        Ok(fuller.filter(Snapshot::is_in_oci).unwrap_or(reading))
    }

    async fn me_with_names(&self, names: Vec<String>, now: Timestamp) -> Result<Snapshot> {
        let mut outcome = Err(ErrorCode::Refused.into());
        for (by_name, by_set) in [(true, true), (true, false), (false, true), (false, false)] {
            let query = MeQuery {
                attributes: if by_name { names.clone() } else { Vec::new() },
                attribute_sets: by_set.then_some(AttributeSet::All).into_iter().collect(),
                schema_version: None,
            };
            outcome = self.me(&query).await.map(|me| Snapshot::new(me, by_name, now));
            if !matches!(&outcome, Err(error) if error.code == ErrorCode::Refused) {
                break;
            }
        }
        outcome
    }
}
