//! A demo domain, and a pretend computer to run Selfdesk on.

mod fakes;

use std::{
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

pub use fakes::{FakeBrowser, FakeClock, FakeDesktop, FakeKeyStore};
use selfdesk_core::{
    Result,
    app::App,
    client::{Client, Platform},
    config::{Options, PolicyStore, Sources},
    net::Patience,
    vault::Keyring,
};
use selfdesk_demo::{DemoDomain, Persona};
use serde_json::Value;
use tempfile::TempDir;

pub struct Rig {
    pub domain: Arc<DemoDomain>,
    pub home: TempDir,
    pub clock: Arc<FakeClock>,
    pub keys: Arc<FakeKeyStore>,
    pub browser: Arc<FakeBrowser>,
    pub desktop: Arc<FakeDesktop>,
    /// Shorten a wait here before making a client, in a test that lets it run out.
    pub patience: Patience,
}

impl Rig {
    /// Set up for a new demo domain, whose sign-in page the browser fills in as `persona`.
    pub async fn new(persona: Persona) -> Self {
        let domain = Arc::new(DemoDomain::start(0).await.unwrap());
        domain.switch(|switches| switches.record_requests = true);
        let rig = Self {
            browser: Arc::new(FakeBrowser::new(domain.clone(), persona)),
            domain,
            home: TempDir::new().unwrap(),
            clock: Arc::default(),
            keys: Arc::default(),
            desktop: Arc::default(),
            patience: Patience { back_off: Duration::from_millis(1), ..Patience::default() },
        };
        rig.configure("");
        rig
    }

    /// Rewrites the user's file: the domain, callback ports that no other test uses, then `more`.
    pub fn configure(&self, more: &str) {
        let (url, client_id, ports) = (self.domain.url(), self.domain.client_id(), spare_ports());
        let config = format!(
            "domain = '{url}'\nclient_id = '{client_id}'\nredirect_ports = {ports:?}\n{more}"
        );
        std::fs::write(self.sources().user_file, config).unwrap();
    }

    pub fn set_policy(&self, policy: &str) {
        std::fs::write(self.home.path().join("policy.toml"), policy).unwrap();
    }

    pub fn sources(&self) -> Sources {
        Sources {
            policy: PolicyStore::TomlFile(self.home.path().join("policy.toml")),
            options: Options::default(),
            environment_domain: None,
            environment_client_id: None,
            user_file: self.home.path().join("config.toml"),
            data_dir: self.home.path().join("data"),
            system_languages: vec!["en-GB".into()],
        }
    }

    pub fn platform(&self) -> Platform {
        let keyring = Keyring::new(self.keys.clone(), self.patience.keyring);
        Platform {
            clock: self.clock.clone(),
            browser: self.browser.clone(),
            keyring,
            patience: self.patience,
        }
    }

    /// A client as a new process would make it.
    pub fn client(&self) -> Client {
        let sources = self.sources();
        let changed = tokio::sync::watch::Sender::new(0);
        Client::new(sources.settings().unwrap(), self.platform(), Some(&sources.data_dir), changed)
            .unwrap()
    }

    /// A signed-in client, with the domain's record of requests emptied.
    pub async fn signed_in(&self) -> Client {
        let client = self.client();
        client.sign_in().await.unwrap();
        client.load(&[]).await.unwrap();
        self.domain.clear_requests();
        client
    }

    /// The window's controller, started as at a launch.
    pub async fn app(&self) -> Arc<App> {
        let app = App::new(self.sources(), self.platform(), self.desktop.clone());
        app.start(None).await;
        app
    }
}

/// Sends a command as the page would, and gives what the page would get.
pub async fn call(app: &App, request: Value) -> Result<Value> {
    app.handle(serde_json::from_value(request).unwrap())
        .await
        .map(|json| serde_json::from_str(&json).unwrap())
}

/// Ports below the range that the system hands out, so that nothing else takes them meanwhile.
pub fn spare_ports() -> [u16; 3] {
    use std::sync::atomic::{AtomicU32, Ordering};
    static TAKEN: AtomicU32 = AtomicU32::new(0);
    [(); 3].map(|()| {
        10_000
            + ((std::process::id() % 997 * 7 + TAKEN.fetch_add(1, Ordering::Relaxed)) % 7_000)
                as u16
    })
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// `selfdesk-cli` with a home of its own, and no way to the user's keyring or proxy.
pub fn cli(home: &Path) -> tokio::process::Command {
    let program: PathBuf =
        std::env::current_exe().unwrap().ancestors().nth(2).unwrap().join("selfdesk-cli");
    assert!(program.exists(), "{} is not built: run `cargo xtask test`", program.display());
    let mut command = tokio::process::Command::new(program);
    command
        .env_clear()
        .env("PATH", std::env::var_os("PATH").unwrap())
        .env("HOME", home)
        .env("TZ", "UTC");
    command
        .env("DBUS_SESSION_BUS_ADDRESS", format!("unix:path={}/no-bus", home.display()))
        .kill_on_drop(true);
    command
}
