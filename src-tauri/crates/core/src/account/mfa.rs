//! Two-step verification: devices, bypass codes and trusted browsers.
//!
//! Each list comes from its own endpoint when that was read, and from `/Me`'s short form otherwise.

use std::collections::HashMap;

use jiff::Timestamp;
use serde::Serialize;
use ts_rs::TS;

use crate::scim::{Node, PartName, Snapshot, urn};

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Mfa {
    /// `enrolled`, `not-enrolled`, `skipped`, `disabled`, or a word that is new to us.
    pub status: Option<String>,
    pub preferred_factor: Option<String>,
    /// Wrong second steps since the last right one. They lock the account as wrong passwords do.
    pub failed_attempts: Option<u32>,
    pub devices: Option<Vec<Device>>,
    pub usable_devices: Option<usize>,
    pub bypass_codes: Option<Vec<BypassCode>>,
    pub unused_bypass_codes: Option<usize>,
    pub trusted_browsers: Option<Vec<TrustedBrowser>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Device {
    pub id: String,
    pub name: Option<String>,
    pub kind: DeviceKind,
    pub platform: Option<String>,
    pub phone_number: Option<String>,
    pub status: Option<String>,
    pub factors: Vec<Factor>,
    #[ts(as = "Option<String>")]
    pub last_used: Option<Timestamp>,
    pub preferred: bool,
    /// It can be used to sign in now.
    pub usable: bool,
    pub blocked: bool,
    /// Its enrolment was begun and not finished.
    pub unfinished: bool,
    /// The domain will refuse to remove it.
    pub last_method: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum DeviceKind {
    App,
    Phone,
    Email,
    SecurityKey,
    Other,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct Factor {
    pub kind: String,
    pub status: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
pub struct BypassCode {
    pub id: String,
    #[ts(as = "Option<String>")]
    pub created: Option<Timestamp>,
    pub used: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct TrustedBrowser {
    pub id: String,
    pub name: Option<String>,
    pub platform: Option<String>,
    pub address: Option<String>,
    pub keeps_signed_in: bool,
    #[ts(as = "Option<String>")]
    pub last_used: Option<Timestamp>,
    #[ts(as = "Option<String>")]
    pub expires: Option<Timestamp>,
}

impl Mfa {
    pub(super) fn read(snapshot: &Snapshot) -> Self {
        let mfa = snapshot.me().get(urn::MFA);
        let mut devices = devices_in_list(snapshot).or_else(|| devices_in_me(snapshot));
        let preferred = mfa.get("preferredDevice").value();
        let finished = devices.iter().flatten().filter(|device| !device.unfinished).count();
        for device in devices.iter_mut().flatten() {
            device.preferred = preferred.as_ref() == Some(&device.id);
            device.last_method = !device.unfinished && finished == 1;
        }
        let stated = mfa.get("mfaStatus").word().map(|status| match status.as_str() {
            "un-enrolled" | "unenrolled" => "not-enrolled".into(),
            "ignored" => "skipped".into(),
            _ => status,
        });
        let evident = devices
            .as_ref()
            .map(|_| if finished == 0 { "not-enrolled" } else { "enrolled" }.to_owned());
        let either = |part, in_me| match snapshot.part(part) {
            Some(list) => Some(list.items().collect::<Vec<_>>()),
            None => snapshot.listed(mfa.get(in_me)).map(Iterator::collect),
        };
        let bypass_codes: Option<Vec<_>> = either(PartName::BypassCodes, "bypassCodes")
            .map(|codes| codes.into_iter().map(bypass_code).collect());
        Self {
            status: stated.or(evident),
            preferred_factor: mfa.get("preferredAuthenticationFactor").word(),
            failed_attempts: mfa.get("loginAttempts").count(),
            usable_devices: devices
                .as_ref()
                .map(|devices| devices.iter().filter(|device| device.usable).count()),
            devices,
            unused_bypass_codes: bypass_codes
                .as_ref()
                .map(|codes| codes.iter().filter(|code| !code.used).count()),
            bypass_codes,
            trusted_browsers: either(PartName::TrustedBrowsers, "trustedUserAgents")
                .map(|browsers| browsers.into_iter().map(trusted_browser).collect()),
        }
    }

    pub fn device(&self, id: &str) -> Option<&Device> {
        self.devices.iter().flatten().find(|device| device.id == id)
    }
}

pub(crate) fn devices_in_list(snapshot: &Snapshot) -> Option<Vec<Device>> {
    Some(snapshot.part(PartName::Devices)?.items().map(device_from_resource).collect())
}

pub(crate) fn devices_in_me(snapshot: &Snapshot) -> Option<Vec<Device>> {
    let (mut grouped, mut places) = (Vec::<(Node, Vec<Factor>)>::new(), HashMap::new());
    for row in snapshot.device_rows()? {
        let place = *places.entry(row.value()).or_insert(grouped.len());
        if place == grouped.len() {
            grouped.push((row, Vec::new()));
        }
        grouped[place].1.extend(factor(row.get("factorType"), row.get("factorStatus")));
    }
    Some(grouped.into_iter().map(|(row, factors)| device(row, factors)).collect())
}

pub(crate) fn device_from_resource(resource: Node) -> Device {
    let factors = resource
        .get("authenticationFactors")
        .items()
        .filter_map(|one| factor(one.get("type"), one.get("status")));
    device(resource, factors.collect())
}

fn factor(kind: Node, status: Node) -> Option<Factor> {
    Some(Factor { kind: kind.word()?, status: status.word() })
}

fn device(source: Node, factors: Vec<Factor>) -> Device {
    let status = source.get("status").word();
    let is_stopped =
        |status: &Option<String>| matches!(status.as_deref(), Some("locked" | "blocked"));
    let is_ready =
        |status: &Option<String>| status.as_deref().is_none_or(|status| status == "enrolled");
    // Oracle sends the string "null" for a device without a number.
    let number = source.get("phoneNumber").text().filter(|number| number != "null");
    let prefix = source.get("countryCode").text().map(|code| code + " ").unwrap_or_default();
    let id = id_of(source);
    Device {
        name: source.get("displayName").text().or_else(|| source.get("display").text()),
        kind: factors
            .iter()
            .map(Factor::device_kind)
            .find(|kind| *kind != DeviceKind::Other)
            .unwrap_or(DeviceKind::Other),
        platform: source.get("platform").word(),
        phone_number: number.map(|number| prefix + &number),
        last_used: source.get("lastValidatedTime").time().max(source.get("lastSyncTime").time()),
        preferred: false,
        usable: !id.is_empty()
            && is_ready(&status)
            && (factors.is_empty() || factors.iter().any(|factor| is_ready(&factor.status))),
        blocked: is_stopped(&status) || factors.iter().any(|factor| is_stopped(&factor.status)),
        unfinished: matches!(status.as_deref(), Some("initiated" | "inprogress")),
        last_method: false,
        id,
        status,
        factors,
    }
}

impl Factor {
    fn device_kind(&self) -> DeviceKind {
        match self.kind.as_str() {
            "totp" | "offlinetotp" | "push" => DeviceKind::App,
            "sms" | "voice" | "phone-call" => DeviceKind::Phone,
            "email" => DeviceKind::Email,
            "fido-authenticator" | "yubico-otp" => DeviceKind::SecurityKey,
            _ => DeviceKind::Other,
        }
    }
}

fn bypass_code(source: Node) -> BypassCode {
    let uses = source.get("actualUsageCount").count().zip(source.get("maxUsageCount").positive());
    BypassCode {
        id: id_of(source),
        created: source.get("meta").get("created").time(),
        used: uses.is_some_and(|(actual, allowed)| actual >= allowed),
    }
}

fn trusted_browser(source: Node) -> TrustedBrowser {
    TrustedBrowser {
        id: id_of(source),
        name: source.get("name").text().or_else(|| source.get("display").text()),
        platform: source.get("platform").text(),
        address: source.get("location").text(),
        keeps_signed_in: source.get("tokenType").is("KMSI"),
        last_used: source.get("lastUsedOn").time(),
        expires: source.get("expiryTime").time(),
    }
}

/// A resource has an `id`; a reference to it from `/Me` has a `value`.
fn id_of(source: Node) -> String {
    source.get("id").text().or_else(|| source.value()).unwrap_or_default()
}
