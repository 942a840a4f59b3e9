//! Finds the JSON in a saved text, among prompts, warnings, HTTP headers and a chat's code fences.

use serde::de::IgnoredAny;
use serde_json::Value;

use super::refusal;
use crate::{ErrorCode, Result, files, json, scim::Node};

/// Every JSON object or list in the text, in order. There is at least one.
pub(super) fn in_text(text: &str) -> Result<Vec<Value>> {
    let text = without_colours(text);
    let (mut documents, mut values) = (Vec::new(), 0);
    let (mut status, mut position) = (None, 0);
    let mut fault = None;
    while let Some(start) = next_start(&text, position) {
        status = last_http_status(&text[position..start]).or(status);
        let rest = &text[start..];
        let mut stream = serde_json::Deserializer::from_str(rest).into_iter::<IgnoredAny>();
        match stream.next() {
            Some(Err(error)) if is_broken_document(&text[..start], &error) => {
                fault = Some(fault_at(&text, start));
                position = text.len();
            }
            // A command line or a message that only has a brace in it.
            Some(Err(_)) | None => position = start + rest.find('\n').unwrap_or(rest.len()),
            Some(Ok(_)) => {
                let document = &rest.as_bytes()[..stream.byte_offset()];
                values += json::count_values(document)?;
                json::within_limits(0, values)?;
                documents.push(json::parse(document, ErrorCode::FileNotJson)?);
                position = start + document.len();
            }
        }
    }
    // `curl -i` saves a head for each hop: a proxy's, a `100 Continue`, the reply's own. The last one counts.
    let status = last_http_status(&text[position..]).or(status);
    if let Some(status @ 300..) = status {
        return Err(refusal(documents.last().map_or(Node::ABSENT, Node::new), Some(status)));
    }
    match fault {
        Some(fault) => Err(fault),
        None if !documents.is_empty() => Ok(documents),
        None if status.is_some() => Err(ErrorCode::FileNotJson.because("it has only headers")),
        None if text.trim().is_empty() => Err(ErrorCode::FileNotJson.because("the file is empty")),
        None => Err(ErrorCode::FileNotJson
            .because("it holds no JSON: save it with your tool's JSON option, such as -json")),
    }
}

/// The next `{` or `[` that is followed by what JSON would have there. `[INFO]` is not.
fn next_start(text: &str, from: usize) -> Option<usize> {
    let starts = text[from..].match_indices(['{', '[']).map(|(offset, _)| from + offset);
    starts.into_iter().find(|start| {
        let next = text[start + 1..].trim_start().chars().next();
        match &text[*start..=*start] {
            "{" => matches!(next, Some('"' | '}') | None),
            _ => matches!(next, Some('{' | '[' | ']') | None),
        }
    })
}

/// JSON that begins a line or spans lines was meant as a document. Skipping it could leave one of its
/// inner objects to be misread as the whole.
fn is_broken_document(before: &str, error: &serde_json::Error) -> bool {
    let begins_line = before.rsplit('\n').next().unwrap_or_default().trim().is_empty();
    begins_line || error.is_eof() || error.line() > 1
}

fn fault_at(text: &str, start: usize) -> crate::Error {
    // Blank lines stand in for what comes before, so that the fault's line number is the file's.
    let padded = "\n".repeat(files::line_at(text, start) - 1) + &text[start..];
    let parsed = json::parse(padded.as_bytes(), ErrorCode::FileNotJson);
    parsed.err().unwrap_or_else(|| ErrorCode::FileNotJson.into())
}

fn last_http_status(text: &str) -> Option<u32> {
    text.lines().rev().find_map(|line| {
        // `curl -v` marks the reply's lines with `<`.
        let head = line.trim_start_matches(['<', ' ', '\t']).strip_prefix("HTTP/")?;
        head.split_whitespace().nth(1)?.parse().ok()
    })
}

/// A terminal's colour codes, such as `ESC[1;34m`. JSON can hold none of its own.
fn without_colours(text: &str) -> String {
    let mut pieces = text.split("\u{1b}[");
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.map(|piece| {
        piece.split_once(|c: char| c.is_ascii_alphabetic()).map_or("", |(_, after)| after)
    });
    [first].into_iter().chain(rest).collect()
}
