//! Setting up, and several accounts.

use std::fs;

use selfdesk_core::{ErrorCode, app::Stage, client::Standing, config::Preference};
use selfdesk_demo::Persona;
use serde_json::json;

use crate::harness::{DISCOVERY, REVOKE, TestBed, code_of, reply, user_on_screen};

#[tokio::test]
async fn set_up_checks_the_domain_before_it_saves() {
    let bed = TestBed::new(Persona::Healthy).await;
    fs::remove_file(bed.sources().user_file).unwrap();
    let app = bed.app().await;
    assert_eq!(app.view().stage, Stage::SetUp);
    let (url, id) = (bed.domain.url(), bed.domain.client_id());

    bed.spoil(DISCOVERY, 1, reply(200, "{}"));
    for (domain, client_id, code, field) in [
        ("not a url", id, ErrorCode::InvalidDomain, "domain"),
        (url, "two words", ErrorCode::InvalidClientId, "clientId"),
        (url, id, ErrorCode::NotADomain, "domain"),
    ] {
        let error = app.set_up(None, domain.into(), client_id.into()).await.unwrap_err();
        assert_eq!((error.code, error.field.as_deref()), (code, Some(field)));
    }
    assert!(!bed.sources().user_file.exists());

    app.set_up(None, format!(" {url}/ui/v1/myconsole "), format!(" {id}\n")).await.unwrap();
    assert_eq!(
        (app.view().stage, bed.app().await.view().stage),
        (Stage::SignedOut, Stage::SignedOut)
    );
    assert_eq!(bed.client().authority.connection.domain.to_string(), url);
}

#[tokio::test]
async fn pointing_an_account_at_another_domain_signs_the_old_one_out() {
    let (bed, other) = (TestBed::new(Persona::Healthy).await, TestBed::new(Persona::Healthy).await);
    let app = bed.signed_in_app().await;
    let old_file = bed.session_file();
    app.set_up(None, other.domain.url().into(), other.domain.client_id().into()).await.unwrap();
    assert_eq!((app.view().stage, old_file.exists()), (Stage::SignedOut, false));
    assert_eq!(bed.requests_to(REVOKE).len(), 1);
    assert!(other.domain.requests().iter().all(|sent| !sent.headers.contains_key("authorization")));
}

#[tokio::test]
async fn accounts_are_added_switched_and_removed_and_share_nothing() {
    let bed = TestBed::new(Persona::Healthy).await;
    let app = bed.signed_in_app().await;
    let [first, second] = [Persona::Healthy, Persona::Locked].map(|who| bed.domain.user_name(who));
    let add = async |name: &str| {
        app.set_up(Some(name.into()), bed.domain.url().into(), bed.domain.client_id().into()).await
    };
    app.report(true).await.unwrap();
    add("Test").await.unwrap();
    assert_eq!(app.view().stage, Stage::SignedOut);
    assert_eq!(code_of(app.save_report().await), Some(ErrorCode::NotFound));
    bed.browse_as(Some(Persona::Locked));
    app.sign_in(false).await.unwrap();
    assert!(!json!(app.view()).to_string().contains(&first));
    assert_eq!(bed.keys.entries.lock().unwrap().len(), 2);
    assert_eq!(user_on_screen(&*bed.app().await), Some(second.clone()), "the choice is remembered");

    for (name, refusal) in [
        ("test", ErrorCode::AccountExists),
        ("Default", ErrorCode::AccountExists),
        ("../up", ErrorCode::InvalidAccountName),
        (" ", ErrorCode::InvalidAccountName),
    ] {
        assert_eq!(code_of(add(name).await), Some(refusal), "{name}");
    }
    assert_eq!(code_of(app.switch_account("absent".into()).await), Some(ErrorCode::UnknownAccount));

    app.switch_account("default".into()).await.unwrap();
    assert!(!json!(app.view()).to_string().contains(&second));
    app.remove_account("Test".into()).await.unwrap();
    assert_eq!((bed.keys.entries.lock().unwrap().len(), bed.requests_to(REVOKE).len()), (1, 1));
    let view = app.view();
    assert_eq!((view.setup.accounts, view.standing), (vec!["default".to_owned()], Standing::Live));
    assert_eq!(user_on_screen(&app), Some(first));

    app.remove_account("default".into()).await.unwrap();
    assert_eq!((app.view().stage, bed.keys.entries.lock().unwrap().len()), (Stage::SetUp, 0));
}

