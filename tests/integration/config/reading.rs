//! Reading settings: precedence, formats and mistakes.

use std::fs;

use selfdesk_core::{
    ErrorCode, Result,
    config::{Origin, Settings},
};
use selfdesk_demo::Persona;

use super::listed;
use crate::harness::TestBed;

const VERSION_1: &str = include_str!("fixtures/version-1.toml");

fn read(bed: &TestBed, file: impl AsRef<[u8]>) -> Result<Settings> {
    fs::write(bed.sources().user_file, file).unwrap();
    bed.sources().settings_of(Some("default"))
}

fn rows(settings: &Settings) -> String {
    settings.listed().iter().map(|row| format!("{} {}\n", row.key, row.value)).collect()
}

#[tokio::test]
async fn policy_beats_flags_which_beat_the_environment_which_beats_the_file() {
    let bed = TestBed::new(Persona::Healthy).await;
    let mut sources = bed.sources();
    let assert_winner = |settings: Result<Settings>, name: &str, origin| {
        let settings = settings.unwrap();
        assert_eq!(listed(&settings, "domain"), Some((format!("https://{name}.example"), origin)));
        assert_eq!(listed(&settings, "client_id"), Some((name.into(), origin)));
        assert_eq!(settings.origin("scopes"), Some(Origin::Default));
    };
    assert_winner(
        read(&bed, "domain = 'file.example'\nclient_id = 'file'"),
        "file",
        Origin::UserFile,
    );
    sources.environment_domain = Some("environment.example".into());
    sources.environment_client_id = Some("environment".into());
    assert_winner(sources.settings(), "environment", Origin::Environment);
    sources.options.domain = Some("flag.example".into());
    sources.options.client_id = Some("flag".into());
    assert_winner(sources.settings(), "flag", Origin::Flag);
    bed.set_policy("domain = 'policy.example'\nclient_id = 'policy'");
    assert_winner(sources.settings(), "policy", Origin::Policy);
}

#[tokio::test]
async fn a_version_1_file_keeps_its_meaning() {
    let bed = TestBed::new(Persona::Healthy).await;
    let expected = "\
        domain https://idcs-1234.identity.oraclecloud.com\n\
        client_id 0123456789abcdef0123456789abcdef\n\
        scopes openid offline_access urn:opc:idm:t.user.me\n\
        redirect_ports 18001 18002\n\
        proxy http://proxy.example.com:3128\n\
        ca_file /certificates/company.pem\n\
        helpdesk.name Service desk\n\
        helpdesk.phone +1 202 555 0100\n\
        helpdesk.email help@example.com\n\
        helpdesk.url https://help.example.com/\n\
        recovery_url https://id.example.com/recover\n\
        company_name Société Exemple\n\
        logo /pictures/logo.svg\n\
        accent_color #1f6f5c\n\
        walkthroughs_dir /walkthroughs\n\
        language en\n\
        allow_editing false\n\
        allow_credentials true\n\
        credential_max_age_days 90\n\
        allow_demo false\n\
        allow_other_accounts true\n\
        keep_last_seen false\n\
        notifications false\n\
        tray true\n\
        start_at_login true\n";
    assert_eq!(rows(&read(&bed, VERSION_1).unwrap()), expected);
    let chosen = bed.sources().settings().unwrap().connection().unwrap();
    assert_eq!(chosen.domain.to_string(), "https://idcs-5678.identity.oraclecloud.com");
    assert_eq!((chosen.account.as_str(), chosen.redirect_ports), ("test", vec![18001, 18002]));
}

#[tokio::test]
async fn the_default_redirect_ports_are_the_registered_ones() {
    let bed = TestBed::new(Persona::Healthy).await;
    let settings = read(&bed, "domain = 'id.example'\nclient_id = 'x'").unwrap();
    assert_eq!(settings.connection().unwrap().redirect_ports, [17843, 23917, 29471]);
}

#[tokio::test]
async fn cloud_credentials_are_allowed_and_age_after_90_days_unless_set_otherwise() {
    let bed = TestBed::new(Persona::Healthy).await;
    for (file, expected) in [
        ("", (true, 90)),
        ("allow_credentials = false\ncredential_max_age_days = 0", (false, 0)),
        ("credential_max_age_days = ' 365 '", (true, 365)),
    ] {
        let settings = read(&bed, file).unwrap();
        assert_eq!((settings.allow_credentials(), settings.credential_max_age_days()), expected);
    }
}

#[tokio::test]
async fn connections_differ_only_when_the_way_to_the_domain_does() {
    let bed = TestBed::new(Persona::Healthy).await;
    let connection = |more: &str| {
        let file = format!("domain = 'id.example'\nclient_id = 'x'\n{more}");
        read(&bed, file).unwrap().connection().unwrap()
    };
    let first = connection("proxy = 'ada:one@proxy.test:3128'");
    assert_eq!(first, connection("proxy = 'http://ada:one@proxy.test:3128'\ntray = true"));
    assert_ne!(first, connection("proxy = 'ada:two@proxy.test:3128'"));
    assert_ne!(first, connection("proxy = 'ada:one@proxy.test:3128'\nca_file = 'ca.pem'"));
}

