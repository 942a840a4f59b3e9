//! A home folder with OCI configs as people really have them.

use std::{
    collections::BTreeMap,
    fs,
    os::unix::fs::symlink,
    path::{Path, PathBuf},
};

use selfdesk_core::oci::{fingerprint_of_public_pem, replace_private};

use crate::{credentials::sdk::Surroundings, generated::dice::Dice};

pub const PASSPHRASE: &str = "open sesame";
pub const TENANCY: &str = "ocid1.tenancy.oc1..sample";
pub const NAMES: [&str; 4] = ["DEFAULT", "work", "WORK", "second one"];

/// One key, by the names of its forms.
pub type Key = BTreeMap<String, String>;

pub struct Cast {
    pub me: String,
    /// Their account has the first key too.
    pub colleague: String,
    /// The user's account has all but the last.
    pub keys: Vec<Key>,
}

pub struct Home<'a> {
    pub dice: Dice,
    cast: &'a Cast,
    root: PathBuf,
    pub surroundings: Surroundings,
    key_files: usize,
}

pub fn fingerprint(key: &Key) -> String {
    fingerprint_of_public_pem(&key["public"]).unwrap()
}

impl<'a> Home<'a> {
    pub fn make(seed: u64, parent: &Path, cast: &'a Cast) -> Self {
        let mut dice = Dice::new(seed, "home");
        let root =
            parent.join(dice.pick(&["kenji", "kenji", "Kenji Almeida", "josé", "cn=kenji", "50%"]));
        let folder = root.join(dice.pick(&["", "project"]));
        fs::create_dir_all(&folder).unwrap();
        let variables = [("HOME", root.display().to_string())].into();
        let surroundings = Surroundings { variables, folder, file: None };
        let mut home = Self { dice, cast, root, surroundings, key_files: 0 };
        for usual in [(70, ".oci/config"), (20, ".oraclebmc/config")] {
            home.maybe_config(usual.0, usual.1);
        }
        for (percent, variable) in [(20, "OCI_CONFIG_FILE"), (10, "OCI_CLI_CONFIG_FILE"), (20, "")]
        {
            if home.dice.chance(percent) {
                let place = format!(
                    "{}/{percent}{}.cfg",
                    home.dice.pick(&["my cloud", "a=b", "x"]),
                    variable.len()
                );
                home.maybe_config(80, &place);
                let written = home.spelling_of(&place);
                match variable {
                    "" => home.surroundings.file = Some(written),
                    _ => drop(home.surroundings.variables.insert(variable, written)),
                }
            }
        }
        if home.dice.chance(10) {
            home.surroundings.variables.insert("OCI_REGION", "eu-zurich-1".into());
        }
        home
    }

    fn spelling_of(&mut self, place: &str) -> String {
        let up = if self.surroundings.folder.ends_with("project") { "../" } else { "" };
        let full = self.root.join(place).display().to_string();
        self.dice.pick(&[
            full.clone(),
            full,
            format!("~/{place}"),
            format!("~/{place}"),
            format!("{up}{place}"),
        ])
    }

    fn maybe_config(&mut self, percent: usize, place: &str) {
        if !self.dice.chance(percent) {
            return;
        }
        let (path, bytes) = (self.root.join(place), self.config());
        if self.dice.chance(15) {
            let target = self.root.join("dotfiles").join(place);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            symlink(target, &path).unwrap();
        }
        replace_private(&path, &bytes).unwrap();
    }

    fn config(&mut self) -> Vec<u8> {
        let mut lines = Vec::new();
        for name in NAMES {
            if self.dice.chance(if name == "DEFAULT" { 75 } else { 40 }) {
                lines.push(self.rarely(
                    format!("[{name}]"),
                    &[" [_]", "[_] # mine", "[ _ ]"],
                    name,
                ));
                let settings = self.settings(name);
                lines.extend(
                    settings.into_iter().flat_map(|it| self.lines_of(it)).collect::<Vec<_>>(),
                );
            }
        }
        if self.dice.chance(6) {
            let stray = self.dice.pick(&[
                "[work]",
                "[DEFAULT]",
                "oops",
                "  more",
                "region=us-ashburn-1",
                "\u{a0}",
            ]);
            lines.insert(self.dice.below(lines.len() + 1), stray.into());
        }
        let line_end =
            if self.dice.chance(2) { "\r" } else { self.dice.pick(&["\n", "\n", "\r\n"]) };
        let text = lines.join(line_end) + self.dice.pick(&[line_end, ""]);
        match self.dice.below(60) {
            0 => format!("\u{feff}{text}").into(),
            1 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            2 => [b"# Jos\xe9\n", text.as_bytes()].concat(),
            _ => text.into(),
        }
    }

