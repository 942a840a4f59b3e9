//! `credentials add api-key` and `rotate api-key`.

use std::{env, future::pending, path::Path};

use selfdesk_core::{
    ErrorCode, Result,
    account::{Credential, CredentialKind},
    client::Client,
    code_name,
    credentials::{self, KeyOutcome, KeyStep, KeyTask, Passphrase, RotationPlan},
    text::Text,
};

use super::{arguments::ProfileArguments, checking::sentence, describe};
use crate::terminal::{Exit, Terminal};

pub async fn add(
    client: &Client,
    given: ProfileArguments,
    region: Option<String>,
    terminal: &Terminal,
) -> Result<Exit> {
    let task = KeyTask { region, ..task_of(given) };
    let freed = name_key_to_free(client, &task, &[], terminal).await?;
    // Ctrl+C ends the wait by ending the command, and the next run finishes whatever is left.
    let outcome =
        credentials::add_api_key(client, &task, &|step| tell(step, terminal), pending()).await;
    tell_if_gone(client, freed.filter(|_| outcome.is_err()), terminal);
    report(outcome, &task, terminal)
}

pub async fn rotate(
    client: &Client,
    given: ProfileArguments,
    no_passphrase: bool,
    yes: bool,
    terminal: &Terminal,
) -> Result<Exit> {
    let (mut task, text) = (task_of(given), &terminal.text);
    let plan = credentials::plan_rotation(client, &task).await?;
    terminal.remark(&plan_lines(&plan, text));
    let mut freed = name_key_to_free(client, &task, &plan.deletes_keys, terminal).await?;
    if !yes && let Some(refused) = terminal.confirm(&text.get("terminal-rotate")).await {
        return Ok(refused);
    }
    // The question may have stood for hours, and only what it named was agreed to.
    if !yes && credentials::plan_rotation(client, &task).await? != plan {
        return Err(ErrorCode::Conflict.into());
    }
    let passphrase = match (plan.needs_passphrase, no_passphrase) {
        (false, _) => Passphrase::NotGiven,
        (true, true) => Passphrase::Dropped,
        (true, false) => old_passphrase(terminal).await,
    };
    let progress = |step| tell(step, terminal);
    let rotate = async |task: &KeyTask| {
        credentials::rotate_api_key_with(client, task, passphrase.clone(), &progress, pending())
            .await
    };
    let mut outcome = rotate(&task).await;
    if !yes && outcome.as_ref().is_err_and(|error| error.code == ErrorCode::SlotsFull) {
        let all = credentials::list(client).await?;
        let keys = all.group(CredentialKind::ApiKey).and_then(|group| group.items.as_ref());
        let is_old = |key: &Credential| plan.deletes_keys.iter().any(|old| key.is_named(old));
        for key in keys.into_iter().flatten().filter(|key| !is_old(key)) {
            terminal.remark(&describe(key, text));
            name_users(client, key, task.config_file.as_deref(), terminal).await;
        }
        task.free = terminal.ask(&text.get("terminal-which-to-free")).await;
        freed = name_key_to_free(client, &task, &plan.deletes_keys, terminal).await?;
        outcome = rotate(&task).await;
    }
    tell_if_gone(client, freed.filter(|_| outcome.is_err()), terminal);
    report(outcome, &task, terminal)
}

/// Says which profiles stop working when this key is deleted. A config that cannot be read stops no deletion.
pub async fn name_users(
    client: &Client,
    key: &Credential,
    config_file: Option<&Path>,
    terminal: &Terminal,
) {
    let users = credentials::find_key_users(client, config_file).await.unwrap_or_default();
    let using = users.into_iter().filter(|user| key.is_named(&user.fingerprint));
    let labels: Vec<_> = using.map(|user| user.label).collect();
    if let Some(line) = listing("key-used-by", &labels, &terminal.text) {
        terminal.remark(&line);
    }
}

/// The key that `--free` names, if it will have to go. The keys that are `in_use` until the new one works cannot.
async fn name_key_to_free(
    client: &Client,
    task: &KeyTask,
    in_use: &[String],
    terminal: &Terminal,
) -> Result<Option<Credential>> {
    let Some(chosen) = &task.free else { return Ok(None) };
    let all = credentials::list(client).await?;
    let full = all.group(CredentialKind::ApiKey).filter(|group| group.is_full());
    let keys = full.and_then(|group| group.items.clone()).unwrap_or_default();
    let may_go =
        |key: &Credential| key.is_named(chosen) && !in_use.iter().any(|it| key.is_named(it));
    let Some(key) = keys.into_iter().find(may_go) else { return Ok(None) };
    let text = &terminal.text;
    terminal.remark(&format!("{}: {}", text.get("free-key"), describe(&key, text)));
    name_users(client, &key, task.config_file.as_deref(), terminal).await;
    Ok(Some(key))
}

