//! Oracle's own Python SDK as the demo domain's client.

use std::path::Path;
use std::process::Stdio;

use selfdesk_demo::{DemoDomain, Persona};
use serde_json::{Value, json};
use tokio::io::AsyncWriteExt;
use tokio::process::Command;

use super::wire::{column, extension};

/// A tenant defines its custom attributes, so no SDK can model them.
const CUSTOM_EXTENSION: &str =
    "unknown attribute Me/urn:ietf:params:scim:schemas:idcs:extension:custom:User";

const RESOURCE_MODELS: [&str; 12] = [
    "Me",
    "MyDevice",
    "MyTrustedUserAgent",
    "MyGroup",
    "MyRequestableGroup",
    "MyApp",
    "MyRequest",
    "SecurityQuestion",
    "SecurityQuestionSetting",
    "PasswordPolicy",
    "IdentitySetting",
    "AuthenticationFactorSetting",
];

#[tokio::test]
async fn the_sdk_knows_every_name_type_and_enum_value_of_every_persona() {
    let demo = DemoDomain::start(0).await.unwrap();
    demo.switch(|switches| switches.crowded_groups = 200);
    let found = run_sdk("read", &demo).await;

    for persona in Persona::ALL {
        let (found, stored) = (&found[persona.name()], demo.stored(persona));
        let allowed =
            if persona == Persona::Healthy { json!([CUSTOM_EXTENSION]) } else { json!([]) };
        assert_eq!(found["departures"], allowed, "{persona:?}");
        assert_eq!(found["userName"], demo.user_name(persona));
        assert_eq!(found["groups"], stored.user["groups"].as_array().unwrap().len());
        assert_eq!(found["devices"], json!(column(&json!(stored.devices), "displayName")));
    }
    let seen = found["healthy"]["modelsSeen"].as_array().unwrap();
    for model in RESOURCE_MODELS {
        assert!(seen.contains(&json!(model)), "no {model} was checked");
    }
}

#[tokio::test]
async fn the_comparison_notices_what_the_sdk_does_not_know() {
    let demo = DemoDomain::start(0).await.unwrap();
    demo.switch(|switches| switches.crowded_groups = 1);
    demo.edit(Persona::Locked, |stored| {
        stored.user["name"]["surname"] = json!("Novak");
        stored.user["active"] = json!("true");
        stored.devices[0]["platform"] = json!("PALM");
    });
    let expected = [
        "unknown attribute Me/name/surname",
        "unknown enum value MyDevices/Resources/platform",
        "wrong type Me/active",
    ];
    assert_eq!(run_sdk("read", &demo).await["locked"]["departures"], json!(expected));
}

#[tokio::test]
async fn the_sdk_patches_me_changes_the_password_and_renames_and_deletes_a_device() {
    let demo = DemoDomain::start(0).await.unwrap();
    let found = run_sdk("write", &demo).await;
    let expected = json!({"nickName": "Mara", "staleWrite": 412, "lastDevice": 400, "departures": [CUSTOM_EXTENSION]});
    assert_eq!(found, expected);

    let stored = demo.stored(Persona::Healthy);
    assert_eq!(stored.user["nickName"], "Mara");
    assert_eq!(column(&stored.user["phoneNumbers"], "type"), ["mobile", "home"]);
    assert_eq!(demo.password(Persona::Healthy), "Chosen-by-the-SDK-7");
    assert_eq!(column(&json!(stored.devices), "displayName"), ["Renamed by the SDK"]);
    let mfa = &stored.user[extension("mfa")];
    assert_eq!(column(&mfa["devices"], "display"), ["Renamed by the SDK"]);
    assert_eq!(mfa["preferredAuthenticationFactor"], "SMS");
}

#[tokio::test]
async fn the_sdk_reads_and_writes_each_kind_of_credential_up_to_its_quota() {
    let demo = DemoDomain::start(0).await.unwrap();
    // The description after a rename, the quota, and how many are left after a delete.
    let kinds = json!({
        "my_api_key": ["Renamed", 3, 2],
        "my_auth_token": ["Renamed", 2, 1],
        "my_smtp_credential": ["Renamed", 2, 1],
        "my_customer_secret_key": ["Renamed", 2, 1],
        "my_user_db_credential": [null, 2, 1],
        "my_o_auth2_client_credential": ["Renamed", 10, 9],
    });
    // Only the SDK's models for administrators have the secrets.
    let departures = [
        "unknown attribute MyAuthToken/token",
        "unknown attribute MyCustomerSecretKey/secretKey",
        "unknown attribute MyOAuth2ClientCredential/secret",
        "unknown attribute MySmtpCredential/password",
    ];
    assert_eq!(
        run_sdk("credentials", &demo).await,
        json!({"kinds": kinds, "departures": departures})
    );
}

async fn run_sdk(task: &str, demo: &DemoDomain) -> Value {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR"));
    let python = tests.join("../target/tools/venv").join(if cfg!(windows) {
        "Scripts/python.exe"
    } else {
        "bin/python"
    });
    assert!(
        python.exists(),
        "{} is missing: run `cargo xtask test`, which installs Oracle's SDK",
        python.display()
    );
    let mut child = Command::new(python)
        .arg(tests.join("interop/oracle_sdk.py"))
        .arg(task)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .kill_on_drop(true)
        .spawn()
        .unwrap();
    // If Python has already failed, its own message below says more than a broken pipe would.
    child.stdin.take().unwrap().write_all(demo.announcement().to_string().as_bytes()).await.ok();
    let output = child.wait_with_output().await.unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}
