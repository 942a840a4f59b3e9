//! Set-up and rotation, killed at each step. Oracle's `oci` says whether the profiles work.

use std::{path::PathBuf, time::Duration};

use selfdesk_core::oci::ConfigFile;
use selfdesk_demo::{Effect, Fault, Persona};
use tokio::io::{AsyncBufReadExt, BufReader};

use crate::harness::{Computer, files_under};

#[derive(Clone, Copy, Debug)]
pub enum Moment {
    /// As the command says that it begins this step.
    Begins(&'static str),
    /// The request is sent, and the domain has not acted on it.
    Sent(&'static str),
    /// The domain has acted, and the reply has not arrived.
    Handled(&'static str),
}

async fn kill_at(moment: Moment, computer: &Computer, command: &str) {
    assert_eq!(try_kill_at(moment, computer, command).await, None, "it ended before {moment:?}");
}

/// Gives the command's status if it ended before that moment.
pub async fn try_kill_at(moment: Moment, computer: &Computer, command: &str) -> Option<i32> {
    let domain = &computer.bed.domain;
    domain.clear_requests();
    let hang = |method: &str, after_handling| {
        let (method, path) = (Some(method.into()), "/admin/v1/MyApiKeys".into());
        domain.inject(Fault { method, path, times: 1, after_handling, effect: Effect::Hang });
    };
    // The command is held at or after the moment, so that it cannot finish before the kill arrives.
    let held_request = match moment {
        Moment::Sent(method) | Moment::Handled(method) => Some(method),
        Moment::Begins(step) => {
            (command.contains("rotate") && step != "Waiting").then_some("DELETE")
        }
    };
    match held_request {
        Some(method) => hang(method, matches!(moment, Moment::Handled(_))),
        None => domain.switch(|switches| switches.new_key_refusals = u32::MAX),
    }
    let mut process = computer.command(command).spawn().unwrap();
    let mut said = BufReader::new(process.stderr.take().unwrap()).lines();
    let hears = async {
        while let Some(line) = said.next_line().await.unwrap() {
            let is_held = held_request.is_none() && line.starts_with("Waiting");
            if is_held || matches!(moment, Moment::Begins(step) if line.starts_with(step)) {
                break;
            }
        }
    };
    let sees = async {
        while !domain.requests().iter().any(|request| Some(&*request.method) == held_request) {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
    };
    tokio::select! {
        () = hears => {}
        () = sees => {}
    }
    process.start_kill().unwrap();
    let status = process.wait().await.unwrap().code();
    domain.clear_faults();
    domain.switch(|switches| switches.new_key_refusals = 0);
    status
}

async fn with_first_profile() -> Computer {
    let computer = Computer::signed_in(Persona::Healthy).await;
    computer.bed.domain.switch(|switches| switches.new_key_refusals = 0);
    computer.run("credentials add api-key --profile FIRST").await.expect(0);
    computer
}

pub fn config_path(computer: &Computer) -> PathBuf {
    computer.home().join(".oci/config")
}

/// The file's last profile is the one that was being worked on.
async fn assert_newest_profile_works(computer: &Computer, moment: Moment) {
    let config = ConfigFile::read(&config_path(computer)).unwrap();
    let profile = *config.profiles().last().unwrap();
    let listed = computer.keys_listed_by_oci(profile).await;
    assert!(listed.contains(&config.value(profile, "fingerprint").unwrap()), "{moment:?}");
}

/// Each profile has its key and its key file, and nothing else is left.
async fn assert_tidy(computer: &Computer, profiles: usize, moment: Moment) {
    computer.run("credentials check").await.expect(0);
    let keys = computer.bed.domain.stored(Persona::Healthy).list("MyApiKeys").len();
    let files = files_under(&computer.home().join(".oci"));
    assert_eq!((keys, files.len() - 1), (profiles, profiles), "{moment:?}: {files:?}");
    let notes = files_under(&computer.home().join(".local/share/selfdesk/api-keys"));
    assert!(notes.iter().all(|file| file.extension().is_some_and(|it| it == "lock")), "{notes:?}");
}

#[tokio::test]
async fn a_killed_set_up_leaves_working_profiles_and_the_next_run_finishes_it() {
    use Moment::*;
    let command = "credentials add api-key --profile SECOND";
    for moment in
        [Begins("Making"), Sent("POST"), Handled("POST"), Begins("Writing"), Begins("Waiting")]
    {
        let computer = with_first_profile().await;
        let before = std::fs::read(config_path(&computer)).unwrap();
        kill_at(moment, &computer, command).await;
        assert!(std::fs::read(config_path(&computer)).unwrap().starts_with(&before));
        assert_newest_profile_works(&computer, moment).await;
        computer.run(command).await.expect(0);
        assert_tidy(&computer, 2, moment).await;
    }
}

#[tokio::test]
async fn a_killed_rotation_leaves_a_working_profile_and_the_next_run_finishes_it() {
    use Moment::*;
    let command = "credentials rotate api-key --profile FIRST --yes";
    let computer = with_first_profile().await;
    for moment in [
        Begins("Making"),
        Sent("POST"),
        Handled("POST"),
        Begins("Waiting"),
        Begins("Writing"),
        Sent("DELETE"),
        Handled("DELETE"),
    ] {
        kill_at(moment, &computer, command).await;
        assert_newest_profile_works(&computer, moment).await;
        computer.run(command).await.expect(0);
        assert_tidy(&computer, 1, moment).await;
    }
}
