//! Servers that others wrote: squid, tinyproxy, microsocks and MIT's KDC.

use std::{
    fs::{self, Permissions},
    os::unix::fs::PermissionsExt,
    process::Stdio,
};

use tempfile::TempDir;
use tokio::{
    io::AsyncWriteExt,
    net::{TcpSocket, TcpStream},
    process::{Child, Command},
};

use super::office::{HOSTS, Office, PROXY_HOST};
use crate::harness::{Ran, eventually, spare_ports};

pub const USER: &str = "ada";
pub const PASSWORD: &str = "proxy-secret";
pub const REALM: &str = "SELFDESK.TEST";

pub struct Server {
    process: Child,
    pub port: u16,
    /// `host:port`, by the proxy's reserved name.
    pub address: String,
}

impl Server {
    async fn start(command: &mut Command, port: u16) -> Self {
        command.stdout(Stdio::null()).stderr(Stdio::null());
        let mut process =
            command.spawn().unwrap_or_else(|error| panic!("{command:?} is not installed: {error}"));
        eventually("a server", async || {
            assert_eq!(process.try_wait().unwrap(), None, "{command:?} has ended");
            TcpStream::connect(("127.0.0.1", port)).await.ok()
        })
        .await;
        Self { process, port, address: format!("{PROXY_HOST}:{port}") }
    }

    /// `rules` are more lines of its configuration.
    pub async fn tinyproxy(office: &Office, rules: &str) -> Self {
        let [port, ..] = spare_ports();
        let config = format!("Listen 127.0.0.1\nPort {port}\n{rules}\n");
        let config = office.write(&format!("tinyproxy-{port}.conf"), config);
        Self::start(office.program("tinyproxy").args(["-d", "-c", &config]), port).await
    }

    pub async fn socks5(office: &Office, options: &[&str]) -> Self {
        let [port, ..] = spare_ports();
        let mut microsocks = office.program("microsocks");
        microsocks.args(["-i", "127.0.0.1", "-p", &port.to_string()]).args(options);
        Self::start(&mut microsocks, port).await
    }

    pub async fn stop(&mut self) {
        self.process.kill().await.unwrap();
    }
}

/// A proxy's address at which connections are refused, for as long as the socket lives.
pub fn dead_proxy() -> (TcpSocket, String) {
    let held = TcpSocket::new_v4().unwrap();
    held.bind(([127, 0, 0, 1], 0).into()).unwrap();
    let address = format!("{PROXY_HOST}:{}", held.local_addr().unwrap().port());
    (held, address)
}

/// A folder for squid, which gives up root's rights when it is started with them.
pub struct SquidFolder(TempDir);

impl SquidFolder {
    pub fn new() -> Self {
        let folder = TempDir::new().unwrap();
        fs::set_permissions(folder.path(), Permissions::from_mode(0o777)).unwrap();
        Self(folder)
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(name).display().to_string()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        let path = self.path(name);
        fs::write(&path, content).unwrap();
        fs::set_permissions(&path, Permissions::from_mode(0o644)).unwrap();
        path
    }

    /// The line that makes squid ask for Basic, and take these `(user, password)` pairs.
    pub async fn basic(&self, office: &Office, logins: &[(&str, &str)]) -> String {
        let mut lines = String::new();
        for (user, password) in logins {
            let hash = Ran::of(office.program("openssl").args(["passwd", "-6", password])).await;
            lines += &format!("{user}:{}", hash.expect(0).stdout);
        }
        let file = self.write("passwords", lines);
        format!("auth_param basic program /usr/lib/squid/basic_ncsa_auth {file}\n")
    }
}

pub struct Squid {
    pub server: Server,
    folder: SquidFolder,
}

impl Squid {
    /// It lets through whoever signs in by one of the `schemes`, which are `auth_param` lines.
    pub async fn start(office: &Office, folder: SquidFolder, schemes: &str) -> Self {
        let [port, ..] = spare_ports();
        let (hosts, log) = (folder.write("hosts", HOSTS), folder.path("access.log"));
        let config = format!(
            "http_port 127.0.0.1:{port}
             visible_hostname {PROXY_HOST}
             hosts_file {hosts}
             dns_nameservers 127.0.0.1
             udp_incoming_address 127.0.0.1
             pinger_enable off
             netdb_filename none
             pid_filename none
             cache_mem 0
             max_filedescriptors 1024
             cache_log {}
             logformat who %un %>Hs
             access_log stdio:{log} who
             {schemes}
             acl signed_in proxy_auth REQUIRED
             http_access allow signed_in
             http_access deny all\n",
            folder.path("cache.log"),
        );
        let mut squid = office.computer.program("/usr/sbin/squid");
        squid.args(["-N", "-n", &service_name(port), "-f", &folder.write("squid.conf", config)]);
        squid.env("KRB5_CONFIG", folder.write("krb5.conf", KERBEROS_DEFAULTS));
        Self { server: Server::start(&mut squid, port).await, folder }
    }

