//! The three requests that add a two-step method: enrol, send a code, validate.

use base64::{
    alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
    prelude::*,
};
use secrecy::{ExposeSecret, SecretString};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use ts_rs::TS;
use url::Url;

use super::{
    Declaration, Qr, Seen,
    phone::{PhoneNumber, Use},
};
use crate::{
    Error, ErrorCode, Result,
    account::{Barrier, Method, Offers, Privacy},
    inert,
    scim::{MASK, Node, Write},
    screen::Screen,
    typed,
};

const ANY_PADDING: GeneralPurpose = GeneralPurpose::new(
    &alphabet::STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

#[derive(Clone, Debug, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct NewMethod {
    pub method: Method,
    /// For a text message or a call only, like `phone_number`.
    #[serde(default)]
    pub country_code: String,
    #[serde(default)]
    pub phone_number: String,
    /// The phone is for recovering a forgotten password, and not a second step.
    #[serde(default)]
    pub for_recovery: bool,
}

/// An enrolment that the domain has begun. It lives in memory until it is confirmed or cancelled.
#[derive(Clone, Debug)]
pub struct Enrolment {
    pub method: Method,
    pub device_id: String,
    /// The domain named a device that already worked, so its working proves nothing.
    had_device: bool,
    request_id: String,
    for_recovery: bool,
    user_name: Option<String>,
    sent_to: Option<String>,
    /// The domain did not say whether it sent the first code.
    pub(crate) may_be_unsent: bool,
    link: Option<SecretString>,
}

/// What the dialog shows. The code and the key are absent while details are masked.
#[derive(Clone, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct EnrolmentView {
    pub method: Method,
    pub sent_to: Option<String>,
    pub may_be_unsent: bool,
    pub qr: Option<Qr>,
    pub key: Option<String>,
    /// Set when a typed key needs other settings than the ones that apps assume.
    pub key_settings: Option<KeySettings>,
}

#[derive(Clone, Serialize, TS)]
pub struct KeySettings {
    pub algorithm: String,
    pub digits: String,
    pub seconds: String,
}

impl KeySettings {
    fn if_unusual(link: &Url) -> Option<Self> {
        const USUAL: [(&str, &str); 3] = [("algorithm", "SHA1"), ("digits", "6"), ("period", "30")];
        let given = USUAL.map(|(name, usual)| {
            parameter(link, name).map_or(usual.into(), |value| inert::line(&value).to_uppercase())
        });
        let is_usual = given == USUAL.map(|(_, usual)| usual);
        let [algorithm, digits, seconds] = given;
        (!is_usual).then_some(Self { algorithm, digits, seconds })
    }
}

impl NewMethod {
    pub fn request(&self, seen: &Seen) -> Result<Write> {
        let mut body =
            json!({ "user": { "value": seen.user_id() }, "authnFactors": [self.method.factor()] });
        match self.method {
            Method::Totp => body["isDeviceOffline"] = true.into(),
            Method::Sms | Method::PhoneCall => {
                let phone = self.phone()?;
                body["displayName"] = phone.to_string().into();
                body["countryCode"] = phone.country_code().into();
                body["phoneNumber"] = phone.national.into();
            }
            Method::Push | Method::Email => {}
        }
        let write = step("AuthenticationFactorEnroller", body, self.for_recovery);
        Ok(if self.method.needs_number() { write.about("phoneNumber") } else { write })
    }

    fn phone(&self) -> Result<PhoneNumber> {
        let number = PhoneNumber::parse(&self.country_code, &self.phone_number)?;
        number.check(if self.method == Method::Sms { Use::TextMessage } else { Use::Call })?;
        Ok(number)
    }

    /// The unfinished devices that are new. `None` when the list is unknown.
    pub(crate) fn half_made(before: &Seen, after: &Seen) -> Option<Vec<String>> {
        let devices = after.account.mfa.devices.as_ref()?.iter();
        let new = devices.filter(|it| it.unfinished && before.account.mfa.device(&it.id).is_none());
        Some(new.map(|device| device.id.clone()).collect())
    }
}

/// The first step, which makes an unfinished device.
impl Declaration for NewMethod {
    fn screen(&self) -> Screen {
        Screen::TwoStep
    }

    fn barrier(&self, offers: &Offers) -> Option<Barrier> {
        if self.for_recovery {
            let is_phone = self.method == Method::Sms;
            return offers.add_recovery_phone.or((!is_phone).then_some(Barrier::Domain));
        }
        let is_offered = offers.methods.contains(&self.method);
        offers.add_method.or((!is_offered).then_some(Barrier::Domain))
    }

    fn requests(&self, seen: &Seen) -> Result<Vec<Write>> {
        Ok(vec![self.request(seen)?])
    }

    fn took_effect(&self, before: &Seen, after: &Seen) -> Option<bool> {
        Some(!Self::half_made(before, after)?.is_empty())
    }

    fn is_preliminary(&self) -> bool {
        true
    }
}

/// The last step, which finishes the device.
pub(crate) struct FinishEnrolment<'a> {
    pub enrolment: &'a Enrolment,
    pub code: &'a SecretString,
}

impl FinishEnrolment<'_> {
    /// `None` when the list of devices cannot tell.
    pub fn shows_in(&self, seen: &Seen) -> Option<bool> {
        let devices = seen.account.mfa.devices.as_ref().filter(|_| !self.enrolment.had_device)?;
        Some(devices.iter().any(|device| device.id == self.enrolment.device_id && device.usable))
    }
}

