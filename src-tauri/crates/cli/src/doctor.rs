//! `doctor`.

use selfdesk_core::{
    Error, Result,
    client::Client,
    code_name, files, inert,
    support::{Check, Outcome, evidence, examine},
    text::Text,
};
use serde_json::{Value, json};

use crate::{
    arguments::DoctorArguments,
    terminal::{Exit, Terminal},
};

pub async fn run(
    client: Result<&Client, &Error>,
    arguments: DoctorArguments,
    terminal: &Terminal,
) -> Result<Exit> {
    let checks = examine(client).await;
    let text = &terminal.text;
    terminal.answer(&if arguments.json {
        inert::json(&json!({ "checks": checks.iter().map(|check| as_json(check, text)).collect::<Value>() }))
    } else {
        checks.iter().map(|check| as_lines(check, text)).collect::<Vec<_>>().join("\n")
    })?;
    if let (Some(path), Ok(client)) = (&arguments.evidence, client) {
        files::replace(path, format!("{}\n", evidence(client).await?.json()).as_bytes())?;
        let file = path.display().to_string();
        terminal.remark(&text.with("terminal-evidence-saved", &[("file", file.into())]));
    }
    Ok(match client {
        Err(error) if error.code.is_configuration() => Exit::Misconfigured,
        _ if checks.iter().any(|check| check.outcome == Outcome::Fail) => Exit::Failed,
        _ => Exit::Done,
    })
}

fn as_json(check: &Check, text: &Text) -> Value {
    let error = check.error.as_ref();
    json!({
        "name": check.name,
        "subject": check.subject,
        "outcome": check.outcome,
        "note": check.note,
        "code": error.map(|error| error.code),
        "requestId": error.and_then(|error| error.request_id.as_ref()),
        "remedy": error.map(|error| text.error(error)),
    })
}

fn as_lines(check: &Check, text: &Text) -> String {
    let outcome = text.get(&format!("outcome-{}", code_name(&check.outcome)));
    let name = text.get(&format!("check-{}", code_name(&check.name)));
    let about =
        check.subject.iter().chain(&check.note).map(|fact| format!(": {fact}")).collect::<String>();
    let remedy = check.error.as_ref().map(|error| text.error(error)).unwrap_or_default();
    let remedy: String = remedy.lines().map(|line| format!("\n{:9}{line}", "")).collect();
    format!("{outcome:8} {name}{about}{remedy}")
}
