//! Key files under a passphrase: PKCS#8, and the older form that `openssl genrsa -aes128` wrote before OpenSSL 3.

use std::path::Path;

use cbc::cipher::{BlockCipherDecrypt, BlockModeDecrypt, KeyInit, KeyIvInit, block_padding::Pkcs7};
use md5::{Digest, Md5};
use pkcs8::{
    DecodePrivateKey, EncodePrivateKey, EncryptedPrivateKeyInfoRef, LineEnding, PrivateKeyInfoRef,
    pkcs5::pbes2,
};
use rsa::{PrivateKey, pkcs1::DecodeRsaPrivateKey};
use secrecy::{ExposeSecret, SecretString};

use super::key::{ApiKey, LABEL, library_fault, pem_body};
use crate::{Result, files};

/// Each run of a tool pays for these, so they are fewer than a password store's. OpenSSL's own are 2,048.
const ROUNDS: u32 = 100_000;

pub(crate) enum Unlocked {
    Key(Box<ApiKey>),
    WrongPassphrase,
    /// Oracle's tools may still open it.
    UnknownCipher,
}

impl ApiKey {
    pub(crate) fn locked_file_text(&self, passphrase: &SecretString) -> Result<SecretString> {
        let (mut salt, mut iv) = ([0; 16], [0; 16]);
        getrandom::fill(&mut salt).and(getrandom::fill(&mut iv)).map_err(library_fault)?;
        let cipher = pbes2::Parameters::generate_pbkdf2_sha256_aes256cbc(ROUNDS, &salt, iv)
            .map_err(library_fault)?;
        let plain = self.0.to_pkcs8_der().map_err(library_fault)?;
        let pem = PrivateKeyInfoRef::try_from(plain.as_bytes())
            .and_then(|key| key.encrypt_with_params(cipher, passphrase.expose_secret()))
            .and_then(|locked| Ok(locked.to_pem("ENCRYPTED PRIVATE KEY", LineEnding::LF)?))
            .map_err(library_fault)?;
        Ok([pem.as_str(), LABEL].concat().into())
    }

    /// For a file that [`super::KeyFile::read`] found to be encrypted.
    pub(crate) fn unlock(path: &Path, passphrase: &SecretString) -> Result<Unlocked> {
        let bytes = files::read_bytes(path)?.ok_or_else(|| files::missing(path))?;
        let (text, passphrase) = (String::from_utf8_lossy(&bytes), passphrase.expose_secret());
        let unlocked = unlock_pkcs8(&text, passphrase).or_else(|| unlock_older(&text, passphrase));
        Ok(unlocked.unwrap_or(Unlocked::UnknownCipher))
    }
}

impl From<Option<PrivateKey>> for Unlocked {
    fn from(key: Option<PrivateKey>) -> Self {
        key.map_or(Self::WrongPassphrase, |key| Self::Key(Box::new(ApiKey(key))))
    }
}

fn unlock_pkcs8(text: &str, passphrase: &str) -> Option<Unlocked> {
    let der = pem_body(text, "ENCRYPTED PRIVATE KEY")?;
    let locked = EncryptedPrivateKeyInfoRef::try_from(der.as_slice()).ok()?;
    locked.encryption_algorithm.pbes2()?;
    let plain = locked.decrypt(passphrase).ok();
    Some(plain.and_then(|plain| PrivateKey::from_pkcs8_der(plain.as_bytes()).ok()).into())
}

/// The line `DEK-Info: CIPHER,IV` comes before the body.
fn unlock_older(text: &str, passphrase: &str) -> Option<Unlocked> {
    let (header, body) = text.split_once("DEK-Info:")?.1.split_once('\n')?;
    let (cipher, iv) = header.trim().split_once(',')?;
    let byte_at = |at| u8::from_str_radix(iv.get(at..at + 2)?, 16).ok();
    let iv: Vec<u8> = (0..iv.len()).step_by(2).map(byte_at).collect::<Option<_>>()?;
    let body = pem_body(&format!("-----BEGIN BODY-----{body}"), "BODY")?;
    let decrypt = match cipher {
        "AES-128-CBC" => decrypt::<aes::Aes128>,
        "AES-192-CBC" => decrypt::<aes::Aes192>,
        "AES-256-CBC" => decrypt::<aes::Aes256>,
        "DES-EDE3-CBC" => decrypt::<des::TdesEde3>,
        _ => return None,
    };
    // OpenSSL's `EVP_BytesToKey`, with MD5 and one round.
    let seed = [passphrase.as_bytes(), iv.get(..8)?].concat();
    let first = Md5::digest(&seed);
    let key = [first, Md5::new().chain_update(first).chain_update(&seed).finalize()].concat();
    let plain = decrypt(&key, &iv, &body);
    Some(plain.and_then(|der| PrivateKey::from_pkcs1_der(&der).ok()).into())
}

fn decrypt<Cipher>(key: &[u8], iv: &[u8], body: &[u8]) -> Option<Vec<u8>>
where
    Cipher: BlockCipherDecrypt + KeyInit,
{
    let mode = cbc::Decryptor::<Cipher>::new_from_slices(&key[..Cipher::key_size()], iv).ok()?;
    mode.decrypt_padded_vec::<Pkcs7>(body).ok()
}
