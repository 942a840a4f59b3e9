//! Setting a computer up with a key, and rotating it.

use std::{fs, future::pending, path::Path, sync::Mutex};

use selfdesk_core::{
    ErrorCode,
    credentials::{self, KeyStep, KeyTask},
    oci,
};
use selfdesk_demo::{Effect, Fault, Persona};
use serde_json::json;

use super::Developer;
use crate::{
    account::window::{Window, assert_refused},
    harness::{code_of, files_under},
};

const THEIRS: &str =
    "# Mine\r\n[OTHER]\r\nuser = ocid1.user.oc1..other ; kept\r\nkey_file=~/other.pem";

#[tokio::test]
async fn a_set_up_waits_for_the_key_and_keeps_every_byte_of_the_config() {
    let user = Developer::new(Persona::Healthy).await;
    user.write(THEIRS);
    user.bed.domain.switch(|switches| switches.new_key_refusals = 2);
    user.bed.clock.hold_pauses();
    let (steps, task) = (Mutex::new(Vec::new()), user.task("WORK"));
    let progress = |step| steps.lock().unwrap().push(step);
    let two_pauses = async { [user.bed.clock.end_pause().await, user.bed.clock.end_pause().await] };
    let (outcome, _) = tokio::join!(
        credentials::add_api_key(&user.client, &task, &progress, pending()),
        two_pauses
    );

    let outcome = outcome.unwrap();
    assert!(outcome.works && outcome.in_profile);
    use KeyStep::*;
    assert_eq!(*steps.lock().unwrap(), [Making, Uploading, WritingProfile, Waiting]);
    assert_eq!(user.registered(), [outcome.fingerprint.as_str()]);
    let added = [
        "\r\n\r\n[WORK]".to_owned(),
        format!("user=ocid1.user.oc1..sample{}", Persona::Healthy.id()),
        format!("fingerprint={}", outcome.fingerprint),
        format!("key_file={}", outcome.key_file),
        "tenancy=ocid1.tenancy.oc1..sample".into(),
        "region=uk-london-1\r\n".into(),
    ];
    assert_eq!(user.text(), THEIRS.to_owned() + &added.join("\r\n"));
    assert!(!oci::is_readable_by_others(Path::new(&outcome.key_file)));
    let sent = json!(user.bed.domain.requests()).to_string();
    assert!(sent.contains("BEGIN PUBLIC KEY") && !sent.contains("PRIVATE"));
}

#[tokio::test]
async fn a_rotation_that_is_stopped_keeps_the_old_key_and_the_next_one_finishes_it() {
    let user = Developer::new(Persona::Healthy).await;
    let first = user.add(user.task("DEFAULT")).await.unwrap();
    let before = user.text();
    user.bed.domain.switch(|switches| switches.new_key_refusals = u32::MAX);
    user.bed.clock.hold_pauses();
    let (task, stop) = (user.task("DEFAULT"), user.bed.clock.until_paused());
    let paused = credentials::rotate_api_key(&user.client, &task, &|_| {}, stop).await.unwrap();
    assert!(!paused.works && !paused.in_profile);
    assert_eq!((user.text(), user.registered().len()), (before.clone(), 2));

    user.bed.domain.switch(|switches| switches.new_key_refusals = 0);
    // Only a rotation may finish a rotation, since it deletes a key.
    assert_refused(user.add(task.clone()).await, ErrorCode::ProfileExists, "profile");
    let finished = user.rotate(task).await.unwrap();
    assert_eq!(user.registered(), [paused.fingerprint.as_str()]);
    assert_eq!(user.key_files(), [Path::new(&finished.key_file)]);
    let switched = before.replace(&first.key_file, &finished.key_file);
    assert_eq!(user.text(), switched.replace(&first.fingerprint, &finished.fingerprint));
}

