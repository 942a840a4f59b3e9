//! Opens a report or a saved `/Me` or `/Users/{id}` reply, in the forms that people's tools save them.

use std::{path::Path, sync::Arc};

use jiff::Timestamp;
use serde_json::Value;

use super::{REPORT_VERSION, Report, report::REPORT_FORMAT};
use crate::{
    Error, ErrorCode, Result,
    account::{Account, Barrier, Reading},
    files, inert, json,
    scim::{Fault, Node, Snapshot, remove_secrets, urn},
};

#[derive(Clone, Debug)]
pub struct OpenedFile {
    pub name: String,
    pub snapshot: Snapshot,
    /// Without its snapshot, which is beside it.
    pub report: Option<Report>,
}

pub fn open_file(path: &Path, now: Timestamp) -> Result<OpenedFile> {
    let text = files::read_text(path)?.ok_or_else(|| files::missing(path))?;
    let name = inert::line(&path.file_name().unwrap_or_default().to_string_lossy());
    let (snapshot, report) = read(&text, now).map_err(|error| files::in_file(path, error))?;
    Ok(OpenedFile { name, snapshot, report })
}

impl OpenedFile {
    /// A report is read as of the moment it was made, so that the agent sees what the user saw.
    pub fn account(&self, languages: Vec<String>, masked: bool) -> Account {
        let now = self.report.as_ref().map_or(self.snapshot.fetched_at, |report| report.created_at);
        Account::read(
            &self.snapshot,
            &Reading { now, languages, read_only: Some(Barrier::File), masked },
        )
    }
}

fn read(text: &str, now: Timestamp) -> Result<(Snapshot, Option<Report>)> {
    let text = without_code_fence(text);
    let (status, body) = split_http_heads(&text);
    if let Some(status @ 300..) = status {
        let document = json::parse(body.as_bytes(), ErrorCode::FileNotJson).unwrap_or_default();
        return Err(refusal(Node::new(&document), Some(status)));
    }
    if body.trim().is_empty() {
        let cause = if status.is_some() { "it has only headers" } else { "the file is empty" };
        return Err(ErrorCode::FileNotJson.because(cause));
    }
    // Blank lines stand in for the heads, so that a fault's line number is the file's.
    let padded = "\n".repeat(files::line_at(&text, text.len() - body.len()) - 1) + body;
    let document = json::parse(padded.as_bytes(), ErrorCode::FileNotJson)?;
    if was_flattened(&document) {
        return Err(ErrorCode::FileNotJson
            .because("PowerShell cut it short: save it with ConvertTo-Json -Depth 20"));
    }
    if Node::new(&document).get("format").is(REPORT_FORMAT) {
        return read_report(document);
    }
    // Nothing says what was asked for, so whatever is missing is unknown.
    Ok((Snapshot::new(sole_user(Node::new(&document))?.raw().clone(), false, now), None))
}

/// Text copied from a chat or a ticket. No line of JSON starts with a backtick, and the lines keep their numbers.
fn without_code_fence(text: &str) -> String {
    let lines =
        text.split('\n').map(|line| if line.trim_start().starts_with("```") { "" } else { line });
    lines.collect::<Vec<_>>().join("\n")
}

/// `curl -i` saves a head for each hop: a proxy's, a `100 Continue`, the reply's own. The last status counts.
fn split_http_heads(text: &str) -> (Option<u32>, &str) {
    let (mut status, mut rest) = (None, text);
    while rest.trim_start().starts_with("HTTP/") {
        rest = rest.trim_start();
        status = rest.split_whitespace().nth(1).and_then(|code| code.parse().ok());
        let head = rest.split_inclusive('\n').take_while(|line| !line.trim().is_empty());
        rest = &rest[head.map(str::len).sum()..];
    }
    (status, rest)
}

/// Below its `-Depth`, `ConvertTo-Json` writes each object as text, which would be read as an id.
fn was_flattened(value: &Value) -> bool {
    match value {
        Value::String(text) => {
            text == "System.Object[]"
                || (text.starts_with("@{") && text.ends_with('}') && text.contains('='))
        }
        Value::Array(items) => items.iter().any(was_flattened),
        Value::Object(members) => members.values().any(was_flattened),
        _ => false,
    }
}

fn refusal(body: Node, status: Option<u32>) -> Error {
    let error = Error { message_id: Fault::read(body).message_id, ..ErrorCode::FileIsError.into() };
    match status {
        Some(status) => error.with_detail(format!("HTTP {status}")),
        None => error,
    }
}

fn read_report(mut document: Value) -> Result<(Snapshot, Option<Report>)> {
    let version = Node::new(&document).get("version").count();
    if let Some(later) = version.filter(|version| *version > REPORT_VERSION) {
        return Err(ErrorCode::FileNewer.because(format!("report version {later}")));
    }
    // A tool that rewrote the file may have made a number `1.0` or `"1"`.
    document["version"] = version.into();
    let errors = document.get_mut("recentErrors").and_then(Value::as_array_mut);
    for status in errors.into_iter().flatten().filter_map(|error| error.get_mut("status")) {
        *status = Node::new(status).count().into();
    }
    // serde's own message would quote values.
    let mut report: Report = serde_json::from_value(document)
        .map_err(|_| ErrorCode::FileNotAccount.because("the report has been altered"))?;
    let mut snapshot = report
        .snapshot
        .take()
        .ok_or_else(|| ErrorCode::FileNotAccount.because("the report was made while signed out"))?;
    // A file is not trusted to be as clean as when it was written.
    remove_secrets(Arc::make_mut(&mut snapshot.me));
    for text in [&mut report.app_version, &mut report.os, &mut report.domain] {
        *text = inert::line(text);
    }
    for change in &mut report.recent_changes {
        change.subject = change.subject.as_deref().map(inert::line);
    }
    for id in report
        .recent_errors
        .iter_mut()
        .flat_map(|error| [&mut error.message_id, &mut error.request_id])
    {
        *id = id.as_deref().and_then(inert::identifier);
    }
    Ok((snapshot, Some(report)))
}

/// Looks inside the OCI CLI's `data`, a list reply's `Resources`, and a bare list.
fn sole_user(node: Node<'_>) -> Result<Node<'_>> {
    if node.get("userName").exists() {
        // `status --json` and the replies about two-step verification have a `userName` too.
        let is_status = node.get("findings").raw().is_array() && node.get("lock").exists();
        let schemas = || node.get("schemas").items().filter_map(Node::word);
        return if is_status {
            Err(ErrorCode::FileNotAccount.because("it is the output of status --json"))
        } else if schemas().next().is_some() && !schemas().any(|schema| schema.ends_with(":user")) {
            Err(ErrorCode::FileNotAccount
                .because("it is a reply about something other than a user"))
        } else {
            Ok(node)
        };
    }
    if node.has_schema(urn::ERROR) || node.get("error").exists() {
        return Err(refusal(node, node.get("status").count()));
    }
    if let Some(inner) =
        [node.get("data"), node.get("Resources")].into_iter().find(|inner| inner.exists())
    {
        return sole_user(inner);
    }
    let items: Vec<_> = node.items().filter(|_| node.raw().is_array()).collect();
    let users = items.iter().filter(|item| item.get("userName").exists()).count();
    match items.as_slice() {
        _ if users > 1 => Err(ErrorCode::FileSeveralUsers.because(format!("{users} users"))),
        [only] => sole_user(*only),
        [] if node.raw().is_array() || node.get("totalResults").exists() => {
            Err(ErrorCode::FileNotAccount.because("the list is empty"))
        }
        _ => Err(ErrorCode::FileNotAccount.because("it has no userName")),
    }
}
