//! Whole runs at trace level, after which no secret may be found anywhere.

use std::{
    collections::BTreeSet,
    fs,
    path::Path,
    sync::{Arc, Mutex},
};

use base64::prelude::*;
use secrecy::ExposeSecret;
use selfdesk_core::clock::HOUR;
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use crate::{
    account::window::extension,
    harness::{Computer, ME, Ran, TOKEN, TestBed, call, files_under, reply, this_test_alone},
};

const TRACED: &str = "SELFDESK_TEST_TRACED";
const OCI_CONFIG: &str = "OCI_CLI_CONFIG_FILE";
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
fn secrets_of(bed: &TestBed) -> BTreeSet<String> {
    let stored = bed.domain.stored(Persona::Healthy);
    let mut secrets = BTreeSet::from([PROXY_PASSWORD.into(), IN_BAD_REPLY.into(), stored.password]);
    secrets.extend(stored.earlier_passwords);
    let text = |value: &Value| value.as_str().map(String::from);
    secrets.extend(stored.trusted_agents.iter().filter_map(|agent| text(&agent["trustToken"])));
    for request in bed.domain.requests() {
        secrets.extend(request.headers.get("authorization").cloned());
        let fields = ["code", "code_verifier", "refresh_token", "token"];
        secrets.extend(fields.iter().filter_map(|field| text(&request.body[field])));
    }
    secrets
}

/// Everything that was written in the home folder. The settings are the user's own writing.
fn on_disk(bed: &TestBed) -> String {
    let written =
        files_under(bed.home.path()).into_iter().filter(|path| !path.ends_with("config.toml"));
    written.map(|path| String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned()).collect()
}

fn set_proxy_password(bed: &TestBed) {
    let address = bed.domain.url().replace("http://", "");
    bed.configure(&format!("proxy = 'ada:{PROXY_PASSWORD}@{address}'"));
}

