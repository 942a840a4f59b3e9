//! Signing in, refreshing and signing out, with Oracle's oddities.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use selfdesk_demo::Persona;
use serde_json::{Value, json};
use url::Url;

use super::wire::{Answer, Wire, encode, send, text};

const CALLBACK: &str = "http://127.0.0.1:17843/callback";
const SCOPE: &str = "openid offline_access urn:opc:idm:__myscopes__";
// The example of RFC 7636, appendix B.
const VERIFIER: &str = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
const CHALLENGE: &str = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

#[tokio::test]
async fn discovery_names_a_global_issuer_and_leaves_out_what_works() {
    let wire = Wire::start(Persona::Healthy).await;
    let document = send(wire.request("GET", "/.well-known/openid-configuration")).await;
    assert_eq!(document.json["issuer"], "https://identity.oraclecloud.com/");
    assert_eq!(document.json.get("code_challenge_methods_supported"), None);
    assert!(!document.text.contains("device"));
    assert!(document.header("opc-request-id").ends_with(document.header("x-oracle-dms-ecid")));

    let anonymous = send(wire.request("GET", "/admin/v1/SigningCert/jwk")).await;
    assert_eq!(
        (anonymous.status, anonymous.header("content-type")),
        (401, "text/html; charset=utf-8")
    );
    assert_eq!(wire.get("SigningCert/jwk").await.json["keys"][0]["kid"], "SIGNING_KEY");
}

#[tokio::test]
async fn a_code_works_once_and_gives_tokens_shaped_like_oracles() {
    let mut wire = Wire::start(Persona::Locked).await;
    let code = code(&wire, "").await;
    let tokens = redeem(&wire, &code, VERIFIER).await.json;
    assert_eq!(redeem(&wire, &code, VERIFIER).await.refusal(), (400, "invalid_grant"));

    wire.token = text(&tokens["access_token"]);
    assert!((2999..=3000).contains(&wire.token.len()), "{}", wire.token.len());
    let refresh_token = text(&tokens["refresh_token"]);
    assert!(refresh_token.starts_with("AQID") && refresh_token.ends_with('='));
    let claims =
        URL_SAFE_NO_PAD.decode(text(&tokens["id_token"]).split('.').nth(1).unwrap()).unwrap();
    let claims: Value = serde_json::from_slice(&claims).unwrap();
    assert_eq!(claims["aud"], json!(["https://identity.oraclecloud.com/", wire.demo.client_id()]));
    assert_eq!(claims["user_id"], wire.get("Me").await.json["id"]);

    wire.demo.expire_access_tokens();
    let refused = wire.get("Me").await;
    assert_eq!((refused.status, refused.json), (401, Value::Null));
}

#[tokio::test]
async fn a_wrong_verifier_or_password_gets_no_tokens() {
    let wire = Wire::start(Persona::Healthy).await;
    let other_verifier = VERIFIER.replace('d', "e");
    assert_eq!(
        redeem(&wire, &code(&wire, "").await, &other_verifier).await.refusal(),
        (400, "invalid_grant")
    );
    let user_name = wire.demo.user_name(wire.persona);
    let page = wire
        .form(&authorize_path(&wire, CALLBACK), &[("username", &user_name), ("password", "wrong")])
        .await;
    assert_eq!((page.status, page.headers.get("location")), (401, None));
}

#[tokio::test]
async fn redirects_match_exactly_unless_any_port_is_allowed() {
    let wire = Wire::start(Persona::Healthy).await;
    let open = |uri| send(wire.request("GET", &authorize_path(&wire, uri)));
    assert_eq!(open("http://127.0.0.1:5/callback").await.refusal(), (400, "invalid_redirect_uri"));
    wire.demo.switch(|switches| switches.any_loopback_port = true);
    assert!(open("http://127.0.0.1:5/callback").await.text.contains("Amara Okafor"));
    assert_eq!(open("http://127.0.0.1:5/other").await.refusal(), (400, "invalid_redirect_uri"));

    let after = "http://127.0.0.1:17843/signed-out";
    let query = encode(&[("id_token_hint", "hint"), ("post_logout_redirect_uri", after)]);
    assert_eq!(
        send(wire.request("GET", &format!("/oauth2/v1/userlogout?{query}")))
            .await
            .header("location"),
        after
    );
}

#[tokio::test]
async fn refresh_tokens_rotate_and_reuse_can_end_the_session() {
    for reuse_ends_session in [false, true] {
        let wire = Wire::start(Persona::Healthy).await;
        wire.demo.switch(|switches| switches.refresh_reuse_ends_session = reuse_ends_session);
        let first = sign_in(&wire, "").await;
        let second = refresh(&wire, &first).await.json;
        assert_eq!(refresh(&wire, &first).await.refusal(), (400, "invalid_grant"));
        assert_eq!(
            refresh(&wire, &second).await.status,
            if reuse_ends_session { 400 } else { 200 }
        );
    }
}

