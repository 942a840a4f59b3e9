//! The same bytes as a sealed session file and as the record inside one.
#![no_main]

use selfdesk_core::{
    auth::Record,
    vault::{Key, seal, unseal},
};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let key = Key::random().unwrap();
    assert!(unseal(&key, "slot", bytes).is_err());
    let sealed = seal(&key, "slot", bytes).unwrap();
    assert_eq!(unseal(&key, "slot", &sealed).unwrap(), bytes);
    if let Ok(record) = serde_json::from_slice::<Record>(bytes) {
        serde_json::from_slice::<Record>(&serde_json::to_vec(&record).unwrap()).unwrap();
    }
});
