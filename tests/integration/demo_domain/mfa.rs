//! Enrolling in two-step verification, and looking after what was enrolled.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use selfdesk_demo::{Persona, TotpAlgorithm};
use serde_json::{Value, json};
use url::Url;

use super::wire::{Answer, Wire, column, extension, op, text};

#[tokio::test]
async fn an_authenticator_gets_both_qr_encodings_and_must_give_the_right_code() {
    let wire = Wire::start(Persona::NewStarter).await;
    wire.demo.switch(|switches| {
        (switches.totp_algorithm, switches.totp_digits) = (TotpAlgorithm::Sha256, 8)
    });
    let begun = enrol(&wire, "TOTP", json!({"isDeviceOffline": true})).await;
    assert_eq!(begun.status, 201);
    let uri =
        String::from_utf8(STANDARD.decode(text(&begun.json["qrCodeContent"])).unwrap()).unwrap();
    let parameters: Value = Url::parse(&uri).unwrap().query_pairs().collect();
    assert!(uri.starts_with("otpauth://totp/wulan%40example.com?"), "{uri}");
    assert_eq!(
        (&parameters["algorithm"], text(&parameters["secret"]).len()),
        (&json!("SHA256"), 26)
    );
    let image =
        STANDARD.decode(STANDARD.decode(text(&begun.json["qrCodeImgContent"])).unwrap()).unwrap();
    assert!(image.starts_with(b"\x89PNG"));

    assert_eq!(validate(&wire, &begun, Some("123456")).await.refusal(), (401, "invalidPasscode"));
    let code = wire.demo.inbox(wire.persona).authenticators.remove(0).code;
    let done = validate(&wire, &begun, Some(&code)).await;
    assert_eq!((done.status, &done.json["mfaPreferredDevice"]), (201, &begun.json["deviceId"]));
    assert_eq!(column(&wire.user()[extension("mfa")]["devices"], "factorStatus"), ["ENROLLED"]);
}

#[tokio::test]
async fn only_the_latest_text_message_counts() {
    let wire = Wire::start(Persona::NewStarter).await;
    let phone = |number: &str| json!({"countryCode": "+44", "phoneNumber": number});
    assert_eq!(enrol(&wire, "SMS", phone("123")).await.refusal(), (400, "invalidPhoneNumber"));
    let begun = enrol(&wire, "SMS", phone("7700900455")).await;
    assert_eq!(begun.json["phoneNumber"], "XXXXXXX455");

    let mut request = step(&begun);
    request["userName"] = json!(wire.demo.user_name(wire.persona));
    for _ in 0..2 {
        let sent = wire.act(
            "POST",
            "MyAuthenticationFactorInitiator",
            "AuthenticationFactorInitiator",
            request.clone(),
        );
        assert_eq!(sent.await.status, 201);
    }
    let messages = wire.demo.inbox(wire.persona).messages;
    assert_eq!(
        (messages[0].to.as_str(), messages[0].done, messages[1].done),
        ("+447700900455", false, true)
    );
    assert_eq!(
        validate(&wire, &begun, messages[0].code.as_deref()).await.json["status"],
        "SUCCESS"
    );
}

#[tokio::test]
async fn push_enrolment_is_not_found_until_the_phone_answers() {
    let wire = Wire::start(Persona::Expiring).await;
    let begun = enrol(&wire, "PUSH", json!({})).await;
    assert_eq!(
        validate(&wire, &begun, None).await.refusal(),
        (404, "authenticationstatusnotfound")
    );
    assert!(wire.demo.act(wire.persona, &wire.demo.inbox(wire.persona).messages[0].id));
    assert_eq!(validate(&wire, &begun, None).await.json["devicesCount"], 2);

    let mfa = extension("mfa");
    let factor = op("replace", &format!("{mfa}:preferredAuthenticationFactor"), "PUSH");
    let device =
        op("replace", &format!("{mfa}:preferredDevice"), json!({"value": begun.json["deviceId"]}));
    let both = [factor, device];
    assert_eq!(wire.patch_me(&both[..1]).await.refusal(), (400, "notEnrolled"));
    assert_eq!(
        wire.patch_me(&both).await.json[&mfa]["preferredDevice"]["value"],
        begun.json["deviceId"]
    );
}

