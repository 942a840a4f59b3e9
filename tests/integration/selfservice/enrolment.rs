//! Adding a two-step method, and giving up half-way.

use selfdesk_core::{ErrorCode, Result};
use selfdesk_demo::{Persona, TotpAlgorithm};
use serde_json::{Value, json};
use tokio::process::Command;
use url::Url;

use super::action;
use crate::account::window::{Window, assert_has, assert_refused, column, output_of, reply};

async fn begin(window: &Window, method: &str) -> Result<Value> {
    window.call("begin_enrolment", json!({ "new": { "method": method } })).await
}

async fn begin_sms(window: &Window, country_code: &str, number: &str) -> Result<Value> {
    let new = json!({ "method": "sms", "countryCode": country_code, "phoneNumber": number });
    window.call("begin_enrolment", json!({ "new": new })).await
}

async fn confirm(window: &Window, code: &str) -> Result<Value> {
    window.call("confirm_enrolment", json!({ "code": code })).await
}

fn step(name: &str, members: Value) -> Value {
    action(
        &format!("POST MyAuthenticationFactor{name}"),
        &format!("AuthenticationFactor{name}"),
        members,
    )
}

fn enroller(window: &Window, factor: &str, mut members: Value) -> Value {
    members["user"] = json!({ "value": window.persona.id() });
    members["authnFactors"] = json!([factor]);
    step("Enroller", members)
}

/// A later step of the enrolment that the domain has under way now.
fn later_step(window: &Window, name: &str, mut members: Value) -> Value {
    let enrolment = &window.stored().enrolments[0];
    members["deviceId"] = enrolment.device["id"].clone();
    members["requestId"] = enrolment.request_id.as_str().into();
    members["authFactor"] = enrolment.factor.as_str().into();
    step(name, members)
}

fn validator(window: &Window, code: &str) -> Value {
    later_step(window, "Validator", json!({ "scenario": "ENROLLMENT", "otpCode": code }))
}

/// Draws the dialog's QR code as a bitmap and has `zbarimg` read it.
async fn scan(window: &Window) -> Url {
    const SCALE: usize = 4;
    const MARGIN: usize = 4;
    let qr = window.ok("enrolment", json!({})).await["qr"].take();
    let side = qr["size"].as_u64().unwrap() as usize + 2 * MARGIN;
    let mut modules = vec![vec![255_u8; side]; side];
    for square in qr["path"].as_str().unwrap().split('M').skip(1) {
        let (x, y) = square.strip_suffix("h1v1h-1z").unwrap().split_once(' ').unwrap();
        modules[MARGIN + y.parse::<usize>().unwrap()][MARGIN + x.parse::<usize>().unwrap()] = 0;
    }
    let rows = modules.iter().flat_map(|row| {
        row.iter().flat_map(|shade| [*shade; SCALE]).collect::<Vec<_>>().repeat(SCALE)
    });
    let image: Vec<u8> = format!("P5 {0} {0} 255\n", side * SCALE).bytes().chain(rows).collect();
    let file = window.write_file("qr.pgm", image);
    output_of(Command::new("zbarimg").args(["--quiet", "--raw", "--nodbus"]).arg(file))
        .await
        .parse()
        .unwrap()
}

#[tokio::test]
async fn any_authenticator_can_scan_the_code_whatever_the_domain_chose() {
    for (algorithm, digits, seconds, base64) in [
        (TotpAlgorithm::Sha1, 6, 30, false),
        (TotpAlgorithm::Sha256, 8, 60, false),
        (TotpAlgorithm::Sha512, 7, 45, true),
    ] {
        let window = Window::with(Persona::NewStarter, |it| {
            (it.totp_algorithm, it.totp_digits, it.totp_step_seconds) =
                (algorithm, digits, seconds);
            it.totp_secret_base64 = base64;
        })
        .await;
        begin(&window, "totp").await.unwrap();
        let link = scan(&window).await;
        let given = |name| link.query_pairs().find(|(key, _)| key == name).unwrap().1.into_owned();
        let shown = window.ok("enrolment", json!({})).await;
        assert_eq!(shown["key"], given("secret"));
        let settings = json!({ "algorithm": given("algorithm"), "digits": digits.to_string(), "seconds": seconds.to_string() });
        let is_usual = (algorithm, digits, seconds) == (TotpAlgorithm::Sha1, 6, 30);
        assert_eq!(shown["keySettings"], if is_usual { json!(null) } else { settings });
        let mode = format!("--totp={}", given("algorithm"));
        let arguments =
            [mode.as_str(), "-d", &given("digits"), "-s", &given("period"), "-b", &given("secret")];
        let code = output_of(Command::new("oathtool").args(arguments)).await;

        let expected = json!([
            enroller(&window, "TOTP", json!({ "isDeviceOffline": true })),
            validator(&window, &code)
        ]);
        assert_eq!(
            confirm(&window, &format!("{} {}", &code[..3], &code[3..])).await,
            Ok(true.into())
        );
        assert_eq!(window.writes(), expected);
        assert_has(
            &window.account()["mfa"],
            json!({ "status": "enrolled", "devices": [{ "kind": "app", "preferred": true }] }),
        );
        assert_refused(window.call("enrolment", json!({})).await, ErrorCode::NoEnrolment, "");
    }
}

