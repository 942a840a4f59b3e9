//! Company networks: a private certificate authority, a real proxy, a captive portal.

use std::{fs, process::Stdio, sync::Arc};

use rustls::pki_types::{CertificateDer, PrivateKeyDer, pem::PemObject};
use selfdesk_demo::Persona;
use tokio::{net::TcpStream, process::Child};

use crate::harness::{Computer, DISCOVERY, Front, Ran, eventually, reply, spare_ports};

const CREDENTIALS: &str = "ada:proxy-secret";

/// The demo domain behind TLS. Its certificate is for `name`, from the authority in `ca.pem`.
struct Office {
    computer: Computer,
    front: Front,
}

impl Office {
    async fn new(name: &str) -> Self {
        let computer = Computer::new(Persona::Healthy).await;
        let new = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2";
        for arguments in [
            format!("{new} -subj /CN=Company -keyout ca.key -out ca.pem"),
            format!("{new} -subj /CN=Unrelated -keyout unrelated.key -out unrelated.pem"),
            format!(
                "{new} -subj /CN=Domain -keyout domain.key -out domain.pem -CA ca.pem -CAkey ca.key \
                 -addext subjectAltName={name} -addext basicConstraints=CA:FALSE"
            ),
            "x509 -in ca.pem -outform DER -out ca.cer".into(),
        ] {
            Ran::of(computer.program("openssl").args(arguments.split_whitespace())).await.expect(0);
        }
        // Making a client installs the provider that the server needs too.
        computer.rig.client();
        let provider = rustls::crypto::CryptoProvider::get_default().unwrap().clone();
        let certificate =
            CertificateDer::from_pem_file(computer.home().join("domain.pem")).unwrap();
        let key = PrivateKeyDer::from_pem_file(computer.home().join("domain.key")).unwrap();
        let tls = rustls::ServerConfig::builder_with_provider(provider);
        let tls = tls.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
        let tls = Arc::new(tls.with_single_cert(vec![certificate], key).unwrap());
        Self { front: Front::of(&computer.rig, Some(tls.into())), computer }
    }

    fn configure(&self, settings: &str) {
        let absolute = format!("ca_file = '{}/", self.computer.home().display());
        self.computer
            .rig
            .configure_at(&self.front.url, &settings.replace("ca_file = '", &absolute));
    }

    /// A tinyproxy that wants [`CREDENTIALS`], and its address.
    async fn proxy(&self) -> (Child, String) {
        let [port, ..] = spare_ports();
        let login = CREDENTIALS.replace(':', " ");
        let config = format!("Listen 127.0.0.1\nPort {port}\nBasicAuth {login}\n");
        fs::write(self.computer.home().join("proxy.conf"), config).unwrap();
        let mut tinyproxy = self.computer.program("tinyproxy");
        tinyproxy.args(["-d", "-c", "proxy.conf"]).stdout(Stdio::null()).stderr(Stdio::null());
        let process = tinyproxy.spawn().expect("tinyproxy is not installed");
        let address = format!("127.0.0.1:{port}");
        eventually("the proxy", async || TcpStream::connect(&address).await.ok()).await;
        (process, address)
    }

    /// The doctor's verdict on the network, such as `proxy pass, tls unknown-authority`.
    async fn verdict(&self, environment: &[(&str, &str)]) -> String {
        let mut doctor = self.computer.command("doctor --json");
        // The system's own store is large, and slow to read in a debug build.
        doctor.env("SSL_CERT_FILE", "unrelated.pem").envs(environment.iter().copied());
        let ran = Ran::of(&mut doctor).await;
        assert!(!format!("{ran:?}").contains("secret"), "{ran:?}");
        let checks = ran.json()["checks"].as_array().unwrap().clone();
        let failed = checks.iter().any(|check| check["outcome"] == "fail");
        assert_eq!(ran.status != Some(0), failed);
        let told = checks.iter().filter_map(|check| {
            let (name, outcome) = (check["name"].as_str()?, check["outcome"].as_str()?);
            let passed_network = outcome == "pass" && ["proxy", "tls", "discovery"].contains(&name);
            (passed_network || outcome == "fail")
                .then(|| format!("{name} {}", check["code"].as_str().unwrap_or(outcome)))
        });
        told.collect::<Vec<_>>().join(", ")
    }
}

const DIRECT: &str = "tls pass, discovery pass";
const PROXIED: &str = "proxy pass, tls pass, discovery pass";

