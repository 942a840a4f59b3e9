//! The process killed at random points of sign-in, refresh and save.
//!
//! The victim is this test, run again as a process that does one kind of work without pause. Its keyring is a
//! folder, because connecting to a real one would take most of its short life.

use std::{
    collections::BTreeMap,
    hash::{BuildHasher, RandomState},
    path::{Path, PathBuf},
    process::Stdio,
    sync::Arc,
    time::Duration,
};

use secrecy::{ExposeSecret, SecretString};
use selfdesk_core::{
    ErrorCode, Result,
    browser::{Browser, SafeLink},
    client::{Client, Platform},
    config::{PolicyStore, Sources},
    files,
    vault::{KeyStore, Keyring},
};
use selfdesk_demo::Persona;

use crate::harness::{Computer, FakeBrowser, TestBed, code_of, files_under, this_test_alone};

const KILLS: usize = 200;
const WORK: &str = "SELFDESK_TEST_WORK";

struct FolderKeys(PathBuf);

impl KeyStore for FolderKeys {
    fn get(&self, slot: &str) -> Result<Option<SecretString>> {
        Ok(files::read_text(&self.0.join(slot))?.map(SecretString::from))
    }

    fn set(&self, slot: &str, secret: &SecretString) -> Result<()> {
        files::replace(&self.0.join(slot), secret.expose_secret().as_bytes())
    }

    fn delete(&self, slot: &str) -> Result<()> {
        files::remove(&self.0.join(slot))
    }
}

struct OneClickBrowser;

impl Browser for OneClickBrowser {
    fn open(&self, link: &SafeLink) -> Result<()> {
        tokio::spawn(FakeBrowser::submit(link.url().as_str(), "persona=healthy".into()));
        Ok(())
    }
}

fn client_in(home: &Path) -> Client {
    let mut sources = Sources::of_this_system(Default::default()).unwrap();
    sources.policy = PolicyStore::TomlFile(home.join("policy.toml"));
    sources.user_file = home.join("config.toml");
    (sources.environment_domain, sources.environment_client_id) = (None, None);
    let keyring = Keyring::new(Arc::new(FolderKeys(home.join("keys"))), Duration::from_secs(60));
    let platform =
        Platform { keyring, browser: Arc::new(OneClickBrowser), ..Platform::of_this_system() };
    let changed = tokio::sync::watch::Sender::new(0);
    Client::new(sources.settings().unwrap(), platform, Some(&home.join("data")), changed).unwrap()
}

/// Prints a line after each round of work, until it is killed.
async fn work_until_killed(work: &str) {
    let client = client_in(Path::new("."));
    client.restore().await.unwrap();
    let id = client.session.peek(|record| record.id.clone()).unwrap();
    loop {
        println!("working");
        match work {
            "sign-in" => {
                client.sign_out().await.unwrap();
                client.sign_in().await.unwrap();
            }
            "save" => client.session.remember(&id, |_| {}).await.unwrap(),
            _ => {
                let stale = client.session.access_token(&id).await.unwrap();
                client.session.renew(&id, stale).await.unwrap();
            }
        }
    }
}

/// Kills the victim at a random point of a round, having timed the round before.
async fn kill_during(work: &str, home: &Path) {
    let mut victim = this_test_alone();
    let mut victim =
        victim.env(WORK, work).current_dir(home).stdout(Stdio::piped()).spawn().unwrap();
    let mut began = Vec::new();
    while began.len() < 2 {
        assert!(victim.try_wait().unwrap().is_none(), "{work} failed by itself");
        if Computer::next_line(&mut victim).await == "working" {
            began.push(std::time::Instant::now());
        }
    }
    let fraction = (RandomState::new().hash_one(0) % 1000) as f64 / 1000.0;
    tokio::time::sleep((began[1] - began[0]).mul_f64(fraction)).await;
    victim.start_kill().unwrap();
    assert_eq!(victim.wait().await.unwrap().code(), None, "{work} failed by itself");
}

#[tokio::test]
async fn after_a_kill_the_next_start_finds_the_old_state_or_the_new() {
    if let Ok(work) = std::env::var(WORK) {
        return work_until_killed(&work).await;
    }
    // The work, the domain's grace for a spent token, and the one loss that may follow.
    let kinds = [
        ("sign-in", 0, Some(ErrorCode::SignInNeeded)),
        ("refresh", 0, Some(ErrorCode::SessionEnded)),
        ("refresh with grace", 3600, None),
        ("save", 0, None),
    ];
    let kill_often = async |(work, grace, allowed): (&str, u32, Option<ErrorCode>)| {
        let bed = TestBed::new(Persona::Healthy).await;
        bed.domain.switch(|switches| {
            (switches.any_loopback_port, switches.record_requests) = (true, false);
            switches.refresh_grace_seconds = grace;
        });
        let (home, mut outcomes) = (bed.home.path(), BTreeMap::new());
        client_in(home).sign_in().await.unwrap();
        for _ in 0..KILLS / kinds.len() {
            kill_during(work, home).await;
            bed.domain.expire_access_tokens();
            let next = client_in(home);
            let outcome = code_of(next.refresh(&[]).await);
            assert!(outcome.is_none() || outcome == allowed, "{work}: {outcome:?}");
            *outcomes.entry(format!("{outcome:?}")).or_insert(0) += 1;
            if outcome.is_some() {
                next.sign_in().await.unwrap();
            }
        }
        println!("{work}: {outcomes:?}");
        let left = files_under(&home.join("data"));
        assert_eq!(left.len(), 2, "only the session and its lock are left: {left:?}");
    };
    futures_util::future::join_all(kinds.map(kill_often)).await;
}
