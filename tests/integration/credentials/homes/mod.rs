//! Generated homes, in which `check`, `add` and `rotate` are held to Oracle's Python SDK.
//!
//! `SELFDESK_SEEDS` chooses other homes than the quick run's. `SELFDESK_TERRAFORM` adds Terraform as a judge: it names
//! a folder into which conda-forge's `terraform` and `terraform-provider-oci` are installed.
//!
//! ```sh
//! SELFDESK_SEEDS=0..2000 cargo test --workspace --test integration credentials::homes -- --nocapture
//! ```

mod generate;
mod terraform;

use std::{
    collections::BTreeMap,
    fs,
    ops::Range,
    path::{Path, PathBuf},
};

use generate::{Cast, Home, NAMES, PASSPHRASE, fingerprint};
use selfdesk_demo::Persona;
use serde_json::{Value, json};
use terraform::Terraform;

use super::sdk::{Sdk, Surroundings, Verdict, Working};
use crate::{
    account::window::column,
    generated::chosen_seeds,
    harness::{Computer, Ran, files_under},
};

const QUICK_RUN: Range<u64> = 0..40;

struct Trial<'a> {
    computer: &'a Computer,
    cast: &'a Cast,
    sdk: Sdk,
    terraform: Option<Terraform<'a>>,
    counts: BTreeMap<String, usize>,
    breaches: Vec<String>,
    seed: u64,
}

#[tokio::test]
async fn oracles_sdk_agrees_in_every_home() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    computer
        .bed
        .domain
        .switch(|switches| (switches.new_key_refusals, switches.record_requests) = (0, false));
    let mut sdk = Sdk::start(computer.bed.domain.url());
    let ocid = |persona| computer.bed.domain.stored(persona).user["ocid"].as_str().unwrap().into();
    let mut cast =
        Cast { me: ocid(Persona::Healthy), colleague: ocid(Persona::Developer), keys: Vec::new() };
    for _ in 0..3 {
        cast.keys.push(sdk.new_key(PASSPHRASE).await);
    }
    let terraform = Terraform::if_named(&computer).await;
    let (counts, breaches) = Default::default();
    let mut trial =
        Trial { computer: &computer, cast: &cast, sdk, terraform, counts, breaches, seed: 0 };
    for seed in chosen_seeds().unwrap_or(QUICK_RUN) {
        trial.seed = seed;
        trial.run().await;
    }
    println!("{:#?}", trial.counts);
    assert!(trial.breaches.is_empty(), "{}", trial.breaches.join("\n\n"));
    if chosen_seeds().is_none() {
        // Refusing everything would break no rule.
        for seen in [
            "check: works",
            "check: fails",
            "add: done",
            "rotate: done",
            "rotate: kept a passphrase",
        ] {
            assert!(trial.counts.contains_key(seen), "never seen: {seen}");
        }
    }
}

