//! One profile of an OCI config, read as Oracle's Python SDK reads it.

use std::{
    env,
    path::{Path, PathBuf},
};

use secrecy::SecretString;
use serde::Serialize;
use ts_rs::TS;

use super::{
    Fault, FaultCode,
    identity::{CloudIdentity, is_ocid, unknown_region},
    proof::Signer,
};
use crate::{
    Result, files, inert,
    oci::{ApiKey, ConfigFile, DEFAULT_PROFILE, KeyFile, Unlocked, paths},
};

pub(super) const REQUIRED: [&str; 5] = ["user", "fingerprint", "key_file", "tenancy", "region"];
pub(super) const PASS_PHRASE: &str = "pass_phrase";
const BOOLEANS: [&str; 8] = ["1", "yes", "true", "on", "0", "no", "false", "off"];

/// An OCI config with its place.
pub(super) struct Config {
    pub path: PathBuf,
    pub file: ConfigFile,
}

#[derive(Clone, Copy)]
pub(super) struct Profile<'a> {
    pub config: &'a Config,
    pub name: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ProfileKind {
    ApiKey,
    /// From `oci session authenticate`.
    Session,
    /// An instance's or a resource's own identity, or a key on a smart card.
    Other,
}

impl Config {
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self { path: path.to_owned(), file: ConfigFile::read(path)? })
    }

    /// What it would be with other content.
    pub fn with(&self, file: ConfigFile) -> Self {
        Self { path: self.path.clone(), file }
    }

    pub fn profiles(&self) -> impl Iterator<Item = Profile<'_>> {
        self.file.profiles().into_iter().map(|name| Profile { config: self, name })
    }

    pub fn profile(&self, name: &str) -> Option<Profile<'_>> {
        self.profiles().find(|profile| profile.name == name)
    }
}

