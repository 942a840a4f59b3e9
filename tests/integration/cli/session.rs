//! One session across processes, with a real keyring.

use std::fs;

use futures_util::future::join_all;
use selfdesk_demo::{Effect, Persona};

use crate::{
    auth::device::answer_on_other_device,
    harness::{Computer, REVOKE, Ran, TOKEN},
};

#[tokio::test]
async fn a_session_with_16_kb_tokens_goes_from_process_to_process_until_logout() {
    let computer = Computer::new(Persona::Healthy).await;
    computer.bed.domain.switch(|switches| switches.access_token_length = 16 * 1024);
    let user = computer.bed.domain.user_name(Persona::Healthy);
    for _ in 0..2 {
        let login = computer.log_in(&mut computer.command("login --no-browser")).await.expect(0);
        assert!(login.stdout.ends_with(&format!("Signed in as {user}.\n")));
        assert_eq!((computer.session_files().len(), computer.keys_in_keyring().await), (1, 1));
        assert_eq!(computer.run("status --json").await.expect(0).json()["userName"], user);

        computer.run("logout").await.expect(0);
        assert_eq!((computer.session_files().len(), computer.keys_in_keyring().await), (0, 0));
        computer.run("status").await.expect(3);
    }
    assert_eq!(computer.bed.requests_to(REVOKE).len(), 2);
    assert!(!computer.home().join("opened").exists());
}

#[tokio::test]
async fn the_link_reaches_the_system_browser_whole() {
    let computer = Computer::new(Persona::Healthy).await;
    let login = computer.log_in(&mut computer.command("login")).await.expect(0);
    let link = login.stdout.lines().next().unwrap();
    assert!(link.matches('&').count() >= 6);
    assert_eq!(computer.opened().await, format!("{link}\n"));

    fs::remove_file(computer.home().join("opened")).unwrap();
    computer.bed.domain.switch(|switches| switches.public_revoke_refused = true);
    computer.run("logout --browser").await.expect_remark(0, "didn’t confirm");
    assert!(computer.opened().await.contains("/oauth2/v1/userlogout?id_token_hint="));
}

#[tokio::test]
async fn device_login_prints_the_page_and_the_code() {
    let computer = Computer::new(Persona::Healthy).await;
    // The first poll is held back, so that the answer usually comes before it and no pause follows.
    computer.bed.spoil(TOKEN, 1, Effect::Delay { ms: 500 });
    let mut login = computer.command("login --device").spawn().unwrap();
    let page = Computer::next_line(&mut login).await;
    answer_on_other_device(&page, &Computer::next_line(&mut login).await, "persona=expiring").await;
    Ran::from(login.wait_with_output().await.unwrap()).expect(0);
    let status = computer.run("status --json").await.expect(0).json();
    assert_eq!(status["userName"], computer.bed.domain.user_name(Persona::Expiring));
}

#[tokio::test]
async fn eight_at_once_on_an_expired_token_share_one_refresh() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    let Computer { bed, .. } = &computer;
    bed.domain.switch(|switches| switches.refresh_reuse_ends_session = true);
    bed.domain.expire_access_tokens();
    bed.spoil_reply(TOKEN, Effect::Delay { ms: 1000 });
    for ran in join_all([(); 8].map(|()| computer.run("status --json"))).await {
        assert_eq!(ran.expect(0).json()["lock"]["state"], "unlocked");
    }
    assert_eq!(bed.requests_to(TOKEN).len(), 1);

    bed.domain.expire_access_tokens();
    computer.run("status").await.expect(0);
}

#[tokio::test]
async fn an_ended_session_exits_with_3_and_keeps_the_last_seen_account() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    computer.bed.domain.end_sessions();
    computer.run("status").await.expect_remark(3, "session has ended");
    computer.run("me").await.expect(3);
    assert!(
        computer.run("status --last-seen --json").await.expect(0).json()["userName"].is_string()
    );
}

#[tokio::test]
async fn a_command_that_is_asked_to_stop_finishes_its_refresh_first() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    let Computer { bed, .. } = &computer;
    for (command, signal) in [("status", "INT"), ("doctor", "INT"), ("me", "TERM")] {
        bed.domain.clear_requests();
        bed.domain.expire_access_tokens();
        bed.spoil_reply(TOKEN, Effect::Delay { ms: 500 });
        let mut process = computer.command(command).spawn().unwrap();
        bed.until_asked(TOKEN).await;
        computer.signal(process.id().unwrap(), signal).await;
        assert!(process.wait().await.unwrap().code().is_some(), "{signal} killed {command}");
    }
    bed.domain.expire_access_tokens();
    computer.run("status").await.expect(0);
}

#[tokio::test]
async fn each_account_has_its_own_session_and_key() {
    let computer = Computer::signed_in(Persona::Healthy).await;
    let Computer { bed, .. } = &computer;
    let (url, client_id) = (bed.domain.url(), bed.domain.client_id());
    bed.configure(&format!("[accounts.test]\ndomain = '{url}'\nclient_id = '{client_id}'"));
    computer.run("status --account test").await.expect(3);
    bed.browse_as(Some(Persona::Expiring));
    computer.log_in(&mut computer.command("--account test login --no-browser")).await.expect(0);
    assert_eq!((computer.session_files().len(), computer.keys_in_keyring().await), (2, 2));
    let me = computer.run("me --account test").await.expect(0).json();
    assert_eq!(me["userName"], bed.domain.user_name(Persona::Expiring));

    computer.run("logout --account test").await.expect(0);
    let me = computer.run("me").await.expect(0).json();
    assert_eq!(me["userName"], bed.domain.user_name(Persona::Healthy));
}

#[tokio::test]
async fn last_seen_says_so_when_no_copy_is_kept() {
    let computer = Computer::new(Persona::Healthy).await;
    computer.bed.configure("keep_last_seen = false");
    computer.log_in(&mut computer.command("login --no-browser")).await.expect(0);
    computer.run("status --last-seen").await.expect_remark(3, "No copy of the account is stored");
}
