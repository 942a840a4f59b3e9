//! Tokens with the shape, claims and size of Oracle's. Their signatures are random: the domain knows them by value.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde_json::{Value, json};

use super::{ISSUER, Session};
use crate::clock::{self, HOUR};
use crate::json::{merge, set};
use crate::{Switches, ids};

const TENANT: &str = "idcs-selfdesk-demo";
const SIGNATURE_BYTES: usize = 256;
const SIGN_ON_SESSION_LIFE: i64 = 8 * HOUR;

/// Padded to the length that the switches ask for, or to one short of it where Base64 allows no such length.
pub fn access_token(session: &Session, url: &str, expires: i64, switches: &Switches) -> String {
    let mut claims = claims(session, url, expires);
    merge(
        &mut claims,
        json!({"tok_type": "AT", "aud": [url], "scope": session.expanded_scope(), "padding": ""}),
    );
    if !switches.tokens_omit_cloud_names {
        merge(
            &mut claims,
            json!({"region_name": "uk-london-idcs-2", "ca_name": "samplecompany", "domain": "Default"}),
        );
    }
    merge(&mut claims, json!(switches.more_claims));
    let shortest = encode(&claims).len();
    let claim_bytes = claims.to_string().len();
    let room =
        (claim_bytes * 4).div_ceil(3) + switches.access_token_length.saturating_sub(shortest);
    set(&mut claims, &["padding"], "x".repeat(room * 3 / 4 - claim_bytes));
    encode(&claims)
}

pub fn id_token(session: &Session, url: &str, nonce: Option<&str>) -> String {
    let mut claims = claims(session, url, clock::now() + SIGN_ON_SESSION_LIFE);
    let identity = json!({
        "tok_type": "IT",
        "aud": [ISSUER, session.client_id],
        "azp": session.client_id,
        "sid": format!("{}:000001", session.id),
        "auth_time": session.began,
        "authn_strength": "2",
        "amr": ["USERNAME_PASSWORD"],
    });
    merge(&mut claims, identity);
    set(&mut claims, &["nonce"], nonce);
    encode(&claims)
}

fn claims(session: &Session, url: &str, expires: i64) -> Value {
    json!({
        "iss": ISSUER,
        "sub": session.persona.user_name(),
        "sub_mappingattr": "userName",
        "user_id": session.persona.id(),
        "user_displayname": session.persona.display_name(),
        "client_id": session.client_id,
        "tenant": TENANT,
        "tenant_iss": url,
        "iat": clock::now(),
        "exp": expires,
        "jti": ids::random_id(),
    })
}

fn encode(claims: &Value) -> String {
    let header = json!({"kid": "SIGNING_KEY", "alg": "RS256"});
    let parts = [
        header.to_string().into_bytes(),
        claims.to_string().into_bytes(),
        ids::random_bytes(SIGNATURE_BYTES),
    ];
    parts.map(|part| URL_SAFE_NO_PAD.encode(part)).join(".")
}
