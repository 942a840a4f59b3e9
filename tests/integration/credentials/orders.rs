//! Generated orders of `add`, `rotate`, `remove`, kills and deletions in the console, judged by Oracle's Python SDK.
//!
//! ```sh
//! SELFDESK_SEEDS=0..300 cargo test --workspace --test integration credentials::orders -- --nocapture
//! ```

use std::{collections::BTreeSet, fs, ops::Range};

use selfdesk_core::oci::{ConfigFile, replace_private};
use selfdesk_demo::Persona;
use serde_json::{Value, json};

use super::{
    kills::{Moment, config_path, try_kill_at},
    sdk::{Sdk, Surroundings, Verdict},
};
use crate::{
    generated::{chosen_seeds, dice::Dice},
    harness::{Computer, files_under},
};

const QUICK_RUN: Range<u64> = 0..4;
const STEPS: usize = 10;
const MOMENTS: [Moment; 9] = [
    Moment::Begins("Making"),
    Moment::Begins("Adding"),
    Moment::Sent("POST"),
    Moment::Handled("POST"),
    Moment::Begins("Waiting"),
    Moment::Begins("Writing"),
    Moment::Begins("Deleting the"),
    Moment::Sent("DELETE"),
    Moment::Handled("DELETE"),
];

struct Order {
    computer: Computer,
    sdk: Sdk,
    /// The keys that the domain has had, and has no more.
    deleted: BTreeSet<String>,
    /// The keys that a profile has had.
    had: BTreeSet<String>,
    story: Vec<String>,
    rotations: usize,
}

#[tokio::test]
async fn the_rotation_rule_holds_in_every_order() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    computer.bed.domain.switch(|switches| switches.new_key_refusals = 0);
    let sdk = Sdk::start(computer.bed.domain.url());
    let mut order = Order {
        computer,
        sdk,
        deleted: BTreeSet::new(),
        had: BTreeSet::new(),
        story: Vec::new(),
        rotations: 0,
    };
    for seed in chosen_seeds().unwrap_or(QUICK_RUN) {
        order.story = vec![format!("seed {seed}")];
        let mut dice = Dice::new(seed, "order");
        for _ in 0..STEPS {
            order.step(&mut dice).await;
        }
        order.tidy_up().await;
    }
    println!("{} rotations succeeded", order.rotations);
    assert!(order.rotations > 0);
}

impl Order {
    async fn step(&mut self, dice: &mut Dice) {
        let (before, keys) = (self.judge().await, self.keys());
        let name = dice.pick(&["DEFAULT", "DEFAULT", "B"]);
        let (mut removed, config) = (None, self.config());
        match dice.below(10) {
            0 | 1 if !keys.is_empty() => {
                let key = dice.pick(&Vec::from_iter(keys.clone()));
                self.delete(&key, dice.chance(50)).await;
                removed = Some(key);
            }
            2 if config.has_profile("DEFAULT") && !config.has_profile("B") => {
                self.story.push("copy DEFAULT to B".into());
                let text = String::from_utf8_lossy(config.bytes());
                let both = format!("{text}{}", text.replace("[DEFAULT]", "[B]"));
                replace_private(&config_path(&self.computer), both.as_bytes()).unwrap();
            }
            _ => {
                let rotates = dice.chance(if config.has_profile(name) { 80 } else { 15 });
                let moment = dice.chance(55).then(|| dice.pick(&MOMENTS));
                self.work_on_key(name, rotates, moment).await;
            }
        }
        let (after, keys_now) = (self.judge().await, self.keys());
        assert!(keys_now.is_disjoint(&self.deleted), "a deleted key came back: {:#?}", self.story);
        self.deleted.extend(keys.difference(&keys_now).cloned());
        for (name, was) in before.working {
            let is_right = after.working.contains_key(&name) || Some(was.fingerprint) == removed;
            assert!(is_right, "{name} stopped working: {:#?}", self.story);
        }
    }

    async fn work_on_key(&mut self, name: &str, rotates: bool, kill: Option<Moment>) {
        let verb = if rotates { "rotate api-key --yes" } else { "add api-key" };
        let command = format!("credentials {verb} --profile {name}");
        let old = self.config().value(name, "fingerprint");
        self.had.extend(old.clone());
        let status = match kill {
            Some(moment) => try_kill_at(moment, &self.computer, &command).await,
            None => self.computer.run(&command).await.status,
        };
        self.story.push(format!("{command}, killed at {kill:?}: {status:?}"));
        if status == Some(0) {
            let new = self.judge().await.working.remove(name).map(|it| it.fingerprint);
            assert!(new.is_some(), "the profile does not work: {:#?}", self.story);
            let is_replaced = new != old && old.is_some_and(|old| !self.keys().contains(&old));
            assert!(is_replaced || !rotates, "the old key is left: {:#?}", self.story);
            let check = self.computer.run("credentials check --json").await.json();
            let mut on_new_key = check["profiles"]
                .as_array()
                .unwrap()
                .iter()
                .filter(|it| it["fingerprint"] == json!(new));
            let replaced_earlier =
                |it: &Value| self.had.iter().any(|key| it["notes"].to_string().contains(key));
            assert!(
                !rotates || !on_new_key.any(replaced_earlier),
                "an earlier key is left: {:#?}",
                self.story
            );
            self.rotations += usize::from(rotates);
        }
    }

    async fn delete(&mut self, key: &str, in_console: bool) {
        self.story.push(format!("delete {key}, in the console: {in_console}"));
        if in_console {
            let keep = |it: &Value| it["fingerprint"] != key;
            self.computer
                .bed
                .domain
                .edit(Persona::Healthy, |it| it.list_mut("MyApiKeys").retain(keep));
        } else {
            self.computer.run(&format!("credentials remove {key} --yes")).await.expect(0);
        }
    }

    /// Whatever the order left, finishing each profile's work leaves only the keys and files that are in use.
    async fn tidy_up(&mut self) {
        for _ in 0..2 {
            for name in ["DEFAULT", "B"] {
                self.work_on_key(name, self.config().has_profile(name), None).await;
            }
        }
        let working = self.judge().await.working;
        let in_use: BTreeSet<_> = working.values().map(|it| it.fingerprint.clone()).collect();
        let folder = self.computer.home().join(".oci");
        let found = (working.len(), self.keys(), files_under(&folder).len());
        assert_eq!(found, (2, in_use.clone(), in_use.len() + 1), "{:#?}", self.story);
        fs::remove_dir_all(folder).unwrap();
        self.computer.bed.domain.edit(Persona::Healthy, |it| it.list_mut("MyApiKeys").clear());
    }

    async fn judge(&mut self) -> Verdict {
        let variables = [("HOME", self.computer.home().display().to_string())].into();
        self.sdk
            .judge(&Surroundings { variables, folder: self.computer.home().into(), file: None })
            .await
    }

    fn config(&self) -> ConfigFile {
        ConfigFile::read(&config_path(&self.computer)).unwrap()
    }

    fn keys(&self) -> BTreeSet<String> {
        let stored = self.computer.bed.domain.stored(Persona::Healthy);
        stored
            .list("MyApiKeys")
            .iter()
            .map(|key| key["fingerprint"].as_str().unwrap().into())
            .collect()
    }
}
