//! Makes text from outside harmless in a page, a terminal and a report.

/// One line without control characters or bidirectional overrides.
pub fn line(text: &str) -> String {
    let kept = text.chars().filter(|c| !reorders(*c));
    kept.map(|c| if breaks_or_controls(c) { ' ' } else { c }).collect::<String>().trim().to_owned()
}

/// As [`line`], but line breaks stay.
pub fn lines(text: &str) -> String {
    text.trim().lines().map(line).collect::<Vec<_>>().join("\n")
}

/// Whether [`line`] would leave nothing.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(|c| c.is_whitespace() || breaks_or_controls(c) || reorders(c))
}

/// Pretty JSON with the same meaning, in which characters that a terminal would act on are escaped.
pub fn json(value: &serde_json::Value) -> String {
    let mut safe = String::new();
    for c in format!("{value:#}").chars() {
        if c != '\n' && (breaks_or_controls(c) || reorders(c)) {
            safe.push_str(&format!("\\u{:04x}", u32::from(c)));
        } else {
            safe.push(c);
        }
    }
    safe
}

/// An identifier from the domain that may be quoted to the helpdesk; anything like prose is dropped.
pub fn identifier(text: &str) -> Option<String> {
    let plain = |c: char| c.is_ascii_alphanumeric() || "._-/^:,@+=".contains(c);
    (!text.is_empty() && text.len() <= 128 && text.chars().all(plain)).then(|| text.to_owned())
}

fn breaks_or_controls(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}')
}

fn reorders(c: char) -> bool {
    matches!(c, '\u{061c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}
