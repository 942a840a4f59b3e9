//! The demo keeps away from everything real.

use std::{fs, sync::atomic::Ordering};

use selfdesk_core::{ErrorCode, client::Standing, config::Preference};
use selfdesk_demo::Persona;

use crate::harness::{TestBed, code_of, files_under, user_on_screen};

#[tokio::test]
async fn it_touches_no_real_setting_session_key_or_domain() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.signed_in_app().await;
    let on_disk = || -> Vec<_> {
        files_under(bed.home.path()).into_iter().map(|path| (fs::read(&path).ok(), path)).collect()
    };
    let before = on_disk();
    bed.keys.hanging.store(true, Ordering::SeqCst);

    app.try_demo("locked".into()).await.unwrap();
    assert_eq!(user_on_screen(&app), Some(bed.domain.user_name(Persona::Locked)));
    assert_eq!(app.view().storage_problem, None);
    app.set_preference(Preference::StartAtLogin(true)).await.unwrap();
    assert_eq!(bed.desktop.wishes.lock().unwrap().unwrap().start_at_login, None);
    for refused in [
        app.set_up(None, bed.domain.url().into(), "other".into()).await,
        app.switch_account("default".into()).await,
        app.remove_account("default".into()).await,
    ] {
        assert_eq!(code_of(refused), Some(ErrorCode::NotOffered));
    }
    app.sign_out().await.unwrap();
    app.sign_in(false).await.unwrap();

    assert_eq!(on_disk(), before);
    assert_eq!((bed.domain.requests().len(), bed.browser.opened.lock().unwrap().len()), (0, 1));
    bed.keys.hanging.store(false, Ordering::SeqCst);
    app.leave_demo().await.unwrap();
    assert_eq!(user_on_screen(&app), Some(bed.domain.user_name(Persona::Healthy)));
    assert_eq!(app.view().standing, Standing::Live);
}
