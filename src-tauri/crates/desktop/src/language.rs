//! The user's language before any account is open, and when the start has failed.

use selfdesk_core::{
    config::Sources,
    text::{Text, choose_language},
};

pub fn text_at_start(sources: Option<&Sources>) -> Text {
    let wishes = match sources {
        Some(sources) => {
            sources.settings().unwrap_or_else(|_| sources.fallback_settings()).languages(None)
        }
        None => sys_locale::get_locales().collect(),
    };
    Text::new(choose_language(&wishes))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sample_computer::SampleComputer;

    #[test]
    fn the_setting_comes_first_and_broken_settings_leave_policy_and_the_system() {
        let language = |policy, user| {
            text_at_start(Some(&SampleComputer::with(policy, user).sources)).language()
        };
        assert_eq!(language("", "language = 'de'"), "de");
        assert_eq!(language("language = 'ja'", "not TOML"), "ja");
        assert_eq!(language("", "not TOML"), "fr");
    }
}
