//! How far the `APPLE_*` variables let a macOS package be signed.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};

const NOTARY: [&str; 3] = ["APPLE_ID", "APPLE_PASSWORD", "APPLE_TEAM_ID"];
const IDENTITY: &str = "APPLE_SIGNING_IDENTITY";
/// With no signature at all, Apple silicon calls a downloaded app damaged.
const AD_HOC: &str = "-";

/// The variables that have a value. A workflow passes a secret that is not set as an empty one, and the bundler
/// would try to use that.
pub struct AppleSigning(BTreeMap<String, String>);

impl AppleSigning {
    pub fn from(environment: impl IntoIterator<Item = (String, String)>) -> Result<Self> {
        let mut given: BTreeMap<_, _> = environment
            .into_iter()
            .filter(|(name, value)| name.starts_with("APPLE_") && !value.is_empty())
            .collect();
        if given.contains_key("APPLE_CERTIFICATE") {
            // Without this variable the bundler ignores the certificate, though a password may be empty.
            given.entry("APPLE_CERTIFICATE_PASSWORD".into()).or_default();
        } else {
            given.entry(IDENTITY.into()).or_insert(AD_HOC.into());
        }
        let signing = Self(given);
        let for_notary = NOTARY.iter().filter(|name| signing.get(name).is_some()).count();
        ensure!(matches!(for_notary, 0 | 3), "notarising needs all of {}", NOTARY.join(", "));
        ensure!(
            for_notary == 0 || signing.get(IDENTITY) != Some(AD_HOC),
            "notarising needs APPLE_CERTIFICATE or {IDENTITY}"
        );
        Ok(signing)
    }

    pub fn for_bundler(&self) -> &BTreeMap<String, String> {
        &self.0
    }

    /// A "Developer ID Installer" identity in the keychain.
    pub fn installer_identity(&self) -> Option<&str> {
        self.get("APPLE_INSTALLER_IDENTITY")
    }

    /// The Apple ID, its password and the team.
    pub fn notary_account(&self) -> Option<[&str; 3]> {
        let [id, password, team] = NOTARY.map(|name| self.get(name));
        Some([id?, password?, team?])
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What the bundler is given, for variables written as `NAME=value` with spaces between them.
    fn bundler_gets(variables: &str) -> Result<String> {
        let pairs = variables.split(' ').filter_map(|pair| pair.split_once('='));
        let signing = AppleSigning::from(pairs.map(|(name, value)| (name.into(), value.into())))?;
        let given = signing.for_bundler().iter().map(|(name, value)| format!("{name}={value}"));
        Ok(Vec::from_iter(given).join(" "))
    }

    #[test]
    fn with_no_secrets_the_app_is_signed_ad_hoc() {
        let empty = "APPLE_CERTIFICATE= APPLE_ID= APPLE_PASSWORD= APPLE_SIGNING_IDENTITY= HOME=/";
        assert_eq!(bundler_gets(empty).unwrap(), "APPLE_SIGNING_IDENTITY=-");
    }

    #[test]
    fn a_certificate_alone_signs_without_notarising() {
        assert_eq!(
            bundler_gets("APPLE_CERTIFICATE=c APPLE_ID= APPLE_PASSWORD= APPLE_TEAM_ID=").unwrap(),
            "APPLE_CERTIFICATE=c APPLE_CERTIFICATE_PASSWORD="
        );
    }

    #[test]
    fn half_of_what_notarising_needs_is_refused() {
        let account = "APPLE_ID=i APPLE_PASSWORD=p APPLE_TEAM_ID=t";
        assert!(bundler_gets(&format!("APPLE_CERTIFICATE=c {account}")).is_ok());
        assert!(bundler_gets(account).is_err());
        assert!(bundler_gets("APPLE_CERTIFICATE=c APPLE_ID=i").is_err());
    }
}
