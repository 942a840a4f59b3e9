//! Identifiers, codes and random bytes in the shapes that Oracle uses.

use sha2::{Digest, Sha256};

pub fn random_bytes(count: usize) -> Vec<u8> {
    let mut bytes = vec![0; count];
    getrandom::fill(&mut bytes).expect("the operating system provides random bytes");
    bytes
}

/// The slight bias towards early letters does not matter for sample accounts.
pub fn random_text(alphabet: &[u8], length: usize) -> String {
    random_bytes(length)
        .into_iter()
        .map(|byte| char::from(alphabet[usize::from(byte) % alphabet.len()]))
        .collect()
}

pub fn random_digits(length: usize) -> String {
    random_text(b"0123456789", length)
}

/// 32 hexadecimal digits.
pub fn random_id() -> String {
    random_text(b"0123456789abcdef", 32)
}

/// 32 hexadecimal digits that are the same in every run, so that sample data can refer to itself by name.
pub fn stable_id(name: &str) -> String {
    let digest = Sha256::digest(name);
    format!("{:032x}", digest.iter().take(16).fold(0, |id, byte| id << 8 | u128::from(*byte)))
}

pub fn uuid() -> String {
    let id = random_id();
    format!("{}-{}-4{}-a{}-{}", &id[..8], &id[8..12], &id[13..16], &id[17..20], &id[20..])
}

pub fn ecid() -> String {
    random_text(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789^_", 17)
}
