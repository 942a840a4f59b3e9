//! The first steps of adding a two-step method: making its device, and sending it a code.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::{Value, json};

use super::{Call, Outcome, devices};
use crate::authenticator::qr_png;
use crate::http::Reply;
use crate::json::{merge, set, text};
use crate::scim::error::{
    ALREADY_EXISTS, Checked, DISABLED, INVALID_PHONE, INVALID_REFERENCE, INVALID_REQUEST,
    LIMIT_REACHED, NO_PRIMARY_EMAIL, missing,
};
use crate::tenant::{allowed_values, settings};
use crate::{Authenticator, Enrolment, MessageKind, clock, ids};

pub fn begin(call: &mut Call) -> Outcome {
    call.check_type("MyAuthenticationFactorEnroller")?;
    call.check_owner()?;
    call.check_may_change_mfa()?;
    let factor =
        call.request.body["authnFactors"][0].as_str().ok_or_else(|| missing("authnFactors"))?;
    check_factor_open(call, factor)?;
    check_room(call)?;
    let device = new_device(call, factor)?;

    let (device_id, name) = (text(&device["id"]), text(&device["displayName"]));
    let mut request_id = ids::uuid();
    let mut results = json!({"deviceId": device_id});
    if ["SMS", "PHONE_CALL", "EMAIL"].contains(&factor) {
        // Not a plain UUID, so that a client learns to treat it as opaque.
        request_id = format!("{request_id}o-o{}", clock::now());
        set(
            &mut results,
            &["phoneNumber"],
            device["countryCode"].is_string().then(|| mask_phone(&device)),
        );
    } else {
        merge(&mut results, provision(call, factor, device_id, &request_id));
    }
    set(&mut results, &["displayName"], (factor != "EMAIL").then_some(name));
    set(&mut results, &["requestId"], request_id.as_str());

    let message_id = (factor == "PUSH").then(|| call.account.send(MessageKind::Push, name, None));
    if !call.switches.abandoned_enrolment_leaves_no_device {
        call.account.devices.push(device.clone());
        call.account.commit();
    }
    call.account.enrolments.push(Enrolment {
        request_id,
        factor: factor.to_owned(),
        device,
        message_id,
    });
    Ok(call.echo(201, "MyAuthenticationFactorEnroller", results))
}

/// Sends a code by SMS, call or e-mail. Each one voids the one before.
pub fn send_code(call: &mut Call) -> Outcome {
    call.check_type("MyAuthenticationFactorInitiator")?;
    let is_own_name =
        call.required("userName")?.eq_ignore_ascii_case(text(&call.account.user["userName"]));
    INVALID_REFERENCE.unless(is_own_name, "userName is not the name of the person signed in.")?;
    let index = find(call)?;
    let Enrolment { factor, device, message_id, .. } = call.account.enrolments[index].clone();
    let number = format!("{}{}", text(&device["countryCode"]), text(&device["phoneNumber"]));
    let (kind, to) = match factor.as_str() {
        "SMS" => (MessageKind::Sms, number),
        "PHONE_CALL" => (MessageKind::Call, number),
        "EMAIL" => (MessageKind::Email, primary_email(call)?.to_owned()),
        _ => {
            return Err(INVALID_REQUEST.about(&factor, "has no code to send."));
        }
    };
    call.account.retire_message(message_id.as_deref());
    let sent = call.account.send(kind, &to, Some(ids::random_digits(settings::SENT_CODE_LENGTH)));
    call.account.enrolments[index].message_id = Some(sent);

    let mut reply = call.request.body.clone();
    set(&mut reply, &["displayName"], device["displayName"].clone());
    Ok(Reply::json(201, &reply))
}

/// The place of the enrolment that the body names.
pub fn find(call: &Call) -> Checked<usize> {
    let (device_id, request_id) = (call.required("deviceId")?, call.required("requestId")?);
    let factor = call.required("authFactor")?;
    let found = call.account.enrolments.iter().position(|enrolment| {
        enrolment.device["id"] == device_id
            && enrolment.request_id == request_id
            && enrolment.factor == factor
    });
    found.ok_or_else(|| {
        INVALID_REFERENCE.because("No enrolment is under way for that device, request and factor.")
    })
}

pub fn is_for_recovery(call: &Call) -> bool {
    call.request.body["isAccRecEnabled"] == true
}