impl Profile<'_> {
    pub fn value(self, setting: &str) -> Option<String> {
        self.config.file.value(self.name, setting)
    }

    /// With any spaces around it, since to Oracle's tools they are part of the name.
    pub fn shown_name(self) -> String {
        let harmless = inert::line(self.name);
        if self.name.trim_matches(' ') == harmless { self.name.to_owned() } else { harmless }
    }

    pub fn has_own(self, setting: &str) -> bool {
        self.config.file.has_own(self.name, setting)
    }

    pub fn passphrase(self) -> Option<SecretString> {
        self.value(PASS_PHRASE).map(Into::into)
    }

    pub fn kind(self) -> ProfileKind {
        // A profile with a key of its own is not of `DEFAULT`'s kind.
        let marked = |it| self.has_own(it) || (self.has(it) && !self.has_own("key_file"));
        let sign_in = self.value("authentication_type").filter(|_| marked("authentication_type"));
        let others = ["delegation_token_file", "pkcs11_slot_label", "pkcs11_token_label"];
        if marked("security_token_file") {
            ProfileKind::Session
        } else if sign_in.is_some_and(|way| !["api_key", "user_principal"].contains(&way.as_str()))
            || others.into_iter().any(marked)
        {
            ProfileKind::Other
        } else {
            ProfileKind::ApiKey
        }
    }

    /// Quotes or a comment around the OCID are a fault of the profile, and do not make it someone else's.
    pub fn belongs_to(self, identity: &CloudIdentity) -> bool {
        self.value("user").unwrap_or_default().split(is_stray).any(|word| word == identity.user)
    }

    /// It holds nothing but a template's placeholders, or values for others to inherit, so a set-up may fill it.
    pub fn is_blank(self, identity: &CloudIdentity) -> bool {
        let names_user = self.value("user").unwrap_or_default().split(is_stray).any(is_real_ocid);
        let has_no_key = match self.value("key_file") {
            Some(path) if names_user => is_placeholder(&path),
            _ => !self.has_key_file(),
        };
        self.kind() == ProfileKind::ApiKey
            && has_no_key
            && (!names_user || self.belongs_to(identity))
    }

    /// The key file that the user means, even where quotes, a comment or the current folder mislead Oracle's tools.
    pub fn meant_key_file(self) -> Option<PathBuf> {
        let literal = self.config.file.key_file(self.name)?;
        let written = self.value("key_file")?;
        let bare =
            written.split(" #").next().unwrap_or_default().trim_end().trim_matches(['"', '\'']);
        let cleaned = files::folder_of(&self.config.path).join(paths::expand_home(bare.as_ref()));
        Some(if !literal.exists() && cleaned.exists() { cleaned } else { literal })
    }

    pub fn has_key_file(self) -> bool {
        self.meant_key_file().is_some_and(|path| path.exists())
    }

    pub fn has_locked_key(self) -> bool {
        let key = self.meant_key_file().map(|path| KeyFile::read(&path));
        matches!(key, Some(Ok(KeyFile::Encrypted)))
    }

    /// The fingerprint of its key file, or if that cannot be opened the one that the profile states.
    pub fn fingerprint_in_use(self) -> Option<String> {
        let opened = self.meant_key_file().map(|path| self.open(&path, None));
        opened.and_then(|key| key.ok()?.fingerprint().ok()).or_else(|| self.stated_fingerprint())
    }

    pub fn stated_fingerprint(self) -> Option<String> {
        let stated = self.value("fingerprint").filter(|it| !is_placeholder(it))?;
        Some(inert::line(stated.split(is_stray).find(|word| !word.is_empty())?).to_lowercase())
    }

    /// The key that it signs with. Other kinds of profile may inherit the lines of a key that they never use.
    pub fn signing_key(self) -> Option<String> {
        let signs = match self.kind() {
            ProfileKind::ApiKey => true,
            ProfileKind::Session => self.has_key_file(),
            ProfileKind::Other => false,
        };
        self.fingerprint_in_use().filter(|_| signs)
    }

    /// The SDK takes the region from the environment for a profile that has no such line.
    pub fn region(self) -> Option<String> {
        let from_environment = || env::var("OCI_REGION").ok().filter(|it| !it.is_empty());
        if self.has("region") { self.value("region") } else { from_environment() }
    }

    /// What signs a request with this profile's values alone. `typed` stands in for a missing `pass_phrase` line.
    pub fn signer(
        self,
        identity: &CloudIdentity,
        typed: Option<&SecretString>,
    ) -> Result<Signer, Vec<Fault>> {
        let mut faults = self.faults_in_settings(identity);
        let Some(path) = self.config.file.key_file(self.name) else { return Err(faults) };
        let key = self.open(&path, typed);
        let right = key.as_ref().ok().and_then(|key| key.fingerprint().ok());
        let stated = self.value("fingerprint").filter(|stated| !stated.contains(is_stray));
        let misstated = stated.zip(right).filter(|(stated, right)| stated != right);
        faults.extend(misstated.map(|(_, right)| FaultCode::WrongFingerprint.about(right)));
        match key {
            Ok(key) if faults.is_empty() => {
                let parts = ["tenancy", "user", "fingerprint"].map(|it| self.value(it));
                Ok(Signer { key_id: parts.map(Option::unwrap_or_default).join("/"), key })
            }
            key => Err(faults.into_iter().chain(key.err()).collect()),
        }
    }

    /// Opens a key file with the profile's passphrase, or else the `typed` one.
    pub fn open(self, path: &Path, typed: Option<&SecretString>) -> Result<ApiKey, Fault> {
        let is_inherited = self.passphrase().is_some() && !self.has_own(PASS_PHRASE);
        open_key(path, self.passphrase().as_ref().or(typed)).map_err(|fault| match fault.code {
            // Correcting that line would break `DEFAULT`.
            FaultCode::WrongPassphrase if is_inherited && self.has_own("key_file") => {
                Fault { code: FaultCode::InheritedPassphrase, ..fault }
            }
            _ => fault,
        })
    }

    /// The faults that show without a look at the key.
    pub fn faults_in_settings(self, identity: &CloudIdentity) -> Vec<Fault> {
        let in_required = REQUIRED.into_iter().filter_map(|setting| {
            let value = if setting == "region" { self.region() } else { self.value(setting) };
            fault_in_value(setting, value, identity)
        });
        let is_boolean = |text: String| BOOLEANS.contains(&text.to_lowercase().as_str());
        let blocks = |setting: &&str| match *setting {
            "log_requests" => !self.value(setting).is_some_and(is_boolean),
            PASS_PHRASE => self.value(setting).is_some_and(|text| !text.is_ascii()),
            _ => true,
        };
        let optional = ["authentication_type", "key_content", "log_requests", PASS_PHRASE];
        let blocking = optional.into_iter().filter(|it| self.has(it)).filter(blocks);
        in_required.chain(blocking.map(|it| FaultCode::BlockingSetting.about(it))).collect()
    }

    /// What a signed request cannot show, and what other tools make of the profile.
    pub fn notes(self, identity: &CloudIdentity) -> Vec<Fault> {
        let region = self.region().and_then(|region| identity.usable_region(&region));
        let relative = self.config.file.key_file(self.name).filter(|path| {
            path.is_relative()
                && self.has_key_file()
                && !path.to_string_lossy().starts_with(['"', '\''])
        });
        let locked = self.has_locked_key().then_some(PASS_PHRASE);
        let settings: Vec<_> = REQUIRED.into_iter().chain(locked).collect();
        let misread = (self.config.file.what_go_misreads(self.name, &settings))
            .filter(|_| self.faults_in_settings(identity).is_empty());
        let notes = [
            region.and_then(|region| unknown_region(&region)),
            relative.map(|path| FaultCode::RelativeKeyFile.about(path.display())),
            misread.map(|setting| FaultCode::GoMisreads.about(setting)),
        ];
        notes.into_iter().flatten().collect()
    }

    fn has(self, setting: &str) -> bool {
        self.has_own(setting) || self.config.file.has_own(DEFAULT_PROFILE, setting)
    }
}

