//! Each mistake in an OCI config is named.

use std::fs;

use selfdesk_core::{credentials::check_computer, oci};
use selfdesk_demo::{Fault, Persona};
use serde_json::{Value, json};

use super::Developer;
use crate::account::window::{column, reply};

/// The faults of the file, then those of each of the user's profiles.
async fn faults(user: &Developer) -> Value {
    let check = json!(check_computer(&user.client, Some(&user.config)).await.unwrap());
    let holders = [&check].into_iter().chain(check["profiles"].as_array().unwrap());
    holders.flat_map(|it| column(&it["faults"], "code").as_array().unwrap().clone()).collect()
}

#[tokio::test]
async fn each_fault_is_named_and_a_right_profile_has_none() {
    let user = Developer::new(Persona::Healthy).await;
    let key = user.add(user.task("WORK")).await.unwrap();
    let right = user.text();
    let with_key = |name: &str, text: &str| {
        let path = user.config.with_file_name(name);
        oci::create_private(&path, text.as_bytes()).unwrap();
        right.replace(&key.key_file, path.to_str().unwrap())
    };
    let public_half = user.bed.domain.stored(Persona::Healthy).list("MyApiKeys")[0]["key"].clone();
    let windows_line_ends = fs::read_to_string(&key.key_file).unwrap().replace('\n', "\r\n");
    for (config, expected) in [
        (right.clone() + "[SOMEONE-ELSE]\nuser=ocid1.user.oc1..other\n", json!([])),
        (with_key("crlf.pem", &windows_line_ends), json!([])),
        (with_key("locked.pem", "-----BEGIN ENCRYPTED PRIVATE KEY-----"), json!(["no-passphrase"])),
        (format!("\u{feff}{right}"), json!(["byte-order-mark"])),
        (right.clone() + "[WORK]\n", json!(["repeated-section"])),
        (right.clone() + "REGION=us-ashburn-1\n", json!(["repeated-setting"])),
        (right.clone() + "oops\n", json!(["unreadable-line"])),
        (right.replace("region=", "#region="), json!(["missing-setting"])),
        (right.replace("uk-london-1", "uk-london-1 # home"), json!(["stray-characters"])),
        (right.replace("region=", "  region="), json!(["indented-line", "missing-setting"])),
        (right.replace("uk-london-1", "LHR"), json!([])),
        (right.replace("uk-london-1", "Ashburn"), json!(["wrong-region"])),
        (right.replace("uk-london-1", "uk-gov-london-1"), json!(["wrong-region"])),
        // An earlier release made this of the token's `uk-london-idcs-2`.
        (right.replace("uk-london-1", "uk-london-2"), json!(["wrong-region"])),
        (right.clone() + "key_content=x\n", json!(["blocking-setting"])),
        (right.replace("tenancy.oc1", "compartment.oc1"), json!(["wrong-tenancy"])),
        (right.replace(&key.fingerprint, "00:11"), json!(["wrong-fingerprint"])),
        (right.replace(".pem", ".gone"), json!(["missing-key-file"])),
        (with_key("id_rsa", "-----BEGIN OPENSSH PRIVATE KEY-----"), json!(["ssh-key"])),
        (with_key("public.pem", public_half.as_str().unwrap()), json!(["not-a-private-key"])),
    ] {
        user.write(&config);
        assert_eq!(faults(&user).await, expected, "{config}");
    }

    user.write(&right);
    let check = check_computer(&user.client, Some(&user.config)).await.unwrap();
    let registered = user.bed.domain.stored(Persona::Healthy).list("MyApiKeys")[0]["id"].clone();
    assert_eq!(json!(check.profiles[0].key_id), registered);
    user.bed.domain.edit(Persona::Healthy, |stored| stored.list_mut("MyApiKeys").clear());
    selfdesk_core::credentials::list(&user.client).await.unwrap();
    assert_eq!(faults(&user).await, json!(["key-not-registered"]));
}

#[tokio::test]
async fn a_profile_works_only_if_the_domain_has_just_accepted_its_signature() {
    let user = Developer::new(Persona::Healthy).await;
    user.add(user.task("ONE")).await.unwrap();
    user.write(user.text() + &user.text().replace("[ONE]", "[TWO]"));
    for (status, code) in [(401, "key-refused"), (403, "not-tried"), (200, "not-tried")] {
        let (path, effect) = ("/admin/v1/MyApiKeys".into(), reply(status, "<html>"));
        user.bed.domain.inject(Fault {
            method: None,
            path,
            times: 1,
            after_handling: false,
            effect,
        });
        assert_eq!(faults(&user).await, json!([code, code]), "one request serves both");
    }
    assert_eq!(faults(&user).await, json!([]));
}

#[tokio::test]
async fn what_only_a_stricter_reader_refuses_is_a_note() {
    let user = Developer::new(Persona::Healthy).await;
    user.add(user.task("WORK")).await.unwrap();
    let right = user.text();
    for (config, of_file, of_profile) in [
        (right.clone(), json!([]), json!([])),
        (format!("; mine\n{right}"), json!(["java-refuses-line"]), json!([])),
        (
            right.replace("region=", "region: "),
            json!(["java-refuses-line"]),
            json!(["go-misreads"]),
        ),
        (format!(" {right}"), json!([]), json!(["go-misreads"])),
        (right.replace("uk-london-1", "uk-londn-1"), json!([]), json!(["unknown-region"])),
    ] {
        user.write(&config);
        let check = json!(check_computer(&user.client, Some(&user.config)).await.unwrap());
        let profile = &check["profiles"][0];
        assert_eq!(profile["works"], true, "{config}");
        let notes = [&check, profile].map(|it| column(&it["notes"], "code"));
        assert_eq!(notes, [of_file, of_profile], "{config}");
    }
}

#[cfg(unix)]
#[tokio::test]
async fn loose_permissions_are_named_for_the_config_and_the_key() {
    use std::os::unix::fs::PermissionsExt;
    let user = Developer::new(Persona::Healthy).await;
    let key = user.add(user.task("DEFAULT")).await.unwrap();
    for path in [key.config_file, key.key_file] {
        assert_eq!(fs::metadata(&path).unwrap().permissions().mode() & 0o777, 0o600);
        fs::set_permissions(path, fs::Permissions::from_mode(0o640)).unwrap();
    }
    assert_eq!(faults(&user).await, json!(["loose-permissions", "loose-permissions"]));
}
