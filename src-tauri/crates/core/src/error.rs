//! The one error type. It holds a code and safe facts, never a secret or a reply's body.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A failure. The catalogue entry `error-CODE` says what happened and what to do next.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS, thiserror::Error)]
#[serde(rename_all = "camelCase")]
#[ts(rename = "Failure")]
#[error("{}", crate::code_name(code))]
pub struct Error {
    pub code: ErrorCode,
    /// Where the fault is, for an administrator: a file and line, a key, a port.
    pub detail: Option<String>,
    /// The form field that was refused.
    pub field: Option<String>,
    pub status: Option<u16>,
    /// Oracle's `messageId`, or the OAuth error code.
    pub message_id: Option<String>,
    pub request_id: Option<String>,
    /// For the person at the screen alone: it is never stored, logged or put in a report.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[ts(optional)]
    pub particulars: Option<Box<Particulars>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Particulars {
    /// Why the domain refused a sign-in, in its own words, shortened and without secrets.
    Reason {
        text: String,
    },
    /// The faults in the form's other fields.
    OtherFaults {
        #[ts(type = "Failure[]")]
        faults: Vec<Error>,
    },
    /// The rules that a refused password breaks.
    BrokenRules {
        rules: Vec<BrokenRule>,
    },
    /// It meets every rule that Selfdesk can check, and these are the others.
    UncheckedRules {
        rules: Vec<BrokenRule>,
    },
    UsedBefore,
    /// The policy sets a minimum age. `until` is by the domain's clock.
    ChangedRecently {
        #[ts(as = "Option<String>")]
        until: Option<Timestamp>,
    },
    /// A directory refused the password, by rules that the domain does not know.
    DirectoryRules,
    /// The wrong password has brought a lock.
    NowLocked,
    /// The password has changed since a change of it went unanswered.
    PasswordIsNew,
    /// What is wrong in an OCI config. The catalogue entry `oci-fault-CODE` words it.
    OciFault {
        #[ts(type = "OciFaultCode")]
        code: String,
        subject: String,
    },
}

/// The catalogue entry `rule-KIND` words it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct BrokenRule {
    #[ts(type = "RuleKind")]
    pub kind: String,
    pub count: u32,
    pub items: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "kebab-case")]
pub enum ErrorCode {
    // Settings
    NotConfigured,
    InvalidDomain,
    InsecureDomain,
    InvalidClientId,
    InvalidConfig,
    InvalidPolicy,
    InvalidCaFile,
    InvalidProxy,
    UnknownAccount,
    AccountExists,
    InvalidAccountName,
    BlockedByPolicy,
    // Network
    NameNotFound,
    Unreachable,
    ConnectionLost,
    TimedOut,
    UnknownAuthority,
    BadCertificate,
    TlsFailed,
    ProxyUnreachable,
    ProxyCredentials,
    ProxySignIn,
    ProxyScriptUnavailable,
    ProxyScriptFailed,
    CaptivePortal,
    Redirected,
    TooLarge,
    UnreadableReply,
    NotADomain,
    RateLimited,
    DomainUnavailable,
    // Signing in
    SignInNeeded,
    SessionEnded,
    SessionReplaced,
    AccountChanged,
    SessionRenewed,
    SignInTimedOut,
    DeviceCodeExpired,
    SignInDenied,
    SignInFailed,
    Cancelled,
    PortsBusy,
    ClientRejected,
    TokenRefused,
    FreshSignInNeeded,
    DifferentUser,
    BrowserFailed,
    ClockWrong,
    // Storage
    KeyringUnavailable,
    KeyringLocked,
    SessionDamaged,
    SessionKeyLost,
    SessionNewer,
    SessionBusy,
    StorageFailed,
    // The domain's refusals
    NotPermitted,
    NotFound,
    Refused,
    Conflict,
    AccountBlocked,
    WrongPasscode,
    WrongPassword,
    PasswordNeeded,
    PasswordRejected,
    InvalidPhone,
    LastDevice,
    // Changing the account
    OutcomeUnknown,
    NotApplied,
    Busy,
    NotOffered,
    NoEnrolment,
    CodeNotShown,
    Required,
    TooLong,
    TooShort,
    InvalidEmail,
    PasswordMismatch,
    QuestionCount,
    QuestionRepeated,
    AnswerRepeated,
    HintRevealsAnswer,
    NoSuggestion,
    // Cloud credentials
    SlotsFull,
    QuoteInPassword,
    NoCloudAccount,
    InvalidRegion,
    InvalidNamespace,
    InvalidProfileName,
    ProfileExists,
    NotYourProfile,
    ProfileInherited,
    OciConfigBroken,