#[tokio::test]
async fn a_domain_from_a_flag_or_the_environment_does_not_take_over_the_other_accounts() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.configure("account = 'test'\n[accounts.test]\ndomain = 'test.example'\nclient_id = 'test'");
    let (mut by_flag, mut by_environment) = (bed.sources(), bed.sources());
    by_flag.options.domain = Some("given.example".into());
    by_environment.environment_domain = Some("given.example".into());
    let opened = |settings: selfdesk_core::Result<selfdesk_core::config::Settings>| {
        let connection = settings.unwrap().connection().unwrap();
        format!("{} at {}", connection.account, connection.domain)
    };
    for sources in [&by_flag, &by_environment] {
        assert_eq!(opened(sources.settings()), "default at https://given.example");
        assert_eq!(opened(sources.settings_of(Some("test"))), "test at https://test.example");
    }
    by_flag.options.account = Some("test".into());
    assert_eq!(opened(by_flag.settings()), "test at https://given.example");
}

#[tokio::test]
async fn set_up_does_not_pretend_to_change_what_a_flag_decides() {
    let (bed, other) = (TestBed::new(Persona::Healthy).await, TestBed::new(Persona::Healthy).await);
    bed.signed_in().await;
    let mut sources = bed.sources();
    sources.options.domain = Some(bed.domain.url().into());
    let app = bed.app_from(sources).await;
    let outcome = app.set_up(None, other.domain.url().into(), bed.domain.client_id().into()).await;
    assert_eq!(code_of(outcome), Some(ErrorCode::InvalidConfig));
    assert_eq!(app.view().standing, Standing::Live);
}

#[tokio::test]
async fn an_account_is_found_in_any_letter_case_and_a_missing_one_is_told() {
    let bed = TestBed::new(Persona::Healthy).await;
    for (chosen, opened, warnings) in
        [("TEST", "Test", 0), ("tset", "default", 1), ("", "default", 0)]
    {
        bed.configure(&format!("account = '{chosen}'\n[accounts.Test]\ndomain = 'test.example'"));
        let settings = bed.sources().settings().unwrap();
        assert_eq!((settings.account.as_str(), settings.warnings.len()), (opened, warnings));
    }
    assert_eq!(bed.sources().settings_of(Some("test")).unwrap().account, "Test");
}

#[tokio::test]
async fn an_account_is_not_removed_while_its_session_cannot_be_wiped() {
    let bed = TestBed::new(Persona::Healthy).await;
    let table = "[accounts.test]\ndomain = 'test.example'\nclient_id = 'test'";
    bed.configure(&format!("{table}\nca_file = 'gone.pem'\n[accounts.blank]"));
    let app = bed.app().await;
    assert_eq!(code_of(app.remove_account("test".into()).await), Some(ErrorCode::InvalidCaFile));
    app.remove_account("blank".into()).await.unwrap();
    assert_eq!(app.view().setup.accounts, ["default", "test"]);
}

#[tokio::test]
async fn a_preference_is_saved_where_it_takes_effect() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.configure("account = 'test'\ntray = true\n[accounts.test]\nTray = true");
    let app = bed.app().await;
    app.set_preference(Preference::Tray(false)).await.unwrap();
    app.set_preference(Preference::Notifications(false)).await.unwrap();
    let switches = ["test", "default"].map(|name| {
        let settings = bed.sources().settings_of(Some(name)).unwrap();
        (settings.tray(), settings.notifications())
    });
    assert_eq!(switches, [(false, false), (true, false)]);
}

#[tokio::test]
async fn a_missing_domain_comes_with_the_slip_that_explains_it() {
    let bed = TestBed::new(Persona::Healthy).await;
    for (file, named) in [
        ("domian = 'a.example'", "unknown key domian"),
        ("[accounts.default]\ndomain = 'a.example'", "[accounts.default] is ignored"),
    ] {
        fs::write(bed.sources().user_file, file).unwrap();
        let error = bed.sources().settings().unwrap().connection().unwrap_err();
        assert!(error.detail.unwrap().contains(named), "{named}");
    }
}

#[tokio::test]
async fn the_process_stays_when_its_flags_would_open_another_account() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.configure("[accounts.test]\ndomain = 'test.example'\nclient_id = 'test'");
    let mut sources = bed.sources();
    sources.options.account = Some("test".into());
    let app = bed.app_from(sources).await;
    assert!(app.can_be_restarted());
    app.switch_account("default".into()).await.unwrap();
    assert!(!app.can_be_restarted());
}

#[tokio::test]
async fn trying_the_demo_keeps_the_tray() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.configure("tray = true");
    bed.app().await.try_demo("locked".into()).await.unwrap();
    assert!(bed.desktop.wishes.lock().unwrap().unwrap().tray);
}

#[tokio::test]
async fn a_refresh_keeps_a_file_open_where_nothing_is_set_up() {
    let bed = TestBed::new(Persona::Healthy).await;
    let file = bed.sources().user_file.with_file_name("me.json");
    fs::write(&file, json!({ "id": "1", "userName": "caller" }).to_string()).unwrap();
    fs::remove_file(bed.sources().user_file).unwrap();
    let app = bed.app().await;
    app.follow(Ok(selfdesk_core::app::Target::File(file))).await;
    app.refresh().await.unwrap();
    assert_eq!(user_on_screen(&app).as_deref(), Some("caller"));
}
