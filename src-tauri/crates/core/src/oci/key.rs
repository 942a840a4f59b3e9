//! An RSA API key: making one, its file, its fingerprint, and signing a request with it.

use std::path::Path;

use base64::prelude::*;
use jiff::{Timestamp, fmt::rfc2822::DateTimePrinter};
use md5::{Digest, Md5};
use rsa::{
    PrivateKey, PublicKey,
    pkcs1::DecodeRsaPrivateKey,
    pkcs8::{DecodePrivateKey, DecodePublicKey, EncodePrivateKey, EncodePublicKey, LineEnding},
    sha2::Sha256,
};
use secrecy::SecretString;
use url::{Position, Url};

use crate::{Error, ErrorCode, Result, files};

/// What Oracle's own CLI makes.
const BITS: usize = 2048;
/// Oracle's CLI warns on every run unless this is the file's last line, with no line end after it.
pub(super) const LABEL: &str = "OCI_API_KEY";

/// It has no `Debug` and no `Serialize`, so it cannot reach a log or the page.
pub struct ApiKey(pub(super) PrivateKey);

/// What a profile's `key_file` turns out to hold.
pub enum KeyFile {
    Usable(Box<ApiKey>),
    /// A private key under a passphrase.
    Encrypted,
    SshFormat,
    NotAPrivateKey,
    Missing,
}

impl ApiKey {
    /// This takes up to a few seconds, so it does not belong on an async thread.
    pub fn generate() -> Result<Self> {
        PrivateKey::new(&mut rsa_random::SysRng, BITS).map(Self).map_err(library_fault)
    }

    pub fn file_text(&self) -> Result<SecretString> {
        let pem = self.0.to_pkcs8_pem(LineEnding::LF).map_err(library_fault)?;
        Ok([pem.as_str(), LABEL].concat().into())
    }

    pub fn public_pem(&self) -> Result<String> {
        self.0.to_public_key().to_public_key_pem(LineEnding::LF).map_err(library_fault)
    }

    pub fn fingerprint(&self) -> Result<String> {
        fingerprint(&self.0.to_public_key()).ok_or_else(|| library_fault("no DER form"))
    }

    /// The `date` and `authorization` headers of a GET, as Oracle's request signatures define them.
    pub fn sign_get(
        &self,
        key_id: &str,
        url: &Url,
        now: Timestamp,
    ) -> Result<[(&'static str, String); 2]> {
        let date =
            DateTimePrinter::new().timestamp_to_rfc9110_string(&now).map_err(library_fault)?;
        let target = &url[Position::BeforePath..Position::AfterQuery];
        let host = &url[Position::BeforeHost..Position::AfterPort];
        let signed = format!("date: {date}\n(request-target): get {target}\nhost: {host}");
        let signature = self.0.pkcs1v15_sign::<Sha256>(signed.as_bytes()).map_err(library_fault)?;
        let authorization = format!(
            "Signature algorithm=\"rsa-sha256\",headers=\"date (request-target) host\",\
             keyId=\"{key_id}\",signature=\"{}\",version=\"1\"",
            BASE64_STANDARD.encode(signature),
        );
        Ok([("date", date), ("authorization", authorization)])
    }
}

impl KeyFile {
    pub fn read(path: &Path) -> Result<Self> {
        // Reading a pipe could wait for ever.
        let file = Some(path).filter(|path| path.is_file());
        let Some(bytes) = file.map(files::read_bytes).transpose()?.flatten() else {
            return Ok(Self::Missing);
        };
        let text = String::from_utf8_lossy(&bytes);
        let ssh_marks =
            ["BEGIN OPENSSH PRIVATE KEY", "PuTTY-User-Key-File", "BEGIN SSH2", "ssh-rsa "];
        if ssh_marks.iter().any(|mark| text.contains(mark)) {
            return Ok(Self::SshFormat);
        }
        if text.contains("BEGIN ENCRYPTED PRIVATE KEY") || text.contains("Proc-Type: 4,ENCRYPTED") {
            return Ok(Self::Encrypted);
        }
        let key = pem_body(&text, "PRIVATE KEY")
            .and_then(|der| PrivateKey::from_pkcs8_der(&der).ok())
            .or_else(|| PrivateKey::from_pkcs1_der(&pem_body(&text, "RSA PRIVATE KEY")?).ok());
        Ok(key.map_or(Self::NotAPrivateKey, |key| Self::Usable(Box::new(ApiKey(key)))))
    }
}

pub fn fingerprint_of_public_pem(pem: &str) -> Option<String> {
    fingerprint(&PublicKey::from_public_key_der(&pem_body(pem, "PUBLIC KEY")?).ok()?)
}

/// The MD5 of the public key's DER form, as 16 pairs of hexadecimal digits.
fn fingerprint(key: &PublicKey) -> Option<String> {
    let digest = Md5::digest(key.to_public_key_der().ok()?.as_bytes());
    Some(digest.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(":"))
}

/// As lenient as Oracle's tools: any line length, any line ends, and any text around it.
pub(super) fn pem_body(text: &str, label: &str) -> Option<Vec<u8>> {
    let (_, rest) = text.split_once(&format!("-----BEGIN {label}-----"))?;
    let (body, _) = rest.split_once("-----END")?;
    BASE64_STANDARD.decode(body.split_whitespace().collect::<String>()).ok()
}

pub(super) fn library_fault(cause: impl ToString) -> Error {
    ErrorCode::Unexpected.because(format!("RSA: {}", cause.to_string()))
}
