//! What can be wrong with an OCI config or a profile. Oracle answers each mistake with the same bare 401.

use serde::Serialize;
use ts_rs::TS;

use crate::{Error, ErrorCode, code_name, error::Particulars, inert, oci::ConfigFault};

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
    NotUtf8,
    WrongRegion,
    BlockingSetting,
    NoPassphrase,
    WrongPassphrase,
    UnknownCipher,
    KeyRefused,
    NotTried,
    MissingConfig,
    InheritedPassphrase,
    IndentedLine,
    // The rest are only ever notes: Oracle's Python SDK works in spite of them.
    UnknownRegion,
    RelativeKeyFile,
    JavaRefusesLine,
    GoMisreads,
    OverriddenByVariable,
    OnDeletedKey,
    KeyLeftOver,
    KeyInAnotherAccount,
    CliUsesOtherProfile,
    SecondKeyStays,
    StrayKey,
}

impl FaultCode {
    pub(super) fn about(self, subject: impl ToString) -> Fault {
        Fault { code: self, subject: inert::line(&subject.to_string()) }
    }
}

impl Fault {
    pub(super) fn of_file(found: &ConfigFault) -> Self {
        match found {
            ConfigFault::ByteOrderMark => FaultCode::ByteOrderMark.about(""),
            ConfigFault::RepeatedSection { name, .. } => FaultCode::RepeatedSection.about(name),
            ConfigFault::RepeatedKey { line, .. } => FaultCode::RepeatedSetting.about(line),
            ConfigFault::UnreadableLine { line } => FaultCode::UnreadableLine.about(line),
            ConfigFault::NotUtf8 { line } => FaultCode::NotUtf8.about(line),
        }
    }

    /// An error that also says what this fault is.
    pub(super) fn behind(self, code: ErrorCode) -> Error {
        let fault = Particulars::OciFault { code: code_name(&self.code), subject: self.subject };
        Error { particulars: Some(Box::new(fault)), ..code.into() }
    }
}