pub fn check_factor_open(call: &Call, factor: &str) -> Checked {
    let is_open = if is_for_recovery(call) {
        call.switches.recovery_factors.contains(&factor.to_lowercase())
    } else {
        settings::may_enrol_in(factor, call.switches)
    };
    match is_open {
        true => Ok(()),
        false => Err(DISABLED.about(factor, "is not a method that people can add on this domain.")),
    }
}

pub fn check_room(call: &Call) -> Checked {
    let limit = call.switches.max_enrolled_devices;
    let has_room = call.account.finished_devices().count() < limit;
    LIMIT_REACHED.unless(has_room, &format!("An account may have at most {limit} devices."))
}

fn new_device(call: &Call, factor: &str) -> Checked<Value> {
    let (request, user) = (call.request, &call.account.user);
    let name = match request.field("displayName") {
        "" => format!(
            "{}'s Phone",
            user["name"]["givenName"].as_str().unwrap_or(text(&user["userName"]))
        ),
        given => given.to_owned(),
    };
    let initiated = |factor| json!({"type": factor, "status": "INITIATED"});
    let mut device = json!({
        "displayName": name,
        "status": "INITIATED",
        "phoneNumber": "null",
        "isAccRecEnabled": is_for_recovery(call) && !call.switches.enroller_ignores_recovery,
        "user": call.owner(),
        "authenticationFactors": [initiated(factor)],
    });
    match factor {
        "TOTP" if request.body["isDeviceOffline"] == true => {}
        "TOTP" => return Err(missing("isDeviceOffline")),
        "PUSH" => {
            set(&mut device, &["authenticationFactors"], [initiated("PUSH"), initiated("TOTP")])
        }
        "SMS" | "PHONE_CALL" => merge(&mut device, phone(call)?),
        "EMAIL" => {
            ALREADY_EXISTS.unless(
                !devices::has_factor(call.account, "EMAIL"),
                "E-mail is already a method.",
            )?;
            set(&mut device, &["displayName"], mask_email(primary_email(call)?));
        }
        _ => return Err(INVALID_REQUEST.about(factor, "has no device to enrol.")),
    }
    Ok(call.site.resource("MyDevice", &ids::random_id(), 0, device))
}

fn phone(call: &Call) -> Checked<Value> {
    let (country_code, number) = (call.required("countryCode")?, call.required("phoneNumber")?);
    let is_number =
        (6..=14).contains(&number.len()) && number.chars().all(|digit| digit.is_ascii_digit());
    if !is_number || !allowed_values::allows("countrycodes", country_code) {
        return Err(INVALID_PHONE
            .about(&format!("{country_code}{number}"), "cannot receive text messages."));
    }
    Ok(json!({"countryCode": country_code, "phoneNumber": number}))
}

/// Makes the shared secret, and gives it as Oracle does: the URI in Base64, and its QR image in Base64 twice.
fn provision(call: &mut Call, factor: &str, device_id: &str, request_id: &str) -> Value {
    let scheme = if factor == "PUSH" { "oraclemobileauthenticator" } else { "otpauth" };
    let authenticator = Authenticator::new(device_id, call.switches);
    let uri = authenticator.uri(
        scheme,
        text(&call.account.user["userName"]),
        request_id,
        call.switches.totp_secret_base64,
    );
    call.account.authenticators.push(authenticator);
    let mut results = json!({"qrCodeContent": STANDARD.encode(&uri), "qrCodeImgType": "PNG"});
    set(
        &mut results,
        &["qrCodeImgContent"],
        qr_png(&uri).map(|png| STANDARD.encode(STANDARD.encode(png))),
    );
    results
}

fn primary_email<'a>(call: &'a Call) -> Checked<&'a str> {
    call.account
        .primary_email()
        .ok_or_else(|| NO_PRIMARY_EMAIL.because("The account has no primary e-mail address."))
}

fn mask_phone(device: &Value) -> String {
    let digits = text(&device["phoneNumber"]);
    digits
        .char_indices()
        .map(|(at, digit)| if at + 3 < digits.len() { 'X' } else { digit })
        .collect()
}

fn mask_email(address: &str) -> String {
    let (mailbox, host) = address.split_once('@').unwrap_or((address, ""));
    format!("{}XXXXX@{host}", mailbox.chars().take(3).collect::<String>())
}
