//! Secrets that are shown once, and database passwords.

use selfdesk_core::{ErrorCode, Result};
use selfdesk_demo::{Effect, Persona};
use serde_json::{Value, json};

use crate::account::window::{Window, assert_has, assert_refused, idcs};

async fn make(window: &Window, kind: &str) -> Result<Value> {
    let wanted = json!({ "kind": kind, "description": "Build", "namespace": "axbq" });
    window.call("make_secret", json!({ "wanted": wanted })).await
}

#[tokio::test]
async fn each_comes_with_its_exact_user_name_host_and_command() {
    let window = Window::open(Persona::NewStarter).await;
    let token = make(&window, "auth-token").await.unwrap();
    let body = json!({ "schemas": [idcs("authToken")], "description": "Build" });
    assert_eq!(window.writes(), json!([["POST MyAuthTokens", body]]));
    assert_has(
        &token["usage"],
        json!([
            { "command": "docker login ocir.uk-london-1.oci.oraclecloud.com --username axbq/wulan@example.com" },
            { "userName": "samplecompany/Default/wulan@example.com", "host": "devops.scmservice.uk-london-1.oci.oraclecloud.com" },
        ]),
    );
    let smtp = make(&window, "smtp").await.unwrap();
    let user_name = window.stored().list("MySmtpCredentials")[0]["userName"].clone();
    assert_has(
        &smtp["usage"],
        json!([{ "userName": user_name, "host": "smtp.email.uk-london-1.oci.oraclecloud.com:465" }]),
    );
    let s3 = make(&window, "secret-key").await.unwrap();
    let access_key = window.stored().list("MyCustomerSecretKeys")[0]["accessKey"].clone();
    assert_has(
        &s3["usage"],
        json!([{ "userName": access_key, "host": "axbq.compat.objectstorage.uk-london-1.oraclecloud.com" }]),
    );
    for made in [token, smtp, s3] {
        assert_eq!(made["secret"].as_str().unwrap().len(), 20);
    }
}

#[cfg(unix)]
#[tokio::test]
async fn a_user_name_stays_one_word_to_a_shell() {
    let name = "o'neil $(echo x) `echo y`; *";
    let window = Window::open(Persona::Healthy).await;
    window.edit(|stored| stored.user["userName"] = name.into());
    let made = make(&window, "auth-token").await.unwrap();
    let script = format!(
        r#"docker() {{ printf '%s|' "$@"; }}; {}"#,
        made["usage"][0]["command"].as_str().unwrap()
    );
    let mut shell = tokio::process::Command::new("sh");
    let arguments = crate::account::window::output_of(shell.args(["-c", &script])).await;
    assert_eq!(
        arguments,
        format!("login|ocir.uk-london-1.oci.oraclecloud.com|--username|axbq/{name}|")
    );
}

#[tokio::test]
async fn a_secret_that_does_not_arrive_is_said_so_with_the_id_to_delete() {
    let window =
        Window::with(Persona::Healthy, |switches| switches.create_reply_omits_secret = true).await;
    let withheld = make(&window, "auth-token").await.unwrap();
    window.bed.domain.switch(|switches| switches.create_reply_omits_secret = false);
    window.spoil("POST", "MyAuthTokens", true, Effect::ResetMidBody);
    let lost = make(&window, "auth-token").await.unwrap();
    for (made, stored) in [withheld, lost].iter().zip(window.stored().list("MyAuthTokens")) {
        assert_has(made, json!({ "id": stored["id"], "secret": null }));
    }
    assert_refused(make(&window, "auth-token").await, ErrorCode::SlotsFull, "");
}

#[tokio::test]
async fn a_quota_that_fills_meanwhile_is_known_by_its_id_or_its_text() {
    for has_other_id in [false, true] {
        let window = Window::with(Persona::Developer, |switches| {
            switches.quota_error_has_other_id = has_other_id
        })
        .await;
        // Until the write, the list looks empty.
        let empty = json!({ "totalResults": 0, "Resources": [] });
        window.answer("GET", "MyAuthTokens", 200, empty);
        assert_refused(make(&window, "auth-token").await, ErrorCode::SlotsFull, "");
        assert_eq!(window.writes().as_array().unwrap().len(), 1);
    }
}

#[tokio::test]
async fn a_database_password_is_checked_and_its_hash_is_not_kept() {
    let window = Window::open(Persona::NewStarter).await;
    let add = async |password: &str, repeat: &str| {
        let change = json!({ "kind": "add-database-password", "description": "", "password": password, "repeat": repeat });
        window.change(change).await
    };
    assert_refused(add("Has-a-\"-inside-1", "").await, ErrorCode::QuoteInPassword, "newPassword");
    assert_refused(
        add("Long-Enough-42", "Other").await,
        ErrorCode::PasswordMismatch,
        "repeatPassword",
    );
    assert_eq!(window.writes(), json!([]));
    assert_eq!(add("weak", "weak").await.unwrap_err().code, ErrorCode::Refused);
    add("Long-Enough-42", "Long-Enough-42").await.unwrap();

    let hash = window.stored().list("MyUserDbCredentials")[0]["mixedDbPassword"].clone();
    let report = window.ok("report", json!({ "full": true })).await;
    let kept = json!([window.view(), window.bed.stored_session().await, report]).to_string();
    assert!(!kept.contains(hash.as_str().unwrap()));
}
