//! From a pasted URL to the domain's endpoints.

use selfdesk_core::{
    ErrorCode,
    auth::{Endpoints, check_domain, discover},
    client::Standing,
    config::Domain,
    scim::Node,
};
use selfdesk_demo::Persona;
use serde_json::json;

use crate::harness::{ME, TestBed, code_of, reply};

const TENANT: &str = "https://idcs-1a2b.identity.oraclecloud.com";

#[test]
fn the_domain_is_taken_as_people_paste_it() {
    for pasted in [
        "idcs-1a2b.identity.oraclecloud.com",
        "idcs-1a2b.identity.oraclecloud.com:443",
        " https://idcs-1a2b.identity.oraclecloud.com:443/ \r\n",
        "HTTPS://IDCS-1A2B.Identity.OracleCloud.com",
        "https://idcs-1a2b.identity.oraclecloud.com/ui/v1/myconsole?root=my-info#top",
        "idcs-1a2b.identity.oraclecloud.com/ui/v1/signin?next=https://example.com/",
        "<https://idcs-1a2b.identity.oraclecloud.com>",
        "“https://idcs-1a2b.identity.oraclecloud.com”",
        "\u{a0}https://idcs-1a2b.identity.oraclecloud.com\u{200b}",
        "https://idcs-1a2b.identity.oraclecloud.com.",
        "https://idcs-1a2b.identity.oraclecloud.com:443,",
        "(https://idcs-1a2b.identity.oraclecloud.com).",
    ] {
        let parsed = Domain::parse(pasted).map(|domain| domain.to_string());
        assert_eq!(parsed.as_deref(), Ok(TENANT), "{pasted:?}");
    }
}

#[test]
fn what_is_no_domain_is_refused() {
    for pasted in [
        "",
        "https://",
        "5e1fde5c0000400080000000000000de",
        "ada@example.com",
        "two words.example.com",
        "https://user:secret@example.com",
        "https://idcs-*.identity.oraclecloud.com",
        "https://idcs-{id}.identity.oraclecloud.com",
        "ftp://example.com",
        "file:///etc/passwd",
        "javascript:alert(1)",
    ] {
        assert_eq!(code_of(Domain::parse(pasted)), Some(ErrorCode::InvalidDomain), "{pasted:?}");
    }
}

#[test]
fn plain_http_is_for_loopback_alone() {
    for pasted in ["http://127.0.0.1:8080", "http://localhost:8080", "http://[::1]:8080"] {
        assert_eq!(Domain::parse(pasted).unwrap().to_string(), pasted);
    }
    for pasted in ["http://example.com", "http://127.0.0.1.example.com", "http://192.0.2.1"] {
        assert_eq!(code_of(Domain::parse(pasted)), Some(ErrorCode::InsecureDomain), "{pasted}");
    }
}

#[test]
fn discovery_may_not_name_an_endpoint_without_tls() {
    let domain = Domain::parse(TENANT).unwrap();
    let read = |name: &str, link: &str| {
        let mut document = json!({"authorization_endpoint": "/a", "token_endpoint": "/t"});
        document[name] = link.into();
        Endpoints::read(&domain, Node::new(&document))
    };
    assert_eq!(read("issuer", "any").unwrap().token.as_str(), format!("{TENANT}/t"));
    for name in ["authorization", "token", "revocation", "end_session", "device_authorization"] {
        for link in ["http://example.com/x", "http://127.0.0.1/x", "javascript:alert(1)"] {
            let outcome = read(&format!("{name}_endpoint"), link);
            assert_eq!(code_of(outcome), Some(ErrorCode::NotADomain), "{name} {link}");
        }
    }
}

#[tokio::test]
async fn sign_in_needs_neither_a_matching_issuer_nor_signing_keys() {
    let bed = TestBed::new(Persona::Healthy).await;
    let client = bed.client();
    let issuer = discover(&client.authority).await.unwrap().issuer;
    assert_eq!(issuer.as_deref(), Some("https://identity.oraclecloud.com/"));
    client.sign_in().await.unwrap();
    assert_eq!(client.standing(), Standing::Live);
    assert_eq!(bed.requests_to("/admin/v1/SigningCert/jwk"), []);
}

#[tokio::test]
async fn without_discovery_the_usual_endpoints_are_used() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.domain.switch(|switches| switches.discovery_missing = true);
    let client = bed.signed_in().await;
    check_domain(&client.authority).await.unwrap();
    bed.domain.expire_access_tokens();
    client.refresh(&[]).await.unwrap();
    assert_eq!(client.sign_out().await.unwrap().revoked, Some(true));
}

#[tokio::test]
async fn a_web_server_that_answers_404_to_everything_is_no_domain() {
    let bed = TestBed::new(Persona::Healthy).await;
    bed.domain.switch(|switches| switches.discovery_missing = true);
    bed.spoil(ME, 1, reply(404, "<html>"));
    assert_eq!(code_of(check_domain(&bed.client().authority).await), Some(ErrorCode::NotADomain));
}
