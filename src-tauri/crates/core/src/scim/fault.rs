//! The SCIM error body (RFC 7644, section 3.12) with Oracle's extension, and what each refusal means.

use serde_json::Value;

use super::{Node, urn};
use crate::{Error, ErrorCode, inert, net::Reply};

/// The last part of a `messageId`, and its meaning.
const KNOWN: &[(&str, ErrorCode)] = &[
    ("invalidPasscode", ErrorCode::WrongPasscode),
    ("invalidOTP", ErrorCode::WrongPasscode),
    ("invalidCurrentPassword", ErrorCode::WrongPassword),
    ("pwdpolicyViolation", ErrorCode::PasswordRejected),
    ("invalidPhoneNumber", ErrorCode::InvalidPhone),
    ("cannotDeleteOnlyExistingDevice", ErrorCode::LastDevice),
    ("quota.limit.exceeded", ErrorCode::SlotsFull),
    ("accessDenied", ErrorCode::NotPermitted),
];

/// In characters. What comes later is not searched.
const LONGEST_EXPLANATION: usize = 4000;

/// `detail` and `additional_data` can quote personal data, so they are searched and never passed on.
#[derive(Default)]
pub struct Fault {
    pub message_id: Option<String>,
    pub detail: Option<String>,
    pub additional_data: Value,
}

impl Fault {
    pub fn read(body: Node) -> Self {
        let oracle = body.get(urn::ORACLE_ERROR);
        Self {
            message_id: oracle.get("messageId").text().and_then(|id| inert::identifier(&id)),
            detail: body.get("detail").text(),
            additional_data: oracle.get("additionalData").raw().clone(),
        }
    }

    pub fn of(reply: &Reply) -> Self {
        reply.json().map(|body| Self::read(Node::new(&body))).unwrap_or_default()
    }

    pub fn to_error(&self, reply: &Reply) -> Error {
        let by_status = reply.status_error();
        let code = if matches!(reply.status, 400..=403) { self.meaning() } else { None };
        Error {
            code: code.unwrap_or(by_status.code),
            message_id: self.message_id.clone(),
            ..by_status
        }
    }

    /// Whether the domain's explanation has these words in it: `givenName` also finds "given name".
    pub fn mentions(&self, phrase: &str) -> bool {
        let (said, phrase) = (self.said(), words(phrase));
        !phrase.trim().is_empty() && said.contains(&phrase)
    }

    fn said(&self) -> String {
        let data =
            if self.additional_data.is_null() { "" } else { &self.additional_data.to_string() };
        let said = [self.message_id.as_deref(), self.detail.as_deref(), Some(data)];
        said.into_iter().flatten().map(words).collect()
    }

    fn meaning(&self) -> Option<ErrorCode> {
        let id = self.message_id.as_deref().unwrap_or_default().to_lowercase();
        let documented = KNOWN
            .iter()
            .find(|(name, _)| id.ends_with(&name.to_lowercase()))
            .map(|(_, code)| *code);
        // Oracle documents no id for the rest, so they are recognised by their words.
        let about_password = self.mentions("current password") || self.mentions("old password");
        // A disabled feature is no disabled user.
        let state =
            ["locked", "disabled", "deactivated"].iter().find_map(|state| id.strip_suffix(state));
        let subject = state.map(|rest| rest.trim_end_matches("is").trim_end_matches('.'));
        let blocked = subject.is_some_and(|it| it.ends_with("user") || it.ends_with("account"));
        documented
            .or(self.mentions("maximum quota").then_some(ErrorCode::SlotsFull))
            .or(self.mentions("new password").then_some(ErrorCode::PasswordRejected))
            .or(about_password.then_some(ErrorCode::PasswordNeeded))
            .or(id.contains("reauth").then_some(ErrorCode::FreshSignInNeeded))
            .or(blocked.then_some(ErrorCode::AccountBlocked))
    }
}

/// Each word in lower case, between spaces: `name.givenName` is ` name given name `.
fn words(text: &str) -> String {
    let (mut spaced, mut previous) = (String::from(" "), ' ');
    for c in text.chars().take(LONGEST_EXPLANATION).chain([' ']) {
        let begins_word = c.is_uppercase() && previous.is_lowercase();
        if (begins_word || !c.is_alphanumeric()) && !spaced.ends_with(' ') {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase().filter(|_| c.is_alphanumeric()));
        previous = c;
    }
    spaced
}

/// A 401 may mean a refused token, a wrong passcode or a missing permission. Oracle answers the first
/// with a web page and the others with JSON; other servers name it as RFC 6750 does.
pub(super) fn is_token_refusal(reply: &Reply) -> bool {
    if reply.status != 401 {
        return false;
    }
    let Ok(body) = reply.json() else { return true };
    let body = Node::new(&body);
    let challenged = reply
        .header("www-authenticate")
        .is_some_and(|challenge| challenge.contains("invalid_token"));
    Fault::read(body).meaning().is_none() && (challenged || body.get("error").is("invalid_token"))
}
