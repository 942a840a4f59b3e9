//! Compares this user's profiles in the OCI config with the account, and names what is wrong.
//!
//! Oracle answers every one of these mistakes with the same bare 401.

use std::path::Path;

use serde::Serialize;
use ts_rs::TS;

use super::{credentials_of, identity::CloudIdentity, places::Places};
use crate::{
    ErrorCode, Result,
    account::{Credential, CredentialKind},
    client::{Client, Screen, Standing},
    inert,
    oci::{self, ConfigFault, ConfigFile, DEFAULT_PROFILE, KeyFile},
};

const REQUIRED: [&str; 5] = ["user", "fingerprint", "key_file", "tenancy", "region"];

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ComputerCheck {
    pub config_file: String,
    /// Of the file as a whole.
    pub faults: Vec<Fault>,
    /// This user's alone.
    pub profiles: Vec<ProfileCheck>,
    /// A name that no profile has yet, and the domain's region, for a new profile.
    pub suggested_profile: String,
    pub suggested_region: Option<String>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct ProfileCheck {
    pub name: String,
    pub fingerprint: Option<String>,
    /// The id of the account's key that it uses.
    pub key_id: Option<String>,
    /// A rotation was begun and not finished. Rotating again finishes it.
    pub unfinished: bool,
    pub faults: Vec<Fault>,
}

/// The catalogue entry `oci-fault-CODE` words it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "OciFault")]
pub struct Fault {
    pub code: FaultCode,
    /// The file, setting, section, line number or fingerprint that it is about.
    pub subject: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
#[ts(rename = "OciFaultCode")]
pub enum FaultCode {
    ByteOrderMark,
    RepeatedSection,
    RepeatedSetting,
    UnreadableLine,
    LoosePermissions,
    MissingSetting,
    StrayCharacters,
    WrongTenancy,
    MissingKeyFile,
    SshKey,
    NotAPrivateKey,
    WrongFingerprint,
    KeyNotRegistered,
}

impl ComputerCheck {
    pub fn has_faults(&self) -> bool {
        !self.faults.is_empty() || self.profiles.iter().any(|profile| !profile.faults.is_empty())
    }
}

/// It changes nothing. Without a `config_file` it reads the one that Oracle's CLI would.
pub async fn check_computer(client: &Client, config_file: Option<&Path>) -> Result<ComputerCheck> {
    client.check_credentials_allowed()?;
    let parts = Screen::Credentials.parts();
    let _wanted = client.want(parts);
    match client.standing() {
        Standing::Starting | Standing::SignedOut => client.refresh(parts).await?,
        Standing::LastSeen | Standing::Live | Standing::Ended => client.load(parts).await?,
    }
    let seen = client.known().ok_or(ErrorCode::SignInNeeded)?;
    let identity = CloudIdentity::of(client, &seen.snapshot)?;
    let keys =
        credentials_of(&seen)?.group(CredentialKind::ApiKey).and_then(|it| it.items.as_deref());
    let places = Places::of(client, config_file)?;
    let config = ConfigFile::read(&places.config)?;

    let mut faults: Vec<_> = config.faults().iter().map(file_fault).collect();
    faults.extend(loose_permissions(&places.config));
    let own = config.profiles().into_iter().filter(|name| belongs_to(&config, name, &identity));
    let profiles = own.map(|name| ProfileCheck {
        unfinished: places.note_file(&identity.user, name).exists(),
        ..check_profile(&config, name, &identity, keys)
    });
    Ok(ComputerCheck {
        config_file: places.config.display().to_string(),
        faults,
        profiles: profiles.collect(),
        suggested_profile: free_name(&config),
        suggested_region: identity.region.clone(),
    })
}

/// Quotes or a comment around the OCID are a fault of the profile, and do not make it someone else's.
pub(super) fn belongs_to(config: &ConfigFile, profile: &str, identity: &CloudIdentity) -> bool {
    let user = config.value(profile, "user").unwrap_or_default();
    user.split(is_stray).any(|word| word == identity.user)
}

/// The fingerprint of the profile's key file, or if that cannot be read the one that the profile states.
pub(super) fn fingerprint_in_use(config: &ConfigFile, profile: &str) -> Option<String> {
    match config.key_file(profile).map(|path| KeyFile::read(&path)) {
        Some(Ok(KeyFile::Usable(key))) => key.fingerprint().ok(),
        _ => config.value(profile, "fingerprint").map(|stated| inert::line(&stated).to_lowercase()),
    }
}

/// No profile in such a file works, so a new one would not either.
pub(super) fn refuse_broken(config: &ConfigFile) -> Result<()> {
    let cause = match config.faults().first() {
        None => return Ok(()),
        Some(ConfigFault::ByteOrderMark) => "it begins with a byte-order mark".into(),
        Some(ConfigFault::RepeatedSection { name, line }) => {
            format!("line {line} repeats [{name}]")
        }
        Some(ConfigFault::RepeatedKey { name, line }) => format!("line {line} repeats {name}"),
        Some(ConfigFault::UnreadableLine { line }) => format!("line {line} is no setting"),
    };
    Err(ErrorCode::OciConfigBroken.because(cause))
}

fn check_profile(
    config: &ConfigFile,
    name: &str,
    identity: &CloudIdentity,
    keys: Option<&[Credential]>,
) -> ProfileCheck {
    let mut faults = Vec::new();
    for setting in REQUIRED {
        match config.value(name, setting) {
            None => faults.push(fault(FaultCode::MissingSetting, setting)),
            // A path may hold a space or a `#`.
            Some(path) if setting == "key_file" && !path.starts_with(['"', '\'']) => {}
            Some(value) if value.contains(is_stray) => {
                faults.push(fault(FaultCode::StrayCharacters, setting))
            }
            Some(value) if setting == "tenancy" && value != identity.tenancy => {
                faults.push(fault(FaultCode::WrongTenancy, &identity.tenancy));
            }
            Some(_) => {}
        }
    }
    let fingerprint = fingerprint_in_use(config, name);
    if let Some(path) = config.key_file(name) {
        faults.extend(key_file_fault(&path));
        faults.extend(loose_permissions(&path));
    }
    let stated = config.value(name, "fingerprint").filter(|stated| !stated.contains(is_stray));
    if let Some((_, right)) =
        stated.zip(fingerprint.as_ref()).filter(|(stated, right)| stated != *right)
    {
        faults.push(fault(FaultCode::WrongFingerprint, right));
    }
    let key = keys
        .into_iter()
        .flatten()
        .find(|key| fingerprint.is_some() && key.identifier == fingerprint);
    let all_are_known = keys.is_some_and(|keys| keys.iter().all(|key| key.identifier.is_some()));
    if let Some(fingerprint) = fingerprint.as_ref().filter(|_| key.is_none() && all_are_known) {
        faults.push(fault(FaultCode::KeyNotRegistered, fingerprint));
    }
    ProfileCheck {
        name: inert::line(name),
        fingerprint,
        key_id: key.map(|key| key.id.clone()),
        unfinished: false,
        faults,
    }
}

fn key_file_fault(path: &Path) -> Option<Fault> {
    let code = match KeyFile::read(path) {
        Ok(KeyFile::Usable(_) | KeyFile::Encrypted) => return None,
        Ok(KeyFile::SshFormat) => FaultCode::SshKey,
        Ok(KeyFile::NotAPrivateKey) => FaultCode::NotAPrivateKey,
        Ok(KeyFile::Missing) | Err(_) => FaultCode::MissingKeyFile,
    };
    Some(fault(code, path.display()))
}

fn loose_permissions(path: &Path) -> Option<Fault> {
    oci::is_readable_by_others(path).then(|| fault(FaultCode::LoosePermissions, path.display()))
}

fn file_fault(found: &ConfigFault) -> Fault {
    match found {
        ConfigFault::ByteOrderMark => fault(FaultCode::ByteOrderMark, ""),
        ConfigFault::RepeatedSection { name, .. } => fault(FaultCode::RepeatedSection, name),
        ConfigFault::RepeatedKey { line, .. } => fault(FaultCode::RepeatedSetting, line),
        ConfigFault::UnreadableLine { line } => fault(FaultCode::UnreadableLine, line),
    }
}

fn fault(code: FaultCode, subject: impl ToString) -> Fault {
    Fault { code, subject: inert::line(&subject.to_string()) }
}

/// Oracle's tools take quotes and trailing comments as part of the value.
fn is_stray(character: char) -> bool {
    character.is_whitespace() || "\"'#;".contains(character)
}

fn free_name(config: &ConfigFile) -> String {
    let numbered = (2..).map(|number| format!("SELFDESK{number}"));
    let mut names = [DEFAULT_PROFILE, "SELFDESK"].map(String::from).into_iter().chain(numbered);
    names.find(|name| !config.has_profile(name)).unwrap_or_default()
}