#[tokio::test]
async fn a_half_made_device_can_go_but_the_last_real_one_cannot() {
    for (leaves_no_device, status) in [(false, 204), (true, 404)] {
        let wire = Wire::start(Persona::Expiring).await;
        wire.demo
            .switch(|switches| switches.abandoned_enrolment_leaves_no_device = leaves_no_device);
        let begun = enrol(&wire, "TOTP", json!({"isDeviceOffline": true})).await.json;
        let only = format!("MyDevices/{}", text(&wire.demo.stored(wire.persona).devices[0]["id"]));
        assert_eq!(wire.delete(&only).await.refusal(), (400, "cannotDeleteOnlyExistingDevice"));
        assert_eq!(
            wire.delete(&format!("MyDevices/{}", text(&begun["deviceId"]))).await.status,
            status
        );
        assert_eq!(wire.demo.stored(wire.persona).devices.len(), 1);
        assert_eq!(wire.demo.inbox(wire.persona).authenticators, []);
    }
}

#[tokio::test]
async fn the_tenants_settings_limit_enrolment() {
    let wire = Wire::start(Persona::Healthy).await;
    wire.demo
        .switch(|switches| (switches.push_enabled, switches.max_enrolled_devices) = (false, 2));
    assert_eq!(enrol(&wire, "PUSH", json!({})).await.refusal(), (400, "disabledByTenant"));
    assert_eq!(enrol(&wire, "EMAIL", json!({})).await.refusal(), (400, "limitReached"));
}

#[tokio::test]
async fn questions_become_a_factor_only_with_their_answers() {
    let wire = Wire::start(Persona::Healthy).await;
    let answer = |answer: &str| {
        let questions = json!([{"id": "FirstPet", "answer": answer}]);
        let body = json!({"authFactor": "SECURITY_QUESTIONS", "scenario": "ENROLLMENT", "securityQuestions": questions});
        wire.act("POST", "MyAuthenticationFactorValidator", "AuthenticationFactorValidator", body)
    };
    assert_eq!(answer("Crumpet").await.refusal(), (400, "invalidSecurityQuestionAnswer"));
    assert_eq!(answer("biscuit").await.status, 201);
    assert!(wire.demo.stored(wire.persona).questions_are_a_factor);
}

#[tokio::test]
async fn bypass_codes_are_limited_and_go_with_the_other_factors() {
    let wire = Wire::start(Persona::Healthy).await;
    wire.demo.switch(|switches| {
        (switches.max_active_bypass_codes, switches.bypass_list_omits_code) = (3, true)
    });
    let owner = json!({"user": {"value": wire.persona.id()}});
    let create = || wire.act("POST", "MyBypassCodes", "BypassCode", owner.clone());
    let code = text(&create().await.json["code"]);
    assert_eq!(code.len(), 12);
    assert!(!wire.get("MyBypassCodes").await.text.contains(&code));
    assert_eq!(column(&wire.user()[extension("mfa")]["bypassCodes"], "value").len(), 3);
    assert_eq!(create().await.refusal(), (400, "limitReached"));

    wire.act(
        "POST",
        "MyAuthenticationFactorsRemover",
        "AuthenticationFactorsRemover",
        owner.clone(),
    )
    .await;
    assert_eq!(
        wire.user()[extension("mfa")],
        json!({"mfaStatus": "UN_ENROLLED", "loginAttempts": 0})
    );
    assert_eq!(create().await.refusal(), (400, "notEnrolled"));
}

async fn enrol(wire: &Wire, factor: &str, mut body: Value) -> Answer {
    body["user"] = json!({"value": wire.persona.id()});
    body["authnFactors"] = json!([factor]);
    wire.act("POST", "MyAuthenticationFactorEnroller", "AuthenticationFactorEnroller", body).await
}

async fn validate(wire: &Wire, begun: &Answer, code: Option<&str>) -> Answer {
    let mut body = step(begun);
    body["scenario"] = json!("ENROLLMENT");
    body["otpCode"] = json!(code);
    wire.act("POST", "MyAuthenticationFactorValidator", "AuthenticationFactorValidator", body).await
}

fn step(begun: &Answer) -> Value {
    let begun = &begun.json;
    json!({"deviceId": begun["deviceId"], "requestId": begun["requestId"], "authFactor": begun["authnFactors"][0]})
}
