//! Managed policy, enforced whatever the page sends.

use std::fs;

use selfdesk_core::{
    ErrorCode,
    app::{DesktopWishes, Stage},
    config::{Origin, PolicyStore},
};
use selfdesk_demo::Persona;
use serde_json::json;

use super::listed;
use crate::harness::{TestBed, call, code_of};

const BLOCKED: Option<ErrorCode> = Some(ErrorCode::BlockedByPolicy);

#[tokio::test]
async fn a_managed_domain_cannot_be_changed_removed_or_joined_by_another() {
    let bed = TestBed::new(Persona::Healthy).await;
    let (url, id) = (bed.domain.url(), bed.domain.client_id());
    bed.set_policy(&format!("domain = '{url}'\nclient_id = '{id}'"));
    bed.configure(&format!(
        "allow_other_accounts = true\naccount = 'own'\n[accounts.own]\ndomain = '{url}'\nclient_id = 'own'"
    ));
    let app = bed.app().await;
    assert_eq!(app.view().setup.accounts, ["default"]);
    let same_by_name = url.replace("127.0.0.1", "localhost");
    for request in [
        json!({"command": "set_up", "domain": same_by_name, "client_id": id}),
        json!({"command": "set_up", "domain": url, "client_id": "other"}),
        json!({"command": "set_up", "new_account": "more", "domain": url, "client_id": id}),
        json!({"command": "switch_account", "name": "own"}),
        json!({"command": "remove_account", "name": "default"}),
    ] {
        assert_eq!(code_of(call(&app, request.clone()).await), BLOCKED, "{request}");
    }
    assert_eq!(bed.domain.requests(), []);

    bed.set_policy(&format!("domain = '{url}'\nclient_id = '{id}'\nallow_other_accounts = true"));
    assert_eq!(bed.client().authority.connection.client_id, "own");
}

#[tokio::test]
async fn with_editing_off_no_write_leaves() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.set_policy("allow_editing = false");
    bed.configure("allow_editing = true");
    let app = bed.signed_in_app().await;
    let stored = bed.domain.stored(Persona::Healthy);
    let (device, new) = (&stored.devices[0]["id"], "Quiet-Harbour-7291!");
    let changes = [
        json!({"kind": "edit-profile", "edits": []}),
        json!({"kind": "resend-verification", "index": 0}),
        json!({"kind": "cancel-pending-email", "index": 0}),
        json!({"kind": "change-password", "current": stored.password, "new": new, "repeat": new}),
        json!({"kind": "rename-device", "id": device, "name": "Other"}),
        json!({"kind": "prefer-device", "id": device}),
        json!({"kind": "remove-device", "id": device}),
        json!({"kind": "delete-bypass-code", "id": "any"}),
        json!({"kind": "revoke-browsers", "ids": ["any"]}),
        json!({"kind": "set-questions", "answers": [], "asFactor": false}),
        json!({"kind": "favourite-app", "id": "any", "favourite": true}),
        json!({"kind": "request-group", "id": "any", "justification": "Work"}),
    ];
    let others = [
        json!({"command": "begin_enrolment", "new": {"method": "totp"}}),
        json!({"command": "make_bypass_code"}),
    ];
    let changes = changes.map(|change| json!({"command": "change", "change": change}));
    for request in changes.into_iter().chain(others) {
        assert_eq!(code_of(call(&app, request.clone()).await), BLOCKED, "{request}");
    }
    assert!(bed.domain.requests().iter().all(|request| request.method == "GET"));
}

#[tokio::test]
async fn with_the_demo_off_neither_the_button_nor_the_flag_starts_it() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.set_policy("allow_demo = false");
    let app = bed.app().await;
    assert!(app.view().setup.personas.is_empty());
    assert_eq!(
        code_of(call(&app, json!({"command": "try_demo", "persona": "healthy"})).await),
        BLOCKED
    );

    let mut sources = bed.sources();
    sources.options.demo = Some(Persona::Healthy);
    let app = bed.app_from(sources).await;
    let view = app.view();
    assert_eq!((view.demo, view.problem.map(|problem| problem.code)), (None, BLOCKED));
    assert!(view.setup.personas.is_empty(), "the policy still shows");
    app.refresh().await.unwrap();
    assert_eq!(app.view().stage, Stage::SignedOut, "trying again opens the real account");
}

#[tokio::test]
async fn managed_preferences_are_applied_and_locked() {
    let bed = TestBed::new(Persona::Expiring).await;
    bed.set_policy("notifications = false\ntray = true\nstart_at_login = true\nlanguage = 'en'");
    let app = bed.signed_in_app().await;
    for (key, value) in [
        ("notifications", json!(true)),
        ("tray", json!(false)),
        ("start_at_login", json!(false)),
        ("language", json!(null)),
    ] {
        let request =
            json!({"command": "set_preference", "preference": {"key": key, "value": value}});
        assert_eq!(code_of(call(&app, request).await), BLOCKED, "{key}");
    }
    let wishes = DesktopWishes { tray: true, start_at_login: Some(true) };
    assert_eq!(*bed.desktop.wishes.lock().unwrap(), Some(wishes));
    assert_eq!(bed.desktop.notifications.lock().unwrap().len(), 0);

    bed.set_policy("");
    bed.app().await;
    assert_eq!(bed.desktop.notifications.lock().unwrap().len(), 1);
}