#[tokio::test]
async fn with_every_slot_taken_only_a_chosen_key_is_deleted() {
    let user = Developer::new(Persona::Developer).await;
    let before = user.registered();
    assert_refused(user.add(user.task("DEFAULT")).await, ErrorCode::SlotsFull, "free");
    assert_eq!((user.registered(), user.key_files().len()), (before.clone(), 0));

    let id_at = |index: usize| {
        let stored = user.bed.domain.stored(Persona::Developer);
        stored.list("MyApiKeys")[index]["id"].as_str().map(String::from)
    };
    let added = user.add(KeyTask { free: id_at(0), ..user.task("DEFAULT") }).await.unwrap();
    assert_eq!(user.registered(), [&*before[1], &before[2], &added.fingerprint]);
    // The profile's own key has to work until the new one does.
    assert_refused(
        user.rotate(KeyTask { free: id_at(2), ..user.task("DEFAULT") }).await,
        ErrorCode::SlotsFull,
        "free",
    );
    let rotated = user.rotate(KeyTask { free: id_at(0), ..user.task("DEFAULT") }).await.unwrap();
    assert_eq!(user.registered(), [&*before[2], &rotated.fingerprint]);
}

#[tokio::test]
async fn what_cannot_work_is_refused_before_anything_is_made() {
    let user = Developer::new(Persona::Healthy).await;
    let own = format!(
        "user=ocid1.user.oc1..sample{}\nfingerprint=aa\nkey_file=old.pem\ntenancy=ocid1.tenancy.oc1..sample\nregion=lhr",
        Persona::Healthy.id()
    );
    let whole = format!("[A]\n{own}\n");
    let (session, in_quotes) =
        (whole.clone() + "security_token_file=token", whole.replace("user=", "user=\""));
    let other_tenancy = whole.replace("tenancy.oc1..sample", "tenancy.oc1..other");
    let inheriting = format!(
        "[DEFAULT]\n{own}\n[OTHER]\nuser=ocid1.user.oc1..other\nsecurity_token_file=token\n"
    );
    let in_region = |region: &str| KeyTask { region: Some(region.into()), ..user.task("NEW") };
    for (config, task, is_rotation, expected) in [
        (THEIRS, user.task("OTHER"), false, ErrorCode::ProfileExists),
        (THEIRS, user.task("A]\n[B"), false, ErrorCode::InvalidProfileName),
        (THEIRS, in_region("x-1\nuser=y"), false, ErrorCode::InvalidRegion),
        (THEIRS, user.task("OTHER"), true, ErrorCode::NotYourProfile),
        (THEIRS, user.task("ABSENT"), true, ErrorCode::NotYourProfile),
        (&inheriting, user.task("DEFAULT"), true, ErrorCode::ProfileInherited),
        (&session, user.task("A"), true, ErrorCode::OtherKindOfProfile),
        (&session, user.task("A"), false, ErrorCode::ProfileExists),
        (&in_quotes, user.task("A"), true, ErrorCode::ProfileFaulty),
        (&other_tenancy, user.task("A"), true, ErrorCode::ProfileFaulty),
        (
            "[DEFAULT]\nauthentication_type=instance_principal",
            user.task("B"),
            false,
            ErrorCode::ProfileFaulty,
        ),
        ("[DEFAULT]\nkey_content=x", user.task("B"), false, ErrorCode::ProfileFaulty),
        ("", in_region("Ashburn"), false, ErrorCode::InvalidRegion),
        ("", in_region("eu-frankfurt-2"), false, ErrorCode::InvalidRegion),
        ("[A]\n[A]\n", user.task("NEW"), false, ErrorCode::OciConfigBroken),
        ("\u{feff}[A]\n", user.task("NEW"), false, ErrorCode::OciConfigBroken),
    ] {
        user.write(config);
        let outcome = if is_rotation { user.rotate(task).await } else { user.add(task).await };
        assert_eq!(code_of(outcome), Some(expected));
        assert_eq!(
            (user.text().as_str(), user.registered().len(), user.key_files().len()),
            (config, 0, 0)
        );
    }

    user.write("");
    user.bed.domain.edit(Persona::Healthy, |stored| {
        stored.user["tenancyOcid"] = "ocid1.t\nkey_file=/x".into()
    });
    assert_eq!(code_of(user.add(user.task("NEW")).await), Some(ErrorCode::NoCloudAccount));
}

