//! What a rotation touches, what it names first, and when it may say that it is complete.

use std::{fs, future::pending, path::Path};

use selfdesk_core::{
    ErrorCode,
    credentials::{self, FaultCode, KeyOutcome, Passphrase, check_computer, plan_rotation},
    oci::{self, KeyFile},
};
use selfdesk_demo::{Fault, Persona};
use tokio::process::Command;

use super::Developer;
use crate::{
    account::window::{assert_refused, reply},
    harness::{Ran, code_of},
};

impl Developer {
    /// Points the config at a copy of the key that `openssl` has locked with the passphrase `secret`.
    async fn lock(&self, key: &KeyOutcome, how: &str) -> String {
        let copy = self.config.with_file_name("mine.pem").display().to_string();
        let mut openssl = Command::new("openssl");
        openssl.args(how.split(' ')).args(["-passout", "pass:secret", "-in", &key.key_file]);
        oci::replace_private(
            copy.as_ref(),
            Ran::of(&mut openssl).await.expect(0).stdout.as_bytes(),
        )
        .unwrap();
        self.text().replace(&key.key_file, &copy)
    }
}

fn is_locked(key: &KeyOutcome) -> bool {
    matches!(KeyFile::read(key.key_file.as_ref()).unwrap(), KeyFile::Encrypted)
}

#[tokio::test]
async fn every_profile_on_the_old_key_is_named_and_those_in_the_file_get_the_new_one() {
    let user = Developer::new(Persona::Healthy).await;
    let first = user.add(user.task("ONE")).await.unwrap();
    let second_file = user.config.with_file_name("config.work");
    fs::write(&second_file, user.text()).unwrap();
    user.write(user.text() + &user.text().replace("[ONE]", "[TWO]"));
    let elsewhere = format!("ONE ({})", second_file.display());

    let plan = plan_rotation(&user.client, &user.task("ONE")).await.unwrap();
    assert_eq!(plan.deletes_keys, [&*first.fingerprint]);
    assert_eq!((plan.also_switches, plan.stops), (vec!["TWO".into()], vec![elsewhere.clone()]));
    assert!(plan.deletes_files.is_empty(), "the second file names it");

    let rotated = user.rotate(user.task("ONE")).await.unwrap();
    assert!(rotated.is_complete() && Path::new(&first.key_file).exists());
    assert_eq!(user.registered(), [user.value("TWO", "fingerprint")]);
    assert_eq!(rotated.notes[0].subject, elsewhere);
    let plan = plan_rotation(&user.client, &user.task("ONE")).await.unwrap();
    assert_eq!(plan.deletes_files, [rotated.key_file]);
}

#[tokio::test]
async fn a_key_that_another_account_has_too_is_named_and_keeps_its_file() {
    let user = Developer::new(Persona::Healthy).await;
    let first = user.add(user.task("ONE")).await.unwrap();
    user.write(
        user.text()
            + &user.text().replace("[ONE]", "[CLIENT]").replace("user.oc1..", "user.oc1..other"),
    );
    let rotated = user.rotate(user.task("ONE")).await.unwrap();
    assert_eq!(
        (rotated.notes[0].code, &*rotated.notes[0].subject),
        (FaultCode::KeyInAnotherAccount, "CLIENT")
    );
    assert!(rotated.is_complete() && Path::new(&first.key_file).exists());
}

#[tokio::test]
async fn a_second_key_that_only_the_fingerprint_line_named_is_said_to_stay() {
    let user = Developer::new(Persona::Healthy).await;
    let stated = user.add(user.task("A")).await.unwrap().fingerprint;
    user.write("");
    let in_file = user.add(user.task("A")).await.unwrap().fingerprint;
    user.write(user.text().replace(&in_file, &stated));
    let rotated = user.rotate(user.task("A")).await.unwrap();
    assert_eq!(
        (rotated.notes[0].code, &rotated.notes[0].subject),
        (FaultCode::SecondKeyStays, &stated)
    );
    assert_eq!(user.registered(), [stated, rotated.fingerprint]);
}

#[tokio::test]
async fn a_key_that_a_better_protected_profile_uses_is_kept_and_the_rotation_is_not_complete() {
    let user = Developer::new(Persona::Healthy).await;
    let first = user.add(user.task("ONE")).await.unwrap();
    let locked = user.lock(&first, "pkcs8 -topk8").await.replace("[ONE]", "[TWO]");
    user.write(user.text() + &locked + "pass_phrase=secret\n");
    let rotated = user.rotate(user.task("ONE")).await.unwrap();
    assert!(rotated.works && !rotated.is_complete());
    assert_eq!((rotated.old_key_kept_for, user.registered().len()), (vec!["TWO".into()], 2));
    assert!(user.rotate(user.task("TWO")).await.unwrap().is_complete());
    assert!(!user.registered().contains(&first.fingerprint));
}

