//! The background check, with each of its pauses ended by the test.

use std::sync::atomic::Ordering;

use selfdesk_core::clock::{DAY, HOUR};
use selfdesk_demo::Persona;
use serde_json::json;

use super::watching::notifications;
use crate::{
    account::window::{Window, extension},
    harness::{ME, TestBed},
};

struct Watched(Window);

impl Watched {
    async fn on(window: Window) -> Self {
        window.bed.clock.hold_pauses();
        let app = window.app.clone();
        tokio::spawn(async move { app.watch().await });
        window.bed.clock.until_paused().await;
        Self(window)
    }

    /// Lets time pass and the watcher wake once. Gives the notifications since the last look.
    async fn after(&self, seconds: i64) -> Vec<String> {
        let clock = &self.0.bed.clock;
        clock.advance(seconds);
        clock.end_pause().await;
        clock.until_paused().await;
        notifications(&self.0)
    }

    fn lock_account(&self) {
        let locked = json!({ "on": true, "reason": 1 });
        self.0.edit(|stored| stored.user[extension("userState")]["locked"] = locked);
    }
}

#[tokio::test]
async fn it_asks_only_every_few_hours() {
    let watched = Watched::on(Window::open(Persona::Healthy).await).await;
    watched.lock_account();
    assert_eq!(watched.after(HOUR).await, [""; 0]);
    assert_eq!(watched.0.requests(), []);
    assert_eq!(watched.after(3 * HOUR).await, ["Your account is locked"]);
}

#[tokio::test]
async fn it_takes_up_a_session_begun_on_the_command_line() {
    let watched = Watched::on(Window::open(Persona::Healthy).await).await;
    let bed = &watched.0.bed;
    bed.domain.end_sessions();
    watched.after(4 * HOUR).await;
    assert_eq!(watched.0.view()["standing"], "ended");
    bed.domain.clear_requests();
    watched.after(4 * HOUR).await;
    assert_eq!(bed.requests_to(ME), []);

    bed.client().sign_in().await.unwrap();
    watched.lock_account();
    assert_eq!(watched.after(0).await, ["Your account is locked"]);
}

#[tokio::test]
async fn a_notification_waits_for_a_service_that_takes_it() {
    let bed = TestBed::new(Persona::Expiring).await;
    bed.desktop.is_deaf.store(true, Ordering::SeqCst);
    let watched = Watched::on(Window::on(bed).await).await;
    watched.lock_account();
    assert_eq!(watched.after(4 * HOUR).await, [""; 0]);

    watched.0.bed.desktop.is_deaf.store(false, Ordering::SeqCst);
    assert_eq!(watched.after(0).await, ["Your account is locked", "Your password expires soon"]);
    assert_eq!(watched.after(0).await, [""; 0]);
}

#[tokio::test]
async fn an_ended_session_is_told_once_and_a_known_expiry_every_day() {
    let watched = Watched::on(Window::open(Persona::Expiring).await).await;
    assert_eq!(notifications(&watched.0), ["Your password expires soon"]);
    watched.0.bed.domain.end_sessions();
    assert_eq!(watched.after(4 * HOUR).await, ["Selfdesk is no longer watching your account"]);
    assert_eq!(watched.after(4 * HOUR).await, [""; 0]);
    assert_eq!(watched.after(DAY).await, ["Your password may expire soon"]);
    assert_eq!(watched.after(4 * DAY).await, [""; 0], "it has expired by now");
}

#[tokio::test]
async fn it_follows_a_pushed_policy() {
    let watched = Watched::on(Window::open(Persona::Healthy).await).await;
    watched.0.bed.set_policy("notifications = false\nstart_at_login = true");
    watched.lock_account();
    assert_eq!(watched.after(4 * HOUR).await, [""; 0]);
    let wishes = watched.0.bed.desktop.wishes.lock().unwrap().unwrap();
    assert_eq!(wishes.start_at_login, Some(true));
}
