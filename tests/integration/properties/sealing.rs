//! The session file's envelope.

use proptest::{collection::vec, prelude::*};
use selfdesk_core::vault::{Key, seal, unseal};

use super::for_all;

#[test]
fn what_is_sealed_unseals_and_nothing_altered_does() {
    let (key, other_key) = (Key::random().unwrap(), Key::random().unwrap());
    for_all(24, (vec(any::<u8>(), 0..80), ".{0,9}", 1..=u8::MAX), |(plain, slot, flip)| {
        let sealed = seal(&key, &slot, &plain).unwrap();
        assert_eq!(unseal(&key, &slot, &sealed).unwrap(), plain);
        assert!(unseal(&other_key, &slot, &sealed).is_err());
        assert!(unseal(&key, &format!("{slot}x"), &sealed).is_err());
        for at in 0..sealed.len() {
            let mut altered = sealed.clone();
            altered[at] ^= flip;
            assert!(unseal(&key, &slot, &altered).is_err(), "byte {at} altered");
            assert!(unseal(&key, &slot, &sealed[..at]).is_err(), "cut at {at}");
        }
    });
}
