//! Notes of unfinished work as the release `b3797fe` wrote them. The fixtures never change.

use std::fs;

use selfdesk_demo::Persona;
use serde_json::Value;
use sha2::{Digest, Sha256};

use super::Developer;
use crate::harness::files_under;

const SET_UP: &str = include_str!("fixtures/unfinished-add-v1.json");
const ROTATION: &str = include_str!("fixtures/unfinished-rotate-v1.json");

impl Developer {
    /// Stores a note for `DEFAULT` where that release did, with this test's fingerprints in place of its own.
    fn leave_note(&self, fixture: &str, new: &str, old: &str) {
        let read: Value = serde_json::from_str(fixture).unwrap();
        let mut note = fixture.replace(read["fingerprint"].as_str().unwrap(), new);
        if let Some(theirs) = read["work"]["oldFingerprint"].as_str() {
            note = note.replace(theirs, old);
        }
        let user = self.bed.domain.stored(self.persona).user["ocid"].take();
        let identity = format!("{}\n{}\nDEFAULT", self.config.display(), user.as_str().unwrap());
        let name: String =
            Sha256::digest(identity)[..16].iter().map(|byte| format!("{byte:02x}")).collect();
        fs::write(self.bed.sources().data_dir.join(format!("api-keys/{name}.json")), note).unwrap();
    }

    fn assert_only_key(&self, fingerprint: &str) {
        assert_eq!((self.registered(), self.key_files().len()), (vec![fingerprint.to_owned()], 1));
        let stored = files_under(&self.bed.sources().data_dir.join("api-keys"));
        assert!(stored.iter().all(|file| file.extension().unwrap() == "lock"), "{stored:?}");
    }
}

#[tokio::test]
async fn a_set_up_is_finished_with_its_key_and_is_never_taken_for_a_rotation() {
    let user = Developer::new(Persona::Healthy).await;
    let begun = user.add(user.task("DEFAULT")).await.unwrap().fingerprint;
    // That release took `uk-london-2` from the token, which is no region.
    for config in [String::new(), user.text().replace("uk-london-1", "uk-london-2")] {
        user.write(config);
        user.leave_note(SET_UP, &begun, "");
        assert!(user.add(user.task("DEFAULT")).await.unwrap().works);
        user.assert_only_key(&begun);
        assert_eq!(user.value("DEFAULT", "region"), "uk-london-1");
    }

    for is_deleted in [false, true] {
        let begun = user.value("DEFAULT", "fingerprint");
        user.write(user.text().replace("uk-london-1", "uk-london-2"));
        user.leave_note(SET_UP, &begun, "");
        if is_deleted {
            user.bed.domain.edit(user.persona, |stored| stored.list_mut("MyApiKeys").clear());
        }
        let rotated = user.rotate(user.task("DEFAULT")).await.unwrap();
        assert_ne!(rotated.fingerprint, begun);
        assert_eq!(user.value("DEFAULT", "region"), "uk-london-1");
        user.assert_only_key(&rotated.fingerprint);
    }
}

#[tokio::test]
async fn a_rotation_is_finished_whether_or_not_it_had_switched_the_profile() {
    for had_switched in [false, true] {
        let user = Developer::new(Persona::Healthy).await;
        let old = user.add(user.task("DEFAULT")).await.unwrap().fingerprint;
        let on_old_key = user.text();
        user.write("");
        let new = user.add(user.task("DEFAULT")).await.unwrap().fingerprint;
        if !had_switched {
            user.write(on_old_key);
        }
        user.leave_note(ROTATION, &new, &old);
        let rotated = user.rotate(user.task("DEFAULT")).await.unwrap();
        // A key that the profile has had is one that the user may now want gone.
        assert_eq!(rotated.fingerprint == new, !had_switched);
        user.assert_only_key(&rotated.fingerprint);
    }
}
