//! Whole runs at trace level, after which no secret may be found anywhere.

use std::{
    collections::BTreeSet,
    fs,
    sync::{Arc, Mutex},
};

use base64::prelude::*;
use secrecy::ExposeSecret;
use selfdesk_core::clock::HOUR;
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use crate::harness::{Computer, ME, Ran, Rig, TOKEN, call, files_under, reply, this_test_alone};

const TRACED: &str = "SELFDESK_TEST_TRACED";
const PROXY_PASSWORD: &str = "MARKED-proxy-password";
const IN_BAD_REPLY: &str = "MARKED-token-in-a-bad-reply";

/// The secret as text, as hexadecimal, as byte lists, and as Base64 at each alignment.
fn forms(secret: &str) -> Vec<String> {
    // The end of a token is the part that differs from the next one.
    let bytes = &secret.as_bytes()[secret.len().saturating_sub(40)..];
    let listed = format!("{bytes:?}").replace(['[', ']'], "");
    let hex = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
    let mut forms =
        vec![String::from_utf8_lossy(bytes).into(), hex, listed.replace(' ', ""), listed];
    for skipped in 0..3 {
        let whole_groups = &bytes[skipped..][..(bytes.len() - skipped) / 3 * 3];
        forms.extend([BASE64_STANDARD.encode(whole_groups), BASE64_URL_SAFE.encode(whole_groups)]);
    }
    forms
}

fn found<'a>(secrets: &'a BTreeSet<String>, place: &str) -> Option<&'a String> {
    secrets.iter().find(|secret| forms(secret).iter().any(|form| place.contains(form)))
}

/// Every token, code and password that the domain was sent or holds.
fn secrets_of(rig: &Rig) -> BTreeSet<String> {
    let stored = rig.domain.stored(Persona::Healthy);
    let mut secrets = BTreeSet::from([PROXY_PASSWORD.into(), IN_BAD_REPLY.into(), stored.password]);
    secrets.extend(stored.earlier_passwords);
    let text = |value: &Value| value.as_str().map(String::from);
    secrets.extend(stored.trusted_agents.iter().filter_map(|agent| text(&agent["trustToken"])));
    for request in rig.domain.requests() {
        secrets.extend(request.headers.get("authorization").cloned());
        let fields = ["code", "code_verifier", "refresh_token", "token"];
        secrets.extend(fields.iter().filter_map(|field| text(&request.body[field])));
    }
    secrets
}

/// Everything that was written in the home folder. The settings are the user's own writing.
fn on_disk(rig: &Rig) -> String {
    let written =
        files_under(rig.home.path()).into_iter().filter(|path| !path.ends_with("config.toml"));
    written.map(|path| String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned()).collect()
}

fn set_proxy_password(rig: &Rig) {
    let address = rig.domain.url().replace("http://", "");
    rig.configure(&format!("proxy = 'ada:{PROXY_PASSWORD}@{address}'"));
}