impl Trial<'_> {
    async fn run(&mut self) {
        for (persona, count) in [(Persona::Healthy, 2), (Persona::Developer, 1)] {
            let listed = |key| json!({ "id": fingerprint(key).replace(':', ""), "fingerprint": fingerprint(key), "key": key["public"] });
            let keys = self.cast.keys[..count].iter().map(listed).collect();
            self.computer.bed.domain.edit(persona, |stored| *stored.list_mut("MyApiKeys") = keys);
        }
        let parent = tempfile::tempdir().unwrap();
        let Home { mut dice, surroundings: place, .. } =
            Home::make(self.seed, parent.path(), self.cast);
        let before = self.sdk.judge(&place).await;
        self.check(&place, &before).await;

        let mine: Vec<_> =
            before.working.keys().filter(|it| before.working[*it].user == self.cast.me).collect();
        let (verb, name) = match dice.below(10) {
            0..=4 if !mine.is_empty() => ("rotate", dice.pick(&mine).as_str()),
            0..=1 | 5 => ("rotate", dice.pick(&NAMES)),
            _ => ("add", dice.pick(&["DEFAULT", "DEFAULT", "work", "new"])),
        };
        let (files, real_config) = (contents(parent.path()), fs::canonicalize(&before.file).ok());
        let mut words = vec![verb, "api-key", "--profile", name];
        words.extend((verb == "rotate").then_some("--yes"));
        let ran = self.selfdesk(&words, &place).await;
        let after = self.sdk.judge(&place).await;
        let story = format!(
            "{words:?} in {place:?}\n{ran:?}\n{}",
            String::from_utf8_lossy(&fs::read(&after.file).unwrap_or_default())
        );

        self.hold(after.file == before.file, "the SDK finds another file now", &story);
        for (other, was) in &before.working {
            let still = after
                .working
                .get(other)
                .is_some_and(|now| now.user == was.user && now.is_locked >= was.is_locked);
            self.hold(still, &format!("{other} is broken or less protected"), &story);
        }
        let now = contents(parent.path());
        for (path, bytes) in &files {
            let may_change = !ran.stdout.is_empty() && fs::canonicalize(path).ok() == real_config;
            self.hold(
                may_change || now.get(path) == Some(bytes),
                &format!("{path:?} was changed"),
                &story,
            );
        }
        self.hold(
            now.keys().all(|path| path.iter().all(|part| part != "~")),
            "a folder is named ~",
            &story,
        );
        let listed = json!(self.computer.bed.domain.stored(Persona::Healthy).list("MyApiKeys"));
        for key in self.cast.keys[..2].iter().map(fingerprint) {
            let is_announced =
                ran.stderr.contains(&format!("To be deleted from your account: {key}"));
            self.hold(
                listed.to_string().contains(&key) != is_announced,
                "a deletion and its announcement differ",
                &story,
            );
        }
        if ran.status != Some(0) {
            let cause = ran
                .stderr
                .lines()
                .find(|line| line.ends_with('.') && !line.starts_with([' ', '/']));
            let cause = if ran.stdout.is_empty() {
                cause.unwrap_or_default()
            } else {
                "the old key was kept"
            };
            return self.count(format!("{verb}: {cause}"));
        }

        self.count(format!("{verb}: done"));
        let new = after.working.get(name).filter(|new| self.is_right(new));
        self.hold(new.is_some(), "the SDK fails with the profile", &story);
        if let Some((old, new)) = before.working.get(name).zip(new) {
            let stored = self.computer.bed.domain.stored(Persona::Healthy);
            let is_gone =
                stored.list("MyApiKeys").iter().all(|key| key["fingerprint"] != old.fingerprint);
            self.hold(
                is_gone && ran.stderr.contains(&old.fingerprint),
                "the old key is left, or was not named",
                &story,
            );
            if new.is_locked {
                self.count("rotate: kept a passphrase".into());
            }
        }
        let is_warned = ran.stderr.contains("Terraform");
        self.hold(!is_warned || real_config.is_some(), "Terraform misreads a new file", &story);
        if let Some(terraform) = &self.terraform
            && let Some(works) = terraform.works(&after.file, name, &place).await
        {
            self.count(format!("Terraform after {verb}: works {works}, warned {is_warned}"));
            self.hold(works || is_warned, "Terraform fails unannounced", &story);
        }
        self.check(&place, &after).await;
    }

    async fn check(&mut self, place: &Surroundings, verdict: &Verdict) {
        let ran = self.selfdesk(&["check", "--json"], place).await;
        let (found, config) = (ran.json(), fs::read(&verdict.file).unwrap_or_default());
        let story =
            format!("{place:?}\n{found}\n{verdict:?}\n{}", String::from_utf8_lossy(&config));
        let real = |path: &Path| fs::canonicalize(path).ok();
        let is_same_file =
            real(found["configFile"].as_str().unwrap().as_ref()) == real(&verdict.file);
        self.hold(is_same_file, "check reads another file", &story);

        let profiles = found["profiles"].as_array().unwrap();
        let passed = profiles.iter().filter(|it| it["works"] == true);
        let mut passed: Vec<_> = passed.map(|it| it["name"].as_str().unwrap()).collect();
        passed.sort_unstable();
        let right = verdict.working.iter().filter(|(_, it)| self.is_right(it));
        let right: Vec<_> = right.map(|(name, _)| name.as_str()).collect();
        self.hold(passed == right, "check and the SDK differ", &story);
        let is_clean = passed.len() == profiles.len() && found["faults"] == json!([]);
        self.hold((ran.status == Some(0)) == is_clean, "the status belies the profiles", &story);
        for profile in profiles {
            self.count(format!(
                "check: {}",
                if profile["works"] == true { "works" } else { "fails" }
            ));
            let is_unknown = verdict
                .working
                .get(profile["name"].as_str().unwrap())
                .is_some_and(|it| self.is_right(it) && it.realm.is_none());
            let is_noted = column(&profile["notes"], "code")
                .as_array()
                .unwrap()
                .contains(&Value::from("unknown-region"));
            self.hold(is_noted || !is_unknown, "an unknown region goes unmentioned", &story);
        }
    }

    /// A request to the domain does not test the region, so the SDK's list does. One sample stands for a newer region.
    fn is_right(&self, profile: &Working) -> bool {
        profile.user == self.cast.me
            && (profile.realm.as_deref() == Some("oc1") || profile.region == "eu-newtown-1")
    }

    async fn selfdesk(&self, words: &[&str], place: &Surroundings) -> Ran {
        let (mut command, own_home) = (self.computer.command("credentials"), self.computer.home());
        command
            .env("XDG_CONFIG_HOME", own_home.join(".config"))
            .env("XDG_DATA_HOME", own_home.join(".local/share"));
        command.envs(&place.variables).current_dir(&place.folder).args(words);
        Ran::of(command.args(place.file.iter().flat_map(|file| ["--oci-config", file]))).await
    }

    fn hold(&mut self, rule: bool, breach: &str, story: &str) {
        if !rule {
            self.breaches.push(format!("seed {}: {breach}\n{story}", self.seed));
        }
    }

    fn count(&mut self, what: String) {
        *self.counts.entry(what).or_default() += 1;
    }
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    files_under(folder).into_iter().map(|path| (path.clone(), fs::read(path).unwrap())).collect()
}