    fn settings(&mut self, name: &str) -> Vec<(&'static str, String)> {
        let key = self.dice.pick(&[0, 0, 0, 0, 1, 1, 2]);
        let mut all = vec![
            ("user", self.cast.me.clone()),
            ("tenancy", TENANCY.into()),
            ("region", self.dice.pick(&["uk-london-1", "us-ashburn-1", "FRA"]).into()),
        ];
        all.extend(self.key_settings(key));
        let own = |pairs: &[(&'static str, &str)]| {
            pairs.iter().map(|(it, value)| (*it, value.to_string())).collect()
        };
        match self.dice.below(24) {
            0 => {
                return own(&[
                    ("user", "<user_ocid>"),
                    ("key_file", "<path to your private keyfile> # TODO"),
                ]);
            }
            1 => return own(&[("region", "eu-paris-1"), ("tenancy", TENANCY)]),
            2 => return own(&[("authentication_type", "instance_principal")]),
            3 => {
                let session = [("security_token_file", "~/.oci/sessions/token".into())];
                return [&all[1..3], &self.key_settings(2), &session].concat();
            }
            4 | 5 => all[0].1 = self.cast.colleague.clone(),
            6 => all[1].1 = "ocid1.tenancy.oc1..another".into(),
            7 => all[2].1 = self.dice.pick(&["Ashburn", "eu-newtown-1", "us-langley-1", ""]).into(),
            8 => {
                all[3].1 =
                    self.dice.pick(&[all[3].1.to_uppercase(), fingerprint(&self.cast.keys[1])])
            }
            9 => {
                let extras = [
                    ("key_content", "x"),
                    ("log_requests", "maybe"),
                    ("log_requests", "Off"),
                    ("pass_phrase", "sésame"),
                    ("pass_phrase", ""),
                    ("authentication_type", "api_key"),
                ];
                let (setting, value) = self.dice.pick(&extras);
                all.retain(|(other, _)| *other != setting);
                all.push((setting, value.into()));
            }
            _ => {}
        }
        let omitted = if name != "DEFAULT" && self.dice.chance(40) { 55 } else { 2 };
        all.retain(|_| !self.dice.chance(omitted));
        all
    }

    fn key_settings(&mut self, index: usize) -> Vec<(&'static str, String)> {
        let key = &self.cast.keys[index];
        let form = match self.dice.below(25) {
            0 => self.dice.pick(&["ssh", "public"]),
            1..=6 => self.dice.pick(&["locked", "older-locked"]),
            _ => self.dice.pick(&["plain", "plain", "older"]),
        };
        let text = match self.dice.below(12) {
            0 => key[form].replace('\n', "\r\n"),
            1 => format!("my key\n{}", key[form]),
            2..=5 => key[form].clone() + "OCI_API_KEY",
            _ => key[form].clone(),
        };
        self.key_files += 1;
        let place = format!(
            "{}/key{}.pem",
            self.dice.pick(&[".oci", ".oci", "my keys #1"]),
            self.key_files
        );
        if self.dice.chance(97) {
            replace_private(&self.root.join(&place), text.as_bytes()).unwrap();
        }
        let path = self.spelling_of(&place);
        let path = if self.dice.chance(2) { path.replace('/', "\\") } else { path };
        let mut settings = vec![("fingerprint", fingerprint(key)), ("key_file", path)];
        if self.dice.chance(if form.ends_with("locked") { 85 } else { 5 }) {
            settings.push((
                "pass_phrase",
                if self.dice.chance(92) { PASSPHRASE } else { "wrong" }.into(),
            ));
        }
        settings
    }

    fn lines_of(&mut self, (setting, value): (&str, String)) -> Vec<String> {
        let setting = if self.dice.chance(3) { setting.to_uppercase() } else { setting.into() };
        let divider = if self.dice.chance(94) {
            self.dice.pick(&["=", " = "])
        } else {
            self.dice.pick(&[": ", "\u{a0}=\u{a0}", "\t=\t"])
        };
        let value =
            self.rarely(value.clone(), &["\"_\"", "'_'", "_ # mine", "_ ", "_\u{a0}"], &value);
        let comment = self
            .dice
            .chance(8)
            .then(|| self.dice.pick(&["# a=b", "; mine", "", "  # José", "#user=old"]).into());
        comment.into_iter().chain([format!("{setting}{divider}{value}")]).collect()
    }

    /// Mostly `usual`, and now and then one of the `shapes` with `inner` in place of its `_`.
    fn rarely(&mut self, usual: String, shapes: &[&str], inner: &str) -> String {
        if self.dice.chance(3) { self.dice.pick(shapes).replace('_', inner) } else { usual }
    }
}