pub(super) fn open_key(path: &Path, passphrase: Option<&SecretString>) -> Result<ApiKey, Fault> {
    let code = match (KeyFile::read(path), passphrase) {
        (Ok(KeyFile::Usable(key)), _) => return Ok(*key),
        (Ok(KeyFile::Encrypted), None) => FaultCode::NoPassphrase,
        (Ok(KeyFile::Encrypted), Some(passphrase)) => match ApiKey::unlock(path, passphrase) {
            Ok(Unlocked::Key(key)) => return Ok(*key),
            Ok(Unlocked::WrongPassphrase) => FaultCode::WrongPassphrase,
            Ok(Unlocked::UnknownCipher) => FaultCode::UnknownCipher,
            Err(_) => FaultCode::MissingKeyFile,
        },
        (Ok(KeyFile::SshFormat), _) => FaultCode::SshKey,
        (Ok(KeyFile::NotAPrivateKey), _) => FaultCode::NotAPrivateKey,
        (Ok(KeyFile::Missing) | Err(_), _) => FaultCode::MissingKeyFile,
    };
    Err(code.about(path.display()))
}

/// Such as `<path to your private keyfile> # TODO`, which the console's template has.
pub(super) fn is_placeholder(value: &str) -> bool {
    value.contains('<') && value.contains('>')
}

fn fault_in_value(setting: &str, value: Option<String>, identity: &CloudIdentity) -> Option<Fault> {
    let Some(value) = value else { return Some(FaultCode::MissingSetting.about(setting)) };
    match setting {
        _ if value.contains(['\n', '\r']) => Some(FaultCode::IndentedLine.about(setting)),
        // A path may hold a space or a `#`.
        "key_file" if !value.starts_with(['"', '\'']) => None,
        _ if value.contains(is_stray) => Some(FaultCode::StrayCharacters.about(setting)),
        "tenancy" if value != identity.tenancy => {
            Some(FaultCode::WrongTenancy.about(&identity.tenancy))
        }
        "region" if identity.usable_region(&value).is_none() => {
            Some(FaultCode::WrongRegion.about(value))
        }
        _ => None,
    }
}

/// A template may have `ocid1.user.oc1..` and no more.
fn is_real_ocid(text: &str) -> bool {
    is_ocid(text) && !text.ends_with('.')
}

/// Oracle's tools take quotes and trailing comments as part of the value.
fn is_stray(character: char) -> bool {
    character.is_whitespace() || "\"'#;".contains(character)
}