/// A failure must not leave the user thinking that the key which made room is still there.
fn tell_if_gone(client: &Client, freed: Option<Credential>, terminal: &Terminal) {
    let listed = client.account().and_then(|account| account.credentials);
    if let Some((key, listed)) = freed.zip(listed)
        && listed.all().all(|(_, other)| other.id != key.id)
    {
        let named = [("credential", describe(&key, &terminal.text).into())];
        terminal.remark(&terminal.text.with("terminal-deleted", &named));
    }
}

/// From the variable that Oracle's CLI reads, or else typed.
async fn old_passphrase(terminal: &Terminal) -> Passphrase {
    let given = match env::var("OCI_CLI_PASSPHRASE") {
        Ok(text) => Some(text),
        Err(_) => terminal.ask_secret(&format!("{}:", terminal.text.get("key-passphrase"))).await,
    };
    given.map_or(Passphrase::NotGiven, |text| Passphrase::Typed { text: text.into() })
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

fn plan_lines(plan: &RotationPlan, text: &Text) -> String {
    let lines = [
        Some(format!("{} [{}]", plan.config_file, plan.profile)),
        listing("plan-deletes-keys", &plan.deletes_keys, text),
        (plan.deletes_keys.is_empty() && plan.keeps_key_for.is_empty())
            .then(|| text.get("plan-deletes-no-key")),
        listing("plan-deletes-files", &plan.deletes_files, text),
        listing("plan-also-switches", &plan.also_switches, text),
        listing("plan-corrects-region", plan.corrects_region.as_slice(), text),
        listing("plan-keeps-key-for", &plan.keeps_key_for, text),
        listing("plan-stops", &plan.stops, text),
    ];
    let notes = plan.notes.iter().map(|note| sentence(note, text));
    lines.into_iter().flatten().chain(notes).collect::<Vec<_>>().join("\n  ")
}

/// A sentence about these names, if there are any.
fn listing(message: &str, names: &[String], text: &Text) -> Option<String> {
    (!names.is_empty()).then(|| text.with(message, &[("names", names.join(", ").into())]))
}

fn report(outcome: Result<KeyOutcome>, task: &KeyTask, terminal: &Terminal) -> Result<Exit> {
    let text = &terminal.text;
    let outcome = match outcome {
        Ok(outcome) => outcome,
        Err(error) => {
            let hint = match error.code {
                ErrorCode::SlotsFull if task.free.is_some() => "terminal-hint-free-another",
                ErrorCode::OldKeyLeft => "terminal-hint-list",
                ErrorCode::SlotsFull => "terminal-hint-free",
                ErrorCode::InvalidRegion => "terminal-hint-region",
                ErrorCode::PassphraseNeeded | ErrorCode::WrongPassphrase => {
                    "terminal-hint-passphrase"
                }
                _ => return Err(error),
            };
            let exit = terminal.fail(&error);
            terminal.remark(&text.get(hint));
            return Ok(exit);
        }
    };
    let message = match (outcome.works, outcome.in_profile) {
        (true, _) => "key-works",
        (false, true) => "key-not-ready",
        (false, false) => "key-rotation-paused",
    };
    let untested = |region: &String| text.with("region-untested", &[("region", region.into())]);
    let lines = [
        Some(text.with(message, &[("profile", outcome.profile.as_str().into())])),
        outcome.region.as_ref().filter(|_| outcome.works).map(untested),
        listing("also-switched", &outcome.also_switched, text),
        listing("keys-deleted", &outcome.deleted_keys, text),
        outcome.has_passphrase.then(|| text.get("passphrase-kept")),
        Some(format!("{}: {}", text.get("label-fingerprint"), outcome.fingerprint)),
        Some(format!("{}: {}", text.get("label-key-file"), outcome.key_file)),
        Some(format!("{}: {}", text.get("label-config-file"), outcome.config_file)),
    ];
    terminal.answer(&lines.into_iter().flatten().collect::<Vec<_>>().join("\n"))?;
    let warnings = outcome.notes.iter().map(|note| sentence(note, text));
    for warning in warnings.chain(listing("old-key-kept", &outcome.old_key_kept_for, text)) {
        terminal.remark(&warning);
    }
    Ok(if outcome.is_complete() { Exit::Done } else { Exit::Failed })
}
