//! `credentials add api-key`, `rotate api-key` and `check`.

use std::future::pending;

use selfdesk_core::{
    ErrorCode, Result,
    account::CredentialKind,
    client::Client,
    code_name,
    credentials::{self, ComputerCheck, Fault, KeyOutcome, KeyStep, KeyTask},
    inert,
    text::Text,
};
use serde_json::json;

use super::{
    arguments::{ConfigArgument, ProfileArguments},
    describe,
};
use crate::terminal::{Exit, Terminal};

pub async fn add(
    client: &Client,
    given: ProfileArguments,
    region: Option<String>,
    terminal: &Terminal,
) -> Result<Exit> {
    let task = KeyTask { region, ..task_of(given) };
    // Ctrl+C ends the wait by ending the command, and the next run finishes whatever is left.
    let outcome =
        credentials::add_api_key(client, &task, &|step| tell(step, terminal), pending()).await;
    report(outcome, terminal)
}

pub async fn rotate(
    client: &Client,
    given: ProfileArguments,
    yes: bool,
    terminal: &Terminal,
) -> Result<Exit> {
    let mut task = task_of(given);
    if !yes && let Some(refused) = terminal.confirm(&terminal.text.get("terminal-rotate")).await {
        return Ok(refused);
    }
    let progress = |step| tell(step, terminal);
    let mut outcome = credentials::rotate_api_key(client, &task, &progress, pending()).await;
    if !yes && outcome.as_ref().is_err_and(|error| error.code == ErrorCode::SlotsFull) {
        let all = credentials::list(client).await?;
        let keys = all.all().filter(|(kind, _)| *kind == CredentialKind::ApiKey);
        keys.for_each(|(_, key)| terminal.remark(&describe(key, &terminal.text)));
        task.free = terminal.ask(&terminal.text.get("terminal-which-to-free")).await;
        outcome = credentials::rotate_api_key(client, &task, &progress, pending()).await;
    }
    report(outcome, terminal)
}

pub async fn check(
    client: &Client,
    config: ConfigArgument,
    json: bool,
    terminal: &Terminal,
) -> Result<Exit> {
    credentials::list(client).await?;
    let found = credentials::check_computer(client, config.oci_config.as_deref()).await?;
    terminal.answer(&if json {
        inert::json(&json!({
            "configFile": found.config_file,
            "faults": found.faults,
            "profiles": found.profiles,
        }))
    } else {
        check_lines(&found, &terminal.text)
    })?;
    Ok(if found.has_faults() { Exit::Failed } else { Exit::Done })
}

fn task_of(ProfileArguments { profile, config, free }: ProfileArguments) -> KeyTask {
    KeyTask { profile, region: None, free, config_file: config.oci_config }
}

fn tell(step: KeyStep, terminal: &Terminal) {
    terminal.remark(&terminal.text.get(&format!("key-step-{}", code_name(&step))));
    if step == KeyStep::Waiting {
        terminal.remark(&terminal.text.get("terminal-may-stop-waiting"));
    }
}

fn report(outcome: Result<KeyOutcome>, terminal: &Terminal) -> Result<Exit> {
    let text = &terminal.text;
    let outcome = match outcome {
        Err(error) if error.code == ErrorCode::SlotsFull => {
            let exit = terminal.fail(&error);
            terminal.remark(&text.get("terminal-hint-free"));
            return Ok(exit);
        }
        outcome => outcome?,
    };
    let message = match (outcome.works, outcome.in_profile) {
        (true, _) => "key-works",
        (false, true) => "key-not-ready",
        (false, false) => "key-rotation-paused",
    };
    if !outcome.old_key_kept_for.is_empty() {
        let profiles = inert::line(&outcome.old_key_kept_for.join(", "));
        terminal.remark(&text.with("old-key-kept", &[("profiles", profiles.into())]));
    }
    let lines = [
        text.with(message, &[("profile", outcome.profile.as_str().into())]),
        format!("{}: {}", text.get("label-fingerprint"), outcome.fingerprint),
        format!("{}: {}", text.get("label-key-file"), outcome.key_file),
        format!("{}: {}", text.get("label-config-file"), outcome.config_file),
    ];
    terminal.answer(&lines.join("\n"))?;
    Ok(if outcome.works { Exit::Done } else { Exit::Failed })
}

fn check_lines(found: &ComputerCheck, text: &Text) -> String {
    let fault = |fault: &Fault| {
        let subject = [("subject", fault.subject.as_str().into())];
        format!("  {}", text.with(&format!("oci-fault-{}", code_name(&fault.code)), &subject))
    };
    let mut lines = vec![found.config_file.clone()];
    lines.extend(found.faults.iter().map(fault));
    if found.profiles.is_empty() {
        lines.push(text.get("no-own-profile"));
    }
    for profile in &found.profiles {
        let outcome =
            text.get(if profile.faults.is_empty() { "outcome-pass" } else { "outcome-fail" });
        lines.push(format!(
            "[{}] {outcome} {}",
            profile.name,
            profile.fingerprint.as_deref().unwrap_or_default()
        ));
        lines.extend(profile.faults.iter().map(fault));
        lines.extend(profile.unfinished.then(|| format!("  {}", text.get("key-unfinished"))));
    }
    lines.join("\n")
}