/// Token replies that cannot be used, each with a secret in it.
fn spoil_two_refreshes(bed: &TestBed) {
    bed.spoil(TOKEN, 1, reply(200, format!(r#"{{"access_token": "{IN_BAD_REPLY}", "#)));
    bed.spoil(TOKEN, 1, reply(200, json!({"access_token": [], "refresh_token": IN_BAD_REPLY})));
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
    let Computer { bed, .. } = &computer;
    set_proxy_password(bed);
    let traced = |arguments| {
        let mut command = computer.command(arguments);
        command.env("SELFDESK_LOG", "trace").env("RUST_LOG", "trace");
        command
    };
    let mut seen = format!("{:?}", computer.log_in(&mut traced("login")).await.expect(0));
    spoil_two_refreshes(bed);
    for (arguments, status) in [
        ("status", 1),
        ("me", 1),
        ("status --json", 0),
        ("me --attribute-sets all", 0),
        ("report --full --json", 0),
        ("doctor", 0),
        ("logout", 0),
    ] {
        bed.domain.expire_access_tokens();
        seen +=
            &format!("{:?}{}", Ran::of(&mut traced(arguments)).await.expect(status), on_disk(bed));
    }
    assert!(seen.contains("refresh answered"), "the log is on");
    assert_eq!(found(&secrets_of(bed), &seen), None);
}

#[tokio::test]
async fn a_cloud_secret_is_printed_once_and_a_private_key_never() {
    let computer = Computer::signed_in(Persona::NewStarter).await;
    computer.bed.domain.switch(|switches| switches.new_key_refusals = 0);
    let traced = async |arguments: &str| {
        Ran::of(computer.command(arguments).env("SELFDESK_LOG", "trace")).await.expect(0)
    };
    let (mut secrets, mut seen) = (BTreeSet::new(), String::new());
    for kind in ["auth-token", "smtp", "secret-key"] {
        let made = traced(&format!("credentials add {kind}")).await;
        secrets.insert(made.stdout.trim_end().to_owned());
        seen += &made.stderr;
    }
    for arguments in ["credentials add api-key", "credentials rotate api-key --yes"] {
        seen += &format!("{:?}", traced(arguments).await);
        secrets.insert(line_of_private_key(&computer.home().join(".oci")));
    }
    for arguments in
        ["credentials list --json", "credentials check --json", "report --full --json", "doctor"]
    {
        seen += &format!("{:?}", traced(arguments).await);
    }
    assert!(seen.contains("MyAuthTokens") && secrets.len() == 5, "the log is on");
    fs::remove_dir_all(computer.home().join(".oci")).unwrap();
    assert_eq!(found(&secrets, &(seen + &on_disk(&computer.bed))), None);
}

/// A line from the secret part of the one key file in this folder.
fn line_of_private_key(folder: &Path) -> String {
    let file = files_under(folder).into_iter().find(|file| !file.ends_with("config")).unwrap();
    fs::read_to_string(file).unwrap().lines().nth(12).unwrap().to_owned()
}

#[tokio::test]
async fn none_leaves_the_window() {
    if std::env::var_os(TRACED).is_some() {
        selfdesk_core::logging::start();
        return println!("\n{}", json!(use_the_whole_window().await));
    }
    // The log is the process's standard error, so the run needs a process of its own.
    let (oci_folder, mut run) = (tempfile::tempdir().unwrap(), this_test_alone());
    run.env(TRACED, "1")
        .env("SELFDESK_LOG", "trace")
        .env(OCI_CONFIG, oci_folder.path().join("config"));
    let ran = Ran::of(&mut run).await;
    assert_eq!(ran.status, Some(0), "{}", ran.stderr);
    let secrets = ran.stdout.lines().find_map(|line| serde_json::from_str(line).ok()).unwrap();
    assert!(ran.stderr.contains("MePasswordChanger"), "the log is on");
    assert_eq!(found(&secrets, &ran.stderr), None);
}

/// Checks the messages and the files, and gives the secrets that were in play.
async fn use_the_whole_window() -> BTreeSet<String> {
    let bed = TestBed::new(Persona::Healthy).await;
    set_proxy_password(&bed);
    let (app, messages) = (bed.app().await, Arc::new(Mutex::new(String::new())));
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
    let (old, new) = (bed.domain.password(Persona::Healthy), "MARKED-new-password-7!");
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
    let code = bed.domain.inbox(Persona::Healthy).authenticators.remove(0).code;
    send(json!({"command": "confirm_enrolment", "code": code}), true).await;
    typed.insert(app.make_bypass_code().await.unwrap().code);

    bed.domain.switch(|switches| switches.new_key_refusals = 0);
    bed.domain.edit(Persona::Healthy, |stored| stored.user[extension("capabilities")] = json!({}));
    send(json!({"command": "add_api_key", "task": {}}), true).await;
    let config = std::env::var(OCI_CONFIG).unwrap();
    typed.insert(line_of_private_key(Path::new(&config).parent().unwrap()));
    send(json!({"command": "check_computer"}), true).await;
    // As with a bypass code, the one answer that shows a new secret is not kept.
    for kind in ["auth-token", "smtp", "secret-key"] {
        let made = call(
            &app,
            json!({"command": "make_secret", "wanted": {"kind": kind, "description": ""}}),
        );
        typed.insert(made.await.unwrap()["secret"].as_str().unwrap().into());
    }
    for (password, succeeds) in [("MARKED-weak", false), ("MARKED-database-password-1", true)] {
        typed.insert(password.into());
        let add = json!({"kind": "add-database-password", "description": "", "password": password, "repeat": password});
        send(change(add), succeeds).await;
    }

    bed.clock.advance(HOUR);
    spoil_two_refreshes(&bed);
    bed.spoil(ME, 1, reply(403, json!({"detail": IN_BAD_REPLY})));
    for _ in 0..4 {
        send(json!({"command": "refresh"}), true).await;
    }
    for screen in
        ["profile", "password", "two-step", "questions", "access", "credentials", "settings"]
    {
        send(json!({"command": "navigate", "screen": screen}), true).await;
    }
    *bed.desktop.chosen.lock().unwrap() = Some(bed.home.path().join("report.json"));
    send(json!({"command": "report", "full": true}), true).await;
    for command in ["save_report", "details", "profile_form", "doctor"] {
        send(json!({"command": command}), true).await;
    }

    let (files, session) = (on_disk(&bed), bed.stored_session().await.unwrap());
    typed.insert(session["tokens"]["logoutHint"].as_str().unwrap().into());
    typed.extend(bed.keys.entries.lock().unwrap().values().map(|key| key.expose_secret().into()));
    send(json!({"command": "sign_out"}), true).await;
    send(json!({"command": "next_view", "after": 0}), true).await;

    let secrets = &typed | &secrets_of(&bed);
    let messages = messages.lock().unwrap().clone();
    assert!(messages.contains(&bed.domain.user_name(Persona::Healthy)));
    for (name, place) in [
        ("messages", messages),
        ("files", files),
        ("the sealed memory", session["memory"].to_string()),
        ("notifications", json!(*bed.desktop.notifications.lock().unwrap()).to_string()),
    ] {
        assert_eq!(found(&secrets, &place), None, "in {name}");
    }
    secrets
}
