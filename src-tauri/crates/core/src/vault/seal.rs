//! The session file's format: `SELFDESK`, a big-endian 16-bit version, a nonce, then XChaCha20-Poly1305.

use base64::prelude::*;
use chacha20poly1305::{
    KeyInit, XChaCha20Poly1305, XNonce,
    aead::{Aead, AeadInPlace, Payload},
};
use secrecy::{ExposeSecret, SecretSlice, SecretString};

use crate::{ErrorCode, Result};

pub const SESSION_VERSION: u16 = 1;
const MAGIC: &[u8] = b"SELFDESK";
const HEADER_LENGTH: usize = MAGIC.len() + 2;
const NONCE_LENGTH: usize = 24;
/// The nonce is new at each write, so the file's beginning tells one write from another.
pub(super) const STAMP_LENGTH: usize = HEADER_LENGTH + NONCE_LENGTH;
const TAG_LENGTH: usize = 16;
const KEY_LENGTH: usize = 32;
/// A keyring entry is `selfdesk-key:VERSION:BASE64`.
const ENTRY_PREFIX: &str = "selfdesk-key:";
const ENTRY_VERSION: &str = "1:";

#[derive(Clone)]
pub struct Key(SecretSlice<u8>);

impl Key {
    pub fn random() -> Result<Self> {
        Ok(Self(random::<KEY_LENGTH>()?.to_vec().into()))
    }

    pub(super) fn to_entry(&self) -> SecretString {
        format!("{ENTRY_PREFIX}{ENTRY_VERSION}{}", BASE64_STANDARD.encode(self.0.expose_secret()))
            .into()
    }

    /// `None` for an entry that holds no key, which may then be replaced.
    pub(super) fn from_entry(entry: &SecretString) -> Result<Option<Self>> {
        let Some(versioned) = entry.expose_secret().strip_prefix(ENTRY_PREFIX) else {
            return Ok(None);
        };
        let encoded = versioned.strip_prefix(ENTRY_VERSION).ok_or(ErrorCode::SessionNewer)?;
        Ok(BASE64_STANDARD
            .decode(encoded)
            .ok()
            .filter(|key| key.len() == KEY_LENGTH)
            .map(|key| Self(key.into())))
    }

    fn cipher(&self) -> XChaCha20Poly1305 {
        XChaCha20Poly1305::new(self.0.expose_secret().into())
    }
}

/// The header and `slot` are authenticated too, so a file opens only for the account that wrote it.
pub fn seal(key: &Key, slot: &str, plain: &[u8]) -> Result<Vec<u8>> {
    let header = [MAGIC, &SESSION_VERSION.to_be_bytes()].concat();
    let nonce = random::<NONCE_LENGTH>()?;
    let mut sealed = Vec::with_capacity(STAMP_LENGTH + plain.len() + TAG_LENGTH);
    [&header, nonce.as_slice(), plain].iter().for_each(|part| sealed.extend_from_slice(part));
    let (bound, body) = ([&header, slot.as_bytes()].concat(), &mut sealed[STAMP_LENGTH..]);
    let tag = key.cipher().encrypt_in_place_detached(&nonce.into(), &bound, body);
    sealed.extend(tag.map_err(|_| ErrorCode::StorageFailed)?);
    Ok(sealed)
}

pub fn unseal(key: &Key, slot: &str, sealed: &[u8]) -> Result<Vec<u8>> {
    check_header(sealed)?;
    let (header, rest) = sealed.split_at(HEADER_LENGTH);
    let (nonce, body) = rest.split_at_checked(NONCE_LENGTH).ok_or(ErrorCode::SessionDamaged)?;
    let payload = Payload { msg: body, aad: &[header, slot.as_bytes()].concat() };
    key.cipher()
        .decrypt(XNonce::from_slice(nonce), payload)
        .map_err(|_| ErrorCode::SessionDamaged.into())
}

pub(super) fn check_header(sealed: &[u8]) -> Result<()> {
    match sealed
        .strip_prefix(MAGIC)
        .and_then(|rest| rest.first_chunk())
        .map(|bytes| u16::from_be_bytes(*bytes))
    {
        Some(SESSION_VERSION) => Ok(()),
        Some(later) if later > SESSION_VERSION => Err(ErrorCode::SessionNewer.into()),
        _ => Err(ErrorCode::SessionDamaged.into()),
    }
}

fn random<const N: usize>() -> Result<[u8; N]> {
    let mut bytes = [0; N];
    getrandom::fill(&mut bytes).map_err(|error| ErrorCode::Unexpected.because(error))?;
    Ok(bytes)
}