    /// Waits until squid has logged a tunnel for this user.
    pub async fn expect_tunnel_for(&self, user: &str) {
        let log = || fs::read_to_string(self.folder.path("access.log")).unwrap_or_default();
        eventually("squid's log", async || log().find(&format!("{user} 200"))).await;
    }
}

impl Drop for Squid {
    /// A squid that is killed leaves its shared memory behind.
    fn drop(&mut self) {
        let prefix = format!("{}-", service_name(self.server.port));
        for entry in fs::read_dir("/dev/shm").into_iter().flatten().flatten() {
            if entry.file_name().to_string_lossy().starts_with(&prefix) {
                fs::remove_file(entry.path()).unwrap();
            }
        }
    }
}

fn service_name(port: u16) -> String {
    format!("selfdesk{}x{port}", std::process::id())
}

/// Kerberos asks DNS for nothing.
const KERBEROS_DEFAULTS: &str = "[libdefaults]
default_realm = SELFDESK.TEST
dns_lookup_kdc = false
dns_lookup_realm = false
dns_uri_lookup = false
dns_canonicalize_hostname = false
rdns = false
qualify_shortname = \"\"
";

/// A realm with [`USER`] and the proxy in it.
pub struct Kdc {
    _server: Server,
    config: String,
    tickets: String,
    keytab: Vec<u8>,
}

impl Kdc {
    pub async fn start(office: &Office) -> Self {
        let [port, ..] = spare_ports();
        let home = office.computer.home().display();
        let config = format!(
            "{KERBEROS_DEFAULTS}
             [realms]
             {REALM} = {{
               kdc = 127.0.0.1:{port}
               kdc_listen = 127.0.0.1:{port}
               kdc_tcp_listen = 127.0.0.1:{port}
               database_name = {home}/principals
               key_stash_file = {home}/stash
             }}\n"
        );
        let config = office.write("krb5.conf", config);
        let tool = |name: &str, arguments: &str| {
            let mut command = office.program(&format!("/usr/sbin/{name}"));
            command.env("KRB5_CONFIG", &config).env("KRB5_KDC_PROFILE", &config);
            command.args(arguments.split_whitespace());
            command
        };
        for (name, arguments) in [
            ("kdb5_util", "create -s -P master-secret".to_owned()),
            ("kadmin.local", format!("add_principal -pw {PASSWORD} {USER}")),
            ("kadmin.local", format!("add_principal -randkey HTTP/{PROXY_HOST}")),
            ("kadmin.local", format!("ktadd -k proxy.keytab HTTP/{PROXY_HOST}")),
        ] {
            Ran::of(&mut tool(name, &arguments)).await.expect(0);
        }
        Self {
            _server: Server::start(&mut tool("krb5kdc", "-n"), port).await,
            tickets: format!("FILE:{home}/tickets"),
            keytab: office.read("proxy.keytab"),
            config,
        }
    }

    /// The line that makes squid ask for Negotiate.
    pub fn negotiate(&self, folder: &SquidFolder) -> String {
        let keytab = folder.write("proxy.keytab", &self.keytab);
        format!(
            "auth_param negotiate program /usr/lib/squid/negotiate_kerberos_auth \
             -k {keytab} -s HTTP/{PROXY_HOST}@{REALM} -t none\n"
        )
    }

    /// What a desktop session in this realm has.
    pub fn variables(&self) -> [(&str, &str); 2] {
        [("KRB5_CONFIG", &self.config), ("KRB5CCNAME", &self.tickets)]
    }

    /// Gets the ticket that logging in to the computer gives.
    pub async fn log_in(&self, office: &Office) {
        let mut kinit = office.program("kinit");
        let mut kinit =
            kinit.arg(USER).envs(self.variables()).stdin(Stdio::piped()).spawn().unwrap();
        kinit.stdin.take().unwrap().write_all(format!("{PASSWORD}\n").as_bytes()).await.unwrap();
        Ran::from(kinit.wait_with_output().await.unwrap()).expect(0);
    }
}
