//! Selfdesk 0.1 stored its keys on Windows so that they follow the user to every PC. The session file does
//! not, so a sign-out on one PC took the key from all. Keys are now local, and a roaming one is copied.

use secrecy::SecretString;

use super::KeyStore;
use crate::Result;

pub(super) struct LocalKeys<Store> {
    pub local: Store,
    pub roaming: Store,
}

impl<Store: KeyStore> KeyStore for LocalKeys<Store> {
    fn get(&self, slot: &str) -> Result<Option<SecretString>> {
        if let Some(secret) = self.local.get(slot)? {
            return Ok(Some(secret));
        }
        let Some(secret) = self.roaming.get(slot)? else { return Ok(None) };
        // The roaming entry stays, for the user's other PCs to copy.
        if let Err(error) = self.local.set(slot, &secret) {
            tracing::warn!(%error, "the roaming key could not be copied");
        }
        Ok(Some(secret))
    }

    fn set(&self, slot: &str, secret: &SecretString) -> Result<()> {
        self.local.set(slot, secret)
    }

    /// The roaming entry goes too, or the key would outlive the sign-out.
    fn delete(&self, slot: &str) -> Result<()> {
        let local = self.local.delete(slot);
        self.roaming.delete(slot).and(local)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::{Arc, Mutex};

    use secrecy::ExposeSecret;

    use super::*;

    /// Clones share their one entry, as the PCs of one user share a roaming credential.
    #[derive(Clone, Default)]
    struct OneEntry(Arc<Mutex<Option<SecretString>>>);

    impl KeyStore for OneEntry {
        fn get(&self, _: &str) -> Result<Option<SecretString>> {
            Ok(self.0.lock().unwrap().clone())
        }

        fn set(&self, _: &str, secret: &SecretString) -> Result<()> {
            *self.0.lock().unwrap() = Some(secret.clone());
            Ok(())
        }

        fn delete(&self, _: &str) -> Result<()> {
            *self.0.lock().unwrap() = None;
            Ok(())
        }
    }

    fn key_in(store: &impl KeyStore) -> Option<String> {
        store.get("slot").unwrap().map(|secret| secret.expose_secret().to_owned())
    }

    #[test]
    fn two_pcs_keep_their_sessions_and_sign_out_apart() {
        let roaming = OneEntry::default();
        roaming.set("slot", &"earlier".into()).unwrap();
        let pc = || LocalKeys { local: OneEntry::default(), roaming: roaming.clone() };
        let (office, laptop) = (pc(), pc());
        assert_eq!(key_in(&office).as_deref(), Some("earlier"));
        assert_eq!(key_in(&laptop).as_deref(), Some("earlier"));

        office.delete("slot").unwrap();
        assert_eq!(key_in(&office), None);
        office.set("slot", &"new".into()).unwrap();
        assert_eq!(key_in(&office).as_deref(), Some("new"));
        assert_eq!(key_in(&laptop).as_deref(), Some("earlier"));
        assert_eq!(key_in(&roaming), None);
    }
}
