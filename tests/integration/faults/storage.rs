//! A session file that is damaged or newer, and a disk that is full or read-only.

use std::{
    fs::{self, Permissions},
    os::unix::fs::PermissionsExt,
    path::Path,
};

use selfdesk_core::{ErrorCode, app::Stage, client::Standing, clock::HOUR};
use selfdesk_demo::Persona;

use crate::harness::{Computer, REVOKE, Ran, TOKEN, TestBed, code_of};

/// No file may grow, whoever asks.
const FULL_DISK: &[&str] = &["sh", "-c", r#"trap '' XFSZ; ulimit -f 0; exec "$@""#, "sh"];

/// Makes the sessions read-only, and gives the wrapper under which that binds root too.
fn read_only(computer: &Computer) -> &'static [&'static str] {
    let folder = computer.sessions_folder();
    fs::set_permissions(&folder, Permissions::from_mode(0o500)).unwrap();
    match tempfile::tempfile_in(folder) {
        Ok(_) => &["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"],
        Err(_) => &[],
    }
}

fn writable(computer: &Computer) {
    fs::set_permissions(computer.sessions_folder(), Permissions::from_mode(0o700)).unwrap();
}

#[tokio::test]
async fn a_file_that_is_cut_short_or_altered_is_damaged_and_a_sign_in_replaces_it() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.signed_in().await;
    let (path, sealed) = (bed.session_file(), fs::read(bed.session_file()).unwrap());
    let cut = [0, 5, 10, 20, 34, 40, sealed.len() - 1].map(|length| sealed[..length].to_vec());
    let altered = [0, 9, 10, 34, sealed.len() / 2, sealed.len() - 1].map(|place| {
        let mut bytes = sealed.clone();
        bytes[place] ^= 1;
        bytes
    });
    for damaged in cut.into_iter().chain(altered) {
        fs::write(&path, damaged).unwrap();
        let view = bed.app().await.view();
        assert_eq!(
            (view.stage, view.problem.unwrap().code),
            (Stage::SignedOut, ErrorCode::SessionDamaged)
        );
    }
    bed.signed_in_app().await;
    assert_eq!(bed.app().await.view().standing, Standing::Live);
}

#[tokio::test]
async fn a_newer_file_and_its_key_are_left_untouched() {
    let bed = TestBed::new(Persona::Healthy).await;
    let running = bed.signed_in().await;
    let newer = b"SELFDESK\x00\x02 whatever comes next";
    fs::write(bed.session_file(), newer).unwrap();
    bed.clock.advance(HOUR);
    assert_eq!(code_of(running.refresh(&[]).await), Some(ErrorCode::SessionNewer));

    let app = bed.app().await;
    assert_eq!(app.view().problem.unwrap().code, ErrorCode::SessionNewer);
    app.sign_in(false).await.unwrap();
    app.retry_storage().await.unwrap();
    assert_eq!(app.view().storage_problem.unwrap().code, ErrorCode::SessionNewer);
    app.sign_out().await.unwrap();
    running.sign_out().await.unwrap();
    assert_eq!(running.standing(), Standing::SignedOut);

    assert_eq!(fs::read(bed.session_file()).unwrap(), newer);
    assert_eq!(bed.keys.entries.lock().unwrap().len(), 1);
}

#[tokio::test]
async fn a_full_or_read_only_disk_is_told_and_spends_no_refresh_token() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    for is_full in [true, false] {
        let wrapper = if is_full { FULL_DISK } else { read_only(&computer) };
        let status = async || Ran::of(&mut computer.command_under(wrapper, "status")).await;
        status().await.expect_remark(0, "couldn’t save");
        computer.bed.domain.expire_access_tokens();
        computer.bed.domain.clear_requests();
        status().await.expect_remark(1, "couldn’t save");
        assert_eq!(computer.bed.requests_to(TOKEN).len(), 0);
        assert_eq!(computer.session_files().len(), 1);

        writable(&computer);
        computer.run("status").await.expect(0);
    }
}

#[tokio::test]
async fn a_read_only_disk_keeps_no_one_signed_in() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    let logout = Ran::of(&mut computer.command_under(read_only(&computer), "logout")).await;
    writable(&computer);
    logout.expect(0);
    assert_eq!((computer.keys_in_keyring().await, computer.bed.requests_to(REVOKE).len()), (0, 1));
    computer.run("status --last-seen").await.expect(3);
}

#[tokio::test]
async fn with_nowhere_to_store_the_window_still_signs_in_and_out() {
    let bed = TestBed::new(Persona::Healthy).await;
    fs::write(bed.sources().data_dir, "a file in the folder's place").unwrap();
    let app = bed.signed_in_app().await;
    let view = app.view();
    assert_eq!(
        (view.standing, view.storage_problem.unwrap().code),
        (Standing::Live, ErrorCode::StorageFailed)
    );
    *bed.keys.failure.lock().unwrap() = Some(ErrorCode::KeyringUnavailable);
    app.sign_out().await.unwrap();
    assert_eq!(app.view().stage, Stage::SignedOut);
}

/// The lock cannot be taken while a folder has its name.
fn jam(lock: &Path) {
    fs::remove_file(lock).unwrap();
    fs::create_dir(lock).unwrap();
}

#[tokio::test]
async fn trying_storage_again_does_not_undo_what_another_process_did() {
    for signs_out in [false, true] {
        let bed = TestBed::new(Persona::Healthy).await;
        let app = bed.signed_in_app().await;
        let lock = bed.session_file().with_extension("lock");
        jam(&lock);
        app.refresh().await.unwrap();
        assert!(app.view().storage_problem.is_some());
        fs::remove_dir(lock).unwrap();

        bed.clock.advance(HOUR);
        let other = bed.client();
        if signs_out { other.sign_out().await.map(drop) } else { other.refresh(&[]).await }
            .unwrap();
        app.retry_storage().await.unwrap();
        let next_start = code_of(bed.client().refresh(&[]).await);
        assert_eq!(next_start, signs_out.then_some(ErrorCode::SignInNeeded));
        assert_eq!(bed.keys.entries.lock().unwrap().is_empty(), signs_out);
    }
}