#[tokio::test]
async fn a_wrong_passcode_is_sent_once_and_costs_neither_the_session_nor_a_token() {
    let window = Window::open(Persona::Healthy).await;
    begin(&window, "totp").await.unwrap();
    window.requests();
    assert_refused(confirm(&window, " ").await, ErrorCode::Required, "code");
    assert_refused(confirm(&window, "12345").await, ErrorCode::WrongPasscode, "code");
    assert_eq!(window.writes(), json!([validator(&window, "12345")]));

    let failure = step("Validator", json!({ "status": "FAILURE" }))[1].take();
    window.answer("POST", "MyAuthenticationFactorValidator", 201, failure);
    assert_refused(confirm(&window, "12345").await, ErrorCode::WrongPasscode, "code");
    let code = &window.bed.domain.inbox(window.persona).authenticators[0].code;
    assert_eq!(confirm(&window, code).await, Ok(true.into()));
}

#[tokio::test]
async fn a_code_by_text_or_mail_can_be_sent_again() {
    let phone = json!({ "countryCode": "+44", "phoneNumber": "7700900321", "displayName": "+44 7700900321" });
    for (factor, members, sent_to, kind) in [
        ("SMS", phone, "+44 7700900321", "phone"),
        ("EMAIL", json!({}), "wulan@example.com", "email"),
    ] {
        let window = Window::open(Persona::NewStarter).await;
        let new = json!({ "method": factor.to_lowercase(), "countryCode": "44", "phoneNumber": "7700 900321" });
        window.ok("begin_enrolment", json!({ "new": new })).await;
        assert_has(
            &window.ok("enrolment", json!({})).await,
            json!({ "sentTo": sent_to, "qr": null }),
        );
        window.ok("resend_code", json!({})).await;
        let code = window.bed.domain.inbox(window.persona).messages[0].code.clone().unwrap();
        let send = later_step(&window, "Initiator", json!({ "userName": "wulan@example.com" }));
        let expected =
            json!([enroller(&window, factor, members), send, send, validator(&window, &code)]);
        assert_eq!(confirm(&window, &code).await, Ok(true.into()));
        assert_eq!(window.writes(), expected);
        assert_has(&window.account()["mfa"]["devices"], json!([{ "kind": kind, "usable": true }]));
    }
}

#[tokio::test]
async fn a_number_is_taken_as_people_write_it() {
    let window = Window::open(Persona::NewStarter).await;
    for (country_code, typed, number) in [
        ("+44", "07700 900321", "+44 7700900321"),
        ("0044", "+44 (0)7700-900321", "+44 7700900321"),
        ("1", "\u{202a}(202) 555‑0143\u{202c}", "+1 2025550143"),
        ("+44", "0044 7700 900321", "+44 7700900321"),
        ("＋８１", "０９０－１２３４－５６７８", "+81 9012345678"),
        ("+20", "٠١٠٠١٢٣٤٥٦٧", "+20 1001234567"),
        ("", "+44 7400 123456", "+44 7400123456"),
    ] {
        begin_sms(&window, country_code, typed).await.unwrap();
        assert_eq!(column(&json!(window.stored().devices), "displayName"), json!([number]));
    }
    for (country_code, typed, field) in [
        ("UK", "7700900321", "countryCode"),
        ("+44", "+1 202 555 0143", "countryCode"),
        ("+44", "call me", "phoneNumber"),
        ("+44", "7700", "phoneNumber"),
        ("+1", "555 0142", "phoneNumber"),
    ] {
        assert_refused(
            begin_sms(&window, country_code, typed).await,
            ErrorCode::InvalidPhone,
            field,
        );
    }
}

#[tokio::test]
async fn a_push_enrolment_waits_for_the_phone_and_outlives_a_lost_poll() {
    let window = Window::open(Persona::NewStarter).await;
    begin(&window, "push").await.unwrap();
    assert_eq!(scan(&window).await.scheme(), "oraclemobileauthenticator");
    let poll = later_step(&window, "Validator", json!({ "scenario": "ENROLLMENT" }));
    assert_eq!(confirm(&window, "").await, Ok(false.into()));
    window.answer("POST", "MyAuthenticationFactorValidator", 503, "");
    assert_eq!(confirm(&window, "").await, Ok(false.into()));
    window.act_on_newest_message();
    assert_eq!(confirm(&window, "").await, Ok(true.into()));
    assert_eq!(window.writes(), json!([enroller(&window, "PUSH", json!({})), poll, poll, poll]));
    assert_eq!(window.account()["mfa"]["preferredFactor"], "push");
}

