//! The demo domain behind TLS under a reserved name, and a computer that has to find its way there.

use std::{fs, sync::Arc};

use rustls::pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject};
use selfdesk_demo::Persona;
use serde_json::Value;
use tokio::process::Command;
use tokio_rustls::TlsAcceptor;

use crate::harness::{Computer, Front, Ran};

pub const DOMAIN_HOST: &str = "id.selfdesk.test";
pub const PROXY_HOST: &str = "proxy.selfdesk.test";
pub const HOSTS: &str = "127.0.0.1 id.selfdesk.test\n127.0.0.1 proxy.selfdesk.test\n";
pub const NEW_CERTIFICATE: &str =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2";

pub const DIRECT: &str = "tls pass, discovery pass";
pub const PROXIED: &str = "proxy pass, tls pass, discovery pass";

pub type Variables<'a> = &'a [(&'a str, &'a str)];

pub struct Office {
    pub computer: Computer,
    pub front: Front,
    pub url: String,
}

/// What the doctor found.
#[derive(Debug)]
pub struct Findings {
    /// Such as `proxy pass, tls unknown-authority`.
    pub verdict: String,
    /// The note on the proxy check.
    pub route: String,
    /// The words for the first failure.
    pub remedy: String,
}

impl Office {
    /// The domain's certificate comes from the authority in `ca.pem`, which the settings name.
    pub async fn new() -> Self {
        let names = format!("DNS:{DOMAIN_HOST},DNS:{PROXY_HOST}");
        Self::with_certificate(&Self::issued_for(&names)).await
    }

    pub fn issued_for(names: &str) -> String {
        format!(
            "-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName={names}"
        )
    }

    /// `options` go to the `openssl req` that makes `domain.pem`.
    pub async fn with_certificate(options: &str) -> Self {
        let computer = Computer::new(Persona::Healthy).await;
        fs::write(computer.home().join("hosts"), HOSTS).unwrap();
        for arguments in [
            "-subj /O=Example/CN=Company -keyout ca.key -out ca.pem",
            "-subj /CN=Unrelated -keyout unrelated.key -out unrelated.pem",
            &format!("-subj /CN=Domain -keyout domain.key -out domain.pem {options}"),
        ] {
            openssl(&computer, &format!("{NEW_CERTIFICATE} {arguments}")).await;
        }
        let front = Front::of(&computer.bed, Some(tls_server(&computer)));
        let url = front.url.replace("127.0.0.1", DOMAIN_HOST);
        computer.bed.domain.clear_faults();
        computer.bed.publish_endpoints_at(&url);
        let office = Self { computer, front, url };
        office.configure("");
        office
    }

    /// These settings, and trust in the company's authority.
    pub fn configure(&self, settings: &str) {
        self.configure_ca_file("ca.pem", settings);
    }

    pub fn configure_ca_file(&self, name: &str, settings: &str) {
        let file = self.computer.home().join(name);
        self.configure_only(&format!("ca_file = '{}'\n{settings}", file.display()));
    }

    pub fn configure_only(&self, settings: &str) {
        self.computer.bed.configure_at(&self.url, settings);
    }

    /// Writes a file in the home folder, and gives its path.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        let path = self.computer.home().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path.display().to_string()
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.computer.home().join(name)).unwrap()
    }

    /// Any program, with the office's names.
    pub fn program(&self, name: &str) -> Command {
        self.with_names(self.computer.program(name))
    }

    pub fn command(&self, arguments: &str, variables: Variables) -> Command {
        let mut command = self.with_names(self.computer.command(arguments));
        // The system's own store is large, and slow to read in a debug build.
        command.env("SSL_CERT_FILE", "unrelated.pem").envs(variables.iter().copied());
        command
    }

    fn with_names(&self, mut command: Command) -> Command {
        command.env("LD_PRELOAD", "libnss_wrapper.so");
        command.env("NSS_WRAPPER_HOSTS", self.computer.home().join("hosts"));
        command
    }

    /// Signs in, refreshes the token and reads the account.
    pub async fn use_the_account(&self, variables: Variables<'_>) {
        let Self { computer, .. } = self;
        computer.log_in(&mut self.command("login --no-browser", variables)).await.expect(0);
        computer.bed.domain.expire_access_tokens();
        let me = Ran::of(&mut self.command("me", variables)).await.expect(0).json();
        assert_eq!(me["userName"], computer.bed.domain.user_name(Persona::Healthy));
        Ran::of(&mut self.command("logout", variables)).await.expect(0);
    }

    pub async fn verdict(&self, variables: Variables<'_>) -> String {
        self.doctor(variables).await.verdict
    }

    /// Every password in these tests has "secret" in it, and none may be shown or logged.
    pub async fn doctor(&self, variables: Variables<'_>) -> Findings {
        let mut doctor = self.command("doctor --json", variables);
        let ran = Ran::of(doctor.env("SELFDESK_LOG", "trace")).await;
        assert!(!format!("{ran:?}").contains("secret"), "{ran:?}");
        assert!(!ran.stderr.contains("LD_PRELOAD"), "libnss-wrapper is not installed");
        let checks = ran.json()["checks"].as_array().unwrap().clone();
        let failure = checks.iter().find(|check| check["outcome"] == "fail");
        assert_eq!(ran.status != Some(0), failure.is_some());
        let told = checks.iter().filter_map(|check| {
            let (name, outcome) = (check["name"].as_str()?, check["outcome"].as_str()?);
            let passed_network = outcome == "pass" && ["proxy", "tls", "discovery"].contains(&name);
            (passed_network || outcome == "fail")
                .then(|| format!("{name} {}", check["code"].as_str().unwrap_or(outcome)))
        });
        let text = |check: Option<&Value>, key| {
            check.and_then(|check| check[key].as_str()).unwrap_or_default().to_owned()
        };
        Findings {
            verdict: told.collect::<Vec<_>>().join(", "),
            route: text(checks.iter().find(|check| check["name"] == "proxy"), "note"),
            remedy: text(failure, "remedy"),
        }
    }
}

impl Findings {
    #[track_caller]
    pub fn expect_route(&self, verdict: &str, route: &str) {
        assert_eq!((self.verdict.as_str(), self.route.as_str()), (verdict, route), "{self:?}");
    }

    #[track_caller]
    pub fn expect_remedy(&self, verdict: &str, words: &str) {
        assert_eq!(self.verdict, verdict, "{self:?}");
        assert!(self.remedy.contains(words), "no {words:?} in {self:?}");
    }
}

pub async fn openssl(computer: &Computer, arguments: &str) {
    Ran::of(computer.program("openssl").args(arguments.split_whitespace())).await.expect(0);
}

pub fn tls_server(computer: &Computer) -> TlsAcceptor {
    // Making a client installs the provider that the server needs too.
    if rustls::crypto::CryptoProvider::get_default().is_none() {
        computer.bed.client();
    }
    let provider = rustls::crypto::CryptoProvider::get_default().unwrap().clone();
    let certificate = CertificateDer::from_pem_file(computer.home().join("domain.pem")).unwrap();
    let key = PrivateKeyDer::from_pem_file(computer.home().join("domain.key")).unwrap();
    let tls = rustls::ServerConfig::builder_with_provider(provider);
    let tls = tls.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
    Arc::new(tls.with_single_cert(vec![certificate], key).unwrap()).into()
}