#[tokio::test]
async fn the_companys_contact_links_and_look_reach_the_window() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.configure("company_name = 'Mine'\nhelpdesk.phone = '1'");
    bed.set_policy(
        "company_name = 'Acme'\nlogo = 'logo.svg'\naccent_color = '#112233'\n\
         recovery_url = 'https://id.example/recover'\nhelpdesk.phone = '+1 202 555 0100'",
    );
    assert!(bed.app().await.view().setup.warnings[0].contains("logo.svg"));

    fs::write(bed.home.path().join("logo.svg"), "<svg/>").unwrap();
    let app = bed.app().await;
    let logo = "data:image/svg+xml;base64,PHN2Zy8+";
    assert_eq!(
        json!(app.view().setup.branding),
        json!({"companyName": "Acme", "logo": logo, "accentColor": "#112233"})
    );
    for to in ["recovery", "helpdesk-phone"] {
        call(&app, json!({"command": "open_link", "link": {"to": to}})).await.unwrap();
    }
    let opened = json!(*bed.browser.opened.lock().unwrap());
    assert_eq!(opened, json!(["https://id.example/recover", "tel:+12025550100"]));
}

#[tokio::test]
async fn a_broken_policy_stops_everything_until_it_is_mended() {
    let bed = TestBed::new(Persona::Healthy).await;
    for broken in ["allow_editing = ", "allow_editing = 'never'", "version = 9"] {
        bed.set_policy(broken);
        let app = bed.app().await;
        let view = app.view();
        assert_eq!(view.stage, Stage::Broken);
        assert!(view.problem.unwrap().detail.unwrap().contains("policy.toml"));
        for refused in [
            app.sign_in(false).await,
            app.try_demo("healthy".into()).await,
            app.set_up(None, bed.domain.url().into(), "other".into()).await,
        ] {
            assert_eq!(code_of(refused), Some(ErrorCode::InvalidPolicy));
        }
        assert_eq!(bed.domain.requests().len(), 0);
        bed.set_policy("");
        app.refresh().await.unwrap();
        assert_eq!(app.view().stage, Stage::SignedOut);
    }
}

#[tokio::test]
async fn an_unreadable_policy_is_not_taken_for_none() {
    let bed = TestBed::new(Persona::Healthy).await;
    fs::create_dir(bed.home.path().join("policy.toml")).unwrap();
    assert_eq!(code_of(bed.sources().settings()), Some(ErrorCode::InvalidPolicy));
}

#[tokio::test]
async fn a_broken_file_of_the_users_does_not_lift_the_policy() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.set_policy("allow_demo = false\nhelpdesk.name = 'Desk'");
    bed.configure("broken");
    let view = bed.app().await.view();
    assert_eq!(view.problem.unwrap().code, ErrorCode::InvalidConfig);
    assert!(view.setup.personas.is_empty());
    assert_eq!(view.setup.helpdesk.name.unwrap(), "Desk");
}

#[tokio::test]
async fn property_lists_are_policy_with_the_users_before_the_machines() {
    let bed = TestBed::new(Persona::Healthy).await;
    let paths = ["user", "absent", "machine"].map(|name| bed.home.path().join(name));
    let plist = |keys: &str| {
        format!(r#"<?xml version="1.0"?><plist version="1.0"><dict>{keys}</dict></plist>"#)
    };
    fs::write(&paths[0], plist("<key>allow_editing</key><false/>")).unwrap();
    let machine = "<key>PayloadUUID</key><string>1</string>\
        <key>PayloadRemovalDate</key><date>2030-01-01T00:00:00Z</date>\
        <key>PayloadIcon</key><data>AAAA</data>\
        <key>allow_editing</key><true/>\
        <key>redirect_ports</key><array><integer>18001</integer><integer>18002</integer></array>\
        <key>helpdesk</key><dict><key>name</key><string>Desk</string></dict>";
    let utf16: Vec<_> = plist(machine).encode_utf16().flat_map(u16::to_le_bytes).collect();
    fs::write(&paths[2], utf16).unwrap();
    let mut sources = bed.sources();
    sources.policy = PolicyStore::Plists(paths.to_vec());

    let settings = sources.settings().unwrap();
    for (key, value) in
        [("allow_editing", "false"), ("redirect_ports", "18001 18002"), ("helpdesk.name", "Desk")]
    {
        assert_eq!(listed(&settings, key), Some((value.into(), Origin::Policy)));
    }
    assert!(settings.warnings.is_empty());
    for broken in [plist("<key>allow_demo</key><string>never</string>"), "<plist><dict>".into()] {
        fs::write(&paths[2], broken).unwrap();
        assert_eq!(code_of(sources.settings()), Some(ErrorCode::InvalidPolicy));
    }
}

#[tokio::test]
async fn a_relative_path_in_managed_preferences_is_a_warning() {
    let bed = TestBed::new(Persona::Healthy).await;
    let mut sources = bed.sources();
    let list = sources.user_file.with_file_name("managed.plist");
    sources.policy = selfdesk_core::config::PolicyStore::Plists(vec![list.clone()]);
    for (path, warnings) in [("company.pem", 1), (list.to_str().unwrap(), 0)] {
        let keys = format!("<key>ca_file</key><string>{path}</string>");
        std::fs::write(&list, format!("<plist><dict>{keys}</dict></plist>")).unwrap();
        assert_eq!(sources.settings().unwrap().warnings.len(), warnings, "{path}");
    }
}