impl Declaration for FinishEnrolment<'_> {
    fn screen(&self) -> Screen {
        Screen::TwoStep
    }

    fn barrier(&self, offers: &Offers) -> Option<Barrier> {
        offers.any
    }

    fn requests(&self, _seen: &Seen) -> Result<Vec<Write>> {
        Ok(vec![self.enrolment.validate(self.code)?])
    }

    fn took_effect(&self, _before: &Seen, after: &Seen) -> Option<bool> {
        self.shows_in(after)
    }

    /// Oracle answers 404 until the phone has.
    fn awaits(&self, refusal: &Error) -> bool {
        self.enrolment.method == Method::Push && refusal.code == ErrorCode::NotFound
    }
}

impl Enrolment {
    pub fn read(new: &NewMethod, seen: &Seen, reply: Node) -> Result<Self> {
        let required = |name| reply.get(name).text().ok_or(ErrorCode::UnreadableReply);
        let (link, sent_to) = match new.method {
            Method::Totp => {
                (Some(for_any_authenticator(&decode_link(&required("qrCodeContent")?)?)?), None)
            }
            Method::Push => (Some(decode_link(&required("qrCodeContent")?)?), None),
            Method::Sms | Method::PhoneCall => (None, Some(new.phone()?.to_string())),
            Method::Email => (
                None,
                seen.account
                    .profile
                    .emails
                    .iter()
                    .find(|email| email.primary)
                    .map(|email| email.value.clone()),
            ),
        };
        let device_id = required("deviceId")?;
        Ok(Self {
            method: new.method,
            may_be_unsent: false,
            had_device: seen.account.mfa.device(&device_id).is_some_and(|device| device.usable),
            device_id,
            request_id: required("requestId")?,
            for_recovery: new.for_recovery,
            user_name: seen.account.user_name.clone(),
            sent_to,
            link: link.map(SecretString::from),
        })
    }

    pub fn view_with(&self, privacy: Privacy) -> Result<EnrolmentView> {
        let masked = privacy.is_masked();
        let link = self.link.as_ref().map(ExposeSecret::expose_secret).filter(|_| !masked);
        let typed =
            link.filter(|_| self.method == Method::Totp).and_then(|link| Url::parse(link).ok());
        Ok(EnrolmentView {
            method: self.method,
            sent_to: self.sent_to.clone().map(|to| if masked { MASK.into() } else { to }),
            may_be_unsent: self.may_be_unsent,
            qr: link.map(Qr::of).transpose()?,
            key: typed.as_ref().and_then(|link| parameter(link, "secret")),
            key_settings: typed.as_ref().and_then(KeySettings::if_unusual),
        })
    }

    /// Sends, or sends again, the code of an enrolment by text message, call or e-mail.
    pub fn send_code(&self) -> Option<Write> {
        let body = json!({
            "deviceId": self.device_id,
            "requestId": self.request_id,
            "userName": self.user_name,
            "authFactor": self.method.factor(),
        });
        matches!(self.method, Method::Sms | Method::PhoneCall | Method::Email)
            .then(|| step("AuthenticationFactorInitiator", body, self.for_recovery))
    }

    /// A push enrolment is validated without a code, again and again until the phone has answered.
    pub fn validate(&self, typed: &SecretString) -> Result<Write> {
        let mut body = json!({
            "deviceId": self.device_id,
            "requestId": self.request_id,
            "authFactor": self.method.factor(),
            "scenario": "ENROLLMENT",
        });
        let request = |body| step("AuthenticationFactorValidator", body, self.for_recovery);
        if self.method == Method::Push {
            return Ok(request(body));
        }
        let code = typed::code(typed.expose_secret());
        if code.is_empty() {
            return Err(ErrorCode::Required.at_field("code"));
        }
        body["otpCode"] = code.into();
        Ok(request(body).secret().about("code"))
    }
}

/// One of the three requests. Each says so when the device is for recovery.
fn step(schema: &str, mut members: Value, for_recovery: bool) -> Write {
    if for_recovery {
        members["isAccRecEnabled"] = true.into();
    }
    Write::post(&format!("My{schema}"), schema, members)
}

fn decode_link(content: &str) -> Result<String> {
    ANY_PADDING
        .decode(content)
        .ok()
        .and_then(|bytes| String::from_utf8(bytes).ok())
        .ok_or_else(|| ErrorCode::UnreadableReply.into())
}

/// A tenant can have its secrets in Base64, which only Oracle's own app reads. Every app reads Base32.
fn for_any_authenticator(link: &str) -> Result<String> {
    let mut url = Url::parse(link)
        .ok()
        .filter(|url| url.scheme() == "otpauth")
        .ok_or(ErrorCode::UnreadableReply)?;
    let secret = parameter(&url, "secret").ok_or(ErrorCode::UnreadableReply)?;
    if !parameter(&url, "SSE").is_some_and(|encoding| encoding.eq_ignore_ascii_case("Base64")) {
        return Ok(link.to_owned());
    }
    // An unescaped `+` in the secret was read as a space.
    let bytes = ANY_PADDING
        .decode(secret.replace([' ', '-'], "+").replace('_', "/"))
        .map_err(|_| ErrorCode::UnreadableReply)?;
    let secret = base32::encode(base32::Alphabet::Rfc4648 { padding: false }, &bytes);
    let others = url
        .query()
        .unwrap_or_default()
        .split('&')
        .filter(|pair| !pair.starts_with("secret=") && !pair.starts_with("SSE="));
    let query = others.chain([format!("secret={secret}").as_str()]).collect::<Vec<_>>().join("&");
    url.set_query(Some(&query));
    Ok(url.into())
}

fn parameter(url: &Url, name: &str) -> Option<String> {
    url.query_pairs().find(|(key, _)| key == name).map(|(_, value)| value.into_owned())
}
