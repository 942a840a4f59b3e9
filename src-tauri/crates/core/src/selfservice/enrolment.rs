//! The three requests that add a two-step method: enrol, send a code, validate.

use base64::{
    alphabet,
    engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig},
    prelude::*,
};
use secrecy::{ExposeSecret, SecretString};
use serde::{Deserialize, Serialize};
use serde_json::json;
use ts_rs::TS;
use url::Url;

use super::{Qr, Seen};
use crate::{
    ErrorCode, Result,
    account::Method,
    inert,
    scim::{MASK, Node, Write},
};

const ANY_PADDING: GeneralPurpose = GeneralPurpose::new(
    &alphabet::STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

/// Elsewhere the 0 of `07700 900123` is dialled only inside the country.
const KEEP_LEADING_ZERO: &[&str] = &["39", "225", "229", "241", "242", "378"];

#[derive(Clone, Debug, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct NewMethod {
    pub method: Method,
    /// For SMS only, like `phone_number`.
    #[serde(default)]
    pub country_code: String,
    #[serde(default)]
    pub phone_number: String,
}

/// An enrolment that the domain has begun. It lives in memory until it is confirmed or cancelled.
#[derive(Clone, Debug)]
pub struct Enrolment {
    pub method: Method,
    pub device_id: String,
    request_id: String,
    user_name: Option<String>,
    sent_to: Option<String>,
    link: Option<SecretString>,
}

/// What the dialog shows. The code and the key are absent while details are masked.
#[derive(Clone, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct EnrolmentView {
    pub method: Method,
    pub sent_to: Option<String>,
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
            Method::Sms => {
                let (country_code, number) = self.phone()?;
                body["displayName"] = format!("{country_code} {number}").into();
                (body["countryCode"], body["phoneNumber"]) = (country_code.into(), number.into());
            }
            Method::Push | Method::Email => {}
        }
        let write =
            Write::post("MyAuthenticationFactorEnroller", "AuthenticationFactorEnroller", body);
        Ok(if self.method == Method::Sms { write.about("phoneNumber") } else { write })
    }

    /// As Oracle wants them: `+44`, and digits alone.
    fn phone(&self) -> Result<(String, String)> {
        let digits = |typed: &str, lengths: std::ops::RangeInclusive<usize>, field| {
            let digits: String = inert::line(typed)
                .chars()
                .filter(|c| !c.is_whitespace() && !"+-‐‑–()./".contains(*c))
                .collect();
            let fits =
                lengths.contains(&digits.len()) && digits.chars().all(|c| c.is_ascii_digit());
            if fits { Ok(digits) } else { Err(ErrorCode::InvalidPhone.at_field(field)) }
        };
        let country =
            digits(self.country_code.trim().trim_start_matches("00"), 1..=4, "countryCode")?;
        let typed = inert::line(&self.phone_number);
        let national = match typed.strip_prefix('+').or_else(|| typed.strip_prefix("00")) {
            Some(whole) => whole
                .trim_start()
                .strip_prefix(&country)
                .ok_or_else(|| ErrorCode::InvalidPhone.at_field("countryCode"))?,
            None => &typed,
        };
        let mut number = digits(national, 4..=15, "phoneNumber")?;
        if number.starts_with('0') && !KEEP_LEADING_ZERO.contains(&country.as_str()) {
            number.remove(0);
        }
        Ok((format!("+{country}"), number))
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
            Method::Sms => {
                (None, Some(new.phone().map(|(country, number)| format!("{country} {number}"))?))
            }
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
        Ok(Self {
            method: new.method,
            device_id: required("deviceId")?,
            request_id: required("requestId")?,
            user_name: seen.account.user_name.clone(),
            sent_to,
            link: link.map(SecretString::from),
        })
    }

    pub fn view(&self, masked: bool) -> Result<EnrolmentView> {
        let link = self.link.as_ref().map(ExposeSecret::expose_secret).filter(|_| !masked);
        let typed =
            link.filter(|_| self.method == Method::Totp).and_then(|link| Url::parse(link).ok());
        Ok(EnrolmentView {
            method: self.method,
            sent_to: self.sent_to.clone().map(|to| if masked { MASK.into() } else { to }),
            qr: link.map(Qr::of).transpose()?,
            key: typed.as_ref().and_then(|link| parameter(link, "secret")),
            key_settings: typed.as_ref().and_then(KeySettings::if_unusual),
        })
    }

    /// Sends, or sends again, the code of an SMS or e-mail enrolment.
    pub fn send_code(&self) -> Option<Write> {
        let body = json!({
            "deviceId": self.device_id,
            "requestId": self.request_id,
            "userName": self.user_name,
            "authFactor": self.method.factor(),
        });
        matches!(self.method, Method::Sms | Method::Email).then(|| {
            Write::post("MyAuthenticationFactorInitiator", "AuthenticationFactorInitiator", body)
        })
    }

    /// A push enrolment is validated without a code, again and again until the phone has answered.
    pub fn validate(&self, typed: &SecretString) -> Result<Write> {
        let mut body = json!({
            "deviceId": self.device_id,
            "requestId": self.request_id,
            "authFactor": self.method.factor(),
            "scenario": "ENROLLMENT",
        });
        let request = |body| {
            Write::post("MyAuthenticationFactorValidator", "AuthenticationFactorValidator", body)
        };
        if self.method == Method::Push {
            return Ok(request(body));
        }
        // Apps show the code in groups.
        let code: String =
            typed.expose_secret().chars().filter(|c| !c.is_whitespace() && *c != '-').collect();
        if code.is_empty() {
            return Err(ErrorCode::Required.at_field("code"));
        }
        body["otpCode"] = code.into();
        Ok(request(body).secret().about("code"))
    }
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
