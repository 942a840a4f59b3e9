//! `credentials check`.

use selfdesk_core::{
    Result,
    client::Client,
    code_name,
    credentials::{self, ComputerCheck, Fault, FaultCode, ProfileCheck},
    inert,
    text::Text,
};
use serde_json::json;

use super::arguments::ConfigArgument;
use crate::terminal::{Exit, Terminal};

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
            "notes": found.notes,
            "profiles": found.profiles,
            "leftAlone": found.left_alone,
        }))
    } else {
        check_lines(&found, &terminal.text)
    })?;
    Ok(if found.has_faults() { Exit::Failed } else { Exit::Done })
}

pub fn sentence(fault: &Fault, text: &Text) -> String {
    let subject = [("subject", fault.subject.as_str().into())];
    text.with(&format!("oci-fault-{}", code_name(&fault.code)), &subject)
}

fn check_lines(found: &ComputerCheck, text: &Text) -> String {
    let indented = |fault| format!("  {}", sentence(fault, text));
    let mut lines = vec![found.config_file.clone()];
    lines.extend(found.faults.iter().chain(&found.notes).map(indented));
    if found.profiles.is_empty() && found.faults.is_empty() {
        lines.push(text.get("no-own-profile"));
    }
    for profile in &found.profiles {
        lines.push(format!(
            "[{}] {} {}",
            profile.name,
            text.get(outcome_of(profile)),
            profile.fingerprint.as_deref().unwrap_or_default()
        ));
        lines.extend(profile.works.then(|| format!("  {}", text.get("profile-is-right"))));
        lines.extend(profile.faults.iter().chain(&profile.notes).map(indented));
    }
    for other in &found.left_alone {
        let why = text.with(
            &format!("left-alone-{}", code_name(&other.kind)),
            &[("user", found.user.as_str().into())],
        );
        lines.push(format!("[{}] {why}", other.name));
    }
    lines.join("\n")
}

/// A profile that could not be tried has not failed.
fn outcome_of(profile: &ProfileCheck) -> &'static str {
    use FaultCode::{NoPassphrase, NotTried, UnknownCipher};
    match profile.faults[..] {
        [] if profile.works => "outcome-pass",
        [Fault { code: NoPassphrase | UnknownCipher | NotTried, .. }] => "outcome-skipped",
        _ => "outcome-fail",
    }
}