#[tokio::test]
async fn an_enrolment_that_is_given_up_leaves_no_device() {
    for leaves_none in [false, true] {
        let window = Window::with(Persona::Healthy, |switches| {
            switches.abandoned_enrolment_leaves_no_device = leaves_none
        })
        .await;
        let before = window.stored().devices;
        for way in ["cancel", "close", "lost reply", "no code sent", "sign out"] {
            match way {
                "lost reply" => {
                    window.spoil("POST", "MyAuthenticationFactorEnroller", true, reply(504, ""))
                }
                "no code sent" => {
                    window.answer("POST", "MyAuthenticationFactorInitiator", 400, "{}")
                }
                _ => {}
            }
            let begun = begin_sms(&window, "+44", "7700900321").await;
            window.refresh().await;
            match way {
                "cancel" => drop(window.ok("cancel_enrolment", json!({})).await),
                "close" => window.app.window_closed().await,
                "sign out" => drop(window.ok("sign_out", json!({})).await),
                _ => assert!(begun.is_err()),
            }
            assert_eq!(window.stored().devices, before, "{way}");
            assert_refused(window.call("enrolment", json!({})).await, ErrorCode::NoEnrolment, "");
            let shown = window.app.view().account.and_then(|account| account.mfa.devices);
            assert!(shown.is_none_or(|devices| devices.len() == before.len()), "{way}");
        }
    }
}

#[tokio::test]
async fn cancelling_keeps_a_device_that_was_finished_at_the_last_moment() {
    let window = Window::open(Persona::Healthy).await;
    begin(&window, "push").await.unwrap();
    window.edit(|stored| stored.devices[2]["status"] = "ENROLLED".into());
    window.ok("cancel_enrolment", json!({})).await;
    assert_eq!(
        column(&window.account()["mfa"]["devices"], "unfinished"),
        json!([false, false, false])
    );
}

#[tokio::test]
async fn only_the_methods_that_the_domain_allows_can_be_added() {
    let some = Window::with(Persona::Federated, |switches| {
        switches.totp_enabled = false;
        switches.user_enrollment_disabled_factors =
            vec!["PUSH".into(), "FIDO_AUTHENTICATOR".into()];
    })
    .await;
    // E-mail is a method of this account already.
    for method in ["totp", "push", "email"] {
        assert_refused(begin(&some, method).await, ErrorCode::NotOffered, "");
    }
    assert_has(
        &some.account()["offers"],
        json!({ "methods": ["sms"], "passkeys": false, "addMethod": null }),
    );
    let full = Window::with(Persona::Healthy, |switches| switches.max_enrolled_devices = 2).await;
    assert_refused(begin(&full, "totp").await, ErrorCode::NotOffered, "");
    assert_has(&full.account()["offers"], json!({ "addMethod": "device-limit", "passkeys": true }));
    assert_eq!((some.writes(), full.writes()), (json!([]), json!([])));
}

#[tokio::test]
async fn a_phone_call_is_offered_only_where_it_is_on_and_is_enrolled_as_a_text_message_is() {
    let offers_call = async |window: &Window| {
        window.go("two-step").await;
        window.account()["offers"]["methods"].as_array().unwrap().contains(&json!("phone-call"))
    };
    assert!(!offers_call(&Window::open(Persona::Healthy).await).await);
    let window =
        Window::with(Persona::Healthy, |switches| switches.phone_call_enabled = true).await;
    assert!(offers_call(&window).await);

    let new =
        json!({ "method": "phone-call", "countryCode": "+44", "phoneNumber": "020 7946 0555" });
    window.ok("begin_enrolment", json!({ "new": new })).await;
    let call = window.bed.domain.inbox(Persona::Healthy).messages.remove(0);
    assert_eq!((call.kind, call.to.as_str()), (selfdesk_demo::MessageKind::Call, "+442079460555"));
    assert_eq!(window.ok("confirm_enrolment", json!({ "code": call.code })).await, true);
    let factors = window.stored().devices.pop().unwrap()["authenticationFactors"].take();
    assert_eq!(factors, json!([{ "type": "PHONE_CALL", "status": "ENROLLED" }]));
}

#[tokio::test]
async fn a_code_is_not_said_to_be_sent_when_the_domain_did_not_confirm_it() {
    let window = Window::open(Persona::Healthy).await;
    for is_lost in [true, false] {
        if is_lost {
            window.answer("POST", "MyAuthenticationFactorInitiator", 503, "");
        }
        begin_sms(&window, "+44", "7700900321").await.unwrap();
        assert_eq!(window.ok("enrolment", json!({})).await["mayBeUnsent"], is_lost);
    }
}

#[tokio::test]
async fn an_enrolment_that_was_given_up_is_not_taken_for_someone_elses_change() {
    for is_refused in [false, true] {
        let window = Window::open(Persona::Healthy).await;
        if is_refused {
            window.answer("POST", "MyAuthenticationFactorInitiator", 400, "{}");
        }
        assert_eq!(begin_sms(&window, "+44", "7700900321").await.is_err(), is_refused);
        window.ok("cancel_enrolment", json!({})).await;
        let edits = json!([{ "field": "name.nickname", "was": "Ama", "value": "Mara" }]);
        window.change(json!({ "kind": "edit-profile", "edits": edits })).await.unwrap();
    }
}
