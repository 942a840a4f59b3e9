//! Links that come in only navigate, and links that go out are harmless.

use std::path::Path;

use selfdesk_core::{ErrorCode, app::Target, client::Screen};
use selfdesk_demo::Persona;
use serde_json::json;

use crate::{
    account::window::{Window, assert_has, assert_refused},
    harness::TestBed,
};

fn target(link: &str) -> selfdesk_core::Result<Target> {
    Target::parse(link, Path::new("folder"))
}

#[test]
fn a_link_is_understood_as_chat_programs_pass_it_on() {
    for link in [
        "selfdesk://walkthrough/new-phone",
        " SELFDESK://Walkthrough/New-Phone/",
        "selfdesk:walkthrough/new-phone).",
        "selfdesk://walkthrough/new-phone?utm=1#x",
    ] {
        assert_eq!(target(link), Ok(Target::Walkthrough("new-phone".into())), "{link}");
    }
    assert_eq!(target("selfdesk://screen/two-step"), Ok(Target::Screen(Screen::TwoStep)));
    assert_eq!(target("report.json"), Ok(Target::File("folder/report.json".into())));
    for link in [
        "selfdesk://sign-out",
        "selfdesk://screen/admin",
        "selfdesk://file/report.json",
        "selfdesk://a b/../report.json",
    ] {
        assert_refused(target(link), ErrorCode::LinkRefused, "");
    }
}

#[tokio::test]
async fn a_link_only_navigates() {
    let window = Window::open(Persona::Healthy).await;
    let (stored, setup) = (window.stored(), window.view()["setup"].take());
    for (link, expected) in [
        (
            "selfdesk://screen/password?domain=https://other.example.com",
            json!({ "screen": "password", "notice": null }),
        ),
        (
            "selfdesk://walkthrough/lost-phone?remove=all",
            json!({ "walkthrough": { "id": "lost-phone", "current": 0 } }),
        ),
        (
            "selfdesk://walkthrough/..%2Fconfig",
            json!({ "notice": { "code": "unknown-walkthrough" } }),
        ),
        ("selfdesk://change/remove-device", json!({ "notice": { "code": "link-refused" } })),
    ] {
        window.app.follow(target(link)).await;
        assert_has(&window.view(), expected);
    }
    assert_eq!(
        (window.writes(), window.stored(), window.view()["setup"].take()),
        (json!([]), stored, setup)
    );
}

#[tokio::test]
async fn only_web_mail_and_phone_links_open() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.configure("[helpdesk]\nphone = '+1 202 555 0100'\nemail = 'help@example.com'");
    let window = Window::on(bed).await;
    window.bed.browser.opened.lock().unwrap().clear();
    let open = async |link| window.call("open_link", json!({ "link": link })).await;
    let launch = async |url: &str| {
        window.edit(|stored| stored.apps[0]["launchUrl"] = url.into());
        window.refresh().await;
        open(json!({ "to": "app", "id": window.stored().apps[0]["id"] })).await
    };
    window.go("access").await;
    for url in [
        "javascript:alert(1)",
        " JavaScript:alert(1)",
        "file:///report.json",
        "data:text/html,x",
        "selfdesk://screen/help",
        "ms-settings:",
        r"\\server\share",
        "--help",
    ] {
        assert_refused(launch(url).await, ErrorCode::LinkRefused, "");
    }
    launch("https://app.example.com/?a=1&b=2").await.unwrap();
    for to in ["recovery", "console-profile", "helpdesk-email", "helpdesk-phone"] {
        open(json!({ "to": to })).await.unwrap();
    }
    assert_refused(open(json!({ "to": "helpdesk-page" })).await, ErrorCode::NotFound, "");
    let on_domain = |page| format!("{}/ui/v1/{page}", window.bed.domain.url());
    assert_eq!(
        json!(*window.bed.browser.opened.lock().unwrap()),
        json!([
            "https://app.example.com/?a=1&b=2",
            on_domain("forgotpwd"),
            on_domain("myconsole?root=my-info"),
            "mailto:help@example.com",
            "tel:+12025550100",
        ])
    );
}