#[tokio::test]
async fn sign_in_and_me_work_through_a_proxy_with_a_private_authority() {
    let office = Office::new("IP:127.0.0.1").await;
    let Office { computer, .. } = &office;
    let (mut tinyproxy, address) = office.proxy().await;
    let proxy = format!("proxy = 'http://{CREDENTIALS}@{address}'");

    office.configure(&proxy);
    computer
        .run("login --no-browser")
        .await
        .expect_remark(1, "authority that this computer doesn’t trust");
    assert_eq!(office.verdict(&[]).await, "proxy pass, tls unknown-authority");
    office.configure(&format!("ca_file = 'ca.pem'\nproxy = '{address}'"));
    computer
        .run("login --no-browser")
        .await
        .expect_remark(1, "proxy wants a user name and password");
    assert_eq!(office.verdict(&[]).await, "proxy proxy-credentials");
    // tinyproxy answers a wrong password with 401 and not 407, which looks like any other refusal.
    office.configure(&format!("ca_file = 'ca.pem'\nproxy = 'ada:wrong-secret@{address}'"));
    computer.run("login --no-browser").await.expect_remark(1, "user name and password");
    assert_eq!(computer.rig.domain.requests(), []);

    office.configure(&format!("ca_file = 'ca.pem'\n{proxy}"));
    computer.log_in(&mut computer.command("login --no-browser")).await.expect(0);
    computer.rig.domain.expire_access_tokens();
    let me = computer.run("me").await.expect(0).json();
    assert_eq!(me["userName"], computer.rig.domain.user_name(Persona::Healthy));
    assert_eq!(office.verdict(&[]).await, PROXIED);

    tinyproxy.kill().await.unwrap();
    assert_eq!(office.verdict(&[]).await, "proxy proxy-unreachable");
}

#[tokio::test]
async fn the_environments_proxy_and_its_exceptions_are_followed() {
    let office = Office::new("IP:127.0.0.1").await;
    let (_tinyproxy, address) = office.proxy().await;
    let (good, bare) = (format!("http://{CREDENTIALS}@{address}"), format!("http://{address}"));
    office.configure("ca_file = 'ca.pem'");
    assert_eq!(office.verdict(&[("HTTPS_PROXY", &good)]).await, PROXIED);
    assert_eq!(office.verdict(&[("https_proxy", &bare)]).await, "proxy proxy-credentials");
    assert_eq!(office.verdict(&[("HTTPS_PROXY", &bare), ("NO_PROXY", "127.0.0.1")]).await, DIRECT);

    office.configure(&format!("ca_file = 'ca.pem'\nproxy = '{}'", good.replace('-', "%2D")));
    assert_eq!(office.verdict(&[("HTTPS_PROXY", &bare)]).await, PROXIED);
    assert_eq!(office.verdict(&[("no_proxy", "127.0.0.0/8")]).await, DIRECT);

    // A proxy would read the tokens of plain HTTP.
    office.computer.rig.domain.clear_faults();
    office.computer.rig.configure(&format!("proxy = '{bare}'"));
    assert_eq!(office.verdict(&[("ALL_PROXY", &bare)]).await, "discovery pass");
}

#[tokio::test]
async fn the_systems_trust_store_and_ca_file_both_count() {
    let office = Office::new("IP:127.0.0.1").await;
    let in_system_store = [("SSL_CERT_FILE", "ca.pem")];
    assert_eq!(office.verdict(&[]).await, "tls unknown-authority");
    assert_eq!(office.verdict(&in_system_store).await, DIRECT);
    office.configure("ca_file = 'unrelated.pem'");
    assert_eq!(office.verdict(&in_system_store).await, DIRECT);

    let home = office.computer.home();
    let pem = fs::read_to_string(home.join("ca.pem")).unwrap().replace('\n', "\r\n");
    let saved = format!("\u{feff}Exported by Windows\r\n{pem}");
    let utf16: Vec<_> = saved.encode_utf16().flat_map(u16::to_le_bytes).collect();
    fs::write(home.join("utf16.pem"), utf16).unwrap();
    for (file, verdict) in [
        ("ca.cer", DIRECT),
        ("utf16.pem", DIRECT),
        ("ca.key", "settings invalid-ca-file"),
        ("absent.pem", "settings invalid-ca-file"),
    ] {
        office.configure(&format!("ca_file = '{file}'"));
        assert_eq!(office.verdict(&[]).await, verdict, "{file}");
    }
}

#[tokio::test]
async fn a_certificate_for_another_site_is_refused() {
    let office = Office::new("DNS:portal.example").await;
    office.configure("ca_file = 'ca.pem'");
    assert_eq!(office.verdict(&[]).await, "tls bad-certificate");
    assert_eq!(office.computer.rig.domain.requests(), []);
}

#[tokio::test]
async fn a_portal_a_plain_port_and_a_closed_port_each_get_their_own_verdict() {
    let mut office = Office::new("IP:127.0.0.1").await;
    office.configure("ca_file = 'ca.pem'");
    office.computer.rig.domain.clear_faults();
    for status in [200, 511] {
        office.computer.rig.spoil(
            DISCOVERY,
            1,
            reply(status, "<!doctype html><h1>Guest Wi-Fi</h1>"),
        );
        assert_eq!(office.verdict(&[]).await, "tls pass, discovery captive-portal");
    }
    let plain_port = office.computer.rig.domain.url().replace("http:", "https:");
    assert_eq!(office.verdict(&[("SELFDESK_DOMAIN", &plain_port)]).await, "tls tls-failed");
    office.front.take_down().await;
    assert_eq!(office.verdict(&[]).await, "discovery unreachable");
}