/// Token replies that cannot be used, each with a secret in it.
fn spoil_two_refreshes(rig: &Rig) {
    rig.spoil(TOKEN, 1, reply(200, format!(r#"{{"access_token": "{IN_BAD_REPLY}", "#)));
    rig.spoil(TOKEN, 1, reply(200, json!({"access_token": [], "refresh_token": IN_BAD_REPLY})));
}

#[test]
fn the_search_finds_a_secret_in_each_form() {
    let secret = "MARKED-example-secret";
    let secrets = BTreeSet::from([secret.to_owned()]);
    let within = |before: &str| format!("{before}{secret} and more");
    for place in [
        within(""),
        format!("{:?}", within("a").as_bytes()),
        json!(within("a").as_bytes()).to_string(),
        BASE64_STANDARD.encode(within("")),
        BASE64_STANDARD.encode(within("a")),
        BASE64_URL_SAFE.encode(within("ab")),
    ] {
        assert!(found(&secrets, &place).is_some(), "{place}");
    }
}

#[tokio::test]
async fn none_leaves_the_command_line() {
    let computer = Computer::new(Persona::Healthy).await;
    let Computer { rig, .. } = &computer;
    set_proxy_password(rig);
    let traced = |arguments| {
        let mut command = computer.command(arguments);
        command.env("SELFDESK_LOG", "trace").env("RUST_LOG", "trace");
        command
    };
    let mut seen = format!("{:?}", computer.log_in(&mut traced("login")).await.expect(0));
    spoil_two_refreshes(rig);
    for (arguments, status) in [
        ("status", 1),
        ("me", 1),
        ("status --json", 0),
        ("me --attribute-sets all", 0),
        ("report --full --json", 0),
        ("doctor", 0),
        ("logout", 0),
    ] {
        rig.domain.expire_access_tokens();
        seen +=
            &format!("{:?}{}", Ran::of(&mut traced(arguments)).await.expect(status), on_disk(rig));
    }
    assert!(seen.contains("refresh answered"), "the log is on");
    assert_eq!(found(&secrets_of(rig), &seen), None);
}

#[tokio::test]
async fn none_leaves_the_window() {
    if std::env::var_os(TRACED).is_some() {
        selfdesk_core::logging::start();
        return println!("\n{}", json!(use_the_whole_window().await));
    }
    // The log is the process's standard error, so the run needs a process of its own.
    let ran = Ran::of(this_test_alone().env(TRACED, "1").env("SELFDESK_LOG", "trace")).await;
    assert_eq!(ran.status, Some(0), "{}", ran.stderr);
    let secrets = ran.stdout.lines().find_map(|line| serde_json::from_str(line).ok()).unwrap();
    assert!(ran.stderr.contains("MePasswordChanger"), "the log is on");
    assert_eq!(found(&secrets, &ran.stderr), None);
}

/// Checks the messages and the files, and gives the secrets that were in play.
async fn use_the_whole_window() -> BTreeSet<String> {
    let rig = Rig::new(Persona::Healthy).await;
    set_proxy_password(&rig);
    let (app, messages) = (rig.app().await, Arc::new(Mutex::new(String::new())));
    let (page, views) = (app.clone(), messages.clone());
    tokio::spawn(async move {
        let mut after = json!(0);
        while let Ok(view) = call(&page, json!({"command": "next_view", "after": after})).await {
            views.lock().unwrap().push_str(&view.to_string());
            after = view["revision"].clone();
        }
    });
    let send = async |request: Value, succeeds: bool| {
        let outcome = call(&app, request.clone()).await;
        assert_eq!(outcome.is_ok(), succeeds, "{request}: {outcome:?}");
        messages.lock().unwrap().push_str(&json!(outcome).to_string());
    };
    let change = |change: Value| json!({"command": "change", "change": change});

    send(json!({"command": "sign_in", "again": false}), true).await;
    let mut typed = BTreeSet::from(["MARKED-wrong-1!".to_owned(), "MARKED-new-password-7!".into()]);
    let (old, new) = (rig.domain.password(Persona::Healthy), "MARKED-new-password-7!");
    send(json!({"command": "check_password", "candidate": new}), true).await;
    for (current, succeeds) in [("MARKED-wrong-1!", false), (&old, true)] {
        let password =
            json!({"kind": "change-password", "current": current, "new": new, "repeat": new});
        send(change(password), succeeds).await;
    }

    let answers = ["FirstCar", "FirstPet", "DreamJob"].map(|question| {
        typed.insert(format!("MARKED-answer-{question}"));
        json!({"question": question, "answer": format!("MARKED-answer-{question}"), "hint": ""})
    });
    send(change(json!({"kind": "set-questions", "answers": answers, "asFactor": true})), true)
        .await;

    // An enrolment key and a bypass code are each shown once, so those two answers are not kept.
    send(json!({"command": "begin_enrolment", "new": {"method": "totp"}}), true).await;
    let key = app.enrolment().await.unwrap().key.unwrap();
    typed.extend([key.replace(' ', ""), key]);
    send(json!({"command": "confirm_enrolment", "code": "00000000"}), false).await;
    let code = rig.domain.inbox(Persona::Healthy).authenticators.remove(0).code;
    send(json!({"command": "confirm_enrolment", "code": code}), true).await;
    typed.insert(app.make_bypass_code().await.unwrap().code);

    rig.clock.advance(HOUR);
    spoil_two_refreshes(&rig);
    rig.spoil(ME, 1, reply(403, json!({"detail": IN_BAD_REPLY})));
    for _ in 0..4 {
        send(json!({"command": "refresh"}), true).await;
    }
    for screen in ["profile", "password", "two-step", "questions", "access", "settings"] {
        send(json!({"command": "navigate", "screen": screen}), true).await;
    }
    *rig.desktop.chosen.lock().unwrap() = Some(rig.home.path().join("report.json"));
    send(json!({"command": "report", "full": true}), true).await;
    for command in ["save_report", "details", "profile_form", "doctor"] {
        send(json!({"command": command}), true).await;
    }

    let (files, session) = (on_disk(&rig), rig.stored_session().await.unwrap());
    typed.insert(session["tokens"]["logoutHint"].as_str().unwrap().into());
    typed.extend(rig.keys.entries.lock().unwrap().values().map(|key| key.expose_secret().into()));
    send(json!({"command": "sign_out"}), true).await;
    send(json!({"command": "next_view", "after": 0}), true).await;

    let secrets = &typed | &secrets_of(&rig);
    let messages = messages.lock().unwrap().clone();
    assert!(messages.contains(&rig.domain.user_name(Persona::Healthy)));
    for (name, place) in [
        ("messages", messages),
        ("files", files),
        ("the sealed memory", session["memory"].to_string()),
        ("notifications", json!(*rig.desktop.notifications.lock().unwrap()).to_string()),
    ] {
        assert_eq!(found(&secrets, &place), None, "in {name}");
    }
    secrets
}
