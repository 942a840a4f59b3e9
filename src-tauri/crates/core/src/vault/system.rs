//! Each system's own keyring, and what its failures mean.

use std::collections::HashMap;

use keyring_core::{Entry, api::CredentialStoreApi};
use secrecy::{ExposeSecret, SecretString};

use super::KeyStore;
use crate::{Error, ErrorCode, Result};

const SERVICE: Service = Service { name: "selfdesk", modifiers: &[] };

/// Secret Service, Credential Manager or Keychain.
pub struct SystemKeyStore;

impl KeyStore for SystemKeyStore {
    fn get(&self, slot: &str) -> Result<Option<SecretString>> {
        keys().get(slot)
    }

    fn set(&self, slot: &str, secret: &SecretString) -> Result<()> {
        keys().set(slot, secret)
    }

    fn delete(&self, slot: &str) -> Result<()> {
        keys().delete(slot)
    }
}

#[cfg(not(windows))]
fn keys() -> impl KeyStore {
    SERVICE
}

#[cfg(windows)]
fn keys() -> impl KeyStore {
    let local = Service { name: "selfdesk.local", modifiers: &[("persistence", "Local")] };
    super::roaming::LocalKeys { local, roaming: SERVICE }
}

/// The keyring's entries under one name.
struct Service {
    name: &'static str,
    modifiers: &'static [(&'static str, &'static str)],
}

impl Service {
    /// The store is opened anew each time, so that trying again works after a failure.
    fn entry(&self, slot: &str) -> Result<Entry> {
        #[cfg(target_os = "macos")]
        use apple_native_keyring_store::keychain::Store;
        #[cfg(windows)]
        use windows_native_keyring_store::Store;
        #[cfg(target_os = "linux")]
        use zbus_secret_service_keyring_store::Store;

        let modifiers: HashMap<_, _> = self.modifiers.iter().copied().collect();
        let modifiers = Some(&modifiers).filter(|modifiers| !modifiers.is_empty());
        Store::new().and_then(|store| store.build(self.name, slot, modifiers)).map_err(explain)
    }
}

impl KeyStore for Service {
    fn get(&self, slot: &str) -> Result<Option<SecretString>> {
        match self.entry(slot)?.get_password() {
            Ok(secret) => Ok(Some(secret.into())),
            #[cfg(target_os = "linux")]
            Err(keyring_core::Error::NoEntry) if default_collection_is_locked() => {
                Err(ErrorCode::KeyringLocked.into())
            }
            Err(keyring_core::Error::NoEntry | keyring_core::Error::BadEncoding(_)) => Ok(None),
            Err(error) => Err(explain(error)),
        }
    }

    fn set(&self, slot: &str, secret: &SecretString) -> Result<()> {
        self.entry(slot)?.set_password(secret.expose_secret()).map_err(explain)
    }

    fn delete(&self, slot: &str) -> Result<()> {
        match self.entry(slot)?.delete_credential() {
            Err(keyring_core::Error::NoEntry) => Ok(()),
            deleted => deleted.map_err(explain),
        }
    }
}

/// KeePassXC finds nothing in a locked database, which must not read as a lost key.
#[cfg(target_os = "linux")]
fn default_collection_is_locked() -> bool {
    use secret_service::{EncryptionType, blocking::SecretService};

    let service = SecretService::connect(EncryptionType::Dh);
    // With no default collection, there is nothing that could be unlocked.
    service.and_then(|service| service.get_default_collection()?.is_locked()).unwrap_or(false)
}

fn explain(error: keyring_core::Error) -> Error {
    let is_locked = match error {
        keyring_core::Error::NoStorageAccess(_) => true,
        keyring_core::Error::PlatformFailure(cause) => means_locked(cause),
        _ => false,
    };
    if is_locked { ErrorCode::KeyringLocked.into() } else { ErrorCode::KeyringUnavailable.into() }
}

type Cause = Box<dyn std::error::Error + Send + Sync>;

/// When the user dismisses a prompt while a key is saved, the store leaves that error undecoded.
#[cfg(target_os = "linux")]
fn means_locked(cause: Cause) -> bool {
    use zbus_secret_service_keyring_store::errors::decode_error;

    let decoded = cause.downcast().map(|error| decode_error(*error));
    matches!(decoded, Ok(keyring_core::Error::NoStorageAccess(_)))
}

#[cfg(target_os = "macos")]
fn means_locked(cause: Cause) -> bool {
    /// The store does not export the Keychain's error type, so it is taken from the function that wraps it.
    fn unwrapped<E: std::error::Error + 'static>(
        cause: Cause,
        _wrapped_by: fn(E) -> keyring_core::Error,
    ) -> Option<Box<E>> {
        cause.downcast().ok()
    }

    unwrapped(cause, apple_native_keyring_store::keychain::decode_error)
        .is_some_and(|error| keychain_stayed_locked(error.code()))
}

/// Credential Manager has no lock.
#[cfg(windows)]
fn means_locked(_: Cause) -> bool {
    false
}

#[cfg(any(target_os = "macos", test))]
fn keychain_stayed_locked(status: i32) -> bool {
    const USER_CANCELLED: i32 = -128;
    const WRONG_PASSWORD: i32 = -25293;
    const MAY_NOT_PROMPT: i32 = -25308;
    matches!(status, USER_CANCELLED | WRONG_PASSWORD | MAY_NOT_PROMPT)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cancelled_or_locked_keychain_is_not_a_missing_one() {
        let statuses = [-128, -25293, -25308, -50];
        assert_eq!(statuses.map(keychain_stayed_locked), [true, true, true, false]);
    }

    #[cfg(target_os = "macos")]
    #[test]
    fn the_keychains_status_is_found_in_the_stores_error() {
        let error = apple_native_keyring_store::keychain::decode_error((-128).into());
        assert_eq!(explain(error).code, ErrorCode::KeyringLocked);
    }
}
