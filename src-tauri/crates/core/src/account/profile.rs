//! Names, contact details and work details.

use serde::Serialize;
use ts_rs::TS;

use crate::resources::{Node, urn};

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Profile {
    pub names: Vec<ProfileFact>,
    pub emails: Vec<Contact>,
    pub phones: Vec<Contact>,
    pub addresses: Vec<Address>,
    pub work: Vec<ProfileFact>,
    pub language: Option<String>,
    pub locale: Option<String>,
    pub time_zone: Option<String>,
}

/// The catalogue entry `field-NAME` labels it.
#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct ProfileFact {
    pub name: &'static str,
    pub value: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Contact {
    pub value: String,
    pub kind: Option<String>,
    pub primary: bool,
    pub verified: Option<bool>,
    /// A new address that replaces `value` once it is verified.
    pub pending: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Address {
    pub kind: Option<String>,
    /// Without the country, which is a code for the window to name.
    pub lines: Vec<String>,
    pub country: Option<String>,
}

impl Profile {
    pub(super) fn read(me: Node) -> Self {
        let (name, work) = (me.get("name"), me.get(urn::ENTERPRISE));
        let manager = work.get("manager");
        Self {
            names: facts([
                ("honorific-prefix", name.get("honorificPrefix")),
                ("given-name", name.get("givenName")),
                ("middle-name", name.get("middleName")),
                ("family-name", name.get("familyName")),
                ("honorific-suffix", name.get("honorificSuffix")),
                ("display-name", me.get("displayName")),
                ("nickname", me.get("nickName")),
                ("user-name", me.get("userName")),
            ]),
            emails: me.get("emails").items().filter_map(contact).collect(),
            phones: me.get("phoneNumbers").items().filter_map(contact).collect(),
            addresses: me.get("addresses").items().map(address).collect(),
            work: facts([
                ("title", me.get("title")),
                ("user-type", me.get("userType")),
                ("organization", work.get("organization")),
                ("division", work.get("division")),
                ("department", work.get("department")),
                ("manager", manager.get("displayName")),
                ("employee-number", work.get("employeeNumber")),
                ("cost-center", work.get("costCenter")),
            ]),
            language: me.get("preferredLanguage").text(),
            locale: me.get("locale").text(),
            time_zone: me.get("timezone").text(),
        }
    }
}

/// Any of these may be missing: some people have one name.
pub(super) fn display_name(me: Node) -> Option<String> {
    let name = me.get("name");
    let parts: Vec<_> =
        ["givenName", "familyName"].iter().filter_map(|part| name.get(part).text()).collect();
    let joined = (!parts.is_empty()).then(|| parts.join(" "));
    me.get("displayName").text().or_else(|| name.get("formatted").text()).or(joined)
}

fn facts<const N: usize>(sources: [(&'static str, Node); N]) -> Vec<ProfileFact> {
    sources
        .into_iter()
        .filter_map(|(name, node)| Some(ProfileFact { name, value: node.text()? }))
        .collect()
}

fn contact(item: Node) -> Option<Contact> {
    Some(Contact {
        value: item.value()?,
        kind: item.get("type").word(),
        primary: item.get("primary").is_true(),
        verified: item.get("verified").flag(),
        pending: item.get("pendingVerificationData").text(),
    })
}

fn address(item: Node) -> Address {
    let town: Vec<_> = ["locality", "region", "postalCode"]
        .iter()
        .filter_map(|part| item.get(part).text())
        .collect();
    let from_parts: Vec<_> = item
        .get("streetAddress")
        .lines()
        .into_iter()
        .chain((!town.is_empty()).then(|| town.join(", ")))
        .collect();
    // The parts come first, since `formatted` is not rewritten when they are edited.
    let text = if from_parts.is_empty() {
        item.get("formatted").lines().or_else(|| item.lines())
    } else {
        Some(from_parts.join("\n"))
    };
    Address {
        kind: item.get("type").word(),
        lines: text.unwrap_or_default().lines().map(String::from).collect(),
        country: item.get("country").text(),
    }
}