    // Files and links
    FileUnreadable,
    FileEncoding,
    FileNotJson,
    FileNotAccount,
    FileSeveralUsers,
    FileIsError,
    FileNewer,
    LinkRefused,
    UnknownWalkthrough,
    InvalidWalkthrough,
    // New codes go here, so that the released ones keep their numbers.
    ConsoleAddress,
    NoOfflineAccess,
    KeyringWithoutDefault,
    CountryCodeNeeded,
    NotMobile,
    FileNotReport,
    DialogOpen,
    AlreadyRequested,
    ProfileFaulty,
    OtherKindOfProfile,
    PassphraseNeeded,
    WrongPassphrase,
    KeyStillListed,
    OldKeyLeft,
    /// Also stands for a code that a later version stored.
    #[serde(other)]
    Unexpected,
}

impl Error {
    pub fn with_detail(mut self, detail: impl ToString) -> Self {
        self.detail = Some(crate::inert::line(&detail.to_string()));
        self
    }

    pub fn with_code(self, code: ErrorCode) -> Self {
        Self { code, ..self }
    }

    pub fn at_field(mut self, field: impl Into<String>) -> Self {
        self.field = Some(field.into());
        self
    }

    pub(crate) fn with_particulars(self, particulars: Particulars) -> Self {
        Self { particulars: Some(Box::new(particulars)), ..self }
    }

    /// Fails with the first of a form's faults, which carries the others, so that all show at once.
    pub(crate) fn if_any(faults: impl IntoIterator<Item = Option<Self>>) -> Result<()> {
        let mut faults = faults.into_iter().flatten();
        let Some(first) = faults.next() else { return Ok(()) };
        let faults: Vec<_> = faults.collect();
        if faults.is_empty() {
            return Err(first);
        }
        Err(first.with_particulars(Particulars::OtherFaults { faults }))
    }

    pub(crate) fn reason(&self) -> Option<&str> {
        match self.particulars.as_deref()? {
            Particulars::Reason { text } => Some(text),
            _ => None,
        }
    }
}

impl From<ErrorCode> for Error {
    fn from(code: ErrorCode) -> Self {
        Self {
            code,
            detail: None,
            field: None,
            status: None,
            message_id: None,
            request_id: None,
            particulars: None,
        }
    }
}

impl ErrorCode {
    pub fn because(self, detail: impl ToString) -> Error {
        Error::from(self).with_detail(detail)
    }

    pub fn at_field(self, field: impl Into<String>) -> Error {
        Error::from(self).at_field(field)
    }

    pub fn is_configuration(self) -> bool {
        use ErrorCode::*;
        matches!(
            self,
            NotConfigured
                | InvalidDomain
                | InsecureDomain
                | InvalidClientId
                | InvalidConfig
                | InvalidPolicy
                | InvalidCaFile
                | InvalidProxy
                | UnknownAccount
                | AccountExists
                | InvalidAccountName
                | BlockedByPolicy
                | ConsoleAddress
        )
    }

    pub fn needs_sign_in(self) -> bool {
        use ErrorCode::*;
        matches!(self, SignInNeeded | SessionEnded | SessionDamaged | SessionKeyLost | TokenRefused)
    }

    /// The request may have reached the domain and taken effect, though no good reply came back.
    pub fn leaves_fate_unknown(self) -> bool {
        use ErrorCode::*;
        matches!(
            self,
            ConnectionLost
                | TimedOut
                | DomainUnavailable
                | UnreadableReply
                | CaptivePortal
                | TooLarge
        )
    }
}
