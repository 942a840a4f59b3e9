//! What Oracle's Java and Go SDKs make of a config file that its Python SDK reads.

use super::{ConfigFile, DEFAULT_PROFILE};

/// The settings that Go takes together, from the profile if it has them all and otherwise from `DEFAULT`.
const KEY_ID: [&str; 3] = ["tenancy", "user", "fingerprint"];

impl ConfigFile {
    /// The number of the first line for which Java refuses the whole file.
    pub(crate) fn line_that_java_refuses(&self) -> Option<usize> {
        let text = String::from_utf8_lossy(self.bytes()).replace("\r\n", "\n");
        let mut is_in_profile = false;
        let is_refused = |line: &str| {
            let line = line.trim_ascii();
            let is_heading = line.starts_with('[') && line.ends_with(']');
            is_in_profile |= is_heading;
            let is_setting = is_in_profile && line.find('=').is_some_and(|divider| divider > 0);
            !(line.is_empty() || line.starts_with('#') || is_heading || is_setting)
        };
        text.split(['\n', '\r']).position(is_refused).map(|index| index + 1)
    }

    /// The first of these settings that Terraform gets another value for, or the heading if it cannot find that.
    pub(crate) fn what_go_misreads(&self, profile: &str, settings: &[&str]) -> Option<String> {
        let text = String::from_utf8_lossy(self.bytes());
        let Some(own) = go_section(&text, profile) else { return Some(format!("[{profile}]")) };
        let default = go_section(&text, DEFAULT_PROFILE).unwrap_or_default();
        let read = |setting: &str| {
            let needed: &[&str] = match setting {
                "pass_phrase" => &["key_file"],
                _ if KEY_ID.contains(&setting) => &KEY_ID,
                _ => &[setting],
            };
            let has_own = needed.iter().all(|it| go_value(&own, it).is_some());
            go_value(if has_own { &own } else { &default }, setting)
        };
        let misread = settings.iter().find(|it| read(it) != self.value(profile, it).as_deref());
        misread.map(ToString::to_string)
    }
}

/// The lines under the first such heading. Go sees a heading only at the very start of a line.
fn go_section<'a>(text: &'a str, profile: &str) -> Option<Vec<&'a str>> {
    let heading = |line: &'a str| Some(line.strip_prefix('[')?.rsplit_once(']')?.0);
    let mut lines = text.split('\n');
    lines.find(|line| heading(line) == Some(profile))?;
    Some(lines.take_while(|line| heading(line).is_none()).collect())
}

fn go_value<'a>(section: &[&'a str], setting: &str) -> Option<&'a str> {
    section.iter().rev().find_map(|line| {
        let mut parts = line.split('=').map(str::trim);
        let (name, value) = (parts.next()?, parts.next()?);
        name.eq_ignore_ascii_case(setting).then_some(value)
    })
}