#[tokio::test]
async fn each_kind_of_lock_that_openssl_makes_is_opened_and_the_new_key_keeps_the_passphrase() {
    let user = Developer::new(Persona::Healthy).await;
    let first = user.add(user.task("A")).await.unwrap();
    let plain = user.text();
    for how in [
        "pkcs8 -topk8 -v2 des3",
        "pkcs8 -topk8 -v2 aes-128-cbc -v2prf hmacWithSHA1",
        "rsa -traditional -aes128",
        "rsa -traditional -aes192",
        "rsa -traditional -des3",
    ] {
        user.write(&plain);
        user.write(user.lock(&first, how).await + "pass_phrase=secret\n");
        assert!(
            check_computer(&user.client, Some(&user.config)).await.unwrap().profiles[0].works,
            "{how}"
        );
    }
    let locked = user.text();
    user.write(format!(
        "[DEFAULT]\npass_phrase=another\n{}",
        locked.replace("pass_phrase=secret", "")
    ));
    let check = check_computer(&user.client, Some(&user.config)).await.unwrap();
    assert_eq!(check.profiles[0].faults[0].code, FaultCode::InheritedPassphrase);

    user.write(locked);
    let rotated = user.rotate(user.task("A")).await.unwrap();
    assert!(rotated.is_complete() && rotated.has_passphrase && is_locked(&rotated));
    assert!(user.config.with_file_name("mine.pem").exists());
}

#[tokio::test]
async fn a_passphrase_that_the_profile_lacks_is_asked_for_and_dropped_only_on_request() {
    let user = Developer::new(Persona::Healthy).await;
    let first = user.add(user.task("A")).await.unwrap();
    user.write(user.lock(&first, "pkcs8 -topk8").await);
    let task = user.task("A");
    let rotate = async |given| {
        credentials::rotate_api_key_with(&user.client, &task, given, &|_| {}, pending()).await
    };
    let typed = |text: &str| Passphrase::Typed { text: text.into() };
    assert!(plan_rotation(&user.client, &task).await.unwrap().needs_passphrase);
    assert_refused(rotate(Passphrase::NotGiven).await, ErrorCode::PassphraseNeeded, "passphrase");
    assert_refused(rotate(typed("Secret")).await, ErrorCode::WrongPassphrase, "passphrase");
    assert!(is_locked(&rotate(typed("secret")).await.unwrap()) && !user.text().contains("secret"));
    let dropped = rotate(Passphrase::Dropped).await.unwrap();
    assert!(!is_locked(&dropped));
    assert_eq!(user.registered(), [dropped.fingerprint]);
}

#[tokio::test]
async fn an_old_key_that_the_domain_still_lists_is_never_called_gone() {
    let user = Developer::new(Persona::Healthy).await;
    user.add(user.task("A")).await.unwrap();
    user.write(user.text() + &user.text().replace("[A]", "[B]"));
    for (status, finisher) in [(204, "A"), (403, "A"), (503, "B")] {
        let (method, path) = (Some("DELETE".into()), "/admin/v1/MyApiKeys".into());
        user.bed.domain.inject(Fault {
            method,
            path,
            times: 1,
            after_handling: false,
            effect: reply(status, ""),
        });
        assert_eq!(
            code_of(user.rotate(user.task("A")).await),
            Some(ErrorCode::OldKeyLeft),
            "{status}"
        );
        assert!(
            check_computer(&user.client, Some(&user.config)).await.unwrap().profiles[0].unfinished
        );
        let rotated = user.rotate(user.task(finisher)).await.unwrap();
        assert_eq!(user.registered(), [rotated.fingerprint]);
    }
}

#[tokio::test]
async fn a_key_that_was_left_is_still_named_after_its_profile_is_renamed() {
    let user = Developer::new(Persona::Healthy).await;
    let first = user.add(user.task("A")).await.unwrap().fingerprint;
    let (method, path, effect) =
        (Some("DELETE".into()), "/admin/v1/MyApiKeys".into(), reply(500, ""));
    user.bed.domain.inject(Fault { method, path, times: 1, after_handling: false, effect });
    user.rotate(user.task("A")).await.unwrap_err();
    user.write(user.text().replace("[A]", "[B]"));
    let notes = user.rotate(user.task("B")).await.unwrap().notes;
    assert_eq!((notes[0].code, &notes[0].subject), (FaultCode::StrayKey, &first));
    assert_eq!(check_computer(&user.client, Some(&user.config)).await.unwrap().notes, notes);
}