#[tokio::test]
async fn revoking_ends_a_session_unless_public_clients_may_not() {
    for (refused, revoke_status, refresh_status) in [(false, 200, 400), (true, 401, 200)] {
        let wire = Wire::start(Persona::Healthy).await;
        wire.demo.switch(|switches| switches.public_revoke_refused = refused);
        let tokens = sign_in(&wire, "").await;
        let form =
            [("client_id", wire.demo.client_id()), ("token", &text(&tokens["refresh_token"]))];
        assert_eq!(wire.form("/oauth2/v1/revoke", &form).await.status, revoke_status);
        assert_eq!(refresh(&wire, &tokens).await.status, refresh_status);
    }
}

#[tokio::test]
async fn the_device_grant_needs_oracles_extra_parameter() {
    let wire = Wire::start(Persona::Expiring).await;
    wire.demo.switch(|switches| switches.device_slow_down_once = true);
    let form =
        [("client_id", wire.demo.client_id()), ("scope", SCOPE), ("response_type", "device_code")];
    assert_eq!(
        wire.form("/oauth2/v1/device", &form[..2]).await.refusal(),
        (400, "invalid_request")
    );
    let grant = wire.form("/oauth2/v1/device", &form).await.json;

    let (device_code, user_code) = (text(&grant["device_code"]), text(&grant["user_code"]));
    let poll = [
        form[0],
        ("grant_type", "urn:ietf:params:oauth:grant-type:device_code"),
        ("device_code", &device_code),
    ];
    assert_eq!(wire.form("/oauth2/v1/token", &poll).await.refusal(), (400, "slow_down"));
    assert_eq!(
        wire.form("/oauth2/v1/token", &poll).await.refusal(),
        (400, "authorization_pending")
    );
    assert_eq!(
        wire.form("/ui/v1/device", &[("user_code", &user_code), ("persona", "expiring")])
            .await
            .status,
        200
    );
    let token = text(&wire.form("/oauth2/v1/token", &poll).await.json["access_token"]);
    let identity = send(wire.request("GET", "/oauth2/v1/userinfo").bearer_auth(token)).await;
    assert_eq!(identity.json["name"], "Daniel Reyes");
}

#[tokio::test]
async fn a_demand_for_a_fresh_sign_in_is_met_by_prompt_login() {
    let mut wire = Wire::start(Persona::Healthy).await;
    wire.demo.switch(|switches| switches.mfa_changes_need_fresh_sign_in = true);
    let device = format!("MyDevices/{}", text(&wire.demo.stored(wire.persona).devices[1]["id"]));
    wire.token = text(&sign_in(&wire, "").await["access_token"]);
    assert_eq!(wire.delete(&device).await.refusal(), (401, "reauthenticationRequired"));
    wire.token = text(&sign_in(&wire, "&prompt=login").await["access_token"]);
    assert_eq!(wire.delete(&device).await.status, 204);
}

fn authorize_path(wire: &Wire, redirect_uri: &str) -> String {
    let query = encode(&[
        ("client_id", wire.demo.client_id()),
        ("response_type", "code"),
        ("redirect_uri", redirect_uri),
        ("scope", SCOPE),
        ("state", "a&b"),
        ("code_challenge", CHALLENGE),
        ("code_challenge_method", "S256"),
    ]);
    format!("/oauth2/v1/authorize?{query}")
}

async fn code(wire: &Wire, more_query: &str) -> String {
    let (user_name, password) =
        (wire.demo.user_name(wire.persona), wire.demo.password(wire.persona));
    let path = authorize_path(wire, CALLBACK) + more_query;
    let answer = wire.form(&path, &[("username", &user_name), ("password", &password)]).await;
    let callback: Value = Url::parse(answer.header("location")).unwrap().query_pairs().collect();
    assert_eq!(callback["state"], "a&b");
    text(&callback["code"])
}

async fn redeem(wire: &Wire, code: &str, verifier: &str) -> Answer {
    let form = [
        ("grant_type", "authorization_code"),
        ("client_id", wire.demo.client_id()),
        ("redirect_uri", CALLBACK),
        ("code", code),
        ("code_verifier", verifier),
    ];
    wire.form("/oauth2/v1/token", &form).await
}

async fn sign_in(wire: &Wire, more_query: &str) -> Value {
    redeem(wire, &code(wire, more_query).await, VERIFIER).await.json
}

async fn refresh(wire: &Wire, tokens: &Value) -> Answer {
    let token = text(&tokens["refresh_token"]);
    let form = [
        ("grant_type", "refresh_token"),
        ("client_id", wire.demo.client_id()),
        ("refresh_token", &token),
    ];
    wire.form("/oauth2/v1/token", &form).await
}