#[tokio::test]
async fn a_blank_profile_is_filled_in_one_step() {
    let user = Developer::new(Persona::Healthy).await;
    let from_console = format!(
        "user=ocid1.user.oc1..sample{}\nregion=eu-paris-1\nkey_file=<path to your private keyfile> # TODO",
        Persona::Healthy.id()
    );
    for (lines, region) in [
        ("", "uk-london-1"),
        (
            "user=ocid1.user.oc1..<unique_ID>\nfingerprint=<yours>\nkey_file=/no/such.pem\nregion=us-ashburn-1",
            "uk-london-1",
        ),
        (from_console.as_str(), "eu-paris-1"),
    ] {
        user.write(format!("[DEFAULT]\n{lines}"));
        assert!(user.add(user.task("DEFAULT")).await.unwrap().works, "{lines}");
        assert_eq!(
            (user.text().lines().count(), user.value("DEFAULT", "region").as_str()),
            (6, region)
        );
    }
}

#[tokio::test]
async fn a_lost_reply_adds_no_second_key_and_a_refusal_leaves_no_file() {
    let user = Developer::new(Persona::Healthy).await;
    let lose_reply = |method: &str| {
        let (method, path) = (Some(method.into()), "/admin/v1/MyApiKeys".into());
        user.bed.domain.inject(Fault {
            method,
            path,
            times: 1,
            after_handling: true,
            effect: Effect::ResetMidBody,
        });
    };
    lose_reply("POST");
    assert!(user.add(user.task("DEFAULT")).await.unwrap().works);
    lose_reply("POST");
    lose_reply("DELETE");
    let rotated = user.rotate(user.task("DEFAULT")).await.unwrap();
    assert_eq!(user.registered(), [rotated.fingerprint]);

    user.bed.domain.switch(|switches| switches.refused_writes = vec!["MyApiKeys".into()]);
    assert_eq!(code_of(user.add(user.task("MORE")).await), Some(ErrorCode::NotPermitted));
    assert_eq!(user.key_files(), [Path::new(&rotated.key_file)]);
}

#[cfg(unix)]
#[tokio::test]
async fn a_linked_config_stays_a_link_and_the_key_stays_out_of_the_dotfiles() {
    let user = Developer::new(Persona::Healthy).await;
    let dotfiles = user.bed.home.path().join("dotfiles");
    for folder in [&dotfiles, user.config.parent().unwrap()] {
        fs::create_dir(folder).unwrap();
    }
    fs::write(dotfiles.join("oci"), THEIRS).unwrap();
    std::os::unix::fs::symlink("../dotfiles/oci", &user.config).unwrap();
    user.add(user.task("NEW")).await.unwrap();
    assert!(user.config.is_symlink() && user.text().contains("[NEW]"));
    assert_eq!(files_under(&dotfiles), [dotfiles.join("oci")]);
}

#[tokio::test]
async fn the_demo_writes_only_to_a_scratch_folder_that_goes_with_it() {
    let window = Window::open(Persona::Healthy).await;
    window.ok("try_demo", json!({ "persona": "healthy" })).await;
    let check = window.ok("check_computer", json!({})).await;
    let config = Path::new(check["configFile"].as_str().unwrap());
    assert!(config.starts_with(std::env::temp_dir()) && !config.exists(), "{config:?}");

    window.bed.clock.hold_pauses();
    let (outcome, _) =
        tokio::join!(window.ok("add_api_key", json!({ "task": {} })), window.bed.clock.end_pause());
    assert_eq!((&outcome["works"], &outcome["configFile"]), (&json!(true), &check["configFile"]));
    assert!(fs::read_to_string(config).unwrap().starts_with("[DEFAULT]"));
    window.ok("leave_demo", json!({})).await;
    crate::harness::eventually("the folder to go", async || (!config.exists()).then_some(())).await;
}
