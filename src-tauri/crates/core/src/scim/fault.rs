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
    ("accessDenied", ErrorCode::NotPermitted),
];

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

    /// Whether the domain's explanation has this word in it.
    pub fn mentions(&self, word: &str) -> bool {
        let said =
            format!("{} {}", self.detail.as_deref().unwrap_or_default(), self.additional_data);
        let id = self.message_id.as_deref().unwrap_or_default().to_lowercase();
        id.contains(&word.to_lowercase())
            || said
                .split(|c: char| !c.is_alphanumeric())
                .any(|part| part.eq_ignore_ascii_case(word))
    }

    fn meaning(&self) -> Option<ErrorCode> {
        let id = self.message_id.as_deref().unwrap_or_default().to_lowercase();
        let documented = KNOWN
            .iter()
            .find(|(name, _)| id.ends_with(&name.to_lowercase()))
            .map(|(_, code)| *code);
        // Oracle documents no id for the rest, so they are recognised by their words.
        let about_password = self.mentions("currentPassword") || self.mentions("oldPassword");
        let wrong =
            ["invalid", "incorrect", "wrong", "mismatch"].iter().any(|word| self.mentions(word));
        let about_user = id.contains("user") || id.contains("account") || id.contains("auth");
        let blocked = about_user
            && ["locked", "disabled", "deactivated"].iter().any(|word| id.contains(word))
            && !id.contains("factor");
        documented
            .or((about_password && wrong).then_some(ErrorCode::WrongPassword))
            .or(about_password.then_some(ErrorCode::PasswordNeeded))
            .or(id.contains("reauth").then_some(ErrorCode::FreshSignInNeeded))
            .or(blocked.then_some(ErrorCode::AccountBlocked))
    }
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
