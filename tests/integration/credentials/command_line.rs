//! `selfdesk-cli credentials`, with Oracle's own `oci` as the judge.

use selfdesk_core::oci::ConfigFile;
use selfdesk_demo::{Effect, Fault, Persona};
use serde_json::json;

use crate::{
    account::window::{assert_has, column, reply},
    harness::{Computer, Ran, eventually},
};

#[tokio::test]
async fn oracles_cli_lists_the_keys_with_no_warning_before_and_after_a_rotation() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    let added = computer.run("credentials add api-key").await.expect(0);
    let first = computer.keys_listed_by_oci("DEFAULT").await;
    assert!(first.len() == 1 && added.stdout.contains(&first[0]), "{added:?}");
    let proofs = computer.bed.requests_to("/admin/v1/MyApiKeys").into_iter();
    let proofs = proofs.filter(|it| it.headers["authorization"].starts_with("Signature"));
    assert_eq!(proofs.map(|it| it.status).collect::<Vec<_>>(), [401, 200, 200]);

    computer.run("credentials rotate api-key").await.expect_remark(2, "Add --yes");
    let rotated = computer.run("credentials rotate api-key --yes").await.expect(0);
    let second = computer.keys_listed_by_oci("DEFAULT").await;
    assert!(
        second.len() == 1 && second != first && rotated.stdout.contains(&second[0]),
        "{rotated:?}"
    );
    let check = computer.run("credentials check --json").await.expect(0).json();
    assert_has(
        &check,
        json!({ "faults": [], "profiles": [{ "name": "DEFAULT", "fingerprint": second[0] }] }),
    );

    computer.run(&format!("credentials remove {} --yes", second[0])).await.expect(0);
    assert!(
        computer.run("credentials check").await.expect(1).stdout.contains("doesn’t have the key")
    );
    computer.oci("identity-domains my-api-keys list").await.expect_remark(1, "NotAuthenticated");
}

#[tokio::test]
async fn the_domain_refuses_a_key_that_is_not_the_one_named() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    computer.bed.domain.switch(|switches| switches.new_key_refusals = 0);
    computer.run("credentials add api-key").await.expect(0);
    let another =
        computer.bed.domain.stored(Persona::Developer).list("MyApiKeys")[0]["key"].clone();
    computer
        .bed
        .domain
        .edit(Persona::Healthy, |stored| stored.list_mut("MyApiKeys")[0]["key"] = another);
    computer.oci("identity-domains my-api-keys list").await.expect_remark(1, "NotAuthenticated");
}

#[tokio::test]
async fn the_list_secrets_and_removal_serve_a_script() {
    let computer = Computer::signed_in(Persona::Developer).await;
    let list = computer.run("credentials list --json").await.expect(0).json();
    assert_eq!(column(&list["slots"], "used"), json!([3, 2, 1, 1, 1, 1]));
    assert_has(
        &list["credentials"][0],
        json!({ "kind": "api-key", "name": "Build server", "ageDays": 412, "old": true }),
    );
    assert!(
        computer.run("credentials list").await.expect(0).stdout.contains("API keys: 3 of 3 used")
    );

    computer.run("credentials add api-key").await.expect_remark(1, "--free");
    computer.run("credentials add auth-token").await.expect_remark(1, "as many");
    let id = list["credentials"][3]["id"].as_str().unwrap();
    computer.run(&format!("credentials remove {id}")).await.expect_remark(2, "Container registry");
    computer.run(&format!("credentials remove {id} --yes")).await.expect(0);
    computer.run(&format!("credentials remove {id} --yes")).await.expect_remark(1, id);

    let token = computer.run("credentials add auth-token").await.expect_remark(0, "docker login");
    assert_eq!(token.stdout.trim_end().len(), 20, "the secret alone is piped");
    let smtp =
        computer.run("credentials add smtp --description Mail --json").await.expect(0).json();
    assert_has(&smtp, json!({ "kind": "smtp", "usage": [{ "tool": "smtp" }] }));
}

#[tokio::test]
async fn the_commands_obey_both_settings() {
    let computer = Computer::signed_in(Persona::Developer).await;
    let id = computer.bed.domain.stored(Persona::Developer).list("MyApiKeys")[0]["id"].clone();
    let remove = format!("remove {} --yes", id.as_str().unwrap());
    let changes = ["add api-key", "add smtp", "rotate api-key --yes", &remove];
    for (setting, refused) in [
        ("allow_editing", changes.to_vec()),
        ("allow_credentials", [&changes[..], &["list", "check"]].concat()),
    ] {
        computer.bed.configure(&format!("{setting} = false"));
        for command in refused {
            let ran = computer.run(&format!("credentials {command}")).await;
            assert!(ran.status != Some(0) && ran.stderr.contains(setting), "{command}: {ran:?}");
        }
    }
    assert!(computer.bed.domain.requests().iter().all(|request| request.method == "GET"));
    assert!(!computer.home().join(".oci").exists());
}

#[tokio::test]
async fn someone_whose_key_has_leaked_is_told_what_still_works() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    let domain = &computer.bed.domain;
    domain.switch(|switches| switches.new_key_refusals = 0);
    for profile in ["DEFAULT", "work", "spare"] {
        computer.run(&format!("credentials add api-key --profile {profile}")).await.expect(0);
    }
    let key = |index: usize| {
        domain.stored(Persona::Healthy).list("MyApiKeys")[index]["fingerprint"]
            .as_str()
            .unwrap()
            .to_owned()
    };
    let (leaked, spare) = (key(0), key(2));
    let rotate =
        |free: &str| computer.command(&format!("credentials rotate api-key --yes --free {free}"));
    let fail = |method: &str, effect| {
        let (method, path) = (Some(method.into()), "/admin/v1/MyApiKeys".into());
        domain.inject(Fault { method, path, times: 1, after_handling: false, effect });
    };

    Ran::of(&mut rotate(&leaked)).await.expect_remark(1, "can’t be the one that is being rotated");
    fail("POST", reply(503, ""));
    Ran::of(&mut rotate(&spare)).await.expect_remark(1, "Deleted: ");

    fail("DELETE", Effect::Hang);
    domain.clear_requests();
    let stopped = rotate(&spare).env("OCI_CLI_PROFILE", "work").spawn().unwrap();
    eventually("the deletion", async || {
        domain.requests().into_iter().find(|it| it.method == "DELETE")
    })
    .await;
    computer.signal(stopped.id().unwrap(), "INT").await;
    Ran::from(stopped.wait_with_output().await.unwrap())
        .expect_remark(1, "an old key may still work")
        .expect_remark(1, "Your oci command uses the profile work");
    assert!(
        computer.run("credentials check").await.stdout.contains(&format!("left the key {leaked}"))
    );

    computer.run("credentials remove DEFAULT --yes").await.expect_remark(1, "Nothing was deleted");
    computer
        .run(&format!("credentials remove {} --yes", leaked.replace(':', "").to_uppercase()))
        .await
        .expect(0);
    computer.run("credentials check --oci-config nowhere").await.expect(1);

    let config = ConfigFile::read(&computer.home().join(".oci/config")).unwrap();
    std::fs::write(config.key_file("work").unwrap(), "-----BEGIN ENCRYPTED PRIVATE KEY-----")
        .unwrap();
    assert!(computer.run("credentials check").await.expect(1).stdout.contains("[work] Skipped"));
}
