//! Who the user is to Oracle Cloud. Everything here is checked, since it ends up in config lines and commands.

use serde_json::Value;

use super::{Fault, FaultCode};
use crate::{
    ErrorCode, Result,
    auth::claims_of,
    client::Client,
    oci::{Realm, Region},
    resources::{Node, Snapshot},
    typed,
};

pub(super) struct CloudIdentity {
    pub user: String,
    pub tenancy: String,
    /// The rest come from the tokens' claims. They are hints, and nothing is trusted on their word.
    pub region: Option<String>,
    pub tenancy_name: Option<String>,
    pub domain_name: Option<String>,
    /// Such as `us-phoenix-idcs-3`. The number is the cell's, and says nothing of the region's.
    cell: Option<String>,
}

impl CloudIdentity {
    pub fn of(client: &Client, snapshot: &Snapshot) -> Result<Self> {
        let tokens = client.session.peek(|record| record.tokens.clone()).flatten();
        let tokens = tokens.into_iter().flat_map(|it| [Some(it.access), it.logout_hint]).flatten();
        let claims: Vec<Value> = tokens.filter_map(|token| claims_of(&token)).collect();
        let claim = |name| claims.iter().find_map(|claims| Node::new(claims).get(name).text());
        let ocid = |attribute: &str| {
            let text = snapshot.me().get(attribute).text();
            text.filter(|text| is_ocid(text))
                .ok_or_else(|| ErrorCode::NoCloudAccount.because(attribute))
        };
        let identity = Self {
            user: ocid("ocid")?,
            tenancy: ocid("tenancyOcid")?,
            region: None,
            tenancy_name: claim("ca_name"),
            domain_name: claim("domain"),
            cell: claim("region_name"),
        };
        let in_url = client.authority.connection.domain.region().map(String::from);
        let mut named = [claim("domain_home"), in_url].into_iter().flatten();
        let region = named.find_map(|name| identity.usable_region(&name));
        Ok(Self { region: region.or_else(|| identity.only_region_of_cell()), ..identity })
    }

    /// `None` for a realm that is newer than the table.
    pub fn realm(&self) -> Option<Realm> {
        Realm::named(self.realm_key())
    }

    /// The region that was typed, if any was.
    pub fn typed_region(&self, typed: Option<&str>) -> Result<Option<String>> {
        let typed = typed.map(typed::word).filter(|typed| !typed.is_empty());
        let checked = typed.map(|typed| {
            let region = self.reachable_region(&typed);
            region.ok_or_else(|| ErrorCode::InvalidRegion.at_field("region"))
        });
        checked.transpose()
    }

    /// The full name of a region that a profile or a token names, unless it cannot be right.
    pub fn usable_region(&self, text: &str) -> Option<String> {
        self.reachable_region(text).filter(|_| !self.is_made_of_cell(text))
    }

    /// The right region for a profile into which an earlier release wrote the cell's number.
    pub fn correction_of(&self, region: &str) -> Option<String> {
        self.region.clone().filter(|_| self.is_made_of_cell(region))
    }

    fn is_made_of_cell(&self, region: &str) -> bool {
        Region::named(region).is_none()
            && self.cell.as_ref().is_some_and(|cell| cell.replace("-idcs", "") == region)
    }

    fn reachable_region(&self, text: &str) -> Option<String> {
        match Region::named(text) {
            Some(region) => self.reaches(&region).then(|| region.name.to_owned()),
            None => Region::could_be_named(text).then(|| text.to_lowercase()),
        }
    }

    fn only_region_of_cell(&self) -> Option<String> {
        let (place, _) = self.cell.as_ref()?.split_once("-idcs-")?;
        let is_there =
            |region: &Region| region.name.rsplit_once('-').is_some_and(|it| it.0 == place);
        let there: Vec<_> = Region::all().filter(is_there).filter(|it| self.reaches(it)).collect();
        if let [only] = there[..] { Some(only.name.to_owned()) } else { None }
    }

    fn reaches(&self, region: &Region) -> bool {
        region.realm.key.eq_ignore_ascii_case(self.realm_key())
    }

    fn realm_key(&self) -> &str {
        self.tenancy.split('.').nth(2).unwrap_or_default()
    }
}

/// The warning for a region that is not in the table.
pub(super) fn unknown_region(name: &str) -> Option<Fault> {
    Region::named(name).is_none().then(|| FaultCode::UnknownRegion.about(name))
}

pub(super) fn is_ocid(text: &str) -> bool {
    text.starts_with("ocid") && text.chars().all(|c| c.is_ascii_alphanumeric() || "._-".contains(c))
}