#[tokio::test]
async fn files_are_read_as_editors_save_them() {
    let bed = TestBed::new(Persona::Healthy).await;
    let expected = rows(&read(&bed, VERSION_1).unwrap());
    let marked = format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n"));
    for saved in [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        VERSION_1.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        VERSION_1.replace('\n', "\r").into_bytes(),
        VERSION_1.replace("client_id", "ClientId").replace("[helpdesk]", "[Helpdesk]").into_bytes(),
        VERSION_1.replace("true", "'Yes'").replace("false", "0").into_bytes(),
        VERSION_1.replace("[18001, 18002]", "'18001, 18002'").into_bytes(),
    ] {
        assert_eq!(rows(&read(&bed, saved).unwrap()), expected);
    }
}

#[tokio::test]
async fn a_mistake_is_named_with_its_file_and_its_key_or_line() {
    let bed = TestBed::new(Persona::Healthy).await;
    let mistakes: &[(&[u8], &str)] = &[
        (b"\nproxy = http://ada:hunter2@proxy", "line 2"),
        (b"\n\ncompany_name = 'Soci\xe9t\xe9'", "line 3 is not UTF-8"),
        (b"domain = 'http://id.example'", "domain must start with https://"),
        ("tray =\u{a0}true".as_bytes(), "no-break space"),
        ("company_name = “Acme”".as_bytes(), "curly quotes"),
        (b"client_id = 'two words'", "client_id"),
        (b"client_id = 'a'\nclient-id = 'b'", "client_id is set twice"),
        (b"scopes = ','", "scopes"),
        (b"redirect_ports = [0]", "redirect_ports"),
        (b"redirect_ports = [70000]", "redirect_ports"),
        (b"proxy = 'ftp://ada:hunter2@proxy:1080'", "proxy must start with"),
        (b"proxy = 'http://ada:hunter2@proxy:0'", "proxy must be like"),
        (b"proxy = 'http://wpad.example/proxy.pac'", "belongs in proxy_script"),
        (b"proxy_script = 'ftp://ada:hunter2@wpad.example/proxy.pac'", "proxy_script"),
        (b"proxy_script = 'http://ada:2024/hunter2@wpad.example/proxy.pac'", "proxy_script"),
        (br#"ca_file = "C:\new\trust.pem""#, "ca_file"),
        (b"[helpdesk]\nphone = +12025550100", "helpdesk.phone"),
        (b"[helpdesk]\nurl = 'javascript:alert(1)'", "helpdesk.url"),
        (b"[helpdesk]\nname = 'Desk'\nallow_editing = false", "allow_editing must stand above"),
        (b"accent_color = 'red; background: url(x)'", "accent_color"),
        (b"allow_editing = 'maybe'", "allow_editing"),
        (b"credential_max_age_days = -1", "credential_max_age_days must be a whole number"),
        (b"credential_max_age_days = 1.5", "credential_max_age_days must be a whole number"),
        (b"version = 2\ndomain = 7", "version 2 needs a newer Selfdesk"),
        (b"Version = 2", "version 2 needs a newer Selfdesk"),
        (b"[accounts.test]\ndomain = 7", "account test: domain"),
    ];
    let unexplained = mistakes.iter().filter(|(file, named)| {
        !read(&bed, file).is_err_and(|error| {
            let detail = error.detail.unwrap();
            error.code == ErrorCode::InvalidConfig
                && detail.contains("config.toml")
                && detail.contains(named)
                && !detail.contains("hunter2")
        })
    });
    let unexplained: Vec<_> = unexplained.map(|(file, _)| String::from_utf8_lossy(file)).collect();
    assert!(unexplained.is_empty(), "{unexplained:#?}");
}

#[tokio::test]
async fn an_unknown_key_is_a_warning_and_a_blank_value_is_none() {
    let bed = TestBed::new(Persona::Healthy).await;
    let settings = read(&bed, "domian = 'id.example'\nproxy = ' '").unwrap();
    assert!(matches!(&settings.warnings[..], [warning] if warning.ends_with("unknown key domian")));
    assert_eq!(settings.origin("proxy"), None);
}

#[tokio::test]
async fn a_relative_path_starts_at_the_file_that_names_it() {
    let bed = TestBed::new(Persona::Healthy).await;
    let (path, _) = listed(&read(&bed, "ca_file = 'ca.pem'").unwrap(), "ca_file").unwrap();
    assert_eq!(path, bed.home.path().join("ca.pem").display().to_string());
}

#[tokio::test]
async fn a_script_is_a_url_or_a_path_and_is_listed_without_its_secrets() {
    let bed = TestBed::new(Persona::Healthy).await;
    let beside = bed.home.path().join("my proxy.pac").display().to_string();
    let as_url = url::Url::from_file_path(&beside).unwrap();
    for (written, shown) in [
        ("my proxy.pac", beside.as_str()),
        (as_url.as_str(), &beside),
        ("https://ada:hunter2@pac.example/proxy.pac?key=hunter2", "https://pac.example/proxy.pac"),
    ] {
        let settings = read(&bed, format!("proxy_script = '{written}'")).unwrap();
        assert_eq!(listed(&settings, "proxy_script").unwrap().0, shown);
    }
}

#[tokio::test]
async fn the_users_proxy_does_not_overrule_the_policys_script() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.set_policy("proxy_script = 'http://pac.example/proxy.pac'");
    let settings = read(&bed, "proxy = 'mine.example:3128'").unwrap();
    assert_eq!(settings.origin("proxy_script"), Some(Origin::Policy));
    assert_eq!(settings.origin("proxy"), None);
}
